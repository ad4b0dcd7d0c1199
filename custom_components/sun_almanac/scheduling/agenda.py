"""When the automations of a place will fire, read off the scheduler's own plans."""

from dataclasses import replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from homeassistant.core import HomeAssistant

from ..astronomy import DAY, Timeline
from ..inputs.validation import InputError
from ..rules.ledger import Page
from ..rules.rule import Firing, Plan, Rule
from .scheduler import async_get_scheduler

if TYPE_CHECKING:
    from ..coordinator import SunAlmanacConfigEntry

MAX_FIRINGS = 20_000
# Days that are worked out together, so that each serves all triggers while cached.
_STRIDE = 14 * DAY


class Appointment(NamedTuple):
    """One firing of one automation."""

    time: int
    entity_id: str
    name: str
    event: str
    event_time: int | None
    limit: Literal["earliest", "latest"] | None
    automation_id: str | None


class _Source(NamedTuple):
    rule: Rule
    page: Page
    entity_id: str
    name: str
    automation_id: str | None


def _time(firing: Firing, page: Page, now: int) -> int | None:
    """Return when a firing is to be made or was, unless the ledger bars it."""
    if mark := page.mark_of(firing):
        return mark.scheduled if mark.scheduled <= now else None
    return None if now < firing.scheduled <= page.settled else firing.scheduled


def _work_out(
    timeline: Timeline, sources: list[_Source], start: int, end: int, now: int
) -> list[Appointment]:
    return sorted(
        (
            Appointment(
                time,
                source.entity_id,
                source.name,
                firing.event.key,
                firing.event_time,
                firing.limit,
                source.automation_id,
            )
            for first in range(start, end, _STRIDE)
            for source in sources
            for firing in Plan(source.rule, timeline).firings(
                first - 1, min(first + _STRIDE, end) - 1
            )
            if (time := _time(firing, source.page, now)) is not None
            and start <= time < end
        ),
        key=lambda appointment: appointment[:2],
    )


async def async_get_agenda(
    hass: HomeAssistant, entry: SunAlmanacConfigEntry, start: int, end: int
) -> list[Appointment]:
    """Return the firings from `start` up to `end` at a loaded place, in time order."""
    scheduler = await async_get_scheduler(hass)
    place = entry.runtime_data
    timeline = place.data.timeline
    sources = [
        _Source(
            plan.rule,
            replace(watch.progress.page),
            owner.entity.entity_id,
            owner.async_name(hass),
            owner.entity.unique_id,
        )
        for watch in scheduler.watches
        if (owner := watch.request.owner)
        and owner.entity
        and watch.timeline is timeline
        and (plan := watch.plan(scheduler.helpers))
    ]
    daily = sum(len(source.rule.events) for source in sources)
    if daily * (days := max(1, round((end - start) / DAY))) > MAX_FIRINGS:
        raise InputError(
            "schedule_too_large", max=MAX_FIRINGS, days=MAX_FIRINGS // daily
        )
    # A long run would push today out of the place's cache.
    return await hass.async_add_executor_job(
        _work_out,
        timeline.copy() if days > 7 else timeline,
        sources,
        start,
        end,
        place.clock.now(),
    )
