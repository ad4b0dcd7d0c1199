"""The action `switch`. It has no memory: stopping its run ends its wait."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import (
    ATTR_ENTITY_ID,
    CONF_STATE,
    ENTITY_MATCH_ALL,
    STATE_CLOSED,
    STATE_OFF,
    STATE_ON,
    STATE_OPEN,
)
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.target import TargetSelection

from ..const import LOGGER
from ..inputs.permissions import async_get_permit
from ..inputs.targets import TARGET, async_is_available, async_members
from ..inputs.validation import BOOLEAN, InputError, choice, validate
from .errand import CONF_LOCK_OUT, LOCK_OUT, Errand
from .shading import async_get_shading

_SERVICES = {
    STATE_ON: "turn_on",
    STATE_OFF: "turn_off",
    STATE_OPEN: "open_cover",
    STATE_CLOSED: "close_cover",
}
SWITCH_FIELDS = {
    CONF_STATE: choice(_SERVICES).needed(),
    "wait": BOOLEAN,
    CONF_LOCK_OUT: LOCK_OUT,
}


def _read(given: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return a call's checked target and fields."""
    try:
        target = TARGET(dict(given))
    except vol.Invalid as error:
        raise InputError("invalid_target") from error
    everything = target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL
    if everything or not TargetSelection(target).has_any_target:
        raise InputError("invalid_target")
    data = {name: value for name, value in given.items() if name not in target}
    if isinstance(state := data.get(CONF_STATE), bool):
        # That is how YAML reads `on` and `off` without quotes.
        data[CONF_STATE] = STATE_ON if state else STATE_OFF
    return target, validate(SWITCH_FIELDS, data)


async def async_switch(call: ServiceCall) -> None:
    """Put each member of a target in a state, as soon as that can be done."""
    hass, (target, data) = call.hass, _read(call.data)
    state = data[CONF_STATE]
    closes, moves = state == STATE_CLOSED, state in (STATE_OPEN, STATE_CLOSED)
    shading = await async_get_shading(hass)
    may_control = await async_get_permit(call, POLICY_CONTROL)
    done = {e for e in async_members(hass, target, state) if not may_control(e)}
    refused = min(done, default=None)

    async with Errand(call, data.get(CONF_LOCK_OUT, ())).running() as errand:
        while True:
            # Anew each time: an entity that is away may not tell what it is.
            members = async_members(hass, target, state)
            held = closes and errand.locked_by
            for entity_id in () if held else members:
                if entity_id in done or not async_is_available(hass, entity_id):
                    continue
                done.add(entity_id)
                stop = (
                    shading.async_steer(entity_id, state, call.context)
                    if moves
                    else None
                )
                if stop is not None:
                    errand.send(entity_id, "set_cover_position", position=stop)
                else:
                    errand.send(entity_id, _SERVICES[state], named=members[entity_id])
            left = members.keys() - done
            if refused or not left or not (held or data["wait"]):
                break
            errand.watch(left)
            with shading.closing(left if closes else ()):
                await errand.wait()
        for entity_id in filter(members.get, left):
            LOGGER.warning("%s is missing or unavailable, so was left out", entity_id)
    if refused:
        raise Unauthorized(call.context, entity_id=refused, permission=POLICY_CONTROL)
