"""The `between` condition: with events, clock times and entities."""

from bisect import bisect_left
from datetime import datetime, timedelta
from unittest.mock import patch

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE, SolarDay
from homeassistant.setup import async_setup_component
from tests.ephemeris import Sky, crossings, near, sunset
from tests.spots import (
    HAMBURG,
    KASHGAR,
    KIRITIMATI,
    LONGYEARBYEN,
    MUNICH,
    NORTH_POLE,
    REYKJAVIK,
    TROMSO,
    Spot,
)

NIGHT = {"start": "sunset", "end": "sunrise"}
# Far east in its zone: the Sun is highest at about 11:00.
DIBRUGARH = Spot(27.47, 94.91, "Asia/Kolkata")


@pytest.mark.parametrize(
    ("spot", "when", "options", "expected"),
    [
        (MUNICH, "2027-02-16 00:23", NIGHT | {"start_offset": "01:30"}, True),
        (MUNICH, "2027-02-15 18:30", NIGHT | {"start_offset": "01:30"}, False),
        (MUNICH, "2027-02-16 07:00", NIGHT | {"end_offset": "-00:30"}, False),
        (MUNICH, "2027-02-15 12:00", {"start": "sunrise", "end": "sunset"}, True),
        (MUNICH, "2027-02-15 20:00", {"start": "sunrise", "end": "sunset"}, False),
        (MUNICH, "2027-02-16 00:10", {"start": "sunset", "end": "solar_midnight"}, True),
        (MUNICH, "2027-02-16 03:00", {"start": "solar_midnight", "end": "sunrise"}, True),
        (MUNICH, "2027-02-15 23:00", {"start": "solar_midnight", "end": "sunrise"}, False),
        # A start past its end.
        (MUNICH, "2027-02-15 18:20", {"start": "sunset", "end": "civil_dusk", "start_offset": "01:00"}, False),
        # One event, from before it until after it.
        (MUNICH, "2027-02-15 17:20", {"start": "sunset", "end": "sunset", "start_offset": "-00:30", "end_offset": "00:30"}, True),
        (MUNICH, "2027-02-15 12:00", {"start": "sunset", "end": "sunset", "start_offset": "-00:30", "end_offset": "00:30"}, False),
        (MUNICH, "2027-02-15 12:00", {"start": "sunset", "end": "sunset", "start_offset": "00:30"}, True),
        (MUNICH, "2027-02-15 23:00", NIGHT | {"start_offset": {"days": 30}, "end_offset": {"days": 30}}, True),
        (REYKJAVIK, "2027-06-21 12:00", {"start": "sunset", "end": "civil_dawn"}, False),
        (REYKJAVIK, "2027-06-21 01:00", {"start": "sunset", "end": "civil_dawn"}, True),
        # An absent event takes no offset, so there is no gap at noon and no night.
        (TROMSO, "2027-12-21 11:50", NIGHT | {"start_offset": "01:30"}, True),
        (TROMSO, "2027-06-21 00:30", NIGHT | {"start_offset": "-01:30"}, False),
        (TROMSO, "2027-06-21 00:46", {"start": "sunrise", "end": "sunset"}, True),
        (NORTH_POLE, "2027-11-01 12:00", NIGHT, True),
        (NORTH_POLE, "2027-05-01 12:00", NIGHT, False),
    ],
)  # fmt: skip
async def test_between(house, spot, when, options, expected):
    await house.start(spot, when)
    assert await house.holds("between", **options) is expected


