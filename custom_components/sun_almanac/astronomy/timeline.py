"""A place's one stream of events, which everything else reads."""

from collections.abc import Callable, Iterator
from datetime import date, datetime, time, tzinfo
from functools import lru_cache, partial
from math import asin, degrees

from .day import Site, SolarDay
from .events import DAY, EVENTS, HORIZON, PHASES, Event, Outcome, Phase, Span
from .reach import declination_bands
from .refined import sun_at
from .regions import DIRECT_SUN, Region, intersect, join
from .track import Position, Track

# The Sun's declination, and so its highest and lowest point, moves less than this
# many degrees in a day.
_MAX_DRIFT = 0.41
# Enough for triggers with offsets of 30 days either way.
_CACHED_DAYS = 80
_SEARCHED_DAYS = 369
_NOON = time(12)


class Timeline:
    """The solar days of a site, and the time zone that gives them their dates.

    What the Sun is doing at an instant is read off the rounded events and never off
    its position, so that a state changes in the very second of its event.
    """

    def __init__(self, site: Site, zone: tzinfo) -> None:
        """Prepare the timeline. Days are worked out when they are asked for."""
        self.site = site
        self.zone = zone
        self.events = tuple(
            event
            for event in EVENTS.values()
            if site.skyline or not event.needs_skyline
        )

        @lru_cache(maxsize=4)
        def track(index: int) -> Track:
            return Track(site.observer, index)

        @lru_cache(maxsize=_CACHED_DAYS)
        def day(index: int) -> SolarDay:
            return SolarDay(site, index, track(index), track(index + 1))

        @lru_cache(maxsize=_SEARCHED_DAYS + 3)
        def declination(index: int) -> float:
            return degrees(asin(sun_at(site.observer.mean_noon(index))[0]))

        self.day = day
        self._declination = declination
        # One region is enough to keep, since its entry and exit are asked for in turn.
        self._bands = lru_cache(maxsize=1)(partial(declination_bands, site))

    def copy(self) -> Timeline:
        """Return the same timeline with a cache of its own.

        Use it to go through many days, which would push today out of this one's cache.
        """
        return Timeline(self.site, self.zone)

    def local(self, instant: float) -> datetime:
        """Return an instant as the local clock shows it."""
        return datetime.fromtimestamp(instant, self.zone)

    def clock_instant(self, day: date, clock: time = time.min) -> int:
        """Return when the local clock first shows or passes a time on a date."""
        wanted = datetime.combine(day, clock, self.zone)
        early = int(wanted.replace(fold=1).timestamp())
        late = int(wanted.timestamp())
        # Only a time that daylight saving skips has its second reading before its
        # first. The instant at which the clock leaps lies between the two.
        while late - early > 1:
            middle = (early + late) // 2
            if self.local(middle) < wanted:
                early = middle
            else:
                late = middle
        return late

    def day_on(self, day: date) -> SolarDay:
        """Return the solar day whose mean noon is nearest 12:00 standard time."""
        noon = datetime.combine(day, _NOON, self.zone)
        saving = noon.dst()
        standard = noon.timestamp() + (saving.total_seconds() if saving else 0)
        return self.day(self.site.observer.day_index(standard))

    def day_at(self, instant: float) -> SolarDay:
        """Return the solar day that holds an instant."""
        day = self.day(self.site.observer.day_index(instant))
        if instant < day.start:
            return self.day(day.index - 1)
        return day if instant < day.end else self.day(day.index + 1)

    def days_between(self, first: float, last: float) -> Iterator[SolarDay]:
        """Return every solar day that may hold an instant in a range."""
        day_index = self.site.observer.day_index
        return map(self.day, range(day_index(first) - 1, day_index(last) + 2))

    def position(self, instant: float) -> Position:
        """Return where the Sun is."""
        return self.day_at(instant).track.position(instant)

    def is_above(self, angle: float, instant: int) -> bool:
        """Return whether the Sun has risen through an elevation and not yet set."""
        start, end = self.day_at(instant).span_above(angle)
        return start <= instant < end

    def is_between(self, low: float, high: float, instant: int) -> bool:
        """Return whether the Sun is in a band of elevations."""
        return self.is_above(low, instant) and not self.is_above(high, instant)

    def is_rising(self, instant: int) -> bool:
        """Return whether the Sun has yet to reach the day's peak."""
        return instant < self.day_at(instant).peak

    def is_in(self, region: Region, instant: int) -> bool:
        """Return whether the Sun is in a region of the sky."""
        return self.day_at(instant).is_in(region, instant)

    def spans(self, region: Region, start: int, end: int) -> list[Span]:
        """Return when the Sun is in a region, unbroken from one day to the next."""
        days = self.days_between(start, end)
        spans = join(span for day in days for span in day.spans(region))
        return intersect(spans, [(start, end)])

    def phase(self, instant: int) -> Phase:
        """Return how light it is."""
        for phase, angle in PHASES.items():
            if self.is_above(angle, instant):
                return phase
        return Phase.NIGHT

    def stays(self, instant: int) -> bool:
        """Return whether the Sun is up, or down, for more than 24 hours on end."""
        crossings = [
            outcome
            for day in self.days_between(instant - DAY, instant + DAY)
            for outcome in day.crossings(HORIZON)
            if isinstance(outcome, int)
        ]
        before = [crossing for crossing in crossings if crossing <= instant]
        after = [crossing for crossing in crossings if crossing > instant]
        return not before or not after or after[0] - before[-1] > DAY

    def next_time(self, event: Event, after: int) -> int | None:
        """Return an event's first time after an instant, if within a year."""
        if event.needs_skyline:
            return self.next_passage(DIRECT_SUN, event.rising, after)

        def distance(index: int) -> float:
            angle = event.angle
            return 0 if angle is None else self.day(index).distance_from(angle)

        return self._first(lambda day: day.outcome(event), after, distance)

    def next_passage(self, region: Region, entering: bool, after: int) -> int | None:
        """Return a region's next first entry or last exit, if within a year."""
        if not (bands := self._bands(region)):
            return None

        def distance(index: int) -> float:
            # A solar day lies between the noons on either side of its own.
            around = [self._declination(index + n) for n in (-1, 0, 1)]
            least, most = min(around), max(around)
            return min(max(low - most, least - high, 0) for low, high in bands)

        return self._first(lambda day: day.passage(region, entering), after, distance)

    def _first(
        self,
        find: Callable[[SolarDay], Outcome],
        after: int,
        distance: Callable[[int], float],
    ) -> int | None:
        """Return the first time after an instant that `find` gives, within a year.

        `distance` gives for a day's index the degrees by which the Sun is sure to miss
        what is looked for, or 0 if that day must be searched.
        """
        index = self.site.observer.day_index(after) - 1
        end = index + _SEARCHED_DAYS
        while index < end:
            if not (degrees_off := distance(index)):
                outcome = find(self.day(index))
                if isinstance(outcome, int) and outcome > after:
                    return outcome
            # Leap over the days on which the Sun cannot yet have come near enough.
            index += max(1, int(degrees_off / _MAX_DRIFT))
        return None
