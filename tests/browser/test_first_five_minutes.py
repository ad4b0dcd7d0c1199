"""From a new Home Assistant to working automations, by mouse and search box alone.

No address is typed, and no default is changed. Run with -s to see the clicks.
"""

from datetime import datetime, timedelta
import re

from playwright.sync_api import expect
import pytest

from scripts.instance import Instance
from scripts.instance.browser import signed_in_page
from scripts.instance.folder import Device
from scripts.instance.scenes import MUNICH, local_time
from tests.browser.ephemeris import crossings

TODAY, TOMORROW = "2027-02-15", "2027-02-16"
CIVIL = -6
PORCH, BLIND = "light.porch", "cover.kitchen_blind"
DEVICES = (Device(PORCH), Device(BLIND, device_class="blind"))


class Newcomer:
    """Someone at a desktop browser, whose clicks are counted."""

    def __init__(self, page):
        self.page = page
        self.clicks = 0

    def click(self, locator):
        locator.click()
        self.clicks += 1

    def press(self, name, within=None):
        buttons = (within or self.page).get_by_role("button", name=name, exact=True)
        self.click(buttons.last)

    def choose(self, text, within=None):
        found = (within or self.page).get_by_text(text, exact=True)
        # From 2026.12 on, a row of a list takes the clicks on its text.
        row_or_text = "xpath=(ancestor::*[@ha-list-item] | .)[1]"
        self.click(found.locator("visible=true").last.locator(row_or_text))

    def open_settings(self, section):
        self.choose("Settings", self.page.locator("ha-sidebar"))
        self.choose(section, self.page.locator("ha-config-dashboard"))

    def add_integration(self):
        """Go as far as the last screen of set-up."""
        self.open_settings("Devices & services")
        self.press("Add integration")
        dialog = self.page.locator("dialog-add-integration")
        dialog.locator("input").first.fill("Sun Almanac")
        self.choose("Sun Almanac", dialog)
        self.choose("My home")
        self.press("Submit")
        expect(self.last_screen).to_be_visible()

    @property
    def last_screen(self):
        return self.page.locator("step-flow-create-entry")

    def add(self, kind, words, name):
        """Search for a trigger or an action, and add it."""
        self.press(f"Add {kind}")
        dialog = self.page.locator("add-automation-element-dialog")
        dialog.locator("input").first.fill(words)
        self.click(dialog.get_by_text(name).first)
        expect(dialog.locator("input")).to_have_count(0)

    def pick(self, picker, name):
        """Choose an entity in the picker of one selector."""
        field = self.page.locator(picker).locator("visible=true").first
        opener = field.locator("ha-picker-field, ha-button").locator("visible=true")
        self.click(opener.first)
        choices = self.page.locator("ha-picker-combo-box")
        self.click(choices.get_by_text(name, exact=True).first)
        expect(choices).to_have_count(0)

    def save(self, *, confirm_name=False):
        """Save a new automation. One from a blueprint has that blueprint's name."""
        self.press("Save")
        dialog = self.page.locator("ha-dialog-automation-save")
        if confirm_name:
            self.press("Save", dialog)
        expect(self.page).to_have_url(re.compile(r"/automation/edit/\d+$"))
        expect(dialog.locator("input")).to_have_count(0)

    def use_blueprint(self, name):
        self.choose(name, self.page.locator("ha-blueprint-overview"))
        expect(self.page.locator("blueprint-automation-editor")).to_be_visible()


@pytest.fixture
def house(hass, tmp_path):
    """Another Home Assistant of the same release, with a light and a blind."""
    with Instance(
        tmp_path,
        home=MUNICH,
        add_home_place=False,
        python=hass.python,
        devices=DEVICES,
        clock=local_time(MUNICH, f"{TODAY} 09:00"),
    ) as instance:
        yield instance


@pytest.fixture
def newcomer(house, browser):
    with signed_in_page(
        browser, house, viewport={"width": 1400, "height": 1000}
    ) as page:
        page.set_default_timeout(60_000)
        page.goto("/")
        expect(page.locator("ha-sidebar")).to_be_visible()
        expect(page.locator("#ha-launch-screen")).to_have_count(0)
        yield Newcomer(page)


