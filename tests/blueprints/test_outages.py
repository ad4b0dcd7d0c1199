"""The lights and the covers are right after an outage."""

import pytest

from custom_components.sun_almanac.astronomy import MINUTE
from tests.blueprints import at, target, use
from tests.spots import MUNICH


@pytest.fixture
async def home(house, devices):
    await house.start(MUNICH, "2027-02-15 06:00")
    light, cover = await devices.light(), await devices.cover(position=0)
    await use(house, "dusk_to_dawn", lights=target(light))
    await use(house, "covers", covers=target(cover))
    return light, cover


@pytest.mark.parametrize(
    ("cut", "back", "boots_reading", "lit", "position"),
    [
        ("15 17:00", "15 20:00", None, True, 0),
        ("15 17:00", "15 20:00", "15 17:00", True, 0),
        ("15 18:20", "15 18:25", "15 17:50", True, 0),
        ("15 17:00", "16 09:00", "15 16:30", False, 100),
        ("16 07:40", "16 07:45", "16 06:45", False, 100),
        ("15 17:00", "16 05:00", None, True, 0),
        ("16 05:00", "19 23:00", "16 05:00", True, 0),
        # A clock that was ahead has closed the covers early.
        ("15 17:00", "15 17:30", "15 19:00", False, 0),
    ],
)
async def test_right_state_after_an_outage(
    house, devices, home, cut, back, boots_reading, lit, position
):
    await house.run_until(at(cut))
    await devices.outage(at(back), boots_reading=boots_reading and at(boots_reading))
    assert [device.value for device in home] == [lit, position]


@pytest.mark.parametrize(
    ("minutes", "expected"), [(1, [True, 0]), (40, [True, 0]), (690, [False, 100])]
)
async def test_devices_that_come_back_late(house, devices, home, minutes, expected):
    await house.run_until(at("15 17:00"))
    for device in home:
        await device.reach(False)
    await devices.outage(at("15 20:00"))
    await house.run_for(minutes * MINUTE)
    for device in home:
        device.commands.clear()
        await device.reach(True)
    assert [device.commands for device in home] == [[(v, house.now)] for v in expected]


@pytest.mark.parametrize(
    ("name", "key", "domain", "day", "night"),
    [("covers", "covers", "cover", 100, 0), ("dusk_to_dawn", "lights", "light", False, True)],
)  # fmt: skip
async def test_only_the_late_device_of_an_area_is_moved_again(
    house, devices, name, key, domain, day, night
):
    await house.start(MUNICH, "2027-02-15 12:00")
    early = await devices.add(f"{domain}.early", day, area="Hall")
    late = await devices.add(f"{domain}.late", day, area="Hall", reachable=False)
    await use(house, name, **{key: {"area_id": "hall"}})
    await house.run_until(at("15 20:00"))
    assert early.value == night
    await early.by_hand(day)
    await late.reach(True)
    assert (early.value, late.value) == (day, night)


@pytest.mark.parametrize("other", ["light.lamp", "cover.garage"])
async def test_catch_up_waits_for_nothing_that_it_would_not_move(house, devices, other):
    await house.start(MUNICH, "2027-02-15 12:00")
    blind = await devices.cover(area="Hall")
    kind = "garage" if "garage" in other else None
    await devices.add(other, 0, area="Hall", device_class=kind, reachable=False)
    await use(house, "covers", covers={"area_id": "hall"})
    await devices.outage(at("15 20:00"))
    assert blind.commands == [(0, at("15 20:00"))]
