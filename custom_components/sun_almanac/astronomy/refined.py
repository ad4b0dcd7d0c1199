"""The elements of the `refined` method, which know the year."""

from bisect import bisect
from functools import lru_cache
from math import cos, degrees, radians, sin

from . import steps
from .events import DAY, HOUR

J2000 = 946_728_000  # 2000-01-01 12:00, as Unix time
CENTURY = 36_525
_ARCSECOND = 1 / 3600

# Seconds by which the orbit's time runs ahead of the Earth's rotation, by year.
# The values after 2020 are a forecast; an error of 25 s moves the Sun by 1″.
_DELTA_T = (
    (1900, -2),
    (1920, 22),
    (1940, 24),
    (1960, 33),
    (1980, 51),
    (2000, 64),
    (2020, 69),
    (2050, 71),
    (2100, 96),
)

# What the planets and the Moon add to the Sun's longitude, fitted to JPL DE421 by
# scripts/fit_series.py. Arcseconds: a constant, a drift per century, and terms of
# (amplitude, phase in radians, radians per century).
BIAS, DRIFT = -7.14, -1.36
TERMS = (
    (7.22, 4.316, 575.3385),  # 1 Jupiter − 1 Earth
    (6.47, 5.197, 7771.3771),  # Moon: elongation
    (5.52, 5.988, 786.0419),  # 2 Venus − 2 Earth
    (4.83, 1.423, 393.0210),  # 1 Venus − 1 Earth
    (2.74, 2.310, 1150.6770),  # 2 Jupiter − 2 Earth
    (2.61, 3.606, 52.9691),  # 1 Jupiter
    (2.46, 2.676, 157.7344),  # 2 Venus − 3 Earth
    (2.03, 0.539, 588.4927),  # 2 Mars − 2 Earth
    (1.88, 3.680, 2.6298),  # 8 Venus − 13 Earth
    (1.79, 5.088, 39.8149),  # 2 Mars − 1 Earth
    (1.62, 2.748, 522.3694),  # 2 Jupiter − 1 Earth
    (1.55, 4.109, 550.7553),  # 3 Venus − 4 Earth
    (0.88, 5.708, 77.5523),  # 3 Venus − 5 Earth
    (0.67, 1.148, 1179.0629),  # 3 Venus − 3 Earth
    (0.61, 4.807, 628.3076),  # Earth
    (0.55, 1.901, 1097.7079),  # 3 Jupiter − 2 Earth
    (0.51, 1.923, 548.6778),  # 4 Mars − 3 Earth
    (0.43, 0.103, 254.4314),  # 3 Mars − 2 Earth
    (0.42, 3.432, 557.3143),  # Moon: elongation − anomaly
    (0.42, 4.036, 606.9777),  # 1 Saturn − 1 Earth
    (0.37, 3.766, 80.1821),  # 5 Venus − 8 Earth
    (0.28, 2.349, 21.3299),  # 1 Saturn
    (0.27, 4.959, 294.2463),  # 1 Mars − 1 Earth
    (0.23, 4.481, 16799.4180),  # Moon: fortnightly nutation
    (0.21, 2.551, 1572.0839),  # 4 Venus − 4 Earth
    (0.20, 1.496, 214.6165),  # 5 Mars − 3 Earth
)


def _delta_t(year: float) -> float:
    """Interpolate the table of ΔT, and continue its first and last slopes."""
    row = bisect(_DELTA_T, (year,), 1, len(_DELTA_T) - 1)
    (year0, value0), (year1, value1) = _DELTA_T[row - 1], _DELTA_T[row]
    return value0 + (value1 - value0) * (year - year0) / (year1 - year0)


def elements_at(t: float) -> steps.Elements:
    """Return the elements `t` days after J2000: mean values, then the wobbles."""
    c = t / CENTURY
    motion = 35_999.05029 / CENTURY
    anomaly = 357.52911 - 0.0001537 * c * c + motion * _delta_t(2000 + 100 * c) / DAY
    perigee = 282.93735 + c * (1.71954 + 0.0004569 * c)
    e = 0.016708634 - 0.000042037 * c

    # The Earth's axis nods with the Moon's node, and twice a year.
    node = radians(125.04452 - 1_934.136261 * c)
    twice_sun = radians(200.933 + 72_001.5396 * c)
    nutation = -17.2 * sin(node) - 1.32 * sin(twice_sun) + 0.21 * sin(2 * node)
    tilt = 84_381.406 - 46.837 * c + 9.2 * cos(node) + 0.57 * cos(twice_sun)
    obliquity = radians(tilt * _ARCSECOND)

    shift = nutation - 20.49 + BIAS + DRIFT * c  # 20.49″ is the aberration of light
    for amplitude, phase, rate in TERMS:
        shift += amplitude * sin(phase + rate * c)

    equinox = nutation * _ARCSECOND * cos(obliquity) / 15
    return steps.Elements(
        daily_motion=motion,
        anomaly_at_zero=anomaly,
        centre=(degrees(2 * e - e**3 / 4), degrees(1.25 * e * e), 0.000289),
        perigee=perigee + shift * _ARCSECOND,
        sin_obliquity=sin(obliquity),
        cos_obliquity=cos(obliquity),
        sidereal_gain=0.06570982441908,
        sidereal_at_zero=6.697374558 + 0.000026 * c * c + equinox,
        # The Moon swings the Earth a little out of the plane of its orbit.
        ecliptic_latitude=0.58 * _ARCSECOND * sin(radians(93.272 + 483_202.0175 * c)),
    )


@lru_cache(maxsize=16)  # Each day's value serves three days' interpolation.
def sun_at(instant: float) -> tuple[float, float]:
    """Return sinDec, and the seconds by which the Sun lags the mean Sun."""
    t = (instant - J2000) / DAY
    elements = elements_at(t)
    longitude = steps.true_longitude(elements, steps.mean_anomaly(elements, t))
    ra = steps.right_ascension(elements, longitude)
    noon = steps.local_mean_time(elements, t, 0, ra)
    return steps.sin_declination(elements, longitude), (noon - 12) * HOUR
