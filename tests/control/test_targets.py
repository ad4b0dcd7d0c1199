"""What an area brings in, and the repairs that say so."""

import asyncio

import pytest

from custom_components.sun_almanac.astronomy import DAY
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from tests.blueprints import made_from, use
from tests.spots import MUNICH

YARD = {"area_id": "yard"}


@pytest.fixture(autouse=True)
async def _night(house):
    await house.start(MUNICH, "2027-02-15 05:00")


async def change(house, entity_id, **changes):
    """Change an entity's settings, as in its dialog."""
    er.async_get(house.hass).async_update_entity(entity_id, **changes)
    await house.run_for(2)


async def automate(house, *calls):
    await house.add_automation(
        {
            "id": "mine",
            "alias": "Mine",
            "triggers": {"trigger": f"{DOMAIN}.between", "options": {"start": "sunset", "end": "sunrise"}},
            "actions": [{"action": f"{DOMAIN}.switch", "target": target, "data": {"state": state}} for target, state in calls],
        }
    )  # fmt: skip


@pytest.mark.parametrize("integration", ["switch_as_x", "idasen_desk"])
async def test_a_relay_or_a_desk_does_not_move_with_its_area(
    house, devices, integration
):
    relay = await devices.cover("relay", 0, integration=integration, area="Yard")
    blind = await devices.cover("blind", 0, device_class="blind", area="Yard")
    await use(house, "covers", covers=YARD)
    assert house.repairs("left_out") == {"target_left_out": ["`cover.relay`"]}
    await house.run_until("2027-02-15 09:00")
    assert (relay.value, blind.value) == (0, 100)

    await change(house, "cover.relay", device_class="blind")
    assert house.repairs() == {}
    await house.run_for(DAY)
    assert relay.value == 100


async def test_a_relay_that_is_chosen_by_itself_moves(house, devices):
    relay = await devices.cover("relay", 0, integration="switch_as_x", area="Yard")
    await use(house, "covers", covers=YARD | {"entity_id": "cover.relay"})
    await house.run_until("2027-02-15 09:00")
    assert (relay.value, house.repairs()) == (100, {})


async def test_a_cover_without_a_class_moves_and_is_named_first(house, devices):
    cover = await devices.cover("knx", 0, area="Yard")
    await use(house, "covers", covers=YARD)
    assert house.repairs("unclassified") == {"target_unclassified": ["`cover.knx`"]}
    await house.run_until("2027-02-15 09:00")
    assert cover.value == 100
    await change(house, "cover.knx", device_class="shutter")
    assert house.repairs() == {}


async def test_a_cover_that_joins_the_area_later_is_named(house, devices):
    await devices.cover(device_class="blind", area="Yard")
    await use(house, "covers", covers=YARD)
    await devices.cover("knx", area="Yard")
    await house.run_for(2)
    assert house.repairs() == {"target_unclassified": ["automation.covers"]}


async def test_the_switches_of_an_area_are_switched_and_named(house, devices):
    sprinkler = await devices.add("switch.sprinkler", False, area="Yard")
    for name in ("freezer", "lamp"):
        await devices.add(f"switch.{name}", True, area="Yard")
    await automate(house, (YARD | {"entity_id": "switch.lamp"}, "{{ trigger.state }}"))
    named = "`switch.freezer`, `switch.sprinkler`"
    assert house.repairs("switches") == {"target_switches": [named]}
    await house.run_until("2027-02-15 19:00")
    assert sprinkler.value


async def test_a_target_that_brings_in_nothing(house, devices):
    await devices.cover("zwave", device_class="window", area="Yard")
    await use(house, "covers", covers=YARD)
    assert house.repairs("passed_over") == {"target_empty": ["`cover.zwave`"]}
    await change(house, "cover.zwave", device_class="shutter")
    assert house.repairs() == {}


