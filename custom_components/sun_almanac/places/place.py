"""What others read of a loaded place."""

from dataclasses import dataclass

from ..astronomy import Timeline
from ..outlook.outlook import Outlook


@dataclass(frozen=True, slots=True)
class Moment:
    """A place at one second."""

    outlook: Outlook
    now: int

    @property
    def timeline(self) -> Timeline:
        """Return the place's timeline."""
        return self.outlook.timeline
