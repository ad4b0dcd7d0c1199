"""Makes the firings that are owed, late ones in time order and when they can work."""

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
from ..rules.ledger import Due
from .clock import Clock
from .owner import Owner
from .register import Register
from .watch import EventWatch

WAIT_FOR_ENTITIES = 5 * MINUTE
WAIT_FOR_A_RUN = MINUTE
# What these act on is not known, so it may be anything.
_GO_BETWEENS = ("automation.", "scene.", "script.")


@dataclass(eq=False)
class _Parcel:
    """A firing on its way. Its deadlines are in uptime, which no jump moves."""

    hass: HomeAssistant
    watch: EventWatch
    due: Due
    run_deadline: float = inf
    explained: set[str] = field(default_factory=set)
    run: asyncio.Task[Any] | None = None

    @property
    def time(self) -> int:
        return self.due.firing.scheduled

    @property
    def owner(self) -> Owner | None:
        return self.watch.owner

    @cached_property
    def entities(self) -> set[str]:
        return self.owner.async_entities(self.hass) if self.owner else set()

    def is_sibling_of(self, other: _Parcel) -> bool:
        return bool(self.owner and other.owner and self.owner.id == other.owner.id)

    def follows(self, other: _Parcel) -> bool:
        """Return whether it has to wait for one that is held back or running."""
        if self.is_sibling_of(other):
            return True
        if other.time >= self.time:
            return False
        if self.due.late:
            return True
        # One that is on time stays so, unless the other could undo its work.
        return not self.entities.isdisjoint(other.entities) or any(
            entity_id.startswith(_GO_BETWEENS)
            for entity_id in (self.entities | other.entities if self.owner else ())
        )


class Delivery:
    """The queue of firings. It calls `wake` when one that waits may be able to go."""

    def __init__(
        self, hass: HomeAssistant, clock: Clock, register: Register, wake: CALLBACK_TYPE
    ) -> None:
        """Start with nothing owed."""
        self._hass = hass
        self._clock = clock
        self._register = register
        self._wake = callback(lambda _: wake())
        self._job = HassJob(self._wake, f"{DOMAIN} delivery", cancel_on_shutdown=True)
        self._debtors: dict[EventWatch, None] = {}
        self._parcels: dict[tuple[EventWatch, Due], _Parcel] = {}
        self._running: list[_Parcel] = []
        self._awaited: set[str] = set()
        self._deadline = inf
        self._undo: list[CALLBACK_TYPE] = []

    def add(self, watch: EventWatch) -> None:
        """Take on what a trigger owes."""
        if watch.progress.owed:
            self._debtors[watch] = None

    def remove(self, watch: EventWatch) -> None:
        """Leave what a trigger owes with its progress."""
        self._debtors.pop(watch, None)

    def steps(self) -> Iterator[None]:
        """Make each firing that can be made, yielding after each piece of work."""
        while self._undo:
            self._undo.pop()()
        self._awaited, self._deadline = set(), inf
        held: list[_Parcel] = []
        fired = False
        try:
            for parcel in self._queue():
                watch = parcel.watch
                if watch not in self._debtors or parcel.due not in watch.progress.owed:
                    continue
                if not (hold := self._hold(parcel, held)):
                    fired = True
                    self._fire(parcel)
                    yield
                    continue
                held.append(parcel)
                if hold[0] not in parcel.explained:
                    parcel.explained.add(hold[0])
                    watch.explain(parcel.due.firing, hold[0], **hold[1])
                    yield
        finally:
            if fired:
                self._register.save()
        if self._deadline < inf:
            delay = self._deadline - self._clock.uptime
            self._undo.append(async_call_later(self._hass, delay, self._job))

    def _queue(self) -> list[_Parcel]:
        self._clock.now()
        self._debtors = {watch: None for watch in self._debtors if watch.progress.owed}
        known, self._parcels = self._parcels, {}
        for watch in self._debtors:
            for due in watch.progress.owed:
                parcel = known.get((watch, due)) or _Parcel(self._hass, watch, due)
                self._parcels[watch, due] = parcel
        return sorted(
            self._parcels.values(), key=lambda parcel: parcel.due.firing.order
        )

    def _hold(
        self, parcel: _Parcel, held: list[_Parcel]
    ) -> tuple[str, dict[str, Any]] | None:
        """Return why a firing has to wait, if it does, and note what to wait for."""
        uptime = self._clock.uptime
        self._running = [
            other
            for other in self._running
            if other.run and not other.run.done() and other.run_deadline > uptime
        ]
        # Kept with the firing, which outlasts a reload.
        if parcel.due.since is None:
            parcel.due.since = uptime
        if any(map(parcel.follows, held)):
            return "waiting_for_earlier_firing", {}
        for other in filter(parcel.follows, self._running):
            self._deadline = min(self._deadline, other.run_deadline)
            if parcel.is_sibling_of(other):
                # That run gets no second minute below.
                parcel.run_deadline = other.run_deadline
            return "waiting_for_earlier_firing", {}

        deadline = parcel.due.since + WAIT_FOR_ENTITIES
        if parcel.due.late == "downtime" and uptime < deadline:
            absent = [
                e for e in parcel.entities if not async_is_available(self._hass, e)
            ]
            if absent:
                for entity_id in absent:
                    self._await(entity_id)
                self._deadline = min(self._deadline, deadline)
                return "waiting_for_entities", {"entities": sorted(absent)}

        if parcel.due.late and parcel.owner and parcel.owner.async_is_busy(self._hass):
            parcel.run_deadline = min(parcel.run_deadline, uptime + WAIT_FOR_A_RUN)
            if uptime < parcel.run_deadline:
                self._await(parcel.owner.entity_id)
                self._deadline = min(self._deadline, parcel.run_deadline)
                return "waiting_for_running_automation", {}
        return None

    def _await(self, entity_id: str) -> None:
        if entity_id not in self._awaited:
            self._awaited.add(entity_id)
            self._undo.append(
                async_track_state_change_event(self._hass, entity_id, self._wake)
            )

    def _fire(self, parcel: _Parcel) -> None:
        watch, due = parcel.watch, parcel.due
        assert watch.progress.plan
        self._register.record(watch, due)
        late = due.late is not None or self._clock.now() - parcel.time >= MINUTE
        superseded = late and any(
            other.is_sibling_of(parcel)
            and other.due.firing.order > due.firing.order
            and other.due in other.watch.progress.owed
            for other in self._parcels.values()
        )
        variables = {"late": late, "superseded": superseded}
        try:
            run = watch.fire(due.firing, watch.progress.plan.timeline, variables)
        except Exception:
            LOGGER.exception("Error in a %s trigger", due.firing.event.key)
            return
        if (late or parcel.explained) and not run.done():
            parcel.run, parcel.run_deadline = run, self._clock.uptime + WAIT_FOR_A_RUN
            self._running.append(parcel)
            run.add_done_callback(self._wake)
