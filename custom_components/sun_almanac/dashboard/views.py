"""The numbers that the card draws, since it computes no astronomy itself.

These functions know nothing of Home Assistant, and run in the executor. The shape of
their results is described in card/src/data.ts.
"""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, timedelta
from itertools import groupby
from operator import itemgetter
from typing import Any
from weakref import WeakKeyDictionary

from ..astronomy import (
    DAY,
    DIRECT_SUN,
    HORIZON,
    HOUR,
    MINUTE,
    RISES_AND_SETS,
    TWILIGHTS,
    Absent,
    Outcome,
    Phase,
    Timeline,
    clearing_elevation,
)
from ..place_data.daily import DailyData
from ..place_data.surroundings import Point, obstacle_outline

_PATH_STEP = 2 * MINUTE
# Degrees of azimuth that are about a pixel on a wide card.
_OUTLINE_STEP = 0.5
# The last year that was worked out for each timeline, with its days. That is slow
# behind a skyline, and every card that opens asks again.
_YEARS: WeakKeyDictionary[Timeline, tuple[int, list[dict[str, Any]]]] = (
    WeakKeyDictionary()
)


def _time(outcome: Outcome) -> int | None:
    return None if isinstance(outcome, Absent) else outcome


def _phases(timeline: Timeline, start: int, end: int) -> list[tuple[int, Phase]]:
    """Return the phase at `start`, and each change before `end`."""
    instants = [start]
    for day in timeline.days_between(start, end):
        for event in RISES_AND_SETS:
            outcome = day.outcome(event)
            if isinstance(outcome, int) and start < outcome < end:
                instants.append(outcome)
    return [(instant, timeline.phase(instant)) for instant in sorted(instants)]


def _upcoming(daily: DailyData, now: int) -> list[dict[str, Any]]:
    """Return the rises and sets up to the first sunrise or sunset of a later date."""
    timeline = daily.timeline.copy()
    upcoming = []
    while True:
        time, key = daily.next_event(now)
        is_sunrise_or_sunset = key in ("sunrise", "sunset")
        # It ends a polar night or a midnight sun if that still held a second before.
        ends_polar = is_sunrise_or_sunset and timeline.stays(time - 1)
        upcoming.append({"event": key, "time": time, "ends_polar": ends_polar})
        if is_sunrise_or_sunset and time >= daily.end:
            return upcoming
        now = time + 1


def _path(timeline: Timeline, instants: range) -> list[tuple[int, float, float]]:
    """Return each instant with the Sun's elevation and azimuth."""
    path = []
    for instant in instants:
        sun = timeline.position(instant)
        path.append((instant, round(sun.elevation, 3), round(sun.azimuth, 3)))
    return path


def _skyline_along(
    timeline: Timeline, path: list[tuple[int, float, float]]
) -> dict[str, Any] | None:
    """Return the skyline under each point of a path, and when the Sun is above it."""
    if not (skyline := timeline.site.skyline):
        return None
    start, end = path[0][0], path[-1][0]
    heights = [skyline.height(azimuth) for _, _, azimuth in path]
    return {
        "ridge": [round(clearing_elevation(height), 2) for height in heights],
        "spans": [list(span) for span in timeline.spans(DIRECT_SUN, start, end)],
    }


def day_view(daily: DailyData, now: int) -> dict[str, Any]:
    """Return the times and the Sun's path for the present date."""
    timeline, today = daily.timeline, daily.today
    outcomes = {event.key: today.outcome(event) for event in timeline.events}
    # The path covers the date, and any of its events that fall outside it.
    times = [daily.start, daily.end]
    times += [time for time in outcomes.values() if isinstance(time, int)]
    start = min(times) - min(times) % _PATH_STEP
    instants = range(start, max(times) + _PATH_STEP, _PATH_STEP)
    path = _path(timeline, instants)
    return {
        "start": daily.start,
        "end": daily.end,
        "events": {
            key: {
                "time": _time(outcome),
                "absent": outcome if isinstance(outcome, Absent) else None,
                "next": daily.events[key].next(now),
            }
            for key, outcome in outcomes.items()
        },
        "day_length": today.time_above(HORIZON),
        "day_length_change": daily.day_length_change,
        "upcoming": _upcoming(daily, now),
        "phases": _phases(timeline, start, instants[-1]),
        "angles": {"sunrise": timeline.site.observer.horizon, **TWILIGHTS},
        "path": path,
        "skyline": _skyline_along(timeline, path),
    }


