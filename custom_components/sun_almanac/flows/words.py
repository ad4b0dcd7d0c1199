"""Text that the dialogs put together themselves."""

from collections.abc import Iterable, Mapping
import re

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..astronomy import Span, Timeline
from ..const import DOMAIN

# Translated texts by group and key, such as "compass.sw". They are kept among the
# selectors' options, since a translation file has no place for loose words.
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


def warnings(texts: Iterable[str]) -> str:
    """Return Markdown that shows each text in a warning box."""
    return "".join(
        f'<ha-alert alert-type="warning">{text}</ha-alert>' for text in texts
    )


def clock_range(timeline: Timeline, span: Span) -> str:
    """Return a span by the place's clock, as "07:21–17:35"."""
    start, end = span
    return f"{timeline.local(start):%H:%M}–{timeline.local(end):%H:%M}"


def plain(text: str) -> str:
    """Return Markdown that shows any text as it is, on one line."""
    return _PUNCTUATION.sub(r"\\\g<0>", " ".join(text.split()))
