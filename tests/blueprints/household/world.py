"""What is so round the house: the Sun by Skyfield, the sensors and the settings."""

from collections import Counter
from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from math import inf

import numpy as np

from custom_components.sun_almanac.astronomy import HORIZON, MINUTE
from tests import ephemeris
from tests.spots import MUNICH

FACING = {"east": 90, "south": 180, "west": 270}
SKY, THERMOMETER = "weather.home", "sensor.outside"
DOOR, WIND, ASLEEP = "binary_sensor.door", "binary_sensor.wind", "binary_sensor.asleep"
WARM, COOL = "26", "15"
# The blueprint's default: clouds, and calm after wind, must last this long.
CLOUDS_FOR = 15 * MINUTE
# This close to the Sun's coming or leaving, a window may count as either.
MARGIN = 3 * MINUTE
# What all lives of a run have been through.
SEEN = Counter()


@cache
def _sunshine(first_day):
    """Return the first minute of five days, and in which the Sun is on each window."""
    minutes = MUNICH.at(str(first_day)) + MINUTE * np.arange(5 * 24 * 60)
    elevation, azimuth = ephemeris.position(*MUNICH[:2], minutes)
    return minutes[0], {
        name: (elevation > HORIZON) & (np.cos(np.radians(azimuth - facing)) > 0)
        for name, facing in FACING.items()
    }


@cache
def _crossings(day, angle):
    return ephemeris.crossings(MUNICH, angle, f"{day} 02:00", f"{day} 23:59")


@dataclass(frozen=True)
class Shade:
    """The settings of one automation from the shading blueprint."""

    window: str
    position: int
    lock_out: str | None = None
    thermometer: str | None = None


class World:
    def __init__(self, house, devices, first_day):
        self.house, self.devices, self.first_day = house, devices, first_day
        # Each sensor's last state other than unavailable, and when it left each state.
        self.known, self._left = {}, {}
        self.paused_until = dict.fromkeys(FACING, -inf)
        # When something last happened, and when Home Assistant last started.
        self.calm_since = self.started_at = -inf
        # The automation of each run, by the id of its context.
        self.runs = {}
        # An error in a device's command would be swallowed, so faults are noted here.
        self.faults = []
        self.story = []

    @property
    def now(self):
        return self.house.now

    def tell(self, what):
        self.story.append(f"{MUNICH.timeline().local(self.now):%d %b %X} {what}")

    def expect(self, holds, fault):
        if not holds:
            self.faults.append(fault)
            self.tell(f"FAULT: {fault}")

    def is_in_repair(self, entity_id, kind="not_obeying"):
        return entity_id in self.house.repairs().get(kind, ())

    # The Sun

    def sun_on(self, windows, when):
        start, sunny = _sunshine(self.first_day)
        return any(sunny[name][int(when - start) // MINUTE] for name in windows)

    def surely_lit(self, *windows):
        return all(self.sun_on(windows, self.now + s) for s in (-MARGIN, MARGIN))

    def maybe_lit(self, *windows):
        return any(self.sun_on(windows, self.now + s) for s in (-MARGIN, MARGIN))

    def sun_is_changing(self, *windows):
        return any(self.maybe_lit(w) != self.surely_lit(w) for w in windows)

    def sun_leaves(self, windows):
        when = self.now
        while self.sun_on(windows, when):
            when += MINUTE
        return when

    def days(self):
        """Yield the date, sunrise, sunset, dawn and dusk of each day of a life."""
        for day in (self.first_day + timedelta(n) for n in range(4)):
            yield day, *_crossings(day, HORIZON), *_crossings(day, -6)

    @property
    def is_dark(self):
        return not any(up - MARGIN < self.now < dusk + MARGIN for _, up, *_, dusk in self.days())  # fmt: skip

    # The sensors and the buttons

    def note(self, sensor, state):
        """Change what a sensor reads, of which Home Assistant learns at its next start."""
        self.tell(f"{sensor} is {state}")
        self.devices.readings[sensor] = state
        if state != "unavailable":
            self._left[sensor, self.known.get(sensor)] = self.now
            self.known[sensor] = state

    async def report(self, sensor, state):
        self.note(sensor, state)
        await self.devices.report(sensor, state)

    def reads(self, sensor):
        return self.devices.readings[sensor]

    def was(self, sensor, state, within=0):
        """Return whether a sensor last reported a state, or had it so recently."""
        left = self._left.get((sensor, state), -inf)
        return self.known.get(sensor) == state or self.now - left < within

    def is_paused(self, window):
        return self.now < self.paused_until[window]

    def is_locked(self, shade, *, slack=0):
        calm_for = CLOUDS_FOR + slack if shade.lock_out == WIND else 0
        return self.was(shade.lock_out, "on", within=calm_for)

    def surely_wants(self, shade):
        is_warm = not shade.thermometer or self.reads(shade.thermometer) == WARM
        return self.surely_lit(shade.window) and self.reads(SKY) == "sunny" and is_warm

    def maybe_wants(self, shade):
        """Shade outlasts its reason a little, and a sensor that drops out ends none."""
        # The clouds are timed afresh after a restart or an edit.
        is_bright = self.was(SKY, "sunny") or (
            self.was(SKY, "cloudy") and self.now <= self.calm_since + CLOUDS_FOR
        )
        is_warm = not shade.thermometer or self.was(shade.thermometer, WARM, within=10)
        return self.maybe_lit(shade.window) and is_bright and is_warm
