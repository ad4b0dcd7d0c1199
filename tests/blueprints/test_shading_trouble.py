"""Shading with wind, unreliable hardware, and calls that only look like a move."""

import asyncio
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry, MockUser

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.storage import Storage
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import device_registry as dr, entity_registry as er
from tests.blueprints import made_from, use
from tests.blueprints.shaded_home import (
    COMES,
    DOOR,
    GOES,
    OUTSIDE,
    WARM,
    Home,
    at,
    sun_on,
)
from tests.devices import OPEN_CLOSE, STOPS, VENETIAN

WIND = "binary_sensor.wind"
WINDOW = "binary_sensor.southwest_sun_in_region"


@pytest.fixture
def home(house, devices):
    return Home(house, devices)


@pytest.fixture
def awning(home, devices):
    async def begin(position=0, inputs=(), **traits):
        cover = await home.begin(position, "11:00", device_class="awning", **traits)
        await devices.report(WIND, "off")
        await home.shade(position=70, lock_out=[WIND], **dict(inputs))
        return cover

    return begin


@pytest.fixture
def writes():
    with patch.object(Storage, "_contents", autospec=True, side_effect=Storage._contents) as spy:  # fmt: skip
        yield spy


def goals(cover):
    return [to for to, _ in cover.commands]


# Wind


@pytest.mark.parametrize("paused", [False, True])
async def test_wind_brings_in_an_awning_that_someone_has_moved(home, awning, paused):
    cover = await awning()
    await home.until("13:00")
    if paused:
        await home.press("pause")
    await home.until("13:30")
    await cover.by_hand(90)
    await home.report(WIND, {"14:00": "on"})
    assert (cover.value, home.reasons()) == (0, {"cover.blind": "locked_out"})
    await home.report(WIND, {"15:00": "off"})
    assert (await home.day())[-1] == (0, at("14:00"))


async def test_wind_brings_an_awning_in_only_once(home, awning):
    cover = await awning()
    await home.report(WIND, {"14:00": "on"})
    await home.until("14:30")
    await cover.by_hand(50)
    await home.restart("15:00", "15:02")
    await home.day()
    assert cover.value == 50


async def test_wind_brings_an_awning_in_further_than_it_was(home, awning):
    cover = await awning(20)
    await home.report(WIND, {"14:00": "on", "15:00": "off"})
    await home.day()
    assert goals(cover) == [70, 0, 70, 0]


async def test_wind_brings_in_an_awning_that_is_in_at_100(home, awning):
    cover = await awning(100, {"inverted": True})
    await home.report(WIND, {"14:00": "on"})
    assert goals(cover) == [70, 100]


@pytest.mark.parametrize("traits", [{"features": OPEN_CLOSE}, {"silent": True}])
async def test_wind_brings_in_an_awning_without_a_position(home, awning, traits):
    cover = await awning(100, **traits)
    await home.report(WIND, {"14:00": "on"})
    assert cover.commands == [(0, at("14:00"))]


async def test_wind_that_comes_in_an_outage_or_to_an_absent_awning(
    home, devices, awning
):
    cover = await awning()
    await home.until("13:00")
    await cover.by_hand(90)
    await home.until("13:30")
    devices.readings[WIND], cover.reachable = "on", False
    await home.restart("14:00", "14:05")
    await home.until("15:00")
    await cover.reach(True)
    assert cover.value == 0


async def test_wind_while_a_closing_waits_for_a_door(home, awning):
    cover = await awning()
    await home.open_and_close(close_latest="19:00", lock_out=[DOOR])
    await home.report(DOOR, {"18:00": "on"})
    await home.report(WIND, {"19:30": "on", "19:40": "off"})
    assert await home.day() == [(70, COMES), (0, at("19:30"))]
    assert cover.value == 0


