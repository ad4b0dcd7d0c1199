"""The card's subscription, which needs no administrator."""

import asyncio
from collections.abc import Callable
from typing import Any, NamedTuple

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.const import CONF_DEVICE_ID
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN, SIGNAL_SCHEDULE
from ..inputs.permissions import is_hidden
from ..inputs.validation import InputError
from ..place_data.daily import DailyData
from ..places.lookup import async_get_place, async_track_places
from ..places.place import Place
from ..scheduling.clock import async_get_clock
from .firings import async_get_firings
from .view_data import Labels, async_get_labels, async_get_view_data

# A page that stays open over an upgrade or a downgrade keeps its card, so each card
# says which shape of data it can draw. Raise this, here and in card/src/data.ts, with
# any change that the last release's card could not draw.
DATA_FORMAT = 2
# The card of 1.2 names no format, and cannot be told to ask for a reload. It is served
# as it expects, which differs only in the states of its firings.
_FORMAT_OF_1_2 = 1


class _Source(NamedTuple):
    """All that a view is made from. While this stays equal, so does the view."""

    daily: DailyData
    # The card keeps its own time, so it must hear when Home Assistant's clock jumps.
    clock_jumped_at: float
    labels: Labels


@callback
def async_setup_websocket(hass: HomeAssistant) -> None:
    """Register the command."""
    async_register_command(hass, _subscribe)


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/subscribe",
        vol.Optional("view", default="day"): vol.In(("day", "sky", "year")),
        vol.Optional("automations", default=False): bool,
        vol.Optional(CONF_DEVICE_ID): str,
        vol.Optional("data_format", default=_FORMAT_OF_1_2): int,
    }
)
@callback
def _subscribe(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Send a view of a place now, and again whenever it is out of date."""
    if msg["data_format"] not in (DATA_FORMAT, _FORMAT_OF_1_2):
        connection.send_error(
            msg["id"],
            "other_version",
            "The card is of another version. Reload the page.",
        )
        return
    subscription = _Subscription(hass, connection, msg)
    connection.subscriptions[msg["id"]] = subscription.stop
    connection.send_result(msg["id"])
    subscription.start()


class _Subscription:
    """Sends one card its view, or why there is none, whenever that changes."""

    def __init__(
        self, hass: HomeAssistant, connection: ActiveConnection, request: dict[str, Any]
    ) -> None:
        self._hass = hass
        self._connection = connection
        self._request = request
        self._listeners: list[Callable[[], None]] = []
        # The source of the newest view, sent or not yet, or the key of the error.
        self._latest: _Source | str | None = None
        # The source and the firings of the view that the card has.
        self._sent: tuple[_Source, dict[str, Any]] | None = None
        self._sending: asyncio.Task[None] | None = None

    @callback
    def start(self) -> None:
        """Send the first view, and listen for what may change it."""
        hass = self._hass
        self._listeners = [
            async_track_places(hass, self._refresh),
            async_dispatcher_connect(hass, SIGNAL_SCHEDULE, self._automations_changed),
            hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._refresh),
            hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._entity_changed
            ),
        ]
        self._refresh()

    @callback
    def stop(self) -> None:
        """Send nothing more."""
        for stop_listening in self._listeners:
            stop_listening()
        self._cancel_sending()

    @callback
    def _entity_changed(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if event.data["entity_id"].startswith("automation."):
            self._automations_changed()
        else:
            self._refresh()

    @callback
    def _automations_changed(self, _: object = None) -> None:
        self._refresh(check_firings=self._request["automations"])

    @callback
    def _refresh(self, _: object = None, *, check_firings: bool = False) -> None:
        """Start on a new view if its source has changed, or its firings may have."""
        try:
            place = self._find_place()
        except InputError as error:
            self._send_problem(error.key)
            return
        source = _Source(
            place.data.daily,
            async_get_clock(self._hass).jumped_at,
            async_get_labels(self._hass, place.config_entry),
        )
        if source != self._latest or check_firings:
            self._cancel_sending()
            self._latest = source
            self._sending = self._hass.async_create_task(self._send_view(place, source))

    def _find_place(self) -> Place:
        """Return the card's place, or raise InputError. A hidden place is unknown."""
        device_id = self._request.get(CONF_DEVICE_ID)
        place = async_get_place(self._hass, device_id)
        if is_hidden(self._hass, place.config_entry, self._may_read):
            raise InputError("unknown_place", value=device_id)
        return place

    def _may_read(self, entity_id: str) -> bool:
        return self._connection.user.permissions.check_entity(entity_id, POLICY_READ)

    def _send_problem(self, status: str) -> None:
        if status != self._latest:
            self._cancel_sending()
            self._latest = status
            self._sent = None
            self._connection.send_event(self._request["id"], {"status": status})

    async def _send_view(self, place: Place, source: _Source) -> None:
        firings = {}
        if self._request["automations"]:
            firings["firings"] = await self._get_firings(place)
        if (source, firings) != self._sent:
            view = await async_get_view_data(self._hass, place, self._request["view"])
            self._connection.send_event(self._request["id"], view | firings)
            self._sent = source, firings

    async def _get_firings(self, place: Place) -> list[dict[str, Any]] | None:
        firings = await async_get_firings(self._hass, place, self._connection.user)
        if firings and self._request["data_format"] == _FORMAT_OF_1_2:
            # That card stops drawing at a state for which it has no word.
            for firing in firings:
                if firing.get("state") not in ("on", "off"):
                    firing.pop("state", None)
        return firings

    def _cancel_sending(self) -> None:
        if self._sending:
            self._sending.cancel()
