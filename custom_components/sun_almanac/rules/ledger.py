"""The ledger makes each event trigger fire once per event.

It is given the time and a trigger's schedule, and decides by three rules:

1. An occurrence that has fired does not fire again.
2. Nothing fires that was scheduled before the trigger was attached or switched on, or
   before its last firing. The later of those two is its history's `settled`.
3. Any other firing whose time has passed is made if that was within the last hour,
   while Home Assistant ran. Failing that, the latest is made if it is within the
   trigger's `catch_up`.

A firing that is to be made becomes a `PendingFiring`. Once made, it is a `PastFiring`
in the trigger's history.
"""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from ..astronomy import DAY, HOUR, MINUTE
from .event_schedule import EventSchedule, Occurrence, ScheduledFiring

# If the clock jumps over an event, or a move puts it in the past, it still fires when
# it is less than this ago.
MAX_LATENESS = HOUR
# When the clock reads earlier than a past firing, either may be the wrong one. For this
# long we assume that the clock is, and will be corrected, so nothing fires again.
SLOW_CLOCK_DOUBT = 12 * HOUR
# Three days of a trigger with two events a day. Neither a move nor a slow clock can
# bring back an older event than those.
_FIRINGS_KEPT = 6

# Why a firing is late: its time passed while Home Assistant was down or its clock
# jumped, or a move or a helper has put its time in the past.
type Late = Literal["downtime", "overtaken"]


class PastFiring(NamedTuple):
    """An occurrence that has fired, and the time for which it was scheduled."""

    occurrence: Occurrence
    scheduled: int


@dataclass(slots=True)
class TriggerHistory:
    """What is stored about one event trigger."""

    # Nothing fires that was scheduled for this instant or an earlier one.
    settled: int
    fired: tuple[PastFiring, ...] = ()
    # When the trigger was detached. None while it is attached.
    stopped: int | None = None

    def past_firing_of(self, firing: ScheduledFiring) -> PastFiring | None:
        """Return the firing already made for the same occurrence, if any."""
        for past in self.fired:
            if past.occurrence.matches(firing.occurrence):
                return past
        return None

    def is_open_to(self, firing: ScheduledFiring) -> bool:
        """Return whether the first two rules let a firing through."""
        return firing.scheduled > self.settled and not self.past_firing_of(firing)

    def record(self, firing: ScheduledFiring) -> None:
        """Note a firing."""
        self.settled = max(self.settled, firing.scheduled)
        if not self.past_firing_of(firing):
            past = PastFiring(firing.occurrence, firing.scheduled)
            self.fired = (*self.fired, past)[-_FIRINGS_KEPT:]

    def rewind(self, to: int, *, for_good: bool) -> None:
        """Go back to the time to which the clock was set.

        At first the firings after that time are kept, in case the clock is wrong.
        `for_good` says that it is right. They were then made too early, by a wrong
        clock, and are forgotten so that their events can fire when they really come.
        """
        self.settled = min(self.settled, to)
        if self.stopped is not None:
            self.stopped = min(self.stopped, to)
        if for_good:
            self.fired = tuple(past for past in self.fired if past.scheduled <= to)


@dataclass(slots=True, eq=False)
class PendingFiring:
    """A firing whose time has come, and that is not made yet."""

    firing: ScheduledFiring
    late: Late | None
    # When it first came up for delivery, by the clock's `uptime`.
    since: float | None = None


class Skip(NamedTuple):
    """A firing that is not made, and why."""

    firing: ScheduledFiring
    reason: str


