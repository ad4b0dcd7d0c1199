"""Which triggers fired lately, so that a move or a clock change repeats none."""

from hashlib import blake2b
from typing import NamedTuple
from weakref import ref

from ..astronomy import Timeline
from ..rules.rule import SAME_EVENT, Firing
from .clock import Clock


class _Record(NamedTuple):
    wall: int
    uptime: float
    # What it fired under; there is no timeline from before a restart.
    timeline: ref[Timeline] | None
    set_backs: int


def _key(signature: str, firing: Firing) -> str:
    text = f"{signature} {firing.event.key} {firing.event.rising}"
    return blake2b(text.encode(), digest_size=8).hexdigest()


class FiringLog:
    """The last 12 hours' firings. Triggers with the same options share a record."""

    def __init__(self, clock: Clock, stored: dict[str, int]) -> None:
        """Go on from the firings before the last shutdown."""
        self._clock = clock
        now = clock.now()
        self._records = {
            key: _Record(wall, clock.uptime - max(0, now - wall), None, 0)
            for key, wall in stored.items()
        }

    def admit(self, signature: str, firing: Firing, timeline: Timeline) -> bool:
        """Record a firing and return True, unless it would repeat a recent one."""
        clock, key = self._clock, _key(signature, firing)
        now = clock.now()
        if last := self._records.get(key):
            undisturbed = (
                last.timeline
                and last.timeline() is timeline
                and last.set_backs == clock.set_backs
            )
            # Either measure may say that 12 hours are over: elapsed time after the
            # clock went back by days, and the clock after the machine slept.
            passed = max(clock.uptime - last.uptime, firing.scheduled - last.wall)
            if not undisturbed and passed < SAME_EVENT:
                return False
            del self._records[key]
        self._records[key] = _Record(now, clock.uptime, ref(timeline), clock.set_backs)
        while self._age(oldest := next(iter(self._records))) >= SAME_EVENT:
            del self._records[oldest]
        return True

    def _age(self, key: str) -> float:
        return self._clock.uptime - self._records[key].uptime

    def as_stored(self) -> dict[str, int]:
        """Return when each recent firing was, by the clock as it now stands."""
        now = self._clock.now()
        ages = {key: self._age(key) for key in self._records}
        return {key: round(now - age) for key, age in ages.items() if age < SAME_EVENT}
