"""Seeing a command through: when an order is sent, waits, is done or lapses.

An order says where one entity should be. Hubs time out and radios lose packets, so
the order stays until the entity has been seen to obey. `decide` applies these rules,
in this order:

1. It lapses when its reason does: its period has changed or its time is up. The
   `off` of a period also lapses once the light has been out of reach for an hour.
2. It waits until the last command to the entity has returned.
3. Once it has been sent, it is done when the entity is at its goal or has changed
   at all. A cover that only says that it is moving has not changed yet. After an
   error, a change that is not to the goal is someone else's move, and the order
   lapses. Silence means nothing from an entity that cannot tell its state, so there
   it is done as soon as a command returns without an error. For its first ten
   minutes, an awning in the wind is done only when it is in or has had its repeat.
4. It waits while a lock-out or a hold is on, and while the entity is unavailable.
5. After an error it is sent again: soon at first, and at least every half hour.
6. After silence it is sent once more: a light after a minute, a cover after ten, an
   awning in the wind after two. More would fight covers that misreport.
7. A door, gate or garage gets no repeat at all, as its command may be a pulse.
8. Repeats go out one at a time, since what collided once would collide again.

`control/orders.py` also withdraws an order when someone else commands the entity
after we have, when its run is stopped while it waits, and when its automation is
switched off. Editing or deleting the automation withdraws all but shading's orders.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any, Literal, NamedTuple

from ..astronomy import HOUR, MINUTE
from .reports import TRAVEL_TIME, Goal, Report

# The time from a command that failed to the next: after the first error, the second,
# and so on. The last one goes on.
PAUSES_AFTER_ERRORS = (30, MINUTE, 2 * MINUTE, 5 * MINUTE, 10 * MINUTE, 30 * MINUTE)
# How long silence must last before the one repeat.
LIGHT_SILENCE = MINUTE
COVER_SILENCE = 10 * MINUTE
URGENT_SILENCE = 2 * MINUTE
# Seconds between one repeat and the next, of any entity.
REPEAT_SPACING = 2
# An order of `switch` lasts this long, unless its call is still waiting.
SWITCH_LIFETIME = 12 * HOUR
# A lamp that has been away for this long was switched off at the wall.
OFF_LIFETIME = HOUR
# An entity that has not obeyed for this long is named in a repair.
OVERDUE_AFTER = 30 * MINUTE

type Action = Literal["switch", "follow", "shade"]
# How a target reached an entity: by its id, by a label or a device, or by an area.
type SelectedBy = Literal["entity_id", "label_or_device", "area"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Sent:
    """What has been sent for an order, and what came of it."""

    # The order's goal, unless an opening cover was told to stop in the shade.
    goal: Goal
    first_at: int
    last_at: int
    # What the entity reported at the first command.
    value_before: Goal | None
    # Where an earlier command of ours may still have been taking the cover.
    earlier_goal: Goal | None = None
    # How many of the latest commands have raised an error.
    errors: int = 0
    # The error is one that no repeat can mend, such as a lack of permission.
    refused: bool = False
    repeated_after_silence: bool = False
    # The entity changed while the command ran, though it may have changed back.
    changed_meanwhile: bool = False

    def is_unanswered(self, report: Report) -> bool:
        """Return whether the entity is as it would be, had we sent nothing."""
        if report.value is None:
            return True
        if self.earlier_goal is not None and report.is_at(self.earlier_goal):
            return True
        return report.value == self.value_before and not report.moving


@dataclass(frozen=True, slots=True, kw_only=True)
class Order:
    """Where one entity should be, who asked, what holds it, and until when."""

    goal: Goal
    action: Action
    expires: int
    # The id of the automation whose run asked, if one did.
    automation: str | None = None
    # The lock-outs and holds. While one of them is on, nothing is sent.
    held_by: tuple[str, ...] = ()
    # False for `switch` without `wait`, which is one command and no more.
    keep_trying: bool = True
    # True for an awning that has to come in.
    urgent: bool = False
    # For `follow`: whether the period was on.
    period_on: bool | None = None
    # How the target reached the entity, and what it excluded. An entity that is
    # unavailable may turn out to be a group, whose members are then judged by these.
    selected_by: SelectedBy = "entity_id"
    exclude: dict[str, Any] | None = None
    # The id, user id and parent id of the call's context.
    context: tuple[str | None, ...] = ()
    unavailable_since: int | None = None
    sent: Sent | None = None

    @property
    def is_failing(self) -> bool:
        """Return whether a command has raised an error, or has had to be repeated."""
        sent = self.sent
        return sent is not None and (sent.errors > 0 or sent.repeated_after_silence)


class Situation(NamedTuple):
    """What bears on an order, beside what its entity reports."""

    # One of the order's lock-outs or holds is on.
    held: bool = False
    command_running: bool = False
    # The call that placed it has not returned yet.
    call_waiting: bool = False
    # It was stored, and the firings missed in the downtime may yet replace it.
    catching_up: bool = False
    # It was stored before the last restart.
    restored: bool = False
    # How the automation's period stands now. None if it cannot tell.
    period_on: bool | None = None
    is_cover: bool = False
    # It is a door, gate or garage, or may be one.
    may_be_pulsed: bool = False
    # What the entity reports before this time may be a default.
    reconnecting_until: int = 0
    # The earliest time for the next repeat to any entity.
    next_repeat_at: int = 0


class Step(StrEnum):
    """What becomes of an order now."""

    SEND = "send"
    WAIT = "wait"
    DONE = "done"
    LAPSED = "lapsed"


class Decision(NamedTuple):
    """A step with its reason, and for a wait that time will end, until when."""

    step: Step
    reason: str
    until: int | None = None


def decide(order: Order, report: Report, situation: Situation, now: int) -> Decision:
    """Return what to do about an order, by the rules at the top of this file."""
    if lapse := _lapse(order, situation, now):
        return lapse
    if situation.command_running:
        return Decision(Step.WAIT, "the last command has not returned")
    if order.sent and (outcome := _outcome(order, order.sent, report, situation, now)):
        return outcome
    if blocker := _blocker(order, report, situation, now):
        return blocker
    if order.sent:
        return _repeat(order, order.sent, situation, now)
    return Decision(Step.SEND, "nothing holds it")


def lapses_at(order: Order) -> int:
    """Return when time alone ends an order."""
    if order.action != "follow" or order.goal != "off":
        return order.expires
    # A lamp that is off at the wall raises errors until its hub calls it unavailable.
    away_since = order.unavailable_since
    if order.sent and order.sent.errors:
        away_since = order.sent.first_at
    if away_since is None:
        return order.expires
    return min(order.expires, away_since + OFF_LIFETIME)


def overdue_at(order: Order, free_since: int | None) -> int | None:
    """Return from when an entity that has not obeyed is named in a repair.

    Only the time counts in which it was available, and nothing held the order.
    """
    if not (order.sent and order.keep_trying) or free_since is None:
        return None
    return min(max(order.sent.first_at, free_since) + OVERDUE_AFTER, order.expires)


def after_sending(
    order: Order, goal: Goal, report: Report, earlier_goal: Goal | None, now: int
) -> Order:
    """Return an order with a command noted."""
    if not (sent := order.sent):
        sent = Sent(
            goal=goal,
            first_at=now,
            last_at=now,
            value_before=report.value,
            earlier_goal=earlier_goal,
        )
    elif sent.errors:
        sent = replace(sent, goal=goal, last_at=now)
    else:
        sent = replace(sent, goal=goal, last_at=now, repeated_after_silence=True)
    return replace(order, sent=sent)


def after_change_meanwhile(order: Order, report: Report) -> Order:
    """Return an order with a report noted that came while its command ran."""
    assert order.sent
    is_unchanged = report.value in (None, order.sent.value_before)
    if is_unchanged or order.sent.earlier_goal is not None:
        return order
    return replace(order, sent=replace(order.sent, changed_meanwhile=True))


def after_return(order: Order, *, failed: bool, refused: bool) -> Order:
    """Return an order with the end of its command noted."""
    assert order.sent
    if not failed:
        return replace(order, sent=replace(order.sent, errors=0))
    # What an entity reported during a command that failed was only optimism.
    errors = order.sent.errors + 1
    sent = replace(order.sent, errors=errors, refused=refused, changed_meanwhile=False)
    return replace(order, sent=sent)


def brought_up_to_date(order: Order, report: Report, now: int) -> Order:
    """Return an order with its entity's availability noted, and no time ahead."""
    since = None if report.available else min(order.unavailable_since or now, now)
    if since != order.unavailable_since:
        order = replace(order, unavailable_since=since)
    if order.sent and order.sent.last_at > now:
        # The clock has been set back.
        first_at = min(order.sent.first_at, now)
        order = replace(order, sent=replace(order.sent, first_at=first_at, last_at=now))
    return order


