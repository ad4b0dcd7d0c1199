"""Commands are seen through on hardware that raises, loses them and drops out."""

import asyncio
import logging

import pytest

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from tests.blueprints import at, target, use
from tests.devices import STOPS, Hub
from tests.ephemeris import crossings, near
from tests.spots import MUNICH

DUSK, DAWN = crossings(MUNICH, -6, at("15 12:00"), at("16 12:00"))  # 18:07 and 06:47
DOOR = "binary_sensor.door"


@pytest.fixture(autouse=True)
async def _afternoon(house):
    await house.start(MUNICH, "2027-02-15 17:00")
    # A run of the covers' blueprint ends with an error if a first command fails.
    house.expects_errors = True


async def lights(house, *things, **inputs):
    await use(house, "dusk_to_dawn", lights=target(*things), **inputs)


async def covers(house, *things, **inputs):
    await use(house, "covers", covers=target(*things), **inputs)


async def call(house, service, entity_id, **data):
    data["entity_id"] = entity_id
    await house.hass.services.async_call(*service.split("."), data, blocking=True)
    await house.settle()


def seconds_after_dusk(device):
    return [time - device.attempts[0][1] for _, time in device.attempts]


# Errors


async def test_a_light_that_times_out_at_dusk_is_on_within_minutes(house, devices):
    porch = await devices.light(broken=True)
    await lights(house, porch)
    await house.run_until(at("15 18:10"))
    porch.broken = False
    await house.run_until(at("15 18:13"))
    assert porch.value
    await house.run_until(at("15 23:00"))
    assert (len(porch.commands), house.repairs()) == (1, {})


async def test_a_hub_that_is_down_is_asked_less_and_less_and_is_named(house, devices):
    porch = await devices.light(broken=True)
    await lights(house, porch)
    await house.run_until(round(DUSK) + 29 * MINUTE)
    assert house.repairs() == {}
    await house.run_for(2 * MINUTE)
    assert house.repairs() == {"not_obeying": ["light.porch"]}
    await house.run_until(at("15 23:00"))
    times = seconds_after_dusk(porch)
    assert (times[1] <= MINUTE, len(times) < 16) == (True, True)
    porch.broken = False
    await house.run_for(30 * MINUTE)
    assert (porch.value, house.repairs()) == (True, {})


async def test_a_hub_that_refuses_more_than_ten_at_once(house, devices):
    hub = Hub(10, refuses=True)
    blinds = [await devices.cover(f"blind_{n}", hub=hub) for n in range(14)]
    await covers(house, *blinds)
    await house.run_until(at("15 18:10"))
    assert [blind.value for blind in blinds] == [0] * 14
    assert len(hub.times) == 18


async def test_an_error_after_which_the_light_is_on_needs_no_repeat(house, devices):
    porch = await devices.light(broken=True)
    await lights(house, porch)
    await house.run_until(round(DUSK) + 10)
    await porch.by_hand(True)
    await house.run_for(HOUR)
    assert (len(porch.attempts), house.repairs()) == (1, {})


async def test_a_light_that_says_on_and_then_raises_is_asked_again(house, devices):
    porch = await devices.light()
    turn_on = porch.entity.async_turn_on

    async def hopeful(**_):
        porch.entity.async_turn_on = turn_on
        porch.go(True)
        await asyncio.sleep(5)
        porch.go(False)
        raise TimeoutError

    porch.entity.async_turn_on = hopeful
    await lights(house, porch)
    await house.run_until(at("15 18:10"))
    assert porch.value


@pytest.mark.parametrize("traits", [{"assumed": True}, {"silent": True}])
async def test_a_radio_that_tells_nothing_is_asked_again_after_an_error(
    house, devices, traits
):
    blind = await devices.cover(broken=True, **traits)
    blind.stuck_at = 0
    blind.write()
    await covers(house, blind)
    await house.run_until(at("15 18:09"))
    blind.broken = False
    await house.run_for(HOUR)
    assert (blind.value, len(blind.commands), house.repairs()) == (0, 1, {})


