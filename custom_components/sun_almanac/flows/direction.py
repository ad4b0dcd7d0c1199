"""A field that takes a compass point or degrees."""

import re

from homeassistant.helpers import selector

from ..inputs.validation import number
from .words import Words

# Sixteen, since the nearest of eight can be an hour and a half from the truth.
_POINTS = (
    *("n", "nne", "ne", "ene", "e", "ese", "se", "sse"),
    *("s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"),
)
_STEP = 360 / len(_POINTS)


def direction_name(azimuth: float, words: Words) -> str:
    """Return the nearest compass point with the degrees, as "South (171.5°)"."""
    point = _POINTS[round(azimuth / _STEP) % len(_POINTS)]
    return f"{words[f'direction.{point}']} ({azimuth:.10g}°)"


def direction_control(words: Words) -> selector.SelectSelector:
    """Return the selector.

    A select that also takes typed text shows the chosen option's value, and never its
    label. So the values themselves are the translated names.
    """
    names = [direction_name(n * _STEP, words) for n in range(len(_POINTS))]
    return selector.SelectSelector(
        selector.SelectSelectorConfig(options=names, custom_value=True)
    )


def read_direction(text: str) -> float:
    """Return the azimuth of a name from the list, degrees or an English compass point.

    Raise vol.Invalid for anything else.
    """
    # A name from the list has its degrees in brackets.
    text = text.lower().rpartition("(")[2].strip(" °º)")
    # "South-southwest" becomes "ssw".
    short = re.sub(r"(?<=[ns])o[ru]th|(?<=e)ast|(?<=w)est|[ -]", "", text)
    if short in _POINTS:
        return _POINTS.index(short) * _STEP
    return float(number(0, 360).check(text.replace(",", "."))) % 360
