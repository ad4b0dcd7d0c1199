"""A card that was left open over an upgrade or a downgrade."""

import re
from unittest.mock import patch

from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.dashboard.subscription import DATA_FORMAT
from homeassistant.setup import async_setup_component
from tests.dashboard import subscribe
from tests.spots import MUNICH
from tests.texts import ROOT

STATES = ["on", "off", "open", "closed", "sun", "no_sun"]


def test_the_card_asks_for_the_format_that_is_served():
    source = (ROOT / "card" / "src" / "data.ts").read_text()
    assert re.findall(r"DATA_FORMAT = (\d+)", source) == [str(DATA_FORMAT)]


async def test_a_later_card_is_refused(
    hass, enable_custom_integrations, hass_ws_client
):
    assert await async_setup_component(hass, DOMAIN, {})
    client = await hass_ws_client(hass)
    request = {"type": f"{DOMAIN}/subscribe", "data_format": DATA_FORMAT + 1}
    await client.send_json_auto_id(request)
    assert (await client.receive_json())["error"]["code"] == "other_version"


async def test_the_card_of_1_2_gets_only_states_that_it_has_words_for(
    house, hass_admin_user
):
    await house.start(MUNICH, "2027-02-15 12:00")
    with patch(
        "custom_components.sun_almanac.dashboard.subscription.async_get_firings",
        side_effect=lambda *_: [{"state": state} for state in STATES],
    ):
        (new,), _ = await subscribe(house, hass_admin_user, automations=True)
        (old,), _ = await subscribe(
            house, hass_admin_user, automations=True, data_format=1
        )
    assert [firing["state"] for firing in new["firings"]] == STATES
    assert old["firings"] == [{"state": "on"}, {"state": "off"}, {}, {}, {}, {}]
