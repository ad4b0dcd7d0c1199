"""Fires each trigger once per event, through reloads, restarts, moves and jumps."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from math import inf

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from ..astronomy import DAY, MINUTE, Timeline
from ..common.storage import Storage, async_get_storage
from ..common.validation import InputError
from ..const import DOMAIN, LOGGER
from ..places.lookup import async_get_place, async_track_places
from ..rules.rule import GRACE, Firing, Rule
from .clock import async_get_clock
from .firing_log import FiringLog

DATA_SCHEDULER: HassKey[Scheduler] = HassKey(f"{DOMAIN}_scheduler")
# A reload detaches a trigger and attaches its successor within this many seconds.
_HANDOVER = 10

type Action = Callable[[Firing, Timeline, bool], None]


@dataclass(slots=True)
class _Progress:
    """How far a trigger has got."""

    # Firings up to this instant have been made or skipped...
    done_until: int
    # ...on this timeline, and after the clock was set back this many times.
    timeline: Timeline | None
    set_backs: int


@dataclass(slots=True, eq=False)
class _Watch:
    """An attached trigger."""

    rule: Rule
    device_id: str | None
    catch_up: int
    action: Action
    signature: str
    progress: _Progress
    catching_up: bool
    # None while it waits for its place, or for start-up to end.
    timeline: Timeline | None = None
    due: float = inf
    cancel_alarm: CALLBACK_TYPE | None = None

    def disarm(self) -> None:
        if self.cancel_alarm:
            self.cancel_alarm()
        self.due, self.cancel_alarm = inf, None


class Scheduler:
    """Arms an alarm for each trigger. What is due is for `schedule` to say."""

    def __init__(self, hass: HomeAssistant, storage: Storage) -> None:
        """Go on from what was stored."""
        self._hass = hass
        self._storage = storage
        self._clock = async_get_clock(hass)
        self._log = FiringLog(self._clock, storage.fired)
        self._down_since = storage.last_seen
        self._started = False
        self._save_pending = False
        self.watches: dict[_Watch, None] = {}
        self._handovers: dict[str, list[tuple[float, _Progress]]] = {}
        self._last_detach = -inf
        self._stop_tracking: CALLBACK_TYPE = lambda: None
        async_at_started(hass, self._async_started)
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._async_stopping)

    @callback
    def async_attach(
        self, rule: Rule, device_id: str | None, catch_up: int, action: Action
    ) -> CALLBACK_TYPE:
        """Call `action` for each firing, with whether it is late, until detached."""
        now = self._clock.now()
        signature = repr((device_id, rule))
        watch = _Watch(
            rule,
            device_id,
            catch_up,
            action,
            signature,
            self._take_over(signature) or _Progress(now, None, self._clock.set_backs),
            catching_up=bool(catch_up) and self._hass.state is not CoreState.running,
        )
        if not self.watches:
            self._stop_tracking = async_track_places(
                self._hass, self._async_find_places
            )
        self.watches[watch] = None
        if self._bind(watch, self._find_timeline(device_id)):
            self._run(watch, may_fire=False)
        if catch_up and self._started and self._storage.last_seen is None:
            # Or a power cut before the first shutdown would leave nothing to go by.
            self._save()

        @callback
        def detach() -> None:
            if watch in self.watches:
                del self.watches[watch]
                watch.disarm()
                self._hand_over(watch)
                if not self.watches:
                    self._stop_tracking()

        return detach

    def _hand_over(self, watch: _Watch) -> None:
        """Leave a trigger's progress for its successor, in case this is a reload."""
        self._clock.now()
        if self._clock.uptime - self._last_detach > _HANDOVER:
            self._handovers.clear()
        self._last_detach = self._clock.uptime
        left = self._handovers.setdefault(watch.signature, [])
        left.append((self._clock.uptime, watch.progress))

    def _take_over(self, signature: str) -> _Progress | None:
        left = self._handovers.get(signature, [])
        while left:
            uptime, progress = left.pop()
            if self._clock.uptime - uptime <= _HANDOVER:
                return progress
        return None

    @callback
    def _async_started(self, _: HomeAssistant) -> None:
        self._started = True
        self._async_find_places()
        if self._storage.last_seen is None and any(w.catch_up for w in self.watches):
            self._save()

    def _find_timeline(self, device_id: str | None) -> Timeline | None:
        try:
            return async_get_place(self._hass, device_id).data.timeline
        except InputError as error:
            LOGGER.debug("Triggers wait for place %s: %s", device_id, error.key)
            return None

    @callback
    def _async_find_places(self) -> None:
        find = cache(self._find_timeline)
        for watch in list(self.watches):
            # An automation that fires here may detach a trigger further on.
            if watch in self.watches and self._bind(watch, find(watch.device_id)):
                self._run(watch)

    def _bind(self, watch: _Watch, timeline: Timeline | None) -> bool:
        """Point a trigger at its place. Return whether it has a new timeline."""
        if watch.catching_up and not self._started:
            return False
        if timeline is watch.timeline:
            return False
        watch.disarm()
        watch.timeline = timeline
        event = watch.rule.events[0]
        if timeline and event.needs_skyline and not timeline.site.skyline:
            LOGGER.warning(
                "A %s trigger waits for its place to get a skyline", event.key
            )
        return timeline is not None

    def _due(
        self, watch: _Watch, timeline: Timeline, now: int
    ) -> list[tuple[Firing, bool]]:
        """Return the firings that a trigger owes, each with whether it is late."""
        rule, progress = watch.rule, watch.progress
        if progress.set_backs != self._clock.set_backs:
            progress.set_backs = self._clock.set_backs
            progress.done_until = min(progress.done_until, self._clock.set_back_to)
        after = max(progress.done_until, now - GRACE)
        if watch.catching_up:
            if self._down_since is not None:
                after = min(after, max(self._down_since, now - watch.catch_up - 1))
            return [
                (firing, True) for firing in rule.firings(timeline, after, now)[-1:]
            ]
        if not progress.timeline:
            return []
        due = expected = rule.firings(progress.timeline, after, now)
        if timeline is not progress.timeline:
            due = rule.overtaken(progress.timeline, timeline, progress.done_until, now)
        on_time = max(now - MINUTE, self._clock.jumped_at)
        return [(f, f.scheduled <= on_time or f not in expected) for f in due]

    def _run(self, watch: _Watch, *, may_fire: bool = True) -> None:
        """Make the firings that are due, and set the alarm for the next."""
        timeline = watch.timeline
        assert timeline
        now = self._clock.now()
        due = self._due(watch, timeline, now)
        if due and not may_fire:
            # An automation is not ready to run while its triggers are being attached.
            self._arm(watch, now)
            return
        watch.catching_up = False
        watch.progress.timeline = timeline
        watch.progress.done_until = done = max(watch.progress.done_until, now)
        # Looking only a day ahead keeps a rare event as cheap as a daily one.
        coming = watch.rule.firings(timeline, done, done + DAY)
        self._arm(watch, coming[0].scheduled if coming else done + DAY)

        for firing, late in due:
            if watch in self.watches and self._log.admit(
                watch.signature, firing, timeline
            ):
                if watch.catch_up:
                    self._save()
                try:
                    watch.action(firing, timeline, late)
                except Exception:
                    LOGGER.exception("Error in a %s trigger", firing.event.key)

    def _arm(self, watch: _Watch, instant: int) -> None:
        watch.due = instant
        watch.cancel_alarm = self._clock.async_at(instant, lambda: self._run(watch))

    def _save(self) -> None:
        """Store the present state, once for all the triggers that fire together."""
        if not self._save_pending:
            self._save_pending = True
            self._hass.loop.call_soon(self._store)

    def _store(self) -> None:
        self._save_pending = False
        # A firing that is due but not yet made is left for `catch_up` to find.
        owed = min((watch.due for watch in self.watches), default=inf)
        self._storage.last_seen = int(min(self._clock.now(), owed - 1))
        self._storage.fired = self._log.as_stored()
        self._storage.async_save()

    @callback
    def _async_stopping(self, _: Event) -> None:
        # A start-up that was cut short has caught up on nothing.
        if self._started:
            self._store()


@singleton(DATA_SCHEDULER, async_=True)
async def async_get_scheduler(hass: HomeAssistant) -> Scheduler:
    """Return the shared scheduler. Triggers may attach before the integration loads."""
    return Scheduler(hass, await async_get_storage(hass))
