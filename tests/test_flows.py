"""Adding and changing places, their options and their regions."""

from math import inf, nan

from aiohttp import FormData
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.const import DOMAIN
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import device_registry as dr, entity_registry as er
from tests.ephemeris import crossings, near, sunset
from tests.house import instant
from tests.places import MUNICH, PERTH, TROMSO, Spot

NOON = "2027-02-15 12:00"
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


async def submit(house, manager, step, user_input):
    flows = getattr(house.hass.config_entries, manager)
    step = await flows.async_configure(step["flow_id"], user_input)
    await house.settle()
    return step


def suggested(step):
    return {
        str(key): key.description["suggested_value"]
        for key in step["data_schema"].schema
        if key.description
    }


def entity_ids(hass):
    return {e.unique_id: e.entity_id for e in er.async_get(hass).entities.values()}


@pytest.fixture
async def home(house):
    await house.start(MUNICH, NOON)
    return house


async def options(house, user_input):
    step = await house.hass.config_entries.options.async_init(house.entry.entry_id)
    return await submit(house, "options", step, user_input)


async def test_home_is_confirmed_and_added_once(house):
    await house.move(MUNICH)
    step = await begin(house.hass, "home")
    assert step["description_placeholders"] == {
        "latitude": "48.1400",
        "longitude": "11.5800",
        "time_zone": "Europe/Berlin",
    }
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


async def test_method_option(house):
    await house.start(Spot(40.9, -74.3, "America/New_York"), "1990-06-25 12:00")
    await house.set_options(method="original")
    assert house.sensor("sunrise").state == "1990-06-25T09:26:29+00:00"


async def test_height_option(home):
    await home.set_options(observer_height=100)
    lower = crossings(MUNICH, -70.8 / 60, NOON, "2027-02-15 23:00")
    assert [home.time("sunset")] == near(lower)


@pytest.mark.parametrize("height", [-1, 10_001, nan, inf])
async def test_bad_height(home, height):
    step = await options(home, {"observer_height": height, "skyline": "90 12"})
    assert step["errors"] == {"observer_height": "invalid_height"}
    assert suggested(step)["skyline"] == "90 12"
    assert not home.entry.options


async def test_skyline_is_described_saved_kept_and_removed(home):
    step = await options(home, {"skyline": "90 10\n225 10.004\n270 10"})
    # At 10°, the upper limb is seen 5.3′ + 16′ above the centre's true place.
    first, last = crossings(
        MUNICH, 10 - 21.3 / 60, "2027-02-15 00:00", "2027-02-16 00:00"
    )
    clock = MUNICH.timeline().local
    assert step["description_placeholders"] == {
        "points": "3",
        "height": "10.004",
        "azimuth": "225",
        "direction": "southwest",
        "first_sun": f"{clock(first):%H:%M}",
        "last_sun": f"{clock(last):%H:%M}",
    }
    assert not home.entry.options
    await submit(home, "options", step, {})
    assert home.time("skyline_sunrise") == near(first, 5)
    assert home.state("binary_sensor.home_direct_sun") == "on"

    form = await home.hass.config_entries.options.async_init(home.entry.entry_id)
    await submit(home, "options", form, suggested(form) | {"method": "original"})
    assert home.entry.options["skyline"] == [[90, 10], [225, 10.004], [270, 10]]

    await options(home, {})
    assert "skyline" not in home.entry.options
    assert not [
        e for e in entity_ids(home.hass).values() if "skyl" in e or "direct" in e
    ]


async def test_skyline_that_hides_the_sun_is_said_in_words(home):
    step = await options(home, {"skyline": "0 60"})
    assert step["description_placeholders"]["first_sun"] == "none, the Sun stays hidden"


@pytest.mark.parametrize(
    ("origin", "direction"), [("north", "west"), ("south", "east")]
)
async def test_unclear_origin_is_asked(home, origin, direction):
    step = await options(home, {"skyline": "-90 20\n0 5\n90 1"})
    assert step["menu_options"] == ["north", "south"]
    step = await submit(home, "options", step, {"next_step_id": origin})
    assert step["description_placeholders"]["direction"] == direction


