"""Each trigger and each of its options."""

from datetime import timedelta
import logging

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.core import callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.trigger import (
    async_initialize_triggers,
    async_validate_trigger_config,
)
from tests import ephemeris
from tests.ephemeris import Sky, crossings, near, sunset
from tests.house import trigger
from tests.spots import HAMBURG, LEVIN, MUNICH, PERTH, REYKJAVIK, TROMSO

CROSSINGS = [
    (trigger("sunrise"), [(HORIZON, True)]),
    (trigger("sunset"), [(HORIZON, False)]),
    (trigger("dawn"), [(-6, True)]),
    (trigger("dawn", type="astronomical"), [(-18, True)]),
    (trigger("dusk"), [(-6, False)]),
    (trigger("dusk", type="nautical"), [(-12, False)]),
    ({"trigger": DOMAIN, "event": "nautical_dawn"}, [(-12, True)]),
    (trigger("golden_hour_started"), [(-4, True), (6, False)]),
    (trigger("golden_hour_ended"), [(6, True), (-4, False)]),
    (trigger("golden_hour_ended", period="morning"), [(6, True)]),
    (trigger("blue_hour_started"), [(-6, True), (-4, False)]),
    (trigger("blue_hour_started", period="evening"), [(-4, False)]),
    (trigger("blue_hour_ended"), [(-4, True), (-6, False)]),
    (trigger("elevation_reached", elevation=12.5), [(12.5, True), (12.5, False)]),
    (trigger("elevation_reached", elevation=-3, direction="setting"), [(-3, False)]),
    (trigger("skyline_sunrise"), [(10 - 21.3 / 60, True)]),
    (trigger("skyline_sunset"), [(10 - 21.3 / 60, False)]),
]


def times(house, name=0):
    return [firing.at for firing in house.fired if firing.id == name]


async def validated(hass, config):
    return await async_validate_trigger_config(hass, cv.TRIGGER_SCHEMA([config]))


@pytest.mark.parametrize(
    ("spot", "start"), [(MUNICH, "2027-03-25 03:00"), (LEVIN, "2027-04-01 03:00")]
)
async def test_once_a_day_for_a_week_across_daylight_saving(house, spot, start):
    await house.start(spot, start, skyline="0 10")
    await house.automate(
        *(config for config, _ in CROSSINGS),
        noon=trigger("solar_noon"),
        midnight=trigger("solar_midnight"),
    )
    sky = Sky(*spot[:2], house.now, house.now + 7 * DAY)
    await house.run_for(7 * DAY)
    for index, (config, wanted) in enumerate(CROSSINGS):
        expected = [t for a, up in wanted for t, r in sky.crossings(a) if r == up]
        assert len(expected) == 7 * len(wanted)
        assert times(house, index) == near(sorted(expected)), config
    for name, hours in (("noon", 0), ("midnight", 12)):
        angles = ephemeris.hour_angle(*spot[:2], times(house, name))
        assert list(abs(angles) * HOUR) == near([hours * HOUR] * 7)
    assert all(f.at == f.scheduled == f.event_time and not f.late for f in house.fired)


@pytest.mark.parametrize(
    ("options", "seconds"),
    [
        ({"offset": "-00:10:00"}, -600),
        ({"offset": "00:10:00"}, 600),
        ({"offset": {"hours": 8}}, 8 * HOUR),
        ({"offset": "00:10:00", "offset_type": "before"}, -600),
        ({"offset": "00:10:00", "offset_type": "after"}, 600),
        ({"offset": {"days": 30}}, 30 * DAY),
        ({"offset": {"days": -30}}, -30 * DAY),
    ],
)
async def test_offset_is_signed_elapsed_time(house, options, seconds):
    # The clocks go forward during this night.
    await house.start(MUNICH, "2027-03-27 12:00")
    await house.automate(
        trigger("sunset", **options), {"trigger": DOMAIN, "event": "sunset", **options}
    )
    first = house.now - seconds
    (event,) = crossings(MUNICH, HORIZON, first, first + DAY, rising=False)
    await house.run_for(DAY)
    assert times(house, 0) == times(house, 1) == near([event + seconds])


@pytest.mark.parametrize(
    ("spot", "day", "config", "at", "limit", "has_event"),
    [
        # Hamburg's Sun only reaches −13°, at about 01:22.
        (HAMBURG, "2021-06-21", trigger("dusk", type="astronomical", latest="23:00"), "06-21 23:00", "latest", False),
        (HAMBURG, "2021-06-21", trigger("dusk", type="astronomical", latest="01:00"), "06-22 01:00", "latest", False),
        (HAMBURG, "2021-06-21", trigger("dusk", type="astronomical", if_absent="nearest"), "06-22 01:22", None, False),
        (HAMBURG, "2021-06-21", trigger("dawn", type="astronomical", if_absent="nearest", offset="01:00"), "06-22 02:22", None, False),
        (HAMBURG, "2021-06-21", trigger("dusk", type="astronomical", latest="23:00", if_absent="skip"), None, None, None),
        (TROMSO, "2027-12-21", trigger("sunset", latest="22:00"), "12-21 11:42", None, False),
        (TROMSO, "2027-12-21", trigger("sunset", latest="22:00", earliest="15:00"), "12-21 15:00", "earliest", False),
        (MUNICH, "2027-02-15", trigger("sunset", earliest="17:00", latest="22:00"), "02-15 17:35", None, True),
        (MUNICH, "2027-02-15", trigger("sunset", offset="-01:00", earliest="17:00"), "02-15 17:00", "earliest", True),
        (MUNICH, "2027-02-15", trigger("sunset", earliest="21:00", latest="19:00"), "02-15 19:00", "latest", True),
        (MUNICH, "2027-02-15", trigger("sunset", earliest="00:00"), "02-16 00:00", "earliest", True),
        (MUNICH, "2027-02-15", trigger("sunset", offset="13:00", earliest="08:00"), "02-16 08:00", "earliest", True),
        (MUNICH, "2027-03-27", trigger("sunset", earliest="02:30"), "03-28 03:00", "earliest", True),
        (MUNICH, "2027-10-30", trigger("sunset", earliest="02:30"), "10-31 02:30+02:00", "earliest", True),
        (REYKJAVIK, "2027-06-21", trigger("sunset", latest="23:30"), "06-21 23:30", "latest", True),
    ],
)  # fmt: skip
async def test_limits_and_absent_days(house, spot, day, config, at, limit, has_event):
    await house.start(spot, f"{day} 10:00")
    await house.automate(config)
    await house.run_for(DAY)
    assert [(f.at, f.limit, f.event_time is not None) for f in house.fired] == (
        [(near(spot.at(f"{day[:4]}-{at}"), 0 if limit else 60), limit, has_event)]
        if at
        else []
    )


