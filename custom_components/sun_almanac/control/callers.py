"""The automations that call our actions: whose run a call is, and whether it is on."""

import asyncio
from collections import deque
from collections.abc import Callable
from functools import partial

from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_ID,
    EVENT_STATE_CHANGED,
    STATE_OFF,
    STATE_ON,
)
from homeassistant.core import (
    Context,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import entity_registry as er

from ..scheduling.clock import async_get_clock

_EVENT_TRIGGERED = "automation_triggered"
# An automation vanishes while it is reloaded. After these seconds it was deleted.
_RELOAD_TIME = 5
# An automation in parallel mode may never be idle, so only this many runs are kept.
_RUNS_KEPT = 100


def _id_of(state: State) -> str:
    """Return what an automation is known by, as the scheduler's `Owner.id` does."""
    return str(state.attributes.get(ATTR_ID) or state.entity_id)


def _is_loaded(state: State | None) -> bool:
    return state is not None and state.state in (STATE_ON, STATE_OFF)


@callback
def _is_automation(change: EventStateChangedData) -> bool:
    return change["entity_id"].startswith("automation.")


class Callers:
    """Follows the automations by their states and events."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with the automations that are there."""
        self._hass = hass
        self._entity_ids = {
            _id_of(state): state.entity_id
            for state in hass.states.async_all("automation")
            if _is_loaded(state)
        }
        # The contexts of the runs under way by automation, and the other way round.
        self._runs: dict[str, deque[str]] = {}
        self._by_context: dict[str, str] = {}
        self._listeners: list[Callable[[str], None]] = []
        self._unload_listeners: list[Callable[[str], None]] = []
        hass.bus.async_listen(_EVENT_TRIGGERED, self._async_run_began)
        hass.bus.async_listen(EVENT_STATE_CHANGED, self._async_changed, _is_automation)

    @property
    def automations(self) -> list[str]:
        """Return the ids of all automations."""
        return list(self._entity_ids)

    async def async_automation_of(self, context: Context) -> str | None:
        """Return the id of the automation whose run has a context, if one has."""
        if context.id not in self._by_context:
            # The run's event may be queued behind the event that triggered it.
            await asyncio.sleep(0)
        return self._by_context.get(context.id)

    @callback
    def async_state(self, automation: str | None) -> State | None:
        """Return the state of an automation, unless it is gone or broken."""
        entity_id = self._entity_ids.get(automation or "")
        state = self._hass.states.get(entity_id) if entity_id else None
        return state if state and _is_loaded(state) else None

    @callback
    def async_is(self, automation: str | None, on_or_off: str) -> bool:
        """Return whether an automation exists, and is switched on, or off."""
        state = self.async_state(automation)
        return state is not None and state.state == on_or_off

    @callback
    def async_listen(self, listener: Callable[[str], None]) -> None:
        """Report each automation that is saved, switched on or off, or deleted."""
        self._listeners.append(listener)

    @callback
    def async_listen_for_unloads(self, listener: Callable[[str], None]) -> None:
        """Report each automation that is unloaded, as for an edit or a deletion."""
        self._unload_listeners.append(listener)

    @callback
    def _async_run_began(self, event: Event) -> None:
        # A new automation may run before it has a state, so the registry gives its id.
        entity_id = str(event.data.get(ATTR_ENTITY_ID))
        entry = er.async_get(self._hass).async_get(entity_id)
        automation = entry.unique_id if entry else entity_id
        runs = self._runs.setdefault(automation, deque())
        runs.append(event.context.id)
        self._by_context[event.context.id] = automation
        if len(runs) > _RUNS_KEPT:
            self._by_context.pop(runs.popleft(), None)

    @callback
    def _async_changed(self, event: Event[EventStateChangedData]) -> None:
        old, new = event.data["old_state"], event.data["new_state"]
        if new and _is_loaded(new):
            automation = _id_of(new)
            self._entity_ids[automation] = new.entity_id
            if not new.attributes.get("current"):
                self._forget_runs(automation)
            if not old or old.state != new.state:
                self._report(automation)
        elif old and _is_loaded(old):
            self._forget_runs(_id_of(old))
            for listener in self._unload_listeners:
                listener(_id_of(old))
            clock = async_get_clock(self._hass)
            check = partial(self._async_check_if_deleted, _id_of(old))
            clock.async_at(clock.now() + _RELOAD_TIME, check)

    @callback
    def _async_check_if_deleted(self, automation: str) -> None:
        if automation in self._entity_ids and not self.async_state(automation):
            del self._entity_ids[automation]
            self._report(automation)

    def _forget_runs(self, automation: str) -> None:
        for context_id in self._runs.pop(automation, ()):
            self._by_context.pop(context_id, None)

    def _report(self, automation: str) -> None:
        for listener in self._listeners:
            listener(automation)
