"""Days of reloads, restarts, moves and clock corrections, against Skyfield.

CI runs a few days. For the figures in docs/accuracy.md:

    SIMULATED_DAYS=365 scripts/test tests/test_simulation.py --quiet --capture=no
"""

from collections import Counter
from datetime import datetime, time
from itertools import pairwise
from math import inf
import os
import random
from zoneinfo import ZoneInfo

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR
from tests.ephemeris import Sky
from tests.house import trigger
from tests.spots import KASHGAR, LONGYEARBYEN, MUNICH, QUITO

DAYS = int(os.environ.get("SIMULATED_DAYS", "12"))
# Disturbances keep this clear of any rule's edge, as the clock is checked each minute.
MARGIN = 90
TRIGGERS = {
    "sunrise": trigger("sunrise"),
    "early": trigger("sunset", offset="-00:20:00"),
    "catch_up": trigger("dusk", catch_up="01:00:00"),
    "limited": trigger("sunset", earliest="17:00", latest="21:00"),
}


def true_times(spot, first, last):
    """Return each trigger's times at a spot, from the ephemeris alone."""
    sky, zone = Sky(*spot[:2], first, last), ZoneInfo(spot.time_zone)
    horizon = sky.crossings(HORIZON)
    sunsets = [t for t, rising in horizon if not rising]
    limited = []
    for start, end in pairwise(sky.lows):
        (peak,) = (t for t in sky.peaks if start < t < end)
        closest = peak if sky.elevation(peak) < HORIZON else end
        event = next((t for t in sunsets if start < t < end), closest)
        day = datetime.fromtimestamp(peak, zone)
        earliest, latest = (datetime.combine(day, time(h), zone) for h in (17, 21))
        limited.append(min(max(event, earliest.timestamp()), latest.timestamp()))
    return {
        "sunrise": [t for t, rising in horizon if rising],
        "early": [t - 1200 for t in sunsets],
        "catch_up": [t for t, rising in sky.crossings(-6) if not rising],
        "limited": limited,
    }


class Model:
    """What the rules say should fire, worked out apart from the integration."""

    def __init__(self, times, now):
        self.times, self.now, self.elapsed = times, now, 0
        self.expected = []
        self._last = dict.fromkeys(TRIGGERS, -inf)

    def _fire(self, after, until, *, late, names=TRIGGERS):
        for name in names:
            for event in (t for t in self.times[name] if after < t <= until):
                elapsed = self.elapsed + (0 if late else event - self.now)
                if elapsed - self._last[name] >= 12 * HOUR:
                    self._last[name] = elapsed
                    self.expected.append((name, event, late))

    def _pass(self, until):
        self.elapsed += until - self.now
        self.now = until

    def run(self, until):
        self._fire(self.now, until, late=False)
        self._pass(until)

    def jump(self, to):
        self._fire(max(self.now, to - HOUR), to, late=True)
        self.now = to

    def restart(self, back):
        since = self.now
        self._pass(back)
        self._fire(max(since, back - HOUR), back, late=True, names=["catch_up"])

    def move(self, times):
        old, self.times = self.times, times
        pending = [
            name
            for name in TRIGGERS
            if not any(self.now - 12 * HOUR < t <= self.now for t in old[name])
        ]
        self._fire(self.now - HOUR, self.now, late=True, names=pending)


@pytest.mark.timeout(0)
@pytest.mark.parametrize(
    "home", [QUITO, MUNICH, LONGYEARBYEN, KASHGAR], ids=lambda s: s[2]
)
async def test_no_firing_is_missed_or_doubled(house, home):
    rng = random.Random(home.time_zone)
    # A short run takes in the start of the polar night and the end of summer time.
    await house.start(home, "2027-10-22 12:00")
    end = house.now + DAYS * DAY
    spots = [home._replace(longitude=home.longitude + d) for d in (0, 0.05, -6, 9)]
    times = {spot: true_times(spot, house.now - DAY, end + 3 * DAY) for spot in spots}
    edges = [
        t + d for s in spots for ts in times[s].values() for t in ts for d in (0, HOUR)
    ]
    await house.automate(**TRIGGERS)
    model, done = Model(times[home], house.now), Counter()

    def is_clear(*instants):
        return all(abs(edge - t) > MARGIN for t in instants for edge in edges)

    async def run_until(when):
        model.run(when)
        await house.run_until(when)

    while house.now < end:
        # Trouble is sought out: every disturbance is close to a coming event.
        coming = sorted(
            t for ts in model.times.values() for t in ts if t > house.now + 5
        )
        event = round(rng.choice(coming[:3]))
        kind = rng.choice(["automations", "place", "restart", "move", "clock"])
        if kind in ("automations", "place"):
            await house.run_until(event + rng.randint(-2, 2))
            await getattr(house, f"reload_{kind}")()
            await run_until(event + 30)
        else:
            when = event + rng.randint(-HOUR, HOUR // 2)
            to = when + rng.randint(5 if kind == "restart" else -2 * HOUR, 2 * HOUR)
            if when <= house.now or not is_clear(when, to):
                continue
            await run_until(when)
            if kind == "restart":
                model.restart(to)
                await house.restart(at=to)
            elif kind == "move":
                model.move(times[spot := rng.choice(spots)])
                await house.move(spot)
            else:
                model.jump(to)
                house.jump(to)
            await run_until(house.now + 61)
        done[kind] += 1

    missed, extra = [], list(house.fired)
    for name, event, late in model.expected:
        same = [
            f
            for f in extra
            if (f.id, f.late) == (name, late) and abs(f.scheduled - event) < 10
        ]
        if same:
            extra.remove(same[0])
        else:
            missed.append((name, event, late))
    print(
        f"\n{home.time_zone}: {dict(done)}, {len(model.expected)} due, "
        f"{sum(f.late for f in house.fired)} late, {len(missed)} missed, {len(extra)} extra"
    )
    assert len(model.expected) > DAYS
    assert (missed, extra) == ([], [])
    assert all(f.late or f.at == f.scheduled for f in house.fired)
