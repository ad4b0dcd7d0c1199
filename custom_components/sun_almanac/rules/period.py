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
# A night's pause begins at the first `pause_from` after this time. Were it noon, a
# bedtime of 12:30 that was meant as half past midnight would pause the whole night.
EVENING = time(15)

type Side = Literal["start", "end"]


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

    # The index of its solar day.
    day: int
    start: Edge
    end: Edge
    spans: list[Span]


def _edges(stretches: list[Stretch], after: int, until: int) -> list[Edge]:
    """Return the edges after one instant and by another, in time order."""
    edges = {t: Edge(t) for s in stretches for span in s.spans for t in span}
    # Of edges in one second, an end replaces a pause's, since it names its event.
    # Where two days' periods meet, the start replaces the end.
    edges |= {stretch.end.time: stretch.end for stretch in stretches}
    edges |= {stretch.start.time: stretch.start for stretch in stretches}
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
    """The state of a period, or of a window, at an instant."""

    on: bool
    # The index of the solar day whose period is running, paused or not. None between
    # periods, and for a window.
    day: int | None

    @classmethod
    def among(cls, stretches: Iterable[Stretch], now: int) -> PeriodState:
        """Return the state at an instant, given the days' periods around it."""
        running = [s for s in stretches if s.start.time <= now < s.end.time]
        return cls(
            any(start <= now < end for s in running for start, end in s.spans),
            max((stretch.day for stretch in running), default=None),
        )

    def fires_after(self, before: PeriodState) -> bool:
        """Return whether a trigger fires as the state goes from another to this one.

        It repeats "off" when a paused period ends, and "on" where two polar nights
        meet, so that what was switched by hand does not stay so for long.
        """
        if self.on != before.on:
            return True
        return self.day != before.day and (self.on or self.day is None)


@dataclass(frozen=True, slots=True)
class PeriodEnd:
    """The start or the end of a period."""

    # An event, a clock time, or the instants that an entity gives.
    at: Event | Limit = None
    offset: int = 0
    # Only an end that is an event has limits.
    earliest: Limit = None
    latest: Limit = None

    @property
    def event(self) -> Event | None:
        """Return its event, unless it is a time."""
        return self.at if isinstance(self.at, Event) else None

    @property
    def times(self) -> tuple[time | int, ...]:
        """Return its clock time or its instants, unless it is an event."""
        if isinstance(self.at, time):
            return (self.at,)
        return self.at if isinstance(self.at, tuple) else ()

    @property
    def depends_on_the_clock(self) -> bool:
        """Return whether it is a time, or has limits that may move it to one."""
        return not self.event or bool(self.earliest or self.latest)


class _Ends(NamedTuple):
    """Where one day's period begins and ends, before any pause is taken out."""

    # The date of its start, which `weekday` and the pauses go by.
    begins: date
    # Whether it ends on the date after that.
    overnight: bool
    start: Edge
    end: Edge


