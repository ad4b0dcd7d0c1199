"""How what shading remembers of a cover changes.

1. It begins when the Sun is on a window and the cover is at rest (`updated`).
2. Each move of ours is noted (`move`), and so is an opening for the day (`opening`).
3. The cover becomes manual when someone else commands it (`taken_over`), or when it
   rests anywhere but where we sent it (`updated`). The resume button ends that
   (`resumed`).
4. It ends once no call names the cover and the cover is back or manual (`can_forget`),
   and at dusk at the latest, since nothing opens in the dark. An awning comes in at any
   hour, so there it lasts for a week. It outlasts switching the automation off, in case
   that is switched on again while the Sun is on the window.
"""

from dataclasses import replace

from ..astronomy import DAY, MINUTE
from .cover_memory import CoverMemory
from .orders import Order
from .reports import RECONNECT_TIME, TRAVEL_TIME, Goal, is_near
from .shading import Decision
from .shading_facts import Facts

# Behind a slow hub or a rare poll, a cover may take this long to be seen at its goal.
ARRIVAL_TIME = 10 * MINUTE
# A cover may go back for at least this long after the Sun was on the window.
RETURN_TIME = 15 * MINUTE
AWNING_RETURN_TIME = 7 * DAY
# A cover that reports its goal within these seconds may not have got there yet.
_SHORTEST_TRAVEL = 10


def updated(facts: Facts, earlier: CoverMemory | None) -> CoverMemory | None:
    """Return the memory in the light of what the cover and its windows say.

    `earlier` is the last memory that there was, as from the day before.
    """
    memory = _after_seeing(facts) if facts.memory else _first(facts, earlier)
    if memory is None:
        return None
    if not facts.windows:
        return memory
    windows = {window.sensor for window in facts.windows if window.demand.wanted}
    locked_by = facts.locked_by
    if facts.expects_call:
        windows |= facts.absent_windows
        locked_by |= facts.absent_lock_outs
    return replace(
        memory,
        expires=_expiry(facts, manual=memory.manual) or memory.expires,
        windows=tuple(sorted(windows)),
        locked_by=tuple(sorted(locked_by)),
        automation=facts.windows[-1].automation,
    )


def _first(facts: Facts, earlier: CoverMemory | None) -> CoverMemory | None:
    """Return the memory of a cover that the Sun has come to, if it is at rest."""
    position, expires = facts.report.position, _expiry(facts, manual=False)
    is_moving = facts.report.moving or facts.other_order == "under way"
    if position is None or expires is None or is_moving or facts.just_came_back:
        return None
    order = facts.order
    if order and order.sent and order.goal == "open" and not facts.higher_is_more_shade:
        # It has yet to obey its opening, which the order for the shade will replace.
        return CoverMemory(rest_position=100, target=100, expires=expires)
    rest = _rest_position(position, earlier)
    return CoverMemory(rest_position=rest, target=position, expires=expires)


def _rest_position(position: int, earlier: CoverMemory | None) -> int:
    """Return where a cover goes back to that the Sun finds at a position."""
    if is_near(position, 0):
        # It may have been closed since, which would not show.
        return 0
    if earlier and not earlier.manual and is_near(position, earlier.target):
        # It is where we left it, which may be in the shade if it missed going back.
        # Nor does one that stops short then go back a little less far each day.
        return earlier.rest_position
    return 100 if is_near(position, 100) else position


def was_shading(memory: CoverMemory | None, sensor: str, position: int) -> bool:
    """Return whether a window had a cover in its shade before a restart or an edit.

    That shade goes on, even if it is no longer quite warm enough to begin.
    """
    if memory is None or sensor not in memory.windows:
        return False
    return memory.target != memory.rest_position and is_near(memory.target, position)


def _after_seeing(facts: Facts) -> CoverMemory:
    """Return the memory with the cover's arrival, or someone else's move, noted."""
    memory, report, now = facts.memory, facts.report, facts.now
    assert memory
    # A cover that is moving may be on its way anywhere, so only one at rest is judged.
    # One that has not moved for our order was moved by nobody else either.
    if report.position is None or report.moving or facts.has_not_reacted:
        return memory
    at_target = is_near(report.position, memory.target)
    if memory.sent_at is not None:
        # Some covers report the goal at once, and only then their true progress.
        patience = TRAVEL_TIME if at_target else ARRIVAL_TIME
        if at_target and report.updated_at >= memory.sent_at + _SHORTEST_TRAVEL:
            patience = report.updated_at + RECONNECT_TIME - memory.sent_at
        if 0 <= now - memory.sent_at < patience:
            return memory
    has_stayed_elsewhere = not at_target and now - report.updated_at >= RECONNECT_TIME
    return replace(memory, sent_at=None, manual=memory.manual or has_stayed_elsewhere)


def _expiry(facts: Facts, *, manual: bool) -> int | None:
    """Return until when the cover may go back, if the Sun is on one of its windows."""
    times = [
        w.may_return_until for w in facts.windows if w.may_return_until is not None
    ]
    if not times:
        return None
    comes_in_at_any_hour = facts.is_awning and not manual
    return max(times) + AWNING_RETURN_TIME if comes_in_at_any_hour else max(times)


