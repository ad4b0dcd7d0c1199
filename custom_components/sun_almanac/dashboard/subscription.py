"""The card's subscription, open to every signed-in user."""

import asyncio
from typing import Any

import voluptuous as vol

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.const import CONF_DEVICE_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..common.validation import InputError
from ..const import DOMAIN
from ..coordinator import SunAlmanacCoordinator
from ..places.lookup import async_get_place, async_track_places
from .views import day_view, year_view

_VIEWS = {"day": day_view, "year": year_view}
_LINKED_SENSORS = ("day_length", "day_length_change", "next_event", "phase")


@callback
def async_setup_websocket(hass: HomeAssistant) -> None:
    """Register the command."""
    async_register_command(hass, _subscribe)


def _labels(place: SunAlmanacCoordinator) -> tuple[str, dict[str, str]]:
    """Return what users may change: the place's name, and its sensors' ids by key."""
    entry = place.config_entry
    device = dr.async_get(place.hass).async_get_device_by_identifier(
        (DOMAIN, entry.entry_id), entry.entry_id
    )
    entities = er.async_entries_for_config_entry(
        er.async_get(place.hass), entry.entry_id
    )
    return (device and device.name_by_user) or entry.title, {
        entity.unique_id.removeprefix(f"{entry.entry_id}-"): entity.entity_id
        for entity in entities
        if not entity.disabled
    }


async def _async_view(place: SunAlmanacCoordinator, view: str) -> dict[str, Any]:
    outlook = place.data.outlook
    name, entity_ids = _labels(place)
    data = await place.hass.async_add_executor_job(
        _VIEWS[view], outlook, place.data.now
    )
    if view == "day":
        for key, event in data["events"].items():
            event["entity_id"] = entity_ids.get(key)
        data["entities"] = {key: entity_ids.get(key) for key in _LINKED_SENSORS}
    return data | {
        "status": "ok",
        "name": name,
        "time_zone": str(outlook.timeline.zone),
        "now": place.clock.now(),
        "date": outlook.date.isoformat(),
    }


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/subscribe",
        vol.Optional("view", default="day"): vol.In(_VIEWS),
        vol.Optional(CONF_DEVICE_ID): str,
    }
)
@callback
def _subscribe(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Send a view of a place now, and again whenever it is out of date."""
    sent: object = None
    sending: asyncio.Task[None] | None = None

    async def send(subject: SunAlmanacCoordinator | str) -> None:
        connection.send_event(
            msg["id"],
            {"status": subject}
            if isinstance(subject, str)
            else await _async_view(subject, msg["view"]),
        )

    @callback
    def update(_: object = None) -> None:
        nonlocal sent, sending
        subject: SunAlmanacCoordinator | str
        try:
            subject = async_get_place(hass, msg.get(CONF_DEVICE_ID))
            latest: object = (
                subject.data.outlook,
                subject.clock.jumped_at,
                _labels(subject),
            )
        except InputError as error:
            latest = subject = error.key
        if latest != sent:
            if sending:
                sending.cancel()
            sent, sending = latest, hass.async_create_task(send(subject))

    listeners = (
        async_track_places(hass, update),
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, update),
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, update),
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
