"""Each condition, and that it agrees with the triggers and the sensors."""

from itertools import pairwise
import random

import pytest

from custom_components.sun_almanac.astronomy import DAY, EVENTS, HORIZON, HOUR
from custom_components.sun_almanac.automations.condition_kinds import CONDITION_KINDS
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.exceptions import ConditionError
from homeassistant.helpers import trace
from tests import ephemeris
from tests.ephemeris import crossings, near, sunset
from tests.house import instant, trigger
from tests.spots import (
    LONGYEARBYEN,
    MUNICH,
    PERTH,
    TROMSO,
    Spot,
)

# Each with the band of elevations in which it holds, and whether the Sun is rising.
STATES = [
    ("is_up", {}, HORIZON, 90, None),
    ("is_set", {}, -90, HORIZON, None),
    ("is_ascending", {}, -90, 90, True),
    ("is_descending", {}, -90, 90, False),
    ("is_night", {}, -90, -18, None),
    ("is_morning_twilight", {}, -18, HORIZON, True),
    ("is_morning_twilight", {"type": "nautical"}, -12, -6, True),
    ("is_evening_twilight", {"type": "civil"}, -6, HORIZON, False),
    ("is_evening_twilight", {"type": "astronomical"}, -18, -12, False),
    ("is_golden_hour", {}, -4, 6, None),
    ("is_golden_hour", {"period": "evening"}, -4, 6, False),
    ("is_blue_hour", {}, -6, -4, None),
    ("is_blue_hour", {"period": "morning"}, -6, -4, True),
    ("position", {"elevation_above": -9, "elevation_below": 3}, -9, 3, None),
]
NIGHT = {"start": "sunset", "end": "sunrise"}


@pytest.mark.parametrize("spot", [MUNICH, PERTH, TROMSO])
async def test_states_through_a_day(house, spot):
    await house.start(spot, "2027-02-15 00:00")
    instants = range(house.now, house.now + DAY, 397)
    elevations = ephemeris.position(*spot[:2], instants)[0]
    rising = ephemeris.position(*spot[:2], [t + 1 for t in instants])[0] > elevations
    for key, options, low, high, wanted in STATES:
        check, answers = await house.condition(key, **options), []
        for now in instants:
            house.jump(now)
            answers.append(check())
        assert answers == [
            low < elevation < high and wanted in (None, up)
            for elevation, up in zip(elevations, rising, strict=True)
        ], (key, options)


@pytest.mark.parametrize(
    ("clock", "options", "expected"),
    [
        ("12:15", {"azimuth_from": 330, "azimuth_to": 30}, True),
        ("12:15", {"azimuth_from": 30, "azimuth_to": 330}, False),
        ("09:00", {"azimuth_to": 90}, True),
        ("09:00", {"azimuth_from": 200}, False),
        ("16:00", {"azimuth_from": 200, "elevation_above": 5}, True),
        ("16:00", {"azimuth_from": 200, "elevation_above": 25}, False),
        ("16:00", {"azimuth_from": 0, "azimuth_to": 360}, True),
    ],
)
async def test_position_in_the_south(house, clock, options, expected):
    await house.start(PERTH, f"2027-06-21 {clock}")
    assert await house.holds("position", **options) is expected


async def test_every_condition_answers_in_the_polar_night(house):
    await house.start(LONGYEARBYEN, "2025-11-25 00:00")
    needed = {"between": NIGHT, "position": {"elevation_below": 0}}
    keys = CONDITION_KINDS.keys() - {"_"}
    for _ in range(24):
        answers = {k: await house.holds(k, **needed.get(k, {})) for k in keys}
        assert {type(answer) for answer in answers.values()} == {bool}
        assert answers["between"] is answers["is_polar_night"] is True
        assert answers["is_up"] is answers["is_midnight_sun"] is False
        await house.run_for(HOUR)


@pytest.mark.parametrize(
    ("key", "start", "end"),
    [
        ("is_midnight_sun", "2027-05-10", "2027-08-01"),
        ("is_polar_night", "2027-11-20", "2028-01-20"),
    ],
)
async def test_polar_conditions_span_the_long_gap(house, key, start, end):
    await house.start(TROMSO, f"{start} 00:00")
    edges = crossings(TROMSO, HORIZON, house.now, f"{end} 00:00")
    first, last = max(pairwise(edges), key=lambda e: e[1] - e[0])
    answers = []
    for when in (
        first - DAY / 2,
        first - 5,
        first + 5,
        first + 20 * DAY,
        last - 5,
        last + 5,
    ):
        house.jump(when)
        answers.append(await house.holds(key))
    assert answers == [False, False, True, True, True, False]


