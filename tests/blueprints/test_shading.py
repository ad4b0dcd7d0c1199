"""The blueprint that shades a window, alone and beside the covers' blueprint."""

import asyncio
from types import SimpleNamespace

import pytest

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from homeassistant.core import Context
from homeassistant.setup import async_setup_component
from tests.blueprints import made_from, target, use
from tests.blueprints.shaded_home import (
    BRIGHT,
    COMES,
    DATE,
    DOOR,
    DUSK,
    GOES,
    OUTSIDE,
    SKY,
    WARM,
    Home,
    at,
    sun_on,
)
from tests.devices import OPEN_CLOSE, TILT
from tests.ephemeris import near
from tests.spots import TROMSO


@pytest.fixture
def home(house, devices):
    return Home(house, devices)


async def test_covers_shade_and_go_back_to_where_they_were(home, devices):
    blind = await home.begin(travel=30, short=2)
    awning = await devices.cover("awning", 0, device_class="awning")
    low = [await devices.cover(f"at_{n}", n) for n in (0, 20, 32)]
    await home.shade(covers=[blind, awning, *low])
    assert await home.day() == [(30, COMES), (80, GOES)]
    assert awning.commands == [(30, COMES), (0, GOES)]
    assert [cover.commands for cover in low] == [[]] * 3
    assert home.house.hass.states.get("automation.southwest").attributes["current"] == 0


async def test_a_cover_that_is_nearly_open_goes_back_to_open(home):
    await home.begin(97)
    await home.shade()
    assert await home.day() == [(30, COMES), (100, GOES)]


@pytest.mark.parametrize("kind", ["awning", "shutter"])
async def test_covers_that_count_the_other_way_round(home, kind):
    rest = 100 if kind == "awning" else 0
    await home.begin(rest, device_class=kind)
    await home.shade(inverted=True)
    assert await home.day() == [(30, COMES), (rest, GOES)]


async def test_covers_that_take_no_position_are_named(home, devices, caplog):
    home.house.expects_errors = True
    blind = await home.begin()
    slats = await devices.cover("a_slats", features=TILT)
    plain = await devices.cover("a_plain", features=OPEN_CLOSE)
    await home.shade(covers=[slats, plain, blind])
    assert await home.day() == [(30, COMES), (80, GOES)]
    traces = home.house.hass.data["trace"]["automation.southwest"].runs.values()
    (error,) = filter(None, (trace.as_short_dict().get("error") for trace in traces))
    assert ("cover.a_slats" in error, "cover.a_plain" in error) == (True, True)
    assert caplog.text.count("Could not move or switch cover.a_slats") == 1


# People


@pytest.mark.parametrize("position", [0, 60, 100])
@pytest.mark.parametrize("tells_travel", [True, False])
@pytest.mark.parametrize("after", [5, HOUR])
async def test_a_cover_that_someone_moves_is_theirs(
    home, position, tells_travel, after
):
    blind = await home.begin(travel=40, tells_travel=tells_travel)
    await home.shade(**BRIGHT)
    await home.report(SKY, {"12:00": "sunny"})
    await home.house.run_for(after)
    await blind.by_hand(position)
    await home.report(SKY, {"15:00": "rainy", "16:00": "sunny"})
    await home.restart("17:00", "17:05")
    assert await home.day() == [(30, at("12:00"))]
    # Tomorrow is another day.
    await blind.by_hand(100)
    await home.house.run_for(13 * HOUR)
    assert blind.value == 30


async def test_a_cover_that_someone_stops_just_before_the_shade_ends(home):
    blind = await home.begin(travel=40)
    await home.shade(**WARM)
    await home.report(OUTSIDE, {"12:00": "23"})
    await home.house.run_for(5)
    await blind.by_hand(60)
    await home.report(OUTSIDE, {"12:00:30": "20"})
    assert await home.day() == [(30, at("12:00"))]


async def test_a_cover_that_someone_puts_back_in_the_shade_is_still_theirs(home):
    blind = await home.begin()
    await home.shade()
    await home.until("13:00")
    await blind.by_hand(70)
    await home.house.run_for(MINUTE)
    await blind.by_hand(30)
    assert await home.day() == [(30, COMES)]


async def test_a_cover_that_is_moved_between_two_spells_of_shade(home):
    blind = await home.begin()
    await home.shade(**BRIGHT)
    await home.report(SKY, {"12:00": "sunny", "13:00": "rainy"})
    await blind.by_hand(100)
    await home.report(SKY, {"14:00": "sunny"})
    assert await home.day() == [(30, at("12:00")), (80, at("13:00"))]


