"""Once per event: what each trigger has handled, and what is pending.

Times and schedules come in, and decisions go out. Three rules make them:

1. An occurrence that has fired does not fire again.
2. Nothing fires that was due before a trigger's history was settled: before it began
   to watch, or before its last firing.
3. Of the rest, what has passed fires if it passed within the hour while Home
   Assistant ran, or else if it is the latest and within the trigger's catch-up.
"""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from ..astronomy import DAY, HOUR, MINUTE
from .event_schedule import EventSchedule, Occurrence, ScheduledFiring

# An event that the clock or a move has overtaken by less than this still fires.
MAX_LATENESS = HOUR
# A clock that reads earlier than the ledger is taken to be slow for this long.
SLOW_CLOCK_DOUBT = 12 * HOUR
# Enough for a trigger with two events a day to outlast any move or doubted clock.
_FIRINGS_KEPT = 6

type Late = Literal["downtime", "overtaken"]


class PastFiring(NamedTuple):
    """An occurrence that has fired, and the time for which it was scheduled."""

    occurrence: Occurrence
    scheduled: int


@dataclass(slots=True)
class TriggerHistory:
    """What is stored about one trigger."""

    settled: int
    fired: tuple[PastFiring, ...] = ()
    # When it stopped watching; None while it watches.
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
        """Follow the clock back. Once that is for good, its future has not happened."""
        self.settled = min(self.settled, to)
        if self.stopped is not None:
            self.stopped = min(self.stopped, to)
        if for_good:
            self.fired = tuple(past for past in self.fired if past.scheduled <= to)


@dataclass(slots=True, eq=False)
class PendingFiring:
    """A firing that is pending, with the reason if it is late."""

    firing: ScheduledFiring
    late: Late | None
    # When it was first up for delivery, in uptime.
    since: float | None = None


class Skip(NamedTuple):
    """A firing that is not made, and why."""

    firing: ScheduledFiring
    reason: str


@dataclass(slots=True, eq=False)
class Progress:
    """A trigger's way through time, while Home Assistant runs."""

    history: TriggerHistory
    catch_up: int
    # It has looked this far.
    cursor: int
    # Whether what was due before the history was settled has fired unrecorded.
    inherited: bool = False
    schedule: EventSchedule | None = None
    pending: list[PendingFiring] = field(default_factory=list)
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
            for firing in schedule.firings(
                self.history.settled - DAY, self.history.settled
            ):
                self.history.record(firing)
        old, self.schedule = self.schedule or schedule, schedule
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
        """Follow the clock back. What is in the future again will come on time."""
        self.history.rewind(to, for_good=for_good)
        self.cursor = min(self.cursor, to)
        self.pending = [item for item in self.pending if item.firing.scheduled <= to]

    def _advance(self, schedule: EventSchedule, now: int, resumed: int) -> list[Skip]:
        """Decide on what time has brought."""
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

        # Beyond the catch-up it is only looked for to say why it did not fire.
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
        """Decide on what a move, new options or a helper has put in the past."""
        still_pending = []
        for item in self.pending:
            firing = new.firing_of(item.firing.occurrence) or item.firing
            if firing.scheduled <= now:
                item.firing = firing
                still_pending.append(item)
        self.pending = still_pending

        skips: list[Skip] = []
        reach = 2 * DAY + abs(new.rule.offset - old.rule.offset)
        past = new.firings(now - reach, now)
        for firing in {firing.occurrence.side: firing for firing in past}.values():
            if self.history.past_firing_of(firing) or self._is_pending(firing):
                continue
            age = now - firing.scheduled
            before = old.firing_of(firing.occurrence)
            if not before and age < MAX_LATENESS and self.history.is_open_to(firing):
                skips += self._add_pending(firing, late)
            elif not before or before.scheduled <= self.history.settled:
                # It was never due, so no later catch-up may take it for missed.
                self.history.settled = max(self.history.settled, firing.scheduled)
            elif before.scheduled > now:
                if (
                    new.timeline is old.timeline
                    or age < MAX_LATENESS
                    or age <= self.catch_up
                ):
                    skips += self._add_pending(firing, late)
                else:
                    skips.append(Skip(firing, "too_late"))
        return skips

    def _is_pending(self, firing: ScheduledFiring) -> bool:
        return any(d.firing.occurrence.matches(firing.occurrence) for d in self.pending)

    def _add_pending(self, firing: ScheduledFiring, late: Late | None) -> list[Skip]:
        """Owe a firing, in place of an earlier day's that is still held back."""
        if self._is_pending(firing):
            return []
        side = firing.occurrence.side
        stale = [item for item in self.pending if item.firing.occurrence.side == side]
        self.pending = [
            *(d for d in self.pending if d not in stale),
            PendingFiring(firing, late),
        ]
        return [Skip(item.firing, "superseded") for item in stale]
