"""What a place's entities show through one local date. Pure, like the astronomy."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import partial
from typing import NamedTuple

from ..astronomy import (
    DIRECT_SUN,
    HORIZON,
    HOUR,
    RISES_AND_SETS,
    Outcome,
    Region,
    SolarDay,
    Timeline,
)

# A timestamp sensor shows an event from at least an hour before it until an hour after,
# even across midnight. Home Assistant's time trigger drops its timer whenever the
# sensor is written, so the extra second lets it work with an offset of exactly an hour.
_SHOWN = HOUR + 1
# `DailyData.edges` reaches this far beyond the date, for a move about midnight.
MARGIN = HOUR // 2
# Today's index among the five dates that are worked out.
_TODAY = 2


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
    # When the sensor moves on from yesterday's event to today's, and to tomorrow's.
    turns: tuple[int, int]

    def next(self, now: int) -> int | None:
        """Return the next time. An event stays next throughout its own second."""
        index = bisect_left(self.upcoming, now)
        return self.upcoming[index] if index < len(self.upcoming) else None

    def reading(self, now: int) -> Reading:
        """Return what the sensor shows. Near midnight, that may be another date's."""
        shown = _TODAY - 1
        for turn in self.turns:
            if now >= turn:
                shown += 1
        yesterday, today, tomorrow = self.outcomes[shown - 1 : shown + 2]
        return Reading(yesterday, today, tomorrow, self.next(now))


def _turn(old: Outcome, new: Outcome, midnight: int) -> int:
    """Return when a sensor moves on a day: as near midnight as both times allow."""
    if isinstance(old, int) and isinstance(new, int) and new - old < 2 * _SHOWN:
        # The two are too close for each to have its hour, so they meet halfway.
        return (old + new) // 2 + 1
    turn = max(midnight, old + _SHOWN) if isinstance(old, int) else midnight
    return min(turn, new - _SHOWN) if isinstance(new, int) else turn


class DailyData:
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
        yesterday, self.today = self._dated[_TODAY - 1 : _TODAY + 1]
        self.day_length_change = self.today.time_above(HORIZON) - yesterday.time_above(
            HORIZON
        )
        indices = range(self._dated[0].index, self._dated[-1].index + 1)
        self._days = list(map(timeline.day, indices))

        # A search months ahead would push these days out of the timeline's cache.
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
        self.edges = dict(self._find_edges())
        changes = {time for times in self.edges.values() for time in times}
        for series in (*self.events.values(), *self.passages.values()):
            # The attribute `next` moves on in the second after its event.
            changes.update(time + 1 for time in series.upcoming)
        self._changes = self._within_date(changes)
        self._region_changes = {
            key: self._within_date(self._find_changes_of(key)) for key in regions
        }

    def _series(
        self, find: Callable[[SolarDay], Outcome], search: Callable[[int], int | None]
    ) -> Series:
        """Return an event's series. `search` finds its next time, however far off."""
        times = [t for t in map(find, self._days) if isinstance(t, int)]
        if (not times or times[-1] < self.end) and (later := search(self.end - 1)):
            times.append(later)
        outcomes = [find(day) for day in self._dated]
        yesterday, today, tomorrow = outcomes[_TODAY - 1 : _TODAY + 2]
        turns = _turn(yesterday, today, self.start), _turn(today, tomorrow, self.end)
        return Series(outcomes, times, turns)

    def _find_edges(self) -> Iterator[tuple[Hashable, Sequence[int]]]:
        """Yield each kind of instant at which an entity may change, with its times."""
        for key, series in (*self.events.items(), *self.passages.items()):
            yield (key, "time"), series.upcoming
            yield (key, "turn"), sorted(series.turns)
        first, last = self.start - MARGIN, self.end + MARGIN
        days = [day for day in self._days if day.end > first and day.start < last]
        yield "low", [day.start for day in days]
        yield "peak", [day.peak for day in days]
        # The Sun comes into a region by crossing its limits, or by coming into sight.
        limits = (replace(region, in_sight=False) for region in self.regions.values())
        for region in {DIRECT_SUN, *limits}:
            spans = [span for day in days for span in day.spans(region)]
            yield (region, "in"), [start for start, _ in spans]
            yield (region, "out"), [end for _, end in spans]

    def _find_changes_of(self, key: str) -> Iterator[int]:
        """Yield the instants at which the entities of one region may change."""
        for entering in (True, False):
            series = self.passages[key, entering]
            yield from series.turns
            for time in series.upcoming:
                yield from (time, time + 1)
        for region in (DIRECT_SUN, replace(self.regions[key], in_sight=False)):
            yield from self.edges[region, "in"]
            yield from self.edges[region, "out"]

    def _within_date(self, changes: Iterable[int]) -> list[int]:
        """Return changes in order, with the date's end as the last."""
        return [*sorted(time for time in changes if time < self.end), self.end]

    def holds(self, now: int) -> bool:
        """Return whether an instant is on this date."""
        return self.start <= now < self.end

    def next_change(self, now: int, region: str | None = None) -> int:
        """Return when something next may change, at the latest the date's end.

        With a region's key, only the entities of that region count.
        """
        changes = self._changes if region is None else self._region_changes[region]
        return changes[bisect_right(changes, now, hi=len(changes) - 1)]

    def next_event(self, now: int) -> tuple[int, str]:
        """Return the next of the eight rises and sets. Every place has one."""
        return min(
            (time, event.key)
            for event in RISES_AND_SETS
            if (time := self.events[event.key].next(now)) is not None
        )
