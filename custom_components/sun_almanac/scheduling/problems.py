"""Repairs for automations that look healthy and cannot fire as they say."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN, LOGGER
from ..inputs.validation import InputError
from ..places.lookup import async_get_entry
from .readings import async_is_missing
from .watch import Watch

PROBLEMS = (
    "trigger_no_place",
    "trigger_ambiguous",
    "trigger_unknown_place",
    "trigger_place_off",
    "trigger_no_skyline",
    "trigger_missing_entity",
)
_FAILED = (ConfigEntryState.SETUP_ERROR, ConfigEntryState.MIGRATION_ERROR)


class _Problem(NamedTuple):
    key: str
    helper: str = ""


def _find(hass: HomeAssistant, watch: Watch) -> Iterator[_Problem]:
    request = watch.request
    if watch.timeline:
        if request.rule.events[0].needs_skyline and not watch.timeline.site.skyline:
            yield _Problem("trigger_no_skyline")
    else:
        try:
            entry = async_get_entry(hass, request.device_id)
        except InputError as error:
            yield _Problem(f"trigger_{error.key}")
        else:
            # Any other place that is not loaded is on its way.
            if entry.disabled_by or entry.state in _FAILED:
                yield _Problem("trigger_place_off")
    for entity_id in request.helpers.values():
        if async_is_missing(hass, entity_id):
            yield _Problem("trigger_missing_entity", entity_id)


class Problems:
    """One repair for each automation and cause, for as long as the cause lasts."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none."""
        self._hass = hass
        self._found: dict[Watch, set[_Problem]] = {}
        self._triggers = Counter[str]()

    @callback
    def async_check(self, watch: Watch) -> None:
        """Raise and clear a trigger's repairs."""
        self._update(watch, set(_find(self._hass, watch)))

    @callback
    def async_clear(self, watch: Watch) -> None:
        """Clear the repairs of a trigger that is gone."""
        self._update(watch, set())

    def _update(self, watch: Watch, found: set[_Problem]) -> None:
        before = self._found.pop(watch, set())
        if found:
            self._found[watch] = found
        owner = watch.request.owner
        if not owner or not owner.entity:
            for problem in found - before:
                event = watch.request.rule.events[0].key
                LOGGER.warning("A %s trigger has a problem: %s %s", event, *problem)
            return
        for problem in found ^ before:
            issue_id = " ".join((owner.entity_id, *problem)).strip()
            self._triggers[issue_id] += 1 if problem in found else -1
            if not self._triggers[issue_id]:
                del self._triggers[issue_id]
                ir.async_delete_issue(self._hass, DOMAIN, issue_id)
            elif problem in found:
                ir.async_create_issue(
                    self._hass,
                    DOMAIN,
                    issue_id,
                    is_fixable=False,
                    severity=ir.IssueSeverity.WARNING
                    if problem.helper
                    else ir.IssueSeverity.ERROR,
                    translation_key=problem.key,
                    # A title is plain text, so the user's name is shown only there.
                    translation_placeholders={
                        "name": owner.async_name(self._hass),
                        "entity_id": owner.entity_id,
                        "helper": problem.helper,
                    },
                )
