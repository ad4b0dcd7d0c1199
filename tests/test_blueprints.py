"""The blueprints, run as automations."""

from pathlib import Path
import shutil

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON
from homeassistant.core import callback
from tests.ephemeris import crossings, near
from tests.spots import LONGYEARBYEN, MUNICH, TROMSO

BLUEPRINTS = Path(__file__).parents[1] / "blueprints"
PORCH = {"lights": {"entity_id": "light.porch"}}


@pytest.fixture(autouse=True)
def installed(house, tmp_path):
    shutil.copytree(BLUEPRINTS, tmp_path / "blueprints")
    house.hass.config.config_dir = str(tmp_path)


def record(house, domain, *services):
    calls = []
    for service in services:
        house.hass.services.async_register(
            domain, service, callback(lambda c: calls.append((c.service, house.now)))
        )
    return calls


async def use(house, name, inputs):
    blueprint = {"path": f"sun_almanac/{name}.yaml", "input": inputs}
    await house.add_automation({"use_blueprint": blueprint})


async def test_lights_follow_dusk_and_dawn(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    calls = record(house, "homeassistant", "turn_on", "turn_off")
    await use(house, "dusk_to_dawn", PORCH | {"on_offset": {"minutes": -10}})
    dusk, dawn = crossings(MUNICH, -6, house.now, house.now + DAY)
    await house.run_for(DAY)
    assert calls == [("turn_on", near(dusk - 600)), ("turn_off", near(dawn))]


@pytest.mark.parametrize(
    ("back", "service"),
    [("2027-02-16 00:23", "turn_on"), ("2027-02-16 09:00", "turn_off")],
)
async def test_lights_after_a_restart(house, back, service):
    await house.start(MUNICH, "2027-02-15 12:00")
    await use(house, "dusk_to_dawn", PORCH)
    await house.stop()
    house.stall(back)
    await house.boot(finish=False)
    calls = record(house, "homeassistant", "turn_on", "turn_off")
    await house.finish_starting()
    assert calls == [(service, house.now)]


async def test_lights_stay_as_they_are_without_the_place(house):
    await house.start(MUNICH, "2027-02-15 23:00")
    calls = record(house, "homeassistant", "turn_on", "turn_off")
    await use(house, "dusk_to_dawn", PORCH | {"place": house.device_id(house.entry)})
    await house.switch("trigger")
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    await house.switch("trigger")
    assert calls == [("turn_on", house.now)]


@pytest.mark.parametrize(("month", "service"), [("12", "turn_on"), ("06", "turn_off")])
async def test_lights_in_polar_seasons(house, month, service):
    await house.start(LONGYEARBYEN, f"2027-{month}-15 06:00")
    calls = record(house, "homeassistant", "turn_on", "turn_off")
    await use(house, "dusk_to_dawn", PORCH)
    await house.run_for(DAY)
    assert {name for name, _ in calls} == {service}


@pytest.mark.parametrize(
    ("spot", "day", "opens", "closes"),
    [
        (MUNICH, "2027-02-15", None, None),
        (MUNICH, "2027-06-21", "07:00", None),
        (TROMSO, "2027-12-21", "09:00", "17:00"),
        (TROMSO, "2027-06-21", "07:00", "22:00"),
    ],
)
async def test_covers(house, spot, day, opens, closes):
    await house.start(spot, f"{day} 03:00")
    calls = record(house, "cover", "open_cover", "close_cover")
    await use(house, "covers", {"covers": {"entity_id": "cover.bedroom"}})
    today = house.now, house.now + DAY
    opens = spot.at(f"{day} {opens}") if opens else crossings(spot, HORIZON, *today)[0]
    closes = spot.at(f"{day} {closes}") if closes else crossings(spot, -6, *today)[-1]
    await house.run_for(DAY)
    assert calls == [("open_cover", near(opens)), ("close_cover", near(closes))]