async def test_bad_row_leaves_the_saved_skyline(home):
    await home.set_options(skyline="90 12")
    step = await options(home, {"skyline": "0 1\n90 twelve\n180 3"})
    assert step["errors"] == {"skyline": "skyline_bad_row"}
    assert step["description_placeholders"]["line"] == "2"
    assert suggested(step)["skyline"] == "0 1\n90 twelve\n180 3"
    assert home.entry.options["skyline"] == [[90, 12]]


async def test_upload(hass, enable_custom_integrations, hass_client):
    entry = MockConfigEntry(domain=DOMAIN, data={"kind": "home"})
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    client, flow = await hass_client(), hass.config_entries.options

    async def upload(content):
        form = FormData()
        form.add_field("file", content, filename="horizon.csv")
        response = await client.post("/api/file_upload", data=form)
        return {"skyline": "0 1", "skyline_file": (await response.json())["file_id"]}

    flow_id = (await flow.async_init(entry.entry_id))["flow_id"]
    too_large = await upload(b"90 12\n" * 200_000)
    for error in ("skyline_too_large", "skyline_upload_gone"):
        step = await flow.async_configure(flow_id, too_large)
        assert step["errors"] == {"skyline_file": error}
    await flow.async_configure(
        flow_id, await upload("90;12,5\r\n270;3".encode("utf-16"))
    )
    await flow.async_configure(flow_id, {})
    await hass.async_block_till_done()
    assert entry.options["skyline"] == [[90, 12.5], [270, 3]]


@pytest.mark.parametrize(
    ("fields", "errors"),
    [
        ({"name": " "}, {"name": "empty_name"}),
        ({"azimuth_to": 361}, {"azimuth_to": "invalid_azimuth"}),
        ({"elevation_above": nan}, {"elevation_above": "invalid_elevation"}),
        ({"azimuth_from": 90, "azimuth_to": 90}, {"base": "empty_azimuth_range"}),
        (
            {"elevation_above": 9, "elevation_below": 5},
            {"base": "empty_elevation_range"},
        ),
    ],
)
async def test_bad_region(home, fields, errors):
    step = await home.add_region(**{"name": "Window"} | fields)
    assert step["errors"] == errors
    assert (await submit(home, "subentries", step, {"name": "Sky"}))["title"] == "Sky"


async def test_region_is_added_reconfigured_and_deleted(home):
    before = entity_ids(home.hass)
    await home.add_region("High", elevation_above=10)
    (region,) = home.entry.subentries.values()
    added = {k: v for k, v in entity_ids(home.hass).items() if k not in before}
    assert added == {
        f"{region.subentry_id}-in_region": "binary_sensor.high_sun_in_region",
        f"{region.subentry_id}-first_entry": "sensor.high_first_entry",
        f"{region.subentry_id}-last_exit": "sensor.high_last_exit",
    }
    devices = dr.async_get(home.hass)
    device = devices.async_get_device_by_identifier(
        (DOMAIN, region.subentry_id), home.entry.entry_id
    )
    assert device.via_device_id == home.device_id(home.entry)

    step = await home.hass.config_entries.subentries.async_init(
        (home.entry.entry_id, "region"),
        context={"source": "reconfigure", "subentry_id": region.subentry_id},
    )
    assert suggested(step) == {
        "name": "High",
        "elevation_above": 10,
        "use_skyline": True,
    }
    await submit(home, "subentries", step, {"name": "Higher", "elevation_above": 20})
    leaves = crossings(MUNICH, 20, NOON, "2027-02-15 23:00")
    assert [instant(home.state("sensor.high_last_exit"))] == near(leaves)

    home.hass.config_entries.async_remove_subentry(home.entry, region.subentry_id)
    await home.settle()
    assert entity_ids(home.hass) == before
    assert not devices.async_get(device.id)