def _lapse(order: Order, situation: Situation, now: int) -> Decision | None:
    """Apply rule 1."""
    if situation.period_on is not None and situation.period_on != order.period_on:
        return Decision(Step.LAPSED, "the period has changed")
    if now >= lapses_at(order) and not situation.call_waiting:
        return Decision(Step.LAPSED, "its time is up")
    return None


def _outcome(
    order: Order, sent: Sent, report: Report, situation: Situation, now: int
) -> Decision | None:
    """Apply rule 3. Return None while the entity has given no answer."""
    if not order.keep_trying:
        return Decision(Step.DONE, "it was one command and no more")
    if not sent.errors and (report.assumed or sent.value_before is None):
        return Decision(Step.DONE, "the entity cannot tell whether it obeyed")
    if now < situation.reconnecting_until:
        reason = "the entity has only just come back"
        return Decision(Step.WAIT, reason, situation.reconnecting_until)
    if sent.earlier_goal is not None and now < sent.first_at + TRAVEL_TIME:
        reason = "the cover may still be following the command before"
        return Decision(Step.WAIT, reason, sent.first_at + TRAVEL_TIME)
    if report.moving and report.value == sent.value_before:
        reason = "the cover says that it moves, but its position is the same"
        return Decision(Step.WAIT, reason, report.updated_at + TRAVEL_TIME)
    has_arrived = report.is_at(sent.goal) and not report.moving
    is_new = now < sent.first_at + COVER_SILENCE
    if order.urgent and is_new and not (has_arrived or sent.repeated_after_silence):
        # An awning that moves in the wind may well be moving out, for someone else.
        return None
    return _answer(sent, report)


