"""Power cuts, clocks that boot wrong, and devices that come back late."""

from types import SimpleNamespace
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from custom_components.sun_almanac.scheduling.owner import Owner
from homeassistant.core import callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.setup import async_setup_component
from tests.ephemeris import crossings, near, sunset
from tests.house import REPORT, trigger
from tests.scheduling import east, lates
from tests.spots import MUNICH

DOOR = "cover.door"


def at(clock, day=15):
    return MUNICH.at(f"2027-02-{day} {clock}")


async def outage(house, *, until, boots_reading=None):
    """Cut the power. A clock that boots wrong is corrected a minute later."""
    await house.cut_power()
    house.stall(until)
    if boots_reading:
        house.jump(boots_reading)
    await house.boot()
    await house.run_for(MINUTE)
    if boots_reading:
        house.jump(until + MINUTE)
    await house.run_for(2 * MINUTE)


def mover(name, config, target=None, *, seconds=0):
    """Return an automation that reports once it has moved a cover."""
    move = {"action": "cover.toggle", "target": target or {"entity_id": DOOR}}
    return {
        "id": name,
        "alias": name,
        "triggers": config,
        "actions": [move, {"delay": seconds}, REPORT],
    }


async def boot_with(house, **states):
    await house.boot(finish=False)
    house.hass.services.async_register("cover", "toggle", callback(lambda _: None))
    for name, state in states.items():
        house.hass.states.async_set(f"cover.{name}", state)
    await house.finish_starting()


@pytest.mark.parametrize(("catch_up", "expected"), [("08:00", [True]), ("01:00", [])])
async def test_clock_that_boots_at_the_power_cut(house, event, catch_up, expected):
    await house.automate(trigger("dusk", catch_up=catch_up))
    await outage(house, until=at("20:00"), boots_reading=at("17:00"))
    await house.run_for(HOUR)
    assert lates(house) == expected
    assert house.explanations() == ([] if expected else ["too_late"])


@pytest.mark.parametrize("corrected", [True, False])
async def test_clock_that_boots_before_a_firing(house, event, corrected):
    await house.automate(trigger("sunset"), trigger("sunset", catch_up="08:00"))
    await house.run_until(at("17:45"))
    if corrected:
        await outage(house, until=at("17:49"), boots_reading=at("17:17"))
    else:
        await house.cut_power()
        house.jump(at("17:17"))
        await house.boot()
    await house.run_until(at("19:00"))
    assert [firing.at for firing in house.fired] == [event, event]
    assert house.explanations() == ["already_handled"] * 2


async def test_clock_that_boots_ahead(house, event):
    await house.automate(trigger("sunset"), trigger("sunset", catch_up="01:00"))
    await outage(house, until=at("17:50"), boots_reading=at("22:50"))
    assert [(firing.id, firing.late) for firing in house.fired] == [(1, True)]


async def test_ledger_from_a_clock_years_ahead_costs_one_night_at_most(house, event):
    await house.automate(trigger("sunset", catch_up="24:00"))
    await house.cut_power()
    house.jump("2032-02-15 20:00")
    await house.boot()
    await house.cut_power()
    house.jump(at("23:00"))
    await house.boot()
    await house.run_for(DAY)
    assert house.fired[-1].at == near(sunset(MUNICH, "2027-02-16"))


@pytest.mark.parametrize("together", [False, True])
@pytest.mark.parametrize(("run", "gap"), [(20, 20), (600, 60)])
async def test_late_firings_come_in_time_order(house, together, run, gap):
    await house.start(MUNICH, "2027-06-21 21:00")
    opens = trigger("dawn", catch_up="08:00") | {"id": "open"}
    shuts = trigger("dusk", catch_up="08:00") | {"id": "shut"}
    actions = [REPORT, {"delay": run}]
    for triggers in [[opens, shuts]] if together else [opens, shuts]:
        mode = "single" if run < MINUTE else "parallel"
        await house.add_automation(
            {"triggers": triggers, "actions": actions, "mode": mode}
        )
    await house.restart(at="2027-06-22 05:30")
    back = house.now
    await house.run_for(HOUR)
    assert [(f.id, f.at - back) for f in house.fired] == [("shut", 0), ("open", gap)]


