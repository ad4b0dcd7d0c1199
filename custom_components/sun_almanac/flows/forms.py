"""What the form of each type of subentry asks, and how the answers are checked."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
import re
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_NAME, DEGREE, UnitOfLength
from homeassistant.helpers import selector

from ..common.validation import InputError, check_region, number
from ..const import CONF_USE_SKYLINE, REGION_LIMITS
from ..rules.surroundings import (
    CONF_DIRECTION,
    CONF_DISTANCE,
    CONF_EAVES_ANGLE,
    CONF_HEIGHT,
    CONF_SIDE_ANGLE,
    CONF_WIDTH,
    SUBENTRY_OBSTACLE,
    SUBENTRY_REGION,
    SUBENTRY_WINDOW,
)

# Sixteen, since the nearest of eight can be an hour and a half from the truth.
POINTS = (
    *("n", "nne", "ne", "ene", "e", "ese", "se", "sse"),
    *("s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"),
)
_POINT = 360 / len(POINTS)


@dataclass(frozen=True, slots=True)
class Question:
    """A field: how it is shown, and the error if `read` refuses its answer."""

    control: selector.Selector[Any]
    read: Callable[[Any], Any]
    error: str = ""
    required: bool = False
    default: Any = vol.UNDEFINED


def nearest_point(azimuth: float) -> str:
    """Return the key of the compass point nearest to a direction."""
    return POINTS[round(azimuth / _POINT) % len(POINTS)]


def _read_direction(text: str) -> float:
    """Read a compass point, short or spelled out in English, or degrees."""
    text = text.lower().strip()
    short = re.sub(r"(?<=[ns])o[ru]th|(?<=e)ast|(?<=w)est|[ -]", "", text)
    if short in POINTS:
        return POINTS.index(short) * _POINT
    return float(number(0, 360).check(text.rstrip("°º").replace(",", "."))) % 360


def _number(
    unit: str, low: float, high: float, error: str, *, required: bool = False
) -> Question:
    # The selector has no bounds, because its own error would not be translated.
    config = selector.NumberSelectorConfig(
        mode=selector.NumberSelectorMode.BOX, step="any", unit_of_measurement=unit
    )
    check = number(low, high).check
    return Question(selector.NumberSelector(config), check, error, required)


_NAME = Question(
    selector.TextSelector(),
    vol.All(str.strip, vol.Length(min=1)),
    "empty_name",
    required=True,
)
_DIRECTION = Question(
    selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=list(POINTS), custom_value=True, translation_key=CONF_DIRECTION
        )
    ),
    _read_direction,
    "invalid_direction",
    required=True,
)
_ANGLE = _number(DEGREE, 1, 90, "invalid_angle")
_LENGTH = _number(UnitOfLength.METERS, 0.1, 10_000, "invalid_length", required=True)

FORMS: dict[str, dict[str, Question]] = {
    SUBENTRY_WINDOW: {
        CONF_NAME: _NAME,
        CONF_DIRECTION: _DIRECTION,
        CONF_SIDE_ANGLE: _ANGLE,
        CONF_EAVES_ANGLE: _ANGLE,
    },
    SUBENTRY_OBSTACLE: {
        CONF_NAME: _NAME,
        CONF_DIRECTION: _DIRECTION,
        CONF_DISTANCE: _LENGTH,
        CONF_WIDTH: _LENGTH,
        CONF_HEIGHT: _LENGTH,
    },
    SUBENTRY_REGION: {
        CONF_NAME: _NAME,
        **{
            limit: _number(DEGREE, *bounds, f"invalid_{limit.partition('_')[0]}")
            for limit, bounds in REGION_LIMITS.items()
        },
        CONF_USE_SKYLINE: Question(
            selector.BooleanSelector(), bool, required=True, default=True
        ),
    },
}


def form_schema(kind: str) -> vol.Schema:
    """Return the form of a type of subentry."""
    return vol.Schema(
        {
            (vol.Required if question.required else vol.Optional)(
                key, default=question.default
            ): question.control
            for key, question in FORMS[kind].items()
        }
    )


def read_answers(
    kind: str, answers: Mapping[str, Any]
) -> tuple[dict[str, Any], dict[str, str]]:
    """Return the values to store, and the errors by field."""
    values, errors = {}, {}
    for key, answer in answers.items():
        try:
            values[key] = FORMS[kind][key].read(answer)
        except vol.Invalid:
            errors[key] = FORMS[kind][key].error
    if kind == SUBENTRY_REGION and not errors:
        try:
            check_region(values)
        except InputError as error:
            errors["base"] = error.key
    return values, errors


def as_answers(name: str, data: Mapping[str, Any]) -> dict[str, Any]:
    """Return the answers that a stored subentry was made from."""
    answers = {CONF_NAME: name, **data}
    if (azimuth := data.get(CONF_DIRECTION)) is not None:
        typed = f"{azimuth:.10g}" if azimuth % _POINT else nearest_point(azimuth)
        answers[CONF_DIRECTION] = typed
    return answers
