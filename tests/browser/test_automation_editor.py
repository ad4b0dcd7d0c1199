"""Triggers, conditions and actions in Home Assistant's automation editor."""

import re

from playwright.sync_api import expect
import pytest

from scripts.instance.browser import signed_in_page
from scripts.instance.scenes import MUNICH

CONFIG = "/api/config/automation/config/edited"


class Editor:
    def __init__(self, hass, page):
        self.hass, self.page = hass, page

    def show(self, triggers=(), conditions=(), actions=()):
        config = {"triggers": triggers, "conditions": conditions, "actions": actions}
        self.hass.api.post(CONFIG, config | {"alias": "Edited"})
        self.reopen()

    def reopen(self):
        self.page.goto("/config/automation/edit/edited")
        expect(self.page.locator("manual-automation-editor")).to_be_visible()
        expect(self.page.locator("#ha-launch-screen")).to_have_count(0)

    def add(self, kind, name):
        self.page.get_by_role("button", name=f"Add {kind}").click()
        dialog = self.page.locator("add-automation-element-dialog")
        dialog.locator("input").first.fill(name)
        dialog.get_by_text(re.compile(f"{re.escape(name)}\\s*$")).first.click()
        expect(dialog.locator("input")).to_have_count(0)

    def open(self, name):
        self.page.locator("h3", has_text=name).click()

    def close(self):
        """Close the form, which on a phone covers the rest."""
        card = self.page.locator("ha-automation-sidebar-card")
        card.get_by_role("button", name="Close").click()
        expect(card).to_be_hidden()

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

    def set_half_day(self, label, half):
        self.field(label).locator("ha-select").click()
        self.field(label).locator("ha-dropdown-item", has_text=half).click()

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
    entry = stage.at(MUNICH, "2027-02-15T12:00")
    hass.api.add_subentry(entry, "window", name="Study", direction="s")
    for entity_id, state in {
        "input_datetime.bedtime": "22:30:00",
        "input_number.shift": "10",
        "cover.blind": "open",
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
    editor.expect({"Twilight": "Civil (Sun down to −6°)", "Not after": "Entity"})
    form = editor.page.locator("ha-automation-trigger-platform")
    assert form.bounding_box()["height"] < 1350
    for label, value in dusk.items():
        editor.tick(label)
        if label == "Not after":
            editor.choose(label, "Entity")
        if isinstance(value, str):
            editor.pick(label, value)
        else:
            editor.type(label, *value)
    editor.open("Sun reached a direction")
    editor.type("Azimuth", 120)
    editor.open("Between events or times")
    editor.choose("From", "Time")
    editor.type("From", 6, 20)
    editor.choose("Until", "Entity")
    editor.pick("Until", "Bedtime")
    assert not editor.save().ok
    cause = "From (start) or Until (end) must be a sun event"
    expect(editor.page.get_by_text(cause).locator("visible=true").first).to_be_visible()
    editor.choose("Until", "Event")
    assert editor.save().ok

    editor.reopen()
    editor.open("Dusk")
    editor.expect(dusk)
    editor.open("Sun reached a direction")
    editor.expect({"Azimuth": (120,)})
    editor.open("Between events or times")
    editor.expect({"From": (6, 20), "Until": "Sunrise"})


def test_what_version_1_saved_and_the_classic_forms_show_their_values(editor):
    offset = {"minutes": 30, "seconds": 15}
    options = {"offset": offset, "offset_type": "before", "latest": "22:00:00"}
    classic = {"event": "nautical_dawn", "offset": "-00:10:30", "earliest": "06:15"}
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


def test_a_period_and_the_actions_are_built_without_yaml(editor):
    editor.show()
    editor.add("trigger", "Period turned on or off (Sun Almanac)")
    editor.tick("Pause from (bedtime)")
    editor.choose("Pause from (bedtime)", "Entity")
    editor.pick("Pause from (bedtime)", "Bedtime")
    editor.close()
    editor.add("action", "Switch lights or covers")
    choices = editor.field("State").get_by_role("radio")
    expect(choices).to_have_text(["On", "Off", "Open", "Closed"])
    editor.field("State").get_by_text("Closed", exact=True).click()
    editor.close()
    editor.add("action", "Follow the period with lights or covers")
    editor.field("During the period").get_by_text("Off", exact=True).click()
    editor.close()
    editor.add("action", "Shade a window")
    editor.pick("Window", "Study")
    editor.pick("Covers", "Blind")
    editor.close()
    assert editor.save().ok

    saved = editor.hass.api.get(CONFIG)
    assert saved["triggers"][0]["options"] == {
        "start": "sunset",
        "end": "sunrise",
        "pause_from": {"active_choice": "entity", "entity": "input_datetime.bedtime"},
        "at_start": True,
    }
    switch, follow, shade = (action["data"] for action in saved["actions"])
    assert switch == {"state": "closed", "wait": False}
    assert follow == {"during": "off"}
    assert shade["window"].startswith("binary_sensor.study")
    assert shade["covers"] == ["cover.blind"]


def test_a_switch_that_was_saved_with_the_template_opens_and_keeps_it(editor):
    night = {"start": "sunset", "end": "sunrise"}
    switch = {
        "action": "sun_almanac.switch",
        "target": {"entity_id": "input_boolean.lamp"},
        "data": {"state": "{{ trigger.state }}", "wait": False},
    }
    editor.show(
        [{"trigger": "sun_almanac.between", "options": night}], actions=[switch]
    )
    editor.open("Switch lights or covers")
    editor.expect({"State": "{{ trigger.state }}"})
    editor.close()
    # Save appears only after a change.
    editor.open("Period turned on or off")
    editor.page.locator("ha-automation-trigger-platform ha-switch").click()
    editor.close()
    assert editor.save().ok
    assert editor.hass.api.get(CONFIG)["actions"] == [switch]


def test_am_for_pm_on_a_phone_raises_a_repair_until_it_is_corrected(stage, editor):
    stage.set_profile(time_format="12")
    page = editor.page
    page.set_viewport_size({"width": 390, "height": 844})
    editor.show()
    editor.add("trigger", "Sunset (Sun Almanac)")
    editor.tick("Not after")
    editor.type("Not after", 9, 30)
    editor.close()
    assert editor.save().ok
    assert editor.hass.api.get(CONFIG)["triggers"][0]["options"] == {
        "catch_up": {"hours": 1, "minutes": 0},
        "latest": {"active_choice": "time", "time": "09:30:00"},
    }

    repairs = page.context.new_page()
    repairs.goto("/config/repairs")
    repair = repairs.get_by_role("listitem").filter(has_text="AM and PM mixed up")
    repair.click()
    expect(repairs.get_by_text("Did you mean 21:30 (9:30 PM)?")).to_be_visible()

    editor.open("Sunset")
    editor.set_half_day("Not after", "PM")
    editor.close()
    assert editor.save().ok
    expect(repair).to_have_count(0)


def test_at_start_is_on_for_a_new_trigger_and_off_for_one_saved_without_it(editor):
    night = {"start": "sunset", "end": "sunrise"}
    switch = editor.page.locator("ha-automation-trigger-platform").get_by_role("switch")
    editor.show([{"trigger": "sun_almanac.between", "options": night}])
    editor.open("Period turned on or off")
    expect(switch).not_to_be_checked()
    editor.close()
    editor.add("trigger", "Sun reached or left a window (Sun Almanac)")
    expect(switch).to_be_checked()
    editor.pick("Window", "Study")
    editor.close()
    assert editor.save().ok
    assert [t["options"] for t in editor.hass.api.get(CONFIG)["triggers"]] == [
        night,
        {"window": "binary_sensor.study_sun_in_region", "at_start": True},
    ]


@pytest.mark.parametrize(
    ("language", "words", "found"),
    [
        ("en", "dusk to dawn", "Period turned on or off"),
        ("de", "Abenddämmerung bis Morgendämmerung", "Zeitraum beginnt oder endet"),
        ("fr", "du crépuscule à l'aube", "Début ou fin d’une période"),
        ("es", "del anochecer al amanecer", "Un periodo empieza o termina"),
        ("nl", "zonsondergang tot zonsopkomst", "Periode begint of eindigt"),
        ("nb", "skumring til daggry", "Periode begynner eller slutter"),
    ],
)
def test_a_search_for_dusk_to_dawn_finds_the_period(
    stage, editor, language, words, found
):
    stage.set_profile(language=language)
    editor.show()
    editor.page.locator("ha-automation-trigger .buttons ha-button").click()
    dialog = editor.page.locator("add-automation-element-dialog")
    dialog.locator("input").first.fill(words)
    expect(dialog.get_by_text(f"{found} (Sun Almanac)")).to_be_visible()
