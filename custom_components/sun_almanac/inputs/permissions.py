"""What the user behind a call may do."""

from collections.abc import Callable

from homeassistant.core import ServiceCall
from homeassistant.exceptions import UnknownUser


async def async_get_permit(call: ServiceCall, policy: str) -> Callable[[str], bool]:
    """Return whether the caller may read, or control, an entity. An automation may."""
    if not (user_id := call.context.user_id):
        return lambda _: True
    if not (user := await call.hass.auth.async_get_user(user_id)):
        raise UnknownUser(context=call.context)
    return lambda entity_id: user.permissions.check_entity(entity_id, policy)
