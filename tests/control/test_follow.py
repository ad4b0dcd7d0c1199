"""The action `follow`."""

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    label_registry as lr,
)
from homeassistant.setup import async_setup_component
from tests.blueprints import at
from tests.ephemeris import crossings, near
from tests.house import trigger
from tests.spots import MUNICH

DUSK, DAWN = crossings(MUNICH, -6, at("15 12:00"), at("16 12:00"))
NIGHT = trigger("between", start="civil_dusk", end="civil_dawn", at_start=True)
EVENING = trigger("between", start="civil_dusk", end="23:00", at_start=True)
MORNING = trigger("between", start="06:00", end="sunrise", at_start=True)
DOOR = "binary_sensor.door"


@pytest.fixture
async def porch(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    return await devices.light()


def follow(target="light.porch", **data):
    target = {"entity_id": target} if isinstance(target, str) else target
    return {"action": f"{DOMAIN}.follow", "target": target, "data": data}


async def automate(house, triggers=NIGHT, actions=None, **more):
    config = {"triggers": triggers, "actions": actions or follow(), **more}
    await house.add_automation({"id": "porch", "alias": "Porch", **config})


async def outage(house, how, start, end):
    await house.run_until(at(start))
    await getattr(house, how)()
    house.stall(at(end))
    await house.boot()
    await house.run_for(MINUTE)


@pytest.mark.parametrize(("during", "first"), [(None, True), ("off", False), (False, False)])  # fmt: skip
async def test_a_light_follows_the_period(house, porch, during, first):
    await automate(house, actions=follow(during=during))
    await house.run_for(DAY)
    assert porch.commands == [(first, near(DUSK)), (not first, near(DAWN))]


async def test_a_cover_follows_and_waits_for_the_door(house, devices, porch):
    blind = await devices.cover()
    await devices.report(DOOR, "on")
    await automate(house, actions=follow("cover.blind", during="closed", lock_out=DOOR))
    await outage(house, "stop", "15 19:00", "15 19:02")
    await house.run_until(at("15 20:00"))
    await devices.report(DOOR, "off")
    await devices.report(DOOR, "on")
    await house.run_until(at("16 12:00"))
    assert blind.commands == [(0, at("15 20:00")), (100, near(DAWN))]


async def test_a_hold_outlasts_the_hour_of_a_waiting_off(house, devices, porch):
    await automate(house, EVENING, follow(hold="input_boolean.guests"))
    await house.run_until(at("15 22:00"))
    await devices.report("input_boolean.guests", "on")
    await house.run_until(at("16 02:00"))
    assert porch.value
    await devices.report("input_boolean.guests", "off")
    assert not porch.value


@pytest.mark.parametrize(("when", "on"), [("15 20:00", True), ("16 01:00", False), ("16 06:30", True)])  # fmt: skip
async def test_run_is_right_with_several_periods(house, porch, when, on):
    await automate(house, [EVENING, MORNING])
    await house.run_until(at(when))
    await porch.by_hand(not on)
    await house.switch("trigger")
    assert porch.value is on


async def test_periods_that_overlap_keep_the_light_on(house, porch):
    late = trigger("between", start="22:00", end="civil_dawn")
    await automate(house, [EVENING, late])
    await house.run_until(at("16 03:00"))
    assert {on for on, _ in porch.commands} == {True}


async def test_run_keeps_to_the_random_time(house, porch):
    await automate(house, trigger("between", start="civil_dusk", end="23:00", random="01:00"))  # fmt: skip
    for _ in range(3):
        first, _ = (await house.call("get_schedule"))["firings"]
        on = MUNICH.at(first["time"][:19].replace("T", " "))
        await house.run_until(on - 1)
        await house.switch("trigger")
        assert not porch.value
        await house.run_until(on)
        await porch.by_hand(False)
        await house.switch("trigger")
        assert porch.value
        await house.run_for(12 * HOUR)


async def test_a_window_is_a_period(house, devices, porch):
    await devices.report("binary_sensor.skylight", "off")
    await automate(house, trigger("window", window="binary_sensor.skylight"))
    for state in ("on", "unavailable", "off"):
        await devices.report("binary_sensor.skylight", state)
    assert [on for on, _ in porch.commands] == [True, False]


@pytest.mark.parametrize("mode", ["single", "parallel"])
async def test_after_a_delay_and_through_a_script(house, porch, mode):
    script = {"script": {"lights": {"sequence": [follow()]}}}
    assert await async_setup_component(house.hass, "script", script)
    await automate(house, actions=[{"delay": 30}, {"action": "script.lights"}], mode=mode)  # fmt: skip
    await house.run_for(DAY)
    assert porch.commands == [(True, near(DUSK + 30)), (False, near(DAWN + 30))]


async def test_another_trigger_may_start_the_run(house, porch):
    await automate(house, [NIGHT, {"trigger": "event", "event_type": "home"}])
    await house.run_until(at("15 20:00"))
    await porch.by_hand(False)
    house.hass.bus.async_fire("home")
    await house.settle()
    assert porch.value


async def test_a_slow_or_absent_light_drops_no_firing(house, devices, porch):
    porch.busy_for = 90
    away = await devices.light("away", reachable=False)
    period = trigger("between", start="civil_dusk", end="civil_dusk", end_offset=60)
    await automate(house, period, follow({"entity_id": ["light.porch", "light.away"]}))
    await house.run_until(at("15 19:00"))
    await away.reach(True)
    assert porch.commands == [(True, near(DUSK)), (False, near(DUSK + 90))]
    assert [on for on, _ in away.commands] == [False]


@pytest.mark.parametrize("chosen", [None, "entity", "label", "device"])
async def test_an_area_brings_in_lights_only(house, devices, porch, chosen):
    hass = house.hass
    lamp = await devices.light("lamp", area="Yard")
    socket = await devices.add("switch.socket", False, area="Yard")
    (owner := MockConfigEntry(domain="test")).add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=owner.entry_id, identifiers={("test", "socket")}
    )
    lr.async_get(hass).async_create("lamps")
    er.async_get(hass).async_update_entity(
        "switch.socket", device_id=device.id, labels={"lamps"}
    )
    more = {
        "entity": {"entity_id": "switch.socket"},
        "label": {"label_id": "lamps"},
        "device": {"device_id": device.id},
    }
    await automate(house, actions=follow({"area_id": "yard"} | more.get(chosen, {})))
    await house.run_until(at("15 19:00"))
    assert (lamp.value, socket.value, house.repairs()) == (True, bool(chosen), {})


