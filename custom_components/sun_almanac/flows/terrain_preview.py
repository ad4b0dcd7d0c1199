"""What the confirmation shows of a new skyline."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import acos, cos, radians, sin
from typing import Any

from homeassistant.config_entries import ConfigSubentry
from homeassistant.util import dt as dt_util

from ..astronomy import DIRECT_SUN, Absent
from ..const import CONF_SKYLINE
from ..horizon_file import Convention, Profile, excerpt
from ..places.location import Location, build_timeline
from .direction import direction_name
from .picture import picture
from .words import COMPASS, Words, plain, warnings

# A profile made further away than this gets a warning. Rounding its coordinates to two
# decimals moves them by less.
_FAR = 1  # km
_EARTH_RADIUS = 6371  # km
# Across a gap of more degrees than this, the skyline counts as guessed. A profile by
# the eight points of the compass has none.
_WIDE_GAP = 60
# How many left-out lines are quoted from the start of a file, and from its end.
_QUOTED = 20


def terrain_preview(
    location: Location,
    options: Mapping[str, Any],
    subentries: list[ConfigSubentry],
    profile: Profile,
    convention: Convention,
    words: Words,
) -> dict[str, str]:
    """Return the placeholders for options that are yet to be saved. This blocks."""
    points = options[CONF_SKYLINE]
    azimuth, height = max(points, key=lambda point: point[1])
    distance = _kilometres(location[:2], profile.position or location[:2])
    timeline = build_timeline(location, options, subentries)
    today = dt_util.now(timeline.zone).date()

    def passage(*, entering: bool) -> str:
        outcome = timeline.day_on(today).passage(DIRECT_SUN, entering)
        if isinstance(outcome, Absent):
            return words[f"no_passage.{outcome}"]
        return f"{timeline.local(outcome):%H:%M}"

    return {
        "picture": picture(timeline, today, words),
        "counted": ". ".join(_counting(profile, convention, words)),
        "left_out": _left_out(profile, words),
        "points": str(len(points)),
        "height": f"{round(height, 1):g}",
        "azimuth": f"{round(azimuth, 1):g}",
        "direction": words[f"compass.{COMPASS[round(azimuth / 45) % 8]}"],
        "first_sun": passage(entering=True),
        "last_sun": passage(entering=False),
        "hints": warnings(_hints(distance, points, words)),
    }


def _counting(profile: Profile, convention: Convention, words: Words) -> Iterator[str]:
    yield f"**{direction_name(convention.zero, words)}**"
    yield words["turn.clockwise" if convention.clockwise else "turn.counterclockwise"]
    yield words[f"unit.{convention.unit}"]
    if profile.step:
        yield f"{words['hint.step']} {profile.step:.4g}°"


def _left_out(profile: Profile, words: Words) -> str:
    """Quote each line after its number. Of very many, the first and last will do."""
    if not profile.left_out:
        return ""
    lines = [
        f"{number}: {excerpt(text, 120)}"
        for number, text in sorted(profile.left_out.items())
    ]
    if (unquoted := len(lines) - 2 * _QUOTED) > 0:
        lines = [*lines[:_QUOTED], f"… ({unquoted})", *lines[-_QUOTED:]]
    quotes = "<br>".join(plain(line) for line in lines)
    return f"{words['hint.left_out']}\n\n> {quotes}"


def _hints(distance: float, points: list[list[float]], words: Words) -> Iterator[str]:
    if distance > _FAR:
        yield f"{words['hint.far']} {distance:.0f} km"
    if _degrees_guessed(points) > 180:
        yield words["hint.sparse"]


def _degrees_guessed(points: list[list[float]]) -> float:
    """Return how much of the circle lies in wide gaps between the points."""
    first_azimuth, first_height = points[0]
    closed = [*points, [first_azimuth + 360, first_height]]
    guessed = 0.0
    for (left, left_height), (right, right_height) in pairwise(closed):
        # Whoever puts 0 at both ends of a gap means the view there to be open.
        if right - left > _WIDE_GAP and max(left_height, right_height) > 0:
            guessed += right - left
    return guessed


def _kilometres(one: tuple[float, float], other: tuple[float, float]) -> float:
    """Return the distance between two (latitude, longitude) on a round Earth.

    Home Assistant's own function has no answer for the far side of the Earth.
    """
    first, second = radians(one[0]), radians(other[0])
    east = radians(other[1] - one[1])
    cosine = sin(first) * sin(second) + cos(first) * cos(second) * cos(east)
    return _EARTH_RADIUS * acos(max(-1, min(cosine, 1)))
