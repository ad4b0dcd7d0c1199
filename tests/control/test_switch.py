"""The action `switch`."""

import asyncio

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry, MockUser

from custom_components.sun_almanac.const import DOMAIN
from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.core import Context, callback
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
    UnknownUser,
)
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
    label_registry as lr,
)
from homeassistant.setup import async_setup_component
from tests.devices import TILT
from tests.spots import MUNICH

DOOR, WIND = "binary_sensor.door", "input_boolean.wind"


@pytest.fixture(autouse=True)
async def _home(house):
    await house.start(MUNICH, "2027-02-15 12:00")


async def switch(house, state, context=None, **data):
    await house.hass.services.async_call(
        DOMAIN, "switch", {"state": state, **data}, blocking=True, context=context
    )


async def begin(house, state, **data):
    """Start a call that may wait, and return its task."""
    task = asyncio.create_task(switch(house, state, **data))
    await house.settle()
    return task


@pytest.mark.parametrize(("state", "on"), [("on", True), (True, True), (False, False)])
async def test_an_area_brings_in_lights_switches_and_toggles(house, devices, state, on):
    hass = house.hass
    lamp = await devices.light(on=not on, area="Yard")
    plug = await devices.add("switch.plug", not on, area="Yard")
    config = {"input_boolean": {"party": {"initial": not on}}}
    assert await async_setup_component(hass, "input_boolean", config)
    registry = er.async_get(hass)
    for domain in ("climate", "media_player", "siren", "fan"):
        entry = registry.async_get_or_create(domain, "test", "1")
        registry.async_update_entity(entry.entity_id, area_id="yard")
        hass.states.async_set(entry.entity_id, "off")
    registry.async_update_entity("input_boolean.party", area_id="yard")
    await switch(house, state, area_id="yard")
    assert (lamp.value, plug.value) == (on, on)
    assert house.state("input_boolean.party") == ("on" if on else "off")


async def test_an_entity_that_is_named_is_always_switched(house):
    calls, context = [], Context()
    house.hass.states.async_set("fan.attic", "off")
    house.hass.services.async_register("fan", "turn_on", callback(lambda c: calls.append(c)))  # fmt: skip
    await switch(house, "on", context, entity_id="fan.attic")
    assert [(c.data["entity_id"], c.context) for c in calls] == [
        (["fan.attic"], context)
    ]


async def test_open_and_closed_are_for_covers_only(house, devices):
    light, cover = await devices.light(), await devices.cover()
    await switch(house, "closed", entity_id=[light.entity_id, cover.entity_id])
    assert (light.commands, cover.value) == ([], 0)


@pytest.mark.parametrize(
    ("chosen", "moves"),
    [
        ("entity", True),
        ("label", True),
        ("device", True),
        ("labelled device", True),
        ("named group", True),
        ("area", False),
        ("floor", False),
        ("labelled area", False),
        ("group in an area", False),
    ],
)
async def test_a_door_moves_only_if_it_is_chosen(house, devices, chosen, moves):
    hass = house.hass
    door = await devices.cover("hens", 0, device_class="door", area="Yard")
    blind = await devices.cover("blind", 0, area="Yard")
    group = {"platform": "group", "name": "Both", "unique_id": "both"}
    await hass.data["cover"].async_setup_platform(
        "group", group | {"entities": [door.entity_id, blind.entity_id]}
    )
    (owner := MockConfigEntry(domain="test")).add_to_hass(hass)
    areas, things, entities = ar.async_get(hass), dr.async_get(hass), er.async_get(hass)
    device = things.async_get_or_create(
        config_entry_id=owner.entry_id, identifiers={("test", "hens")}
    )
    for name in ("a", "b", "c"):
        lr.async_get(hass).async_create(name)
    floor = fr.async_get(hass).async_create("Ground")
    areas.async_update("yard", floor_id=floor.floor_id, labels={"c"})
    things.async_update_device(device.id, labels={"b"})
    entities.async_update_entity(door.entity_id, device_id=device.id, labels={"a"})
    entities.async_update_entity("cover.both", area_id=areas.async_create("Hall").id)
    target = {
        "entity": {"entity_id": door.entity_id, "area_id": "yard"},
        "label": {"label_id": "a"},
        "device": {"device_id": device.id},
        "labelled device": {"label_id": "b"},
        "named group": {"entity_id": "cover.both"},
        "area": {"area_id": "yard"},
        "floor": {"floor_id": floor.floor_id},
        "labelled area": {"label_id": "c"},
        "group in an area": {"area_id": "hall"},
    }[chosen]
    await switch(house, "open", **target)
    assert len(door.commands) == moves
    assert moves or len(blind.commands) == 1


