"""The book's method, against the book's worked example."""

from datetime import date, timedelta
from math import cos, radians, sqrt

import pytest

from custom_components.sun_almanac.astronomy import EVENTS, HORIZON, Method
from custom_components.sun_almanac.astronomy.original import day_of_year, single_pass
from tests.ephemeris import crossings, near
from tests.spots import APIA, MONGOLIA, NORTH_POLE, REYKJAVIK, Spot

WAYNE = Spot(40.9, -74.3, "America/New_York")
JUNE_25 = date(1990, 6, 25)


@pytest.mark.parametrize(
    ("step", "printed", "last_digit"),
    [
        ("t", 176.456, 1e-3),
        ("mean_anomaly", 170.626, 1e-3),
        ("true_longitude", 93.566, 1e-3),
        ("right_ascension", 6.259, 1e-3),
        ("sin_declination", 0.39705, 1e-5),
        ("hour_angle", 16.446, 1e-3),
        ("local_mean_time", 4.488, 1e-3),
        ("universal_time", 9.441, 1e-3),
    ],
)
def test_worked_example(step, printed, last_digit):
    sheet = single_pass(JUNE_25, 40.9, -74.3, 90 + 50 / 60, rising=True)
    assert getattr(sheet, step) == pytest.approx(printed, abs=last_digit)


def test_worked_example_within_steps():
    sheet = single_pass(JUNE_25, 40.9, -74.3, 90 + 50 / 60, rising=True)
    assert day_of_year(JUNE_25) == 176
    assert sheet.right_ascension * 15 == pytest.approx(93.886, abs=1e-3)
    assert sqrt(1 - sheet.sin_declination**2) == pytest.approx(0.91780, abs=1e-5)
    assert cos(radians(sheet.hour_angle * 15)) == pytest.approx(-0.39570, abs=1e-5)
    assert sheet.hour_angle * 15 == pytest.approx(246.690, abs=1e-3)


def test_worked_example_on_the_timeline():
    day = WAYNE.timeline(Method.ORIGINAL).day_on(JUNE_25)
    assert day.outcome(EVENTS["sunrise"]) == WAYNE.at("1990-06-25 05:26:29")


@pytest.mark.parametrize("year", [1900, 2000, 2027, 2028, 2100])
def test_day_of_year(year):
    days = [date(year, 1, 1) + timedelta(n) for n in range(365)]
    assert [day_of_year(day) for day in days] == list(range(1, 366))


def test_no_division_by_zero_at_the_pole():
    assert single_pass(JUNE_25, *NORTH_POLE[:2], 90, rising=True) is None


@pytest.mark.parametrize("spot", [APIA, MONGOLIA, REYKJAVIK])
def test_keeps_the_date_that_step_9_drops(spot):
    day = spot.timeline(Method.ORIGINAL).day_on(date(2027, 6, 21))
    expected = crossings(spot, HORIZON, "2027-06-21 01:30", "2027-06-22 01:30")
    assert list(day.span_above(HORIZON)) == near(expected, 60)
