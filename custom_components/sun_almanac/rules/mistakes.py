"""Values that are valid, and yet most likely not what a person meant."""

from collections.abc import Iterator
from datetime import time
from typing import NamedTuple

from ..astronomy import HOUR, MINUTE, Event
from .event_schedule import EventRule
from .limits import SMALL_OFFSET, Limit, are_crossed
from .period import EVENING, Period

# Ranges of clock times that are most likely AM for PM, or the reverse. Each runs from
# its first time until just before its second.
type _Range = tuple[time, time]

# For the limits of a morning event (usual hour 6) and of an evening event (18). A
# `latest` late in the day is not odd, since it is a way to say "no limit".
_ODD_LIMITS = {
    (6, "earliest"): (time(17), time(23)),
    (6, "latest"): (time(0, 1), time(1)),
    (18, "earliest"): (time(4, 1), time(12)),
    (18, "latest"): (time(4, 1), time(13)),
}
# For the start and the end of a night's pause.
_ODD_BEDTIME = time(6), EVENING
_ODD_MORNING = time(16), time(22)
# For a period's end after an evening event, or its start before a morning one.
_ODD_NIGHT_END = time(9), time(13)


class LikelyMistake(NamedTuple):
    """The key of a repair's text, what was typed and what was probably meant."""

    key: str
    typed: str
    meant: str


def both_clocks(clock: time) -> str:
    """Return a time as nobody can misread it: "21:30 (9:30 PM)"."""
    half = "AM" if clock.hour < 12 else "PM"
    return f"{clock:%H:%M} ({clock.hour % 12 or 12}:{clock:%M} {half})"


def _meant(limit: Limit, odd: _Range | None) -> Limit:
    """Return a limit as it is, or twelve hours on if it lies in an odd range."""
    if isinstance(limit, time) and odd and odd[0] <= limit < odd[1]:
        return limit.replace(hour=(limit.hour + 12) % 24)
    return limit


def _half_day(typed: Limit, meant: Limit) -> Iterator[LikelyMistake]:
    """Yield the mistake of AM for PM, unless a time is what was meant."""
    if typed != meant and isinstance(typed, time) and isinstance(meant, time):
        yield LikelyMistake("half_day", both_clocks(typed), both_clocks(meant))


def _cross(earliest: Limit, latest: Limit) -> bool:
    return (
        isinstance(earliest, time)
        and isinstance(latest, time)
        and are_crossed(earliest, latest)
    )


def _limit_mistakes(
    event: Event, offset: int, earliest: Limit, latest: Limit, *, from_helper: bool
) -> Iterator[LikelyMistake]:
    """Yield the mistakes in an event's limits."""
    first, last = earliest, latest
    # After a large offset, any time of day may be meant.
    if abs(offset) <= SMALL_OFFSET:
        first = _meant(earliest, _ODD_LIMITS.get((event.usual_hour, "earliest")))
        last = _meant(latest, _ODD_LIMITS.get((event.usual_hour, "latest")))
    if (first, last) != (earliest, latest) and not _cross(first, last):
        yield from _half_day(earliest, first)
        yield from _half_day(latest, last)
    # A helper may well cross the other limit for a day, as an early bedtime does.
    elif not from_helper and _cross(earliest, latest):
        assert isinstance(earliest, time)
        assert isinstance(latest, time)
        yield LikelyMistake(
            "crossed_limits", both_clocks(earliest), both_clocks(latest)
        )


def _end_mistakes(period: Period, helpers: set[str]) -> Iterator[LikelyMistake]:
    """Yield the mistakes in a period's start and end."""
    usual_hour = period.events[0].usual_hour
    for side, end, is_by_night in (
        ("start", period.start, usual_hour == 6),
        ("end", period.end, usual_hour == 18),
    ):
        if isinstance(end.at, Event):
            from_helper = bool(helpers & {f"{side}_earliest", f"{side}_latest"})
            yield from _limit_mistakes(
                end.at, end.offset, end.earliest, end.latest, from_helper=from_helper
            )
        elif is_by_night:
            yield from _half_day(end.at, _meant(end.at, _ODD_NIGHT_END))


def _pause_mistakes(period: Period) -> Iterator[LikelyMistake]:
    """Yield the mistakes in the pause of a period that starts in the evening."""
    start, pause, until = period.start.at, period.pause_from, period.pause_until
    if isinstance(start, Event):
        starts_in_the_evening = start.usual_hour >= EVENING.hour
    else:
        starts_in_the_evening = isinstance(start, time) and start >= EVENING
    if starts_in_the_evening and pause:
        yield from _half_day(pause, _meant(pause, _ODD_BEDTIME))
        # A pause from 20:00 until 21:00 is meant to end in the evening.
        ends_soon_after = _cross(until, pause)
        if not ends_soon_after:
            yield from _half_day(until, _meant(until, _ODD_MORNING))


def clock_mistakes(
    rule: EventRule | Period, helpers: set[str]
) -> Iterator[LikelyMistake]:
    """Yield the mistakes in clock times. `helpers` are the parts that entities give."""
    if isinstance(rule, Period):
        yield from _end_mistakes(rule, helpers)
        yield from _pause_mistakes(rule)
    else:
        yield from _limit_mistakes(
            rule.events[0],
            rule.offset,
            rule.earliest,
            rule.latest,
            from_helper=bool(helpers & {"earliest", "latest"}),
        )


def duration_mistakes(catch_up: int, spread: int) -> Iterator[LikelyMistake]:
    """Yield the durations under a minute. In YAML, a bare number means seconds."""
    for key, seconds, likely_unit in (
        ("short_catch_up", catch_up, HOUR if catch_up <= 12 else MINUTE),
        ("short_random", spread, MINUTE),
    ):
        if 0 < seconds < MINUTE:
            hours, minutes = divmod(seconds * likely_unit // MINUTE, 60)
            yield LikelyMistake(key, str(seconds), f"{hours:02}:{minutes:02}:00")
