"""One coordinator per place: today's events, and the next wake-up."""

from dataclasses import dataclass
from math import inf
from typing import override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .astronomy import MINUTE, Timeline
from .common.validation import as_region
from .const import LOGGER, SIGNAL_OUTLOOK
from .places.location import Location, async_locate, build_timeline
from .rules.outlook import Outlook
from .scheduling.clock import async_get_clock

type SunAlmanacConfigEntry = ConfigEntry[SunAlmanacCoordinator]


@dataclass(frozen=True, slots=True)
class Moment:
    """A place at one second."""

    outlook: Outlook
    now: int

    @property
    def timeline(self) -> Timeline:
        """Return the place's timeline."""
        return self.outlook.timeline


class SunAlmanacCoordinator(DataUpdateCoordinator[Moment]):
    """Works out a place's day, and wakes its entities when something changes."""

    config_entry: SunAlmanacConfigEntry

    def __init__(self, hass: HomeAssistant, entry: SunAlmanacConfigEntry) -> None:
        """Set up without an interval: nothing is polled."""
        super().__init__(hass, LOGGER, config_entry=entry, name=entry.title)
        self.clock = async_get_clock(hass)
        self.subentries = tuple(entry.subentries.values())
        self._regions = {s.subentry_id: as_region(s.data) for s in self.subentries}
        self._location: Location | None = None
        self._announced: tuple[Outlook, float] | None = None
        self._wake_at = inf
        self._cancel_wake: CALLBACK_TYPE | None = None

    @override
    async def _async_update_data(self) -> Moment:
        """Work out the day again if the place has moved or the date has changed."""
        run = self.hass.async_add_executor_job
        location = await async_locate(self.hass, self.config_entry)
        if location != self._location:
            timeline = await run(build_timeline, location, self.config_entry.options)
        elif self.data.outlook.holds(now := self.clock.now()):
            return Moment(self.data.outlook, now)
        else:
            timeline = self.data.timeline
        outlook = await run(Outlook, timeline, self._regions, self.clock.now())
        # The date may have ended meanwhile.
        while not outlook.holds(now := self.clock.now()):
            outlook = await run(Outlook, timeline, self._regions, now)
        self._location = location
        return Moment(outlook, now)

    @override
    @callback
    def async_update_listeners(self) -> None:
        """Plan the next wake-up, then tell the entities, the triggers and the cards."""
        if not self.last_update_success:
            super().async_update_listeners()
            return
        self.async_wake_by(self.data.outlook.next_change(self.data.now))
        super().async_update_listeners()
        if (news := (self.data.outlook, self.clock.jumped_at)) != self._announced:
            self._announced = news
            async_dispatcher_send(self.hass, SIGNAL_OUTLOOK)

    @callback
    def async_recompute(self) -> None:
        """Look at the place and the date again, and in a minute in case that fails."""
        self.async_wake_by(self.clock.now() + MINUTE)
        self.config_entry.async_create_task(self.hass, self.async_refresh())

    @callback
    def async_wake_by(self, instant: int) -> None:
        """Update the entities no later than an instant."""
        if instant < self._wake_at and not self._shutdown_requested:
            self._sleep()
            self._wake_at = instant
            # First, so that an automation finds the entities as its trigger says.
            self._cancel_wake = self.clock.async_at(instant, self._wake, first=True)

    def _sleep(self) -> None:
        if self._cancel_wake:
            self._cancel_wake()
        self._wake_at, self._cancel_wake = inf, None

    @callback
    def _wake(self) -> None:
        self._sleep()
        if self.last_update_success and self.data.outlook.holds(
            now := self.clock.now()
        ):
            self.async_set_updated_data(Moment(self.data.outlook, now))
        else:
            self.async_recompute()

    @override
    async def async_shutdown(self) -> None:
        """Cancel the wake-up."""
        await super().async_shutdown()
        self._sleep()
