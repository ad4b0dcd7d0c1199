"""Read the JSON that PVGIS writes."""

import json
import re

from .convention import find_convention
from .lines import to_number
from .position import find_position
from .profile import SOUTH, Profile, ProfileError, Row, excerpt

_PROFILE = re.compile(r'"horizon_profile"\s*+:\s*+\[\s*+')
# Neither a title in brackets nor a plain list of heights is read as JSON.
_JSON = re.compile(r'\A\s*+(?:\{|\[\s*+["\[\]{])|' + _PROFILE.pattern)
_MESSAGE = re.compile(r'"message"\s*:\s*("(?:[^"\\]|\\["\\/nrt]|\\u[0-9a-f]{4})*+")')
_CELL = re.compile(r'"(A|H_hor)"\s*+:[\s"]*+([-+\w.,]*\w)(?=[\s"]*+[,}])')
# One point's object, with the comma and the white space after it.
_POINT = re.compile(r"[^}]*+\}?[\s,]*+")


def is_json(text: str) -> bool:
    """Return whether a text is for `read_json`, although it may not be valid JSON."""
    return bool(_JSON.search(text))


def read_json(text: str) -> Profile:
    """Return the profile in a PVGIS document, or raise the error that it reports.

    This uses no JSON parser, so that an error can name the line of a bad point.
    """
    _, *profiles = _PROFILE.split(text)
    if len(profiles) != 1:
        raise _reported_error(text)
    [points] = profiles
    rows = []
    line = text.count("\n") - points.count("\n") + 1
    for point in _POINT.findall(points):
        if point.startswith("]"):
            break
        rows.append(_read_point(line, point))
        line += point.count("\n")
    convention, doubt = find_convention(rows, notes=[], usual_zero=SOUTH)
    return Profile(rows, convention, doubt, find_position(text))


def _read_point(line: int, text: str) -> Row:
    cells = _CELL.findall(text)
    by_name = dict(cells)
    azimuth = to_number(by_name.get("A", ""))
    height = to_number(by_name.get("H_hor", ""))
    if azimuth is None or height is None or len(cells) > 2:
        raise ProfileError.at("skyline_bad_row", (line, text))
    return Row(line, text, azimuth, height)


def _reported_error(text: str) -> ProfileError:
    """Return why a document holds no profile, in PVGIS's own words if it has any."""
    match = _MESSAGE.search(text)
    message = json.loads(match[1], strict=False).strip() if match else ""
    if "over the sea" in message.lower():
        return ProfileError("skyline_over_sea")
    if message:
        return ProfileError("skyline_pvgis_error", text=excerpt(message, 200))
    return ProfileError("skyline_unknown_json")
