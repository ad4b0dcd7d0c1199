"""The options of a period, which the trigger, the condition and the sensor share."""

from collections.abc import Mapping
from datetime import time, timedelta
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_WEEKDAY, WEEKDAYS
from homeassistant.core import valid_entity_id

from ..astronomy import EVENTS
from ..rules.period import Period, PeriodEnd
from .validation import (
    CLOCK_TIME,
    DAYS_OF_WEEK,
    EVENT,
    OFFSET,
    SPREAD,
    TIME_DOMAINS,
    Field,
    InputError,
    seconds,
)

SUBENTRY_PERIOD = "period"
CONF_RANDOM = "random"
ENDS = ("start", "end")
END = Field(
    vol.Any(EVENT.check, CLOCK_TIME.check),
    "invalid_edge",
    {"options": ", ".join(EVENTS), "domains": ", ".join(TIME_DOMAINS)},
    required=True,
)
END_FIELDS = {"start": END, "start_offset": OFFSET, "end": END, "end_offset": OFFSET}
# In the editor's order: the most used first.
PERIOD_FIELDS = {
    **END_FIELDS,
    "pause_from": CLOCK_TIME,
    "pause_until": CLOCK_TIME,
    "start_earliest": CLOCK_TIME,
    "start_latest": CLOCK_TIME,
    "end_earliest": CLOCK_TIME,
    "end_latest": CLOCK_TIME,
    CONF_WEEKDAY: DAYS_OF_WEEK,
    CONF_RANDOM: SPREAD,
}


def check_period(options: Mapping[str, Any]) -> None:
    """Refuse a period that has nothing to do with the Sun, and limits on a time."""
    times = [end for end in ENDS if options[end] not in EVENTS]
    if len(times) == len(ENDS):
        raise InputError("two_clock_times", field="end", other="start")
    for end in times:
        for name in (f"{end}_earliest", f"{end}_latest"):
            if name in options:
                raise InputError("limit_on_time", field=name, other=end)


def as_period(options: Mapping[str, Any]) -> tuple[Period, dict[str, str]]:
    """Return the period of checked options, and its helpers by the option's name.

    The times that helpers give are left empty, for `Values.fill` to fill in.
    """
    helpers = {
        name: value
        for name, value in options.items()
        if name in PERIOD_FIELDS and isinstance(value, str) and valid_entity_id(value)
    }

    def fixed_time(name: str) -> time | None:
        return None if name in helpers else options.get(name)

    def end(side: str) -> PeriodEnd:
        return PeriodEnd(
            at=EVENTS.get(options[side]) or fixed_time(side),
            offset=seconds(options[f"{side}_offset"]),
            earliest=fixed_time(f"{side}_earliest"),
            latest=fixed_time(f"{side}_latest"),
        )

    period = Period(
        start=end("start"),
        end=end("end"),
        pause_from=fixed_time("pause_from"),
        pause_until=fixed_time("pause_until"),
        weekdays=frozenset(map(WEEKDAYS.index, options.get(CONF_WEEKDAY, ()))),
        spread=seconds(options.get(CONF_RANDOM, timedelta(0))),
    )
    return period, helpers
