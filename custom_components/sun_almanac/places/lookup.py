"""Finding the place that a trigger, condition, action or card asks for."""

from collections.abc import Callable

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import CONF_KIND, DOMAIN, SIGNAL_DAILY_DATA, Kind
from ..inputs.validation import InputError
from .place import Place


@callback
def async_get_entry(hass: HomeAssistant, device_id: str | None) -> ConfigEntry[Place]:
    """Return a device's place; without one, the home place, else the only place.

    Places count whether loaded or not, so that a reload of one never hands its
    automations to another.
    """
    if device_id:
        _, entry = dr.async_get_device_and_config_entry_for_domain(
            hass, device_id, domain=DOMAIN
        )
        if not entry:
            raise InputError("unknown_place", value=device_id)
        return entry
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    candidates = (
        [entry for entry in entries if entry.data[CONF_KIND] == Kind.HOME]
        or [entry for entry in entries if not entry.disabled_by]
        or entries
    )
    if len(candidates) != 1:
        raise InputError("ambiguous" if candidates else "no_place")
    return candidates[0]


@callback
def async_get_place(hass: HomeAssistant, device_id: str | None) -> Place:
    """Return the place that `async_get_entry` finds, which must be loaded."""
    entry = async_get_entry(hass, device_id)
    if entry.state is not ConfigEntryState.LOADED:
        raise InputError("not_loaded", name=entry.title)
    return entry.runtime_data


@callback
def async_track_places(
    hass: HomeAssistant, action: Callable[[], None]
) -> CALLBACK_TYPE:
    """Call `action` when any place comes, goes, moves or begins a new date."""

    @callback
    def entry_changed(_: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            action()

    undo = (
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed),
        async_dispatcher_connect(hass, SIGNAL_DAILY_DATA, action),
    )

    @callback
    def stop() -> None:
        for disconnect in undo:
            disconnect()

    return stop
