"""The Sun at a followed place tells where someone is."""

import pytest

from custom_components.sun_almanac.const import DOMAIN
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from tests.dashboard import subscribe
from tests.places.test_follow import TRACKER, put
from tests.spots import HAMBURG, MUNICH

ACTIONS = ["get_events", "get_position", "get_schedule"]


@pytest.fixture
async def guest(hass_read_only_user, house):
    """A user who may read only a lamp, in a house whose only place is a van."""
    await house.move(MUNICH)
    house.jump("2027-02-15 12:00")
    await put(house, MUNICH)
    house.entry = await house.add_place("follow", {"name": "Van", "entity_id": TRACKER})
    allow(hass_read_only_user, "light.lamp")
    return hass_read_only_user


def allow(user, entity_id):
    user.mock_policy({"entities": {"entity_ids": {entity_id: {"read": True}}}})


async def call(house, user, action, **data):
    return await house.hass.services.async_call(
        DOMAIN, action, data, True, Context(user_id=user.id), return_response=True
    )


@pytest.mark.parametrize("action", ACTIONS)
@pytest.mark.parametrize("named", [False, True])
async def test_an_action_needs_one_readable_entity(house, guest, action, named):
    data = {"device_id": house.device_id(house.entry)} if named else {}
    with pytest.raises(Unauthorized):
        await call(house, guest, action, **data)
    allow(guest, "sensor.van_sunset")
    assert await call(house, guest, action, **data) == await house.call(action, **data)


@pytest.mark.parametrize("view", ["day", "sky", "year"])
async def test_the_card_needs_one_readable_entity(house, guest, view):
    refused, unsubscribe = await subscribe(house, guest, view=view, automations=True)
    await put(house, HAMBURG)
    assert refused == [{"status": "unknown_place"}]
    unsubscribe()

    allow(guest, "sensor.van_sunset")
    events, _ = await subscribe(house, guest, view=view)
    allow(guest, "light.lamp")
    await put(house, MUNICH)
    assert [event["status"] for event in events] == ["ok", "unknown_place"]


async def test_what_stays_put_is_open_to_all(house, guest):
    assert await call(house, guest, "get_events", latitude=1, longitude=2)
    for entry in (
        await house.add_place("home", {}),
        await house.add_spot("Hut", HAMBURG),
    ):
        device_id = house.device_id(entry)
        for action in ACTIONS:
            assert await call(house, guest, action, device_id=device_id)
        (view,), _ = await subscribe(house, guest, device_id=device_id)
        assert view["status"] == "ok"