async def test_a_cover_that_is_moved_during_an_outage(home):
    blind = await home.begin()
    await home.shade()
    await home.until("13:00")
    await home.house.cut_power()
    blind.value = 100
    await home.house.boot()
    assert await home.day() == [(30, COMES)]


async def test_a_cover_that_is_moving_when_the_sun_comes(home):
    blind = await home.begin(0, travel=60)
    await home.shade()
    await home.house.run_until(round(COMES.expected) - 20)
    await blind.by_hand(70)
    assert await home.day() == [(30, near(COMES.expected + 22, 3)), (70, GOES)]


async def test_a_cover_that_never_says_that_it_has_stopped(home):
    blind = await home.begin()
    blind.goal = 81
    await blind.reach(True)
    await home.shade()
    assert await home.day() == [(30, COMES), (80, GOES)]


# Covers as they really report


@pytest.mark.parametrize(
    "shares",
    [
        {0: 1, 3: 0.25, 10: 0.5, 20: 1},
        {290: 1},
        {10 * n: n / 15 for n in range(1, 16)},
    ],
    ids=["optimistic", "polled", "slow"],
)
async def test_a_cover_that_reports_its_way_oddly_goes_back(home, shares):
    blind = await home.begin(100, "11:00", reports=shares)
    await home.shade(**WARM)
    await home.report(OUTSIDE, {"12:00": "23", "12:01": "24", "12:03": "25"})
    assert await home.day() == [(30, at("12:00")), (100, GOES)]
    assert blind.value == 100


async def test_a_cover_that_reconnects_with_a_default_goes_back(home):
    blind = await home.begin(100, "11:00")
    await home.shade()
    await home.until("14:00")
    await blind.reach(False)
    blind.value = 0
    await blind.reach(True)
    await home.house.run_for(1)
    await blind.by_hand(30)
    assert await home.day() == [(30, COMES), (100, GOES)]


async def test_a_cover_that_stops_short_does_not_creep(home):
    blind = await home.begin(70, travel=30, short=4)
    await home.shade("south")
    await home.house.run_for(3 * DAY)
    assert [to for to, _ in blind.commands] == [30, 70] * 3


@pytest.mark.parametrize("clock", ["15:00", "21:00"])
async def test_a_command_that_fails_is_sent_again(home, clock):
    awning = await home.begin(0, device_class="awning")
    await home.shade(lock_out=[DOOR])
    await home.until("14:00")
    awning.broken = True
    await home.report(DOOR, {"15:00": "on"} if clock == "15:00" else {})
    await home.house.run_until(at(clock) + 20 * MINUTE)
    awning.broken = False
    assert [to for to, _ in await home.day()] == [30, 0]


@pytest.mark.parametrize("position", [0, 30])
async def test_a_group_whose_members_come_late(home, position):
    async def add_group():
        group = {"platform": "group", "name": "Upstairs", "entities": ["cover.blind"]}
        await home.house.hass.data["cover"].async_setup_platform("group", group)

    blind = await home.begin(100, "11:00")
    home.house.on_boot.append(add_group)
    await add_group()
    group = SimpleNamespace(entity_id="cover.upstairs")
    await home.shade("west", [group], position=position)
    await use(
        home.house,
        "covers",
        covers=target(group),
        close_latest="22:00" if position else "20:00",
    )
    await home.until("14:00")
    blind.reachable = False
    await home.restart("14:00", "14:02")
    await blind.reach(True)
    assert [to for to, _ in await home.day()] == ([30, 100, 0] if position else [0, 0])


async def test_the_sun_returns_while_a_slow_hub_gives_the_cover_back(home, devices):
    blind, window = await home.begin(clock="12:00"), "binary_sensor.gap_in_the_trees"

    async def slow(position, **_):
        blind.obey(position)
        await asyncio.sleep(30)

    blind.entity.async_set_cover_position = slow
    await use(home.house, "shade_window", window=window, covers=[blind.entity_id])
    reports = {"12:10": "on", "13:00": "off", "13:00:20": "on", "14:00": "off"}
    await home.report(window, reports)
    assert [to for to, _ in await home.day()] == [30, 80, 30, 80]


async def test_a_sensor_that_does_not_exist_is_named(home):
    await home.begin()
    await home.shade(thermometer="sensor.sold")
    assert home.house.repairs("missing") == {"action_missing_entity": ["sensor.sold"]}


# Closing and opening


