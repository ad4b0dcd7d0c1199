"""Reviews each trigger when time, its place or its entities change, and fires it."""

import asyncio
from collections.abc import Iterable, Iterator
from functools import cache, partial
from math import inf
from typing import Any, NamedTuple

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Context, Event, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from ..astronomy import Timeline
from ..const import DOMAIN, LOGGER, SIGNAL_SCHEDULE
from ..inputs.validation import InputError
from ..places.lookup import async_get_place, async_track_places
from ..rules.event_schedule import EventRule, EventSchedule
from ..rules.ledger import SLOW_CLOCK_DOUBT
from ..rules.period import Period, PeriodState
from ..storage import Storage, async_get_storage
from .clock import async_get_clock
from .delivery import Delivery
from .memory import TriggerMemory
from .problems import Problems
from .readings import Readings, async_get_readings, async_is_missing, async_settling
from .restart import Restart, RestartRecord
from .watch import EventWatch, OnOffWatch, PeriodWatch, RuleWatch, Watch, WindowWatch
from .windows import async_find_region, async_read_window, async_track_window

_KEY: HassKey[Scheduler] = HassKey(f"{DOMAIN}_scheduler")
_EVENT_AUTOMATION_RELOADED = "automation_reloaded"
# How many triggers are reviewed or fired before the event loop gets a turn.
_STEPS_PER_TURN = 10


