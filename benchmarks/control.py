"""Measure what lights, covers and shading cost, and hold that to its bounds.

Run as `scripts/test benchmarks/control.py --quiet --capture=no`. It borrows the
tests' simulated clock, so it runs under pytest. Times are the event loop thread's
CPU time, and each is the least of several runs. The houses that are compared take
turns, to share any noise.
"""

import asyncio
from collections import defaultdict
import logging

import pytest

from benchmarks.timing import loop_time
from custom_components.sun_almanac.astronomy import DAY
from homeassistant.setup import async_setup_component
from tests.blueprints import made_from, target, use
from tests.conftest import devices, hass_config_dir, house  # noqa: F401
from tests.devices import Device, Devices
from tests.house import House
from tests.spots import MUNICH

# ruff: noqa: F811
pytestmark = pytest.mark.timeout(0)

FEW, MANY = 3, 30
ROUNDS, RUNS_IN_A_ROUND = 3, 3
# Commands are timed in many short runs, so that some are left undisturbed.
COMMANDS, RUNS_OF_COMMANDS = 50, 30
DOOR = "binary_sensor.door"

# How many times as much the many windows may cost as the few.
MAX_GROWTH = 11
# What the many windows may add to a command for a cover that is not theirs.
MAX_ADDED_SHARE = 0.5
# What a day with the three blueprints may cost, as a share of a day of core's `sun`.
MAX_SHARE_OF_SUN = 0.25

# The milliseconds of each run, by what was measured and the number of windows.
type Times = dict[tuple[str, int], list[float]]


@pytest.fixture(autouse=True)
def _no_log(house: House) -> None:
    """Log as little as a real Home Assistant does."""
    logging.disable(logging.INFO)


@pytest.fixture(scope="module")
def times() -> Times:
    """Carry the times from the houses to the tests that compare them."""
    return defaultdict(list)


async def build_house(house: House, devices: Devices, windows: int) -> list[Device]:
    """Add windows from south-east to south-west, and return their covers.

    Each window has two covers and a shading automation. One more automation opens and
    closes all covers. The Sun is on every window now, and reaches each at its own time.
    """
    await house.start(MUNICH, "2027-06-21 13:15")
    await devices.report(DOOR, "off")
    covers: list[Device] = []
    for n in range(windows):
        direction = 135 + 90 * (n + 0.5) / windows
        await house.add_subentry("window", f"W{n}", direction=str(direction))
        pair = [await devices.cover(f"w{n}_{side}", travel=30) for side in "ab"]
        covers += pair
        await house.add_automation(
            made_from(
                "shade_window",
                f"shade_{n}",
                window=f"binary_sensor.w{n}_sun_in_region",
                covers=[cover.entity_id for cover in pair],
                lock_out=[DOOR],
            )
        )
    if covers:
        await use(house, "covers", covers=target(*covers), lock_out=[DOOR])
    await house.run_for(300)
    return covers


async def restart(house: House) -> None:
    """Restart in tasks, so that it is counted, and let five minutes pass."""
    await asyncio.create_task(house.stop())
    await asyncio.create_task(house.boot(finish=False))
    await asyncio.create_task(house.hass.async_start())
    await house.run_for(300)


async def send_commands(house: House, cover: Device) -> None:
    """Move a cover back and forth."""
    for n in range(COMMANDS):
        data = {"entity_id": cover.entity_id, "position": 20 + 60 * (n % 2)}
        await house.hass.services.async_call(
            "cover", "set_cover_position", data, blocking=True
        )


@pytest.mark.parametrize("windows", [0, FEW, MANY] * ROUNDS)
async def test_house(
    house: House, devices: Devices, times: Times, windows: int
) -> None:
    """Time commands and restarts while every cover is shaded, and then whole days."""
    other = await devices.cover("other")
    covers = await build_house(house, devices, windows)

    for _ in range(RUNS_OF_COMMANDS):
        with loop_time(times["commands", windows]):
            await asyncio.create_task(send_commands(house, other))
            await house.settle()
    assert len(other.commands) == COMMANDS * RUNS_OF_COMMANDS

    for _ in range(RUNS_IN_A_ROUND):
        with loop_time(times["restart", windows]):
            await restart(house)

    for _ in range(RUNS_IN_A_ROUND):
        with loop_time(times["day", windows]):
            await house.run_for(DAY)

    # Each is shaded at first. Then each day it goes back, closes and is shaded again.
    # It opens before that, unless the Sun is on its window at opening time.
    days = [[100, 0, *opening, 30] * RUNS_IN_A_ROUND for opening in ([100], [])]
    for cover in covers:
        first, *later = (position for position, _ in cover.commands)
        assert first == 30
        assert later in days


@pytest.mark.parametrize("measure", ["day", "restart"])
def test_growth(times: Times, measure: str) -> None:
    """Ten times the windows cost about ten times as much at most.

    What the house costs without any window is taken off, as it would hide the growth.
    """
    none, few, many = (min(times[measure, windows]) for windows in (0, FEW, MANY))
    growth = (many - none) / (few - none)
    print(
        f"\nA {measure}: {none:.0f} ms with no window, {few:.0f} ms with {FEW}, "
        f"{many:.0f} ms with {MANY}: the windows cost {growth:.1f} times as much"
    )
    assert growth <= MAX_GROWTH


def test_command_for_another_cover(times: Times) -> None:
    """Shading listens to every command for a cover, which must stay cheap."""
    none, many = (min(times["commands", windows]) / COMMANDS for windows in (0, MANY))
    print(
        f"\nA command for another cover: {none:.3f} ms with no window, "
        f"{many:.3f} ms with {MANY}: {many / none - 1:.0%} more"
    )
    assert many / none - 1 < MAX_ADDED_SHARE


@pytest.mark.parametrize("kind", ["sun", "blueprints"] * ROUNDS)
async def test_small_house(
    house: House, devices: Devices, times: Times, kind: str
) -> None:
    """Time days with only core's `sun`, or with the three blueprints and no `sun`."""
    if kind == "sun":
        await house.move(MUNICH)
        house.jump("2027-06-21 03:00")
        assert await async_setup_component(house.hass, "sun", {"sun": {}})
        await house.settle()
        for _ in range(RUNS_IN_A_ROUND):
            with loop_time(times[kind, 0]):
                await house.run_for(DAY)
        await house.stop()
        return

    await house.start(MUNICH, "2027-06-21 03:00")
    await house.add_subentry("window", "West", direction="w")
    light, cover = await devices.light(), await devices.cover(travel=30)
    await use(house, "dusk_to_dawn", lights=target(light), bedtime="23:00")
    await use(house, "covers", covers=target(cover))
    window = "binary_sensor.west_sun_in_region"
    await use(house, "shade_window", window=window, covers=[cover.entity_id])
    for _ in range(RUNS_IN_A_ROUND):
        await house.restart()
        with loop_time(times[kind, 1]):
            await house.run_for(DAY)
    assert len(cover.commands) == 4 * RUNS_IN_A_ROUND


def test_share_of_sun(times: Times) -> None:
    """A household's lights, covers and shading cost a small part of core's `sun`."""
    ours, core = min(times["blueprints", 1]), min(times["sun", 0])
    print(
        f"\nA day: {ours:.0f} ms with the three blueprints, "
        f"{core:.0f} ms with `sun` alone: {ours / core:.2f}"
    )
    assert ours / core < MAX_SHARE_OF_SUN
