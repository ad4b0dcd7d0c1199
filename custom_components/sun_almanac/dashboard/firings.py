"""The firings of automations that a card shows to one user."""

from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import HomeAssistant

from ..astronomy import DAY
from ..inputs.validation import InputError
from ..places.place import Place
from ..scheduling.agenda import async_get_agenda

# The card lists this many, and must still have them a moment before midnight.
_LISTED = 4
# Most houses fill the list tomorrow. A trigger for one weekday needs the week.
_LOOK_AHEAD = (DAY, 7 * DAY)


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
            **firing.state,
        }
        for firing in readable[:wanted]
    ]
