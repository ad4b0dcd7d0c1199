"""The manual: every YAML example is valid, and every link leads somewhere."""

from pathlib import Path
import re

import pytest

from homeassistant.components.automation.config import async_validate_config_item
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


@pytest.mark.parametrize("name", EXAMPLES)
async def test_example(house, name):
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
        automation = {"triggers": [], "actions": []} | config
        assert await async_validate_config_item(hass, "example", automation)
        for step in automation["actions"]:
            domain, _, action = step.get("action", "").partition(".")
            if domain == "sun_almanac":
                assert await house.call(action, **step["data"])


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
