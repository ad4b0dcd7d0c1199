"""Once per event: what each trigger has handled, and what it owes.

Times and plans come in, and decisions go out. Three rules make them:

1. An occurrence that has fired does not fire again.
2. Nothing fires that was due before a trigger's page was settled: before it began
   to watch, or before its last firing.
3. Of the rest, what has passed fires if it passed within the hour while Home
   Assistant ran, or else if it is the latest and within the trigger's catch-up.
"""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from ..astronomy import DAY, HOUR, MINUTE
from .rule import Firing, Occurrence, Plan

# An event that the clock or a move has overtaken by less than this still fires.
GRACE = HOUR
# A clock that reads earlier than the ledger is taken to be slow for this long.
DOUBT = 12 * HOUR
# Enough for a trigger with two events a day to outlast any move or doubted clock.
_MARKS_KEPT = 6

type Late = Literal["downtime", "overtaken"]


class Mark(NamedTuple):
    """An occurrence that has fired, and the time for which it was scheduled."""

    occurrence: Occurrence
    scheduled: int


@dataclass(slots=True)
class Page:
    """What is stored about one trigger."""

    settled: int
    marks: tuple[Mark, ...] = ()
    # When it stopped watching; None while it watches.
    stopped: int | None = None

    def mark_of(self, firing: Firing) -> Mark | None:
        """Return the mark that this firing's occurrence has left, if any."""
        for mark in self.marks:
            if mark.occurrence.matches(firing.occurrence):
                return mark
        return None

    def is_open_to(self, firing: Firing) -> bool:
        """Return whether the first two rules let a firing through."""
        return firing.scheduled > self.settled and not self.mark_of(firing)

    def record(self, firing: Firing) -> None:
        """Note a firing."""
        self.settled = max(self.settled, firing.scheduled)
        if not self.mark_of(firing):
            mark = Mark(firing.occurrence, firing.scheduled)
            self.marks = (*self.marks, mark)[-_MARKS_KEPT:]

    def rewind(self, to: int, *, for_good: bool) -> None:
        """Follow the clock back. Once that is for good, its future has not happened."""
        self.settled = min(self.settled, to)
        if self.stopped is not None:
            self.stopped = min(self.stopped, to)
        if for_good:
            self.marks = tuple(mark for mark in self.marks if mark.scheduled <= to)


@dataclass(slots=True, eq=False)
class Due:
    """A firing that is owed, with the reason if it is late."""

    firing: Firing
    late: Late | None
    # When it was first up for delivery, in uptime.
    since: float | None = None


class Skip(NamedTuple):
    """A firing that is not made, and why."""

    firing: Firing
    reason: str


