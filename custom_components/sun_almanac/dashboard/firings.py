"""The firings of automations that a card shows to one user."""

from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import HomeAssistant

from ..astronomy import DAY
from ..const import DOMAIN
from ..inputs.script_calls import automation_calls
from ..inputs.targets import OPPOSITES
from ..inputs.validation import InputError
from ..places.place import Place
from ..scheduling.agenda import AgendaItem, async_get_agenda
from ..scheduling.watch import WindowWatch

# The card lists this many coming firings. It is sent that many from after today, so
# that its list is still full a moment before midnight.
_LISTED = 4
# Most houses fill the list tomorrow. A trigger for one weekday needs the week.
_LOOK_AHEAD = (DAY, 7 * DAY)
# The ids that the covers blueprint gives its triggers, and where the covers then go.
_COVER_STATES = {"open": "open", "close": "closed"}


def _state(firing: AgendaItem) -> dict[str, str]:
    """Return the key `state` for a row, if it is known what the firing stands for."""
    if firing.on is not None and (during := _state_during_period(firing)):
        return {"state": during if firing.on else OPPOSITES[during]}
    if isinstance(firing.watch, WindowWatch):
        return {"state": "sun" if firing.on else "no_sun"}
    if firing.on is None and firing.watch.trigger_id in _COVER_STATES:
        return {"state": _COVER_STATES[firing.watch.trigger_id]}
    return firing.state


def _state_during_period(firing: AgendaItem) -> str | None:
    """Return what an automation's `follow` steps set in its period, if they agree."""
    owner = firing.watch.owner
    calls = automation_calls(owner.entity if owner else None)
    states = {call.state for call in calls if call.action == f"{DOMAIN}.follow"}
    return states.pop() if len(states) == 1 else None


async def async_get_firings(
    hass: HomeAssistant, place: Place, user: User
) -> list[dict[str, Any]] | None:
    """Return today's firings and the first few after it, or None for too many."""
    daily = place.data.daily
    for ahead in _LOOK_AHEAD:
        try:
            agenda = await async_get_agenda(
                hass, daily.timeline, daily.start, daily.end + ahead
            )
        except InputError:
            return None
        readable = [
            firing
            for firing in agenda
            if user.permissions.check_entity(firing.automation.entity_id, POLICY_READ)
        ]
        wanted = sum(firing.edge.time < daily.end for firing in readable) + _LISTED
        if len(readable) >= wanted:
            break
    return [
        {
            "time": firing.edge.time,
            "name": firing.automation.name,
            "entity_id": firing.automation.entity_id,
            "limit": firing.edge.limit,
            # Only administrators can open the automation editor.
            "edit_id": firing.automation.id if user.is_admin else None,
            **_state(firing),
        }
        for firing in readable[:wanted]
    ]
