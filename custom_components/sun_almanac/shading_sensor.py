"""The sensor that says why a window's covers are where they are."""

from typing import override

from homeassistant.components.sensor import (
    SensorEntity,
)
from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from .control.shading import SIGNAL_STATUS, Shading
from .control.wiring import async_get_control
from .entity import SunAlmanacEntity
from .rules.shade_demand import Reason

# When the Sun comes, or an automation is saved, its call follows within these seconds.
# Until then the sensor keeps its state, so that it does not pass through `off`.
_OFF_DELAY = 2


class ShadingSensor(SunAlmanacEntity, SensorEntity):
    """The status of a window's shading, with each cover's own in `covers`."""

    _shading: Shading
    _off_since: int | None = None

    @override
    async def async_added_to_hass(self) -> None:
        """Follow the shading as well as the Sun."""
        self._shading = (await async_get_control(self.hass)).shading
        await super().async_added_to_hass()
        signal = SIGNAL_STATUS.format(self.owner_id)
        self.async_on_remove(
            async_dispatcher_connect(self.hass, signal, self._status_changed)
        )

    @callback
    def _status_changed(self) -> None:
        self._reading_holds = None
        self._handle_coordinator_update()

    @override
    def _is_up_to_date(self) -> bool:
        """Read again while `off` is held back, since only time ends that wait."""
        is_held_back = self._off_since and self._attr_native_value != Reason.OFF
        return not is_held_back and super()._is_up_to_date()

    @override
    def _read(self) -> object:
        moment, now = self.coordinator.data, self.coordinator.clock.now()
        sunny = moment.timeline.is_in(moment.daily.regions[self.owner_id], moment.now)
        status, reasons = self._shading.async_status(self.owner_id, sunny=sunny)
        if not self._is_early_for_off(status, now):
            self._attr_native_value = status.value
            self._attributes = {"covers": {e: r.value for e, r in reasons.items()}}
        return self._attr_native_value

    def _is_early_for_off(self, status: Reason, now: int) -> bool:
        """Return whether `off` is too new to show, and see that it is read again."""
        if status is not Reason.OFF or self._attr_native_value in (None, Reason.OFF):
            self._off_since = None
            return False
        self._off_since = min(self._off_since or now, now)
        if now >= self._off_since + _OFF_DELAY:
            return False
        self.coordinator.async_wake_by(self._off_since + _OFF_DELAY)
        return True