@pytest.mark.parametrize("position", [0, 30])
@pytest.mark.parametrize("close_latest", ["22:00", "20:00"])
async def test_closed_for_the_night_by_the_blueprint(home, position, close_latest):
    await home.begin(100, "08:00", travel=30)
    await home.shade("west", position=position)
    await home.open_and_close(close_event="sunset", close_latest=close_latest)
    assert [to for to, _ in await home.day()] == [position, 0]


@pytest.mark.parametrize(
    ("service", "data"),
    [
        ("cover.close_cover", {"entity_id": "cover.other, cover.blind"}),
        ("cover.close_cover", {"entity_id": "all"}),
        ("cover.close_cover", {"area_id": "study"}),
        ("cover.close_cover", {"entity_id": "cover.upstairs"}),
        ("cover.set_cover_position", {"entity_id": "cover.blind", "position": 0}),
        ("scene.turn_on", {"entity_id": "scene.night"}),
        (
            "scene.apply",
            {"entities": {"cover.blind": {"state": "closed", "current_position": 0}}},
        ),
    ],
)
@pytest.mark.parametrize("clock", ["20:00", "sunset"])
async def test_closed_for_the_night_by_anyone(home, service, data, clock):
    blind, hass = await home.begin(100, "12:00", area="Study"), home.house.hass
    night = {"cover.blind": {"state": "closed", "current_position": 0}}
    group = {"platform": "group", "name": "Upstairs", "entities": ["cover.blind"]}
    assert await async_setup_component(hass, "scene", {"scene": {"name": "Night", "entities": night}})  # fmt: skip
    await hass.data["cover"].async_setup_platform("group", group)
    await home.shade("west", position=0)
    sunset = home.house.time("sunset")
    await home.house.run_until(sunset + 2 if clock == "sunset" else at(clock))
    await home.command(service, **data)
    await home.day()
    assert (blind.value, {to for to, _ in blind.commands}) == (0, {0})


async def test_shading_to_0_is_given_back_if_nobody_closes(home):
    await home.begin(100)
    await home.shade("south", position=0)
    await home.until("13:00")
    await home.command("cover.close_cover", entity_id="cover.other")
    comes, goes = sun_on("south")
    assert await home.day() == [(0, comes), (100, goes)]


async def test_covers_open_straight_to_the_shade(home):
    await home.begin(0, travel=30)
    await home.shade("east")
    await home.open_and_close()
    assert await home.day() == [(30, at("07:00")), (100, sun_on("east")[1]), (0, DUSK)]


@pytest.mark.parametrize("tells_travel", [True, False])
async def test_covers_open_in_the_second_that_the_sun_comes(home, tells_travel):
    blind = await home.begin(0, travel=30, tells_travel=tells_travel)
    await home.open_and_close(open_earliest="")
    await home.shade("east")
    await home.house.run_until(home.house.time("sunrise") + 20)
    assert blind.value == 30
    assert (await home.day())[-2:] == [(100, sun_on("east")[1]), (0, DUSK)]


async def test_a_silent_cover_that_is_opening_when_the_sun_comes(home):
    await home.begin(0, travel=60, tells_travel=False)
    await home.shade()
    await home.house.run_until(round(COMES.expected) - 20)
    await home.command("sun_almanac.switch", entity_id="cover.blind", state="open")
    assert [to for to, _ in await home.day()] == [100, 30, 100]


@pytest.mark.parametrize("back", ["06:00", "08:00"])
async def test_covers_shade_after_an_outage_over_night(home, back):
    blind = await home.begin(100, "00:30", travel=30)
    home.house.jump(at("18:00") - DAY)
    await home.shade("east")
    await home.open_and_close()
    await home.house.restart(at=at(back))
    await home.until("09:00")
    assert blind.value == 30
    assert (await home.day())[-2:] == [(100, sun_on("east")[1]), (0, DUSK)]


async def test_covers_that_open_in_the_cold_shade_once_it_is_warm(home):
    await home.begin(0)
    await home.shade("east", **WARM)
    await home.open_and_close()
    await home.report(OUTSIDE, {"06:00": "15", "10:00": "25"})
    assert (await home.day())[:2] == [(100, at("07:00")), (30, at("10:00"))]


async def test_opening_time_lowers_no_cover_that_someone_has_opened(home):
    blind = await home.begin(0)
    await home.shade("east")
    await home.open_and_close()
    await home.until("06:30")
    await blind.by_hand(100)
    assert await home.day() == [(100, at("07:00")), (0, DUSK)]


