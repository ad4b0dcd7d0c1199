"""A place that follows an entity."""

import random

import numpy as np
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component
from tests import ephemeris
from tests.ephemeris import crossings, near, sunset
from tests.flows import submit
from tests.flows.test_config_flow import reconfigure
from tests.house import instant, trigger
from tests.spots import HAMBURG, LONDON, MUNICH, NEW_YORK

TRACKER = "device_tracker.van"
DATE = "2027-06-21"


async def put(house, spot, entity_id=TRACKER):
    position = {"latitude": spot[0], "longitude": spot[1]}
    house.hass.states.async_set(entity_id, "not_home", position)
    await house.settle()


def shown(house):
    return instant(house.state("sensor.van_sunset"))


def issues(house):
    return [key for domain, key in ir.async_get(house.hass).issues if domain == DOMAIN]


@pytest.fixture(autouse=True)
async def van(house):
    await house.move(LONDON)
    house.jump(f"{DATE} 12:00")
    er.async_get(house.hass).async_get_or_create(
        "device_tracker", "test", "1", suggested_object_id="van"
    )
    await put(house, LONDON)
    house.entry = await house.add_place("follow", {"name": "Van", "entity_id": TRACKER})


@pytest.mark.parametrize(
    ("takeoff", "hours", "first_sunset_in"),
    [
        ("14:00", 7, NEW_YORK),
        ("21:30", 7, LONDON),
        # Fast enough to see the Sun come up in the west, and set a second time.
        ("21:30", 3, LONDON),
    ],
)
async def test_flight_west_has_one_sunset(house, takeoff, hours, first_sunset_in):
    await house.automate(trigger("sunset"))
    await house.run_until(f"{DATE} {takeoff}")
    for position in np.linspace(LONDON[:2], NEW_YORK[:2], hours * 12):
        await put(house, position.tolist())
        await house.run_for(5 * MINUTE)
    await house.run_until("2027-06-23 06:00")
    expected = [sunset(first_sunset_in, DATE), sunset(NEW_YORK, "2027-06-22")]
    assert [firing.at for firing in house.fired] == near(expected)


async def test_flight_east_overtakes_the_sunset(house):
    await put(house, NEW_YORK)
    await house.run_until(f"{DATE} 23:00")
    await house.automate(trigger("sunset"))
    for longitude in range(-73, 0):
        await house.run_for(5 * MINUTE)
        before = len(house.fired)
        await put(house, (40.71, longitude))
        if len(house.fired) > before:
            elevation = ephemeris.position(40.71, longitude, house.now)[0]
            assert HORIZON - 1 < elevation < HORIZON
    assert len(house.fired) == 1
    assert house.fired[0].at - house.fired[0].scheduled < 4 * MINUTE


async def test_a_report_of_0_0_is_no_position(house):
    await house.automate(trigger("sunset"))
    await house.run_until(f"{DATE} 20:10")
    changes = async_capture_events(house.hass, "state_changed")
    await put(house, (0, 0))
    assert [change.data["entity_id"] for change in changes] == [TRACKER]
    await house.run_until(f"{DATE} 23:00")
    assert [firing.at for firing in house.fired] == near([sunset(LONDON, DATE)])


async def test_an_entity_at_0_0_cannot_be_chosen(house):
    await put(house, (0.0, 0.0))
    flow = house.hass.config_entries.flow
    step = await flow.async_init(DOMAIN, context={"source": "user"})
    await flow.async_configure(step["flow_id"], {"next_step_id": "follow"})
    step = await flow.async_configure(
        step["flow_id"], {"name": "Boat", "entity_id": TRACKER}
    )
    assert step["errors"] == {"entity_id": "no_position"}


async def test_a_stored_0_0_is_no_position(house, hass_storage):
    await put(house, HAMBURG)
    await house.stop()
    hass_storage[DOMAIN]["data"]["positions"][house.entry.entry_id] = [0.0, 0.0]
    await house.boot(finish=False)
    assert shown(house) == near(sunset(LONDON, DATE))


async def test_the_equator_and_the_prime_meridian_are_positions(house):
    for spot in (LONDON._replace(longitude=0), LONDON._replace(latitude=0)):
        await put(house, spot)
        assert shown(house) == near(sunset(spot, DATE))


async def test_jitter_changes_nothing(house):
    rng = random.Random(1)
    await house.automate(trigger("sunset"))
    changes = async_capture_events(house.hass, "state_changed")
    expected = crossings(LONDON, HORIZON, house.now, house.now + DAY, rising=False)
    for _ in range(24 * 6):
        await house.run_for(10 * MINUTE)
        changes.clear()
        await put(house, [degrees + rng.uniform(-3e-4, 3e-4) for degrees in LONDON[:2]])
        assert [change.data["entity_id"] for change in changes] == [TRACKER]
    assert [firing.at for firing in house.fired] == near(expected)


async def test_small_moves_add_up(house):
    before = shown(house)
    await put(house, (51.51, -0.14))  # 700 m
    assert shown(house) == before
    await put(house, (51.51, -0.15))
    assert shown(house) == near(before + 0.02 * 240, 1)


async def test_move_to_the_other_side_of_the_earth(house):
    await put(house, (-51.51, 179.87))
    assert float(house.state("sensor.van_day_length")) < 8


