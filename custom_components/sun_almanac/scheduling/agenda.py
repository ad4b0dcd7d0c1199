"""When the automations of a place will fire, read off the scheduler's own schedules."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from homeassistant.core import HomeAssistant

from ..astronomy import DAY, Timeline
from ..inputs.validation import InputError
from ..rules.event_schedule import EventRule, EventSchedule
from ..rules.ledger import TriggerHistory
from ..rules.period import Edge
from .clock import async_get_clock
from .scheduler import async_get_scheduler
from .watch import EventWatch, PeriodWatch, RuleWatch

MAX_FIRINGS = 20_000
# Days that are worked out together, so that each serves all triggers while cached.
_STRIDE = 14 * DAY


# When a trigger fires after one instant and by another, and a period's state then.
type _Firings = Callable[[Timeline, int, int], Iterable[tuple[Edge, bool | None]]]


class Automation(NamedTuple):
    """Whose firing it is."""

    entity_id: str
    name: str
    id: str | None


class Appointment(NamedTuple):
    """One firing of one automation."""

    edge: Edge
    automation: Automation
    on: bool | None

    @property
    def state(self) -> dict[str, str]:
        """Return the key that only a period's firing has in a response."""
        return {} if self.on is None else {"state": "on" if self.on else "off"}


def _of_events(
    rule: EventRule,
    history: TriggerHistory,
    now: int,
    timeline: Timeline,
    after: int,
    until: int,
) -> Iterator[tuple[Edge, None]]:
    """Yield when each firing is to be made or was, unless the ledger bars it."""
    for firing in EventSchedule(rule, timeline).firings(after, until):
        past = history.past_firing_of(firing)
        time = (past or firing).scheduled
        if time <= now or not (past or time <= history.settled):
            yield Edge(time, firing.event.key, firing.event_time, firing.limit), None


def _work_out(
    timeline: Timeline, sources: list[tuple[Automation, _Firings]], start: int, end: int
) -> list[Appointment]:
    return sorted(
        (
            Appointment(edge, automation, on)
            for first in range(start, end, _STRIDE)
            for automation, firings in sources
            for edge, on in firings(timeline, first - 1, min(first + _STRIDE, end) - 1)
            if start <= edge.time < end
        ),
        key=lambda firing: (firing.edge.time, firing.automation.entity_id),
    )


async def async_get_agenda(
    hass: HomeAssistant, timeline: Timeline, start: int, end: int
) -> list[Appointment]:
    """Return the firings from `start` up to `end` at a loaded place, in time order."""
    scheduler, now = await async_get_scheduler(hass), async_get_clock(hass).now()
    sources: list[tuple[Automation, _Firings]] = []
    daily = 0
    for watch in scheduler.watches:
        owner = watch.owner
        if not (owner and owner.entity and watch.timeline is timeline):
            continue
        if not isinstance(watch, RuleWatch):
            continue
        entity, rule = owner.entity, watch.filled(scheduler.readings)
        automation = Automation(
            entity.entity_id, owner.async_name(hass), entity.unique_id
        )
        if isinstance(watch, EventWatch):
            history = replace(watch.progress.history)
            sources.append((automation, partial(_of_events, rule, history, now)))
            daily += len(rule.events)
        elif isinstance(watch, PeriodWatch) and watch.fire:
            sources.append((automation, rule.changes))
            daily += 4 if rule.pause_from else 2
    if daily * (days := max(1, round((end - start) / DAY))) > MAX_FIRINGS:
        raise InputError(
            "schedule_too_large", max=MAX_FIRINGS, days=MAX_FIRINGS // daily
        )
    # A long run would push today out of the place's cache.
    return await hass.async_add_executor_job(
        _work_out, timeline.copy() if days > 7 else timeline, sources, start, end
    )
