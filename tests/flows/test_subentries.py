"""A place's subentries."""

from math import nan

import pytest

from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.flows.direction import read_direction
from homeassistant.config_entries import ConfigSubentry
from homeassistant.helpers import device_registry as dr
from tests.ephemeris import crossings, near
from tests.flows import NOON, entity_ids, suggested
from tests.flows.subentries import EXAMPLES, answer, start
from tests.house import instant
from tests.spots import MUNICH
from tests.texts import LANGUAGES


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
    assert (await answer(home, step, {"name": "Sky"}, {}))["title"] == "Sky"


async def test_region_is_added_reconfigured_and_deleted(home):
    before = entity_ids(home.hass)
    await home.add_region("High", elevation_above=10)
    (region,) = home.entry.subentries.values()
    added = {k: v for k, v in entity_ids(home.hass).items() if k not in before}
    assert added == {
        f"{region.subentry_id}-in_region": "binary_sensor.high_sun_in_region",
        f"{region.subentry_id}-first_entry": "sensor.high_first_entry",
        f"{region.subentry_id}-last_exit": "sensor.high_last_exit",
        f"{region.subentry_id}-shading": "sensor.high_shading",
        f"{region.subentry_id}-pause_shading": "button.high_pause_shading",
        f"{region.subentry_id}-resume_shading": "button.high_resume_shading",
    }
    devices = dr.async_get(home.hass)
    device = devices.async_get_device_by_identifier(
        (DOMAIN, region.subentry_id), home.entry.entry_id
    )
    assert device.via_device_id == home.device_id(home.entry)

    step = await start(home, "region", region)
    assert suggested(step) == {
        "name": "High",
        "elevation_above": 10,
        "use_skyline": True,
    }
    await answer(home, step, {"name": "Higher", "elevation_above": 20}, {})
    leaves = crossings(MUNICH, 20, NOON, "2027-02-15 23:00")
    assert [instant(home.state("sensor.high_last_exit"))] == near(leaves)

    home.hass.config_entries.async_remove_subentry(home.entry, region.subentry_id)
    await home.settle()
    assert entity_ids(home.hass) == before
    assert not devices.async_get(device.id)


@pytest.mark.parametrize(
    ("kind", "fields", "error"),
    [
        *(("window", {"direction": text}, "invalid_direction") for text in ("", "up", "361", "-5", "nan", "inf", "sws")),
        ("window", {"side_angle": 0, "eaves_angle": 91}, "invalid_angle"),
        *(("window", {"pitch": pitch}, "invalid_pitch") for pitch in (-1, 90.5, nan)),
        ("obstacle", {"distance": 0, "width": nan, "height": -3}, "invalid_length"),
        ("obstacle", {"distance": 10_001}, "invalid_length"),
        ("obstacle", {"name": ""}, "empty_name"),
    ],
)  # fmt: skip
async def test_bad_answers_are_named_and_kept(home, kind, fields, error):
    step = await home.add_subentry(kind, **EXAMPLES[kind] | fields)
    assert step["errors"] == dict.fromkeys(fields, error)
    assert suggested(step) == pytest.approx(EXAMPLES[kind] | fields, nan_ok=True)
    assert not home.entry.subentries


@pytest.mark.parametrize("language", LANGUAGES)
async def test_each_compass_point_in_the_list(home, language):
    home.hass.config.language = language
    step = await start(home, "window")
    assert suggested(step) == {"name": "", "direction": ""}
    names = step["data_schema"].schema["direction"].config["options"]
    assert [read_direction(name) for name in names] == [22.5 * n for n in range(16)]


async def test_directions_as_people_give_them(home):
    typed = {"s": 180, "wnw": 292.5, " SW ": 225, "North-east": 45, "south southwest": 202.5, "East": 90, "200": 200, "12,5°": 12.5, "360": 0}  # fmt: skip
    for text, azimuth in typed.items():
        step = await home.add_subentry("window", text, direction=text)
        assert step["data"] == {"direction": azimuth}


