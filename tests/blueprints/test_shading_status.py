"""A window says why its covers are where they are, and can be paused and resumed."""

import pytest

from custom_components.sun_almanac.astronomy import DAY, MINUTE
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from tests.blueprints.shaded_home import (
    BRIGHT,
    COMES,
    DOOR,
    GOES,
    OUTSIDE,
    SKY,
    WARM,
    Home,
    at,
    sun_on,
)
from tests.devices import OPEN_CLOSE


@pytest.fixture
def home(house, devices):
    return Home(house, devices)


async def test_an_ordinary_day_writes_the_sensor_only_when_it_changes(home, devices):
    await home.begin(travel=30)
    await devices.report(OUTSIDE, "25")
    await home.shade(**WARM)
    written = []

    @callback
    def note(event):
        if event.data["entity_id"] == "sensor.southwest_shading":
            written.append(event.data["new_state"].state)

    home.house.hass.bus.async_listen(EVENT_STATE_CHANGED, note)
    await home.report(OUTSIDE, {"13:00": "26", "14:00": "27"})
    assert home.reasons() == {"cover.blind": "shading"}
    await home.house.reload_automations()
    await home.day()
    assert (written, home.reasons()) == (["shading", "no_sun"], {})


@pytest.mark.parametrize(
    ("traits", "inputs", "readings", "status"),
    [
        ({}, {}, {}, "shading"),
        ({"position": 10}, {}, {}, "already_shaded"),
        ({}, {"lock_out": [DOOR]}, {DOOR: "on"}, "locked_out"),
        ({}, BRIGHT, {SKY: "cloudy"}, "bad_weather"),
        ({}, BRIGHT | WARM, {SKY: "rainy", OUTSIDE: "unknown"}, "bad_weather"),
        ({}, BRIGHT | WARM, {SKY: "unknown", OUTSIDE: "22"}, "too_cool"),
        ({}, WARM, {OUTSIDE: "unavailable"}, "no_reading"),
        ({}, BRIGHT, {SKY: "unavailable"}, "no_reading"),
        ({"reachable": False}, {}, {}, "no_answer"),
        ({"broken": True}, {}, {}, "no_answer"),
        ({"loses": 2}, {}, {}, "no_answer"),
        ({"features": OPEN_CLOSE}, {}, {}, "no_position"),
        ({"silent": True}, {}, {}, "no_position"),
        # A Shelly's awning that is 100 when in, and is not shown as an awning.
        ({"position": 100, "device_class": "shutter"}, {"inverted": True}, {}, "already_shaded"),
    ],
)  # fmt: skip
async def test_the_status_says_why(home, devices, traits, inputs, readings, status):
    await home.begin(clock="11:00", **traits)
    for entity_id, state in readings.items():
        await devices.report(entity_id, state)
    await home.shade(**inputs)
    assert home.status() == "no_sun"
    await home.until("12:00")
    assert (home.status(), home.reasons()) == (status, {"cover.blind": status})
    assert (home.blind.value == 30) == (status == "shading")


async def test_off_without_an_automation(home):
    await home.begin(clock="11:00")
    await home.shade()
    await home.until("12:00")
    await home.house.switch("turn_off")
    await home.house.run_for(3)
    assert (home.status(), home.reasons()) == ("off", {})
    await home.until("22:00")
    assert home.status() == "no_sun"


async def test_where_covers_differ_trouble_comes_first_and_then_shading(home, devices):
    blind = await home.begin(clock="11:00")
    other, low = await devices.cover("other"), await devices.cover("low", 0)
    await home.shade(covers=[blind, other, low])
    await home.until("12:00")
    await other.by_hand(70)
    await home.house.run_for(10)
    assert (home.status(), home.reasons()) == (
        "shading",
        {"cover.blind": "shading", "cover.low": "already_shaded", "cover.other": "manual"},
    )  # fmt: skip
    await low.reach(False)
    assert home.status() == "no_answer"


