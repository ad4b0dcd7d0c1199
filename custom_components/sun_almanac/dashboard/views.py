"""What the card draws. It computes no astronomy, so all of it is here. Pure."""

from datetime import date, timedelta
from typing import Any

from ..astronomy import (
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
from ..rules.outlook import Outlook

_PATH_STEP = 2 * MINUTE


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


def _direct_sun(timeline: Timeline, start: int, end: int) -> list[list[int]]:
    spans: list[list[int]] = []
    for day in timeline.days_between(start, end):
        for first, last in day.spans(DIRECT_SUN):
            first, last = max(first, start), min(last, end)
            if first >= last:
                continue
            if spans and spans[-1][1] >= first:
                first = spans.pop()[0]
            spans.append([first, last])
    return spans


def day_view(outlook: Outlook, now: int) -> dict[str, Any]:
    """Return the times and the Sun's path for the outlook's date."""
    timeline, today = outlook.timeline, outlook.today
    outcomes = {event.key: today.outcome(event) for event in timeline.events}
    times = [outlook.start, outlook.end]
    times += [time for time in outcomes.values() if isinstance(time, int)]
    start = min(times) - min(times) % _PATH_STEP
    instants = range(start, max(times) + _PATH_STEP, _PATH_STEP)
    path = [timeline.position(instant) for instant in instants]

    upcoming = [outlook.next_event(now)]
    while upcoming[-1][0] < outlook.end:
        upcoming.append(outlook.next_event(upcoming[-1][0] + 1))

    skyline = timeline.site.skyline
    return {
        "start": outlook.start,
        "end": outlook.end,
        "events": {
            key: {
                "time": _time(outcome),
                "absent": outcome if isinstance(outcome, Absent) else None,
            }
            for key, outcome in outcomes.items()
        },
        "day_length": today.time_above(HORIZON),
        "day_length_change": outlook.day_length_change,
        "upcoming": [{"event": key, "time": time} for time, key in upcoming],
        "phases": _phases(timeline, start, instants[-1]),
        "angles": {"sunrise": timeline.site.observer.horizon, **TWILIGHTS},
        "path": [
            (instant, round(sun.elevation, 2), round(sun.azimuth, 2))
            for instant, sun in zip(instants, path, strict=True)
        ],
        "skyline": skyline
        and {
            "ridge": [
                round(clearing_elevation(skyline.height(sun.azimuth)), 2)
                for sun in path
            ],
            "spans": _direct_sun(timeline, start, instants[-1]),
        },
    }


def year_view(outlook: Outlook, now: int) -> dict[str, Any]:
    """Return the phases of each date in the outlook's year, by the local clock."""
    timeline, year = outlook.timeline.copy(), outlook.date.year

    def clock(instant: int) -> int:
        local = timeline.local(instant)
        return (local.hour * 60 + local.minute) * 60 + local.second

    days = []
    day = date(year, 1, 1)
    while day.year == year:
        following = day + timedelta(1)
        (_, first), *changes = _phases(
            timeline, timeline.clock_instant(day), timeline.clock_instant(following)
        )
        phases = [(0, first)]
        for instant, phase in changes:
            # The clock repeats an hour when daylight saving ends; the bands cannot.
            phases.append((max(clock(instant), phases[-1][0]), phase))
        solar_day = timeline.day_on(day)
        sunrise, sunset = solar_day.crossings(HORIZON)
        days.append(
            {
                "date": day.isoformat(),
                "phases": phases,
                "sunrise": _time(sunrise),
                "sunset": _time(sunset),
                "day_length": solar_day.time_above(HORIZON),
            }
        )
        day = following
    return {"days": days}
