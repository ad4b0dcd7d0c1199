"""The action `switch`, and what `follow` shares with it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import CONF_STATE, STATE_CLOSED, STATE_OFF, STATE_ON
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized

from ..const import LOGGER
from ..inputs.permissions import async_get_permit
from ..inputs.targets import (
    COVER_STATES,
    async_is_available,
    async_members,
    async_resolve,
    domain_of,
    split_target,
)
from ..inputs.validation import BOOLEAN, InputError, choice, validate
from ..rules.orders import SWITCH_LIFETIME, Order
from ..scheduling.clock import async_get_clock
from .commands import SERVICES
from .lock_outs import CONF_HOLD, CONF_LOCK_OUT, LOCK_OUTS
from .request import Request
from .wiring import Control, async_get_control

_CHOICE_OF_STATE = choice(SERVICES)


def _state(value: Any) -> Any:
    """Check a state. Without quotes, YAML reads `on` and `off` as booleans."""
    if isinstance(value, bool):
        return STATE_ON if value else STATE_OFF
    return _CHOICE_OF_STATE.check(value)


STATE = replace(_CHOICE_OF_STATE, check=_state)
SWITCH_FIELDS = {
    CONF_STATE: STATE.needed(),
    "wait": BOOLEAN,
    CONF_LOCK_OUT: LOCK_OUTS,
    CONF_HOLD: LOCK_OUTS,
}


def held_by(data: Mapping[str, Any], state: str) -> tuple[str, ...]:
    """Return what holds up a move: any hold, and for a closing any lock-out too."""
    lock_outs = data.get(CONF_LOCK_OUT, ()) if state == STATE_CLOSED else ()
    return (*lock_outs, *data.get(CONF_HOLD, ()))


async def async_place_orders(
    call: ServiceCall,
    control: Control,
    request: Request,
    target: Mapping[str, Any],
    order: Order,
) -> Exception | None:
    """Place an order for each member of a target.

    One member that cannot have it stops no other, so its error is returned, for the
    action to raise at its end.
    """
    hass, state = call.hass, str(order.goal)
    may_control = await async_get_permit(call, POLICY_CONTROL)
    members = async_members(hass, target, state, action=order.action).found
    named, others = async_resolve(hass, target)
    order = replace(order, exclude=target.get("exclude"))
    for entity_id in control.shading.async_in_sending_order(members, state):
        if not may_control(entity_id):
            continue
        selected_by = members[entity_id]
        control.orders.async_place(
            entity_id, replace(order, selected_by=selected_by), request
        )
        if entity_id not in named and entity_id not in others:
            control.orders.async_detach_if_away(entity_id, request)
        is_dropped = not control.orders.get(entity_id)
        if (
            entity_id in named
            and is_dropped
            and not async_is_available(hass, entity_id)
        ):
            LOGGER.warning("%s is missing or unavailable, so was left out", entity_id)

    if refused := [entity_id for entity_id in members if not may_control(entity_id)]:
        return Unauthorized(
            call.context, entity_id=refused[0], permission=POLICY_CONTROL
        )
    covers = sorted(entity_id for entity_id in named if domain_of(entity_id) == "cover")
    if covers and state not in COVER_STATES:
        field = CONF_STATE if order.action == "switch" else "during"
        return InputError("cover_not_switched", field=field, covers=", ".join(covers))
    return None


async def async_switch(call: ServiceCall) -> None:
    """Put each member of a target in a state. Return once each has had a command."""
    hass = call.hass
    target, given = split_target(call.data)
    data = validate(SWITCH_FIELDS, given)
    control = await async_get_control(hass)
    request = await control.async_request(call)
    order = Order(
        goal=data[CONF_STATE],
        action="switch",
        expires=async_get_clock(hass).now() + SWITCH_LIFETIME,
        held_by=held_by(data, data[CONF_STATE]),
        keep_trying=data["wait"],
    )
    request.is_waiting = True
    try:
        with control.checks.async_checking(call, request):
            error = await async_place_orders(call, control, request, target, order)
            if isinstance(error, Unauthorized):
                control.orders.async_withdraw_outstanding(request, cancel=False)
            await request.async_wait()
    finally:
        request.is_waiting = False
        # Stopping the run ends its wait. A restart does not: the orders are stored.
        if not hass.is_stopping:
            control.orders.async_withdraw_outstanding(request, cancel=True)
    if error:
        raise error
    request.raise_failures()