async def test_an_automation_has_one_repair_which_can_be_ignored(house, devices):
    await devices.cover("knx", area="Yard")
    await devices.add("switch.pump", False, area="Yard")
    await automate(house, (YARD, "open"), (YARD, True), ({"area_id": "loft"}, "off"))
    registry = ir.async_get(house.hass)
    (issue,) = (i for i in registry.issues.values() if i.domain == DOMAIN)
    assert (issue.translation_key, issue.translation_placeholders) == (
        "target_several",
        {"name": "Mine", "entity_id": "automation.mine", "unclassified": "`cover.knx`", "switches": "`switch.pump`", "left_out": "–", "passed_over": "–"},
    )  # fmt: skip
    registry.async_ignore(DOMAIN, issue.issue_id, True)
    await house.reload_automations()
    await house.switch("turn_off")
    assert house.repairs() == {}
    await house.switch("turn_on")
    assert registry.async_get_issue(DOMAIN, issue.issue_id).dismissed_version
    await house.delete_automation("Mine")
    await house.run_for(10)
    assert house.repairs() == {}


async def test_a_target_in_a_template_is_looked_at_when_it_is_called(house, devices):
    await devices.add("switch.pump", False, area="Yard")
    await automate(house, ({"area_id": "{{ 'yard' }}"}, "on"))
    assert house.repairs() == {}
    await house.run_until("2027-02-15 19:00")
    assert house.repairs("switches") == {"target_switches": ["`switch.pump`"]}
    await change(house, "switch.pump", area_id=None)
    assert house.repairs() == {"target_empty": ["automation.mine"]}


async def test_an_automation_that_cannot_be_read_is_looked_at_when_it_runs(
    house, devices
):
    await devices.add("switch.pump", False, area="Yard")
    await automate(house, (YARD, "on"))
    await house.switch("turn_off")
    del house.hass.data["entity_components"]["automation"]
    await house.switch("turn_on")
    assert house.repairs() == {}
    await house.run_until("2027-02-15 19:00")
    assert house.repairs() == {"target_switches": ["automation.mine"]}


@pytest.mark.parametrize("remedy", ["edit", "appear"])
async def test_a_mistyped_light_is_named(house, devices, remedy):
    await devices.light()
    await use(house, "dusk_to_dawn", lights={"entity_id": "light.prch"})
    assert house.repairs("missing") == {"action_missing_entity": ["light.prch"]}
    await house.restart()
    assert house.repairs("missing") == {"action_missing_entity": ["light.prch"]}
    if remedy == "edit":
        edited = made_from("dusk_to_dawn", lights={"entity_id": "light.porch"})
        await house.edit_automation("dusk_to_dawn", **edited)
    else:
        await devices.light("prch")
    assert house.repairs() == {}


async def test_a_mistyped_lock_out_is_named(house, devices):
    await devices.cover()
    await use(house, "covers", covers={"entity_id": "cover.blind"}, lock_out="binary_sensor.dor")  # fmt: skip
    assert house.repairs("missing") == {"action_missing_entity": ["binary_sensor.dor"]}


async def test_a_light_that_is_picked_by_its_registry_id_is_found(house, devices):
    await devices.light()
    entry = er.async_get(house.hass).async_get("light.porch")
    await automate(house, ({"entity_id": entry.id}, "on"))
    assert house.repairs() == {}


async def test_a_call_that_waits_for_a_mistyped_light_is_named(house):
    data = {"entity_id": "light.prch", "state": "on", "wait": True}
    call = asyncio.create_task(house.hass.services.async_call(DOMAIN, "switch", data, True))  # fmt: skip
    await house.settle()
    assert house.repairs("missing") == {"call_missing_entity": ["light.prch"]}
    call.cancel()
    await house.settle()
    assert house.repairs() == {}


async def test_on_with_a_cover_says_what_to_use(house, devices):
    blind, porch = await devices.cover(), await devices.light()
    data = {"entity_id": ["cover.blind", "light.porch"], "state": "on"}
    message = r"Set State \(state\) to `open` or `closed` for cover\.blind"
    with pytest.raises(ServiceValidationError, match=message):
        await house.hass.services.async_call(DOMAIN, "switch", data, blocking=True)
    assert (blind.attempts, porch.value) == ([], True)
