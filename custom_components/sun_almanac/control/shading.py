"""Brings the calls of `shade` and their covers together, and tells a window's status.

Whatever happens only marks calls and covers. They are then reviewed together, once.
"""

from collections.abc import Collection
from functools import partial

from homeassistant.const import STATE_OPEN
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util.signal_type import SignalTypeFormat

from ..const import DOMAIN, LOGGER
from ..inputs.targets import async_group_members, async_without_groups, domain_of
from ..rules.cover_memory import CoverMemory
from ..rules.orders import Order
from ..rules.reports import Goal
from ..rules.shade_demand import Demand, Reason
from ..rules.shading import window_status
from ..rules.shading_memory import was_shading
from ..scheduling.clock import async_get_clock
from .commands import Commands
from .dependencies import Dependencies
from .orders import Orders
from .other_commands import OtherCommands
from .reports import read_report
from .request import Request
from .shade_call import ShadeCall
from .shaded_cover import ShadedCover

# Sent, with a window's id, when its status may have changed.
SIGNAL_STATUS = SignalTypeFormat[()](f"{DOMAIN}_shading_{{}}")
# Overkiz gives a motor a second entity, whose unique id is the first one's and this.
_SECOND_ENTITY = "_low_speed"


class Shading:
    """The running calls of `shade`, and the covers that shading has in hand."""

    def __init__(
        self,
        hass: HomeAssistant,
        deps: Dependencies,
        orders: Orders,
        commands: Commands,
        other_commands: OtherCommands,
    ) -> None:
        """Go on with the covers that were shaded before the restart."""
        self._hass, self._deps, self._orders = hass, deps, orders
        self._commands, self._other_commands = commands, other_commands
        self._clock = async_get_clock(hass)
        self._pauses = deps.storage.control.pauses
        # The running calls by their window's id, and the covers by their entity id.
        self._calls: dict[str, list[ShadeCall]] = {}
        self._covers: dict[str, ShadedCover] = {}
        # The windows that last shaded a cover. They tell if it does not go back.
        self._last_windows: dict[str, set[str]] = {}
        # The last memory of each cover that shading is done with.
        self._last_memories: dict[str, CoverMemory | None] = {}
        self._marked_calls: dict[ShadeCall, None] = {}
        self._marked_covers: dict[str, None] = {}
        self._review_is_planned = False
        orders.before_sending = self._async_before_sending
        orders.on_change = self._mark_cover
        for entity_id in deps.storage.control.covers:
            self._get_or_add_cover(entity_id)

    # Calls

    async def async_run(self, call: ShadeCall) -> None:
        """Shade a call's covers until the Sun has left, or later calls take them."""
        self._replace_earlier_calls(call)
        self._calls.setdefault(call.window_id, []).append(call)
        for entity_id in call.covers:
            self._join(call, entity_id)

        @callback
        def changed(*_: object) -> None:
            self._mark_call(call)

        stop_listening = (
            async_track_state_change_event(self._hass, call.sensors, changed),
            self._deps.lock_outs.async_listen(call.lock_outs, changed),
        )
        self._mark_call(call)
        try:
            await call.finished.wait()
        finally:
            for stop in stop_listening:
                stop()
            self._end(call)

    def _replace_earlier_calls(self, call: ShadeCall) -> None:
        """Take a call's covers from the earlier calls for its window.

        Two automations may shade one window side by side, such as a little when it is
        warm and fully when it is hot. The cover then gets the more shade.
        """
        for earlier in self._calls.get(call.window_id, ()):
            automations = {earlier.request.automation, call.request.automation}
            if None not in automations and len(automations) > 1:
                continue
            for entity_id in set(earlier.covers).intersection(call.covers):
                earlier.covers.remove(entity_id)
                self._covers[entity_id].async_remove_call(earlier, interrupted=False)
            self._mark_call(earlier)

    def _join(self, call: ShadeCall, entity_id: str) -> None:
        cover = self._get_or_add_cover(entity_id)
        cover.async_add_call(call)
        if was_shading(cover.memory, call.window, call.position):
            call.demand = Demand(Reason.SHADING)

    def _end(self, call: ShadeCall) -> None:
        calls = self._calls[call.window_id]
        calls.remove(call)
        if not calls:
            del self._calls[call.window_id]
        self._marked_calls.pop(call, None)
        call.cancel_alarm()
        self._deps.lock_outs.async_set_wait(call, ())
        for entity_id in call.covers:
            interrupted = not call.finished.is_set()
            self._covers[entity_id].async_remove_call(call, interrupted=interrupted)
            self._last_windows.setdefault(entity_id, set()).add(call.window_id)
            self._mark_cover(entity_id)
        self._announce(call.window_id)

    def _get_or_add_cover(self, entity_id: str) -> ShadedCover:
        if entity_id not in self._covers:
            cover = ShadedCover(
                self._hass,
                self._deps,
                self._orders,
                self._other_commands,
                entity_id,
                callback(partial(self._mark_cover, entity_id)),
            )
            cover.last_memory = cover.memory or self._last_memories.get(entity_id)
            self._covers[entity_id] = cover
        self._mark_cover(entity_id)
        return self._covers[entity_id]

    @callback
    def async_rename(self, old: str, new: str) -> None:
        """Follow a shaded cover to its new id, so that it still goes back."""
        stored = self._deps.storage.control.covers
        if old in stored and new not in self._covers:
            stored[new] = stored.pop(old)
            self._deps.storage.async_save()
            self._get_or_add_cover(new)
            self._mark_cover(old)

    # The status sensor and the buttons

    @callback
    def async_status(
        self, window_id: str, *, sunny: bool
    ) -> tuple[Reason, dict[str, Reason]]:
        """Return a window's status, and the reason of each of its covers."""
        calls = self._calls.get(window_id, [])
        reasons = {
            entity_id: self._covers[entity_id].decision.reason
            for call in calls
            for entity_id in call.covers
        }
        for entity_id, windows in self._last_windows.items():
            cover = self._covers[entity_id]
            is_stuck = not cover.calls and cover.decision.reason is Reason.NO_ANSWER
            if is_stuck and window_id in windows:
                reasons[entity_id] = Reason.NO_ANSWER
        if not sunny:
            # Then only a cover that has not gone back has something to tell.
            reasons = {e: r for e, r in reasons.items() if r is Reason.NO_ANSWER}
        paused = self._clock.now() < self._pauses.get(window_id, 0)
        status = window_status(
            reasons.values(), sunny=sunny, paused=paused, has_call=bool(calls)
        )
        return status, dict(sorted(reasons.items()))

    @callback
    def async_pause(self, window_id: str, until: int) -> None:
        """Give a window no shade until an instant."""
        now = self._clock.now()
        for other in [w for w, end in self._pauses.items() if end <= now]:
            del self._pauses[other]
        self._pauses[window_id] = until
        self._pause_changed(window_id)

    @callback
    def async_resume(self, window_id: str) -> None:
        """End a window's pause, and take back its covers that someone has moved."""
        covers = [
            self._covers[entity_id]
            for call in self._calls.get(window_id, ())
            for entity_id in call.covers
        ]
        for cover in covers:
            cover.async_resume()
        # The pause of a window that shares a cover would keep that cover up.
        sharing = {call.window_id for cover in covers for call in cover.calls}
        for paused in {window_id, *sharing}:
            self._pauses.pop(paused, None)
            self._pause_changed(paused)

    def _pause_changed(self, window_id: str) -> None:
        self._deps.storage.async_save()
        for call in self._calls.get(window_id, ()):
            self._mark_call(call)
        if window_id not in self._calls:
            self._announce(window_id)

    def _announce(self, window_id: str) -> None:
        async_dispatcher_send(self._hass, SIGNAL_STATUS.format(window_id))

    # What `switch` and `follow` ask

    @callback
    def async_in_sending_order(self, members: Collection[str], state: str) -> list[str]:
        """Return the entities to command, with those that may stop in the shade last.

        A second entity for the same motor would otherwise send it on past the shade.
        One that is known to be such is left out.
        """
        shaded = [m for m in members if m in self._covers and self._covers[m].calls]
        if state != STATE_OPEN or not shaded:
            return list(members)
        motors = {self._motor(entity_id) for entity_id in shaded}
        others = [
            m for m in members if m not in shaded and self._motor(m) not in motors
        ]
        return others + shaded

    def _motor(self, entity_id: str) -> tuple[str, str] | str:
        if entry := er.async_get(self._hass).async_get(entity_id):
            return entry.platform, entry.unique_id.removesuffix(_SECOND_ENTITY)
        return entity_id

    @callback
    def _async_before_sending(
        self, entity_id: str, order: Order, request: Request
    ) -> Goal:
        if entity_id not in self._covers:
            report = read_report(self._hass.states.get(entity_id), self._clock.now())
            is_cover = domain_of(entity_id) == "cover" and report.position is not None
            if not (is_cover and order.goal == STATE_OPEN):
                return order.goal
        return self._get_or_add_cover(entity_id).async_before_sending(order, request)

    # Reviews

    def _mark_call(self, call: ShadeCall) -> None:
        self._marked_calls[call] = None
        self._plan_review()

    def _mark_cover(self, entity_id: str) -> None:
        if entity_id in self._covers:
            self._marked_covers[entity_id] = None
            self._plan_review()

    def _plan_review(self) -> None:
        if not self._review_is_planned:
            self._review_is_planned = True
            self._hass.async_create_task(
                self._async_review(), f"{DOMAIN} shading", eager_start=False
            )

    async def _async_review(self) -> None:
        self._review_is_planned = False
        if self._hass.is_stopping:
            return
        calls, self._marked_calls = self._marked_calls, {}
        covers, self._marked_covers = self._marked_covers, {}
        for call in calls:
            covers |= dict.fromkeys(call.covers)
        windows = set()
        for entity_id in covers:
            if cover := self._covers.get(entity_id):
                calls |= dict.fromkeys(cover.calls)
                windows |= self._last_windows.get(entity_id, set())
                self._review_cover(cover)
        for call in calls:
            self._review_call(call)
        for window_id in windows | {call.window_id for call in calls}:
            self._announce(window_id)

    def _review_cover(self, cover: ShadedCover) -> None:
        entity_id = cover.entity_id
        if async_group_members(self._hass, entity_id):
            self._replace_group(cover)
        try:
            cover.async_review()
        except Exception:
            LOGGER.exception("Error in shading %s", entity_id)
        if not cover.calls and not cover.memory:
            cover.async_close()
            del self._covers[entity_id]
            self._last_windows.pop(entity_id, None)
            self._last_memories[entity_id] = cover.last_memory

    def _replace_group(self, group: ShadedCover) -> None:
        """Shade the members of a group that was unavailable when it was named."""
        for call in list(group.calls):
            group.async_remove_call(call, interrupted=False)
            call.covers.remove(group.entity_id)
            for member in async_without_groups(self._hass, [group.entity_id]):
                if member not in call.covers:
                    call.covers.append(member)
                    self._join(call, member)

    def _review_call(self, call: ShadeCall) -> None:
        """End a call that has nothing left to do, or else set its alarm."""
        now = self._clock.now()
        call.update(now)
        wanted = call.demand.wanted
        self._deps.lock_outs.async_set_wait(call, call.locked_by if wanted else ())
        is_busy = wanted or any(map(self._commands.is_running, call.covers))
        if not call.covers or (call.sunny is False and not is_busy):
            call.finished.set()
        call.cancel_alarm()
        if (change := call.next_change(now)) is not None:
            review = callback(partial(self._mark_call, call))
            call.cancel_alarm = self._clock.async_at(change, review)
