"""What triggers and conditions share: checking options, and wording errors."""

from collections.abc import Callable, Mapping
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_DEVICE_ID, CONF_OPTIONS, CONF_TARGET
from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations
from homeassistant.helpers.typing import ConfigType

from ..common.validation import PLACE_FIELDS, Field, InputError, validate
from ..const import DOMAIN
from ..places.lookup import async_get_entry

CONF_PERIOD = "period"
ANY = "any"


async def async_get_wording(hass: HomeAssistant) -> Callable[[InputError], str]:
    """Return a function that words an error in Home Assistant's language.

    Automations show the text of a validation or condition error as it is.
    """
    texts = await async_get_translations(
        hass, hass.config.language, "exceptions", {DOMAIN}
    )
    return lambda error: texts[
        f"component.{DOMAIN}.exceptions.{error.key}.message"
    ].format(**error.placeholders)


async def async_validate_options(
    hass: HomeAssistant,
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
        options = validate({**fields, **PLACE_FIELDS}, given)
        check(options)
        if CONF_DEVICE_ID in options:
            async_get_entry(hass, options[CONF_DEVICE_ID])
    except InputError as error:
        raise vol.Invalid((await async_get_wording(hass))(error)) from error
    return {CONF_OPTIONS: options}
