"""Where shading wants a cover, and why.

`decide` goes down the list `RULES`, and the first rule that applies gives the goal
and the reason. That reason is the state of the status sensor, the card's label and
the debug line. `WAITS` then lists what can put off the move to that goal.
`rules/cover_memory.py` has what we remember of a cover, and when we forget it.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal, NamedTuple, override

from .cover_memory import CoverMemory
from .reports import TRAVEL_TIME, Report, is_near
from .shade_demand import Demand, Reason


class Where(Enum):
    """Where a rule wants a cover."""

    STAY = auto()
    # To where it was before the shade.
    BACK = auto()
    SHADE = auto()
    FULLY_IN = auto()


type OtherOrder = Literal["held", "failing", "under way"]
type Rule = tuple[Reason, Where, Callable[[Facts], bool]]

RULES: tuple[Rule, ...] = (
    # A lock-out that comes on brings an awning in once, whoever moved it.
    (Reason.LOCKED_OUT, Where.FULLY_IN, lambda f: f.is_awning and f.lock_out_came_on),
    (Reason.NO_POSITION, Where.STAY, lambda f: not f.has_position),
    (Reason.NO_ANSWER, Where.STAY, lambda f: not f.report.available),
    # `switch` or `follow` has a move to make, such as a closing that waits for a door.
    (Reason.LOCKED_OUT, Where.STAY, lambda f: f.other_order == "held"),
    (Reason.NO_ANSWER, Where.STAY, lambda f: f.other_order == "failing"),
    # A cover that someone else has moved is theirs until the Sun has left.
    (Reason.LOCKED_OUT, Where.STAY, lambda f: f.manual and f.is_awning and f.locked),
    (Reason.MANUAL, Where.STAY, lambda f: f.manual or f.other_order == "under way"),
    # Switching an automation off leaves its covers where they are.
    (Reason.OFF, Where.STAY, lambda f: not f.windows and f.automation_is_off),
    # Where windows share a cover, the pause or the lock-out of any one counts.
    (Reason.PAUSED, Where.BACK, lambda f: any(w.paused for w in f.windows)),
    (Reason.LOCKED_OUT, Where.BACK, lambda f: f.locked),
    (Reason.SHADING, Where.SHADE, lambda f: f.needs_moving_to_shade),
    (Reason.ALREADY_SHADED, Where.BACK, lambda f: f.any_demand(Reason.SHADING)),
    (Reason.NO_READING, Where.BACK, lambda f: f.any_demand(Reason.NO_READING)),
    (Reason.BAD_WEATHER, Where.BACK, lambda f: f.any_demand(Reason.BAD_WEATHER)),
    (Reason.TOO_COOL, Where.BACK, lambda f: f.any_demand(Reason.TOO_COOL)),
    (Reason.NO_SUN, Where.BACK, lambda _: True),
)

WAITS: tuple[tuple[str, Callable[[Facts, int], bool]], ...] = (
    (
        "after a restart or an edit, its automation may call again",
        lambda f, _: f.expects_call,
    ),
    (
        "its other order has just ended, and the run that ended it may place the next",
        lambda f, _: f.other_order_just_ended,
    ),
    (
        "after an outage, the evening's closing may be about to catch up",
        lambda f, goal: f.catching_up and not f.urgent and f.is_less_shade(goal),
    ),
    (
        "it is not where we left it, so someone may be moving it",
        lambda f, _: not f.is_where_we_left_it,
    ),
)

# Where a window's covers differ, its sensor shows the first of these that any has.
_MOST_TELLING = (
    Reason.NO_ANSWER,
    Reason.NO_POSITION,
    Reason.NO_READING,
    Reason.SHADING,
    Reason.PAUSED,
    Reason.LOCKED_OUT,
    Reason.MANUAL,
    Reason.BAD_WEATHER,
    Reason.TOO_COOL,
    Reason.ALREADY_SHADED,
)
# For this many seconds after a command, another may follow before the cover rests.
_JUST_SENT = 5


class Window(NamedTuple):
    """What one running call of `shade` asks of a cover."""

    demand: Demand
    position: int
    paused: bool = False
    locked_out: bool = False
    # No lock-out has been on for as long as clouds must last.
    calm: bool = True


@dataclass(frozen=True, slots=True, kw_only=True)
class Facts:
    """All that decides where a cover belongs."""

    now: int
    report: Report
    # None until the cover has been seen at rest with the Sun on its window.
    memory: CoverMemory | None
    windows: Collection[Window]
    # It can be sent to a position and, if it is available, tells its own.
    has_position: bool
    is_awning: bool
    # It gives more shade at a higher number, as an awning does.
    extends: bool
    lock_out_came_on: bool
    # How the order stands that `switch` or `follow` has for it.
    other_order: OtherOrder | None
    other_order_just_ended: bool
    # Our last order has not moved it yet, and whether that has become a failure.
    order_unanswered: bool
    order_failing: bool
    automation_is_off: bool
    # A call of `shade` was cut short by a restart or an edit, and may be made again.
    expects_call: bool
    # Firings that were missed in an outage are yet to be made.
    catching_up: bool

    @property
    def manual(self) -> bool:
        """Return whether someone else has moved the cover."""
        return self.memory is not None and self.memory.manual

    @property
    def locked(self) -> bool:
        """Return whether a lock-out is on or, for an awning, has lately been."""
        if any(window.locked_out for window in self.windows):
            return True
        return self.is_awning and not all(window.calm for window in self.windows)

    @property
    def urgent(self) -> bool:
        """Return whether the shade has ended for a reason that cannot wait."""
        return any(w.locked_out or w.paused or w.demand.urgent for w in self.windows)

    def any_demand(self, reason: Reason) -> bool:
        """Return whether any of the cover's windows has this reason."""
        return any(window.demand.reason is reason for window in self.windows)

    @property
    def shade_position(self) -> int | None:
        """Return the most shade that any window wants, if one does."""
        wanted = [window.position for window in self.windows if window.demand.wanted]
        return max(wanted, default=None) if self.extends else min(wanted, default=None)

    @property
    def needs_moving_to_shade(self) -> bool:
        """Return whether more shade is wanted than the cover gave by itself."""
        shade = self.shade_position
        rest = self.memory.rest_position if self.memory else self.report.position
        if shade is None or rest is None or is_near(shade, rest):
            return False
        return shade > rest if self.extends else shade < rest

    def is_less_shade(self, goal: int) -> bool:
        """Return whether a move to a goal takes shade away."""
        assert self.memory
        if not self.windows:
            return True
        return goal < self.memory.target if self.extends else goal > self.memory.target

    @property
    def is_where_we_left_it(self) -> bool:
        """Return whether a command would undo nobody's move."""
        assert self.memory
        if self.order_unanswered:
            return True
        if self.report.is_at(self.memory.target) and not self.report.moving:
            return True
        if self.memory.sent_at is None:
            return False
        # An urgent move does not wait for the cover to finish our last one.
        on_its_way = TRAVEL_TIME if self.urgent else _JUST_SENT
        return 0 <= self.now - self.memory.sent_at <= on_its_way


