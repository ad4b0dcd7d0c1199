"""What shading remembers of a cover, from the Sun's coming until the cover is back."""

from dataclasses import dataclass, replace

from ..astronomy import DAY, MINUTE
from .reports import RECONNECT_TIME, TRAVEL_TIME, Report, is_near

# Behind a slow hub or a rare poll, a cover may take this long to be seen at its goal.
ARRIVAL_TIME = 10 * MINUTE
# A cover may go back for at least this long after the Sun was on the window.
RETURN_TIME = 15 * MINUTE
# An awning comes in by night too, and after days out of reach.
AWNING_RETURN_TIME = 7 * DAY


@dataclass(frozen=True, slots=True, kw_only=True)
class CoverMemory:
    """Where a cover was, where we have put it, and whether it is still ours."""

    # Where it goes back to.
    rest_position: int
    # Where it was last sent or, before any command, found.
    target: int
    # From then on it is too late in the day to move it back, and it is forgotten.
    expires: int
    # When it was last sent, until it is known to have arrived.
    sent_at: int | None = None
    # Someone else has moved it.
    manual: bool = False
    # It has been handed back by the resume button, and stays until shade is wanted.
    resumed: bool = False
    # The windows that want it shaded, and the lock-outs that are on.
    windows: tuple[str, ...] = ()
    locked_by: tuple[str, ...] = ()
    # The id of the automation that last shaded it.
    automation: str | None = None

    @property
    def is_finished(self) -> bool:
        """Return whether, once the Sun has left, there is nothing more to do."""
        if self.manual or self.resumed:
            return True
        return self.sent_at is None and is_near(self.target, self.rest_position)


def first_memory(position: int, last_rest: int | None, expires: int) -> CoverMemory:
    """Return the memory of a cover that the Sun has found at rest at a position.

    A position near an end, or near the last resting place, counts as that. Otherwise
    a cover that stops short would go back a little less far each day.
    """
    usual = (p for p in (0, 100, last_rest) if p is not None and is_near(p, position))
    rest = next(usual, position)
    return CoverMemory(rest_position=rest, target=position, expires=expires)


def after_seeing(memory: CoverMemory, report: Report, now: int) -> CoverMemory:
    """Return the memory with a cover's arrival, or someone else's move, noted.

    A cover that is moving may be on its way anywhere, so only one at rest is judged.
    """
    if report.position is None or report.moving:
        return memory
    at_target = is_near(report.position, memory.target)
    if memory.sent_at is not None:
        # Some covers report the goal at once, and only then their true progress.
        patience = TRAVEL_TIME if at_target else ARRIVAL_TIME
        if 0 <= now - memory.sent_at < patience:
            return memory
    has_stayed_elsewhere = not at_target and now - report.updated_at >= RECONNECT_TIME
    return replace(memory, sent_at=None, manual=memory.manual or has_stayed_elsewhere)


def taken_back(
    memory: CoverMemory, position: int, now: int, *, extends: bool
) -> CoverMemory:
    """Return the memory of a cover that is handed back to shading at a position.

    It later rests where it first was or where it is now, whichever gives less shade.
    """
    less_shade = min if extends else max
    return replace(
        memory,
        rest_position=less_shade(memory.rest_position, position),
        target=position,
        sent_at=now,
        manual=False,
        resumed=True,
    )


def times_to_look(memory: CoverMemory, report: Report) -> list[int]:
    """Return when time alone may change a memory. Some of them may have passed."""
    # While the Sun stays, the expiry is moved on well before it comes.
    times = [memory.expires - RETURN_TIME + 1, memory.expires]
    if memory.sent_at is not None:
        times += [memory.sent_at + TRAVEL_TIME, memory.sent_at + ARRIVAL_TIME]
    if not report.is_at(memory.target):
        times.append(report.updated_at + RECONNECT_TIME)
    return times
