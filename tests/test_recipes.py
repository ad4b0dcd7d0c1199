"""The manual's recipes, pasted as they stand: on their own day, and at the worst of times."""

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.sun_almanac.astronomy import MINUTE
from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.core import callback
from homeassistant.util.yaml import parse_yaml
from tests.ephemeris import near
from tests.spots import MUNICH, REYKJAVIK
from tests.test_docs import EXAMPLES, ROUNDING

DOOR = "binary_sensor.terrace_door"


def recipes(page):
    return [text for name, text in EXAMPLES.items() if name.startswith(page)]


async def paste(house, entity_id, page="recipes"):
    [text] = (text for text in recipes(page) if entity_id in text)
    await house.add_automation(parse_yaml(text) | {"id": "recipe", "alias": "Recipe"})


def at(when, within=ROUNDING):
    return near(MUNICH.at(f"2027-{when}"), within)


# For the entity of each recipe: its first value, and its commands as the page gives them.
SPREAD = 20 * MINUTE + ROUNDING
AS_THE_PAGE_SAYS = {
    "light.living_room": (
        False,
        [(True, at("02-15 17:35", SPREAD)), (False, at("02-15 22:30", SPREAD))],
    ),
    "light.hall": (False, [(True, at("02-15 06:15")), (False, at("02-15 07:21"))]),
    "light.stairs": (False, [(True, at("02-15 18:07")), (False, at("02-15 23:00"))]),
    "cover.terrace": (
        100,
        [(0, at("02-15 03:00")), (100, at("02-15 07:21")), (0, at("02-15 18:07"))],
    ),
    "cover.bedroom": (0, [(100, at("02-15 07:21"))]),
    "switch.kitchen_fan": (
        False,
        [(True, at("06-21 11:42")), (False, at("06-21 21:18"))],
    ),
    "cover.hen_house": (100, [(0, at("02-15 18:07"))]),
}


def test_each_recipe_is_tried_here():
    named = [[e for e in AS_THE_PAGE_SAYS if e in text] for text in recipes("recipes")]
    assert named == [[entity_id] for entity_id in AS_THE_PAGE_SAYS]


@pytest.mark.parametrize("entity_id", AS_THE_PAGE_SAYS)
async def test_a_recipe_acts_when_the_page_says(house, devices, entity_id):
    value, commands = AS_THE_PAGE_SAYS[entity_id]
    day = "2027-06-21" if entity_id == "switch.kitchen_fan" else "2027-02-15"
    await house.start(MUNICH, f"{day} 03:00")
    await house.add_subentry("window", "Kitchen window", direction="225")
    await house.add_helpers(bedtime="22:30")
    await devices.report("binary_sensor.workday_sensor", "on")
    await devices.report(DOOR, "off")
    device = await devices.add(entity_id, value)
    await paste(house, entity_id)
    await house.run_until(f"{day} 23:59")
    assert device.commands == commands
    assert not house.repairs()


async def test_the_first_porch_is_lit_by_a_bulb_that_is_back_late(house, devices):
    await house.start(MUNICH, "2027-12-16 13:00")
    porch = await devices.light("porch")
    await paste(house, "light.porch", "README")
    await house.run_until("2027-12-16 20:00")
    porch.reachable = False
    await devices.outage("2027-12-16 20:05")
    assert not porch.value
    await porch.reach(True)
    await house.run_until("2027-12-16 20:10")
    assert porch.value


@pytest.mark.parametrize(("clock", "is_dark"), [("12:00", False), ("20:00", True)])
async def test_run_sets_the_first_porch_right(house, devices, clock, is_dark):
    await house.start(MUNICH, f"2027-02-15 {clock}")
    porch = await devices.light("porch")
    await paste(house, "light.porch", "README")
    await porch.by_hand(not is_dark)
    await house.switch("trigger")
    assert porch.value is is_dark


@pytest.mark.parametrize(
    ("room", "down", "up"),
    [
        ("living_room", "2027-12-16 22:05", "2027-12-16 22:55"),  # over bedtime
        ("hall", "2027-12-17 07:50", "2027-12-17 08:10"),  # over Friday's sunrise
        ("stairs", "2027-12-16 22:55", "2027-12-16 23:05"),
    ],
)
async def test_a_light_goes_out_after_an_outage(house, devices, room, down, up):
    await house.start(MUNICH, "2027-12-16 13:00")
    await house.add_helpers(bedtime="22:30")
    light = await devices.light(room)
    await paste(house, f"light.{room}")
    await house.run_until(down)
    assert light.value
    await house.restart(up)
    await house.run_for(60)
    assert not light.value


async def test_the_stairs_are_dimmed_and_run_puts_them_out(house, devices):
    await house.start(MUNICH, "2027-02-15 20:00")
    stairs = await devices.light("stairs")
    asked = []

    @callback
    def note(event):
        if event.data["domain"] == "light":
            asked.append(event.data["service_data"].get("brightness_pct"))

    house.hass.bus.async_listen(EVENT_CALL_SERVICE, note)
    await paste(house, "light.stairs")
    assert (stairs.value, asked) == (True, [30])
    await house.switch("trigger")
    assert not stairs.value


async def test_the_shutter_waits_for_the_door_through_a_power_cut(house, devices):
    await house.start(MUNICH, "2027-02-15 17:00")
    shutter = await devices.cover("terrace")
    await devices.report(DOOR, "on")
    await paste(house, "cover.terrace")
    await house.run_until("2027-02-15 19:00")
    await devices.outage("2027-02-15 19:05")
    await house.run_until("2027-02-15 19:30")
    await devices.report(DOOR, "off")
    assert shutter.commands == [(0, at("02-15 19:30"))]


@pytest.mark.parametrize(
    ("workday", "asleep", "awake"),
    [("on", "06:28", "06:32"), ("off", "08:58", "09:02")],
)
async def test_a_june_bedroom_opens_at_its_time(house, devices, workday, asleep, awake):
    await house.start(MUNICH, "2027-06-16 23:00")
    blind = await devices.cover("bedroom", 0)
    await devices.report("binary_sensor.workday_sensor", workday)
    await paste(house, "cover.bedroom")
    await house.run_until(f"2027-06-17 {asleep}")
    assert blind.value == 0
    await house.restart(f"2027-06-17 {awake}")
    await house.run_for(120)
    assert blind.value == 100


async def test_the_hen_house_is_shut_late_and_says_so(house, devices):
    await house.start(MUNICH, "2027-02-15 17:00")
    door = await devices.cover("hen_house", device_class="door")
    await paste(house, "cover.hen_house")
    await house.stop()
    house.stall("2027-02-15 22:00")
    await house.boot(finish=False)
    notices = async_mock_service(house.hass, "persistent_notification", "create")
    await house.finish_starting()
    await house.run_for(60)
    assert door.value == 0
    assert [n.data["message"] for n in notices] == ["Shut late. It was due at 18:07."]


async def test_the_remedy_for_a_summer_without_dusk_lights_the_porch(house, devices):
    await house.start(REYKJAVIK, "2027-06-17 13:00")
    porch = await devices.light("porch")
    automation = parse_yaml(EXAMPLES["README-0"])
    automation["triggers"][0]["options"]["start_latest"] = "22:00"
    await house.add_automation(automation | {"id": "porch", "alias": "Porch"})
    await house.run_until("2027-06-17 23:00")
    assert porch.value
    await house.run_until("2027-06-18 07:00")
    assert not porch.value
