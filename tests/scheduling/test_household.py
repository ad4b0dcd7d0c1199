"""A household through every kind of trouble, judged only by what it would see.

The Sun's times are Skyfield's. CI runs a few lives; for the figures in the manual:

    LIVES=200 scripts/test tests/scheduling/test_household.py --capture=no
"""

import asyncio
from collections import Counter
from contextlib import AsyncExitStack
from datetime import date
from functools import cache
import logging
from math import inf
import os
from typing import NamedTuple

from freezegun import freeze_time
from hypothesis import Phase, settings, strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)
import pytest
from pytest_homeassistant_custom_component.common import (
    async_test_home_assistant,
    mock_storage,
)

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from homeassistant import loader
from homeassistant.helpers import frame
from tests.devices import Devices
from tests.ephemeris import Sky
from tests.house import REPORT, House, instant, trigger
from tests.spots import KASHGAR, MUNICH, QUITO, USHUAIA

LIVES = int(os.environ.get("LIVES", "25"))
SEEN = Counter()
HOMES = [
    (MUNICH, "2027-02-15 15:00"),
    (MUNICH, "2027-06-21 20:00"),
    (MUNICH, "2027-10-29 12:00"),
    (KASHGAR, "2027-03-05 18:00"),
    (QUITO, "2027-03-19 04:00"),
    (USHUAIA, "2027-06-18 08:00"),
]
# Degrees east of home: no move, two kilometres, and a long drive each way.
MOVES = (0, 0.03, -3, 4)
EVENTS = {
    "sunrise": (HORIZON, True),
    "sunset": (HORIZON, False),
    "dawn": (-6, True),
    "dusk": (-6, False),
}
# Time for every held-back firing to be made, and for the doors to move.
SETTLING = 10 * MINUTE
DOOR_MOVES = 20

# Each disturbance comes at once, some time later, or close to the next event.
PAUSES = st.one_of(
    st.tuples(st.just(True), st.integers(-2, 2) | st.integers(-HOUR, HOUR)),
    st.tuples(st.just(False), st.integers(0, 90) | st.integers(0, 9 * HOUR)),
)


def disturbance(**strategies):
    """Make a rule that begins with a pause."""

    def decorate(function):
        def step(self, pause, **values):
            self.time_passes(pause)
            function(self, **values)

        step.__name__ = function.__name__
        return rule(pause=PAUSES, **strategies)(step)

    return decorate


class Habit(NamedTuple):
    """A trigger, and how far its other options may take it from its event."""

    event: str
    catch_up: int = 0
    offset: int = 0
    sooner: int = 0
    later: int = 0
    weekday: tuple[str, ...] = ()
    more: tuple[tuple[str, str], ...] = ()

    def config(self, name):
        options = {"offset": self.offset, "catch_up": self.catch_up, **dict(self.more)}
        if self.weekday:
            options["weekday"] = list(self.weekday)
        return trigger(self.event, **options) | {"id": name}


DOOR = (Habit("dawn", DAY), Habit("dusk", DAY))
PLAIN = {
    "hens": DOOR,
    "barn_opens": DOOR[:1],
    "barn_shuts": DOOR[1:],
    "porch": (Habit("sunset"),),
    "twin": (Habit("sunset"),),
    "lamp": (Habit("sunset", 8 * HOUR),),
    "lamp_twin": (Habit("sunset", 8 * HOUR),) * 2,
    "blind": (Habit("sunrise", HOUR, -20 * MINUTE),),
}
BEDTIME, SHIFT = "input_datetime.bedtime", "input_number.shift"
FANCY = {
    "bed": (
        Habit(
            "dusk",
            12 * HOUR,
            sooner=7 * HOUR,
            later=HOUR,
            more=(("latest", BEDTIME), ("offset_entity", SHIFT)),
        ),
    ),
    "away": (
        Habit("sunset", 8 * HOUR, sooner=HOUR, later=HOUR, more=(("random", "01:00"),)),
    ),
    "party": (Habit("sunset", 8 * HOUR, 5 * HOUR, weekday=("fri", "sat", "tue")),),
}
PORCH = {
    "id": "light",
    "triggers": trigger(
        "between",
        start="civil_dusk",
        end="civil_dawn",
        pause_from="23:30",
        pause_until="04:00",
        at_start=True,
    ),
    "actions": {
        "action": "sun_almanac.switch",
        "target": {"entity_id": "light.porch"},
        "data": {"state": "{{ trigger.state }}", "wait": True},
    },
    "mode": "restart",
}


@cache
def sun(home, start):
    """Return each day's events: at the earliest and the latest of the spots."""
    found = {}
    for event, (angle, rising) in EVENTS.items():
        times = []
        for east in (max(MOVES), 0, min(MOVES)):
            sky = Sky(
                home.latitude, home.longitude + east, start - DAY, start + 60 * DAY
            )
            times.append([t for t, up in sky.crossings(angle) if up == rising])
        found[event] = [
            [min(spot, key=lambda t: abs(t - day)) for spot in times]
            for day in times[1][1:-1]
        ]
    return found


