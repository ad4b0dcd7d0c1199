"""The conditions that compare the time with events: `between` and the classic one."""

from collections.abc import Iterable
from typing import Any

from ..astronomy import EVENTS, Event, Span, Timeline
from ..inputs.period import ENDS
from ..inputs.validation import EVENT, OFFSET, InputError, seconds
from ..rules.period import Period, PeriodState, comes_before
from .options import Options

# The answer, and the times or angles behind it for the trace.
type Answer = tuple[bool, dict[str, Any]]

_SIDES = ("after", "before")
CLASSIC_FIELDS = {
    "after": EVENT,
    "after_offset": OFFSET,
    "before": EVENT,
    "before_offset": OFFSET,
}


def _events(
    timeline: Timeline, options: Options, names: Iterable[str]
) -> dict[str, Event]:
    """Return those of some options that are events, which the place must have."""
    events = {n: EVENTS[options[n]] for n in names if options.get(n) in EVENTS}
    for name, event in events.items():
        if event not in timeline.events:
            raise InputError("no_skyline", field=name)
    return events


def between(timeline: Timeline, now: int, options: Options) -> Answer:
    """Answer whether a period is on. The trace has its present or nearest span."""
    _events(timeline, options, ENDS)  # Raises if the place lacks one of them.
    period: Period = options["period"]
    spans, on = [], False
    for stretch in period.stretches(timeline, now, now):
        # A period that is empty or all paused still shows its ends in the trace.
        spans += stretch.spans or [(stretch.start.time, stretch.end.time)]
        if on := PeriodState.among([stretch], now).on:
            break
    if not spans:
        return False, {"message": "no period today"}

    def distance(span: Span) -> int:
        """Return the seconds from now to a span, or at most zero if it is running."""
        start, end = span
        return max(start - now, now + 1 - end)

    start, end = min(spans, key=distance)
    return on, {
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
    # "After sunset and before sunrise" can only mean either of the two.
    overnight = len(sides) > 1 and comes_before(day, events["before"], events["after"])
    return any(sides) if overnight else all(sides), trace
