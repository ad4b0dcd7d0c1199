"""The blueprint for lights."""

import pytest

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from homeassistant.const import EVENT_CALL_SERVICE, EntityCategory
from homeassistant.core import callback
from tests.blueprints import at, changes, made_from, target, use
from tests.ephemeris import crossings, near
from tests.house import instant
from tests.spots import HELSINKI, LONGYEARBYEN, MUNICH, TROMSO

BEDTIME = "input_datetime.bedtime"
DUSK, DAWN = crossings(MUNICH, -6, at("15 12:00"), at("16 12:00"))


@pytest.fixture
def porch(house, devices):
    async def begin(when="2027-02-15 12:00", spot=MUNICH, **inputs):
        await house.start(spot, when)
        light = await devices.light()
        await use(house, "dusk_to_dawn", **{"lights": target(light)} | inputs)
        return light

    return begin


async def test_lights_follow_dusk_and_dawn(house, porch):
    light = await porch(on_offset={"minutes": -10})
    await house.run_for(DAY)
    assert light.commands == [(True, near(DUSK - 600)), (False, near(DAWN))]


async def test_bedtime_edited_in_two_steps(house, porch):
    await house.add_helpers(bedtime="22:30")
    light = await porch(bedtime={"active_choice": "Entity", "Entity": BEDTIME})
    await house.run_until(at("15 21:00"))
    await house.set_helper(BEDTIME, "12:30")
    await house.run_for(5)
    await house.set_helper(BEDTIME, "00:30")
    await house.run_until(at("16 05:00"))
    assert light.commands == [(True, near(DUSK)), (False, at("16 00:30"))]


async def test_saving_a_bedtime_that_has_just_passed(house, porch):
    light = await porch()
    await house.run_until(at("15 23:10"))
    edited = made_from("dusk_to_dawn", lights=target(light), bedtime="23:00")
    await house.edit_automation("dusk_to_dawn", **edited)
    assert light.commands == [(True, near(DUSK)), (False, at("15 23:10"))]


async def test_nothing_runs_between_two_changes(house, porch):
    light = await porch(bedtime="23:00")
    await house.restart(at=at("15 19:00"))
    calls = []
    house.hass.bus.async_listen(EVENT_CALL_SERVICE, callback(lambda e: calls.append(e)))
    await house.run_until(at("15 22:59"))
    assert (light.value, calls) == (True, [])
    assert house.hass.states.get("automation.dusk_to_dawn").attributes["current"] == 0


@pytest.mark.parametrize(("when", "commands"), [("20:00", [True]), ("12:00", [])])
async def test_set_up_after_dark(porch, when, commands):
    light = await porch(f"2027-02-15 {when}")
    assert [on for on, _ in light.commands] == commands


async def test_dark_mornings_and_the_schedule(house, porch):
    light = await porch(bedtime="22:30", morning="06:00")
    expected = [
        (True, near(DUSK)),
        (False, at("15 22:30")),
        (True, at("16 06:00")),
        (False, near(DAWN)),
    ]
    plan = (await house.call("get_schedule"))["firings"]
    await house.run_for(DAY)
    assert light.commands == expected
    assert [(f["state"] == "on", instant(f["time"])) for f in plan] == expected


async def test_no_morning_light_after_dawn(house, porch):
    light = await porch("2027-06-21 12:00", bedtime="23:30", morning="06:00")
    await house.run_for(DAY)
    assert [on for on, _ in changes(light)] == [True, False]


async def test_light_lit_by_hand_after_bedtime_goes_out_at_dawn(house, porch):
    light = await porch(bedtime="22:30")
    await house.run_until(at("16 02:00"))
    await light.by_hand(True)
    await house.run_until(at("16 06:40"))
    assert light.value
    await house.run_until(at("16 06:50"))
    assert not light.value


async def test_lights_switched_by_hand_after_a_restart_stay_so(house, devices, porch):
    light = await porch()
    await devices.outage(at("15 21:00"))
    await light.by_hand(False)
    await house.run_for(2 * HOUR)
    await house.reload_place()
    assert not light.value


@pytest.mark.parametrize(("when", "on"), [("15 20:00", True), ("15 23:30", False), ("16 09:00", False)])  # fmt: skip
async def test_run_by_hand(house, porch, when, on):
    light = await porch(bedtime="23:00")
    await house.run_until(at(when))
    await light.by_hand(not on)
    await house.switch("trigger")
    assert light.value is on


async def test_lights_stay_as_they_are_without_the_place(house, porch):
    house.expects_errors = True
    light = await porch("2027-02-15 23:00")
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    await house.switch("trigger")
    assert light.commands == [(True, house.now)]


@pytest.mark.parametrize("minutes", [0, -30, 30])
@pytest.mark.parametrize(("month", "commands"), [("12", [True] * 3), ("06", [])])
async def test_lights_in_polar_seasons(house, porch, month, commands, minutes):
    light = await porch(
        f"2027-{month}-15 06:00",
        LONGYEARBYEN,
        on_offset={"minutes": minutes},
        off_offset={"minutes": -minutes},
        random={"minutes": 20},
    )
    await house.run_for(2 * DAY)
    assert [on for on, _ in light.commands] == commands