async def test_a_garage_that_has_no_state_yet_is_not_waited_for(house, devices):
    await devices.cover(area="Yard")
    registry = er.async_get(house.hass)
    for name, traits in (
        ("garage", {"original_device_class": "garage"}),
        ("disabled", {"disabled_by": er.RegistryEntryDisabler.USER}),
    ):
        entry = registry.async_get_or_create("cover", "a", name, **traits)
        registry.async_update_entity(entry.entity_id, area_id="yard")
    assert (await begin(house, "open", area_id="yard", wait=True)).done()


async def test_a_failure_stops_no_other_and_is_reported(house, devices):
    lights = [await devices.light(name, broken=name != "b") for name in "abc"]
    with pytest.raises(HomeAssistantError, match=r"light.a: No answer; light.c: No an"):
        await switch(house, "on", entity_id=[light.entity_id for light in lights])
    assert lights[1].value


async def test_a_member_of_an_area_without_the_feature_is_no_failure(house, devices):
    await devices.cover("slats", features=TILT, area="Hall")
    blind = await devices.cover(area="Hall")
    await switch(house, "closed", area_id="hall")
    assert blind.value == 0


async def test_without_wait_an_unavailable_member_is_left_out(house, devices, caplog):
    light = await devices.light(reachable=False)
    await switch(house, "on", entity_id=light.entity_id)
    await light.reach(True)
    assert light.commands == []
    assert "light.porch is missing or unavailable" in caplog.text


async def test_wait_switches_each_member_once_as_it_returns(house, devices):
    unknown = await devices.light("unknown", silent=True)
    away = await devices.light("away", reachable=False)
    names = ["light.unknown", "light.away", "light.new"]
    task = await begin(house, "on", entity_id=names, wait=True)
    assert (len(unknown.commands), away.commands) == (1, [])
    await away.reach(True)
    await away.by_hand(False)
    assert not task.done()
    new = await devices.light("new")
    await task
    assert [len(light.commands) for light in (unknown, away, new)] == [1, 1, 1]


async def test_stopping_the_run_ends_the_wait(house, devices):
    light = await devices.light(reachable=False)
    (await begin(house, "on", entity_id=light.entity_id, wait=True)).cancel()
    await house.settle()
    await light.reach(True)
    assert light.commands == []


@pytest.mark.parametrize(
    ("door", "state", "waits"),
    [
        ("on", "closed", True),
        ("on", "open", False),
        ("off", "closed", False),
        ("unavailable", "closed", False),
        ("unknown", "closed", False),
    ],
)
async def test_lock_out_holds_closing_only(house, devices, door, state, waits):
    cover = await devices.cover(position=50)
    await devices.report(DOOR, door)
    task = await begin(house, state, entity_id=cover.entity_id, lock_out=DOOR)
    assert (task.done(), cover.value == 50) == (not waits, waits)
    await devices.report(DOOR, "off")
    await task
    assert len(cover.commands) == 1


async def test_a_cover_that_returns_waits_for_a_lock_out_that_came_on(house, devices):
    cover = await devices.cover(reachable=False)
    data = {"entity_id": cover.entity_id, "lock_out": [DOOR, WIND], "wait": True}
    task = await begin(house, "closed", **data)
    for entity_id, state in ((DOOR, "on"), (WIND, "on"), (DOOR, "unknown")):
        house.hass.states.async_set(entity_id, state)
    await cover.reach(True)
    await devices.report(WIND, "off")
    assert cover.commands == []
    await devices.report(DOOR, "off")
    await task
    assert cover.value == 0


@pytest.mark.parametrize(("first", "then"), [("closed", "open"), ("open", "closed")])
async def test_a_later_call_ends_another_ones_wait(house, devices, first, then):
    cover = await devices.cover(position=50, reachable=first == "closed")
    await devices.report(DOOR, "on")
    task = await begin(
        house, first, entity_id=cover.entity_id, lock_out=DOOR, wait=True
    )
    await switch(house, then, entity_id=cover.entity_id)
    await devices.report(DOOR, "off")
    await cover.reach(True)
    await task
    assert [to for to, _ in cover.commands] == ([100] if then == "open" else [])


