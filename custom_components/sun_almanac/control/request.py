"""One call of `switch`, `follow` or `shade`, as its orders know it."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError

from ..const import DOMAIN, LOGGER


class Request:
    """Who asked, which entities are yet to get their first command, and what failed."""

    def __init__(self, context: Context, automation: str | None) -> None:
        """Start with nothing to wait for."""
        self.context = context
        self.automation = automation
        # Whether the call is waiting for its first commands.
        self.is_waiting = False
        self.outstanding: set[str] = set()
        self._all_sent = asyncio.Event()
        # The cause, by entity.
        self._failures: dict[str, str] = {}

    def stop_waiting_for(self, entity_id: str) -> None:
        """Note that an entity's first command has returned, or will not be sent."""
        self.outstanding.discard(entity_id)
        if not self.outstanding:
            self._all_sent.set()

    async def async_wait(self) -> None:
        """Wait until no entity is outstanding."""
        while self.outstanding:
            self._all_sent.clear()
            await self._all_sent.wait()

    def note_failure(self, entity_id: str, error: Exception) -> None:
        """Keep an error. It is logged now, since the call may last for hours."""
        cause = str(error) or type(error).__name__
        if self._failures.get(entity_id) != cause:
            LOGGER.warning("Could not move or switch %s: %s", entity_id, cause)
        self._failures[entity_id] = cause

    def forget_failure(self, entity_id: str) -> None:
        """Forget an error that a later command has made good, or may yet."""
        self._failures.pop(entity_id, None)

    def raise_failures(self) -> None:
        """Raise one error that names each entity whose last command failed."""
        if self._failures:
            causes = [f"{e}: {cause}" for e, cause in sorted(self._failures.items())]
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key="not_moved",
                translation_placeholders={"causes": "; ".join(causes)},
            )
