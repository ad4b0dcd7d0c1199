"""Sensors: the day's times, lengths and angles."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import DEGREE, UnitOfTime
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.typing import StateType

from .astronomy import (
    DAY,
    EVENTS,
    HORIZON,
    MINUTE,
    RISES_AND_SETS,
    TWILIGHTS,
    Absent,
    Event,
    Outcome,
    Phase,
)
from .coordinator import SunAlmanacConfigEntry
from .entity import SunAlmanacEntity
from .place_data.daily import Series
from .place_data.surroundings import REGIONS, SUBENTRY_REGION, SUBENTRY_WINDOW
from .places.place import Moment
from .registries import PLACE, async_provide_entities
from .rules.shade_demand import Reason
from .shading_sensor import ShadingSensor

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class SunSensorDescription(SensorEntityDescription):
    """Describes a sensor of a value other than a time."""

    value_fn: Callable[[Moment], StateType]
    each_minute: bool = False


@dataclass(frozen=True, kw_only=True)
class SunTimeDescription(SensorEntityDescription):
    """Describes a timestamp sensor. `time_fn` also gets its place's or region's id."""

    time_fn: Callable[[Moment, str], tuple[Outcome, dict[str, Any]]]
    device_class: SensorDeviceClass = SensorDeviceClass.TIMESTAMP


def _local(moment: Moment, outcome: Outcome | None) -> datetime | None:
    return moment.timeline.local(outcome) if isinstance(outcome, int) else None


def _show(moment: Moment, series: Series) -> tuple[Outcome, dict[str, Any]]:
    reading = series.reading(moment.now)
    return reading.today, {
        "yesterday": _local(moment, reading.yesterday),
        "tomorrow": _local(moment, reading.tomorrow),
        "next": _local(moment, reading.next),
        "absent": reading.today.value if isinstance(reading.today, Absent) else None,
    }


def _show_next_event(moment: Moment, _: str) -> tuple[Outcome, dict[str, Any]]:
    instant, key = moment.daily.next_event(moment.now)
    return instant, {"event": key}


def _event(event: Event) -> SunTimeDescription:
    return SunTimeDescription(
        key=event.key,
        entity_registry_enabled_default=(
            event in RISES_AND_SETS or event.needs_skyline or event.key == "solar_noon"
        ),
        time_fn=lambda m, _: _show(m, m.daily.events[event.key]),
    )


def _duration(
    key: str,
    value_fn: Callable[[Moment], int],
    unit: UnitOfTime = UnitOfTime.HOURS,
    *,
    enabled: bool = False,
) -> SunSensorDescription:
    return SunSensorDescription(
        key=key,
        device_class=SensorDeviceClass.DURATION,
        entity_registry_enabled_default=enabled,
        native_unit_of_measurement=UnitOfTime.SECONDS,
        state_class=SensorStateClass.MEASUREMENT,
        # The frontend rounds the hours before it turns them into minutes.
        suggested_display_precision=4 if unit is UnitOfTime.HOURS else 0,
        suggested_unit_of_measurement=unit,
        value_fn=value_fn,
    )


def _lengths(prefix: str, angle: float) -> Iterator[SunSensorDescription]:
    yield _duration(
        f"{prefix}day_length",
        lambda m: m.daily.today.time_above(angle),
        enabled=not prefix,
    )
    yield _duration(
        f"{prefix}night_length", lambda m: DAY - m.daily.today.time_above(angle)
    )


def _angle(key: str, name: str, event: str | None = None) -> SunSensorDescription:
    """Describe the `elevation` or `azimuth` at today's event, or else this minute."""

    def value(moment: Moment) -> float | None:
        if event:
            instant = moment.daily.today.outcome(EVENTS[event])
        else:
            instant = moment.now - moment.now % MINUTE
        if isinstance(instant, Absent):
            return None
        return round(float(getattr(moment.timeline.position(instant), name)), 2)

    return SunSensorDescription(
        key=key,
        each_minute=not event,
        entity_registry_enabled_default=False,
        native_unit_of_measurement=DEGREE,
        state_class=(
            SensorStateClass.MEASUREMENT_ANGLE
            if name == "azimuth"
            else SensorStateClass.MEASUREMENT
        ),
        suggested_display_precision=1,
        value_fn=value,
    )


TIME_SENSORS = (
    *map(_event, EVENTS.values()),
    SunTimeDescription(key="next_event", time_fn=_show_next_event),
)
REGION_SENSORS = (
    SunTimeDescription(
        key="first_entry",
        time_fn=lambda m, region: _show(m, m.daily.passages[region, True]),
    ),
    SunTimeDescription(
        key="last_exit",
        time_fn=lambda m, region: _show(m, m.daily.passages[region, False]),
    ),
)
SHADING_SENSOR = SensorEntityDescription(
    key="shading",
    device_class=SensorDeviceClass.ENUM,
    options=[reason.value for reason in Reason],
)
SENSORS = (
    SunSensorDescription(
        key="phase",
        device_class=SensorDeviceClass.ENUM,
        options=[phase.value for phase in Phase],
        value_fn=lambda m: m.timeline.phase(m.now).value,
    ),
    _duration(
        "day_length_change",
        lambda m: m.daily.day_length_change,
        UnitOfTime.SECONDS,
        enabled=True,
    ),
    *_lengths("", HORIZON),
    *(d for name, angle in TWILIGHTS.items() for d in _lengths(f"{name}_", angle)),
    _angle("elevation", "elevation"),
    _angle("azimuth", "azimuth"),
    _angle("noon_elevation", "elevation", "solar_noon"),
    _angle("midnight_elevation", "elevation", "solar_midnight"),
    _angle("sunrise_azimuth", "azimuth", "sunrise"),
    _angle("sunset_azimuth", "azimuth", "sunset"),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: SunAlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the sensors of a place and of its regions."""
    times = {PLACE: TIME_SENSORS, **dict.fromkeys(REGIONS, REGION_SENSORS)}
    await async_provide_entities(entry, async_add_entities, SunTimeSensor, times)
    await async_provide_entities(entry, async_add_entities, SunSensor, {PLACE: SENSORS})
    disabled = replace(SHADING_SENSOR, entity_registry_enabled_default=False)
    shading = {SUBENTRY_WINDOW: [SHADING_SENSOR], SUBENTRY_REGION: [disabled]}
    await async_provide_entities(entry, async_add_entities, ShadingSensor, shading)


class SunSensor(SunAlmanacEntity, SensorEntity):
    """A phase, a duration or an angle."""

    entity_description: SunSensorDescription

    @override
    def _read(self) -> object:
        if self.entity_description.each_minute:
            now = self.coordinator.clock.now()
            self.coordinator.async_wake_by(now - now % MINUTE + MINUTE)
        value = self.entity_description.value_fn(self.coordinator.data)
        self._attr_native_value = value
        return value


class SunTimeSensor(SunAlmanacEntity, SensorEntity):
    """The time of an event."""

    entity_description: SunTimeDescription
    _unrecorded_attributes = frozenset({"yesterday", "tomorrow", "next", "absent"})
    _shown: Outcome | None = None

    @override
    def _read(self) -> object:
        moment = self.coordinator.data
        self._shown, attributes = self.entity_description.time_fn(moment, self.owner_id)
        self._attr_native_value = _local(moment, self._shown)
        self._attributes = attributes
        return self._shown

    @override
    @callback
    def _handle_coordinator_update(self) -> None:
        now = self.coordinator.clock.now()
        if self._shown == now:
            # Any write in this second would cancel a time trigger on this sensor.
            self.coordinator.async_wake_by(now + 1)
        else:
            super()._handle_coordinator_update()
