"""One timer for every place and trigger, which notices when the clock jumps."""

from bisect import bisect_left, insort
from datetime import datetime
from itertools import count
from math import inf
from typing import NamedTuple

from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    HassJob,
    HomeAssistant,
    callback,
)
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util

from ..astronomy import MINUTE
from ..const import DOMAIN, LOGGER

# Seconds by which the wall clock may differ from elapsed time and not have jumped.
_JUMP = 2


class _Alarm(NamedTuple):
    action: CALLBACK_TYPE
    first: bool


class Clock:
    """Alarms on the wall clock.

    The event loop's timers count elapsed time, so they miss a correction of the
    clock. This one never sleeps longer than a minute. After a jump it rings every
    alarm, due or not, so that whoever set it can work out its time again.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with no alarms, and so no timer."""
        self._hass = hass
        self._job = HassJob(self._ring, f"{DOMAIN} clock", cancel_on_shutdown=True)
        # The (instant, serial number) of each alarm, in order.
        self._queue: list[tuple[int, int]] = []
        self._alarms: dict[int, _Alarm] = {}
        self._serials = count()
        self._cancel_timer: CALLBACK_TYPE | None = None
        self._timer_due = inf
        self._wall = dt_util.utcnow().timestamp()
        self._monotonic = hass.loop.time()
        self._ring_all = False
        # Elapsed seconds, whatever the wall clock did.
        self.uptime = 0.0
        # How often the clock jumped, and when the last jump was noticed.
        self.jumps = 0
        self.jumped_at = -inf
        # How often the clock went back, and the earliest time it can have gone to.
        self.set_backs = 0
        self.set_back_to = 0

    def now(self) -> int:
        """Return the present second, and take note if the clock has jumped."""
        wall, monotonic = dt_util.utcnow().timestamp(), self._hass.loop.time()
        elapsed = max(0.0, monotonic - self._monotonic)
        jump = wall - self._wall - elapsed
        self._wall, self._monotonic = wall, monotonic
        self.uptime += elapsed
        if abs(jump) > _JUMP:
            LOGGER.debug("The clock jumped by %.0f s", jump)
            self.jumps += 1
            self.jumped_at = wall
            if jump < 0:
                self.set_backs += 1
                self.set_back_to = int(wall - elapsed)
            self._ring_all = True
            self._arm()
        return int(wall)

    @callback
    def async_at(
        self, instant: int, action: CALLBACK_TYPE, *, first: bool = False
    ) -> CALLBACK_TYPE:
        """Call `action` once, at an instant or a jump. Return a way to cancel.

        Of alarms that are due together, those marked `first` ring first.
        """
        self.now()
        serial = next(self._serials)
        self._alarms[serial] = _Alarm(action, first)
        insort(self._queue, (instant, serial))
        self._arm()

        @callback
        def cancel() -> None:
            self._alarms.pop(serial, None)
            index = bisect_left(self._queue, (instant, serial))
            # It has left the queue already if it has rung, or is about to.
            if index < len(self._queue) and self._queue[index] == (instant, serial):
                del self._queue[index]
            if not self._queue:
                self._disarm()

        return cancel

    def _disarm(self) -> None:
        if self._cancel_timer:
            self._cancel_timer()
        self._cancel_timer, self._timer_due = None, inf

    def _arm(self) -> None:
        """Make sure that the timer runs out no later than it is needed."""
        has_stopped = self._hass.is_stopping or self._hass.state is CoreState.stopped
        if not self._queue or has_stopped:
            return
        due = -inf if self._ring_all else min(self._queue[0][0], self._wall + MINUTE)
        if due < self._timer_due:
            self._disarm()
            self._timer_due = due
            delay = max(0.0, due - self._wall)
            self._cancel_timer = async_call_later(self._hass, delay, self._job)

    @callback
    def _ring(self, _: datetime) -> None:
        now = self.now()
        self._disarm()
        due = [serial for at, serial in self._queue if at <= now or self._ring_all]
        del self._queue[: len(due)]
        self._ring_all = False
        for serial in sorted(due, key=lambda serial: not self._alarms[serial].first):
            # An earlier action may have cancelled this one.
            if alarm := self._alarms.pop(serial, None):
                try:
                    alarm.action()
                except Exception:
                    LOGGER.exception("Unexpected error in %s", alarm.action)
        self._arm()


@callback
@singleton(f"{DOMAIN}_clock")
def async_get_clock(hass: HomeAssistant) -> Clock:
    """Return the shared clock."""
    return Clock(hass)
