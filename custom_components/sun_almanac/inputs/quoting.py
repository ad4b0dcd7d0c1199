"""Quote a bad value in an error as the user typed it, and not as Python prints it."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

_MAX_LENGTH = 60
# The parts of a duration, as the editor's field and YAML name them.
_UNIT_SYMBOLS = {
    "days": "d",
    "hours": "h",
    "minutes": "min",
    "seconds": "s",
    "milliseconds": "ms",
}


def as_typed(value: object) -> str:
    """Return the start of a value, as the editor shows it or YAML has it."""
    text = _write(value)
    return text if len(text) <= _MAX_LENGTH else f"{text[: _MAX_LENGTH - 1]}…"


def _write(value: object) -> str:
    match value:
        case None:
            return "null"
        case bool():
            return "true" if value else "false"
        case timedelta():
            return _write_timedelta(value)
        case list() | tuple():
            return ", ".join(_write(item) for item in value) or "[]"
        case Mapping() if _is_duration(value):
            return _write_duration(value)
        case Mapping():
            pairs = [f"{key}: {_write(item)}" for key, item in value.items()]
            return ", ".join(pairs) or "{}"
    return str(value)


def _is_duration(value: Mapping[Any, Any]) -> bool:
    return bool(value) and all(
        unit in _UNIT_SYMBOLS and type(count) in (int, float)
        for unit, count in value.items()
    )


def _write_duration(parts: Mapping[str, float]) -> str:
    """Return "-13:30:00" as the editor's field has it, or else "31 d 800 min"."""
    given = {unit: parts[unit] for unit in _UNIT_SYMBOLS if parts.get(unit)}
    if not _fits_clock(given):
        return " ".join(f"{n} {_UNIT_SYMBOLS[unit]}" for unit, n in given.items())
    # The editor saves a negative duration with the sign on each of its parts.
    sign = "-" if any(count < 0 for count in given.values()) else ""
    units = ("hours", "minutes", "seconds")
    return sign + ":".join(f"{abs(int(given.get(unit, 0))):02}" for unit in units)


def _fits_clock(parts: Mapping[str, float]) -> bool:
    """Return whether hours:minutes:seconds can show each part just as it was given."""
    has_one_sign = len({count < 0 for count in parts.values()}) <= 1
    return (
        parts.keys() <= {"hours", "minutes", "seconds"}
        and has_one_sign
        and all(count % 1 == 0 for count in parts.values())
        and abs(parts.get("minutes", 0)) < 60
        and abs(parts.get("seconds", 0)) < 60
    )


def _write_timedelta(duration: timedelta) -> str:
    """Return "-00:05:00", which Python would print as "-1 day, 23:55:00"."""
    total = round(duration.total_seconds())
    minutes, seconds = divmod(abs(total), 60)
    hours, minutes = divmod(minutes, 60)
    sign = "-" if total < 0 else ""
    return f"{sign}{hours:02}:{minutes:02}:{seconds:02}"
