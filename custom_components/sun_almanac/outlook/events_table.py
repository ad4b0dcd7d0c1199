"""The rows that `get_events` returns. Pure, like the astronomy."""

from datetime import date, timedelta
from typing import Any

from ..astronomy import DAY, HORIZON, HOUR, Outcome, Timeline

_MINUTES = [f"{hour:02}:{minute:02}:" for hour in range(24) for minute in range(60)]
_SECONDS = [f"{second:02}" for second in range(60)]


def _as_text(
    timeline: Timeline, noon: int, outcomes: list[Outcome]
) -> list[str | None]:
    """Write instants near a noon as local ISO text.

    Ten years of `isoformat` take as long as their astronomy. On a date with one
    UTC offset only the clock time differs, and that can be looked up.
    """
    local = timeline.local(noon)
    text = local.isoformat()
    day, offset = text[:11], text[19:]
    start = noon - local.hour * HOUR - local.minute * 60 - local.second
    end = start + DAY
    if timeline.local(start).utcoffset() != timeline.local(end).utcoffset():
        end = start
    texts: list[str | None] = []
    for instant in outcomes:
        if not isinstance(instant, int):
            texts.append(None)
        elif start <= instant < end:
            clock = instant - start
            texts.append(f"{day}{_MINUTES[clock // 60]}{_SECONDS[clock % 60]}{offset}")
        else:
            texts.append(timeline.local(instant).isoformat())
    return texts


def events_table(timeline: Timeline, first: date, days: int) -> list[dict[str, Any]]:
    """Return a row of local times for each date."""
    keys = [event.key for event in timeline.events]
    rows = []
    for day in (first + timedelta(n) for n in range(days)):
        solar_day = timeline.day_on(day)
        outcomes = [solar_day.outcome(event) for event in timeline.events]
        times = _as_text(timeline, solar_day.peak, outcomes)
        row: dict[str, Any] = {"date": day.isoformat()}
        row.update(zip(keys, times, strict=True))
        row["day_length"] = solar_day.time_above(HORIZON)
        row["absent"] = {
            key: outcome.value
            for key, outcome in zip(keys, outcomes, strict=True)
            if not isinstance(outcome, int)
        }
        rows.append(row)
    return rows
