"""The trigger `between`, and a period's limits, pause, weekdays and spread."""

import pytest
import voluptuous as vol

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from homeassistant.helpers.trigger import async_validate_trigger_config
from tests.ephemeris import Sky, crossings, near
from tests.house import REPORT, instant, trigger
from tests.scheduling import east
from tests.spots import HELSINKI, LONGYEARBYEN, MUNICH, TROMSO

NIGHT = {"start": "civil_dusk", "end": "civil_dawn"}
DAYTIME = {"start": "sunrise", "end": "sunset"}
BEDTIME, ALARM = "input_datetime.bedtime", "sensor.alarm"


def at(text):
    return MUNICH.at(f"2027-02-{text}")


DUSK, DAWN = crossings(MUNICH, -6, at("15 12:00"), at("16 12:00"))
SUNSET, SUNRISE = crossings(MUNICH, HORIZON, at("15 12:00"), at("16 12:00"))
NAMED = {"dusk": DUSK, "dawn": DAWN, "sunset": SUNSET, "sunrise": SUNRISE}


def seen(house):
    return [(firing.state, firing.at) for firing in house.fired]


def expect(text):
    """Read "on dusk, off 15 23:00"."""
    pairs = (part.split(" ", 1) for part in text.split(", ") if part)
    return [(state, near(NAMED[t]) if t in NAMED else at(t)) for state, t in pairs]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (NIGHT, "on dusk, off dawn"),
        (NIGHT | {"start_latest": "17:00", "end_earliest": "08:00"}, "on 15 17:00, off 16 08:00"),
        (NIGHT | {"start_earliest": "00:30", "end_latest": "05:00"}, "on 16 00:30, off 16 05:00"),
        (NIGHT | {"start_earliest": "00:00", "start_latest": "23:59"}, "on dusk, off dawn"),
        # A pause ends the evening, and the period's end says "off" once more.
        (NIGHT | {"pause_from": "23:00"}, "on dusk, off 15 23:00, off dawn"),
        (NIGHT | {"pause_from": "00:30", "pause_until": "06:00"}, "on dusk, off 16 00:30, on 16 06:00, off dawn"),
        (NIGHT | {"pause_from": "23:00", "pause_until": "07:30"}, "on dusk, off 15 23:00, off dawn"),
        (NIGHT | {"pause_from": "20:00", "pause_until": "21:00"}, "on dusk, off 15 20:00, on 15 21:00, off dawn"),
        (NIGHT | {"pause_from": "17:00", "pause_until": "06:00"}, "on 16 06:00, off dawn"),
        (NIGHT | {"pause_from": "15:00"}, "off dawn"),
        (NIGHT | {"pause_from": "12:30", "pause_until": "06:00"}, "on dusk, off dawn"),
        (NIGHT | {"pause_from": "23:00", "pause_until": "23:00"}, "on dusk, off dawn"),
        (NIGHT | {"pause_until": "06:00"}, "on dusk, off dawn"),
        ({"start": "sunset", "end": "23:00", "pause_from": "00:30"}, "on sunset, off 15 23:00"),
        ({"start": "sunset", "end": "23:00", "pause_from": "12:30"}, "on sunset, off 15 23:00"),
        ({"start": "22:00", "end": "sunrise", "pause_from": "01:00"}, "on 15 22:00, off 16 01:00, off sunrise"),
        ({"start": "13:00", "end": "sunrise", "pause_from": "14:00"}, "on 15 13:00, off sunrise"),
        ({"start": "01:00", "end": "sunrise", "pause_from": "03:00"}, "on 16 01:00, off 16 03:00, off sunrise"),
        # By day.
        (DAYTIME | {"pause_from": "13:00", "pause_until": "15:00"}, "off 15 13:00, on 15 15:00, off sunset, on sunrise"),
        (DAYTIME | {"pause_from": "22:00", "pause_until": "09:00"}, "off sunset, on 16 09:00"),
        (DAYTIME | {"pause_from": "00:30"}, "off sunset, on sunrise"),
        (DAYTIME | {"pause_from": "14:00"}, "off 15 14:00, off sunset, on sunrise"),
        # The 15th is a Monday.
        (NIGHT | {"weekday": "mon"}, "on dusk, off dawn"),
        (NIGHT | {"weekday": "tue"}, ""),
        (NIGHT | {"weekday": "mon", "start_earliest": "00:30"}, "on 16 00:30, off dawn"),
        ({"start": "22:30", "end": "sunrise", "weekday": "mon"}, "on 15 22:30, off sunrise"),
        ({"start": "05:00", "end": "sunrise", "weekday": "tue"}, "on 16 05:00, off sunrise"),
        ({"start": "sunset", "end": "17:00"}, ""),
    ],
)  # fmt: skip
async def test_a_day(house, options, expected):
    await house.start(MUNICH, at("15 12:00"))
    await house.automate(trigger("between", **options))
    holds = await house.condition("between", **options)
    plan = (await house.call("get_schedule"))["firings"]
    assert [(f["state"], instant(f["time"])) for f in plan] == expect(expected)
    for firing in plan:
        await house.run_until(instant(firing["time"]))
        assert holds() is (firing["state"] == "on")
    await house.run_until(at("16 12:00"))
    assert seen(house) == expect(expected)