async def test_a_person_who_opens_by_the_action_gets_an_open_cover(
    home, hass_admin_user
):
    await home.begin()
    await home.shade()
    await home.until("13:00")
    context = Context(user_id=hass_admin_user.id)
    await home.command("sun_almanac.switch", context, entity_id="cover.blind", state="open")  # fmt: skip
    assert await home.day() == [(30, COMES), (100, at("13:00"))]


async def test_an_awning_that_is_named_opens_and_closes_fully(home):
    await home.begin(0, device_class="awning")
    await home.shade("east")
    await home.open_and_close()
    assert [to for to, _ in await home.day()] == [30, 100, 0]


async def test_no_cover_goes_back_while_closing_waits_for_the_door(home, devices):
    await home.begin(100, "08:00")
    await home.shade("west")
    await home.open_and_close(close_latest="20:00", lock_out=[DOOR])
    await home.report(DOOR, {"19:00": "on", "23:00": "off"})
    assert await home.day() == [(30, sun_on("west")[0]), (0, at("23:00"))]


async def test_a_door_left_open_all_night_costs_no_shade_by_day(home, devices):
    await home.begin(100)
    home.house.jump(at("18:00") - DAY)
    await devices.report(DOOR, "on")
    await home.shade("east")
    await home.open_and_close(lock_out=[DOOR])
    assert await home.day() == [(30, at("07:00")), (100, sun_on("east")[1])]


async def test_closed_while_out_of_reach_stays_closed_over_a_restart(home):
    blind = await home.begin(100, "12:00")
    await home.shade("west", position=0)
    await home.open_and_close(close_latest="20:00")
    await home.until("19:58")
    await blind.reach(False)
    await home.restart("20:02", "20:04")
    await blind.reach(True)
    assert [to for to, _ in await home.day()] == [0, 0]


async def test_no_cover_goes_back_before_closing_has_caught_up(home, devices):
    blind = await home.begin(100, "08:00")
    dead = await devices.cover("dead", reachable=False)
    await home.shade("west")
    await use(home.house, "covers", covers=target(blind, dead), close_event="sunset")
    await home.restart("21:00", "21:30")
    assert await home.day() == [(30, sun_on("west")[0]), (0, at("21:35"))]


async def test_no_cover_goes_part_of_the_way_back_before_that_either(home, devices):
    blind = await home.begin(100, "08:00")
    dead = await devices.cover("dead", reachable=False)
    await home.shade("south", position=20)
    await home.shade("west", position=60)
    await use(home.house, "covers", covers=target(blind, dead), close_latest="20:00")
    await home.restart("17:00", "20:30")
    assert [to for to, _ in await home.day()] == [20, 0]


# Temperature, weather and lock-outs


async def test_temperature(home):
    await home.begin()
    await home.shade(**WARM)
    readings = {"10:00": "23", "11:00": "22", "13:00": "22.1", "13:10": "21.5", "13:20": "23", "14:00": "unknown", "14:30": "nan", "15:00": "21", "16:00": "21.9", "17:00": "24", "22:00": "25"}  # fmt: skip
    await home.report(OUTSIDE, readings)
    assert await home.day() == [
        (30, at("13:00")),
        (80, at("15:00:05")),
        (30, at("17:00")),
        (80, GOES),
    ]


async def test_passing_clouds_move_nothing(home, devices):
    await home.begin()
    await devices.report(SKY, "sunny")
    await home.shade(**BRIGHT)
    await home.until("13:00")
    for weather in ("cloudy", "sunny") * 6:
        await devices.report(SKY, weather)
        await home.house.run_for(10 * MINUTE)
    assert await home.day() == [(30, COMES), (80, GOES)]


@pytest.mark.parametrize(
    ("reports", "inputs", "back"),
    [
        ({"14:00": "cloudy"}, {}, "14:15"),
        ({"14:00": "cloudy", "14:05": "fog", "14:10": "unavailable"}, {}, "14:15"),
        ({"13:00": "unavailable", "14:00": "cloudy"}, {"clouds_for": {"hours": 1}}, "15:00"),
        ({"14:00": "cloudy"}, {"clouds_for": {"minutes": 0}}, "14:00:05"),
        *(({"14:00": wet}, {}, "14:00") for wet in ("rainy", "pouring", "snowy", "hail")),
    ],
)  # fmt: skip
async def test_weather_that_ends_the_shade(home, reports, inputs, back):
    await home.begin()
    await home.shade(**BRIGHT, **inputs)
    await home.report(SKY, {"12:00": "partlycloudy", **reports})
    assert await home.day() == [(30, at("12:00")), (80, at(back))]


