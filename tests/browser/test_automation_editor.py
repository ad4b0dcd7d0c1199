"""Triggers and conditions in Home Assistant's automation editor."""

import re

from playwright.sync_api import expect
import pytest

from scripts.instance.browser import signed_in_page

CONFIG = "/api/config/automation/config/edited"


class Editor:
    def __init__(self, hass, page):
        self.hass, self.page = hass, page

    def show(self, triggers=(), conditions=()):
        config = {"triggers": triggers, "conditions": conditions, "actions": []}
        self.hass.api.post(CONFIG, config | {"alias": "Edited"})
        self.reopen()

    def reopen(self):
        self.page.goto("/config/automation/edit/edited")
        expect(self.page.locator("manual-automation-editor")).to_be_visible()
        expect(self.page.locator("#ha-launch-screen")).to_have_count(0)
        # A form that is drawn before these arrive keeps showing its options' keys.
        self.page.locator("home-assistant").evaluate(
            "(app) => app.hass.loadBackendTranslation('selector', 'sun_almanac')"
        )

    def open(self, name):
        self.page.locator("h3", has_text=f"{name} (Sun Almanac)").click()

    def field(self, label):
        heading = self.page.get_by_text(label, exact=True)
        return self.page.locator("ha-settings-row", has=heading)

    def tick(self, label):
        self.field(label).locator("ha-checkbox").click()

    def choose(self, label, choice):
        self.field(label).get_by_role("button", name=choice, exact=True).click()

    def pick(self, label, item):
        self.field(label).locator("ha-picker-field, ha-button, ha-assist-chip").locator(
            "visible=true"
        ).last.click()
        self.page.get_by_text(item, exact=True).locator("visible=true").last.click()
        expect(self.field(label).locator("ha-picker-combo-box")).to_have_count(0)

    def boxes(self, label):
        return self.field(label).locator("input[type=number]")

    def type(self, label, *numbers):
        for n, number in enumerate(numbers):
            self.boxes(label).nth(n).fill(str(number))
            self.boxes(label).nth(n).blur()

    def expect(self, shown):
        """Wait for each field to show a text, or the numbers in its boxes."""
        for label, value in shown.items():
            if isinstance(value, str):
                selector = self.field(label).locator("ha-selector").first
                text = selector.get_by_text(value).locator("visible=true")
                expect(text.first).to_be_visible()
            else:
                for n, number in enumerate(value):
                    box = self.boxes(label).nth(n)
                    expect(box).to_have_value(re.compile(f"^0?{number}$"))

    def save(self):
        with self.page.expect_response(f"**{CONFIG}") as response:
            self.page.get_by_role("button", name="Save").click()
        return response.value


@pytest.fixture
def editor(stage, hass, browser):
    hass.api.add_place()
    for entity_id, state in {
        "input_datetime.bedtime": "22:30:00",
        "input_number.shift": "10",
    }.items():
        name = {"friendly_name": entity_id.partition(".")[2].title()}
        hass.api.post(f"/api/states/{entity_id}", {"state": state, "attributes": name})
    with signed_in_page(
        browser, hass, viewport={"width": 1300, "height": 2000}
    ) as page:
        page.set_default_timeout(60_000)
        yield Editor(hass, page)
    hass.api.request("DELETE", CONFIG)


def test_each_option_is_saved_and_shown_again(editor):
    night = {"start": "sunset", "end": "sunrise"}
    editor.show(
        [
            {"trigger": "sun_almanac.dusk", "options": {"type": "civil"}},
            {"trigger": "sun_almanac.azimuth_reached", "options": {"azimuth": 180}},
        ],
        [{"condition": "sun_almanac.between", "options": night}],
    )
    dusk = {
        "Not before": (17, 15),
        "Not after": "Bedtime",
        "Days of the week": "Friday",
        "Random spread": (0, 20),
        "Offset from an entity": "Shift",
    }
    editor.open("Dusk")
    for label, value in dusk.items():
        editor.tick(label)
        if label == "Not after":
            editor.choose(label, "entity")
        if isinstance(value, str):
            editor.pick(label, value)
        else:
            editor.type(label, *value)
    editor.open("Sun reached a direction")
    editor.type("Azimuth", 120)
    editor.open("Between events or times")
    editor.choose("From", "time")
    editor.type("From", 6, 20)
    editor.choose("Until", "entity")
    editor.pick("Until", "Bedtime")
    assert not editor.save().ok
    cause = "From (start) or Until (end) must be a sun event"
    expect(editor.page.get_by_text(cause).locator("visible=true").first).to_be_visible()
    editor.choose("Until", "event")
    assert editor.save().ok

    editor.reopen()
    editor.open("Dusk")
    editor.expect(dusk)
    editor.open("Sun reached a direction")
    editor.expect({"Azimuth": (120,)})
    editor.open("Between events or times")
    editor.expect({"From": (6, 20), "Until": "Sunrise"})


def test_what_version_1_saved_and_the_classic_forms_show_their_values(editor):
    options = {"offset": {"minutes": 30}, "offset_type": "before", "latest": "22:00:00"}
    classic = {"event": "nautical_dawn", "offset": "-00:10:00", "earliest": "06:15"}
    editor.show(
        [
            {"trigger": "sun_almanac.sunset", "options": options},
            {"trigger": "sun_almanac", **classic},
        ],
        [{"condition": "sun_almanac", "after": "sunset"}],
    )
    editor.open("Sunset")
    editor.expect({"Offset": (0, 30), "Offset type": "Before", "Not after": (22, 0)})
    editor.open("Any sun event")
    editor.expect({"Event": "Nautical dawn", "Offset": (0, 10), "Not before": (6, 15)})
    editor.open("Before or after a sun event")
    expect(editor.page.locator("ha-yaml-editor .cm-content")).to_contain_text(
        "after: sunset"
    )

    assert editor.save().ok
    saved = editor.hass.api.get(CONFIG)
    assert [trigger["options"] for trigger in saved["triggers"]] == [options, classic]
    assert saved["conditions"] == [{"condition": "sun_almanac", "after": "sunset"}]
