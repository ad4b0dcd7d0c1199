"""Home Assistant's side of the triggers."""

from typing import Any, override

from homeassistant.core import HomeAssistant
from homeassistant.helpers.trigger import Trigger
from homeassistant.helpers.typing import ConfigType

from .automations.options import (
    BETWEEN,
    CLASSIC,
    WINDOW,
    async_validate_options,
    classic_form,
)
from .automations.running import ScheduledTrigger
from .automations.trigger_kinds import TRIGGER_KINDS, trigger_fields
from .inputs.period import check_period
from .inputs.wording import Section


class SunAlmanacTrigger(ScheduledTrigger):
    """Checks the options of one kind of trigger. The base class attaches it."""

    @override
    @classmethod
    async def async_validate_complete_config(
        cls, hass: HomeAssistant, complete_config: ConfigType
    ) -> ConfigType:
        """Take the classic form's options from the top level."""
        if cls.key != CLASSIC:
            return await super().async_validate_complete_config(hass, complete_config)
        with classic_form(complete_config, trigger_fields(CLASSIC)) as config:
            return await super().async_validate_complete_config(hass, config)

    @override
    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Check the options."""
        form: tuple[Section, str] = "triggers", cls.key
        return await async_validate_options(
            hass, form, config, trigger_fields(cls.key), cls._check_together
        )

    @classmethod
    def _check_together(cls, options: dict[str, Any]) -> None:
        if cls.key == BETWEEN:
            check_period(options)
        elif cls.key != WINDOW:
            TRIGGER_KINDS[cls.key].check(options)


# Home Assistant validates by class and does not say for which key, so each kind of
# trigger gets a subclass that knows its own.
TRIGGERS: dict[str, type[Trigger]] = {
    key: type(SunAlmanacTrigger.__name__, (SunAlmanacTrigger,), {"key": key})
    for key in (*TRIGGER_KINDS, BETWEEN, WINDOW)
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return TRIGGERS
