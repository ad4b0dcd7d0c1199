"""Orders together with groups, templates, scripts, edits and restarts."""

from unittest.mock import patch

import pytest

from custom_components.sun_almanac.astronomy import DAY, MINUTE
from custom_components.sun_almanac.bundled_blueprints import installer
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from tests.blueprints import at, automations_first, target, use
from tests.house import trigger
from tests.spots import MUNICH

DOOR, DOOR2 = "binary_sensor.door", "binary_sensor.door2"
NIGHT = trigger("between", start="civil_dusk", end="civil_dawn", at_start=True)
EVENING = trigger("between", start="civil_dusk", end="23:00", at_start=True)


@pytest.fixture(autouse=True)
async def _afternoon(house):
    await house.start(MUNICH, "2027-02-15 17:00")
    house.expects_errors = True


def act(name, where, **data):
    where = {"entity_id": where} if isinstance(where, str | list) else where
    return {"action": f"{DOMAIN}.{name}", "target": where, "data": data}


async def automate(house, triggers, actions, **more):
    await house.add_automation(
        {"id": "a", "alias": "a", "triggers": triggers, "actions": actions, **more}
    )


async def group(house, domain, *members):
    assert await async_setup_component(house.hass, domain, {})
    config = {"platform": "group", "name": "Both", "entities": list(members)}
    await house.hass.data[domain].async_setup_platform("group", config)
    await house.settle()


async def call(house, service, entity_id, **data):
    await house.hass.services.async_call(
        *service.split("."), {"entity_id": entity_id, **data}, blocking=True
    )
    await house.settle()


@pytest.mark.parametrize("kind", ["helper", "hue", "deleted_member"])
async def test_switch_on_a_light_group_returns_without_an_absent_bulb(
    house, devices, kind
):
    near = await devices.light("near")
    if kind != "deleted_member":
        await devices.light("far", reachable=False)
    if kind == "hue":
        near = await devices.light("both", integration="hue")
        near.entity._attr_extra_state_attributes = {
            "entity_id": {"light.near", "light.far"}
        }
        near.write()
    else:
        await group(house, "light", "light.near", "light.far")
    await automate(
        house,
        NIGHT,
        act("switch", "light.both", state="{{ trigger.state }}", wait=True),
        mode="single",
    )
    await house.run_until(at("16 12:00"))
    await house.switch("turn_off")
    assert [on for on, _ in near.commands][-2:] == [True, False]


async def test_a_group_that_a_person_put_out_stays_out(house, devices):
    await devices.light("near")
    far = await devices.light("far", reachable=False)
    await group(house, "light", "light.near", "light.far")
    await use(house, "dusk_to_dawn", lights={"entity_id": "light.both"})
    await house.run_until(at("15 22:00"))
    await call(house, "light.turn_off", "light.both")
    await house.run_until(at("16 02:00"))
    await far.reach(True)
    assert not far.value


async def test_a_group_of_doors_as_lock_out(house, devices):
    blind = await devices.cover()
    await devices.report(DOOR, "off")
    await devices.report(DOOR2, "off")
    await group(house, "binary_sensor", DOOR, DOOR2)
    await use(house, "covers", covers=target(blind), lock_out=["binary_sensor.both"])
    await house.run_until(at("15 17:50"))
    await devices.report(DOOR, "on")
    assert house.state("binary_sensor.both") == "on"
    await house.run_until(at("15 18:05"))
    await devices.report(DOOR, "unavailable")
    await house.run_until(at("15 19:30"))
    assert (blind.value, house.repairs()) == (100, {"lock_out_unavailable": [DOOR]})
    house.on_boot.append(lambda: group(house, "binary_sensor", DOOR, DOOR2))
    await devices.outage(at("15 19:40"))
    assert blind.value == 100
    await devices.report(DOOR, "off")
    assert blind.value == 0


async def edit_inputs(house, **inputs):
    await house.edit_automation(
        "covers", use_blueprint={"path": "sun_almanac/covers.yaml", "input": inputs}
    )


async def test_an_edit_adds_a_lock_out_while_repeats_go_on(house, devices):
    blind = await devices.cover(broken=True)
    await devices.report(DOOR, "on")
    await use(house, "covers", covers=target(blind))
    await house.run_until(at("15 19:00"))
    await edit_inputs(house, covers=target(blind), lock_out=[DOOR])
    blind.broken = False
    await house.run_until(at("15 21:00"))
    assert blind.value == 100


