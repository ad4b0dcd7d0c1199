"""Read the JSON that PVGIS writes."""

from collections.abc import Iterator
import json
import re

from .errors import ProfileError
from .lines import to_number
from .origin import find_origin
from .profile import Profile, Row, build_profile

MAX_DEPTH = 32

# A title in brackets is no JSON.
_START = re.compile(r'\s*+(?:\{|\[\s*+[-\d"\[\]{])')
_PROFILE = re.compile(r'"horizon_profile"\s*+:\s*+\[\s*+')
_BRACKET = re.compile(r"[\[\]{}]")
_GAP = re.compile(r"[\s,]*+")
# Numbers stay text, so that quoted and bare ones are read alike.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str)


def is_json(text: str) -> bool:
    """Return whether text is meant as JSON."""
    return bool(_START.match(text) or _PROFILE.search(text))


def read_json(text: str) -> Profile:
    """Return the profile in a PVGIS document."""
    depth = 0
    for bracket in _BRACKET.finditer(text):
        depth = depth + 1 if bracket[0] in "[{" else max(depth - 1, 0)
        if depth > MAX_DEPTH:
            raise ProfileError("skyline_too_deep")
    starts = [match.end() for match in _PROFILE.finditer(text)]
    if len(starts) != 1:
        raise ProfileError("skyline_unknown_json")
    rows = list(_rows(text, starts[0]))
    return build_profile(rows, find_origin(rows, pvgis=True))


def _rows(text: str, start: int) -> Iterator[Row]:
    """Decode the points one by one, which gives each its line number."""
    line = text.count("\n", 0, start) + 1
    while not text.startswith("]", start):
        try:
            point, end = _DECODER.raw_decode(text, start)
            azimuth, height = to_number(point["A"]), to_number(point["H_hor"])
        except ValueError, KeyError, TypeError, RecursionError:
            azimuth = height = None
        if azimuth is None or height is None:
            excerpt = "".join(text[start:].partition("}")[:2])
            raise ProfileError.at("skyline_bad_row", line, excerpt)
        yield Row(line, text[start:end], azimuth, height)
        gap = _GAP.match(text, end)
        assert gap  # It matches the empty string.
        line += text.count("\n", start, gap.end())
        start = gap.end()