async def test_a_command_that_hangs_does_not_block_the_light_for_good(house, devices):
    porch = await devices.light()
    turn_on = porch.entity.async_turn_on

    async def hang(**_):
        porch.entity.async_turn_on = turn_on
        await asyncio.Event().wait()

    porch.entity.async_turn_on = hang
    await lights(house, porch)
    await house.run_until(at("15 18:20"))
    assert porch.value


async def test_a_cover_that_lacks_the_feature_is_not_asked_again(
    house, devices, caplog
):
    blind = await devices.cover(features=0)
    await covers(house, blind)
    caplog.set_level(logging.DEBUG)
    await house.run_until(at("15 19:00"))
    assert caplog.text.count("cover.blind to be closed: send") == 1
    assert house.repairs() == {"not_obeying": ["cover.blind"]}


async def test_without_wait_there_is_one_command_and_no_more(house, devices):
    broken, deaf = (
        await devices.light("a", broken=True),
        await devices.light("b", loses=1),
    )
    with pytest.raises(HomeAssistantError, match=r"light\.a: No answer"):
        await call(house, f"{DOMAIN}.switch", ["light.a", "light.b"], state="on")
    await house.run_for(HOUR)
    assert (len(broken.attempts), len(deaf.attempts), house.repairs()) == (1, 1, {})


async def test_with_wait_the_call_raises_at_once_and_the_repeats_go_on(house, devices):
    porch = await devices.light(broken=True)
    with pytest.raises(HomeAssistantError, match="No answer"):
        await call(house, f"{DOMAIN}.switch", "light.porch", state="on", wait=True)
    porch.broken = False
    await house.run_for(MINUTE)
    assert porch.value


async def test_repeats_of_a_switch_end_after_twelve_hours(house, devices):
    porch = await devices.light(broken=True)
    with pytest.raises(HomeAssistantError):
        await call(house, f"{DOMAIN}.switch", "light.porch", state="on", wait=True)
    await house.run_for(12 * HOUR + 1)
    assert house.now - porch.attempts[-1][1] <= 30 * MINUTE + 1
    porch.broken = False
    await house.run_for(HOUR)
    assert (porch.value, house.repairs()) == (False, {"not_obeying": ["light.porch"]})
    await house.run_for(DAY)
    assert house.repairs() == {}


# Silence


async def test_a_radio_that_loses_commands_sent_in_the_same_second(house, devices):
    radio = Hub(1, refuses=False)
    blinds = [await devices.cover(name, hub=radio) for name in "abc"]
    await covers(house, *blinds)
    await house.run_until(at("15 18:20"))
    assert [blind.value for blind in blinds] == [0, 0, 0]
    assert [time - radio.times[0] for time in radio.times] == [0, 0, 0, 600, 602]


async def test_a_lost_command_to_a_light_is_repeated_after_a_minute(house, devices):
    porch = await devices.light(loses=1)
    await lights(house, porch)
    await house.run_until(at("15 19:00"))
    assert (porch.value, seconds_after_dusk(porch)) == (True, [0, 60])


@pytest.mark.parametrize("how", ["stay", "stop", "cut_power"])
async def test_a_light_that_ignores_the_repeat_is_named(house, devices, how):
    porch = await devices.light(loses=2)
    await covers(house, await devices.cover())
    await house.add_automation(
        {
            "triggers": {"trigger": f"{DOMAIN}.dusk"},
            "actions": {"action": f"{DOMAIN}.switch", "target": target(porch), "data": {"state": "on", "wait": True}},
        }
    )  # fmt: skip
    await house.run_until(at("15 20:00"))
    if how != "stay":
        await getattr(house, how)()
        await house.boot()
    assert house.repairs() == {"not_obeying": ["light.porch"]}
    await house.run_until(at("15 22:00"))
    assert len(porch.attempts) == 2
    await porch.by_hand(True)
    assert house.repairs() == {}


@pytest.mark.parametrize("traits", [{"assumed": True}, {"silent": True}])
async def test_silence_means_nothing_from_what_cannot_tell(house, devices, traits):
    blind = await devices.cover(loses=1, **traits)
    await covers(house, blind)
    await house.run_until(at("15 20:00"))
    assert (len(blind.attempts), house.repairs()) == (1, {})


