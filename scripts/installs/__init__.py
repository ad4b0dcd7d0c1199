"""Uses an installed Sun Almanac in a real Home Assistant, for check-installs."""
