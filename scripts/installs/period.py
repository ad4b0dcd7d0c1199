"""The step with a period's sensor."""

# ruff: noqa: D401

from datetime import datetime
import time

from tests.ephemeris import DAY, Sky

from .probe import HOME, TOLERANCE, Probe, eventually, expect

SENSOR = "binary_sensor.sun_almanac_night"
HEAD_START = 20 * 60


def expect_sensor(probe: Probe) -> None:
    """Wait until the sensor has Skyfield's state and next change."""

    def check() -> None:
        now = time.time()
        sky = Sky(HOME.latitude, HOME.longitude, now, now + DAY + HEAD_START)
        changes = (
            (instant if dawn else instant - HEAD_START, dawn)
            for instant, dawn in sky.crossings(-6)
        )
        change, ends = next(each for each in changes if each[0] > now)
        states = {state["entity_id"]: state for state in probe.api.get("/api/states")}
        sensor = states.get(SENSOR, {})
        expect(sensor.get("state"), "on" if ends else "off", SENSOR)
        shown = datetime.fromisoformat(sensor["attributes"]["next_change"])
        error = shown.timestamp() - change
        expect(abs(error) <= TOLERANCE, True, f"next_change is {error:+.1f} s off")

    eventually(check)


def sensor(probe: Probe) -> None:
    """A period gets a sensor, with Skyfield's state and next change."""
    probe.api.add_subentry(
        probe.home_id,
        "period",
        name="Sun Almanac night",
        start="civil_dusk",
        end="civil_dawn",
        more={"start_offset": {"seconds": -HEAD_START}},
    )
    expect_sensor(probe)
