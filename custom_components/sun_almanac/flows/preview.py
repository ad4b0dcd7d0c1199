"""What the confirmation shows of a window, an obstacle or a region."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from homeassistant.config_entries import ConfigSubentry
from homeassistant.util import dt as dt_util

from ..astronomy import DIRECT_SUN, Region, Timeline
from ..place_data.surroundings import (
    CONF_DIRECTION,
    REGIONS,
    SUBENTRY_OBSTACLE,
    SUBENTRY_WINDOW,
)
from ..places.location import Location, build_timeline
from .direction import direction_name
from .picture import picture
from .words import Words, plain

# A row of trees can break the day into more spells than anyone would read.
_MAX_SPELLS = 6


def preview(
    location: Location,
    options: Mapping[str, Any],
    others: list[ConfigSubentry],
    draft: ConfigSubentry,
    words: Words,
) -> dict[str, str]:
    """Return the placeholders for a subentry that is yet to be saved. This blocks."""
    timeline = build_timeline(location, options, [*others, draft])
    today = dt_util.now(timeline.zone).date()
    data, shown = draft.data, {"name": plain(draft.title)}
    if (azimuth := data.get(CONF_DIRECTION)) is not None:
        shown[CONF_DIRECTION] = direction_name(azimuth, words)

    if draft.subentry_type == SUBENTRY_OBSTACLE:
        without = build_timeline(location, options, others)
        return shown | {
            "picture": picture(timeline, today, words, obstacle=data),
            "times": _spells(timeline, today, DIRECT_SUN, words),
            "times_without": _spells(without, today, DIRECT_SUN, words),
        }
    is_window = draft.subentry_type == SUBENTRY_WINDOW
    region = REGIONS[draft.subentry_type](data)
    hints = [*_sunless(timeline, today, region, words)]
    if not is_window and _looks_swapped(region, timeline.site.observer.latitude):
        hints.insert(0, words["hint.swapped"])
    return shown | {
        "picture": picture(timeline, today, words, region=region),
        "times": _spells(timeline, today, region, words),
        "hints": "".join(
            f'<ha-alert alert-type="warning">{hint}</ha-alert>' for hint in hints
        ),
    }


def _spells(timeline: Timeline, today: date, region: Region, words: Words) -> str:
    """Return when the Sun is in a region today."""
    day = timeline.day_on(today)
    spans = day.spans(region)
    if not spans:
        return words["spells.none"]
    if spans[0][0] <= day.start and spans[0][1] == day.end:
        return words["spells.all_day"]
    spells = [
        f"{timeline.local(start):%H:%M}–{timeline.local(end):%H:%M}"
        for start, end in spans
    ]
    if len(spells) > _MAX_SPELLS:
        spells[_MAX_SPELLS - 2 : -1] = ["…"]
    return ", ".join(spells)


def _sunless(
    timeline: Timeline, today: date, region: Region, words: Words
) -> Iterator[str]:
    """Say when the Sun is next in a region, if not today."""
    day = timeline.day_on(today)
    if day.spans(region):
        return
    if (entry := timeline.next_passage(region, True, day.end - 1)) is None:
        yield words["hint.never"]
    else:
        yield f"{words['hint.not_until']}<br>{timeline.local(entry):%Y-%m-%d}"


def _looks_swapped(region: Region, latitude: float) -> bool:
    """Return whether the azimuths go the long way round, by the sunless side."""
    if region.azimuth_from is None or region.azimuth_to is None:
        return False
    first, width = region.arc
    pole = 0 if latitude >= 0 else 180
    return 180 <= width < 360 and 0 < (pole - first) % 360 < width
