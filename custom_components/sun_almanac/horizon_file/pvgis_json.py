"""Read the JSON that PVGIS writes."""

import json
import re

from .lines import to_number
from .notes import find_convention, find_position
from .profile import Profile, ProfileError, Row, excerpt

_PROFILE = re.compile(r'"horizon_profile"\s*+:\s*+\[\s*+')
# Neither a title in brackets nor a plain list of heights is read as JSON.
JSON = re.compile(r'\A\s*+(?:\{|\[\s*+["\[\]{])|' + _PROFILE.pattern)
_MESSAGE = re.compile(r'"message"\s*:\s*("(?:[^"\\]|\\["\\/nrt]|\\u[0-9a-f]{4})*+")')
_CELL = re.compile(r'"(A|H_hor)"\s*+:[\s"]*+([-+\w.,]*\w)(?=[\s"]*+[,}])')


def read_json(text: str) -> Profile:
    """Return the profile in a PVGIS document, or raise the error that it reports."""
    profiles = _PROFILE.split(text)[1:]
    if len(profiles) != 1:
        match = _MESSAGE.search(text)
        message = json.loads(match[1], strict=False).strip() if match else ""
        if "over the sea" in message.lower():
            raise ProfileError("skyline_over_sea")
        if message:
            raise ProfileError("skyline_pvgis_error", text=excerpt(message, 200))
        raise ProfileError("skyline_unknown_json")
    # Taking the points one by one gives each its line number.
    rows, line = [], text.count("\n") - profiles[0].count("\n") + 1
    for row in re.findall(r"[^}]*+\}?[\s,]*+", profiles[0]):
        if row.startswith("]"):
            break
        cells = _CELL.findall(row)
        azimuth, height = (to_number(dict(cells).get(n, "")) for n in ("A", "H_hor"))
        if azimuth is None or height is None or len(cells) > 2:
            raise ProfileError.at("skyline_bad_row", (line, row))
        rows.append(Row(line, row, azimuth, height))
        line += row.count("\n")
    return Profile(rows, *find_convention(rows, [], 180), find_position(text))
