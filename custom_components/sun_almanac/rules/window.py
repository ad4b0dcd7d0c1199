"""Windows of time: between two events, or between an event and a clock time."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta

from ..astronomy import EVENTS, Absent, Event, SolarDay, Span, Timeline

_DAY_ORDER = {key: rank for rank, key in enumerate(EVENTS)}
# The terrain decides on which side of 6° the Sun appears and vanishes.
_DAY_ORDER["skyline_sunrise"] = _DAY_ORDER["morning_golden_hour_end"]
_DAY_ORDER["skyline_sunset"] = _DAY_ORDER["evening_golden_hour_start"]
_NOON = 12


def comes_before(day: SolarDay, event: Event, other: Event) -> bool:
    """Return whether one event is earlier in a day than another."""
    if event.needs_skyline and other.needs_skyline:
        # Under the midnight sun, the Sun may vanish before it first appears.
        first, second = day.outcome(event), day.outcome(other)
        if isinstance(first, int) and isinstance(second, int):
            return first < second
    return _DAY_ORDER[event.key] < _DAY_ORDER[other.key]


@dataclass(frozen=True, slots=True)
class Window:
    """The time from one event to another, once in each solar day."""

    start: Event
    end: Event
    start_offset: int = 0
    end_offset: int = 0

    def around(self, timeline: Timeline, now: int) -> Span:
        """Return the window that holds an instant, or else the nearest, maybe empty."""
        return _nearest(self._spans(timeline, now), now)

    def _spans(self, timeline: Timeline, now: int) -> Iterator[Span]:
        """Yield the windows that may begin or end about now.

        A day's skyline events are slow to find, and there can be sixty days between
        the offsets. The days around now are for absent events, which take no offset.
        """
        for offset in dict.fromkeys((self.start_offset, self.end_offset, 0)):
            index = timeline.day_at(now - offset).index
            for day in map(timeline.day, (index, index - 1, index - 2)):
                following = timeline.day(day.index + 1)
                last = max(following.end, following.track.transit(_NOON) + 1)
                first = day.start + min(self.start_offset, 0)
                if first <= now < last + max(self.end_offset, 0):
                    end_day = day if self._ends_same_day(day) else following
                    yield (
                        _edge(day, self.start, self.start_offset),
                        _edge(end_day, self.end, self.end_offset),
                    )

    def _ends_same_day(self, day: SolarDay) -> bool:
        if self.start == self.end:
            return self.end_offset > self.start_offset
        return not comes_before(day, self.end, self.start)


@dataclass(frozen=True, slots=True)
class ClockWindow:
    """The time between a clock time and an event, which never wraps round the day."""

    # A time on every date, or some instants.
    clock: time | tuple[int, ...]
    event: Event
    # Whether the clock time is the start.
    opens: bool
    start_offset: int = 0
    end_offset: int = 0

    def around(self, timeline: Timeline, now: int) -> Span:
        """Return the window that holds an instant, or else the nearest, maybe empty."""
        if isinstance(self.clock, tuple):
            times = {instant: timeline.local(instant) for instant in self.clock}
            return _nearest(
                (
                    self._span(timeline, at.date(), at.hour, i)
                    for i, at in times.items()
                ),
                now,
            )
        # Only the last time that the clock showed this, and the next, can matter.
        moment = now - (self.start_offset if self.opens else self.end_offset)
        last = timeline.local(moment).date()
        if timeline.clock_instant(last, self.clock) > moment:
            last -= timedelta(1)
        clock = self.clock
        spans = (
            self._span(timeline, day, clock.hour, timeline.clock_instant(day, clock))
            for day in (last, last + timedelta(1))
        )
        return _nearest(spans, now)

    def _span(self, timeline: Timeline, on: date, hour: int, instant: int) -> Span:
        """Return the window that the clock opens or closes at an instant."""
        if self.opens:
            overnight = hour >= _NOON and self.event.usual_hour < _NOON
            day = timeline.day_on(on + timedelta(overnight))
            return instant + self.start_offset, _edge(day, self.event, self.end_offset)
        overnight = hour < _NOON and self.event.usual_hour > _NOON
        day = timeline.day_on(on - timedelta(overnight))
        return _edge(day, self.event, self.start_offset), instant + self.end_offset


def _nearest(spans: Iterable[Span], now: int) -> Span:
    """Return the first span that holds an instant, or else the nearest."""
    others = []
    for start, end in spans:
        if start <= now < end:
            return start, end
        others.append((start, end))
    return min(others, key=lambda span: max(span[0] - now, now + 1 - span[1]))


def _edge(day: SolarDay, event: Event, offset: int) -> int:
    outcome = day.outcome(event)
    if isinstance(outcome, Absent):
        return day.closest_approach(event, outcome)
    return outcome + offset
