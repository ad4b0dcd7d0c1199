"""Find the longest that 100 windows or 1,000 automations hold up the event loop.

Run as `scripts/test benchmarks/event_loop.py --quiet --capture=no`. It borrows the
tests' simulated clock, so it runs under pytest. Each figure is the CPU time of the
event loop's longest single step, and is printed and not judged. The refresh of roof
windows runs in the executor, and is timed whole.
"""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
import gc
import logging
import random
from time import thread_time
from unittest.mock import patch

import pytest

from benchmarks.speed import MONTHS, Points, best, comb, hills, windows
from custom_components.sun_almanac.astronomy import DAY, HOUR
from custom_components.sun_almanac.place_data.daily import DailyData
from custom_components.sun_almanac.place_data.surroundings import window_region
from homeassistant.config_entries import ConfigSubentry
from tests.conftest import hass_config_dir, house  # noqa: F401
from tests.house import House, trigger
from tests.spots import HAMBURG, MUNICH, PERTH, TROMSO, Spot

# ruff: noqa: F811
pytestmark = pytest.mark.timeout(0)


@contextmanager
def longest_step(name: str) -> Iterator[None]:
    """Print the longest step that the event loop takes meanwhile."""
    run, steps = asyncio.Handle._run, []

    def timed(handle: asyncio.Handle) -> None:
        start = thread_time()
        run(handle)
        steps.append(thread_time() - start)

    # Otherwise a collection of everything that pytest has loaded lands in some step.
    gc.freeze()
    with patch.object(asyncio.Handle, "_run", timed):
        yield
    print(f"  {name}: {max(steps) * 1000:.0f} ms")


@pytest.mark.parametrize(("shape", "size"), [(hills, 360), (comb, 36_000)])
async def test_windows(house: House, shape: Callable[[int], Points], size: int) -> None:
    """Take the house through all that makes many entities change at once."""
    logging.disable(logging.INFO)
    entry = await house.start(MUNICH, "2027-12-15 12:00")
    entries = house.hass.config_entries
    entries.async_update_entry(entry, options={"skyline": shape(size)})
    await entries.async_unload(entry.entry_id)
    *others, last = (
        ConfigSubentry(data=data, subentry_type="window", title=f"W{n}", unique_id=None)
        for n, data in enumerate(windows(100))
    )
    for window in others:
        entries.async_add_subentry(entry, window)

    print(f"\n100 windows and a skyline of {size} points ({shape.__name__}):")
    with longest_step("set-up"):
        await asyncio.create_task(house.reload_place())
    with longest_step("adding the last window"):
        await asyncio.sleep(0)
        entries.async_add_subentry(entry, last)
        await house.settle()
    with longest_step("ten minutes at noon"):
        await house.run_for(HOUR // 6)
    with longest_step("a move"):
        await house.move(HAMBURG)
    house.stall("2027-12-15 23:59")
    await house.run_for(1)
    with longest_step("midnight"):
        await house.run_for(HOUR)
    with longest_step("get_position"):
        await asyncio.create_task(house.call("get_position", time="2030-06-21 12:00"))


@pytest.mark.parametrize("spot", [MUNICH, PERTH, TROMSO])
def test_roof_windows(spot: Spot) -> None:
    """Work out a date from nothing, in each month and at the equinoxes."""
    # The first lies in the plane of the equator, where the Sun may skim it all day.
    pitches = [90 - abs(spot.latitude), 30, 60, 0, 45, 15, 75, 35, 50, 25]
    pole = 0 if spot.latitude >= 0 else 180
    regions = {
        str(n): window_region({"direction": (pole + 36 * n) % 360, "pitch": pitch})
        for n, pitch in enumerate(pitches)
    }

    def refresh(when: str) -> None:
        DailyData(spot.timeline(skyline=hills(360)), regions, spot.at(when))

    dates = [*MONTHS, "2027-03-20", "2027-09-23"]
    slowest = max(best(*(partial(refresh, when) for when in dates), runs=3))
    print(f"\nRefresh of 10 roof windows at {spot.latitude}°: {slowest:.0f} ms")


async def test_automations(house: House) -> None:
    """Take 1,000 automations through all that makes every trigger plan or fire."""
    logging.disable(logging.INFO)
    rng = random.Random(0)
    await house.start(MUNICH, "2027-02-15 12:00", skyline="0 5\n180 10")
    house.hass.states.async_set("time.bed", "23:00:00")
    house.plan(
        *(
            trigger(
                rng.choice(["sunset", "dusk", "skyline_sunset"]),
                offset=rng.choice([0, rng.randint(-HOUR, HOUR)]),
                catch_up="24:00",
                earliest="16:00",
                latest="time.bed",
                **rng.choice([{}, {"random": "00:15"}]),
            )
            for _ in range(1000)
        )
    )
    await house.reload_automations()

    print("\n1,000 automations:")
    with longest_step("a move"):
        await asyncio.create_task(house.move(HAMBURG))
    with longest_step("get_schedule for 20 days"):
        await asyncio.create_task(house.call("get_schedule", days=20))
    with longest_step("a helper changes"):
        house.hass.states.async_set("time.bed", "16:00:00")
        await house.settle()
    with longest_step("all fire in one second"):
        await house.run_until("2027-02-15 16:01")
    with longest_step("the clock jumps a day, and all catch up"):
        house.jump(house.now + DAY)
        await house.run_for(120)
    assert len(house.fired) == 2000
    await house.cut_power()
    house.stall(house.now + DAY)
    await house.boot(finish=False)
    with longest_step("Home Assistant arms them all at start-up"):
        await asyncio.create_task(house.hass.async_start())
    with longest_step("all catch up after the start"):
        await house.settle()
    assert len(house.fired) == 3000


async def test_arming_of_core_triggers(house: House) -> None:
    """Home Assistant arms all automations in one step, whatever their triggers."""
    logging.disable(logging.INFO)
    await house.start(MUNICH, "2027-02-15 12:00")
    house.plan(*[{"trigger": "sun", "event": "sunset"}] * 1000)
    await house.stop()
    await house.boot(finish=False)
    print("\n1,000 automations with a trigger of `sun`:")
    with longest_step("Home Assistant arms them all at start-up"):
        await asyncio.create_task(house.hass.async_start())
    await house.stop()
