"""The entities that give limits and offsets, and their last good values."""

from collections.abc import Callable
import re
from typing import Literal

from homeassistant.const import ATTR_RESTORED, ATTR_UNIT_OF_MEASUREMENT, UnitOfTime
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.start import async_at_started
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.unit_conversion import DurationConverter

from ..astronomy import DAY, HOUR, MINUTE
from ..const import DOMAIN
from ..inputs.validation import MAX_DAYS_OFFSET
from ..rules.limits import Limit
from ..storage import Storage, async_get_storage

type Use = Literal["limit", "offset"]

_KEY: HassKey[Helpers] = HassKey(f"{DOMAIN}_helpers")
# A helper's unit is free text. These are the words of our six languages.
_TYPED_UNITS = {
    r"s|se[ckg]\w*": 1,
    r"h|t|hrs?|hours?|std|stunden?|heures?|horas?|uur|uren|timer?": HOUR,
    r"d|days?|tage?n?|jours?|d[ií]as?|dag(en|er)?": DAY,
}


def _read_limit(state: State) -> str | int | None:
    """Return a clock time as text, or an instant."""
    if (clock := dt_util.parse_time(state.state)) is not None:
        return clock.isoformat()
    # A date alone would be read as its midnight.
    if ":" in state.state and (moment := dt_util.parse_datetime(state.state)):
        usable = 1900 <= moment.year <= 2100
        return int(dt_util.as_utc(moment).timestamp()) if usable else None
    return None


def _unit_seconds(unit: str) -> float:
    if unit in DurationConverter.VALID_UNITS:
        return DurationConverter.convert(1, unit, UnitOfTime.SECONDS)
    for words, seconds in _TYPED_UNITS.items():
        if re.fullmatch(words, unit.strip(" .").lower()):
            return seconds
    return MINUTE


def _read_offset(state: State) -> int | None:
    """Return a number of seconds."""
    unit = str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT))
    seconds = float(state.state) * _unit_seconds(unit)
    return round(seconds) if abs(seconds) <= MAX_DAYS_OFFSET * DAY else None


def _has_rung(entity_id: str, instant: int) -> bool:
    """Return whether a sensor moves on from an instant because that has come.

    A phone's next alarm does so as it rings, by a clock that may be a little fast.
    """
    soon = dt_util.utcnow().timestamp() + MINUTE
    return entity_id.startswith("sensor.") and instant <= soon


_READERS: dict[Use, Callable[[State], str | int | None]] = {
    "limit": _read_limit,
    "offset": _read_offset,
}


@callback
def async_is_missing(hass: HomeAssistant, entity_id: str) -> bool:
    """Return whether an entity is gone or disabled, and not merely unavailable."""
    entry = er.async_get(hass).async_get(entity_id)
    if not (state := hass.states.get(entity_id)):
        return not entry or entry.disabled
    # One that was taken out of the YAML leaves this stand-in for good.
    return ATTR_RESTORED in state.attributes and not (entry and entry.config_entry_id)


class Values:
    """What the entities say, by use and entity."""

    def __init__(self, values: dict[str, str | int]) -> None:
        """Read from values as they are stored."""
        self._values = values

    def limit(self, entity_id: str) -> Limit:
        """Return a watched entity's clock time or instants, if it ever had one."""
        value = self._values.get(f"limit {entity_id}")
        if isinstance(value, int):
            rung = self._values.get(f"rung {entity_id}")
            return (value, rung) if isinstance(rung, int) else (value,)
        return dt_util.parse_time(value) if value else None

    def offset(self, entity_id: str) -> int:
        """Return a watched entity's offset in seconds, or 0 if it never had one."""
        value = self._values.get(f"offset {entity_id}")
        return value if isinstance(value, int) else 0


class Helpers(Values):
    """While an entity is unavailable or holds nonsense, its last good value stands."""

    def __init__(self, hass: HomeAssistant, storage: Storage) -> None:
        """Go on from the stored values."""
        super().__init__(storage.helpers)
        self._hass = hass
        self._storage = storage
        self._watched: set[str] = set()
        self.before_start = Values(dict(storage.helpers))
        if hass.state is not CoreState.running:
            async_at_started(hass, self._async_forget_the_gone)

    @callback
    def async_watch(
        self, entity_id: str, action: CALLBACK_TYPE | None = None, use: Use = "limit"
    ) -> CALLBACK_TYPE:
        """Keep an entity's value, and call `action` when its state changes."""

        @callback
        def changed(_: Event[EventStateChangedData]) -> None:
            self._read(entity_id, use)
            if action:
                action()

        self._watched.add(entity_id)
        self._read(entity_id, use)
        return async_track_state_change_event(self._hass, entity_id, changed)

    def _read(self, entity_id: str, use: Use) -> None:
        key, state = f"{use} {entity_id}", self._hass.states.get(entity_id)
        try:
            value = _READERS[use](state) if state else None
        except ValueError, OverflowError:
            value = None
        if value is None:
            # From here on, ours is the only copy.
            self._storage.async_flush()
        elif value != (old := self._values.get(key)):
            if use == "limit" and isinstance(old, int) and _has_rung(entity_id, old):
                self._values[f"rung {entity_id}"] = old
            self._values[key] = value
            self._storage.async_save_sparingly()

    @callback
    def _async_forget_the_gone(self, hass: HomeAssistant) -> None:
        for key in list(self._values):
            entity_id = key.partition(" ")[2]
            if entity_id not in self._watched and async_is_missing(hass, entity_id):
                del self._values[key]


@singleton(_KEY, async_=True)
async def async_get_helpers(hass: HomeAssistant) -> Helpers:
    """Return the shared helpers."""
    return Helpers(hass, await async_get_storage(hass))