async def test_an_edit_ends_a_wait_also_after_a_restart(house, devices):
    blind, other = await devices.cover(), await devices.cover("other")
    await devices.report(DOOR, "on")
    await use(house, "covers", covers=target(blind, other), lock_out=[DOOR])
    await house.run_until(at("15 19:00"))
    await house.restart()
    await house.run_until(at("15 19:10"))
    await edit_inputs(house, covers=target(other), lock_out=[DOOR])
    await house.run_until(at("15 19:30"))
    await devices.report(DOOR, "off")
    assert blind.value == 100


async def test_an_edit_that_takes_follow_out(house, devices):
    porch = await devices.light(reachable=False)
    await automate(house, NIGHT, act("follow", "light.porch"))
    await house.run_until(at("15 19:00"))
    await house.edit_automation("a", triggers=trigger("sunset"), actions={"event": "x"})
    await house.run_until(at("18 12:00"))
    await porch.reach(True)
    assert not porch.value


@pytest.mark.parametrize("where", [{"entity_id": "cover.blind"}, {"area_id": "hall"}])
async def test_a_template_for_covers_raises_no_false_repair(house, devices, where):
    blind = await devices.cover(area="Hall", device_class="shutter")
    await devices.add("switch.freezer", True, area="Hall")
    state = "{{ 'closed' if trigger.state == 'on' else 'open' }}"
    await automate(house, NIGHT, act("switch", where, state=state))
    await house.run_until(at("15 19:00"))
    assert (blind.value, house.repairs()) == (0, {})


async def test_a_repair_clears_when_the_script_is_mended(house, devices):
    porch = await devices.light()

    def script(light):
        return {"script": {"lights": {"sequence": [act("follow", light)]}}}

    assert await async_setup_component(house.hass, "script", script("light.prch"))
    await automate(house, NIGHT, {"action": "script.lights"})
    await house.run_until(at("15 19:00"))
    assert "action_missing_entity" in house.repairs()
    with patch(
        "homeassistant.config.load_yaml_config_file", return_value=script("light.porch")
    ):
        await house.hass.services.async_call("script", "reload", blocking=True)
    await house.run_until(at("17 19:00"))
    assert (porch.value, house.repairs()) == (True, {})


async def test_a_cover_that_never_moves_stays_named_by_day(house, devices):
    blind = await devices.cover(loses=1000)
    await use(house, "covers", covers=target(blind))
    await house.run_until(at("15 19:00"))
    assert house.repairs() == {"not_obeying": ["cover.blind"]}
    await house.run_until(at("16 12:00"))
    assert house.repairs() == {"not_obeying": ["cover.blind"]}


async def test_the_repair_of_a_deleted_light_goes(house, devices):
    porch = await devices.light(broken=True)
    await use(house, "dusk_to_dawn", lights=target(porch))
    await house.run_until(at("15 19:00"))
    await house.delete_automation("dusk_to_dawn")
    er.async_get(house.hass).async_remove("light.porch")
    await house.run_for(6 * DAY)
    assert house.repairs() == {}


async def test_a_cover_that_says_closing_and_never_moves(house, devices):
    """An Overkiz cover says that it is closing as soon as a command is running."""
    blind = await devices.cover()
    close = blind.entity.async_close_cover

    async def pretend(**_):
        blind.entity.async_close_cover = close
        blind.goal = 0
        blind.write()

    blind.entity.async_close_cover = pretend
    await use(house, "covers", covers=target(blind))
    await house.run_until(at("15 18:08"))
    assert house.state("cover.blind") == "closing"
    blind.goal = None
    blind.write()
    await house.run_until(at("15 20:00"))
    assert blind.value == 0 or house.repairs()


async def test_an_off_that_raises_lapses_after_an_hour(house, devices):
    """A bulb that is off at the wall, which its hub has not marked unavailable."""
    lamp = await devices.light()
    await automate(house, EVENING, act("follow", "light.porch"))
    await house.run_until(at("15 22:50"))
    lamp.broken = True
    await house.run_until(at("16 02:15"))
    lamp.broken = False
    await house.run_until(at("16 02:30"))
    assert lamp.value, lamp.commands[-1][1] - at("16 02:15")


async def test_a_closing_without_wait_after_a_power_cut(house, devices):
    """The editor's default; the cover's hub is back a minute after the door's."""
    blind = await devices.cover()
    await devices.report(DOOR, "on")
    await automate(
        house,
        trigger("dusk"),
        act("switch", "cover.blind", state="closed", wait=False, lock_out=[DOOR]),
    )
    await house.run_until(at("15 19:00"))
    await house.cut_power()
    devices.readings[DOOR], blind.reachable = "off", False
    house.stall(at("15 19:20"))
    await house.boot()
    await house.run_for(MINUTE)
    await blind.reach(True)
    await house.run_for(MINUTE)
    assert blind.value == 0


