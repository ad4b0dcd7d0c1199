"""Parts of the sky, and the seconds that the Sun spends in them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from math import asin, atan2, ceil, cos, degrees, hypot, radians, sin

from .events import DAY, Span
from .skyline import Skyline, clearing_elevation
from .track import Position, Track

# Upper bounds, in degrees a second, on the daily circle and the seasonal drift.
_TURN_RATE = 360.5 / DAY
_DRIFT_RATE = 0.41 / DAY

# Tests one limit of a region for a piece of time. It is given the Sun's position in the
# middle of the piece, the seconds to either end, and the degrees by which the azimuth
# can change in those. It returns True if the Sun is within the limit throughout, False
# if it is outside throughout, and None if it may cross.
type LimitTest = Callable[[Position, float, float], bool | None]


@dataclass(frozen=True, slots=True, kw_only=True)
class Region:
    """A part of the sky. A limit that is None does not apply."""

    azimuth_from: float | None = None
    azimuth_to: float | None = None
    elevation_above: float | None = None
    elevation_below: float | None = None
    # How high a level edge overhead is seen in the middle of the arc. It looks lower
    # to either side, and the Sun must be below it.
    eaves: float | None = None
    # The slope of a roof and the way that it faces. The Sun must be above its plane.
    pitch: float | None = None
    facing: float = 0.0
    # Whether the Sun must also be above the skyline or, without one, the horizon.
    in_sight: bool = False

    @property
    def arc(self) -> tuple[float, float]:
        """Return where the azimuth range begins, and its width clockwise."""
        first = self.azimuth_from or 0.0
        last = 360.0 if self.azimuth_to is None else self.azimuth_to
        width = last - first if last >= first else last - first + 360
        return first, width

    def outline(
        self, step: float = 3, seam: float = 0
    ) -> Iterator[tuple[float, float, float]]:
        """Yield the azimuth, floor and ceiling at even steps across the arc.

        A whole circle begins at `seam`. The azimuths do not start again at north.
        """
        first, width = self.arc
        count = max(1, ceil(width / step))
        for n in range(count + 1):
            azimuth = (first if width < 360 else seam) + width * n / count
            floor = -90 if self.elevation_above is None else self.elevation_above
            ceiling = 90 if self.elevation_below is None else self.elevation_below
            if self.eaves is not None:
                ceiling = min(ceiling, _arch(self.eaves, azimuth - first - width / 2))
            if self.pitch is not None:
                floor = max(floor, _arch(-self.pitch, azimuth - self.facing))
            yield azimuth, floor, ceiling


DIRECT_SUN = Region(in_sight=True)


def _arch(tilt: float, turn: float) -> float:
    """Return the elevation of a plane that rises by `tilt`, seen `turn` to one side."""
    rise, run = sin(radians(tilt)), cos(radians(tilt))
    return degrees(atan2(rise * cos(radians(turn)), run))


def region_tests(
    region: Region, skyline: Skyline | None, track: Track
) -> list[LimitTest]:
    """Return a test for each limit but those of elevation alone, cheapest first."""
    first, width = region.arc
    tests: list[LimitTest] = []
    if width < 360:
        tests.append(partial(_in_arc, first, width))
    if region.eaves is not None:
        tests.append(_in_front_of_plane(track, first + width / 2, 180 - region.eaves))
    if region.pitch is not None:
        tests.append(_in_front_of_plane(track, region.facing, region.pitch))
    if region.in_sight and skyline:
        tests.append(partial(_over_skyline, skyline, track.cos_lat))
    return tests


def _in_arc(
    first: float, width: float, sun: Position, _: float, spread: float
) -> bool | None:
    past_first = (sun.azimuth - first) % 360
    to_nearest_edge = min(past_first, abs(past_first - width), 360 - past_first)
    if to_nearest_edge < spread:
        return None
    return past_first < width


def _in_front_of_plane(track: Track, facing: float, pitch: float) -> LimitTest:
    """Return the test of being in front of a plane. Past 90° it faces downwards."""
    up, out = cos(radians(pitch)), sin(radians(pitch))
    north, east = out * cos(radians(facing)), out * sin(radians(facing))
    # The nearer a plane is to the equator's, the more slowly the Sun can cross it. If
    # its top speed were assumed instead, a Sun that skims the plane all day would have
    # to be tested for every second.
    lean = hypot(east, up * track.cos_lat - north * track.sin_lat)
    rate = radians(_TURN_RATE * lean + _DRIFT_RATE)

    def test(sun: Position, seconds: float, _: float) -> bool | None:
        height, turn = radians(sun.elevation), radians(sun.azimuth - facing)
        # The sine of the Sun's angle to the plane.
        ahead = up * sin(height) + out * cos(height) * cos(turn)
        return None if abs(ahead) < rate * seconds else ahead > 0

    return test


def _over_skyline(
    skyline: Skyline, cos_lat: float, sun: Position, seconds: float, spread: float
) -> bool | None:
    if not spread:
        return sun.elevation > clearing_elevation(skyline.height(sun.azimuth))
    climb = (_TURN_RATE * cos_lat + _DRIFT_RATE) * seconds
    lowest, highest = skyline.extremes(sun.azimuth, spread)
    if sun.elevation + climb <= clearing_elevation(lowest):
        return False
    if sun.elevation - climb > clearing_elevation(highest):
        return True
    return None


def search(
    track: Track, within: list[Span], tests: list[LimitTest], *, forward: bool = True
) -> Iterator[Span]:
    """Yield the pieces of time in which the Sun passes every test, as they are found.

    It halves the time until the Sun cannot change sides within any piece. Only the
    Sun's top speed is assumed, so this misses no gap of a second or more, and is as
    right where the azimuth turns back or leaps at the zenith. A second counts as
    inside if its middle is, which rounds each edge to the nearest one.
    """
    # A stack of pieces, each with the tests that are not yet settled for it.
    pieces = [(start, end, tests) for start, end in within]
    if forward:
        pieces.reverse()
    while pieces:
        start, end, open_tests = pieces.pop()
        unsettled = _unsettled_tests(track, start, end, open_tests)
        if unsettled is None:
            continue
        if not unsettled:
            yield start, end
            continue
        middle = (start + end) // 2
        earlier, later = (start, middle, unsettled), (middle, end, unsettled)
        pieces += (later, earlier) if forward else (earlier, later)


def _unsettled_tests(
    track: Track, start: int, end: int, tests: list[LimitTest]
) -> list[LimitTest] | None:
    """Return the tests that the Sun may pass for only part of a piece of time.

    Return None if it fails one throughout.
    """
    sun = track.position((start + end) / 2)
    seconds = (end - start - 1) / 2
    reach = (_TURN_RATE + _DRIFT_RATE) * seconds
    if reach + abs(sun.elevation) > 90:
        # The Sun may pass the zenith or the nadir, where its azimuth can be anything.
        spread = 180.0
    else:
        ratio = sin(radians(reach)) / cos(radians(sun.elevation))
        spread = degrees(asin(min(ratio, 1.0)))
    unsettled = []
    for test in tests:
        inside = test(sun, seconds, spread)
        if inside is None:
            unsettled.append(test)
        elif not inside:
            return None
    return unsettled


def join(pieces: Iterable[Span]) -> list[Span]:
    """Return ordered pieces of time, with those that touch or overlap made one."""
    spans: list[Span] = []
    for start, end in pieces:
        if spans and spans[-1][1] >= start:
            start = spans.pop()[0]
        spans.append((start, end))
    return spans


def intersect(first: list[Span], second: list[Span]) -> list[Span]:
    """Return the time that two ordered lists of spans share."""
    shared = []
    i = j = 0
    while i < len(first) and j < len(second):
        start, end = max(first[i][0], second[j][0]), min(first[i][1], second[j][1])
        if start < end:
            shared.append((start, end))
        if first[i][1] == end:
            i += 1
        else:
            j += 1
    return shared
