"""Sunrise, sunset and twilight by the Almanac for Computers."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .bundled_blueprints.installer import async_update_blueprints
from .const import DOMAIN
from .control.wiring import async_get_control
from .coordinator import SunAlmanacConfigEntry, SunAlmanacCoordinator
from .dashboard.resource import async_register_card, async_update_loader
from .dashboard.subscription import async_setup_websocket
from .places.location import async_forget_position, async_track_location
from .registries import async_update_devices
from .services import async_setup_services

PLATFORMS = [Platform.BINARY_SENSOR, Platform.BUTTON, Platform.SENSOR]
CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all places share."""
    # As early as can be: this starts to follow the lock-outs, and the scheduler
    # clears the stored mark of a clean stop.
    await async_get_control(hass)
    async_setup_services(hass)
    async_setup_websocket(hass)
    await async_register_card(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: SunAlmanacConfigEntry) -> bool:
    """Set up a place."""
    await async_update_blueprints(hass)
    entry.runtime_data = coordinator = SunAlmanacCoordinator(hass, entry)
    entry.async_on_unload(entry.add_update_listener(_async_apply_change))
    async_track_location(hass, entry, coordinator.async_recompute)
    await coordinator.async_config_entry_first_refresh()
    async_update_devices(hass, entry)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    await async_update_loader(hass)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: SunAlmanacConfigEntry) -> bool:
    """Unload a place."""
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: SunAlmanacConfigEntry) -> None:
    """Forget where a removed place was."""
    await async_update_loader(hass)
    await async_update_blueprints(hass)
    await async_forget_position(hass, entry)


async def _async_apply_change(
    hass: HomeAssistant, entry: SunAlmanacConfigEntry
) -> None:
    """Apply a change in place. A reload would make every entity unavailable."""
    async_update_devices(hass, entry)
    entry.runtime_data.async_recompute()
