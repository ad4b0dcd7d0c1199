"""The manual: its YAML runs, its example times are true, and its links lead somewhere."""

import json
import logging
from pathlib import Path
import re

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.sun_almanac.astronomy import HOUR, MINUTE
from custom_components.sun_almanac.const import LOGGER
from homeassistant.components.frontend import THEME_SCHEMA
from homeassistant.components.logger import CONFIG_SCHEMA as LOGGER_SCHEMA
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml
from tests.ephemeris import crossings, near
from tests.house import instant, trigger
from tests.spots import MUNICH

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = {
    f"{page.stem}-{n}": text
    for page in PAGES
    for n, text in enumerate(re.findall(r"```yaml\n(.*?)```", page.read_text(), re.S))
}
INTEGRATION = ROOT / "custom_components/sun_almanac"
CARD = (INTEGRATION / "frontend/sun-almanac-card.js").read_text()
ENGLISH = json.loads((INTEGRATION / "translations/en.json").read_text())
# The manual's examples are for Munich on this Monday, and rounded to the minute.
EXAMPLE_DATES = {
    "Sunday": "2027-02-14",
    "Monday": "2027-02-15",
    "Tuesday": "2027-02-16",
}
ROUNDING = MINUTE / 2 + 2


def table_rows(page, first_heading):
    """Return the cells of each row, in a page's tables that begin with a heading."""
    text = (ROOT / "docs" / page).read_text()
    tables = re.findall(rf"^\| {first_heading} \|.*\n.*\n((?:\|.*\n)+)", text, re.M)
    assert tables
    return [row.strip("| ").split(" | ") for row in "".join(tables).splitlines()]


def options_in(cell):
    return parse_yaml("\n".join(re.findall(r"`(.*?)`", cell)))


def times_in(cell):
    """Return the instants of each time like "Monday 17:35"."""
    return [
        near(MUNICH.at(f"{EXAMPLE_DATES[day]} {clock}"), ROUNDING)
        for day, clock in re.findall(r"(\w+day) (\d\d:\d\d)", cell)
    ]


async def firings_for_monday(house, key, options):
    await house.start(MUNICH, "2027-02-14 00:00")
    await house.automate(trigger(key, weekday="mon", **options))
    return (await house.call("get_schedule", days=4))["firings"]


async def run_for_a_day(house, devices, automation, text):
    """Run an automation in a home that has what it names, and see it act."""
    hass = house.hass
    for entity_id in {
        *re.findall(r"(?:entity_id|covers): ((?:light|cover|switch)\.\w+)", text),
        "light.a",
    }:
        await devices.add(entity_id, 50 * entity_id.startswith("cover"), area="Garden")
    await house.add_helpers(bedtime="22:30")
    await devices.report("binary_sensor.workday_sensor", "on")
    await devices.report("binary_sensor.hall_motion", "off")
    await devices.report("binary_sensor.terrace_door", "off")
    assert await async_setup_component(hass, "persistent_notification", {})
    for action in ("turn_on", "turn_off"):
        async_mock_service(hass, "fan", action)
    hourly = {"trigger": "time_pattern", "minutes": 0}
    defaults = {"triggers": hourly, "actions": {"event": "fired"}}
    await house.add_automation(defaults | automation | {"alias": "example"})
    await house.run_for(12 * HOUR)
    await devices.report("binary_sensor.hall_motion", "on")
    await house.run_for(12 * HOUR)
    assert not house.repairs()
    await house.switch("turn_off")
    assert hass.states.get("automation.example").attributes["last_triggered"]
    if re.search(r"light\.|cover\.|switch\.|area_id", text):
        assert any(device.commands for device in devices.all)


@pytest.mark.parametrize("name", EXAMPLES)
async def test_example(house, devices, name):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.add_subentry("window", "Kitchen window", direction="225")
    hass, text = house.hass, EXAMPLES[name]
    config = parse_yaml(text)
    for entity_id in re.findall(r"\w*sensor\.(?:home|kitchen)\w+", text):
        assert hass.states.get(entity_id)

    if "template" in config:
        assert await async_setup_component(hass, "template", config)
        await house.settle()
        assert house.state("sensor.sunrise_tomorrow").startswith("2027-02-16")
    elif "logger" in config:
        assert LOGGER_SCHEMA(config)["logger"]["logs"] == {LOGGER.name: logging.DEBUG}
    elif "type" in config:
        assert config.pop("type") == "custom:sun-almanac-card"
        assert config.keys() <= {
            "automations",
            "device_id",
            "title",
            "twilights",
            "view",
        }
        assert set(config.get("twilights", [])) <= {"civil", "nautical", "astronomical"}
    elif name.startswith("card"):
        assert THEME_SCHEMA(config)
        assert all(f"--{variable}" in CARD for variable in config)
    else:
        await run_for_a_day(house, devices, config, text)


@pytest.mark.parametrize("row", table_rows("rules.md", "Monday's"), ids=lambda r: r[1])
async def test_example_of_limits(house, row):
    event, options, fires, _ = row
    firings = await firings_for_monday(house, event.strip("`"), options_in(options))
    assert [instant(firing["time"]) for firing in firings] == times_in(fires)


@pytest.mark.parametrize(
    "row", table_rows("rules.md", "Monday's period"), ids=lambda r: r[0]
)
async def test_example_of_a_period(house, row):
    options, is_on, _ = row
    changes, state = [], "off"
    for firing in await firings_for_monday(house, "between", options_in(options)):
        # A period that ends during its pause fires "off" a second time.
        if firing["state"] != state:
            state = firing["state"]
            changes.append(instant(firing["time"]))
    assert changes == times_in(is_on)


def test_example_times_of_the_events():
    checked = 0
    for event, sun, _, clock in table_rows("entities.md", "Event"):
        if passing := re.fullmatch(r"(rising|sinking) through (.*)°", sun):
            angle = float(passing[2].replace("\N{MINUS SIGN}", "-"))
            day = "2027-02-15 00:00", "2027-02-16 00:00"
            found = crossings(MUNICH, angle, *day, rising=passing[1] == "rising")
            assert found == times_in(f"Monday {clock}"), event
            checked += 1
    assert checked == 12


def test_each_state_of_shading_is_explained():
    rows = table_rows("shading.md", "State")
    shown = {state.strip("`"): label for state, label, _, _ in rows}
    assert shown == ENGLISH["entity"]["sensor"]["shading"]["state"]


def test_each_repair_is_explained():
    titles = {
        re.sub(r"{\w+}", "…", issue["title"]) for issue in ENGLISH["issues"].values()
    }
    assert {title for title, _, _ in table_rows("repairs.md", "Repair")} == titles


def test_architecture_names_files_that_exist():
    text = (ROOT / "docs/architecture.md").read_text()
    files = {
        file.relative_to(folder).as_posix()
        for folder in (INTEGRATION, *INTEGRATION.glob("*/"))
        for file in folder.rglob("*.py")
    }
    named = re.findall(r"`([\w/]+\.py)`", text)
    assert [n for n in named if n not in files and not (ROOT / n).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    broken = []
    for path, anchor in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()
    ):
        target = page.parent / path if path else page
        headings = re.findall(r"^#+ (.*)", target.read_text(), re.M) if anchor else []
        anchors = [
            re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings
        ]
        if not target.exists() or (anchor and anchor not in anchors):
            broken.append(f"{path}#{anchor}")
    assert not broken


def test_readme_leads_to_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []
