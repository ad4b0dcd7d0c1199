"""The same automations under `sun.` and `sun_almanac.`, as docs/switching.md says."""

from itertools import product

import pytest

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from custom_components.sun_almanac.condition import CONDITIONS
from custom_components.sun_almanac.trigger import TRIGGERS
from homeassistant.components.sun.condition import CONDITIONS as CORE_CONDITIONS
from homeassistant.components.sun.trigger import TRIGGERS as CORE_TRIGGERS
from homeassistant.exceptions import ConditionError
from homeassistant.helpers import condition, config_validation as cv, trace
from tests.ephemeris import crossings, near, sunset
from tests.spots import KASHGAR, MUNICH, NEW_YORK, PERTH, REYKJAVIK, TROMSO

POLAR = {
    "midnight_sun_started": "2027-05-15",
    "midnight_sun_ended": "2027-07-24",
    "polar_night_started": "2027-11-25",
    "polar_night_ended": "2028-01-13",
}
DAILY = sorted((CORE_TRIGGERS.keys() & TRIGGERS.keys()) - POLAR.keys() - {"_"})
SHARED_CONDITIONS = sorted(CORE_CONDITIONS.keys() & CONDITIONS.keys() - {"_"})


async def under_both_prefixes(house, configs, seconds):
    """Return core's firings and ours, for each trigger."""
    await house.automate(
        *(
            config | {"trigger": domain + config["trigger"]}
            for config in configs
            for domain in ("sun", "sun_almanac")
        )
    )
    await house.run_for(seconds)
    await house.switch("turn_off")
    times = [[f.at for f in house.fired if f.id == n] for n in range(2 * len(configs))]
    return list(zip(times[::2], times[1::2], strict=True))


async def checker(house, key, **config):
    config = cv.CONDITION_SCHEMA({"condition": key, **config})
    config = await condition.async_validate_condition_config(house.hass, config)
    return (await condition.async_from_config(house.hass, config)).async_check


def test_only_what_the_page_lists_is_missing():
    assert CORE_TRIGGERS.keys() - TRIGGERS.keys() == {
        "elevation_changed",
        "elevation_crossed_threshold",
    }
    assert CORE_CONDITIONS.keys() - CONDITIONS.keys() == {"elevation"}


@pytest.mark.parametrize("spot", [MUNICH, PERTH])
async def test_daily_triggers(house, spot):
    await house.start(spot, "2027-03-26 03:00")
    before = {"offset": "00:20:00", "offset_type": "before"}
    configs = [
        *({"trigger": f".{key}"} for key in DAILY),
        *({"trigger": f".{key}", "options": before} for key in DAILY),
        {"trigger": ".dusk", "options": {"type": "nautical"}},
        {"trigger": ".dawn", "options": {"type": "astronomical"}},
        {"trigger": ".blue_hour_ended", "options": {"period": "evening"}},
        {"trigger": "", "event": "sunset", "offset": "-00:20:00"},
        {"trigger": "", "event": "Sunset"},
        {"trigger": "", "options": {"event": "SUNRISE", "offset": -600}},
        {
            "trigger": ".sunset",
            "options": {"offset": {"days": 1, "minutes": 5}, "offset_type": "after"},
        },
    ]
    results = await under_both_prefixes(house, configs, 3 * DAY)
    for config, (cores, ours) in zip(configs, results, strict=True):
        assert len(ours) >= 3
        assert ours == near(cores, 2 * MINUTE), config


async def test_plain_offset_is_always_signed(house):
    await house.start(MUNICH, "2027-03-26 12:00")
    config = {"trigger": ".sunset", "options": {"offset": "00:20:00"}}
    ((cores, ours),) = await under_both_prefixes(house, [config], DAY)
    assert ours == near([cores[0] + 40 * MINUTE], MINUTE)


@pytest.mark.parametrize("key", POLAR)
async def test_polar_triggers(house, key):
    await house.start(TROMSO, f"{POLAR[key]} 06:00")
    ((cores, ours),) = await under_both_prefixes(
        house, [{"trigger": f".{key}"}], 6 * DAY
    )
    assert len(cores) == 1
    # Core waits for a solar noon or midnight, and adds refraction to the 50′.
    assert ours == near(cores, 3 * DAY)


