"""An integration of lights and covers without hardware, which an instance is given."""

import logging
from typing import Any

from homeassistant.helpers.entity import Entity

_LOGGER = logging.getLogger(__name__)


class PretendEntity(Entity):
    """A device that writes each command into the log, which outlasts a power cut."""

    _attr_should_poll = False

    def __init__(self, config: dict[str, Any]) -> None:
        """Take the fields of a ``Device``."""
        self.entity_id = self._attr_unique_id = config["entity_id"]
        self._attr_name = self.entity_id.split(".")[1].replace("_", " ").capitalize()
        self._attr_device_class = config["device_class"]
        self._attr_available = not config["dead"]

    def note(self, command: object) -> None:
        """Log a command."""
        _LOGGER.info("%s: %s", self.entity_id, command)
