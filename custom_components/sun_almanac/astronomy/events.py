"""The table of events. Sensors, triggers, conditions and actions derive from it."""

from dataclasses import dataclass
from enum import StrEnum

MINUTE = 60
HOUR = 3600
DAY = 86_400

# Elevations of the Sun's centre, in degrees.
ASTRONOMICAL = -18.0
NAUTICAL = -12.0
CIVIL = -6.0
GOLDEN_LOW = -4.0
HORIZON = -50 / 60  # 34′ of refraction and 16′ of the Sun's radius
GOLDEN_HIGH = 6.0


class Method(StrEnum):
    """A way of working out the times."""

    REFINED = "refined"
    ORIGINAL = "original"


class Absent(StrEnum):
    """Why a day lacks an event."""

    ALWAYS_ABOVE = "always_above"
    ALWAYS_BELOW = "always_below"


class Phase(StrEnum):
    """How light it is."""

    NIGHT = "night"
    ASTRONOMICAL_TWILIGHT = "astronomical_twilight"
    NAUTICAL_TWILIGHT = "nautical_twilight"
    CIVIL_TWILIGHT = "civil_twilight"
    DAY = "day"


# An instant in whole seconds of Unix time, or the reason that there is none.
type Outcome = int | Absent
# From the first instant up to, but not including, the second.
type Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Event:
    """Something that happens at most once in a solar day."""

    key: str
    # The solar time at which it is usually expected: 6, 12, 18 or 24.
    usual_hour: int
    # The elevation that the Sun crosses; None at the meridian and the skyline.
    angle: float | None = None
    needs_skyline: bool = False

    @property
    def rising(self) -> bool:
        """Return whether the Sun is on its way up."""
        return self.usual_hour < 12


# In the order of an ordinary day.
EVENTS = {
    event.key: event
    for event in (
        Event("astronomical_dawn", 6, ASTRONOMICAL),
        Event("nautical_dawn", 6, NAUTICAL),
        Event("civil_dawn", 6, CIVIL),
        Event("morning_golden_hour_start", 6, GOLDEN_LOW),
        Event("sunrise", 6, HORIZON),
        Event("skyline_sunrise", 6, needs_skyline=True),
        Event("morning_golden_hour_end", 6, GOLDEN_HIGH),
        Event("solar_noon", 12),
        Event("evening_golden_hour_start", 18, GOLDEN_HIGH),
        Event("skyline_sunset", 18, needs_skyline=True),
        Event("sunset", 18, HORIZON),
        Event("evening_golden_hour_end", 18, GOLDEN_LOW),
        Event("civil_dusk", 18, CIVIL),
        Event("nautical_dusk", 18, NAUTICAL),
        Event("astronomical_dusk", 18, ASTRONOMICAL),
        Event("solar_midnight", 24),
    )
}

TWILIGHTS = {"civil": CIVIL, "nautical": NAUTICAL, "astronomical": ASTRONOMICAL}

# Each phase but the night, with the angle at which it begins, brightest first.
PHASES = {
    Phase.DAY: HORIZON,
    Phase.CIVIL_TWILIGHT: CIVIL,
    Phase.NAUTICAL_TWILIGHT: NAUTICAL,
    Phase.ASTRONOMICAL_TWILIGHT: ASTRONOMICAL,
}

# The eight rise and set times of the Almanac's four zeniths.
RISES_AND_SETS = tuple(e for e in EVENTS.values() if e.angle in PHASES.values())
