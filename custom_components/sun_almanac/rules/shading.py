"""Where shading wants a cover, and why.

`decide` goes down the list `RULES`, and the first rule that applies gives the goal
and the reason. That reason is in the debug line and, by `window_status`, in the
status sensor and the card. `WAITS` then lists what can put off the move to that goal.

`shading_facts.py` explains each fact that the rules ask about, and `shading_memory.py`
says how what we remember of a cover changes. A cover that we no longer remember does
not go back, and the memory expires at dusk.
"""

from collections.abc import Callable, Collection
from enum import Enum, auto
from typing import NamedTuple, override

from .reports import is_near
from .shade_demand import Reason
from .shading_facts import Facts


class Where(Enum):
    """Where a rule wants a cover."""

    STAY = auto()
    # To where it was before the shade.
    BACK = auto()
    SHADE = auto()
    FULLY_IN = auto()


type Rule = tuple[Reason, Where, Callable[[Facts], bool]]

RULES: tuple[Rule, ...] = (
    # Wind that comes on brings an awning in once, whoever moved it.
    (Reason.LOCKED_OUT, Where.FULLY_IN, lambda f: f.is_awning and f.wind_came_on),
    # If its closing waits for a door when the shade ends, an awning comes in anyway.
    (
        Reason.NO_SUN,
        Where.FULLY_IN,
        lambda f: f.is_awning and f.is_still_out_while_closing_waits,
    ),
    (Reason.NO_POSITION, Where.STAY, lambda f: f.lacks_position),
    (Reason.NO_ANSWER, Where.STAY, lambda f: not f.report.available),
    # `switch` or `follow` has a move to make, such as a closing that waits for a door.
    (Reason.LOCKED_OUT, Where.STAY, lambda f: f.other_order == "held"),
    (Reason.NO_ANSWER, Where.STAY, lambda f: f.other_order == "failing"),
    # A cover that someone else has moved is theirs until the Sun has left.
    (Reason.LOCKED_OUT, Where.STAY, lambda f: f.manual and f.is_awning and f.locked),
    (Reason.MANUAL, Where.STAY, lambda f: f.manual or f.other_order == "under way"),
    # Switching an automation off leaves its covers where they are.
    (Reason.OFF, Where.STAY, lambda f: f.switched_off),
    # Where windows share a cover, the pause or the lock-out of any one counts.
    (Reason.PAUSED, Where.BACK, lambda f: f.paused),
    (Reason.LOCKED_OUT, Where.BACK, lambda f: f.locked),
    (Reason.SHADING, Where.SHADE, lambda f: f.wants_more_shade),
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
        "a closing that waited is called off, and the opening may be about to follow",
        lambda f, _: f.was_held and f.order is None,
    ),
    (
        "after an outage, the evening's closing may be about to catch up",
        lambda f, goal: f.catching_up and not f.urgent and f.is_less_shade(goal),
    ),
    (
        "it has only just come back, and may be repeating an old position",
        lambda f, _: f.just_came_back,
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


class Decision(NamedTuple):
    """A cover's reason, and the move to make, if there is one."""

    reason: Reason
    goal: int | None = None
    # Why the move is put off, if it is.
    wait: str | None = None
    # The move brings an awning fully in, which does not wait.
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
    decision = _move(facts, reason, where)
    if facts.order_failing and where is not Where.STAY:
        # Whatever we want of it, the news is that it does not obey.
        return decision._replace(reason=Reason.NO_ANSWER)
    return decision


def _move(facts: Facts, reason: Reason, where: Where) -> Decision:
    """Return the move that takes a cover where a rule wants it, if one is needed."""
    if where is Where.FULLY_IN:
        return _bring_in(facts, reason)
    if where is Where.STAY or not (memory := facts.memory):
        return Decision(reason)

    goal = facts.shade_position if where is Where.SHADE else memory.rest_position
    assert goal is not None
    if memory.resumed:
        # It stays until shade is wanted. Then it is sent whatever it reports, as it
        # may still be on its way from the move by hand.
        needs_command = reason in (Reason.SHADING, Reason.ALREADY_SHADED)
    else:
        needs_command = not is_near(goal, memory.target)
    if not needs_command:
        return Decision(reason)
    wait = next((why for why, applies in WAITS if applies(facts, goal)), None)
    return Decision(reason, goal, wait)


def _bring_in(facts: Facts, reason: Reason) -> Decision:
    """Send an awning fully in, even if it says that it is, since it may be wrong."""
    is_in = facts.report.is_at(facts.fully_in) and not facts.report.moving
    if facts.was_locked and is_in and not facts.manual:
        # This is only another gust, and it has stayed in since the last.
        return Decision(reason)
    return Decision(reason, facts.fully_in, fully_in=True)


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
