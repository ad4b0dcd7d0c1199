"""The data that the card subscribes to."""

from itertools import pairwise
from unittest.mock import Mock

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component
from tests import ephemeris
from tests.ephemeris import crossings, near, sunset
from tests.spots import LONGYEARBYEN, MUNICH, PERTH, REYKJAVIK


async def subscribe(house, **fields):
    """Return the list that events are added to, and the way to unsubscribe."""
    handler, schema = house.hass.data["websocket_api"][f"{DOMAIN}/subscribe"]
    events = []
    connection = Mock(
        subscriptions={}, send_event=lambda _, event: events.append(event)
    )
    handler(
        house.hass,
        connection,
        schema({"id": 1, "type": f"{DOMAIN}/subscribe", **fields}),
    )
    await house.settle()
    return events, connection.subscriptions[1]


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
        "entity_id": "sensor.home_sunset",
    }
    assert view["events"]["civil_dusk"]["absent"] == "always_above"
    assert view["events"]["solar_midnight"]["entity_id"] is None
    assert view["upcoming"] == [{"event": "sunset", "time": house.time("sunset")}]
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
    assert len(view["upcoming"]) == 5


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
