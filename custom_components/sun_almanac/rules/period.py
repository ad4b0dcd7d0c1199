"""A period: a stretch of each day, from one event or clock time to another.

It has no memory. The condition, the trigger, the sensor and the schedule all work
out their answers from each day's spans.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import Literal, NamedTuple

from ..astronomy import DAY, EVENTS, Absent, Event, Region, SolarDay, Span, Timeline
from .event_schedule import EventRule, EventSchedule, chance, date_of
from .limits import SMALL_HOURS, Limit, first_from

_DAY_ORDER = {key: rank for rank, key in enumerate(EVENTS)}
# The terrain decides on which side of 6° the Sun appears and vanishes.
_DAY_ORDER["skyline_sunrise"] = _DAY_ORDER["morning_golden_hour_end"]
_DAY_ORDER["skyline_sunset"] = _DAY_ORDER["evening_golden_hour_start"]
_NOON = 12
# A night's pause is counted from here. From noon, a bedtime of 12:30 that was meant
# as half past midnight would keep the porch dark for good.
EVENING = time(15)


def comes_before(day: SolarDay, event: Event, other: Event) -> bool:
    """Return whether one event is earlier in a day than another."""
    if event.needs_skyline and other.needs_skyline:
        # Under the midnight sun, the Sun may vanish before it first appears.
        first, second = day.outcome(event), day.outcome(other)
        if isinstance(first, int) and isinstance(second, int):
            return first < second
    return _DAY_ORDER[event.key] < _DAY_ORDER[other.key]


class Edge(NamedTuple):
    """An instant at which a day's period begins, pauses, resumes or ends."""

    time: int
    event: str | None = None
    event_time: int | None = None
    limit: Literal["earliest", "latest"] | None = None


class Stretch(NamedTuple):
    """One day's period, and the spans of it that are not paused."""

    day: int
    start: Edge
    end: Edge
    spans: list[Span]


def _edges(stretches: list[Stretch], after: int, until: int) -> list[Edge]:
    """Return the edges after one instant and by another, in time order."""
    edges = {t: Edge(t) for s in stretches for span in s.spans for t in span}
    edges |= {s.end.time: s.end for s in stretches}
    edges |= {s.start.time: s.start for s in stretches}
    return [edges[instant] for instant in sorted(edges) if after < instant <= until]


def region_changes(
    region: Region, timeline: Timeline, after: int, until: int
) -> Iterator[tuple[Edge, bool]]:
    """Yield when the Sun enters (True) or leaves a part of the sky, like a period."""
    # The spans are cut off at the ends of the range, so those are left outside it.
    for start, end in timeline.spans(region, after, until + 1):
        if start > after:
            yield Edge(start), True
        if end <= until:
            yield Edge(end), False


class PeriodState(NamedTuple):
    """A period at an instant."""

    on: bool
    # Whose period is running, paused or not.
    day: int | None

    @classmethod
    def among(cls, stretches: Iterable[Stretch], now: int) -> PeriodState:
        """Read it off the stretches that may hold the instant."""
        running = [s for s in stretches if s.start.time <= now < s.end.time]
        return cls(
            any(start <= now < end for s in running for start, end in s.spans),
            max((stretch.day for stretch in running), default=None),
        )

    def fires_after(self, before: PeriodState) -> bool:
        """Return whether a trigger fires.

        It repeats "off" when a paused period ends, and "on" where two polar nights
        meet, so that what was switched by hand does not stay so for long.
        """
        repeats = self.day != before.day and (self.on or self.day is None)
        return self.on != before.on or repeats