async def test_a_relay_that_springs_back_has_obeyed(house, devices):
    relay = await devices.add("switch.bell", False)

    async def pulse(**_):
        await relay.receive(True)
        relay.go(False)

    relay.entity.async_turn_on = pulse
    await call(house, f"{DOMAIN}.switch", "switch.bell", state="on", wait=True)
    await house.run_for(HOUR)
    assert (len(relay.attempts), house.repairs()) == (1, {})


async def test_a_cover_that_reconnects_with_a_default_has_not_obeyed(house, devices):
    blind = await devices.cover(loses=1)
    await covers(house, blind)
    await house.run_until(at("15 18:10"))
    await blind.reach(False)
    blind.stuck_at = 0
    await blind.reach(True)
    await house.run_for(1)
    blind.stuck_at = None
    await blind.reach(True)
    await house.run_until(at("15 18:20"))
    assert blind.value == 0


async def test_being_unavailable_raises_no_repair(house, devices):
    porch = await devices.light(loses=1)
    await lights(house, porch)
    await house.run_until(round(DUSK) + 10)
    await porch.reach(False)
    await house.run_for(3 * HOUR)
    assert house.repairs() == {}
    porch.loses = 1
    await porch.reach(True)
    await house.run_for(29 * MINUTE)
    assert (len(porch.attempts), house.repairs()) == (2, {})


# No repeat


@pytest.mark.parametrize("fault", [{"broken": True}, {"loses": 1}])
@pytest.mark.parametrize(
    "kind",
    [
        *({"device_class": name} for name in ("garage", "gate", "door")),
        {"integration": "switch_as_x"},
    ],
)
async def test_a_garage_gets_no_second_command(house, devices, kind, fault):
    garage = await devices.cover("garage", **kind, **fault)
    await covers(house, garage)
    await house.run_until(at("15 18:09"))
    await devices.outage(at("15 18:15"))
    await house.run_until(at("15 20:00"))
    assert len(garage.attempts) == 1
    assert house.repairs() == {"not_obeying": ["cover.garage"]}


@pytest.mark.parametrize("fault", [{"broken": True}, {"loses": 1}])
@pytest.mark.parametrize("how", ["wall", "open_cover", "stop_cover"])
async def test_no_repeat_follows_a_persons_move(house, devices, fault, how):
    blind = await devices.cover(features=STOPS, **fault)
    await covers(house, blind)
    await house.run_until(round(DUSK) + 10)
    blind.broken = False
    if how == "wall":
        await blind.by_hand(60)
    else:
        await call(house, f"cover.{how}", "cover.blind")
    await house.run_for(2 * HOUR)
    assert (blind.value, house.repairs()) == (60 if how == "wall" else 100, {})


async def test_no_repeat_follows_a_command_that_changes_nothing(house, devices):
    porch = await devices.light(loses=1)
    await lights(house, porch)
    await house.run_until(round(DUSK) + 10)
    await call(house, "light.turn_off", "light.porch")
    await house.run_for(HOUR)
    assert not porch.value


async def test_switching_the_automation_off_withdraws_its_order(house, devices):
    porch = await devices.light(broken=True)
    await lights(house, porch)
    await house.run_until(at("15 18:10"))
    await house.switch("turn_off")
    porch.broken = False
    await house.run_for(HOUR)
    assert not porch.value


async def test_deleting_the_automation_withdraws_its_order(house, devices):
    porch = await devices.light(reachable=False)
    await lights(house, porch)
    await house.run_until(at("15 18:10"))
    await house.delete_automation("dusk_to_dawn")
    await house.run_for(10)
    await porch.reach(True)
    assert not porch.value


async def test_a_repeat_waits_for_a_door_that_has_opened_since(house, devices):
    blind = await devices.cover(loses=1)
    await devices.report(DOOR, "off")
    await covers(house, blind, lock_out=[DOOR])
    await house.run_until(at("15 18:10"))
    await devices.report(DOOR, "on")
    await house.run_until(at("15 20:00"))
    assert (blind.value, house.repairs()) == (100, {})
    await devices.report(DOOR, "off")
    assert blind.value == 0


