"""What triggers and conditions share: checking their options."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_DEVICE_ID, CONF_OPTIONS, CONF_TARGET
from homeassistant.core import HomeAssistant
from homeassistant.helpers.automation import move_top_level_schema_fields_to_options
from homeassistant.helpers.typing import ConfigType

from ..inputs.validation import PLACE_FIELDS, Field, InputError, validate
from ..inputs.wording import Section, async_get_wording
from ..places.lookup import async_get_entry

type Options = Mapping[str, Any]

# The key of `trigger: sun_almanac` and `condition: sun_almanac`.
CLASSIC = "_"
BETWEEN = "between"
WINDOW = "window"
CONF_PERIOD = "period"
ANY = "any"


@contextmanager
def classic_form(config: ConfigType, names: Iterable[str]) -> Iterator[ConfigType]:
    """Move top-level options under `options`, but report errors where they stood."""
    keys = map(vol.Optional, (*names, *PLACE_FIELDS))
    try:
        yield move_top_level_schema_fields_to_options(config, dict.fromkeys(keys))
    except vol.Invalid as error:
        if CONF_OPTIONS not in config and error.path[:1] == [CONF_OPTIONS]:
            raise vol.Invalid(error.msg, error.path[1:]) from error
        raise


def _path(error: InputError) -> list[Any]:
    """Return where in the configuration an error lies."""
    if error.key == "no_target":
        return [CONF_TARGET]
    if error.key == "unknown_place":
        return [CONF_OPTIONS, CONF_DEVICE_ID]
    name = error.placeholders.get("field")
    return [CONF_OPTIONS, name] if name else [CONF_OPTIONS]


async def async_validate_options(
    hass: HomeAssistant,
    form: tuple[Section, str],
    config: ConfigType,
    fields: Mapping[str, Field],
    check: Callable[[dict[str, Any]], None],
) -> ConfigType:
    """Check each option, then `check` them together."""
    given = config.get(CONF_OPTIONS) or {}
    try:
        if config.get(CONF_TARGET):
            raise InputError("no_target")
        if not isinstance(given, Mapping):
            raise InputError("options_not_named")
        options = validate(fields, given)
        check(options)
        if CONF_DEVICE_ID in options:
            async_get_entry(hass, options[CONF_DEVICE_ID])
    except InputError as error:
        text = (await async_get_wording(hass, *form)).text(error)
        # Home Assistant appends the path to the sentence, so it must have no full stop.
        raise vol.Invalid(text.removesuffix("."), _path(error)) from error
    return {CONF_OPTIONS: options}