@dataclass(frozen=True, slots=True, kw_only=True)
class Period:
    """A period's options, with its helpers' values filled in. One end is an event."""

    start: Event | Limit = None
    start_offset: int = 0
    start_earliest: Limit = None
    start_latest: Limit = None
    end: Event | Limit = None
    end_offset: int = 0
    end_earliest: Limit = None
    end_latest: Limit = None
    pause_from: Limit = None
    pause_until: Limit = None
    # Those of the start. Monday is 0. None at all means every day.
    weekdays: frozenset[int] = frozenset()
    spread: int = 0
    # Decides each day's place in the spread.
    seed: str = ""

    @property
    def events(self) -> tuple[Event, ...]:
        """Return those of its ends that are events."""
        return tuple(end for end in (self.start, self.end) if isinstance(end, Event))

    def state_at(self, timeline: Timeline, now: int) -> PeriodState:
        """Return how it stands at an instant."""
        return PeriodState.among(self.stretches(timeline, now, now), now)

    def changes(
        self, timeline: Timeline, after: int, until: int
    ) -> Iterator[tuple[Edge, bool]]:
        """Yield when a trigger fires after one instant and by another, and how."""
        stretches = list(self.stretches(timeline, after, until))
        for edge in _edges(stretches, after, until):
            state = PeriodState.among(stretches, edge.time)
            if state.fires_after(PeriodState.among(stretches, edge.time - 1)):
                yield edge, state.on

    def next_review(self, timeline: Timeline, now: int) -> int:
        """Return when it may next stand otherwise, or else in a day."""
        edges = _edges([*self.stretches(timeline, now, now + DAY)], now, now + DAY)
        return edges[0].time if edges else now + DAY

    def next_switch(self, timeline: Timeline, now: int, days: int) -> int | None:
        """Return when it next turns on or off, if that is within some days."""
        was_on, end = self.state_at(timeline, now).on, now + days * DAY
        for first in range(now, end, 7 * DAY):
            for edge, on in self.changes(timeline, first, min(first + 7 * DAY, end)):
                if on != was_on:
                    return edge.time
        return None

    def stretches(self, timeline: Timeline, first: int, last: int) -> Iterator[Stretch]:
        """Yield the days' periods that may begin or end about a range of time.

        A day's skyline events are slow to find, and there can be sixty days between
        the offsets. The days of the range itself are for absent events, which take
        no offset.
        """
        if any(event not in timeline.events for event in self.events):
            return
        by_the_clock = len(self.events) == 1 or any(
            (self.start_earliest, self.start_latest, self.end_earliest, self.end_latest)
        )
        slack = self.spread + by_the_clock * DAY
        first, last = first - slack, last + slack
        indices = {
            index
            for offset in (self.start_offset, self.end_offset, 0)
            for index in range(
                timeline.day_at(first - offset).index - 2,
                timeline.day_at(last - offset).index + 1,
            )
        }
        for end in (self.start, self.end):
            for instant in end if isinstance(end, tuple) else ():
                days = timeline.days_between(instant - DAY, instant + DAY)
                indices.update(day.index for day in days)
        for day in map(timeline.day, sorted(indices)):
            following = timeline.day(day.index + 1)
            latest = max(following.end, following.track.transit(_NOON) + 1)
            if day.start + min(self.start_offset, 0) <= last and (
                first < latest + max(self.end_offset, 0)
            ):
                yield from self._on(timeline, day)

    def beginning_on(self, timeline: Timeline, on: date) -> list[Stretch]:
        """Return the period that belongs to a date, unless that has none."""
        by_its_end = not isinstance(self.start, Event) and self._is_overnight(
            self.start
        )
        return list(self._on(timeline, timeline.day_on(on + timedelta(by_its_end))))

    def _is_overnight(self, clock: Limit) -> bool:
        """Return whether an end that is a clock time is on the event's other date."""
        if not isinstance(clock, time):
            return False
        if isinstance(self.end, Event):
            return clock.hour >= _NOON > self.end.usual_hour
        return clock.hour < _NOON < self.events[0].usual_hour

    def _on(self, timeline: Timeline, day: SolarDay) -> Iterator[Stretch]:
        """Yield a solar day's period: that of its start, or else of its end."""
        for begins, overnight, start, end in self._ends(timeline, day):
            if not self.weekdays or begins.weekday() in self.weekdays:
                spans = [(start.time, end.time)]
                for off, on in self._pauses(timeline, begins, overnight, start, end):
                    spans = [
                        part
                        for first, last in spans
                        for part in ((first, min(last, off)), (max(first, on), last))
                    ]
                spans = [(first, last) for first, last in spans if first < last]
                yield Stretch(day.index, start, end, spans)

    def _ends(
        self, timeline: Timeline, day: SolarDay
    ) -> Iterator[tuple[date, bool, Edge, Edge]]:
        """Yield the start's date, whether it ends on the next, and the two ends."""
        on = date_of(timeline, day)
        if isinstance(self.start, Event) and isinstance(self.end, Event):
            overnight = comes_before(day, self.end, self.start) or (
                self.start == self.end and self.end_offset <= self.start_offset
            )
            end = self._event(timeline, timeline.day(day.index + overnight), "end")
            yield on, overnight, self._event(timeline, day, "start"), end
        elif isinstance(self.start, Event):
            for _, overnight, end in self._clock(timeline, on, "end", 1):
                yield on, overnight, self._event(timeline, day, "start"), end
        else:
            for begins, overnight, start in self._clock(timeline, on, "start", -1):
                yield begins, overnight, start, self._event(timeline, day, "end")

    def _event(self, timeline: Timeline, day: SolarDay, side: str) -> Edge:
        """Return an end that is an event, limited and spread as a trigger is."""
        event: Event = getattr(self, side)
        # An absent event is not moved, or two polar nights would not meet.
        happens = not isinstance(day.outcome(event), Absent)
        rule = EventRule(
            events=(event,),
            offset=happens * getattr(self, f"{side}_offset"),
            earliest=getattr(self, f"{side}_earliest"),
            latest=getattr(self, f"{side}_latest"),
            spread=happens * self.spread,
            seed=f"{self.seed} {side}",
        )
        firing = EventSchedule(rule, timeline).firing_on(day, event)
        return Edge(firing.scheduled, event.key, firing.event_time, firing.limit)

    def _clock(
        self, timeline: Timeline, on: date, side: str, night: int
    ) -> Iterator[tuple[date, bool, Edge]]:
        """Yield the clock times, or an entity's instants, for an event on a date."""
        value: Limit = getattr(self, side)
        for at in (value,) if isinstance(value, time) else value or ():
            clock = at if isinstance(at, time) else timeline.local(at).time()
            overnight = self._is_overnight(clock)
            dated = on + timedelta(night * overnight)
            if isinstance(at, time):
                at = timeline.clock_instant(dated, at)
            elif timeline.local(at).date() != dated:
                continue
            shift = chance(-self.spread, self.spread, f"{self.seed} {side} {on}")
            yield dated, overnight, Edge(at + getattr(self, f"{side}_offset") + shift)

    def _pauses(
        self, timeline: Timeline, begins: date, overnight: bool, start: Edge, end: Edge
    ) -> Iterator[Span]:
        """Yield the pauses that may fall in a day's period."""
        if self.pause_from is None:
            return
        hour = (
            self.start.usual_hour
            if isinstance(self.start, Event)
            else timeline.local(start.time - self.start_offset).hour
        )
        nightly = overnight or hour >= EVENING.hour
        # By day, last night's pause may still last.
        for on in (begins,) if nightly else (begins - timedelta(1), begins):
            clock = EVENING if nightly else min(SMALL_HOURS, time(hour))
            floor = timeline.clock_instant(on, clock)
            if (first := first_from(timeline, self.pause_from, floor)) is None:
                continue
            last = first_from(timeline, self.pause_until, first)
            first += chance(0, self.spread, f"{self.seed} pause {on}")
            if last is not None:
                last -= chance(0, self.spread, f"{self.seed} resume {on}")
            elif on == begins:
                last = end.time
            if last is not None and first < last:
                yield first, last
