"""Which day's occurrence of a clock time a person means by a limit."""

from datetime import datetime, time, timedelta
from math import inf

from ..astronomy import Timeline

# A clock time, or an instant that limits only the event of its own day.
type Limit = time | int | None

# A limit lies no further than this on the side where it moves the event.
_REACH = timedelta(hours=10)
# Until then it is still the night before.
_SMALL_HOURS = time(4)
# Solar noon is within this of 12:00 wherever a place keeps its own region's time.
_ZONE_WIDTH = timedelta(hours=4)
_DAY = timedelta(1)
_SECOND = timedelta(seconds=1)


def _wall(timeline: Timeline, instant: float) -> datetime:
    return timeline.local(instant).replace(tzinfo=None)


def _instant(timeline: Timeline, wall: datetime) -> int:
    return timeline.clock_instant(wall.date(), wall.time())


def _on(day: datetime, clock: time = time.min) -> datetime:
    return datetime.combine(day.date(), clock)


def _next(after: datetime, clock: time) -> datetime:
    return same_day if (same_day := _on(after, clock)) > after else same_day + _DAY


def usual_time(timeline: Timeline, mean_noon: float, hour: int) -> datetime:
    """Return when people expect an event of a solar day: a round hour on the clock."""
    noon = _wall(timeline, mean_noon)
    if abs(noon - _on(noon, time(12))) <= _ZONE_WIDTH:
        noon = _on(noon, time(12))
    return noon + timedelta(hours=hour - 12)


def are_crossed(earliest: time, latest: time) -> bool:
    """Return whether two limits contradict each other, and do not span a night."""
    gap = _on(datetime.min, earliest) - _on(datetime.min, latest)  # noqa: DTZ901
    return timedelta(0) < gap < _REACH and not latest < _SMALL_HOURS <= earliest


def bounds(
    timeline: Timeline,
    usual: datetime,
    offset: int,
    instant: int,
    earliest: Limit,
    latest: Limit,
) -> tuple[float, float]:
    """Return the first and last time for a firing that would be at `instant`.

    `usual` is the event's usual time before the offset. The first is later than
    the last if the limits cross.
    """
    expected = usual + timedelta(seconds=offset)
    wall = _wall(timeline, instant)
    # Only an offset can take a firing back into the day before its event.
    midnight = _on(min(usual, expected) - _SECOND)

    if isinstance(earliest, time) and isinstance(latest, time):
        crossed = are_crossed(earliest, latest)
        opens = latest if crossed else earliest
        length = (_on(wall, latest) - _on(wall, opens)) % _DAY
        start = _next(wall - _DAY, opens)
        if crossed or wall > start + length:
            starts = (_on(expected, opens) + n * _DAY for n in (1, 0, -1))
            start = min(
                (start for start in starts if start + length > midnight),
                key=lambda start: abs(start + length / 2 - expected),
            )
        last = _instant(timeline, start + length)
        return last + 1 if crossed else _instant(timeline, start), last

    first: float = -inf
    if isinstance(earliest, time):
        first = _instant(timeline, _next(expected + _REACH - _DAY - _SECOND, earliest))
    elif earliest is not None:
        end = max(expected + _REACH, _on(expected) + _DAY)
        if expected + _REACH - _DAY <= _wall(timeline, earliest) < end:
            first = earliest

    floor = max(expected - _REACH, min(midnight, _on(wall)))
    if isinstance(latest, time):
        return first, _instant(timeline, _next(floor, latest))
    if latest is not None and floor < _wall(timeline, latest) <= floor + _DAY:
        return first, latest
    return first, inf
