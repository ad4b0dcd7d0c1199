"""A window's row on the card says why it is shaded or not."""

import json

from playwright.sync_api import expect
import pytest

from scripts.instance.folder import DOMAIN
from scripts.instance.scenes import MUNICH, local_time
from scripts.instance.server import ROOT
from tests.browser.stage import SKY, item
from tests.browser.test_appearance import COLLISIONS, settle


def state_names(language):
    path = ROOT / "custom_components" / DOMAIN / "translations" / f"{language}.json"
    return json.loads(path.read_text("utf-8"))["entity"]["sensor"]["shading"]["state"]


def entity_id(api, key):
    """Return the one entity of a window or a region with this key."""
    [found] = (
        entity["entity_id"]
        for entity in api.command("config/entity_registry/list")
        if entity["platform"] == DOMAIN and entity["unique_id"].endswith(f"-{key}")
    )
    return found


@pytest.fixture
def entry(stage):
    return stage.at(MUNICH, "2027-06-21T13:00")


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_row_follows_the_sensor_and_opens_it(stage, entry, language):
    api, names = stage.hass.api, state_names(language)
    stage.set_profile(language=language)
    api.add_subentry(entry, "window", name="Study", direction="s")
    [card] = stage.show(SKY)
    row = item(card, "region")
    expect(row.locator(".tag")).to_have_text(names["off"])

    stage.jump(local_time(MUNICH, "2027-06-21T20:00"))
    expect(row.locator(".tag")).to_have_text(names["no_sun"])

    row.click()
    stage.expect_details(entity_id(api, "shading"))


def test_a_regions_row_has_no_label_while_its_sensor_is_disabled(stage, entry):
    api = stage.hass.api
    api.add_subentry(entry, "region", name="High", elevation_above=40)
    [card] = stage.show(SKY)

    item(card, "region").click()

    stage.expect_details(entity_id(api, "in_region"))
    expect(card.locator(".tag")).to_have_count(0)


# Home Assistant sends a user no state that they may not read. This drops it likewise.
UNREADABLE = """
const parse = JSON.parse;
JSON.parse = (text) => parse(text, (key, value) => (key === "%s" ? undefined : value));
"""


def test_nor_has_a_windows_for_a_user_who_may_not_read_the_sensor(stage, entry):
    api = stage.hass.api
    api.add_subentry(entry, "window", name="Study", direction="s")
    [card] = stage.show(SKY, script=UNREADABLE % entity_id(api, "shading"))

    item(card, "region").click()

    stage.expect_details(entity_id(api, "in_region"))
    expect(card.locator(".tag")).to_have_count(0)


@pytest.mark.parametrize("language", ["de", "fr"])
def test_every_state_fits_a_narrow_card(stage, entry, language):
    api = stage.hass.api
    stage.set_profile(language=language)
    api.add_subentry(entry, "window", name="Upstairs study " * 4, direction="n")
    sensor = entity_id(api, "shading")
    attributes = api.get(f"/api/states/{sensor}")["attributes"]
    [card] = stage.show(SKY, viewport={"width": 280, "height": 900})

    for state, name in state_names(language).items():
        api.post(f"/api/states/{sensor}", {"state": state, "attributes": attributes})
        expect(card.locator(".tag")).to_have_text(name)
        settle(stage.page)
        assert card.evaluate(COLLISIONS) == [], state
