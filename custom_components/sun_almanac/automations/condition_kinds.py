"""The table of conditions."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.const import CONF_TYPE

from ..astronomy import (
    ASTRONOMICAL,
    CIVIL,
    EVENTS,
    GOLDEN_HIGH,
    GOLDEN_LOW,
    HORIZON,
    NAUTICAL,
    Timeline,
)
from ..inputs.period import CONF_RANDOM, PERIOD_FIELDS, check_period
from ..inputs.validation import (
    REGION_FIELDS,
    Field,
    InputError,
    check_region,
    choice,
)
from ..place_data.surroundings import REGION_LIMITS, as_region
from .options import ANY, BETWEEN, CLASSIC, CONF_PERIOD, Options
from .time_conditions import CLASSIC_FIELDS, Answer, between, check_classic, classic

_TWILIGHT_BANDS = {
    ANY: (ASTRONOMICAL, HORIZON),
    "civil": (CIVIL, HORIZON),
    "nautical": (NAUTICAL, CIVIL),
    "astronomical": (ASTRONOMICAL, NAUTICAL),
}
_RISING_IN = {ANY: None, "morning": True, "evening": False}


@dataclass(frozen=True, slots=True)
class ConditionKind:
    """How a condition answers, and its own options."""

    answer: Callable[[Timeline, int, Options], Answer]
    fields: Mapping[str, Field] = field(default_factory=dict)
    check: Callable[[dict[str, Any]], None] = lambda _: None


def _sun_is(
    timeline: Timeline,
    now: int,
    above: float | None = None,
    below: float | None = None,
    *,
    rising: bool | None = None,
) -> Answer:
    """Answer whether the Sun is in a band of elevations and going one way."""
    is_rising = timeline.is_rising(now)
    result = (
        (above is None or timeline.is_above(above, now))
        and (below is None or not timeline.is_above(below, now))
        and rising in (None, is_rising)
    )
    horizon = timeline.site.observer.horizon
    return result, {
        "elevation": round(timeline.position(now).elevation, 3),
        "rising": is_rising,
        **{
            name: round(horizon if angle == HORIZON else angle, 3)
            for name, angle in (("wanted_above", above), ("wanted_below", below))
            if angle is not None
        },
    }


def _twilight(*, rising: bool) -> ConditionKind:
    return ConditionKind(
        lambda timeline, now, options: _sun_is(
            timeline, now, *_TWILIGHT_BANDS[options[CONF_TYPE]], rising=rising
        ),
        {CONF_TYPE: choice(_TWILIGHT_BANDS, ANY)},
    )


def _hour(low: float, high: float) -> ConditionKind:
    """Return the golden or the blue hour's condition, given its elevations."""
    return ConditionKind(
        lambda timeline, now, options: _sun_is(
            timeline, now, low, high, rising=_RISING_IN[options[CONF_PERIOD]]
        ),
        {CONF_PERIOD: choice(_RISING_IN, ANY)},
    )


def _polar(*, up: bool) -> ConditionKind:
    def answer(timeline: Timeline, now: int, options: Options) -> Answer:
        result = timeline.is_above(HORIZON, now) == up and timeline.stays(now)
        _, trace = _sun_is(timeline, now)
        for key in ("sunrise", "sunset"):
            outcome = timeline.day_at(now).outcome(EVENTS[key])
            trace[key] = (
                timeline.local(outcome) if isinstance(outcome, int) else outcome
            )
        return result, trace

    return ConditionKind(answer)


def _position(timeline: Timeline, now: int, options: Options) -> Answer:
    sun = timeline.position(now)
    return timeline.is_in(as_region(options), now), {
        "elevation": round(sun.elevation, 3),
        "azimuth": round(sun.azimuth, 3),
    }


def _check_position(options: dict[str, Any]) -> None:
    if options.keys().isdisjoint(REGION_LIMITS):
        raise InputError("no_limits", fields=", ".join(REGION_LIMITS))
    check_region(options)


CONDITION_KINDS = {
    CLASSIC: ConditionKind(classic, CLASSIC_FIELDS, check_classic),
    "is_up": ConditionKind(lambda t, now, _: _sun_is(t, now, above=HORIZON)),
    "is_set": ConditionKind(lambda t, now, _: _sun_is(t, now, below=HORIZON)),
    "is_ascending": ConditionKind(lambda t, now, _: _sun_is(t, now, rising=True)),
    "is_descending": ConditionKind(lambda t, now, _: _sun_is(t, now, rising=False)),
    "is_night": ConditionKind(lambda t, now, _: _sun_is(t, now, below=ASTRONOMICAL)),
    "is_morning_twilight": _twilight(rising=True),
    "is_evening_twilight": _twilight(rising=False),
    "is_golden_hour": _hour(GOLDEN_LOW, GOLDEN_HIGH),
    "is_blue_hour": _hour(CIVIL, GOLDEN_LOW),
    "is_midnight_sun": _polar(up=True),
    "is_polar_night": _polar(up=False),
    BETWEEN: ConditionKind(
        between,
        # Random times come from a trigger's stored key, and a condition has none.
        {name: spec for name, spec in PERIOD_FIELDS.items() if name != CONF_RANDOM},
        check_period,
    ),
    "position": ConditionKind(_position, REGION_FIELDS, _check_position),
}
