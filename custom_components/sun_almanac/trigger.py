"""Home Assistant's side of the triggers."""

from typing import ClassVar, override

import voluptuous as vol

from homeassistant.const import (
    CONF_DEVICE_ID,
    CONF_EVENT,
    CONF_OFFSET,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.automation import move_top_level_schema_fields_to_options
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)
from homeassistant.helpers.typing import ConfigType

from .astronomy import Timeline
from .automations.options import async_validate_options
from .automations.trigger_kinds import (
    COMMON_FIELDS,
    CONF_CATCH_UP,
    CONF_DIRECTION,
    TRIGGER_KINDS,
)
from .common.validation import (
    seconds,
)
from .rules.rule import Firing
from .scheduling.scheduler import async_get_scheduler


class SunAlmanacTrigger(Trigger):
    """Home Assistant's side of a row in the table."""

    key: ClassVar[str]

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

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Keep the options."""
        super().__init__(hass, config)
        self._options = config.options or {}

    @override
    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Hand the trigger to the scheduler."""
        kind, options = TRIGGER_KINDS[self.key], self._options

        @callback
        def fire(firing: Firing, timeline: Timeline, late: bool) -> None:
            event, event_time = firing.event, firing.event_time
            variables = {name: options[name] for name in (*kind.fields, CONF_OFFSET)}
            if CONF_DIRECTION in variables:
                variables[CONF_DIRECTION] = "rising" if event.rising else "setting"
            variables |= {
                "event": event.key,
                "event_time": None
                if event_time is None
                else timeline.local(event_time),
                "scheduled_time": timeline.local(firing.scheduled),
                "limit": firing.limit,
                "late": late,
            }
            run_action(variables, event.key.replace("_", " "))

        scheduler = await async_get_scheduler(self._hass)
        catch_up = seconds(options[CONF_CATCH_UP]) if CONF_CATCH_UP in options else 0
        return scheduler.async_attach(
            kind.rule(options), options.get(CONF_DEVICE_ID), catch_up, fire
        )


# Home Assistant validates by class and does not pass the key, so each row gets one.
TRIGGERS: dict[str, type[Trigger]] = {
    key: type(SunAlmanacTrigger.__name__, (SunAlmanacTrigger,), {"key": key})
    for key in TRIGGER_KINDS
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return TRIGGERS
