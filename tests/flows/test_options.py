"""A place's options."""

from math import inf, nan

from aiohttp import FormData
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.const import DOMAIN
from tests.ephemeris import crossings, near
from tests.flows import NOON, entity_ids, submit, suggested
from tests.pvgis import profile
from tests.spots import MUNICH, Spot


async def options(house, user_input):
    step = await house.hass.config_entries.options.async_init(house.entry.entry_id)
    return await submit(house, "options", step, user_input)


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
    assert step["description_placeholders"]["max_height"] == "10000"
    assert suggested(step)["skyline"] == "90 12"
    assert not home.entry.options


async def test_skyline_is_described_saved_kept_and_removed(home):
    step = await options(home, {"skyline": "90 10\n225 10.004\n270 10"})
    # At 10°, the upper limb is seen 5.3′ + 16′ above the centre's true place.
    first, last = crossings(
        MUNICH, 10 - 21.3 / 60, "2027-02-15 00:00", "2027-02-16 00:00"
    )
    clock = MUNICH.timeline().local
    shown = step["description_placeholders"]
    assert shown.pop("picture").startswith("data:image/svg+xml;base64,")
    del shown["hints"]
    assert shown == {
        "counted": "**North (0°)**. Clockwise: north, east, south. All in degrees",
        "left_out": "",
        "points": "3",
        "height": "10",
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


async def test_the_skyline_comes_first_and_the_method_last(home):
    step = await home.hass.config_entries.options.async_init(home.entry.entry_id)
    assert list(step["data_schema"].schema) == [
        *("fetch_terrain", "skyline", "skyline_file", "observer_height", "method")
    ]


async def test_the_confirmation_counts_the_obstacles(home):
    before = (await options(home, {"skyline": "0 2"}))["description_placeholders"]
    wall = {"direction": "se", "distance": 10, "width": 20, "height": 20}
    await home.add_subentry("obstacle", "Barn", **wall)
    after = (await options(home, {"skyline": "0 2"}))["description_placeholders"]
    # The barn ends due south, where the Sun stands at 12:28.
    assert (after["first_sun"][:4], after["last_sun"]) == ("12:2", before["last_sun"])
    assert after["picture"] != before["picture"]


@pytest.mark.parametrize(
    ("text", "warnings"),
    [
        ("170 25\n190 25", ["Add obstacle"]),
        ("170 0\n170 25\n190 25\n190 0", []),
        ("1,2,3,4,5,6,7,8", []),
        (profile(*MUNICH[:2]), []),
        (profile(MUNICH.latitude + 0.005, MUNICH.longitude), []),
        (profile(MUNICH.latitude - 3, MUNICH.longitude), ["334 km"]),
        (profile(-MUNICH.latitude, MUNICH.longitude - 180), ["20015 km"]),
        ("Location: 45, 8\n90 12", ["another place", "Add obstacle"]),
    ],
    ids=lambda value: str(value)[:20],
)
async def test_warnings(home, text, warnings):
    step = await options(home, {"skyline": text})
    hints = step["description_placeholders"]["hints"]
    assert hints.count("<ha-alert") == len(warnings)
    assert all(warning in hints for warning in warnings)


@pytest.mark.parametrize(
    ("text", "counted"),
    [
        (profile(*MUNICH[:2]), "**South (180°)**. Clockwise"),
        ("# 0 = E, 90 = N\n90 12", "**East (90°)**. Counterclockwise"),
        ("1,2,3,4,5,6,7,8", "All in degrees. One height every 45°"),
    ],
    ids=["pvgis", "stated", "list"],
)
async def test_the_confirmation_says_how_the_file_was_counted(home, text, counted):
    step = await options(home, {"skyline": text})
    assert counted in step["description_placeholders"]["counted"]


async def test_the_confirmation_quotes_what_was_left_out(home):
    text = "Garden\n0 3\n180 0  # south: 0, open sea\nTree: 270° 24° <b>(oak)"
    step = await options(home, {"skyline": text})
    assert step["description_placeholders"]["left_out"].split("\n\n> ")[1:] == [
        r"3\: \# south\: 0\, open sea<br>4\: Tree\: 270° 24° \<b\>\(oak\)"
    ]


async def test_of_very_many_lines_left_out_the_rest_are_counted(home):
    notes = "".join(f"# note {n}\n" for n in range(1, 100))
    step = await options(home, {"skyline": f"{notes}0 3\nazimuth 270 height 24"})
    lines = step["description_placeholders"]["left_out"].split("<br>")
    assert (len(lines), lines[20]) == (41, r"… \(60\)")
    assert lines[-1] == r"101\: azimuth 270 height 24"


async def test_a_stored_skyline_is_saved_again_as_it_is(home):
    # Read anew, these few azimuths would raise the question of radians.
    stored = [[0.0, 3.0], [0.001, 9.123456], [6.2, 1e-06]]
    home.hass.config_entries.async_update_entry(home.entry, options={"skyline": stored})
    await home.settle()
    form = await home.hass.config_entries.options.async_init(home.entry.entry_id)
    step = await submit(home, "options", form, suggested(form))
    assert (step["type"], home.entry.options["skyline"]) == ("create_entry", stored)


async def test_a_wall_survives_being_edited(home):
    await home.set_options(skyline="0 0\n0 4\n320 +05.0\n320 +10.0")
    wall = [[0, 0], [0.001, 4], [320, 5], [320.001, 10]]
    assert home.entry.options["skyline"] == wall
    form = await home.hass.config_entries.options.async_init(home.entry.entry_id)
    await home.set_options(skyline=suggested(form)["skyline"] + "\n340 1")
    assert home.entry.options["skyline"] == [*wall, [340, 1]]


async def test_a_place_without_a_time_zone(home):
    data = {"kind": "coordinates", "latitude": 1, "longitude": 2, "time_zone": "Gone"}
    home.entry = MockConfigEntry(domain=DOMAIN, data=data)
    home.entry.add_to_hass(home.hass)
    step = await options(home, {"skyline": "90 12"})
    assert step["reason"] == "unknown_time_zone"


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
    step = await flow.async_configure(flow_id, too_large)
    assert step["errors"] == {"skyline_file": "skyline_too_large"}
    assert "skyline_file" not in suggested(step)
    step = await flow.async_configure(flow_id, {"skyline_file": "0" * 32})
    assert step["errors"] == {"skyline_file": "skyline_upload_gone"}

    reply = await upload(b'{"message": "lat: <b>too</b>\\n*high*", "status": 400}')
    step = await flow.async_configure(flow_id, reply)
    assert step["errors"] == {"skyline_file": "skyline_pvgis_error"}
    assert step["description_placeholders"]["text"] == "lat: <b>too</b> *high*"

    await flow.async_configure(
        flow_id, await upload("90;12,5\r\n270;3".encode("utf-16"))
    )
    step = await flow.async_configure(flow_id, {"go_back": True})
    await flow.async_configure(flow_id, suggested(step))
    await flow.async_configure(flow_id, {})
    await hass.async_block_till_done()
    assert entry.options["skyline"] == [[90, 12.5], [270, 3]]
