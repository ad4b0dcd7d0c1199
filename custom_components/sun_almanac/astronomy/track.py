"""The Sun's path across one observer's sky, around one mean noon."""

from functools import lru_cache
from math import asin, atan2, cos, degrees, hypot, pi, radians, sin, sqrt, tau
from typing import NamedTuple

from .events import DAY, HOUR, MINUTE, Absent, Outcome
from .observer import Observer
from .refined import sun_at
from .steps import hour_angle

# From the surface, a Sun on the horizon is 8.794″ lower than from the centre.
_PARALLAX = radians(8.794 / 3600)
_RADIANS_PER_SECOND = tau / DAY
_TOLERANCE = 0.04  # seconds
_MAX_PASSES = 6


class Position(NamedTuple):
    """The Sun's centre: geometric elevation, and azimuth clockwise from north."""

    elevation: float
    azimuth: float


class Point(NamedTuple):
    """An instant and the Sun's elevation then."""

    instant: float
    elevation: float


@lru_cache
def _cos_zenith(elevation: float) -> float:
    """Return the book's cos(zenith), which is as seen from the Earth's centre."""
    angle = radians(elevation)
    return sin(angle + _PARALLAX * cos(angle))


def _parabola(before: float, now: float, after: float) -> tuple[float, float, float]:
    """Return the coefficients, in seconds, through three values a day apart."""
    return now, (after - before) / (2 * DAY), ((after + before) / 2 - now) / DAY**2


class Track:
    """The Sun near one mean noon, interpolated between three days' values."""

    __slots__ = ("_lag", "_sin_dec", "cos_lat", "low", "noon", "sin_lat")

    def __init__(self, observer: Observer, index: int) -> None:
        """Follow the Sun through the solar day with this index."""
        self.noon = observer.mean_noon(index)
        self.sin_lat = sin(radians(observer.latitude))
        self.cos_lat = cos(radians(observer.latitude))
        dec0, lag0 = sun_at(observer.mean_noon(index - 1))
        dec1, lag1 = sun_at(self.noon)
        dec2, lag2 = sun_at(observer.mean_noon(index + 1))
        # The sine of the declination, and the seconds by which the Sun lags the mean
        # Sun. Each is c0 + c1 x + c2 x², where x is the seconds since mean noon. The
        # methods write that out, since a call would slow the innermost loops.
        self._sin_dec = _parabola(dec0, dec1, dec2)
        self._lag = _parabola(lag0, lag1, lag2)
        # Where the solar day begins.
        self.low = self.turning_point(highest=False) or self._point(self.transit(-12))

    def position(self, instant: float) -> Position:
        """Return where the Sun is."""
        x = instant - self.noon
        s0, s1, s2 = self._sin_dec
        l0, l1, l2 = self._lag
        sin_dec = s0 + x * (s1 + x * s2)
        cos_dec = sqrt(1 - sin_dec * sin_dec)
        angle = (x - l0 - x * (l1 + x * l2)) * _RADIANS_PER_SECOND
        meridian = cos_dec * cos(angle)
        east = -cos_dec * sin(angle)
        north = self.cos_lat * sin_dec - self.sin_lat * meridian
        up = self.sin_lat * sin_dec + self.cos_lat * meridian
        return Position(
            degrees(atan2(up - _PARALLAX, hypot(east, north))),
            degrees(atan2(east, north)) % 360,
        )

    def _point(self, instant: float) -> Point:
        return Point(instant, self.position(instant).elevation)

    def transit(self, hours: float) -> float:
        """Return when the Sun has this hour angle: 0 at noon, ±12 at midnight."""
        l0, l1, l2 = self._lag
        x = hours * HOUR + l0
        return self.noon + x + x * (l1 + x * l2)

    def turning_point(self, *, highest: bool) -> Point | None:
        """Return the Sun's peak, or its lowest point before that.

        The drift in declination moves these off the meridian: by seconds in
        temperate places and by hours near a pole. Within 7 km of one it can outrun
        the daily circle, and the Sun does not turn at all.
        """
        s0, s1, s2 = self._sin_dec
        hours = 0.0 if highest else -12.0
        for _ in range(2):
            x = hours * HOUR
            sin_dec = s0 + x * (s1 + x * s2)
            cos_squared = 1 - sin_dec * sin_dec
            drift = (s1 + 2 * x * s2) / (_RADIANS_PER_SECOND * cos_squared)
            lean = drift * sqrt(cos_squared) * self.sin_lat
            if abs(lean) >= self.cos_lat:
                return None
            angle = asin(lean / self.cos_lat)
            hours = ((angle if highest else -pi - angle) - drift * sin_dec) * 12 / pi
            if abs(hours * HOUR - x) < MINUTE:
                break
        return self._point(self.transit(hours))

    def crossings(
        self, angle: float, start: Point, peak: Point, end: Point
    ) -> tuple[Outcome, Outcome]:
        """Return when the Sun rises through an elevation, and when it sets.

        Whether it does follows from the three points alone. When it does is the
        book's pass, made at noon and then at the time it gave, until that settles.
        If the Sun grazes the angle it never settles, and bisection takes over.
        """
        if peak.elevation < angle:
            return Absent.ALWAYS_BELOW, Absent.ALWAYS_BELOW
        cos_zenith = _cos_zenith(angle)
        hours = hour_angle(cos_zenith, self._sin_dec[0], self.sin_lat, self.cos_lat)
        rise: Outcome = Absent.ALWAYS_ABOVE
        set_: Outcome = Absent.ALWAYS_ABOVE
        if start.elevation < angle:
            time = self._settle(cos_zenith, hours, -HOUR)
            if time is None or not start.instant <= time <= peak.instant:
                time = self._bisect(angle, start.instant, peak.instant)
            rise = round(time)
        if end.elevation < angle:
            time = self._settle(cos_zenith, hours, HOUR)
            if time is None or not peak.instant <= time <= end.instant:
                time = self._bisect(angle, end.instant, peak.instant)
            set_ = round(time)
        return rise, set_

    def _settle(
        self, cos_zenith: float, hours: float | None, side: float
    ) -> float | None:
        """Repeat steps 6 to 8 until the time settles, or return None if it does not.

        `hours` is the first guess at the time from noon. `side` turns hours into
        seconds after noon: it is -HOUR for a rise, and HOUR for a set.
        """
        if hours is None:
            return None
        s0, s1, s2 = self._sin_dec
        l0, l1, l2 = self._lag
        previous = side * hours
        x = previous + l0
        for _ in range(_MAX_PASSES):
            sin_dec = s0 + x * (s1 + x * s2)
            hours = hour_angle(cos_zenith, sin_dec, self.sin_lat, self.cos_lat)
            if hours is None:
                break
            step = side * hours + l0 + x * (l1 + x * l2) - x
            x += step
            # The steps shrink geometrically, so the next is step² / previous.
            if step * step <= _TOLERANCE * abs(previous):
                return self.noon + x
            previous = step
        return None

    def _bisect(self, angle: float, below: float, above: float) -> float:
        """Return the crossing between two instants, with the Sun below and above."""
        while abs(above - below) > _TOLERANCE:
            middle = (below + above) / 2
            if self.position(middle).elevation < angle:
                below = middle
            else:
                above = middle
        return (below + above) / 2
