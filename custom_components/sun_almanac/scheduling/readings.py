"""The entities that give limits and offsets, and their last good values."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import time
import re
from typing import Literal

from homeassistant.const import (
    ATTR_RESTORED,
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_UNAVAILABLE,
    UnitOfTime,
)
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
from ..rules.event_schedule import EventRule
from ..rules.limits import Limit
from ..rules.period import Period, PeriodEnd, Side
from ..storage import Storage, async_get_storage

type Use = Literal["limit", "offset"]

_KEY: HassKey[Readings] = HassKey(f"{DOMAIN}_readings")
# A time helper is saved after each of its fields, and a slider at each stop. So what a
# person sets is taken as meant only when it has stood for this many seconds.
_SETTLING = 30
_OPEN_ENDS = {"start": time.min, "end": time(23, 59, 59)}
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
    """Return whether a sensor has left its old time because that time has come.

    A phone's next alarm does so as it rings, by a clock that may be a little fast.
    """
    soon = dt_util.utcnow().timestamp() + MINUTE
    return entity_id.startswith("sensor.") and instant <= soon


def _has_no_alarm(hass: HomeAssistant, state: State) -> bool:
    """Return whether a phone says that no alarm is set, which looks like an outage."""
    entry = er.async_get(hass).async_get(state.entity_id)
    return (
        state.state == STATE_UNAVAILABLE
        and ATTR_RESTORED not in state.attributes
        and entry is not None
        and entry.platform == "mobile_app"
    )


def _read(state: State | None, use: Use) -> str | int | None:
    """Return an entity's value as it is stored, if it has a good one."""
    try:
        reader = _read_offset if use == "offset" else _read_limit
        return reader(state) if state else None
    except ValueError, OverflowError:
        return None


@callback
def async_is_missing(hass: HomeAssistant, entity_id: str) -> bool:
    """Return whether an entity is gone or disabled, and not merely unavailable."""
    entry = er.async_get(hass).async_get(entity_id)
    if entry and entry.disabled:
        # Up to 2026.10, those of a disabled config entry keep a restored state.
        return True
    if not (state := hass.states.get(entity_id)):
        return not entry
    # A helper that was taken out of the YAML stays for good as a restored state.
    return ATTR_RESTORED in state.attributes and not (entry and entry.config_entry_id)


@callback
def async_settling(hass: HomeAssistant, entity_ids: Iterable[str], now: int) -> int:
    """Return how many seconds to wait for helpers that a person has just set."""
    ages = (
        now - int(state.last_changed.timestamp())
        for state in map(hass.states.get, entity_ids)
        if state and state.context.user_id
    )
    return max((_SETTLING - age for age in ages if 0 <= age < _SETTLING), default=0)


class Values:
    """What some entities say at one moment, in the form in which it is stored.

    The keys are "offset <entity id>", "limit <entity id>" and "rung <entity id>". The
    last is an alarm that has gone off, which still counts when its sensor moves on.
    """

    def __init__(self, values: dict[str, str | int]) -> None:
        """Read from values as they are stored."""
        self._values = values

    def fill[R: (EventRule, Period)](self, rule: R, helpers: Mapping[str, str]) -> R:
        """Return a rule or a period with the parts that its helpers give."""

        def time_of(part: str, fixed: Limit) -> Limit:
            return self._time(part, helpers[part]) if part in helpers else fixed

        def filled_end(side: Side, end: PeriodEnd) -> PeriodEnd:
            return replace(
                end,
                at=self._time(side, helpers[side]) if side in helpers else end.at,
                earliest=time_of(f"{side}_earliest", end.earliest),
                latest=time_of(f"{side}_latest", end.latest),
            )

        if not helpers:
            return rule
        if isinstance(rule, EventRule):
            shift = self._offset(helpers["offset"]) if "offset" in helpers else 0
            return replace(
                rule,
                offset=rule.offset + shift,
                earliest=time_of("earliest", rule.earliest),
                latest=time_of("latest", rule.latest),
            )
        return replace(
            rule,
            start=filled_end("start", rule.start),
            end=filled_end("end", rule.end),
            pause_from=time_of("pause_from", rule.pause_from),
            pause_until=time_of("pause_until", rule.pause_until),
        )

    def _time(self, part: str, entity_id: str) -> Limit:
        """Return the clock time or the instants that an entity gives a part."""
        value = self._values.get(f"limit {entity_id}")
        if isinstance(value, str):
            return dt_util.parse_time(value)
        rung = self._values.get(f"rung {entity_id}")
        if instants := tuple(t for t in (value, rung) if isinstance(t, int)):
            return instants
        # A sensor without a time has no alarm set. A helper without one is broken,
        # which must not keep the lights off, so that end of a period is left open.
        return None if entity_id.startswith("sensor.") else _OPEN_ENDS.get(part)

    def _offset(self, entity_id: str) -> int:
        """Return a watched entity's offset in seconds, or 0 if it never had one."""
        value = self._values.get(f"offset {entity_id}")
        return value if isinstance(value, int) else 0


