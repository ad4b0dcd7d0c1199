"""What the rules of shading are told about a cover, and what follows from that."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..astronomy import MINUTE
from .cover_memory import CoverMemory
from .orders import Order
from .reports import RECONNECT_TIME, TRAVEL_TIME, Report, is_near
from .shade_demand import Demand, Reason

# After a restart or an edit, a cover waits this long for a call of `shade` before it
# goes back. Once one has come, the calls of its other windows get only a moment.
WAIT_AFTER_INTERRUPTION = 2 * MINUTE
WAIT_FOR_OTHER_CALLS = 5
# For this many seconds after a command, another may follow before the cover rests.
_JUST_SENT = 5


class WindowFacts(NamedTuple):
    """What one running call of `shade` asks of a cover."""

    # The entity id of the window's sensor, and the id of the calling automation.
    sensor: str
    automation: str | None
    demand: Demand
    position: int
    inverted: bool
    paused: bool
    # Its lock-outs, those of them that are on, and those of these that are doors.
    lock_outs: tuple[str, ...]
    locked_by: tuple[str, ...]
    open_doors: tuple[str, ...]
    # No lock-out has been on for as long as clouds must last.
    calm: bool
    # Until when a cover may go back. None unless the Sun is on the window.
    may_return_until: int | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Facts:
    """All that decides where a cover belongs."""

    now: int
    windows: Sequence[WindowFacts]
    # None until the cover has been seen at rest with the Sun on its window.
    memory: CoverMemory | None

    report: Report
    is_awning: bool
    takes_position: bool
    # Since when it has been available, and the clock has not jumped.
    steady_since: int

    # The cover's order, from any action, and whether a lock-out or a hold is on for it.
    order: Order | None
    order_is_held: bool
    # At the last review: whether an order of `switch` or `follow` was held, whether
    # the cover was `locked`, and by what. The last is None before the first review.
    was_held: bool
    was_locked: bool
    was_locked_by: frozenset[str] | None

    # Its automation has been switched off, and has not shaded since.
    switched_off: bool
    # When a call was cut short by a restart or an edit, until the wait for it is over.
    interrupted_at: int | None
    # Firings that were missed in an outage are yet to be made.
    catching_up: bool

    # The cover

    @property
    def lacks_position(self) -> bool:
        """Return whether it takes no position, or does not tell its own.

        One that we have shaded can still go back, though it has forgotten where it is.
        """
        is_mute = self.report.available and self.report.position is None
        return not self.takes_position or (is_mute and not self.is_moved_by_us)

    @property
    def is_moved_by_us(self) -> bool:
        """Return whether we have it anywhere but where it rests."""
        memory = self.memory
        if memory is None or memory.manual:
            return False
        return not is_near(memory.target, memory.rest_position)

    @property
    def just_came_back(self) -> bool:
        """Return whether it is too early to believe what it reports."""
        return 0 <= self.now - self.steady_since < RECONNECT_TIME

    @property
    def fully_in(self) -> int:
        """Return the position of least shade."""
        return 0 if self.higher_is_more_shade else 100

    @property
    def higher_is_more_shade(self) -> bool:
        """Return whether it gives more shade at a higher number, as an awning does."""
        return self.is_awning != any(window.inverted for window in self.windows)

    @property
    def manual(self) -> bool:
        """Return whether someone else has moved it."""
        return self.memory is not None and self.memory.manual

    @property
    def is_where_we_left_it(self) -> bool:
        """Return whether a command would undo nobody's move."""
        assert self.memory
        if self.has_not_reacted or self.report.position is None:
            return True
        if self.report.is_at(self.memory.target) and not self.report.moving:
            return True
        if self.memory.sent_at is None:
            return False
        # An urgent move does not wait for the cover to finish our last one.
        on_its_way = TRAVEL_TIME if self.urgent else _JUST_SENT
        return 0 <= self.now - self.memory.sent_at <= on_its_way

    # Its windows

    @property
    def locked_by(self) -> frozenset[str]:
        """Return the lock-outs that are on, of any of its windows."""
        return frozenset(e for window in self.windows for e in window.locked_by)

    @property
    def winds(self) -> frozenset[str]:
        """Return those of them that may be wind alarms, which is all but doors.

        Some shutters are wrongly shown as awnings, and a door must not close those.
        """
        return self.locked_by.difference(*(w.open_doors for w in self.windows))

    @property
    def wind_came_on(self) -> bool:
        """Return whether such a lock-out is on that was not at the last review."""
        before = self.was_locked_by
        return before is not None and bool(self.winds - before)

    @property
    def locked(self) -> bool:
        """Return whether a lock-out is on or, for an awning, has lately been."""
        if self.locked_by:
            return True
        return self.is_awning and not all(window.calm for window in self.windows)

    @property
    def paused(self) -> bool:
        """Return whether any of its windows is paused."""
        return any(window.paused for window in self.windows)

    @property
    def urgent(self) -> bool:
        """Return whether the shade has ended for a reason that cannot wait."""
        is_wet = any(window.demand.urgent for window in self.windows)
        return is_wet or self.paused or bool(self.locked_by)

    def any_demand(self, reason: Reason) -> bool:
        """Return whether any of its windows has this reason."""
        return any(window.demand.reason is reason for window in self.windows)

    @property
    def shade_position(self) -> int | None:
        """Return the most shade that any window wants, if one does."""
        wanted = [window.position for window in self.windows if window.demand.wanted]
        return (
            max(wanted, default=None)
            if self.higher_is_more_shade
            else min(wanted, default=None)
        )

    @property
    def wants_more_shade(self) -> bool:
        """Return whether more shade is wanted than the cover gave by itself."""
        shade = self.shade_position
        rest = self.memory.rest_position if self.memory else self.report.position
        if shade is None or rest is None or is_near(shade, rest):
            return False
        return shade > rest if self.higher_is_more_shade else shade < rest

    def is_less_shade(self, goal: int) -> bool:
        """Return whether a move to a goal takes shade away."""
        assert self.memory
        if not self.windows:
            return True
        return (
            goal < self.memory.target
            if self.higher_is_more_shade
            else goal > self.memory.target
        )

    @property
    def absent_windows(self) -> set[str]:
        """Return the windows that wanted it shaded, and now have no call."""
        present = {window.sensor for window in self.windows}
        return set(self.memory.windows) - present if self.memory else set()

    @property
    def absent_lock_outs(self) -> set[str]:
        """Return the lock-outs that were on, and that no call names now."""
        present = {e for window in self.windows for e in window.lock_outs}
        return set(self.memory.locked_by) - present if self.memory else set()

    @property
    def expects_call(self) -> bool:
        """Return whether a call that was cut short may be about to be made again."""
        if self.interrupted_at is None or not self.memory:
            return False
        waited = self.now - self.interrupted_at
        if not self.windows:
            return 0 <= waited < WAIT_AFTER_INTERRUPTION
        is_one_absent = bool(self.absent_windows or self.absent_lock_outs)
        return is_one_absent and 0 <= waited < WAIT_FOR_OTHER_CALLS

    # Its order

    @property
    def other_order(self) -> Literal["held", "failing", "under way"] | None:
        """Return how an order of `switch` or `follow` stands, if it is in the way."""
        order = self.order
        if order is None or order.action == "shade":
            return None
        if order.sent and order.goal == "open":
            # An opening that has been sent is in the memory, like our own commands.
            return None
        if self.order_is_held:
            return "held"
        return "failing" if order.is_failing else "under way"

    @property
    def is_still_out_while_closing_waits(self) -> bool:
        """Return whether its shade has ended while its closing waits for a door."""
        is_closing = self.order is not None and self.order.goal == "closed"
        is_held = is_closing and self.other_order == "held"
        return is_held and self.is_moved_by_us and self.shade_position is None

    @property
    def has_not_reacted(self) -> bool:
        """Return whether it has reported no move at all for our last order."""
        order, memory, report = self.order, self.memory, self.report
        if order and not self.other_order:
            return order.sent is None or order.sent.is_unanswered(report)
        # The order for a cover with an assumed state is done once it has been sent.
        if not (report.assumed and memory and memory.sent_at is not None):
            return False
        return report.updated_at < memory.sent_at and not report.is_at(memory.target)

    @property
    def order_failing(self) -> bool:
        """Return whether our last order has met an error, or had to be repeated."""
        return self.order is not None and self.order.is_failing
