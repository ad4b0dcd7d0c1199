"""Lights that are off whenever Home Assistant starts, as after a power cut."""

from typing import Any

from homeassistant.components.light import ColorMode, LightEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddEntitiesCallback

from . import PretendEntity


async def async_setup_platform(
    hass: HomeAssistant, config: dict[str, Any], add: AddEntitiesCallback, _: object
) -> None:
    """Add one light."""
    add([PretendLight(config)])


class PretendLight(PretendEntity, LightEntity):
    """It is on or off."""

    _attr_color_mode = ColorMode.ONOFF
    _attr_supported_color_modes = frozenset({ColorMode.ONOFF})
    _attr_is_on = False

    async def async_turn_on(self, **_: Any) -> None:
        """Turn on."""
        self._switch(on=True)

    async def async_turn_off(self, **_: Any) -> None:
        """Turn off."""
        self._switch(on=False)

    def _switch(self, *, on: bool) -> None:
        self.note("on" if on else "off")
        self._attr_is_on = on
        self.async_write_ha_state()