@pytest.mark.parametrize("wait", [False, True])
async def test_stopping_the_run_drops_a_command_that_is_queued(house, devices, wait):
    light, turn = await devices.light(), asyncio.Event()
    dead = await devices.light("dead")
    await dead.reach(False)

    async def slow(**_):
        await turn.wait()
        light.obey(True)

    light.entity.async_turn_on = slow
    both = [light.entity_id, dead.entity_id]
    task = asyncio.create_task(switch(house, "on", entity_id=both, wait=wait))
    await house._idle()
    task.cancel()
    await house._idle()
    turn.set()
    await house.settle()
    assert light.commands == []


async def test_a_group_that_is_a_gate_does_not_open_with_its_area(house, devices):
    leaf = await devices.cover("leaf", 0)
    group = {"platform": "group", "name": "Gate", "unique_id": "gate"}
    await house.hass.data["cover"].async_setup_platform(
        "group", group | {"entities": ["cover.leaf"]}
    )
    area = ar.async_get(house.hass).async_create("Yard")
    er.async_get(house.hass).async_update_entity(
        "cover.gate", area_id=area.id, device_class="gate"
    )
    await house.settle()
    await switch(house, "open", area_id=area.id)
    assert leaf.commands == []


@pytest.fixture
def guest(house):
    user = MockUser().add_to_hass(house.hass)
    user.mock_policy(
        {"entities": {"entity_ids": {"light.mine": True, "light.mine_too": True}}}
    )
    return Context(user_id=user.id)


@pytest.mark.parametrize("reachable", [True, False])
async def test_a_user_switches_only_what_they_may(house, devices, guest, reachable):
    mine = await devices.light("mine", area="Hall")
    other = await devices.light("other", area="Hall", reachable=reachable)
    await devices.light("mine_too", area="Hall", reachable=False)
    with pytest.raises(Unauthorized):
        await switch(house, "on", guest, area_id="hall", wait=True)
    assert (mine.value, other.commands) == (True, [])


async def test_a_user_shades_only_what_they_may(house, devices, guest):
    cover = await devices.cover()
    await devices.report("binary_sensor.window", "on")
    data = {"window": "binary_sensor.window", "covers": cover.entity_id}
    with pytest.raises(Unauthorized):
        await house.hass.services.async_call(DOMAIN, "shade", data, True, guest)
    assert cover.commands == []


async def test_a_user_who_is_gone_switches_nothing(house, devices):
    light = await devices.light()
    with pytest.raises(UnknownUser):
        await switch(house, "on", Context(user_id="gone"), entity_id=light.entity_id)


@pytest.mark.parametrize(
    ("action", "data", "message"),
    [
        ("switch", {"state": "on"}, "Choose a target"),
        ("switch", {"state": "on", "entity_id": "all"}, "Choose a target"),
        ("switch", {"state": "on", "entity_id": "no entity"}, "Choose a target"),
        ("switch", {"entity_id": "light.a"}, r"State \(state\) is required"),
        ("switch", {"entity_id": "light.a", "state": "close"}, r"\(state\) cannot be close. Use one of: on, off, open, closed"),
        ("switch", {"entity_id": "light.a", "state": "on", "wait": "soon"}, r"\(wait\) must be"),
        ("switch", {"entity_id": "light.a", "state": "on", "lock_out": ["light.b"]}, r"\(lock_out\) must be an entity \(binary_sensor, input_boolean\)"),
        ("switch", {"entity_id": "light.a", "state": "on", "brightness": 5}, "brightness is not an option"),
        ("shade", {"window": DOOR}, r"Covers \(covers\) is required"),
        ("shade", {"window": DOOR, "covers": "cover.a", "position": 101}, r"\(position\) must be a number from 0 to 100"),
        ("shade", {"window": DOOR, "covers": "cover.a", "weathers": ["nice"]}, r"\(weathers\) cannot be"),
    ],
)  # fmt: skip
async def test_bad_values_name_their_field(house, action, data, message):
    calls = []
    house.hass.bus.async_listen(EVENT_CALL_SERVICE, callback(lambda e: calls.append(e)))
    with pytest.raises(ServiceValidationError, match=message):
        await house.hass.services.async_call(DOMAIN, action, data, blocking=True)
    assert len(calls) == 1
