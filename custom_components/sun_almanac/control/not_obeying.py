"""The repair for a light or a cover that does not obey.

It outlasts the order, and a restart, since the entity is no less wrong for that. It
clears when the entity changes or is deleted, and else a day after the last command that
it ignored.
"""

from collections.abc import Callable
from functools import partial

from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event

from ..astronomy import DAY
from ..issues import Issue, Issues
from ..scheduling.clock import async_get_clock
from ..storage import Storage
from ..storage.control import Disobedience
from .reports import read_report


class NotObeying:
    """The entities that are named in such a repair."""

    def __init__(self, hass: HomeAssistant, storage: Storage, issues: Issues) -> None:
        """Raise again what was raised before the restart."""
        self._hass, self._storage, self._issues = hass, storage, issues
        self._clock = async_get_clock(hass)
        self._stored = storage.control.not_obeying
        self._undo: dict[str, list[Callable[[], None]]] = {}
        for entity_id in self._stored:
            self._show(entity_id)

    @callback
    def async_add(self, entity_id: str, last_command_at: int) -> None:
        """Name an entity that has not obeyed."""
        state, now = self._hass.states.get(entity_id), self._clock.now()
        assert state
        value = read_report(state, now).value
        entry = Disobedience(state.name, value, last_command_at + DAY)
        if entry != self._stored.get(entity_id) and entry.until > now:
            self._stored[entity_id] = entry
            self._storage.async_save()
            self._show(entity_id)

    def _clear(self, entity_id: str) -> None:
        """Clear an entity's repair, if it has one."""
        if self._stored.pop(entity_id, None):
            self._storage.async_save()
            self._stop_watching(entity_id)
            self._issues.async_set((self, entity_id), {})

    def _show(self, entity_id: str) -> None:
        entry = self._stored[entity_id]
        issue = Issue("not_obeying", {"name": entry.name, "entity_id": entity_id})
        self._issues.async_set((self, entity_id), {f"{issue.key} {entity_id}": issue})
        self._stop_watching(entity_id)
        self._undo[entity_id] = [
            async_track_state_change_event(self._hass, entity_id, self._async_changed),
            self._clock.async_at(entry.until, partial(self._async_expire, entity_id)),
        ]

    def _stop_watching(self, entity_id: str) -> None:
        for undo in self._undo.pop(entity_id, ()):
            undo()

    @callback
    def _async_expire(self, entity_id: str) -> None:
        if self._clock.now() >= self._stored[entity_id].until:
            self._clear(entity_id)
        else:
            # The alarm also rings when the clock jumps.
            self._show(entity_id)

    @callback
    def _async_changed(self, event: Event[EventStateChangedData]) -> None:
        entity_id, new = event.data["entity_id"], event.data["new_state"]
        value = read_report(new, self._clock.now()).value
        entry = self._stored.get(entity_id)
        if entry and (new is None or value not in (None, entry.value)):
            self._clear(entity_id)
