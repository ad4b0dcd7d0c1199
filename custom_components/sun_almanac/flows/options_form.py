"""The forms of a place's options, and of the questions about a profile."""

from collections.abc import Iterable, Mapping
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_METHOD
from homeassistant.helpers import selector
from homeassistant.helpers.selector import NumberSelectorMode, SelectSelectorMode

from ..astronomy import Method
from ..const import CONF_OBSERVER_HEIGHT, CONF_SKYLINE
from ..horizon_file import UNITS, Convention
from .direction import direction_control, read_direction
from .subentry import CONFIRM_SCHEMA
from .words import Words

CONF_FETCH_TERRAIN = "fetch_terrain"
CONF_SKYLINE_FILE = "skyline_file"
_COLUMNS = ("azimuth_column", "height_column")


class AnswerError(Exception):
    """A question about a profile was not answered, or not usably."""

    def __init__(self, errors: dict[str, str]) -> None:
        """Keep the key of each error, by its field."""
        super().__init__(errors)
        self.errors = errors


def _choice(key: str, options: Iterable[str]) -> selector.SelectSelector:
    return selector.SelectSelector({"options": list(options), "translation_key": key})


def _question(fields: Mapping[str, Any]) -> vol.Schema:
    """Return a form with these fields and "Go back".

    All are optional, since the frontend would answer a required choice itself, with
    its first option.
    """
    optional = {vol.Optional(key): control for key, control in fields.items()}
    return vol.Schema(optional | CONFIRM_SCHEMA.schema)


OPTIONS_SCHEMA = vol.Schema(
    {
        vol.Optional(CONF_FETCH_TERRAIN): selector.BooleanSelector(),
        vol.Optional(CONF_SKYLINE): selector.TextSelector({"multiline": True}),
        vol.Optional(CONF_SKYLINE_FILE): selector.FileSelector(
            {"accept": ".csv,.hor,.hrz,.json,.tsv,.txt,text/*"}
        ),
        # The selector has no bounds, because its own error would not be translated.
        vol.Optional(CONF_OBSERVER_HEIGHT): selector.NumberSelector(
            {"mode": NumberSelectorMode.BOX, "step": "any", "unit_of_measurement": "m"}
        ),
        vol.Optional(CONF_METHOD): _choice(CONF_METHOD, (m.value for m in Method)),
    }
)
_CONVENTION = {
    "turn": _choice("turn", ("clockwise", "counterclockwise")),
    "unit": _choice("unit", UNITS),
}


def convention_schema(words: Words) -> vol.Schema:
    """Return the form that asks how a profile counts."""
    return _question({"zero": direction_control(words)} | _CONVENTION)


def columns_schema(labels: Iterable[str]) -> vol.Schema:
    """Return the form on which two of these columns are picked."""
    options = [
        selector.SelectOptionDict(value=str(index), label=label)
        for index, label in enumerate(labels)
    ]
    mode = SelectSelectorMode.DROPDOWN
    control = selector.SelectSelector({"options": options, "mode": mode})
    return _question(dict.fromkeys(_COLUMNS, control))


def read_columns(answers: Mapping[str, Any]) -> tuple[int, int]:
    """Return the columns that the user chose, or raise AnswerError."""
    azimuth, height = (answers.get(key) for key in _COLUMNS)
    if not azimuth or not height or azimuth == height:
        raise AnswerError({"base": "two_columns"})
    return int(azimuth), int(height)


def read_convention(answers: Mapping[str, Any]) -> Convention:
    """Return the convention that the user chose, or raise AnswerError."""
    if missing := [key for key in ("zero", *_CONVENTION) if key not in answers]:
        raise AnswerError(dict.fromkeys(missing, "unanswered"))
    try:
        zero = read_direction(answers["zero"])
    except vol.Invalid as error:
        raise AnswerError({"zero": "invalid_direction"}) from error
    return Convention(zero, answers["turn"] == "clockwise", answers["unit"])
