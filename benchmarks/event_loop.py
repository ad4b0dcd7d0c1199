"""Find the longest that a house of 100 windows holds up the event loop.

Run as `scripts/test benchmarks/event_loop.py --quiet --capture=no`. It borrows the
tests' simulated clock, so it runs under pytest. Each figure is the CPU time of the
event loop's longest single step, and is printed and not judged.
"""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
import gc
import logging
from time import thread_time
from unittest.mock import patch

import pytest

from benchmarks.speed import Points, comb, hills, windows
from custom_components.sun_almanac.astronomy import HOUR
from homeassistant.config_entries import ConfigSubentry
from tests.conftest import house  # noqa: F401
from tests.house import House
from tests.spots import HAMBURG, MUNICH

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
