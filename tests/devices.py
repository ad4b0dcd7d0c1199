"""Real light and cover entities, on hardware that outlasts Home Assistant's restarts."""

import asyncio
from dataclasses import dataclass, field
from datetime import timedelta
import logging

from homeassistant.components.cover import CoverEntity, CoverEntityFeature
from homeassistant.components.light import ColorMode, LightEntity
from homeassistant.components.switch import SwitchEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HassJob, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import area_registry as ar, entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import EntityPlatform
from homeassistant.helpers.event import async_call_later
from homeassistant.setup import async_setup_component

OPEN_CLOSE = CoverEntityFeature.OPEN | CoverEntityFeature.CLOSE
POSITION = OPEN_CLOSE | CoverEntityFeature.SET_POSITION
TILT = CoverEntityFeature.OPEN_TILT | CoverEntityFeature.CLOSE_TILT
VENETIAN = POSITION | TILT | CoverEntityFeature.SET_TILT_POSITION
STOPS = POSITION | CoverEntityFeature.STOP


@dataclass
class Hub:
    """It takes only so many commands in one second, and refuses or loses the rest."""

    at_once: int
    refuses: bool
    times: list = field(default_factory=list)

    def carries(self, now):
        self.times.append(now)
        if self.times.count(now) > self.at_once and self.refuses:
            raise HomeAssistantError("Too many commands")
        return self.times.count(now) <= self.at_once


@dataclass(eq=False)
class Device:
    """`value` is whether a light is on, or where a cover is."""

    house: object
    entity_id: str
    value: bool | int | None
    area: str | None = None
    device_class: str | None = None
    category: EntityCategory | None = None
    features: int = POSITION
    # A cover's seconds from end to end, and how far before a position it stops.
    travel: int = 0
    short: int = 0
    # Whether it says that it is moving, and whether it reports at all.
    tells_travel: bool = True
    silent: bool = False
    # In place of all that: the share of its way that it reports after some seconds.
    reports: dict | None = None
    reachable: bool = True
    # Each command raises an error; or so many more are lost without one.
    broken: bool = False
    loses: int = 0
    hub: Hub | None = None
    # A command takes these seconds to return, and another meanwhile is dropped.
    busy_for: int = 0
    busy: bool = False
    # The position that it reports, wherever it is.
    stuck_at: int | None = None
    assumed: bool = False
    tilt: int | None = None
    integration: str = "test"
    unique_id: str | None = None
    attributes: dict | None = None
    # What Home Assistant has told it, and when; and the part of that which arrived.
    attempts: list = field(default_factory=list)
    commands: list = field(default_factory=list)
    entity: Entity | None = None
    goal: int | None = None
    arrives: int = 0

    def write(self):
        if self.entity and self.entity.hass is self.house.hass:
            self.entity.async_write_ha_state()

    async def receive(self, value):
        self.attempts.append((value, self.house.now))
        if self.broken:
            raise HomeAssistantError("No answer")
        if self.busy or (self.hub and not self.hub.carries(self.house.now)):
            return
        if self.loses:
            self.loses -= 1
            return
        self.obey(value)
        if self.busy_for:
            self.busy = True
            try:
                await asyncio.sleep(self.busy_for)
            finally:
                self.busy = False

    def obey(self, value):
        self.commands.append((value, self.house.now))
        if not self.reports:
            self.go(value, 0 if value in (0, 100) else self.short)
        for delay, share in (self.reports or {}).items():
            position = round(self.value + share * (value - self.value))
            job = HassJob(
                callback(lambda _, to=position: self.go(to)), cancel_on_shutdown=True
            )
            async_call_later(self.house.hass, delay, job)

    def go(self, value, short=0):
        """Start on its way. A cover that is turned round goes on from where it began."""
        if self.travel and abs(value - self.value) > short:
            self.goal = value + (short if value < self.value else -short)
            self.arrives = self.house.now + max(
                1, self.travel * abs(value - self.value) // 100
            )
            self.await_arrival()
        else:
            self.value, self.goal = (self.value if self.travel else value), None
        self.write()

    def await_arrival(self):
        @callback
        def arrive(_):
            if self.goal is not None and self.house.now >= self.arrives:
                self.value, self.goal = self.goal, None
                self.write()

        delay = max(0, self.arrives - self.house.now)
        async_call_later(
            self.house.hass, delay, HassJob(arrive, cancel_on_shutdown=True)
        )

    async def by_hand(self, value):
        """Use the switch on the wall, of which Home Assistant sees only the result."""
        self.go(value)
        await self.house.settle()

    async def reach(self, reachable):
        self.reachable = reachable
        self.write()
        await self.house.settle()


