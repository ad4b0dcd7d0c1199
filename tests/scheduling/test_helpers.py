"""Limits and offsets that come from entities."""

from datetime import UTC, datetime

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from homeassistant.setup import async_setup_component
from tests.ephemeris import crossings, near, sunset
from tests.house import trigger
from tests.spots import MUNICH

BEDTIME, ALARM, SHIFT = "input_datetime.bedtime", "sensor.alarm", "input_number.shift"


def at(clock, day=15):
    return MUNICH.at(f"2027-02-{day} {clock}")


async def say(house, entity_id, state, unit=None):
    house.hass.states.async_set(entity_id, state, {"unit_of_measurement": unit})
    await house.settle()


def seen(house):
    return [(firing.at, firing.limit, firing.late) for firing in house.fired]


async def test_real_helpers(house, event):
    hass = house.hass
    bedtime = {"bedtime": {"has_time": True, "initial": "22:00"}}
    shift = {"shift": {"min": -60, "max": 60, "initial": 20}}
    assert await async_setup_component(
        hass, "input_datetime", {"input_datetime": bedtime}
    )
    assert await async_setup_component(hass, "input_number", {"input_number": shift})
    await house.automate(
        trigger("sunset", offset="00:05", offset_entity=SHIFT, latest=BEDTIME)
    )
    await house.run_for(DAY - HOUR)
    change = {"entity_id": BEDTIME, "time": "17:10"}
    await hass.services.async_call("input_datetime", "set_datetime", change, True)
    await house.run_for(DAY - HOUR)
    assert seen(house) == [
        (event + 25 * MINUTE, None, False),
        (at("17:10", 16), "latest", False),
    ]


@pytest.mark.parametrize(
    ("state", "unit", "seconds"),
    [
        ("10", None, 600),
        ("-10.5", "min", -630),
        ("10", "Minuten", 600),
        ("90", "s", 90),
        ("90", "sec", 90),
        ("1.5", "h", 5400),
        ("1", "Hours", HOUR),
        ("1", "Std.", HOUR),
        ("0.25", "d", 6 * HOUR),
        ("10", "%", 600),
        *((bad, None, 0) for bad in ("unavailable", "", "nan", "inf", "1e9", "22:00")),
    ],
)
async def test_offset_and_its_unit(house, event, state, unit, seconds):
    await say(house, SHIFT, state, unit)
    await house.automate(trigger("sunset", offset_entity=SHIFT))
    await house.run_for(8 * HOUR)
    assert seen(house) == [(event + seconds, None, False)]


@pytest.mark.parametrize(
    ("state", "limited"),
    [
        ("17:10:00", True),
        ("2027-02-15 17:10:00", True),
        ("2027-02-15T16:10:00+00:00", True),
        ("2027-02-14T16:10:00+00:00", False),
        ("2027-02-16T16:10:00+00:00", False),
        *((bad, False) for bad in ("2027-02-15", "unknown", "25:00", "17", "0001-01-01 00:00")),
    ],
)  # fmt: skip
async def test_limit_from_a_state(house, event, state, limited):
    await say(house, ALARM, state)
    await house.automate(trigger("sunset", latest=ALARM))
    await house.run_for(HOUR)
    assert [firing.at for firing in house.fired] == [at("17:10") if limited else event]


async def test_covers_wait_for_the_alarm_on_its_own_day_only(house, event):
    await say(house, ALARM, "2027-02-17T09:30:00+01:00")
    await house.automate(trigger("sunrise", earliest=ALARM))
    days = crossings(MUNICH, HORIZON, house.now, house.now + 3 * DAY, rising=True)
    await house.run_until(at("09:30", 17))
    # Snoozed, and then switched off.
    for state in ("2027-02-17T09:39:00+01:00", "unavailable"):
        await say(house, ALARM, state)
        await house.run_for(10 * MINUTE)
    await house.run_for(DAY)
    assert [f.at for f in house.fired] == near([days[0], at("09:30", 17), days[2]])


async def test_bedtime_after_midnight_limits_the_evening_before(house, event):
    await say(house, ALARM, "2027-02-16T00:30:00+01:00")
    await house.automate(trigger("sunset", offset="07:30", latest=ALARM))
    await house.run_for(2 * DAY)
    following = sunset(MUNICH, "2027-02-16") + 7.5 * HOUR
    assert [f.at for f in house.fired] == near([at("00:30", 16), following])