async def test_catch_up_waits_for_its_automation_to_end_another_run(house, event):
    start = {"trigger": "homeassistant", "event": "start"}
    triggers = [start, trigger("sunset", catch_up="08:00")]
    await house.add_automation(
        {"triggers": triggers, "actions": [REPORT, {"delay": 10}]}
    )
    await house.restart(at=at("20:00"))
    await house.run_for(MINUTE)
    assert [(f.id, f.at - at("20:00")) for f in house.fired] == [(0, 0), (1, 10)]


@pytest.mark.parametrize("then", ["restart", "reload_automations", "move"])
async def test_morning_catch_up_does_not_cost_the_evening(house, event, then):
    await house.automate(trigger("sunset", catch_up="24:00"), trigger("sunset"))
    await house.restart(at=at("08:00", 16))
    await house.run_for(10 * MINUTE)
    await (house.move(east(0.1)) if then == "move" else getattr(house, then)())
    await house.run_until(at("20:00", 16))
    evening = near(sunset(house.spot, "2027-02-16"))
    assert sorted((f.id, f.at) for f in house.fired) == [
        (0, at("08:00", 16)),
        (0, evening),
        (1, evening),
    ]


@pytest.mark.parametrize("before", [{}, {"door": "unavailable"}])
@pytest.mark.parametrize(("comes_back", "fires"), [(20, 20), (400, 300)])
async def test_catch_up_waits_for_the_cover(house, event, before, comes_back, fires):
    await house.add_automation(mover("door", trigger("dusk", catch_up="08:00")))
    (dusk,) = crossings(MUNICH, -6, house.now, at("20:00"))
    await house.cut_power()
    house.stall(back := round(dusk) + 8 * MINUTE)
    await boot_with(house, **before)
    await house.run_for(comes_back)
    house.hass.states.async_set(DOOR, "open")
    await house.settle()
    await house.run_for(HOUR)
    assert [(f.at - back, f.late) for f in house.fired] == [(fires, True)]
    assert house.explanations() == ["waiting_for_entities"]


async def test_catch_up_waits_for_the_covers_of_an_area(house, event):
    config = trigger("sunset", catch_up="08:00")
    await house.add_automation(mover("door", config, {"area_id": "barn"}))
    await house.cut_power()
    house.stall(at("20:00"))
    await house.boot(finish=False)
    house.hass.services.async_register("cover", "toggle", callback(lambda _: None))
    registry = er.async_get(house.hass)
    area = ar.async_get(house.hass).async_create("Barn")
    door = registry.async_get_or_create("cover", "test", "1").entity_id
    registry.async_update_entity(door, area_id=area.id)
    await house.finish_starting()
    await house.run_for(30)
    house.hass.states.async_set(door, "open")
    await house.settle()
    assert [firing.at for firing in house.fired] == [at("20:00:30")]


@pytest.mark.parametrize("trouble", ["cut_power", "reload_automations", "move"])
async def test_a_catch_up_that_is_held_back_is_not_lost(house, event, trouble):
    await house.add_automation(mover("door", trigger("sunset", catch_up="08:00")))
    await house.cut_power()
    house.stall(at("20:00"))
    await boot_with(house)
    await house.run_for(MINUTE)
    await (house.move(east(5)) if trouble == "move" else getattr(house, trouble)())
    if trouble == "cut_power":
        await boot_with(house)
    house.hass.states.async_set(DOOR, "open")
    await house.run_for(HOUR)
    assert lates(house) == [True]


