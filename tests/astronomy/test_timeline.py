"""The refined method, against JPL DE421."""

from datetime import date, datetime, time

import pytest

from benchmarks.accuracy import SOURCES, Score, score
from custom_components.sun_almanac.astronomy import (
    DAY,
    EVENTS,
    HORIZON,
    Absent,
    Observer,
    apparent_elevation,
)
from tests import ephemeris
from tests.ephemeris import crossings, near
from tests.spots import (
    APIA,
    CAPE_MORRIS_JESUP,
    HAMBURG,
    KIRITIMATI,
    LEVIN,
    LONGYEARBYEN,
    MONGOLIA,
    MUNICH,
    NORTH_POLE,
    POLE_TO_POLE,
    REYKJAVIK,
    Spot,
)

ABOVE, BELOW = Absent.ALWAYS_ABOVE, Absent.ALWAYS_BELOW


@pytest.mark.parametrize(
    ("spot", "day", "key", "expected"),
    [
        (APIA, "2017-10-15", "sunrise", "2017-10-15 07:01:11+14:00"),
        (MONGOLIA, "2025-02-05", "civil_dawn", "2025-02-05 07:59:16+08:00"),
        (LEVIN, "2022-09-24", "sunrise", "2022-09-24 06:05:57+12:00"),
        (REYKJAVIK, "2014-06-21", "sunset", "2014-06-22 00:03:55"),
        (REYKJAVIK, "2014-06-21", "civil_dusk", ABOVE),
        (CAPE_MORRIS_JESUP, "2022-09-08", "sunset", "2022-09-09 01:24:15"),
        (CAPE_MORRIS_JESUP, "2022-09-08", "sunrise", ABOVE),
        (CAPE_MORRIS_JESUP, "2022-09-10", "sunset", "2022-09-11 00:08:42"),
        (MUNICH, "2025-02-15", "sunset", "2025-02-15 17:36:02+01:00"),
        (LONGYEARBYEN, "2025-11-25", "sunrise", BELOW),
        (LONGYEARBYEN, "2025-11-25", "civil_dawn", BELOW),
    ],
)
def test_reported_cases(spot, day, key, expected):
    outcome = spot.timeline().day_on(date.fromisoformat(day)).outcome(EVENTS[key])
    assert outcome == (expected if expected in Absent else near(spot.at(expected)))


@pytest.mark.parametrize(
    ("year", "spots"),
    [
        (2027, list(POLE_TO_POLE.values())),
        (1900, [LONGYEARBYEN, APIA]),
        (1975, [LONGYEARBYEN, APIA]),
        (2050, [LONGYEARBYEN, APIA]),
    ],
)
def test_whole_year(year, spots):
    total = sum(
        (score(spot, year, [SOURCES["`refined`"]])[0] for spot in spots), Score()
    )
    errors = sorted(total.errors)
    assert (total.lost, total.invented) == (0, 0)
    assert errors[len(errors) // 2] <= 0.4
    assert errors[len(errors) * 99 // 100] <= 2


@pytest.mark.parametrize("latitude", [89.5, 89.93, 89.95, 89.99, -89.94])
def test_where_the_sun_barely_turns(latitude):
    total = score(Spot(latitude, 100, "UTC"), 2027, [SOURCES["`refined`"]])[0]
    assert (total.lost, total.invented) == (0, 0)


@pytest.mark.parametrize("spot", [APIA, KIRITIMATI, Spot(52, 179.9, "America/Adak")])
def test_noon_is_on_its_own_date_beside_the_date_line(spot):
    timeline = spot.timeline()
    noon = timeline.day_on(date(2027, 3, 1)).outcome(EVENTS["solar_noon"])
    assert timeline.local(noon).date() == date(2027, 3, 1)


def test_a_tie_goes_to_the_earlier_day():
    day = Spot(0, 180, "UTC").timeline().day_on(date(2027, 3, 1))
    assert day.track.noon == NORTH_POLE.at("2027-03-01 00:00")


def test_daylight_saving_does_not_choose_the_day():
    # Mean noon is at 23:40 standard time, which is 00:40 by the summer clock.
    spot = Spot(50, -175, "Europe/London")
    day = spot.timeline().day_on(date(2027, 7, 1))
    assert day.track.noon == near(spot.at("2027-07-01 23:40+00:00"))


def test_meridian():
    day = HAMBURG.timeline().day_on(date(2027, 11, 3))
    noon, midnight = (day.outcome(EVENTS[f"solar_{k}"]) for k in ("noon", "midnight"))
    hours = ephemeris.hour_angle(*HAMBURG[:2], [noon, midnight])
    assert list(abs(hours) * 3600) == near([0, DAY / 2], 0.6)
    assert midnight > noon


def test_height_lowers_only_the_horizon():
    day = MUNICH.timeline(height=100).day_on(date(2027, 2, 15))
    when = "2027-02-15 00:00", "2027-02-16 00:00"
    dipped = crossings(MUNICH, -(50 + 20.8) / 60, *when)
    assert list(day.span_above(HORIZON)) == near(dipped)
    assert list(day.span_above(-6)) == near(crossings(MUNICH, -6, *when))


def test_day_length_under_the_midnight_sun_and_in_the_polar_night():
    timeline = LONGYEARBYEN.timeline()
    assert timeline.day_on(date(2027, 6, 21)).time_above(HORIZON) == DAY
    assert timeline.day_on(date(2027, 12, 21)).time_above(HORIZON) == 0


@pytest.mark.parametrize("spot", [NORTH_POLE, CAPE_MORRIS_JESUP, LONGYEARBYEN, MUNICH])
@pytest.mark.parametrize("key", ["sunset", "astronomical_dawn", "civil_dusk"])
def test_next_time_leaps_over_no_event(spot, key):
    event, after = EVENTS[key], spot.at("2027-04-25 00:00")
    expected = crossings(
        spot, event.angle, after, after + 366 * DAY, rising=event.rising
    )
    # At the pole itself the Sun takes a minute to move one arcsecond.
    allowed = 60 if spot is NORTH_POLE else 2
    assert spot.timeline().next_time(event, after) == near(expected[0], allowed)


@pytest.mark.parametrize(
    ("zone", "day", "clock", "expected"),
    [
        ("Europe/Berlin", "2027-03-28", "02:30", "2027-03-28 03:00+02:00"),
        ("Europe/Berlin", "2027-10-31", "02:30", "2027-10-31 02:30+02:00"),
        ("Australia/Lord_Howe", "2027-10-03", "02:10", "2027-10-03 02:30+11:00"),
        ("America/Santiago", "2027-09-05", "00:00", "2027-09-05 01:00-03:00"),
        ("Pacific/Apia", "2011-12-30", "18:00", "2011-12-31 00:00+14:00"),
    ],
)
def test_clock_times_that_are_skipped_or_repeated(zone, day, clock, expected):
    timeline = Spot(0, 0, zone).timeline()
    instant = timeline.clock_instant(date.fromisoformat(day), time.fromisoformat(clock))
    assert instant == datetime.fromisoformat(expected).timestamp()


@pytest.mark.parametrize(
    ("geometric", "lift"),
    # The standard refraction is 34′ at the horizon, 5.3′ at 10° and 1′ at 45°.
    [(-34 / 60, 34), (10 - 5.3 / 60, 5.3), (45, 1), (90, 0), (-18, 0)],
)
def test_apparent_elevation(geometric, lift):
    assert (apparent_elevation(geometric) - geometric) * 60 == near(lift, 0.05)


def test_level_horizon_is_the_almanacs():
    assert 90 - Observer(0, 0).horizon == pytest.approx(90 + 50 / 60)