class Household(RuleBasedStateMachine):
    """Home Assistant's clock is the true time plus `error`."""

    automations = PLAIN

    def __init__(self):
        super().__init__()
        self.runner, self.stack = asyncio.Runner(), AsyncExitStack()
        self.run = self.runner.run
        self.habits = dict(self.automations)
        self.edits = Counter()
        self.error = 0

    @initialize(home=st.sampled_from(HOMES))
    def move_in(self, home):
        self.run(self._move_in(*home))
        self.home = home[0]
        self.sun = sun(self.home, self.house.now)
        self.on_since = dict.fromkeys(self.habits, self.house.now)
        self.furthest = self.calm_since = self.house.now

    async def _move_in(self, home, start):
        freezer = self.stack.enter_context(freeze_time("2027-01-01"))
        disk = self.stack.enter_context(mock_storage())
        hass = await self.stack.enter_async_context(async_test_home_assistant())
        frame.async_setup(hass)
        hass.data.pop(loader.DATA_CUSTOM_COMPONENTS)
        self.house = await self.stack.enter_async_context(House(hass, freezer, disk))
        await self.house.start(home, start)
        for name in self.habits:
            self.house._automations.append(self._automation(name))
        self.porch = await Devices(self.house).light()
        self.house._automations.append(PORCH)
        await self.house.reload_automations()

    def _automation(self, name):
        triggers = [
            habit.config(f"{name} {self.edits[name]} {n}")
            for n, habit in enumerate(self.habits[name])
        ]
        config = {"id": name, "alias": name, "triggers": triggers}
        if self.habits[name][0] in DOOR:
            return config | {"actions": [REPORT, {"delay": DOOR_MOVES}]}
        return config | {"actions": REPORT, "mode": "queued"}

    def teardown(self):
        SEEN["lives"] += 1
        if house := getattr(self, "house", None):
            SEEN["firings"] += len(house.fired)
            SEEN["late"] += sum(firing.late for firing in house.fired)
        self.run(self.stack.aclose())
        self.runner.close()

    def _disturbed(self, kind):
        SEEN[kind] += 1
        self.furthest = max(self.furthest, self.house.now)
        self.calm_since = self.house.now

    def _begins_to_watch(self, name):
        # Under a wrong clock, either reading may count.
        self.on_since[name] = max(self.house.now, self.house.now - self.error)

    def _run_until(self, when):
        self.run(self.house.run_until(when))
        self.furthest = max(self.furthest, self.house.now)

    # What happens

    @rule(pause=PAUSES)
    def time_passes(self, pause):
        near_event, seconds = pause
        if not near_event:
            return self._run_until(self.house.now + seconds)
        times = (round(day[1]) + seconds for days in self.sun.values() for day in days)
        return self._run_until(min(t for t in times if t > self.house.now))

    @disturbance(
        clean=st.booleans(),
        down=st.one_of(st.integers(1, 2 * HOUR), st.integers(1, 30 * HOUR)),
        stale=st.one_of(st.none(), st.integers(0, 2 * HOUR)),
    )
    def outage(self, clean, down, stale):
        """Without a hardware clock, it boots with a time from before it stopped."""
        house = self.house
        stopped, true = house.now, house.now - self.error + down
        self.run(house.stop() if clean else house.cut_power())
        house.stall(stopped + down)
        house.jump(true if stale is None else max(stopped - stale, self._floor))
        self.error = house.now - true
        self.porch.value = clean and self.porch.value
        self.run(house.boot())
        self._disturbed("clean stops" if clean else "power cuts")

    @property
    def _floor(self):
        return min(self.house.now, self.furthest - 6 * HOUR)

    @disturbance(error=st.one_of(st.just(0), st.integers(-3 * HOUR, 3 * HOUR)))
    def clock_is_set(self, error):
        self._set_clock(error)

    def _set_clock(self, error):
        house = self.house
        true = house.now - self.error
        to = max(true + error, self._floor)
        house.jump(to)
        self.error = to - true
        self._disturbed("jumps")

    @precondition(lambda self: self.error)
    @rule()
    def clock_is_corrected(self):
        self._set_clock(0)

    @disturbance(what=st.sampled_from(["reload_automations", "reload_place"]))
    def reload(self, what):
        self.run(getattr(self.house, what)())
        self._disturbed("reloads")

    @disturbance(east=st.sampled_from(MOVES))
    def move(self, east):
        self.run(self.house.move(self.home._replace(longitude=self.home[1] + east)))
        self._disturbed("moves")

    @disturbance(data=st.data())
    def toggle(self, data):
        off = [name for name, since in self.on_since.items() if since == inf]
        name = data.draw(st.sampled_from(off * 5 + list(self.habits)))
        self.run(self.house.switch("toggle", f"automation.{name}"))
        if name in off:
            self._begins_to_watch(name)
        else:
            self.on_since[name] = inf
        self._disturbed("toggles")

    @disturbance(
        name=st.sampled_from(["twin", "lamp", "blind"]), by=st.integers(1, HOUR)
    )
    def edit(self, name, by):
        (habit,) = self.habits[name]
        self.habits[name] = (habit._replace(offset=habit.offset + by),)
        self.edits[name] += 1
        self.run(self.house.edit_automation(name, **self._automation(name)))
        if self.on_since[name] < inf:
            self._begins_to_watch(name)
        self._disturbed("edits")

    @rule()
    def things_settle(self):
        """The clock is put right, and catches up with any time that it has shown."""
        if self.error:
            self._set_clock(0)
        self._run_until(max(self.house.now, self.furthest) + SETTLING)
        self._nothing_is_lost()
        self._doors_are_right()
        self._porch_is_right()

    # What the household sees

    def _days_fired(self):
        """Count firings by trigger and date. No event here is close to midnight."""
        local = self.home.timeline().local
        return Counter((f.id, local(f.event_time).date()) for f in self.house.fired)

    @invariant()
    def nothing_fires_twice(self):
        assert [key for key, count in self._days_fired().items() if count > 1] == []

    @invariant()
    def nothing_fires_on_the_wrong_day(self):
        for key, day in self._days_fired():
            days = self.habits[key.split()[0]][0].weekday
            assert not days or date.strftime(day, "%a").lower() in days

    def _due(self, habit):
        """Yield each event's date, and the first and last time that it may be due."""
        local = self.home.timeline().local
        for first, at_home, last in self.sun[habit.event]:
            day = local(at_home)
            if not habit.weekday or f"{day:%a}".lower() in habit.weekday:
                first += habit.offset - habit.sooner - 2
                yield day.date(), first, last + habit.offset + habit.later + 2

    def _nothing_is_lost(self):
        fired, now = self._days_fired(), self.house.now
        for name, habits in self.habits.items():
            for n, habit in enumerate(habits):
                begun = [due for due in self._due(habit) if due[1] <= now][-1:]
                for day, first, last in begun:
                    reach = min(now - habit.catch_up, self.calm_since + MINUTE)
                    if max(reach, self.on_since[name]) < first and last < now - 180:
                        SEEN["events checked"] += 1
                        assert fired[f"{name} {self.edits[name]} {n}", day], (name, day)

    def _doors_are_right(self):
        now = self.house.now
        events = [
            (first, last, habit.event)
            for habit in DOOR
            for _, first, last in self._due(habit)
            if first <= now
        ]
        first, last, event = max(events, default=(-inf, now, None))
        for door, names in (("hens", ["hens"]), ("barn", ["barn_opens", "barn_shuts"])):
            if last < now - 180 and all(self.on_since[name] < first for name in names):
                SEEN["doors checked"] += 1
                moves = [f.event for f in self.house.fired if f.id.startswith(door)]
                assert moves[-1:] == [f"civil_{event}"], door

    def _porch_is_right(self):
        now = self.house.now
        events = [(day[0], day[2], e) for e in ("dusk", "dawn") for day in self.sun[e]]
        _, last, event = max(
            (e for e in events if e[0] - 2 <= now), default=(0, now, 0)
        )
        if last + 2 < now:
            SEEN["porches checked"] += 1
            awake = "04:00" <= f"{self.home.timeline().local(now):%H:%M}" < "23:30"
            assert self.porch.value == (event == "dusk" and awake)


