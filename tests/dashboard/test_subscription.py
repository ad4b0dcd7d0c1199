"""The data that the card subscribes to."""

from itertools import pairwise

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component
from tests import ephemeris
from tests.dashboard import subscribe
from tests.ephemeris import crossings, near, sunset
from tests.spots import LONGYEARBYEN, MUNICH, PERTH, REYKJAVIK, TROMSO


async def test_open_to_a_user_who_is_no_administrator(
    hass, enable_custom_integrations, hass_ws_client, hass_read_only_access_token
):
    assert await async_setup_component(hass, DOMAIN, {})
    client = await hass_ws_client(hass, hass_read_only_access_token)
    await client.send_json_auto_id({"type": f"{DOMAIN}/subscribe"})
    assert (await client.receive_json())["success"]
    assert (await client.receive_json())["event"] == {"status": "no_place"}


async def test_day(house):
    await house.start(REYKJAVIK, "2027-06-21 12:00")
    (view,), _ = await subscribe(house)
    assert (view["name"], view["date"], view["now"]) == (
        "Home",
        "2027-06-21",
        house.now,
    )
    assert view["events"]["sunset"] == {
        "time": near(sunset(REYKJAVIK, "2027-06-21")),
        "absent": None,
        "next": house.time("sunset"),
        "entity_id": "sensor.home_sunset",
    }
    assert view["events"]["civil_dusk"]["absent"] == "always_above"
    assert view["events"]["solar_midnight"]["entity_id"] is None
    assert view["upcoming"] == [
        {"event": "sunset", "time": house.time("sunset"), "ends_polar": False}
    ]
    assert [phase for _, phase in view["phases"]] == ["day", "civil_twilight"] * 2
    instants, elevations, _ = zip(*view["path"], strict=True)
    assert (
        instants[0] <= view["start"] < view["events"]["sunset"]["time"] < instants[-1]
    )
    expected = ephemeris.position(*REYKJAVIK[:2], instants)[0]
    assert list(elevations) == near(list(expected), 0.006)
    assert view["skyline"] is None


async def test_day_with_a_skyline(house):
    await house.start(MUNICH, "2027-02-15 12:00", skyline="0 10")
    (view,), _ = await subscribe(house)
    assert view["skyline"]["ridge"] == near([10 - 21.3 / 60] * len(view["path"]), 0.006)
    expected = crossings(MUNICH, 10 - 21.3 / 60, view["start"], view["end"])
    assert view["skyline"]["spans"] == [near(expected)]
    dusks = ["civil_dusk", "nautical_dusk", "astronomical_dusk"]
    dawns = ["astronomical_dawn", "nautical_dawn", "civil_dawn"]
    assert [e["event"] for e in view["upcoming"]] == [
        "sunset",
        *dusks,
        *dawns,
        "sunrise",
    ]


async def test_a_card_of_the_first_release_is_still_served(house):
    await house.start(MUNICH, "2027-02-15 18:00", skyline="0 10")
    (day,), _ = await subscribe(house, view="day")
    (year,), _ = await subscribe(house, view="year")
    shared = {"status", "name", "time_zone", "now", "date"}
    assert day.keys() >= shared | {"start", "end", "events", "angles", "path", "phases"}
    assert day.keys() >= {"day_length", "day_length_change", "skyline"}
    assert "days" not in day
    assert day["entities"]["next_event"] == "sensor.home_next_event"
    # It headlines the first of these.
    assert day["upcoming"][0]["event"] == "civil_dusk"
    assert year.keys() >= shared
    assert year["days"][0].keys() >= {
        "date",
        "phases",
        "sunrise",
        "sunset",
        "day_length",
    }


@pytest.mark.parametrize(
    ("when", "event", "first", "last"),
    [
        ("2027-12-21 12:00", "sunrise", "2028-01-10 00:00", "2028-01-20 00:00"),
        ("2027-06-21 12:00", "sunset", "2027-07-20 00:00", "2027-07-30 00:00"),
    ],
)
async def test_the_end_of_a_polar_season(house, when, event, first, last):
    await house.start(TROMSO, when)
    (view,), _ = await subscribe(house)
    time = near(crossings(TROMSO, HORIZON, first, last)[0], 10)
    assert view["upcoming"][-1] == {"event": event, "time": time, "ends_polar": True}
    assert not any(other["ends_polar"] for other in view["upcoming"][:-1])


