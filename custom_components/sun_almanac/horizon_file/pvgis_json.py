"""Read the JSON that PVGIS writes."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
import json
import re

from .errors import ProfileError, excerpt
from .lines import to_number
from .notes import find_position, interpret
from .profile import Profile, Row

# Neither a title in brackets nor a plain list of heights is read as JSON.
_START = re.compile(r'\s*+(?:\{|\[\s*+["\[\]{])')
_PROFILE = re.compile(r'"horizon_profile"\s*+:\s*+\[\s*+')
_MESSAGE = re.compile(r'"message"\s*+:\s*+(?=")')
_GAP = re.compile(r"[\s,]*+")
# Numbers stay text, so that quoted and bare ones are read alike.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str)


def is_json(text: str) -> bool:
    """Return whether text is meant as JSON."""
    return bool(_START.match(text) or _PROFILE.search(text))


def read_json(text: str) -> Profile:
    """Return the profile in a PVGIS document, or raise the error that it reports."""
    starts = [match.end() for match in _PROFILE.finditer(text)]
    if len(starts) == 1:
        profile = interpret(list(_rows(text, starts[0])), [], pvgis=True)
        return replace(profile, position=find_position(text))
    message = ""
    if match := _MESSAGE.search(text):
        with suppress(ValueError):
            message = _DECODER.raw_decode(text, match.end())[0].strip()
    if "over the sea" in message.lower():
        raise ProfileError("skyline_over_sea")
    if message:
        raise ProfileError("skyline_pvgis_error", text=excerpt(message, 200))
    raise ProfileError("skyline_unknown_json")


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
            row = "".join(text[start:].partition("}")[:2])
            raise ProfileError.at("skyline_bad_row", line, row)
        yield Row(line, text[start:end], azimuth, height)
        gap = _GAP.match(text, end)
        assert gap  # It matches the empty string.
        line += text.count("\n", start, gap.end())
        start = gap.end()
