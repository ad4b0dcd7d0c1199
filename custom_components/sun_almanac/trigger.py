"""Home Assistant's side of the triggers."""

from typing import override

from homeassistant.core import HomeAssistant
from homeassistant.helpers.trigger import Trigger
from homeassistant.helpers.typing import ConfigType

from .automations.options import BETWEEN, CLASSIC, async_validate_options, classic_form
from .automations.running import ScheduledTrigger
from .automations.trigger_kinds import BETWEEN_FIELDS, COMMON_FIELDS, TRIGGER_KINDS
from .inputs.period import check_period
from .inputs.wording import Section


class SunAlmanacTrigger(ScheduledTrigger):
    """Home Assistant's side of a row in the table."""

    @override
    @classmethod
    async def async_validate_complete_config(
        cls, hass: HomeAssistant, complete_config: ConfigType
    ) -> ConfigType:
        """Take the classic form's options from the top level."""
        if cls.key != CLASSIC:
            return await super().async_validate_complete_config(hass, complete_config)
        names = (*TRIGGER_KINDS[CLASSIC].fields, *COMMON_FIELDS)
        with classic_form(complete_config, names) as config:
            return await super().async_validate_complete_config(hass, config)

    @override
    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Check the options."""
        form: tuple[Section, str] = "triggers", cls.key
        if cls.key == BETWEEN:
            return await async_validate_options(
                hass, form, config, BETWEEN_FIELDS, check_period
            )
        kind = TRIGGER_KINDS[cls.key]
        fields = {**kind.fields, **COMMON_FIELDS}
        return await async_validate_options(hass, form, config, fields, kind.check)


# Home Assistant validates by class and does not pass the key, so each row gets one.
TRIGGERS: dict[str, type[Trigger]] = {
    key: type(SunAlmanacTrigger.__name__, (SunAlmanacTrigger,), {"key": key})
    for key in (*TRIGGER_KINDS, BETWEEN)
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return TRIGGERS
