"""The blueprint for covers."""

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR
from tests.blueprints import at, target, use
from tests.devices import TILT
from tests.ephemeris import crossings, near
from tests.spots import HELSINKI, MUNICH, REYKJAVIK, TROMSO

EMPTY = {f"{a}_{b}": "" for a in ("open", "close") for b in ("earliest", "latest")}
CLEARED = dict.fromkeys(EMPTY, {"active_choice": "Time"})  # noqa: RUF024
WEEKEND = {"weekend_open_earliest": "10:00:00", "weekend_close_latest": "17:30:00"}
DOOR = "binary_sensor.terrace_door"


@pytest.fixture
def bedroom(house, devices):
    async def begin(when="2027-02-15 06:00", spot=MUNICH, **inputs):
        await house.start(spot, when)
        cover = await devices.cover("bedroom", 0)
        await use(house, "covers", **{"covers": target(cover)} | inputs)
        return cover

    return begin


async def test_covers_do_not_open_in_the_night_to_catch_up(devices, bedroom):
    cover = await bedroom()
    await devices.outage(at("15 23:00"))
    assert cover.commands == [(0, at("15 23:00"))]


async def test_restart_leaves_covers_that_were_moved_by_hand(house, devices, bedroom):
    cover = await bedroom()
    await house.run_until(at("15 12:00"))
    await cover.by_hand(0)
    await devices.outage(at("15 13:00"))
    assert cover.value == 0


async def test_run_by_hand_moves_nothing(house, bedroom):
    cover = await bedroom()
    await house.switch("trigger")
    assert cover.commands == []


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
        (HELSINKI, "2027-06-21", {"close_earliest": "00:00:00"}, "07:00", "22:00"),
    ],
)  # fmt: skip
async def test_covers(house, bedroom, spot, day, inputs, opens, closes):
    cover = await bedroom(f"{day} 03:00", spot, **inputs)
    today = house.now, house.now + DAY
    opens = spot.at(f"{day} {opens}") if opens else crossings(spot, HORIZON, *today)[0]
    closes = spot.at(f"{day} {closes}") if closes else crossings(spot, -6, *today)[-1]
    await house.run_for(DAY)
    assert cover.commands == [(100, near(opens)), (0, near(closes))]


async def test_covers_without_limits_still_close_under_the_midnight_sun(house, bedroom):
    inputs = EMPTY | {"open_earliest": "07:00"}
    cover = await bedroom("2027-06-21 03:00", TROMSO, **inputs)
    await house.run_for(DAY)
    assert [position for position, _ in cover.commands] == [100, 0]


@pytest.mark.parametrize(
    ("spot", "inputs"), [(TROMSO, {}), (REYKJAVIK, {"open_event": "civil_dawn"})]
)
async def test_covers_without_limits_are_open_on_a_white_day(
    house, bedroom, spot, inputs
):
    cover = await bedroom("2027-06-20 12:00", spot, **EMPTY | inputs)
    for _ in range(4):
        await house.run_for(DAY)
        assert cover.value == 100


async def test_garage_and_awning_of_an_area_stay_as_they_are(house, devices, bedroom):
    kinds = (None, "blind", "curtain", "shade", "shutter")
    others = ("garage", "awning", "gate", "door", "window", "damper")
    covers = {
        kind: await devices.cover(
            f"a_{kind}".lower(), 0, device_class=kind, area="Yard"
        )
        for kind in kinds + others
    }
    await bedroom(covers={"area_id": "yard"})
    await house.run_for(DAY)
    assert {kind: len(cover.commands) for kind, cover in covers.items()} == (
        dict.fromkeys(kinds, 2) | dict.fromkeys(others, 0)
    )


async def test_a_cover_that_only_tilts_stops_no_other(house, devices, bedroom):
    house.expects_errors = True
    await devices.cover("a_slats", 0, features=TILT)
    cover = await bedroom(covers={"entity_id": ["cover.a_slats", "cover.bedroom"]})
    await house.run_until(at("15 08:00"))
    assert cover.value == 100
    (trace,) = house.hass.data["trace"]["automation.covers"].runs.values()
    assert "cover.a_slats" in trace.as_short_dict()["error"]


async def test_one_way_radio_gets_one_command(house, bedroom):
    cover = await bedroom()
    cover.silent = True
    await cover.reach(True)
    await house.run_until(at("15 09:00"))
    cover.silent = False
    await cover.by_hand(40)
    await house.run_for(HOUR)
    assert (len(cover.commands), cover.value) == (1, 40)


async def test_closing_waits_for_the_terrace_door(house, devices, bedroom):
    await devices.report(DOOR, "on")
    cover = await bedroom(lock_out=[DOOR])
    await house.run_until(at("15 19:00"))
    await devices.report(DOOR, "unavailable")
    await house.run_until(at("15 20:00"))
    assert cover.value == 100
    await devices.report(DOOR, "off")
    assert cover.commands[1:] == [(0, at("15 20:00"))]


async def test_door_open_all_night_closes_nothing_by_day(house, devices, bedroom):
    await devices.report(DOOR, "on")
    cover = await bedroom(lock_out=[DOOR])
    await house.run_until(at("16 09:00"))
    await devices.report(DOOR, "off")
    assert [position for position, _ in cover.commands] == [100, 100]


async def test_catch_up_waits_to_hear_from_the_door(house, devices, bedroom):
    await devices.report(DOOR, "unavailable")
    cover = await bedroom(lock_out=[DOOR])
    await house.run_until(at("15 17:00"))
    await devices.outage(at("15 19:00"))
    await devices.report(DOOR, "on")
    await house.run_for(HOUR)
    assert cover.value == 100
