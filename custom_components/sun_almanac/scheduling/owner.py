"""The automation that a trigger belongs to.

Home Assistant does not promise any of this, so it is kept here, and each part has
something to fall back on.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.const import ATTR_MODE, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.entity import Entity

from ..const import DOMAIN
from ..inputs.targets import async_members, async_resolve

_PARTS = ("entity_id", "device_id", "area_id", "floor_id", "label_id")
# The domains whose actions act on their own entities only.
_ENTITY_DOMAINS = {*Platform, "automation", "input_boolean", "script"}


def _calls(config: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield the action and data of each call in a script, however deep it is."""
    if isinstance(config, Mapping) and "device_id" in config and "domain" in config:
        # A device's action or condition means the entity that it names, if any.
        if "entity_id" not in config:
            yield f"{config['domain']}.", {"device_id": config["device_id"]}
    elif isinstance(config, Mapping) and "action" in config:
        action, parts = config["action"], (config.get("data"), config.get("target"))
        data = {k: v for p in parts if isinstance(p, Mapping) for k, v in p.items()}
        yield str(getattr(action, "template", action)), data
    elif isinstance(config, Mapping | list):
        for item in config.values() if isinstance(config, Mapping) else config:
            yield from _calls(item)


def _plain(ids: Any) -> list[str]:
    """Return those of a field's ids that are no templates."""
    return [item for item in cv.ensure_list(ids) if isinstance(item, str)]


def _target(data: Any) -> dict[str, Any]:
    parts = data if isinstance(data, Mapping) else {}
    return {part: _plain(parts.get(part)) for part in _PARTS}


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
        """Return the enabled entities that it names, or that its actions act on."""
        named = set(getattr(self.entity, "referenced_entities", ()))
        script, found = getattr(self.entity, "action_script", None), set[str]()
        for action, data in _calls(getattr(script, "sequence", None)):
            domain = action.partition(".")[0]
            target = _target(data) | {"exclude": _target(data.get("exclude"))}
            named -= {*target["entity_id"], *target["exclude"]["entity_id"]}
            if action == f"{DOMAIN}.switch":
                found |= {*async_members(hass, target, str(data.get("state")))}
                found |= {*_plain(data.get("lock_out"))}
            elif domain != DOMAIN:
                direct, others = async_resolve(hass, target)
                prefix = f"{domain}." if domain in _ENTITY_DOMAINS else ""
                found |= direct | {e for e in others if e.startswith(prefix)}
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
