"""An attached trigger: from its options to the scheduler, and on to its action."""

import asyncio
from collections.abc import Mapping
from datetime import timedelta
from typing import Any, ClassVar, override

from homeassistant.const import (
    CONF_DEVICE_ID,
    CONF_ID,
    CONF_OFFSET,
    CONF_OPTIONS,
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
from ..scheduling.watch import EventWatch, OnOffWatch, PeriodWatch, Watch, WindowWatch
from .options import BETWEEN, WINDOW
from .signature import signature
from .trigger_kinds import (
    CONF_AT_START,
    CONF_AZIMUTH,
    CONF_CATCH_UP,
    CONF_DIRECTION,
    CONF_EARLIEST,
    CONF_IF_ABSENT,
    CONF_LATEST,
    CONF_OFFSET_ENTITY,
    CONF_WINDOW,
    TRIGGER_KINDS,
    TriggerKind,
    trigger_fields,
)

# The parts of a rule that an entity may give, and the option that names it.
_HELPERS = {
    "earliest": CONF_EARLIEST,
    "latest": CONF_LATEST,
    "offset": CONF_OFFSET_ENTITY,
}


def _trigger_id(owner: Owner | None, options: Mapping[str, Any]) -> str | None:
    """Return the `id` that an automation gives the trigger with these very options.

    Home Assistant tells a trigger its id only as it fires, and does not promise the
    attribute read here. Without it, the card does not say which way covers go.
    """
    for config in getattr(owner and owner.entity, "_trigger_config", ()):
        if config.get(CONF_OPTIONS) is options:
            return str(config[CONF_ID]) if CONF_ID in config else None
    return None


def _duration(options: Mapping[str, Any], name: str) -> int:
    return seconds(options.get(name, timedelta(0)))


def _rule(kind: TriggerKind, options: Mapping[str, Any]) -> EventRule:
    """Return an event trigger's rule, without the parts that its helpers give."""
    limits = {
        name: options[name] for name in (CONF_EARLIEST, CONF_LATEST) if name in options
    }
    # A limit says when to fire, and so is meant for a day without the event too.
    if_absent = options.get(CONF_IF_ABSENT, "nearest" if limits else "skip")
    return EventRule(
        events=kind.events(options),
        polar=kind.polar,
        azimuth=options.get(CONF_AZIMUTH),
        nearest=if_absent == "nearest",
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
            "signature": signature(self.key, trigger_fields(self.key), self._options),
            "owner": self._owner,
            "trigger_id": _trigger_id(self._owner, self._options),
            "during_start_up": self._hass.state is not CoreState.running,
        }
        watch: Watch
        if self.key in (BETWEEN, WINDOW):
            watch = self._on_off_watch(run_action, common)
        else:
            watch = self._event_watch(run_action, did_not_trigger, common)
        return (await async_get_scheduler(self._hass)).async_attach(watch)

    def _on_off_watch(
        self, run_action: TriggerActionRunner, common: dict[str, Any]
    ) -> OnOffWatch:
        options = self._options
        subject = "window" if self.key == WINDOW else "period"

        @callback
        def fire(on: bool, context: Context | None) -> None:
            state = STATE_ON if on else STATE_OFF
            run_action({"state": state}, f"{subject} {state}", context)

        common = common | {"at_start": options[CONF_AT_START], "fire": fire}
        if self.key == WINDOW:
            return WindowWatch(entity_id=options[CONF_WINDOW], **common)
        period, helpers = as_period(options)
        device_id = options.get(CONF_DEVICE_ID)
        return PeriodWatch(rule=period, helpers=helpers, device_id=device_id, **common)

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
            device_id=options.get(CONF_DEVICE_ID),
            catch_up=_duration(options, CONF_CATCH_UP),
            fire=fire,
            report=report,
            **common,
        )
