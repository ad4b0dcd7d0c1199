"""Text that the dialogs put together themselves."""

from collections.abc import Mapping
import re

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN

# The selectors' options by group and key, such as "compass.sw".
type Words = Mapping[str, str]

COMPASS = ("n", "ne", "e", "se", "s", "sw", "w", "nw")
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


async def async_get_words(hass: HomeAssistant) -> Words:
    """Return the words in Home Assistant's language. A flow is not told the user's."""
    texts = await async_get_translations(
        hass, hass.config.language, "selector", {DOMAIN}
    )
    prefix = f"component.{DOMAIN}.selector."
    return {
        path.removeprefix(prefix).replace(".options.", "."): text
        for path, text in texts.items()
    }


def plain(text: str) -> str:
    """Return Markdown that shows any text as it is, on one line."""
    return _PUNCTUATION.sub(r"\\\g<0>", " ".join(text.split()))
