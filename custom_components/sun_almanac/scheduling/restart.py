"""What the last restart meant for each automation's periods and windows.

A trigger with `at_start` fires after every start-up. Whether that should move anything
depends on how long Home Assistant was away, and on what it missed meanwhile.
"""

from dataclasses import dataclass

from homeassistant.core import Context

from ..astronomy import DAY, MINUTE
from ..rules.period import PeriodState
from ..storage import Storage, StoredState
from .watch import OnOffWatch, WindowWatch

_BRIEF = 15 * MINUTE
# A longer absence is taken to have missed a change, without working out each day.
_LONGEST_SEARCHED = 8 * DAY


@dataclass(frozen=True, slots=True, kw_only=True)
class Restart:
    """The restart that made an automation run."""

    # Whether one of the automation's periods or windows has changed since Home
    # Assistant last ran, even if it has changed back.
    missed_change: bool
    # Whether Home Assistant was stopped cleanly, under a quarter of an hour before.
    was_brief: bool


@dataclass(frozen=True, slots=True)
class StartUpFiring:
    """An `at_start` firing that was made because Home Assistant started."""

    automation_id: str
    was_brief: bool


class RestartRecord:
    """Stores the state of each on/off trigger, and compares with it after a start."""

    def __init__(self, storage: Storage) -> None:
        """Take what the last run left, and clear its mark of a clean stop."""
        self._storage = storage
        self._last_seen = storage.last_seen
        self._states_before = dict(storage.periods)
        self._clean_stop = storage.clean_stop
        self._has_started = False
        # The automations with a change since Home Assistant last ran.
        self._changed: set[str] = set()
        # By the id of the context that each was fired with.
        self._firings: dict[str, StartUpFiring] = {}
        if storage.clean_stop is not None:
            # Left on disk, it would make a power cut look like a clean stop.
            storage.clean_stop = None
            storage.async_save()

    def end_start_up(self, attached: set[str]) -> None:
        """Forget the triggers that did not come back, given the keys of the others."""
        self._has_started = True
        for key in self._storage.periods.keys() - attached:
            del self._storage.periods[key]

    def mark_clean_stop(self, now: int) -> None:
        """Note that Home Assistant is stopping. The caller saves."""
        # A start-up that is cut short has set no light, so the earlier stop counts.
        self._storage.clean_stop = now if self._has_started else self._clean_stop

    def mark_unfinished(self, watch: OnOffWatch) -> None:
        """Have a trigger's last change count as missed, since its run is cut short."""
        if stored := self._storage.periods.get(watch.key):
            before = stored.state._replace(on=not stored.state.on)
            self._storage.periods[watch.key] = stored._replace(state=before)

    def store(self, watch: OnOffWatch, now: int) -> None:
        """Store a trigger's state, if that is not the one that is stored."""
        if not (watch.owner and watch.is_trigger and watch.state):
            return
        sensor = watch.entity_id if isinstance(watch, WindowWatch) else None
        stored = self._storage.periods.get(watch.key)
        if not stored or (stored.state, stored.sensor) != (watch.state, sensor):
            self._storage.periods[watch.key] = StoredState(watch.state, now, sensor)
            self._storage.async_save()

    def forget(self, watch: OnOffWatch) -> None:
        """Drop the state of a trigger that is detached."""
        if self._has_started and watch.key in self._storage.periods:
            del self._storage.periods[watch.key]
            self._storage.async_save()

    def last_sensor(self, watch: WindowWatch) -> str | None:
        """Return the id that a trigger's sensor had when Home Assistant last ran."""
        stored = self._states_before.get(watch.key)
        return stored.sensor if stored else None

    def note_change(self, watch: OnOffWatch) -> None:
        """Note that a trigger has changed while Home Assistant runs."""
        self._changed.add(watch.automation_id)

    def look_back(self, watch: OnOffWatch, state: PeriodState, now: int) -> None:
        """Note whether a trigger, read for the first time, has missed a change."""
        if watch.is_trigger and self._has_missed_a_change(watch, state, now):
            watch.log("has changed since Home Assistant last ran")
            self.note_change(watch)

    def _has_missed_a_change(
        self, watch: OnOffWatch, state: PeriodState, now: int
    ) -> bool:
        since = self._last_seen
        if stored := self._states_before.get(watch.key):
            if state.fires_after(stored.state):
                return True
            # After a power cut, `last_seen` may be older than the last change.
            since = max(stored.since, since or stored.since)
        elif self._clean_stop is not None and state.on:
            # It was added or edited in YAML, so it has yet to fire for this period.
            return True
        if since is None:
            return False
        if now - since > _LONGEST_SEARCHED:
            return True
        # A day at a time, since the first one that is tried mostly has a change.
        return any(
            any(watch.changes(max(since, until - DAY), until))
            for until in range(now, since, -DAY)
        )

    def new_context(self, watch: OnOffWatch, now: int) -> Context:
        """Return the context for a start-up firing, by which its run is recognised."""
        stopped = self._clean_stop
        was_brief = stopped is not None and 0 <= now - stopped < _BRIEF
        context = Context()
        self._firings[context.id] = StartUpFiring(watch.automation_id, was_brief)
        return context

    def firing_that_caused(self, context: Context) -> StartUpFiring | None:
        """Return the start-up firing that began the run with this context, if any."""
        # Home Assistant gives a run a new context, whose parent is the trigger's.
        return self._firings.get(context.parent_id or "")

    def has_changed(self, automation_id: str) -> bool:
        """Return whether a review has found a change since Home Assistant last ran."""
        return automation_id in self._changed
