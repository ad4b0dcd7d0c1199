"""The blueprints, run as automations on real entities."""

from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

from custom_components.sun_almanac.bundled_blueprints import installer
from homeassistant.components.automation.config import AUTOMATION_BLUEPRINT_SCHEMA
from homeassistant.components.blueprint.models import Blueprint
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict
from tests.spots import MUNICH

ROOT = Path(__file__).parents[2]
# The English files that people can import.
BLUEPRINTS = ROOT / "blueprints/automation/sun_almanac"
BUNDLED = ROOT / "custom_components/sun_almanac/bundled_blueprints/languages"
BLUEPRINTS_1_2 = ROOT / "tests/fixtures/blueprints_1_2"


def at(text):
    return MUNICH.at(f"2027-02-{text}")


def import_blueprints(config_dir, source=BLUEPRINTS, author="sun_almanac"):
    """Save the blueprints as Home Assistant's import does, which is not as written."""
    folder = Path(config_dir, "blueprints/automation", author)
    folder.mkdir(parents=True, exist_ok=True)
    for file in source.glob("*.yaml"):
        blueprint = Blueprint(load_yaml_dict(file), schema=AUTOMATION_BLUEPRINT_SCHEMA)
        (folder / file.name).write_text(blueprint.yaml())


@contextmanager
def earlier_release(source=BLUEPRINTS_1_2):
    """Have the integration bundle these files, if it is first set up in this block.

    The first restart after the block is then an update to today's blueprints.
    """
    bundle = {file.name: {"en": file.read_bytes()} for file in source.glob("*.yaml")}
    with patch.object(installer, "read_bundle", return_value=bundle):
        yield


def on_disk(house):
    """Let the integration reload the house's automations, in this block."""
    config = house._automation_config()
    return patch("homeassistant.config.load_yaml_config_file", return_value=config)


@contextmanager
def automations_first(house):
    """Have a boot in this block load the automations before the place, as a real one does.

    The house's own order would let the place rewrite the blueprints before they are read.
    """
    config = house._automation_config()

    async def set_up(hass, domain, own_config):
        if domain == "sun_almanac":
            assert await async_setup_component(hass, "automation", config)
        return await async_setup_component(hass, domain, own_config)

    with (
        patch("tests.house.async_setup_component", set_up),
        patch.object(house, "reload_automations", house.settle),
        patch("homeassistant.config.load_yaml_config_file", return_value=config),
    ):
        yield


def made_from(name, alias=None, **inputs):
    blueprint = {"path": f"sun_almanac/{name}.yaml", "input": inputs}
    return {"id": alias or name, "alias": alias or name, "use_blueprint": blueprint}


async def use(house, name, alias=None, **inputs):
    await house.add_automation(made_from(name, alias, **inputs))
    assert house.state(f"automation.{alias or name}") == "on"


def target(*devices):
    return {"entity_id": [device.entity_id for device in devices]}


def changes(device):
    """Return the commands that were not the same as the one before."""
    found = []
    for value, time in device.commands:
        if not found or found[-1][0] != value:
            found.append((value, time))
    return found
