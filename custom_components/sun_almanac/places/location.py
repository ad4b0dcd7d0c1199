"""Where a place is: at home, at fixed coordinates, or wherever an entity goes."""

from collections.abc import Iterable, Mapping
from datetime import tzinfo
from typing import Any, NamedTuple

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import (
    CONF_ENTITY_ID,
    CONF_LATITUDE,
    CONF_LONGITUDE,
    CONF_METHOD,
    CONF_TIME_ZONE,
    EVENT_CORE_CONFIG_UPDATE,
)
from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import (
    config_validation as cv,
    entity_registry as er,
    issue_registry as ir,
)
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.helpers.start import async_at_started
from homeassistant.util import dt as dt_util
from homeassistant.util.location import distance

from ..astronomy import Method, Observer, Site, Timeline
from ..const import CONF_KIND, CONF_OBSERVER_HEIGHT, CONF_SKYLINE, DOMAIN, Kind
from ..place_data.surroundings import SUBENTRY_OBSTACLE, combined_skyline
from ..storage import async_get_storage

MIN_MOVE = 1000  # metres


class Location(NamedTuple):
    """Where a place is now, and the time zone of its dates."""

    latitude: float
    longitude: float
    zone: tzinfo

    @property
    def position(self) -> list[float]:
        """Return the latitude and the longitude, as they are stored."""
        return [self.latitude, self.longitude]


async def async_get_zone(name: str) -> tzinfo | None:
    """Return the time zone of this name, if there is one."""
    try:
        return await dt_util.async_get_time_zone(name)
    except ValueError, OSError:  # Not a name at all, or the name of a folder.
        return None


def entity_position(hass: HomeAssistant, entity_id: str) -> list[float] | None:
    """Return an entity's latitude and longitude, if it has usable ones."""
    if not (state := hass.states.get(entity_id)):
        return None
    try:
        position = [
            cv.latitude(state.attributes.get(CONF_LATITUDE)),
            cv.longitude(state.attributes.get(CONF_LONGITUDE)),
        ]
    except vol.Invalid:
        return None
    # A receiver without a fix reports 0, 0, which is in the open sea.
    return position if any(position) else None


async def async_locate(
    hass: HomeAssistant, data: Mapping[str, Any], entry_id: str
) -> Location:
    """Return a place's present latitude, longitude and time zone."""
    home_zone = dt_util.get_default_time_zone()
    if data[CONF_KIND] == Kind.HOME:
        return Location(hass.config.latitude, hass.config.longitude, home_zone)

    position = [data[CONF_LATITUDE], data[CONF_LONGITUDE]]
    if data[CONF_KIND] == Kind.COORDINATES:
        if not (zone := await async_get_zone(data[CONF_TIME_ZONE])):
            raise ConfigEntryError(
                translation_domain=DOMAIN,
                translation_key="unknown_time_zone",
                translation_placeholders={"value": data[CONF_TIME_ZONE]},
            )
        return Location(position[0], position[1], zone)

    # The entry holds where the entity was when chosen, and the storage any move since.
    storage = await async_get_storage(hass)
    stored = storage.positions.get(entry_id)
    # A stored 0, 0 came from a receiver without a fix.
    if stored and any(stored):
        position = stored
    if latest := entity_position(hass, data[CONF_ENTITY_ID]):
        # `distance` gives None for points on opposite sides of the Earth.
        moved = distance(position[0], position[1], latest[0], latest[1])
        if moved is None or moved >= MIN_MOVE:
            position = latest
    return Location(position[0], position[1], home_zone)


async def async_store_position(
    hass: HomeAssistant, entry: ConfigEntry, location: Location
) -> None:
    """Note where a followed place is, for when its entity does not say."""
    storage = await async_get_storage(hass)
    if storage.positions.get(entry.entry_id) != location.position:
        storage.positions[entry.entry_id] = location.position
        storage.async_save_sparingly()
    if not entity_position(hass, entry.data[CONF_ENTITY_ID]):
        # The entity has lost its position, so ours must not be lost in a power cut.
        storage.async_flush()


async def async_forget_position(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Forget where a place was, when it is removed or its entity is chosen anew."""
    storage = await async_get_storage(hass)
    if storage.positions.pop(entry.entry_id, None):
        storage.async_save()


def build_timeline(
    location: tuple[float, float, tzinfo],
    options: Mapping[str, Any],
    subentries: Iterable[ConfigSubentry] = (),
) -> Timeline:
    """Return the timeline of a location under a place's options and obstacles."""
    latitude, longitude, zone = location
    observer = Observer(latitude, longitude, options.get(CONF_OBSERVER_HEIGHT, 0.0))
    obstacles = [s.data for s in subentries if s.subentry_type == SUBENTRY_OBSTACLE]
    site = Site(
        observer,
        Method(options.get(CONF_METHOD, Method.REFINED)),
        combined_skyline(options.get(CONF_SKYLINE), obstacles, observer.horizon),
    )
    return Timeline(site, zone)


@callback
def async_track_location(
    hass: HomeAssistant, entry: ConfigEntry, action: CALLBACK_TYPE
) -> None:
    """Call `action` whenever a place may have moved, until it is unloaded."""

    @callback
    def config_changed(_: Event) -> None:
        action()

    if entry.data[CONF_KIND] != Kind.COORDINATES:
        entry.async_on_unload(
            hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, config_changed)
        )
    if entry.data[CONF_KIND] != Kind.FOLLOW:
        return

    followed, stop = entry.data[CONF_ENTITY_ID], _async_follow(hass, entry, action)

    async def entry_changed(*_: object) -> None:
        nonlocal followed, stop
        if followed != entry.data[CONF_ENTITY_ID]:
            stop()
            followed = entry.data[CONF_ENTITY_ID]
            stop = _async_follow(hass, entry, action)

    entry.async_on_unload(entry.add_update_listener(entry_changed))
    # The lambda calls whichever `stop` is the latest by then.
    entry.async_on_unload(lambda: stop())


@callback
def _async_follow(
    hass: HomeAssistant, entry: ConfigEntry, action: CALLBACK_TYPE
) -> CALLBACK_TYPE:
    """Keep up with an entity's moves and renames, and report its removal."""
    entity_id = entry.data[CONF_ENTITY_ID]
    issue_id = f"entity_removed_{entry.entry_id}"

    @callback
    def check_presence(_: object) -> None:
        if hass.states.get(entity_id) or er.async_get(hass).async_get(entity_id):
            ir.async_delete_issue(hass, DOMAIN, issue_id)
        elif hass.state is CoreState.running:
            ir.async_create_issue(
                hass,
                DOMAIN,
                issue_id,
                data={"entry_id": entry.entry_id},
                is_fixable=True,
                severity=ir.IssueSeverity.WARNING,
                translation_key="entity_removed",
                translation_placeholders={"entity_id": entity_id},
            )

    @callback
    def state_changed(event: Event[Any]) -> None:
        check_presence(event)
        action()

    @callback
    def registry_changed(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if "old_entity_id" in event.data:
            data = entry.data | {CONF_ENTITY_ID: event.data["entity_id"]}
            hass.config_entries.async_update_entry(entry, data=data)
        else:
            check_presence(event)

    listeners = (
        async_track_state_change_event(hass, entity_id, state_changed),
        async_track_entity_registry_updated_event(hass, entity_id, registry_changed),
        async_at_started(hass, check_presence),
    )

    @callback
    def stop() -> None:
        for stop_listening in listeners:
            stop_listening()
        ir.async_delete_issue(hass, DOMAIN, issue_id)

    return stop
