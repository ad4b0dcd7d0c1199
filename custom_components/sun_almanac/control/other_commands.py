"""Noticing that someone else commands an entity that we have in hand.

The state alone does not show that: closing a cover that shading has closed changes
nothing, yet it must then stay closed. Home Assistant announces a call before it checks
it, so those that will move nothing are sorted out here.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.cover import (
    ATTR_CURRENT_TILT_POSITION,
    ATTR_TILT_POSITION,
    CoverEntityFeature as Feature,
)
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    STATE_CLOSED,
)
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, State, callback

from ..const import DOMAIN
from ..inputs.targets import (
    TARGET,
    async_group_members,
    async_is_available,
    async_resolve,
    domain_of,
)
from ..rules.reports import is_near
from ..scheduling.clock import async_get_clock
from .commands import SERVICES, Commands
from .reports import has_feature, read_report

# The actions that may move a cover, each with the feature that it needs.
_COVER_SERVICES = {
    "open_cover": Feature.OPEN,
    "close_cover": Feature.CLOSE,
    "toggle": Feature.OPEN | Feature.CLOSE,
    "set_cover_position": Feature.SET_POSITION,
    "stop_cover": Feature.STOP,
    "close_cover_tilt": Feature.CLOSE_TILT,
    "toggle_cover_tilt": Feature.CLOSE_TILT,
    "set_cover_tilt_position": Feature.SET_TILT_POSITION,
}
_SWITCH_SERVICES = ("turn_on", "turn_off", "toggle")
# A scene sends no command to an entity that is already there, so its own call counts.
_SCENE_SERVICES = ("turn_on", "apply")
_STATES = {service: state for state, service in SERVICES.items()}


class OtherCommand(NamedTuple):
    """Someone else's command to an entity."""

    # False if the entity is unavailable, so that Home Assistant will pass it over.
    reaches_it: bool
    # The state that it asks for, if it is to turn on or off, or to open or close.
    state: str | None


type _Listener = Callable[[OtherCommand], None]


def are_slats_shut(tilt: Any) -> bool:
    """Return whether a tilt position means shut slats."""
    try:
        return is_near(round(float(tilt)), 0)
    except TypeError, ValueError:
        return False


class OtherCommands:
    """One listener for all calls of actions, and the entities that it looks out for."""

    def __init__(self, hass: HomeAssistant, commands: Commands) -> None:
        """Start to listen."""
        self._hass, self._commands = hass, commands
        self._listeners: dict[str, list[_Listener]] = {}
        self._domains = Counter[str]()
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._async_called, self._may_matter)

    @callback
    def async_listen(self, entity_id: str, action: _Listener) -> CALLBACK_TYPE:
        """Call `action` when someone else commands an entity."""
        self._listeners.setdefault(entity_id, []).append(action)
        self._domains[domain_of(entity_id)] += 1

        @callback
        def stop() -> None:
            self._domains[domain_of(entity_id)] -= 1
            self._listeners[entity_id].remove(action)
            if not self._listeners[entity_id]:
                del self._listeners[entity_id]

        return stop

    @callback
    def _may_matter(self, call: Mapping[str, Any]) -> bool:
        domain, service = call["domain"], call["service"]
        if domain == "scene":
            return bool(self._listeners) and service in _SCENE_SERVICES
        services = _COVER_SERVICES if domain == "cover" else _SWITCH_SERVICES
        return self._domains[domain] > 0 and service in services

    @callback
    def _async_called(self, event: Event) -> None:
        try:
            called = self._called_entities(event.data)
        except vol.Invalid, TypeError:
            return
        moved = [
            entity_id
            for entity_id in self._with_members(called, event.data)
            if entity_id in self._listeners
            and not self._commands.is_ours(entity_id, event.context)
            and self._takes_over(entity_id, event.data)
        ]
        if moved and event.context.user_id:
            self._hass.async_create_task(
                self._async_report_if_permitted(event, called, moved),
                f"{DOMAIN} permission",
            )
        else:
            self._report(event.data, moved)

    def _called_entities(self, call: Mapping[str, Any]) -> set[str]:
        """Return the entities of its own domain that a call is for."""
        target = TARGET(dict(call["service_data"]))
        if target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
            target[ATTR_ENTITY_ID] = self._hass.states.async_entity_ids(call["domain"])
        named, others = async_resolve(self._hass, target)
        return {e for e in named | others if domain_of(e) == call["domain"]}

    def _with_members(self, called: set[str], call: Mapping[str, Any]) -> list[str]:
        """Return what some called entities stand for, if they are scenes or groups."""
        found = list(called)
        if call["domain"] == "scene":
            found = list(call["service_data"].get("entities", ()))
            for scene in filter(None, map(self._hass.states.get, called)):
                found.extend(scene.attributes.get(ATTR_ENTITY_ID, ()))
        for entity_id in found:
            members = async_group_members(self._hass, entity_id)
            found.extend(member for member in members if member not in found)
        return found

    def _takes_over(self, entity_id: str, call: Mapping[str, Any]) -> bool:
        """Return whether a call says where an entity is to be."""
        state, now = self._hass.states.get(entity_id), async_get_clock(self._hass).now()
        report, service = read_report(state, now), call["service"]
        if state is None or call["domain"] != "cover":
            return True
        if not has_feature(state, _COVER_SERVICES[service]):
            return False
        if service == "stop_cover":
            under_way = self._commands.goal_under_way(entity_id, report, now)
            return report.moving or under_way is not None
        if "tilt" in service:
            return report.is_at(STATE_CLOSED) and _shuts_slats(call, state)
        return True

    async def _async_report_if_permitted(
        self, event: Event, called: set[str], moved: list[str]
    ) -> None:
        """Leave out what Home Assistant will refuse the user."""
        if not (
            user := await self._hass.auth.async_get_user(event.context.user_id or "")
        ):
            return
        refused = {
            entity_id
            for entity_id in called
            if not user.permissions.check_entity(entity_id, POLICY_CONTROL)
        }
        # A call for `all` passes over the refused ones. Any other fails as a whole.
        is_for_all = event.data["service_data"].get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL
        if is_for_all or not refused:
            self._report(
                event.data,
                [entity_id for entity_id in moved if entity_id not in refused],
            )

    def _report(self, call: Mapping[str, Any], entity_ids: list[str]) -> None:
        state = None if call["domain"] == "scene" else _STATES.get(call["service"])
        for entity_id in entity_ids:
            command = OtherCommand(async_is_available(self._hass, entity_id), state)
            for action in list(self._listeners.get(entity_id, ())):
                action(command)


def _shuts_slats(call: Mapping[str, Any], state: State) -> bool:
    """Return whether a call to tilt a cover's slats shuts them."""
    if call["service"] == "set_cover_tilt_position":
        return are_slats_shut(call["service_data"].get(ATTR_TILT_POSITION))
    if call["service"] == "toggle_cover_tilt":
        return not are_slats_shut(state.attributes.get(ATTR_CURRENT_TILT_POSITION))
    return True
