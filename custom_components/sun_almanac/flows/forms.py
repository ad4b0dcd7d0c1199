"""What the form of each type of subentry asks, and how the answers are checked."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_NAME, DEGREE
from homeassistant.helpers import selector

from ..inputs.validation import InputError, check_region, number
from ..place_data.surroundings import (
    CONF_DIRECTION,
    CONF_DISTANCE,
    CONF_EAVES_ANGLE,
    CONF_HEIGHT,
    CONF_PITCH,
    CONF_SIDE_ANGLE,
    CONF_USE_SKYLINE,
    CONF_WIDTH,
    REGION_LIMITS,
    SUBENTRY_OBSTACLE,
    SUBENTRY_REGION,
    SUBENTRY_WINDOW,
    UPRIGHT,
)
from .direction import direction_control, direction_name, read_direction
from .words import Words


@dataclass(frozen=True, slots=True)
class Question:
    """A field: how it is shown, and the error if `read` refuses its answer."""

    control: Callable[[Words], selector.Selector[Any]]
    read: Callable[[Any], Any]
    error: str = ""
    required: bool = False
    default: Any = vol.UNDEFINED


def _number(
    unit: str, low: float, high: float, error: str, *, required: bool = False
) -> Question:
    # The selector has no bounds, because its own error would not be translated.
    config = selector.NumberSelectorConfig(
        mode=selector.NumberSelectorMode.BOX, step="any", unit_of_measurement=unit
    )
    check = number(low, high).check
    return Question(lambda _: selector.NumberSelector(config), check, error, required)


_NAME = Question(
    lambda _: selector.TextSelector(),
    vol.All(str.strip, vol.Length(min=1)),
    "empty_name",
    required=True,
)
_DIRECTION = Question(
    direction_control, read_direction, "invalid_direction", required=True
)
_ANGLE = _number(DEGREE, 1, 90, "invalid_angle")
# Only the ratios of an obstacle's lengths matter, so they have no unit.
_LENGTH = _number("", 0.1, 10_000, "invalid_length", required=True)

FORMS: dict[str, dict[str, Question]] = {
    SUBENTRY_WINDOW: {
        CONF_NAME: _NAME,
        CONF_DIRECTION: _DIRECTION,
        CONF_PITCH: _number(DEGREE, 0, UPRIGHT, "invalid_pitch"),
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
            lambda _: selector.BooleanSelector(), bool, required=True, default=True
        ),
    },
}


def form_schema(kind: str, answers: Mapping[str, Any], words: Words) -> vol.Schema:
    """Return the form of a type of subentry, filled in with some answers."""
    fields = {}
    for key, question in FORMS[kind].items():
        # Left to itself, the frontend answers a required question with 0 or north.
        blank = "" if question.required and question.default is vol.UNDEFINED else None
        answer = answers.get(key, blank)
        marker = (vol.Required if question.required else vol.Optional)(
            key,
            default=question.default,
            description=None if answer is None else {"suggested_value": answer},
        )
        fields[marker] = question.control(words)
    return vol.Schema(fields)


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
    if values.get(CONF_PITCH, UPRIGHT) < UPRIGHT:
        for key in answers.keys() & {CONF_SIDE_ANGLE, CONF_EAVES_ANGLE}:
            errors[key] = "upright_only"
    if kind == SUBENTRY_REGION and not errors:
        try:
            check_region(values)
        except InputError as error:
            errors["base"] = error.key
    return values, errors


def as_answers(name: str, data: Mapping[str, Any], words: Words) -> dict[str, Any]:
    """Return the answers that a stored subentry was made from."""
    answers = {CONF_NAME: name, **data}
    if (azimuth := data.get(CONF_DIRECTION)) is not None:
        answers[CONF_DIRECTION] = direction_name(azimuth, words)
    return answers
