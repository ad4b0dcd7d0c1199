"""The window of time between two events."""

from dataclasses import dataclass

from ..astronomy import DAY, EVENTS, Absent, Event, SolarDay, Span, Timeline

_DAY_ORDER = {key: rank for rank, key in enumerate(EVENTS)}
# The terrain decides on which side of 6° the Sun appears and vanishes.
_DAY_ORDER["skyline_sunrise"] = _DAY_ORDER["morning_golden_hour_end"]
_DAY_ORDER["skyline_sunset"] = _DAY_ORDER["evening_golden_hour_start"]


@dataclass(frozen=True, slots=True)
class Window:
    """The time from one event to another, once in each solar day."""

    start: Event
    end: Event
    start_offset: int = 0
    end_offset: int = 0

    def around(self, timeline: Timeline, now: int) -> Span:
        """Return the window that holds an instant, or else the nearest, maybe empty."""
        offsets = (0, self.start_offset, self.end_offset)
        days = timeline.days_between(now - max(offsets) - DAY, now - min(offsets))
        return min(
            (self._span(timeline, day) for day in days),
            key=lambda span: max(span[0] - now, now + 1 - span[1]),
        )

    def _span(self, timeline: Timeline, day: SolarDay) -> Span:
        last_day = day if self._ends_same_day(day) else timeline.day(day.index + 1)
        return (
            _edge(day, self.start, self.start_offset),
            _edge(last_day, self.end, self.end_offset),
        )

    def _ends_same_day(self, day: SolarDay) -> bool:
        if self.start == self.end:
            return self.end_offset > self.start_offset
        if self.start.needs_skyline and self.end.needs_skyline:
            # Under the midnight sun, the Sun may vanish before it first appears.
            start, end = day.outcome(self.start), day.outcome(self.end)
            if isinstance(start, int) and isinstance(end, int):
                return end > start
        return _DAY_ORDER[self.end.key] >= _DAY_ORDER[self.start.key]


def _edge(day: SolarDay, event: Event, offset: int) -> int:
    outcome = day.outcome(event)
    if isinstance(outcome, Absent):
        return day.closest_approach(event, outcome)
    return outcome + offset
