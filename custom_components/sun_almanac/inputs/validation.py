"""Checks on what users give to triggers, conditions, actions and forms.

A schema's own messages are English and terse. These checks raise translated errors
that name the field, the value and what is allowed.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from datetime import timedelta
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_DEVICE_ID, CONF_LATITUDE, CONF_LONGITUDE, WEEKDAYS
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv

from ..astronomy import EVENTS
from ..const import DOMAIN
from ..place_data.surroundings import REGION_LIMITS, as_region
from .quoting import as_typed

MAX_DAYS_OFFSET = 30
MAX_HOURS_RANDOM = 12
TIME_DOMAINS = ("input_datetime", "time", "sensor")


class InputError(ServiceValidationError):
    """Bad input, with the key of its translated cause."""

    def __init__(self, key: str, **placeholders: object) -> None:
        """Name the cause."""
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}
        super().__init__(
            translation_domain=DOMAIN,
            translation_key=key,
            translation_placeholders=self.placeholders,
        )


@dataclass(frozen=True, slots=True)
class Field:
    """How to check one value, and what to say if it is bad."""

    # Returns the value in the form that the code uses, or raises.
    check: Callable[[Any], Any]
    # The key of the error's text, and its placeholders besides `field` and `value`.
    error: str
    placeholders: Mapping[str, object] = field(default_factory=dict)
    default: Any = None
    required: bool = False

    def needed(self) -> Field:
        """Return this field as one that must be given."""
        return replace(self, required=True)


def number(low: float, high: float) -> Field:
    """Accept a number in a range, and so never NaN."""
    check = vol.All(vol.Coerce(float), vol.Range(low, high))
    return Field(check, "invalid_number", {"min": low, "max": high})


def choice(options: Collection[str], default: str | None = None) -> Field:
    """Accept one of some words."""
    return Field(
        vol.In(list(options)),
        "invalid_choice",
        {"options": ", ".join(options)},
        default,
    )


def _entity_in(domains: Collection[str]) -> Callable[[Any], str]:
    """Accept an entity's id. The entity itself may come into being later."""

    def check(value: Any) -> str:
        entity_id = cv.entity_id(value)
        if entity_id.partition(".")[0] not in domains:
            raise ValueError(value)
        return entity_id

    return check


def entity(domains: Collection[str]) -> Field:
    """Accept an entity of some domains."""
    return Field(_entity_in(domains), "invalid_entity", {"domains": ", ".join(domains)})


def entities(domains: Collection[str]) -> Field:
    """Accept one or more entities of some domains."""
    one = entity(domains)
    return replace(one, check=vol.All(cv.ensure_list_csv, [one.check]))


def _weekdays(value: Any) -> list[str]:
    """Return each day once, in the week's order."""
    days = cv.weekdays(value)
    return [day for day in WEEKDAYS if day in days]


_LONGEST = timedelta(MAX_DAYS_OFFSET)
OFFSET = Field(
    vol.All(cv.time_period, vol.Range(-_LONGEST, _LONGEST)),
    "invalid_offset",
    {"max": MAX_DAYS_OFFSET},
    timedelta(0),
)
DURATION = Field(
    vol.All(cv.time_period, vol.Range(timedelta(0), _LONGEST)),
    "invalid_duration",
    {"max": MAX_DAYS_OFFSET},
)


def _catch_up(value: Any) -> Any:
    """Take `true` for three hours. Read as a duration, it would be one second."""
    return DURATION.check("03:00" if value is True else value)


CATCH_UP = replace(DURATION, check=_catch_up)
SPREAD = Field(
    vol.All(cv.time_period, vol.Range(timedelta(0), timedelta(hours=MAX_HOURS_RANDOM))),
    "invalid_spread",
    {"max": MAX_HOURS_RANDOM},
)
CLOCK_TIME = Field(
    vol.Any(cv.time, _entity_in(TIME_DOMAINS)),
    "invalid_clock_time",
    {"domains": ", ".join(TIME_DOMAINS)},
)
NUMBER_ENTITY = entity(("input_number", "number", "sensor"))
# Any case will do, since Home Assistant's own sun trigger takes "Sunset" too.
EVENT = replace(choice(EVENTS), check=vol.All(vol.Lower, vol.In(list(EVENTS))))
BOOLEAN = Field(cv.boolean, "invalid_boolean", default=False)
DAYS_OF_WEEK = Field(_weekdays, "invalid_choice", {"options": ", ".join(WEEKDAYS)})
PLACE_FIELDS = {CONF_DEVICE_ID: Field(cv.string, "unknown_place")}
COORDINATE_FIELDS = {CONF_LATITUDE: number(-90, 90), CONF_LONGITUDE: number(-180, 180)}
REGION_FIELDS = {limit: number(*bounds) for limit, bounds in REGION_LIMITS.items()}


def chosen(value: Any) -> Any:
    """Return the active value of a `choose` selector, or any other value as it is.

    That selector saves {"active_choice": "time", "time": "22:00", "entity": …}.
    """
    if isinstance(value, Mapping) and isinstance(value.get("active_choice"), str):
        return value.get(value["active_choice"])
    return value


def validate(fields: Mapping[str, Field], given: Mapping[str, Any]) -> dict[str, Any]:
    """Return the checked values, with defaults. An empty value is one not given."""
    if unknown := [name for name in given if name not in fields]:
        raise InputError("unknown_field", field=unknown[0], options=", ".join(fields))
    values = {}
    for name, spec in fields.items():
        if (value := chosen(given.get(name))) not in (None, "", []):
            try:
                values[name] = spec.check(value)
            except (vol.Invalid, OverflowError, ValueError) as error:
                raise InputError(
                    spec.error, field=name, value=as_typed(value), **spec.placeholders
                ) from error
        elif spec.required:
            raise InputError("missing_field", field=name)
        elif spec.default is not None:
            values[name] = spec.default
    return values


def check_region(limits: Mapping[str, Any]) -> None:
    """Refuse limits that no part of the sky is within."""
    _, width = as_region(limits).arc
    if width == 0:
        raise InputError(
            "empty_azimuth_range", field="azimuth_to", other="azimuth_from"
        )
    if limits.get("elevation_above", -90) >= limits.get("elevation_below", 90):
        raise InputError(
            "empty_elevation_range", field="elevation_above", other="elevation_below"
        )


def seconds(duration: timedelta) -> int:
    """Return a duration in the timeline's whole seconds."""
    return round(duration.total_seconds())
