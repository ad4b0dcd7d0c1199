"""What orders and shading both look at."""

from dataclasses import dataclass

from homeassistant.core import callback

from ..scheduling.scheduler import Scheduler
from ..storage import Storage
from .callers import Callers
from .lock_outs import LockOuts
from .not_obeying import NotObeying


@dataclass(frozen=True, slots=True)
class Dependencies:
    """The store, the scheduler, and what listens to the house."""

    storage: Storage
    scheduler: Scheduler
    callers: Callers
    lock_outs: LockOuts
    not_obeying: NotObeying

    @callback
    def async_period_is_on(self, automation: str) -> bool | None:
        """Return whether any period of an automation is on. None if we cannot tell."""
        states = self.scheduler.async_period_states(automation)
        if any(states):
            return True
        return None if not states or None in states else False
