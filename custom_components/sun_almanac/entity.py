"""The base of every Sun Almanac entity."""

from collections.abc import Iterable
from typing import override

from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN, SUBENTRY_REGION
from .coordinator import SunAlmanacConfigEntry, SunAlmanacCoordinator


class SunAlmanacEntity(CoordinatorEntity[SunAlmanacCoordinator]):
    """An entity of a place or of one of its regions, written only when it changes."""

    _attr_has_entity_name = True
    _written: tuple[object, ...] = ()

    def __init__(
        self,
        coordinator: SunAlmanacCoordinator,
        description: EntityDescription,
        region: ConfigSubentry | None = None,
    ) -> None:
        """Attach the entity to the device of the place or the region."""
        super().__init__(coordinator)
        entry_id = coordinator.config_entry.entry_id
        self.entity_description = description
        self.owner_id = region.subentry_id if region else entry_id
        self._attr_unique_id = f"{self.owner_id}-{description.key}"
        self._attr_translation_key = description.key
        identifiers = {(DOMAIN, self.owner_id)}
        self._attr_device_info = (
            dr.DeviceInfo(
                entry_type=dr.DeviceEntryType.SERVICE,
                identifiers=identifiers,
                manufacturer="Sun Almanac",
                model_id=SUBENTRY_REGION,
                name=region.title,
                via_device_id=dr.async_get_device_id_by_identifier(
                    coordinator.hass, (DOMAIN, entry_id), config_entry_id=entry_id
                ),
            )
            if region
            else dr.DeviceInfo(identifiers=identifiers)
        )

    def _read(self) -> object:
        """Take the state and attributes from the coordinator, and return them."""
        raise NotImplementedError

    @override
    async def async_added_to_hass(self) -> None:
        """Take the first reading."""
        await super().async_added_to_hass()
        self._written = (self.available, self._read())

    @override
    @callback
    def _handle_coordinator_update(self) -> None:
        if (latest := (self.available, self._read())) != self._written:
            self._written = latest
            self.async_write_ha_state()


@callback
def async_remove_entities(
    hass: HomeAssistant,
    entry: SunAlmanacConfigEntry,
    platform: Platform,
    keys: Iterable[str],
) -> None:
    """Remove entities that a place no longer has, as when its skyline is removed."""
    registry = er.async_get(hass)
    for key in keys:
        unique_id = f"{entry.entry_id}-{key}"
        if entity_id := registry.async_get_entity_id(platform, DOMAIN, unique_id):
            registry.async_remove(entity_id)
