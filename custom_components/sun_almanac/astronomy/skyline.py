"""The height of the terrain round an observer."""

from bisect import bisect
from collections.abc import Iterable, Sequence

from .observer import SUN_RADIUS, refraction

# The lowest and highest of each block of this many points are kept, so that `extremes`
# need not look at every point of a wide arc.
_BLOCK = 32


def clearing_elevation(height: float) -> float:
    """Return the Sun's elevation when its upper limb shows over such terrain."""
    return height - refraction(height) - SUN_RADIUS


class Skyline:
    """Heights by azimuth, joined by straight lines round the circle."""

    def __init__(self, points: Iterable[Sequence[float]]) -> None:
        """Take at least one (azimuth, height), with distinct azimuths below 360."""
        self.points = sorted((azimuth, height) for azimuth, height in points)
        # One more point at either end carries the line past north.
        first, last = self.points[0], self.points[-1]
        closed = [(last[0] - 360, last[1]), *self.points, (first[0] + 360, first[1])]
        self._azimuths = [azimuth for azimuth, _ in closed]
        self._heights = [height for _, height in closed]
        starts = range(0, len(closed), _BLOCK)
        self._lows = [min(self._heights[i : i + _BLOCK]) for i in starts]
        self._highs = [max(self._heights[i : i + _BLOCK]) for i in starts]

    def __eq__(self, other: object) -> bool:
        """Return whether another skyline has the same points."""
        return isinstance(other, Skyline) and self.points == other.points

    def __hash__(self) -> int:
        """Return a hash that is quick however many points there are."""
        return hash((len(self.points), self.points[0]))

    def height(self, azimuth: float) -> float:
        """Return the terrain's height in a direction from 0 to 360."""
        azimuths, heights = self._azimuths, self._heights
        i = bisect(azimuths, azimuth, 1, len(azimuths) - 1)
        share = (azimuth - azimuths[i - 1]) / (azimuths[i] - azimuths[i - 1])
        return heights[i - 1] + share * (heights[i] - heights[i - 1])

    def extremes(self, azimuth: float, spread: float) -> tuple[float, float]:
        """Return the least and greatest height within `spread` of a direction."""
        if spread >= 180:
            return min(self._lows), max(self._highs)
        left, right = (azimuth - spread) % 360, (azimuth + spread) % 360
        i, j = bisect(self._azimuths, left), bisect(self._azimuths, right)
        if left <= right:
            heights = self._sample(i, j)
        else:
            heights = self._sample(i, len(self._heights) - 1) + self._sample(1, j)
        heights += (self.height(left), self.height(right))
        return min(heights), max(heights)

    def _sample(self, start: int, stop: int) -> list[float]:
        """Return a few heights with the same extremes as a slice of them."""
        # The whole blocks within the slice are stood in for by their extremes.
        first, last = start // _BLOCK + 1, stop // _BLOCK
        if first >= last:
            return self._heights[start:stop]
        return [
            *self._heights[start : first * _BLOCK],
            min(self._lows[first:last]),
            max(self._highs[first:last]),
            *self._heights[last * _BLOCK : stop],
        ]
