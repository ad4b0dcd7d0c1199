"""Steps 3 to 8 of the sunrise algorithm in the Almanac for Computers, 1990.

Both methods take these steps. They differ in the elements that they pass in, and
in how often they repeat them. Angles are in degrees and `t` is in days, as in the
book.
"""

from math import acos, atan2, cos, degrees, pi, radians, sin, sqrt
from typing import NamedTuple

_HOURS_PER_RADIAN = 12 / pi


class Elements(NamedTuple):
    """The constants that describe the Sun's apparent orbit."""

    daily_motion: float
    anomaly_at_zero: float
    # The equation of centre: the coefficients of sin M, sin 2M and sin 3M.
    centre: tuple[float, float, float]
    perigee: float
    sin_obliquity: float
    cos_obliquity: float
    # Hours by which sidereal time leads mean time: a day's gain, and at t = 0.
    sidereal_gain: float
    sidereal_at_zero: float
    ecliptic_latitude: float = 0.0


def mean_anomaly(elements: Elements, t: float) -> float:
    """Step 3: return M, the angle from perigee of a Sun that moves evenly."""
    return elements.daily_motion * t + elements.anomaly_at_zero


def true_longitude(elements: Elements, anomaly: float) -> float:
    """Step 4: return L, the angle along the ecliptic from the March equinox."""
    first, second, third = elements.centre
    m = radians(anomaly)
    centre = first * sin(m) + second * sin(2 * m) + third * sin(3 * m)
    return (anomaly + centre + elements.perigee) % 360


def right_ascension(elements: Elements, longitude: float) -> float:
    """Step 5: return RA in hours. The quadrant of step 5b comes with atan2."""
    angle = radians(longitude)
    return degrees(atan2(elements.cos_obliquity * sin(angle), cos(angle))) % 360 / 15


def sin_declination(elements: Elements, longitude: float) -> float:
    """Step 6: return sinDec, the sine of the Sun's angle north of the equator."""
    return (
        elements.sin_obliquity * sin(radians(longitude))
        + radians(elements.ecliptic_latitude) * elements.cos_obliquity
    )


def hour_angle(
    cos_zenith: float, sin_dec: float, sin_latitude: float, cos_latitude: float
) -> float | None:
    """Step 7: return the hours between the meridian and the zenith angle.

    Return None if a Sun of this declination never reaches it. Comparing before
    dividing keeps this defined at the poles.
    """
    height = cos_zenith - sin_dec * sin_latitude
    reach = sqrt(1 - sin_dec * sin_dec) * cos_latitude
    if -reach < height < reach:
        return acos(height / reach) * _HOURS_PER_RADIAN
    return None


def local_mean_time(elements: Elements, t: float, hours: float, ra: float) -> float:
    """Step 8: return T, the mean time at which the hour angle is `hours`.

    The book leaves T in any day. Here it is in the day of the nearest noon, so it
    passes 24 for a sunset after midnight.
    """
    sidereal = elements.sidereal_gain * t + elements.sidereal_at_zero
    return (ra - sidereal) % 24 + hours
