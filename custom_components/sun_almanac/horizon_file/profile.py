"""Check the rows of a file and make one point of each direction."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from .errors import ProfileError

MAX_POINTS = 36_000
DECIMALS = 6
# Two heights for one direction make little difference if they are this close,
# or if the directions on both sides are.
CLOSE_HEIGHTS = 0.5
CLOSE_AZIMUTHS = 2.0

type Origin = Literal["north", "south"]


class Row(NamedTuple):
    """A point as the file gives it."""

    line: int
    text: str
    azimuth: float
    height: float


@dataclass(frozen=True, slots=True)
class Profile:
    """Heights by azimuth. The origin is None if the file does not show it."""

    origin: Origin | None
    _points: tuple[tuple[float, float], ...]

    def points(self, origin: Origin) -> list[tuple[float, float]]:
        """Return the points clockwise from north, given where the file's 0 is."""
        turn = 180 if origin == "south" else 0
        return sorted(
            (_wrap(azimuth + turn), height) for azimuth, height in self._points
        )


def build_profile(rows: Iterable[Row], origin: Origin | None) -> Profile:
    """Return the profile of rows in any order."""
    directions: dict[float, list[Row]] = {}
    for row in rows:
        if not (-180 <= row.azimuth <= 360 and -90 <= row.height <= 90):
            raise ProfileError.at("skyline_out_of_range", row.line, row.text)
        directions.setdefault(_wrap(row.azimuth), []).append(row)
        if len(directions) > MAX_POINTS:
            raise ProfileError("skyline_too_many_points", limit=MAX_POINTS)
    if not directions:
        raise ProfileError("skyline_no_points")

    azimuths = sorted(directions)
    ring = [azimuths[-1] - 360, *azimuths, azimuths[0] + 360]
    points = (
        (azimuth, _height(directions[azimuth], max(azimuth - before, after - azimuth)))
        for before, azimuth, after in zip(ring, azimuths, ring[2:], strict=False)
    )
    return Profile(origin, tuple(points))


def _height(rows: list[Row], reach: float) -> float:
    """Return the height of a direction that shapes `reach` degrees beside it."""
    low = min(rows, key=lambda row: row.height)
    high = max(rows, key=lambda row: row.height)
    spread = round(high.height - low.height, DECIMALS)
    if spread > CLOSE_HEIGHTS and round(reach, DECIMALS) > CLOSE_AZIMUTHS:
        first, second = sorted((low, high))
        raise ProfileError.at(
            "skyline_conflict", second.line, second.text, other_line=first.line
        )
    # Adding zero turns -0.0 into 0.0.
    return round(high.height, DECIMALS) + 0.0


def _wrap(azimuth: float) -> float:
    # Rounding can reach 360 again.
    return round(azimuth % 360, DECIMALS) % 360
