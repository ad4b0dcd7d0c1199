"""One running call of `shade`: its fields, and what its sensors say."""

import asyncio
from collections.abc import Mapping
from math import isfinite
from typing import Any

from homeassistant.const import STATE_OFF, STATE_ON, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..astronomy import CIVIL, HORIZON
from ..const import DOMAIN
from ..inputs.targets import async_device_class, async_without_groups
from ..inputs.validation import InputError, seconds
from ..places.lookup import async_get_place
from ..rules.reports import is_near
from ..rules.shade_demand import Demand, Readings, ShadeConditions
from ..rules.shading_facts import WindowFacts
from ..rules.shading_memory import RETURN_TIME
from ..scheduling.readings import async_is_missing
from .dependencies import Dependencies
from .lock_outs import CONF_LOCK_OUT
from .request import Request

_DOOR_CLASSES = ("door", "garage_door", "opening", "window")


class ShadeCall:
    """What one window asks of its covers."""

    def __init__(
        self,
        hass: HomeAssistant,
        deps: Dependencies,
        data: Mapping[str, Any],
        request: Request,
    ) -> None:
        """Take the checked fields."""
        self._hass, self._deps, self._data = hass, deps, data
        self.request = request
        self.window: str = data["window"]
        self.covers = async_without_groups(hass, data["covers"])
        self.position = round(data["position"])
        self.lock_outs = tuple(data.get(CONF_LOCK_OUT, ()))
        self._conditions = ShadeConditions(
            data["above"] if "thermometer" in data else None,
            data["weathers"] if "weather" in data else None,
            seconds(data["clouds_for"]),
        )
        entry = er.async_get(hass).async_get(self.window)
        if entry and entry.platform != DOMAIN:
            entry = None
        self._device_id = entry.device_id if entry else None
        # What the status sensor and the buttons know the window by.
        self.window_id = (entry and entry.config_subentry_id) or self.window
        deps.lock_outs.async_use(self.lock_outs)

        self.demand = Demand()
        # None while the window's sensor is unavailable.
        self.sunny: bool | None = None
        self.finished = asyncio.Event()
        self.cancel_alarm: CALLBACK_TYPE = lambda: None

    @property
    def sensors(self) -> list[str]:
        """Return the entities that bear on the window's demand."""
        fields = ("window", "thermometer", "weather")
        return [self._data[name] for name in fields if name in self._data]

    @property
    def locked_by(self) -> list[str]:
        """Return its lock-outs that are on."""
        return self._deps.lock_outs.async_that_are_on(self.lock_outs)

    def update(self, now: int) -> WindowFacts:
        """Read the sensors, and return what the window asks now."""
        states = {STATE_ON: True, STATE_OFF: False}
        self.sunny = states.get(self._reading("window") or "")
        if self.sunny is None and async_is_missing(self._hass, self.window):
            self.sunny = False
        readings = Readings(self.sunny, self._temperature(), self._reading("weather"))
        self.demand = self._conditions.update(self.demand, readings, now)
        calm_from = self._calm_from(now)
        # After a start there is a call even for a window without Sun. Its pause and
        # its lock-outs must not raise a cover that another window is shading.
        has_a_say = self.sunny is not False or self.demand.wanted
        locked_by = self.locked_by if has_a_say else []
        return WindowFacts(
            sensor=self.window,
            automation=self.request.automation,
            demand=self.demand,
            position=self.position,
            inverted=self._data["inverted"],
            paused=has_a_say and now < self._paused_until,
            lock_outs=self.lock_outs,
            locked_by=tuple(locked_by),
            open_doors=tuple(filter(self._is_door, locked_by)),
            calm=not has_a_say or calm_from is None or now >= calm_from,
            may_return_until=self._may_return_until(now) if self.sunny else None,
        )

    def _is_door(self, lock_out: str) -> bool:
        return async_device_class(self._hass, lock_out) in _DOOR_CLASSES

    def next_change(self, now: int) -> int | None:
        """Return when time alone next changes what the window asks."""
        times = [self._conditions.ends_at(self.demand), self._paused_until]
        if not self.locked_by:
            times.append(self._calm_from(now))
        return min((t for t in times if t is not None and t > now), default=None)

    def _may_return_until(self, now: int) -> int:
        """Return until when a cover may go back, with the Sun on the window now.

        Nothing opens in the dark, so that is dusk. If the shade closes the cover fully,
        we could not see someone close it for the night, so it is soon after sunset.
        """
        try:
            place = async_get_place(self._hass, self._device_id)
        except InputError:
            end = now
        else:
            today = place.data.timeline.day_at(now)
            if is_near(self.position, 0):
                end = today.span_above(HORIZON)[1] + RETURN_TIME
            else:
                end = today.span_above(CIVIL)[1]
        if end >= now + RETURN_TIME:
            return end
        # Another integration's sensor may be on after dusk. The time then moves on in
        # whole steps, so that the store is not written at each review.
        return (now // RETURN_TIME + 2) * RETURN_TIME

    @property
    def _paused_until(self) -> int:
        return self._deps.storage.control.pauses.get(self.window_id, 0)

    def _calm_from(self, now: int) -> int | None:
        last_on = self._deps.lock_outs.async_last_on(self.lock_outs, now)
        return None if last_on is None else last_on + self._conditions.clouds_for

    def _reading(self, field: str) -> str | None:
        state = (
            self._hass.states.get(self._data[field]) if field in self._data else None
        )
        if state is None or state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
            return None
        return state.state

    def _temperature(self) -> float | None:
        try:
            value = float(self._reading("thermometer") or "")
        except ValueError:
            return None
        return value if isfinite(value) else None
