"""Lock-outs and holds, by their last known state.

A door whose contact has dropped out is not shut, so one that was on stays on until it
reports off. One that was never seen on holds nothing. Every binary sensor and toggle
is followed, since any may become a lock-out. Only those in use are stored.
"""

from collections.abc import Collection, Hashable, Iterable

from homeassistant.const import EVENT_STATE_CHANGED, STATE_OFF, STATE_ON
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)

from ..astronomy import DAY, HOUR
from ..inputs.validation import entities
from ..issues import Issue, Issues
from ..scheduling.clock import async_get_clock
from ..storage import Storage
from ..storage.control import LockOutState

CONF_LOCK_OUT = "lock_out"
CONF_HOLD = "hold"
_DOMAINS = ("binary_sensor", "input_boolean")
_PREFIXES = tuple(f"{domain}." for domain in _DOMAINS)
LOCK_OUTS = entities(_DOMAINS)

# A move that has waited this long for an unavailable lock-out raises a repair.
_REPAIR_AFTER = HOUR
# One that no automation has named for this long is dropped from the store.
_UNUSED_FOR = 31 * DAY


@callback
def _may_be_lock_out(change: EventStateChangedData) -> bool:
    return change["entity_id"].startswith(_PREFIXES)


class LockOuts:
    """Knows which lock-outs are on, and says when a move waits long for a lost one."""

    def __init__(self, hass: HomeAssistant, storage: Storage, issues: Issues) -> None:
        """Go on from the stored states, and the present ones."""
        self._hass, self._storage, self._issues = hass, storage, issues
        self._clock = async_get_clock(hass)
        self._stored = storage.control.lock_outs
        for entity_id, stored in list(self._stored.items()):
            if stored.used_at < self._clock.now() - _UNUSED_FOR:
                del self._stored[entity_id]
        self._on = {entity_id for entity_id, s in self._stored.items() if s.on}
        # For each waiting move: since when it has waited for each unavailable one.
        self._waits: dict[Hashable, dict[str, int]] = {}
        self._cancel_alarm: CALLBACK_TYPE = lambda: None
        for state in hass.states.async_all(_DOMAINS):
            self._note(state.entity_id, state.state)
        hass.bus.async_listen(
            EVENT_STATE_CHANGED, self._async_changed, _may_be_lock_out
        )

    @callback
    def async_that_are_on(self, entity_ids: Iterable[str]) -> list[str]:
        """Return those of some lock-outs that are on, or were when last seen."""
        return [entity_id for entity_id in entity_ids if self._is_on(entity_id)]

    def _is_on(self, entity_id: str) -> bool:
        state = self._hass.states.get(entity_id)
        if state and state.state in (STATE_ON, STATE_OFF):
            return state.state == STATE_ON
        return entity_id in self._on

    @callback
    def async_last_on(self, entity_ids: Iterable[str], now: int) -> int | None:
        """Return the last time at which any of some lock-outs in use was on."""
        times = []
        for entity_id in entity_ids:
            stored = self._stored[entity_id]
            if stored.on:
                times.append(now)
            elif stored.went_off_at is not None:
                times.append(min(stored.went_off_at, now))
        return max(times, default=None)

    @callback
    def async_use(self, entity_ids: Iterable[str]) -> None:
        """Keep the state of these across restarts from now on."""
        now = self._clock.now()
        for entity_id in entity_ids:
            if stored := self._stored.get(entity_id):
                self._stored[entity_id] = stored._replace(used_at=now)
            else:
                self._stored[entity_id] = LockOutState(
                    self._is_on(entity_id), None, now
                )
                self._storage.async_save()

    @callback
    def _async_changed(self, event: Event[EventStateChangedData]) -> None:
        if new := event.data["new_state"]:
            self._note(new.entity_id, new.state)

    def _note(self, entity_id: str, state: str) -> None:
        if state == STATE_ON:
            self._on.add(entity_id)
        elif state == STATE_OFF:
            self._on.discard(entity_id)
        else:
            return
        stored, is_on = self._stored.get(entity_id), state == STATE_ON
        if stored and stored.on != is_on:
            went_off_at = None if is_on else self._clock.now()
            self._stored[entity_id] = LockOutState(is_on, went_off_at, stored.used_at)
            self._storage.async_save()

    @callback
    def async_set_wait(self, move: Hashable, held_by: Collection[str]) -> None:
        """Note which lock-outs hold up a move now. None at all ends its wait."""
        before, now = self._waits.pop(move, {}), self._clock.now()
        waits = {
            entity_id: before.get(entity_id, now)
            for entity_id in held_by
            if not self._hass.states.is_state(entity_id, STATE_ON)
        }
        if waits:
            self._waits[move] = waits
        if waits != before:
            self._async_update_repairs()

    @callback
    def _async_update_repairs(self) -> None:
        now, issues, later = self._clock.now(), {}, []
        for waits in self._waits.values():
            for entity_id, since in waits.items():
                if now < since + _REPAIR_AFTER:
                    later.append(since + _REPAIR_AFTER)
                else:
                    issue = Issue("lock_out_unavailable", {"entity_id": entity_id})
                    issues[f"{issue.key} {entity_id}"] = issue
        self._issues.async_set(self, issues)
        self._cancel_alarm()
        if later:
            self._cancel_alarm = self._clock.async_at(
                min(later), self._async_update_repairs
            )
