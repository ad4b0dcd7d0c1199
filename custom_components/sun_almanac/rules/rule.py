"""When a trigger is due: offsets, limits and absent days."""

from dataclasses import dataclass
from datetime import time, timedelta
from typing import Literal, NamedTuple

from ..astronomy import HOUR, Absent, Event, SolarDay, Timeline

# An event that the clock or a move has overtaken by less than this still fires.
GRACE = HOUR
# Two times closer than this are one day's event, seen from two places or clocks.
SAME_EVENT = 12 * HOUR


class Firing(NamedTuple):
    """One time at which a trigger is to fire, and why."""

    scheduled: int
    event: Event
    event_time: int | None
    limit: Literal["earliest", "latest"] | None


@dataclass(frozen=True, slots=True)
class Rule:
    """When a trigger fires."""

    events: tuple[Event, ...]
    # Count only the sunrise or sunset at this end of a midnight sun or polar night.
    polar: Literal["start", "end"] | None = None
    nearest: bool = False
    offset: int = 0
    earliest: time | None = None
    latest: time | None = None

    def firings(self, timeline: Timeline, after: int, until: int) -> list[Firing]:
        """Return the firings later than one instant and no later than another."""
        return sorted(
            (
                firing
                for day in timeline.days_between(
                    after - self.offset, until - self.offset
                )
                for event in self.events
                if (firing := self._firing(timeline, day, event))
                and after < firing.scheduled <= until
            ),
            key=lambda firing: firing.scheduled,
        )

    def overtaken(
        self, old: Timeline, new: Timeline, done_until: int, now: int
    ) -> list[Firing]:
        """Return what is past at a new place, but was still to come at the old one."""
        done = self.firings(old, now - GRACE - SAME_EVENT, min(done_until, now))
        return [
            firing
            for firing in self.firings(new, now - GRACE, now)
            if not any(
                other.event == firing.event
                and firing.scheduled - other.scheduled < SAME_EVENT
                for other in done
            )
        ]

    def _firing(self, timeline: Timeline, day: SolarDay, event: Event) -> Firing | None:
        if event.needs_skyline and not timeline.site.skyline:
            return None
        outcome = day.outcome(event)
        if isinstance(outcome, Absent):
            if not self.nearest:
                return None
            event_time, scheduled = None, day.closest_approach(event, outcome)
        elif self.polar and not timeline.stays(outcome - (self.polar == "end")):
            return None
        else:
            event_time = scheduled = outcome

        firing = Firing(scheduled + self.offset, event, event_time, None)
        usual = day.track.noon + (event.usual_hour - 12) * HOUR + self.offset
        if self.earliest is not None:
            limit = _occurrence(timeline, self.earliest, usual)
            if firing.scheduled < limit:
                firing = Firing(limit, event, event_time, "earliest")
        if self.latest is not None:
            limit = _occurrence(timeline, self.latest, usual)
            if firing.scheduled > limit:
                firing = Firing(limit, event, event_time, "latest")
        return firing


def _occurrence(timeline: Timeline, clock: time, near: float) -> int:
    """Return the occurrence of a local clock time that is nearest an instant."""
    today = timeline.local(near).date()
    return min(
        (timeline.clock_instant(today + timedelta(n), clock) for n in (-1, 0, 1)),
        key=lambda instant: abs(instant - near),
    )
