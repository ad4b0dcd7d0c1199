"""Today's sunrise and sunset, by which a wrong location or time zone shows."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..astronomy import EVENTS
from ..const import CONF_KIND
from ..places.location import async_locate, build_timeline
from ..rules.limits import keeps_own_time
from .words import async_get_words, warnings


async def async_describe_today(
    hass: HomeAssistant, data: Mapping[str, Any], entry: ConfigEntry | None = None
) -> dict[str, str]:
    """Return as placeholders the two times, and a warning if they look wrong."""
    words = await async_get_words(hass)
    location = await async_locate(hass, data, entry.entry_id if entry else "")
    options = entry.options if entry else {}
    timeline = await hass.async_add_executor_job(build_timeline, location, options)
    day = timeline.day_on(dt_util.now(timeline.zone).date())
    shown = {"warning": ""}
    for key in ("sunrise", "sunset"):
        if isinstance(outcome := day.outcome(EVENTS[key]), int):
            shown[key] = f"{timeline.local(outcome):%H:%M}"
        else:
            shown[key] = words[f"no_passage.{outcome}"]
    if not keeps_own_time(timeline, day.track.noon):
        remedy = words[f"wrong_place.{data[CONF_KIND]}"]
        shown["warning"] = warnings([f"{words['wrong_place.cause']} {remedy}"])
    return shown
