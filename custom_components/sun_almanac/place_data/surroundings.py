"""Windows and obstacles, as the regions and the skyline that they amount to."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce
from itertools import batched, pairwise
from math import atan2, cos, degrees, radians
from typing import Any, Final

from ..astronomy import HORIZON, Region, Skyline, clearing_elevation

SUBENTRY_REGION: Final = "region"
SUBENTRY_WINDOW: Final = "window"
SUBENTRY_OBSTACLE: Final = "obstacle"
# How many subentries of each type a place may be given.
MAX_SUBENTRIES: Final = 100

CONF_USE_SKYLINE: Final = "use_skyline"
# The limits of a region or a `position` condition, with the range of each.
REGION_LIMITS: Final = {
    "azimuth_from": (0, 360),
    "azimuth_to": (0, 360),
    "elevation_above": (-90, 90),
    "elevation_below": (-90, 90),
}
# Degrees clockwise from north: the way a window faces, or to an obstacle's middle.
CONF_DIRECTION: Final = "direction"
# A window's angles, in degrees. Each is optional. A pitch of 0 is level.
CONF_PITCH: Final = "pitch"
UPRIGHT: Final = 90
CONF_SIDE_ANGLE: Final = "side_angle"
CONF_EAVES_ANGLE: Final = "eaves_angle"
# An obstacle's measurements, all in the same unit, whichever that is.
CONF_DISTANCE: Final = "distance"
CONF_WIDTH: Final = "width"
CONF_HEIGHT: Final = "height"

# Degrees by which an outline may miss the true edge. The Sun moves 0.004 a second.
_TOLERANCE = 0.0005
# A skyline has one height in each direction, so a wall's side leans by this much.
_LEAN = 1e-5

type Point = tuple[float, float]


def as_region(values: Mapping[str, Any]) -> Region:
    """Return the region that a subentry or a `position` condition describes."""
    return Region(
        **{limit: values[limit] for limit in REGION_LIMITS if limit in values},
        in_sight=values.get(CONF_USE_SKYLINE, False),
    )


def window_region(data: Mapping[str, Any]) -> Region:
    """Return the sky that a window sees."""
    if (pitch := data.get(CONF_PITCH, UPRIGHT)) < UPRIGHT:
        return Region(pitch=pitch, facing=data[CONF_DIRECTION], in_sight=True)
    side = data.get(CONF_SIDE_ANGLE, 90)
    return Region(
        azimuth_from=(data[CONF_DIRECTION] - side) % 360,
        azimuth_to=(data[CONF_DIRECTION] + side) % 360,
        eaves=data.get(CONF_EAVES_ANGLE),
        in_sight=True,
    )


# The types of subentry that are a part of the sky.
REGIONS = {SUBENTRY_REGION: as_region, SUBENTRY_WINDOW: window_region}


def obstacle_outline(data: Mapping[str, Any]) -> list[Point]:
    """Return the (azimuth, height) of an obstacle's top edge, from left to right.

    It is a flat wall that faces the observer. Its ends are further away than its
    middle, and so look lower. The azimuths start again from 0 where it passes north.
    """
    distance = data[CONF_DISTANCE]

    def top(turn: float) -> Point:
        return turn, degrees(atan2(data[CONF_HEIGHT] * cos(radians(turn)), distance))

    def after(left: Point, right: Point) -> Iterator[Point]:
        # The edge bends one way only, so a chord's middle shows how well it fits.
        middle = top((left[0] + right[0]) / 2)
        if middle[1] - (left[1] + right[1]) / 2 > _TOLERANCE:
            yield from after(left, middle)
            yield from after(middle, right)
        else:
            yield right

    half = degrees(atan2(data[CONF_WIDTH] / 2, distance))
    return [
        (_wrap(data[CONF_DIRECTION] + turn), height)
        for turn, height in (top(-half), *after(top(-half), top(half)))
    ]


def combined_skyline(
    terrain: Sequence[Sequence[float]] | None,
    obstacles: Iterable[Mapping[str, Any]],
    horizon: float = HORIZON,
) -> Skyline | None:
    """Return the higher of the terrain and the obstacles, if there is either.

    Without terrain, the Sun comes and goes beside the obstacles at sunrise and
    sunset, when its elevation is the observer's `horizon`.
    """
    walls = [_wall(obstacle_outline(data)) for data in obstacles]
    if not walls:
        return Skyline(terrain) if terrain else None
    # In pairs, so that no point is looked at once for every obstacle.
    while len(walls) > 1:
        walls = [reduce(_higher, pair) for pair in batched(walls, 2, strict=False)]
    return _higher(Skyline(terrain or [(0.0, _level(horizon))]), walls[0])


def _wall(outline: list[Point]) -> Skyline:
    """Return an outline on sides that reach below any terrain."""
    feet = outline[0][0] - _LEAN, outline[-1][0] + _LEAN
    return Skyline([*outline, *((_wrap(foot), -90.0) for foot in feet)])


def _level(horizon: float) -> float:
    """Return the height of the land that the Sun clears at an elevation."""
    height = 0.0
    # Refraction depends on the height, so it is found by correcting a guess.
    for _ in range(12):
        height += horizon - clearing_elevation(height)
    # Adding zero turns −0.0 into 0.0.
    return round(height, 4) + 0.0


def _higher(first: Skyline, second: Skyline) -> Skyline:
    """Return the corners of each skyline that show, and the points where they cross."""
    points: dict[float, float] = {}
    # At every corner: the azimuth, the first's height, and its lead over the second.
    corners = []
    for azimuth, height in first.points:
        lead = height - second.height(azimuth)
        corners.append((azimuth, height, lead))
        if lead >= 0:
            points[azimuth] = height
    for azimuth, height in second.points:
        other = first.height(azimuth)
        corners.append((azimuth, other, other - height))
        if height >= other:
            points[azimuth] = height
    corners.sort()
    # The first corner once more, a full turn on, closes the circle.
    corners.append((corners[0][0] + 360, *corners[0][1:]))
    for (left, start, before), (right, end, after) in pairwise(corners):
        if before * after < 0:
            share = before / (before - after)
            crossing = _wrap(left + share * (right - left))
            points.setdefault(crossing, start + share * (end - start))
    return Skyline(points.items())


def _wrap(azimuth: float) -> float:
    # Just below 0, the first remainder rounds to 360.
    return azimuth % 360 % 360