@pytest.mark.parametrize("inputs", [WARM, BRIGHT])
async def test_no_shade_without_a_reading(home, inputs):
    await home.begin()
    await home.shade(**inputs)
    assert await home.day() == []


async def test_lock_out(home):
    await home.begin(travel=60)
    await home.shade(lock_out=[DOOR])
    reports = {"11:00": "on", "12:00": "unavailable", "13:00": "off", "13:00:10": "on", "14:00": "off"}  # fmt: skip
    await home.report(DOOR, reports)
    assert await home.day() == [
        (30, at("13:00")),
        (80, at("13:00:10")),
        (30, at("14:00")),
        (80, GOES),
    ]


@pytest.mark.parametrize(
    ("after", "shades"), [("unavailable", "15:00"), ("off", "14:02:05")]
)
async def test_a_restart_does_not_forget_an_open_door(home, devices, after, shades):
    await home.begin()
    await home.report(DOOR, {"11:00": "on"})
    await home.shade(lock_out=[DOOR])
    devices.readings[DOOR] = after
    await home.restart("14:00", "14:02")
    await home.report(DOOR, {"15:00": "off"})
    assert await home.day() == [(30, at(shades)), (80, GOES)]


async def test_a_household_may_shade_in_the_snow(home):
    await home.begin()
    await home.shade(**BRIGHT, weathers=["snowy"])
    await home.report(SKY, {"12:00": "snowy"})
    assert await home.day() == [(30, at("12:00")), (80, GOES)]


# Two windows


async def test_one_windows_lock_out_frees_a_shared_cover(home):
    await home.begin()
    await home.shade("south", lock_out=[DOOR])
    await home.shade("west")
    await home.report(DOOR, {"15:00": "on", "16:00": "off"})
    assert (await home.day())[1:3] == [(80, at("15:00")), (30, at("16:00"))]


@pytest.mark.parametrize("restart", [False, True])
async def test_two_windows_give_a_cover_back_when_the_last_is_done(home, restart):
    await home.begin()
    await home.shade("south", position=20)
    await home.shade("west", position=50)
    if restart:
        await home.restart("15:00", "15:02")
    (comes, goes), (_, last) = sun_on("south"), sun_on("west")
    assert await home.day() == [(20, comes), (50, goes), (80, last)]


@pytest.mark.parametrize("how", ["restart", "reload_automations"])
@pytest.mark.parametrize("order", [1, -1])
async def test_the_window_that_comes_back_first_waits_for_the_other(home, how, order):
    await home.begin()
    for window in ("south", "west")[::order]:
        await home.shade(window, position=20 if window == "west" else 50)
    await home.until("19:00")
    await getattr(home.house, how)()
    comes, (then, goes) = sun_on("south")[0], sun_on("west")
    assert await home.day() == [(50, comes), (20, then), (80, goes)]


async def test_a_shared_cover_stays_theirs_over_a_restart(home):
    blind = await home.begin()
    for window in ("south", "west"):
        await home.shade(window)
    await home.until("15:00")
    await blind.by_hand(70)
    await home.restart("19:00", "19:05")
    assert await home.day() == [(30, sun_on("south")[0])]


async def test_a_window_that_is_switched_off_holds_no_cover(home):
    await home.begin()
    await home.shade("south")
    await home.shade("west")
    await home.until("15:00")
    await home.house.switch("turn_off", "automation.west")
    comes, goes = sun_on("south")
    assert await home.day() == [(30, comes), (80, goes)]


# Restarts, edits and outages


@pytest.mark.parametrize(
    ("stop", "start", "down", "up"),
    [
        ("10:00", "10:05", COMES, GOES),
        ("11:00", "12:00", at("12:00:05"), GOES),
        ("14:00", "14:05", COMES, GOES),
        ("21:00", "21:30", COMES, at("21:30:05")),
        ("21:30", "21:35", COMES, GOES),
        ("21:00", "23:00", COMES, None),
    ],
)
@pytest.mark.parametrize("how", ["stop", "cut_power"])
async def test_restart(home, stop, start, down, up, how):
    await home.begin(60)
    await home.shade()
    await home.until(stop)
    await getattr(home.house, how)()
    home.house.stall(at(start))
    await home.house.boot()
    assert await home.day() == [(30, down), (60, up)][: 1 if up is None else 2]