async def test_schedule_names_the_event_and_the_limit(house):
    await house.start(MUNICH, at("15 12:00"))
    options = NIGHT | {"start_latest": "17:00", "pause_from": "23:00"}
    await house.automate(trigger("between", **options))
    on, pause, off = (await house.call("get_schedule"))["firings"]
    assert [(f["event"], f["limit"]) for f in (on, pause, off)] == [
        ("civil_dusk", "latest"),
        (None, None),
        ("civil_dawn", None),
    ]
    assert instant(on["event_time"]) == near(DUSK)


async def test_a_pause_that_daylight_saving_skips_leaves_the_light_on(house):
    await house.start(MUNICH, "2027-03-27 22:00")
    await house.automate(
        trigger("between", **NIGHT, pause_from="02:15", pause_until="02:45")
    )
    await house.run_until("2027-03-28 05:00")
    assert seen(house) == []


async def test_a_summer_without_dusk(house):
    await house.start(TROMSO, "2027-06-21 12:00")
    limits = {"start_latest": "22:00", "end_earliest": "05:00"}
    await house.automate(trigger("between", **NIGHT, **limits), trigger("between", **NIGHT))  # fmt: skip
    await house.run_for(DAY)
    on, off = TROMSO.at("2027-06-21 22:00"), TROMSO.at("2027-06-22 05:00")
    assert seen(house) == [("on", on), ("off", off)]


async def test_a_polar_night_repeats_on(house):
    await house.start(LONGYEARBYEN, "2027-12-15 06:00")
    await house.automate(trigger("between", **NIGHT, start_offset="01:00", random="01:00"))  # fmt: skip
    peaks = Sky(*LONGYEARBYEN[:2], house.now + DAY, house.now + DAY).peaks
    await house.run_for(2 * DAY)
    assert seen(house) == [("on", near(peak, 5)) for peak in peaks]


async def test_a_spread_keeps_to_the_limits_and_only_shortens_a_pause(house):
    await house.start(MUNICH, at("15 12:00"))
    options = {
        "start": "sunset",
        "start_earliest": "19:00",
        "end": "08:00",
        "pause_from": "23:00",
        "pause_until": "05:00",
        "random": "00:30",
    }
    await house.automate(trigger("between", **options), trigger("between", **options))
    plan = (await house.call("get_schedule", days=20))["firings"]
    first, second = ([f["time"][11:19] for f in plan if f["name"] == a] for a in ("a0", "a1"))  # fmt: skip
    ranges = [("19:00", "19:30"), ("23:00", "23:30"), ("04:30", "05:00"), ("07:30", "08:30")]  # fmt: skip
    for n, (low, high) in enumerate(ranges):
        assert len(set(first[n::4])) > 15
        assert low <= min(first[n::4]) <= max(first[n::4]) <= f"{high}:00"
    assert min(first[3::4]) < "08:00" < max(first[3::4])
    assert all(first[n::4] != second[n::4] for n in range(4))
    await house.restart()
    assert (await house.call("get_schedule", days=20))["firings"] == plan


