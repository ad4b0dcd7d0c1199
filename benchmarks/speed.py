"""Time the astronomy beside astral.

Run as `.venv/bin/python -m benchmarks.speed`. Each figure is the best of several
runs, from cold caches.
"""

from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from math import sin
from time import perf_counter
from typing import Any
from zoneinfo import ZoneInfo

import astral
import astral.sun

from custom_components.sun_almanac.astronomy import (
    DAY,
    DIRECT_SUN,
    EVENTS,
    HORIZON,
    Region,
    refined,
)
from custom_components.sun_almanac.rules.events_table import events_table
from custom_components.sun_almanac.rules.outlook import Outlook
from custom_components.sun_almanac.rules.window import Window
from tests.spots import MUNICH, NORTH_POLE

FIRST, DAYS = date(2027, 1, 1), 3653
REGIONS = [
    Region(
        azimuth_from=60 + 18 * n,
        azimuth_to=140 + 18 * n,
        elevation_above=n,
        in_sight=True,
    )
    for n in range(10)
]


def best(*jobs: Callable[[], object], runs: int = 9) -> list[float]:
    """Return each job's least milliseconds. They take turns, to share any noise."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(runs):
        for job, own in zip(jobs, times, strict=True):
            refined.sun_at.cache_clear()
            start = perf_counter()
            job()
            own.append((perf_counter() - start) * 1000)
    return [min(own) for own in times]


def astral_table() -> list[dict[str, Any]]:
    """Make the table of `get_events` with astral."""
    observer, zone = astral.Observer(*MUNICH[:2]), ZoneInfo(MUNICH.time_zone)
    sources = {"solar_noon": astral.sun.noon, "solar_midnight": astral.sun.midnight}
    for key, event in EVENTS.items():
        if event.angle == HORIZON:
            sources[key] = getattr(astral.sun, key)
        elif event.angle is not None:
            function = astral.sun.dawn if event.rising else astral.sun.dusk
            sources[key] = partial(function, depression=-event.angle)
    rows = []
    for day in (FIRST + timedelta(n) for n in range(DAYS)):
        times, absent = {}, {}
        for key, source in sources.items():
            try:
                times[key] = source(observer, day, tzinfo=zone)
            except ValueError as error:
                times[key], absent[key] = None, str(error)
        length = round((times["sunset"] - times["sunrise"]).total_seconds())
        row = {k: t and t.isoformat(timespec="seconds") for k, t in times.items()}
        rows.append(
            {"date": day.isoformat(), **row, "day_length": length, "absent": absent}
        )
    return rows


def skyline(points: int) -> list[tuple[float, float]]:
    """Return hills whose slopes get rougher the more points they have."""
    return [
        (a := 360 * n / points, 12 + 8 * sin(a / 9) + 3 * sin(a / 2) + sin(n * 2.4) / 2)
        for n in range(points)
    ]


def skyline_day(points: list[tuple[float, float]]) -> None:
    """Work out one day with a skyline and ten regions."""
    day = MUNICH.timeline(skyline=points).day_on(date(2027, 4, 15))
    for region in (DIRECT_SUN, *REGIONS):
        day.spans(region)


def widest_window(points: list[tuple[float, float]]) -> None:
    """Ask a `between` of the skyline's events, with the longest offsets allowed."""
    first, last = EVENTS["skyline_sunrise"], EVENTS["skyline_sunset"]
    window = Window(first, last, -30 * DAY, 30 * DAY)
    window.around(MUNICH.timeline(skyline=points), MUNICH.at("2027-04-15"))


def main() -> None:
    """Print the first table of docs/performance.md."""
    ours, astrals = best(
        lambda: events_table(MUNICH.timeline(), FIRST, DAYS), astral_table
    )
    print(f"Ten years: {ours:.0f} ms, astral {astrals:.0f} ms, {astrals / ours:.1f}×")

    sunrise = NORTH_POLE.timeline().next_time(
        EVENTS["sunrise"], NORTH_POLE.at("2027-01-01")
    )
    assert sunrise
    (pole,) = best(
        lambda: NORTH_POLE.timeline().next_time(EVENTS["sunset"], sunrise + 1)
    )
    print(f"Next sunset at the pole: {pole:.2f} ms")

    sizes = (360, 3600, 36_000)
    times = best(*(partial(skyline_day, skyline(size)) for size in sizes))
    for size, time in zip(sizes, times, strict=True):
        print(f"A day with {size} points and ten regions: {time:.1f} ms")

    times = best(*(partial(widest_window, skyline(size)) for size in sizes), runs=3)
    for size, time in zip(sizes, times, strict=True):
        print(f"The widest `between` with {size} points: {time:.0f} ms")

    regions = {str(n): region for n, region in enumerate(REGIONS)}
    for name, when in (("April", "2027-04-15"), ("December", "2027-12-15")):
        (outlook,) = best(
            lambda when=when: Outlook(
                MUNICH.timeline(skyline=skyline(360)), regions, MUNICH.at(when)
            )
        )
        print(f"Their daily refresh with 360 points, {name}: {outlook:.0f} ms")


if __name__ == "__main__":
    main()
