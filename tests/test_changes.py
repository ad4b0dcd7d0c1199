"""A change to a place disturbs nothing else."""

from datetime import datetime

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from homeassistant.components.websocket_api.messages import cached_state_diff_message
from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import EVENT_STATE_REPORTED
from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from tests import ephemeris
from tests.ephemeris import near, sunset
from tests.flows import submit
from tests.flows.test_config_flow import reconfigure
from tests.house import instant
from tests.spots import HAMBURG, HELSINKI, MUNICH

DATE = "2027-02-15"
SOUTH = "binary_sensor.south_sun_in_region"
WALL = {"direction": 270, "distance": 10, "width": 40, "height": 4}
SKYLINE = {
    "binary_sensor.home_direct_sun",
    "sensor.home_skyline_sunrise",
    "sensor.home_skyline_sunset",
}


def shading_of(name):
    buttons = {f"button.{name}_{verb}_shading" for verb in ("pause", "resume")}
    return {f"sensor.{name}_shading", *buttons}


def entities_of(name):
    return {
        f"binary_sensor.{name}_sun_in_region",
        f"sensor.{name}_first_entry",
        f"sensor.{name}_last_exit",
    }


async def add(house, kind, name, **data):
    subentry = ConfigSubentry(data=data, subentry_type=kind, title=name, unique_id=None)
    house.hass.config_entries.async_add_subentry(house.entry, subentry)
    await house.settle()
    return subentry


def device_names(house):
    devices = dr.async_entries_for_config_entry(
        dr.async_get(house.hass), house.entry.entry_id
    )
    return {device.name for device in devices}


@pytest.fixture
async def written(house):
    """Start with the Sun on a window. Give the entities written since last asked."""
    await house.start(MUNICH, f"{DATE} 12:00")
    await add(house, "window", "South", direction=180)
    assert house.state(SOUTH) == "on"
    await house.automate({"trigger": "state", "entity_id": SOUTH, "to": "on"})
    changes, rewrites = async_capture_events(house.hass, "state_changed"), []
    house.hass.bus.async_listen(
        EVENT_STATE_REPORTED, rewrites.append, event_filter=callback(lambda _: True)
    )

    def take():
        entity_ids = [change.data["entity_id"] for change in changes]
        states = [change.data["new_state"] for change in changes]
        changes.clear()
        assert "unavailable" not in [state.state for state in states if state]
        assert len(entity_ids) == len(set(entity_ids))
        assert not rewrites
        assert not house.fired
        return set(entity_ids)

    return take


@pytest.mark.parametrize(
    ("kind", "data", "edit"),
    [
        ("window", {"direction": 270}, {"direction": 280}),
        ("region", {"azimuth_from": 180}, {"azimuth_from": 190}),
    ],
)
async def test_window_or_region_comes_changes_and_goes(
    house, written, kind, data, edit
):
    entries, timeline = (
        house.hass.config_entries,
        house.entry.runtime_data.data.timeline,
    )
    west = await add(house, kind, "West", **data)
    # A region's status sensor and buttons start disabled.
    own = entities_of("west") | (shading_of("west") if kind == "window" else set())
    assert written() == own
    assert device_names(house) == {"Home", "South", "West"}

    entries.async_update_subentry(house.entry, west, data=edit)
    await house.settle()
    assert written() == {"sensor.west_first_entry"}
    entry = instant(house.state("sensor.west_first_entry"))
    assert ephemeris.position(*MUNICH[:2], entry)[1] == near(190, 0.005)

    entries.async_update_subentry(house.entry, west, title="Study")
    await house.settle()
    assert written() == own
    name = {"window": "Study Sun leaves", "region": "Study Last exit"}[kind]
    assert house.hass.states.get("sensor.west_last_exit").name == name

    entries.async_remove_subentry(house.entry, west.subentry_id)
    await house.settle()
    assert written() == own
    assert not house.hass.states.get("sensor.west_last_exit")
    assert device_names(house) == {"Home", "South"}
    assert house.entry.runtime_data.data.timeline is timeline


async def test_obstacle_brings_and_takes_the_skylines_entities(house, written):
    for _ in range(2):
        wall = await add(house, "obstacle", "Wall", **WALL)
        assert written() == SKYLINE | {"sensor.south_last_exit"}
        assert house.time("skyline_sunset") < house.time("sunset") - 3600
        assert device_names(house) == {"Home", "South"}

        house.hass.config_entries.async_remove_subentry(house.entry, wall.subentry_id)
        await house.settle()
        assert written() == SKYLINE | {"sensor.south_last_exit"}
        assert SKYLINE.isdisjoint(house.hass.states.async_entity_ids())
        assert SKYLINE.isdisjoint(er.async_get(house.hass).entities)


