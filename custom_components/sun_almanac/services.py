"""The table of actions, and those that only return a response."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from typing import Any

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.const import (
    ATTR_DATE,
    ATTR_TIME,
    CONF_DEVICE_ID,
    CONF_LATITUDE,
    CONF_LONGITUDE,
    CONF_METHOD,
    CONF_TIME_ZONE,
)
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from .astronomy import Method, Timeline, apparent_elevation
from .const import DOMAIN
from .control.follow import FOLLOW_FIELDS, async_follow
from .control.shade import SHADE_FIELDS, async_shade
from .control.switch import SWITCH_FIELDS, async_switch
from .inputs.permissions import async_get_permit, is_hidden
from .inputs.validation import (
    COORDINATE_FIELDS,
    PLACE_FIELDS,
    Field,
    InputError,
    choice,
    validate,
)
from .inputs.wording import async_get_wording
from .place_data.events_table import events_table
from .places.location import async_get_zone, build_timeline
from .places.lookup import async_get_place
from .scheduling.agenda import async_get_agenda
from .scheduling.clock import async_get_clock

type _Handler = Callable[[ServiceCall], Awaitable[ServiceResponse]]

FIRST_DATE, LAST_DATE = date(1900, 1, 1), date(2100, 12, 31)
MAX_DAYS = 3660
_DATES = {"min": FIRST_DATE, "max": LAST_DATE}


def _time(value: Any) -> datetime:
    """Take a date and time, or a date for its midnight."""
    moment = vol.Any(cv.datetime, cv.date)(value)
    if not isinstance(moment, datetime):
        moment = datetime.combine(moment, time.min)
    if not FIRST_DATE <= moment.date() <= LAST_DATE:
        raise ValueError(moment)
    return moment


def _whole(value: Any) -> int:
    if not (number := vol.Coerce(float)(value)).is_integer():
        raise ValueError(value)
    return int(number)


def _days(most: int) -> Field:
    check = vol.All(_whole, vol.Range(1, most))
    return Field(check, "invalid_whole_number", {"min": 1, "max": most}, default=1)


_TIME = Field(_time, "invalid_time", _DATES)
_WHERE = {
    **PLACE_FIELDS,
    **COORDINATE_FIELDS,
    CONF_TIME_ZONE: Field(cv.string, "unknown_time_zone"),
}
GET_EVENTS_FIELDS = {
    ATTR_DATE: Field(lambda value: _time(value).date(), "invalid_date", _DATES),
    "days": _days(MAX_DAYS),
    CONF_METHOD: choice(tuple(Method)),
    **_WHERE,
}
GET_POSITION_FIELDS = {ATTR_TIME: _TIME, **_WHERE}
GET_SCHEDULE_FIELDS = {"start": _TIME, "days": _days(366), **PLACE_FIELDS}


async def _async_of_place(call: ServiceCall, data: Mapping[str, Any]) -> Timeline:
    """Return the timeline of the place that a call names, if the caller may see it."""
    may_read = await async_get_permit(call, POLICY_READ)
    place = async_get_place(call.hass, data.get(CONF_DEVICE_ID))
    if is_hidden(call.hass, place.config_entry, may_read):
        raise Unauthorized(call.context, permission=POLICY_READ)
    return place.data.timeline


async def _async_timeline(call: ServiceCall, data: Mapping[str, Any]) -> Timeline:
    """Return a timeline of its own for the place or the spot that a call names."""
    if data.keys().isdisjoint({*COORDINATE_FIELDS, CONF_TIME_ZONE}):
        return (await _async_of_place(call, data)).copy()
    if CONF_DEVICE_ID in data:
        raise InputError("place_and_coordinates")
    for name in COORDINATE_FIELDS:
        if name not in data:
            raise InputError("incomplete_coordinates", field=name)
    zone_name = data.get(CONF_TIME_ZONE, call.hass.config.time_zone)
    if not (zone := await async_get_zone(zone_name)):
        raise InputError("unknown_time_zone", value=zone_name)
    return build_timeline((data[CONF_LATITUDE], data[CONF_LONGITUDE], zone), {})


async def _async_get_events(call: ServiceCall) -> ServiceResponse:
    data = validate(GET_EVENTS_FIELDS, call.data)
    timeline = await _async_timeline(call, data)
    if CONF_METHOD in data:
        site = replace(timeline.site, method=Method(data[CONF_METHOD]))
        timeline = Timeline(site, timeline.zone)
    first = data.get(ATTR_DATE) or dt_util.now(timeline.zone).date()
    if first + timedelta(data["days"] - 1) > LAST_DATE:
        raise InputError("range_too_late", max=LAST_DATE)
    rows: list[Any] = await call.hass.async_add_executor_job(
        events_table, timeline, first, data["days"]
    )
    return {"time_zone": str(timeline.zone), "days": rows}


async def _async_get_position(call: ServiceCall) -> ServiceResponse:
    data = validate(GET_POSITION_FIELDS, call.data)
    timeline = await _async_timeline(call, data)
    moment = data.get(ATTR_TIME) or dt_util.utcnow()
    instant = moment.replace(tzinfo=moment.tzinfo or timeline.zone).timestamp()
    sun = timeline.position(instant)
    return {
        "elevation": round(sun.elevation, 4),
        "apparent_elevation": round(apparent_elevation(sun.elevation), 4),
        "azimuth": round(sun.azimuth, 4) % 360,
        "phase": timeline.phase(int(instant // 1)).value,
    }


async def _async_get_schedule(call: ServiceCall) -> ServiceResponse:
    hass, data = call.hass, validate(GET_SCHEDULE_FIELDS, call.data)
    timeline = await _async_of_place(call, data)
    # What fires in this second is no longer to come, even to the automation it starts.
    start = data.get("start") or timeline.local(async_get_clock(hass).now() + 1)
    start = start.replace(tzinfo=start.tzinfo or timeline.zone).astimezone(
        timeline.zone
    )
    # By the local clock, so that a day has its 23 or 25 hours.
    end = start + timedelta(data["days"])
    agenda = await async_get_agenda(
        hass, timeline, int(start.timestamp()), int(end.timestamp())
    )
    may_read = await async_get_permit(call, POLICY_READ)

    def text(instant: int | None) -> str | None:
        return None if instant is None else timeline.local(instant).isoformat()

    def rows() -> list[Any]:
        return [
            {
                "time": text(firing.edge.time),
                "entity_id": firing.automation.entity_id,
                "name": firing.automation.name,
                "event": firing.edge.event,
                "event_time": text(firing.edge.event_time),
                "limit": firing.edge.limit,
                **firing.state,
            }
            for firing in agenda
            if firing.automation.entity_id in readable
        ]

    readable = set(filter(may_read, {f.automation.entity_id for f in agenda}))
    return {"firings": await hass.async_add_executor_job(rows)}


ACTIONS: dict[str, tuple[Mapping[str, Field], _Handler]] = {
    "get_events": (GET_EVENTS_FIELDS, _async_get_events),
    "get_position": (GET_POSITION_FIELDS, _async_get_position),
    "get_schedule": (GET_SCHEDULE_FIELDS, _async_get_schedule),
    "follow": (FOLLOW_FIELDS, async_follow),
    "switch": (SWITCH_FIELDS, async_switch),
    "shade": (SHADE_FIELDS, async_shade),
}


async def _async_handle(call: ServiceCall) -> ServiceResponse:
    """Run an action, and have its errors name the fields as the form does."""
    try:
        return await ACTIONS[call.service][1](call)
    except InputError as error:
        wording = await async_get_wording(call.hass, "services", call.service)
        raise wording.labelled(error) from error


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions. They check their own fields, to translate the errors."""
    for name in ACTIONS:
        response = SupportsResponse("only" if name.startswith("get_") else "none")
        hass.services.async_register(DOMAIN, name, _async_handle, None, response)
