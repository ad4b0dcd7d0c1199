"""Repairs for automations and periods that look healthy, and will not do as meant."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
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
from .owner import Owner
from .readings import async_is_missing
from .watch import EventWatch, RuleWatch, Watch, WindowWatch
from .windows import async_entry_of

_FAILED = (ConfigEntryState.SETUP_ERROR, ConfigEntryState.MIGRATION_ERROR)


class _Problem(NamedTuple):
    # The key of its text.
    key: str
    # Its text's own placeholders. The first tells it from others with the same key.
    details: Mapping[str, str] = {}
    # It is an error if the trigger cannot fire at all.
    severity: ir.IssueSeverity = ir.IssueSeverity.ERROR

    def issue_id(self, entity_id: str) -> str:
        """Return the id of its repair, for one automation or period."""
        first_detail = list(self.details.values())[:1]
        return " ".join([entity_id, self.key, *first_detail])


def _next_time(rule: EventRule | Period, timeline: Timeline, now: int) -> str:
    """Return when a trigger next fires, or a period's next span."""
    end = now + 8 * DAY

    def clock(instant: int) -> str:
        return both_clocks(timeline.local(instant).time())

    if isinstance(rule, EventRule):
        firings = EventSchedule(rule, timeline).firings(now, end)
        return clock(firings[0].scheduled) if firings else "–"
    for stretch in rule.stretches(timeline, now, end):
        for on, off in stretch.spans:
            if off > now:
                return f"{clock(on)} – {clock(off)}"
    return "–"


def _is_off(entry: ConfigEntry) -> bool:
    """Return whether a place will not load. Any other is loaded, or on its way."""
    return bool(entry.disabled_by) or entry.state in _FAILED


def _window_problems(hass: HomeAssistant, watch: WindowWatch) -> Iterator[_Problem]:
    entry = async_entry_of(hass, watch.entity_id)
    if entry and _is_off(entry):
        yield _Problem("trigger_place_off")
    elif async_is_missing(hass, watch.entity_id):
        yield _Problem("trigger_no_window", {"window": watch.entity_id})


def _place_problems(hass: HomeAssistant, device_id: str | None) -> Iterator[_Problem]:
    try:
        entry = async_get_entry(hass, device_id)
    except InputError as error:
        yield _Problem(f"trigger_{error.key}")
    else:
        if _is_off(entry):
            yield _Problem("trigger_place_off")


def _option_problems(
    watch: RuleWatch[Any], rule: EventRule | Period, timeline: Timeline, now: int
) -> Iterator[_Problem]:
    if any(event.needs_skyline for event in rule.events) and not timeline.site.skyline:
        yield _Problem("trigger_no_skyline")
    catch_up = watch.catch_up if isinstance(watch, EventWatch) else 0
    mistakes = [*duration_mistakes(catch_up, rule.spread)]
    if keeps_own_time(timeline, timeline.day_at(now).track.noon):
        mistakes += clock_mistakes(rule, set(watch.helpers))
    for key, typed, meant in mistakes:
        details = {"typed": typed, "meant": meant}
        details["time"] = _next_time(rule, timeline, now)
        yield _Problem(key, details, ir.IssueSeverity.WARNING)


def _find(hass: HomeAssistant, watch: Watch, now: int) -> Iterator[_Problem]:
    if isinstance(watch, WindowWatch):
        yield from _window_problems(hass, watch)
        return
    assert isinstance(watch, RuleWatch)
    if watch.timeline and watch.applied:
        yield from _option_problems(watch, watch.applied, watch.timeline, now)
    else:
        yield from _place_problems(hass, watch.device_id)
    for entity_id in watch.helpers.values():
        if async_is_missing(hass, entity_id):
            details = {"helper": entity_id}
            yield _Problem("trigger_missing_entity", details, ir.IssueSeverity.WARNING)


def _kind(watch: Watch) -> str:
    return watch.rule.events[0].key if isinstance(watch, RuleWatch) else "window"


class Problems:
    """One repair for each automation and cause, for as long as the cause lasts."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none."""
        self._hass = hass
        # The ids of each trigger's repairs, and how many triggers share each repair.
        self._found: dict[Watch, set[str]] = {}
        self._watches = Counter[str]()
        # Saving an automation clears its repairs and raises them anew. One that the
        # user had ignored must stay ignored.
        self._ignored: set[str] = set()

    @callback
    def async_check(self, watch: Watch, now: int) -> None:
        """Raise and clear a trigger's repairs."""
        owner, found = watch.owner, set()
        for problem in _find(self._hass, watch, now):
            issue_id = problem.issue_id(owner.entity_id if owner else "")
            found.add(issue_id)
            if owner and owner.entity:
                self._raise(issue_id, problem, owner)
            elif issue_id not in self._found.get(watch, ()):
                # There is no automation for a repair to name.
                LOGGER.warning("A %s trigger has a problem:%s", _kind(watch), issue_id)
        self._keep(watch, found)

    def _raise(self, issue_id: str, problem: _Problem, owner: Owner) -> None:
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            issue_id,
            is_fixable=False,
            severity=problem.severity,
            translation_key=problem.key,
            translation_placeholders={
                **problem.details,
                # Only titles show the name, since they are not read as Markdown.
                "name": owner.async_name(self._hass),
                "entity_id": owner.entity_id,
            },
        )
        if issue_id in self._ignored:
            self._ignored.remove(issue_id)
            ir.async_ignore_issue(self._hass, DOMAIN, issue_id, ignore=True)

    @callback
    def async_clear(self, watch: Watch) -> None:
        """Clear the repairs of a trigger that is gone."""
        self._keep(watch, set())

    def _keep(self, watch: Watch, found: set[str]) -> None:
        """Note a trigger's repairs, and delete those that no trigger has any more."""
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
