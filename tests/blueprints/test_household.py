"""All three blueprints in one home, judged only by what the household would see.

Each life is seeded, and the Sun's times are Skyfield's. For the figures in the manual:

    LIVES=300 scripts/test tests/blueprints/test_household.py --capture=no
"""

from collections import Counter
from datetime import date, timedelta
from functools import cache
import logging
from math import inf
import os
import random

import numpy as np
import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from homeassistant.core import callback
from homeassistant.setup import async_setup_component
from tests import ephemeris
from tests.blueprints import target, use
from tests.spots import MUNICH

LIVES = int(os.environ.get("LIVES", "12"))
SEEN = Counter()
DATES = [date(2027, 6, 21), date(2027, 2, 15), date(2027, 10, 30)]
FACING = {"east": 90, "south": 180, "west": 270}
SKY, DOOR = "weather.home", "binary_sensor.terrace_door"
# By then every catch-up is made, every cloud has lasted and every cover has arrived.
CALM = 17 * MINUTE
# How far off a cover may be, and how close to an event no verdict is given.
NEAR, MARGIN = 5, 3 * MINUTE


@cache
def sunshine(first):
    """Return each minute of some days, and for each window whether the Sun is on it."""
    minutes = MUNICH.at(str(first)) + MINUTE * np.arange(5 * 24 * 60)
    elevation, azimuth = ephemeris.position(*MUNICH[:2], minutes)
    return minutes[0], {
        name: (elevation > HORIZON) & (np.cos(np.radians(azimuth - facing)) > 0)
        for name, facing in FACING.items()
    }


@cache
def crossings(day, angle):
    return ephemeris.crossings(MUNICH, angle, f"{day} 02:00", f"{day} 23:59")


class Cover:
    """A cover, and what the household expects of it."""

    def __init__(self, device, windows, *, scheduled=True):
        self.device, self.windows, self.scheduled = device, windows, scheduled
        # Where it belongs when no window is shaded; None if nobody can say.
        self.rest = device.value
        # A person's move stands until this, and in the night it opens no further.
        self.theirs_until, self.ceiling = -inf, 100
        # The schedule's move, while it is still to be made.
        self.owed = None


