"""The manual's recipes, pasted as they stand, at the worst of times."""

import pytest

from homeassistant.util.yaml import parse_yaml
from tests.spots import MUNICH, REYKJAVIK
from tests.test_docs import EXAMPLES


async def paste(house, entity_id, page):
    [text] = (
        text
        for name, text in EXAMPLES.items()
        if name.startswith(page) and entity_id in text
    )
    await house.add_automation(parse_yaml(text) | {"id": "recipe", "alias": "Recipe"})


async def test_the_first_porch_is_lit_by_a_bulb_that_is_back_late(house, devices):
    await house.start(MUNICH, "2027-12-16 13:00")
    porch = await devices.light("porch")
    await paste(house, "light.porch", "README")
    await house.run_until("2027-12-16 20:00")
    porch.value = porch.reachable = False
    await house.restart("2027-12-16 20:05")
    await house.run_for(20)
    await porch.reach(True)
    await house.run_until("2027-12-16 20:10")
    assert porch.value


@pytest.mark.parametrize(
    ("room", "down", "up"),
    [
        ("living_room", "2027-12-16 22:05", "2027-12-16 22:55"),  # over bedtime
        ("hall", "2027-12-17 07:50", "2027-12-17 08:10"),  # over Friday's sunrise
    ],
)
async def test_a_light_goes_out_after_an_outage(house, devices, room, down, up):
    await house.start(MUNICH, "2027-12-16 13:00")
    await house.add_helpers(bedtime="22:30")
    light = await devices.light(room)
    await paste(house, f"light.{room}", "lights-and-covers")
    await house.run_until(down)
    assert light.value
    await house.restart(up)
    await house.run_for(60)
    assert not light.value


@pytest.mark.parametrize(
    ("workday", "asleep", "awake"),
    [("on", "06:28", "06:32"), ("off", "08:58", "09:02")],
)
async def test_a_june_bedroom_opens_at_its_time(house, devices, workday, asleep, awake):
    await house.start(MUNICH, "2027-06-16 23:00")
    blind = await devices.cover("bedroom", 0)
    await devices.report("binary_sensor.workday_sensor", workday)
    await paste(house, "cover.bedroom", "lights-and-covers")
    await house.run_until(f"2027-06-17 {asleep}")
    assert blind.value == 0
    await house.restart(f"2027-06-17 {awake}")
    await house.run_for(120)
    assert blind.value == 100


async def test_the_remedy_for_a_summer_without_dusk_lights_the_porch(house, devices):
    await house.start(REYKJAVIK, "2027-06-17 13:00")
    porch = await devices.light("porch")
    automation = parse_yaml(EXAMPLES["README-0"])
    automation["triggers"][0]["options"]["start_latest"] = "22:00"
    await house.add_automation(automation | {"alias": "Porch"})
    await house.run_until("2027-06-17 23:00")
    assert porch.value
    await house.run_until("2027-06-18 07:00")
    assert not porch.value
