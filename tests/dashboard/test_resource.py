"""How the card reaches the browser. What it does there is tested in tests/browser."""

import re
from unittest.mock import AsyncMock

import pytest

from custom_components.sun_almanac.dashboard import resource as card
from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL, UrlManager
from homeassistant.setup import async_setup_component


@pytest.fixture(autouse=True)
async def http(hass):
    assert await async_setup_component(hass, "http", {})


@pytest.fixture
def modules(hass):
    """Stand in for the frontend, whose own package is not installed here."""
    hass.config.components.add("frontend")
    hass.data[DATA_EXTRA_MODULE_URL] = UrlManager(lambda *_: None, [])
    return hass.data[DATA_EXTRA_MODULE_URL]


async def test_frontend_is_sent_to_the_built_card(hass, modules, hass_client_no_auth):
    await card.async_register_card(hass)

    [url] = modules.urls
    response = await (await hass_client_no_auth()).get(url)
    assert response.status == 200
    assert response.content_type == "text/javascript"
    assert "sun-almanac-card" in await response.text()


async def test_address_changes_with_the_build_alone(
    hass, modules, tmp_path, monkeypatch
):
    file = tmp_path / "card.js"
    monkeypatch.setattr(card, "CARD_FILE", file)
    # Each round stands for a new start, and a path can be served only once.
    monkeypatch.setattr(hass.http, "async_register_static_paths", AsyncMock())

    for build, addresses in [("one", 1), ("one", 1), ("two", 2)]:
        file.write_text(build)
        await card.async_register_card(hass)
        assert len(modules.urls) == addresses


async def test_without_a_frontend(hass, hass_client_no_auth):
    await card.async_register_card(hass)

    assert DATA_EXTRA_MODULE_URL not in hass.data
    assert (await (await hass_client_no_auth()).get(card.CARD_URL)).status == 200


def test_card_names_no_other_host():
    assert not re.findall(r"https?://[\w.]+", card.CARD_FILE.read_text())