async def test_a_stale_group_member_is_not_blamed_on_the_automation(house, devices):
    await devices.light("near")
    await group(house, "light", "light.near", "light.thrown_away")
    await use(house, "dusk_to_dawn", lights={"entity_id": "light.both"})
    await house.run_for(10)
    assert house.repairs("missing") == {}


@pytest.mark.parametrize("mode", ["restart", "queued", "single"])
async def test_follow_with_two_triggers_in_one_second(house, devices, mode, caplog):
    porch = await devices.light()
    late = trigger("between", start="23:00", end="civil_dawn", at_start=True)
    await automate(
        house, [EVENING, late], [{"delay": 3}, act("follow", "light.porch")], mode=mode
    )
    await house.run_until(at("15 23:30"))
    assert porch.value
    await porch.by_hand(False)
    await house.restart()
    await house.run_for(MINUTE)
    assert not porch.value
    assert "there is none here" not in caplog.text


async def test_two_brief_restarts_and_a_reload_of_the_place(house, devices):
    porch = await devices.light()
    await use(house, "dusk_to_dawn", lights=target(porch))
    await house.run_until(at("15 22:00"))
    await porch.by_hand(False)
    await house.restart()
    await house.restart()
    await house.reload_place()
    await house.run_for(MINUTE)
    assert not porch.value


async def test_a_restart_in_a_delay_before_follow(house, devices):
    porch = await devices.light()
    await automate(house, NIGHT, [{"delay": 300}, act("follow", "light.porch")])
    await house.run_until(at("15 18:09"))
    await house.restart(at("15 18:10"))
    await house.run_until(at("15 20:00"))
    assert porch.value


async def test_a_waiting_closing_outlasts_an_update_of_the_blueprints(house, devices):
    blind, porch = await devices.cover(), await devices.light()
    await devices.report(DOOR, "on")
    await use(house, "covers", covers=target(blind), lock_out=[DOOR])
    await use(house, "dusk_to_dawn", lights=target(porch))
    await house.run_until(at("15 19:00"))
    await porch.by_hand(False)
    bundle = {
        n: {k: v.replace(b"alias: ", b"alias: New ") for k, v in by.items()}
        for n, by in installer.read_bundle().items()
    }
    with (
        patch.object(installer, "read_bundle", return_value=bundle),
        automations_first(house),
    ):
        await house.restart()
    await house.run_until(at("15 19:30"))
    await devices.report(DOOR, "off")
    assert (blind.value, porch.value) == (0, False)


async def test_a_bulb_that_returns_as_unknown_and_loses_the_command(house, devices):
    """It comes back as `unknown`, as MQTT entities do, and tells its state a second later."""
    porch = await devices.light(reachable=False, loses=1)
    await use(house, "dusk_to_dawn", lights=target(porch))
    await house.run_until(at("15 19:00"))
    porch.silent = True
    await porch.reach(True)
    await house.run_for(1)
    porch.silent = False
    await porch.reach(True)
    await house.run_until(at("15 21:00"))
    assert porch.value or house.repairs()


@pytest.mark.parametrize("fault", [{"broken": True}, {"loses": 1}])
async def test_a_template_cover_round_a_faulty_one(house, devices, fault):
    blind = await devices.cover(**fault)

    def step(name):
        return {"action": f"cover.{name}", "target": {"entity_id": "cover.blind"}}

    cover = {
        "name": "Wrap",
        "position": "{{ state_attr('cover.blind', 'current_position') }}",
        "open_cover": step("open_cover"),
        "close_cover": step("close_cover"),
    }
    assert await async_setup_component(
        house.hass, "template", {"template": {"cover": cover}}
    )
    await house.settle()
    await use(house, "covers", covers={"entity_id": "cover.wrap"})
    await house.run_until(at("15 18:10"))
    blind.broken = False
    await house.run_until(at("15 18:30"))
    assert (blind.value, house.repairs()) == (0, {})


async def test_an_optimistic_template_light_whose_relay_raises(house, devices):
    relay = await devices.add("switch.relay", False, broken=True)

    def step(name):
        return {"action": f"switch.{name}", "target": {"entity_id": "switch.relay"}}

    light = {"name": "Wrap", "turn_on": step("turn_on"), "turn_off": step("turn_off")}
    assert await async_setup_component(
        house.hass, "template", {"template": {"light": light}}
    )
    await house.settle()
    relay.broken = False
    await call(house, "light.turn_off", "light.wrap")
    relay.broken = True
    await use(house, "dusk_to_dawn", lights={"entity_id": "light.wrap"})
    await house.run_until(at("15 17:30"))
    relay.broken = False
    await house.run_until(at("15 18:00"))
    relay.broken = True
    await house.run_until(at("15 18:10"))
    relay.broken = False
    await house.run_until(at("15 18:30"))
    assert relay.value
