"""Time the astronomy, for docs/performance.md.

Run as `.venv/bin/python -m benchmarks.speed`. Each figure is CPU time, the best of
several runs from cold caches.
"""

from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from math import sin
from time import process_time
from typing import Any
from zoneinfo import ZoneInfo

import astral
import astral.sun

from custom_components.sun_almanac.astronomy import (
    DAY,
    DIRECT_SUN,
    EVENTS,
    HORIZON,
    Timeline,
    refined,
)
from custom_components.sun_almanac.place_data.daily import DailyData
from custom_components.sun_almanac.place_data.events_table import events_table
from custom_components.sun_almanac.place_data.surroundings import window_region
from custom_components.sun_almanac.rules.period import Period, PeriodEnd
from tests.spots import MUNICH, NORTH_POLE

FIRST, DAYS = date(2027, 1, 1), 3653
MONTHS = [f"2027-{month:02}-15" for month in range(1, 13)]

type Points = list[tuple[float, float]]


def best(*jobs: Callable[[], object], runs: int = 9) -> list[float]:
    """Return each job's least milliseconds. They take turns, to share any noise."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(runs):
        for job, own in zip(jobs, times, strict=True):
            refined.sun_at.cache_clear()
            start = process_time()
            job()
            own.append((process_time() - start) * 1000)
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


def hills(points: int) -> Points:
    """Return hills whose slopes get rougher the more points they have."""
    return [
        (a := 360 * n / points, 12 + 8 * sin(a / 9) + 3 * sin(a / 2) + sin(n * 2.4) / 2)
        for n in range(points)
    ]


def comb(points: int) -> Points:
    """Return a fence that hides and shows the Sun thousands of times a day."""
    return [(360 * n / points, 80 * (n % 2)) for n in range(points)]


def windows(count: int) -> list[dict[str, float]]:
    """Return windows all round a house, every other one under eaves."""
    return [
        {"direction": 360 * n / count} | ({"eaves_angle": 55} if n % 2 else {})
        for n in range(count)
    ]


def refresh(count: int, when: str) -> None:
    """Work out a house's date from nothing, as after set-up or a move."""
    regions = {str(n): window_region(data) for n, data in enumerate(windows(count))}
    DailyData(MUNICH.timeline(skyline=hills(360)), regions, MUNICH.at(when))


def skyline_day(timeline: Timeline, when: str) -> None:
    """Ask all that a trigger or condition can of a day that is not prepared."""
    day = timeline.copy().day_on(date.fromisoformat(when))
    day.passage(DIRECT_SUN, entering=True)
    day.passage(DIRECT_SUN, entering=False)
    day.is_in(DIRECT_SUN, day.peak)


def widest_period(timeline: Timeline, when: str) -> None:
    """Ask a `between` of the skyline's events, with the longest offsets allowed."""
    first, last = EVENTS["skyline_sunrise"], EVENTS["skyline_sunset"]
    period = Period(start=PeriodEnd(first, -30 * DAY), end=PeriodEnd(last, 30 * DAY))
    period.state_at(timeline.copy(), MUNICH.at(when))


def worst_month(job: Callable[..., None], subject: object) -> float:
    """Return a job's milliseconds in the month in which it is slowest."""
    return max(best(*(partial(job, subject, when) for when in MONTHS), runs=3))


def main() -> None:
    """Print the figures."""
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

    print("In the slowest month:")
    for count in (10, 100):
        time = worst_month(refresh, count)
        print(f"  Refresh of {count} windows with a 360-point skyline: {time:.0f} ms")
    for shape, size in ((hills, 360), (hills, 36_000), (comb, 36_000)):
        timeline = MUNICH.timeline(skyline=shape(size))
        day = worst_month(skyline_day, timeline)
        between = worst_month(widest_period, timeline)
        print(
            f"  Skyline of {size} points ({shape.__name__}): a day's events"
            f" {day:.1f} ms, the widest `between` {between:.1f} ms"
        )


if __name__ == "__main__":
    main()
