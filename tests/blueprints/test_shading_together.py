"""Shading together with restarts, edits, closings and covers that misreport."""

from types import SimpleNamespace

import pytest

from custom_components.sun_almanac.astronomy import DAY
from homeassistant.setup import async_setup_component
from tests.blueprints import target, use
from tests.blueprints.shaded_home import DOOR, OUTSIDE, SKY, WARM, Home, at

WIND = "binary_sensor.wind"


@pytest.fixture
def home(house, devices):
    return Home(house, devices)


async def awning(home, position=0, **traits):
    cover = await home.begin(position, "11:00", device_class="awning", **traits)
    await home.devices.report(WIND, "off")
    await home.shade(position=70, lock_out=[WIND])
    return cover


async def test_matter_shutter_is_not_closed_on_the_opening_door(home):
    cover = await home.begin(100, "11:00", device_class="awning", integration="matter")
    home.house.hass.states.async_set(DOOR, "off", {"device_class": "door"})
    await home.shade(lock_out=[DOOR])
    await home.until("15:00")
    home.house.hass.states.async_set(DOOR, "on", {"device_class": "door"})
    await home.until("15:01")
    assert cover.value == 100


async def test_wind_and_an_awning_whose_position_is_assumed(home):
    cover = await home.begin(
        0, "11:00", device_class="awning", assumed=True, stuck_at=0
    )
    await home.devices.report(WIND, "off")
    await home.devices.report(OUTSIDE, "20")
    await home.shade(position=70, lock_out=[WIND], **WARM)
    await home.until("13:00")
    await cover.by_hand(90)
    await home.report(WIND, {"14:00": "on"})
    assert cover.value == 0


async def test_wind_while_someone_runs_a_quiet_awning_out(home):
    cover = await home.begin(
        0, "11:00", device_class="awning", travel=60, tells_travel=False
    )
    await home.devices.report(WIND, "off")
    await home.devices.report(OUTSIDE, "20")
    await home.shade(position=70, lock_out=[WIND], **WARM)
    await home.until("13:59:30")
    await cover.by_hand(100)
    await home.report(WIND, {"14:00": "on"})
    await home.until("15:00")
    assert cover.value == 0


async def test_wind_command_dropped_while_someone_moves_the_awning(home):
    cover = await awning(home, travel=60)
    await home.until("13:59:55")
    await home.command("cover.open_cover")
    cover.loses = 1
    await home.report(WIND, {"14:00": "on"})
    await home.until("15:00")
    assert cover.value == 0


@pytest.mark.parametrize("kind", ["awning", "shutter"])
async def test_position_unknown_after_a_restart(home, kind):
    rest = 0 if kind == "awning" else 100
    cover = await home.begin(rest, "11:00", device_class=kind)
    await home.shade(position=50)
    await home.until("15:00")
    await home.house.stop()
    cover.silent = True
    await home.house.boot()
    await home.day()
    assert cover.value == rest


async def test_opening_of_a_cover_that_is_unknown_until_it_moves(home):
    blind = await home.begin(0, silent=True, travel=30)
    obey = blind.obey
    blind.obey = lambda v: (setattr(blind, "silent", False), obey(v))
    await home.shade("east")
    await home.open_and_close()
    await home.until("09:00")
    assert blind.value == 30


async def test_cached_position_for_a_second_at_dusk(home):
    blind = await home.begin(100, "11:00")
    await home.shade()
    await home.until("21:00")
    await blind.reach(False)
    await blind.by_hand(0)
    await home.until("21:45")
    blind.stuck_at = 30
    await blind.reach(True)
    await home.house.run_for(1)
    blind.stuck_at = None
    await blind.reach(True)
    await home.day()
    assert blind.value == 0


async def test_closed_cover_says_100_for_a_second_with_a_memory(home):
    blind = await home.begin(100, "11:00")
    await home.shade(**WARM)
    await home.report(OUTSIDE, {"11:10": "20"})
    await home.until("12:00")
    await blind.reach(False)
    await blind.by_hand(0)
    await home.report(OUTSIDE, {"12:30": "25"})
    await home.until("13:00")
    blind.stuck_at = 100
    await blind.reach(True)
    await home.house.run_for(1)
    blind.stuck_at = None
    await blind.reach(True)
    await home.day()
    assert blind.value == 0


@pytest.mark.parametrize("traits", [{"travel": 30}, {"assumed": True}])
async def test_goes_on_reporting_where_it_started(home, traits):
    cover = await home.begin(0, "11:00", device_class="awning", stuck_at=0, **traits)
    await home.shade(position=70)
    await home.day()
    assert cover.value == 0


@pytest.mark.parametrize("how", ["restart", "save"])
@pytest.mark.parametrize("why", ["pause", "door"])
async def test_a_window_without_sun_does_not_move_a_shared_cover(home, how, why):
    blind = await home.begin(100, "14:30", travel=30)
    await home.devices.report(DOOR, "on" if why == "door" else "off")
    await home.shade("east", lock_out=[DOOR])
    await home.shade("west")
    await home.until("15:00")
    if why == "pause":
        await home.press("pause", "east")
    await home.until("16:00")
    before = len(blind.attempts)
    if how == "restart":
        await home.restart("16:00", "16:02")
    else:
        await home.house.reload_automations()
    await home.until("16:30")
    assert len(blind.attempts) == before


