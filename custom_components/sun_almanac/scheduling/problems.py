"""Repairs for automations and periods that look healthy, and will not do as meant."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..astronomy import DAY, Timeline
from ..const import LOGGER
from ..inputs.validation import InputError
from ..issues import Issue, Issues
from ..places.lookup import async_get_entry
from ..rules.event_schedule import EventRule, EventSchedule
from ..rules.limits import keeps_own_time
from ..rules.mistakes import both_clocks, clock_mistakes, duration_mistakes
from ..rules.period import Period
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
        self._issues = Issues(hass)
        # A trigger without an automation has its problems logged instead, each once.
        self._logged: dict[Watch, set[str]] = {}

    @callback
    def async_check(self, watch: Watch, now: int) -> None:
        """Raise and clear a trigger's repairs."""
        owner, problems = watch.owner, list(_find(self._hass, watch, now))
        if not (owner and owner.entity):
            self._log(watch, {problem.issue_id("") for problem in problems})
            return
        # Only titles show the name, since they are not read as Markdown.
        names = {"name": owner.async_name(self._hass), "entity_id": owner.entity_id}
        issues = {
            problem.issue_id(owner.entity_id): Issue(
                problem.key, {**problem.details, **names}, problem.severity
            )
            for problem in problems
        }
        self._issues.async_set(watch, issues)

    @callback
    def async_clear(self, watch: Watch) -> None:
        """Clear the repairs of a trigger that is gone."""
        self._issues.async_set(watch, {})
        self._logged.pop(watch, None)

    def _log(self, watch: Watch, problems: set[str]) -> None:
        for problem in problems - self._logged.get(watch, set()):
            LOGGER.warning("A %s trigger has a problem:%s", _kind(watch), problem)
        self._logged[watch] = problems
