"""Makes the pending firings of event triggers.

A firing that is on time is made at once. After an outage several may be pending, and
these are made in the order of their times, so that "close" does not overtake "open".
A late one also waits a while for its entities, and for its automation to be free.
"""

import asyncio
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from typing import Any, NamedTuple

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
# We cannot tell what these act on, so they may act on anything.
_INDIRECT_TARGETS = ("automation.", "scene.", "script.")


class _Wait(NamedTuple):
    """Why a firing is held back, as the automation's traces say it."""

    reason: str
    details: Mapping[str, Any] = {}


@dataclass(eq=False)
class _QueueEntry:
    """A pending firing, with what its delivery needs to know about it."""

    hass: HomeAssistant
    watch: EventWatch
    pending: PendingFiring
    # Before it fires, until when it waits for its automation to be free. Afterwards,
    # until when others wait for its run. In `uptime`, which no jump of the clock moves.
    run_deadline: float = inf
    # The reasons for waiting that are in the traces already.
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
        """Return whether both are firings of one automation."""
        return bool(self.owner and other.owner and self.owner.id == other.owner.id)

    def must_follow(self, other: _QueueEntry) -> bool:
        """Return whether it has to wait for one that is held back or running."""
        if self.is_sibling_of(other):
            return True
        if other.time >= self.time:
            return False
        if self.pending.late:
            return True
        # One that is on time waits only if the earlier one could undo its work.
        if not self.owner:
            return False
        return not self.entities.isdisjoint(other.entities) or any(
            entity_id.startswith(_INDIRECT_TARGETS)
            for entity_id in self.entities | other.entities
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
        # The triggers that have pending firings, as a set that keeps its order.
        self._watches: dict[EventWatch, None] = {}
        self._entries: dict[tuple[EventWatch, PendingFiring], _QueueEntry] = {}
        # Late firings whose runs have not ended, and that others may have to follow.
        self._running: list[_QueueEntry] = []
        # What ends the present waits: these entities' changes, or this deadline.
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
        """Stop delivering for a trigger. After a reload its firings are added again."""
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
                    # The trigger was detached, or the clock set back, during a yield.
                    continue
                if not (wait := self._reason_to_wait(entry, held)):
                    fired = True
                    self._fire(entry)
                    yield
                    continue
                held.append(entry)
                if wait.reason not in entry.explained:
                    entry.explained.add(wait.reason)
                    watch.explain(entry.pending.firing, wait.reason, **wait.details)
                    yield
        finally:
            if fired:
                self._memory.save()
        if self._deadline < inf:
            delay = self._deadline - self._clock.uptime
            self._undo.append(async_call_later(self._hass, delay, self._job))

    def _queue(self) -> list[_QueueEntry]:
        """Return all pending firings, in the order in which they are to be made."""
        self._clock.now()  # Brings `uptime` up to date.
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

    def _reason_to_wait(
        self, entry: _QueueEntry, held: list[_QueueEntry]
    ) -> _Wait | None:
        """Return why a firing has to wait, if it does, and listen for its end."""
        if entry.pending.since is None:
            # Noted on the firing and not the entry, so that it outlasts a reload.
            entry.pending.since = self._clock.uptime
        return (
            self._wait_for_earlier_firing(entry, held)
            or self._wait_for_entities(entry, entry.pending.since + WAIT_FOR_ENTITIES)
            or self._wait_for_automation(entry)
        )

    def _wait_for_earlier_firing(
        self, entry: _QueueEntry, held: list[_QueueEntry]
    ) -> _Wait | None:
        uptime = self._clock.uptime
        self._running = [
            other
            for other in self._running
            if other.run and not other.run.done() and other.run_deadline > uptime
        ]
        if any(entry.must_follow(other) for other in held):
            return _Wait("waiting_for_earlier_firing")
        running = next(filter(entry.must_follow, self._running), None)
        if not running:
            return None
        self._deadline = min(self._deadline, running.run_deadline)
        if entry.is_sibling_of(running):
            # The same run also keeps its automation busy. Sharing the deadline keeps
            # `_wait_for_automation` from waiting for that run a second time.
            entry.run_deadline = running.run_deadline
        return _Wait("waiting_for_earlier_firing")

    def _wait_for_entities(self, entry: _QueueEntry, deadline: float) -> _Wait | None:
        """After downtime, wait for the devices that are slower to come back than we."""
        if entry.pending.late != "downtime" or self._clock.uptime >= deadline:
            return None
        absent = [e for e in entry.entities if not async_is_available(self._hass, e)]
        if not absent:
            return None
        for entity_id in absent:
            self._await(entity_id)
        self._deadline = min(self._deadline, deadline)
        return _Wait("waiting_for_entities", {"entities": sorted(absent)})

    def _wait_for_automation(self, entry: _QueueEntry) -> _Wait | None:
        """Hold a late firing while its automation is running, and would drop it."""
        owner, uptime = entry.owner, self._clock.uptime
        if not (entry.pending.late and owner and owner.async_is_busy(self._hass)):
            return None
        entry.run_deadline = min(entry.run_deadline, uptime + WAIT_FOR_A_RUN)
        if uptime >= entry.run_deadline:
            return None
        self._await(owner.entity_id)
        self._deadline = min(self._deadline, entry.run_deadline)
        return _Wait("waiting_for_running_automation")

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
        timeline = watch.progress.schedule.timeline
        watch.log(
            "fires for %s, due at %s: %s",
            pending.firing.event.key,
            timeline.local(entry.time),
            f"late ({pending.late or 'held back'})" if late else "on time",
        )
        try:
            run = watch.fire(pending.firing, timeline, variables)
        except Exception:
            LOGGER.exception("Error in a %s trigger", pending.firing.event.key)
            return
        if (late or entry.explained) and not run.done():
            entry.run, entry.run_deadline = run, self._clock.uptime + WAIT_FOR_A_RUN
            self._running.append(entry)
            run.add_done_callback(self._wake)
