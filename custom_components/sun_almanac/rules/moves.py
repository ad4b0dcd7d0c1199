"""When a travelling place can take up its new position.

A move west puts a sunset that has just passed ahead again, and a move east skips
one that is about to come. Neither happens if the move waits until whatever has
happened at one position has happened at both.
"""

from bisect import bisect_right
from collections.abc import Hashable, Mapping, Sequence

from ..place_data.daily import MARGIN

# A move that would have to wait longer is made at once.
MAX_WAIT = MARGIN

# The ordered times of each kind of thing that happens at a position.
type Edges = Mapping[Hashable, Sequence[int]]


def wait_to_move(old: Edges, new: Edges, now: int) -> int:
    """Return the seconds for which a move is put off."""
    # Either position may be the one that is ahead, so each kind is compared both ways.
    pairs = []
    for kind in old.keys() & new.keys():
        for here, there in ((old[kind], new[kind]), (new[kind], old[kind])):
            if any(now < instant <= now + 2 * MAX_WAIT for instant in there):
                pairs.append((here, there))
    time = now
    while ahead := [t for pair in pairs if (t := _still_to_come(*pair, time))]:
        # One second more, since a timestamp sensor shows its event through the
        # event's own second. Meanwhile something else may happen, hence the loop.
        time = max(ahead) + 1
        if time - now > MAX_WAIT:
            return 0
    return time - now


def _still_to_come(here: Sequence[int], there: Sequence[int], now: int) -> int | None:
    """Return when an event that has happened at one position will at the other.

    `here` and `there` are the times of one kind of event, such as sunset, at the two
    positions. The result is None unless the latest one here is still to come there.
    """
    if not (passed := bisect_right(here, now)):
        return None
    latest, index = here[passed - 1], bisect_right(there, now)
    # The same event is whichever of the last and the next one there is nearer to it.
    same = min(
        there[max(0, index - 1) : index + 1],
        key=lambda time: abs(time - latest),
        default=now,
    )
    return same if now < same <= latest + MAX_WAIT else None
