"""The conditions that compare the time with events: `between` and the classic one."""

from datetime import time
from typing import Any, NamedTuple

import voluptuous as vol

from ..astronomy import EVENTS, Event, Timeline
from ..inputs.validation import (
    CLOCK_TIME,
    OFFSET,
    TIME_DOMAINS,
    Field,
    InputError,
    seconds,
)
from ..rules.limits import Limit
from ..rules.window import ClockWindow, Window, comes_before
from .options import EVENT, Options

# The answer, and the times or angles behind it for the trace.
type Answer = tuple[bool, dict[str, Any]]

_ENDS = ("start", "end")
_SIDES = ("after", "before")
_EDGE = Field(
    vol.Any(EVENT.check, CLOCK_TIME.check),
    "invalid_edge",
    {"options": ", ".join(EVENTS), "domains": ", ".join(TIME_DOMAINS)},
    required=True,
)
BETWEEN_FIELDS = {
    "start": _EDGE,
    "start_offset": OFFSET,
    "end": _EDGE,
    "end_offset": OFFSET,
}
CLASSIC_FIELDS = {
    "after": EVENT,
    "after_offset": OFFSET,
    "before": EVENT,
    "before_offset": OFFSET,
}


class Reading(NamedTuple):
    """An entity among the options, with its last good value."""

    entity_id: str
    value: Limit


def _events(
    timeline: Timeline, options: Options, names: tuple[str, str]
) -> dict[str, Event]:
    """Return those of some options that are events, which the place must have."""
    events = {n: EVENTS[options[n]] for n in names if options.get(n) in EVENTS}
    for name, event in events.items():
        if event not in timeline.events:
            raise InputError("no_skyline", field=name)
    return events


def check_between(options: Options) -> None:
    """Refuse a window that has nothing to do with the Sun."""
    if not any(options[name] in EVENTS for name in _ENDS):
        raise InputError("two_clock_times", field="end", other="start")


def between_entities(options: Options) -> dict[str, str]:
    """Return the entities at the ends of a window, by option."""
    return {
        name: value
        for name in _ENDS
        if isinstance(value := options[name], str) and value not in EVENTS
    }


def _clock(edge: time | Reading, *, opens: bool) -> Limit:
    """Return the time at an end of a window, or None if there is to be no window."""
    if isinstance(edge, time):
        return edge
    # A sensor without a value has no alarm set. A helper without one is broken,
    # which must not keep the lights off: that end of the window is left open.
    if edge.value is None and not edge.entity_id.startswith("sensor."):
        return time.min if opens else time(23, 59, 59)
    return edge.value


def between(timeline: Timeline, now: int, options: Options) -> Answer:
    """Answer whether an instant is in the window from `start` to `end`."""
    events = _events(timeline, options, _ENDS)
    offsets = seconds(options["start_offset"]), seconds(options["end_offset"])
    if len(events) == len(_ENDS):
        span = Window(events["start"], events["end"], *offsets).around(timeline, now)
    else:
        opens = "end" in events
        edge = options["start" if opens else "end"]
        if (clock := _clock(edge, opens=opens)) is None:
            return False, {"message": f"{edge.entity_id} has no time"}
        (event,) = events.values()
        span = ClockWindow(clock, event, opens, *offsets).around(timeline, now)
    start, end = span
    return start <= now < end, {
        "start": timeline.local(start),
        "end": timeline.local(end),
    }


def check_classic(options: Options) -> None:
    """Refuse a classic condition without either side."""
    if options.keys().isdisjoint(_SIDES):
        raise InputError("no_limits", fields=", ".join(_SIDES))


def classic(timeline: Timeline, now: int, options: Options) -> Answer:
    """Answer as `condition: sun` does, by the events of the local date."""
    events = _events(timeline, options, _SIDES)
    day = timeline.day_on(timeline.local(now).date())
    sides, trace = [], {}
    for name, event in events.items():
        if not isinstance(outcome := day.outcome(event), int):
            return False, {"message": f"no {event.key} today"}
        wanted = outcome + seconds(options[f"{name}_offset"])
        sides.append(now >= wanted if name == "after" else now < wanted)
        trace[f"wanted_time_{name}"] = timeline.local(wanted)
    overnight = len(sides) > 1 and comes_before(day, events["before"], events["after"])
    return any(sides) if overnight else all(sides), trace
