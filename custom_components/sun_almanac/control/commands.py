"""Sending one command to one entity."""

import asyncio
from collections.abc import Callable
from typing import Any, NamedTuple

from homeassistant.const import (
    ATTR_ENTITY_ID,
    STATE_CLOSED,
    STATE_OFF,
    STATE_ON,
    STATE_OPEN,
)
from homeassistant.core import Context, HomeAssistant, callback

from ..astronomy import MINUTE
from ..const import DOMAIN
from ..inputs.targets import domain_of
from ..rules.reports import TRAVEL_TIME, Goal, Report

SERVICES = {
    STATE_ON: "turn_on",
    STATE_OFF: "turn_off",
    STATE_OPEN: "open_cover",
    STATE_CLOSED: "close_cover",
}
# A command that hangs would otherwise block every later one to its entity.
_TIMEOUT = 10 * MINUTE


class _OwnContext(Context):
    """The context of one of our commands.

    It equals that of the call that asked, so the logbook names the right automation
    or person. Its class tells it from the commands of that run's later steps.
    """

    __slots__ = ()


class _Command(NamedTuple):
    goal: Goal
    sent_at: int
    context_id: str


class Commands:
    """Sends commands, and remembers each entity's last."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none sent."""
        self._hass = hass
        self._last: dict[str, _Command] = {}
        self._running: dict[str, asyncio.Task[Exception | None] | None] = {}

    @callback
    def async_send(
        self,
        entity_id: str,
        goal: Goal,
        context: Context,
        now: int,
        returned: Callable[[Exception | None], None],
    ) -> None:
        """Start a command. `returned` is later given its error, or None."""
        own = _OwnContext(context.user_id, context.parent_id, context.id)
        own.origin_event = context.origin_event
        self._last[entity_id] = _Command(goal, now, context.id)

        @callback
        def done(task: asyncio.Task[Exception | None]) -> None:
            del self._running[entity_id]
            returned(InterruptedError() if task.cancelled() else task.result())

        # The entity may report before its task has been handed back to us.
        self._running[entity_id] = None
        task = self._hass.async_create_background_task(
            self._async_call(entity_id, goal, own), f"{DOMAIN} {entity_id}"
        )
        self._running[entity_id] = task
        task.add_done_callback(done)

    async def _async_call(
        self, entity_id: str, goal: Goal, context: Context
    ) -> Exception | None:
        # Each entity is called by itself, as one that lacks a feature fails them all.
        data: dict[str, Any] = {ATTR_ENTITY_ID: [entity_id]}
        if isinstance(goal, int):
            service, data["position"] = "set_cover_position", goal
        else:
            service = SERVICES[goal]
        try:
            async with asyncio.timeout(_TIMEOUT):
                await self._hass.services.async_call(
                    domain_of(entity_id), service, data, blocking=True, context=context
                )
        except Exception as error:
            return error
        return None

    @callback
    def async_cancel(self, entity_id: str) -> None:
        """Drop an entity's command, which may still be queued in its integration."""
        if task := self._running.get(entity_id):
            task.cancel()

    def is_running(self, entity_id: str) -> bool:
        """Return whether an entity's last command has yet to return."""
        return entity_id in self._running

    def is_ours(self, entity_id: str, context: Context) -> bool:
        """Return whether a call that reaches an entity is our own command to it.

        A template cover passes our context on to the cover behind it, for which that
        is someone else's command.
        """
        last = self._last.get(entity_id)
        was_asked = last is not None and last.context_id == context.id
        return was_asked and isinstance(context, _OwnContext)

    def goal_under_way(self, entity_id: str, report: Report, now: int) -> Goal | None:
        """Return where our last command may still be taking a cover."""
        last = self._last.get(entity_id)
        if not last or domain_of(entity_id) != "cover":
            return None
        has_arrived = report.is_at(last.goal) and not report.moving
        is_recent = 0 <= now - last.sent_at < TRAVEL_TIME
        return last.goal if is_recent and not has_arrived else None
