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

from ..astronomy import MINUTE
from ..const import LOGGER
from ..inputs.targets import async_device_class
from ..rules import cover_memory, shading as rules
from ..rules.cover_memory import AWNING_RETURN_TIME, RETURN_TIME, CoverMemory
from ..rules.orders import Order
from ..rules.reports import RECONNECT_TIME, TRAVEL_TIME, Goal, Report
from ..rules.shade_demand import Reason
from ..rules.shading import Decision, Facts
from ..scheduling.clock import async_get_clock
from .orders import Orders
from .other_commands import OtherCommands, are_slats_shut
from .reports import has_come_back, has_feature, has_position, read_report
from .request import Request
from .shade_call import ShadeCall
from .shared import Shared

# After a restart or an edit, the cover waits this long for a call of `shade` before it
# goes back. Once one has come, the calls of its other windows get only a moment.
_WAIT_FOR_A_CALL = 2 * MINUTE
_WAIT_FOR_OTHER_CALLS = 5
# Seconds between looks at a move that is put off.
_LOOK_AGAIN = 5


class ShadedCover:
    """A cover that shading has in hand."""

    def __init__(
        self,
        hass: HomeAssistant,
        shared: Shared,
        orders: Orders,
        other_commands: OtherCommands,
        entity_id: str,
        needs_review: Callable[[], None],
    ) -> None:
        """Go on from the cover's stored memory, if it has one."""
        self._hass, self._shared, self._orders = hass, shared, orders
        self._clock = async_get_clock(hass)
        self.entity_id = entity_id
        self._needs_review = needs_review
        self.calls: list[ShadeCall] = []
        self.decision = Decision(Reason.NO_SUN)
        # On whose behalf the cover is moved. It outlasts the call.
        memory = self.memory
        self._request = Request(Context(), memory.automation if memory else None)
        # Where it rested when it was last shaded.
        self.last_rest: int | None = None
        # When a call was cut short by a restart or an edit, until the wait is over.
        self._interrupted_at = self._clock.now() if memory else None
        # The lock-outs that were on at the last review.
        self._locked_by = set(memory.locked_by) if memory else None
        # When we last saw that firings missed in an outage were yet to be made.
        self._behind_at = 0
        # Whether an order of `switch` or `follow` was held at the last review.
        self._was_held = False
        state = hass.states.get(entity_id)
        self._in_reach_since = int(state.last_changed_timestamp) if state else 0
        self._cancel_alarm: CALLBACK_TYPE = lambda: None
        self._stop_listening = (
            async_track_state_change_event(hass, entity_id, self._async_state_changed),
            other_commands.async_listen(entity_id, self._async_taken_over),
        )

    @property
    def memory(self) -> CoverMemory | None:
        """Return what is remembered of the cover."""
        return self._shared.storage.control.covers.get(self.entity_id)

    def _remember(self, memory: CoverMemory | None) -> None:
        stored = self._shared.storage.control.covers
        if memory == self.memory:
            return
        if memory:
            stored[self.entity_id], self.last_rest = memory, memory.rest_position
        else:
            del stored[self.entity_id]
        self._shared.storage.async_save()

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
            # A group names this cover to its call only once the cover is back.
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
    def _async_taken_over(self) -> None:
        self._mark_manual(self._clock.now())
        order = self._orders.get(self.entity_id)
        if order and order.action == "shade":
            self._orders.async_withdraw(self.entity_id, "someone else has commanded it")
        self._needs_review()

    def _mark_manual(self, now: int) -> None:
        # Without a memory its first position is unknown, so any shade will do.
        most_shade = 100 if self._extends else 0
        memory = self.memory or cover_memory.first_memory(
            most_shade, None, now + RETURN_TIME
        )
        self._remember(replace(memory, manual=True, resumed=False))

    @callback
    def async_resume(self) -> None:
        """Take the cover back, if someone has moved it."""
        now = self._clock.now()
        facts = self._facts(now)
        if not (memory := facts.memory) or not rules.has_been_moved(facts):
            return
        if (position := facts.report.position) is None:
            # It starts afresh from wherever it is found.
            self._remember(None)
        else:
            extends = facts.extends
            self._remember(
                cover_memory.taken_back(memory, position, now, extends=extends)
            )

    @callback
    def async_before_sending(self, order: Order, request: Request) -> Goal:
        """Note a command that is about to be sent. Return where it should go."""
        now = self._clock.now()
        self._needs_review()
        if order.action == "shade":
            if self.memory:
                self._remember(replace(self.memory, sent_at=now))
            return order.goal

        facts = self._facts(now)
        opens_by_itself = order.goal == STATE_OPEN and not request.context.user_id
        if not opens_by_itself or (self.calls and not rules.may_shade_opening(facts)):
            self._mark_manual(now)
            return order.goal
        # The cover now rests open. That is kept even if no window is in the Sun, as
        # the Sun may come while the cover is on its way.
        stop = rules.opening_stops_at(facts)
        target = 100 if stop is None else stop
        expires = self._expiry(now, manual=False) or now + TRAVEL_TIME
        self._remember(
            CoverMemory(rest_position=100, target=target, expires=expires, sent_at=now)
        )
        return order.goal if stop is None else stop

    # The review

    @callback
    def async_review(self) -> None:
        """Ask the rules about the cover, and do as they say."""
        now = self._clock.now()
        facts = self._facts(now)
        self._remember(self._updated_memory(facts))
        facts = replace(facts, memory=self.memory)
        decision = rules.decide(facts)
        self._was_held = facts.other_order == "held"
        if self.calls:
            self._locked_by = {e for call in self.calls for e in call.locked_by}
            self._request = self.calls[-1].request
        if decision != self.decision:
            self.decision = decision
            LOGGER.debug("Shading of %s: %s", self.entity_id, decision)
        if decision.goal is not None and not decision.wait:
            self._place_order(facts, decision)
        self._report_missing_feature()
        if not facts.expects_call:
            self._interrupted_at = None
            if not self.calls and rules.can_forget(facts):
                self._remember(None)
        self._set_alarm(facts, decision)

    def _facts(self, now: int) -> Facts:
        state = self._hass.states.get(self.entity_id)
        report = read_report(state, now)
        windows = [call.update(now) for call in self.calls]
        memory = self.memory
        if memory and now >= memory.expires:
            # The clock has jumped, or the cover has stayed out of reach until dusk.
            memory = None
        locked_by = {e for call in self.calls for e in call.locked_by}
        order = self._orders.get(self.entity_id)
        other_order = self._other_order(order)
        ours = None if other_order else order
        return Facts(
            now=now,
            report=report,
            memory=memory,
            windows=windows,
            has_position=has_position(state),
            is_awning=self._is_awning,
            extends=self._extends,
            lock_out_came_on=self._locked_by is not None
            and bool(locked_by - self._locked_by),
            other_order=other_order,
            other_order_just_ended=self._was_held and order is None,
            order_unanswered=ours is not None and _is_unanswered(ours, report),
            order_failing=ours is not None and ours.is_failing,
            automation_is_off=self._shared.callers.async_is(
                self._request.automation, STATE_OFF
            ),
            expects_call=self._expects_call(now),
            catching_up=self._is_catching_up(now),
        )

    @property
    def _is_awning(self) -> bool:
        device_class = async_device_class(self._hass, self.entity_id)
        return device_class == CoverDeviceClass.AWNING

    @property
    def _extends(self) -> bool:
        inverted = bool(self.calls) and self.calls[-1].inverted
        return self._is_awning != inverted

    def _other_order(self, order: Order | None) -> rules.OtherOrder | None:
        """Return how an order of `switch` or `follow` stands, if it is in the way."""
        if order is None or order.action == "shade":
            return None
        if order.sent and order.goal == STATE_OPEN:
            # An opening that has been sent is in the memory, like our own commands.
            return None
        if self._shared.lock_outs.async_that_are_on(order.held_by):
            return "held"
        return "failing" if order.is_failing else "under way"

    def _expects_call(self, now: int) -> bool:
        """Return whether a call that was cut short may be about to be made again."""
        if self._interrupted_at is None or not (memory := self.memory):
            return False
        if self._hass.state is not CoreState.running:
            self._interrupted_at = now
        waited = now - self._interrupted_at
        if not self.calls:
            return 0 <= waited < _WAIT_FOR_A_CALL
        missing = set(memory.windows) - {call.window for call in self.calls}
        return bool(missing) and 0 <= waited < _WAIT_FOR_OTHER_CALLS

    def _is_catching_up(self, now: int) -> bool:
        """Return whether missed firings are yet to be made, or only just were."""
        if self._shared.scheduler.firings_owed:
            self._behind_at = now
        return 0 <= now - self._behind_at <= _LOOK_AGAIN

    def _updated_memory(self, facts: Facts) -> CoverMemory | None:
        """Return the memory in the light of what the cover and its windows say."""
        memory, report, now = facts.memory, facts.report, facts.now
        if memory is None:
            is_settled = not 0 <= now - self._in_reach_since < RECONNECT_TIME
            expires = self._expiry(now, manual=False)
            if not (expires and is_settled and rules.can_begin(facts)):
                return None
            assert report.position is not None
            memory = cover_memory.first_memory(report.position, self.last_rest, expires)
        elif not facts.order_unanswered:
            memory = cover_memory.after_seeing(memory, report, now)
        if not self.calls:
            return memory

        windows = {call.window for call in self.calls if call.demand.wanted}
        if facts.expects_call:
            windows |= set(memory.windows) - {call.window for call in self.calls}
        return replace(
            memory,
            expires=self._expiry(now, manual=memory.manual) or memory.expires,
            windows=tuple(sorted(windows)),
            locked_by=tuple(sorted({e for c in self.calls for e in c.locked_by})),
            automation=self.calls[-1].request.automation,
        )

    def _expiry(self, now: int, *, manual: bool) -> int | None:
        """Return until when the cover may go back, if the Sun is on a window."""
        if not (times := [call.last_return(now) for call in self.calls if call.sunny]):
            return None
        comes_in_at_any_hour = self._is_awning and not manual
        return max(times) + AWNING_RETURN_TIME if comes_in_at_any_hour else max(times)

    def _place_order(self, facts: Facts, decision: Decision) -> None:
        now, position = facts.now, decision.goal
        assert position is not None
        memory = facts.memory or cover_memory.first_memory(
            position, None, now + RETURN_TIME
        )
        memory = replace(memory, target=position, sent_at=now, resumed=False)
        order = Order(goal=position, action="shade", expires=memory.expires)
        if decision.fully_in:
            # It rests in from now on. If it was about to be closed, it also stays in.
            manual = memory.manual or facts.other_order is not None
            memory = replace(memory, rest_position=position, manual=manual)
            order = replace(order, urgent=True, expires=now + AWNING_RETURN_TIME)
            if not self._takes_position:
                order = replace(order, goal=STATE_OPEN if position else STATE_CLOSED)
        elif not facts.is_less_shade(position):
            lock_outs = {e for call in self.calls for e in call.lock_outs}
            order = replace(order, held_by=tuple(sorted(lock_outs)))
        self._remember(memory)
        self._orders.async_place(self.entity_id, order, self._request)

    @property
    def _takes_position(self) -> bool:
        state = self._hass.states.get(self.entity_id)
        return has_feature(state, CoverEntityFeature.SET_POSITION)

    def _report_missing_feature(self) -> None:
        """Have each call that wants shade end with an error, if it cannot have any."""
        for call in self.calls:
            if call.demand.wanted and not self._takes_position:
                error = ServiceNotSupported(
                    "cover", "set_cover_position", self.entity_id
                )
                call.request.note_failure(self.entity_id, error)

    def _set_alarm(self, facts: Facts, decision: Decision) -> None:
        """Plan a review for when time alone may change the decision."""
        now = facts.now
        times = [self._in_reach_since + RECONNECT_TIME]
        if memory := self.memory:
            times += cover_memory.times_to_look(memory, facts.report)
        if facts.report.moving:
            times.append(facts.report.updated_at + TRAVEL_TIME)
        if decision.wait or facts.expects_call:
            times.append(now + _LOOK_AGAIN)
        self._cancel_alarm()
        if coming := [time for time in times if time > now]:
            self._cancel_alarm = self._clock.async_at(min(coming), self._needs_review)


def _is_unanswered(order: Order, report: Report) -> bool:
    return order.sent is None or order.sent.is_unanswered(report)
