"""A trigger fires once per event, through reloads, restarts, moves and jumps."""

from unittest.mock import patch

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from custom_components.sun_almanac.const import SIGNAL_DAILY_DATA
from custom_components.sun_almanac.scheduling.clock import Clock, async_get_clock
from homeassistant.util.async_ import get_scheduled_timer_handles
from tests.ephemeris import crossings, near, sunset
from tests.house import REPORT, trigger
from tests.scheduling import east, lates
from tests.spots import MUNICH

CATCHING_UP = trigger("sunset", catch_up="01:00:00")


@pytest.mark.parametrize("reload", ["reload_automations", "reload_place"])
@pytest.mark.parametrize("second", [-1, 0, 1])
@pytest.mark.parametrize("timer_ran", [True, False])
async def test_reload_around_the_event(house, event, reload, second, timer_ran):
    await house.automate(trigger("sunset"), trigger("sunset"))
    await house.run_until(event + second if timer_ran else event - 2)
    house.stall(event + second + 0.5)
    await getattr(house, reload)()
    await house.run_for(HOUR)
    assert sorted((f.id, f.late) for f in house.fired) == [(0, False), (1, False)]


@pytest.mark.parametrize("gap", [3, MINUTE])
async def test_event_while_switched_off(house, event, gap):
    await house.automate(trigger("sunset"), CATCHING_UP)
    await house.run_until(event - 1)
    await house.switch("turn_off")
    await house.run_for(gap)
    await house.switch("turn_on")
    await house.run_for(HOUR)
    assert not house.fired


@pytest.mark.parametrize(
    ("gap", "expected"), [(3, [False]), (600, [True]), (2 * HOUR, [])]
)
async def test_event_while_the_place_is_unloaded(house, event, gap, expected):
    await house.automate(trigger("sunset"))
    await house.run_until(event - 1)
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    await house.run_for(gap)
    await house.reload_place()
    await house.run_for(HOUR)
    assert lates(house) == expected


async def test_waiting_again_does_not_see_the_same_event(house, event):
    wait = {"wait_for_trigger": trigger("sunset")}
    loop = {"repeat": {"count": 3, "sequence": [wait, {"event": "fired"}]}}
    await house.add_automation(
        {"triggers": {"trigger": "event", "event_type": "go"}, "actions": loop}
    )
    house.hass.bus.async_fire("go")
    await house.run_for(HOUR)
    assert [firing.at for firing in house.fired] == [event]
    await house.switch("turn_off")


async def test_automation_finds_the_entities_changed(house, event):
    up = {
        "condition": "state",
        "entity_id": "binary_sensor.home_sun_up",
        "state": "off",
    }
    await house.add_automation(
        {"triggers": trigger("sunset"), "conditions": up, "actions": REPORT}
    )
    await house.run_for(HOUR)
    assert [firing.at for firing in house.fired] == [event]


async def test_restart_with_the_sun_already_past(house, event):
    await house.automate(trigger("elevation_reached", elevation=2, direction="setting"))
    await house.restart(at=event)
    await house.run_for(HOUR)
    assert not house.fired


async def test_catch_up_once(house, event):
    await house.automate(CATCHING_UP, trigger("sunset"))
    await house.run_until(event - 600)
    await house.stop()
    house.stall(event + 600)
    await house.boot(finish=False)
    await house.run_for(5)
    assert not house.fired
    await house.finish_starting()
    assert [(f.id, f.late, f.scheduled) for f in house.fired] == [(0, True, event)]
    await house.restart(at=event + 700)
    await house.reload_automations()
    await house.run_for(HOUR)
    assert len(house.fired) == 1


@pytest.mark.parametrize(
    ("catch_up", "back", "days"),
    [("01:00", HOUR, [0]), ("01:00", HOUR + 1, []), ("100:00", 2 * DAY + HOUR, [2])],
)
async def test_catch_up_takes_the_latest_in_reach(house, event, catch_up, back, days):
    await house.automate(trigger("sunset", catch_up=catch_up))
    await house.restart(at=event + back)
    assert [round((f.scheduled - event) / DAY) for f in house.fired] == days


@pytest.mark.parametrize(("cut", "expected"), [(-600, [True]), (300, [False])])
async def test_catch_up_after_a_power_cut(house, event, cut, expected):
    await house.automate(CATCHING_UP)
    await house.run_until(event + cut)
    await house.cut_power()
    house.stall(event + 600)
    await house.boot()
    assert lates(house) == expected


async def test_catch_up_survives_a_start_up_cut_short(house, event):
    await house.automate(CATCHING_UP)
    await house.stop()
    house.stall(event + 600)
    await house.boot(finish=False)
    await house.restart(at=event + 700)
    assert lates(house) == [True]


async def test_catch_up_needs_a_start_up_and_a_stored_instant(
    house, event, hass_storage
):
    await house.run_until(event + 600)
    await house.automate(CATCHING_UP)
    await house.stop()
    del hass_storage["sun_almanac"]
    await house.boot()
    await house.run_for(MINUTE)
    assert not house.fired
    assert hass_storage["sun_almanac"]["data"]["last_seen"] == event + 600


