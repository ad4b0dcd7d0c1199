"""Which entities a target means."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import voluptuous as vol

from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_ENTITY_ID,
    ENTITY_MATCH_ALL,
    STATE_CLOSED,
    STATE_OFF,
    STATE_ON,
    STATE_OPEN,
    STATE_UNAVAILABLE,
)
from homeassistant.core import HomeAssistant, callback, split_entity_id
from homeassistant.helpers import (
    config_validation as cv,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..rules.orders import Order, SelectedBy
from .validation import InputError

# It checks a call's target, and drops the rest of its data.
TARGET = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.REMOVE_EXTRA)
COVER_STATES = (STATE_OPEN, STATE_CLOSED)
OPPOSITES = {
    STATE_ON: STATE_OFF,
    STATE_OFF: STATE_ON,
    STATE_OPEN: STATE_CLOSED,
    STATE_CLOSED: STATE_OPEN,
}

_SWITCHED_DOMAINS = ("light", "switch", "input_boolean")
_GROUP_DOMAINS = ("cover", "light", "switch")
# No door, gate, garage, window, damper or awning moves just for being in an area.
_SCREEN_CLASSES = ("blind", "curtain", "shade", "shutter")
# Most covers without a class are blinds. Those of these integrations are not: they
# are relays, such as a garage's, and standing desks.
_UNLIKELY_SCREENS = ("switch_as_x", "idasen_desk")
_PULSED_CLASSES = ("door", "garage", "gate")


class Members(NamedTuple):
    """The entities that an action sets, and how its target reaches each."""

    found: dict[str, SelectedBy]
    # The lights, switches and covers that the target reaches, and that are left alone.
    passed_over: list[str]


def domain_of(entity_id: str) -> str:
    """Return an entity's domain, such as "light"."""
    return entity_id.partition(".")[0]


