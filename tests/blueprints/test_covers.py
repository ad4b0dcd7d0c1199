"""The blueprint for covers."""

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON
from tests.blueprints import COVER, at
from tests.ephemeris import crossings, near
from tests.spots import HELSINKI, MUNICH, REYKJAVIK, TROMSO

EMPTY = {f"{a}_{b}": "" for a in ("open", "close") for b in ("earliest", "latest")}
CLEARED = dict.fromkeys(EMPTY, {"active_choice": "Time"})  # noqa: RUF024
WEEKEND = {"weekend_open_earliest": "10:00:00", "weekend_close_latest": "17:30:00"}


async def test_covers_do_not_open_in_the_night_to_catch_up(house, devices):
    await house.start(MUNICH, "2027-02-15 06:00")
    await devices.use("covers")
    await devices.outage(at("15 23:00"))
    assert (devices.changes, devices.states[COVER]) == ([], "closed")


async def test_restart_leaves_covers_that_were_moved_by_hand(house, devices):
    await house.start(MUNICH, "2027-02-15 06:00")
    await devices.use("covers")
    await house.run_until(at("15 12:00"))
    await devices.set(COVER, "closed")
    await devices.outage(at("15 13:00"))
    assert devices.states[COVER] == "closed"


@pytest.mark.parametrize(
    ("spot", "day", "inputs", "opens", "closes"),
    [
        (MUNICH, "2027-02-15", {}, None, None),
        (MUNICH, "2027-06-21", {}, "07:00", None),
        (TROMSO, "2027-12-21", {}, "09:00", "17:00"),
        (TROMSO, "2027-06-21", {}, "07:00", "22:00"),
        (MUNICH, "2027-02-15", {"open_latest": "23:59:00"}, None, None),
        (MUNICH, "2027-06-21", EMPTY, None, None),
        (MUNICH, "2027-06-21", CLEARED, None, None),
        (MUNICH, "2027-02-19", WEEKEND, None, None),
        (MUNICH, "2027-02-20", WEEKEND, "10:00", "17:30"),
        (MUNICH, "2027-06-20", {"weekend_close_latest": "20:00"}, "07:00", "20:00"),
        (MUNICH, "2027-06-20", {"weekend_open_latest": {"active_choice": "Time"}}, "07:00", None),
    ],
)  # fmt: skip
async def test_covers(house, devices, spot, day, inputs, opens, closes):
    await house.start(spot, f"{day} 03:00")
    await devices.use("covers", **inputs)
    today = house.now, house.now + DAY
    opens = spot.at(f"{day} {opens}") if opens else crossings(spot, HORIZON, *today)[0]
    closes = spot.at(f"{day} {closes}") if closes else crossings(spot, -6, *today)[-1]
    await house.run_for(DAY)
    assert devices.changes == [("open", near(opens)), ("closed", near(closes))]


async def test_covers_without_limits_still_close_under_the_midnight_sun(house, devices):
    await house.start(TROMSO, "2027-06-21 03:00")
    await devices.use("covers", **EMPTY | {"open_earliest": "07:00"})
    await house.run_for(DAY)
    assert [state for state, _ in devices.changes] == ["open", "closed"]


@pytest.mark.parametrize(
    ("spot", "inputs"), [(TROMSO, {}), (REYKJAVIK, {"open_event": "civil_dawn"})]
)
async def test_covers_without_limits_are_open_on_a_white_day(
    house, devices, spot, inputs
):
    await house.start(spot, "2027-06-20 12:00")
    await devices.use("covers", **EMPTY | inputs)
    at_noon = []
    for _ in range(4):
        await house.run_for(DAY)
        at_noon.append(devices.states[COVER])
    assert at_noon == ["open"] * 4


async def test_covers_close_by_their_limit_when_dusk_is_after_midnight(house, devices):
    await house.start(HELSINKI, "2027-06-21 03:00")
    await devices.use("covers", close_earliest="00:00:00", close_latest="22:00:00")
    await house.run_for(DAY)
    assert devices.changes == [
        ("open", HELSINKI.at("2027-06-21 07:00")),
        ("closed", HELSINKI.at("2027-06-21 22:00")),
    ]
