"""The automation that a trigger belongs to.

Home Assistant does not promise any of this, so it is kept here, and each part has
something to fall back on.
"""

from dataclasses import dataclass

from homeassistant.const import ATTR_MODE, STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

# The parts of a target, and where an automation lists those that it names.
_REFERENCES = {
    "entity_id": "referenced_entities",
    "device_id": "referenced_devices",
    "area_id": "referenced_areas",
    "floor_id": "referenced_floors",
    "label_id": "referenced_labels",
}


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

    def reloads(self, previous: Owner) -> bool:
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
    def async_is_busy(self, hass: HomeAssistant) -> bool:
        """Return whether the automation would drop a firing, as it is running."""
        state = self.entity and hass.states.get(self.entity.entity_id)
        attributes = state.attributes if state else {}
        return attributes.get(ATTR_MODE) == "single" and bool(attributes.get("current"))

    @callback
    def async_entities(self, hass: HomeAssistant) -> set[str]:
        """Return the enabled entities that it names, or reaches through a target."""
        target = {
            part: list(getattr(self.entity, name, ()))
            for part, name in _REFERENCES.items()
        }
        found = async_extract_referenced_entity_ids(hass, TargetSelection(target))
        registry = er.async_get(hass)
        return {
            entity_id
            for entity_id in found.referenced | found.indirectly_referenced
            if not ((entry := registry.async_get(entity_id)) and entry.disabled)
        }


@callback
def async_is_available(hass: HomeAssistant, entity_id: str) -> bool:
    """Return whether an action on an entity would reach it."""
    state = hass.states.get(entity_id)
    return state is not None and state.state != STATE_UNAVAILABLE


def find_owner(action: object, *, keeps_traces: bool) -> Owner | None:
    """Return the automation whose action this is, or None for any other listener.

    An automation's action is a method of its entity. Should that change, it is still
    the only listener that asks why a trigger did not fire.
    """
    entity = getattr(action, "__self__", None)
    if isinstance(entity, Entity) and str(entity.entity_id).startswith("automation."):
        return Owner(entity, entity.entity_id)
    return Owner() if keeps_traces else None
