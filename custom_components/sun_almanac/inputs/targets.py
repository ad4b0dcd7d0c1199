"""Which entities a target means."""

from collections.abc import Iterable, Mapping
from typing import Any

import voluptuous as vol

from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_ENTITY_ID,
    STATE_CLOSED,
    STATE_OPEN,
    STATE_UNAVAILABLE,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import (
    config_validation as cv,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

# It checks a call's target, and drops the rest of its data.
TARGET = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.REMOVE_EXTRA)
_SWITCHED = ("light.", "switch.", "input_boolean.")
# No door, gate, garage, window, damper or awning moves just for being in an area.
_SCREENS = (None, "blind", "curtain", "shade", "shutter")


@callback
def async_is_available(hass: HomeAssistant, entity_id: str) -> bool:
    """Return whether an action on an entity would reach it."""
    state = hass.states.get(entity_id)
    return state is not None and state.state != STATE_UNAVAILABLE


@callback
def async_resolve(
    hass: HomeAssistant, target: Mapping[str, Any]
) -> tuple[set[str], set[str]]:
    """Return the entities that a target names, and the enabled others it reaches."""
    found = async_extract_referenced_entity_ids(hass, TargetSelection(dict(target)))
    registry = er.async_get(hass).entities
    others = found.indirectly_referenced - found.referenced
    return found.referenced, {e for e in others if not registry[e].disabled}


@callback
def async_covers(hass: HomeAssistant, entity_ids: Iterable[str]) -> list[str]:
    """Return the covers among some entities, with each group's in place of it."""
    found, groups = list(dict.fromkeys(entity_ids)), set()
    for entity_id in found:
        state = hass.states.get(entity_id)
        if state and state.domain == "cover" and ATTR_ENTITY_ID in state.attributes:
            groups.add(entity_id)
            found += [e for e in state.attributes[ATTR_ENTITY_ID] if e not in found]
    return [e for e in found if e.startswith("cover.") and e not in groups]


@callback
def async_device_class(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return an entity's class, also before it has a state."""
    if state := hass.states.get(entity_id):
        return state.attributes.get(ATTR_DEVICE_CLASS)
    entry = er.async_get(hass).async_get(entity_id)
    return (entry.device_class or entry.original_device_class) if entry else None


@callback
def async_members(
    hass: HomeAssistant, target: Mapping[str, Any], state: str
) -> dict[str, bool]:
    """Return what `switch` puts in a state, and whether each is named by itself."""
    named, others = async_resolve(hass, target)
    if state not in (STATE_OPEN, STATE_CLOSED):
        members = named | {e for e in others if e.startswith(_SWITCHED)}
        return {entity_id: entity_id in named for entity_id in sorted(members)}

    selection = TargetSelection(dict(target))
    devices, entities = dr.async_get(hass), er.async_get(hass).entities
    labelled = (dr.async_entries_for_label(devices, k) for k in selection.label_ids)
    chosen_devices = [*selection.device_ids, *(d.id for ds in labelled for d in ds)]
    _, chosen = async_resolve(hass, {"device_id": chosen_devices})
    chosen |= {e for e in others if entities[e].labels & selection.label_ids}
    named = {*async_covers(hass, named)}
    members = named.union(async_covers(hass, chosen & others))

    def is_screen(entity_id: str) -> bool:
        return async_device_class(hass, entity_id) in _SCREENS

    members.update(filter(is_screen, async_covers(hass, filter(is_screen, others))))
    # A group does not bring back what the target excludes.
    kept, _ = async_resolve(hass, {**target, ATTR_ENTITY_ID: list(members)})
    return {cover: cover in named for cover in sorted(members & kept)}
