"""The blueprints' files, as the household finds them."""

from pathlib import Path

from homeassistant.components.automation.helpers import async_get_blueprints
from tests.blueprints import BUNDLED

NAMES = ("covers.yaml", "dusk_to_dawn.yaml", "shade_window.yaml")
NOON = "2027-02-15 12:00"


def folder(house, author="sun_almanac"):
    return Path(house.hass.config.path("blueprints/automation", author))


def contents(path):
    return {file.name: file.read_bytes() for file in path.glob("*")}


def bundled(language="en"):
    return contents(BUNDLED / language)


async def offered(house):
    """Return the name of each blueprint that the editor offers, by its path."""
    blueprints = await async_get_blueprints(house.hass).async_get_blueprints()
    return {path: blueprint.name for path, blueprint in blueprints.items()}


async def speak(house, language):
    await house.hass.config.async_update(language=language)
    await house.settle()


async def remove(house, entry):
    await house.hass.config_entries.async_remove(entry.entry_id)
    await house.settle()
