"""The blueprint for lights."""

from itertools import pairwise

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from homeassistant.const import EntityCategory
from homeassistant.helpers import area_registry as ar, entity_registry as er
from homeassistant.setup import async_setup_component
from tests.blueprints import LIGHT, at
from tests.ephemeris import crossings, near
from tests.spots import HELSINKI, LONGYEARBYEN, MUNICH, TROMSO


async def test_lights_follow_dusk_and_dawn(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn", on_offset={"minutes": -10})
    dusk, dawn = crossings(MUNICH, -6, house.now, house.now + DAY)
    await house.run_for(DAY)
    assert devices.changes == [("on", near(dusk - 600)), ("off", near(dawn))]
    assert len((await house.call("get_schedule"))["firings"]) == 2


async def test_lights_switched_by_hand_after_a_restart_stay_so(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn")
    await devices.outage(at("15 21:00"))
    await devices.set(LIGHT, "off")
    await house.run_for(2 * HOUR)
    assert devices.states[LIGHT] == "off"


async def test_lights_stay_as_they_are_without_the_place(house, devices):
    await house.start(MUNICH, "2027-02-15 23:00")
    await devices.use("dusk_to_dawn", place=house.device_id(house.entry))
    await house.switch("trigger")
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    await house.switch("trigger")
    assert devices.changes == [("on", house.now)]


@pytest.mark.parametrize("minutes", [0, -30, 30])
@pytest.mark.parametrize(("month", "changes"), [("12", ["on"]), ("06", [])])
async def test_lights_in_polar_seasons(house, devices, month, changes, minutes):
    await house.start(LONGYEARBYEN, f"2027-{month}-15 06:00")
    offsets = {"on_offset": {"minutes": minutes}, "off_offset": {"minutes": -minutes}}
    await devices.use("dusk_to_dawn", **offsets)
    await house.run_for(2 * DAY)
    assert [state for state, _ in devices.changes] == changes


async def test_lights_come_on_when_only_the_sunset_is_absent(house, devices):
    await house.start(TROMSO, "2027-12-15 10:30")
    await devices.use("dusk_to_dawn", on_event="sunset", on_offset={"minutes": -30})
    await house.run_until("2027-12-15 12:00")
    assert devices.states[LIGHT] == "on"


@pytest.mark.parametrize(
    ("day", "bedtime", "off"),
    [
        ("02-15", "23:00:00", "02-15 23:00"),
        ("02-15", "01:00:00", "02-16 01:00"),
        ("02-15", {"active_choice": "Entity", "Entity": "time.bed"}, "02-15 22:15"),
        ("06-21", "21:00:00", None),
    ],
)
async def test_lights_and_bedtime(house, devices, day, bedtime, off):
    await house.start(MUNICH, f"2027-{day} 12:00")
    house.hass.states.async_set("time.bed", "22:15:00")
    await devices.use("dusk_to_dawn", bedtime=bedtime)
    dusk, _ = crossings(MUNICH, -6, house.now, house.now + DAY)
    await house.run_for(14 * HOUR)
    await devices.outage(house.now + 600)
    await house.run_for(9 * HOUR)
    assert devices.changes == (
        [("on", near(dusk)), ("off", MUNICH.at(f"2027-{off}"))] if off else []
    )


async def test_lights_with_a_random_spread(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn", random={"minutes": 30})
    edges = crossings(MUNICH, -6, house.now, house.now + 6 * DAY)
    await house.run_for(6 * DAY)
    states, times = zip(*devices.changes, strict=True)
    assert states == ("on", "off") * 6
    shifts = [time - edge for time, edge in zip(times, edges, strict=True)]
    assert (
        -30 * MINUTE - 2
        <= min(shifts)
        < -MINUTE
        < MINUTE
        < max(shifts)
        <= 30 * MINUTE + 2
    )


async def test_restart_just_after_an_early_firing_leaves_no_dark_porch(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn", random={"minutes": 30})
    firings = (await house.call("get_schedule", days=9))["firings"]
    early = next(
        MUNICH.at(f["time"])
        for f in firings
        if f["event"] == "civil_dusk" and MUNICH.at(f["time"]) < MUNICH.at(f["event_time"]) - 300
    )  # fmt: skip
    await house.run_until(early)
    assert devices.states[LIGHT] == "on"
    await devices.outage(early + 10)
    await house.run_for(30 * MINUTE)
    assert devices.states[LIGHT] == "on"


async def test_lights_of_an_area_leave_its_other_devices_alone(house, devices):
    hass = house.hass
    await house.start(MUNICH, "2027-02-15 12:00")
    assert await async_setup_component(hass, "homeassistant", {})
    area, registry = ar.async_get(hass).async_create("Terrace"), er.async_get(hass)
    calls = {}
    for domain in ("light", "media_player", "climate", "siren"):
        entity_id = registry.async_get_or_create(domain, "test", "1").entity_id
        registry.async_update_entity(entity_id, area_id=area.id)
        hass.states.async_set(entity_id, "off")
        calls[domain] = async_mock_service(hass, domain, "turn_on")
    inputs = {"lights": {"area_id": area.id}}
    blueprint = {"path": "sun_almanac/dusk_to_dawn.yaml", "input": inputs}
    await house.add_automation({"id": "terrace", "use_blueprint": blueprint})
    await house.run_until(at("15 19:00"))
    assert [domain for domain, made in calls.items() if made] == ["light"]


@pytest.mark.parametrize(("bedtime", "minutes"), [("03:00", -60), ("03:30", -30)])
async def test_late_bedtime_with_lights_that_come_on_early(
    house, devices, bedtime, minutes
):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use(
        "dusk_to_dawn",
        bedtime=bedtime,
        on_offset={"minutes": minutes},
    )
    await house.run_until(at("16 05:00"))
    assert devices.states[LIGHT] == "off"


@pytest.mark.parametrize("before", [None, "unknown"])
async def test_light_that_appears_after_the_start(house, devices, before):
    await house.start(MUNICH, "2027-02-15 17:00")
    await devices.use("dusk_to_dawn")
    await house.cut_power()
    house.stall(at("15 20:00"))
    await house.boot(finish=False)
    lost = async_mock_service(house.hass, "homeassistant", "turn_on")
    if before:
        house.hass.states.async_set(LIGHT, before)
    await house.finish_starting()
    await house.run_for(20)
    assert lost
    devices.connect()
    await house.run_for(HOUR)
    assert devices.states[LIGHT] == "on"


async def test_settings_of_an_area_stay_as_they_are(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    area, registry = (
        ar.async_get(house.hass).async_create("Hall"),
        er.async_get(house.hass),
    )
    for name, category in (("plug", None), ("child_lock", EntityCategory.CONFIG)):
        entry = registry.async_get_or_create(
            "switch", "a", name, suggested_object_id=name, entity_category=category
        )
        registry.async_update_entity(entry.entity_id, area_id=area.id)
        devices.states[entry.entity_id] = "off"
    switches = ["switch.plug", "switch.child_lock"]
    await devices.use("dusk_to_dawn", lights={"area_id": area.id, "entity_id": LIGHT})
    devices.connect(away=switches)
    await house.run_until(at("15 20:00"))
    for entity_id in switches:
        await devices.set(entity_id)
    assert [devices.states[e] for e in (LIGHT, *switches)] == ["on", "on", "off"]


@pytest.mark.parametrize("bedtime", ["", {"active_choice": "Entity"}, "time.gone"])
async def test_lights_without_a_bedtime_stay_on_all_night(house, devices, bedtime):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn", bedtime=bedtime)
    dusk, dawn = crossings(MUNICH, -6, house.now, house.now + DAY)
    await house.run_until(at("16 01:00"))
    await devices.outage(at("16 01:05"))
    await house.run_until(at("16 08:00"))
    assert devices.changes == [
        ("on", near(dusk)),
        ("on", at("16 01:05")),
        ("off", near(dawn)),
    ]


@pytest.mark.parametrize(
    ("spot", "day", "bedtime"),
    [
        (HELSINKI, "06-21", "03:30"),
        (LONGYEARBYEN, "12-15", "23:00"),
        (MUNICH, "12-15", "18:00"),
    ],
)
async def test_lights_come_on_again_the_evening_after_bedtime(
    house, devices, spot, day, bedtime
):
    await house.start(spot, f"2027-{day} 13:00")
    await devices.use(
        "dusk_to_dawn", bedtime=bedtime, on_event="sunset", off_event="sunrise"
    )
    await house.run_for(3 * DAY - 3 * HOUR)
    assert [state for state, _ in devices.changes][-3:] == ["off", "on", "off"]


async def test_random_firings_that_swap_leave_no_light_on_by_day(house, devices):
    await house.start(HELSINKI, "2027-06-01 12:00")
    offsets = {"on_offset": {"minutes": 30}, "off_offset": {"minutes": -30}}
    await devices.use("dusk_to_dawn", random={"hours": 1}, **offsets)
    firings = (await house.call("get_schedule", days=40))["firings"]
    swaps = [
        HELSINKI.at(first["time"])
        for first, second in pairwise(firings)
        if first["event_time"] > second["event_time"]
    ]
    assert len(swaps) > 3
    for swap in swaps:
        house.stall(swap - HOUR)
        await house.run_until(swap + 6 * HOUR)
        assert devices.states[LIGHT] == "off"


async def test_lights_on_the_last_day_with_a_dawn(house, devices):
    await house.start(LONGYEARBYEN, "2027-11-12 06:00")
    await devices.use("dusk_to_dawn", on_event="sunset", on_offset={"minutes": -45})
    await house.run_until("2027-11-12 20:00")
    assert devices.states[LIGHT] == "on"