async def test_direct_sun_is_unbroken_under_the_midnight_sun(house):
    await house.start(LONGYEARBYEN, "2027-06-21 12:00", skyline="0 2")
    (view,), _ = await subscribe(house)
    assert view["skyline"]["spans"] == [[view["path"][0][0], view["path"][-1][0]]]


async def test_year(house):
    await house.start(MUNICH, "2028-02-15 12:00")
    (view,), _ = await subscribe(house, view="year")
    days = {day["date"]: day for day in view["days"]}
    assert len(days) == 366
    assert days["2028-07-01"]["sunset"] == near(sunset(MUNICH, "2028-07-01"))
    (rise,) = crossings(MUNICH, HORIZON, "2028-03-26 00:00", "2028-03-26 12:00")
    # By the clock, the morning of the change is an hour longer than it lasted.
    by_clock = rise - MUNICH.at("2028-03-26 00:00") + HOUR
    assert (near(by_clock), "day") in days["2028-03-26"]["phases"]
    assert all(a[0] <= b[0] for d in days.values() for a, b in pairwise(d["phases"]))


async def test_year_behind_a_skyline(house):
    await house.start(MUNICH, "2027-02-15 12:00", skyline="0 20")
    (view,), _ = await subscribe(house, view="year")
    days = {day["date"]: day["skyline"] for day in view["days"]}
    assert days["2027-12-21"] == {"spans": [], "first": None, "last": None}
    # The upper limb is 16′ above the centre, and refraction at 20° adds 2.7′.
    first, last = crossings(
        MUNICH, 20 - 18.7 / 60, "2027-07-01 00:00", "2027-07-02 00:00"
    )
    midnight = MUNICH.at("2027-07-01 00:00")
    assert days["2027-07-01"] == {
        "spans": [near([first - midnight, last - midnight])],
        "first": near(first),
        "last": near(last),
    }


async def test_year_follows_the_date_and_the_skyline(house):
    await house.start(LONGYEARBYEN, "2027-12-31 23:00")
    events, _ = await subscribe(house, view="year")
    await house.run_for(2 * HOUR)
    assert [e["days"][0]["date"] for e in events] == ["2027-01-01", "2028-01-01"]
    await house.set_options(skyline="0 2")
    assert events[-1]["days"][172]["skyline"]["spans"] == [[0, DAY]]


async def test_sent_again_only_when_out_of_date(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    events, unsubscribe = await subscribe(house)
    await house.run_for(DAY)
    house.jump(house.now + HOUR)
    await house.run_for(60)
    await house.move(PERTH)
    assert [(e["date"], e["time_zone"]) for e in events] == [
        ("2027-02-15", MUNICH.time_zone),
        ("2027-02-16", MUNICH.time_zone),
        ("2027-02-16", MUNICH.time_zone),
        ("2027-02-16", PERTH.time_zone),
    ]
    await house.hass.config_entries.async_remove(house.entry.entry_id)
    assert events[-1] == {"status": "no_place"}
    unsubscribe()
    await house.add_place("home", {})
    assert events[-1] == {"status": "no_place"}


async def test_follows_renames(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    events, _ = await subscribe(house)
    device_id = house.device_id(house.entry)
    dr.async_get(house.hass).async_update_device(device_id, name_by_user="Hut")
    await house.settle()
    assert events[-1]["name"] == "Hut"
    er.async_get(house.hass).async_update_entity(
        "sensor.home_sunset", new_entity_id="sensor.x"
    )
    await house.settle()
    assert events[-1]["events"]["sunset"]["entity_id"] == "sensor.x"


@pytest.mark.parametrize(
    ("fields", "status"), [({}, "ambiguous"), ({"device_id": "x"}, "unknown_place")]
)
async def test_no_such_place(house, fields, status):
    await house.add_spot("Perth", PERTH)
    await house.add_spot("Munich", MUNICH)
    assert (await subscribe(house, **fields))[0] == [{"status": status}]
