"""Keeps the devices and entities of a place in step with how it is set up."""

import asyncio
from collections.abc import Callable, Sequence

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_current_platform,
)

from .const import DOMAIN
from .coordinator import SunAlmanacConfigEntry, SunAlmanacCoordinator
from .entity import SunAlmanacEntity, exists
from .outlook.outlook import Outlook
from .outlook.surroundings import SUBENTRY_OBSTACLE


@callback
def async_update_devices(hass: HomeAssistant, entry: SunAlmanacConfigEntry) -> None:
    """Give a place, and each of its subentries that has entities, a device."""
    registry = dr.async_get(hass)
    place = registry.async_get_or_create(
        config_entry_id=entry.entry_id,
        entry_type=dr.DeviceEntryType.SERVICE,
        identifiers={(DOMAIN, entry.entry_id)},
        manufacturer="Sun Almanac",
        model_id="place",
        name=entry.title,
    )
    for subentry in entry.subentries.values():
        if subentry.subentry_type != SUBENTRY_OBSTACLE:
            registry.async_get_or_create(
                config_entry_id=entry.entry_id,
                config_subentry_id=subentry.subentry_id,
                entry_type=dr.DeviceEntryType.SERVICE,
                identifiers={(DOMAIN, subentry.subentry_id)},
                manufacturer="Sun Almanac",
                model_id=subentry.subentry_type,
                name=subentry.title,
                via_device_id=place.id,
            )


async def async_provide_entities(
    entry: SunAlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[
        [SunAlmanacCoordinator, EntityDescription, str | None], SunAlmanacEntity
    ],
    *,
    of_place: Sequence[EntityDescription],
    of_region: Sequence[EntityDescription] = (),
) -> None:
    """Add a platform's entities, and keep them in step with the place.

    Home Assistant itself removes those of a deleted subentry.
    """
    coordinator = entry.runtime_data
    registry = er.async_get(coordinator.hass)
    platform = async_get_current_platform().domain
    outlook: Outlook | None = None
    keys: set[str] = set()
    region_ids: set[str] = set()

    @callback
    def add_region(region_id: str) -> None:
        if region_id in entry.subentries and region_id not in region_ids:
            region_ids.add(region_id)
            async_add_entities(
                [create(coordinator, d, region_id) for d in of_region],
                config_subentry_id=region_id,
            )

    @callback
    def update() -> None:
        nonlocal outlook, keys
        if outlook is coordinator.data.outlook:
            return
        outlook = coordinator.data.outlook

        had, keys = keys, {d.key for d in of_place if exists(outlook, d.key, None)}
        for key in {d.key for d in of_place} - keys:
            unique_id = f"{entry.entry_id}-{key}"
            if entity_id := registry.async_get_entity_id(platform, DOMAIN, unique_id):
                registry.async_remove(entity_id)
        async_add_entities(
            [create(coordinator, d, None) for d in of_place if d.key in keys - had]
        )
        for region_id in outlook.regions:
            add_region(region_id)

    for region_id in coordinator.data.outlook.regions:
        add_region(region_id)
        # A hundred windows at once would hold up the event loop.
        await asyncio.sleep(0)
    update()
    entry.async_on_unload(coordinator.async_add_listener(update))
