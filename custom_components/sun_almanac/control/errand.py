"""What switching and shading share: commands, the lock-out, and waiting."""

import asyncio
from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, STATE_OFF, STATE_ON
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    ServiceCall,
    callback,
)
from homeassistant.exceptions import HomeAssistantError, ServiceNotSupported
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.singleton import singleton

from ..const import DOMAIN, LOGGER
from ..inputs.validation import entities
from ..scheduling.clock import async_get_clock
from ..scheduling.readings import async_is_missing

CONF_LOCK_OUT = "lock_out"
LOCK_OUT = entities(("binary_sensor", "input_boolean"))


@callback
@singleton(f"{DOMAIN}_orders")
def async_get_orders(_: HomeAssistant) -> dict[str, tuple[Errand, str]]:
    """Return the latest call of `switch` that is yet to reach each entity, and how."""
    return {}


class Errand:
    """One call of an action. It lasts until it is done or its run is stopped."""

    def __init__(self, call: ServiceCall, lock_out: Collection[str]) -> None:
        """Start with the lock-outs that are on."""
        self._hass, self.context = call.hass, call.context
        self.lock_out = lock_out
        self._woken = asyncio.Event()
        self._watched: set[str] = set()
        self._stops: list[CALLBACK_TYPE] = []
        self.sending: set[asyncio.Task[None]] = set()
        # The cause, by entity.
        self.failures: dict[str, str] = {}
        # Each stays here until it reports off, since unavailable is not shut.
        self.locked_by = {e for e in lock_out if call.hass.states.is_state(e, STATE_ON)}

    @asynccontextmanager
    async def running(self) -> AsyncIterator[Errand]:
        """See its commands through, and then report those that failed."""
        self.watch(self.lock_out)
        try:
            yield self
            await asyncio.gather(*self.sending)
        finally:
            for stop in self._stops:
                stop()
            for task in self.sending:
                task.cancel()
        if self.failures:
            causes = "; ".join(map(": ".join, sorted(self.failures.items())))
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key="not_moved",
                translation_placeholders={"causes": causes},
            )

    def watch(self, entity_ids: Collection[str]) -> None:
        """End a wait whenever one of these changes."""
        hass = self._hass
        if new := {*entity_ids} - self._watched:
            self._watched |= new
            self._stops.append(async_track_state_change_event(hass, new, self._seen))
            for entity_id in (e for e in new if async_is_missing(hass, e)):
                LOGGER.warning("Waiting for %s, which does not exist", entity_id)

    @callback
    def _seen(self, event: Event[EventStateChangedData]) -> None:
        entity_id, new = event.data["entity_id"], event.data["new_state"]
        if new and new.state == STATE_ON and entity_id in self.lock_out:
            self.locked_by.add(entity_id)
        elif new and new.state == STATE_OFF:
            self.locked_by.discard(entity_id)
        self._woken.set()

    async def wait(self, until: int | None = None) -> None:
        """Wait for a change, for a command to end, or for an instant."""
        clock = async_get_clock(self._hass)
        cancel = clock.async_at(until, self._woken.set) if until else None
        try:
            await self._woken.wait()
        finally:
            self._woken.clear()
            if cancel:
                cancel()

    def send(
        self, entity_id: str, service: str, *, named: bool = True, **data: Any
    ) -> None:
        """Command an entity by itself, as one that lacks a feature fails them all."""

        async def call() -> None:
            try:
                await self._hass.services.async_call(
                    entity_id.partition(".")[0],
                    service,
                    {ATTR_ENTITY_ID: [entity_id], **data},
                    blocking=True,
                    context=self.context,
                )
            except Exception as error:
                # Home Assistant, too, passes over such a member of an area.
                if named or not isinstance(error, ServiceNotSupported):
                    self.fail(entity_id, str(error) or type(error).__name__)
            else:
                self.failures.pop(entity_id, None)

        task = self._hass.async_create_task(call(), f"{DOMAIN} {entity_id}")
        self.sending.add(task)
        task.add_done_callback(self.sending.discard)
        task.add_done_callback(lambda _: self._woken.set())

    def fail(self, entity_id: str, cause: str) -> None:
        """Note a failure. It is logged now, since the call may last for hours."""
        if self.failures.get(entity_id) != cause:
            LOGGER.warning("Could not move or switch %s: %s", entity_id, cause)
        self.failures[entity_id] = cause
