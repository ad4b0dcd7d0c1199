"""The Sun, in pure Python. Nothing here reads the clock or knows Home Assistant."""

from .day import Site, SolarDay
from .events import (
    ASTRONOMICAL,
    CIVIL,
    DAY,
    EVENTS,
    GOLDEN_HIGH,
    GOLDEN_LOW,
    HORIZON,
    HOUR,
    MINUTE,
    NAUTICAL,
    RISES_AND_SETS,
    TWILIGHTS,
    Absent,
    Event,
    Method,
    Outcome,
    Phase,
    Span,
)
from .observer import Observer, apparent_elevation
from .regions import DIRECT_SUN, Region
from .skyline import Skyline, clearing_elevation
from .timeline import Timeline

__all__ = [
    "ASTRONOMICAL",
    "CIVIL",
    "DAY",
    "DIRECT_SUN",
    "EVENTS",
    "GOLDEN_HIGH",
    "GOLDEN_LOW",
    "HORIZON",
    "HOUR",
    "MINUTE",
    "NAUTICAL",
    "RISES_AND_SETS",
    "TWILIGHTS",
    "Absent",
    "Event",
    "Method",
    "Observer",
    "Outcome",
    "Phase",
    "Region",
    "Site",
    "Skyline",
    "SolarDay",
    "Span",
    "Timeline",
    "apparent_elevation",
    "clearing_elevation",
]
