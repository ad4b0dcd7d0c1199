"""The shell round `rules/shading.py`, for one cover.

It gathers the facts, places the order that the rules ask for, and stores the memory.
It lasts while a call of `shade` names the cover, and then until the cover is back.
"""

from collections.abc import Callable
from dataclasses import replace

from homeassistant.components.cover import (
    ATTR_CURRENT_TILT_POSITION,
    CoverDeviceClass,
    CoverEntityFeature,
)
from homeassistant.const import STATE_CLOSED, STATE_OFF, STATE_OPEN
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.exceptions import ServiceNotSupported
from homeassistant.helpers.event import async_track_state_change_event

from ..const import LOGGER
from ..inputs.targets import async_device_class
from ..rules import shading_memory
from ..rules.cover_memory import CoverMemory
from ..rules.orders import Order
from ..rules.reports import Goal
from ..rules.shade_demand import Reason
from ..rules.shading import Decision, decide
from ..rules.shading_facts import Facts
from ..scheduling.clock import async_get_clock
from .dependencies import Dependencies
from .orders import Orders
from .other_commands import OtherCommand, OtherCommands, are_slats_shut
from .reports import has_come_back, has_feature, read_report
from .request import Request
from .shade_call import ShadeCall

# Seconds between looks at a move that is put off.
_LOOK_AGAIN = 5


