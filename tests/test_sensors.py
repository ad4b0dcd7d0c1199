"""What the entities show, and when they are written."""

from itertools import pairwise
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR
from custom_components.sun_almanac.diagnostics import async_get_config_entry_diagnostics
from homeassistant.const import EVENT_STATE_REPORTED
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.util.async_ import get_scheduled_timer_handles
from tests import ephemeris
from tests.ephemeris import crossings, near, sunset
from tests.house import instant, trigger
from tests.spots import (
    CAPE_MORRIS_JESUP,
    LONGYEARBYEN,
    MUNICH,
    NEW_YORK,
    NORTH_POLE,
    PERTH,
    REYKJAVIK,
    Spot,
)


async def test_entity_surface(house, snapshot):
    await house.start(MUNICH, "2027-02-15 12:00", skyline="90 12")
    await house.add_region("Window", azimuth_from=100, azimuth_to=250)
    owners = {house.entry.entry_id, *house.entry.subentries}
    surface = {}
    for entity in er.async_get(house.hass).entities.values():
        owner, key = entity.unique_id.split("-")
        assert owner in owners
        assert key == entity.translation_key
        state = house.hass.states.get(entity.entity_id)
        surface[key] = " ".join(
            str(part)
            for part in (
                entity.entity_id,
                "disabled" if entity.disabled else "enabled",
                entity.original_device_class,
                entity.unit_of_measurement,
                *(sorted(state.attributes) if state else ()),
            )
            if part
        )
    assert surface == snapshot


async def test_altitude_is_not_taken_for_a_tower(house):
    await house.hass.config.async_update(elevation=526)
    await house.start(MUNICH, "2025-02-15 12:00")
    assert house.time("sunset") == near(MUNICH.at("2025-02-15 17:36:02"))


async def test_times_stay_until_midnight(house):
    days = [sunset(MUNICH, f"2027-03-{n}") for n in range(26, 30)]

    def shown():
        attributes = house.sensor("sunset").attributes
        assert attributes["absent"] is None
        others = (attributes[name] for name in ("yesterday", "tomorrow", "next"))
        return [house.time("sunset"), *map(instant, others)]

    await house.start(MUNICH, "2027-03-27 12:00")
    assert shown() == near([days[1], days[0], days[2], days[1]])
    await house.run_until("2027-03-27 23:59:59")
    assert shown() == near([days[1], days[0], days[2], days[2]])
    await house.run_for(1)
    assert shown() == near([days[2], days[1], days[3], days[2]])
    # This date has 23 hours.
    await house.run_until("2027-03-29 00:00")
    assert house.time("sunset") == near(days[3])


async def test_event_after_midnight_is_shown_for_an_hour(house):
    await house.start(REYKJAVIK, "2014-06-21 23:00")
    event = house.time("sunset")
    assert event == near(REYKJAVIK.at("2014-06-22 00:03:55"))
    await house.run_until(event + HOUR)
    assert house.time("sunset") == event
    assert instant(house.sensor("sunset").attributes["tomorrow"]) == near(
        event + DAY, 30
    )
    await house.run_for(1)
    assert house.time("sunset") == near(sunset(REYKJAVIK, "2014-06-22"))


async def test_event_just_after_midnight_is_shown_an_hour_before(house):
    spot = Spot(65.3, 29, "Europe/Berlin")
    await house.start(spot, "2027-06-20 22:00")
    (rise,) = crossings(spot, HORIZON, house.now, house.now + 4 * HOUR, rising=True)
    assert 0 < rise - spot.at("2027-06-21 00:00") < HOUR - 60
    await house.run_until(round(rise) - HOUR - 5)
    assert house.time("sunrise") == near(rise - DAY, 60)
    await house.run_for(6)
    assert house.time("sunrise") == near(rise)


@pytest.mark.parametrize(
    ("spot", "key"),
    [
        (Spot(42.24, -8.72, "Europe/Madrid"), "solar_midnight"),  # Vigo
        (Spot(43.83, 87.62, "Asia/Shanghai"), "solar_midnight"),  # Urumqi
        # On a distant clock, as a followed place is: hours after and before its date.
        (NEW_YORK._replace(time_zone="Europe/Berlin"), "sunset"),
        (PERTH._replace(time_zone="UTC"), "sunrise"),
    ],
)
async def test_time_far_outside_its_date_changes_day_once(
    house, all_entities, spot, key
):
    await house.start(spot, "2027-03-26 12:00")
    entity_id, minutes, start = f"sensor.home_{key}", (0, 60, -60), house.now
    at = [{"entity_id": entity_id, "offset": {"minutes": m}} for m in minutes]
    await house.automate(*({"trigger": "time", "at": when} for when in at))
    shown = [house.time(key)]
    changes = async_capture_events(house.hass, "state_changed")
    await house.run_for(3 * DAY)
    for change in changes:
        if change.data["entity_id"] == entity_id:
            shown.append(instant(change.data["new_state"].state))
    steps = [later - time for time, later in pairwise(shown) if later != time]
    assert steps == near([DAY] * 3, 150)

    if key == "solar_midnight":
        sky = ephemeris.Sky(*spot[:2], start, house.now)
        # The lowest point is within seconds of the meridian.
        expected = near([low for low in sky.lows if start < low < house.now], 20)
    else:
        rising = key == "sunrise"
        expected = near(crossings(spot, HORIZON, start, house.now, rising=rising))
    for index, offset in enumerate(minutes):
        assert [f.at - offset * 60 for f in house.fired if f.id == index] == expected


