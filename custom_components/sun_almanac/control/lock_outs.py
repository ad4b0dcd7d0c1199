"""Lock-outs and holds, by their last known state.

A door whose contact has dropped out is not shut, so one that was on stays on until it
reports off. One that was never seen on holds nothing. Every binary sensor and toggle
is followed, since any may become a lock-out. Only those in use are stored.

A group of doors turns off when its open door drops out, if another is shut. So a group
stays on for as long as one of its members does.
"""

from collections.abc import Collection, Hashable, Iterable

from homeassistant.const import ATTR_ENTITY_ID, EVENT_STATE_CHANGED, STATE_OFF, STATE_ON
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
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

# A move that has waited longer than this for an unavailable lock-out raises a repair.
_REPAIR_AFTER = HOUR
# One that no automation has named for this long is dropped from the store.
_UNUSED_FOR = 31 * DAY


@callback
def _may_be_lock_out(change: EventStateChangedData) -> bool:
    return change["entity_id"].startswith(_PREFIXES)


def _members(state: State | None) -> Collection[str]:
    """Return a group's members. A sensor that only names its source has none."""
    members = state.attributes.get(ATTR_ENTITY_ID) if state else None
    return members if isinstance(members, list | tuple) else ()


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
        self._listeners: dict[str, list[CALLBACK_TYPE]] = {}
        # The groups that each entity is a member of.
        self._groups: dict[str, set[str]] = {}
        states = hass.states.async_all(_DOMAINS)
        for state in sorted(states, key=lambda state: bool(_members(state))):
            self._note(state)
        hass.bus.async_listen(
            EVENT_STATE_CHANGED, self._async_changed, _may_be_lock_out
        )

    @callback
    def async_that_are_on(self, entity_ids: Iterable[str]) -> list[str]:
        """Return those of some lock-outs that are on, or were when last seen."""
        return [entity_id for entity_id in entity_ids if self._is_on(entity_id)]

    def _is_on(self, entity_id: str) -> bool:
        # An automation that this entity has triggered may ask before we have heard.
        state = self._hass.states.get(entity_id)
        says_on = self._says_on(state) if state else None
        return entity_id in self._on if says_on is None else says_on

    def _says_on(self, state: State) -> bool | None:
        """Return whether a state counts as on, or None if it says nothing."""
        if state.state == STATE_OFF:
            return bool(self._lost_members(state))
        return True if state.state == STATE_ON else None

    def _lost_members(self, group: State | None) -> list[str]:
        """Return the members of a group that were on, and no longer say."""
        return [
            member
            for member in _members(group)
            if member in self._on and not self._hass.states.is_state(member, STATE_ON)
        ]

    @callback
    def async_listen(
        self, entity_ids: Iterable[str], action: CALLBACK_TYPE
    ) -> CALLBACK_TYPE:
        """Call `action` when one of some lock-outs may have changed."""
        followed = set(entity_ids)
        for entity_id in followed:
            self._listeners.setdefault(entity_id, []).append(action)

        @callback
        def stop() -> None:
            for entity_id in followed:
                self._listeners[entity_id].remove(action)

        return stop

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
        """Keep the state of these and their members across restarts from now on."""
        now, to_use = self._clock.now(), list(entity_ids)
        for entity_id in to_use:
            members = _members(self._hass.states.get(entity_id))
            to_use.extend(member for member in members if member not in to_use)
            if stored := self._stored.get(entity_id):
                self._stored[entity_id] = stored._replace(used_at=now)
            else:
                is_on = self._is_on(entity_id)
                self._stored[entity_id] = LockOutState(is_on, None, now)
                self._storage.async_save()

    @callback
    def _async_changed(self, event: Event[EventStateChangedData]) -> None:
        if new := event.data["new_state"]:
            self._note(new)
        # Its groups may count otherwise now, even if their states stay the same.
        affected = [event.data["entity_id"]]
        for entity_id in affected:
            for group in self._groups.get(entity_id, set()).difference(affected):
                affected.append(group)
                if state := self._hass.states.get(group):
                    self._note(state)
        for entity_id in affected:
            for action in list(self._listeners.get(entity_id, ())):
                action()

    def _note(self, state: State) -> None:
        entity_id = state.entity_id
        for member in _members(state):
            self._groups.setdefault(member, set()).add(entity_id)
        if (is_on := self._says_on(state)) is None:
            return
        if is_on:
            self._on.add(entity_id)
        else:
            self._on.discard(entity_id)
        stored = self._stored.get(entity_id)
        if stored and stored.on != is_on:
            went_off_at = None if is_on else self._clock.now()
            self._stored[entity_id] = LockOutState(is_on, went_off_at, stored.used_at)
            self._storage.async_save()

    @callback
    def async_set_wait(self, move: Hashable, held_by: Collection[str]) -> None:
        """Note which lock-outs hold up a move now. None at all ends its wait."""
        before, now = self._waits.pop(move, {}), self._clock.now()
        lost = []
        for entity_id in held_by:
            state = self._hass.states.get(entity_id)
            if state is None or state.state != STATE_ON:
                lost += self._lost_members(state) or [entity_id]
        waits = {entity_id: before.get(entity_id, now) for entity_id in lost}
        if waits:
            self._waits[move] = waits
        if waits != before:
            self._async_update_repairs()

    @callback
    def _async_update_repairs(self) -> None:
        now, issues, later = self._clock.now(), {}, []
        for waits in self._waits.values():
            for entity_id, since in waits.items():
                if now <= since + _REPAIR_AFTER:
                    later.append(since + _REPAIR_AFTER + 1)
                else:
                    issue = Issue("lock_out_unavailable", {"entity_id": entity_id})
                    issues[f"{issue.key} {entity_id}"] = issue
        self._issues.async_set(self, issues)
        self._cancel_alarm()
        if later:
            self._cancel_alarm = self._clock.async_at(
                min(later), self._async_update_repairs
            )
