"""The trigger `window`."""

from datetime import date
from functools import cache
from unittest.mock import patch

import pytest
import voluptuous as vol

from custom_components.sun_almanac.astronomy import MINUTE
from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.scheduling.scheduler import async_get_scheduler
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.helpers.trigger import async_validate_trigger_config
from tests.ephemeris import near
from tests.house import instant, trigger
from tests.place_data.geometry import sunny_edges
from tests.spots import MUNICH, PERTH

STUDY, FOREIGN = "binary_sensor.study_sun_in_region", "binary_sensor.bright"


def at(clock, day=21):
    return MUNICH.at(f"2027-06-{day} {clock}")


@cache
def sun_on(direction):
    """Return when the Sun comes and goes. In the south, at about 08:40 and 17:50."""
    return near(sunny_edges(MUNICH, date(2027, 6, 21), window={"direction": direction}))


def seen(house):
    return [firing.state for firing in house.fired]


def repairs(house):
    issues = ir.async_get(house.hass).issues.values()
    return [i.translation_key for i in issues if i.domain == DOMAIN and i.active]


async def begin(house, clock, window=STUDY, **options):
    await house.start(MUNICH, at(clock))
    await house.add_subentry("window", "Study", direction="180")
    await house.automate(trigger("window", window=window, **options))


async def planned(house, **data):
    return (await house.call("get_schedule", **data))["firings"]


async def test_it_fires_as_planned_and_finds_the_sensor_written(house):
    await begin(house, "04:00")
    found = []
    note = callback(lambda _: found.append(house.hass.states.get(STUDY)))
    house.hass.bus.async_listen("fired", note)
    plan = await planned(house)
    await house.run_until(at("23:00"))
    times = [firing.at for firing in house.fired]
    assert times == sun_on(180)
    assert times == [instant(row["time"]) for row in plan]
    assert times == [int(state.last_changed_timestamp) for state in found]
    assert seen(house) == [row["state"] for row in plan] == ["on", "off"]
    assert seen(house) == [state.state for state in found]


async def test_the_schedule_has_each_change_once_and_only_at_its_place(house):
    await begin(house, "12:00")
    assert [row["state"] for row in await planned(house, days=30)] == ["off", "on"] * 30
    perth = house.device_id(await house.add_spot("Perth", PERTH))
    assert await planned(house, device_id=perth) == []


@pytest.mark.parametrize(
    ("clock", "at_start", "saved", "restarted"),
    [("12:00", True, ["on"], ["on"]), ("20:00", True, [], ["off"]), ("12:00", False, [], [])],
)  # fmt: skip
async def test_at_start(house, clock, at_start, saved, restarted):
    async def states(action):
        house.fired.clear()
        await action
        return seen(house)

    assert await states(begin(house, clock, at_start=at_start)) == saved
    assert await states(house.reload_automations()) == saved
    assert await states(house.switch("turn_off")) == []
    assert await states(house.switch("turn_on")) == saved
    assert await states(house.reload_place()) == []
    assert await states(house.restart()) == restarted


async def test_saving_another_automation_adds_no_trace(house):
    await begin(house, "12:00", at_start=True)
    # Each reload of the house changes every automation, unless it is held like this.
    with patch.object(house, "_versions", iter([0] * 5)):
        for _ in range(5):
            await house.automate(**{f"other{len(house._automations)}": trigger("dusk")})
    assert seen(house) == ["on"]
    assert house.explanations() == []


async def test_a_change_in_the_midst_of_a_reload_is_not_lost(house):
    house.hass.states.async_set(FOREIGN, "on")
    await begin(house, "12:00", FOREIGN)
    house.hass.data["automation"].get_entity("automation.a0").async_on_remove(
        lambda: house.hass.states.async_set(FOREIGN, "off")
    )
    await house.reload_automations()
    assert seen(house) == ["off"]


async def test_it_follows_an_edit_of_the_window(house):
    await begin(house, "09:30")
    (window,) = house.entry.subentries.values()
    house.hass.config_entries.async_update_subentry(
        house.entry, window, data=window.data | {"direction": 270}
    )
    await house.settle()
    assert seen(house) == ["off"]
    assert [instant(row["time"]) for row in await planned(house)] == sun_on(270)
    await house.run_until(at("23:00"))
    assert [firing.at for firing in house.fired[1:]] == sun_on(270)