@callback
def async_read_now(hass: HomeAssistant, helpers: Mapping[str, str]) -> Values:
    """Return the times that some entities hold, and remember nothing."""
    values = {}
    for entity_id in helpers.values():
        if value := _read(hass.states.get(entity_id), "limit"):
            values[f"limit {entity_id}"] = value
    return Values(values)


class Readings(Values):
    """The helpers' present values, kept up to date and stored.

    While an entity is unavailable or holds nonsense, its last good value stands.
    """

    def __init__(self, hass: HomeAssistant, storage: Storage) -> None:
        """Go on from the stored values."""
        super().__init__(storage.helpers)
        self._hass = hass
        self._storage = storage
        self._watched: set[str] = set()
        # The values as they were when Home Assistant last ran.
        self.before_start = Values(dict(storage.helpers))
        if hass.state is not CoreState.running:
            async_at_started(hass, self._async_forget_removed_entities)

    @callback
    def async_watch(
        self, helpers: Mapping[str, str], action: CALLBACK_TYPE = lambda: None
    ) -> CALLBACK_TYPE:
        """Keep the values of a rule's entities, and call `action` when one changes."""

        def read() -> None:
            for part, entity_id in helpers.items():
                self._keep(entity_id, "offset" if part == "offset" else "limit")

        @callback
        def changed(_: Event[EventStateChangedData]) -> None:
            read()
            action()

        self._watched.update(helpers.values())
        read()
        return async_track_state_change_event(self._hass, {*helpers.values()}, changed)

    def _keep(self, entity_id: str, use: Use) -> None:
        """Store an entity's present value, if that is a good one."""
        key, state = f"{use} {entity_id}", self._hass.states.get(entity_id)
        value = _read(state, use)
        no_alarm = use == "limit" and state and _has_no_alarm(self._hass, state)
        if value is None and not no_alarm:
            # The entity has lost its value, so ours must not be lost in a power cut.
            self._storage.async_flush()
        elif value != (old := self._values.get(key)):
            if use == "limit" and isinstance(old, int) and _has_rung(entity_id, old):
                self._values[f"rung {entity_id}"] = old
            if value is None:
                del self._values[key]
                self._storage.async_save()
            else:
                self._values[key] = value
                self._storage.async_save_sparingly()

    @callback
    def _async_forget_removed_entities(self, hass: HomeAssistant) -> None:
        for key in list(self._values):
            entity_id = key.partition(" ")[2]
            if entity_id not in self._watched and async_is_missing(hass, entity_id):
                del self._values[key]


@singleton(_KEY, async_=True)
async def async_get_readings(hass: HomeAssistant) -> Readings:
    """Return the shared readings."""
    return Readings(hass, await async_get_storage(hass))