class _Entity(Entity):
    _attr_should_poll = False

    def __init__(self, device):
        self.device, device.entity = device, self
        self.entity_id = device.entity_id
        self._attr_unique_id = device.unique_id = device.unique_id or device.entity_id
        self._attr_assumed_state = device.assumed
        self._attr_extra_state_attributes = device.attributes
        self._attr_device_class = device.device_class
        self._attr_entity_category = device.category

    @property
    def available(self):
        return self.device.reachable


class _Switch(_Entity, SwitchEntity):
    @property
    def is_on(self):
        return None if self.device.silent else self.device.value

    async def async_turn_on(self, **_):
        await self.device.receive(True)

    async def async_turn_off(self, **_):
        await self.device.receive(False)


class _Light(_Entity, LightEntity):
    _attr_color_mode = ColorMode.ONOFF
    _attr_supported_color_modes = frozenset({ColorMode.ONOFF})
    is_on = _Switch.is_on
    async_turn_on, async_turn_off = _Switch.async_turn_on, _Switch.async_turn_off


class _Cover(_Entity, CoverEntity):
    @property
    def supported_features(self):
        return CoverEntityFeature(self.device.features)

    @property
    def current_cover_position(self):
        tells = self.device.features & POSITION == POSITION and not self.device.silent
        return self._reported() if tells else None

    @property
    def current_cover_tilt_position(self):
        return self.device.tilt

    @property
    def is_closed(self):
        return None if self.device.silent else self._reported() == 0

    def _reported(self):
        return (
            self.device.value if self.device.stuck_at is None else self.device.stuck_at
        )

    def _heading(self):
        device = self.device
        moving = device.goal is not None and device.tells_travel
        return device.goal - device.value if moving else 0

    @property
    def is_opening(self):
        return self._heading() > 0

    @property
    def is_closing(self):
        return self._heading() < 0

    async def async_open_cover(self, **_):
        await self.device.receive(100)

    async def async_close_cover(self, **_):
        await self.device.receive(0)

    async def async_set_cover_position(self, position, **_):
        await self.device.receive(position)

    async def async_stop_cover(self, **_):
        self.device.goal = None
        self.device.write()

    async def async_set_cover_tilt_position(self, tilt_position, **_):
        self.device.tilt = tilt_position
        self.device.write()

    async def async_close_cover_tilt(self, **_):
        await self.async_set_cover_tilt_position(0)

    async def async_open_cover_tilt(self, **_):
        await self.async_set_cover_tilt_position(100)


_ENTITIES = {"cover": _Cover, "light": _Light, "switch": _Switch}


class Devices:
    """A household's devices, and the sensors whose states the tests set."""

    def __init__(self, house):
        self.house = house
        self.all = []
        self.readings = {}
        house.on_boot.append(self.connect)

    async def add(self, entity_id, value, **traits):
        self.all.append(device := Device(self.house, entity_id, value, **traits))
        await self._connect(device)
        await self.house.settle()
        return device

    async def light(self, name="porch", on=False, **traits):
        return await self.add(f"light.{name}", on, **traits)

    async def cover(self, name="blind", position=100, **traits):
        return await self.add(f"cover.{name}", position, **traits)

    async def report(self, entity_id, state):
        self.readings[entity_id] = state
        self.house.hass.states.async_set(entity_id, state)
        await self.house.settle()

    async def connect(self):
        for entity_id, state in self.readings.items():
            self.house.hass.states.async_set(entity_id, state)
        for device in self.all:
            if device.goal is not None:
                device.await_arrival()
            await self._connect(device)

    async def _connect(self, device):
        hass, domain = self.house.hass, device.entity_id.partition(".")[0]
        assert await async_setup_component(hass, domain, {})
        platform = EntityPlatform(
            hass=hass,
            logger=logging.getLogger(__name__),
            domain=domain,
            platform_name=device.integration,
            platform=None,
            scan_interval=timedelta(minutes=1),
            entity_namespace=None,
        )
        await platform.async_add_entities([_ENTITIES[domain](device)])
        if device.area:
            area = ar.async_get(hass).async_get_or_create(device.area)
            er.async_get(hass).async_update_entity(device.entity_id, area_id=area.id)

    async def outage(self, until, *, boots_reading=None):
        """Cut the power, which the lights do not outlast."""
        house = self.house
        await house.cut_power()
        for device in self.all:
            if device.entity_id.startswith("light."):
                device.value = False
        house.stall(until)
        back = house.now
        house.jump(boots_reading or back)
        await house.boot()
        await house.run_for(60)
        house.jump(back + 60)
        await house.run_for(120)
