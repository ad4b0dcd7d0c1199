"""The declinations at which the Sun can get into a region.

In a day the Sun keeps close to one circle of declination. On days whose circle
misses a region there is nothing to search for, and that is most of a year's search.
"""

from collections.abc import Iterator
from itertools import pairwise
from math import asin, atan2, cos, degrees, hypot, radians, sin

from .day import Site
from .events import HORIZON, Method
from .regions import Region
from .skyline import clearing_elevation

# Degrees allowed for parallax, rounding and the curve of a sector's edge.
_SLACK = 0.02
# Degrees by which the Sun can miss an event's elevation at the book's time for it.
_BOOK_SLACK = 1.0


def declination_bands(site: Site, region: Region) -> list[tuple[float, float]]:
    """Return ranges of declination, outside which the Sun is never in a region."""
    latitude = radians(site.observer.latitude)
    up, north = sin(latitude), cos(latitude)
    # The sine of the declination at a point in the sky is
    # up × sin(elevation) + north × cos(azimuth) × cos(elevation).
    sines = []
    for cosines, floor, ceiling in _sectors(site, region):
        least = -_greatest(-up, -north * min(cosines), floor, ceiling)
        greatest = _greatest(up, north * max(cosines), floor, ceiling)
        sines.append((least, greatest))

    # Ranges that overlap are made one.
    bands: list[tuple[float, float]] = []
    for low, high in sorted(sines):
        if bands and low <= bands[-1][1]:
            low, previous_high = bands.pop()
            high = max(high, previous_high)
        bands.append((low, high))
    return [(_angle(low) - _SLACK, _angle(high) + _SLACK) for low, high in bands]


def _angle(sine: float) -> float:
    return degrees(asin(max(-1.0, min(sine, 1.0))))


def _greatest(a: float, b: float, first: float, last: float) -> float:
    """Return the greatest a sin x + b cos x in a range of x."""
    if first <= atan2(a, b) <= last:
        return hypot(a, b)
    return max(a * sin(first) + b * cos(first), a * sin(last) + b * cos(last))


def _sectors(
    site: Site, region: Region
) -> Iterator[tuple[tuple[float, float], float, float]]:
    """Cover a region with boxes two degrees wide.

    Yield the cosines of each one's sides, and its floor and ceiling in radians.
    """
    horizon = site.observer.horizon
    slack = _BOOK_SLACK if site.method is Method.ORIGINAL else _SLACK
    for left, right in pairwise(region.outline(step=2)):
        (first, last), floors, ceilings = zip(left, right, strict=True)
        floor, ceiling = min(floors), max(ceilings)
        if floor == HORIZON:
            floor = horizon
        if region.in_sight and site.skyline:
            lowest, _ = site.skyline.extremes((first + last) / 2, (last - first) / 2)
            floor = max(floor, clearing_elevation(lowest))
        elif region.in_sight:
            floor = max(floor, horizon)
        if floor - slack < ceiling + slack:
            yield (
                (cos(radians(first)), cos(radians(last))),
                radians(max(floor - slack, -90)),
                radians(min(ceiling + slack, 90)),
            )
