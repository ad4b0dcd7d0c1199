"""Where a place is, and which one is meant."""
