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
from .words import COMPASS, Words, plain

# Coordinates with two decimals are off by less.
_FAR = 1  # km
_EARTH_RADIUS = 6371  # km
# Wider than the gaps in a profile by the eight points of the compass.
_WIDE_GAP = 60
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

    def sun(*, first: bool) -> str:
        outcome = timeline.day_on(today).passage(DIRECT_SUN, first)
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
        "first_sun": sun(first=True),
        "last_sun": sun(first=False),
        "hints": "".join(
            f'<ha-alert alert-type="warning">{hint}</ha-alert>'
            for hint in _hints(distance, points, words)
        ),
    }


def _counting(profile: Profile, convention: Convention, words: Words) -> Iterator[str]:
    yield f"**{direction_name(convention.zero, words)}**"
    yield words["turn.clockwise" if convention.clockwise else "turn.counterclockwise"]
    yield words[f"unit.{convention.unit}"]
    if profile.step:
        yield f"{words['hint.step']} {profile.step:.4g}°"


def _left_out(profile: Profile, words: Words) -> str:
    """Quote each line after its number. Of very many, the first and last will do."""
    lines = [f"{n}: {excerpt(t, 120)}" for n, t in sorted(profile.left_out.items())]
    if len(lines) > 2 * _QUOTED:
        lines[_QUOTED:-_QUOTED] = [f"… ({len(lines) - 2 * _QUOTED})"]
    quotes = "<br>".join(map(plain, lines))
    return quotes and f"{words['hint.left_out']}\n\n> {quotes}"


def _hints(distance: float, points: list[list[float]], words: Words) -> Iterator[str]:
    if distance > _FAR:
        yield f"{words['hint.far']} {distance:.0f} km"
    ring = [*points, [points[0][0] + 360, points[0][1]]]
    # Whoever puts 0 at both ends of a gap means it to be open.
    guessed = sum(
        right - left
        for (left, low), (right, high) in pairwise(ring)
        if right - left > _WIDE_GAP and max(low, high) > 0
    )
    if guessed > 180:
        yield words["hint.sparse"]


def _kilometres(one: tuple[float, float], other: tuple[float, float]) -> float:
    # Home Assistant's own distance has no answer for the far side of the Earth.
    a, b, east = radians(one[0]), radians(other[0]), radians(other[1] - one[1])
    cosine = sin(a) * sin(b) + cos(a) * cos(b) * cos(east)
    return _EARTH_RADIUS * acos(max(-1, min(cosine, 1)))