class Household:
    def __init__(self, house, devices, life):
        self.house, self.devices, self.rng = house, devices, random.Random(life)
        self.first = DATES[life % len(DATES)]
        self.faults, self.runs = [], {}
        # The light's count of commands when a wait for it was cut short.
        self.unsure = None

    async def move_in(self):
        house, add, pick = self.house, self.devices.cover, self.rng.choice
        await house.start(MUNICH, f"{self.first} 03:00")
        await self.devices.report(SKY, "sunny")
        await self.devices.report(DOOR, "off")
        self.light = await self.devices.light(area="Home")
        self.garage = await add("garage", 0, device_class="garage", area="Home")
        self.covers = []
        for name, windows in (
            ("bedroom", ["east"]),
            ("corner", ["south", "west"]),
            ("study", ["west"]),
            ("awning", ["south"]),
        ):
            kind = "awning" if name == "awning" else pick([None, "shutter"])
            motor = {"travel": pick([0, 25, 70]), "short": pick([0, 2]), "tells_travel": pick([True, False])}  # fmt: skip
            device = await add(name, 0, device_class=kind, area="Home", **motor)
            self.covers.append(Cover(device, windows, scheduled=kind != "awning"))
            self._watch(self.covers[-1])
        house.on_boot.append(self._listen)
        await self._listen()

        self.shade = {window: pick([0, 30, 50]) for window in FACING} | {"south": 30}
        for window, facing in FACING.items():
            await house.add_subentry("window", window, direction=str(facing))
            covers = [c.device.entity_id for c in self.covers if window in c.windows]
            sensor = f"binary_sensor.{window}_sun_in_region"
            inputs = {"position": self.shade[window], "weather": SKY}
            await use(house, "shade_window", window, window=sensor, covers=covers, **inputs)  # fmt: skip
        evening = {"close_event": pick(["sunset", "civil_dusk"]), "close_latest": pick(["20:00", "22:00"])}  # fmt: skip
        await use(
            house, "covers", covers={"area_id": "home"}, lock_out=[DOOR], **evening
        )
        await use(house, "dusk_to_dawn", lights=target(self.light), bedtime="23:00")

        self.times, self.lit = [], []
        for day in (self.first + timedelta(n) for n in range(4)):
            (sunrise, sunset), (_, dusk) = crossings(day, HORIZON), crossings(day, -6)
            at = lambda clock, day=day: MUNICH.at(f"{day} {clock}")  # noqa: E731
            closes = sunset if evening["close_event"] == "sunset" else dusk
            self.times += [
                (min(max(sunrise, at("07:00")), at("09:00")), 100),
                (min(max(closes, at("17:00")), at(evening["close_latest"])), 0),
            ]
            self.lit.append((dusk, at("23:00")))
        self.wanted, self.calm_since = 0, house.now

    async def _listen(self):
        @callback
        def note(event):
            self.runs[event.context.id] = event.data["entity_id"]

        self.house.hass.bus.async_listen("automation_triggered", note)
        assert await async_setup_component(self.house.hass, "homeassistant", {})

    def sun_on(self, windows, when):
        start, sunny = sunshine(self.first)
        return any(sunny[name][int(when - start) // MINUTE] for name in windows)

    def _sun_leaves(self, cover):
        when = self.house.now
        while self.sun_on(cover.windows, when):
            when += MINUTE
        return when

    def _follow_the_schedule(self):
        while self.times[0][0] - 2 <= self.house.now:
            time, self.wanted = self.times.pop(0)
            self.calm_since = max(self.calm_since, time)
            for cover in self.covers:
                if cover.scheduled:
                    device, cover.owed = cover.device, self.wanted
                    position = max(device.value, device.goal or 0)
                    cover.ceiling = self.wanted or position

    # What the household sees

    def _watch(self, cover):
        device, obey = cover.device, cover.device.obey

        def judge(position):
            self._follow_the_schedule()
            run, now = self.runs.get(device.entity._context.id), self.house.now
            where = (
                f"{device.entity_id} to {position} at {MUNICH.timeline().local(now)}"
            )
            SEEN["commands"] += bool(run)
            theirs = now < cover.theirs_until
            if run and cover.scheduled and position > cover.ceiling + NEAR:
                self.faults.append(f"opened at night: {where}")
            if run == "automation.covers":
                if not position and self.wanted == 0 and self.house.state(DOOR) == "on":
                    self.faults.append(f"locked out: {where}")
                if theirs and self.wanted and position < device.value - NEAR:
                    self.faults.append(f"undone: {where}")
                cover.rest = cover.ceiling = self.wanted
                cover.owed = None
                # One that a person had opened stays so, and a closed one stays closed.
                if not (theirs and self.wanted and position == 100):
                    cover.theirs_until = -inf
            elif run and theirs:
                self.faults.append(f"undone: {where}")
            obey(position)

        device.obey = judge

    def look_round(self):
        now = self.house.now
        assert not self.garage.commands, "the garage moved"
        assert not self.faults
        if now < self.calm_since + CALM:
            return
        clear = all(abs(now - t) > 2 for span in self.lit for t in span)
        if clear and self.light.reachable and len(self.light.commands) != self.unsure:
            assert self.light.value == any(on <= now < off for on, off in self.lit)
        for cover in self.covers:
            device = cover.device
            if not device.reachable or (
                cover.owed == 0 and self.house.state(DOOR) == "on"
            ):
                continue
            assert cover.owed is None, f"{device.entity_id} missed its move"
            lit = [w for w in cover.windows if self.sun_on([w], now)]
            changing = any(
                self.sun_on([w], now - MARGIN) != self.sun_on([w], now + MARGIN)
                for w in cover.windows
            )
            if cover.rest is None or changing:
                continue
            expected = cover.rest
            if lit and self.house.state(SKY) == "sunny" and now >= cover.theirs_until:
                pick = min if cover.scheduled else max
                expected = pick(expected, *(self.shade[window] for window in lit))
            SEEN["positions checked"] += 1
            SEEN["in the shade"] += expected != cover.rest
            where = f"{device.entity_id} at {MUNICH.timeline().local(now)}"
            assert abs(device.value - expected) <= NEAR, where

    # What happens

    async def time_passes(self):
        before = self.house.now
        seconds = self.rng.choice(
            [self.rng.randint(1, 120), self.rng.randint(1, 3 * HOUR)]
        )
        if self.rng.random() < 0.2:
            # To within minutes of opening or closing.
            soon = round(self.times[0][0]) + self.rng.randint(-200, 200) - before
            seconds = soon if 0 < soon < 5 * HOUR else seconds
        await self.house.run_for(seconds)
        self._follow_the_schedule()

    async def weather_changes(self):
        await self.devices.report(
            SKY, self.rng.choice(["sunny"] * 4 + ["cloudy", "rainy"])
        )

    async def door_is_used(self):
        await self.devices.report(DOOR, self.rng.choice(["on", "off", "off"]))

    async def reach_changes(self):
        things = [self.light, *(cover.device for cover in self.covers)]
        away = [device for device in things if not device.reachable]
        device = self.rng.choice(away * 8 + things)
        await device.reach(not device.reachable)
        self._too_late_for(c for c in self.covers if c.device is device)

    def _too_late_for(self, covers):
        """After sunset, a cover that could not be given back in time stays as it is."""
        now = self.house.now
        if not self.sun_on(FACING, now):
            for cover in covers:
                if cover.rest and cover.device.value != cover.rest:
                    cover.rest = None

    async def person_moves_a_cover(self):
        cover, house = self.rng.choice(self.covers), self.house
        device, position = cover.device, self.rng.choice([0, 15, 65, 100])
        changing = len({self.sun_on(cover.windows, house.now + s) for s in (-MARGIN, MARGIN)})  # fmt: skip
        busy = device.goal is not None or abs(device.value - position) < 12
        if busy or changing > 1 or not device.reachable:
            return
        commands, cover.ceiling = len(device.commands), max(cover.ceiling, position)
        if self.rng.random() < 0.5:
            await device.by_hand(position)
        else:
            data = {"entity_id": device.entity_id, "position": position}
            await house.hass.services.async_call("cover", "set_cover_position", data, True)  # fmt: skip
            commands += 1
        await house.run_for(device.travel + 1)
        # Until it has arrived, a silent motor gives nothing away.
        cover.rest = position if len(device.commands) == commands else None
        if cover.rest is not None:
            cover.theirs_until = self._sun_leaves(cover) - MINUTE
            SEEN["moved by hand"] += 1

    def _waits_end(self):
        """`switch` has no memory, so a move that was waiting is not made."""
        for cover in self.covers:
            if cover.owed is not None:
                cover.owed = cover.rest = None
                SEEN["waits cut short"] += 1

    async def automations_are_edited(self):
        self._waits_end()
        if not self.light.reachable:
            self.unsure = len(self.light.commands)
        await self.house.reload_automations()

    async def outage(self):
        house, rng = self.house, self.rng
        self._waits_end()
        await (house.stop() if rng.random() < 0.5 else house.cut_power())
        house.stall(
            house.now + rng.choice([rng.randint(30, 600), rng.randint(30, 5 * HOUR)])
        )
        for device in (cover.device for cover in self.covers):
            if device.goal is not None and device.arrives <= house.now:
                device.value, device.goal = device.goal, None
        self._follow_the_schedule()
        self._too_late_for(self.covers)
        await house.boot()

    async def live(self):
        troubles = [
            *[self.weather_changes] * 3,
            *[self.person_moves_a_cover, self.reach_changes, self.outage] * 2,
            self.door_is_used,
            self.automations_are_edited,
        ]
        end = self.house.now + 2 * DAY
        while self.house.now < end:
            await self.time_passes()
            self.look_round()
            if self.rng.random() < 0.6:
                trouble = self.rng.choice(troubles)
                SEEN[trouble.__name__] += 1
                await trouble()
                self.calm_since = self.house.now


@pytest.mark.parametrize("life", range(LIVES))
async def test_household(house, devices, caplog, life):
    caplog.set_level(logging.WARNING)
    household = Household(house, devices, life)
    await household.move_in()
    checked = SEEN["positions checked"]
    await household.live()
    assert SEEN["positions checked"] > checked
    if life == LIVES - 1:
        print(f"\n{dict(SEEN)}")
