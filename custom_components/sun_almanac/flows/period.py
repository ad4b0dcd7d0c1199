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
from ..outlook.surroundings import SUBENTRY_OBSTACLE
from ..places.location import Location, build_timeline
from ..rules.period import Period
from ..scheduling.readings import async_read_now
from .subentry import SubentryFlow
from .words import Words, plain

_MORE = "more"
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


def _kind(answer: object) -> str:
    if answer in (None, "") or answer in EVENTS:
        return "event"
    return "time" if ":" in str(answer) else "entity"


def _field(name: str, answer: Any) -> tuple[vol.Marker, selector.Selector[Any]]:
    """Return a field of the form, filled in."""
    control: selector.Selector[Any]
    if name == CONF_WEEKDAY:
        days = {"options": WEEKDAYS, "translation_key": name, "multiple": True}
        control = selector.selector({"select": days | _DROPDOWN})
    elif (spec := PERIOD_FIELDS[name]) in (OFFSET, SPREAD):
        control = selector.selector({"duration": {"allow_negative": spec is OFFSET}})
    else:
        # A plain value shows only under the first choice.
        kinds = sorted(_CHOICES, key=lambda kind: kind != _kind(answer))
        choices: Any = {
            kind: {"selector": _CHOICES[kind]}
            for kind in kinds
            if name in ENDS or kind != "event"
        }
        control = _Choose({"choices": choices, "translation_key": "kind_of_time"})
        if answer and name not in ENDS:
            answer = {"active_choice": _kind(answer), _kind(answer): answer}
    marker = vol.Required if name in ENDS else vol.Optional
    suggestion = {"suggested_value": answer} if answer else None
    return marker(name, description=suggestion), control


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
        known = {
            "start": "sunset",
            "end": "sunrise",
            **answers,
            **answers.get(_MORE, {}),
        }
        name = vol.Required(
            CONF_NAME, description={"suggested_value": known.get(CONF_NAME)}
        )
        more = dict(_field(n, known.get(n)) for n in PERIOD_FIELDS if n not in ENDS)
        folded = not any(marker.description for marker in more)
        return vol.Schema(
            {
                name: selector.TextSelector(),
                **dict(_field(end, known[end]) for end in ENDS),
                vol.Optional(_MORE): section(vol.Schema(more), {"collapsed": folded}),
            }
        )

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
