"""The card lists what the automations will do, and they then do it."""

from datetime import datetime, timedelta
import re

from playwright.sync_api import expect
import pytest

from scripts.instance.scenes import MUNICH
from tests.browser import ephemeris
from tests.browser.stage import DAY, SKY, centre, item

DATE = "2027-04-20"
LISTING = {**DAY, "automations": True}


@pytest.fixture(autouse=True)
def munich(stage):
    stage.at(MUNICH, f"{DATE}T15:00")


def automation(name, key, **options):
    trigger = {"trigger": f"sun_almanac.{key}", "options": options}
    return {"id": name.lower(), "alias": name, "triggers": [trigger], "actions": []}


def test_automations_fire_at_the_listed_times(stage):
    stage.automate(
        automation("Lights", "dusk", offset="00:30:00", random="00:15:00"),
        automation("Covers", "sunset", latest="19:30:00"),
        automation("Morning", "sunrise"),
    )
    day, sky, plain = stage.show(LISTING, {**SKY, "automations": True}, DAY)
    rows = item(day, "firing")
    sunrise, _ = ephemeris.crossings(MUNICH, "2027-04-21")

    for card in day, sky:
        expect(card.locator(".agenda .name")).to_have_text(
            ["Covers", "Lights", "Morning", "Covers"]
        )
        expect(card.locator(".firing")).to_have_count(3)
        expect(card.locator(".firing.past")).to_have_count(1)
    expect(plain.locator(".agenda, .firing")).to_have_count(0)
    expect(rows.first).to_contain_text(re.compile(r"limited.*19:30", re.S))
    expect(rows.nth(2)).to_have_text(
        re.compile(rf"Morning\s+Wed ({ephemeris.minute_of(sunrise).pattern})")
    )

    listed = [
        datetime.fromisoformat(time.get_attribute("datetime"))
        for time in rows.locator("time").all()
    ]
    for name, time in zip(["Covers", "Lights", "Morning"], listed, strict=False):
        expect(rows.first).to_contain_text(name)
        stage.jump(time - timedelta(seconds=8))
        fired = stage.page.wait_for_function(
            """(id) => document.querySelector("home-assistant").hass.states[id].attributes.last_triggered""",
            arg=f"automation.{name.lower()}",
        ).json_value()
        assert 0 <= (datetime.fromisoformat(fired) - time).total_seconds() < 2


def test_a_mark_is_on_the_path_and_tells_its_name(stage):
    stage.automate(automation("Covers", "sunset"))
    [card] = stage.show(LISTING)

    mark = centre(card.locator(".firing"))
    assert mark == pytest.approx(centre(card.locator('[data-mark="sunset"]')), abs=0.5)
    stage.page.mouse.move(*mark)
    expect(card.locator(".flag")).to_contain_text("Covers")
    expect(card.get_by_role("slider")).to_have_attribute(
        "aria-valuetext", re.compile("Covers$")
    )


# Gives each firing the state that its automation is named for.
STATES = """
const parse = JSON.parse, states = { Porch: "on", Garden: "off", Covers: null };
JSON.parse = (text) =>
  parse(text, (_, item) => (item?.edit_id ? { ...item, state: states[item.name] } : item));
"""


def test_a_period_says_whether_it_turns_on_or_off(stage):
    stage.automate(
        automation("Porch", "sunset", latest="19:30:00"),
        automation("Garden", "dusk"),
        automation("Covers", "sunrise"),
        automation("Pump", "solar_noon"),
    )
    [card] = stage.show(LISTING, script=STATES)

    for row, name in zip(
        item(card, "firing").all(),
        [
            r"Porch on The period begins limited Moved by “Not after” 19:30",
            r"Garden off The period ends \d",
            r"Covers Wed",
            r"Pump Wed",
        ],
        strict=True,
    ):
        expect(row).to_have_accessible_name(re.compile(f"^{name}"))
    stage.page.mouse.move(*centre(card.locator(".firing:not(.past)").first))
    expect(card.locator(".flag")).to_have_text("19:30 Porch (on)")
    expect(card.get_by_role("slider")).to_have_attribute(
        "aria-valuetext", re.compile(r"Porch \(on\)$")
    )


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", ["opens", "closes", "sun arrives", "sun leaves"]),
        ("de", ["öffnet", "schließt", "Sonne kommt", "Sonne geht"]),
    ],
)
def test_covers_and_windows_have_their_own_words(stage, language, words):
    stage.set_profile(language=language)
    stage.automate(
        automation("open", "sunset"),
        automation("closed", "dusk"),
        automation("sun", "sunrise"),
        automation("no_sun", "solar_noon"),
    )
    script = STATES.replace("states[item.name]", "item.name")
    [card] = stage.show(LISTING, script=script)
    expect(card.locator(".agenda .tag")).to_have_text(words)