async def test_event_during_start_up_is_not_lost_to_a_short_catch_up(house, event):
    await house.automate(trigger("sunset", catch_up="00:00:01"))
    await house.stop()
    house.stall(event - 5)
    await house.boot(finish=False)
    # As a template entity's trigger is, this one is attached before the start.
    (automation,) = house.hass.data["automation"].entities
    await automation._async_enable_automation()
    await house.run_for(20)
    assert not house.fired
    await house.finish_starting()
    assert lates(house) == [True]


async def test_clock_jumps_five_years_at_start_up(house, event):
    await house.automate(CATCHING_UP, trigger("sunset"), trigger("solar_midnight"))
    await house.restart()
    house.jump("2032-02-15 17:00")
    with patch.object(Clock, "_arm", autospec=True, side_effect=Clock._arm) as arm:
        await house.run_for(HOUR)
    assert arm.call_count < 100
    assert [f.at for f in house.fired] == near([sunset(MUNICH, "2032-02-15")] * 2)
    assert lates(house) == [False, False]


@pytest.mark.parametrize(
    ("past", "expected"),
    [(5, [True]), (58 * MINUTE, [True]), (HOUR, []), (-600, [False])],
)
async def test_clock_jumps_forward(house, event, past, expected):
    await house.automate(trigger("sunset"))
    house.jump(event + past)
    await house.run_until(max(event, house.now + MINUTE))
    assert lates(house) == expected


@pytest.mark.parametrize(
    "then", [None, "reload_automations", "reload_place", "restart"]
)
@pytest.mark.parametrize("back", [10, 600, 11 * HOUR])
async def test_clock_set_back_after_the_event(house, event, back, then):
    await house.automate(CATCHING_UP, trigger("sunset"))
    await house.run_until(event + 5)
    house.jump(house.now - back)
    if then:
        await house.run_for(1)
        await getattr(house, then)()
    await house.run_until(event + DAY + HOUR)
    assert [round((f.at - event) / DAY) for f in house.fired] == [0, 0, 1, 1]


async def test_clock_that_was_a_day_ahead_leaves_no_evening_dark(house, event):
    await house.automate(trigger("sunset"))
    await house.run_until(event + 5)
    house.jump(event - DAY - 600)
    await house.run_until(event + HOUR)
    days = [sunset(MUNICH, f"2027-02-{day}") for day in (15, 14, 15)]
    assert [firing.at for firing in house.fired] == near(days)


async def test_clock_that_is_wrong_at_boot_and_then_corrected(house, event):
    await house.automate(CATCHING_UP, trigger("sunset"))
    await house.run_until(event + 60)
    await house.stop()
    house.jump("2022-01-01 12:00")
    await house.boot()
    await house.run_for(90)
    house.jump(event + 300)
    await house.run_for(DAY)
    assert [round((f.at - event) / DAY) for f in house.fired] == [0, 0, 1, 1]


@pytest.mark.parametrize(
    ("minutes", "expected"), [(50, [True]), (100, []), (20, [False])]
)
async def test_move_before_the_event(house, event, minutes, expected):
    await house.automate(trigger("sunset"))
    await house.move(east(minutes))
    assert len(house.fired) == (expected == [True])
    await house.run_for(2 * HOUR)
    assert lates(house) == expected


@pytest.mark.parametrize("restart", [False, True])
async def test_moves_after_the_event(house, event, restart):
    await house.automate(trigger("sunset"))
    await house.run_until(event + 5)
    for spot in (east(-30), MUNICH, east(-600)):
        await house.move(spot)
        if restart:
            await house.restart()
        await house.run_for(MINUTE)
    await house.run_for(35 * HOUR)
    tomorrow = crossings(house.spot, HORIZON, house.now - 12 * HOUR, house.now)
    assert [firing.at for firing in house.fired] == near([event, tomorrow[-1]])


async def test_small_move_does_not_revive_an_event_from_before_the_trigger(
    house, event
):
    await house.run_until(event + 600)
    await house.automate(trigger("sunset"))
    await house.move(east(-1))
    await house.run_for(HOUR)
    assert not house.fired


async def test_new_options_do_not_repeat_the_event(house, event):
    await house.automate(trigger("sunset"))
    await house.run_until(event + 5)
    await house.set_options(observer_height=500)
    await house.run_for(HOUR)
    assert lates(house) == [False]


async def test_all_triggers_share_one_timer_and_leave_none(house, event):
    def ours():
        timers = get_scheduled_timer_handles(house.hass.loop)
        return [
            t for t in timers if not t.cancelled() and "almanac clock" in repr(t._args)
        ]

    await house.automate(*(trigger("sunset", offset=n) for n in range(20)))
    assert len(ours()) == 1
    await house.switch("turn_off")
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    assert not ours()
    assert not house.hass.data["dispatcher"].get(SIGNAL_DAILY_DATA)


async def test_failing_alarm_stops_no_other(house, caplog):
    house.expects_errors = True
    clock, rung = async_get_clock(house.hass), []
    clock.async_at(house.now + 5, lambda: 1 / 0)
    clock.async_at(house.now + 5, lambda: rung.append(True))
    await house.run_for(5)
    assert rung == [True]
    assert "ZeroDivisionError" in caplog.text
