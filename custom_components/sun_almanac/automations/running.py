"""An attached trigger: from its options to the scheduler, and on to its action."""

import asyncio
from collections.abc import Mapping
from datetime import timedelta
import json
from typing import Any, ClassVar, override

from homeassistant.const import (
    CONF_DEVICE_ID,
    CONF_OFFSET,
    CONF_WEEKDAY,
    STATE_OFF,
    STATE_ON,
    WEEKDAYS,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    CoreState,
    HomeAssistant,
    callback,
)
from homeassistant.helpers.trigger import (
    NotTriggeredInfo,
    Trigger,
    TriggerAction,
    TriggerActionPayloadBuilder,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)

from ..astronomy import Timeline
from ..inputs.period import CONF_RANDOM, as_period
from ..inputs.validation import seconds
from ..rules.event_schedule import EventRule, ScheduledFiring
from ..scheduling.owner import Owner, find_owner
from ..scheduling.scheduler import async_get_scheduler
from ..scheduling.watch import EventWatch, PeriodWatch
from .options import BETWEEN
from .trigger_kinds import (
    CONF_AT_START,
    CONF_AZIMUTH,
    CONF_CATCH_UP,
    CONF_DIRECTION,
    CONF_EARLIEST,
    CONF_IF_ABSENT,
    CONF_LATEST,
    CONF_OFFSET_ENTITY,
    TRIGGER_KINDS,
    TriggerKind,
)

# The parts of a rule that an entity may give, and the option that names it.
_HELPERS = {
    "earliest": CONF_EARLIEST,
    "latest": CONF_LATEST,
    "offset": CONF_OFFSET_ENTITY,
}


def _signature(key: str, options: Mapping[str, Any]) -> str:
    """Return the options as text. Stored keys come from this, so it never changes."""
    plain = {
        name: seconds(value) if isinstance(value, timedelta) else value
        for name, value in options.items()
        if value != timedelta(0)
    }
    return json.dumps([key, plain], sort_keys=True, default=lambda t: t.isoformat())


def _duration(options: Mapping[str, Any], name: str) -> int:
    return seconds(options.get(name, timedelta(0)))


def _rule(kind: TriggerKind, options: Mapping[str, Any]) -> EventRule:
    """Return when a trigger fires, but for what its helpers say."""
    limits = {
        name: options[name] for name in (CONF_EARLIEST, CONF_LATEST) if name in options
    }
    return EventRule(
        events=kind.events(options),
        polar=kind.polar,
        azimuth=options.get(CONF_AZIMUTH),
        nearest=options.get(CONF_IF_ABSENT, limits and "nearest") == "nearest",
        offset=_duration(options, CONF_OFFSET),
        weekdays=frozenset(map(WEEKDAYS.index, options.get(CONF_WEEKDAY, ()))),
        spread=_duration(options, CONF_RANDOM),
        **{name: at for name, at in limits.items() if not isinstance(at, str)},
    )


def _times(firing: ScheduledFiring, timeline: Timeline) -> dict[str, Any]:
    event_time = firing.event_time
    return {
        "event": firing.event.key,
        "event_time": None if event_time is None else timeline.local(event_time),
        "scheduled_time": timeline.local(firing.scheduled),
        "limit": firing.limit,
    }


class ScheduledTrigger(Trigger):
    """A trigger with checked options."""

    key: ClassVar[str]
    _owner: Owner | None = None

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Keep the options."""
        super().__init__(hass, config)
        self._options = config.options or {}

    @override
    async def async_attach_action(
        self,
        action: TriggerAction,
        action_payload_builder: TriggerActionPayloadBuilder,
        *,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Note whose trigger this is."""
        self._owner = find_owner(action, keeps_traces=did_not_trigger is not None)
        return await super().async_attach_action(
            action, action_payload_builder, did_not_trigger=did_not_trigger
        )

    @override
    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Hand the trigger to the scheduler."""
        common: dict[str, Any] = {
            "signature": _signature(self.key, self._options),
            "device_id": self._options.get(CONF_DEVICE_ID),
            "owner": self._owner,
            "during_start_up": self._hass.state is not CoreState.running,
        }
        watch = (
            self._period_watch(run_action, common)
            if self.key == BETWEEN
            else self._event_watch(run_action, did_not_trigger, common)
        )
        return (await async_get_scheduler(self._hass)).async_attach(watch)

    def _period_watch(
        self, run_action: TriggerActionRunner, common: dict[str, Any]
    ) -> PeriodWatch:
        @callback
        def fire(on: bool, context: Context | None) -> None:
            state = STATE_ON if on else STATE_OFF
            run_action({"state": state}, f"period {state}", context)

        period, helpers = as_period(self._options)
        at_start = self._options[CONF_AT_START]
        return PeriodWatch(
            rule=period, helpers=helpers, at_start=at_start, fire=fire, **common
        )

    def _event_watch(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None,
        common: dict[str, Any],
    ) -> EventWatch:
        kind, options = TRIGGER_KINDS[self.key], self._options

        @callback
        def fire(
            firing: ScheduledFiring, timeline: Timeline, delivery: dict[str, bool]
        ) -> asyncio.Task[Any]:
            variables = {name: options[name] for name in (*kind.fields, CONF_OFFSET)}
            if CONF_DIRECTION in variables:
                rising = firing.event.rising
                variables[CONF_DIRECTION] = "rising" if rising else "setting"
            variables |= _times(firing, timeline) | delivery
            return run_action(variables, firing.event.key.replace("_", " "))

        @callback
        def report(
            firing: ScheduledFiring,
            timeline: Timeline,
            reason: str,
            details: dict[str, Any],
        ) -> None:
            if did_not_trigger:
                data = _times(firing, timeline) | details
                did_not_trigger(NotTriggeredInfo(reason, data))

        return EventWatch(
            rule=_rule(kind, options),
            helpers={
                part: options[name]
                for part, name in _HELPERS.items()
                if isinstance(options.get(name), str)
            },
            catch_up=_duration(options, CONF_CATCH_UP),
            fire=fire,
            report=report,
            **common,
        )
