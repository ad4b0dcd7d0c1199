"""Repairs for automations and periods that look healthy, and will not do as meant."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..astronomy import DAY, Timeline
from ..const import DOMAIN, LOGGER
from ..inputs.validation import InputError
from ..places.lookup import async_get_entry
from ..rules.event_schedule import EventRule, EventSchedule
from ..rules.limits import keeps_own_time
from ..rules.mistakes import both_clocks, clock_mistakes, duration_mistakes
from ..rules.period import Period
from .readings import async_is_missing
from .watch import EventWatch, RuleWatch, Watch

_FAILED = (ConfigEntryState.SETUP_ERROR, ConfigEntryState.MIGRATION_ERROR)

# The key of its text, and its own placeholders. The first of them tells it apart.
type _Problem = tuple[str, dict[str, str]]


def _next_time(rule: EventRule | Period, timeline: Timeline, now: int) -> str:
    """Return when a trigger next fires, or a period's next span."""
    week = now, now + 8 * DAY
    times: list[tuple[int, ...]] = (
        [(firing.scheduled,) for firing in EventSchedule(rule, timeline).firings(*week)]
        if isinstance(rule, EventRule)
        else [span for day in rule.stretches(timeline, *week) for span in day.spans]
    )
    coming = next((instants for instants in times if instants[-1] > now), ())
    return " – ".join(both_clocks(timeline.local(t).time()) for t in coming) or "–"


def _find(hass: HomeAssistant, watch: RuleWatch[Any], now: int) -> Iterator[_Problem]:
    if (timeline := watch.timeline) and (rule := watch.applied):
        if any(e.needs_skyline for e in rule.events) and not timeline.site.skyline:
            yield "trigger_no_skyline", {}
        catch_up = watch.catch_up if isinstance(watch, EventWatch) else 0
        mistakes = [*duration_mistakes(catch_up, rule.spread)]
        if keeps_own_time(timeline, timeline.day_at(now).track.noon):
            mistakes += clock_mistakes(rule, set(watch.helpers))
        for key, typed, meant in mistakes:
            time = _next_time(rule, timeline, now)
            yield key, {"typed": typed, "meant": meant, "time": time}
    else:
        try:
            entry = async_get_entry(hass, watch.device_id)
        except InputError as error:
            yield f"trigger_{error.key}", {}
        else:
            # Any other place that is not loaded is on its way.
            if entry.disabled_by or entry.state in _FAILED:
                yield "trigger_place_off", {}
    for entity_id in watch.helpers.values():
        if async_is_missing(hass, entity_id):
            yield "trigger_missing_entity", {"helper": entity_id}


class Problems:
    """One repair for each automation and cause, for as long as the cause lasts."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none."""
        self._hass = hass
        self._found: dict[Watch, set[str]] = {}
        self._watches = Counter[str]()
        # Saving an automation clears its repairs and raises them anew.
        self._ignored: set[str] = set()

    @callback
    def async_check(self, watch: Watch, now: int) -> None:
        """Raise and clear a trigger's repairs."""
        owner, found = watch.owner, set()
        if not isinstance(watch, RuleWatch):
            return
        for key, details in _find(self._hass, watch, now):
            name = owner.entity_id if owner else ""
            issue_id = " ".join((name, key, *[*details.values()][:1]))
            found.add(issue_id)
            if owner and owner.entity:
                ir.async_create_issue(
                    self._hass,
                    DOMAIN,
                    issue_id,
                    is_fixable=False,
                    severity=ir.IssueSeverity("warning" if details else "error"),
                    translation_key=key,
                    # A title is plain text, so the user's name is shown only there.
                    translation_placeholders=details
                    | {"name": owner.async_name(self._hass), "entity_id": name},
                )
                if issue_id in self._ignored:
                    self._ignored.remove(issue_id)
                    ir.async_ignore_issue(self._hass, DOMAIN, issue_id, ignore=True)
            elif issue_id not in self._found.get(watch, ()):
                event = watch.rule.events[0].key
                LOGGER.warning("A %s trigger has a problem:%s", event, issue_id)
        self._keep(watch, found)

    @callback
    def async_clear(self, watch: Watch) -> None:
        """Clear the repairs of a trigger that is gone."""
        self._keep(watch, set())

    def _keep(self, watch: Watch, found: set[str]) -> None:
        before = self._found.pop(watch, set())
        if found:
            self._found[watch] = found
        self._watches.update(found - before)
        for issue_id in before - found:
            self._watches[issue_id] -= 1
            if not self._watches[issue_id]:
                del self._watches[issue_id]
                issue = ir.async_get(self._hass).async_get_issue(DOMAIN, issue_id)
                if issue and issue.dismissed_version:
                    self._ignored.add(issue_id)
                ir.async_delete_issue(self._hass, DOMAIN, issue_id)
