"""The `original` method: the book's single pass, with the book's own constants."""

from calendar import isleap
from datetime import date
from math import cos, radians, sin
from typing import NamedTuple

from . import steps

BOOK = steps.Elements(
    daily_motion=0.9856,
    anomaly_at_zero=-3.289,
    centre=(1.916, 0.020, 0.0),
    perigee=282.634,
    sin_obliquity=0.39782,
    cos_obliquity=0.91764,
    sidereal_gain=0.06571,
    sidereal_at_zero=6.622,
)


class Worksheet(NamedTuple):
    """The result of each step of one pass."""

    t: float
    mean_anomaly: float
    true_longitude: float
    right_ascension: float
    sin_declination: float
    hour_angle: float
    local_mean_time: float
    universal_time: float


def day_of_year(day: date) -> int:
    """Step 1: return N. The book's own test for a leap year fails in 2100."""
    n1 = 275 * day.month // 9
    n2 = (day.month + 9) // 12
    n3 = 1 if isleap(day.year) else 2
    return n1 - n2 * n3 + day.day - 30


def approximate_time(day: date, longitude: float, *, rising: bool) -> float:
    """Step 2: return t, taking the event to be at 06:00 or 18:00 mean time."""
    return day_of_year(day) + ((6 if rising else 18) - longitude / 15) / 24


def single_pass(
    day: date, latitude: float, longitude: float, zenith: float, *, rising: bool
) -> Worksheet | None:
    """Work through the book once, or return None if it finds no event.

    The universal time counts hours from 00:00 on `day`. Step 9 would wrap it into
    0 to 24, which loses the date.
    """
    t = approximate_time(day, longitude, rising=rising)
    anomaly = steps.mean_anomaly(BOOK, t)
    sun_longitude = steps.true_longitude(BOOK, anomaly)
    ra = steps.right_ascension(BOOK, sun_longitude)
    sin_dec = steps.sin_declination(BOOK, sun_longitude)
    hours = steps.hour_angle(
        cos(radians(zenith)), sin_dec, sin(radians(latitude)), cos(radians(latitude))
    )
    if hours is None:
        return None
    if rising:
        hours = -hours
    mean_time = steps.local_mean_time(BOOK, t, hours, ra)
    universal = mean_time - longitude / 15
    return Worksheet(
        t, anomaly, sun_longitude, ra, sin_dec, hours % 24, mean_time, universal
    )