async def test_an_awning_goes_out_again_only_after_a_calm(home, awning):
    cover = await awning(travel=30)
    flips = {f"14:{minute:02}": ("on", "off")[minute // 2 % 2] for minute in range(0, 20, 2)}  # fmt: skip
    await home.report(WIND, flips)
    await home.restart("14:20", "14:22")
    assert home.status() == "locked_out"
    await home.day()
    assert cover.commands[1:3] == [(0, at("14:00")), (70, at("14:33"))]


@pytest.mark.parametrize("tells_travel", [True, False])
@pytest.mark.parametrize("after", [10, HOUR])
async def test_a_lost_command_in_the_wind_is_repeated_soon(
    home, devices, awning, after, tells_travel
):
    cover = await awning(travel=60, tells_travel=tells_travel)
    await home.house.run_until(round(COMES.expected) + after)
    cover.loses = 1
    await devices.report(WIND, "on")
    await home.house.run_for(3 * MINUTE)
    assert cover.value == 0


# Hardware


@pytest.mark.parametrize("lost", [1, 2])
async def test_the_command_that_brings_an_awning_in_is_lost(home, awning, lost):
    cover = await awning()
    await home.until("21:00")
    cover.loses = lost
    await home.house.run_until(round(GOES.expected) + 15 * MINUTE)
    assert cover.value == (0 if lost == 1 else 70)
    await home.until("23:00")
    assert bool(home.house.repairs()) == (lost == 2)
    # Where it was left does not become its resting place.
    await home.house.run_for(DAY)
    assert (cover.value, home.house.repairs()) == (0, {})


async def test_a_hub_that_is_down_all_day(home, writes):
    home.house.expects_errors = True
    blind = await home.begin(broken=True)
    await home.shade()
    writes.reset_mock()
    await home.until("20:00")
    assert home.house.repairs() == {"not_obeying": ["cover.blind"]}
    await home.day()
    assert len(blind.attempts) <= 30
    assert writes.call_count <= 30


async def test_a_cover_that_goes_on_reporting_where_it_started(home):
    blind = await home.begin(stuck_at=80)
    await home.shade()
    assert [to for to, _ in await home.day()] == [30, 30, 80]
    assert blind.value == 80


async def test_the_door_opens_while_a_template_covers_command_runs(home, devices):
    blind = await home.begin(busy_for=30, travel=30, tells_travel=False)
    await home.shade(lock_out=[DOOR])
    await home.house.run_until(round(COMES.expected) + 10)
    await devices.report(DOOR, "on")
    await home.house.run_for(MINUTE)
    assert (blind.value, len(blind.attempts)) == (80, 2)


async def test_a_failed_shade_is_not_repeated_on_an_open_door(home, devices):
    home.house.expects_errors = True
    blind = await home.begin(clock="11:00", broken=True)
    await home.shade(lock_out=[DOOR])
    await home.until("12:00")
    await blind.reach(False)
    blind.broken = False
    await home.report(DOOR, {"13:00": "on"})
    await blind.reach(True)
    await home.day()
    assert 30 not in goals(blind)


async def test_a_closed_cover_comes_into_reach_and_says_100(home):
    blind = await home.begin(0, "11:00", reachable=False)
    await home.shade()
    await home.until("13:00")
    blind.stuck_at = 100
    await blind.reach(True)
    await home.house.run_for(1)
    blind.stuck_at = None
    await blind.reach(True)
    assert await home.day() == []


async def test_an_mqtt_group_stands_for_its_members(home, devices):
    blind, closed = await home.begin(), await devices.cover("closed", 0)
    members = {"group_entities": ["cover.blind", "cover.closed"]}
    group = await devices.cover("both", 40, integration="mqtt", attributes=members)
    await home.shade(covers=[group])
    await home.until("13:00")
    assert (blind.value, closed.attempts, group.attempts) == (30, [], [])
    # A command to the group is one to its members, though it changes none here.
    await home.command("cover.set_cover_position", entity_id="cover.both", position=30)
    assert await home.day() == [(30, COMES)]


@pytest.mark.parametrize("known", [True, False])
async def test_a_second_entity_for_the_same_motor(home, devices, known):
    blind = await home.begin(0, area="Study", unique_id="io://1")
    second = await devices.cover("slow", 0, area="Study", unique_id="io://1_low_speed" if known else None)  # fmt: skip
    second.obey = lambda value: (blind.obey(value), second.go(value))
    await home.shade("east")
    await use(home.house, "covers", covers={"area_id": "study"})
    await home.until("08:00")
    assert goals(blind) == ([30] if known else [100, 30])
    assert (await home.day())[-3:-2] == [(100, sun_on("east")[1])]


async def test_a_closing_that_fails_is_not_replaced_by_the_shade(home):
    home.house.expects_errors = True
    blind = await home.begin(100, "12:00")
    await home.shade(**WARM)
    await home.open_and_close(close_latest="19:00")
    blind.broken = True
    await home.until("19:10")
    assert home.status() == "no_answer"
    await home.press("resume")
    await home.report(OUTSIDE, {"19:20": "30"})
    blind.broken = False
    assert [to for to, _ in await home.day()] == [0]


async def test_an_opening_that_fails_stops_in_the_shade_when_it_is_repeated(home):
    home.house.expects_errors = True
    blind = await home.begin(0, broken=True)
    await home.shade("south")
    await home.open_and_close()
    await home.until("09:00")
    blind.broken = False
    assert [to for to, _ in await home.day()] == [30, 100, 0]


# Calls that move nothing


async def test_stopping_a_cover_that_is_at_rest(home):
    await home.begin(features=STOPS, area="Study")
    await home.shade()
    await home.until("13:00")
    await home.command("cover.stop_cover", area_id="study")
    assert await home.day() == [(30, COMES), (80, GOES)]


async def test_stopping_a_cover_on_its_way_is_a_move(home):
    await home.begin(features=STOPS, travel=60, tells_travel=False)
    await home.shade()
    await home.house.run_until(round(COMES.expected) + 5)
    await home.command("cover.stop_cover")
    assert (await home.day(), home.house.repairs()) == ([(30, COMES)], {})


async def test_a_close_while_the_cover_is_unavailable(home):
    blind = await home.begin()
    await home.shade()
    await home.until("13:00")
    await blind.reach(False)
    await home.command("cover.close_cover")
    await blind.reach(True)
    assert await home.day() == [(30, COMES), (80, GOES)]


async def test_a_call_that_the_cover_has_no_feature_for(home):
    await home.begin(100)
    await home.shade("south", position=0)
    await home.until("13:00")
    with pytest.raises(HomeAssistantError):
        await home.command("cover.close_cover_tilt")
    assert [to for to, _ in await home.day()] == [0, 100]


@pytest.mark.parametrize(
    ("allowed", "called", "moves"),
    [
        ("cover.other", "cover.blind", False),
        ("cover.other", "all", False),
        ("cover.blind", ["cover.blind", "cover.other"], False),
        ("cover.blind", "all", True),
        ("cover.blind", "cover.blind", True),
    ],
)
async def test_a_call_that_may_be_refused(home, devices, allowed, called, moves):
    await home.begin(100, "08:00")
    await devices.cover("other")
    await home.shade("south", position=0)
    await home.until("13:00")
    user = MockUser().add_to_hass(home.house.hass)
    user.mock_policy({"entities": {"entity_ids": {allowed: True}}})
    try:
        await home.command("cover.close_cover", Context(user.id), entity_id=called)
    except Unauthorized:
        assert not moves
    assert [to for to, _ in await home.day()] == [0, 0 if moves else 100]


@pytest.mark.parametrize(
    ("shade", "how", "tilt", "stays"),
    [
        (0, "close_cover_tilt", None, True),
        (0, "toggle_cover_tilt", None, True),
        (0, "set_cover_tilt_position", 0, True),
        (0, "remote", 0, True),
        (0, "set_cover_tilt_position", 30, False),
        (0, "open_cover_tilt", None, False),
        (0, "remote", 30, False),
        (30, "close_cover_tilt", None, False),
        (30, "remote", 0, False),
    ],
)
async def test_shutting_the_slats_of_a_closed_cover(home, shade, how, tilt, stays):
    blind = await home.begin(100, "12:00", features=VENETIAN, tilt=50)
    await home.shade("west", position=shade)
    await home.until("20:00")
    if how == "remote":
        blind.tilt = tilt
        await blind.reach(True)
    else:
        data = {} if tilt is None else {"tilt_position": tilt}
        await home.command(f"cover.{how}", entity_id="cover.blind", **data)
    await home.day()
    assert blind.value == (shade if stays else 100)


async def test_a_later_step_of_the_run_that_opened_closes_the_cover(home):
    blind = await home.begin(0)
    await home.shade("east", position=0)
    cover = {"entity_id": "cover.blind"}
    await home.house.add_automation(
        {
            "triggers": {"trigger": f"{DOMAIN}.sunrise", "options": {"earliest": "07:00"}},
            "actions": [
                {"action": f"{DOMAIN}.switch", "target": cover, "data": {"state": "open"}},
                {"delay": 600},
                {"action": "cover.close_cover", "target": cover},
            ],
        }
    )  # fmt: skip
    await home.day()
    assert blind.value == 0


# Calls that come and go


async def test_a_later_call_replaces_a_trial(home):
    blind = await home.begin(clock="12:00")
    await home.house.add_subentry("window", "southwest", direction="225")
    data = {"window": WINDOW, "covers": ["cover.blind"]}
    trial = asyncio.create_task(
        home.house.hass.services.async_call(DOMAIN, "shade", data | {"position": 10}, True)
    )  # fmt: skip
    await home.until("13:00")
    await use(home.house, "shade_window", **data, position=60)
    assert trial.done()
    await home.day()
    assert goals(blind) == [10, 60, 80]


async def test_two_automations_shade_one_window_side_by_side(home, devices):
    await home.begin()
    await devices.report(OUTSIDE, "25")
    inputs = await home.shade(position=50, **WARM)
    await use(
        home.house, "shade_window", "hot", **inputs | {"position": 10, "above": 30}
    )
    await home.report(OUTSIDE, {"14:00": "32", "17:00": "25"})
    assert [to for to, _ in await home.day()] == [50, 10, 50, 80]


async def rename_automation(home):
    registry = er.async_get(home.house.hass)
    registry.async_update_entity("automation.southwest", new_entity_id="automation.new")


async def change_its_id(home):
    await home.house.edit_automation("southwest", id="new")


async def replace_the_blueprint(home):
    other = made_from("dusk_to_dawn", "southwest", lights={"entity_id": "light.porch"})
    await home.house.edit_automation("southwest", **other)


async def delete_it(home):
    await home.house.delete_automation("southwest")


async def rename_the_cover(home):
    registry = er.async_get(home.house.hass)
    registry.async_update_entity("cover.blind", new_entity_id="cover.study")


async def rename_the_window(home):
    registry = er.async_get(home.house.hass)
    registry.async_update_entity(WINDOW, new_entity_id="binary_sensor.study")


async def disable_the_place(home):
    await home.house.hass.config_entries.async_set_disabled_by(
        home.house.entry.entry_id, ConfigEntryDisabler.USER
    )


@pytest.mark.parametrize(
    "change",
    [
        *(rename_automation, change_its_id, replace_the_blueprint, delete_it),
        *(rename_the_cover, rename_the_window, disable_the_place),
    ],
)
async def test_a_cover_goes_back_whatever_becomes_of_its_automation(home, change):
    blind = await home.begin(clock="11:00")
    await home.shade()
    await home.until("13:00")
    await change(home)
    await home.day()
    assert goals(blind) == [30, 80]


async def test_another_integrations_sensor_costs_few_writes(home, devices, writes):
    hass = home.house.hass
    blind = await home.begin(clock="11:00")
    (owner := MockConfigEntry(domain="test")).add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=owner.entry_id, identifiers={("test", "lux")}
    )
    window = er.async_get(hass).async_get_or_create("binary_sensor", "test", "lux", device_id=device.id).entity_id  # fmt: skip
    await devices.report(window, "on")
    await use(home.house, "shade_window", window=window, covers=["cover.blind"], **WARM)
    writes.reset_mock()
    for minute in range(8 * 60):
        await devices.report(OUTSIDE, str(25 + minute % 2))
        await home.house.run_for(MINUTE)
    await devices.report(window, "off")
    await home.day()
    assert (goals(blind), writes.call_count <= 8) == ([30, 80], True)


async def test_a_sensor_that_stays_on_in_the_dark_still_gives_the_cover_back(home):
    blind, window = await home.begin(clock="12:00"), "binary_sensor.too_warm"
    await use(home.house, "shade_window", window=window, covers=["cover.blind"])
    await home.report(window, {"13:00": "on", "23:30": "off"})
    await home.day()
    assert goals(blind) == [30, 80]


async def test_the_command_for_the_door_is_lost_while_the_blind_goes_down(
    home, devices
):
    blind = await home.begin(clock="11:00", travel=60, tells_travel=False)
    await home.shade(lock_out=[DOOR])
    await home.house.run_until(round(COMES.expected) + 10)
    blind.loses = 1
    await devices.report(DOOR, "on")
    await home.house.run_for(15 * MINUTE)
    assert blind.value == 80