@pytest.mark.parametrize("how", ["restart", "save"])
async def test_two_automations_on_a_window_and_a_restart(home, how):
    blind = await home.begin(100, "11:00", travel=30)
    await home.devices.report(OUTSIDE, "25")
    inputs = await home.shade(position=50, **WARM)
    await use(
        home.house, "shade_window", "hot", **inputs | {"position": 10, "above": 30}
    )
    await home.until("14:00")
    if how == "restart":
        await home.restart("14:00", "14:02")
    else:
        await home.house.reload_automations()
    await home.until("14:30")
    assert len(blind.attempts) == 1


async def test_a_paused_awning_stays_in_after_an_outage_past_midnight(home):
    cover = await awning(home, travel=40)
    await home.until("16:00")
    await home.press("pause")
    await home.until("20:00")
    await home.house.restart(at=at("02:00") + DAY)
    await home.house.run_for(900)
    assert len(cover.attempts) == 2


async def test_door_shut_in_a_restart_over_sunset(home):
    blind = await home.begin(100, "11:00", travel=40)
    await home.devices.report(DOOR, "off")
    await home.shade(lock_out=[DOOR])
    await home.report(DOOR, {"20:30": "on"})
    await home.until("21:10")
    home.devices.readings[DOOR] = "off"
    await home.restart("21:10", "21:40")
    await home.day()
    assert len(blind.attempts) == 2


async def test_automation_off_and_on_again(home):
    cover = await awning(home)
    await home.until("14:00")
    await home.house.switch("turn_off")
    await home.until("14:10")
    await home.house.switch("turn_on")
    await home.house.run_until(at("23:00") + DAY)
    assert cover.value == 0


async def test_awning_whose_closing_waits_and_wind_after_sunset(home):
    cover = await awning(home)
    await home.open_and_close(close_latest="21:00", lock_out=[DOOR])
    await home.report(DOOR, {"18:00": "on"})
    await home.report(WIND, {"22:00": "on"})
    await home.day()
    assert cover.value == 0


async def test_the_morning_opens_no_awning_in_the_wind(home):
    cover = await home.begin(0, device_class="awning")
    await home.devices.report(WIND, "off")
    await home.shade("east", position=70, lock_out=[WIND])
    await home.open_and_close()
    await home.report(WIND, {"06:30": "on"})
    await home.until("09:00")
    assert cover.value == 0


async def test_resume_while_away_of_a_cover_closed_for_a_nap(home):
    blind = await home.begin(100, "11:00")
    await home.shade()
    await home.until("13:00")
    await home.command("cover.close_cover")
    await blind.reach(False)
    await home.until("14:00")
    await home.press("resume")
    await blind.reach(True)
    await home.until("14:30")
    assert blind.value == 30


async def test_status_after_a_move_by_hand_soon_after_ours(home):
    blind = await home.begin(100, "12:00", travel=20)
    await home.shade()
    await home.until("12:01")
    await blind.by_hand(100)
    await home.until("12:09")
    assert home.status() == "manual"


async def test_a_close_by_hand_soon_after_ours_survives_the_door(home):
    blind = await home.begin(100, "12:00", travel=20)
    await home.devices.report(DOOR, "off")
    await home.shade(lock_out=[DOOR])
    await home.house.reload_automations()
    await home.until("12:01")
    await blind.by_hand(0)
    await home.report(DOOR, {"12:01:45": "on", "12:05": "off"})
    await home.until("12:30")
    assert blind.value == 0


async def test_door_shut_and_blind_closed_by_hand_just_before_sunset(home):
    blind = await home.begin(100, "11:00", travel=20)
    await home.shade(lock_out=[DOOR])
    await home.report(DOOR, {"21:00": "on", "21:00:10": "off"})
    await home.until("21:01")
    await blind.by_hand(0)
    await home.day()
    assert blind.value == 0


async def test_template_awning_in_a_group_with_wind(home):
    real = await home.begin(100, "11:00", travel=30)
    hass = home.house.hass
    config = {
        "cover": {
            "name": "Terrace",
            "device_class": "awning",
            "position": "{{ 100 - state_attr('cover.blind', 'current_position') | int(100) }}",
            "set_cover_position": {
                "action": "cover.set_cover_position",
                "target": {"entity_id": "cover.blind"},
                "data": {"position": "{{ 100 - position }}"},
            },
        }
    }
    assert await async_setup_component(hass, "template", {"template": config})
    await home.house.settle()
    await hass.data["cover"].async_setup_platform(
        "group", {"platform": "group", "name": "Out", "entities": ["cover.terrace"]}
    )
    await home.devices.report(WIND, "off")
    await home.shade(
        covers=[SimpleNamespace(entity_id="cover.out")], position=70, lock_out=[WIND]
    )
    await home.report(WIND, {"14:00": "on", "14:05": "off"})
    await home.day()
    assert [to for to, _ in real.attempts] == [30, 100, 30, 100]


