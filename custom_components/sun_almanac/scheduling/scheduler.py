"""Tells the ledger what happens to time, places and helpers, and acts on its word."""

import asyncio
from collections.abc import Iterable, Iterator
from functools import cache
from math import inf
from typing import Any

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from ..astronomy import Timeline
from ..const import DOMAIN, LOGGER, SIGNAL_SCHEDULE
from ..inputs.validation import InputError
from ..places.lookup import async_get_place, async_track_places
from ..rules.event_schedule import EventRule, EventSchedule
from ..rules.ledger import DOUBT
from ..rules.period import Period
from ..storage import Storage, async_get_storage
from .clock import async_get_clock
from .delivery import Delivery
from .memory import TriggerMemory
from .problems import Problems
from .readings import Readings, async_get_readings, async_settling
from .watch import EventWatch, PeriodWatch, Watch

_KEY: HassKey[Scheduler] = HassKey(f"{DOMAIN}_scheduler")
_EVENT_AUTOMATION_RELOADED = "automation_reloaded"
# Triggers that are reviewed or fired before the event loop gets a turn.
_SLICE = 10


class Scheduler:
    """Whatever happens only marks triggers for review. One task then does the work."""

    def __init__(
        self, hass: HomeAssistant, storage: Storage, readings: Readings
    ) -> None:
        """Go on from what was stored."""
        self._hass = hass
        self.readings = readings
        self._clock = clock = async_get_clock(hass)
        self._memory = TriggerMemory(clock, storage)
        self._delivery = Delivery(hass, clock, self._memory, self._wake)
        self._problems = Problems(hass)
        self.watches: dict[Watch[Any], None] = {}
        self._stale: dict[Watch[Any], None] = {}
        # The periods' triggers that are about to fire, with the state.
        self._switching: dict[PeriodWatch, bool] = {}
        self._running = self._working = self._woken = False
        self._stop_tracking: CALLBACK_TYPE = lambda: None
        # When the last downtime ended, and when the clock since then is believed.
        self._resumed = clock.now()
        self._believed_at: float = self._resumed + DOUBT
        self._jumps, self._set_backs = clock.jumps, clock.set_backs
        hass.bus.async_listen(_EVENT_AUTOMATION_RELOADED, self._async_reloaded)
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._async_stopping)
        async_at_started(hass, self._async_started)

    @property
    def firings_owed(self) -> int:
        """Return how many firings are due, and held back."""
        return sum(len(watch.progress.pending) for watch in self._of_events())

    def _of_events(self) -> Iterator[EventWatch]:
        return (watch for watch in self.watches if isinstance(watch, EventWatch))

    @callback
    def async_attach(self, watch: EventWatch | PeriodWatch) -> CALLBACK_TYPE:
        """Fire a trigger once for each of its events or changes, until detached."""
        self._now()
        self._memory.open(watch)
        watch.timeline = self._find_timeline(watch.device_id)
        if not self.watches:
            self._stop_tracking = async_track_places(
                self._hass, self._async_find_places
            )
        self.watches[watch] = None
        stop_listening = self.readings.async_watch(
            watch.helpers, lambda: self._mark([watch])
        )
        self._mark([watch])

        @callback
        def detach() -> None:
            if watch not in self.watches:
                return
            del self.watches[watch]
            if not self.watches:
                self._stop_tracking()
            stop_listening()
            self._stale.pop(watch, None)
            watch.cancel_alarm()
            if isinstance(watch, EventWatch):
                self._delivery.remove(watch)
            if not self._hass.is_stopping:
                self._problems.async_clear(watch)
                self._memory.close(watch)
                self._wake()

        return detach

    @callback
    def _async_started(self, _: HomeAssistant) -> None:
        self._resumed = self._now()
        self._running = True
        self._memory.end_start_up()
        self._wake()

    @callback
    def _async_reloaded(self, _: Event) -> None:
        self._memory.end_reload()

    @callback
    def _async_stopping(self, _: Event) -> None:
        self._now()
        self._running = False
        self._memory.save()

    def _find_timeline(self, device_id: str | None) -> Timeline | None:
        try:
            return async_get_place(self._hass, device_id).data.timeline
        except InputError as error:
            LOGGER.debug("Triggers wait for place %s: %s", device_id, error.key)
            return None

    @callback
    def _async_find_places(self) -> None:
        find = cache(self._find_timeline)
        for watch in self.watches:
            timeline = find(watch.device_id)
            # Without a place, the reason for that may have changed.
            if timeline is not watch.timeline or not timeline:
                watch.timeline = timeline
                self._mark([watch])

    def _now(self) -> int:
        """Return the time, having brought the ledger into line with the clock."""
        clock = self._clock
        now = clock.now()
        if self._jumps != clock.jumps:
            self._jumps = clock.jumps
            self._resumed, self._believed_at = int(clock.jumped_at), now + DOUBT
            # All at once, so that their firings are delivered in order.
            self._mark(self.watches)
        if self._set_backs != clock.set_backs:
            self._set_backs = clock.set_backs
            self._rewind(clock.set_back_to, for_good=False)
            self._memory.save()
        if now >= self._believed_at:
            self._rewind(int(self._believed_at), for_good=True)
            self._believed_at = inf
        return now

    def _rewind(self, to: int, *, for_good: bool) -> None:
        self._memory.rewind(to, for_good=for_good)
        for watch in self._of_events():
            watch.progress.rewind(to, for_good=for_good)

    def _mark(self, watches: Iterable[Watch[Any]]) -> None:
        self._stale.update(dict.fromkeys(watches))
        self._wake()

    def _wake(self) -> None:
        self._woken = True
        if self._running and not self._working:
            self._working = True
            # Not eagerly: an automation cannot run while its triggers are attached.
            self._hass.async_create_task(
                self._async_work(), f"{DOMAIN} scheduler", eager_start=False
            )

    async def _async_work(self) -> None:
        try:
            for done, _ in enumerate(self._steps(), 1):
                if not done % _SLICE:
                    await asyncio.sleep(0)
                    if not self._running:
                        return
        finally:
            self._working = False
        async_dispatcher_send(self._hass, SIGNAL_SCHEDULE)

    def _steps(self) -> Iterator[None]:
        while self._woken:
            self._now()
            while self._stale:
                watch = next(iter(self._stale))
                try:
                    self._review(watch)
                except Exception:
                    LOGGER.exception("Error in planning %s", watch.signature)
                yield
            self._woken = False
            yield from self._switch()
            yield from self._delivery.steps()

    def _switch(self) -> Iterator[None]:
        """Fire the periods' triggers. Where two share a light, "on" comes last."""
        switching, self._switching = self._switching, {}
        for watch, on in sorted(switching.items(), key=lambda item: item[1]):
            if watch.fire and watch in self.watches:
                watch.fire(on)
                yield

    def _review(self, watch: Watch[Any]) -> None:
        """Find a trigger's pending firings, and set its alarm."""
        now = self._now()
        del self._stale[watch]
        watch.cancel_alarm()
        settling = async_settling(self._hass, watch.helpers.values(), now)
        if timeline := watch.timeline:
            rule = watch.filled(self.readings)
            if settling and watch.applied and watch.would_fire(rule, timeline, now):
                rule = watch.applied
            if isinstance(watch, PeriodWatch):
                alarm = self._review_period(watch, rule, timeline, now)
            else:
                assert isinstance(watch, EventWatch)
                alarm = self._review_events(watch, rule, timeline, now)
            watch.cancel_alarm = self._clock.async_at(
                min(alarm, now + settling) if settling else alarm,
                lambda: self._mark([watch]),
            )
        if not (settling and timeline):
            self._problems.async_check(watch, now)

    def _review_period(
        self, watch: PeriodWatch, period: Period, timeline: Timeline, now: int
    ) -> int:
        before, watch.state = watch.state, period.state_at(timeline, now)
        on, is_first = watch.state.on, not watch.applied
        if (before and watch.state.is_news_after(before)) or (
            watch.at_start and is_first and (on or watch.during_start_up)
        ):
            self._switching[watch] = on
        watch.applied = period
        watch.reviewed()
        return period.next_review(timeline, now)

    def _review_events(
        self, watch: EventWatch, rule: EventRule, timeline: Timeline, now: int
    ) -> int:
        progress, settled = watch.progress, watch.progress.history.settled
        before = None
        if watch.during_start_up and not progress.schedule:
            before = EventSchedule(watch.filled(self.readings.before_start), timeline)
        skips = progress.review(
            EventSchedule(rule, timeline), now, self._resumed, before
        )
        watch.applied = rule
        if progress.history.settled != settled:
            self._memory.save()
        self._delivery.add(watch)
        for skip in skips:
            watch.explain(*skip)
        return progress.next_review()


@singleton(_KEY, async_=True)
async def async_get_scheduler(hass: HomeAssistant) -> Scheduler:
    """Return the shared scheduler. Triggers may attach before the integration loads."""
    return Scheduler(
        hass, await async_get_storage(hass), await async_get_readings(hass)
    )
