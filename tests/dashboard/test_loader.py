"""The dashboard resource that loads the card into a page opened during start-up."""

from unittest.mock import patch

import pytest

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.setup import async_setup_component
from tests.spots import MUNICH

NOON = "2027-02-15 12:00"
# As it stands in users' storage, so every later version must know it.
OURS = "data:text/javascript,/*sun-almanac-card-loader*/"
THEIRS = "/local/community/another-card.js"


async def resources(hass):
    collection = hass.data["lovelace"].resources
    await collection.async_get_info()
    return [item["url"] for item in collection.async_items()]


async def loaders(hass):
    return [url for url in await resources(hass) if url.startswith(OURS)]


def store(hass_storage, *urls):
    items = [{"id": str(n), "type": "module", "url": url} for n, url in enumerate(urls)]
    hass_storage["lovelace_resources"] = {"version": 1, "data": {"items": items}}


async def start(house, **lovelace):
    assert await async_setup_component(house.hass, "lovelace", {"lovelace": lovelace})
    return await house.start(MUNICH, NOON)


async def test_loader_goes_with_the_last_place_and_returns(house, hass_storage):
    hass = house.hass
    store(hass_storage, THEIRS)
    home = await start(house)
    cabin = await house.add_spot("Cabin", MUNICH)
    [loader] = await loaders(hass)

    await hass.config_entries.async_remove(home.entry_id)
    assert await resources(hass) == [THEIRS, loader]

    await hass.config_entries.async_set_disabled_by(
        cabin.entry_id, ConfigEntryDisabler.USER
    )
    await hass.config_entries.async_remove(cabin.entry_id)
    assert await resources(hass) == [THEIRS]

    await house.add_spot("Cabin", MUNICH)
    assert await resources(hass) == [THEIRS, loader]


async def test_loaders_of_other_versions_are_replaced(house, hass_storage):
    store(hass_storage, f"{OURS}older", THEIRS, f"{OURS}newer")

    await start(house)

    theirs, loader = await resources(house.hass)
    assert theirs == THEIRS
    assert loader.startswith(OURS)
    assert "/sun_almanac/sun-almanac-card.js" in loader


async def test_loader_that_is_there_is_kept_and_a_copy_is_not(house):
    entry = await start(house)
    collection = house.hass.data["lovelace"].resources
    [item] = collection.async_items()
    await collection.async_create_item({"res_type": "module", "url": item["url"]})

    await house.hass.config_entries.async_reload(entry.entry_id)

    assert collection.async_items() == [item]


async def test_resources_in_yaml_are_left_alone(house, hass_storage, caplog):
    written = [{"type": "module", "url": THEIRS}]

    entry = await start(house, resource_mode="yaml", resources=written)
    assert await resources(house.hass) == [THEIRS]
    await house.hass.config_entries.async_remove(entry.entry_id)
    await house.run_for(60)

    assert "lovelace_resources" not in hass_storage
    assert "dashboard resources" not in caplog.text


@pytest.mark.parametrize("error", [AttributeError, TypeError, OSError])
async def test_place_works_when_the_resources_do_not(house, caplog, error):
    collection = "homeassistant.components.lovelace.resources.ResourceStorageCollection"

    with patch(f"{collection}.async_create_item", side_effect=error):
        await start(house)

    assert house.state("sensor.home_sunset").startswith("2027-02-15")
    assert "may need a reload to show the card" in caplog.text
