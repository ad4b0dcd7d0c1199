"""Lock-outs and holds: no cover closes on an open door, and none is forgotten."""

import asyncio

import pytest

from custom_components.sun_almanac.astronomy import HOUR, MINUTE
from custom_components.sun_almanac.const import DOMAIN
from tests.blueprints import at, target, use
from tests.spots import MUNICH

DOOR, ASLEEP = "binary_sensor.door", "input_boolean.asleep"
OUTAGES = pytest.mark.parametrize("how", ["stop", "cut_power"])


@pytest.fixture
async def blind(house, devices):
    await house.start(MUNICH, "2027-02-15 17:00")
    await devices.report(DOOR, "off")
    return await devices.cover()


@pytest.fixture
async def door_open(house, devices, blind):
    """Make the automation today, and open the door at 17:50."""
    await use(house, "covers", covers=target(blind), lock_out=[DOOR])
    await house.run_until(at("15 17:50"))
    await devices.report(DOOR, "on")


async def outage(house, how, start, end):
    await house.run_until(at(start))
    await getattr(house, how)()
    house.stall(at(end))
    await house.boot()


@OUTAGES
@pytest.mark.usefixtures("door_open")
async def test_a_closing_that_waits_outlasts_a_restart(house, devices, blind, how):
    await outage(house, how, "15 19:00", "15 19:02")
    await house.run_until(at("15 19:30"))
    assert blind.value == 100
    await devices.report(DOOR, "off")
    assert blind.commands == [(0, at("15 19:30"))]


@OUTAGES
@pytest.mark.usefixtures("door_open")
async def test_the_door_is_shut_during_the_outage(house, devices, blind, how):
    devices.readings[DOOR] = "off"
    await outage(house, how, "15 19:00", "15 21:00")
    await house.run_for(MINUTE)
    assert blind.value == 0


@pytest.mark.usefixtures("door_open")
async def test_the_opening_that_was_missed_comes_before_a_stored_closing(
    house, devices, blind
):
    """The opening waits five minutes for a dead cover, and the closing is not stale."""
    dead = await devices.cover("dead", reachable=False)
    inputs = {"close_earliest": "21:00", "close_latest": "22:00", "lock_out": [DOOR]}
    await house.delete_automation("covers")
    await use(house, "covers", "late", covers=target(blind, dead), **inputs)
    devices.readings[DOOR] = "off"
    await outage(house, "cut_power", "15 23:00", "16 08:00")
    await house.run_for(10 * MINUTE)
    assert [to for to, _ in blind.commands] == [100]


async def test_a_stored_order_lapses_after_twelve_hours(house, devices, blind):
    await devices.report(DOOR, "on")
    data = {"entity_id": "cover.blind", "state": "closed", "lock_out": DOOR}
    await house.hass.services.async_call(DOMAIN, "switch", data)
    await house._idle()
    await house.restart(at("16 05:01"))
    await house.run_for(MINUTE)
    await devices.report(DOOR, "off")
    assert blind.commands == []


async def test_a_call_that_still_waits_does_not_lapse(house, devices, blind):
    await devices.report(DOOR, "on")
    data = {"entity_id": "cover.blind", "state": "closed", "lock_out": DOOR, "wait": True}  # fmt: skip
    call = asyncio.create_task(house.hass.services.async_call(DOMAIN, "switch", data, True))  # fmt: skip
    blind.loses = 1
    await house.run_for(14 * HOUR)
    await devices.report(DOOR, "off")
    await call
    await house.run_for(11 * MINUTE)
    assert blind.value == 0


@pytest.mark.parametrize("restarts", [False, True])
@pytest.mark.usefixtures("door_open")
async def test_switching_the_automation_off_ends_the_wait(
    house, devices, blind, restarts
):
    await house.run_until(at("15 19:00"))
    if restarts:
        await house.restart()
    await house.switch("turn_off")
    await house.switch("turn_on")
    await house.run_for(MINUTE)
    await devices.report(DOOR, "off")
    assert blind.commands == []


@pytest.mark.usefixtures("door_open")
async def test_an_automation_that_is_gone_after_a_restart_closes_nothing(
    house, devices, blind
):
    await house.run_until(at("15 19:00"))
    house._automations.clear()
    devices.readings[DOOR] = "off"
    await house.restart()
    await house.run_for(MINUTE)
    assert blind.commands == []


@pytest.mark.parametrize("lost", ["unavailable", "unknown"])
@pytest.mark.usefixtures("door_open")
async def test_a_contact_that_drops_out_still_holds(house, devices, blind, lost):
    await house.run_until(at("15 18:05"))
    await devices.report(DOOR, lost)
    await house.run_until(at("15 19:05"))
    assert (blind.value, house.repairs()) == (100, {})
    await house.run_until(at("15 19:10"))
    assert house.repairs() == {"lock_out_unavailable": [DOOR]}
    await devices.report(DOOR, "on")
    assert (blind.value, house.repairs()) == (100, {})
    await devices.report(DOOR, "off")
    assert blind.value == 0


@OUTAGES
@pytest.mark.parametrize("after", ["unavailable", None])
@pytest.mark.usefixtures("door_open")
async def test_a_contact_that_is_still_away_after_a_restart_holds(
    house, devices, blind, how, after
):
    devices.readings = {DOOR: after} if after else {}
    await outage(house, how, "15 18:05", "15 18:06")
    await house.run_until(at("15 20:00"))
    assert blind.value == 100
    await devices.report(DOOR, "off")
    assert blind.value == 0


@pytest.mark.usefixtures("door_open")
async def test_a_door_that_was_last_seen_shut_holds_nothing(house, devices, blind):
    await devices.report(DOOR, "off")
    devices.readings[DOOR] = "unavailable"
    await outage(house, "cut_power", "15 18:05", "15 18:06")
    await house.run_until(at("15 18:10"))
    assert blind.value == 0


async def test_the_last_state_counts_from_before_the_automation(house, devices, blind):
    await devices.report(DOOR, "on")
    await devices.report(DOOR, "unavailable")
    await use(house, "covers", covers=target(blind), lock_out=[DOOR])
    await outage(house, "cut_power", "15 17:30", "15 17:35")
    await house.run_until(at("15 20:00"))
    assert blind.value == 100


async def test_other_sensors_are_not_stored(house, devices, blind, hass_storage):
    await use(house, "covers", covers=target(blind), lock_out=[DOOR])
    await devices.report("binary_sensor.motion", "on")
    await house.stop()
    assert hass_storage[DOMAIN]["data"]["lock_outs"].keys() == {DOOR}


@pytest.mark.parametrize(("state", "goal"), [("open", 100), ("closed", 0), ("on", True), ("off", False)])  # fmt: skip
async def test_a_hold_holds_any_move(house, devices, blind, state, goal):
    thing = blind if state in ("open", "closed") else await devices.light()
    await devices.report(ASLEEP, "on")
    data = {"entity_id": thing.entity_id, "state": state, "hold": ASLEEP}
    call = asyncio.create_task(house.hass.services.async_call(DOMAIN, "switch", data, True))  # fmt: skip
    await house.run_for(HOUR)
    assert thing.commands == []
    await devices.report(ASLEEP, "off")
    await call
    assert thing.commands == [(goal, house.now)]


async def test_the_blueprints_hold_is_for_opening_only(house, devices, blind):
    await devices.report(ASLEEP, "on")
    await use(house, "covers", covers=target(blind), hold=[ASLEEP])
    await outage(house, "stop", "16 08:00", "16 08:02")
    await house.run_until(at("16 09:30"))
    assert blind.value == 0
    await devices.report(ASLEEP, "off")
    assert blind.value == 100