async def test_options_write_only_what_they_change(house, written):
    timeline = house.entry.runtime_data.data.timeline
    await house.set_options(method="refined")
    assert not written()
    assert house.entry.runtime_data.data.timeline is timeline

    await house.set_options(skyline="0 5\n180 10")
    assert written() == SKYLINE | entities_of("south") - {SOUTH}
    timeline = house.entry.runtime_data.data.timeline
    await add(house, "window", "East", direction=90)
    assert written() == entities_of("east") | shading_of("east")
    assert house.entry.runtime_data.data.timeline is timeline


async def test_place_is_renamed_and_moved(house, written):
    cabin = await house.add_spot("Cabin", MUNICH)
    own = written()
    house.hass.config_entries.async_update_entry(cabin, title="Hut")
    await house.settle()
    assert written() == own
    assert house.hass.states.get("sensor.cabin_sunset").name == "Hut Sunset"

    data = cabin.data | {"latitude": HAMBURG.latitude, "longitude": HAMBURG.longitude}
    house.hass.config_entries.async_update_entry(cabin, data=data)
    await house.settle()
    assert written() <= own - {"binary_sensor.cabin_sun_up", "sensor.cabin_phase"}
    assert instant(house.state("sensor.cabin_sunset")) == near(sunset(HAMBURG, DATE))


async def test_window_deleted_before_its_day_is_worked_out(house, written):
    west = ConfigSubentry(
        data={"direction": 270}, subentry_type="window", title="West", unique_id=None
    )
    house.hass.config_entries.async_add_subentry(house.entry, west)
    house.hass.config_entries.async_remove_subentry(house.entry, west.subentry_id)
    await house.settle()
    assert written() <= entities_of("west")
    assert not house.hass.states.get("sensor.west_last_exit")
    assert device_names(house) == {"Home", "South"}


def times_shown(house):
    return {
        (state.entity_id, name): value
        for state in house.hass.states.async_all()
        for name, value in state.attributes.items()
        if isinstance(value, datetime)
    }


@pytest.mark.parametrize("kind", ["home", "coordinates", "follow"])
async def test_every_attribute_takes_a_corrected_zone_at_once(house, kind):
    await house.move(MUNICH)
    house.jump(f"{DATE} 12:00")
    point = {"latitude": MUNICH.latitude, "longitude": MUNICH.longitude}
    house.hass.states.async_set("zone.hut", "0", point)
    answers = {
        "home": {},
        "coordinates": {
            "name": "Home",
            "location": point,
            "time_zone": MUNICH.time_zone,
        },
        "follow": {"name": "Home", "entity_id": "zone.hut"},
    }[kind]
    house.entry = await house.add_place(kind, answers)
    await add(house, "window", "South", direction=180)
    await house.add_subentry("period", "Night", start="sunset", end="sunrise")
    await house.automate({"trigger": "time", "at": "sensor.home_sunset"})
    before = times_shown(house)
    assert {name for _, name in before} == {
        "yesterday",
        "tomorrow",
        "next",
        "next_change",
    }
    changes = async_capture_events(house.hass, "state_changed")

    if kind == "coordinates":
        step = await reconfigure(house.hass, house.entry)
        await submit(house, "flow", step, answers | {"time_zone": HELSINKI.time_zone})
    else:
        await house.move(MUNICH._replace(time_zone=HELSINKI.time_zone))

    assert times_shown(house) == before
    assert {str(time.tzinfo) for time in times_shown(house).values()} == {
        HELSINKI.time_zone
    }
    assert all(c.data["new_state"].state == c.data["old_state"].state for c in changes)
    # An open page is sent only what differs.
    sent = b"".join(cached_state_diff_message(b"1", change) for change in changes)
    assert all(
        time.isoformat().encode() in sent for time in times_shown(house).values()
    )
    await house.run_until(f"{DATE} 20:00")
    assert [firing.at for firing in house.fired] == near([sunset(MUNICH, DATE)])


@pytest.mark.parametrize("skyline_first", [False, True])
async def test_skyline_goes_while_the_device_is_disabled(house, skyline_first):
    await house.start(MUNICH, f"{DATE} 12:00", skyline="0 5")
    devices, entities = dr.async_get(house.hass), er.async_get(house.hass)
    device_id, unwanted = house.device_id(house.entry), "sensor.home_skyline_sunrise"
    entities.async_update_entity(unwanted, disabled_by=er.RegistryEntryDisabler.USER)
    devices.async_update_device(device_id, disabled_by=dr.DeviceEntryDisabler.USER)
    await house.settle()
    place = house.entry.runtime_data
    await house.set_options(skyline="")
    await house.run_for(60)
    assert SKYLINE.isdisjoint(entities.entities)
    assert house.entry.runtime_data is place

    if skyline_first:
        await house.set_options(skyline="0 5")
        assert all(entities.async_get(entity_id).disabled for entity_id in SKYLINE)
    devices.async_update_device(device_id, disabled_by=None)
    await house.run_for(60)
    await house.set_options(skyline="0 5")
    assert SKYLINE.intersection(house.hass.states.async_entity_ids()) == SKYLINE - {
        unwanted
    }
