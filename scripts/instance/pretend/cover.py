"""Covers that take time to travel, and stay where they are through a power cut."""

import asyncio
from pathlib import Path
from typing import Any

from homeassistant.components.cover import CoverEntity, CoverEntityFeature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddEntitiesCallback

from . import PretendEntity

# Five seconds from end to end.
STEP, SECONDS_A_STEP = 10, 0.5


def setup_platform(
    hass: HomeAssistant, config: dict[str, Any], add: AddEntitiesCallback, _: object
) -> None:
    """Add one cover."""
    add([PretendCover(config, Path(hass.config.path(config["entity_id"])))])


class PretendCover(PretendEntity, CoverEntity):
    """It is open at first."""

    _attr_supported_features = (
        CoverEntityFeature.OPEN
        | CoverEntityFeature.CLOSE
        | CoverEntityFeature.SET_POSITION
    )
    _motor: asyncio.Task[None] | None = None

    def __init__(self, config: dict[str, Any], memory: Path) -> None:
        """Begin where the last run left it."""
        super().__init__(config)
        self._memory = memory
        self._at = int(memory.read_text()) if memory.exists() else 100

    @property
    def current_cover_position(self) -> int:
        """Return where it is."""
        return self._at

    @property
    def is_closed(self) -> bool:
        """Return whether it is all the way down."""
        return self._at == 0

    async def async_open_cover(self, **_: Any) -> None:
        """Start to open."""
        await self.async_set_cover_position(position=100)

    async def async_close_cover(self, **_: Any) -> None:
        """Start to close."""
        await self.async_set_cover_position(position=0)

    async def async_set_cover_position(self, position: int, **_: Any) -> None:
        """Start on the way to a position. A motor gets there without Home Assistant."""
        self.note(position)
        if self._motor:
            self._motor.cancel()
        self._motor = self.hass.async_create_background_task(
            self._travel(position), self.entity_id
        )
        await self.hass.async_add_executor_job(self._memory.write_text, str(position))

    async def _travel(self, goal: int) -> None:
        while True:
            self._attr_is_opening = goal > self._at
            self._attr_is_closing = goal < self._at
            self.async_write_ha_state()
            if goal == self._at:
                return
            await asyncio.sleep(SECONDS_A_STEP)
            self._at += max(-STEP, min(STEP, goal - self._at))