@dataclass(slots=True, eq=False)
class Progress:
    """A trigger's way through time, while Home Assistant runs."""

    page: Page
    catch_up: int
    # It has looked this far.
    cursor: int
    # Whether what was due before the page was settled has fired without a mark.
    inherited: bool = False
    plan: Plan | None = None
    owed: list[Due] = field(default_factory=list)
    _missed: Occurrence | None = None

    def review(
        self, plan: Plan, now: int, resumed: int, before_start: Plan | None = None
    ) -> list[Skip]:
        """Bring `owed` up to now, and return what is skipped.

        `resumed` is when the last downtime ended: a start-up or a jump of the clock.
        `before_start` is the plan by the helpers' stored values, at the first review.
        """
        if self.inherited:
            self.inherited = False
            for firing in plan.firings(self.page.settled - DAY, self.page.settled):
                self.page.record(firing)
        old, self.plan = self.plan or plan, plan
        skips = self._advance(old, now, resumed)
        if before_start and before_start != plan:
            skips += self._change(before_start, plan, now, "downtime")
        elif old != plan:
            skips += self._change(old, plan, now, "overtaken")
        return skips

    def would_owe(self, plan: Plan, now: int) -> bool:
        """Return whether a review by a plan would add to what is owed."""
        owed = [replace(due) for due in self.owed]
        trial = replace(self, page=replace(self.page), owed=[*owed])
        trial.review(plan, now, now)
        return any(due not in owed for due in trial.owed)

    def next_review(self) -> int:
        """Return when there is next something to decide."""
        assert self.plan
        # Looking only a day ahead keeps a rare event as cheap as a daily one.
        coming = self.plan.entries(self.cursor, self.cursor + DAY)
        return coming[0].scheduled if coming else self.cursor + DAY

    def pay(self, due: Due) -> None:
        """Note that a firing is being made."""
        self.owed.remove(due)
        self.page.record(due.firing)

    def rewind(self, to: int, *, for_good: bool) -> None:
        """Follow the clock back. What is in the future again will come on time."""
        self.page.rewind(to, for_good=for_good)
        self.cursor = min(self.cursor, to)
        self.owed = [due for due in self.owed if due.firing.scheduled <= to]

    def _advance(self, plan: Plan, now: int, resumed: int) -> list[Skip]:
        """Decide on what time has brought."""
        skips: list[Skip] = []
        recent = plan.entries(max(self.cursor, now - GRACE), now)
        self.cursor = now
        for firing in recent:
            if firing.left_out or not self.page.is_open_to(firing):
                skips.append(Skip(firing, firing.left_out or "already_handled"))
            else:
                on_time = firing.scheduled > max(resumed, now - MINUTE)
                skips += self._owe(firing, None if on_time else "downtime")
        if any(not firing.left_out for firing in recent):
            return skips

        # Beyond the catch-up it is only looked for to say why it did not fire.
        since = max(self.page.settled, now - self.catch_up - DAY)
        missed = plan.last(since, now)
        if missed and self.page.is_open_to(missed) and not self._owes(missed):
            if now - missed.scheduled <= self.catch_up:
                skips += self._owe(missed, "downtime")
            elif missed.occurrence != self._missed:
                self._missed = missed.occurrence
                skips.append(Skip(missed, "too_late"))
        return skips

    def _change(self, old: Plan, new: Plan, now: int, late: Late) -> list[Skip]:
        """Decide on what a move, new options or a helper has put in the past."""
        still_owed = []
        for due in self.owed:
            firing = new.firing_of(due.firing.occurrence) or due.firing
            if firing.scheduled <= now:
                due.firing = firing
                still_owed.append(due)
        self.owed = still_owed

        skips: list[Skip] = []
        reach = 2 * DAY + abs(new.rule.offset - old.rule.offset)
        past = new.firings(now - reach, now)
        for firing in {firing.occurrence.side: firing for firing in past}.values():
            if self.page.mark_of(firing) or self._owes(firing):
                continue
            age = now - firing.scheduled
            before = old.firing_of(firing.occurrence)
            if not before and age < GRACE and self.page.is_open_to(firing):
                skips += self._owe(firing, late)
            elif not before or before.scheduled <= self.page.settled:
                # It was never due, so no later catch-up may take it for missed.
                self.page.settled = max(self.page.settled, firing.scheduled)
            elif before.scheduled > now:
                if new.timeline is old.timeline or age < GRACE or age <= self.catch_up:
                    skips += self._owe(firing, late)
                else:
                    skips.append(Skip(firing, "too_late"))
        return skips

    def _owes(self, firing: Firing) -> bool:
        return any(d.firing.occurrence.matches(firing.occurrence) for d in self.owed)

    def _owe(self, firing: Firing, late: Late | None) -> list[Skip]:
        """Owe a firing, in place of an earlier day's that is still held back."""
        if self._owes(firing):
            return []
        side = firing.occurrence.side
        stale = [due for due in self.owed if due.firing.occurrence.side == side]
        self.owed = [*(d for d in self.owed if d not in stale), Due(firing, late)]
        return [Skip(due.firing, "superseded") for due in stale]