class Decision(NamedTuple):
    """A cover's reason, and the move to make, if there is one."""

    reason: Reason
    goal: int | None = None
    # Why the move is put off, if it is.
    wait: str | None = None
    # The move brings an awning in from the wind.
    fully_in: bool = False

    @override
    def __str__(self) -> str:
        """Return the decision for the debug log."""
        if self.goal is None:
            return f"{self.reason}, and no move"
        if self.wait:
            return f"{self.reason}, but the move to {self.goal} waits: {self.wait}"
        return f"{self.reason}, so it moves to {self.goal}"


def decide(facts: Facts) -> Decision:
    """Return a cover's goal and reason, by the lists at the top of this file."""
    reason, where = next((r, where) for r, where, applies in RULES if applies(facts))
    if facts.order_failing and where is not Where.STAY:
        # Whatever we want of it, the news is that it does not obey.
        reason = Reason.NO_ANSWER
    if where is Where.FULLY_IN:
        return _bring_in(facts, reason)
    if where is Where.STAY or not (memory := facts.memory):
        return Decision(reason)

    goal = facts.shade_position if where is Where.SHADE else memory.rest_position
    assert goal is not None
    # A resumed cover is sent to the shade whatever it reports, and nowhere else.
    moves = where is Where.SHADE if memory.resumed else not is_near(goal, memory.target)
    if not moves:
        return Decision(reason)
    wait = next((why for why, applies in WAITS if applies(facts, goal)), None)
    return Decision(reason, goal, wait)


def _bring_in(facts: Facts, reason: Reason) -> Decision:
    """Send an awning fully in, unless it is known to be there and to stay there."""
    goal, memory = 0 if facts.extends else 100, facts.memory
    is_in = facts.report.is_at(goal) and not facts.report.moving
    may_be_leaving = memory and (memory.manual or not is_near(memory.target, goal))
    if is_in and not may_be_leaving:
        return Decision(reason)
    return Decision(reason, goal, fully_in=True)


def can_begin(facts: Facts) -> bool:
    """Return whether a cover is at rest, so that its place can be remembered."""
    report = facts.report
    return report.position is not None and not report.moving and not facts.other_order


def can_forget(facts: Facts) -> bool:
    """Return whether shading is done with a cover that no call names any more."""
    return facts.memory is None or facts.memory.is_finished or facts.automation_is_off


def has_been_moved(facts: Facts) -> bool:
    """Return whether the resume button has a cover to take back.

    That includes one that rests in the wrong place, but so soon after our command
    that it does not count as manual yet.
    """
    assert facts.memory
    report = facts.report
    if facts.manual:
        return True
    is_at_rest = report.position is not None and not report.moving
    is_elsewhere = not report.is_at(facts.memory.target)
    return is_at_rest and is_elsewhere and not facts.order_unanswered


def opening_stops_at(facts: Facts) -> int | None:
    """Return where a cover that an automation opens stops, if not fully open."""
    shade = facts.shade_position
    if facts.locked or any(window.paused for window in facts.windows):
        return None
    return None if shade is None or is_near(shade, 100) else shade


def may_shade_opening(facts: Facts) -> bool:
    """Return whether shading keeps a cover that an automation opens for the day."""
    position = facts.report.position
    if position is None or facts.extends or not facts.has_position:
        return False
    # Opening time lowers no cover that someone has raised above the shade.
    shade = min(window.position for window in facts.windows)
    return not facts.manual or position < shade or is_near(position, shade)


def window_status(
    reasons: Collection[Reason], *, sunny: bool, paused: bool, has_call: bool
) -> Reason:
    """Return the state of a window's sensor, given the reasons of its covers."""
    if Reason.NO_ANSWER in reasons:
        return Reason.NO_ANSWER
    if paused:
        return Reason.PAUSED
    if not sunny:
        return Reason.NO_SUN
    if not has_call:
        return Reason.OFF
    return next((r for r in _MOST_TELLING if r in reasons), Reason.NO_SUN)
