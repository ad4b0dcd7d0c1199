"""Binary sensors: what the Sun is doing now."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .astronomy import CIVIL, DIRECT_SUN, GOLDEN_HIGH, GOLDEN_LOW, HORIZON
from .coordinator import SunAlmanacConfigEntry
from .entity import SunAlmanacEntity
from .inputs.period import SUBENTRY_PERIOD
from .period_sensor import PeriodSensor
from .place_data.surroundings import REGIONS
from .places.place import Moment
from .registries import PLACE, async_provide_entities

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class SunBinarySensorDescription(BinarySensorEntityDescription):
    """Describes a binary sensor. `value_fn` also gets its place's or region's id."""

    value_fn: Callable[[Moment, str], bool]


BINARY_SENSORS = (
    SunBinarySensorDescription(
        key="sun_up",
        value_fn=lambda m, _: m.timeline.is_above(HORIZON, m.now),
    ),
    SunBinarySensorDescription(
        key="sun_rising",
        entity_registry_enabled_default=False,
        value_fn=lambda m, _: m.timeline.is_rising(m.now),
    ),
    SunBinarySensorDescription(
        key="golden_hour",
        entity_registry_enabled_default=False,
        value_fn=lambda m, _: m.timeline.is_between(GOLDEN_LOW, GOLDEN_HIGH, m.now),
    ),
    SunBinarySensorDescription(
        key="blue_hour",
        entity_registry_enabled_default=False,
        value_fn=lambda m, _: m.timeline.is_between(CIVIL, GOLDEN_LOW, m.now),
    ),
    SunBinarySensorDescription(
        key="direct_sun",
        value_fn=lambda m, _: m.timeline.is_in(DIRECT_SUN, m.now),
    ),
)
REGION_SENSOR = SunBinarySensorDescription(
    key="in_region",
    value_fn=lambda m, region: m.timeline.is_in(m.daily.regions[region], m.now),
)
PERIOD_SENSOR = BinarySensorEntityDescription(key="period")


async def async_setup_entry(
    hass: HomeAssistant,
    entry: SunAlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the binary sensors of a place, of its regions and of its periods."""
    of_sun = {PLACE: BINARY_SENSORS, **dict.fromkeys(REGIONS, (REGION_SENSOR,))}
    await async_provide_entities(entry, async_add_entities, SunBinarySensor, of_sun)
    of_period = {SUBENTRY_PERIOD: [PERIOD_SENSOR]}
    await async_provide_entities(entry, async_add_entities, PeriodSensor, of_period)


class SunBinarySensor(SunAlmanacEntity, BinarySensorEntity):
    """A state of the Sun that switches in the second of its event."""

    entity_description: SunBinarySensorDescription

    @override
    def _read(self) -> object:
        value_fn = self.entity_description.value_fn
        self._attr_is_on = value_fn(self.coordinator.data, self.owner_id)
        return self._attr_is_on