async def test_only_what_could_be_undone_waits_behind_a_catch_up(house, event):
    lamp = {"entity_id": "cover.other"}
    for config in (
        mover("opens", trigger("sunrise", catch_up="24:00") | {"id": "opens"}),
        mover("shuts", trigger("sunset") | {"id": "shuts"}),
        mover("other", trigger("sunset") | {"id": "other"}, lamp),
    ):
        await house.add_automation(config)
    await house.cut_power()
    house.stall(int(evening := sunset(MUNICH, "2027-02-16")) - MINUTE)
    await boot_with(house, other="open")
    await house.run_for(2 * MINUTE)
    house.hass.states.async_set(DOOR, "closed")
    await house.run_for(MINUTE)
    assert [f.id for f in house.fired] == ["other", "opens", "shuts"]
    assert house.fired[0].at == near(evening)


async def test_two_scripts_that_loop_on_a_short_wait(house, event):
    wait = {"wait_for_trigger": trigger("sunset"), "timeout": 5}
    for name in "ab":
        report = {"event": "fired", "event_data": {"id": name}}
        seen = {"if": "{{ wait.trigger is not none }}", "then": report}
        await house.add_automation(
            {
                "triggers": {"trigger": "event", "event_type": name},
                "actions": {"repeat": {"count": 30, "sequence": [wait, seen]}},
            }
        )
    for name, ahead in (("a", 32), ("b", 29)):
        await house.run_until(event - ahead)
        house.hass.bus.async_fire(name)
        await house.settle()
    await house.run_for(5 * MINUTE)
    assert sorted((f.id, f.at) for f in house.fired) == [("a", event), ("b", event)]


@pytest.mark.parametrize("options", [{}, {"catch_up": "08:00"}])
async def test_wait_begun_after_the_event(house, event, options):
    wait = {"wait_for_trigger": trigger("sunset", **options), "timeout": 5}
    await house.add_automation(
        {
            "triggers": {"trigger": "event", "event_type": "go"},
            "actions": [wait | {"continue_on_timeout": False}, {"event": "fired"}],
        }
    )
    for second in (-7, 1):
        await house.run_until(event + second)
        house.hass.bus.async_fire("go")
        await house.settle()
    await house.run_for(MINUTE)
    assert not house.fired


async def test_like_automations_toggled_around_the_event(house, event):
    await house.automate(trigger("sunset"), trigger("sunset"))
    for second, service, name in (
        (-2, "turn_off", "a0"),
        (1, "turn_off", "a1"),
        (2, "turn_on", "a1"),
        (3, "turn_on", "a0"),
    ):
        await house.run_until(event + second)
        await house.switch(service, f"automation.{name}")
    await house.move(east(-10))
    await house.run_for(HOUR)
    # The one that was off still has the later sunset of the new place to come.
    assert [(f.id, f.at) for f in house.fired] == [(1, event), (0, near(event + 600))]


@pytest.mark.parametrize("boots_reading", [None, "17:10"])
async def test_off_over_the_event_is_never_caught_up(house, event, boots_reading):
    await house.automate(trigger("sunset", catch_up="08:00"))
    await house.switch("turn_off")
    await house.run_until(at("22:00"))
    await house.switch("turn_on")
    await house.run_until(at("23:00"))
    await outage(
        house, until=at("23:10"), boots_reading=boots_reading and at(boots_reading)
    )
    assert not house.fired


@pytest.mark.parametrize("initial_state", [{}, {"initial_state": True}])
async def test_off_through_a_restart_is_never_caught_up(house, event, initial_state):
    config = {"id": "a", "triggers": trigger("sunset", catch_up="08:00")}
    await house.add_automation(config | {"actions": REPORT, **initial_state})
    await house.switch("turn_off")
    await house.run_until(at("22:00"))
    await outage(house, until=at("22:10"))
    await house.switch("turn_on")
    await house.run_for(HOUR)
    assert not house.fired


async def test_an_edit_never_causes_a_catch_up(house, event):
    def offset(text):
        return trigger("sunset", offset=text, catch_up="08:00")

    await house.automate(offset("00:00"))
    await house.run_until(at("22:00"))
    await house.edit_automation("a0", triggers=offset("00:30"))
    await house.run_until(at("23:00"))
    await outage(house, until=at("23:10"))
    assert [firing.at for firing in house.fired] == [event]