async def test_absent_event(house):
    await house.start(LONGYEARBYEN, "2025-11-25 12:00")
    state = house.sensor("sunrise")
    assert (state.state, state.attributes["absent"]) == ("unknown", "always_below")
    assert state.attributes["yesterday"] is state.attributes["tomorrow"] is None
    # On its return the Sun only skims the horizon, so compare angles, not seconds.
    returns = state.attributes["next"]
    assert str(returns).startswith("2026-02-15 11:")
    elevation = ephemeris.position(*LONGYEARBYEN[:2], instant(returns))[0]
    assert elevation == near(HORIZON, 1 / 3600)
    assert float(house.sensor("day_length").state) == 0


async def test_next_event_at_the_pole(house):
    await house.start(NORTH_POLE, "2027-04-01 00:00")
    assert house.sensor("next_event").attributes["event"] == "sunset"
    assert house.sensor("next_event").state.startswith("2027-09-25")


async def test_in_the_events_own_second(house):
    await house.start(MUNICH, "2027-02-15 17:00")
    event = house.time("sunset")
    await house.run_until(event - 1)
    changes = async_capture_events(house.hass, "state_changed")

    await house.run_for(1)
    assert {c.data["entity_id"]: c.data["new_state"].state for c in changes} == {
        "binary_sensor.home_sun_up": "off",
        "sensor.home_phase": "civil_twilight",
    }
    # Not even a move may write them now.
    await house.move(MUNICH._replace(longitude=11))
    assert house.time("sunset") == house.time("next_event") == event
    await house.run_for(1)
    assert house.time("sunset") == near(sunset(house.spot, "2027-02-15"))


@pytest.mark.parametrize(
    ("spot", "start"),
    [
        (MUNICH, "2027-03-25 12:00"),
        (MUNICH, "2027-10-28 12:00"),
        (REYKJAVIK, "2027-06-13 12:00"),
        (REYKJAVIK, "2027-06-25 12:00"),
        (CAPE_MORRIS_JESUP, "2022-09-08 12:00"),
    ],
)
async def test_cores_time_trigger_fires_on_our_sensors(house, spot, start):
    await house.start(spot, start)
    minutes = (0, 30, -30, 60, -60)
    at = [
        {"entity_id": "sensor.home_sunset", "offset": {"minutes": m}} for m in minutes
    ]
    await house.automate(*({"trigger": "time", "at": when} for when in at))
    expected = crossings(spot, HORIZON, house.now, house.now + 7 * DAY, rising=False)
    await house.run_for(7 * DAY)
    assert len(expected) == 7
    for index, offset in enumerate(minutes):
        fired = [f.at - offset * 60 for f in house.fired if f.id == index]
        assert fired == near(expected), offset


async def test_lengths_and_angles(house, all_entities):
    await house.start(PERTH, "2027-08-15 09:00")
    day = "2027-08-15 00:00", "2027-08-16 00:00"

    def value(key):
        return float(house.sensor(key).state)

    for prefix, angle in (("", HORIZON), ("civil_", -6), ("astronomical_", -18)):
        rise, set_ = crossings(PERTH, angle, *day)
        assert value(f"{prefix}day_length") * HOUR == near(set_ - rise)
        assert value(f"{prefix}night_length") * HOUR == near(DAY - (set_ - rise))
    a, b, rise, set_ = crossings(PERTH, HORIZON, "2027-08-14 00:00", day[1])
    assert value("day_length_change") == near(set_ - rise - (b - a))

    times = [
        house.now,
        rise,
        set_,
        house.time("solar_noon"),
        house.time("solar_midnight"),
    ]
    elevation, azimuth = ephemeris.position(*PERTH[:2], times)
    keys = ("elevation", "noon_elevation", "midnight_elevation")
    assert [value(key) for key in keys] == near(list(elevation[[0, 3, 4]]), 0.01)
    keys = ("azimuth", "sunrise_azimuth", "sunset_azimuth")
    assert [value(key) for key in keys] == near(list(azimuth[:3]), 0.01)


