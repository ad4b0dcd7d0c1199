"""Repairs for calls that will not do quite what they seem to.

An automation is checked when it is saved, before anything moves, and again when an
entity or an area changes. What a template or a script hides is checked at the call.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_RESTORED, STATE_ON
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    ServiceCall,
    State,
    callback,
)
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.start import async_at_started

from ..const import DOMAIN
from ..inputs.script_calls import ScriptCall, async_automation_calls
from ..issues import Issue, Issues
from ..scheduling.clock import async_get_clock
from .dependencies import Dependencies
from .findings import ACTIONS, Findings, async_find
from .reports import has_position
from .request import Request

# An automation's id, or a call that no automation has made.
type _Caller = str | Request

# A loop may give another target at each call. Only this many are kept.
_CALLS_KEPT = 20
# A repair lists at most this many entities.
_LISTED = 30


class CallChecks:
    """The calls that each caller is known to make, and their repairs."""

    def __init__(self, hass: HomeAssistant, deps: Dependencies, issues: Issues) -> None:
        """Check the automations once Home Assistant has started."""
        self._hass, self._deps, self._issues = hass, deps, issues
        self._clock = async_get_clock(hass)
        # The calls that were read from an automation, and those of its last run.
        self._from_config: dict[_Caller, list[ScriptCall]] = {}
        self._from_runs: dict[_Caller, list[ScriptCall]] = {}
        # The id of the context of each automation's last run.
        self._last_runs: dict[_Caller, str] = {}
        self._stop_watching: dict[_Caller, CALLBACK_TYPE] = {}
        self._check_is_planned = False
        deps.callers.async_listen(self._async_read)
        changed = self._async_registry_changed
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, changed)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed)
        for automation in deps.callers.automations:
            self._async_read(automation)
        async_at_started(hass, self._async_check_all)

    @contextmanager
    def async_checking(self, call: ServiceCall, request: Request) -> Iterator[None]:
        """Check a call. Unless an automation made it, its repairs end with it."""
        caller = request.automation or request
        made = ScriptCall(f"{DOMAIN}.{call.service}", dict(call.data))
        known = self._from_runs.get(caller, [])
        if self._last_runs.get(caller) != call.context.id:
            # What earlier runs called may have been mended since, as in a script.
            known = []
        if request.automation:
            self._last_runs[caller] = call.context.id
        if made not in known and made not in self._from_config.get(caller, ()):
            known = [*known, made][-_CALLS_KEPT:]
        if known != self._from_runs.get(caller, []):
            self._from_runs[caller] = known
            self._check(caller)
        try:
            yield
        finally:
            if self._from_runs.pop(request, None):
                self._check(request)

    @callback
    def _async_read(self, automation: str) -> None:
        """Read an automation that has been saved, switched on or off, or deleted."""
        self._from_runs.pop(automation, None)
        self._last_runs.pop(automation, None)
        self._from_config.pop(automation, None)
        state = self._deps.callers.async_state(automation)
        if state and state.state == STATE_ON:
            calls = async_automation_calls(self._hass, state.entity_id)
            if ours := [call for call in calls if call.action in ACTIONS]:
                self._from_config[automation] = ours
        self._check(automation)

    @callback
    def _async_registry_changed(self, _: Event[Any]) -> None:
        # Such changes come in bursts, and the states follow a moment later.
        if (self._from_config or self._from_runs) and not self._check_is_planned:
            self._check_is_planned = True
            self._clock.async_at(self._clock.now() + 1, self._async_check_all)

    @callback
    def _async_check_all(self, *_: object) -> None:
        self._check_is_planned = False
        for caller in self._from_config.keys() | self._from_runs.keys():
            self._check(caller)

    @callback
    def _async_state_changed(
        self, caller: _Caller, event: Event[EventStateChangedData]
    ) -> None:
        if _traits(event.data["old_state"]) != _traits(event.data["new_state"]):
            self._check(caller)

    def _check(self, caller: _Caller) -> None:
        if stop := self._stop_watching.pop(caller, None):
            stop()
        if not (
            calls := [
                *self._from_config.get(caller, ()),
                *self._from_runs.get(caller, ()),
            ]
        ):
            self._issues.async_set((self, caller), {})
            return
        if self._hass.state is not CoreState.running:
            # While Home Assistant starts, any entity may be yet to come.
            return
        findings = async_find(self._hass, calls)
        self._deps.lock_outs.async_use(findings.lock_outs)
        self._stop_watching[caller] = async_track_state_change_event(
            self._hass,
            findings.involved,
            callback(partial(self._async_state_changed, caller)),
        )
        self._issues.async_set((self, caller), dict(self._repairs(caller, findings)))

    def _repairs(
        self, caller: _Caller, findings: Findings
    ) -> Iterator[tuple[str, Issue]]:
        """Yield a caller's repairs, each with its id."""
        for cover in findings.without_position:
            state = self._hass.states.get(cover)
            named = {"name": state.name if state else cover, "entity_id": cover}
            yield f"no_position {cover}", Issue("no_position", named)

        callers = self._deps.callers
        automation = callers.async_state(caller) if isinstance(caller, str) else None
        if not automation:
            for entity_id in findings.missing:
                issue = Issue("call_missing_entity", {"missing": entity_id})
                yield f"{issue.key} {entity_id}", issue
            return
        # A title is plain text, so the user's name is shown only there.
        named = {"name": automation.name, "entity_id": automation.entity_id}
        missing = findings.missing
        if isinstance(caller, str) and self._deps.scheduler.async_period_states(caller):
            # The trigger `window` has a repair of its own for a sensor that is gone.
            missing = missing - findings.windows
        for entity_id in missing:
            issue = Issue("action_missing_entity", named | {"missing": entity_id})
            yield f"{caller} {issue.key} {entity_id}", issue
        if target_issue := _target_issue(findings, named):
            yield f"{caller} target", target_issue


def _target_issue(findings: Findings, named: dict[str, str]) -> Issue | None:
    """Return an automation's one repair for what its targets bring in."""
    lists = {
        "unclassified": findings.unclassified,
        "left_out": findings.left_out,
        "switches": findings.switches,
    }
    kinds = [kind for kind, entity_ids in lists.items() if entity_ids]
    if findings.has_empty_target:
        kinds.append("empty")
    if not kinds:
        return None
    lists["passed_over"] = findings.passed_over
    key = f"target_{kinds[0]}" if len(kinds) == 1 else "target_several"
    return Issue(key, named | {kind: _listed(ids) for kind, ids in lists.items()})


def _listed(entity_ids: Collection[str]) -> str:
    shown = [f"`{entity_id}`" for entity_id in sorted(entity_ids)[:_LISTED]]
    if len(entity_ids) > _LISTED:
        shown.append("…")
    return ", ".join(shown) or "–"


def _traits(state: State | None) -> object:
    """Return what the findings depend on in a state, which an ordinary move leaves."""
    if state is None:
        return None
    names = ATTR_DEVICE_CLASS, ATTR_RESTORED, "entity_id", "group_entities"
    position = state.domain == "cover" and has_position(state)
    return position, *(state.attributes.get(name) for name in names)
