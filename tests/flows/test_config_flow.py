"""Adding a place, and changing where it is."""

from datetime import datetime
from math import inf, nan
from zoneinfo import ZoneInfo

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.const import DOMAIN
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import device_registry as dr
from tests.ephemeris import DAY, crossings, near, sunset
from tests.flows import entity_ids, submit, suggested
from tests.house import instant
from tests.spots import (
    KASHGAR,
    KIRITIMATI,
    LONGYEARBYEN,
    MUNICH,
    NEW_YORK,
    PERTH,
    POLE_TO_POLE,
    TROMSO,
    Spot,
)

CABIN = {
    "name": "Cabin",
    "location": {"latitude": 69.65, "longitude": 18.96},
    "time_zone": "Europe/Oslo",
}


async def begin(hass, kind):
    flow = hass.config_entries.flow
    menu = await flow.async_init(DOMAIN, context={"source": "user"})
    assert menu["menu_options"] == ["home", "coordinates", "follow"]
    return await flow.async_configure(menu["flow_id"], {"next_step_id": kind})


async def test_home_is_confirmed_and_added_once(house):
    await house.move(MUNICH)
    step = await begin(house.hass, "home")
    assert (
        step["description_placeholders"].items()
        >= {
            "latitude": "48.1400",
            "longitude": "11.5800",
            "time_zone": "Europe/Berlin",
        }.items()
    )
    step = await submit(house, "flow", step, {})
    assert (step["title"], step["data"]) == ("Home", {"kind": "home"})
    assert (await begin(house.hass, "home"))["reason"] == "already_configured"


@pytest.mark.parametrize(
    ("change", "errors"),
    [
        (
            {"location": {"latitude": 91, "longitude": 0}},
            {"location": "invalid_latitude"},
        ),
        (
            {"location": {"latitude": nan, "longitude": 0}},
            {"location": "invalid_latitude"},
        ),
        (
            {"location": {"latitude": 0, "longitude": inf}},
            {"location": "invalid_longitude"},
        ),
        ({"time_zone": "Mars/Olympus"}, {"time_zone": "unknown_time_zone"}),
        ({"time_zone": "Europe"}, {"time_zone": "unknown_time_zone"}),
        ({"time_zone": "/Oslo"}, {"time_zone": "unknown_time_zone"}),
        ({"name": "  "}, {"name": "empty_name"}),
    ],
)
async def test_bad_coordinates_lose_nothing(house, change, errors):
    step = await submit(
        house, "flow", await begin(house.hass, "coordinates"), CABIN | change
    )
    assert step["errors"] == errors
    assert suggested(step) == CABIN | change
    assert (await submit(house, "flow", step, CABIN))["type"] == "create_entry"


async def test_same_spot_needs_another_name(house):
    await house.add_place("coordinates", CABIN)
    step = await submit(house, "flow", await begin(house.hass, "coordinates"), CABIN)
    assert step["reason"] == "already_configured"
    assert (
        await house.add_place("coordinates", CABIN | {"name": "Roof"})
    ).title == "Roof"


async def reconfigure(hass, entry):
    return await hass.config_entries.flow.async_init(
        DOMAIN, context={"source": "reconfigure", "entry_id": entry.entry_id}
    )


async def test_reconfigure_keeps_the_entities(home):
    entry = await home.add_place("coordinates", CABIN)
    assert instant(home.state("sensor.cabin_sunset")) == near(
        sunset(TROMSO, "2027-02-15")
    )
    before = entity_ids(home.hass)
    step = await reconfigure(home.hass, entry)
    assert suggested(step) == CABIN
    location = {"latitude": PERTH.latitude, "longitude": PERTH.longitude}
    moved = {"name": "Beach", "location": location, "time_zone": PERTH.time_zone}
    assert (await submit(home, "flow", step, moved))[
        "reason"
    ] == "reconfigure_successful"
    assert entity_ids(home.hass) == before
    assert dr.async_get(home.hass).async_get(home.device_id(entry)).name == "Beach"
    assert instant(home.state("sensor.cabin_sunset")) == near(
        sunset(PERTH, "2027-02-15")
    )


async def test_reconfigure_mends_a_zone_that_no_longer_exists(house):
    house.expects_errors = True
    data = {"kind": "coordinates", **CABIN["location"], "time_zone": "Europe/Gone"}
    entry = MockConfigEntry(domain=DOMAIN, data=data)
    entry.add_to_hass(house.hass)
    await house.hass.config_entries.async_setup(entry.entry_id)
    assert entry.state is ConfigEntryState.SETUP_ERROR
    assert "Europe/Gone" in entry.reason
    await submit(house, "flow", await reconfigure(house.hass, entry), CABIN)
    assert entry.state is ConfigEntryState.LOADED


async def test_reconfigure_home_says_where_to_go(home):
    assert (await reconfigure(home.hass, home.entry))[
        "reason"
    ] == "home_follows_settings"