def _answer(sent: Sent, report: Report) -> Decision | None:
    """Return what the entity's report says about the commands that it was sent."""
    if report.is_at(sent.goal) and not report.assumed:
        return Decision(Step.DONE, "the entity is at its goal")
    if sent.errors:
        # One that told nothing before has not moved just by telling now.
        if sent.value_before is None or sent.is_unanswered(report):
            return None
        return Decision(Step.LAPSED, "it has moved since, perhaps by hand")
    if sent.changed_meanwhile or not sent.is_unanswered(report):
        return Decision(Step.DONE, "the entity has changed")
    return None


def _blocker(
    order: Order, report: Report, situation: Situation, now: int
) -> Decision | None:
    """Apply rule 4."""
    if situation.catching_up:
        return Decision(Step.WAIT, "firings missed in the downtime come first")
    if situation.held:
        return Decision(Step.WAIT, "a lock-out or a hold is on")
    if not report.available:
        # After a power cut the hubs come back later than we do, so even an order
        # without `wait` waits then.
        if order.keep_trying or situation.restored:
            return Decision(Step.WAIT, "the entity is unavailable")
        return Decision(Step.LAPSED, "the entity is unavailable, and `wait` is off")
    if report.value is None and now < situation.reconnecting_until:
        reason = "the entity has come back, but has not told its state yet"
        return Decision(Step.WAIT, reason, situation.reconnecting_until)
    return None


def _repeat(order: Order, sent: Sent, situation: Situation, now: int) -> Decision:
    """Apply rules 5 to 8."""
    if situation.may_be_pulsed:
        return Decision(Step.WAIT, "a door, gate or garage gets no second command")
    if sent.refused:
        return Decision(Step.WAIT, "the command was refused, and would be again")
    if sent.errors:
        reason = "the last command raised an error"
        pause = PAUSES_AFTER_ERRORS[min(sent.errors, len(PAUSES_AFTER_ERRORS)) - 1]
    elif sent.repeated_after_silence:
        return Decision(Step.WAIT, "the entity has ignored the repeat too")
    else:
        reason = "the entity has not changed"
        pause = _silence(order, situation)

    if now < sent.last_at + pause:
        return Decision(Step.WAIT, reason, sent.last_at + pause)
    if now < situation.next_repeat_at:
        reason = "repeats go out one at a time"
        return Decision(Step.WAIT, reason, situation.next_repeat_at)
    return Decision(Step.SEND, reason)


def _silence(order: Order, situation: Situation) -> int:
    """Return how long an entity has to show that it has obeyed."""
    if order.urgent:
        return URGENT_SILENCE
    return COVER_SILENCE if situation.is_cover else LIGHT_SILENCE