async def test_between_just_after_a_restart(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.restart(at="2027-02-16 00:23")
    assert await house.holds("between", **NIGHT, start_offset="01:30")


async def test_between_when_the_sun_vanishes_before_it_appears(house):
    # Under the midnight sun, only a mountain in the east hides it, around 07:00.
    mountain = "0 0\n70 0\n90 50\n110 0"
    await house.start(LONGYEARBYEN, "2027-06-21 07:00", skyline=mountain)
    sunny = {"start": "skyline_sunrise", "end": "skyline_sunset"}
    shady = {"start": "skyline_sunset", "end": "skyline_sunrise"}
    for expected in (False, True):
        assert await house.holds("between", **sunny) is expected
        assert await house.holds("between", **shady) is not expected
        await house.run_for(8 * HOUR)


async def changes(house, first, last, **options):
    """Return each second at which the answer changes, starting from false."""
    check = await house.condition("between", **options)

    found = []

    def changed(now):
        house.jump(now)
        return check() != len(found) % 2

    for late in range(house.spot.at(first), house.spot.at(last), 5 * MINUTE):
        if changed(late):
            seconds = range(late - 5 * MINUTE, late + 1)
            found.append(seconds[bisect_left(seconds, True, key=changed)])
    return found


def when(spot, text):
    """Return the instant of "2027-01-10 06:20", or of the first event after it."""
    *clock, word = text.split()
    if ":" in word:
        return spot.at(text)
    first = spot.at(" ".join(clock))
    if word in ("sunrise", "sunset"):
        return crossings(spot, HORIZON, first, first + DAY, rising=word == "sunrise")[0]
    turns = getattr(Sky(*spot[:2], first, first + DAY), word)
    return turns[turns > first][0]


@pytest.mark.parametrize(
    ("spot", "start", "end", "looked_at", "window"),
    [
        # Neither wraps round in the summer.
        (HAMBURG, "06:20", "sunrise", "2027-01-10 00:00", ("2027-01-10 06:20", "2027-01-10 00:00 sunrise")),
        (HAMBURG, "06:20", "sunrise", "2027-06-21 00:00", ()),
        (HAMBURG, "sunset", "21:00", "2027-01-10 00:00", ("2027-01-10 12:00 sunset", "2027-01-10 21:00")),
        (HAMBURG, "sunset", "21:00", "2027-06-21 00:00", ()),
        (HAMBURG, "sunrise", "07:00", "2027-01-10 00:00", ()),
        (HAMBURG, "17:00", "sunset", "2027-01-10 00:00", ()),
        (HAMBURG, "09:00", "sunset", "2027-01-10 00:00", ("2027-01-10 09:00", "2027-01-10 12:00 sunset")),
        (HAMBURG, "sunrise", "22:00", "2027-01-10 00:00", ("2027-01-10 00:00 sunrise", "2027-01-10 22:00")),
        # Over midnight, and where that begins.
        (HAMBURG, "22:00", "sunrise", "2027-01-10 11:00", ("2027-01-10 22:00", "2027-01-11 00:00 sunrise")),
        (HAMBURG, "12:00", "sunrise", "2027-01-10 11:00", ("2027-01-10 12:00", "2027-01-11 00:00 sunrise")),
        (HAMBURG, "11:59", "sunrise", "2027-01-10 11:00", ()),
        (HAMBURG, "sunset", "00:00", "2027-01-10 13:00", ("2027-01-10 12:00 sunset", "2027-01-11 00:00")),
        (HAMBURG, "sunset", "11:59", "2027-01-10 13:00", ("2027-01-10 12:00 sunset", "2027-01-11 11:59")),
        (HAMBURG, "sunset", "12:00", "2027-01-10 13:00", ()),
        (HAMBURG, "solar_noon", "11:00", "2027-01-10 00:00", ()),
        (HAMBURG, "14:00", "solar_noon", "2027-01-10 00:00", ()),
        # The clocks skip 02:30 in March, and show it twice in October.
        (HAMBURG, "sunset", "02:30", "2027-03-27 12:00", ("2027-03-27 12:00 sunset", "2027-03-28 03:00")),
        (HAMBURG, "sunset", "02:30", "2027-10-30 12:00", ("2027-10-30 12:00 sunset", "2027-10-31 02:30+02:00")),
        (HAMBURG, "02:30", "sunrise", "2027-10-30 12:00", ("2027-10-31 02:30+02:00", "2027-10-31 00:00 sunrise")),
        (HAMBURG, "22:00", "sunrise", "2027-03-27 12:00", ("2027-03-27 22:00", "2027-03-28 00:00 sunrise")),
        # A sunset after midnight belongs to the evening before.
        (REYKJAVIK, "sunset", "23:00", "2027-06-21 12:00", ()),
        (REYKJAVIK, "sunset", "01:00", "2027-06-21 12:00", ("2027-06-21 12:00 sunset", "2027-06-22 01:00")),
        (REYKJAVIK, "22:00", "sunset", "2027-06-21 12:00", ("2027-06-21 22:00", "2027-06-21 12:00 sunset")),
        # Far from the zone's meridian.
        (KASHGAR, "09:00", "sunrise", "2027-01-10 00:00", ("2027-01-10 09:00", "2027-01-10 00:00 sunrise")),
        (KASHGAR, "sunset", "22:00", "2027-06-21 00:00", ()),
        (KASHGAR, "sunset", "02:00", "2027-06-21 12:00", ("2027-06-21 12:00 sunset", "2027-06-22 02:00")),
        (DIBRUGARH, "05:00", "sunrise", "2027-06-21 00:00", ()),
        (DIBRUGARH, "23:30", "sunrise", "2027-06-21 12:00", ("2027-06-21 23:30", "2027-06-22 00:00 sunrise")),
        (KIRITIMATI, "sunset", "21:00", "2027-06-21 00:00", ("2027-06-21 12:00 sunset", "2027-06-21 21:00")),
        # An absent event stands at the Sun's closest approach.
        (TROMSO, "06:20", "sunrise", "2027-12-21 00:00", ("2027-12-21 06:20", "2027-12-21 00:00 peaks")),
        (TROMSO, "sunset", "21:00", "2027-12-21 00:00", ("2027-12-21 00:00 peaks", "2027-12-21 21:00")),
        (TROMSO, "06:20", "sunrise", "2027-06-21 00:00", ()),
        (TROMSO, "sunset", "21:00", "2027-06-21 00:00", ()),
        (TROMSO, "sunrise", "21:00", "2027-06-21 00:00", ("2027-06-21 00:00 lows", "2027-06-21 21:00")),
    ],
)  # fmt: skip
async def test_a_clock_time_through_a_day(house, spot, start, end, looked_at, window):
    await house.start(spot, looked_at)
    until = str(datetime.fromisoformat(looked_at) + timedelta(1))
    found = await changes(house, looked_at, until, start=start, end=end)
    assert found == near([when(spot, text) for text in window])


async def test_offsets_move_a_clock_time_too(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    assert await changes(
        house,
        "2027-02-15 12:00",
        "2027-02-16 12:00",
        start="Sunset",
        start_offset="-00:30",
        end="23:30",
        end_offset="01:00",
    ) == near(
        [sunset(MUNICH, "2027-02-15") - 30 * MINUTE, MUNICH.at("2027-02-16 00:30")]
    )


async def test_a_bedtime_helper_in_an_automation(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    helper = {"bedtime": {"has_time": True, "has_date": False}}
    assert await async_setup_component(
        house.hass, "input_datetime", {"input_datetime": helper}
    )

    async def set_bedtime(clock):
        data = {"entity_id": "input_datetime.bedtime", "time": clock}
        await house.hass.services.async_call(
            "input_datetime", "set_datetime", data, blocking=True
        )

    async def lights_at(clock):
        await house.run_until(f"2027-02-15 {clock}")
        house.fired.clear()
        house.hass.bus.async_fire("motion")
        await house.settle()
        return bool(house.fired)

    await set_bedtime("21:00")
    # As the editor saves it.
    end = {
        "active_choice": "entity",
        "entity": "input_datetime.bedtime",
        "event": "sunrise",
    }
    options = {"start": "sunset", "end": end}
    await house.add_automation(
        {
            "triggers": {"trigger": "event", "event_type": "motion"},
            "conditions": {"condition": "sun_almanac.between", "options": options},
            "actions": {"event": "fired"},
        }
    )
    assert [await lights_at(t) for t in ("17:00", "20:59", "21:00")] == [
        False,
        True,
        False,
    ]
    await set_bedtime("22:00")
    assert await lights_at("21:30")

    # The last good value stands, also after a restart without the helper.
    house.hass.states.async_set("input_datetime.bedtime", "unavailable")
    assert await lights_at("21:40")
    await house.restart()
    assert [await lights_at(t) for t in ("21:59", "22:00")] == [True, False]


async def test_an_alarm_makes_a_window_on_its_own_day_only(house):
    await house.start(MUNICH, "2027-02-14 12:00")
    days = "2027-02-14 12:00", "2027-02-18 12:00"
    alarm = "sensor.phone_next_alarm"
    assert await changes(house, *days, start="sunset", end=alarm) == []
    assert await changes(house, *days, start=alarm, end="sunrise") == []

    rings = "2027-02-16T05:30:00+00:00"
    house.hass.states.async_set(alarm, rings, {"device_class": "timestamp"})
    assert await changes(house, *days, start="sunset", end=alarm) == near(
        [sunset(MUNICH, "2027-02-15"), MUNICH.at(rings)]
    )
    assert await changes(
        house, *days, start=alarm, start_offset="-00:20", end="sunrise"
    ) == near([MUNICH.at("2027-02-16 06:10"), when(MUNICH, "2027-02-16 00:00 sunrise")])


async def test_a_date_and_time_with_an_offset_of_days(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    house.hass.states.async_set("sensor.trip", "2027-02-25T05:30:00+01:00")
    options = {"start": "sensor.trip", "start_offset": {"days": -20}, "end": "sunrise"}
    assert await house.holds("between", **options)


async def test_window_stays_open_once_the_alarm_has_rung(house):
    await house.start(MUNICH, "2027-02-15 05:00")
    alarm = "sensor.phone_next_alarm"
    house.hass.states.async_set(alarm, "2027-02-15T06:00:00+01:00")
    holds = await house.condition("between", start=alarm, end="sunrise")
    await house.run_until("2027-02-15 06:00:02")
    house.hass.states.async_set(alarm, "2027-02-16T06:00:00+01:00")
    for clock, expected in (("06:30", True), ("07:30", False)):
        await house.run_until(f"2027-02-15 {clock}")
        assert holds() is expected


async def test_a_helper_that_never_had_a_value_leaves_its_end_open(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    day = "2027-02-15 12:00", "2027-02-16 12:00"
    midnight = MUNICH.at("2027-02-16 00:00")
    assert await changes(house, *day, start="sunset", end="time.bed") == near(
        [sunset(MUNICH, "2027-02-15"), midnight]
    )
    assert await changes(house, *day, start="time.wake", end="sunrise") == near(
        [midnight, when(MUNICH, "2027-02-16 00:00 sunrise")]
    )


@pytest.mark.parametrize(
    ("start_days", "end_days", "expected"),
    [(-30, 30, True), (30, -30, False), (30, 30, False), (-30, -30, False)],
)
async def test_wide_offsets_search_few_skyline_days(
    house, start_days, end_days, expected
):
    await house.start(MUNICH, "2027-02-15 03:00", skyline="0 5\n180 10")
    with patch.object(
        SolarDay, "passage", autospec=True, side_effect=SolarDay.passage
    ) as search:
        answer = await house.holds(
            "between",
            start="skyline_sunrise",
            start_offset={"days": start_days},
            end="skyline_sunset",
            end_offset={"days": end_days},
        )
    assert answer is expected
    assert 0 < len({call.args[0].index for call in search.call_args_list}) <= 5
