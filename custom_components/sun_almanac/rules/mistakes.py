"""Values that are valid, and yet most likely not what a person meant."""

from collections.abc import Iterator
from datetime import time
from typing import NamedTuple

from ..astronomy import HOUR, MINUTE, Event
from .event_schedule import EventRule
from .limits import SMALL_OFFSET, Limit, are_crossed
from .period import EVENING, Period

# The clock times that make sense only twelve hours on: from one, and before another.
# Limits are by their event's usual hour. A late `latest` is a way to say "no limit".
_ODD_LIMITS = {
    (6, "earliest"): (time(17), time(23)),
    (6, "latest"): (time(0, 1), time(1)),
    (18, "earliest"): (time(4, 1), time(12)),
    (18, "latest"): (time(4, 1), time(13)),
}
_ODD_BEDTIME = time(6), EVENING
_ODD_MORNING = time(16), time(22)
# An end after an evening event, or a start before a morning one.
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


def _meant(limit: Limit, odd: tuple[time, time] | None) -> Limit:
    """Return a clock time that is in an odd range in the other half of the day."""
    if isinstance(limit, time) and odd and odd[0] <= limit < odd[1]:
        return limit.replace(hour=(limit.hour + 12) % 24)
    return limit


def _half_day(typed: Limit, meant: Limit) -> Iterator[LikelyMistake]:
    if typed != meant and isinstance(typed, time) and isinstance(meant, time):
        yield LikelyMistake("half_day", both_clocks(typed), both_clocks(meant))


def _cross(earliest: Limit, latest: Limit) -> bool:
    return (
        isinstance(earliest, time)
        and isinstance(latest, time)
        and are_crossed(earliest, latest)
    )


def _limits(
    event: Event, offset: int, earliest: Limit, latest: Limit, *, typed: bool
) -> Iterator[LikelyMistake]:
    """Yield the mistakes in an event's limits. Helpers are meant to cross."""
    hour = event.usual_hour if abs(offset) <= SMALL_OFFSET else 0
    first = _meant(earliest, _ODD_LIMITS.get((hour, "earliest")))
    last = _meant(latest, _ODD_LIMITS.get((hour, "latest")))
    if (first, last) != (earliest, latest) and not _cross(first, last):
        yield from _half_day(earliest, first)
        yield from _half_day(latest, last)
    elif typed and _cross(earliest, latest):
        assert isinstance(earliest, time)
        assert isinstance(latest, time)
        yield LikelyMistake(
            "crossed_limits", both_clocks(earliest), both_clocks(latest)
        )


def clock_mistakes(
    rule: EventRule | Period, helpers: set[str]
) -> Iterator[LikelyMistake]:
    """Yield the mistakes in clock times. `helpers` are the parts that entities give."""
    if isinstance(rule, EventRule):
        typed = helpers.isdisjoint(("earliest", "latest"))
        yield from _limits(
            rule.events[0], rule.offset, rule.earliest, rule.latest, typed=typed
        )
        return
    for side in ("start", "end"):
        names = f"{side}_offset", f"{side}_earliest", f"{side}_latest"
        if isinstance(end := getattr(rule, side), Event):
            values = (getattr(rule, name) for name in names)
            yield from _limits(end, *values, typed=helpers.isdisjoint(names))
        elif rule.events[0].usual_hour == (6 if side == "start" else 18):
            yield from _half_day(end, _meant(end, _ODD_NIGHT_END))
    start, pause, until = rule.start, rule.pause_from, rule.pause_until
    hour = start.usual_hour if isinstance(start, Event) else getattr(start, "hour", 0)
    if hour >= EVENING.hour and pause:
        yield from _half_day(pause, _meant(pause, _ODD_BEDTIME))
        within_the_evening = _cross(until, pause)
        if not within_the_evening:
            yield from _half_day(until, _meant(until, _ODD_MORNING))


def duration_mistakes(catch_up: int, spread: int) -> Iterator[LikelyMistake]:
    """Yield the durations of some seconds, as a bare number in YAML is."""
    for key, seconds, unit in (
        ("short_catch_up", catch_up, HOUR if catch_up <= 12 else MINUTE),
        ("short_random", spread, MINUTE),
    ):
        if 0 < seconds < MINUTE:
            hours, minutes = divmod(seconds * unit // MINUTE, 60)
            yield LikelyMistake(key, str(seconds), f"{hours:02}:{minutes:02}:00")
