"""What others read of a loaded place."""

from dataclasses import dataclass
from typing import Protocol

from homeassistant.config_entries import ConfigEntry, ConfigSubentry

from ..astronomy import Timeline
from ..place_data.daily import DailyData


@dataclass(frozen=True, slots=True)
class Moment:
    """A place at one second."""

    daily: DailyData
    now: int

    @property
    def timeline(self) -> Timeline:
        """Return the place's timeline."""
        return self.daily.timeline


class Place(Protocol):
    """A place's coordinator, as far as it can be read."""

    config_entry: ConfigEntry
    data: Moment
    # As they were when the data was built.
    subentries: tuple[ConfigSubentry, ...]
