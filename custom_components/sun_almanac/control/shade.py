"""The action `shade`."""

from dataclasses import replace
from datetime import timedelta

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv

from ..inputs.permissions import async_get_permit
from ..inputs.validation import (
    BOOLEAN,
    SPREAD,
    Field,
    entities,
    entity,
    number,
    validate,
)
from .lock_outs import CONF_LOCK_OUT, LOCK_OUTS
from .shade_call import ShadeCall
from .wiring import async_get_control

WEATHERS = (
    *("clear-night", "cloudy", "exceptional", "fog", "hail", "lightning"),
    *("lightning-rainy", "partlycloudy", "pouring", "rainy", "snowy", "snowy-rainy"),
    *("sunny", "windy", "windy-variant"),
)
SHADE_FIELDS = {
    "window": entity(("binary_sensor",)).needed(),
    "covers": entities(("cover",)).needed(),
    "position": replace(number(0, 100), default=30),
    "inverted": BOOLEAN,
    CONF_LOCK_OUT: LOCK_OUTS,
    "thermometer": entity(("sensor",)),
    "above": replace(number(-100, 400), default=22),
    "weather": entity(("weather",)),
    "weathers": Field(
        vol.All(cv.ensure_list, [vol.In(WEATHERS)]),
        "invalid_choice",
        {"options": ", ".join(WEATHERS)},
        default=["sunny", "partlycloudy"],
    ),
    "clouds_for": replace(SPREAD, default=timedelta(minutes=15)),
}


async def async_shade(call: ServiceCall) -> None:
    """Shade a window, and return once the Sun has left it."""
    hass, data = call.hass, validate(SHADE_FIELDS, call.data)
    control = await async_get_control(hass)
    request = await control.async_request(call)
    may_control = await async_get_permit(call, POLICY_CONTROL)
    shade_call = ShadeCall(hass, control.deps, data, request)
    if refused := [cover for cover in shade_call.covers if not may_control(cover)]:
        raise Unauthorized(
            call.context, entity_id=refused[0], permission=POLICY_CONTROL
        )
    with control.checks.async_checking(call, request):
        await control.shading.async_run(shade_call)
    # Orders go on after the call. If one fails for good, a repair says so.
    for cover in filter(control.orders.get, shade_call.covers):
        request.forget_failure(cover)
    request.raise_failures()
