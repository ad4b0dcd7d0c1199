"""Where the Sun is seen from, and what the air does to the view."""

from dataclasses import dataclass
from math import ceil, radians, sqrt, tan

from .events import DAY, HORIZON

SUN_RADIUS = 16 / 60
_SECONDS_PER_DEGREE = DAY // 360


@dataclass(frozen=True, slots=True)
class Observer:
    """A point on Earth, `height` metres above the land or sea around it."""

    latitude: float
    longitude: float
    height: float = 0.0

    @property
    def horizon(self) -> float:
        """Return the elevation of the Sun's centre at sunrise and sunset.

        The sea horizon dips by 1.75′ √height, and light that grazes it is bent by
        another 0.33′ √height on its way up to the observer.
        """
        return HORIZON - 2.08 / 60 * sqrt(self.height)

    def mean_noon(self, index: int) -> float:
        """Return the mean noon of a solar day. Day 0 is 1 January 1970."""
        return (index + 0.5 - self.longitude / 360) * DAY

    def day_index(self, instant: float) -> int:
        """Return the solar day whose mean noon is nearest, the earlier on a tie."""
        mean_solar_time = instant + self.longitude * _SECONDS_PER_DEGREE
        return ceil(mean_solar_time / DAY) - 1


def refraction(apparent: float) -> float:
    """Return how far the air lifts something that is seen at this elevation.

    This is Bennett's formula, scaled to the Almanac's 34′ at the horizon. It breaks
    down below −1°, where it is held.
    """
    height = max(apparent, -1.0)
    return max(0.0, 0.98615 / 60 / tan(radians(height + 7.31 / (height + 4.4))))


def apparent_elevation(geometric: float) -> float:
    """Return where the Sun's centre is seen.

    Once the Sun is out of sight the lift tapers off, so the value has no jump and
    equals the geometric one at night.
    """
    # Refraction is given for the apparent elevation, so that is found by repetition.
    apparent = geometric
    for _ in range(8):
        apparent = geometric + refraction(apparent)
    taper = min(1.0, max(0.0, (geometric + 4) / 2))
    return geometric + (apparent - geometric) * taper