@pytest.mark.parametrize(
    ("clock", "at_start", "saved", "restarted"),
    [
        ("20:00", True, ["on"], ["on"]),
        ("12:00", True, [], ["off"]),
        ("23:30", True, [], ["off"]),
        ("20:00", False, [], []),
    ],
)
async def test_at_start(house, clock, at_start, saved, restarted):
    async def states(action):
        house.fired.clear()
        await action
        return [firing.state for firing in house.fired]

    await house.start(MUNICH, at(f"15 {clock}"))
    options = NIGHT | {"pause_from": "23:00", "at_start": at_start}
    assert await states(house.automate(trigger("between", **options))) == saved
    assert await states(house.reload_automations()) == saved
    assert await states(house.switch("turn_off")) == []
    assert await states(house.switch("turn_on")) == saved
    assert await states(house.reload_place()) == []
    assert await states(house.restart()) == restarted


async def test_at_start_waits_for_the_place(house):
    await house.start(MUNICH, at("15 20:00"))
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    await house.automate(trigger("between", **NIGHT, at_start=True))
    await house.run_for(MINUTE)
    await house.reload_place()
    assert seen(house) == [("on", at("15 20:01"))]


async def test_a_change_in_the_midst_of_a_reload_is_not_lost(house):
    await house.start(MUNICH, at("16 06:00"))
    await house.automate(trigger("between", **NIGHT))
    await house.run_until(round(DAWN) - 3)
    house.hass.data["automation"].get_entity("automation.a0").async_on_remove(
        lambda: house.stall(house.now + 6)
    )
    await house.reload_automations()
    assert seen(house) == [("off", round(DAWN) + 3)]


async def test_where_two_periods_meet_on_comes_last(house):
    await house.start(MUNICH, at("15 12:00"))
    late, early = (
        {"start": "23:00", "end": "sunrise"},
        {"start": "sunset", "end": "23:00"},
    )
    await house.automate(
        *(trigger("between", **o, at_start=True) for o in (late, early))
    )
    await house.run_until(at("15 23:30"))
    await house.restart()
    assert [firing.state for firing in house.fired] == ["on", "off", "on", "off", "on"]


async def test_a_move_makes_a_change(house):
    await house.start(MUNICH, at("15 18:00"))
    await house.automate(trigger("between", **NIGHT))
    for minutes in (20, 30, 0):
        await house.move(east(minutes))
    assert seen(house) == expect("on 15 18:00, off 15 18:00")


async def test_a_move_over_a_paused_periods_end_says_off(house):
    await house.start(MUNICH, at("16 06:40"))
    await house.automate(trigger("between", **NIGHT, pause_from="23:00"))
    await house.move(east(20))
    await house.run_for(HOUR)
    assert seen(house) == expect("off 16 06:40")


async def test_the_clock_makes_a_change(house):
    await house.start(MUNICH, at("15 12:00"))
    await house.automate(trigger("between", **NIGHT))
    for clock in ("15 22:00", "15 23:00", "15 13:00"):
        house.jump(at(clock))
        await house.run_for(MINUTE)
    assert [firing.state for firing in house.fired] == ["on", "off"]


@pytest.mark.parametrize(
    ("by_person", "steps", "expected"),
    [
        (False, ["20:00"], "off 15 21:00"),
        (True, ["20:00"], "off 15 21:00:30"),
        (True, ["20:00", "20:30"], "off 15 21:00:35"),
        (True, ["20:00", "23:00"], "off 15 23:00"),
        (True, ["23:00"], "off 15 23:00"),
    ],
)
async def test_a_helper_makes_a_change(house, by_person, steps, expected):
    await house.start(MUNICH, at("15 21:00"))
    await house.add_helpers(bedtime="21:00:20")
    await house.automate(trigger("between", **NIGHT, pause_from=BEDTIME))
    await house.set_helper(BEDTIME, "22:00", by_person=by_person)
    for clock in steps:
        await house.set_helper(BEDTIME, clock, by_person=by_person)
        await house.run_for(5)
    await house.run_until(at("16 01:00"))
    assert seen(house) == expect(expected)


async def test_an_alarm_ends_the_pause_and_a_snooze_does_not_bring_it_back(house):
    await house.start(MUNICH, at("15 23:30"))
    house.hass.states.async_set(ALARM, "2027-02-16T05:30:00+01:00")
    options = NIGHT | {"pause_from": "23:00", "pause_until": ALARM}
    await house.automate(trigger("between", **options))
    await house.run_until(at("16 05:30"))
    house.hass.states.async_set(ALARM, "2027-02-16T05:39:00+01:00")
    await house.run_until(at("16 05:39"))
    house.hass.states.async_set(ALARM, "2027-02-16T05:48:00+01:00")
    await house.run_until(at("16 12:00"))
    assert seen(house) == expect("on 16 05:30, off dawn")