def test_a_state_of_a_later_release_is_passed_over(stage):
    stage.automate(automation("tilted", "sunset"))
    script = STATES.replace("states[item.name]", "item.name")
    [card] = stage.show(LISTING, script=script)
    expect(item(card, "firing")).to_have_count(4)
    expect(card.locator(".agenda .tag")).to_have_count(0)


def test_the_list_follows_a_helper_and_a_switch(stage):
    api = stage.hass.api
    helper = api.command("input_datetime/create", name="Curfew", has_time=True)["id"]
    stage.callback(api.command, "input_datetime/delete", input_datetime_id=helper)
    entity_id = f"input_datetime.{helper}"
    api.action("input_datetime.set_datetime", entity_id=entity_id, time="19:00:00")
    stage.automate(automation("Blinds", "sunset", latest=entity_id))
    [card] = stage.show(LISTING)
    first = item(card, "firing").first
    expect(first.locator("time")).to_have_text("19:00")

    api.action("input_datetime.set_datetime", entity_id=entity_id, time="23:00:00")
    _, sunset = ephemeris.crossings(MUNICH, DATE)
    expect(first.locator("time")).to_have_text(ephemeris.minute_of(sunset))
    expect(first).not_to_contain_text("limited")

    api.action("automation.turn_off", entity_id="automation.blinds")
    expect(card.locator(".agenda")).to_contain_text("No Sun Almanac trigger is due")
    expect(card.locator(".firing")).to_have_count(0)


def test_selecting_one_opens_what_the_user_may_open(stage):
    markup = "<img src=x onerror=alert(1)>"
    without_id = automation("Plain", "dusk")
    del without_id["id"]
    stage.automate(automation(markup, "sunset") | {"id": "with id"}, without_id)

    [card] = stage.show(LISTING)
    expect(card.locator("img")).to_have_count(0)
    card.get_by_role("button", name="Plain").first.click()
    stage.expect_details("automation.plain")
    stage.page.context.close()

    [card] = stage.show(LISTING)
    stage.page.evaluate("window.neverReloaded = true")
    card.get_by_role("link", name=markup).first.press("Enter")
    expect(
        stage.page.locator("ha-automation-editor ha-automation-trigger-row")
    ).to_contain_text("Sunset")
    assert stage.page.evaluate("window.neverReloaded")
    stage.page.context.close()

    [card] = stage.show(LISTING, user=stage.guest())
    card.get_by_role("button", name=markup).first.click()
    stage.expect_details("automation.img_src_x_onerror_alert_1")


# Leaves a late request for the selectors' texts unanswered.
NO_LATE_TEXTS = """
const send = WebSocket.prototype.send;
WebSocket.prototype.send = function (text) {
  if (text.includes('"category":"selector"') && window.tooLate) return;
  send.call(this, text);
};
"""


@pytest.mark.parametrize(
    ("language", "browser_language", "civil"),
    [("en", "en-GB", "Civil (Sun down"), ("de", "fr-FR", "Bürgerlich (Sonne")],
)
def test_the_editor_has_the_texts_of_the_selects_before_it_asks(
    stage, language, browser_language, civil
):
    stage.set_profile(language=language)
    stage.automate(automation("Lights", "dusk", type="civil"))
    [card] = stage.show(LISTING, script=NO_LATE_TEXTS, locale=browser_language)
    page = stage.page
    page.wait_for_function(
        """(text) => document.querySelector("home-assistant").hass
          .localize("component.sun_almanac.selector.twilight_type.options.civil").startsWith(text)""",
        arg=civil,
    )
    page.evaluate("window.tooLate = true")

    item(card, "firing").first.click()
    row = page.locator("ha-automation-trigger-row")
    # A row that is opened before the triggers' descriptions arrive offers only YAML.
    page.wait_for_function(
        '(row) => row.triggerDescriptions?.["sun_almanac.dusk"]',
        arg=row.element_handle(),
    )
    row.locator("h3").click()
    # A closed dropdown has the text twice: as its value, and hidden among its choices.
    texts = page.locator("ha-selector-select").get_by_text(civil)
    expect(texts.filter(visible=True)).to_have_count(1)


@pytest.mark.parametrize(
    "loader",
    ["undefined", "() => { throw new Error(); }", "() => Promise.reject(new Error())"],
)
def test_a_frontend_that_cannot_load_those_texts_loses_nothing(stage, loader):
    [card] = stage.show(DAY)
    stage.page.evaluate(
        f"""() => {{
          const app = document.querySelector("home-assistant"), {{ hass }} = app;
          window.faults = 0;
          addEventListener("unhandledrejection", () => window.faults++);
          app.hass = {{ ...hass, language: "nl", loadBackendTranslation: {loader} }};
          dispatchEvent(new Event("translations-updated"));
          app.hass = hass;
          return new Promise((done) => setTimeout(done, 100));
        }}"""
    )
    assert stage.page.evaluate("window.faults") == 0
    expect(item(card, "sunrise")).to_be_visible()
