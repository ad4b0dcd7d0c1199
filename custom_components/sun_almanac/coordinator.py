"""One coordinator per place: today's events, and the next wake-up."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass, replace
from math import inf
from typing import Any, override

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .astronomy import MINUTE, Timeline
from .const import CONF_KIND, LOGGER, SIGNAL_DAILY_DATA, Kind
from .place_data.daily import DailyData
from .place_data.surroundings import REGIONS
from .places.location import (
    Location,
    async_locate,
    async_store_position,
    build_timeline,
)
from .places.place import Moment, Place
from .rules.moves import wait_to_move
from .scheduling.clock import async_get_clock

type SunAlmanacConfigEntry = ConfigEntry[SunAlmanacCoordinator]


@dataclass(frozen=True, slots=True)
class _Setup:
    """All that a place's daily data is built from, but for the date."""

    location: Location
    data: Mapping[str, Any]
    options: Mapping[str, Any]
    subentries: tuple[ConfigSubentry, ...]

    def differs_only_by_a_move(self, other: _Setup) -> bool:
        """Return whether all that differs is where a followed entity is."""
        return (
            self.data[CONF_KIND] == Kind.FOLLOW
            and self.location.position != other.location.position
            and self.location.zone == other.location.zone
            and replace(self, location=other.location) == other
        )

    def build(self, previous: Timeline | None, now: int) -> DailyData:
        """Work out the present date.

        The previous timeline is kept if the site and the zone are the same. Triggers
        take another timeline object to mean that the place has moved.
        """
        timeline = build_timeline(self.location, self.options, self.subentries)
        if (
            previous
            and previous.site == timeline.site
            and previous.zone == timeline.zone
        ):
            timeline = previous
        regions = {
            subentry.subentry_id: REGIONS[subentry.subentry_type](subentry.data)
            for subentry in self.subentries
            if subentry.subentry_type in REGIONS
        }
        return DailyData(timeline, regions, now)


class SunAlmanacCoordinator(DataUpdateCoordinator[Moment], Place):
    """Works out a place's day, and wakes its entities when something changes."""

    config_entry: SunAlmanacConfigEntry

    def __init__(self, hass: HomeAssistant, entry: SunAlmanacConfigEntry) -> None:
        """Set up without an interval: nothing is polled."""
        super().__init__(hass, LOGGER, config_entry=entry, name=entry.title)
        self.clock = async_get_clock(hass)
        self._setup: _Setup | None = None
        # The data, and the last jump of the clock, that triggers and cards know of.
        self._announced: tuple[DailyData, float] | None = None
        # When to look again at a move that has been put off.
        self._move_at: int | None = None
        self._wake_at = inf
        self._cancel_wake: CALLBACK_TYPE | None = None

    @override
    async def _async_update_data(self) -> Moment:
        """Work out the day again if the place or the date has changed."""
        entry = self.config_entry
        location = await async_locate(self.hass, entry.data, entry.entry_id)
        if entry.data[CONF_KIND] == Kind.FOLLOW:
            await async_store_position(self.hass, entry, location)
        setup = _Setup(
            location,
            entry.data,
            entry.options,
            # Home Assistant edits a subentry in place.
            tuple(map(copy, entry.subentries.values())),
        )
        if setup == self._setup:
            daily = self.data.daily
        else:
            previous = self.data.timeline if self._setup else None
            daily = await self.hass.async_add_executor_job(
                setup.build, previous, self.clock.now()
            )
        moment = await self._async_present(daily)

        self._move_at = None
        if self._setup and setup.differs_only_by_a_move(self._setup):
            # The date may have ended while either was worked out. Both positions must
            # be compared on the same one.
            before = await self._async_present(self.data.daily)
            moment = await self._async_present(moment.daily)
            if wait := wait_to_move(before.daily.edges, moment.daily.edges, moment.now):
                LOGGER.debug(
                    "%s waits %s s to move, so that no event is repeated or skipped",
                    entry.title,
                    wait,
                )
                self._move_at = moment.now + wait
                return Moment(before.daily, moment.now)
        self._setup, self.subentries = setup, setup.subentries
        return moment

    async def _async_present(self, daily: DailyData) -> Moment:
        """Return this second at the same place, with new data if the date has ended."""
        while not daily.holds(now := self.clock.now()):
            daily = await self.hass.async_add_executor_job(
                DailyData, daily.timeline, daily.regions, now
            )
        return Moment(daily, now)

    @override
    @callback
    def async_update_listeners(self) -> None:
        """Plan the next wake-up, then tell the entities, the triggers and the cards."""
        if not self.last_update_success:
            super().async_update_listeners()
            return
        self.async_wake_by(self.data.daily.next_change(self.data.now))
        if self._move_at and self._move_at > self.data.now:
            self.async_wake_by(self._move_at)
        super().async_update_listeners()
        if (news := (self.data.daily, self.clock.jumped_at)) != self._announced:
            self._announced = news
            async_dispatcher_send(self.hass, SIGNAL_DAILY_DATA)

    @callback
    def async_recompute(self) -> None:
        """Look at the place and the date again, and in a minute in case that fails."""
        self.async_wake_by(self.clock.now() + MINUTE)
        self.config_entry.async_create_task(self.hass, self.async_refresh())

    @callback
    def async_wake_by(self, instant: int) -> None:
        """Update the entities no later than an instant."""
        if instant < self._wake_at and not self._shutdown_requested:
            self._cancel_wake_up()
            self._wake_at = instant
            # Entities are written before the triggers of the same second fire, so that
            # a sunset automation finds the sensors saying that the Sun is down.
            self._cancel_wake = self.clock.async_at(instant, self._wake, first=True)

    def _cancel_wake_up(self) -> None:
        if self._cancel_wake:
            self._cancel_wake()
        self._wake_at, self._cancel_wake = inf, None

    @callback
    def _wake(self) -> None:
        self._cancel_wake_up()
        now = self.clock.now()
        current = self.last_update_success and self.data.daily.holds(now)
        if current:
            self.async_set_updated_data(Moment(self.data.daily, now))
        # A move is not made in the second of the event that it waits for, where it
        # would race with that event's firing.
        may_move = self._move_at is not None and now != self._move_at - 1
        if not current or may_move:
            self.async_recompute()

    @override
    async def async_shutdown(self) -> None:
        """Cancel the wake-up."""
        await super().async_shutdown()
        self._cancel_wake_up()
