"""The dialog that adds and changes a period."""

from playwright.sync_api import expect

from scripts.instance.browser import signed_in_page
from scripts.instance.scenes import MUNICH

PAUSE, MORNING = "Pause from (bedtime)", "Pause until (morning)"


class Dialog:
    def __init__(self, page):
        self.page = page

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()

    def field(self, label):
        fields = self.page.locator("ha-selector-choose, ha-selector-duration")
        return fields.filter(has_text=label)

    def choose(self, label, choice):
        self.field(label).get_by_role("button", name=choice, exact=True).click()

    def box(self, label, n):
        return self.field(label).locator("input[type=number]").nth(n)

    def type(self, label, *numbers):
        for n, number in enumerate(numbers):
            self.box(label, n).fill(str(number))
            self.box(label, n).blur()

    def make_negative(self, label):
        """The sign is a pair of buttons or, on later releases, a menu."""
        self.choose(label, "+")
        signs = "ha-button-toggle-group ha-button, ha-dropdown-item"
        self.field(label).locator(signs).last.click()

    def pick(self, opener, item):
        opener.click()
        self.page.get_by_text(item, exact=True).locator("visible=true").last.click()
        expect(self.page.locator("ha-picker-combo-box")).to_have_count(0)

    def says(self, text):
        expect(self.page.locator("dialog-data-entry-flow")).to_contain_text(text)


def add_and_change(dialog):
    page = dialog.page
    page.goto("/config/integrations/integration/sun_almanac")
    dialog.press("Add period")
    page.get_by_role("textbox", name="Name").fill("Evening")
    dialog.choose("Until*", "Time")
    dialog.press("Next")
    dialog.says("Until (end) is required")
    dialog.choose("Until*", "Time")
    dialog.type("Until*", 7, 30)
    dialog.press("Offsets, pause, limits and days")
    dialog.type("Start offset", 0, 30)
    dialog.make_negative("Start offset")
    dialog.choose(PAUSE, "Entity")
    dialog.pick(dialog.field(PAUSE).locator("ha-picker-field"), "Bedtime")
    dialog.type(MORNING, 6, 15)
    dialog.choose("Start not after", "Entity")  # It is left empty.
    days = page.locator("ha-selector-select", has_text="Days of the week")
    dialog.pick(days.get_by_role("button").last, "Monday")
    dialog.press("Next")
    dialog.says("Today: 17:05–22:30, 06:15–07:30")
    dialog.press("Submit")
    page.get_by_role("button", name="Finish").click()

    dialog.press("Change period")
    expect(dialog.field("From*")).to_contain_text("Sunset")
    expect(dialog.field(PAUSE)).to_contain_text("Bedtime")
    expect(page.locator("ha-input-chip")).to_contain_text("Monday")
    for label, minutes in {"Until*": "30", "Start offset": "30", MORNING: "15"}.items():
        expect(dialog.box(label, 1)).to_have_value(minutes)
    dialog.choose(MORNING, "clear")
    dialog.press("Next")
    expect(page.get_by_text("17:05–22:30", exact=True)).to_be_visible()
    dialog.press("Submit")
    expect(page.locator("step-flow-abort")).to_be_visible()


def test_a_period_is_added_shown_as_saved_and_changed(stage, hass, browser):
    stage.at(MUNICH, "2027-02-15T12:00")
    bedtime = {"state": "22:30:00", "attributes": {"friendly_name": "Bedtime"}}
    hass.api.post("/api/states/input_datetime.bedtime", bedtime)
    size = {"width": 390, "height": 844}
    with signed_in_page(browser, hass, viewport=size) as page:
        page.set_default_timeout(60_000)
        add_and_change(Dialog(page))
    change = hass.api.get("/api/states/binary_sensor.evening")["attributes"]
    assert change["next_change"].startswith("2027-02-15T17:05")