@pytest.mark.parametrize(
    "attributes",
    [{}, {"latitude": "north", "longitude": 1}, {"latitude": 91, "longitude": 1}],
)
async def test_keeps_its_position_without_one_and_across_a_restart(house, attributes):
    await put(house, HAMBURG)
    house.hass.states.async_set(TRACKER, "unavailable", attributes)
    await house.run_for(HOUR)
    assert shown(house) == near(sunset(HAMBURG, DATE))
    assert not issues(house)
    await house.stop()
    await house.boot(finish=False)
    assert shown(house) == near(sunset(HAMBURG, DATE))
    assert not issues(house)


async def test_uses_home_assistants_time_zone(house):
    await house.move(NEW_YORK)
    assert (await house.call("get_events"))["time_zone"] == NEW_YORK.time_zone
    assert shown(house) == near(sunset(LONDON, DATE))


async def test_rename(house):
    er.async_get(house.hass).async_update_entity(TRACKER, new_entity_id=f"{TRACKER}_2")
    house.hass.states.async_remove(TRACKER)
    await house.settle()
    await put(house, MUNICH, f"{TRACKER}_2")
    assert shown(house) == near(sunset(MUNICH, DATE))
    assert not issues(house)


async def set_enabled(house, enabled):
    by = None if enabled else ConfigEntryDisabler.USER
    await house.hass.config_entries.async_set_disabled_by(house.entry.entry_id, by)
    await house.settle()


async def lose(house, entity_id=TRACKER):
    house.hass.states.async_set(entity_id, "unavailable")
    await house.settle()


async def change(house, name, entity_id):
    step = await reconfigure(house.hass, house.entry)
    return await submit(house, "flow", step, {"name": name, "entity_id": entity_id})


async def test_a_disabled_place_is_switched_to_another_tracker(house):
    await put(house, HAMBURG)
    await set_enabled(house, False)
    await put(house, MUNICH, "person.ada")
    await change(house, "Van", "person.ada")
    await lose(house, "person.ada")
    assert house.disk[DOMAIN]["data"]["positions"] == {}
    await set_enabled(house, True)
    assert shown(house) == near(sunset(MUNICH, DATE))


async def test_renaming_the_place_needs_no_position(house):
    await put(house, HAMBURG)
    await lose(house)
    await lose(house, "person.ada")
    step = await change(house, "Camper", "person.ada")
    assert step["errors"] == {"entity_id": "no_position"}
    step = await change(house, "Camper", TRACKER)
    assert (step["reason"], house.entry.title) == ("reconfigure_successful", "Camper")
    assert shown(house) == near(sunset(HAMBURG, DATE))


async def test_a_drive_is_stored_sparingly_and_outlasts_a_stop(house):
    await house.automate(trigger("sunset"))
    (writes := Store._async_write_data).reset_mock()
    for minute in range(1, 61):
        await house.run_for(MINUTE)
        await put(house, spot := LONDON._replace(longitude=-0.13 - 0.03 * minute))
    assert 3 <= [call.args[0].key for call in writes.call_args_list].count(DOMAIN) <= 5
    await house.stop()
    await house.boot(finish=False)
    assert shown(house) == near(sunset(spot, DATE))


async def test_a_position_that_the_tracker_has_lost_outlasts_a_power_cut(house):
    await put(house, MUNICH)
    await put(house, HAMBURG)
    await lose(house)
    await house.cut_power()
    await house.boot(finish=False)
    assert shown(house) == near(sunset(HAMBURG, DATE))


async def test_a_preview_stores_nothing(house):
    await set_enabled(house, False)
    await put(house, HAMBURG)
    await house.add_subentry("window", "Hatch", direction="180")
    await house.set_options(skyline="0 5")
    await lose(house)
    await set_enabled(house, True)
    assert shown(house) == near(sunset(LONDON, DATE))


async def begin_repair(house):
    assert await async_setup_component(house.hass, "repairs", {})
    er.async_get(house.hass).async_remove(TRACKER)
    house.hass.states.async_remove(TRACKER)
    await house.settle()
    (issue_id,) = issues(house)
    flows = repairs_flow_manager(house.hass)
    return flows, (await flows.async_init(DOMAIN, data={"issue_id": issue_id}))[
        "flow_id"
    ]


async def test_removal_is_repaired(house):
    flows, flow_id = await begin_repair(house)
    assert shown(house) == near(sunset(LONDON, DATE))
    step = await flows.async_configure(flow_id, {"entity_id": "zone.camp"})
    assert step["errors"] == {"entity_id": "no_position"}
    await put(house, MUNICH, "zone.camp")
    await flows.async_configure(flow_id, {"entity_id": "zone.camp"})
    await house.settle()
    assert shown(house) == near(sunset(MUNICH, DATE))
    assert not issues(house)


async def test_a_repair_forgets_where_the_old_entity_was(house):
    await put(house, HAMBURG)
    flows, flow_id = await begin_repair(house)
    await set_enabled(house, False)
    await put(house, MUNICH, "zone.camp")
    await flows.async_configure(flow_id, {"entity_id": "zone.camp"})
    await lose(house, "zone.camp")
    await set_enabled(house, True)
    assert shown(house) == near(sunset(MUNICH, DATE))


async def test_issue_goes_when_the_entity_returns(house):
    await begin_repair(house)
    await put(house, LONDON)
    assert not issues(house)


async def test_removing_the_place_leaves_nothing(house, hass_storage):
    await put(house, HAMBURG)
    flows, flow_id = await begin_repair(house)
    await house.hass.config_entries.async_remove(house.entry.entry_id)
    await house.run_for(1)
    assert not issues(house)
    assert hass_storage[DOMAIN]["data"]["positions"] == {}
    step = await flows.async_configure(flow_id, {"entity_id": "zone.camp"})
    assert step["reason"] == "place_removed"