async def test_no_azimuth_without_a_sunrise(house, all_entities):
    await house.start(LONGYEARBYEN, "2027-06-21 09:00")
    assert house.sensor("sunrise_azimuth").state == "unknown"


async def test_position_changes_once_a_minute(house, all_entities):
    await house.start(MUNICH, "2027-02-15 17:00:30")
    changes = async_capture_events(house.hass, "state_changed")
    await house.run_for(HOUR)
    times = [
        c.time_fired for c in changes if c.data["entity_id"] == "sensor.home_azimuth"
    ]
    assert [time.second for time in times] == [0] * 60


@pytest.mark.parametrize("spot", [MUNICH, REYKJAVIK])
async def test_quiet(house, spot):
    await house.start(spot, "2027-02-15 03:00")
    changes, rewrites = async_capture_events(house.hass, "state_changed"), []
    house.hass.bus.async_listen(
        EVENT_STATE_REPORTED, rewrites.append, event_filter=callback(lambda _: True)
    )
    await house.run_for(DAY)
    assert 30 < len(changes) <= 45
    assert not rewrites


async def test_region_switches_at_the_computed_second(house):
    await house.start(PERTH, "2027-06-21 06:00")
    await house.add_region("North", azimuth_from=330, azimuth_to=30)
    for key, azimuth, before, after in (
        ("first_entry", 30, "off", "on"),
        ("last_exit", 330, "on", "off"),
    ):
        edge = instant(house.state(f"sensor.north_{key}"))
        assert ephemeris.position(*PERTH[:2], edge)[1] == near(azimuth, 0.005)
        await house.run_until(edge - 1)
        assert house.state("binary_sensor.north_sun_in_region") == before
        await house.run_for(1)
        assert house.state("binary_sensor.north_sun_in_region") == after


async def test_region_that_the_sun_reaches_later_or_never(house):
    await house.start(MUNICH, "2027-01-10 12:00")
    await house.add_region("Spring", elevation_above=40)
    await house.add_region("Never", elevation_above=80)
    spring, never = (
        house.hass.states.get(f"sensor.{name}_first_entry").attributes
        for name in ("spring", "never")
    )
    expected = crossings(MUNICH, 40, house.now, house.now + 90 * DAY)[0]
    assert instant(spring["next"]) == near(expected)
    assert (never["absent"], never["next"]) == ("always_below", None)


async def test_home_follows_location_and_time_zone(house):
    await house.start(MUNICH, "2027-02-15 20:00")
    await house.move(PERTH._replace(time_zone=MUNICH.time_zone))
    assert house.time("sunset") == near(sunset(PERTH, "2027-02-15"))
    await house.move(PERTH)
    assert house.time("sunset") == near(sunset(PERTH, "2027-02-16"))


@pytest.mark.parametrize(
    "date", ["2032-02-15", "2027-02-16", "2027-02-15", "2020-07-01"]
)
async def test_recovers_from_a_clock_jump_without_replay(house, date):
    await house.start(MUNICH, "2027-02-15 22:00")
    changes = async_capture_events(house.hass, "state_changed")
    house.jump(f"{date} 12:00")
    await house.run_for(60)
    assert house.time("sunset") == near(sunset(MUNICH, date))
    assert house.sensor("phase").state == "day"
    changed = [change.data["entity_id"] for change in changes]
    assert len(changed) == len(set(changed))


async def test_daylight_saving_that_ends_across_midnight(house):
    # At 00:01 the clock went back to 23:01 on the day before.
    spot = Spot(47.56, -52.71, "America/St_Johns")
    await house.start(spot, "2010-11-06 23:30-03:30")
    assert house.time("sunset") == near(sunset(spot, "2010-11-07"))


async def test_failed_update_is_retried(house):
    house.expects_errors = True
    await house.start(MUNICH, "2027-02-15 23:59")
    with patch(
        "custom_components.sun_almanac.coordinator.DailyData", side_effect=OSError
    ):
        await house.run_for(200)
        assert house.sensor("sunset").state == "unavailable"
    await house.run_for(60)
    assert house.time("sunset") == near(sunset(MUNICH, "2027-02-16"))


async def test_unload_leaves_no_timer(house, all_entities):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.run_for(HOUR)
    assert await house.hass.config_entries.async_unload(house.entry.entry_id)
    assert house.sensor("sunset").state == "unavailable"
    timers = get_scheduled_timer_handles(house.hass.loop)
    assert not [
        t for t in timers if not t.cancelled() and "sun_almanac" in repr(t._args)
    ]


async def test_diagnostics_count_no_sensor_as_a_trigger(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    night = {"start": "sunset", "end": "sunrise"}
    await house.add_subentry("period", "Night", **night)
    await house.automate(trigger("sunset"), trigger("between", **night))
    report = await async_get_config_entry_diagnostics(house.hass, house.entry)
    assert report["triggers_on_this_place"] == 2
