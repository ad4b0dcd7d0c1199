"""From a bare place to a shaded window, without typing an azimuth."""

from playwright.sync_api import expect
import pytest

from scripts.instance import Instance
from scripts.instance.browser import signed_in_page
from scripts.instance.scenes import MUNICH, local_time
from tests.pvgis import Pvgis

BLIND = """
input_number:
  blind: {min: 0, max: 100, initial: 80}
template:
  - cover:
      name: Blind
      unique_id: blind
      position: "{{ states('input_number.blind') | int }}"
      set_cover_position:
        action: input_number.set_value
        data: {entity_id: input_number.blind, value: "{{ position }}"}
"""


@pytest.fixture
def house(hass, tmp_path):
    """Another Home Assistant of the same release, with a blind and a stand-in PVGIS."""
    options = {"home": MUNICH, "python": hass.python, "extra_yaml": BLIND}
    clock = local_time(MUNICH, "2027-02-15 12:30")
    with (
        Pvgis() as pvgis,
        Instance(tmp_path, clock=clock, web=pvgis.url, **options) as instance,
    ):
        yield instance


def press(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


def switch_on(page, label):
    page.locator("ha-selector-boolean", has_text=label).locator("ha-switch").click()


def fill(page, name, direction, **numbers):
    page.get_by_role("textbox", name="Name").fill(name)
    for label, value in numbers.items():
        page.get_by_role("spinbutton", name=label).fill(str(value))
    page.locator("ha-selector-select").click()
    page.get_by_text(direction, exact=True).click()
    expect(page.get_by_text("North (0°)", exact=True)).to_be_hidden()


def expect_picture(page):
    expect(page.locator("ha-markdown img")).to_have_js_property("naturalWidth", 720)


def save(page):
    expect_picture(page)
    press(page, "Submit")
    press(page, "Finish")
    expect(page.get_by_role("button", name="Finish")).to_have_count(0)


def test_terrain_neighbor_and_shaded_window(house, browser):
    with signed_in_page(browser, house, viewport={"width": 900, "height": 900}) as page:
        page.set_default_timeout(60_000)
        page.goto("/config/integrations/integration/sun_almanac")
        press(page, "Configure")
        switch_on(page, "Fetch the terrain for this place")
        press(page, "Submit")
        page.get_by_text("Send them and fetch the terrain").click()
        save(page)

        name = "<b>No. 7</b> *next* www.door.example"
        press(page, "Add obstacle")
        fill(page, name, "South (180°)", Distance=12, Width=14, Height=3)
        press(page, "Next")
        expect(page.locator("ha-markdown strong").first).to_have_text(name)
        expect(page.locator("ha-markdown a")).to_have_count(0)
        switch_on(page, "Go back and change it")
        press(page, "Submit")
        expect(page.locator("ha-selector-select")).to_contain_text("South (180°)")
        page.get_by_role("spinbutton", name="Height").fill("9")
        press(page, "Next")
        save(page)

        press(page, "Add window")
        fill(page, "Kitchen", "Southwest (225°)", eaves=60, Pitch=30)
        press(page, "Next")
        expect(page.get_by_text("This is for upright windows only")).to_be_visible()
        page.get_by_role("spinbutton", name="Pitch").fill("")
        press(page, "Next")
        save(page)

        # At 12:30 the Sun is behind the house next door, and by 15:00 it is past it.
        window = "binary_sensor.kitchen_sun_in_region"
        assert house.api.get(f"/api/states/{window}")["state"] == "off"
        blueprint = {
            "path": "sun_almanac/shade_window.yaml",
            "input": {"window": window, "covers": ["cover.blind"]},
        }
        house.api.post(
            "/api/config/automation/config/shade",
            {"alias": "Shade", "use_blueprint": blueprint},
        )
        card = {
            "type": "entity",
            "entity": "cover.blind",
            "attribute": "current_position",
        }
        why = {"type": "tile", "entity": "sensor.kitchen_shading"}
        house.api.save_dashboard("the-blind", "Blind", [{"cards": [card, why]}])
        page.goto("/the-blind")
        for clock, position, status in (
            ("12:31", "80", "No Sun"),
            ("15:00", "30", "Shading"),
            ("18:00", "80", "No Sun"),
        ):
            house.set_clock(local_time(MUNICH, f"2027-02-15 {clock}"))
            house.api.action("homeassistant.update_entity", entity_id=window)
            expect(page.locator("hui-entity-card .value")).to_contain_text(position)
            expect(page.locator("hui-tile-card state-display")).to_have_text(status)
