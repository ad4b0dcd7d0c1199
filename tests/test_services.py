"""The actions."""

from datetime import UTC, date, datetime
from math import nan

from hypothesis import example, given, strategies as st
import pytest

from custom_components.sun_almanac.astronomy import EVENTS, Method
from custom_components.sun_almanac.place_data.events_table import events_table
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.template import render_complex
from tests import ephemeris
from tests.ephemeris import crossings, near, sunset
from tests.house import instant, trigger
from tests.spots import APIA, HAMBURG, MUNICH, PERTH, Spot
from tests.strategies import dates, heights, spots

WAYNE = {"latitude": 40.9, "longitude": -74.3, "time_zone": "America/New_York"}


async def test_get_events(house):
    await house.start(HAMBURG, "2021-06-21 23:30")
    response = await house.call("get_events")
    (row,) = response["days"]
    rise, set_ = crossings(HAMBURG, -50 / 60, "2021-06-21 00:00", house.now)
    keys = [key for key in EVENTS if "skyline" not in key]
    assert response["time_zone"] == "Europe/Berlin"
    assert list(row) == ["date", *keys, "day_length", "absent"]
    assert row["date"] == "2021-06-21"
    assert row["sunrise"].endswith("+02:00")
    assert [instant(row["sunrise"]), row["day_length"]] == near([rise, set_ - rise])
    assert row["astronomical_dusk"] is None
    assert row["absent"] == {
        "astronomical_dawn": "always_above",
        "astronomical_dusk": "always_above",
    }


async def test_any_spot_and_method(house):
    await house.start(MUNICH, "2027-02-15 12:00", observer_height=900)
    response = await house.call(
        "get_events", date="1990-06-25", method="original", **WAYNE
    )
    assert response["days"][0]["sunrise"] == "1990-06-25T05:26:29-04:00"
    response = await house.call("get_events", **APIA._asdict())
    assert response["days"][0]["date"] == "2027-02-16"
    response = await house.call("get_events", latitude=0, longitude=0)
    assert response["time_zone"] == MUNICH.time_zone