class ShadedCover:
    """A cover that shading has in hand."""

    def __init__(
        self,
        hass: HomeAssistant,
        deps: Dependencies,
        orders: Orders,
        other_commands: OtherCommands,
        entity_id: str,
        needs_review: Callable[[], None],
    ) -> None:
        """Go on from the cover's stored memory, if it has one."""
        self._hass, self._deps, self._orders = hass, deps, orders
        self._clock = async_get_clock(hass)
        self.entity_id = entity_id
        self._needs_review = needs_review
        self.calls: list[ShadeCall] = []
        self.decision = Decision(Reason.NO_SUN)
        # On whose behalf the cover is moved. It outlasts the call.
        memory = self.memory
        self._request = Request(Context(), memory.automation if memory else None)
        # The last memory that there was. It outlasts this object too.
        self.last_memory = memory
        self._switched_off = False
        # The resume button was pressed, and the cover has not told its position since.
        self._resume_pending = False
        # When a call was cut short by a restart or an edit, until the wait is over.
        self._interrupted_at = self._clock.now() if memory else None
        # What `Facts` says of the last review.
        self._was_held = self._was_locked = False
        self._locked_by = frozenset(memory.locked_by) if memory else None
        # When we last saw that firings missed in an outage were yet to be made.
        self._firings_owed_at = 0
        state = hass.states.get(entity_id)
        self._in_reach_since = int(state.last_changed_timestamp) if state else 0
        self._cancel_alarm: CALLBACK_TYPE = lambda: None
        self._stop_listening = (
            async_track_state_change_event(hass, entity_id, self._async_state_changed),
            other_commands.async_listen(entity_id, self._async_commanded_by_another),
        )

    @property
    def memory(self) -> CoverMemory | None:
        """Return what is remembered of the cover."""
        return self._deps.storage.control.covers.get(self.entity_id)

    def _remember(self, memory: CoverMemory | None) -> None:
        stored = self._deps.storage.control.covers
        if memory == self.memory:
            return
        if memory:
            stored[self.entity_id] = self.last_memory = memory
        else:
            del stored[self.entity_id]
        self._deps.storage.async_save()

    @callback
    def async_close(self) -> None:
        """Stop following the cover."""
        self._cancel_alarm()
        for stop in self._stop_listening:
            stop()

    # What happens to it

    @callback
    def async_add_call(self, call: ShadeCall) -> None:
        """Take on a window's call."""
        self.calls.append(call)
        self._prolong_wait_for_calls()

    @callback
    def async_remove_call(self, call: ShadeCall, *, interrupted: bool) -> None:
        """Let go of a window's call."""
        self.calls.remove(call)
        if interrupted:
            self._interrupted_at = self._clock.now()

    def _prolong_wait_for_calls(self) -> None:
        if self._interrupted_at is not None:
            self._interrupted_at = self._clock.now()

    @callback
    def _async_state_changed(self, event: Event[EventStateChangedData]) -> None:
        if has_come_back(event.data):
            self._in_reach_since = self._clock.now()
            # If its call names a group, that lists its members only now.
            self._prolong_wait_for_calls()
        elif self._were_slats_shut_by_hand(event.data):
            self._async_taken_over()
        self._needs_review()

    def _were_slats_shut_by_hand(self, change: EventStateChangedData) -> bool:
        """Return whether the slats have shut on a cover that we left closed."""
        old, new, memory = change["old_state"], change["new_state"], self.memory
        if not (old and new and memory) or memory.sent_at is not None:
            return False
        before = old.attributes.get(ATTR_CURRENT_TILT_POSITION)
        return (
            before is not None
            and not are_slats_shut(before)
            and are_slats_shut(new.attributes.get(ATTR_CURRENT_TILT_POSITION))
            and read_report(new, self._clock.now()).is_at(STATE_CLOSED)
        )

    @callback
    def _async_commanded_by_another(self, command: OtherCommand) -> None:
        if command.reaches_it:
            self._async_taken_over()

    @callback
    def _async_taken_over(self) -> None:
        self._resume_pending = False
        self._remember(shading_memory.taken_over(self._facts()))
        order = self._orders.get(self.entity_id)
        if order and order.action == "shade":
            self._orders.async_withdraw(self.entity_id, "someone else has commanded it")
        self._needs_review()

    @callback
    def async_resume(self) -> None:
        """Take the cover back, if someone has moved it."""
        self._resume_pending = True
        self._needs_review()

    @callback
    def async_before_sending(self, order: Order, request: Request) -> Goal:
        """Note a command that is about to be sent. Return where it should go."""
        self._needs_review()
        if order.action == "shade":
            if self.memory:
                self._remember(replace(self.memory, sent_at=self._clock.now()))
        elif order.goal == STATE_OPEN and not request.context.user_id:
            memory, stop = shading_memory.opening(self._facts())
            self._remember(memory)
            if stop is not None:
                return stop
        else:
            # A closing is for the night, and a person's opening means fully open.
            self._remember(shading_memory.taken_over(self._facts()))
        return order.goal

    # The review

    @callback
    def async_review(self) -> None:
        """Ask the rules about the cover, and do as they say."""
        if self._hass.state is not CoreState.running:
            self._prolong_wait_for_calls()
        if self.calls:
            self._request = self.calls[-1].request
        facts = self._facts()
        if self.memory and not facts.memory:
            LOGGER.debug("Shading forgets %s: too late to move it back", self.entity_id)
        if self._resume_pending and facts.report.position is not None:
            self._resume_pending = False
            facts = replace(facts, memory=shading_memory.resumed(facts))
        facts = replace(facts, memory=shading_memory.updated(facts, self.last_memory))
        decision = decide(facts)
        if decision != self.decision:
            self.decision = decision
            LOGGER.debug("Shading of %s: %s", self.entity_id, decision)

        if decision.goal is not None and not decision.wait:
            memory, order = shading_memory.move(facts, decision)
            self._remember(memory)
            self._orders.async_place(self.entity_id, order, self._request)
        else:
            self._remember(None if shading_memory.can_forget(facts) else facts.memory)
        if not facts.takes_position:
            self._report_missing_feature()
        self._prepare_next_review(facts)

    def _facts(self) -> Facts:
        now, state = self._clock.now(), self._hass.states.get(self.entity_id)
        memory, order = self.memory, self._orders.get(self.entity_id)
        deps = self._deps
        if deps.scheduler.firings_owed:
            self._firings_owed_at = now
        windows = [call.update(now) for call in self.calls]
        if any(call.sunny for call in self.calls):
            self._switched_off = False
        elif deps.callers.async_is(self._request.automation, STATE_OFF):
            self._switched_off = True
        return Facts(
            now=now,
            windows=windows,
            memory=memory if memory and now < memory.expires else None,
            report=read_report(state, now),
            is_awning=async_device_class(self._hass, self.entity_id)
            == CoverDeviceClass.AWNING,
            takes_position=has_feature(state, CoverEntityFeature.SET_POSITION),
            # After a jump of the clock, the window's sensor too needs a moment.
            steady_since=int(max(self._in_reach_since, self._clock.jumped_at)),
            order=order,
            order_is_held=bool(
                order and deps.lock_outs.async_that_are_on(order.held_by)
            ),
            was_held=self._was_held,
            was_locked=self._was_locked,
            was_locked_by=self._locked_by,
            switched_off=self._switched_off,
            interrupted_at=self._interrupted_at,
            # The run of a firing that was only just made may not have got to us yet.
            catching_up=0 <= now - self._firings_owed_at <= _LOOK_AGAIN,
        )

    def _report_missing_feature(self) -> None:
        """Have each call that wants shade end with an error, as it cannot have any."""
        error = ServiceNotSupported("cover", "set_cover_position", self.entity_id)
        for call in self.calls:
            if call.demand.wanted:
                call.request.note_failure(self.entity_id, error)

    def _prepare_next_review(self, facts: Facts) -> None:
        """Keep what the next review compares with, and set an alarm for it."""
        self._was_held = facts.other_order == "held"
        self._was_locked = facts.locked
        if self.calls:
            self._locked_by = facts.locked_by
        if not facts.expects_call:
            self._interrupted_at = None
        times = shading_memory.times_to_look(facts, self.memory)
        if self.decision.wait or facts.expects_call:
            times.append(facts.now + _LOOK_AGAIN)
        self._cancel_alarm()
        if coming := [time for time in times if time > facts.now]:
            self._cancel_alarm = self._clock.async_at(min(coming), self._needs_review)
