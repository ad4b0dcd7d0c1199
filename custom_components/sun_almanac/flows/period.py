"""Adding and changing a period, which gives a binary sensor."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, time, timedelta
from typing import Any, override

import voluptuous as vol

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
from .words import Words, plain

_MORE = "more"
_FOLDED = [name for name in PERIOD_FIELDS if name not in ENDS]
_DROPDOWN = {"mode": "dropdown"}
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
    """Leaves the checks to us: its own refuse a choice that was left empty."""

    @override
    def __call__(self, data: Any) -> Any:
        return chosen(data)


def _choose(*kinds: str) -> _Choose:
    choices: Any = {kind: {"selector": _CHOICES[kind]} for kind in kinds}
    return _Choose({"choices": choices, "translation_key": "kind_of_time"})


def _end(answer: str) -> _Choose:
    """Put the answer's kind first, since the dialog shows it under the first choice."""
    if not answer or answer in EVENTS:
        return _choose(*_CHOICES)
    return _choose("time" if ":" in answer else "entity", *_CHOICES)


def _control(name: str) -> selector.Selector[Any]:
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
        parts = {"hours": minutes // 60, "minutes": minutes % 60, "seconds": second}
        return {unit: sign * count for unit, count in parts.items()}
    return value.isoformat() if isinstance(value, time) else value


def _times(period: Period, timeline: Timeline, on: date, words: Words) -> str:
    """Return the spans of the period that begins on a date."""
    spans = [span for day in period.beginning_on(timeline, on) for span in day.spans]
    texts = (
        words["spells.all_day"]
        if end - start > 23 * HOUR
        else f"{timeline.local(start):%H:%M}–{timeline.local(end):%H:%M}"
        for start, end in spans
    )
    return ", ".join(texts) or words["spells.none"]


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
            schema[marker] = _end(answer) if name in ENDS else selector.TextSelector()
        # Suggested as a whole, the section's values each find their own choice.
        more = {name: known[name] for name in _FOLDED if known.get(name)}
        schema[vol.Optional(_MORE, description={"suggested_value": more})] = section(
            vol.Schema({vol.Optional(name): _control(name) for name in _FOLDED}),
            {"collapsed": not more},
        )
        return vol.Schema(schema)

    @override
    async def _async_read(
        self, answers: Mapping[str, Any]
    ) -> tuple[dict[str, Any], dict[str, str]]:
        if not (name := answers[CONF_NAME].strip()):
            return {}, {CONF_NAME: "empty_name"}
        entry = self._get_entry()
        has_skyline = entry.options.get(CONF_SKYLINE) or entry.get_subentries_of_type(
            SUBENTRY_OBSTACLE
        )
        try:
            given = {end: answers[end] for end in ENDS} | answers.get(_MORE, {})
            check_period(options := validate(PERIOD_FIELDS, given))
            for end in () if has_skyline else ENDS:
                if options[end] in EVENTS and EVENTS[options[end]].needs_skyline:
                    raise InputError("no_skyline", field=end)
        except InputError as error:
            if error.key == "two_clock_times":  # Its usual advice is for automations.
                return {}, {"base": error.key}
            # The form cannot show an error at a field that is folded away.
            wording = await async_get_wording(self.hass, "triggers", "between")
            self._placeholders = {"cause": wording.text(error)}
            return {}, {"base": "invalid_period"}
        data = {key: _stored(v) for key, v in options.items() if v != timedelta(0)}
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
            plain_day = replace(period, spread=0, weekdays=frozenset())
            return {
                "name": plain(self._draft.title),
                "today": _times(replace(period, spread=0), timeline, today, words),
                "june": _times(plain_day, timeline, date(today.year, 6, 21), words),
                "december": _times(
                    plain_day, timeline, date(today.year, 12, 21), words
                ),
            }

        return await self.hass.async_add_executor_job(work_out)
