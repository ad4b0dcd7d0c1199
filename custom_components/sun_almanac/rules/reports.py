"""What a light, a switch or a cover says about itself, and how far to believe it."""

from typing import NamedTuple

from ..astronomy import MINUTE

# A state ("on", "off", "open" or "closed"), or a cover's position from 0 to 100.
type Goal = str | int

# For this long after a command, a cover may report anything, even its goal.
TRAVEL_TIME = 2 * MINUTE
# A device that reconnects may report a default for this many seconds.
RECONNECT_TIME = 5
# Motors stop a little short or long, by up to this many per cent.
_TOLERANCE = 5
_END_POSITIONS: dict[Goal, int] = {"open": 100, "closed": 0}


def is_near(position: int, other: int) -> bool:
    """Return whether two positions are the same, as far as a motor goes."""
    return abs(position - other) <= _TOLERANCE


class Report(NamedTuple):
    """An entity's state, as the rules need it."""

    available: bool
    # None while it is unavailable or unknown.
    state: str | None = None
    # None for all but a cover that tells its position.
    position: int | None = None
    moving: bool = False
    # Its state is only Home Assistant's guess, as with a one-way radio.
    assumed: bool = False
    # When the state or an attribute last changed.
    updated_at: int = 0

    @property
    def value(self) -> Goal | None:
        """Return the position or, failing that, the state."""
        return self.state if self.position is None else self.position

    def is_at(self, goal: Goal) -> bool:
        """Return whether the entity says that it is at a goal."""
        position = _END_POSITIONS.get(goal, goal)
        if self.position is not None and isinstance(position, int):
            # A cover that is half open has the state "open" too.
            return is_near(self.position, position) or self.state == goal == "closed"
        return self.state == goal
