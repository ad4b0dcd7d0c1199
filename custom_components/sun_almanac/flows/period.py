"""Adding and changing a period, which gives a binary sensor."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, time, timedelta
from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME, CONF_WEEKDAY, WEEKDAYS
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector
from homeassistant.util import dt as dt_util

from ..astronomy import EVENTS, HOUR, Timeline
from ..const import CONF_SKYLINE
from ..inputs.period import ENDS, PERIOD_FIELDS, as_period, check_period
from ..inputs.validation import (
    OFFSET,
    SPREAD,
    InputError,
    chosen,
    seconds,
    validate,
)
from ..inputs.wording import async_get_wording
from ..place_data.surroundings import SUBENTRY_OBSTACLE
from ..places.location import Location, build_timeline
from ..rules.period import Period
from ..scheduling.readings import async_read_now
from .subentry import SubentryFlow
from .words import Words, clock_range, plain

# The collapsed section of the form, and the fields in it.
_MORE = "more"
_FOLDED = [name for name in PERIOD_FIELDS if name not in ENDS]
_DROPDOWN = {"mode": "dropdown"}
# The selector for each way of giving a time.
_CHOICES: dict[str, dict[str, Any]] = {
    "event": {
        "select": {"options": [*EVENTS], "translation_key": "event", **_DROPDOWN}
    },
    "time": {"time": {}},
    "entity": {
        "entity": {
            "filter": [
                {"domain": ["input_datetime", "time"]},
                {"domain": "sensor", "device_class": "timestamp"},
            ]
        }
    },
}


class _Choose(selector.ChooseSelector):
    """A `choose` selector without its own checks, which refuse an empty choice."""

    @override
    def __call__(self, data: Any) -> Any:
        return chosen(data)


def _choose(*kinds: str) -> _Choose:
    choices: Any = {kind: {"selector": _CHOICES[kind]} for kind in kinds}
    return _Choose({"choices": choices, "translation_key": "kind_of_time"})


def _end_control(answer: str) -> _Choose:
    """Return the control for the start or the end, with the answer's kind first.

    The dialog shows a suggested value under the first choice, whatever its kind.
    """
    if not answer or answer in EVENTS:
        return _choose(*_CHOICES)
    return _choose("time" if ":" in answer else "entity", *_CHOICES)


def _folded_control(name: str) -> selector.Selector[Any]:
    """Return the control of a field that is folded away."""
    if name == CONF_WEEKDAY:
        days = {"options": WEEKDAYS, "translation_key": name, "multiple": True}
        return selector.selector({"select": days | _DROPDOWN})
    if (spec := PERIOD_FIELDS[name]) in (OFFSET, SPREAD):
        duration = {"allow_negative": spec is OFFSET, "enable_second": False}
        return selector.selector({"duration": duration})
    return _choose("time", "entity")


def _stored(value: Any) -> Any:
    """Return a checked value as JSON can hold it, and as its field shows it."""
    if isinstance(value, timedelta):
        sign = -1 if value < timedelta(0) else 1
        minutes, second = divmod(abs(seconds(value)), 60)
        hours, minute = divmod(minutes, 60)
        return {
            "hours": sign * hours,
            "minutes": sign * minute,
            "seconds": sign * second,
        }
    return value.isoformat() if isinstance(value, time) else value


def _times(period: Period, timeline: Timeline, on: date, words: Words) -> str:
    """Return the spans of the period that begins on a date."""
    texts = []
    for day in period.beginning_on(timeline, on):
        for start, end in day.spans:
            if end - start > 23 * HOUR:
                texts.append(words["spells.all_day"])
            else:
                texts.append(clock_range(timeline, (start, end)))
    return ", ".join(texts) or words["spells.none"]


def _check_skyline(entry: ConfigEntry, options: Mapping[str, Any]) -> None:
    """Refuse an end at the skyline, if the place has neither terrain nor obstacle."""
    if entry.options.get(CONF_SKYLINE) or entry.get_subentries_of_type(
        SUBENTRY_OBSTACLE
    ):
        return
    for end in ENDS:
        event = EVENTS.get(options[end])
        if event and event.needs_skyline:
            raise InputError("no_skyline", field=end)


class PeriodFlow(SubentryFlow):
    """The name and the two ends are enough. The rest is folded away."""

    @override
    def _schema(self, answers: Mapping[str, Any], words: Words) -> vol.Schema:
        known = {"start": "sunset", "end": "sunrise", **answers}
        known |= answers.get(_MORE, {})
        schema: dict[vol.Marker, Any] = {}
        for name in (CONF_NAME, *ENDS):
            answer = str(known.get(name) or "")
            marker = vol.Required(name, description={"suggested_value": answer})
            schema[marker] = (
                _end_control(answer) if name in ENDS else selector.TextSelector()
            )
        # Only if the section's values are suggested together, and not field by field,
        # does the dialog show each under the choice of its kind.
        more = {name: known[name] for name in _FOLDED if known.get(name)}
        schema[vol.Optional(_MORE, description={"suggested_value": more})] = section(
            vol.Schema({vol.Optional(name): _folded_control(name) for name in _FOLDED}),
            {"collapsed": not more},
        )
        return vol.Schema(schema)

    @override
    async def _async_read(
        self, answers: Mapping[str, Any], location: Location
    ) -> tuple[dict[str, Any], dict[str, str]]:
        if not (name := answers[CONF_NAME].strip()):
            return {}, {CONF_NAME: "empty_name"}
        given = {end: answers[end] for end in ENDS} | answers.get(_MORE, {})
        try:
            options = validate(PERIOD_FIELDS, given)
            check_period(options)
            _check_skyline(self._get_entry(), options)
        except InputError as error:
            if error.key == "two_clock_times":
                # The form has its own text, since the usual one advises a condition.
                return {}, {"base": error.key}
            # The form cannot show an error at a field that is folded away.
            wording = await async_get_wording(self.hass, "triggers", "between")
            self._placeholders = {"cause": wording.text(error)}
            return {}, {"base": "invalid_period"}
        data = {
            key: _stored(value)
            for key, value in options.items()
            if value != timedelta(0)
        }
        return data | {CONF_NAME: name}, {}

    @override
    async def _async_preview(self, location: Location, words: Words) -> dict[str, str]:
        entry = self._get_entry()
        period, helpers = as_period(validate(PERIOD_FIELDS, self._draft.data))
        period = async_read_now(self.hass, helpers).fill(period, helpers)
        subentries = [*entry.subentries.values()]

        def work_out() -> dict[str, str]:
            timeline = build_timeline(location, entry.options, subentries)
            today = dt_util.now(timeline.zone).date()
            # The random spread is left out, and at the solstices the weekdays too.
            exact = replace(period, spread=0)
            daily = replace(exact, weekdays=frozenset())
            return {
                "name": plain(self._draft.title),
                "today": _times(exact, timeline, today, words),
                "june": _times(daily, timeline, date(today.year, 6, 21), words),
                "december": _times(daily, timeline, date(today.year, 12, 21), words),
            }

        return await self.hass.async_add_executor_job(work_out)
