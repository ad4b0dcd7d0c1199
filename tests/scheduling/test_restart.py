"""What the scheduler tells an action of its automation's periods, and of a restart."""

import pytest

from custom_components.sun_almanac.astronomy import MINUTE
from custom_components.sun_almanac.const import DOMAIN, SIGNAL_SCHEDULE
from custom_components.sun_almanac.scheduling.scheduler import async_get_scheduler
from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from tests.house import instant, trigger
from tests.spots import MUNICH

# On that day the Sun sets at about 17:35, and rises at about 07:20.
EVENING = {"start": "sunset", "end": "23:00", "at_start": True}
MORNING = {"start": "05:00", "end": "sunrise"}
BEDTIME = "input_datetime.bedtime"


def at(text):
    return MUNICH.at(f"2027-02-{text}")


async def porch(house, when, *periods):
    """Add an automation, and return the list of its runs' contexts."""
    runs = []

    async def listen():
        note = callback(lambda event: runs.append(event.context))
        house.hass.bus.async_listen("ran", note)

    await house.start(MUNICH, at(when))
    await listen()
    house.on_boot.append(listen)
    triggers = [trigger("between", **options) for options in periods]
    await house.add_automation(
        {"id": "porch", "alias": "Porch", "triggers": triggers, "actions": {"event": "ran"}}
    )  # fmt: skip
    await house.run_for(1)
    return runs


async def behind(house, context):
    restart = (await async_get_scheduler(house.hass)).async_restart_that_caused(context)
    return restart and (restart.missed_change, restart.was_brief)


async def states(house, automation_id="porch"):
    return (await async_get_scheduler(house.hass)).async_period_states(automation_id)


@pytest.mark.parametrize(
    ("how", "stopped", "started", "missed", "brief"),
    [
        ("stop", "15 20:00", "15 20:14:50", False, True),
        ("stop", "15 20:00", "15 20:15", False, False),
        ("stop", "15 20:00", "15 19:00", False, False),
        ("stop", "15 22:58", "15 23:02", True, True),
        ("stop", "15 23:01", "15 23:02", False, True),
        ("stop", "15 20:00", "16 20:00", True, False),
        ("stop", "15 12:30", "16 12:00", True, False),
        ("stop", "15 12:30", "28 12:00", True, False),
        ("cut_power", "15 20:00", "15 20:02", False, False),
        ("cut_power", "15 22:58", "15 23:02", True, False),
        ("cut_power", "16 12:00", "16 13:00", False, False),
        ("cut_power", "15 12:30", "16 12:00", True, False),
    ],
)
async def test_an_outage(house, how, stopped, started, missed, brief):
    runs = await porch(house, "15 12:00", EVENING)
    await house.run_until(at(stopped))
    await getattr(house, how)()
    house.jump(at(started))
    await house.boot()
    assert await behind(house, runs[-1]) == (missed, brief)


async def test_a_power_cut_soon_after_a_clean_restart(house):
    runs = await porch(house, "15 20:00", EVENING)
    await house.stop()
    await house.boot(finish=False)
    await house.run_for(1)
    await house.cut_power()
    await house.boot()
    assert await behind(house, runs[-1]) == (False, False)


@pytest.mark.parametrize(("how", "brief"), [("stop", True), ("cut_power", False)])
async def test_a_start_up_that_is_cut_short_does_not_count(house, how, brief):
    runs = await porch(house, "15 20:00", EVENING)
    await getattr(house, how)()
    await house.boot(finish=False)
    await house.restart()
    assert await behind(house, runs[-1]) == (False, brief)


async def test_any_of_the_automations_periods_counts(house):
    runs = await porch(house, "16 04:58", EVENING, MORNING)
    await house.restart(at=at("16 05:02"))
    assert await behind(house, runs[-1]) == (True, True)


async def test_only_the_start_ups_firing_has_a_restart_behind_it(house):
    runs = await porch(house, "15 22:50", EVENING)
    await house.restart()
    await house.switch("trigger")
    await house.reload_automations()
    assert [await behind(house, run) for run in runs] == [None, (False, True), None, None]  # fmt: skip
    # The period has changed from that second on, before and after it fires.
    house.stall(at("15 23:00"))
    assert await behind(house, runs[1]) == (True, True)
    await house.run_for(MINUTE)
    assert [await behind(house, run) for run in runs[1:]] == [(True, True), *[None] * 3]


async def test_a_trigger_that_the_restart_brings_has_yet_to_fire(house):
    runs = await porch(house, "15 20:00", MORNING)
    house._automations[0]["triggers"] = trigger("between", **EVENING)
    await house.restart()
    assert await behind(house, runs[-1]) == (True, True)


@pytest.mark.parametrize(("started", "missed"), [("22:59", False), ("23:01", True)])
async def test_after_an_upgrade(house, hass_storage, started, missed):
    """Format 1.3 does not keep the newer keys up to date, so they do not count."""
    runs = await porch(house, "15 22:58", EVENING)
    await house.stop()
    hass_storage[DOMAIN]["minor_version"] = 3
    house.stall(at(f"15 {started}"))
    await house.boot()
    assert await behind(house, runs[-1]) == (missed, False)


async def test_a_deleted_trigger_leaves_nothing_stored(house, hass_storage):
    await porch(house, "15 20:00", EVENING)
    assert len(hass_storage[DOMAIN]["data"]["periods"]) == 1
    await house.delete_automation("Porch")
    await house.run_for(1)
    assert hass_storage[DOMAIN]["data"]["periods"] == {}


async def test_states_change_in_the_second_of_the_firing(house):
    await porch(house, "15 12:00", EVENING | {"random": "00:30"}, MORNING)
    assert await states(house, "other") == []
    on = instant((await house.call("get_schedule"))["firings"][0]["time"])
    await house.run_until(on - 1)
    assert await states(house) == [False, False]
    house.stall(on)
    assert await states(house) == [True, False]
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    assert await states(house) == [None, None]
    await house.switch("turn_off")
    assert await states(house) == []


async def test_states_wait_with_the_trigger_for_a_helper_that_is_being_set(house):
    await house.add_helpers(bedtime="23:00")
    await porch(house, "15 21:00", EVENING | {"end": BEDTIME})
    await house.set_helper(BEDTIME, "20:00")
    assert await states(house) == [True]
    house.stall(house.now + 30)
    assert await states(house) == [False]


async def test_caught_up_once_a_late_firing_has_its_entity(house):
    await house.start(MUNICH, at("15 17:00"))
    await house.add_automation(
        {
            "triggers": trigger("sunset", catch_up="02:00"),
            "actions": {"condition": "state", "entity_id": "light.slow", "state": "on"},
        }
    )
    await house.stop()
    house.stall(at("15 18:00"))
    await house.boot(finish=False)
    house.hass.states.async_set("light.slow", "unavailable")
    scheduler, told = await async_get_scheduler(house.hass), []
    tell = callback(lambda: told.append(scheduler.is_caught_up))
    async_dispatcher_connect(house.hass, SIGNAL_SCHEDULE, tell)
    assert not scheduler.is_caught_up
    await house.finish_starting()
    assert set(told) == {False}
    house.hass.states.async_set("light.slow", "off")
    await house.settle()
    assert told[-1] is True
