"""The manual: every YAML example runs, and every link leads somewhere."""

from pathlib import Path
import re

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.sun_almanac.astronomy import HOUR
from homeassistant.components.frontend import THEME_SCHEMA
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml
from tests.spots import MUNICH

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = {
    f"{page.stem}-{n}": text
    for page in PAGES
    for n, text in enumerate(re.findall(r"```yaml\n(.*?)```", page.read_text(), re.S))
}
CARD = (ROOT / "custom_components/sun_almanac/frontend/sun-almanac-card.js").read_text()


async def run_for_a_day(house, devices, automation, text):
    """Run an automation in a home that has what it names, and see it act."""
    hass = house.hass
    for entity_id in {
        *re.findall(r"entity_id: ((?:light|cover)\.\w+)", text),
        "light.a",
    }:
        await devices.add(entity_id, 50 * entity_id.startswith("cover"), area="Garden")
    await house.add_helpers(bedtime="22:30")
    await devices.report("binary_sensor.workday_sensor", "on")
    await devices.report("binary_sensor.hall_motion", "off")
    assert await async_setup_component(hass, "persistent_notification", {})
    for action in ("turn_on", "turn_off"):
        async_mock_service(hass, "fan", action)
    hourly = {"trigger": "time_pattern", "minutes": 0}
    defaults = {"triggers": hourly, "actions": {"event": "fired"}}
    await house.add_automation(defaults | automation | {"alias": "example"})
    await house.run_for(12 * HOUR)
    await devices.report("binary_sensor.hall_motion", "on")
    await house.run_for(12 * HOUR)
    await house.switch("turn_off")
    assert hass.states.get("automation.example").attributes["last_triggered"]
    if re.search(r"light\.|cover\.|area_id", text):
        assert any(device.commands for device in devices.all)


@pytest.mark.parametrize("name", EXAMPLES)
async def test_example(house, devices, name):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.add_region("Kitchen window", azimuth_from=155, azimuth_to=295)
    hass, text = house.hass, EXAMPLES[name]
    config = parse_yaml(text)
    for entity_id in re.findall(r"\w*sensor\.(?:home|kitchen)\w+", text):
        assert hass.states.get(entity_id)

    if "template" in config:
        assert await async_setup_component(hass, "template", config)
        await house.settle()
        assert house.state("sensor.sunrise_tomorrow").startswith("2027-02-16")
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