# Restarts


@pytest.mark.parametrize(
    ("how", "start", "end", "by_hand", "then"),
    [
        ("stop", "15 22:00", "15 22:02", False, False),
        ("stop", "15 22:00", "15 22:14", False, False),
        ("stop", "15 23:30", "15 23:32", True, True),
        ("stop", "15 22:00", "15 22:16", False, True),
        ("stop", "15 22:59", "15 23:01", True, False),
        ("cut_power", "15 22:00", "15 22:02", False, True),
        ("cut_power", "15 23:30", "15 23:32", True, False),
    ],
)
async def test_a_restart_overrules_nobody(house, porch, how, start, end, by_hand, then):
    await automate(house, EVENING)
    await house.run_until(at(start))
    await porch.by_hand(by_hand)
    await outage(house, how, start, end)
    assert porch.value is then


async def test_run_just_after_a_restart_sets_the_light(house, porch):
    await automate(house)
    await house.run_until(at("15 22:00"))
    await porch.by_hand(False)
    await house.restart()
    await house.switch("trigger")
    assert porch.value


async def test_a_brief_restart_does_not_drop_an_order(house, porch):
    await porch.reach(False)
    await automate(house)
    await outage(house, "stop", "15 20:00", "15 20:02")
    await porch.reach(True)
    assert porch.value


