"""What the card draws. It computes no astronomy, so all of it is here. Pure."""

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
# A year behind a skyline is slow to work out, and every card that opens asks again.
_YEARS: WeakKeyDictionary[Timeline, tuple[int, list[dict[str, Any]]]] = (
    WeakKeyDictionary()
)


def _time(outcome: Outcome) -> int | None:
    return None if isinstance(outcome, Absent) else outcome


def _phases(timeline: Timeline, start: int, end: int) -> list[tuple[int, Phase]]:
    """Return the phase at `start`, and each change before `end`."""
    changes = sorted(
        outcome
        for day in timeline.days_between(start, end)
        for event in RISES_AND_SETS
        if isinstance(outcome := day.outcome(event), int) and start < outcome < end
    )
    return [(instant, timeline.phase(instant)) for instant in (start, *changes)]


def _upcoming(daily: DailyData, now: int) -> list[dict[str, Any]]:
    """Return the rises and sets up to the first sunrise or sunset of a later date."""
    timeline = daily.timeline.copy()
    upcoming = []
    while True:
        time, key = daily.next_event(now)
        official = key in ("sunrise", "sunset")
        polar = official and timeline.stays(time - 1)
        upcoming.append({"event": key, "time": time, "ends_polar": polar})
        if official and time >= daily.end:
            return upcoming
        now = time + 1


def _path(timeline: Timeline, instants: range) -> list[tuple[int, float, float]]:
    return [
        (instant, round(sun.elevation, 3), round(sun.azimuth, 3))
        for instant in instants
        for sun in [timeline.position(instant)]
    ]


def day_view(daily: DailyData, now: int) -> dict[str, Any]:
    """Return the times and the Sun's path for the present date."""
    timeline, today = daily.timeline, daily.today
    outcomes = {event.key: today.outcome(event) for event in timeline.events}
    times = [daily.start, daily.end]
    times += [time for time in outcomes.values() if isinstance(time, int)]
    start = min(times) - min(times) % _PATH_STEP
    instants = range(start, max(times) + _PATH_STEP, _PATH_STEP)
    path = _path(timeline, instants)
    skyline = timeline.site.skyline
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
        "skyline": skyline
        and {
            "ridge": [
                round(clearing_elevation(skyline.height(azimuth)), 2)
                for _, _, azimuth in path
            ],
            "spans": list(map(list, timeline.spans(DIRECT_SUN, start, instants[-1]))),
        },
    }


def _outline(points: Iterable[Point]) -> list[Point]:
    """Return as much of an outline as can be seen, at the Sun's elevation behind it."""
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
        day = timeline.day_on(solstice := date(daily.date.year, month, 21))
        instants = range(day.start, day.end + _PATH_STEP, 2 * _PATH_STEP)
        solstices[solstice.isoformat()] = _path(timeline, instants)
    return view | {
        "solstices": solstices,
        "terrain": _outline(skyline.points if skyline else ()),
        "obstacles": [_outline(obstacle_outline(data)) for data in obstacles],
        "regions": {key: _region(daily, key, start, end) for key in daily.regions},
    }


def _year_day(timeline: Timeline, day: date) -> dict[str, Any]:
    """Return a date's times, and its phases and direct sun by the local clock."""
    start, end = map(timeline.clock_instant, (day, day + timedelta(1)))

    def clock(instants: Iterable[int]) -> list[int]:
        seconds = [0]
        for instant in instants:
            local = timeline.local(instant)
            shown = (local.hour * 60 + local.minute) * 60 + local.second
            # The clock repeats an hour when daylight saving ends; the bands cannot.
            seconds.append({start: 0, end: DAY}.get(instant, max(shown, seconds[-1])))
        return seconds[1:]

    changes, phases = zip(*_phases(timeline, start, end), strict=True)
    solar_day = timeline.day_on(day)
    sunrise, sunset = solar_day.crossings(HORIZON)
    return {
        "date": day.isoformat(),
        "phases": list(zip(clock(changes), phases, strict=True)),
        "sunrise": _time(sunrise),
        "sunset": _time(sunset),
        "day_length": solar_day.time_above(HORIZON),
        "skyline": timeline.site.skyline
        and {
            "spans": list(map(clock, timeline.spans(DIRECT_SUN, start, end))),
            "first": _time(solar_day.passage(DIRECT_SUN, entering=True)),
            "last": _time(solar_day.passage(DIRECT_SUN, entering=False)),
        },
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
