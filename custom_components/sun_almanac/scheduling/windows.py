"""The sensor that a `window` trigger follows.

The trigger fires by the sensor's state, so it is never ahead of the sensor, and any
binary sensor will do. Only the sensor of one of our windows or regions also has
changes that can be listed in advance.
"""

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import (
    EventStateChangedData,
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)

from ..astronomy import Region, Timeline
from ..const import DOMAIN
from ..places.place import Place
from ..rules.period import PeriodState
from .watch import WindowWatch


@callback
def async_read_window(hass: HomeAssistant, entity_id: str) -> PeriodState | None:
    """Return a sensor's state, or None while it is neither on nor off."""
    state = hass.states.get(entity_id)
    if state is None or state.state not in (STATE_ON, STATE_OFF):
        return None
    return PeriodState(on=state.state == STATE_ON, day=None)


@callback
def async_entry_of(hass: HomeAssistant, entity_id: str) -> ConfigEntry[Place] | None:
    """Return the place that a sensor belongs to, if it is one of ours."""
    entity = er.async_get(hass).async_get(entity_id)
    if entity and entity.platform == DOMAIN and entity.config_entry_id:
        return hass.config_entries.async_get_entry(entity.config_entry_id)
    return None


@callback
def async_find_region(
    hass: HomeAssistant, entity_id: str
) -> tuple[Timeline, Region] | tuple[None, None]:
    """Return the timeline and the sky of a working sensor of a window or a region."""
    entry = async_entry_of(hass, entity_id)
    if entry and entry.state is ConfigEntryState.LOADED:
        entity = er.async_get(hass).entities[entity_id]
        daily = entry.runtime_data.data.daily
        region = daily.regions.get(entity.config_subentry_id or "")
        if region and not entity.disabled:
            return daily.timeline, region
    return None, None


@callback
def async_track_window(
    hass: HomeAssistant, watch: WindowWatch, action: CALLBACK_TYPE
) -> CALLBACK_TYPE:
    """Call `action` when a trigger's sensor changes, and follow it through renames."""
    listeners: list[CALLBACK_TYPE] = []

    @callback
    def state_changed(event: Event[EventStateChangedData]) -> None:
        old, new = event.data["old_state"], event.data["new_state"]
        if old is None or new is None or old.state != new.state:
            action()

    @callback
    def registry_changed(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if "old_entity_id" in event.data:
            stop()
            watch.entity_id = event.data["entity_id"]
            watch.log("follows its sensor to the new id %s", watch.entity_id)
            listen()
        action()

    def listen() -> None:
        entity_id = watch.entity_id
        listeners.append(async_track_state_change_event(hass, entity_id, state_changed))
        listeners.append(
            async_track_entity_registry_updated_event(hass, entity_id, registry_changed)
        )

    @callback
    def stop() -> None:
        while listeners:
            listeners.pop()()

    listen()
    return stop
