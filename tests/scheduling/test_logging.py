"""With debug logging on, each firing, skip and wait gives one line with its reason."""

import logging

import pytest

from tests.house import trigger
from tests.spots import MUNICH

DATE = "2027-02-15"  # A Monday. The Sun sets at 17:35.


@pytest.fixture
async def lines(house, caplog):
    """Return a function for what was logged about automations, without the options."""
    await house.start(MUNICH, f"{DATE} 17:00")
    caplog.set_level(logging.DEBUG, "custom_components.sun_almanac")
    return lambda: [
        message.partition("; trigger: ")[0]
        for message in caplog.messages
        if "; trigger: " in message
    ]


async def test_an_event_fires_or_is_skipped(house, lines):
    await house.automate(
        today=trigger("sunset", latest="17:10"),
        tuesday=trigger("sunset", latest="17:20", weekday="tue"),
    )
    await house.run_until(f"{DATE} 18:00")
    assert lines() == [
        f"automation.atoday: fires for sunset, due at {DATE} 17:10:00+01:00: on time",
        f"automation.atuesday: does not fire now for sunset, due at {DATE} 17:20:00+01:00: other_weekday",
    ]


async def test_a_late_firing_waits_for_its_light(house, lines):
    await house.add_automation(
        {
            "alias": "Porch",
            "triggers": trigger("sunset", latest="17:10", catch_up="02:00"),
            "actions": {"condition": "state", "entity_id": "light.slow", "state": "on"},
        }
    )
    await house.stop()
    house.stall(f"{DATE} 18:00")
    await house.boot(finish=False)
    house.hass.states.async_set("light.slow", "unavailable")
    await house.finish_starting()
    await house.run_until(f"{DATE} 18:10")
    assert [line.partition("+01:00: ")[2] for line in lines()] == [
        "waiting_for_entities {'entities': ['light.slow']}",
        "late (downtime)",
    ]


async def test_a_period_and_a_window(house, lines):
    house.hass.states.async_set("binary_sensor.bright", "unavailable")
    await house.automate(
        porch=trigger("between", start="sunset", end="23:00", at_start=True),
        shade=trigger("window", window="binary_sensor.bright"),
    )
    await house.run_until(f"{DATE} 18:00")
    assert lines() == [
        "automation.aporch: is off, and waits for a change",
        "automation.ashade: waits, as binary_sensor.bright is neither on nor off",
        "automation.aporch: fires on: its period or window has changed",
    ]
    await house.restart()
    assert "automation.aporch: fires on: Home Assistant has started" in lines()
