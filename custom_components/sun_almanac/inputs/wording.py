"""Errors in Home Assistant's language, with each field named as its form names it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from .validation import InputError

type Section = Literal["triggers", "conditions", "services"]

# The placeholders that hold a field's YAML key, or a list of them.
_KEYS = ("field", "other", "fields")


@dataclass(frozen=True, slots=True)
class Wording:
    """The texts for the errors of one trigger, condition or action."""

    messages: Mapping[str, str]
    labels: Mapping[str, str]
    form: str

    def labelled(self, error: InputError) -> InputError:
        """Return the error with "Not after (latest)" for each "latest"."""
        named = {
            name: ", ".join(map(self._label, keys.split(", ")))
            for name, keys in error.placeholders.items()
            if name in _KEYS
        }
        return InputError(error.key, **error.placeholders | named)

    def text(self, error: InputError) -> str:
        """Return the whole message, for automations, which translate nothing."""
        message = self.messages[f"component.{DOMAIN}.exceptions.{error.key}.message"]
        return message.format(**self.labelled(error).placeholders)

    def _label(self, key: str) -> str:
        label = self.labels.get(f"component.{DOMAIN}.{self.form}.fields.{key}.name")
        return f"{label} ({key})" if label else key


async def async_get_wording(hass: HomeAssistant, section: Section, key: str) -> Wording:
    """Return the wording for a trigger, condition or action."""
    language = hass.config.language
    return Wording(
        await async_get_translations(hass, language, "exceptions", {DOMAIN}),
        await async_get_translations(hass, language, section, {DOMAIN}),
        f"{section}.{key}",
    )
