"""When the automations of a place will fire, for `get_schedule` and the card."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from homeassistant.core import HomeAssistant

from ..astronomy import DAY, Timeline
from ..inputs.validation import InputError
from ..rules.event_schedule import EventRule, EventSchedule
from ..rules.ledger import TriggerHistory
from ..rules.period import Edge, region_changes
from .clock import async_get_clock
from .readings import Values
from .scheduler import async_get_scheduler
from .watch import EventWatch, PeriodWatch, Watch, WindowWatch
from .windows import async_find_region

MAX_FIRINGS = 20_000
# This many days are worked out for all triggers before the next are, so that each day
# is still in the timeline's cache when the next trigger asks for it.
_STRIDE = 14 * DAY

# Lists a trigger's firings after one instant and by another. Each comes with the new
# state of its period or window, or with None if it is an event's.
type _Lister = Callable[[Timeline, int, int], Iterable[tuple[Edge, bool | None]]]


class Automation(NamedTuple):
    """Whose firing it is."""

    entity_id: str
    name: str
    id: str | None


class AgendaItem(NamedTuple):
    """One firing of one automation."""

    edge: Edge
    automation: Automation
    # The new state of a period or a window. None for an event.
    on: bool | None
    # The trigger that makes it.
    watch: Watch

    @property
    def state(self) -> dict[str, str]:
        """Return the key `state` for a response, which an event's firing has not."""
        return {} if self.on is None else {"state": "on" if self.on else "off"}


class _Source(NamedTuple):
    automation: Automation
    watch: Watch
    list_firings: _Lister
    firings_a_day: int


def _event_firings(
    rule: EventRule,
    history: TriggerHistory,
    now: int,
    timeline: Timeline,
    after: int,
    until: int,
) -> Iterator[tuple[Edge, None]]:
    """Yield when each firing was or is to be made, without those that will not be."""
    for firing in EventSchedule(rule, timeline).firings(after, until):
        past = history.past_firing_of(firing)
        time = past.scheduled if past else firing.scheduled
        if time <= now or history.is_open_to(firing):
            yield Edge(time, firing.event.key, firing.event_time, firing.limit), None


def _source(
    hass: HomeAssistant, watch: Watch, timeline: Timeline, values: Values, now: int
) -> _Source | None:
    """Return how to list a trigger's firings, if it is an automation's at this place.

    What is returned is used off the event loop, so it holds copies of what may change.
    """
    if not (watch.is_trigger and watch.owner and watch.owner.entity):
        return None
    entity = watch.owner.entity
    name = watch.owner.async_name(hass)
    automation = Automation(entity.entity_id, name, entity.unique_id)
    if isinstance(watch, WindowWatch):
        its_timeline, region = async_find_region(hass, watch.entity_id)
        if region and its_timeline is timeline:
            return _Source(automation, watch, partial(region_changes, region), 2)
    elif isinstance(watch, EventWatch) and watch.timeline is timeline:
        rule = watch.filled(values)
        lister = partial(_event_firings, rule, replace(watch.progress.history), now)
        return _Source(automation, watch, lister, len(rule.events))
    elif isinstance(watch, PeriodWatch) and watch.timeline is timeline:
        period = watch.filled(values)
        return _Source(automation, watch, period.changes, 4 if period.pause_from else 2)
    return None


def _work_out(
    timeline: Timeline, sources: list[_Source], start: int, end: int
) -> list[AgendaItem]:
    items = []
    for first in range(start, end, _STRIDE):
        last = min(first + _STRIDE, end) - 1
        for source in sources:
            for edge, on in source.list_firings(timeline, first - 1, last):
                if start <= edge.time < end:
                    items.append(AgendaItem(edge, source.automation, on, source.watch))
    return sorted(items, key=lambda item: (item.edge.time, item.automation.entity_id))


async def async_get_agenda(
    hass: HomeAssistant, timeline: Timeline, start: int, end: int
) -> list[AgendaItem]:
    """Return the firings from `start` up to `end` at a loaded place, in time order."""
    scheduler, now = await async_get_scheduler(hass), async_get_clock(hass).now()
    sources = [
        source
        for watch in scheduler.watches
        if (source := _source(hass, watch, timeline, scheduler.readings, now))
    ]
    firings_a_day = sum(source.firings_a_day for source in sources)
    days = max(1, round((end - start) / DAY))
    if firings_a_day * days > MAX_FIRINGS:
        raise InputError(
            "schedule_too_large", max=MAX_FIRINGS, days=MAX_FIRINGS // firings_a_day
        )
    if days > 7:
        # A long run would push today out of the place's cache.
        timeline = timeline.copy()
    return await hass.async_add_executor_job(_work_out, timeline, sources, start, end)
