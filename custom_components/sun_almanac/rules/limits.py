"""Which day a person means by a limit such as `latest: "01:00"`.

A clock time comes round every day. For a sunset, "not after 01:00" means the coming
night and not the one before. We choose by the event's usual time (06:00 for a morning
event, 18:00 for an evening one), so that the meaning is the same all year.

A "wall" time here is what the local clock shows, without a time zone.
"""

from datetime import datetime, time, timedelta
from math import inf

from ..astronomy import DAY, HOUR, Timeline

# A clock time, or instants that each limit only the event of their own day.
type Limit = time | tuple[int, ...] | None

# A lone `earliest` is at most this long after the event's usual time, and a lone
# `latest` at most this long before it. Any further, and another day's is meant.
_REACH = timedelta(hours=10)
# An offset of up to this much does not change how a limit is read.
SMALL_OFFSET = 3 * HOUR
# Limits that leave out less of the day than this mean "at any time".
_NO_GAP = timedelta(minutes=15)
# A time before this belongs to the night before, as a bedtime of 01:00 does.
SMALL_HOURS = time(4)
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
    """Return when the clock next shows a time."""
    same_day = _on(after, clock)
    return same_day if same_day > after else same_day + _DAY


def first_from(timeline: Timeline, limit: Limit, floor: int) -> int | None:
    """Return a limit's first time from an instant on, if it has one within a day."""
    if isinstance(limit, time):
        instant = _instant(timeline, _next(_wall(timeline, floor - 1), limit))
        return max(instant, floor)
    return min((t for t in limit or () if floor <= t < floor + DAY), default=None)


def keeps_own_time(timeline: Timeline, noon: float) -> bool:
    """Return whether a place's noon is about noon by its clock."""
    wall = _wall(timeline, noon)
    return abs(wall - _on(wall, time(12))) <= _ZONE_WIDTH


def usual_time(timeline: Timeline, mean_noon: float, hour: int) -> datetime:
    """Return when people expect an event of a solar day: a round hour on the clock."""
    noon = _wall(timeline, mean_noon)
    if keeps_own_time(timeline, mean_noon):
        noon = _on(noon, time(12))
    return noon + timedelta(hours=hour - 12)


def are_crossed(earliest: time, latest: time) -> bool:
    """Return whether two limits contradict each other, and do not span a night."""
    gap = _on(datetime.min, earliest) - _on(datetime.min, latest)  # noqa: DTZ901
    spans_a_night = latest < SMALL_HOURS <= earliest
    return timedelta(0) < gap < _REACH and not spans_a_night


def _range(
    wall: datetime, expected: datetime, midnight: datetime, opens: time, closes: time
) -> tuple[datetime, datetime]:
    """Return which day's range between two clock times limits a firing at `wall`.

    It is the one that holds the `expected` time, else the one that holds the firing,
    else the nearest. One that is over by `midnight` belongs to the day before.
    """
    length = (_on(wall, closes) - _on(wall, opens)) % _DAY

    def rank(start: datetime) -> tuple[bool, bool, timedelta]:
        return (
            # The expected time counts first, so that a dusk after midnight is too
            # late for the range 00:00 to 22:00, and not early in the next day's.
            not start <= expected <= start + length,
            not start <= wall <= start + length,
            abs(start + length / 2 - expected),
        )

    last_opened = _next(wall - _DAY, opens)
    if _DAY - length < _NO_GAP and wall <= last_opened + length:
        # A range such as 00:00 to 23:59 moves nothing that is within it.
        return last_opened, last_opened + length
    starts = (_on(expected, opens) + days * _DAY for days in (1, 0, -1))
    start = min((s for s in starts if s >= midnight or s + length > midnight), key=rank)
    return start, start + length


def _nearest(
    timeline: Timeline, limit: Limit, instant: int, after: datetime, until: datetime
) -> int | None:
    """Return the one of a limit's instants in a span that is nearest to a firing."""
    instants = limit if isinstance(limit, tuple) else ()
    return min(
        (other for other in instants if after < _wall(timeline, other) <= until),
        key=lambda other: abs(other - instant),
        default=None,
    )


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
    # The firing is expected at the usual time, moved by what is large of the offset.
    small = max(-SMALL_OFFSET, min(offset, SMALL_OFFSET))
    expected = usual + timedelta(seconds=offset - small)
    wall = _wall(timeline, instant)
    # Only an offset can take a firing back into the day before its event.
    midnight = _on(usual + timedelta(seconds=min(offset, 0)) - _SECOND)

    if isinstance(earliest, time) and isinstance(latest, time):
        if are_crossed(earliest, latest):
            # `latest` wins, so the range shrinks to that one time.
            _, end = _range(wall, expected, midnight, latest, latest)
            last = _instant(timeline, end)
            return last + 1, last
        start, end = _range(wall, expected, midnight, earliest, latest)
        return _instant(timeline, start), _instant(timeline, end)

    # Otherwise each limit is read by itself, in the 24 hours after its `floor`.
    floor = expected + _REACH - _DAY - _SECOND
    if isinstance(earliest, time):
        first: float = _instant(timeline, _next(floor, earliest))
    else:
        first = _nearest(timeline, earliest, instant, floor, floor + _DAY) or -inf

    floor = max(expected - _REACH, min(midnight, _on(wall)))
    if isinstance(latest, time):
        return first, _instant(timeline, _next(floor, latest))
    return first, _nearest(timeline, latest, instant, floor, floor + _DAY) or inf