async def test_choosing_a_window_in_the_shade_fires_off(house):
    await begin(house, "12:00", at_start=True)
    house.hass.states.async_set(FOREIGN, "off")
    other = trigger("window", window=FOREIGN, at_start=True)
    await house.edit_automation("a0", triggers=other)
    assert seen(house) == ["on", "off"]


@pytest.mark.parametrize("then", ["settle", "reload_automations", "restart"])
async def test_it_follows_a_renamed_sensor(house, then):
    await begin(house, "12:00")
    registry = er.async_get(house.hass)
    registry.async_update_entity(STUDY, new_entity_id="binary_sensor.office")
    await house.settle()
    await getattr(house, then)()
    assert (repairs(house), len(await planned(house))) == ([], 2)
    await house.run_until(at("23:00"))
    assert seen(house) == ["off"]


async def test_it_waits_with_a_repair_for_a_window_that_is_gone(house):
    await begin(house, "08:00")
    (subentry_id,) = house.entry.subentries
    house.hass.config_entries.async_remove_subentry(house.entry, subentry_id)
    await house.run_until(at("12:00"))
    assert (repairs(house), await planned(house), seen(house)) == (["trigger_no_window"], [], [])  # fmt: skip
    await house.add_subentry("window", "Study", direction="180")
    assert (repairs(house), seen(house)) == ([], ["on"])


async def test_it_waits_with_a_repair_for_a_disabled_place(house):
    await begin(house, "12:00")
    for by, expected in ((ConfigEntryDisabler.USER, ["trigger_place_off"]), (None, [])):
        await house.hass.config_entries.async_set_disabled_by(house.entry.entry_id, by)
        await house.settle()
        assert (repairs(house), seen(house)) == (expected, [])


async def test_any_binary_sensor_works_by_its_state(house):
    house.hass.states.async_set(FOREIGN, "unavailable")
    await begin(house, "12:00", FOREIGN, at_start=True)
    scheduler = await async_get_scheduler(house.hass)
    for state, fires, stands in (
        ("on", ["on"], True),
        ("unavailable", [], None),
        ("on", [], True),
        ("unknown", [], None),
        ("off", ["off"], False),
    ):
        house.fired.clear()
        house.hass.states.async_set(FOREIGN, state)
        await house.settle()
        assert (seen(house), scheduler.async_period_states("a0")) == (fires, [stands])
        assert (repairs(house), await planned(house)) == ([], [])


@pytest.mark.parametrize(
    ("window", "started", "foreign", "missed"),
    [
        (STUDY, at("12:10"), "on", False),
        (STUDY, at("20:00"), "on", True),
        (STUDY, at("12:00", 22), "on", True),
        (FOREIGN, at("20:00"), "on", False),
        (FOREIGN, at("12:10"), "off", True),
    ],
)
async def test_what_a_power_cut_missed(house, window, started, foreign, missed):
    house.hass.states.async_set(FOREIGN, "on")
    await begin(house, "12:00", window, at_start=True)
    await house.run_for(MINUTE)
    await house.cut_power()
    house.stall(started)
    await house.boot(finish=False)
    runs = []
    house.hass.bus.async_listen("fired", callback(lambda e: runs.append(e.context)))
    await house.finish_starting()
    # The other integration is slow to load.
    house.hass.states.async_set(FOREIGN, foreign)
    await house.settle()
    (run,) = runs
    scheduler = await async_get_scheduler(house.hass)
    assert scheduler.async_restart_that_caused(run).missed_change is missed


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, r"Window \(window\) is required"),
        ({"window": "cover.blind"}, r"Window \(window\) must be .*binary_sensor"),
        ({"window": STUDY, "offset": "00:10"}, "offset is not an option"),
        ({"window": STUDY, "device_id": "abc"}, "device_id is not an option"),
    ],
)
async def test_bad_values_name_their_field(house, options, message):
    await house.start(MUNICH, at("12:00"))
    config = {"platform": "sun_almanac.window", "options": options}
    with pytest.raises(vol.Invalid, match=message):
        await async_validate_trigger_config(house.hass, [config])
