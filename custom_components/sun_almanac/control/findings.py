"""What a household should know about a call of `switch`, `follow` or `shade`."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from homeassistant.core import HomeAssistant, callback, valid_entity_id

from ..const import DOMAIN
from ..inputs.script_calls import ScriptCall
from ..inputs.targets import (
    COVER_STATES,
    async_device_class,
    async_members,
    async_without_groups,
    domain_of,
)
from ..scheduling.readings import async_is_missing
from .lock_outs import CONF_HOLD, CONF_LOCK_OUT
from .reports import has_position

ACTIONS = tuple(f"{DOMAIN}.{name}" for name in ("switch", "follow", "shade"))


@dataclass(slots=True)
class Findings:
    """Entities, by what there is to say about them."""

    # Covers without a class that an area moves, and those that it leaves out.
    unclassified: set[str] = field(default_factory=set)
    left_out: set[str] = field(default_factory=set)
    # The switches that an area brings in.
    switches: set[str] = field(default_factory=set)
    # Whether a target brings in nothing, and what such targets pass over.
    has_empty_target: bool = False
    passed_over: set[str] = field(default_factory=set)
    missing: set[str] = field(default_factory=set)
    # The covers to be shaded that cannot take or tell a position.
    without_position: set[str] = field(default_factory=set)
    windows: set[str] = field(default_factory=set)
    lock_outs: set[str] = field(default_factory=set)
    # All entities whose state bears on the above.
    involved: set[str] = field(default_factory=set)


@callback
def async_find(hass: HomeAssistant, calls: Iterable[ScriptCall]) -> Findings:
    """Look at some calls, as far as they are no templates."""
    findings = Findings()
    needed: set[str] = set()
    for call in calls:
        findings.lock_outs.update(call.ids(CONF_LOCK_OUT), call.ids(CONF_HOLD))
        if call.action == f"{DOMAIN}.shade":
            needed |= _look_at_shade(hass, call, findings)
        elif state := call.state:
            needed |= _look_at_target(hass, call, state, findings)
    findings.lock_outs = set(filter(valid_entity_id, findings.lock_outs))
    needed = findings.lock_outs.union(filter(valid_entity_id, needed))
    findings.missing = {e for e in needed if async_is_missing(hass, e)}
    findings.involved = needed.union(filter(valid_entity_id, findings.involved))
    return findings


def _look_at_shade(
    hass: HomeAssistant, call: ScriptCall, findings: Findings
) -> set[str]:
    """Add to the findings, and return the entities that the call needs."""
    covers = async_without_groups(hass, call.ids("covers"))
    findings.involved.update(call.ids("covers"))
    findings.windows.update(call.ids("window"))
    findings.without_position.update(
        cover for cover in covers if not has_position(hass.states.get(cover))
    )
    return {
        *covers,
        *call.ids("window"),
        *call.ids("thermometer"),
        *call.ids("weather"),
    }


def _look_at_target(
    hass: HomeAssistant, call: ScriptCall, state: str, findings: Findings
) -> set[str]:
    """Add to the findings, and return the entities that the call needs."""
    action = call.action.removeprefix(f"{DOMAIN}.")
    found, passed_over = async_members(hass, call.target, state, action=action)
    findings.involved.update(passed_over)
    if not found and call.target_is_plain:
        findings.has_empty_target = True
        findings.passed_over.update(passed_over)

    def has_no_class(entity_id: str) -> bool:
        is_cover = domain_of(entity_id) == "cover"
        return is_cover and async_device_class(hass, entity_id) is None

    by_area = [
        entity_id for entity_id, selected_by in found.items() if selected_by == "area"
    ]
    findings.switches.update(e for e in by_area if domain_of(e) == "switch")
    findings.unclassified.update(filter(has_no_class, by_area))
    if found and state in COVER_STATES:
        findings.left_out.update(
            entity_id
            for entity_id in filter(has_no_class, passed_over)
            if async_without_groups(hass, [entity_id]) == [entity_id]
        )
    return set(found)
