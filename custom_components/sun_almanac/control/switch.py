"""The action `switch`. It has no memory: stopping its run ends its wait."""

from collections.abc import Mapping
from itertools import filterfalse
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
from .errand import CONF_LOCK_OUT, LOCK_OUT, Errand, async_get_orders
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
    target, data = _read(call.data)
    shading, orders = await async_get_shading(call.hass), async_get_orders(call.hass)
    may_control = await async_get_permit(call, POLICY_CONTROL)
    state, seen = data[CONF_STATE], set[str]()

    def left() -> list[str]:
        """Return the members still to do. A later call takes one over."""
        return [e for e, (owner, _) in orders.items() if owner is errand]

    def send(entity_id: str, *, named: bool) -> None:
        del orders[entity_id]
        moves = state in (STATE_OPEN, STATE_CLOSED)
        stop = shading.async_steer(entity_id, state, call.context) if moves else None
        if stop is None:
            errand.send(entity_id, _SERVICES[state], named=named)
        else:
            errand.send(entity_id, "set_cover_position", position=stop)

    async with Errand(call, data.get(CONF_LOCK_OUT, ())).running() as errand:
        try:
            while True:
                # Anew each time: an entity that is away may not tell what it is.
                members = async_members(call.hass, target, state)
                orders |= {
                    e: (errand, state)
                    for e in members
                    if e not in seen and may_control(e)
                }
                seen.update(members)
                held = state == STATE_CLOSED and errand.locked_by
                for entity_id in left():
                    if entity_id not in members:
                        del orders[entity_id]
                    elif not held and async_is_available(call.hass, entity_id):
                        send(entity_id, named=members[entity_id])
                    elif state == STATE_CLOSED:
                        shading.async_hand_over(entity_id)
                refused = next(filterfalse(may_control, members), None)
                if refused or not (left() and (held or data["wait"])):
                    break
                errand.watch(left())
                await errand.wait()
            for entity_id in filter(members.get, left()):
                LOGGER.warning(
                    "%s is missing or unavailable, so was left out", entity_id
                )
        finally:
            for entity_id in left():
                del orders[entity_id]
    if refused:
        raise Unauthorized(call.context, entity_id=refused, permission=POLICY_CONTROL)
