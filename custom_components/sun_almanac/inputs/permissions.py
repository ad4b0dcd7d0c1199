"""What the user behind a call or a card may do."""

from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.exceptions import UnknownUser
from homeassistant.helpers import entity_registry as er

from ..const import CONF_KIND, Kind


async def async_get_permit(call: ServiceCall, policy: str) -> Callable[[str], bool]:
    """Return whether the caller may read, or control, an entity. An automation may."""
    if not (user_id := call.context.user_id):
        return lambda _: True
    if not (user := await call.hass.auth.async_get_user(user_id)):
        raise UnknownUser(context=call.context)
    return lambda entity_id: user.permissions.check_entity(entity_id, policy)


def is_hidden(
    hass: HomeAssistant, place: ConfigEntry, may_read: Callable[[str], bool]
) -> bool:
    """Return whether a user is refused a place, whose Sun would locate a person."""
    entities = er.async_entries_for_config_entry(er.async_get(hass), place.entry_id)
    is_followed = place.data[CONF_KIND] == Kind.FOLLOW
    return is_followed and not any(may_read(entity.entity_id) for entity in entities)