async def test_a_bedtime_with_a_date_pauses_its_own_night_only(house):
    await house.start(MUNICH, at("14 20:00"))
    house.hass.states.async_set(ALARM, "2027-02-15T22:00:00+01:00")
    await house.automate(trigger("between", **NIGHT, pause_from=ALARM))
    await house.run_until(at("16 03:00"))
    assert seen(house)[1:] == expect("on dusk, off 15 22:00")


async def test_a_period_waits_for_its_skyline(house):
    await house.start(HELSINKI, "2027-06-21 03:00")
    options = {"start": "skyline_sunrise", "end": "18:00"}
    await house.automate(trigger("between", **options))
    await house.run_until("2027-06-21 12:00")
    assert not house.fired
    await house.set_options(skyline="0 5\n180 5")
    assert seen(house) == [("on", house.now)]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"start": "sunset"}, r"Until \(end\) is required"),
        ({"start": "18:00", "end": "23:00"}, "must be a sun event"),
        ({"start": "18:00", "end": "sunrise", "start_latest": "22:00"}, r"Start not after \(start_latest\) limits a sun event, but From \(start\) is a time"),
        ({"start": "sunset", "end": BEDTIME, "end_earliest": "22:00"}, r"\(end_earliest\) limits"),
        (NIGHT | {"pause_from": 1380}, r"\(pause_from\) must be a clock time in quotes"),
        (NIGHT | {"pause_until": "sunrise"}, r"\(pause_until\) must be a clock time"),
        (NIGHT | {"at_start": "perhaps"}, r"\(at_start\) must be"),
        (NIGHT | {"catch_up": "01:00"}, "catch_up is not an option"),
    ],
)  # fmt: skip
async def test_bad_values_name_their_field(house, options, message):
    await house.start(MUNICH, at("15 12:00"))
    config = {"platform": "sun_almanac.between", "options": options}
    with pytest.raises(vol.Invalid, match=message):
        await async_validate_trigger_config(house.hass, [config])


async def test_the_condition_takes_no_spread(house):
    await house.start(MUNICH, at("15 12:00"))
    with pytest.raises(vol.Invalid, match="random is not an option"):
        await house.condition("between", **NIGHT, random="00:10")


EARLY = {"start": "05:00", "end": "sunrise"}
LATE = {"start": "sunset", "end": "23:00"}
OVER, LATER = LATE | {"end": "20:00"}, LATE | {"end": "23:30"}
EARLIER = EARLY | {"start": "04:00"}


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ([LATE], [OVER], [(0, "off")]),
        ([LATE, EARLY], [OVER, EARLY], [(0, "off")]),
        ([EARLY, LATE], [EARLY, OVER], [(1, "off")]),
        ([LATE, EARLY], [EARLY, OVER], [(1, "off")]),
        ([EARLY, LATE], [EARLIER, OVER], [(1, "off")]),
        ([EARLY, LATE], [OVER], [(0, "off")]),
        ([EARLY, LATE], [EARLIER, LATE], [(1, "on")]),
        ([EARLY, LATE], [EARLIER, LATER], [(1, "on")]),
        ([LATE], [EARLY, LATE], [(1, "on")]),
    ],
)
async def test_an_edit_fires_off_for_the_period_that_it_ends(
    house, before, after, expected
):
    def triggers(periods):
        return [trigger("between", **options, at_start=True) for options in periods]

    await house.start(MUNICH, at("15 21:00"))
    await house.add_automation(
        {"id": "a", "alias": "a", "mode": "queued", "actions": REPORT}
        | {"triggers": triggers(before)}
    )
    house.fired.clear()
    await house.edit_automation("a", triggers=triggers(after))
    assert [(firing.id, firing.state) for firing in house.fired] == expected

    # Switching it off and on is no edit.
    house.fired.clear()
    await house.switch("turn_off")
    await house.switch("turn_on")
    assert "off" not in [firing.state for firing in house.fired]