async def test_longest_range_at_a_named_place(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    perth = house.device_id(await house.add_spot("Perth", PERTH))
    response = await house.call(
        "get_events", device_id=perth, date="2090-12-24", days=3660
    )
    assert (len(response["days"]), response["days"][-1]["date"]) == (3660, "2100-12-31")
    assert response["time_zone"] == PERTH.time_zone


@given(spots, dates, st.sampled_from(Method), heights)
def test_no_valid_place_and_date_raises(spot, day, method, height):
    timeline = spot.timeline(method, height, [(0, 5), (100, -2), (200, 30)])
    (row,) = events_table(timeline, day, 1)
    assert date.fromisoformat(row["date"]) == day
    assert {key for key in EVENTS if row[key] is None} == row["absent"].keys()
    assert 0 <= row["day_length"] <= 86_400


@given(spots, dates)
@example(MUNICH, date(2027, 3, 27))
@example(Spot(64, -60, "Europe/Berlin"), date(2027, 10, 29))
@example(APIA, date(2011, 12, 28))
def test_times_are_written_as_the_standard_library_would(spot, first):
    timeline = spot.timeline()
    for row in events_table(timeline, first, 3):
        day = timeline.day_on(date.fromisoformat(row["date"]))
        for event in timeline.events:
            if isinstance(outcome := day.outcome(event), int):
                assert row[event.key] == timeline.local(outcome).isoformat()


@pytest.mark.parametrize(
    ("data", "when", "phase"),
    [
        ({}, "2027-02-15 12:00", "day"),
        ({"time": "2027-02-15 18:00:00"}, "2027-02-15 18:00", "civil_twilight"),
        ({"time": "1950-06-01T23:00:00Z"}, "1950-06-01 23:00+00:00", "night"),
    ],
)
async def test_get_position(house, data, when, phase):
    await house.start(MUNICH, "2027-02-15 12:00")
    elevation, azimuth = ephemeris.position(*MUNICH[:2], MUNICH.at(when))
    assert await house.call("get_position", **data) == {
        "elevation": near(elevation, 0.001),
        "apparent_elevation": near(elevation + (0.03 if elevation > 0 else 0), 0.002),
        "azimuth": near(azimuth, 0.001),
        "phase": phase,
    }


@pytest.mark.parametrize(
    ("value", "meant"),
    [
        (date(2027, 4, 11), "2027-04-11 00:00"),
        ("2027-04-11", "2027-04-11 00:00"),
        ("2027-4-11", "2027-04-11 00:00"),
        ("2027-04-11 15:30", "2027-04-11 15:30"),
        ("2027-04-11 15:30:00.000123+02:00", "2027-04-11 15:30"),
        (datetime(2027, 4, 11, 13, 30, tzinfo=UTC), "2027-04-11 15:30"),
    ],
)
async def test_a_date_and_a_time_each_do_for_the_other(house, value, meant):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.automate(trigger("sunrise"))
    start = MUNICH.at(meant)

    (row,) = (await house.call("get_events", date=value))["days"]
    assert instant(row["sunset"]) == near(sunset(MUNICH, "2027-04-11"))
    azimuth = (await house.call("get_position", time=value))["azimuth"]
    assert azimuth == near(ephemeris.position(*MUNICH[:2], start)[1], 0.001)
    firings = (await house.call("get_schedule", start=value))["firings"]
    rises = crossings(MUNICH, -50 / 60, start, start + 86_400, rising=True)
    assert [instant(firing["time"]) for firing in firings] == near(rises)


async def test_tomorrow_by_a_template_is_the_date_as_written(house):
    await house.start(MUNICH, "2027-02-15 00:30")
    data = {"date": "{{ now() + timedelta(days=1) }}", **WAYNE}
    response = await house.call(
        "get_events", **render_complex(cv.template_complex(data))
    )
    assert response["days"][0]["date"] == "2027-02-16"


@pytest.mark.parametrize(
    ("action", "data", "cause"),
    [
        (
            "get_events",
            WAYNE | {"latitude": 91},
            r"Latitude \(latitude\) must be .* -90 to 90, not 91",
        ),
        ("get_events", WAYNE | {"longitude": nan}, r"Longitude \(longitude\) must be"),
        ("get_events", WAYNE | {"latitude": [1]}, r"Latitude \(latitude\) must be"),
        (
            "get_events",
            WAYNE | {"time_zone": "Mars/Olympus"},
            r"\(time_zone\) Mars/Olympus",
        ),
        ("get_events", {"latitude": 1}, r"Longitude \(longitude\) is missing"),
        ("get_events", {"time_zone": "UTC"}, r"Latitude \(latitude\) is missing"),
        ("get_events", WAYNE | {"device_id": "abc"}, "not both"),
        ("get_events", {"device_id": "abc"}, r"Place \(device_id\) abc"),
        (
            "get_events",
            {"date": "1899-12-31"},
            r"Date \(date\) must be .* 1900-01-01 to 2100-12-31",
        ),
        ("get_events", {"date": "2027-02-30"}, r"Date \(date\) must be"),
        ("get_events", {"date": "2101-01-01 00:00"}, r"Date \(date\) must be"),
        ("get_events", {"date": "12:00"}, r"Date \(date\) must be"),
        ("get_events", {"date": 20270411}, r"Date \(date\) must be"),
        ("get_schedule", {"start": date(1899, 12, 31)}, r"\(start\) must be"),
        (
            "get_events",
            {"date": "2100-12-31", "days": 2},
            r"\(date\) and Days \(days\)",
        ),
        ("get_events", {"days": 3661}, r"Days \(days\) must be .* 1 to 3660"),
        ("get_events", {"days": 0}, r"Days \(days\) must be"),
        ("get_events", {"days": 1.5}, r"Days \(days\) must be a whole number"),
        ("get_events", {"method": "best"}, r"Method \(method\) cannot be best"),
        ("get_events", {"day": 1}, "day is not an option"),
        ("get_position", {"time": "2101-01-01 00:00"}, r"Time \(time\) must be"),
        ("get_position", {"time": "teatime"}, r"Time \(time\) must be"),
    ],
)
async def test_bad_input(house, action, data, cause):
    await house.start(MUNICH, "2027-02-15 12:00")
    with pytest.raises(ServiceValidationError, match=cause) as caught:
        await house.call(action, **data)
    assert caught.value.translation_domain == "sun_almanac"


async def test_several_places_need_a_choice(house):
    await house.add_spot("Perth", PERTH)
    await house.add_spot("Apia", APIA)
    with pytest.raises(ServiceValidationError, match="several places"):
        await house.call("get_position")