async def test_a_cover_that_has_not_gone_back_shows_after_the_sun_has_left(home):
    blind = await home.begin(clock="11:00")
    await home.shade()
    await home.until("21:00")
    await blind.reach(False)
    await home.until("21:30")
    assert (home.status(), home.reasons()) == (
        "no_answer",
        {"cover.blind": "no_answer"},
    )
    await blind.reach(True)
    await home.house.run_for(5)
    assert (blind.value, home.status()) == (80, "no_sun")


async def test_a_closing_that_waits_for_the_door_shows_as_locked_out(home):
    await home.begin(100, "12:00")
    await home.shade()
    await home.open_and_close(close_latest="20:00", lock_out=[DOOR])
    await home.report(DOOR, {"19:00": "on"})
    await home.until("20:30")
    assert home.status() == "locked_out"


@pytest.mark.parametrize("traits", [{"features": OPEN_CLOSE}, {"silent": True}])
async def test_a_cover_without_a_position_is_named_when_saved(home, traits):
    blind = await home.begin(**traits)
    await home.shade()
    assert home.house.repairs() == {"no_position": ["cover.blind"]}
    blind.features, blind.silent = 7, False
    blind.write()
    await home.house.settle()
    assert home.house.repairs() == {}


async def test_a_region_has_the_three_entities_disabled(home):
    await home.begin()
    await home.house.add_region("Sky", azimuth_from=90, azimuth_to=180)
    registry = er.async_get(home.house.hass)
    ids = "sensor.sky_shading", "button.sky_pause_shading", "button.sky_resume_shading"
    assert [registry.async_get(entity_id).disabled for entity_id in ids] == [True] * 3


# Pause


async def test_pause_gives_the_covers_back_for_the_rest_of_the_day(home):
    blind = await home.begin(travel=40)
    await home.shade()
    await home.house.run_until(round(COMES.expected) + 10)
    await home.press("pause")
    pressed = home.house.now
    assert home.status() == "paused"
    await home.restart("14:00", "14:02")
    assert (home.status(), home.reasons()) == ("paused", {"cover.blind": "paused"})
    assert await home.day() == [(30, COMES), (80, pressed)]
    await home.house.run_until(at("00:01") + DAY)
    assert home.status() == "no_sun"
    await home.house.run_until(at("12:00") + DAY)
    assert blind.value == 30


async def test_pause_before_the_sun_has_come(home):
    await home.begin(0)
    await home.shade("east")
    await home.open_and_close()
    await home.press("pause", "east")
    assert home.status("east") == "paused"
    assert [to for to, _ in await home.day()] == [100, 0]


async def test_pause_leaves_a_cover_that_someone_has_moved(home):
    blind = await home.begin(clock="11:00")
    await home.shade()
    await home.until("13:00")
    await home.command("cover.close_cover")
    await home.press("pause")
    await home.day()
    assert (blind.value, home.status()) == (0, "paused")


async def test_resume_ends_a_pause(home):
    await home.begin(clock="11:00", travel=40)
    await home.shade()
    await home.until("13:00")
    await home.press("pause")
    await home.house.run_for(10)
    await home.press("resume")
    assert [to for to, _ in await home.day()] == [30, 80, 30, 80]


async def test_a_shared_cover_is_paused_and_resumed_from_either_window(home):
    blind = await home.begin(clock="08:00")
    await home.shade("south")
    await home.shade("west")
    await home.until("15:00")
    await home.press("pause", "south")
    assert (blind.value, home.status("west")) == (80, "paused")
    await home.press("resume", "west")
    assert (blind.value, home.status("south")) == (30, "shading")


# Resume


