"""Names that several modules of Sun Almanac share."""

from enum import StrEnum
import logging
from typing import Final

from homeassistant.util.signal_type import SignalType

DOMAIN: Final = "sun_almanac"
LOGGER = logging.getLogger(__package__)

# Sent when a place has worked out its days afresh.
SIGNAL_DAILY_DATA = SignalType[()](f"{DOMAIN}_daily_data")
# Sent when the coming firings of automations may have changed.
SIGNAL_SCHEDULE = SignalType[()](f"{DOMAIN}_schedule")

CONF_KIND: Final = "kind"
CONF_OBSERVER_HEIGHT: Final = "observer_height"
CONF_SKYLINE: Final = "skyline"


class Kind(StrEnum):
    """Where a place gets its coordinates."""

    HOME = "home"
    COORDINATES = "coordinates"
    FOLLOW = "follow"
