"""Gives each trigger its history, and keeps all of them stored."""

from dataclasses import replace
from hashlib import blake2b
from itertools import count
from typing import NamedTuple

from ..astronomy import DAY, MINUTE
from ..inputs.validation import MAX_DAYS_OFFSET
from ..rules.ledger import PendingFiring, Progress, TriggerHistory
from ..storage import Storage
from .clock import Clock
from .watch import EventWatch, PeriodWatch

# The longest that a reload may take, should its end not be announced.
_RELOAD = MINUTE
# A trigger that has been gone for longer has nothing left to catch up on or repeat.
_FORGOTTEN = (MAX_DAYS_OFFSET + 1) * DAY


class _Handover(NamedTuple):
    uptime: float
    watch: EventWatch | PeriodWatch


def _digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=8).hexdigest()


class TriggerMemory:
    """An automation's trigger has a history of its own. Others share one by options."""

    def __init__(self, clock: Clock, storage: Storage) -> None:
        """Go on from the stored ledger."""
        self._clock = clock
        self._storage = storage
        self._histories = storage.histories
        self._last_run = storage.last_seen
        # Those that were watching when Home Assistant last ran, and are not back yet.
        self._expected = {
            k for k, history in self._histories.items() if history.stopped is None
        }
        self._open: set[str] = set()
        self._handovers: dict[str, _Handover] = {}
        self._started = False

    def open(self, watch: EventWatch | PeriodWatch) -> None:
        """Give a trigger that is being attached its key, and what it had got to."""
        previous = self._name(watch)
        if isinstance(watch, PeriodWatch):
            if watch.at_start and not previous:
                previous = self._before_the_edit(watch)
            if isinstance(previous, PeriodWatch):
                watch.state = previous.state
            return
        now, history = self._clock.now(), self._histories.get(watch.key)
        if not watch.owner:
            watch.progress = self._shared(watch, history, now)
            return
        if isinstance(previous, EventWatch):
            watch.progress = previous.progress
        elif history:
            if not (watch.during_start_up and watch.key in self._expected):
                history.settled = max(history.settled, history.stopped or now, now)
            watch.progress = Progress(history, watch.catch_up, now)
        else:
            watch.progress = self._first_seen(watch, now)
        self._expected.discard(watch.key)
        self._histories[watch.key] = watch.progress.history
        watch.progress.history.stopped = None
        self.save()

    def _name(self, watch: EventWatch | PeriodWatch) -> EventWatch | PeriodWatch | None:
        """Set a trigger's key, and return what it was before a reload."""
        if not (owner := watch.owner):
            watch.key = _digest(watch.signature)
            return None
        base = _digest(f"{owner.id} {watch.signature}")
        watch.key = next(k for n in count() if (k := f"{base}-{n}") not in self._open)
        self._open.add(watch.key)
        left = self._handovers.pop(watch.key, None)
        if left and left.watch.owner and self._clock.uptime - left.uptime <= _RELOAD:
            return left.watch if owner.reloads(left.watch.owner) else None
        return None

    def _before_the_edit(self, watch: PeriodWatch) -> EventWatch | PeriodWatch | None:
        """Return the one trigger that an automation has just dropped, if it has."""
        name = watch.owner and watch.owner.id
        left = [
            w for _, w in self._handovers.values() if w.owner and w.owner.id == name
        ]
        return (
            left[0] if len(left) == 1 and left[0].signature != watch.signature else None
        )

    def _shared(
        self, watch: EventWatch, history: TriggerHistory | None, now: int
    ) -> Progress:
        """Start a wait afresh, and a template entity from what its options last did."""
        if history and watch.during_start_up:
            return Progress(replace(history), watch.catch_up, now)
        progress = self._first_seen(watch, now)
        if watch.catch_up and not history:
            self._histories[watch.key] = replace(progress.history, stopped=now)
            self.save()
        return progress

    def _first_seen(self, watch: EventWatch, now: int) -> Progress:
        if watch.during_start_up and self._last_run is not None:
            return Progress(
                TriggerHistory(self._last_run), watch.catch_up, now, inherited=True
            )
        return Progress(TriggerHistory(now), watch.catch_up, now)

    def close(self, watch: EventWatch | PeriodWatch) -> None:
        """Stop a trigger's history, and keep its progress in case this is a reload."""
        if watch.owner:
            self._open.remove(watch.key)
            self._handovers[watch.key] = _Handover(self._clock.uptime, watch)
            if isinstance(watch, EventWatch):
                watch.progress.history.stopped = self._clock.now()
                self.save()

    def end_reload(self) -> None:
        """Drop the progress that no trigger has taken over."""
        self._handovers.clear()

    def end_start_up(self) -> None:
        """Stop the histories of the triggers that did not come back."""
        self._started = True
        now = self._clock.now()
        for key in self._expected:
            self._histories[key].stopped = now
        for key, history in list(self._histories.items()):
            if history.stopped is not None and history.stopped < now - _FORGOTTEN:
                del self._histories[key]
        self.save()

    def record(self, watch: EventWatch, pending: PendingFiring) -> None:
        """Note a firing. The caller saves, once for all that fire together."""
        watch.progress.mark_fired(pending)
        if not watch.owner:
            shared = self._histories.setdefault(
                watch.key, TriggerHistory(pending.firing.scheduled)
            )
            shared.record(pending.firing)
            shared.stopped = self._clock.now()

    def rewind(self, to: int, *, for_good: bool) -> None:
        """Follow the clock back."""
        for history in self._histories.values():
            history.rewind(to, for_good=for_good)
        for _, watch in self._handovers.values():
            if isinstance(watch, EventWatch):
                watch.progress.rewind(to, for_good=for_good)
        if self._storage.last_seen is not None:
            self._storage.last_seen = min(self._storage.last_seen, to)

    def save(self) -> None:
        """Store the ledger."""
        # A start-up that is cut short has lived through nothing.
        if self._started:
            now = self._clock.now()
            self._storage.last_seen = max(self._storage.last_seen or now, now)
        self._storage.async_save()
