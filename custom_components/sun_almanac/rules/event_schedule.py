"""When a trigger is due: absent days, offsets, limits, weekdays and chance."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from hashlib import blake2b
from typing import Literal, NamedTuple

from ..astronomy import DAY, HOUR, Absent, Event, SolarDay, Timeline
from .azimuth import passings
from .limits import Limit, bounds, usual_time


def date_of(timeline: Timeline, day: SolarDay) -> date:
    """Return the date to which the sensors give a solar day."""
    noon = timeline.local(day.track.noon)
    return (noon - saving if (saving := noon.dst()) else noon).date()


def chance(low: int, high: int, seed: str) -> int:
    """Return a number in a range, evenly, and always the same one for a seed."""
    share = int.from_bytes(blake2b(seed.encode(), digest_size=4).digest())
    return low + (share * (high - low + 1) >> 32)


class Occurrence(NamedTuple):
    """One day's event, whatever offset, limit, place or clock it is seen by."""

    # Its day's mean noon, which no option moves; for an azimuth, its own time.
    time: int
    # Tells a trigger's two daily events apart: rising, or passing clockwise.
    side: bool

    def matches(self, other: Occurrence) -> bool:
        """Return whether the two are the same, perhaps seen from two places."""
        return self.side == other.side and abs(self.time - other.time) < 12 * HOUR


class ScheduledFiring(NamedTuple):
    """One time at which a trigger is to fire, and why."""

    scheduled: int
    occurrence: Occurrence
    event: Event
    event_time: int | None
    limit: Literal["earliest", "latest"] | None
    # Why the trigger's options leave this one out, if they do.
    left_out: Literal["event_absent", "other_weekday"] | None

    @property
    def order(self) -> tuple[int, int, bool]:
        """Sort by time. In a white night, dusk and the next dawn share a second."""
        return self.scheduled, self.occurrence.time, not self.occurrence.side


@dataclass(frozen=True, slots=True, kw_only=True)
class EventRule:
    """A trigger's options, with its helpers' values filled in."""

    events: tuple[Event, ...]
    # Count only the sunrise or sunset at this end of a midnight sun or polar night.
    polar: Literal["start", "end"] | None = None
    azimuth: float | None = None
    nearest: bool = False
    offset: int = 0
    earliest: Limit = None
    latest: Limit = None
    # Monday is 0. None at all means every day.
    weekdays: frozenset[int] = frozenset()
    spread: int = 0
    # Decides each day's place in the spread.
    seed: str = ""


class EventSchedule(NamedTuple):
    """A rule at a place."""

    rule: EventRule
    timeline: Timeline

    def entries(self, after: int, until: int) -> list[ScheduledFiring]:
        """Return what falls after one instant and by another, left out or not."""
        offset, spread = self.rule.offset, self.rule.spread
        found = self._around(after - offset - spread, until - offset + spread)
        return sorted(
            (firing for firing in found if after < firing.scheduled <= until),
            key=lambda firing: firing.scheduled,
        )

    def firings(self, after: int, until: int) -> list[ScheduledFiring]:
        """Return the firings later than one instant and no later than another."""
        return [firing for firing in self.entries(after, until) if not firing.left_out]

    def last(self, after: int, until: int) -> ScheduledFiring | None:
        """Return the last of those, without working out the days before it."""
        for end in range(until, after, -2 * DAY):
            if found := self.firings(max(after, end - 2 * DAY), end):
                return found[-1]
        return None

    def firing_of(self, occurrence: Occurrence) -> ScheduledFiring | None:
        """Return the firing for an occurrence, if it has one."""
        for firing in self._around(occurrence.time, occurrence.time):
            if firing.occurrence.matches(occurrence) and not firing.left_out:
                return firing
        return None

    def firing_on(self, day: SolarDay, event: Event) -> ScheduledFiring:
        """Return the firing for one day's event, left out or not."""
        occurrence = Occurrence(round(day.track.noon), event.rising)
        return self._firing(day, event, occurrence, day.outcome(event))

    def _around(self, first: int, last: int) -> Iterator[ScheduledFiring]:
        rule, timeline = self
        for day in timeline.days_between(first, last):
            for event in rule.events:
                if rule.azimuth is not None:
                    for time, clockwise in passings(timeline, day, rule.azimuth):
                        yield self._firing(
                            day, event, Occurrence(time, clockwise), time
                        )
                elif self._counts(day, event):
                    yield self.firing_on(day, event)

    def _counts(self, day: SolarDay, event: Event) -> bool:
        if edge := self.rule.polar:
            time = day.outcome(event)
            return isinstance(time, int) and self.timeline.stays(time - (edge == "end"))
        return not event.needs_skyline or self.timeline.site.skyline is not None

    def _firing(
        self, day: SolarDay, event: Event, occurrence: Occurrence, outcome: int | Absent
    ) -> ScheduledFiring:
        rule, timeline = self
        left_out: Literal["event_absent", "other_weekday"] | None = None
        limit: Literal["earliest", "latest"] | None = None
        if isinstance(outcome, Absent):
            event_time, time = None, day.closest_approach(event, outcome) + rule.offset
            left_out = None if rule.nearest else "event_absent"
        else:
            event_time, time = outcome, outcome + rule.offset
        if rule.weekdays and date_of(timeline, day).weekday() not in rule.weekdays:
            left_out = "other_weekday"

        low, high = time - rule.spread, time + rule.spread
        if rule.earliest is not None or rule.latest is not None:
            usual = usual_time(timeline, day.track.noon, event.usual_hour)
            first, last = bounds(
                timeline, usual, rule.offset, time, rule.earliest, rule.latest
            )
            if time < first:
                time, limit = int(first), "earliest"
            if time > last:
                time, limit = int(last), "latest"
            low = int(min(time, max(first, time - rule.spread)))
            high = int(min(last, time + rule.spread))
        if high > low:
            time = chance(low, high, f"{rule.seed} {day.index} {occurrence.side}")
        return ScheduledFiring(time, occurrence, event, event_time, limit, left_out)