async def test_change_that_puts_the_event_in_the_past_fires_at_once(house, event):
    await say(house, BEDTIME, "23:00:00")
    await house.automate(trigger("sunset", earliest=BEDTIME))
    await house.run_until(at("22:00"))
    await say(house, BEDTIME, "18:00:00")
    assert seen(house) == [(at("22:00"), "earliest", True)]


@pytest.mark.parametrize("change", ["30", "-30", "1440", "-1000"])
async def test_change_after_the_firing_repeats_nothing(house, event, change):
    await house.automate(trigger("sunset", offset_entity=SHIFT, catch_up="08:00"))
    await house.run_until(event + 5)
    await say(house, SHIFT, change)
    await house.restart()
    await house.run_for(DAY + HOUR)
    assert [f.event_time for f in house.fired].count(event) == 1


async def test_change_revives_nothing_from_before_the_automation(house, event):
    await house.run_until(at("19:00"))
    await house.automate(trigger("sunset", offset_entity=SHIFT, catch_up="08:00"))
    await house.run_until(at("21:00"))
    await say(house, SHIFT, "120")
    await house.cut_power()
    await house.boot()
    assert not house.fired


@pytest.mark.parametrize("stop", [None, "stop", "cut_power"])
async def test_last_good_value_stands(house, event, stop):
    await house.automate(trigger("sunset", latest=BEDTIME, offset_entity=SHIFT))
    for state in ("17:30:00", "17:20:00", "unavailable", "soon"):
        await say(house, BEDTIME, state)
    if stop:
        await getattr(house, stop)()
        await house.boot()
    await house.run_for(HOUR)
    assert seen(house) == [(at("17:20"), "latest", False)]


async def test_restless_sensor_does_not_wear_out_the_disk(house, event, caplog):
    await house.automate(trigger("sunrise", offset_entity=SHIFT))
    caplog.clear()
    for minute in range(60):
        await say(house, SHIFT, str(minute))
        await house.run_for(MINUTE)
    assert 0 < caplog.text.count("Writing data to sun_almanac:") <= 4


async def test_value_of_a_deleted_helper_is_dropped_with_its_trigger(house, event):
    await say(house, SHIFT, "5")
    await house.automate(trigger("sunset", offset_entity=SHIFT))
    await house.edit_automation("a0", triggers=trigger("sunset", latest=BEDTIME))
    await house.restart()
    await house.stop()
    assert house.disk["sun_almanac"]["data"]["helpers"] == {}


@pytest.mark.parametrize(
    ("rings", "then", "opens"),
    [
        (at("06:30", 16), "2027-02-16 21:00", None),
        (at("06:30", 16), "2027-02-16 12:00", None),
        (at("21:00", 15), "2027-02-16 09:30", at("09:30", 16)),
        (at("03:00", 16), "2027-02-16 09:30", at("09:30", 16)),
    ],
)
async def test_covers_wait_for_the_mornings_alarm_only(
    house, event, rings, then, opens
):
    await say(house, ALARM, datetime.fromtimestamp(rings, UTC).isoformat())
    await house.automate(trigger("sunrise", earliest=ALARM))
    (sunrise,) = crossings(MUNICH, HORIZON, house.now, house.now + DAY, rising=True)
    await house.run_until(rings + 2)
    await say(house, ALARM, then)
    await house.run_until(at("23:00", 16))
    assert [f.at for f in house.fired if f.at > rings] == [opens or near(sunrise)]


async def test_alarm_that_moves_on_a_second_early_still_limits(house, event):
    await say(house, ALARM, "2027-02-16T06:00:00+01:00")
    await house.automate(trigger("sunrise", latest=ALARM))
    await house.run_until(at("05:59:59", 16))
    await say(house, ALARM, "2027-02-17T06:00:00+01:00")
    await house.run_for(3 * HOUR)
    assert seen(house) == [(at("06:00", 16), "latest", False)]


@pytest.mark.parametrize(
    ("entity_id", "before", "after", "options"),
    [
        # One with `initial` goes back to that at each start.
        (BEDTIME, "23:30:00", "22:00:00", {}),
        (ALARM, "2027-02-15 22:30", "2027-02-16 22:30", {"catch_up": "01:00"}),
    ],
)
async def test_change_during_an_outage_loses_no_event(
    house, event, entity_id, before, after, options
):
    await say(house, entity_id, before)
    await house.automate(trigger("sunset", earliest=entity_id, **options))
    await house.run_until(at("22:25"))
    await house.cut_power()
    house.stall(at("22:35"))
    await house.boot(finish=False)
    await say(house, entity_id, after)
    await house.finish_starting()
    await house.run_for(4 * HOUR)
    assert seen(house) == [(at("22:35"), "earliest", True)]
