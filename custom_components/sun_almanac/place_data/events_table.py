"""The rows that `get_events` returns. Pure, like the astronomy."""

from datetime import date, timedelta
from typing import Any

from ..astronomy import HORIZON, Timeline


def events_table(timeline: Timeline, first: date, days: int) -> list[dict[str, Any]]:
    """Return a row of local times for each date."""
    rows = []
    for day in (first + timedelta(n) for n in range(days)):
        solar_day = timeline.day_on(day)
        row: dict[str, Any] = {"date": day.isoformat()}
        absent = {}
        for event in timeline.events:
            if isinstance(outcome := solar_day.outcome(event), int):
                row[event.key] = timeline.local(outcome).isoformat()
            else:
                row[event.key], absent[event.key] = None, outcome.value
        row.update(day_length=solar_day.time_above(HORIZON), absent=absent)
        rows.append(row)
    return rows
