"""Serves the dashboard card, so that there is no resource to register."""

import hashlib
from pathlib import Path

from homeassistant.components.frontend import add_extra_js_url
from homeassistant.components.http.server import StaticPathConfig
from homeassistant.core import HomeAssistant

CARD_FILE = Path(__file__).parents[1] / "frontend" / "sun-almanac-card.js"
CARD_URL = f"/sun_almanac/{CARD_FILE.name}"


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
