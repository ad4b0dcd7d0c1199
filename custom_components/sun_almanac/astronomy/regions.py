"""Parts of the sky, and the seconds that the Sun spends in them."""

from collections.abc import Callable
from dataclasses import dataclass
from math import asin, cos, degrees, radians, sin

from .events import DAY, Span
from .skyline import Skyline, clearing_elevation
from .track import Position, Track

# Upper bounds, in degrees a second, on the daily circle and the seasonal drift.
_TURN_RATE = 360.5 / DAY
_DRIFT_RATE = 0.41 / DAY

# Given a position and how far the Sun can be from it in elevation and azimuth,
# says whether it is inside throughout, outside throughout, or (None) perhaps both.
type _Verdict = Callable[[Position, float, float], bool | None]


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
    # Whether the Sun must also be above the skyline or, without one, the horizon.
    in_sight: bool = False

    @property
    def arc(self) -> tuple[float, float]:
        """Return where the azimuth range begins, and its width clockwise."""
        first = self.azimuth_from or 0.0
        last = 360.0 if self.azimuth_to is None else self.azimuth_to
        return first, last - first if last >= first else last - first + 360


DIRECT_SUN = Region(in_sight=True)


def spans_in_arc(track: Track, within: Span, first: float, width: float) -> list[Span]:
    """Return when the Sun's azimuth is in a range."""

    def verdict(sun: Position, _: float, spread: float) -> bool | None:
        past = (sun.azimuth - first) % 360
        if min(past, abs(past - width), 360 - past) < spread:
            return None
        return past < width

    return _search(track, within, verdict)


def spans_under_eaves(
    track: Track, within: Span, facing: float, angle: float
) -> list[Span]:
    """Return when the Sun is below a level edge that is seen across a direction."""
    sin_tilt, cos_tilt = sin(radians(angle)), cos(radians(angle))

    def verdict(sun: Position, climb: float, spread: float) -> bool | None:
        up, turn = radians(sun.elevation), radians(sun.azimuth - facing)
        # The sine of the Sun's angle above the plane through the eye and the edge.
        above = sin(up) * cos_tilt - cos(up) * cos(turn) * sin_tilt
        return None if abs(above) < radians(climb + spread * cos(up)) else above < 0

    return _search(track, within, verdict)


def spans_over_skyline(track: Track, within: Span, skyline: Skyline) -> list[Span]:
    """Return when the Sun's upper limb shows above the skyline."""

    def verdict(sun: Position, climb: float, spread: float) -> bool | None:
        lowest, highest = skyline.extremes(sun.azimuth, spread)
        if sun.elevation - climb > clearing_elevation(highest):
            return True
        if sun.elevation + climb <= clearing_elevation(lowest):
            return False
        return None

    return _search(track, within, verdict)


def _search(track: Track, within: Span, verdict: _Verdict) -> list[Span]:
    """Halve the time until the Sun cannot change sides within any piece.

    Only the Sun's top speed is assumed, so this misses no gap of a second or more,
    and is as right where the azimuth turns back or leaps at the zenith. A second
    counts as inside if its middle is, which rounds each edge to the nearest one.
    """
    climb_rate = _TURN_RATE * track.cos_lat + _DRIFT_RATE
    spans: list[Span] = []
    pieces = [within]
    while pieces:
        start, end = pieces.pop()
        sun = track.position((start + end) / 2)
        seconds = (end - start - 1) / 2
        reach = (_TURN_RATE + _DRIFT_RATE) * seconds
        if reach + abs(sun.elevation) > 90:
            spread = 180.0
        else:
            ratio = sin(radians(reach)) / cos(radians(sun.elevation))
            spread = degrees(asin(min(ratio, 1.0)))
        inside = verdict(sun, climb_rate * seconds, spread)
        if inside is None:
            middle = (start + end) // 2
            pieces += ((middle, end), (start, middle))
        elif inside:
            if spans and spans[-1][1] == start:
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
