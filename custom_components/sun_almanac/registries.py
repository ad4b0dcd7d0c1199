"""Keeps the devices and entities of a place in step with how it is set up."""

import asyncio
from collections.abc import Mapping, Sequence
from functools import partial

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_current_platform,
)
from homeassistant.helpers.entity_registry import RegistryEntryDisabler as Disabler

from .const import DOMAIN
from .coordinator import SunAlmanacConfigEntry
from .entity import SunAlmanacEntity, exists
from .place_data.surroundings import SUBENTRY_OBSTACLE

# The model of a place's own device. That of a subentry's device is its type.
PLACE = "place"


@callback
def async_update_devices(hass: HomeAssistant, entry: SunAlmanacConfigEntry) -> None:
    """Give a place, and each of its subentries that has entities, a device."""
    register = partial(
        dr.async_get(hass).async_get_or_create,
        config_entry_id=entry.entry_id,
        entry_type=dr.DeviceEntryType.SERVICE,
        manufacturer="Sun Almanac",
    )
    place = register(
        identifiers={(DOMAIN, entry.entry_id)}, model_id=PLACE, name=entry.title
    )
    for subentry in entry.subentries.values():
        if subentry.subentry_type != SUBENTRY_OBSTACLE:
            register(
                config_subentry_id=subentry.subentry_id,
                identifiers={(DOMAIN, subentry.subentry_id)},
                model_id=subentry.subentry_type,
                name=subentry.title,
                via_device_id=place.id,
            )


async def async_provide_entities(
    entry: SunAlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: type[SunAlmanacEntity],
    by_model: Mapping[str, Sequence[EntityDescription]],
) -> None:
    """Give each model of device its entities, and keep them in step with the place.

    Home Assistant itself removes those of a deleted subentry.
    """
    coordinator = entry.runtime_data
    domain = async_get_current_platform().domain
    added: set[str] = set()

    def provide(subentry: ConfigSubentry | None) -> None:
        subentry_id = subentry.subentry_id if subentry else None
        if subentry and subentry_id not in entry.subentries:
            return
        new = []
        for item in by_model.get(subentry.subentry_type if subentry else PLACE, ()):
            unique_id = f"{subentry_id or entry.entry_id}-{item.key}"
            if not exists(coordinator, item.key):
                added.discard(unique_id)
                _remove(er.async_get(coordinator.hass), domain, unique_id)
            elif unique_id not in added:
                added.add(unique_id)
                new.append(create(coordinator, item, subentry))
        if new:
            async_add_entities(new, config_subentry_id=subentry_id)

    @callback
    def update() -> None:
        for subentry in (None, *coordinator.subentries):
            provide(subentry)

    for subentry in coordinator.subentries:
        provide(subentry)
        # A hundred windows at once would hold up the event loop.
        await asyncio.sleep(0)
    update()
    entry.async_on_unload(coordinator.async_add_listener(update))


def _remove(registry: er.EntityRegistry, domain: str, unique_id: str) -> None:
    if not (entity_id := registry.async_get_entity_id(domain, DOMAIN, unique_id)):
        return
    # Up to 2026.10 it would come back disabled by its device, even if that no longer
    # is. This other cause is looked at anew, and unlike None it starts no reload.
    if registry.entities[entity_id].disabled_by is Disabler.DEVICE:
        registry.async_update_entity(entity_id, disabled_by=Disabler.CONFIG_ENTRY)
    registry.async_remove(entity_id)