@pytest.mark.parametrize("kind", EXAMPLES)
async def test_going_back_loses_nothing_and_saves_nothing(home, kind):
    typed, back = EXAMPLES[kind], {"go_back": True}
    step = await answer(home, await start(home, kind), typed, back)
    assert suggested(step) == typed
    assert not home.entry.subentries
    await answer(home, step, typed, {"go_back": False})
    (saved,) = home.entry.subentries.values()

    step = await start(home, kind, saved)
    assert suggested(step) == typed
    renamed = typed | {"name": "Other"}
    step = await answer(home, step, renamed, back)
    assert suggested(step) == renamed
    assert saved.title == typed["name"]
    assert (await answer(home, step, renamed, {}))["reason"] == "reconfigure_successful"
    assert saved.title == "Other"


async def test_eaves_can_be_taken_away(home):
    await home.add_subentry("window", **EXAMPLES["window"])
    (saved,) = home.entry.subentries.values()
    step = await start(home, "window", saved)
    await answer(home, step, {"name": "Kitchen", "direction": "sw"}, {})
    assert saved.data == {"direction": 225}


@pytest.mark.parametrize("pitch", [0, 35, 89.9])
@pytest.mark.parametrize(
    "angles",
    [{"side_angle": 90}, {"eaves_angle": 60}, {"side_angle": 0, "eaves_angle": 60}],
)
async def test_a_roof_window_has_no_sides_or_eaves(home, pitch, angles):
    typed = {"name": "Attic", "direction": "North (0°)", "pitch": pitch}
    step = await home.add_subentry("window", **typed | angles)
    assert step["errors"] == dict.fromkeys(angles, "upright_only")
    assert suggested(step) == typed | angles

    await answer(home, step, typed, {})
    (saved,) = home.entry.subentries.values()
    assert saved.data == {"direction": 0, "pitch": pitch}
    assert suggested(await start(home, "window", saved)) == typed


async def test_a_pitch_of_90_is_upright(home):
    step = await home.add_subentry("window", **EXAMPLES["window"], pitch=90)
    assert step["data"].keys() == {"direction", "pitch", "side_angle", "eaves_angle"}


async def test_a_hundred_of_each_type_fit(home):
    entries = home.hass.config_entries
    await entries.async_unload(home.entry.entry_id)
    for n in range(99):
        window = ConfigSubentry(
            data={"direction": n}, subentry_type="window", title=str(n), unique_id=None
        )
        entries.async_add_subentry(home.entry, window)
    rival = await answer(home, await start(home, "window"), EXAMPLES["window"])
    await home.add_subentry("window", **EXAMPLES["window"])
    for step in (await start(home, "window"), await answer(home, rival, {})):
        assert step["reason"] == "too_many"
        assert step["description_placeholders"] == {"limit": "100"}
    assert len(home.entry.subentries) == 100
    assert (await start(home, "window", window))["type"] == "form"
    assert (await start(home, "obstacle"))["type"] == "form"


async def test_deleted_while_the_dialog_is_open(home):
    entries, typed = home.hass.config_entries, EXAMPLES["window"]
    await home.add_subentry("window", **typed)
    (saved,) = home.entry.subentries.values()
    changing = await answer(home, await start(home, "window", saved), typed)
    adding = await start(home, "window")
    entries.async_remove_subentry(home.entry, saved.subentry_id)
    assert (await answer(home, changing, {}))["reason"] == "removed"
    await entries.async_remove(home.entry.entry_id)
    assert (await answer(home, adding, typed))["reason"] == "removed"


async def test_place_whose_time_zone_is_gone(home):
    entries = home.hass.config_entries
    home.entry = await home.add_spot("Cabin", MUNICH)
    await entries.async_unload(home.entry.entry_id)
    entries.async_update_entry(
        home.entry, data=home.entry.data | {"time_zone": "Europe/Atlantis"}
    )
    step = await home.add_subentry("window", **EXAMPLES["window"])
    assert step["reason"] == "unknown_time_zone"