def _or_new(facts: Facts, position: int) -> CoverMemory:
    """Return the cover's memory or, if it has none yet, that of one at a position."""
    expires = facts.now + RETURN_TIME
    new = CoverMemory(rest_position=position, target=position, expires=expires)
    return facts.memory or new


def move(facts: Facts, decision: Decision) -> tuple[CoverMemory, Order]:
    """Return the memory after a decision to move, and the order for that move."""
    position, now = decision.goal, facts.now
    assert position is not None
    memory = replace(
        _or_new(facts, position), target=position, sent_at=now, resumed=False
    )
    if not decision.fully_in:
        # A repeat must not lower the cover on a door that has opened meanwhile.
        lock_outs = {e for window in facts.windows for e in window.lock_outs}
        held_by = () if facts.is_less_shade(position) else tuple(sorted(lock_outs))
        expires = memory.expires
        return memory, Order(
            goal=position, action="shade", expires=expires, held_by=held_by
        )

    # Its rest position is now fully in. If it was about to be closed, it stays there.
    manual = memory.manual or facts.other_order is not None
    goal: Goal = position
    if not facts.takes_position:
        goal = "open" if position else "closed"
    order = Order(
        goal=goal, action="shade", expires=now + AWNING_RETURN_TIME, urgent=True
    )
    return replace(memory, rest_position=position, manual=manual), order


def opening(facts: Facts) -> tuple[CoverMemory, int | None]:
    """Return the memory of a cover that an automation opens, and where it is to stop.

    The cover now rests open. That is kept even if no window is in the Sun, as the Sun
    may come while the cover is on its way. An awning does not open in the wind.
    """
    if facts.is_awning and facts.winds and facts.takes_position:
        memory = _or_new(facts, facts.fully_in)
        stays_in = replace(memory, rest_position=facts.fully_in, target=facts.fully_in)
        return stays_in, facts.fully_in
    if facts.windows and not _may_shade_opening(facts):
        return taken_over(facts), None
    stop = facts.shade_position
    if facts.locked or facts.paused or facts.report.position is None:
        stop = None
    memory = CoverMemory(
        rest_position=100,
        target=100 if stop is None else stop,
        expires=_expiry(facts, manual=False) or facts.now + TRAVEL_TIME,
        sent_at=facts.now,
    )
    return memory, stop


def _may_shade_opening(facts: Facts) -> bool:
    """Return whether shading keeps a cover that an automation opens."""
    if facts.higher_is_more_shade or not facts.takes_position:
        return False
    if not facts.manual:
        return True
    # Opening time lowers no cover that someone has raised above the shade.
    position, shade = facts.report.position, min(w.position for w in facts.windows)
    return position is not None and (position < shade or is_near(position, shade))


def taken_over(facts: Facts) -> CoverMemory:
    """Return the memory of a cover that someone else has commanded."""
    # Its first position may be unknown. Taking it to be the most shade means that,
    # after a resume, it rests where they put it, which is then the less shade.
    memory = _or_new(facts, 100 if facts.higher_is_more_shade else 0)
    return replace(memory, manual=True, resumed=False)


def resumed(facts: Facts) -> CoverMemory | None:
    """Return the memory after the resume button has been pressed.

    A cover that someone has moved is ours again. It later rests where it first was or
    where it is now, whichever gives less shade.
    """
    memory, report = facts.memory, facts.report
    if memory is None or report.position is None:
        return memory
    # A move soon after our own command does not count as manual yet.
    rests_elsewhere = not (report.moving or report.is_at(memory.target))
    if not (memory.manual or (rests_elsewhere and not facts.has_not_reacted)):
        return memory
    less_shade = min if facts.higher_is_more_shade else max
    return replace(
        memory,
        rest_position=less_shade(memory.rest_position, report.position),
        target=report.position,
        sent_at=facts.now,
        manual=False,
        resumed=True,
    )


def can_forget(facts: Facts) -> bool:
    """Return whether shading is done with a cover."""
    memory = facts.memory
    if memory is None or facts.windows or facts.expects_call:
        return False
    if memory.manual or memory.resumed:
        return True
    return memory.sent_at is None and is_near(memory.target, memory.rest_position)


def times_to_look(facts: Facts, memory: CoverMemory | None) -> list[int]:
    """Return when time alone may change the memory. Some of them may have passed."""
    report = facts.report
    times = [facts.steady_since + RECONNECT_TIME]
    if report.moving:
        times.append(report.updated_at + TRAVEL_TIME)
    if memory is None:
        return times
    # While the Sun stays, the expiry is moved on well before it comes.
    times += [memory.expires - RETURN_TIME + 1, memory.expires]
    if memory.sent_at is not None:
        times += [memory.sent_at + TRAVEL_TIME, memory.sent_at + ARRIVAL_TIME]
    if memory.sent_at is not None or not report.is_at(memory.target):
        times.append(report.updated_at + RECONNECT_TIME)
    return times
