"""Brings the dashboard card to the browser, with nothing for the user to register."""

import asyncio
import hashlib
import logging
from pathlib import Path
from urllib.parse import quote

from homeassistant.components.frontend import add_extra_js_url
from homeassistant.components.http.server import StaticPathConfig
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)
_LOADER_LOCK: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_loader_lock")

CARD_FILE = Path(__file__).parents[1] / "frontend" / "sun-almanac-card.js"
CARD_URL = f"/sun_almanac/{CARD_FILE.name}"

# A page opened during start-up is served before we can add the card to it, and before
# we can serve any file. So a dashboard resource carries this script in its address.
# It asks for a new address each time, since a browser remembers a failed import, and
# may have an older build in its cache.
_LOADER_SCRIPT = f"""
const app = document.querySelector("home-assistant");
for (let again = Boolean(app); again; ) {{
  await new Promise((resume) => setTimeout(resume, 1000));
  if (customElements.get("{CARD_FILE.stem}")) break;
  again = app.hass.config.state !== "RUNNING";
  await import(`${{location.origin}}{CARD_URL}?t=${{Date.now()}}`).catch(() => null);
}}
"""
# Never change the prefix: it is how each version knows the loaders of the others.
LOADER_PREFIX = "data:text/javascript,/*sun-almanac-card-loader*/"
LOADER_URL = LOADER_PREFIX + quote(" ".join(_LOADER_SCRIPT.split()), safe=" ()=;,/")


def _fingerprint() -> str:
    return hashlib.sha256(CARD_FILE.read_bytes()).hexdigest()[:12]


async def async_register_card(hass: HomeAssistant) -> None:
    """Serve the card and have the frontend, if there is one, load it."""
    await hass.http.async_register_static_paths(
        [StaticPathConfig(CARD_URL, str(CARD_FILE), cache_headers=True)]
    )
    if "frontend" in hass.config.components:
        # Browsers keep the file for a month, so each build needs its own address.
        fingerprint = await hass.async_add_executor_job(_fingerprint)
        add_extra_js_url(hass, f"{CARD_URL}?v={fingerprint}")


async def async_update_loader(hass: HomeAssistant) -> None:
    """Keep one loader among the dashboard resources for as long as there is a place."""
    if "lovelace" not in hass.config.components:
        return
    async with hass.data.setdefault(_LOADER_LOCK, asyncio.Lock()):
        try:
            await _async_set_loader(
                hass, wanted=hass.config_entries.async_has_entries(DOMAIN)
            )
        except Exception as error:  # A place must work whatever has become of that API.
            _LOGGER.warning(
                "Could not update the dashboard resources, so a dashboard that is"
                " opened during start-up may need a reload to show the card: %r",
                error,
            )


async def _async_set_loader(hass: HomeAssistant, *, wanted: bool) -> None:
    """Edit the dashboard resources, for which Home Assistant promises no API."""
    lovelace = hass.data["lovelace"]
    if lovelace.resource_mode != "storage":
        return
    resources = lovelace.resources
    await resources.async_get_info()  # They are read from storage at first use.
    is_missing = wanted
    for item in resources.async_items():
        if is_missing and item["url"] == LOADER_URL:
            is_missing = False
        elif item["url"].startswith(LOADER_PREFIX):
            # It is another version's, a duplicate, or no longer wanted.
            await resources.async_delete_item(item["id"])
    if is_missing:
        await resources.async_create_item({"res_type": "module", "url": LOADER_URL})