async def test_skipped_event_fires_when_it_returns(house):
    await house.start(HAMBURG, "2021-07-26 12:00")
    await house.automate(trigger("dusk", type="astronomical"))
    expected = crossings(HAMBURG, -18, house.now, house.now + 7 * DAY, rising=False)
    await house.run_for(7 * DAY)
    assert 1 < len(expected) < 5
    assert times(house) == near(expected)


@pytest.mark.parametrize(
    ("key", "start", "rising", "which"),
    [
        ("midnight_sun_started", "2027-05-16", True, -1),
        ("midnight_sun_ended", "2027-07-24", False, 0),
        ("polar_night_started", "2027-11-25", False, -1),
        ("polar_night_ended", "2028-01-13", True, 0),
    ],
)
async def test_polar_periods(house, key, start, rising, which):
    await house.start(TROMSO, f"{start} 06:00")
    keys = [
        f"{p}_{e}"
        for p in ("midnight_sun", "polar_night")
        for e in ("started", "ended")
    ]
    await house.automate(*map(trigger, keys))
    event = crossings(TROMSO, HORIZON, house.now, house.now + 5 * DAY, rising=rising)[
        which
    ]
    await house.run_for(5 * DAY)
    assert [(f.event, f.at) for f in house.fired] == [(key, near(event))]


@pytest.mark.parametrize(
    ("config", "own"),
    [
        (trigger("dusk", offset="-00:10"), {"event": "civil_dusk", "type": "civil"}),
        (
            trigger("blue_hour_ended", offset="-00:10"),
            {"event": "civil_dusk", "period": "any"},
        ),
        (
            trigger("elevation_reached", elevation=-6, offset="-00:10"),
            {"event": "elevation_reached", "elevation": -6, "direction": "setting"},
        ),
    ],
)
async def test_template_variables(house, config, own):
    await house.start(MUNICH, "2027-02-15 17:00")
    seen = []
    detach = await async_initialize_triggers(
        house.hass,
        await validated(house.hass, config),
        callback(lambda variables, _: seen.append(variables["trigger"])),
        "test",
        "test",
        logging.getLogger().log,
    )
    await house.run_for(2 * HOUR)
    detach()
    (variables,) = seen
    event_time = variables["event_time"]
    assert [event_time.timestamp()] == near(
        crossings(MUNICH, -6, house.now - HOUR, house.now)
    )
    assert event_time.utcoffset() == timedelta(hours=1)
    assert variables["offset"] == timedelta(minutes=-10)
    assert variables["scheduled_time"] == event_time + variables["offset"]
    assert (variables["limit"], variables["late"]) == (None, False)
    assert own.items() <= variables.items()


async def test_one_failing_automation_stops_no_other(house, caplog):
    house.expects_errors = True
    await house.start(MUNICH, "2027-02-15 17:00")
    broken = trigger("sunset") | {"variables": {"x": "{{ 1 / 0 }}"}}
    await house.automate(broken, trigger("sunset"), trigger("sunset", offset="x"))
    await house.run_for(DAY + HOUR)
    assert [firing.id for firing in house.fired] == [1, 1]
    assert caplog.text.count("Error in a sunset trigger") == 2


async def test_which_place(house):
    await house.move(MUNICH)
    house.jump("2027-02-15 06:00")
    await house.automate(default=trigger("sunset"))
    there = sunset(PERTH, "2027-02-15")

    # It waits, then takes the only place.
    perth = await house.add_spot("Perth", PERTH)
    await house.automate(named=trigger("sunset", device_id=house.device_id(perth)))
    await house.run_until("2027-02-15 13:00")
    assert times(house, "default") == times(house, "named") == near([there])

    # A home place takes over, and keeps its triggers while it is disabled.
    home = await house.add_place("home", {})
    await house.hass.config_entries.async_set_disabled_by(
        home.entry_id, ConfigEntryDisabler.USER
    )
    await house.run_until("2027-02-16 20:00")
    assert times(house, "default") == near([there])
    assert len(times(house, "named")) == 2


async def test_home_is_the_default_among_several_places(house):
    await house.start(MUNICH, "2027-02-15 06:00")
    await house.add_spot("Perth", PERTH)
    await house.automate(trigger("sunset"))
    await house.run_for(DAY)
    assert times(house) == near([sunset(MUNICH, "2027-02-15")])


async def test_skyline_trigger_waits_for_a_skyline(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.automate(trigger("skyline_sunset", latest="20:00"))
    await house.run_for(DAY)
    assert not house.fired
    await house.set_options(skyline="0 10")
    await house.run_for(DAY)
    assert len(house.fired) == 1