async def test_edit_takes_the_awning_out_while_wind_comes(home):
    cover = await awning(home)
    await home.until("14:00")
    await home.house.delete_automation("southwest")
    await home.report(WIND, {"14:00:30": "on"})
    await home.until("14:03")
    assert cover.value == 0


async def test_wind_in_the_seconds_of_an_edit_of_the_window(home):
    cover = await awning(home)
    await home.until("13:00")
    await cover.by_hand(90)
    await home.until("14:00")
    await home.house.reload_place()
    await home.devices.report(WIND, "on")
    assert cover.value == 0


async def test_restart_at_night_keeps_a_stored_back_order_shut(home):
    home.house.expects_errors = True
    blind = await home.begin(100, "11:00")
    await home.shade()
    await home.until("21:00")
    blind.broken = True
    await home.restart("21:30", "23:00")
    blind.broken = False
    await home.day()
    assert blind.value == 30


async def test_a_failing_return_and_a_window_with_two_automations(home):
    blind = await home.begin(100, "11:00")
    await home.devices.cover("other")
    inputs = await home.shade()
    await use(
        home.house, "shade_window", "second", **inputs | {"covers": ["cover.other"]}
    )
    await home.until("21:00")
    await blind.reach(False)
    await home.until("21:30")
    assert home.status() == "no_answer"


async def test_an_awning_that_has_not_come_in_shows_after_a_restart(home):
    cover = await awning(home)
    await home.until("21:00")
    await cover.reach(False)
    await home.restart("22:00", "22:02")
    await home.until("22:30")
    assert home.status() == "no_answer"


async def test_matter_shutter_inverted_and_closed_for_a_nap(home):
    cover = await home.begin(100, "11:00", device_class="awning", integration="matter")
    home.house.hass.states.async_set(DOOR, "off", {"device_class": "door"})
    await home.shade(lock_out=[DOOR], inverted=True)
    await home.until("14:00")
    await home.command("cover.close_cover")
    home.house.hass.states.async_set(DOOR, "on", {"device_class": "door"})
    await home.until("15:01")
    assert cover.value == 0


async def test_wind_from_before_the_sun_came_brings_nothing_in(home):
    cover = await home.begin(0, "11:00", device_class="awning")
    await home.devices.report(WIND, "off")
    await home.shade(position=70, lock_out=[WIND])
    await home.until("11:10")
    await cover.by_hand(80)
    await home.report(WIND, {"11:40": "on"})
    await home.until("12:00")
    assert cover.value == 80


async def test_wind_at_night_leaves_an_awning_that_someone_put_out(home):
    cover = await awning(home)
    await home.until("21:00")
    await cover.by_hand(90)
    await home.restart("23:00", "23:02")
    await home.report(WIND, {"23:10": "on"})
    assert cover.value == 90


async def test_a_cover_that_missed_its_return_goes_back_the_next_day(home):
    blind = await home.begin(100, "11:00")
    await home.shade()
    await home.until("21:00")
    await blind.reach(False)
    await home.until("23:00")
    await blind.reach(True)
    await home.house.run_until(at("23:00") + DAY)
    assert blind.value == 100


async def test_a_door_of_the_window_whose_call_comes_second(home):
    blind = await home.begin(100, "14:00")
    await home.devices.report(DOOR, "on")
    await home.shade("west", lock_out=[DOOR], weather=SKY)
    await home.shade("south")
    home.house._automations.reverse()
    await home.restart("15:00", "15:05")
    await home.until("15:30")
    assert blind.attempts == []


async def test_a_closed_cover_that_missed_its_return_stays_closed(home):
    blind = await home.begin(100, "11:00")
    await home.shade(position=0)
    await home.until("21:00")
    await blind.reach(False)
    await home.until("23:00")
    await blind.reach(True)
    await home.house.run_until(at("23:00") + DAY)
    assert blind.value == 0


async def test_the_door_lifts_a_blind_while_a_closing_is_yet_to_catch_up(home):
    blind = await home.begin(100, "12:00")
    dead = await home.devices.cover("dead", reachable=False)
    await home.shade(lock_out=[DOOR])
    await use(home.house, "covers", covers=target(dead), close_latest="20:00")
    await home.restart("19:50", "20:10")
    await home.report(DOOR, {"20:11": "on"})
    assert blind.value == 100


async def test_an_awning_that_was_moved_yesterday_is_shaded_after_an_outage(home):
    cover = await awning(home)
    await home.until("13:00")
    await home.command("cover.close_cover")
    await home.until("14:00")
    await home.house.restart(at=at("13:00") + DAY)
    await home.house.run_for(60)
    assert cover.value == 70


async def test_an_old_wind_order_that_fails_yields_to_a_person(home):
    cover = await awning(home)
    await home.until("13:00")
    cover.broken = True
    await home.report(WIND, {"14:00": "on"})
    await home.until("16:00")
    await cover.by_hand(100)
    cover.broken = False
    await home.until("18:00")
    assert cover.value == 100
