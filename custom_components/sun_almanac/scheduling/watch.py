"""An attached trigger, as the scheduler has it."""

import asyncio
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, override

from homeassistant.core import CALLBACK_TYPE

from ..astronomy import Timeline
from ..rules.event_schedule import EventRule, EventSchedule, ScheduledFiring
from ..rules.ledger import Progress
from ..rules.period import Period, PeriodState
from .owner import Owner
from .readings import Values


@dataclass(eq=False, kw_only=True)
class Watch[R: (EventRule, Period)]:
    """What a trigger asks of the scheduler, and how far it has got."""

    # Its options in a form that no release changes.
    signature: str
    rule: R
    # The entities that give parts of the rule, by part.
    helpers: Mapping[str, str]
    device_id: str | None
    owner: Owner | None
    during_start_up: bool

    # What it is known by across reloads and restarts.
    key: str = ""
    # None while it waits for its place.
    timeline: Timeline | None = None
    # The rule by which it was last reviewed.
    applied: R | None = None
    cancel_alarm: CALLBACK_TYPE = lambda: None

    def filled(self, values: Values) -> R:
        """Return its rule by these values of its helpers."""
        return replace(values.fill(self.rule, self.helpers), seed=self.key)

    def would_fire(self, rule: R, timeline: Timeline, now: int) -> bool:
        """Return whether it would fire at once, were this its rule."""
        raise NotImplementedError


@dataclass(eq=False, kw_only=True)
class EventWatch(Watch[EventRule]):
    """A trigger that fires once for each event."""

    catch_up: int
    # Starts the run, given the variables that only the scheduler knows.
    fire: Callable[[ScheduledFiring, Timeline, dict[str, bool]], asyncio.Task[Any]]
    # Says why it did not, with details.
    report: Callable[[ScheduledFiring, Timeline, str, dict[str, Any]], None]
    progress: Progress = field(init=False)

    @override
    def would_fire(self, rule: EventRule, timeline: Timeline, now: int) -> bool:
        return self.progress.would_fire(EventSchedule(rule, timeline), now)

    def explain(self, firing: ScheduledFiring, reason: str, **details: Any) -> None:
        """Say why a firing is skipped or held back."""
        assert self.progress.schedule
        self.report(firing, self.progress.schedule.timeline, reason, details)


@dataclass(eq=False, kw_only=True)
class PeriodWatch(Watch[Period]):
    """A trigger that fires at each change of a period, or a period's sensor."""

    at_start: bool = False
    # A trigger's, given the state.
    fire: Callable[[bool], object] | None = None
    # A sensor's.
    reviewed: CALLBACK_TYPE = lambda: None
    state: PeriodState | None = None

    @override
    def would_fire(self, rule: Period, timeline: Timeline, now: int) -> bool:
        before = self.state
        return before is not None and rule.state_at(timeline, now).is_news_after(before)
