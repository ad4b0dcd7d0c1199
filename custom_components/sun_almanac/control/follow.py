"""The action `follow`: set a target by how the calling automation's periods stand."""

from dataclasses import replace

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import ServiceCall

from ..astronomy import DAY
from ..const import LOGGER
from ..inputs.targets import COVER_STATES, OPPOSITES, split_target
from ..inputs.validation import InputError, validate
from ..rules.orders import Order
from ..scheduling.clock import async_get_clock
from .lock_outs import CONF_HOLD, CONF_LOCK_OUT, LOCK_OUTS
from .switch import STATE, async_place_orders, held_by
from .wiring import Control, async_get_control

FOLLOW_FIELDS = {
    "during": replace(STATE, default=STATE_ON),
    CONF_LOCK_OUT: LOCK_OUTS,
    CONF_HOLD: LOCK_OUTS,
}
# An order lapses when its period changes. This ends it should that never happen.
_LIFETIME = 7 * DAY


async def async_follow(call: ServiceCall) -> None:
    """Place an order for each member of a target, and return at once."""
    target, given = split_target(call.data)
    data = validate(FOLLOW_FIELDS, given)
    control = await async_get_control(call.hass)
    request = await control.async_request(call)
    period_on = _is_period_on(control, request.automation)
    state = data["during"] if period_on else OPPOSITES[data["during"]]
    if _would_overrule(control, call, state):
        LOGGER.debug(
            "Automation %s sets nothing, as the restart has changed nothing",
            request.automation,
        )
        return

    order = Order(
        goal=state,
        action="follow",
        expires=async_get_clock(call.hass).now() + _LIFETIME,
        held_by=held_by(data, state),
        period_on=period_on,
    )
    with control.checks.async_checking(call, request):
        error = await async_place_orders(call, control, request, target, order)
    if error:
        raise error


def _is_period_on(control: Control, automation: str | None) -> bool:
    """Return whether any period of the calling automation is on."""
    deps = control.deps
    if not automation or not deps.scheduler.async_period_states(automation):
        # The triggers of an automation that is switched off are not attached.
        if deps.callers.async_is(automation, STATE_OFF):
            raise InputError("follow_while_off")
        raise InputError("follow_without_period")
    if (is_on := deps.async_period_is_on(automation)) is None:
        raise InputError("follow_unknown_period")
    return is_on


def _would_overrule(control: Control, call: ServiceCall, state: str) -> bool:
    """Return whether a start-up's firing could only undo what someone did by hand."""
    restart = control.deps.scheduler.async_restart_that_caused(call.context)
    if restart is None or restart.missed_change:
        return False
    # A power cut or a long stop may have changed a light, but it moves no cover.
    return restart.was_brief or state in COVER_STATES
