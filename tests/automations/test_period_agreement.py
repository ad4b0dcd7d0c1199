"""A period's trigger, condition, sensor and schedule agree, and with Skyfield.

Each life is seeded. For more of them: LIVES=300 scripts/test <this file>
"""

from datetime import date, timedelta
from itertools import groupby
import os
import random

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from homeassistant.const import EVENT_STATE_CHANGED, WEEKDAYS
from homeassistant.core import callback
from tests.ephemeris import Sky, near
from tests.house import instant, trigger
from tests.spots import LONGYEARBYEN, MCMURDO, MUNICH, QUITO, TROMSO, Spot

SYDNEY = Spot(-33.87, 151.21, "Australia/Sydney")
SENSOR = "binary_sensor.night"
SEASONS = [
    (MUNICH, "2027-03-26"),  # The clocks go forward,
    (MUNICH, "2027-10-29"),  # and back,
    (SYDNEY, "2027-04-02"),  # also in the south.
    (QUITO, "2027-03-19"),
    (LONGYEARBYEN, "2027-12-19"),
    (LONGYEARBYEN, "2027-06-19"),
    (MCMURDO, "2027-06-19"),
    (TROMSO, "2027-11-26"),  # The polar night begins,
    (TROMSO, "2027-07-24"),  # and the midnight sun ends.
]
ANGLES = {"sunset": HORIZON, "sunrise": HORIZON, "civil_dusk": -6, "civil_dawn": -6}
# Where the Sun only skims an angle, the two ephemerides are some seconds apart.
SLACK = 10
CHOICES = {
    "start_offset": [-1800, 2700],
    "end_offset": [-2700, 1800],
    "start_earliest": ["17:00"],
    "start_latest": ["19:00", "22:00"],
    "end_earliest": ["05:00", "07:00"],
    "end_latest": ["08:00"],
    "pause_from": ["18:30", "23:00", "00:30", "02:30"],
    "pause_until": ["02:45", "06:00"],
    "weekday": [["sat"], ["fri", "sun", "mon"]],
}


def draw(rng):
    start, end = (
        rng.choice(["sunset", "civil_dusk"]),
        rng.choice(["sunrise", "civil_dawn"]),
    )
    ends = rng.choice(
        [{}, {}, {}, {"start": "22:30"}, {"end": "02:30"}, {"end": "23:30"}]
    )
    options = {"start": start, "end": end} | ends
    for name, values in CHOICES.items():
        if rng.random() < 0.35 and name.partition("_")[0] not in ends:
            options[name] = rng.choice(values)
    return options


class Nights:
    """When a household expects the light on, by Skyfield and by reading the clock."""

    def __init__(self, spot, first, options):
        self._spot, self._options = spot, options
        self._sky = Sky(*spot[:2], spot.at(f"{first}") - 3 * DAY, spot.at(f"{first}") + 16 * DAY)  # fmt: skip
        self._crossings = {a: self._sky.crossings(a) for a in (HORIZON, -6)}
        self.spans = [
            s for n in range(-2, 14) for s in self._night(first + timedelta(n))
        ]

    def _clock(self, evening, text):
        """Return a time of the night that begins on a date."""
        day = evening + timedelta(text < "12:00")
        skipped = self._spot.timeline().local(self._spot.at(f"{day} {text}")).hour == 3
        return self._spot.at(f"{day} {'03:00' if skipped else text}")

    def _end(self, evening, side):
        options, sky, rising = self._options, self._sky, side == "end"
        if (event := options[side]) not in ANGLES:
            return self._clock(evening, event)
        noon = self._spot.at(f"{evening + timedelta(rising)} 12:00")
        peak = min(sky.peaks, key=lambda t: abs(t - noon))
        low = min(sky.lows, key=lambda t: abs(t - peak + (DAY if rising else -DAY) / 2))
        found = [t for t, _ in self._crossings[ANGLES[event]] if min(low, peak) < t < max(low, peak)]  # fmt: skip
        if found:
            time = found[0] + options.get(f"{side}_offset", 0)
        else:
            time = peak if sky.elevation(peak) < ANGLES[event] else low
        for limit, pick in (("earliest", max), ("latest", min)):
            if clock := options.get(f"{side}_{limit}"):
                time = pick(time, self._clock(evening, clock))
        return time

    def _night(self, evening):
        options = self._options
        if WEEKDAYS[evening.weekday()] not in options.get("weekday", WEEKDAYS):
            return []
        start, end = self._end(evening, "start"), self._end(evening, "end")
        off = on = end
        if "pause_from" in options:
            off = self._clock(evening, options["pause_from"])
            if "pause_until" in options:
                on = self._clock(evening, options["pause_until"])
        spans = [(start, min(end, off)), (max(start, on), end)]
        return [(first, last) for first, last in spans if first < last]

    def state(self, now):
        return "on" if any(a <= now < b for a, b in self.spans) else "off"

    def switches(self, after, until):
        edges = sorted({t for span in self.spans for t in span if after < t <= until})
        return [
            (self.state(t), t) for t in edges if self.state(t) != self.state(t - 0.01)
        ]

    def is_clear(self, now):
        return all(abs(t - now) > SLACK for span in self.spans for t in span)


