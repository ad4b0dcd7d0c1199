"""The base of every entity."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any, override

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .astronomy import EVENTS
from .const import DOMAIN
from .coordinator import SunAlmanacCoordinator
from .place_data.daily import DailyData
from .place_data.surroundings import SUBENTRY_WINDOW

_NEED_SKYLINE = {"direct_sun", *(key for key in EVENTS if EVENTS[key].needs_skyline)}
# A window has names of its own for these entities, which a region has too.
_NAMED_FOR_A_WINDOW = ("in_region", "first_entry", "last_exit")


def exists(place: SunAlmanacCoordinator, key: str) -> bool:
    """Return whether a place has an entity, as it is now set up."""
    return key not in _NEED_SKYLINE or place.data.timeline.site.skyline is not None


class SunAlmanacEntity(CoordinatorEntity[SunAlmanacCoordinator]):
    """An entity of a place or of a subentry, written only when it changes."""

    _attr_has_entity_name = True
    _written: tuple[object, ...] = ()
    # An instant equals itself in any other zone, so an `_attr_` would keep the old one.
    _attributes: Mapping[str, Any] = {}
    # The data that a region's entity last read, and the seconds in which that reading
    # holds. Without it, each window's change would have every other window read again.
    _reading_holds: tuple[DailyData, range] | None = None

    def __init__(
        self,
        coordinator: SunAlmanacCoordinator,
        description: EntityDescription,
        subentry: ConfigSubentry | None,
    ) -> None:
        """Attach the entity to the device of the place or the subentry."""
        super().__init__(coordinator)
        self.entity_description = description
        self._subentry, entry = subentry, coordinator.config_entry
        self.owner_id = subentry.subentry_id if subentry else entry.entry_id
        self._attr_unique_id = f"{self.owner_id}-{description.key}"
        is_window = subentry and subentry.subentry_type == SUBENTRY_WINDOW
        self._attr_translation_key = description.key
        if is_window and description.key in _NAMED_FOR_A_WINDOW:
            self._attr_translation_key = f"window_{description.key}"
        self._attr_device_info = dr.DeviceInfo(identifiers={(DOMAIN, self.owner_id)})

    @property
    @override
    def suggested_object_id(self) -> str | None:
        """Make a window's entity ids from a region's names, in the language of ids."""
        platform, key = self.platform_data, self.entity_description.key
        # Home Assistant does not promise these. Without them the id is from the name.
        names: dict[str, str] = getattr(platform, "object_id_platform_translations", {})
        name = names.get(f"component.{DOMAIN}.entity.{platform.domain}.{key}.name")
        return name or super().suggested_object_id

    @property
    @override
    def extra_state_attributes(self) -> Mapping[str, Any]:
        """Return the attributes."""
        return self._attributes

    def _read(self) -> object:
        """Take the state and attributes from the coordinator, and return the state."""
        raise NotImplementedError

    @override
    async def async_added_to_hass(self) -> None:
        """Take the first reading."""
        await super().async_added_to_hass()
        self._written = self._reading()

    @override
    @callback
    def _handle_coordinator_update(self) -> None:
        place, key = self.coordinator, self.entity_description.key
        if self._subentry and self.owner_id not in place.data.daily.regions:
            return  # It is being removed.
        if exists(place, key) and not self._is_up_to_date():
            self._write_if_changed()
            self._note_how_long_it_holds()

    def _is_up_to_date(self) -> bool:
        """Return whether another reading is known to give the same as the last."""
        if self._reading_holds is None or not self.available:
            return False
        daily, seconds = self._reading_holds
        moment = self.coordinator.data
        return daily is moment.daily and moment.now in seconds

    def _note_how_long_it_holds(self) -> None:
        daily, now = self.coordinator.data.daily, self.coordinator.data.now
        self._reading_holds = None
        if self._subentry and self.available:
            until = daily.next_change(now, self.owner_id)
            self._reading_holds = daily, range(now, until)

    def _reading(self) -> tuple[object, ...]:
        return self.available, self._read(), str(self._attributes)

    @callback
    def _write_if_changed(self) -> None:
        if (latest := self._reading()) != self._written:
            self._written = latest
            self._dislodge_old_zone()
            self.async_write_ha_state()

    def _dislodge_old_zone(self) -> None:
        """Write each time that has only changed its zone a microsecond off.

        Home Assistant would take it for unchanged, and keep the old zone.
        """
        new, shown = self._attributes, self.hass.states.get(self.entity_id)
        if nudged := {
            name: old + timedelta.resolution
            for name, old in (shown.attributes.items() if shown else ())
            if old == new.get(name) and str(old) != str(new.get(name))
        }:
            self._attributes = {**new, **nudged}
            self.async_write_ha_state()
            self._attributes = new
