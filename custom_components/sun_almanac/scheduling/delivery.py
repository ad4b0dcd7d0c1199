"""Makes the pending firings, late ones in time order and when they can work."""

import asyncio
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later, async_track_state_change_event

from ..astronomy import MINUTE
from ..const import DOMAIN, LOGGER
from ..inputs.targets import async_is_available
from ..rules.ledger import PendingFiring
from .clock import Clock
from .memory import TriggerMemory
from .owner import Owner
from .watch import EventWatch

WAIT_FOR_ENTITIES = 5 * MINUTE
WAIT_FOR_A_RUN = MINUTE
# What these act on is not known, so it may be anything.
_GO_BETWEENS = ("automation.", "scene.", "script.")


@dataclass(eq=False)
class _QueueEntry:
    """A firing on its way. Its deadlines are in uptime, which no jump moves."""

    hass: HomeAssistant
    watch: EventWatch
    pending: PendingFiring
    run_deadline: float = inf
    explained: set[str] = field(default_factory=set)
    run: asyncio.Task[Any] | None = None

    @property
    def time(self) -> int:
        return self.pending.firing.scheduled

    @property
    def owner(self) -> Owner | None:
        return self.watch.owner

    @cached_property
    def entities(self) -> set[str]:
        return self.owner.async_entities(self.hass) if self.owner else set()

    def is_sibling_of(self, other: _QueueEntry) -> bool:
        return bool(self.owner and other.owner and self.owner.id == other.owner.id)

    def follows(self, other: _QueueEntry) -> bool:
        """Return whether it has to wait for one that is held back or running."""
        if self.is_sibling_of(other):
            return True
        if other.time >= self.time:
            return False
        if self.pending.late:
            return True
        # One that is on time stays so, unless the other could undo its work.
        return not self.entities.isdisjoint(other.entities) or any(
            entity_id.startswith(_GO_BETWEENS)
            for entity_id in (self.entities | other.entities if self.owner else ())
        )


class Delivery:
    """The queue of firings. It calls `wake` when one that waits may be able to go."""

    def __init__(
        self,
        hass: HomeAssistant,
        clock: Clock,
        memory: TriggerMemory,
        wake: CALLBACK_TYPE,
    ) -> None:
        """Start with nothing pending."""
        self._hass = hass
        self._clock = clock
        self._memory = memory
        self._wake = callback(lambda _: wake())
        self._job = HassJob(self._wake, f"{DOMAIN} delivery", cancel_on_shutdown=True)
        self._watches: dict[EventWatch, None] = {}
        self._entries: dict[tuple[EventWatch, PendingFiring], _QueueEntry] = {}
        self._running: list[_QueueEntry] = []
        self._awaited: set[str] = set()
        self._deadline = inf
        self._undo: list[CALLBACK_TYPE] = []

    @property
    def has_pending(self) -> bool:
        """Return whether a firing is due, and not made yet."""
        return any(watch.progress.pending for watch in self._watches)

    def add(self, watch: EventWatch) -> None:
        """Take on a trigger's pending firings."""
        if watch.progress.pending:
            self._watches[watch] = None

    def remove(self, watch: EventWatch) -> None:
        """Leave a trigger's pending firings with its progress."""
        self._watches.pop(watch, None)

    def steps(self) -> Iterator[None]:
        """Make each firing that can be made, yielding after each piece of work."""
        while self._undo:
            self._undo.pop()()
        self._awaited, self._deadline = set(), inf
        held: list[_QueueEntry] = []
        fired = False
        try:
            for entry in self._queue():
                watch = entry.watch
                if (
                    watch not in self._watches
                    or entry.pending not in watch.progress.pending
                ):
                    continue
                if not (hold := self._hold(entry, held)):
                    fired = True
                    self._fire(entry)
                    yield
                    continue
                held.append(entry)
                if hold[0] not in entry.explained:
                    entry.explained.add(hold[0])
                    watch.explain(entry.pending.firing, hold[0], **hold[1])
                    yield
        finally:
            if fired:
                self._memory.save()
        if self._deadline < inf:
            delay = self._deadline - self._clock.uptime
            self._undo.append(async_call_later(self._hass, delay, self._job))

    def _queue(self) -> list[_QueueEntry]:
        self._clock.now()
        self._watches = {
            watch: None for watch in self._watches if watch.progress.pending
        }
        known, self._entries = self._entries, {}
        for watch in self._watches:
            for pending in watch.progress.pending:
                entry = known.get((watch, pending)) or _QueueEntry(
                    self._hass, watch, pending
                )
                self._entries[watch, pending] = entry
        return sorted(
            self._entries.values(), key=lambda entry: entry.pending.firing.order
        )

    def _hold(
        self, entry: _QueueEntry, held: list[_QueueEntry]
    ) -> tuple[str, dict[str, Any]] | None:
        """Return why a firing has to wait, if it does, and note what to wait for."""
        uptime = self._clock.uptime
        self._running = [
            other
            for other in self._running
            if other.run and not other.run.done() and other.run_deadline > uptime
        ]
        # Kept with the firing, which outlasts a reload.
        if entry.pending.since is None:
            entry.pending.since = uptime
        if any(map(entry.follows, held)):
            return "waiting_for_earlier_firing", {}
        for other in filter(entry.follows, self._running):
            self._deadline = min(self._deadline, other.run_deadline)
            if entry.is_sibling_of(other):
                # That run gets no second minute below.
                entry.run_deadline = other.run_deadline
            return "waiting_for_earlier_firing", {}

        deadline = entry.pending.since + WAIT_FOR_ENTITIES
        if entry.pending.late == "downtime" and uptime < deadline:
            absent = [
                e for e in entry.entities if not async_is_available(self._hass, e)
            ]
            if absent:
                for entity_id in absent:
                    self._await(entity_id)
                self._deadline = min(self._deadline, deadline)
                return "waiting_for_entities", {"entities": sorted(absent)}

        if entry.pending.late and entry.owner and entry.owner.async_is_busy(self._hass):
            entry.run_deadline = min(entry.run_deadline, uptime + WAIT_FOR_A_RUN)
            if uptime < entry.run_deadline:
                self._await(entry.owner.entity_id)
                self._deadline = min(self._deadline, entry.run_deadline)
                return "waiting_for_running_automation", {}
        return None

    def _await(self, entity_id: str) -> None:
        if entity_id not in self._awaited:
            self._awaited.add(entity_id)
            self._undo.append(
                async_track_state_change_event(self._hass, entity_id, self._wake)
            )

    def _fire(self, entry: _QueueEntry) -> None:
        watch, pending = entry.watch, entry.pending
        assert watch.progress.schedule
        self._memory.record(watch, pending)
        late = pending.late is not None or self._clock.now() - entry.time >= MINUTE
        superseded = late and any(
            other.is_sibling_of(entry)
            and other.pending.firing.order > pending.firing.order
            and other.pending in other.watch.progress.pending
            for other in self._entries.values()
        )
        variables = {"late": late, "superseded": superseded}
        try:
            run = watch.fire(
                pending.firing, watch.progress.schedule.timeline, variables
            )
        except Exception:
            LOGGER.exception("Error in a %s trigger", pending.firing.event.key)
            return
        if (late or entry.explained) and not run.done():
            entry.run, entry.run_deadline = run, self._clock.uptime + WAIT_FOR_A_RUN
            self._running.append(entry)
            run.add_done_callback(self._wake)