@pytest.mark.parametrize("life", range(int(os.environ.get("LIVES", "27"))))
async def test_agreement(house, life):
    rng = random.Random(life)
    (home, first), options = SEASONS[life % len(SEASONS)], draw(rng)
    await house.start(home, home.at(first) + rng.randrange(DAY))
    more = {
        name: {"seconds": value} if isinstance(value, int) else value
        for name, value in options.items()
    }
    ends = {side: more.pop(side) for side in ("start", "end")}
    await house.add_subentry("period", "Night", **ends, more=more)
    await house.automate(trigger("between", **options, at_start=True))
    nights = Nights(home, date.fromisoformat(first), options)

    for _ in range(5):
        start, end = house.now, house.now + rng.randrange(2 * HOUR, DAY)
        while not nights.is_clear(end):
            end += MINUTE
        before, fired, written = house.state(SENSOR), len(house.fired), []
        promised = house.hass.states.get(SENSOR).attributes["next_change"]
        stop = house.hass.bus.async_listen(
            EVENT_STATE_CHANGED,
            callback(lambda e, to=written: to.append((e.data["new_state"].state, house.now))),
            callback(lambda data: data["entity_id"] == SENSOR),
        )  # fmt: skip
        plan = (await house.call("get_schedule", days=2))["firings"]
        holds = await house.condition("between", **options)
        plan = [
            (f["state"], instant(f["time"])) for f in plan if instant(f["time"]) <= end
        ]
        for state, time in plan:
            await house.run_until(time - 1)
            assert holds() == (house.state(SENSOR) == "on"), options
            await house.run_until(time)
            assert holds() == (state == "on"), options
        await house.run_until(end)
        stop()

        assert [(f.state, f.at) for f in house.fired[fired:]] == plan, options
        runs = groupby([(before, start), *plan], key=lambda firing: firing[0])
        assert written == [next(run) for _, run in runs][1:], options
        assert not written or written[0][1] == promised.timestamp(), options
        if nights.is_clear(start):
            expected = nights.switches(start, end)
            assert written == [(s, near(t, SLACK)) for s, t in expected], options

        match rng.choice(["restart", "move", "jump", "reload"]):
            case "restart":
                await house.restart(at=house.now + rng.randrange(8 * HOUR))
            case "move":
                await house.move(home._replace(longitude=home[1] + rng.uniform(-6, 6)))
                nights = Nights(house.spot, date.fromisoformat(first), options)
            case "jump":
                house.jump(house.now + rng.randint(-3 * HOUR, 6 * HOUR))
                await house.run_for(MINUTE + 1)
            case "reload":
                await house.reload_place()
        told = house.fired[-1].state if house.fired else "off"
        assert house.state(SENSOR) == told, options
        assert await house.holds("between", **options) == (told == "on"), options
        assert told == nights.state(house.now) or not nights.is_clear(house.now), (
            options
        )