@pytest.mark.parametrize(
    ("how", "start", "end", "position"),
    [
        ("cut_power", "15 20:00", "15 22:00", 60),
        ("stop", "15 20:00", "15 22:00", 60),
        ("cut_power", "15 20:00", "16 09:00", 100),
        ("cut_power", "15 20:00", "16 20:00", 0),
    ],
)
async def test_a_cover_is_set_only_for_a_missed_change(
    house, devices, porch, how, start, end, position
):
    blind = await devices.cover()
    await automate(house, actions=follow("cover.blind", during="closed"))
    await house.run_until(at("15 19:00"))
    await blind.by_hand(60)
    await outage(house, how, start, end)
    assert blind.value == position


# Lapses


@pytest.mark.parametrize(("back", "stays_on"), [("15 23:55", False), ("16 00:05", True), ("16 02:00", True)])  # fmt: skip
async def test_a_waiting_off_lapses_after_an_hour(house, porch, back, stays_on):
    await automate(house, EVENING)
    await house.run_until(at("15 22:00"))
    await porch.reach(False)
    await house.run_until(at(back))
    await porch.reach(True)
    assert porch.value is stays_on


async def test_a_waiting_on_lasts_all_night(house, porch):
    await porch.reach(False)
    await automate(house)
    await house.run_until(at("16 05:00"))
    await porch.reach(True)
    assert porch.value


async def test_an_order_lapses_with_its_period_though_no_run_follows(house, porch):
    await porch.reach(False)
    await automate(house, conditions="{{ trigger.state == 'on' }}")
    await house.run_until(at("16 09:00"))
    await porch.reach(True)
    assert porch.attempts == []


async def test_a_light_that_an_edit_takes_out_is_no_longer_waited_for(
    house, devices, porch
):
    await porch.reach(False)
    lamp = await devices.light("lamp")
    await automate(house)
    await house.run_until(at("15 20:00"))
    await house.edit_automation("Porch", actions=follow("light.lamp"))
    await porch.reach(True)
    assert (porch.value, lamp.value) == (False, True)


async def test_two_steps_of_one_run_both_wait(house, devices, porch):
    await porch.reach(False)
    await devices.light("lamp")
    await automate(house, actions=[follow(), follow("light.lamp")])
    await house.run_until(at("15 20:00"))
    await porch.reach(True)
    assert porch.value


# Errors


def errors(house):
    house.expects_errors = True
    traces = house.hass.data["trace"]["automation.porch"].runs.values()
    return " ".join(trace.as_short_dict().get("error", "") for trace in traces)


async def test_called_by_itself_it_says_what_to_add(house, porch):
    with pytest.raises(ServiceValidationError, match=r"add a .*`sun_almanac\.between`"):
        await house.hass.services.async_call(
            DOMAIN, "follow", {"entity_id": "light.porch"}, blocking=True
        )


async def test_a_run_that_has_ended_is_forgotten(house, porch):
    await automate(house)
    await house.run_until(at("15 20:00"))
    context = Context(id=house.hass.states.get("light.porch").context.id)
    with pytest.raises(ServiceValidationError, match="there is none here"):
        await house.hass.services.async_call(
            DOMAIN, "follow", {"entity_id": "light.porch"}, True, context
        )


async def test_an_automation_without_a_period_says_what_to_add(house, porch):
    await automate(house, trigger("dusk"))
    await house.run_until(at("15 20:00"))
    assert ("sun_almanac.between" in errors(house), porch.attempts) == (True, [])


async def test_run_while_switched_off_says_so(house, porch):
    await automate(house)
    await house.switch("turn_off")
    await house.switch("trigger")
    assert "switched off" in errors(house)


async def test_a_period_that_cannot_tell_switches_nothing(house, devices, porch):
    await devices.report("binary_sensor.skylight", "unavailable")
    await automate(house, [NIGHT, trigger("window", window="binary_sensor.skylight")])
    await house.switch("trigger")
    assert ("cannot tell" in errors(house), porch.attempts) == (True, [])


async def test_a_cover_with_the_default_is_pointed_out(house, devices, porch):
    await devices.cover()
    await automate(house, actions=follow("cover.blind"))
    assert house.repairs("passed_over") == {"target_empty": ["`cover.blind`"]}
    await house.switch("trigger")
    assert "(during) to `open` or `closed`" in errors(house)