def split_target(given: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return a call's checked target, and the rest of its data."""
    try:
        target = TARGET(dict(given))
    except vol.Invalid as error:
        raise InputError("invalid_target") from error
    everything = target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL
    if everything or not TargetSelection(target).has_any_target:
        raise InputError("invalid_target")
    return target, {name: value for name, value in given.items() if name not in target}


@callback
def async_is_available(hass: HomeAssistant, entity_id: str) -> bool:
    """Return whether an action on an entity would reach it."""
    state = hass.states.get(entity_id)
    return state is not None and state.state != STATE_UNAVAILABLE


@callback
def async_device_class(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return an entity's class, also before it has a state."""
    if state := hass.states.get(entity_id):
        return state.attributes.get(ATTR_DEVICE_CLASS)
    entry = er.async_get(hass).async_get(entity_id)
    return (entry.device_class or entry.original_device_class) if entry else None


def _integration(hass: HomeAssistant, entity_id: str) -> str | None:
    entry = er.async_get(hass).async_get(entity_id)
    return entry.platform if entry else None


@callback
def async_is_screen(hass: HomeAssistant, cover: str) -> bool:
    """Return whether a cover is a blind or the like, which an area may move."""
    if device_class := async_device_class(hass, cover):
        return device_class in _SCREEN_CLASSES
    return _integration(hass, cover) not in _UNLIKELY_SCREENS


@callback
def async_may_be_pulsed(hass: HomeAssistant, entity_id: str) -> bool:
    """Return whether a second command might stop a cover, or turn it round."""
    if domain_of(entity_id) != "cover":
        return False
    if device_class := async_device_class(hass, entity_id):
        return device_class in _PULSED_CLASSES
    return not async_is_screen(hass, entity_id)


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
def async_group_members(hass: HomeAssistant, entity_id: str) -> list[str]:
    """Return a group's members. Most groups name none while they are unavailable."""
    domain = domain_of(entity_id)
    if domain not in _GROUP_DOMAINS or not (state := hass.states.get(entity_id)):
        return []
    members = state.attributes.get(ATTR_ENTITY_ID) or state.attributes.get(
        "group_entities"
    )
    if not isinstance(members, list | tuple | set):
        return []
    return [m for m in members if m != entity_id and split_entity_id(m)[0] == domain]


@callback
def async_without_groups(hass: HomeAssistant, entity_ids: Iterable[str]) -> list[str]:
    """Return some entities with each group's members in place of it."""
    to_visit, found = list(dict.fromkeys(entity_ids)), []
    for entity_id in to_visit:
        members = async_group_members(hass, entity_id)
        if not members or _is_switched_by_its_hub(hass, entity_id):
            found.append(entity_id)
            # The one command to such a group misses only the members that are away.
            members = [m for m in members if hass.states.is_state(m, STATE_UNAVAILABLE)]
        # A group may still list a member that has been deleted.
        members = [m for m in members if hass.states.get(m) or _integration(hass, m)]
        to_visit.extend(member for member in members if member not in to_visit)
    return found


def _is_switched_by_its_hub(hass: HomeAssistant, group: str) -> bool:
    """Return whether a group is a hub's own, whose lights all switch in one instant.

    Covers differ in where they are, so a group of them always stands for its members.
    """
    is_helper = _integration(hass, group) in (None, "group")
    return domain_of(group) != "cover" and not is_helper


@callback
def async_members(
    hass: HomeAssistant, target: Mapping[str, Any], state: str, *, action: str
) -> Members:
    """Return what the action `switch` or `follow` puts in a state."""
    named, others = async_resolve(hass, target)
    chosen = _chosen(hass, target, others)
    reached: dict[SelectedBy, set[str]] = {
        "area": others - chosen,
        "label_or_device": chosen,
        "entity_id": named,
    }
    found: dict[str, SelectedBy] = {}
    passed_over = set()
    # An entity that is reached in two ways counts by the later, more direct one.
    for selected_by, entity_ids in reached.items():
        taken = [e for e in entity_ids if _takes(hass, e, state, selected_by, action)]
        members = async_without_groups(hass, taken)
        found |= {
            m: selected_by
            for m in members
            if _takes(hass, m, state, selected_by, action)
        }
        passed_over |= entity_ids.difference(taken).union(members)
    # A group does not bring back what the target excludes.
    kept, _ = async_resolve(hass, {**target, ATTR_ENTITY_ID: list(found)})
    return Members(
        {entity_id: found[entity_id] for entity_id in sorted(found.keys() & kept)},
        sorted(
            entity_id
            for entity_id in passed_over - found.keys()
            if domain_of(entity_id) in (*_SWITCHED_DOMAINS, "cover")
        ),
    )


@callback
def async_members_in_place_of(
    hass: HomeAssistant, entity_id: str, order: Order
) -> list[str]:
    """Return what an order is for, now that its entity has shown what it is."""
    if isinstance(order.goal, int):
        return [entity_id]
    goal, selected_by, action = order.goal, order.selected_by, order.action
    if not _takes(hass, entity_id, goal, selected_by, action):
        return []
    members = async_without_groups(hass, [entity_id])
    target = {ATTR_ENTITY_ID: members, "exclude": order.exclude}
    kept, _ = async_resolve(hass, target)
    return [
        m for m in members if m in kept and _takes(hass, m, goal, selected_by, action)
    ]


def _takes(
    hass: HomeAssistant,
    entity_id: str,
    state: str,
    selected_by: SelectedBy,
    action: str,
) -> bool:
    """Return whether an action sets an entity that its target reaches in some way."""
    domain = domain_of(entity_id)
    if state in COVER_STATES:
        is_cover = domain == "cover"
        return is_cover and (selected_by != "area" or async_is_screen(hass, entity_id))
    if selected_by == "entity_id":
        return domain != "cover"
    if selected_by == "area" and action == "follow":
        return domain == "light"
    return domain in _SWITCHED_DOMAINS


def _chosen(
    hass: HomeAssistant, target: Mapping[str, Any], reached: set[str]
) -> set[str]:
    """Return those of some entities that are labelled, or whose device is chosen."""
    selection = TargetSelection(dict(target))
    devices, entities = dr.async_get(hass), er.async_get(hass).entities
    device_ids = list(selection.device_ids)
    for label in selection.label_ids:
        device_ids += [d.id for d in dr.async_entries_for_label(devices, label)]
    _, of_devices = async_resolve(hass, {"device_id": device_ids})
    labelled = {e for e in reached if entities[e].labels & selection.label_ids}
    return (of_devices & reached) | labelled
