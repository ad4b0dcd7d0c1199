"""The card's options, in YAML, in the picker and in the visual editor."""

from playwright.sync_api import Error, expect
import pytest

from scripts.instance.scenes import REYKJAVIK
from tests.browser.stage import DASHBOARD, DAY


@pytest.fixture(autouse=True)
def home(stage):
    stage.hass.api.add_place()


def test_title_and_twilights(stage):
    some, none = stage.show(
        {**DAY, "title": "Garden", "twilights": ["astronomical", "civil"]},
        {**DAY, "title": "", "twilights": []},
    )

    expect(some.get_by_role("heading")).to_have_text("Garden")
    expect(some.get_by_role("rowheader")).to_have_text(["Civil", "Astronomical"])
    expect(none.locator("h2, table")).to_have_count(0)


def test_bad_option_is_named(stage):
    [card] = stage.show(DAY)

    for option, value in [
        ("view", "month"),
        ("twilights", "civil"),
        ("twilights", ["golden"]),
        ("device_id", ["a", "b"]),
        ("title", {"text": "Sun"}),
        ("automations", "yes please"),
    ]:
        with pytest.raises(Error, match=f"{option} must be"):
            card.evaluate("(card, config) => card.setConfig(config)", {option: value})

    stage.set_profile(language="de")
    expect(card).to_contain_text("Tageslänge")
    with pytest.raises(Error, match="view muss einer dieser Werte sein: day, sky"):
        card.evaluate("(card) => card.setConfig({ view: 'month' })")


def test_picker_and_editor(stage):
    api = stage.hass.api
    device = api.device_id(api.add_place(REYKJAVIK))
    page = stage.open([{"cards": []}], viewport={"width": 1280, "height": 1000})
    page.goto(f"/{DASHBOARD}/0?edit=1")
    page.get_by_role("button", name="Add card").click()
    page.get_by_role("tab", name="By card").click()
    picker = page.locator("hui-card-picker")
    picker.get_by_role("textbox").fill("Sun Almanac")
    expect(picker.locator("sun-almanac-card .sun")).to_be_visible()
    picker.locator(".card", has_text="Sun Almanac").click()

    editor = page.locator("sun-almanac-card-editor")
    preview = page.locator("hui-dialog-edit-card sun-almanac-card")
    expect(preview.get_by_role("heading", level=2)).to_have_text("Munich")

    editor.locator("ha-device-picker").click()
    page.locator("ha-picker-combo-box").get_by_text("Reykjavik").first.click()
    expect(preview.get_by_role("heading", level=2)).to_have_text("Reykjavik")
    editor.get_by_role("textbox", name="Title").fill("North")
    expect(preview.get_by_role("heading", level=2)).to_have_text("North")
    editor.get_by_text("Nautical twilight").click()
    expect(preview.get_by_role("rowheader")).to_have_text(["Civil", "Astronomical"])
    expect(preview.locator(".agenda")).to_be_visible()
    editor.locator("ha-selector-boolean ha-switch").click()
    expect(preview.locator(".agenda")).to_have_count(0)
    for name, part in ("Sky", ".compass"), ("Compact", ".disc"):
        editor.get_by_text(name, exact=True).click()
        expect(preview.locator(part)).to_be_visible()
    editor.get_by_text("Year", exact=True).click()
    expect(preview.locator(".bands")).to_be_visible()
    page.get_by_role("button", name="Save").click()
    expect(editor).to_have_count(0)

    [view] = api.command("lovelace/config", url_path=DASHBOARD)["views"]
    assert view["cards"] == [
        {
            **DAY,
            "device_id": device,
            "view": "year",
            "title": "North",
            "twilights": ["civil", "astronomical"],
        }
    ]
