"""A trigger that cannot fire raises a repair, which clears itself."""

import pytest

from custom_components.sun_almanac.const import DOMAIN
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.setup import async_setup_component
from tests.house import trigger
from tests.spots import PERTH, QUITO

pytestmark = pytest.mark.usefixtures("event")


def repairs(house):
    return sorted(
        (issue.translation_key, issue.translation_placeholders["name"])
        for issue in ir.async_get(house.hass).issues.values()
        if issue.domain == DOMAIN and issue.active
    )


async def remove(house, entry):
    await house.hass.config_entries.async_remove(entry.entry_id)
    await house.settle()


async def test_every_place_is_deleted(house):
    await house.automate(porch=trigger("sunset"))
    await house.reload_place()
    assert repairs(house) == []
    await remove(house, house.entry)
    assert repairs(house) == [("trigger_no_place", "aporch")]
    await house.restart()
    assert repairs(house) == [("trigger_no_place", "aporch")]
    await house.add_place("home", {})
    assert repairs(house) == []


async def test_its_own_place_is_deleted_or_none_is_meant(house):
    perth = await house.add_spot("Perth", PERTH)
    await house.add_spot("Quito", QUITO)
    own = trigger("sunset", device_id=house.device_id(house.entry))
    await house.automate(own, trigger("sunset"))
    await remove(house, house.entry)
    gone = ("trigger_unknown_place", "a0")
    assert repairs(house) == [("trigger_ambiguous", "a1"), gone]
    await remove(house, perth)
    assert repairs(house) == [gone]


async def test_place_is_disabled(house):
    await house.automate(trigger("sunset"))
    for by, expected in ((ConfigEntryDisabler.USER, 1), (None, 0)):
        await house.hass.config_entries.async_set_disabled_by(house.entry.entry_id, by)
        await house.settle()
        assert repairs(house) == [("trigger_place_off", "a0")] * expected


@pytest.mark.parametrize("remedy", ["skyline", "edit", "switch"])
async def test_no_skyline(house, remedy):
    triggers = [trigger("skyline_sunrise"), trigger("skyline_sunset")]
    await house.add_automation({"alias": "Awning", "triggers": triggers, "actions": []})
    assert repairs(house) == [("trigger_no_skyline", "Awning")]
    if remedy == "skyline":
        await house.set_options(skyline="0 10")
    elif remedy == "edit":
        await house.edit_automation("Awning", triggers=trigger("sunset"))
    else:
        await house.switch("turn_off")
    assert repairs(house) == []


async def test_missing_helper(house):
    await house.automate(trigger("sunset", latest="time.bed"))
    missing = [("trigger_missing_entity", "a0")]
    assert repairs(house) == missing
    house.hass.states.async_set("time.bed", "unavailable")
    await house.settle()
    assert repairs(house) == []
    house.hass.states.async_remove("time.bed")
    await house.settle()
    assert repairs(house) == missing


async def test_trigger_outside_an_automation_logs_once(house, caplog):
    block = {"triggers": trigger("skyline_sunset"), "sensor": {"state": "1"}}
    assert await async_setup_component(house.hass, "template", {"template": block})
    await house.reload_place()
    assert repairs(house) == []
    assert "A skyline_sunset trigger has a problem: trigger_no_skyline" in caplog.text


async def test_helper_that_was_taken_out_of_the_yaml(house):
    await house.automate(trigger("sunset", latest="input_datetime.bed"))
    await house.stop()
    await house.boot(finish=False)
    er.async_get(house.hass).async_get_or_create(
        "input_datetime", "input_datetime", "bed", suggested_object_id="bed"
    )
    await house.finish_starting()
    assert house.state("input_datetime.bed") == "unavailable"
    assert repairs(house) == [("trigger_missing_entity", "a0")]
