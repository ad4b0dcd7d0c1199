"""A place's subentries."""

from math import nan

import pytest

from custom_components.sun_almanac.const import DOMAIN
from homeassistant.helpers import device_registry as dr
from tests.ephemeris import crossings, near
from tests.flows import NOON, entity_ids, submit, suggested
from tests.house import instant
from tests.spots import MUNICH


@pytest.mark.parametrize(
    ("fields", "errors"),
    [
        ({"name": " "}, {"name": "empty_name"}),
        ({"azimuth_to": 361}, {"azimuth_to": "invalid_azimuth"}),
        ({"elevation_above": nan}, {"elevation_above": "invalid_elevation"}),
        ({"azimuth_from": 90, "azimuth_to": 90}, {"base": "empty_azimuth_range"}),
        (
            {"elevation_above": 9, "elevation_below": 5},
            {"base": "empty_elevation_range"},
        ),
    ],
)
async def test_bad_region(home, fields, errors):
    step = await home.add_region(**{"name": "Window"} | fields)
    assert step["errors"] == errors
    assert (await submit(home, "subentries", step, {"name": "Sky"}))["title"] == "Sky"


async def test_region_is_added_reconfigured_and_deleted(home):
    before = entity_ids(home.hass)
    await home.add_region("High", elevation_above=10)
    (region,) = home.entry.subentries.values()
    added = {k: v for k, v in entity_ids(home.hass).items() if k not in before}
    assert added == {
        f"{region.subentry_id}-in_region": "binary_sensor.high_sun_in_region",
        f"{region.subentry_id}-first_entry": "sensor.high_first_entry",
        f"{region.subentry_id}-last_exit": "sensor.high_last_exit",
    }
    devices = dr.async_get(home.hass)
    device = devices.async_get_device_by_identifier(
        (DOMAIN, region.subentry_id), home.entry.entry_id
    )
    assert device.via_device_id == home.device_id(home.entry)

    step = await home.hass.config_entries.subentries.async_init(
        (home.entry.entry_id, "region"),
        context={"source": "reconfigure", "subentry_id": region.subentry_id},
    )
    assert suggested(step) == {
        "name": "High",
        "elevation_above": 10,
        "use_skyline": True,
    }
    await submit(home, "subentries", step, {"name": "Higher", "elevation_above": 20})
    leaves = crossings(MUNICH, 20, NOON, "2027-02-15 23:00")
    assert [instant(home.state("sensor.high_last_exit"))] == near(leaves)

    home.hass.config_entries.async_remove_subentry(home.entry, region.subentry_id)
    await home.settle()
    assert entity_ids(home.hass) == before
    assert not devices.async_get(device.id)