async def test_moving_an_offset_to_try_an_automation(house, event):
    await house.automate(trigger("sunset"))
    await house.run_until(event + MINUTE)
    await house.edit_automation("a0", triggers=trigger("sunset", offset="00:02"))
    await house.run_for(HOUR)
    assert [firing.at for firing in house.fired] == [event, event + 2 * MINUTE]


async def test_renaming_an_automation_changes_nothing(house, event):
    await house.automate(trigger("sunset", catch_up="08:00"))
    registry = er.async_get(house.hass)
    registry.async_update_entity("automation.a0", new_entity_id="automation.porch")
    await house.settle()
    await outage(house, until=at("20:00"))
    assert lates(house) == [True]


async def test_template_entity_catches_up_once(house, event):
    block = {
        "triggers": trigger("sunset", catch_up="08:00"),
        "actions": REPORT,
        "sensor": {"name": "Seen", "state": "{{ now() }}"},
    }
    assert await async_setup_component(house.hass, "template", {"template": block})
    await house.settle()
    for back in ("20:00", "20:30"):
        await house.cut_power()
        house.stall(at(back))
        await house.boot(finish=False)
        assert await async_setup_component(house.hass, "template", {"template": block})
        await house.settle()
        await house.finish_starting()
    assert [(firing.at, firing.late) for firing in house.fired] == [(at("20:00"), True)]


async def test_without_owners_triggers_are_known_by_their_options(house, event):
    with patch(
        "custom_components.sun_almanac.scheduling.owner.Entity", type("Gone", (), {})
    ):
        await house.automate(*[trigger("sunset", catch_up="08:00")] * 2)
        await outage(house, until=at("20:00"), boots_reading=at("17:00"))
        await house.reload_automations()
        await outage(house, until=at("21:00"))
    assert sorted((f.id, f.late) for f in house.fired) == [(0, True), (1, True)]


async def test_owner_that_lists_no_entities_holds_nothing_back(house):
    assert Owner(object(), "automation.a").async_entities(house.hass) == set()


async def test_store_is_written_once_for_all_that_fire_together(house, event, caplog):
    await house.automate(*[trigger("sunset", catch_up="01:00")] * 25, trigger("dusk"))
    await house.run_for(MINUTE)
    caplog.clear()
    await house.run_for(DAY - HOUR)
    assert len(house.fired) == 26
    assert caplog.text.count("Writing data to sun_almanac:") == 2


async def test_ledger_forgets_triggers_that_are_long_gone(house, event):
    await house.automate(trigger("sunset"))
    await house.edit_automation("a0", triggers=trigger("dusk"))
    await house.restart(at=house.now + 40 * DAY)
    assert len(house.disk["sun_almanac"]["data"]["triggers"]) == 1


async def boot_in_the_hall(house, devices, *actions, **triggers):
    """Miss the sunset, with a lamp that is back and other things that are not."""
    await devices.light("lamp", area="Hall")
    await devices.add("switch.television", False, area="Hall", reachable=False)
    await house.add_automation(
        {
            "id": "hall",
            "triggers": trigger("sunset", catch_up="08:00", **triggers),
            "actions": [*actions, REPORT],
        }
    )
    await house.restart(at=at("20:00"))


HALL = {"area_id": "hall"}


@pytest.mark.parametrize(
    ("action", "waits"),
    [
        ({"action": "light.turn_on", "target": HALL}, False),
        ({"action": "light.turn_{{ 'on' }}", "data": HALL}, False),
        ({"if": "{{ true }}", "then": {"action": "switch.turn_on", "target": HALL}}, True),
        ({"action": "sun_almanac.switch", "target": HALL, "data": {"state": "on"}}, True),
        ({"action": "{{ 'light' }}.turn_on", "target": HALL}, True),
        ({"action": "light.turn_on", "target": {"entity_id": "{{ 'light.lamp' }}"}}, False),
        ({"if": {"condition": "state", "entity_id": "switch.television", "state": "on"}, "then": []}, True),
    ],
)  # fmt: skip
async def test_catch_up_waits_for_what_it_acts_on(house, event, devices, action, waits):
    await boot_in_the_hall(house, devices, action)
    await house.run_for(HOUR)
    assert [firing.at for firing in house.fired] == [at("20:05" if waits else "20:00")]


