"""One solar day: from the Sun's lowest point, over its peak, to the next lowest."""

from dataclasses import dataclass, replace
from datetime import date, timedelta

from .events import DAY, EVENTS, HORIZON, HOUR, Absent, Event, Method, Outcome, Span
from .observer import Observer
from .original import single_pass
from .regions import DIRECT_SUN, Region, intersect, join, region_tests, search
from .skyline import Skyline
from .track import Track

_EPOCH = date(1970, 1, 1)
_ANGLES = {event.angle for event in EVENTS.values() if event.angle is not None}


@dataclass(frozen=True, slots=True)
class Site:
    """Everything that decides a place's instants."""

    observer: Observer
    method: Method = Method.REFINED
    skyline: Skyline | None = None


class SolarDay:
    """The events of one solar day, each worked out when first asked for.

    Whether an angle is crossed follows from three elevations: at the start, the
    peak and the end. The end is the next day's start, so rises and sets alternate.
    """

    def __init__(self, site: Site, index: int, track: Track, following: Track) -> None:
        """Make the day from its own track and the next day's."""
        self.index = index
        self.track = track
        self._site = site
        self._horizon = site.observer.horizon
        start, end = track.low, following.low
        self._start, self._end = start, end
        # Close to a pole the Sun may climb or sink all day, and peak at one end of it.
        peak = start if start.elevation > end.elevation else end
        turn = track.turning_point(highest=True)
        if (
            turn
            and start.instant < turn.instant < end.instant
            and turn.elevation > peak.elevation
        ):
            peak = turn
        self._peak = peak
        self.start = round(start.instant)
        self.peak = round(peak.instant)
        self.end = round(end.instant)
        self._spans: dict[Region, list[Span]] = {}
        self._passages: dict[tuple[Region, bool], Outcome] = {}
        self._crossings: dict[float, tuple[Outcome, Outcome]] = {}
        if site.method is Method.ORIGINAL:
            # Asking for the book's times fills in the refined ones, which stay wherever
            # the book has none.
            rises, sets = self._book_times(rising=True), self._book_times(rising=False)
            self._crossings = {
                angle: (rises.get(angle, rise), sets.get(angle, set_))
                for angle, (rise, set_) in self._crossings.items()
            }

    def outcome(self, event: Event) -> Outcome:
        """Return when an event happens on this day, or why it does not."""
        if event.angle is not None:
            rise, set_ = self.crossings(event.angle)
            return rise if event.rising else set_
        if event.needs_skyline:
            return self.passage(DIRECT_SUN, event.rising)
        # Solar noon and midnight are at hour angles 0 and 12.
        return round(self.track.transit(event.usual_hour - 12))

    def closest_approach(self, event: Event, absent: Absent) -> int:
        """Return when the Sun comes nearest to an event that it does not reach."""
        if absent is Absent.ALWAYS_BELOW:
            return self.peak
        return self.start if event.rising else self.end

    def _lowered(self, angle: float) -> float:
        """Return an angle for this observer, whose height lowers only the horizon."""
        return self._horizon if angle == HORIZON else angle

    def crossings(self, angle: float) -> tuple[Outcome, Outcome]:
        """Return when the Sun rises through an elevation, and when it sets."""
        if not (pair := self._crossings.get(angle)):
            pair = self._crossings[angle] = self.track.crossings(
                self._lowered(angle), self._start, self._peak, self._end
            )
        return pair

    def _book_times(self, *, rising: bool) -> dict[float, int]:
        """Return by angle the book's times for the morning or the evening.

        Where the Sun grazes an angle, the book's single pass can be so far off that its
        event would come out of order. Such a time is left out.
        """
        observer = self._site.observer
        day = _EPOCH + timedelta(self.index)
        refined: dict[float, int] = {}
        book: dict[float, int] = {}
        for angle in sorted(_ANGLES, key=self._lowered, reverse=not rising):
            rise, set_ = self.crossings(angle)
            instant = rise if rising else set_
            if isinstance(instant, int):
                refined[angle] = instant
                zenith = 90 - self._lowered(angle)
                if sheet := single_pass(
                    day, observer.latitude, observer.longitude, zenith, rising=rising
                ):
                    book[angle] = round(self.index * DAY + sheet.universal_time * HOUR)

        first, last = (self.start, self.peak) if rising else (self.peak, self.end)
        while True:
            times = [first, *(refined | book).values(), last]
            misplaced = [
                angle
                for i, angle in enumerate(refined)
                if angle in book and not times[i] < times[i + 1] < times[i + 2]
            ]
            if not misplaced:
                return book
            del book[misplaced[0]]

    def distance_from(self, angle: float) -> float:
        """Return the degrees by which the Sun misses an elevation all day, or 0."""
        angle = self._lowered(angle)
        lowest = min(self._start.elevation, self._end.elevation)
        return max(lowest - angle, angle - self._peak.elevation, 0.0)

    def span_above(self, angle: float) -> Span:
        """Return the part of the day with the Sun above an elevation."""
        rise, set_ = self.crossings(angle)
        if rise is Absent.ALWAYS_BELOW:
            return self.peak, self.peak
        return (
            rise if isinstance(rise, int) else self.start,
            set_ if isinstance(set_, int) else self.end,
        )

    def time_above(self, angle: float) -> int:
        """Return the seconds above an elevation, counting a whole day as 24 hours."""
        start, end = self.span_above(angle)
        if end - start == self.end - self.start:
            return DAY
        return min(end - start, DAY)

    def spans(self, region: Region) -> list[Span]:
        """Return when the Sun is in a region.

        A jagged skyline makes thousands of spans, and finding them all is slow.
        `is_in` and `passage` give the same answers without doing so.
        """
        skyline = self._site.skyline
        if skyline and region.in_sight and region != DIRECT_SUN:
            unshaded = self.spans(replace(region, in_sight=False))
            if not unshaded:
                return []
            return intersect(unshaded, self.spans(DIRECT_SUN))
        if (spans := self._spans.get(region)) is None:
            tests = region_tests(region, skyline, self.track)
            spans = join(search(self.track, self._at_height(region), tests))
            self._spans[region] = spans
        return spans

    def is_in(self, region: Region, instant: int) -> bool:
        """Return whether the Sun is in a region during a second of this day."""
        second = intersect(self._at_height(region), [(instant, instant + 1)])
        tests = region_tests(region, self._site.skyline, self.track)
        return any(search(self.track, second, tests))

    def passage(self, region: Region, entering: bool) -> Outcome:
        """Return the Sun's first entry into a region, or its last exit."""
        if (outcome := self._passages.get((region, entering))) is None:
            outcome = self._find_passage(region, entering)
            self._passages[region, entering] = outcome
        return outcome

    def _find_passage(self, region: Region, entering: bool) -> Outcome:
        """Search from one end of the day, and no further than the answer."""
        tests = region_tests(region, self._site.skyline, self.track)
        pieces = search(self.track, self._at_height(region), tests, forward=entering)
        absent = Absent.ALWAYS_BELOW
        # The Sun may be inside where the search begins. That is no passage, so the
        # answer is the first piece that does not carry on from there.
        inside_to = self.start - 1 if entering else self.end
        for piece in pieces:
            near, far = piece if entering else piece[::-1]
            if near != inside_to:
                return near
            absent, inside_to = Absent.ALWAYS_ABOVE, far
        return absent

    def _at_height(self, region: Region) -> list[Span]:
        """Return when the Sun is within a region's limits of elevation.

        This begins a second before the day, which tells an entry in the day's
        first second from a Sun that was inside already.
        """
        first, last = self.start - 1, self.end

        def above(angle: float) -> Span:
            start, end = self.span_above(angle)
            rise, _ = self.crossings(angle)
            return (first, end) if rise is Absent.ALWAYS_ABOVE else (start, end)

        spans = [(first, last)]
        if region.in_sight and not self._site.skyline:
            spans = intersect(spans, [above(HORIZON)])
        if region.elevation_above is not None:
            spans = intersect(spans, [above(region.elevation_above)])
        if region.elevation_below is not None:
            start, end = above(region.elevation_below)
            if start < end:
                spans = intersect(spans, [(first, start), (end, last)])
        return spans