async def test_restart_keeps_the_shade_within_its_degree(home):
    await home.begin()
    await home.shade(**WARM)
    await home.report(OUTSIDE, {"12:00": "23", "13:00": "21.5"})
    await home.restart("14:00", "14:05")
    assert await home.day() == [(30, at("12:00")), (80, GOES)]


async def test_restart_after_sunset_opens_no_closed_cover(home):
    await home.begin()
    await home.shade("west", position=0)
    await home.restart("21:00", "21:40")
    assert [to for to, _ in await home.day()] == [0]


async def test_an_awning_comes_in_after_an_outage_into_the_night(home):
    await home.begin(0, device_class="awning")
    await home.shade()
    await home.restart("20:00", "23:00")
    assert await home.day() == [(30, COMES), (0, at("23:00:05"))]


async def test_an_awning_that_was_out_of_reach_for_a_day_comes_in(home):
    awning = await home.begin(0, device_class="awning")
    await home.shade()
    await home.until("14:00")
    await awning.reach(False)
    await home.house.run_for(DAY)
    await awning.reach(True)
    await home.house.run_for(9 * HOUR)
    assert awning.value == 0


@pytest.mark.parametrize("true", ["23:00", "03:00"])
async def test_a_clock_that_boots_in_the_afternoon_opens_nothing_by_night(home, true):
    blind = await home.begin()
    await home.shade()
    await home.until("14:00")
    back = at(true) + DAY * (true < "12")
    await home.devices.outage(back, boots_reading=at("14:00"))
    await home.house.run_for(4 * HOUR)
    assert blind.commands == [(30, COMES)]


async def test_edits_and_changes_to_the_place(home):
    await home.begin(60)
    inputs = await home.shade()
    await home.until("14:00")
    await home.house.reload_place()
    await home.house.add_subentry("window", "Study", direction="e")
    await home.house.reload_automations()
    await home.until("15:00")
    edited = made_from("shade_window", "southwest", **inputs, position=10)
    await home.house.edit_automation("southwest", **edited)
    assert await home.day() == [(30, COMES), (10, at("15:00")), (60, GOES)]


@pytest.mark.parametrize(("back", "moves"), [("21:40", 2), ("23:00", 1)])
async def test_a_cover_out_of_reach_goes_back_until_dusk(home, back, moves):
    blind = await home.begin()
    await home.shade()
    await home.until("21:00")
    await blind.reach(False)
    await home.until(back)
    await blind.reach(True)
    assert await home.day() == [(30, COMES), (80, at(back) + 5)][:moves]


async def test_a_cover_out_of_reach_shades_when_it_returns(home):
    blind = await home.begin(reachable=False)
    await home.shade()
    await home.until("13:00")
    await blind.reach(True)
    assert await home.day() == [(30, at("13:00:05")), (80, GOES)]


@pytest.mark.parametrize("restart", [False, True])
async def test_switched_off_leaves_nothing_behind(home, restart):
    await home.begin()
    await home.shade("south")
    await home.until("13:00")
    await home.house.switch("turn_off")
    if restart:
        await home.restart("14:00", "14:05")
    await home.until("19:00")
    await home.house.switch("turn_on")
    assert await home.day() == [(30, sun_on("south")[0])]


async def test_deleted_holds_no_cover_in_the_shade(home):
    await home.begin(0)
    await home.shade("east")
    await home.open_and_close()
    await home.until("06:00")
    await home.house.delete_automation("east")
    assert await home.day() == [(100, at("07:00")), (0, DUSK)]


async def test_switched_on_in_the_sun(home):
    await home.begin()
    await home.shade()
    await home.house.switch("turn_off")
    await home.until("13:00")
    await home.house.switch("turn_on")
    assert await home.day() == [(30, at("13:00")), (80, GOES)]


async def test_a_window_that_is_deleted_gives_its_covers_back(home):
    await home.begin()
    await home.shade()
    await home.until("13:00")
    (key,) = home.house.entry.subentries
    home.house.hass.config_entries.async_remove_subentry(home.house.entry, key)
    await home.house.settle()
    assert await home.day() == [(30, COMES), (80, at("13:00:05"))]


async def test_a_north_window_through_the_midnight_sun(house, devices):
    await house.start(TROMSO, f"{DATE} 12:00")
    await house.add_subentry("window", "North", direction="n")
    blind = await devices.cover()
    inputs = {"window": "binary_sensor.north_sun_in_region", "covers": ["cover.blind"]}
    await use(house, "shade_window", **inputs)
    await house.run_for(DAY)
    assert [to for to, _ in blind.commands] == [30, 100]
