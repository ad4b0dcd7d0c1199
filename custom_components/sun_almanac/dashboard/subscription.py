"""The card's subscription, which needs no administrator."""

import asyncio
from functools import partial
from typing import Any, NamedTuple

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE_ID
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN, SIGNAL_SCHEDULE
from ..inputs.permissions import is_hidden
from ..inputs.validation import InputError
from ..place_data.surroundings import SUBENTRY_OBSTACLE
from ..places.lookup import async_get_place, async_track_places
from ..places.place import Place
from ..scheduling.clock import async_get_clock
from .firings import async_get_firings
from .views import day_view, sky_view, year_view

_LINKED_SENSORS = ("azimuth", "day_length", "day_length_change", "next_event", "phase")


class _Labels(NamedTuple):
    """What users may change without a change to the Sun's times."""

    # By the id of the place's entry, or of a subentry.
    names: dict[str, str]
    # By unique id.
    entity_ids: dict[str, str]


@callback
def async_setup_websocket(hass: HomeAssistant) -> None:
    """Register the command."""
    async_register_command(hass, _subscribe)


def _labels(hass: HomeAssistant, entry: ConfigEntry) -> _Labels:
    names = {key: subentry.title for key, subentry in entry.subentries.items()}
    names[entry.entry_id] = entry.title
    for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id):
        if device.name_by_user:
            names |= {key: device.name_by_user for _, key in device.identifiers}
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    return _Labels(
        names, {e.unique_id: e.entity_id for e in entities if not e.disabled}
    )


async def _async_view(hass: HomeAssistant, place: Place, view: str) -> dict[str, Any]:
    daily, now = place.data.daily, place.data.now
    entry_id, run = place.config_entry.entry_id, hass.async_add_executor_job
    names, entity_ids = _labels(hass, place.config_entry)
    if view == "year":
        data = await run(year_view, daily)
    elif view == "day":
        data = await run(day_view, daily, now)
    else:
        obstacles = [
            subentry.data
            for subentry in place.subentries
            if subentry.subentry_type == SUBENTRY_OBSTACLE
        ]
        data = await run(sky_view, daily, now, obstacles)
        data["regions"] = [
            region
            | {"name": names[key], "entity_id": entity_ids.get(f"{key}-in_region")}
            for key, region in data["regions"].items()
            if key in names
        ]
    if view != "year":
        for key, event in data["events"].items():
            event["entity_id"] = entity_ids.get(f"{entry_id}-{key}")
        data["entities"] = {
            key: entity_ids.get(f"{entry_id}-{key}") for key in _LINKED_SENSORS
        }
    return data | {
        "status": "ok",
        "name": names[entry_id],
        "time_zone": str(daily.timeline.zone),
        "now": async_get_clock(hass).now(),
        "date": daily.date.isoformat(),
    }


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/subscribe",
        vol.Optional("view", default="day"): vol.In(("day", "sky", "year")),
        vol.Optional("automations", default=False): bool,
        vol.Optional(CONF_DEVICE_ID): str,
    }
)
@callback
def _subscribe(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Send a view of a place now, and again whenever it is out of date."""
    reader = connection.user if msg["automations"] else None
    begun: object = None
    sent: object = None
    sending: asyncio.Task[None] | None = None

    def may_read(entity_id: str) -> bool:
        return connection.user.permissions.check_entity(entity_id, POLICY_READ)

    async def send(subject: Place | str, state: object) -> None:
        nonlocal sent
        event: dict[str, Any] = {}
        if reader and not isinstance(subject, str):
            event["firings"] = await async_get_firings(hass, subject, reader)
        if (state, event) != sent:
            view = (
                {"status": subject}
                if isinstance(subject, str)
                else await _async_view(hass, subject, msg["view"])
            )
            connection.send_event(msg["id"], view | event)
            sent = state, event

    @callback
    def update(_: object = None, *, replan: bool = False) -> None:
        nonlocal begun, sending
        subject: Place | str
        try:
            subject = async_get_place(hass, msg.get(CONF_DEVICE_ID))
            if is_hidden(hass, subject.config_entry, may_read):
                raise InputError("unknown_place", value=msg.get(CONF_DEVICE_ID))
            state: object = (
                subject.data.daily,
                async_get_clock(hass).jumped_at,
                _labels(hass, subject.config_entry),
            )
        except InputError as error:
            state = subject = error.key
        if state != begun or (replan and reader):
            if sending:
                sending.cancel()
            begun, sending = state, hass.async_create_task(send(subject, state))

    @callback
    def entity_changed(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        update(replan=event.data["entity_id"].startswith("automation."))

    listeners = (
        async_track_places(hass, update),
        async_dispatcher_connect(hass, SIGNAL_SCHEDULE, partial(update, replan=True)),
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, update),
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, entity_changed),
    )

    @callback
    def unsubscribe() -> None:
        for stop_listening in listeners:
            stop_listening()
        if sending:
            sending.cancel()

    connection.subscriptions[msg["id"]] = unsubscribe
    connection.send_result(msg["id"])
    update()
