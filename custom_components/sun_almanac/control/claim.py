"""One window's claim on its covers: the fields of `shade`, and what its sensors say."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from math import isfinite
from typing import Any

import voluptuous as vol

from homeassistant.components.cover import CoverEntityFeature
from homeassistant.const import (
    ATTR_SUPPORTED_FEATURES,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv, entity_registry as er

from ..astronomy import CIVIL, DAY, HORIZON, MINUTE
from ..inputs.targets import async_covers, async_device_class
from ..inputs.validation import (
    BOOLEAN,
    SPREAD,
    Field,
    InputError,
    entities,
    entity,
    number,
    seconds,
)
from ..places.lookup import async_get_place
from ..rules.shading import GRACE, TRAVEL, Cover, Outside, Terms, Wish, is_near
from ..scheduling.readings import async_is_missing
from .errand import CONF_LOCK_OUT, LOCK_OUT, Errand

WEATHERS = (
    *("clear-night", "cloudy", "exceptional", "fog", "hail", "lightning"),
    *("lightning-rainy", "partlycloudy", "pouring", "rainy", "snowy", "snowy-rainy"),
    *("sunny", "windy", "windy-variant"),
)
SHADE_FIELDS = {
    "window": entity(("binary_sensor",)).needed(),
    "covers": entities(("cover",)).needed(),
    "position": replace(number(0, 100), default=30),
    "inverted": BOOLEAN,
    CONF_LOCK_OUT: LOCK_OUT,
    "thermometer": entity(("sensor",)),
    "above": replace(number(-100, 400), default=22),
    "weather": entity(("weather",)),
    "weathers": Field(
        vol.All(cv.ensure_list, [vol.In(WEATHERS)]),
        "invalid_choice",
        {"options": ", ".join(WEATHERS)},
        default=["sunny", "partlycloudy"],
    ),
    "clouds_for": replace(SPREAD, default=timedelta(minutes=15)),
}
# A cover is given back for at least this long after the Sun was on the window.
AFTERGLOW = 15 * MINUTE


class Claim:
    """A running call of `shade`."""

    def __init__(
        self, hass: HomeAssistant, data: Mapping[str, Any], errand: Errand
    ) -> None:
        """Take the checked fields."""
        self._hass, self._data, self.errand = hass, data, errand
        self.window: str = data["window"]
        self._covers: list[str] = data["covers"]
        self.position = round(data["position"])
        self.terms = Terms(
            data["above"] if "thermometer" in data else None,
            data["weathers"] if "weather" in data else None,
            seconds(data["clouds_for"]),
        )
        self.wish = Wish()
        self.sunny: bool | None = None
        sensors = (data[k] for k in ("window", "thermometer", "weather") if k in data)
        errand.watch([*sensors, *data["covers"]])
        # Where each cover was at its last command.
        self.sent_from: dict[str, int | None] = {}

    @property
    def covers(self) -> list[str]:
        """Return its covers. A group names its members only while it is available."""
        self._covers = async_covers(self._hass, self._covers)
        return self._covers

    def _reading(self, name: str) -> str | None:
        state = self._hass.states.get(self._data[name]) if name in self._data else None
        usable = state and state.state not in (STATE_UNAVAILABLE, STATE_UNKNOWN)
        return state.state if state and usable else None

    def weigh(self, now: int) -> None:
        """Bring the wish up to date."""
        self.sunny = {STATE_ON: True, STATE_OFF: False}.get(
            self._reading("window") or ""
        )
        if async_is_missing(self._hass, self.window):
            self.sunny = False
        temperature = None
        with suppress(ValueError):
            if isfinite(value := float(self._reading("thermometer") or "")):
                temperature = value
        locked_out = bool(self.errand.locked_by)
        outside = Outside(self.sunny, temperature, self._reading("weather"), locked_out)
        self.wish = self.terms.weigh(self.wish, outside, now)

    def look(self, entity_id: str, now: int) -> Cover:
        """Return what a cover reports."""
        extends = self._is_awning(entity_id) != self._data["inverted"]
        if not (state := self._hass.states.get(entity_id)) or self.cannot_shade(
            entity_id
        ):
            return Cover(None, False, False, extends)
        position = state.attributes.get("current_position")
        age = now - int(state.last_updated_timestamp)
        return Cover(
            round(position) if isinstance(position, int | float) else None,
            # Some never say that they have stopped.
            state.state in ("opening", "closing") and age < TRAVEL,
            age >= GRACE,
            extends,
        )

    def cannot_shade(self, entity_id: str) -> bool:
        """Return whether a cover says that it cannot be sent to a position."""
        state = self._hass.states.get(entity_id)
        features = state.attributes.get(ATTR_SUPPORTED_FEATURES) if state else None
        return features is not None and not features & CoverEntityFeature.SET_POSITION

    def has_failed(self, entity_id: str, cover: Cover) -> bool:
        """Return whether a cover's last command gave an error, and did not move it."""
        stayed = (
            self.sent_from.get(entity_id, -1) == cover.position and not cover.moving
        )
        return stayed and entity_id in self.errand.failures

    def _is_awning(self, entity_id: str) -> bool:
        return async_device_class(self._hass, entity_id) == "awning"

    def deadline(self, entity_id: str, now: int) -> int:
        """Return until when a cover may go back: dusk, but an awning at any hour."""
        dusk = now
        with suppress(InputError):
            entry = er.async_get(self._hass).async_get(self.window)
            place = async_get_place(self._hass, entry.device_id if entry else None)
            # A closed cover cannot show that it was closed again at sunset.
            angle = HORIZON if is_near(self.position, 0) else CIVIL
            _, dusk = place.data.timeline.day_at(now).span_above(angle)
        return max(dusk, now + AFTERGLOW) + 7 * DAY * self._is_awning(entity_id)