async def test_traces_show_the_times_and_angles(house):
    await house.start(MUNICH, "2027-02-15 20:00")
    elevation, azimuth = ephemeris.position(*MUNICH[:2], house.now)

    async def traced(key, **options):
        trace.trace_clear()
        await house.holds(key, **options)
        return trace.trace_get(clear=False)[""][0].as_dict()["result"]

    assert await traced("is_blue_hour") == {
        "result": False,
        "elevation": near(elevation, 0.002),
        "rising": False,
        "wanted_above": -6,
        "wanted_below": -4,
    }
    assert (await traced("position", azimuth_from=1))["azimuth"] == near(azimuth, 0.002)
    window = await traced("between", **NIGHT)
    expected = crossings(MUNICH, HORIZON, "2027-02-15 12:00", "2027-02-16 12:00")
    assert [instant(window["start"]), instant(window["end"])] == near(expected)
    polar = await traced("is_polar_night")
    assert instant(polar["sunset"]) == near(sunset(MUNICH, "2027-02-15"))


async def test_raises_without_what_it_needs(house):
    with pytest.raises(ConditionError, match="no place yet"):
        await house.holds("is_up")
    await house.start(MUNICH, "2027-02-15 20:00")
    with pytest.raises(ConditionError, match=r"Until \(end\) is .*, but .* no skyline"):
        await house.holds("between", start="sunrise", end="skyline_sunset")
    perth = await house.add_spot("Perth", PERTH._replace(longitude=-100))
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    with pytest.raises(ConditionError, match="Home is not loaded"):
        await house.holds("is_up")
    assert await house.holds("is_up", device_id=house.device_id(perth))


@pytest.mark.parametrize("seed", range(12))
async def test_triggers_conditions_and_sensors_never_disagree(
    house, all_entities, seed
):
    rng = random.Random(seed)
    latitude = rng.choice(
        [rng.uniform(-90, 90), rng.uniform(60, 89), rng.uniform(-89, -60)]
    )
    zone = rng.choice(
        ["UTC", "Asia/Kathmandu", "America/Santiago", "Pacific/Kiritimati"]
    )
    await house.start(
        Spot(latitude, rng.uniform(-180, 180), zone),
        rng.randrange(1_700_000_000, 2_000_000_000),
        method=rng.choice(["refined", "original"]),
        observer_height=rng.choice([0, 300]),
        skyline="\n".join(f"{a} {rng.randrange(12)}" for a in range(0, 360, 40)),
    )
    await house.automate(*({"trigger": DOMAIN, "event": key} for key in EVENTS))
    await house.automate(above=trigger("elevation_reached", elevation=3))
    high = await house.condition("position", elevation_above=3)

    def on(key):
        return house.state(f"binary_sensor.home_{key}") == "on"

    def phase():
        return house.sensor("phase").state

    # Each state as a condition gives it, and as an entity does.
    pairs = {
        HORIZON: (await house.condition("is_up"), lambda: on("sun_up")),
        -18: (await house.condition("is_night"), lambda: phase() == "night"),
        -12: (
            await house.condition("position", elevation_below=-12),
            lambda: phase() in ("night", "astronomical_twilight"),
        ),
        -6: (await house.condition("is_blue_hour"), lambda: on("blue_hour")),
        -4: (await house.condition("is_golden_hour"), lambda: on("golden_hour")),
        6: (await house.condition("is_golden_hour"), lambda: on("golden_hour")),
        "rising": (await house.condition("is_ascending"), lambda: on("sun_rising")),
        "night": (await house.condition("between", **NIGHT), lambda: not on("sun_up")),
        "day": (await house.condition("is_up"), lambda: phase() == "day"),
    }

    def states():
        answers = {name: condition() for name, (condition, _) in pairs.items()}
        assert answers == {name: entity() for name, (_, entity) in pairs.items()}
        return answers

    start, end = house.now, house.now + 2 * DAY
    table = await house.call(
        "get_events", date=str(house.spot.timeline().local(start - DAY).date()), days=5
    )
    listed = sorted(
        (int(instant(row[key])), key)
        for row in table["days"]
        for key in EVENTS
        if row[key] and start < instant(row[key]) <= end
    )
    was_high = high()
    for when, key in listed:
        if when > house.now:
            await house.run_until(when - 1)
            before = states()
            await house.run_until(when)
        after = states()
        assert house.time(key) == when
        if (angle := EVENTS[key].angle) is not None:
            assert after[angle] != before[angle]
        elif EVENTS[key].needs_skyline:
            assert on("direct_sun") == EVENTS[key].rising
        flips = sum(firing.id == "above" for firing in house.fired)
        assert high() == was_high ^ (flips % 2)
    await house.run_until(end)
    assert sorted((f.at, f.event) for f in house.fired if f.id != "above") == listed
