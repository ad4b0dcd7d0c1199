"""The shell round `rules/orders.py`. It listens, sends and stores.

There is at most one order for each entity, and the latest wins. What becomes of it is
for the rules to say, unless it is withdrawn: each call of `async_withdraw` says why.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

from homeassistant.const import STATE_OFF
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.exceptions import (
    ServiceNotFound,
    ServiceNotSupported,
    Unauthorized,
)
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.event import async_track_state_change_event

from ..const import LOGGER, SIGNAL_SCHEDULE
from ..inputs.targets import (
    OPPOSITES,
    async_is_available,
    async_may_be_pulsed,
    async_members_in_place_of,
    domain_of,
)
from ..rules import orders as rules
from ..rules.orders import Decision, Order, Situation, Step
from ..rules.reports import RECONNECT_TIME, Goal, Report
from ..scheduling.clock import async_get_clock
from ..scheduling.readings import async_is_missing
from .commands import Commands
from .dependencies import Dependencies
from .other_commands import OtherCommand, OtherCommands
from .reports import has_come_back, read_report
from .request import Request

# No repeat can mend these.
_REFUSALS = (ServiceNotFound, ServiceNotSupported, Unauthorized)


@dataclass(eq=False)
class _Entry:
    """An order, with what is known of it only while Home Assistant runs."""

    entity_id: str
    order: Order
    request: Request
    # It was read from the store at start-up.
    restored: bool
    # An entity that is unavailable may be a group. This one has been seen not to be.
    is_no_group: bool
    # What the entity reports before this time may be a default.
    reconnecting_until: int = 0
    # Since when the entity has been available, with nothing holding the order.
    free_since: int | None = None
    logged: Decision | None = None
    cancel_alarm: CALLBACK_TYPE = lambda: None
    stop_listening: list[CALLBACK_TYPE] = field(default_factory=list)


class Orders:
    """All orders that are neither done nor lapsed."""

    def __init__(
        self,
        hass: HomeAssistant,
        deps: Dependencies,
        commands: Commands,
        other_commands: OtherCommands,
    ) -> None:
        """Start with none. `async_restore` takes up the stored ones."""
        self._hass, self._deps = hass, deps
        self._commands, self._other_commands = commands, other_commands
        self._clock = async_get_clock(hass)
        self._stored = deps.storage.control.orders
        self._entries: dict[str, _Entry] = {}
        self._catching_up = True
        self._next_repeat_at = 0
        # Shading sets these two. The first is asked just before each command, and
        # returns the goal to send. The second hears of any change to an entity's order.
        self.before_sending: Callable[[str, Order, Request], Goal]
        self.on_change: Callable[[str], None]
        deps.callers.async_listen(self._async_automation_changed)
        deps.callers.async_listen_for_unloads(self._async_automation_unloaded)
        async_dispatcher_connect(hass, SIGNAL_SCHEDULE, self._async_periods_changed)

    def get(self, entity_id: str) -> Order | None:
        """Return an entity's order."""
        return self._stored.get(entity_id)

    def _find(self, matches: Callable[[Order], bool]) -> list[str]:
        """Return the entities whose orders match."""
        return [e for e, entry in self._entries.items() if matches(entry.order)]

    # Placing and withdrawing

    @callback
    def async_place(
        self, entity_id: str, order: Order, request: Request, *, restored: bool = False
    ) -> None:
        """Place an order for an entity, in place of any other."""
        self.async_withdraw(entity_id, "a later order replaces it")
        context = request.context
        order = replace(
            order,
            automation=request.automation,
            context=(context.id, context.user_id, context.parent_id),
        )
        is_no_group = not restored and async_is_available(self._hass, entity_id)
        entry = _Entry(entity_id, order, request, restored, is_no_group)
        self._entries[entity_id] = entry
        self._keep(entry, order)
        request.outstanding.add(entity_id)
        self._deps.lock_outs.async_use(order.held_by)
        entry.stop_listening = [
            async_track_state_change_event(
                self._hass,
                entity_id,
                callback(partial(self._async_state_changed, entry)),
            ),
            self._deps.lock_outs.async_listen(
                order.held_by, partial(self._review, entry)
            ),
            self._other_commands.async_listen(
                entity_id, partial(self._async_commanded_by_another, entry)
            ),
        ]
        self._review(entry)

    @callback
    def async_withdraw(self, entity_id: str, reason: str) -> None:
        """Drop an entity's order, if it has one."""
        if entry := self._entries.get(entity_id):
            self._log(entry, Decision(Step.LAPSED, reason))
            self._remove(entry)

    @callback
    def async_withdraw_outstanding(self, request: Request, *, cancel: bool) -> None:
        """Drop a call's orders that wait, and with `cancel` its running commands."""
        for entity_id in list(request.outstanding):
            entry = self._entries.get(entity_id)
            if not entry or entry.request is not request:
                continue
            if entry.order.sent and cancel:
                self._commands.async_cancel(entity_id)
            if not entry.order.sent or cancel:
                self.async_withdraw(entity_id, "its call has ended")

    @callback
    def async_detach_if_away(self, member: str, request: Request) -> None:
        """Let a call return without an unavailable member of a group of lights.

        One bulb that is off at the wall must not hold up the run. Its order stays.
        """
        if domain_of(member) != "cover" and not async_is_available(self._hass, member):
            request.stop_waiting_for(member)

    @callback
    def async_rename(self, old: str, new: str) -> None:
        """Follow an entity to its new id."""
        if entry := self._entries.get(old):
            self.async_place(new, entry.order, entry.request, restored=entry.restored)
            self.async_withdraw(old, f"the entity is now {new}")
            entry.request.stop_waiting_for(old)
            if entry.order.sent:
                entry.request.stop_waiting_for(new)

    @callback
    def async_restore(self) -> None:
        """Take up the stored orders. They wait for `async_resume`."""
        for entity_id, order in list(self._stored.items()):
            context_id, user_id, parent_id = order.context
            request = Request(Context(user_id, parent_id, context_id), order.automation)
            self.async_place(entity_id, order, request, restored=True)

    @callback
    def async_resume(self) -> None:
        """Let the stored orders go on, as the firings that were missed are made."""
        self._catching_up = False
        entries = [entry for entry in self._entries.values() if entry.restored]
        for automation in {entry.order.automation for entry in entries}:
            if automation and self._deps.callers.async_state(automation):
                self._async_automation_changed(automation)
            elif automation:
                self._async_automation_unloaded(automation)
        for entry in entries:
            self._review(entry)

    def _keep(self, entry: _Entry, order: Order) -> None:
        entry.order = order
        if self._stored.get(entry.entity_id) != order:
            self._stored[entry.entity_id] = order
            self._deps.storage.async_save()
            self.on_change(entry.entity_id)

    def _remove(self, entry: _Entry) -> None:
        entity_id = entry.entity_id
        del self._entries[entity_id], self._stored[entity_id]
        self._deps.storage.async_save()
        entry.cancel_alarm()
        for stop in entry.stop_listening:
            stop()
        self._deps.lock_outs.async_set_wait(entry, ())
        # A call goes on waiting for a command that is running, until that returns.
        if not entry.order.sent:
            entry.request.stop_waiting_for(entity_id)
        self.on_change(entity_id)

    # Listening

    @callback
    def _async_state_changed(
        self, entry: _Entry, event: Event[EventStateChangedData]
    ) -> None:
        if self._entries.get(entry.entity_id) is not entry:
            return
        now = self._clock.now()
        if has_come_back(event.data):
            entry.reconnecting_until = now + RECONNECT_TIME
        elif entry.order.sent and self._commands.is_running(entry.entity_id):
            report = read_report(event.data["new_state"], now)
            self._keep(entry, rules.after_change_meanwhile(entry.order, report))
        self._review(entry)

    @callback
    def _async_commanded_by_another(self, entry: _Entry, command: OtherCommand) -> None:
        if self._entries.get(entry.entity_id) is not entry:
            return
        order = entry.order
        if command.reaches_it:
            yields = order.sent is not None
        else:
            # Someone wants the opposite of an entity that is away, as when a group is
            # put out with one bulb missing. It must not come on when it returns.
            yields = OPPOSITES.get(command.state or "") == order.goal
        if yields:
            self.async_withdraw(entry.entity_id, "someone else has commanded it")

    @callback
    def _async_automation_changed(self, automation: str) -> None:
        if self._deps.callers.async_is(automation, STATE_OFF):
            for entity_id in self._find(lambda order: order.automation == automation):
                self.async_withdraw(entity_id, "its automation is switched off")

    @callback
    def _async_automation_unloaded(self, automation: str) -> None:
        """Withdraw what may no longer be meant. A shaded cover still goes back."""
        if self._hass.state is not CoreState.running:
            # An update rewrites the blueprints, and reloads, during start-up.
            return
        for entity_id in self._find(lambda order: order.automation == automation):
            if self._entries[entity_id].order.action != "shade":
                self.async_withdraw(entity_id, "its automation is edited or deleted")

    @callback
    def _async_periods_changed(self) -> None:
        for entry in list(self._entries.values()):
            if entry.order.action == "follow":
                self._review(entry)

    # Seeing an order through

    @callback
    def _review(self, entry: _Entry) -> None:
        """Ask the rules about an order, and do as they say."""
        if self._entries.get(entry.entity_id) is not entry or self._split_group(entry):
            return
        if self._is_gone(entry):
            self.async_withdraw(entry.entity_id, "the entity is gone")
            return
        now = self._clock.now()
        report = read_report(self._hass.states.get(entry.entity_id), now)
        self._keep(entry, rules.brought_up_to_date(entry.order, report, now))
        held_by = self._deps.lock_outs.async_that_are_on(entry.order.held_by)
        self._deps.lock_outs.async_set_wait(entry, held_by)
        if held_by or not report.available:
            entry.free_since = None
        elif entry.free_since is None:
            entry.free_since = now

        situation = self._situation(entry, held=bool(held_by), now=now)
        decision = rules.decide(entry.order, report, situation, now)
        self._log(entry, decision)
        if decision.step is Step.SEND:
            self._send(entry, report, now)
            self._review(entry)
            return
        self._update_repair(entry, decision, report, now)
        if decision.step is Step.WAIT:
            self._set_alarm(entry, decision.until, now)
        else:
            self._remove(entry)

    def _split_group(self, entry: _Entry) -> bool:
        """Pass an order on to the members, if its entity turns out to be a group."""
        entity_id, order = entry.entity_id, entry.order
        if (
            order.sent
            or entry.is_no_group
            or not async_is_available(self._hass, entity_id)
        ):
            return False
        entry.is_no_group = True
        members = async_members_in_place_of(self._hass, entity_id, order)
        for member in members:
            if member not in self._entries:
                self.async_place(member, order, entry.request, restored=entry.restored)
                self.async_detach_if_away(member, entry.request)
        if entity_id not in members:
            self.async_withdraw(entity_id, f"it stands for {members}")
        return entity_id not in members

    def _is_gone(self, entry: _Entry) -> bool:
        """Return whether an entity has been deleted that nobody named by its id."""
        if entry.order.selected_by == "entity_id" or self._catching_up:
            return False
        return async_is_missing(self._hass, entry.entity_id)

    def _situation(self, entry: _Entry, *, held: bool, now: int) -> Situation:
        entity_id, order = entry.entity_id, entry.order
        period_on = None
        if order.action == "follow" and order.automation:
            period_on = self._deps.async_period_is_on(order.automation)
        # Neither of these times may lie far ahead, were the clock to be set back.
        if entry.reconnecting_until > now + RECONNECT_TIME:
            entry.reconnecting_until = now
        if self._next_repeat_at > now + rules.REPEAT_SPACING:
            self._next_repeat_at = now
        return Situation(
            held=held,
            command_running=self._commands.is_running(entity_id),
            call_waiting=entry.request.is_waiting and not order.sent,
            catching_up=entry.restored and self._catching_up,
            period_on=period_on,
            is_cover=domain_of(entity_id) == "cover",
            may_be_pulsed=async_may_be_pulsed(self._hass, entity_id),
            restored=entry.restored,
            reconnecting_until=entry.reconnecting_until,
            next_repeat_at=self._next_repeat_at,
        )

    def _send(self, entry: _Entry, report: Report, now: int) -> None:
        entity_id, order = entry.entity_id, entry.order
        if order.sent:
            self._next_repeat_at = now + rules.REPEAT_SPACING
        elif entry.request.is_waiting:
            order = replace(order, expires=now + rules.SWITCH_LIFETIME)
        goal = self.before_sending(entity_id, order, entry.request)
        under_way = self._commands.goal_under_way(entity_id, report, now)
        self._keep(entry, rules.after_sending(order, goal, report, under_way, now))
        returned = partial(self._async_command_returned, entry)
        self._commands.async_send(entity_id, goal, entry.request.context, now, returned)

    @callback
    def _async_command_returned(self, entry: _Entry, error: Exception | None) -> None:
        entity_id, request = entry.entity_id, entry.request
        is_current = self._entries.get(entity_id) is entry
        if (
            isinstance(error, ServiceNotSupported)
            and entry.order.selected_by != "entity_id"
        ):
            # Home Assistant, too, passes over such a member of an area.
            if is_current:
                self.async_withdraw(entity_id, "the entity lacks the feature")
        else:
            if error is None:
                request.forget_failure(entity_id)
            elif not isinstance(error, InterruptedError):
                request.note_failure(entity_id, error)
            if is_current:
                failed, refused = error is not None, isinstance(error, _REFUSALS)
                order = rules.after_return(entry.order, failed=failed, refused=refused)
                self._keep(entry, order)
        request.stop_waiting_for(entity_id)
        if current := self._entries.get(entity_id):
            self._review(current)
        self.on_change(entity_id)

    def _update_repair(
        self, entry: _Entry, decision: Decision, report: Report, now: int
    ) -> None:
        order = entry.order
        overdue_at = rules.overdue_at(order, entry.free_since)
        if decision.step is Step.DONE or overdue_at is None or now < overdue_at:
            return
        assert order.sent
        if order.sent.is_unanswered(report):
            self._deps.not_obeying.async_add(entry.entity_id, order.sent.last_at)

    def _set_alarm(self, entry: _Entry, until: int | None, now: int) -> None:
        order = entry.order
        times = until, rules.lapses_at(order), rules.overdue_at(order, entry.free_since)
        entry.cancel_alarm()
        if coming := [time for time in times if time is not None and time > now]:
            review = partial(self._review, entry)
            entry.cancel_alarm = self._clock.async_at(min(coming), review)

    def _log(self, entry: _Entry, decision: Decision) -> None:
        if decision == entry.logged:
            return
        entry.logged, order = decision, entry.order
        LOGGER.debug(
            "Order of %s for %s to be %s: %s, as %s",
            order.action,
            entry.entity_id,
            order.goal,
            decision.step,
            decision.reason,
        )