def _outline(points: Iterable[Point]) -> list[Point]:
    """Return an outline thinned out to the card's resolution.

    Each pixel's width keeps its first, last, lowest and highest point. A height becomes
    the elevation at which the Sun clears it, so that the path meets the outline at the
    right time.
    """
    kept: list[Point] = []
    for _, group in groupby(points, lambda point: point[0] // _OUTLINE_STEP):
        near = list(group)
        extremes = min(near, key=itemgetter(1)), max(near, key=itemgetter(1))
        kept += sorted({near[0], *extremes, near[-1]})
    return [(round(az, 2), round(clearing_elevation(height), 2)) for az, height in kept]


def _edge(heights: Sequence[float]) -> list[float]:
    """Return an edge's heights at even steps. A level one needs only its ends."""
    rounded = [round(height, 2) for height in heights]
    return rounded if min(rounded) < max(rounded) else rounded[:2]


def _region(daily: DailyData, key: str, start: int, end: int) -> dict[str, Any]:
    """Return a region's limits, and when the Sun is in it."""
    region, today = daily.regions[key], daily.today
    spans = daily.timeline.spans(region, start, end)
    _, floors, ceilings = zip(*region.outline(), strict=True)
    first, last = max(start, today.start), min(end, today.end)
    return {
        "arc": region.arc,
        "bottom": _edge(floors),
        "top": _edge(ceilings),
        "in_sight": region.in_sight,
        "spans": spans,
        # None stands for an entry or an exit that belongs to another solar day.
        "times": [
            [entry if entry > first else None, exit_ if exit_ < last else None]
            for entry, exit_ in spans
            if entry < last and exit_ > first
        ],
    }


def sky_view(
    daily: DailyData, now: int, obstacles: Iterable[Mapping[str, Any]]
) -> dict[str, Any]:
    """Return the day view, with what else there is to see by compass direction."""
    view = day_view(daily, now)
    start, end = view["path"][0][0], view["path"][-1][0]
    timeline = daily.timeline.copy()
    skyline = timeline.site.skyline
    solstices = {}
    for month in (6, 12):
        solstice = date(daily.date.year, month, 21)
        day = timeline.day_on(solstice)
        instants = range(day.start, day.end + _PATH_STEP, 2 * _PATH_STEP)
        solstices[solstice.isoformat()] = _path(timeline, instants)
    return view | {
        "solstices": solstices,
        "terrain": _outline(skyline.points if skyline else ()),
        "obstacles": [_outline(obstacle_outline(data)) for data in obstacles],
        "regions": {key: _region(daily, key, start, end) for key in daily.regions},
    }


def _on_the_clock(
    timeline: Timeline, instants: Iterable[int], start: int, end: int
) -> list[int]:
    """Return ordered instants as seconds from 00:00, on the date of `start`."""
    readings: list[int] = []
    for instant in instants:
        if instant == start:
            seconds = 0
        elif instant == end:
            seconds = DAY
        else:
            local = timeline.local(instant)
            seconds = local.hour * HOUR + local.minute * MINUTE + local.second
        # When daylight saving ends the clock goes back, but a band must not.
        readings.append(max(seconds, readings[-1]) if readings else seconds)
    return readings


def _year_day(timeline: Timeline, day: date) -> dict[str, Any]:
    """Return a date's times, and its phases and direct sun by the local clock."""
    start = timeline.clock_instant(day)
    end = timeline.clock_instant(day + timedelta(days=1))
    changes, phases = zip(*_phases(timeline, start, end), strict=True)
    clock_changes = _on_the_clock(timeline, changes, start, end)
    solar_day = timeline.day_on(day)
    sunrise, sunset = solar_day.crossings(HORIZON)
    skyline = None
    if timeline.site.skyline:
        spans = timeline.spans(DIRECT_SUN, start, end)
        skyline = {
            "spans": [_on_the_clock(timeline, span, start, end) for span in spans],
            "first": _time(solar_day.passage(DIRECT_SUN, entering=True)),
            "last": _time(solar_day.passage(DIRECT_SUN, entering=False)),
        }
    return {
        "date": day.isoformat(),
        "phases": list(zip(clock_changes, phases, strict=True)),
        "sunrise": _time(sunrise),
        "sunset": _time(sunset),
        "day_length": solar_day.time_above(HORIZON),
        "skyline": skyline,
    }


def year_view(daily: DailyData) -> dict[str, Any]:
    """Return each date in the present year."""
    year, days = _YEARS.get(daily.timeline, (0, []))
    if year != daily.date.year:
        timeline, year = daily.timeline.copy(), daily.date.year
        dates = (date(year, 1, 1) + timedelta(n) for n in range(366))
        days = [_year_day(timeline, day) for day in dates if day.year == year]
        _YEARS[daily.timeline] = year, days
    return {"days": days}
