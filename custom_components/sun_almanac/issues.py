"""Repairs that last as long as their cause, and then clear themselves."""

from collections import Counter
from collections.abc import Hashable, Mapping
from typing import NamedTuple

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN


class Issue(NamedTuple):
    """A repair that only explains. Its text is `issues.<key>` in the translations."""

    key: str
    placeholders: dict[str, str]
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING


class Issues:
    """Each cause lists its repairs. One is shown while any cause lists it."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none."""
        self._hass = hass
        self._by_cause: dict[Hashable, set[str]] = {}
        self._cause_counts = Counter[str]()
        # Home Assistant forgets that a repair was ignored when it is cleared. One
        # that comes and goes, as when its automation is saved, should stay ignored.
        self._ignored: set[str] = set()

    @callback
    def async_set(self, cause: Hashable, issues: Mapping[str, Issue]) -> None:
        """Show a cause's repairs, by their ids, and clear those that it had before."""
        before = self._by_cause.pop(cause, set())
        if issues:
            self._by_cause[cause] = set(issues)
        for issue_id, issue in issues.items():
            self._show(issue_id, issue)
        self._cause_counts.update(issues.keys() - before)
        for issue_id in before - issues.keys():
            self._cause_counts[issue_id] -= 1
            if not self._cause_counts[issue_id]:
                del self._cause_counts[issue_id]
                self._clear(issue_id)

    def _show(self, issue_id: str, issue: Issue) -> None:
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            issue_id,
            is_fixable=False,
            severity=issue.severity,
            translation_key=issue.key,
            translation_placeholders=issue.placeholders,
        )
        if issue_id in self._ignored:
            self._ignored.remove(issue_id)
            ir.async_ignore_issue(self._hass, DOMAIN, issue_id, ignore=True)

    def _clear(self, issue_id: str) -> None:
        shown = ir.async_get(self._hass).async_get_issue(DOMAIN, issue_id)
        if shown and shown.dismissed_version:
            self._ignored.add(issue_id)
        ir.async_delete_issue(self._hass, DOMAIN, issue_id)