@dataclass(frozen=True, slots=True, kw_only=True)
class Period:
    """A period's options, with its helpers' values filled in.

    At least one of its ends is an event.
    """

    start: PeriodEnd
    end: PeriodEnd
    pause_from: Limit = None
    pause_until: Limit = None
    # The days on which it may start. Monday is 0, and an empty set means every day.
    weekdays: frozenset[int] = frozenset()
    # The option `random`, in seconds.
    spread: int = 0
    # Decides each day's random times, so that they are the same whenever asked for.
    seed: str = ""

    @property
    def events(self) -> tuple[Event, ...]:
        """Return those of its ends that are events."""
        return tuple(end.event for end in (self.start, self.end) if end.event)

    def state_at(self, timeline: Timeline, now: int) -> PeriodState:
        """Return its state at an instant."""
        return PeriodState.among(self.stretches(timeline, now, now), now)

    def changes(
        self, timeline: Timeline, after: int, until: int
    ) -> Iterator[tuple[Edge, bool]]:
        """Yield each firing after one instant and by another, with its new state."""
        stretches = list(self.stretches(timeline, after, until))
        for edge in _edges(stretches, after, until):
            state = PeriodState.among(stretches, edge.time)
            if state.fires_after(PeriodState.among(stretches, edge.time - 1)):
                yield edge, state.on

    def next_review(self, timeline: Timeline, now: int) -> int:
        """Return when its state may next change, at the latest in a day."""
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
        """Yield each day's period that may begin, run or end in a range of time."""
        if any(event not in timeline.events for event in self.events):
            # It needs a skyline, and the place has none.
            return
        # An end may lie this far from its solar day, over and above its offset.
        slack = self.spread
        if self.start.depends_on_the_clock or self.end.depends_on_the_clock:
            slack += DAY
        first, last = first - slack, last + slack
        for day in self._days_to_try(timeline, first, last):
            following = timeline.day(day.index + 1)
            earliest_start = day.start + min(self.start.offset, 0)
            latest_end = max(following.end, following.track.transit(_NOON) + 1)
            if earliest_start <= last and first < latest_end + max(self.end.offset, 0):
                yield from self._stretches_of(timeline, day)

    def _days_to_try(self, timeline: Timeline, first: int, last: int) -> list[SolarDay]:
        """Return the solar days whose period may have an end near a range of time.

        There can be sixty days between the two offsets, and a day's skyline events
        are slow to find, so only the days that each offset points to are tried. The
        days of the range itself are tried for absent events, which take no offset.
        """
        indices: set[int] = set()
        for offset in (self.start.offset, self.end.offset, 0):
            lowest = timeline.day_at(first - offset).index - 2
            indices.update(range(lowest, timeline.day_at(last - offset).index + 1))
        for instant in (*self.start.times, *self.end.times):
            if isinstance(instant, int):
                days = timeline.days_between(instant - DAY, instant + DAY)
                indices.update(day.index for day in days)
        return [timeline.day(index) for index in sorted(indices)]

    def beginning_on(self, timeline: Timeline, on: date) -> list[Stretch]:
        """Return the period that begins on a date, if one does."""
        if isinstance(self.start.at, time) and self._is_overnight(self.start.at):
            # "22:00 until sunrise" belongs to the solar day of its sunrise.
            on += timedelta(1)
        return list(self._stretches_of(timeline, timeline.day_on(on)))

    def _is_overnight(self, clock: time) -> bool:
        """Return whether midnight lies between the end at this time and the event."""
        if self.end.event:
            # From an afternoon or evening time until a morning event.
            return self.end.event.usual_hour < _NOON <= clock.hour
        # From an evening event until a morning time.
        return clock.hour < _NOON < self.events[0].usual_hour

    def _stretches_of(self, timeline: Timeline, day: SolarDay) -> Iterator[Stretch]:
        """Yield the period of a solar day, which is the day of its first event."""
        for ends in self._ends(timeline, day):
            if self.weekdays and ends.begins.weekday() not in self.weekdays:
                continue
            spans = [(ends.start.time, ends.end.time)]
            for pause in self._pauses(timeline, ends):
                spans = _without(spans, pause)
            spans = [(first, last) for first, last in spans if first < last]
            yield Stretch(day.index, ends.start, ends.end, spans)

    def _ends(self, timeline: Timeline, day: SolarDay) -> Iterator[_Ends]:
        """Yield a solar day's ends. An entity's instants may give none, or two."""
        on = date_of(timeline, day)
        if self.start.event and self.end.event:
            overnight = comes_before(day, self.end.event, self.start.event) or (
                self.start.event == self.end.event
                and self.end.offset <= self.start.offset
            )
            last_day = timeline.day(day.index + 1) if overnight else day
            start = self._event_edge(timeline, day, self.start, "start")
            end = self._event_edge(timeline, last_day, self.end, "end")
            yield _Ends(on, overnight, start, end)
        elif self.start.event:
            for overnight, end in self._time_edges(timeline, on, self.end, "end"):
                start = self._event_edge(timeline, day, self.start, "start")
                yield _Ends(on, overnight, start, end)
        else:
            for overnight, start in self._time_edges(timeline, on, self.start, "start"):
                end = self._event_edge(timeline, day, self.end, "end")
                begins = on - timedelta(1) if overnight else on
                yield _Ends(begins, overnight, start, end)

    def _event_edge(
        self, timeline: Timeline, day: SolarDay, end: PeriodEnd, side: Side
    ) -> Edge:
        """Return an end that is an event, limited and spread as a trigger is."""
        assert end.event
        # An absent event is not moved, or two polar nights would not meet.
        is_absent = isinstance(day.outcome(end.event), Absent)
        rule = EventRule(
            events=(end.event,),
            offset=0 if is_absent else end.offset,
            earliest=end.earliest,
            latest=end.latest,
            spread=0 if is_absent else self.spread,
            seed=f"{self.seed} {side}",
        )
        firing = EventSchedule(rule, timeline).firing_on(day, end.event)
        return Edge(firing.scheduled, end.event.key, firing.event_time, firing.limit)

    def _time_edges(
        self, timeline: Timeline, on: date, end: PeriodEnd, side: Side
    ) -> Iterator[tuple[bool, Edge]]:
        """Yield an end that is a time, for the other end's event on a date.

        Each comes with whether it makes the period last over midnight.
        """
        other_date = on + timedelta(1 if side == "end" else -1)
        for at in end.times:
            clock = at if isinstance(at, time) else timeline.local(at).time()
            overnight = self._is_overnight(clock)
            its_date = other_date if overnight else on
            if isinstance(at, time):
                instant = timeline.clock_instant(its_date, at)
            elif timeline.local(at).date() == its_date:
                instant = at
            else:
                # An instant ends only the period of its own day.
                continue
            shift = chance(-self.spread, self.spread, f"{self.seed} {side} {on}")
            yield overnight, Edge(instant + end.offset + shift)

    def _pauses(self, timeline: Timeline, ends: _Ends) -> Iterator[Span]:
        """Yield the pauses that may fall in a day's period."""
        if self.pause_from is None:
            return
        if self.start.event:
            start_hour = self.start.event.usual_hour
        else:
            start_hour = timeline.local(ends.start.time - self.start.offset).hour
        if ends.overnight or start_hour >= EVENING.hour:
            dates, counted_from = [ends.begins], EVENING
        else:
            # In a period by day, the pause of the night before may still last.
            dates = [ends.begins - timedelta(1), ends.begins]
            counted_from = min(SMALL_HOURS, time(start_hour))
        for on in dates:
            floor = timeline.clock_instant(on, counted_from)
            if (first := first_from(timeline, self.pause_from, floor)) is None:
                continue
            last = first_from(timeline, self.pause_until, first)
            # Chance only ever shortens a pause.
            first += chance(0, self.spread, f"{self.seed} pause {on}")
            if last is not None:
                last -= chance(0, self.spread, f"{self.seed} resume {on}")
            elif on == ends.begins:
                last = ends.end.time
            if last is not None and first < last:
                yield first, last


def _without(spans: list[Span], pause: Span) -> list[Span]:
    """Return the parts of spans before and after a pause. Some may be empty."""
    parts = []
    for first, last in spans:
        parts.append((first, min(last, pause[0])))
        parts.append((max(first, pause[1]), last))
    return parts
