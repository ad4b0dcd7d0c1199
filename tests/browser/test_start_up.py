"""A dashboard that is opened before Home Assistant has set up Sun Almanac."""

import json
import shutil

from playwright.sync_api import expect
import pytest

from scripts.instance.scenes import MUNICH
from tests.browser import ephemeris
from tests.browser.stage import DAY, clock

# Home Assistant sets up this domain after its frontend, and waits for it before it
# turns to ours. A custom integration takes the place of the built-in one.
EARLY = "mqtt_eventstream"
SLOW_INTEGRATION = """
import asyncio

async def async_setup(hass, config):
    go_on = asyncio.Event()
    hass.bus.async_listen("go_on", lambda _: hass.loop.call_soon_threadsafe(go_on.set))
    hass.states.async_set("slow.start", "waiting")
    await go_on.wait()
    return True
"""


@pytest.fixture
def slow_start(hass):
    """Hold the next start-up until the event `go_on`."""
    folder = hass.config / "custom_components" / EARLY
    folder.mkdir()
    (folder / "__init__.py").write_text(SLOW_INTEGRATION)
    manifest = {"domain": EARLY, "name": "Slow", "version": "1.0.0"}
    (folder / "manifest.json").write_text(json.dumps(manifest))
    configuration = hass.config / "configuration.yaml"
    usual = configuration.read_text()
    configuration.write_text(f"{usual}\n{EARLY}:\n")
    yield
    hass.api.post("/api/events/go_on")
    configuration.write_text(usual)
    shutil.rmtree(folder)


def test_card_appears_without_a_reload(stage, slow_start):
    stage.at(MUNICH, "2027-04-20T12:00")
    stage.hass.stop()
    stage.hass.launch()

    page = stage.open([{"cards": [DAY]}])
    expect(page.locator("hui-error-card")).to_be_visible()
    page.wait_for_function(
        """document.querySelector("home-assistant").hass.states["slow.start"]"""
    )
    page.evaluate("window.neverReloaded = true")
    stage.hass.api.post("/api/events/go_on")

    sunrise, _ = ephemeris.crossings(MUNICH, "2027-04-20")
    card = page.locator("sun-almanac-card")
    expect(clock(card, "sunrise")).to_have_text(ephemeris.minute_of(sunrise))
    expect(page.locator("hui-error-card")).to_have_count(0)
    assert page.evaluate("window.neverReloaded")


@pytest.mark.parametrize(("served", "requests"), [(True, 0), (False, 1)])
def test_loader_rests_once_home_assistant_runs(stage, served, requests):
    """It fetches no second copy, and gives up on a card whose files are gone."""
    stage.at(MUNICH, "2027-04-20T12:00")
    [loader] = stage.hass.api.command("lovelace/resources")
    stage.show(DAY)
    page, asked = stage.page, []
    if not served:
        page.route("**/sun_almanac/*", lambda route: route.fulfill(status=404))
        page.reload()
        expect(page.locator("hui-error-card")).to_be_visible()
    page.evaluate("(url) => import(url)", loader["url"])  # Ends when the page's has.
    page.on("request", lambda request: asked.append(request.url))

    page.evaluate("(url) => import(url)", loader["url"] + "/*again*/")

    assert (
        sum("/sun_almanac/" in url and url[:4] == "http" for url in asked) == requests
    )