@pytest.mark.parametrize(
    ("spot", "day", "minutes", "clock"),
    [(TROMSO, "2027-12-15", -30, "12:00"), (LONGYEARBYEN, "2027-11-12", -45, "20:00")],
)
async def test_dawn_but_no_sunset(house, porch, spot, day, minutes, clock):
    inputs = {"on_event": "sunset", "on_offset": {"minutes": minutes}}
    light = await porch(f"{day} 10:30", spot, **inputs)
    await house.run_until(f"{day} {clock}")
    assert light.value


@pytest.mark.parametrize(
    ("day", "bedtime", "off"),
    [
        ("02-15", "23:00:00", "02-15 23:00"),
        ("02-15", "01:00:00", "02-16 01:00"),
        ("02-15", "03:30:00", "02-16 03:30"),
        ("06-21", "21:00:00", None),
    ],
)
async def test_bedtime_outlasts_an_outage(house, devices, porch, day, bedtime, off):
    light = await porch(f"2027-{day} 12:00", bedtime=bedtime)
    dusk, _ = crossings(MUNICH, -6, house.now, house.now + DAY)
    await house.run_for(15.6 * HOUR)
    await devices.outage(house.now + 600)
    await house.run_for(8 * HOUR)
    lit = [(True, near(dusk)), (False, MUNICH.at(f"2027-{off}"))] if off else []
    assert changes(light) == (lit or [(False, light.commands[0][1])])


@pytest.mark.parametrize("bedtime", ["", {"active_choice": "Entity"}, "time.gone"])
async def test_lights_without_a_bedtime_stay_on(house, devices, porch, bedtime):
    light = await porch(bedtime=bedtime, morning="06:00")
    await house.run_until(at("16 01:00"))
    await devices.outage(at("16 01:05"))
    await house.run_until(at("16 08:00"))
    assert light.commands == [
        (True, near(DUSK)),
        (True, at("16 01:05")),
        (False, near(DAWN)),
    ]


@pytest.mark.parametrize(
    ("spot", "day", "bedtime"),
    [
        (HELSINKI, "06-21", "03:30"),
        (LONGYEARBYEN, "12-15", "23:00"),
        (MUNICH, "12-15", "18:00"),
    ],
)
async def test_lights_come_on_again_after_bedtime(house, porch, spot, day, bedtime):
    events = {"on_event": "sunset", "off_event": "sunrise"}
    light = await porch(f"2027-{day} 13:00", spot, bedtime=bedtime, **events)
    await house.run_for(3 * DAY - 3 * HOUR)
    assert [on for on, _ in changes(light)] == [True, False] * 3


async def test_lights_with_a_random_spread(house, porch):
    light = await porch(random={"minutes": 30})
    edges = crossings(MUNICH, -6, house.now, house.now + 6 * DAY)
    await house.run_for(6 * DAY)
    states, times = zip(*light.commands, strict=True)
    assert states == (True, False) * 6
    shifts = [time - edge for time, edge in zip(times, edges, strict=True)]
    assert -30 * MINUTE - 2 <= min(shifts) < -MINUTE
    assert MINUTE < max(shifts) <= 30 * MINUTE + 2


async def test_restart_just_after_an_early_firing(house, devices, porch):
    light = await porch(random={"minutes": 30})
    early = next(
        instant(f["time"])
        for f in (await house.call("get_schedule", days=9))["firings"]
        if f["state"] == "on" and instant(f["time"]) < instant(f["event_time"]) - 300
    )
    await house.restart(at=early - MINUTE)
    await house.run_until(early)
    assert light.value
    await devices.outage(early + 10)
    assert light.value


async def test_a_wide_spread_on_short_nights_leaves_no_light_on_by_day(house, porch):
    offsets = {"on_offset": {"minutes": 30}, "off_offset": {"minutes": -30}}
    light = await porch("2027-06-15 12:00", HELSINKI, random={"hours": 1}, **offsets)
    for _ in range(12):
        house.stall(house.now + 12 * HOUR)
        await house.run_for(4 * HOUR)
        house.stall(house.now + 8 * HOUR)
        assert not light.value
    assert 2 < len(light.commands) < 24


async def test_lights_of_an_area_leave_its_other_devices_alone(house, devices, porch):
    lamp = await devices.light("lamp", area="Hall")
    plug = await devices.add("switch.plug", False, area="Hall")
    lock = await devices.add(
        "switch.child_lock", False, area="Hall", category=EntityCategory.CONFIG
    )
    blind = await devices.cover(area="Hall")
    await porch(lights={"area_id": "hall"})
    await house.run_until(at("15 19:00"))
    assert lamp.value
    assert (plug.commands, lock.commands, blind.commands) == ([], [], [])