@pytest.mark.parametrize(("moved_to", "rests_at"), [(0, 80), (60, 80), (100, 100)])
@pytest.mark.parametrize("by_wall_switch", [False, True])
async def test_resume_takes_a_cover_back(home, moved_to, rests_at, by_wall_switch):
    blind = await home.begin(clock="11:00")
    await home.shade()
    await home.until("13:00")
    if by_wall_switch:
        await blind.by_hand(moved_to)
    else:
        await home.command("cover.set_cover_position", entity_id="cover.blind", position=moved_to)  # fmt: skip
    await home.until("14:00")
    assert home.status() == "manual"
    await home.press("resume")
    assert home.status() == "shading"
    assert (await home.day())[-2:] == [(30, at("14:00")), (rests_at, GOES)]


async def test_resume_brings_an_awning_back_to_the_less_shade(home):
    awning = await home.begin(0, "11:00", device_class="awning")
    await home.shade(position=70)
    await home.until("13:00")
    await awning.by_hand(90)
    await home.until("14:00")
    await home.press("resume")
    assert [to for to, _ in await home.day()] == [70, 70, 0]


@pytest.mark.parametrize("tells_travel", [True, False])
async def test_resume_while_the_cover_is_still_on_its_way(home, tells_travel):
    blind = await home.begin(100, "11:00", travel=60, tells_travel=tells_travel)
    await home.shade()
    await home.until("13:00")
    await home.command("cover.open_cover")
    await home.house.run_for(5)
    await home.press("resume")
    await home.house.run_for(15 * MINUTE)
    assert (blind.value, home.status()) == (30, "shading")


async def test_resume_after_a_move_that_followed_ours_at_once(home):
    blind = await home.begin(clock="11:00")
    await home.shade()
    await home.house.run_until(round(COMES.expected) + 30)
    await blind.by_hand(100)
    await home.house.run_for(MINUTE)
    await home.press("resume")
    assert blind.value == 30


@pytest.mark.parametrize("warm_again", [False, True])
async def test_resume_moves_nothing_unless_shade_is_wanted(home, warm_again):
    await home.begin(clock="11:00")
    await home.shade(**WARM)
    await home.report(OUTSIDE, {"12:00": "25"})
    await home.command("cover.close_cover")
    await home.report(OUTSIDE, {"13:00": "15"})
    await home.until("14:00")
    await home.press("resume")
    await home.restart("14:30", "14:32")
    assert home.status() == "too_cool"
    await home.report(OUTSIDE, {"15:00": "25"} if warm_again else {})
    later = [(30, at("15:00")), (80, GOES)] if warm_again else []
    assert (await home.day())[2:] == later


async def test_resume_at_night_moves_nothing(home):
    await home.begin(clock="08:00")
    await home.shade("south")
    await home.until("13:00")
    await home.command("cover.close_cover")
    await home.until("22:00")
    await home.press("resume", "south")
    assert await home.day() == [(30, sun_on("south")[0]), (0, at("13:00"))]


async def test_resume_while_a_cover_is_away_shades_it_when_it_returns(home):
    blind = await home.begin(clock="11:00")
    await home.shade()
    await home.until("13:00")
    await home.command("cover.open_cover")
    await blind.reach(False)
    await home.press("resume")
    await home.until("14:00")
    await blind.reach(True)
    assert [to for to, _ in await home.day()] == [30, 100, 30, 100]


async def test_an_opening_that_fails_is_no_news_of_yesterdays_window(home):
    home.house.expects_errors = True
    blind = await home.begin(100, "12:00")
    await home.shade()
    await home.open_and_close()
    await home.day()
    blind.broken = True
    await home.house.run_until(at("07:00:40") + DAY)
    await home.house.reload_place()
    assert (len(blind.attempts), home.status()) == (5, "no_sun")


async def test_resume_raises_a_cover_that_was_in_the_shade_position_at_first(home):
    blind = await home.begin(30, "11:00")
    await home.shade()
    await home.until("13:00")
    await home.command("cover.close_cover")
    await home.until("14:00")
    await home.press("resume")
    assert (await home.day(), blind.value) == (
        [(0, at("13:00")), (30, at("14:00"))],
        30,
    )
