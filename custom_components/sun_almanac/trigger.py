"""Home Assistant's side of the triggers."""

from typing import override

import voluptuous as vol

from homeassistant.const import (
    CONF_DEVICE_ID,
    CONF_EVENT,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.automation import move_top_level_schema_fields_to_options
from homeassistant.helpers.trigger import (
    Trigger,
)
from homeassistant.helpers.typing import ConfigType

from .automations.options import async_validate_options
from .automations.running import ScheduledTrigger
from .automations.trigger_kinds import (
    COMMON_FIELDS,
    TRIGGER_KINDS,
)


class SunAlmanacTrigger(ScheduledTrigger):
    """Home Assistant's side of a row in the table."""

    @override
    @classmethod
    async def async_validate_complete_config(
        cls, hass: HomeAssistant, complete_config: ConfigType
    ) -> ConfigType:
        """Take the classic form's options from the top level."""
        if cls.key == "_":
            names = (CONF_EVENT, CONF_DEVICE_ID, *COMMON_FIELDS)
            complete_config = move_top_level_schema_fields_to_options(
                complete_config, dict.fromkeys(map(vol.Optional, names))
            )
        return await super().async_validate_complete_config(hass, complete_config)

    @override
    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Check the options."""
        kind = TRIGGER_KINDS[cls.key]
        fields = {**kind.fields, **COMMON_FIELDS}
        return await async_validate_options(hass, config, fields, kind.check)


# Home Assistant validates by class and does not pass the key, so each row gets one.
TRIGGERS: dict[str, type[Trigger]] = {
    key: type(SunAlmanacTrigger.__name__, (SunAlmanacTrigger,), {"key": key})
    for key in TRIGGER_KINDS
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return TRIGGERS