@pytest.mark.parametrize(
    ("spot", "day"),
    [(MUNICH, "2027-02-15"), (TROMSO, "2027-06-21"), (TROMSO, "2027-12-21")],
)
@pytest.mark.parametrize("key", SHARED_CONDITIONS)
async def test_conditions(house, spot, day, key):
    await house.start(spot, f"{day} 00:00")
    cores = await checker(house, f"sun.{key}")
    ours = await house.condition(key)
    answers = []
    for now in range(house.now, house.now + DAY, 5 * MINUTE):
        house.jump(now)
        answers.append((cores(), ours()))
    # Refraction moves core's edges by some minutes, most where the Sun runs low.
    reach = 1 if spot is MUNICH else 3
    for index, (core_answer, _) in enumerate(answers):
        around = answers[max(0, index - reach) : index + reach + 1]
        assert core_answer in {our_answer for _, our_answer in around}


SIDES = (None, "sunrise", "Sunset")
CLASSIC = [
    {name: event for name, event in (("after", after), ("before", before)) if event}
    | offsets
    for after, before in product(SIDES, SIDES)
    for offsets in (
        {},
        {"after_offset": "-01:00:00", "before_offset": {"minutes": 45}},
        {"after_offset": "08:00", "before_offset": -8 * 3600},
    )
    if after or before
]


@pytest.mark.parametrize(
    ("spot", "day"),
    [
        (MUNICH, "2027-06-21"),
        (MUNICH, "2027-03-28"),
        (NEW_YORK, "2027-11-07"),
        (PERTH, "2027-02-15"),
        (KASHGAR, "2027-06-21"),
        (REYKJAVIK, "2027-06-21"),
        (TROMSO, "2027-06-21"),
        (TROMSO, "2027-12-21"),
    ],
)
async def test_the_classic_condition_means_what_cores_does(house, spot, day):
    await house.start(spot, f"{day} 00:00")
    pairs = [
        (await checker(house, "sun", **c), await checker(house, "sun_almanac", **c))
        for c in CLASSIC
    ]
    # From 23:59 the day before, so that both sides of midnight are among them.
    for now in range(house.now - MINUTE, house.now + DAY + HOUR, 23 * MINUTE):
        house.jump(now)
        for config, (cores, ours) in zip(CLASSIC, pairs, strict=True):
            trace.trace_clear()
            expected = cores()
            result = trace.trace_get(clear=False)[""][0].as_dict()["result"]
            edges = [t.timestamp() for k, t in result.items() if "wanted" in k]
            if all(abs(edge - now) > 5 * MINUTE for edge in edges):
                assert ours() == expected, (config, now)


async def test_the_classic_condition_with_our_own_events_and_places(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    perth = house.device_id(await house.add_spot("Perth", PERTH))
    dark = {"after": "civil_dusk", "before": "civil_dawn"}
    for spot, config in (
        (MUNICH, dark),
        (MUNICH, {"options": dark}),
        (PERTH, dark | {"device_id": perth}),
    ):
        check, answers = await checker(house, "sun_almanac", **config), []
        for edge in crossings(spot, -6, "2027-02-15 00:00", "2027-02-16 00:00"):
            for now in (edge - 2, edge + 2):
                house.jump(now)
                answers.append(check())
        assert answers == [True, False, False, True]

    with pytest.raises(ConditionError, match="'sun_almanac' condition: after is"):
        (await checker(house, "sun_almanac", after="skyline_sunset"))()


async def test_a_classic_trigger_passes_after_and_fails_before_its_own_event(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    for side in ("after", "before"):
        await house.add_automation(
            {
                "triggers": {"trigger": "sun_almanac", "event": "sunset"},
                "conditions": {"condition": "sun_almanac", side: "sunset"},
                "actions": {"event": "fired", "event_data": {"side": side}},
            }
        )
    await house.run_for(DAY)
    assert [(f.side, f.at) for f in house.fired] == [
        ("after", near(sunset(MUNICH, "2027-02-15")))
    ]