def wait_for(page, entity_id, state, position=None):
    """Wait until the page knows of a state, and return since when it has held."""
    found = page.wait_for_function(
        """([id, state, position]) => {
            const now = document.querySelector("home-assistant").hass.states[id];
            const isThere = (now?.attributes.current_position ?? null) === position;
            return now?.state === state && isThere && now.last_changed;
        }""",
        arg=[entity_id, state, position],
        polling=100,
    )
    return datetime.fromisoformat(found.json_value())


def jump(house, moment):
    """Set the clock, and spare the place the minute it may take to notice."""
    house.set_clock(moment)
    house.api.action("homeassistant.update_entity", entity_id="sensor.munich_phase")


def expect_at(house, page, moment, *state):
    """Let the clock run through a moment, and see a state come then and not before."""
    jump(house, moment - timedelta(seconds=6))
    assert wait_for(page, *state) >= moment - timedelta(seconds=2)


def test_a_light_from_sunset_to_sunrise_in_the_editor(house, newcomer):
    page = newcomer.page
    newcomer.add_integration()
    newcomer.press("Skip and finish")
    newcomer.open_settings("Automations & scenes")
    newcomer.press("Create automation")
    newcomer.click(page.get_by_text("Create new automation"))
    newcomer.add("trigger", "dusk to dawn", "Period turned on or off")
    newcomer.add("action", "follow", "Follow the period")
    newcomer.pick("ha-selector-target", "Porch")
    newcomer.save(confirm_name=True)
    print(f"A light from sunset to sunrise: {newcomer.clicks} clicks")

    wait_for(page, "automation.new_automation", "on")
    _, sunset = crossings(MUNICH, TODAY)
    sunrise, _ = crossings(MUNICH, TOMORROW)
    expect_at(house, page, sunset, PORCH, "on")
    expect_at(house, page, sunrise, PORCH, "off")
    assert house.api.command("repairs/list_issues")["issues"] == []


def test_lights_covers_and_shading_from_the_blueprints(house, newcomer):
    page = newcomer.page
    newcomer.add_integration()
    newcomer.choose("open the blueprints")
    newcomer.use_blueprint("Lights from dusk to dawn")
    newcomer.pick("ha-selector-target", "Porch")
    newcomer.save()
    print(f"Lights: {newcomer.clicks} clicks")

    newcomer.open_settings("Automations & scenes")
    newcomer.choose("Blueprints")
    newcomer.use_blueprint("Covers with the Sun, within limits")
    newcomer.pick("ha-selector-target", "Kitchen blind")
    newcomer.save()
    print(f"Lights and covers: {newcomer.clicks} clicks")

    newcomer.open_settings("Devices & services")
    newcomer.choose("Sun Almanac")
    newcomer.press("Add window")
    page.get_by_role("textbox", name="Name").fill("Kitchen")
    newcomer.click(page.locator("ha-selector-select"))
    newcomer.choose("West (270°)")
    newcomer.press("Next")
    newcomer.press("Submit")
    newcomer.choose("open the blueprints")
    newcomer.use_blueprint("Shade a window")
    newcomer.pick("ha-selector-entity", "Kitchen")
    newcomer.pick("ha-entities-picker", "Kitchen blind")
    newcomer.save()
    print(f"Lights, covers and shading: {newcomer.clicks} clicks")

    wait_for(page, "sensor.kitchen_shading", "no_sun")
    jump(house, local_time(MUNICH, f"{TODAY} 15:00"))
    wait_for(page, BLIND, "open", 30)
    wait_for(page, "sensor.kitchen_shading", "shading")
    jump(house, local_time(MUNICH, f"{TODAY} 17:50"))
    wait_for(page, BLIND, "open", 100)
    _, dusk = crossings(MUNICH, TODAY, CIVIL)
    expect_at(house, page, dusk, PORCH, "on")
    wait_for(page, BLIND, "closed", 0)
    jump(house, local_time(MUNICH, f"{TOMORROW} 07:30"))
    wait_for(page, PORCH, "off")
    wait_for(page, BLIND, "open", 100)
    assert house.api.command("repairs/list_issues")["issues"] == []
