"""An attached trigger, as the scheduler has it."""

import asyncio
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from homeassistant.core import CALLBACK_TYPE

from ..astronomy import Timeline
from ..rules.ledger import Progress
from ..rules.rule import Firing, Plan, Rule
from .owner import Owner
from .readings import Values


@dataclass(frozen=True, slots=True, kw_only=True)
class Request:
    """What a trigger asks of the scheduler."""

    # Its options in a form that no release changes.
    signature: str
    rule: Rule
    # The entities that give its `earliest`, `latest` and `offset`.
    helpers: Mapping[str, str]
    device_id: str | None
    catch_up: int
    owner: Owner | None
    during_start_up: bool
    # Starts the run, given whether it is late.
    fire: Callable[[Firing, Timeline, bool], asyncio.Task[Any]]
    # Says why it did not, with details.
    explain: Callable[[Firing, Timeline, str, dict[str, Any]], None]


@dataclass(slots=True, eq=False)
class Watch:
    """A request, and how far it has got."""

    request: Request
    # Of its page in the ledger.
    key: str
    progress: Progress
    # None while it waits for its place.
    timeline: Timeline | None = None
    cancel_alarm: CALLBACK_TYPE | None = None

    def plan(self, helpers: Values) -> Plan | None:
        """Return when it fires, by its place and these values of its helpers."""
        if not self.timeline:
            return None
        rule = self.request.rule
        values: dict[str, Any] = {
            name: rule.offset + helpers.offset(entity_id)
            if name == "offset"
            else helpers.limit(entity_id)
            for name, entity_id in self.request.helpers.items()
        }
        return Plan(replace(rule, seed=self.key, **values), self.timeline)

    def disarm(self) -> None:
        """Cancel its alarm."""
        if self.cancel_alarm:
            self.cancel_alarm()
        self.cancel_alarm = None

    def explain(self, firing: Firing, reason: str, **details: Any) -> None:
        """Say why a firing is skipped or held back."""
        assert self.progress.plan
        self.request.explain(firing, self.progress.plan.timeline, reason, details)