async def test_follow_needs_a_position_and_can_be_reconfigured(home):
    states = home.hass.states
    states.async_set("person.ada", "unknown")
    states.async_set("zone.hut", "0", CABIN["location"])
    step = await begin(home.hass, "follow")
    step = await submit(home, "flow", step, {"name": "Ada", "entity_id": "person.ada"})
    assert step["errors"] == {"entity_id": "no_position"}
    step = await submit(home, "flow", step, {"name": " ", "entity_id": "zone.hut"})
    assert step["errors"] == {"name": "empty_name"}
    step = await submit(home, "flow", step, {"name": "Ada", "entity_id": "zone.hut"})

    states.async_set("person.ada", "home", {"latitude": 48.14, "longitude": 11.58})
    step = await reconfigure(home.hass, step["result"])
    assert suggested(step) == {"name": "Ada", "entity_id": "zone.hut"}
    await submit(home, "flow", step, {"name": "Ada", "entity_id": "person.ada"})
    assert instant(home.state("sensor.ada_sunset")) == near(
        sunset(MUNICH, "2027-02-15")
    )


async def shown_for(house, kind, spot, date="2027-02-15"):
    """Return what the home step says of a spot, or the closing text of the others."""
    await house.move(MUNICH if kind == "coordinates" else spot)
    house.jump(spot.at(f"{date} 12:00"))
    point = {"latitude": spot.latitude, "longitude": spot.longitude}
    house.hass.states.async_set("zone.hut", "0", point)
    answers = {
        "home": {},
        "coordinates": {"name": "Hut", "location": point, "time_zone": spot.time_zone},
        "follow": {"name": "Hut", "entity_id": "zone.hut"},
    }
    step = await begin(house.hass, kind)
    done = await submit(house, "flow", step, answers[kind])
    assert done["type"] == "create_entry"
    return (step if kind == "home" else done)["description_placeholders"]


def assert_times(shown, spot, date="2027-02-15"):
    midnight = spot.at(f"{date} 00:00")
    for key in ("sunrise", "sunset"):
        (time,) = crossings(
            spot, -50 / 60, midnight, midnight + DAY, rising=key == "sunrise"
        )
        clocks = (
            datetime.fromtimestamp(time + s, ZoneInfo(spot.time_zone)) for s in (-2, 2)
        )
        assert shown[key] in {f"{clock:%H:%M}" for clock in clocks}


AMSTERDAM_BY_CHICAGO = Spot(52.37, 4.89, "America/Chicago")
WHERE_TO_CHANGE = {
    "home": "Settings → System",
    "coordinates": "Reconfigure",
    "follow": "Settings → System",
}


@pytest.mark.parametrize("kind", WHERE_TO_CHANGE)
@pytest.mark.parametrize("spot", [MUNICH, KASHGAR, KIRITIMATI])
async def test_a_right_place_shows_todays_times(house, kind, spot):
    shown = await shown_for(house, kind, spot)
    assert_times(shown, spot)
    assert not shown["warning"]


@pytest.mark.parametrize("kind", WHERE_TO_CHANGE)
async def test_a_wrong_place_is_pointed_out_and_still_added(house, kind):
    shown = await shown_for(house, kind, AMSTERDAM_BY_CHICAGO)
    assert_times(shown, AMSTERDAM_BY_CHICAGO)
    assert "looks wrong" in shown["warning"]
    assert WHERE_TO_CHANGE[kind] in shown["warning"]


@pytest.mark.parametrize(
    ("spot", "is_wrong"),
    [
        (NEW_YORK._replace(longitude=74.01), True),
        (LONGYEARBYEN._replace(time_zone="Asia/Tokyo"), True),
        # On 13 June, noon is at 12:00 mean time: here 3:56 and 4:04 from the clock's.
        *((Spot(10, east, "UTC"), abs(east) > 60) for east in (-61, -59, 59, 61)),
        *((spot, False) for spot in POLE_TO_POLE.values() if abs(spot.latitude) < 90),
    ],
)
async def test_a_place_looks_wrong_from_four_hours(house, spot, is_wrong):
    shown = await shown_for(house, "home", spot, "2027-06-13")
    assert bool(shown["warning"]) is is_wrong


@pytest.mark.parametrize(
    ("date", "reason"), [("2027-06-21", "in sight"), ("2027-12-21", "hidden")]
)
async def test_a_polar_day_says_why_it_has_no_sunrise(house, date, reason):
    shown = await shown_for(house, "home", LONGYEARBYEN, date)
    assert shown["sunrise"] == shown["sunset"] == f"none, the Sun stays {reason}"
    assert not shown["warning"]


async def test_reconfigure_shows_whether_that_helped(home):
    entry = await home.add_place("coordinates", CABIN)
    for zone, is_wrong in (("America/Chicago", True), (TROMSO.time_zone, False)):
        step = await reconfigure(home.hass, entry)
        step = await submit(home, "flow", step, CABIN | {"time_zone": zone})
        assert bool(step["description_placeholders"]["warning"]) is is_wrong
    assert_times(step["description_placeholders"], TROMSO)
