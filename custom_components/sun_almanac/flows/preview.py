"""What the confirmation shows of a window, an obstacle or a region."""

from collections.abc import Mapping
from datetime import date
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigSubentry
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..astronomy import DIRECT_SUN, Region, Timeline
from ..place_data.surroundings import (
    CONF_DIRECTION,
    REGIONS,
    SUBENTRY_OBSTACLE,
    SUBENTRY_WINDOW,
)
from ..places.location import Location, build_timeline
from .direction import direction_name, read_direction
from .forms import CONF_SUN_AHEAD_AT
from .picture import picture
from .words import Words, clock_range, plain, warnings

# A row of trees can break the day into more spells than anyone would read.
_MAX_SPELLS = 6
# Nobody misjudges a window's direction by more degrees than this. A time that turns it
# so far is more likely wrong, as with AM for PM.
_MAX_CORRECTION = 45


def preview(
    location: Location,
    options: Mapping[str, Any],
    others: list[ConfigSubentry],
    draft: ConfigSubentry,
    answers: Mapping[str, Any],
    words: Words,
) -> dict[str, str]:
    """Return the placeholders for a subentry that is yet to be saved. This blocks.

    `others` are the place's other subentries, and `answers` is the draft's form.
    """
    timeline = build_timeline(location, options, [*others, draft])
    today = dt_util.now(timeline.zone).date()
    shown = {"name": plain(draft.title)}
    if CONF_DIRECTION in draft.data:
        shown[CONF_DIRECTION] = direction_name(draft.data[CONF_DIRECTION], words)

    if draft.subentry_type == SUBENTRY_OBSTACLE:
        without = build_timeline(location, options, others)
        return shown | {
            "picture": picture(timeline, today, words, obstacle=draft.data),
            "times": _spells(timeline, today, DIRECT_SUN, words),
            "times_without": _spells(without, today, DIRECT_SUN, words),
        }

    region = REGIONS[draft.subentry_type](draft.data)
    hints = []
    if draft.subentry_type == SUBENTRY_WINDOW:
        shown["direction_source"] = _direction_source(answers, words)
        if _time_contradicts_direction(answers, draft.data[CONF_DIRECTION]):
            hints.append(words["hint.far_from_chosen"])
    elif _looks_swapped(region, timeline.site.observer.latitude):
        hints.append(words["hint.swapped"])
    if not timeline.day_on(today).spans(region):
        hints.append(_next_sun(timeline, today, region, words))
    return shown | {
        "picture": picture(timeline, today, words, region=region),
        "times": _spells(timeline, today, region, words),
        "hints": warnings(hints),
    }


def _spells(timeline: Timeline, today: date, region: Region, words: Words) -> str:
    """Return when the Sun is in a region today."""
    day = timeline.day_on(today)
    spans = day.spans(region)
    if not spans:
        return words["spells.none"]
    first_start, first_end = spans[0]
    if first_start <= day.start and first_end == day.end:
        return words["spells.all_day"]
    spells = [clock_range(timeline, span) for span in spans]
    if len(spells) > _MAX_SPELLS:
        spells = [*spells[: _MAX_SPELLS - 2], "…", spells[-1]]
    return ", ".join(spells)


def _next_sun(timeline: Timeline, today: date, region: Region, words: Words) -> str:
    """Say when the Sun is next in a region that it does not reach today."""
    last_second = timeline.day_on(today).end - 1
    entry = timeline.next_passage(region, entering=True, after=last_second)
    if entry is None:
        return words["hint.never"]
    return f"{words['hint.not_until']}<br>{timeline.local(entry):%Y-%m-%d}"


def _direction_source(answers: Mapping[str, Any], words: Words) -> str:
    """Return ", where the Sun stood at 15:30", if a time gave the direction."""
    if CONF_SUN_AHEAD_AT not in answers:
        return ""
    clock = cv.time(answers[CONF_SUN_AHEAD_AT])
    return f", {words['hint.sun_stood_at']} {clock:%H:%M}"


def _time_contradicts_direction(answers: Mapping[str, Any], direction: float) -> bool:
    """Return whether a window is to face far from the direction in its form."""
    try:
        chosen = read_direction(answers.get(CONF_DIRECTION, ""))
    except vol.Invalid:
        return False
    turn = (direction - chosen) % 360
    return min(turn, 360 - turn) > _MAX_CORRECTION


def _looks_swapped(region: Region, latitude: float) -> bool:
    """Return whether the azimuths go the long way round, by the sunless side."""
    if region.azimuth_from is None or region.azimuth_to is None:
        return False
    first, width = region.arc
    sunless_side = 0 if latitude >= 0 else 180
    return 180 <= width < 360 and 0 < (sunless_side - first) % 360 < width