@dataclass(slots=True, eq=False)
class Progress:
    """How far an event trigger has got. Of this, only the history is stored."""

    history: TriggerHistory
    catch_up: int
    # The time of its last review.
    cursor: int
    # True if it had no history at start-up, as after an upgrade from 1.1. Its firings
    # before `settled` are then taken to have been made, and are recorded as such.
    inherited: bool = False
    # The schedule of its last review.
    schedule: EventSchedule | None = None
    pending: list[PendingFiring] = field(default_factory=list)
    # The last occurrence that was reported as too late, so that it is reported once.
    _missed: Occurrence | None = None

    def review(
        self,
        schedule: EventSchedule,
        now: int,
        resumed: int,
        before_start: EventSchedule | None = None,
    ) -> list[Skip]:
        """Bring `pending` up to now, and return what is skipped.

        `resumed` is when the last downtime ended: a start-up or a jump of the clock.
        `before_start` is the schedule by the helpers' stored values, if at start-up.
        """
        if self.inherited:
            self.inherited = False
            settled = self.history.settled
            for firing in schedule.firings(settled - DAY, settled):
                self.history.record(firing)
        old = self.schedule or schedule
        self.schedule = schedule
        skips = self._advance(old, now, resumed)
        if before_start and before_start != schedule:
            skips += self._change(before_start, schedule, now, "downtime")
        elif old != schedule:
            skips += self._change(old, schedule, now, "overtaken")
        return skips

    def would_fire(self, schedule: EventSchedule, now: int) -> bool:
        """Return whether a review by a schedule would add to what is pending."""
        pending = [replace(item) for item in self.pending]
        trial = replace(self, history=replace(self.history), pending=[*pending])
        trial.review(schedule, now, now)
        return any(item not in pending for item in trial.pending)

    def next_review(self) -> int:
        """Return when there is next something to decide."""
        assert self.schedule
        # Looking only a day ahead keeps a rare event as cheap as a daily one.
        coming = self.schedule.entries(self.cursor, self.cursor + DAY)
        return coming[0].scheduled if coming else self.cursor + DAY

    def mark_fired(self, item: PendingFiring) -> None:
        """Note that a firing is being made."""
        self.pending.remove(item)
        self.history.record(item.firing)

    def rewind(self, to: int, *, for_good: bool) -> None:
        """Go back with the clock. A firing that is ahead again is no longer pending."""
        self.history.rewind(to, for_good=for_good)
        self.cursor = min(self.cursor, to)
        self.pending = [item for item in self.pending if item.firing.scheduled <= to]

    def _advance(self, schedule: EventSchedule, now: int, resumed: int) -> list[Skip]:
        """Decide on the firings whose time has come since the last review."""
        skips: list[Skip] = []
        recent = schedule.entries(max(self.cursor, now - MAX_LATENESS), now)
        self.cursor = now
        for firing in recent:
            if firing.left_out or not self.history.is_open_to(firing):
                skips.append(Skip(firing, firing.left_out or "already_handled"))
            else:
                on_time = firing.scheduled > max(resumed, now - MINUTE)
                skips += self._add_pending(firing, None if on_time else "downtime")
        if any(not firing.left_out for firing in recent):
            return skips

        # Nothing is due from the last hour, so look for an older firing to catch up
        # on. The search goes a day further back, only to say that one was too late.
        since = max(self.history.settled, now - self.catch_up - DAY)
        missed = schedule.last(since, now)
        if missed and self.history.is_open_to(missed) and not self._is_pending(missed):
            if now - missed.scheduled <= self.catch_up:
                skips += self._add_pending(missed, "downtime")
            elif missed.occurrence != self._missed:
                self._missed = missed.occurrence
                skips.append(Skip(missed, "too_late"))
        return skips

    def _change(
        self, old: EventSchedule, new: EventSchedule, now: int, late: Late
    ) -> list[Skip]:
        """Decide on the firings that a move or a helper has put in the past."""
        self._reschedule_pending(new, now)
        reach = 2 * DAY + abs(new.rule.offset - old.rule.offset)
        # Of each of a trigger's two daily events, only the latest firing matters.
        latest: dict[bool, ScheduledFiring] = {}
        for firing in new.firings(now - reach, now):
            latest[firing.occurrence.side] = firing

        skips: list[Skip] = []
        for firing in latest.values():
            if self.history.past_firing_of(firing) or self._is_pending(firing):
                continue
            age = now - firing.scheduled
            # The same event's firing by the old schedule, if that had one.
            before = old.firing_of(firing.occurrence)
            if not before and age < MAX_LATENESS and self.history.is_open_to(firing):
                skips += self._add_pending(firing, late)
            elif not before or before.scheduled <= self.history.settled:
                # It was never due, so no later catch-up may take it for missed.
                self.history.settled = max(self.history.settled, firing.scheduled)
            elif before.scheduled > now:
                # It was still to come. If a helper has put it in the past it always
                # fires, and if a move has, only while it is recent.
                by_a_helper = new.timeline is old.timeline
                if by_a_helper or age < MAX_LATENESS or age <= self.catch_up:
                    skips += self._add_pending(firing, late)
                else:
                    skips.append(Skip(firing, "too_late"))
        return skips

    def _reschedule_pending(self, schedule: EventSchedule, now: int) -> None:
        """Give pending firings their new times, and drop those that are now ahead."""
        still_pending = []
        for item in self.pending:
            firing = schedule.firing_of(item.firing.occurrence) or item.firing
            if firing.scheduled <= now:
                item.firing = firing
                still_pending.append(item)
        self.pending = still_pending

    def _is_pending(self, firing: ScheduledFiring) -> bool:
        occurrence = firing.occurrence
        return any(item.firing.occurrence.matches(occurrence) for item in self.pending)

    def _add_pending(self, firing: ScheduledFiring, late: Late | None) -> list[Skip]:
        """Make a firing pending, in place of an earlier day's that still is."""
        if self._is_pending(firing):
            return []
        side = firing.occurrence.side
        stale = [item for item in self.pending if item.firing.occurrence.side == side]
        self.pending = [item for item in self.pending if item not in stale]
        self.pending.append(PendingFiring(firing, late))
        return [Skip(item.firing, "superseded") for item in stale]
