"""Measure the integration inside Home Assistant, beside core's `sun`.

Run as `scripts/test benchmarks/runtime.py --quiet --capture=no`. It borrows the
tests' simulated clock, so it runs under pytest. Times are the event loop thread's
CPU time, and are printed and not judged.
"""

import gc
import logging
import random
import sys
from time import thread_time

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.astronomy import DAY
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.storage import Store
from homeassistant.helpers.trigger import (
    async_initialize_triggers,
    async_validate_trigger_config,
)
from homeassistant.setup import async_setup_component
from homeassistant.util.async_ import get_scheduled_timer_handles
from tests.conftest import hass_config_dir, house  # noqa: F401
from tests.house import House, trigger
from tests.spots import MUNICH, POLE_TO_POLE

# ruff: noqa: F811
pytestmark = pytest.mark.timeout(0)
PLACES = dict(list(POLE_TO_POLE.items())[1:-1])


@pytest.fixture(autouse=True)
def _no_log(house: House) -> None:
    """Keep pytest from holding every log record, which would look like a leak."""
    logging.disable(logging.INFO)


def blocks() -> int:
    """Return how many blocks of memory are in use."""
    # The tests' stand-in for the disk keeps every write that it is given.
    Store._async_write_data.reset_mock()  # type: ignore[attr-defined]
    gc.collect()
    return sys.getallocatedblocks()


def hooks(house: House) -> tuple[int, int]:
    """Return how many timers and listeners there are."""
    hass = house.hass
    timers = [t for t in get_scheduled_timer_handles(hass.loop) if not t.cancelled()]
    signals = sum(map(len, hass.data["dispatcher"].values()))
    return len(timers), sum(hass.bus.async_listeners().values()) + signals


async def test_state_changes(house: House) -> None:
    """Count a day's state changes with the default entities."""
    await house.start(MUNICH, "2027-04-15 03:00")
    assert await async_setup_component(house.hass, "sun", {"sun": {}})
    await house.settle()
    changes = async_capture_events(house.hass, "state_changed")
    await house.run_for(DAY)
    ours = sum(".home_" in change.data["entity_id"] for change in changes)
    print(f"\nState changes in a day: {ours}, sun {len(changes) - ours}")
    # Core's `sun` leaves a timer behind, which pytest would complain of.
    for timer in get_scheduled_timer_handles(house.hass.loop):
        timer.cancel()


async def test_setting_up(house: House) -> None:
    """Time adding a place, flow and new registry entries included."""
    await house.start(MUNICH, "2027-04-15 03:00")
    times = []
    for name, spot in POLE_TO_POLE.items():
        start = thread_time()
        await house.add_spot(name, spot)
        times.append((thread_time() - start) * 1000)
    times.sort()
    print(f"\nAdding a place: median {times[6]:.0f} ms, worst {times[-1]:.0f} ms")


class Crowd:
    """Triggers with all sorts of options, spread over ten places."""

    fired = 0

    async def prepare(self, house: House, count: int) -> None:
        """Add the places and write the triggers."""
        self._hass, rng = house.hass, random.Random(0)
        await house.move(MUNICH)
        house.jump("2027-01-01 12:00")
        self.entries = [await house.add_spot(*place) for place in PLACES.items()]
        configs = [
            trigger(
                rng.choice(["sunrise", "sunset", "dawn", "dusk"]),
                device_id=house.device_id(self.entries[n % 10]),
                offset=rng.randint(-7200, 7200),
                **rng.choice([{}, {}, {"latest": "22:00"}, {"if_absent": "nearest"}]),
            )
            for n in range(count)
        ]
        self._configs = await async_validate_trigger_config(
            house.hass, cv.TRIGGER_SCHEMA(configs)
        )

    async def attach(self) -> CALLBACK_TYPE:
        """Attach the triggers, and return the way to detach them."""

        @callback
        def count(*_: object) -> None:
            self.fired += 1

        log = logging.getLogger().log
        detach = await async_initialize_triggers(
            self._hass, self._configs, count, "", "", log
        )
        return detach or (lambda: None)


@pytest.mark.parametrize("count", [0, 100])
async def test_year(house: House, count: int) -> None:
    """Run a year. With no triggers, it gives the cost of the simulation itself."""
    await (crowd := Crowd()).prepare(house, count)
    detach = await crowd.attach()
    start, memory = thread_time(), []
    for _ in range(4):
        await house.run_for(365 * DAY // 4)
        memory.append(blocks())
    print(
        f"\n{count} triggers: {crowd.fired} firings in {thread_time() - start:.0f} s, "
        f"blocks after each quarter {memory}"
    )
    detach()


async def test_reloads(house: House) -> None:
    """Reload a place and all 1,000 triggers 200 times."""
    await (crowd := Crowd()).prepare(house, 1000)
    detach, seen = await crowd.attach(), []
    for n in range(1, 211):
        house.entry = crowd.entries[n % 10]
        await house.reload_place()
        detach()
        detach = await crowd.attach()
        await house.run_for(200)
        if n in (10, 110, 210):
            seen.append((blocks(), *hooks(house)))
    detach()
    for entry in crowd.entries:
        await house.hass.config_entries.async_unload(entry.entry_id)
    await house.run_for(600)
    print(f"\n(blocks, timers, listeners) after 0, 100, 200 reloads: {seen}")
    print(f"Timers and listeners with everything unloaded: {hooks(house)}")
