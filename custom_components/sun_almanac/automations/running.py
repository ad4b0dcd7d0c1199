"""An attached trigger: from its options to the scheduler, and on to its action."""

from typing import ClassVar, override

from homeassistant.const import (
    CONF_DEVICE_ID,
    CONF_OFFSET,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)

from ..astronomy import Timeline
from ..common.validation import (
    seconds,
)
from ..rules.rule import Firing
from ..scheduling.scheduler import async_get_scheduler
from .trigger_kinds import (
    CONF_CATCH_UP,
    CONF_DIRECTION,
    TRIGGER_KINDS,
)


class ScheduledTrigger(Trigger):
    """A trigger with checked options."""

    key: ClassVar[str]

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
