"""What the form of each type of subentry asks, and how the answers are checked."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import time
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_NAME, DEGREE
from homeassistant.helpers import config_validation as cv, selector
from homeassistant.util import dt as dt_util

from ..astronomy import HORIZON, Timeline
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

# When today the Sun stood straight in front of a window. Only its azimuth is stored.
CONF_SUN_AHEAD_AT = "sun_ahead_at"
# Above this elevation shadows are too short to judge, and a minute's error in the time
# can turn the direction by more than a degree. The error's text gives this figure.
_MAX_ELEVATION_AHEAD = 75


@dataclass(frozen=True, slots=True)
class Question:
    """One field of a form."""

    control: Callable[[Words], selector.Selector[Any]]
    # Turns an answer into its value, or raises vol.Invalid.
    read: Callable[[Any], Any]
    # The key of the error to show if it raises.
    error: str = ""
    required: bool = False
    default: Any = vol.UNDEFINED
    # Whether to suggest "". Left to itself, the frontend answers a required question
    # with 0 or with its first choice.
    starts_blank: bool = False


def _number(
    unit: str, low: float, high: float, error: str, *, required: bool = False
) -> Question:
    # The selector has no bounds, because its own error would not be translated.
    config = selector.NumberSelectorConfig(
        mode=selector.NumberSelectorMode.BOX, step="any", unit_of_measurement=unit
    )
    check = number(low, high).check
    return Question(
        lambda _: selector.NumberSelector(config),
        check,
        error,
        required=required,
        starts_blank=required,
    )


def _limit(name: str, error: str) -> Question:
    low, high = REGION_LIMITS[name]
    return _number(DEGREE, low, high, error)


_NAME = Question(
    lambda _: selector.TextSelector(),
    vol.All(str.strip, vol.Length(min=1)),
    "empty_name",
    required=True,
    starts_blank=True,
)
_DIRECTION = Question(
    direction_control,
    read_direction,
    "invalid_direction",
    required=True,
    starts_blank=True,
)
_ANGLE = _number(DEGREE, 1, 90, "invalid_angle")
# Only the ratios of an obstacle's lengths matter, so they have no unit.
_LENGTH = _number("", 0.1, 10_000, "invalid_length", required=True)

FORMS: dict[str, dict[str, Question]] = {
    SUBENTRY_WINDOW: {
        CONF_NAME: _NAME,
        CONF_DIRECTION: replace(_DIRECTION, required=False),
        CONF_SUN_AHEAD_AT: Question(lambda _: selector.TimeSelector(), cv.time),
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
        "azimuth_from": _limit("azimuth_from", "invalid_azimuth"),
        "azimuth_to": _limit("azimuth_to", "invalid_azimuth"),
        "elevation_above": _limit("elevation_above", "invalid_elevation"),
        "elevation_below": _limit("elevation_below", "invalid_elevation"),
        CONF_USE_SKYLINE: Question(
            lambda _: selector.BooleanSelector(), bool, required=True, default=True
        ),
    },
}


def form_schema(kind: str, answers: Mapping[str, Any], words: Words) -> vol.Schema:
    """Return the form of a type of subentry, filled in with some answers."""
    fields = {}
    for key, question in FORMS[kind].items():
        answer = answers.get(key, "" if question.starts_blank else None)
        marker_type = vol.Required if question.required else vol.Optional
        marker = marker_type(
            key,
            default=question.default,
            description=None if answer is None else {"suggested_value": answer},
        )
        fields[marker] = question.control(words)
    return vol.Schema(fields)


def read_answers(
    kind: str, answers: Mapping[str, Any], timeline: Timeline
) -> tuple[dict[str, Any], dict[str, str]]:
    """Return the name and the values to store, and the errors by field."""
    values, errors = {}, {}
    for key, answer in answers.items():
        question = FORMS[kind][key]
        try:
            values[key] = question.read(answer)
        except vol.Invalid:
            errors[key] = question.error
    if kind == SUBENTRY_WINDOW:
        _find_window_direction(values, errors, timeline)
        if values.get(CONF_PITCH, UPRIGHT) < UPRIGHT:
            for key in answers.keys() & {CONF_SIDE_ANGLE, CONF_EAVES_ANGLE}:
                errors[key] = "upright_only"
    elif kind == SUBENTRY_REGION and not errors:
        try:
            check_region(values)
        except InputError as error:
            errors["base"] = error.key
    return values, errors


def _find_window_direction(
    values: dict[str, Any], errors: dict[str, str], timeline: Timeline
) -> None:
    """Turn the time in `values`, if any, into the direction, or add to `errors`."""
    clock: time | None = values.pop(CONF_SUN_AHEAD_AT, None)
    if clock is None:
        if CONF_DIRECTION not in values and CONF_DIRECTION not in errors:
            errors[CONF_DIRECTION] = "no_direction"
        return

    # The time overrides whatever was given as the direction, be that valid or not.
    errors.pop(CONF_DIRECTION, None)
    # Both the date and the clock are the place's, which need not be Home Assistant's.
    instant = timeline.clock_instant(dt_util.now(timeline.zone).date(), clock)
    sun = timeline.position(instant)
    if not timeline.is_above(HORIZON, instant):
        errors[CONF_SUN_AHEAD_AT] = "sun_down"
    elif sun.elevation > _MAX_ELEVATION_AHEAD:
        errors[CONF_SUN_AHEAD_AT] = "sun_too_high"
    else:
        values[CONF_DIRECTION] = round(sun.azimuth, 1) % 360


def as_answers(name: str, data: Mapping[str, Any], words: Words) -> dict[str, Any]:
    """Return the answers that a stored subentry was made from."""
    answers = {CONF_NAME: name, **data}
    if (azimuth := data.get(CONF_DIRECTION)) is not None:
        answers[CONF_DIRECTION] = direction_name(azimuth, words)
    return answers
