"""What a place's entities show through one local date. Pure, like the astronomy."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import NamedTuple

from ..astronomy import (
    DAY,
    DIRECT_SUN,
    HORIZON,
    HOUR,
    RISES_AND_SETS,
    Outcome,
    Region,
    SolarDay,
    Timeline,
)

# An event is shown for an hour either side. The extra second lets Home Assistant's
# time trigger, which any write cancels, work with an offset of exactly an hour.
_SHOWN = HOUR + 1


class Reading(NamedTuple):
    """What a timestamp sensor shows."""

    yesterday: Outcome
    today: Outcome
    tomorrow: Outcome
    next: int | None


@dataclass(frozen=True, slots=True)
class Series:
    """One event on the five dates around today, and its times still to come."""

    outcomes: list[Outcome]
    upcoming: list[int]

    def next(self, now: int) -> int | None:
        """Return the next time. An event stays next throughout its own second."""
        index = bisect_left(self.upcoming, now)
        return self.upcoming[index] if index < len(self.upcoming) else None

    def reading(self, now: int) -> Reading:
        """Return today's reading, or that of a day whose event is within the hour."""
        shown = next(
            (
                index
                for index in (2, 1, 3)
                if isinstance(time := self.outcomes[index], int)
                and time - _SHOWN <= now < time + _SHOWN
            ),
            2,
        )
        yesterday, today, tomorrow = self.outcomes[shown - 1 : shown + 2]
        return Reading(yesterday, today, tomorrow, self.next(now))


class Outlook:
    """One local date of a place, worked out in advance.

    Building it does all the slow work, off the event loop. That also fills the
    timeline's cache for the triggers and conditions.
    """

    def __init__(
        self, timeline: Timeline, regions: Mapping[str, Region], now: int
    ) -> None:
        """Work out the date that holds `now`."""
        self.timeline = timeline
        self.regions = regions
        self.date = timeline.local(now).date()
        if now >= timeline.clock_instant(self.date + timedelta(1)):
            # Daylight saving has ended, and taken the clock back over midnight.
            self.date += timedelta(1)
        self.start = timeline.clock_instant(self.date)
        self.end = timeline.clock_instant(self.date + timedelta(1))
        self._dated = [timeline.day_on(self.date + timedelta(n)) for n in range(-2, 3)]
        yesterday, self.today = self._dated[1:3]
        self.day_length_change = self.today.time_above(HORIZON) - yesterday.time_above(
            HORIZON
        )
        self._days = list(timeline.days_between(self.start - DAY, self.end + 2 * DAY))

        far = timeline.copy()
        self.events = {
            event.key: self._series(
                partial(SolarDay.outcome, event=event), partial(far.next_time, event)
            )
            for event in timeline.events
        }
        self.passages = {
            (key, entering): self._series(
                partial(SolarDay.passage, region=region, entering=entering),
                partial(far.next_passage, region, entering),
            )
            for key, region in regions.items()
            for entering in (True, False)
        }
        self._changes = sorted({t for t in self._instants() if t <= self.end})

    def _series(
        self, find: Callable[[SolarDay], Outcome], search: Callable[[int], int | None]
    ) -> Series:
        times = [t for t in map(find, self._days) if isinstance(t, int)]
        if (not times or times[-1] < self.end) and (later := search(self.end - 1)):
            times.append(later)
        return Series([find(day) for day in self._dated], times)

    def _instants(self) -> Iterator[int]:
        """Yield every instant at which an entity may change."""
        yield self.end
        for series in (*self.events.values(), *self.passages.values()):
            for time in series.upcoming:
                yield from (time - _SHOWN, time, time + 1, time + _SHOWN)
        for day in self._days:
            yield from (day.start, day.peak)
            for region in (DIRECT_SUN, *self.regions.values()):
                for span in day.spans(region):
                    yield from span

    def holds(self, now: int) -> bool:
        """Return whether an instant is on this date."""
        return self.start <= now < self.end

    def next_change(self, now: int) -> int:
        """Return when something next may change, at the latest the date's end."""
        index = bisect_right(self._changes, now, hi=len(self._changes) - 1)
        return self._changes[index]

    def next_event(self, now: int) -> tuple[int, str]:
        """Return the next of the eight rises and sets. Every place has one."""
        return min(
            (time, event.key)
            for event in RISES_AND_SETS
            if (time := self.events[event.key].next(now)) is not None
        )
