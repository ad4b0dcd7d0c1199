"""A watch is the scheduler's record of one attached trigger, or of a period's sensor.

An `EventWatch` fires once for each event. An `OnOffWatch` fires when something turns
on or off: a period (`PeriodWatch`), or the sensor of a window (`WindowWatch`).
"""

import asyncio
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, override

from homeassistant.core import CALLBACK_TYPE, Context

from ..astronomy import Region, Timeline
from ..const import LOGGER
from ..rules.event_schedule import EventRule, EventSchedule, ScheduledFiring
from ..rules.ledger import Progress
from ..rules.period import Edge, Period, PeriodState, region_changes
from .owner import Owner
from .readings import Values


@dataclass(eq=False, kw_only=True)
class Watch:
    """What every trigger has."""

    # Its options as text, in a form that no release changes.
    signature: str
    # None if it is not an automation's, as in a wait or a template entity.
    owner: Owner | None
    during_start_up: bool
    # The `id` that its automation gives it, if any.
    trigger_id: str | None = None

    # What it is known by across reloads and restarts.
    key: str = ""
    # That of its place. None while it waits for its place, or if it has none.
    timeline: Timeline | None = None
    cancel_alarm: CALLBACK_TYPE = lambda: None

    @property
    def automation_id(self) -> str:
        """Return the id of its automation, or "" if that is not known."""
        return self.owner.id if self.owner else ""

    @property
    def is_trigger(self) -> bool:
        """Return whether it fires anything, which a period's sensor does not."""
        return True

    def log(self, message: str, *args: object) -> None:
        """Write a debug line that says which trigger is meant."""
        name = (self.owner and self.owner.entity_id) or "A trigger"
        LOGGER.debug(f"%s: {message}; trigger: %s", name, *args, self.signature)


@dataclass(eq=False, kw_only=True)
class RuleWatch[R: (EventRule, Period)](Watch):
    """A trigger whose times are worked out from its options, at a place."""

    rule: R
    # The entities that give parts of the rule, by the name of the part.
    helpers: Mapping[str, str]
    device_id: str | None

    # The rule by which it was last reviewed, with its helpers' values filled in.
    applied: R | None = None

    def filled(self, values: Values) -> R:
        """Return its rule, with these values of its helpers filled in."""
        return replace(values.fill(self.rule, self.helpers), seed=self.key)

    def would_fire(self, rule: R, timeline: Timeline, now: int) -> bool:
        """Return whether it would fire at once if this were its rule."""
        raise NotImplementedError


@dataclass(eq=False, kw_only=True)
class EventWatch(RuleWatch[EventRule]):
    """A trigger that fires once for each event."""

    catch_up: int
    # Starts the run, given the variables that only the scheduler knows.
    fire: Callable[[ScheduledFiring, Timeline, dict[str, bool]], asyncio.Task[Any]]
    # Puts in the automation's traces why it did not fire, with details.
    report: Callable[[ScheduledFiring, Timeline, str, dict[str, Any]], None]
    progress: Progress = field(init=False)

    @override
    def would_fire(self, rule: EventRule, timeline: Timeline, now: int) -> bool:
        return self.progress.would_fire(EventSchedule(rule, timeline), now)

    def explain(self, firing: ScheduledFiring, reason: str, **details: Any) -> None:
        """Say why a firing is skipped or held back, in the traces and the log."""
        assert self.progress.schedule
        timeline = self.progress.schedule.timeline
        self.log(
            "does not fire now for %s, due at %s: %s",
            firing.event.key,
            timeline.local(firing.scheduled),
            f"{reason} {details}" if details else reason,
        )
        self.report(firing, timeline, reason, details)


@dataclass(eq=False, kw_only=True)
class OnOffWatch(Watch):
    """A trigger that fires at each change between on and off."""

    at_start: bool = False
    # Starts the run, given the new state. None for a period's sensor.
    fire: Callable[[bool, Context | None], object] | None = None

    # The state at the last review, which may have been before a reload.
    state: PeriodState | None = None
    # Whether a review has found its state since it was attached.
    has_been_read: bool = False

    @property
    @override
    def is_trigger(self) -> bool:
        return self.fire is not None

    def changes(self, after: int, until: int) -> Iterable[tuple[Edge, bool]]:
        """Return its changes in a range of time, as far as they can be worked out."""
        raise NotImplementedError


@dataclass(eq=False, kw_only=True)
class PeriodWatch(RuleWatch[Period], OnOffWatch):
    """The trigger `between`, or the sensor of a period."""

    # Called after each review, so that a sensor can write its state.
    reviewed: CALLBACK_TYPE = lambda: None
    # `state` holds until then, unless a helper, the place or the clock changes.
    next_review: int = 0

    @override
    def would_fire(self, rule: Period, timeline: Timeline, now: int) -> bool:
        if self.state is None:
            return False
        return rule.state_at(timeline, now).fires_after(self.state)

    @override
    def changes(self, after: int, until: int) -> Iterable[tuple[Edge, bool]]:
        if self.applied and self.timeline:
            return self.applied.changes(self.timeline, after, until)
        return ()


@dataclass(eq=False, kw_only=True)
class WindowWatch(OnOffWatch):
    """The trigger `window`, which follows the state of a binary sensor."""

    # The sensor's present id. After a rename it is not the one in the options.
    entity_id: str
    # Its id before a reload, which counts if the one in the options names nothing.
    renamed_to: str | None = None
    # The sky that the window sees. None for another integration's sensor.
    region: Region | None = None

    @override
    def changes(self, after: int, until: int) -> Iterable[tuple[Edge, bool]]:
        if self.region and self.timeline:
            return region_changes(self.region, self.timeline, after, until)
        return ()
