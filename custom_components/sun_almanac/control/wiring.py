"""Puts the parts of `control/` together, once for all places."""

from dataclasses import dataclass

from homeassistant.core import Event, HomeAssistant, ServiceCall, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..issues import Issues
from ..scheduling.clock import async_get_clock
from ..scheduling.scheduler import async_get_scheduler
from ..storage import async_get_storage
from .call_checks import CallChecks
from .callers import Callers
from .commands import Commands
from .dependencies import Dependencies
from .lock_outs import LockOuts
from .not_obeying import NotObeying
from .orders import Orders
from .other_commands import OtherCommands
from .request import Request
from .shading import Shading

_KEY: HassKey[Control] = HassKey(f"{DOMAIN}_control")
# The seconds that the runs of missed firings get to replace the stored orders.
_TIME_FOR_RUNS = 5


@dataclass(frozen=True, slots=True)
class Control:
    """What the actions, the status sensor and the buttons use."""

    deps: Dependencies
    orders: Orders
    shading: Shading
    checks: CallChecks

    async def async_request(self, call: ServiceCall) -> Request:
        """Return who is behind a call."""
        automation = await self.deps.callers.async_automation_of(call.context)
        return Request(call.context, automation)


@singleton(_KEY, async_=True)
async def async_get_control(hass: HomeAssistant) -> Control:
    """Return the parts, which listen from the first time that this is called."""
    storage, issues = await async_get_storage(hass), Issues(hass)
    deps = Dependencies(
        storage,
        await async_get_scheduler(hass),
        Callers(hass),
        LockOuts(hass, storage, issues),
        NotObeying(hass, storage, issues),
    )
    commands = Commands(hass)
    other_commands = OtherCommands(hass, commands)
    orders = Orders(hass, deps, commands, other_commands)
    shading = Shading(hass, deps, orders, commands, other_commands)
    control = Control(deps, orders, shading, CallChecks(hass, deps, issues))
    _follow_renames(hass, control)
    _restore_orders(hass, control)
    return control


def _follow_renames(hass: HomeAssistant, control: Control) -> None:
    @callback
    def updated(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        change = event.data
        if change["action"] == "update" and "old_entity_id" in change:
            control.shading.async_rename(change["old_entity_id"], change["entity_id"])
            control.orders.async_rename(change["old_entity_id"], change["entity_id"])

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, updated)


def _restore_orders(hass: HomeAssistant, control: Control) -> None:
    """Take up the stored orders, to go on once the scheduler has caught up."""
    clock = async_get_clock(hass)

    @callback
    def look(*_: object) -> None:
        is_caught_up = control.deps.scheduler.is_caught_up
        then = control.orders.async_resume if is_caught_up else look
        clock.async_at(clock.now() + _TIME_FOR_RUNS, then)

    if control.deps.storage.control.orders:
        control.orders.async_restore()
        async_at_started(hass, look)
    else:
        control.orders.async_resume()