async def test_a_reload_does_not_lengthen_a_wait(house, event, devices):
    await boot_in_the_hall(house, devices, {"action": "switch.turn_on", "target": HALL})
    await house.run_for(4 * MINUTE)
    await house.reload_automations()
    await house.run_for(HOUR)
    assert [firing.at for firing in house.fired] == [at("20:05")]


async def test_a_wait_goes_by_the_actions_as_edited(house, event, devices):
    await boot_in_the_hall(house, devices, {"action": "switch.turn_on", "target": HALL})
    await house.run_for(MINUTE)
    house._automations[0]["actions"] = [REPORT]
    await house.reload_automations()
    assert [firing.at for firing in house.fired] == [at("20:01")]


@pytest.mark.parametrize(
    ("entity_id", "waits"),
    [("light.other", False), *((f"{d}.all", True) for d in ("scene", "script", "automation"))],
)  # fmt: skip
async def test_what_may_act_on_anything_waits_behind_a_catch_up(
    house, event, devices, entity_id, waits
):
    on_time = trigger("sunset", earliest="20:01") | {"id": "on time"}
    never = {"if": "{{ false }}", "then": {"action": "homeassistant.turn_on", "target": {"entity_id": entity_id}}}  # fmt: skip
    await house.add_automation({"triggers": on_time, "actions": [never, REPORT]})
    await boot_in_the_hall(house, devices, {"action": "switch.turn_on", "target": HALL})
    await house.run_for(HOUR)
    (firing,) = (f for f in house.fired if f.id == "on time")
    # One that has been held back for a minute or more is late.
    assert (firing.at, firing.late) == (at("20:05" if waits else "20:01"), waits)


async def test_only_the_last_of_an_automations_catch_ups_is_not_superseded(
    house, event
):
    report = {
        "event": "fired",
        "event_data": {"superseded": "{{ trigger.superseded }}"},
    }
    triggers = [trigger(key, catch_up="08:00") for key in ("dusk", "sunset")]
    await house.add_automation({"triggers": triggers, "actions": report})
    await house.add_automation(
        {
            "triggers": trigger("dusk", offset="01:00", catch_up="08:00"),
            "actions": report,
        }
    )
    await house.restart(at=at("20:00"))
    assert [firing.superseded for firing in house.fired] == [True, False, False]


@pytest.mark.parametrize(("catch_up", "fires"), [("08:00", True), ("01:00", False)])
async def test_a_long_move_over_the_event_needs_a_catch_up(
    house, event, catch_up, fires
):
    await house.automate(trigger("sunset", catch_up=catch_up))
    await house.move(east(180))
    assert lates(house) == [True] * fires


async def test_an_offset_that_is_shortened_by_days_fires_what_it_overtook(house, event):
    house.hass.states.async_set("input_number.days", "5", {"unit_of_measurement": "d"})
    days = trigger("sunset", offset_entity="input_number.days", weekday="mon")
    await house.automate(days)
    await house.run_until(at("12:00", 19))
    house.hass.states.async_set("input_number.days", "0", {"unit_of_measurement": "d"})
    await house.settle()
    assert [(f.event_time, f.late) for f in house.fired] == [(event, True)]


@pytest.mark.parametrize(
    ("names", "waits"),
    [({}, {"switch.television"}), ({"entity_id": "light.lamp"}, set())],
)
async def test_a_devices_action_means_its_domain_or_its_entity(
    house, devices, names, waits
):
    hass = house.hass
    (entry := MockConfigEntry(domain="test")).add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={("test", "1")}
    )
    for entity_id in ("switch.television", "light.lamp"):
        await devices.add(entity_id, False)
        er.async_get(hass).async_update_entity(entity_id, device_id=device.id)
    step = {"device_id": device.id, "domain": "switch", **names}
    automation = SimpleNamespace(action_script=SimpleNamespace(sequence=[step]))
    assert Owner(automation, "automation.a").async_entities(hass) == waits
