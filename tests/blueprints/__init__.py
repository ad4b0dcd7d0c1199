"""The blueprints, run as automations on real entities."""

import os
from pathlib import Path

from homeassistant.components.automation.config import AUTOMATION_BLUEPRINT_SCHEMA
from homeassistant.components.blueprint.models import Blueprint
from homeassistant.util.yaml import load_yaml_dict
from tests.spots import MUNICH

# Another folder, such as that of an earlier release, can be put through the tests.
BLUEPRINTS = Path(
    os.environ.get("BLUEPRINT_FOLDER")
    or Path(__file__).parents[2] / "blueprints/automation/sun_almanac"
)


def at(text):
    return MUNICH.at(f"2027-02-{text}")


def import_blueprints(config_dir):
    """Save the blueprints as Home Assistant's import does, which is not as written."""
    folder = Path(config_dir, "blueprints/automation/sun_almanac")
    folder.mkdir(parents=True, exist_ok=True)
    for file in BLUEPRINTS.glob("*.yaml"):
        blueprint = Blueprint(load_yaml_dict(file), schema=AUTOMATION_BLUEPRINT_SCHEMA)
        (folder / file.name).write_text(blueprint.yaml())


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
