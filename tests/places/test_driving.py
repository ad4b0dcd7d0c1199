"""A followed place that is on the road when something happens."""

from math import cos, radians

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from tests.ephemeris import near, sunset
from tests.house import instant, trigger
from tests.places.test_follow import TRACKER, put
from tests.spots import HAMBURG, MUNICH

DATE = "2027-02-15"
EAST, WEST = 1, -1
# 110 km/h, in degrees of longitude a second.
SPEED = 110 / HOUR / (111.4 * cos(radians(MUNICH.latitude)))


async def park(house, when):
    await house.move(MUNICH)
    house.jump(when)
    await put(house, MUNICH)
    house.entry = await house.add_place("follow", {"name": "Van", "entity_id": TRACKER})


def along(heading, seconds):
    return MUNICH._replace(longitude=MUNICH.longitude + heading * SPEED * seconds)


def history(changes, entity_id):
    """Return the second and the new state of each change of an entity's state."""
    return [
        (int(change.time_fired_timestamp), change.data["new_state"].state)
        for change in changes
        if change.data["entity_id"] == entity_id
        and change.data["new_state"].state != change.data["old_state"].state
    ]


@pytest.mark.parametrize("heading", [EAST, WEST])
@pytest.mark.parametrize("interval", [1, 11, MINUTE, 5 * MINUTE, HOUR, 2 * HOUR])
@pytest.mark.parametrize("share", [0, 0.5, 1])
async def test_driving_through_sunset(house, heading, interval, share):
    # The first report that counts comes between the sunsets at its two ends.
    first = interval * -(-34 // interval)
    old, new = sunset(MUNICH, DATE), sunset(along(heading, first), DATE)
    start = round(old + share * (new - old)) - first
    await park(house, start)
    await house.automate(
        core={"trigger": "time", "at": "sensor.van_sunset"}, ours=trigger("sunset")
    )
    is_up = await house.condition("is_up")
    changes = async_capture_events(house.hass, "state_changed")
    for elapsed in range(interval, first + max(interval, 80) + 1, interval):
        await house.run_until(start + elapsed)
        await put(house, along(heading, elapsed))
        assert is_up() is (house.state("binary_sensor.van_sun_up") == "on")
    await house.run_for(MINUTE)

    ((moment, state),) = history(changes, "binary_sensor.van_sun_up")
    assert state == "off"
    assert min(old, new) - 2 <= moment <= max(old, new) + 2
    assert sorted((f.id, f.at) for f in house.fired) == [
        ("core", moment),
        ("ours", moment),
    ]
    phases = [state for _, state in history(changes, "sensor.van_phase")]
    assert phases[0] == "civil_twilight"
    assert len(phases) == len(set(phases))


@pytest.mark.parametrize("heading", [EAST, WEST])
async def test_nothing_goes_back_or_is_skipped_in_a_day(house, all_entities, heading):
    """Each report comes just as the next time is about to be crossed."""
    await park(house, f"{DATE} 03:00")
    await house.add_region("Roof", azimuth_from=120, azimuth_to=220)
    sensors = [
        state.entity_id
        for state in house.hass.states.async_all("sensor")
        if "tomorrow" in state.attributes
    ]
    await house.automate(*({"trigger": "time", "at": sensor} for sensor in sensors))
    changes = async_capture_events(house.hass, "state_changed")
    order = sorted(sensors, key=house.state)
    for count, sensor in enumerate(order, 1):
        await house.run_until(int(instant(house.state(sensor))) - heading * 10)
        await put(house, along(heading, count * 5 * MINUTE))
        await house.run_for(MINUTE)
    # Solar midnight is the last, and its sensor moves on an hour after it.
    await house.run_until(int(instant(house.state(order[-1]))) + HOUR - heading * 10)
    spot = along(heading, (len(order) + 1) * 5 * MINUTE)
    await put(house, spot)
    await house.run_for(MINUTE)

    assert [sensors[firing.id] for firing in house.fired] == order
    for entity_id, count in (
        ("van_sun_up", 2),
        ("van_sun_rising", 2),
        ("van_golden_hour", 4),
        ("van_blue_hour", 4),
        ("roof_sun_in_region", 2),
    ):
        assert len(history(changes, f"binary_sensor.{entity_id}")) == count, entity_id
    assert len(history(changes, "sensor.van_phase")) == 8
    for sensor in sensors:
        times = [instant(state) for _, state in history(changes, sensor)]
        on_next_day = [time > times[0] + DAY / 2 for time in times]
        assert on_next_day == sorted(on_next_day), sensor
        assert on_next_day[-1], sensor
    assert instant(house.state("sensor.van_sunset")) == near(sunset(spot, "2027-02-16"))


async def test_a_long_way_is_not_waited_for(house):
    await park(house, round(sunset(MUNICH, DATE)) + MINUTE)
    await put(house, MUNICH._replace(longitude=2))
    assert house.state("binary_sensor.van_sun_up") == "on"


async def test_a_move_that_waits_is_made_without_another_report(house):
    event = round(sunset(MUNICH, DATE))
    await park(house, event - MINUTE)
    await put(house, HAMBURG)
    assert instant(house.state("sensor.van_sunset")) == near(event)
    await house.run_until(event + 25 * MINUTE)
    assert instant(house.state("sensor.van_sunset")) == near(sunset(HAMBURG, DATE))
