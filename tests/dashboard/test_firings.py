"""The automations that the card is told of."""

from unittest.mock import patch

import pytest

from custom_components.sun_almanac.inputs.validation import InputError
from homeassistant.helpers import entity_registry as er
from tests.blueprints import import_blueprints, use
from tests.dashboard import subscribe
from tests.ephemeris import near, sunset
from tests.house import trigger
from tests.spots import MUNICH, PERTH


@pytest.fixture(autouse=True)
async def monday_noon(hass_admin_user, hass_read_only_user, house):
    await house.start(MUNICH, "2027-02-15 12:00")


async def add(house, name, key, **options):
    await house.add_automation(
        {
            "id": name.lower(),
            "alias": name,
            "triggers": trigger(key, **options),
            "actions": [],
        }
    )


async def test_all_of_today_and_a_few_more(house, hass_admin_user):
    await add(house, "Open", "sunrise", earliest="08:00")
    await add(house, "Close", "sunset")
    await house.run_for(5)
    (view,), _ = await subscribe(house, hass_admin_user, automations=True)
    assert view["firings"][0] == {
        "time": MUNICH.at("2027-02-15 08:00"),
        "name": "Open",
        "entity_id": "automation.open",
        "limit": "earliest",
        "edit_id": "open",
    }
    assert [firing["name"] for firing in view["firings"]] == ["Open", "Close"] * 3
    assert [firing["time"] for firing in view["firings"][1::2]] == near(
        [sunset(MUNICH, f"2027-02-{day}") for day in (15, 16, 17)]
    )


async def test_a_row_says_what_its_firing_stands_for(house, hass_admin_user, tmp_path):
    import_blueprints(tmp_path)
    house.hass.config.config_dir = str(tmp_path)
    await house.add_subentry("window", "Study", direction="s")
    await use(house, "covers", covers={"entity_id": "cover.blind"})
    await add(house, "Shade", "window", window="binary_sensor.study_sun_in_region")
    await add(house, "Porch", "between", start="sunset", end="23:00")
    await add(house, "Bell", "solar_noon")
    events, _ = await subscribe(house, hass_admin_user, automations=True)
    today = [f for f in events[-1]["firings"] if f["time"] < MUNICH.at("2027-02-16")]
    states = {}
    for firing in today:
        states.setdefault(firing["name"].lower(), []).append(firing.get("state"))
    assert states == {
        "covers": ["open", "closed"],
        "shade": ["sun", "no_sun"],
        "porch": ["on", "off"],
        "bell": [None],
    }
    rows = (await house.call("get_schedule"))["firings"]
    assert {row.get("state") for row in rows} == {"on", "off", None}


async def test_a_weekly_one_is_found(house, hass_admin_user):
    await add(house, "Close", "sunset", weekday=["mon"])
    events, _ = await subscribe(house, hass_admin_user, automations=True)
    assert events[-1]["firings"][-1]["time"] == near(sunset(MUNICH, "2027-02-22"))


async def test_only_those_of_this_place_and_only_if_asked_for(house, hass_admin_user):
    device_id = house.device_id(await house.add_spot("Perth", PERTH))
    plain, _ = await subscribe(house, hass_admin_user)
    home, _ = await subscribe(house, hass_admin_user, automations=True)
    await add(house, "Close", "sunset", device_id=device_id)
    await house.run_for(5)
    assert ["firings" in view for view in plain] == [False]
    assert home[-1]["firings"] == []


async def test_a_user_is_told_only_what_they_may_read(house, hass_read_only_user):
    await add(house, "Open", "sunrise")
    await add(house, "Close", "sunset")
    hass_read_only_user.mock_policy(
        {"entities": {"entity_ids": {"automation.close": {"read": True}}}}
    )
    events, _ = await subscribe(house, hass_read_only_user, automations=True)
    listed = [(firing["name"], firing["edit_id"]) for firing in events[-1]["firings"]]
    assert listed == [("Close", None)] * 5


async def test_follows_a_helper_and_a_switch(house, hass_admin_user):
    def set_bedtime(time):
        attributes = {"has_date": False, "has_time": True}
        house.hass.states.async_set("input_datetime.bedtime", time, attributes)

    set_bedtime("16:00:00")
    await add(house, "Close", "sunset", latest="input_datetime.bedtime")
    events, _ = await subscribe(house, hass_admin_user, automations=True, view="sky")

    set_bedtime("17:00:00")
    await house.run_for(1)
    assert events[-1]["firings"][0]["time"] == MUNICH.at("2027-02-15 17:00")

    await house.switch("turn_off")
    await house.run_for(1)
    assert events[-1]["firings"] == []


async def test_sent_again_for_a_new_name_but_not_for_a_firing(house, hass_admin_user):
    await add(house, "Close", "sunset")
    events, _ = await subscribe(house, hass_admin_user, automations=True)
    await house.run_until("2027-02-15 20:00")
    er.async_get(house.hass).async_update_entity("automation.close", name="Shut")
    await house.settle()
    assert [view["firings"][0]["name"] for view in events] == ["Close", "Shut"]


async def test_too_many_leave_the_rest_of_the_card(house, hass_admin_user):
    with patch(
        "custom_components.sun_almanac.dashboard.firings.async_get_agenda",
        side_effect=InputError("schedule_too_large"),
    ):
        (view,), _ = await subscribe(house, hass_admin_user, automations=True)
    assert (view["status"], view["firings"]) == ("ok", None)


@pytest.mark.parametrize(
    ("durings", "states"),
    [
        ([None], ["off", "on"]),
        ([False], ["on", "off"]),
        (["closed"], ["open", "closed"]),
        (["on", "closed"], ["off", "on"]),
    ],
)
async def test_a_row_says_what_follow_sets(house, hass_admin_user, durings, states):
    period = {"start": "sunset", "end": "sunrise"}
    follow = {"action": "sun_almanac.follow", "target": {"area_id": "hall"}}
    await house.add_automation(
        {
            "triggers": {"trigger": "sun_almanac.between", "options": period},
            "actions": [follow | {"data": {"during": during}} for during in durings],
        }
    )
    events, _ = await subscribe(house, hass_admin_user, automations=True)
    assert [firing["state"] for firing in events[-1]["firings"][:2]] == states
