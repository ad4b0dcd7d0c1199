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
_FIELD_PLACEHOLDERS = ("field", "other", "fields")


@dataclass(frozen=True, slots=True)
class Wording:
    """The texts for the errors of one trigger, condition or action."""

    # Home Assistant's translations by their full keys: of errors, and of forms.
    messages: Mapping[str, str]
    labels: Mapping[str, str]
    # Whose form it is, such as "triggers.between".
    form: str

    def labelled(self, error: InputError) -> InputError:
        """Return the error with "Not after (latest)" for each "latest"."""
        placeholders = dict(error.placeholders)
        for name in _FIELD_PLACEHOLDERS:
            if name in placeholders:
                keys = placeholders[name].split(", ")
                placeholders[name] = ", ".join(self._label(key) for key in keys)
        return InputError(error.key, **placeholders)

    def text(self, error: InputError) -> str:
        """Return the finished message, for where nothing else would translate it."""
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
