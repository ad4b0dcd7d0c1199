"""The automation that a trigger belongs to.

Home Assistant does not promise any of this, so it is kept here, and each part has
something to fall back on.
"""

from dataclasses import dataclass

from homeassistant.const import ATTR_MODE, STATE_ON, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity

from ..const import DOMAIN
from ..inputs.script_calls import automation_calls
from ..inputs.targets import async_members, async_resolve

# The domains whose actions act on their own entities only.
_ENTITY_DOMAINS = {*Platform, "automation", "input_boolean", "script"}


@dataclass(frozen=True, slots=True, eq=False)
class Owner:
    """An automation. Without its entity, its triggers are known by their options."""

    entity: Entity | None = None
    # As it was when the trigger was attached.
    entity_id: str = ""

    @property
    def id(self) -> str:
        """Return what the automation is known by across reloads and restarts."""
        return (self.entity and self.entity.unique_id) or self.entity_id

    def is_reload_of(self, previous: Owner) -> bool:
        """Return whether it attaches after a reload or a rename, not a switch-off."""
        return (
            self.entity is None
            or self.entity is not previous.entity
            or self.entity_id != previous.entity_id
        )

    @callback
    def async_name(self, hass: HomeAssistant) -> str:
        """Return the name that the user sees."""
        state = self.entity and hass.states.get(self.entity.entity_id)
        return state.name if state else self.entity_id

    @callback
    def async_is_running(self, hass: HomeAssistant) -> bool:
        """Return whether a run of the automation is under way."""
        state = self.entity and hass.states.get(self.entity.entity_id)
        return bool(state and state.attributes.get("current"))

    @callback
    def async_is_busy(self, hass: HomeAssistant) -> bool:
        """Return whether the automation would drop a firing, as it is running."""
        state = self.entity and hass.states.get(self.entity.entity_id)
        is_single = bool(state and state.attributes.get(ATTR_MODE) == "single")
        return is_single and self.async_is_running(hass)

    @callback
    def async_entities(self, hass: HomeAssistant) -> set[str]:
        """Return the enabled entities that it names, or that its actions act on."""
        named = set(getattr(self.entity, "referenced_entities", ()))
        found: set[str] = set()
        for call in automation_calls(self.entity):
            domain, _, action = call.action.partition(".")
            target = call.target
            named -= {*target["entity_id"], *target["exclude"]["entity_id"]}
            if domain != DOMAIN:
                direct, others = async_resolve(hass, target)
                prefix = f"{domain}." if domain in _ENTITY_DOMAINS else ""
                found |= direct | {e for e in others if e.startswith(prefix)}
            elif action in ("switch", "follow"):
                state = call.state or STATE_ON
                members = async_members(hass, target, state, action=action).found
                found.update(members, call.ids("lock_out"), call.ids("hold"))
        registry = er.async_get(hass)
        return {
            entity_id
            for entity_id in found | async_resolve(hass, {"entity_id": [*named]})[0]
            if not ((entry := registry.async_get(entity_id)) and entry.disabled)
        }


def find_owner(action: object, *, keeps_traces: bool) -> Owner | None:
    """Return the automation whose action this is, or None for any other listener.

    An automation's action is a method of its entity. Should that change, it is still
    the only listener that asks why a trigger did not fire.
    """
    entity = getattr(action, "__self__", None)
    if isinstance(entity, Entity) and str(entity.entity_id).startswith("automation."):
        return Owner(entity, entity.entity_id)
    return Owner() if keeps_traces else None
