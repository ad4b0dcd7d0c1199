"""Format 1.4, which added orders, lock-outs and pauses. Its fixture must never change."""

import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.const import DOMAIN
from tests.blueprints import made_from, target
from tests.house import trigger
from tests.spots import MUNICH

FOLDER = Path(__file__).parent / "fixtures" / "version_1_4"
DOOR = "binary_sensor.door"


async def furnish(house, devices, when):
    """Two west windows, a terrace that closes at 20:00, and a lamp that is on by day."""
    (stored,) = json.loads((FOLDER / "config_entries.json").read_text())
    await house.move(MUNICH)
    house.jump(f"2027-06-21 {when}")
    subentries = stored.pop("subentries")
    house.entry = MockConfigEntry(domain=DOMAIN, subentries_data=subentries, **stored)
    house.entry.add_to_hass(house.hass)
    things = {
        name: await devices.cover(name) for name in ("study", "kitchen", "terrace")
    }
    things["lamp"] = await devices.light("lamp")
    for room in ("study", "kitchen"):
        window = f"binary_sensor.{room}_sun_in_region"
        house._automations.append(
            made_from("shade_window", room, window=window, covers=[f"cover.{room}"])
        )
    house._automations += [
        made_from("covers", covers=target(things["terrace"]), close_latest="20:00", lock_out=[DOOR]),
        {
            "id": "lamp",
            "triggers": trigger("between", start="19:00", end="sunrise", at_start=True),
            "actions": {"action": f"{DOMAIN}.follow", "target": target(things["lamp"])},
        },
    ]  # fmt: skip
    return things


async def boot(house, devices, hass_storage, **changes):
    """Start at 20:35. The file was written by a clean stop at 20:30."""
    things = await furnish(house, devices, "20:35")
    things["study"].value = 30
    devices.readings[DOOR] = "unavailable"
    await house.stop()
    stored = json.loads((FOLDER / "sun_almanac.json").read_text())
    hass_storage[DOMAIN] = stored | changes
    await house.boot()
    return things


@pytest.mark.parametrize("minor_version", [4, 5])
async def test_version_1_4_loads(house, devices, hass_storage, minor_version):
    things = await boot(house, devices, hass_storage, minor_version=minor_version)
    assert house.repairs() == {"not_obeying": ["light.lamp"]}
    assert house.state("sensor.kitchen_shading") == "paused"
    await house.run_until("2027-06-21 21:30")
    assert things["terrace"].commands == []
    await devices.report(DOOR, "off")
    assert {name: [to for to, _ in t.commands] for name, t in things.items()} == {
        "study": [100],
        "kitchen": [],
        "terrace": [0],
        "lamp": [True],
    }


async def test_what_1_2_could_not_keep_up_is_dropped(house, devices, hass_storage):
    """After going back to 1.2 and forward again, only the shaded covers still count."""
    things = await boot(house, devices, hass_storage, minor_version=3)
    await house.run_until("2027-06-21 21:30")
    await devices.report(DOOR, "off")
    assert (things["study"].value, things["terrace"].commands) == (100, [])


async def test_a_cover_is_written_as_1_2_needs_it(house, devices, hass_storage):
    await boot(house, devices, hass_storage)
    await house.stop()
    old = json.loads((FOLDER.with_name("version_1_3") / "sun_almanac.json").read_text())
    written = hass_storage[DOMAIN]["data"]
    assert written.keys() >= old["data"].keys()
    assert {*written["covers"]["cover.study"]} == {
        *old["data"]["covers"]["cover.blind"]
    }


@pytest.mark.parametrize("key", ["orders", "lock_outs", "not_obeying", "pauses"])
async def test_damage_is_reported_and_stops_nothing(house, devices, hass_storage, key):
    data = json.loads((FOLDER / "sun_almanac.json").read_text())["data"]
    things = await boot(house, devices, hass_storage, data=data | {key: {"a": {}}})
    assert ("damaged_storage" in house.repairs(), things["lamp"].value) == (True, True)