class HouseholdWithHelpers(Household):
    """Also changes helpers, and holds the firings to `get_schedule`."""

    automations = PLAIN | FANCY

    @disturbance(
        change=st.one_of(
            st.tuples(st.just(BEDTIME), st.integers(16 * 60, 23 * 60)).map(
                lambda pair: (pair[0], "{:02}:{:02}:00".format(*divmod(pair[1], 60)))
            ),
            st.tuples(st.just(SHIFT), st.integers(-60, 60).map(str)),
            st.tuples(
                st.sampled_from([BEDTIME, SHIFT]),
                st.sampled_from(["unavailable", "unknown", "soon"]),
            ),
        )
    )
    def helper_changes(self, change):
        async def set_state():
            self.house.hass.states.async_set(*change)
            await self.house.settle()

        self.run(set_state())
        self._disturbed("helper changes")

    def _run_until(self, when):
        house = self.house
        # What a disturbance has held back is out of the way after this.
        super()._run_until(min(when, max(house.now + 1, self.calm_since + SETTLING)))
        if (start := house.now) >= when:
            return
        before = len(house.fired)
        plan = self.run(house.call("get_schedule", days=3))["firings"]
        super()._run_until(when)
        planned = [
            (firing["name"], instant(firing["time"]))
            for firing in plan
            if "state" not in firing
        ]
        fired = house.fired[before:]
        SEEN["held to the schedule"] += len(fired)
        assert sorted((f.id.split()[0], f.at) for f in fired) == sorted(
            (name, time) for name, time in planned if start < time <= when
        )


@pytest.mark.timeout(0)
def test_household(caplog):
    caplog.set_level(logging.ERROR)
    lives = settings(
        max_examples=LIVES, stateful_step_count=25, phases=[Phase.generate]
    )
    run_state_machine_as_test(HouseholdWithHelpers, settings=lives)
    print(f"\n{dict(SEEN)}")
    assert not caplog.records
    assert min(SEEN["events checked"], SEEN["doors checked"], SEEN["late"]) > 0
    assert SEEN["porches checked"]
