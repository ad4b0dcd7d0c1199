"""The table of triggers."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from homeassistant.const import (
    CONF_ELEVATION,
    CONF_EVENT,
    CONF_OFFSET,
    CONF_TYPE,
    CONF_WEEKDAY,
)

from ..astronomy import EVENTS, HORIZON, TWILIGHTS, Event
from ..inputs.period import CONF_RANDOM, END_FIELDS, PERIOD_FIELDS
from ..inputs.validation import (
    BOOLEAN,
    CATCH_UP,
    CLOCK_TIME,
    DAYS_OF_WEEK,
    EVENT,
    NUMBER_ENTITY,
    OFFSET,
    PLACE_FIELDS,
    SPREAD,
    Field,
    InputError,
    choice,
    entity,
    number,
)
from .options import ANY, BETWEEN, CLASSIC, CONF_PERIOD, WINDOW

CONF_AT_START = "at_start"
CONF_AZIMUTH = "azimuth"
CONF_CATCH_UP = "catch_up"
CONF_DIRECTION = "direction"
CONF_EARLIEST = "earliest"
CONF_IF_ABSENT = "if_absent"
CONF_LATEST = "latest"
CONF_OFFSET_ENTITY = "offset_entity"
CONF_OFFSET_TYPE = "offset_type"
CONF_WINDOW = "window"

# These options are only for a trigger that has one event a day.
DAILY_FIELDS = (CONF_EARLIEST, CONF_LATEST, CONF_IF_ABSENT)
# The options of every event trigger, in the editor's order: the most used first.
COMMON_FIELDS = {
    CONF_OFFSET: OFFSET,
    CONF_EARLIEST: CLOCK_TIME,
    CONF_LATEST: CLOCK_TIME,
    CONF_CATCH_UP: CATCH_UP,
    CONF_WEEKDAY: DAYS_OF_WEEK,
    CONF_RANDOM: SPREAD,
    CONF_OFFSET_ENTITY: NUMBER_ENTITY,
    CONF_IF_ABSENT: choice(("skip", "nearest")),
    CONF_OFFSET_TYPE: choice(("before", "after")),
}
# These two triggers fire when something turns on or off, and have none of those.
# `at_start` comes right after the ends, and the period's other options after it.
BETWEEN_FIELDS = {**END_FIELDS, CONF_AT_START: BOOLEAN, **PERIOD_FIELDS}
WINDOW_FIELDS = {
    CONF_WINDOW: entity(["binary_sensor"]).needed(),
    CONF_AT_START: BOOLEAN,
}


@dataclass(frozen=True, slots=True)
class TriggerKind:
    """An event trigger's own options, and the events that they select."""

    fields: Mapping[str, Field]
    events: Callable[[Mapping[str, Any]], tuple[Event, ...]]
    # Set if it fires only at this end of a midnight sun or a polar night.
    polar: Literal["start", "end"] | None = None

    def check(self, options: dict[str, Any]) -> None:
        """Refuse options that do not go together, and give the offset its sign."""
        if options.pop(CONF_OFFSET_TYPE, None) == "before":
            options[CONF_OFFSET] = -options[CONF_OFFSET]
        for name in DAILY_FIELDS:
            if name in options and self.polar:
                raise InputError("limit_on_polar", field=name)
            if name in options and CONF_AZIMUTH in options:
                raise InputError("limit_on_azimuth", field=name)
            if name in options and len(self.events(options)) > 1:
                other = CONF_PERIOD if CONF_PERIOD in options else CONF_DIRECTION
                raise InputError("limit_with_any", field=name, other=other)


def _single(key: str) -> TriggerKind:
    return TriggerKind({}, lambda _: (EVENTS[key],))


def _twilight(end: str) -> TriggerKind:
    return TriggerKind(
        {CONF_TYPE: choice(TWILIGHTS, "civil")},
        lambda options: (EVENTS[f"{options[CONF_TYPE]}_{end}"],),
    )


def _twice_daily(morning: str, evening: str) -> TriggerKind:
    keys = {ANY: (morning, evening), "morning": (morning,), "evening": (evening,)}
    return TriggerKind(
        {CONF_PERIOD: choice(keys, ANY)},
        lambda options: tuple(EVENTS[key] for key in keys[options[CONF_PERIOD]]),
    )


def _polar(key: str, usual_hour: int, edge: Literal["start", "end"]) -> TriggerKind:
    return TriggerKind({}, lambda _: (Event(key, usual_hour, HORIZON),), edge)


# By `direction`, the events of `elevation_reached`: a morning one is rising.
_USUAL_HOURS = {ANY: (6, 18), "rising": (6,), "setting": (18,)}

TRIGGER_KINDS = {
    CLASSIC: TriggerKind(
        {CONF_EVENT: EVENT.needed()},
        lambda options: (EVENTS[options[CONF_EVENT]],),
    ),
    "sunrise": _single("sunrise"),
    "sunset": _single("sunset"),
    "dawn": _twilight("dawn"),
    "dusk": _twilight("dusk"),
    "solar_noon": _single("solar_noon"),
    "solar_midnight": _single("solar_midnight"),
    "skyline_sunrise": _single("skyline_sunrise"),
    "skyline_sunset": _single("skyline_sunset"),
    "golden_hour_started": _twice_daily(
        "morning_golden_hour_start", "evening_golden_hour_start"
    ),
    "golden_hour_ended": _twice_daily(
        "morning_golden_hour_end", "evening_golden_hour_end"
    ),
    "blue_hour_started": _twice_daily("civil_dawn", "evening_golden_hour_end"),
    "blue_hour_ended": _twice_daily("morning_golden_hour_start", "civil_dusk"),
    "midnight_sun_started": _polar("midnight_sun_started", 6, "start"),
    "midnight_sun_ended": _polar("midnight_sun_ended", 18, "end"),
    "polar_night_started": _polar("polar_night_started", 18, "start"),
    "polar_night_ended": _polar("polar_night_ended", 6, "end"),
    "elevation_reached": TriggerKind(
        {
            CONF_ELEVATION: number(-90, 90).needed(),
            CONF_DIRECTION: choice(_USUAL_HOURS, ANY),
        },
        lambda options: tuple(
            Event("elevation_reached", hour, options[CONF_ELEVATION])
            for hour in _USUAL_HOURS[options[CONF_DIRECTION]]
        ),
    ),
    "azimuth_reached": TriggerKind(
        {CONF_AZIMUTH: number(0, 360).needed()},
        lambda _: (Event("azimuth_reached", 12),),
    ),
}


def trigger_fields(key: str) -> dict[str, Field]:
    """Return all the options of a trigger."""
    if key == WINDOW:
        # Its sensor tells the place.
        return dict(WINDOW_FIELDS)
    if key == BETWEEN:
        return {**BETWEEN_FIELDS, **PLACE_FIELDS}
    return {**TRIGGER_KINDS[key].fields, **COMMON_FIELDS, **PLACE_FIELDS}