async def test_a_clock_that_is_set_back_delays_no_repeat(house, devices):
    porch = await devices.light(loses=1)
    await call(house, f"{DOMAIN}.switch", "light.porch", state="on", wait=True)
    house.jump(house.now - 3 * HOUR)
    await house.run_for(3 * MINUTE)
    assert porch.value


# Groups and renames


async def add_group(house, domain, *members):
    group = {"platform": "group", "name": "Both", "entities": target(*members)["entity_id"]}  # fmt: skip
    await house.hass.data[domain].async_setup_platform("group", group)
    await house.settle()


@pytest.mark.parametrize("by_its_hub", [False, True])
async def test_a_bulb_of_a_group_that_is_away_at_dawn_goes_off(
    house, devices, by_its_hub
):
    near_by, far = await devices.light("near"), await devices.light("far")
    if by_its_hub:
        members = {"group_entities": ["light.near", "light.far"]}
        group = await devices.light("both", integration="mqtt", attributes=members)
    else:
        await add_group(house, "light", near_by, far)
    await use(house, "dusk_to_dawn", lights={"entity_id": "light.both"})
    await house.run_until(at("16 06:00"))
    if by_its_hub:
        # The hub switches all its bulbs with the one command.
        assert (len(group.commands), far.commands) == (1, [])
        await far.by_hand(True)
    await far.reach(False)
    await house.run_until(round(DAWN) + 40 * MINUTE)
    await far.reach(True)
    assert not far.value


async def test_a_group_that_is_away_stands_for_its_members_later(house, devices):
    blind = await devices.cover(reachable=False)
    door = await devices.cover("door", device_class="door", reachable=False)
    group = {"platform": "group", "name": "Both", "unique_id": "both", "entities": ["cover.blind", "cover.door"]}  # fmt: skip
    await house.hass.data["cover"].async_setup_platform("group", group)
    await devices.cover("other", area="Hall")
    er.async_get(house.hass).async_update_entity("cover.both", area_id="hall")
    await use(house, "covers", covers={"area_id": "hall"})
    await house.run_until(at("15 19:00"))
    await door.reach(True)
    await blind.reach(True)
    assert (blind.value, door.attempts) == (0, [])


async def rename(house, old, new):
    er.async_get(house.hass).async_update_entity(old, new_entity_id=new)
    await house.settle()


async def test_a_cover_that_is_renamed_after_its_move_is_left(house, devices):
    blind = await devices.cover(position=0, area="Hall")
    late = await devices.cover("late", 0, area="Hall", reachable=False)
    await use(house, "covers", covers={"area_id": "hall"})
    await house.run_until(at("16 08:00"))
    await blind.by_hand(0)
    await rename(house, "cover.blind", "cover.study")
    await rename(house, "cover.late", "cover.kitchen")
    await late.reach(True)
    assert (blind.value, late.value) == (0, 100)
    assert house.hass.states.get("automation.covers").attributes["current"] == 0


async def test_a_run_does_not_wait_for_a_cover_that_is_deleted(house, devices):
    await devices.cover(area="Hall", reachable=False)
    await use(house, "covers", covers={"area_id": "hall"})
    await house.run_until(at("15 19:00"))
    er.async_get(house.hass).async_remove("cover.blind")
    await house.settle()
    assert house.hass.states.get("automation.covers").attributes["current"] == 0


async def test_each_decision_gives_a_debug_line(house, devices, caplog):
    caplog.set_level(logging.DEBUG)
    porch = await devices.light(reachable=False, loses=1)
    await lights(house, porch)
    await house.run_until(at("15 19:00"))
    await porch.reach(True)
    await house.run_for(2 * MINUTE)
    lines = [m.partition(": ")[2] for m in caplog.messages if "for light.porch" in m]
    assert [line for line in lines if "returned" not in line] == [
        "wait, as the entity is unavailable",
        "send, as nothing holds it",
        "wait, as the entity has only just come back",
        "wait, as the entity has not changed",
        "send, as the entity has not changed",
        "done, as the entity is at its goal",
    ]
    assert porch.commands == [(True, near(at("15 19:01")))]
