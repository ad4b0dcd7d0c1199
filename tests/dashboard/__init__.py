"""What the tests of the card's data share."""

from unittest.mock import Mock

from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.dashboard.subscription import DATA_FORMAT


async def subscribe(house, user=None, **fields):
    """Return the list that events are added to, and the way to unsubscribe."""
    handler, schema = house.hass.data["websocket_api"][f"{DOMAIN}/subscribe"]
    events = []
    connection = Mock(
        user=user, subscriptions={}, send_event=lambda _, event: events.append(event)
    )
    request = {"id": 1, "type": f"{DOMAIN}/subscribe", "data_format": DATA_FORMAT}
    handler(
        house.hass,
        connection,
        schema(request | fields),
    )
    await house.settle()
    return events, connection.subscriptions[1]
