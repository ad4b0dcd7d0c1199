"""When an event trigger is to fire: absent days, offsets, limits, weekdays and chance.

An `EventRule` holds a trigger's options. At a place it makes an `EventSchedule`, which
lists the `ScheduledFiring`s of any range of time. `ledger.py` decides whether
each is really made.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from hashlib import blake2b
from typing import Literal, NamedTuple

from ..astronomy import DAY, HOUR, Absent, Event, SolarDay, Timeline
from .azimuth import passings
from .limits import Limit, bounds, usual_time


def date_of(timeline: Timeline, day: SolarDay) -> date:
    """Return the date to which the sensors give a solar day."""
    noon = timeline.local(day.track.noon)
    # By standard time, so that no date is skipped or doubled as the clocks change.
    return (noon - (noon.dst() or timedelta(0))).date()


def chance(low: int, high: int, seed: str) -> int:
    """Return a number in a range, evenly, and always the same one for a seed."""
    # The hash gives a share of the range, as a fraction of 2**32.
    share = int.from_bytes(blake2b(seed.encode(), digest_size=4).digest())
    return low + share * (high - low + 1) // 2**32


class Occurrence(NamedTuple):
    """Identifies one day's event, such as Monday's sunset.

    It stays the same under any offset, limit, move or change of the clock. That is
    how an event is known to have fired already.
    """

    # The mean noon of its day, which no option moves. For an azimuth, its own time.
    time: int
    # Tells a trigger's two daily events apart: True for the rising one, or for
    # passing an azimuth clockwise.
    side: bool

    def matches(self, other: Occurrence) -> bool:
        """Return whether the two are the same, perhaps seen from two places."""
        return self.side == other.side and abs(self.time - other.time) < 12 * HOUR


class ScheduledFiring(NamedTuple):
    """One time at which a trigger is to fire, and why."""

    scheduled: int
    occurrence: Occurrence
    event: Event
    # None on a day without the event.
    event_time: int | None
    # The limit that has moved it, if one has.
    limit: Literal["earliest", "latest"] | None
    # Why the trigger's options leave this one out, if they do.
    left_out: Literal["event_absent", "other_weekday"] | None

    @property
    def order(self) -> tuple[int, int, bool]:
        """Return a key that sorts by time, then by day, then the rising event first.

        In a night that never gets dark, dusk and the next dawn share one second.
        """
        return self.scheduled, self.occurrence.time, not self.occurrence.side


@dataclass(frozen=True, slots=True, kw_only=True)
class EventRule:
    """An event trigger's options, with its helpers' values filled in."""

    events: tuple[Event, ...]
    # Count only the sunrise or sunset at this end of a midnight sun or polar night.
    polar: Literal["start", "end"] | None = None
    azimuth: float | None = None
    # Whether a day without the event fires when the Sun comes nearest to it.
    nearest: bool = False
    offset: int = 0
    earliest: Limit = None
    latest: Limit = None
    # Monday is 0, and an empty set means every day.
    weekdays: frozenset[int] = frozenset()
    # The option `random`, in seconds.
    spread: int = 0
    # Decides each day's random time, so that it is the same whenever asked for.
    seed: str = ""


class EventSchedule(NamedTuple):
    """An event trigger's rule at a place, which lists its firings."""

    rule: EventRule
    timeline: Timeline

    def entries(self, after: int, until: int) -> list[ScheduledFiring]:
        """Return the firings in a range as `firings` does, and those left out too."""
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
        """Return the last firing in a range, without working out the earlier days."""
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
        """Yield the firings for the events of the solar days in a range of time."""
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
        """Return whether a day has a firing for an event, even one that is left out."""
        if not self.rule.polar:
            return not event.needs_skyline or self.timeline.site.skyline is not None
        time = day.outcome(event)
        if not isinstance(time, int):
            return False
        # A midnight sun or a polar night lies after the sunrise or sunset that starts
        # it, and before the one that ends it.
        second_within = time if self.rule.polar == "start" else time - 1
        return self.timeline.stays(second_within)

    def _firing(
        self, day: SolarDay, event: Event, occurrence: Occurrence, outcome: int | Absent
    ) -> ScheduledFiring:
        """Apply the offset, the weekdays, the limits and then chance to an event."""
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

        # The range that a random time is drawn from.
        low, high = time - rule.spread, time + rule.spread
        if rule.earliest is not None or rule.latest is not None:
            usual = usual_time(timeline, day.track.noon, event.usual_hour)
            first, last = bounds(
                timeline, usual, rule.offset, time, rule.earliest, rule.latest
            )
            # Where the limits cross, `latest` wins, since it is applied last.
            if time < first:
                time, limit = int(first), "earliest"
            if time > last:
                time, limit = int(last), "latest"
            # Chance does not take a firing beyond a limit.
            low = int(min(time, max(first, time - rule.spread)))
            high = int(min(last, time + rule.spread))
        if high > low:
            time = chance(low, high, f"{rule.seed} {day.index} {occurrence.side}")
        return ScheduledFiring(time, occurrence, event, event_time, limit, left_out)
