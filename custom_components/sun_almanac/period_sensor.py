"""The binary sensor of a period."""

import asyncio
from collections.abc import Mapping
from typing import Any, override

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.core import CALLBACK_TYPE, callback

from .astronomy import DAY, Timeline
from .entity import SunAlmanacEntity
from .inputs.period import PERIOD_FIELDS, as_period
from .inputs.validation import validate
from .rules.period import Period
from .scheduling.owner import Owner
from .scheduling.scheduler import Scheduler, async_get_scheduler
from .scheduling.watch import PeriodWatch

# The next change is looked for this many days ahead on the event loop. If there is none
# so soon, the executor searches a year.
_DAYS_SOON = 8
_DAYS_IN_A_YEAR = 366


class PeriodSensor(SunAlmanacEntity, BinarySensorEntity):
    """On during a period. The scheduler follows its helpers, as for a trigger."""

    _attr_name = None
    _unrecorded_attributes = frozenset({"next_change"})
    _scheduler: Scheduler
    _watch: PeriodWatch
    _options: Mapping[str, Any] | None = None
    _detach: CALLBACK_TYPE | None = None
    _task: asyncio.Task[None] | None = None
    # What the state was worked out from, and the seconds for which it holds.
    _worked_out_from: tuple[Period, Timeline] | None = None
    _valid_during = range(0)

    @property
    @override
    def available(self) -> bool:
        """Return whether the place has the period's events."""
        return super().available and self._attr_available

    @override
    async def async_added_to_hass(self) -> None:
        """Work out the first state here, as the scheduler waits for the start-up."""
        self._scheduler = await async_get_scheduler(self.hass)
        self._follow_options()
        await self._async_work_out()
        await super().async_added_to_hass()
        self._watch.reviewed = self._handle_coordinator_update
        self._handle_coordinator_update()

    @override
    async def async_will_remove_from_hass(self) -> None:
        """Stop following the period."""
        if self._detach:
            self._detach()
        self._options = None
        if self._task:
            self._task.cancel()

    def _follow_options(self) -> bool:
        """Attach to the scheduler, anew after an edit. Return whether it did."""
        subentry = self.coordinator.config_entry.subentries.get(self.owner_id)
        if not subentry or subentry.data == self._options:
            return False
        if self._detach:
            self._detach()
        self._options = subentry.data
        period, helpers = as_period(validate(PERIOD_FIELDS, subentry.data))
        self._watch = PeriodWatch(
            signature="",
            rule=period,
            helpers=helpers,
            device_id=self.device_entry.id if self.device_entry else None,
            owner=Owner(self, self.entity_id),
            during_start_up=False,
        )
        self._detach = self._scheduler.async_attach(self._watch)
        return True

    @override
    @callback
    def _handle_coordinator_update(self) -> None:
        if self._follow_options():
            self._watch.reviewed = self._handle_coordinator_update
        if self._task:
            self._task.cancel()
        self._task = self.hass.async_create_task(self._async_show())

    async def _async_show(self) -> None:
        await self._async_work_out()
        self._write_if_changed()

    async def _async_work_out(self) -> None:
        """Find the state and its next change, unless those found last still hold."""
        place, watch = self.coordinator, self._watch
        timeline, now = place.data.timeline, place.clock.now()
        period = watch.applied or watch.filled(self._scheduler.readings)
        if (period, timeline) != self._worked_out_from or now not in self._valid_during:
            change = period.next_switch(timeline, now, _DAYS_SOON)
            change = change or await self.hass.async_add_executor_job(
                period.next_switch, timeline.copy(), now, _DAYS_IN_A_YEAR
            )
            self._worked_out_from = period, timeline
            self._valid_during = range(now, change or now + DAY)
            self._attr_available = all(e in timeline.events for e in period.events)
            self._attr_is_on = period.state_at(timeline, now).on
            next_change = timeline.local(change) if change else None
            self._attributes = {"next_change": next_change}
        place.async_wake_by(self._valid_during.stop)

    @override
    def _read(self) -> object:
        return self._attr_is_on