class _OnOffFiring(NamedTuple):
    """A firing of `between` or `window` that is about to be made."""

    on: bool
    # For the log.
    reason: str
    # Only a start-up's firing has one.
    context: Context | None = None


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
        self._restart = RestartRecord(storage)
        self._delivery = Delivery(hass, clock, self._memory, self._wake)
        self._problems = Problems(hass)
        # These dictionaries without values are sets that keep their order.
        self.watches: dict[Watch, None] = {}
        self._to_review: dict[Watch, None] = {}
        self._on_off_by_automation: dict[str, list[OnOffWatch]] = {}
        self._on_off_firings: dict[OnOffWatch, _OnOffFiring] = {}
        self._hass_is_running = False
        self._has_work = False
        self._is_working = False
        self._stop_tracking_places: CALLBACK_TYPE = lambda: None
        # When the last downtime ended: a start-up, or a jump of the clock.
        self._resumed = clock.now()
        # If the clock has not jumped again by then, it is taken to be right.
        self._clock_believed_at: float = self._resumed + SLOW_CLOCK_DOUBT
        self._jumps, self._set_backs = clock.jumps, clock.set_backs
        hass.bus.async_listen(_EVENT_AUTOMATION_RELOADED, self._async_reloaded)
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._async_stopping)
        async_at_started(hass, self._async_started)

    # What others may ask

    @property
    def firings_owed(self) -> int:
        """Return how many firings are due, and held back."""
        return sum(len(watch.progress.pending) for watch in self._event_watches())

    @property
    def is_caught_up(self) -> bool:
        """Return whether Home Assistant has started, and all that is due has fired.

        `SIGNAL_SCHEDULE` is sent whenever this may have become true.
        """
        return (
            self._hass_is_running
            and not self._to_review
            and not self._on_off_firings
            and not self._delivery.has_pending
        )

    @callback
    def async_period_states(self, automation_id: str) -> list[bool | None]:
        """Return whether each `between` and `window` trigger of an automation is on.

        One that cannot tell, for want of its place or its sensor, gives None.
        """
        watches = self._on_off_by_automation.get(automation_id, ())
        states = (self._present_state(watch) for watch in watches)
        return [state.on if state else None for state in states]

    @callback
    def async_restart_that_caused(self, context: Context) -> Restart | None:
        """Return the restart whose `at_start` firing began a run, if one did."""
        if not (firing := self._restart.firing_that_caused(context)):
            return None
        watches = self._on_off_by_automation.get(firing.automation_id, ())
        return Restart(
            missed_change=self._restart.has_changed(firing.automation_id)
            or any(self._is_about_to_change(watch) for watch in watches),
            was_brief=firing.was_brief,
        )

    def _present_state(self, watch: OnOffWatch) -> PeriodState | None:
        """Return the state that a review in this second would find."""
        if isinstance(watch, WindowWatch):
            return async_read_window(self._hass, watch.entity_id)
        assert isinstance(watch, PeriodWatch)
        now = self._now()
        if not (timeline := watch.timeline):
            return None
        if watch not in self._to_review and now < watch.next_review:
            return watch.state
        return self._present_rule(watch, timeline, now).state_at(timeline, now)

    def _is_about_to_change(self, watch: OnOffWatch) -> bool:
        state = self._present_state(watch)
        return bool(state and watch.state and state.fires_after(watch.state))

    def _event_watches(self) -> Iterator[EventWatch]:
        return (watch for watch in self.watches if isinstance(watch, EventWatch))

    # Triggers come and go

    @callback
    def async_attach(self, watch: Watch) -> CALLBACK_TYPE:
        """Fire a trigger once for each of its events or changes, until detached."""
        self._now()
        self._memory.attach(watch)
        if not self.watches:
            self._stop_tracking_places = async_track_places(
                self._hass, self._async_places_changed
            )
        self.watches[watch] = None
        if isinstance(watch, OnOffWatch) and watch.is_trigger and watch.automation_id:
            self._on_off_by_automation.setdefault(watch.automation_id, []).append(watch)
        stop_listening = self._listen(watch)
        self._mark([watch])

        @callback
        def detach() -> None:
            if watch in self.watches:
                stop_listening()
                self._detach(watch)

        return detach

    def _listen(self, watch: Watch) -> CALLBACK_TYPE:
        """Have a trigger reviewed when one of its entities changes."""
        review = partial(self._mark, [watch])
        if isinstance(watch, RuleWatch):
            watch.timeline = self._find_timeline(watch.device_id)
            return self.readings.async_watch(watch.helpers, review)
        assert isinstance(watch, WindowWatch)
        renamed_to = watch.renamed_to or self._restart.last_sensor(watch)
        if renamed_to and async_is_missing(self._hass, watch.entity_id):
            watch.entity_id = renamed_to
        return async_track_window(self._hass, watch, review)

    def _detach(self, watch: Watch) -> None:
        del self.watches[watch]
        if not self.watches:
            self._stop_tracking_places()
        self._to_review.pop(watch, None)
        watch.cancel_alarm()
        if isinstance(watch, EventWatch):
            self._delivery.remove(watch)
        siblings = self._on_off_by_automation.get(watch.automation_id, [])
        if watch in siblings:
            siblings.remove(watch)
            if not siblings:
                del self._on_off_by_automation[watch.automation_id]
        if self._hass.is_stopping:
            # What is stored must say that it was attached until the end.
            return
        self._problems.async_clear(watch)
        self._memory.detach(watch)
        if isinstance(watch, OnOffWatch):
            self._restart.forget(watch)
        self._wake()

    # What happens around the triggers

    @callback
    def _async_started(self, _: HomeAssistant) -> None:
        self._resumed = self._now()
        self._hass_is_running = True
        self._restart.end_start_up({watch.key for watch in self.watches})
        self._memory.end_start_up()
        self._wake()

    @callback
    def _async_reloaded(self, _: Event) -> None:
        self._memory.end_reload()

    @callback
    def _async_stopping(self, _: Event) -> None:
        self._restart.mark_clean_stop(self._now())
        for watch in self.watches:
            owner = watch.owner
            if (
                isinstance(watch, PeriodWatch)
                and owner
                and owner.async_is_running(self._hass)
            ):
                self._restart.mark_unfinished(watch)
        self._hass_is_running = False
        self._memory.save()

    def _find_timeline(self, device_id: str | None) -> Timeline | None:
        try:
            return async_get_place(self._hass, device_id).data.timeline
        except InputError as error:
            LOGGER.debug("Triggers wait for place %s: %s", device_id, error.key)
            return None

    @callback
    def _async_places_changed(self) -> None:
        find = cache(self._find_timeline)
        for watch in self.watches:
            if not isinstance(watch, RuleWatch):
                # Its window may have been edited.
                self._mark([watch])
                continue
            timeline = find(watch.device_id)
            # A trigger without a place is reviewed too, as its repair may be another.
            if timeline is not watch.timeline or not timeline:
                watch.timeline = timeline
                self._mark([watch])

    def _now(self) -> int:
        """Return the time, having first dealt with any jump of the clock."""
        clock = self._clock
        now = clock.now()
        if self._jumps != clock.jumps:
            self._jumps = clock.jumps
            self._resumed = int(clock.jumped_at)
            self._clock_believed_at = now + SLOW_CLOCK_DOUBT
            # All at once, so that their firings are delivered in order.
            self._mark(self.watches)
        if self._set_backs != clock.set_backs:
            self._set_backs = clock.set_backs
            self._rewind(clock.set_back_to, for_good=False)
            self._memory.save()
        if now >= self._clock_believed_at:
            self._rewind(int(self._clock_believed_at), for_good=True)
            self._clock_believed_at = inf
        return now

    def _rewind(self, to: int, *, for_good: bool) -> None:
        self._memory.rewind(to, for_good=for_good)
        for watch in self._event_watches():
            watch.progress.rewind(to, for_good=for_good)

    # The task that does the work

    def _mark(self, watches: Iterable[Watch]) -> None:
        """Have some triggers reviewed."""
        self._to_review.update(dict.fromkeys(watches))
        self._wake()

    def _wake(self) -> None:
        self._has_work = True
        if self._hass_is_running and not self._is_working:
            self._is_working = True
            # Not eagerly, since an automation cannot run until all of its triggers
            # have been attached.
            self._hass.async_create_task(
                self._async_work(), f"{DOMAIN} scheduler", eager_start=False
            )

    async def _async_work(self) -> None:
        try:
            for done, _ in enumerate(self._steps(), 1):
                if done % _STEPS_PER_TURN == 0:
                    await asyncio.sleep(0)
                    if not self._hass_is_running:
                        return
        finally:
            self._is_working = False
        async_dispatcher_send(self._hass, SIGNAL_SCHEDULE)

    def _steps(self) -> Iterator[None]:
        """Review and then fire, yielding after each piece of work."""
        while self._has_work:
            self._now()
            while self._to_review:
                self._memory.match_edits()
                watch = next(iter(self._to_review))
                try:
                    self._review(watch)
                except Exception:
                    LOGGER.exception("Error in planning %s", watch.signature)
                yield
            self._has_work = False
            yield from self._fire_on_off_triggers()
            yield from self._delivery.steps()

    def _fire_on_off_triggers(self) -> Iterator[None]:
        """Fire "off" first, so that a light which two periods share ends up on."""
        firings = self._on_off_firings
        for watch in sorted(firings, key=lambda watch: firings[watch].on):
            on, reason, context = firings.pop(watch)
            if watch.fire and watch in self.watches:
                watch.log("fires %s: %s", "on" if on else "off", reason)
                try:
                    watch.fire(on, context)
                except Exception:
                    LOGGER.exception("Error in firing %s", watch.signature)
                yield

    # Reviews

    def _review(self, watch: Watch) -> None:
        """Find whether a trigger is to fire, and keep its repairs up to date."""
        now = self._now()
        del self._to_review[watch]
        if isinstance(watch, WindowWatch):
            self._review_window(watch, now)
        else:
            assert isinstance(watch, RuleWatch)
            self._review_rule(watch, now)

    def _review_window(self, watch: WindowWatch, now: int) -> None:
        watch.timeline, watch.region = async_find_region(self._hass, watch.entity_id)
        if state := async_read_window(self._hass, watch.entity_id):
            self._take_state(watch, state, now)
        else:
            watch.log("waits, as %s is neither on nor off", watch.entity_id)
        self._restart.store(watch, now)
        self._problems.async_check(watch, now)

    def _review_rule(self, watch: RuleWatch[Any], now: int) -> None:
        """Review a trigger that works out its own times, and set its alarm."""
        watch.cancel_alarm()
        if not (timeline := watch.timeline):
            watch.log("waits for its place")
            self._problems.async_check(watch, now)
            return
        watch.applied = rule = self._present_rule(watch, timeline, now)
        if isinstance(watch, PeriodWatch):
            alarm = self._review_period(watch, rule, timeline, now)
        else:
            assert isinstance(watch, EventWatch)
            alarm = self._review_events(watch, rule, timeline, now)
        if settling := async_settling(self._hass, watch.helpers.values(), now):
            watch.log("waits %s s for a helper that someone is setting", settling)
            alarm = min(alarm, now + settling)
        if isinstance(watch, PeriodWatch):
            watch.next_review = alarm
        watch.cancel_alarm = self._clock.async_at(alarm, partial(self._mark, [watch]))
        if not settling:
            self._problems.async_check(watch, now)

    def _present_rule[R: (EventRule, Period)](
        self, watch: RuleWatch[R], timeline: Timeline, now: int
    ) -> R:
        """Return a trigger's rule by its helpers' values.

        A helper that someone is still setting passes through values that are not
        meant. If such a value would fire the trigger at once, the old rule stands.
        """
        rule = watch.filled(self.readings)
        if (
            watch.applied
            and async_settling(self._hass, watch.helpers.values(), now)
            and watch.would_fire(rule, timeline, now)
        ):
            return watch.applied
        return rule

    def _review_period(
        self, watch: PeriodWatch, period: Period, timeline: Timeline, now: int
    ) -> int:
        """Return when the period is next to be reviewed."""
        self._take_state(watch, period.state_at(timeline, now), now)
        self._restart.store(watch, now)
        watch.reviewed()
        return period.next_review(timeline, now)

    def _take_state(self, watch: OnOffWatch, state: PeriodState, now: int) -> None:
        """Note the present state of an on/off trigger, and queue its firing if any."""
        before, is_first = watch.state, not watch.has_been_read
        watch.state, watch.has_been_read = state, True
        if is_first and watch.during_start_up:
            self._restart.look_back(watch, state, now)

        if before and state.fires_after(before):
            self._restart.note_change(watch)
            firing = _OnOffFiring(state.on, "its period or window has changed")
        elif is_first and watch.at_start and watch.during_start_up:
            context = self._restart.new_context(watch, now)
            firing = _OnOffFiring(state.on, "Home Assistant has started", context)
        elif is_first and watch.at_start and state.on:
            firing = _OnOffFiring(
                state.on, "its automation was saved or switched on during the period"
            )
        else:
            if is_first and watch.is_trigger:
                watch.log("is %s, and waits for a change", "on" if state.on else "off")
            return
        self._on_off_firings[watch] = firing

    def _review_events(
        self, watch: EventWatch, rule: EventRule, timeline: Timeline, now: int
    ) -> int:
        """Queue what is due, and return when the trigger is next to be reviewed."""
        progress, settled = watch.progress, watch.progress.history.settled
        before_start = None
        if watch.during_start_up and not progress.schedule:
            old_rule = watch.filled(self.readings.before_start)
            before_start = EventSchedule(old_rule, timeline)
        schedule = EventSchedule(rule, timeline)
        skips = progress.review(schedule, now, self._resumed, before_start)
        if progress.history.settled != settled:
            self._memory.save()
        self._delivery.add(watch)
        for skip in skips:
            watch.explain(skip.firing, skip.reason)
        return progress.next_review()


@singleton(_KEY, async_=True)
async def async_get_scheduler(hass: HomeAssistant) -> Scheduler:
    """Return the shared scheduler. Triggers may attach before the integration loads."""
    return Scheduler(
        hass, await async_get_storage(hass), await async_get_readings(hass)
    )
