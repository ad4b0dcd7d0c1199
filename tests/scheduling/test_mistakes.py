"""What people really type and drag: it fires as released, and a repair says so."""

import pytest

from custom_components.sun_almanac.astronomy import HORIZON, HOUR, MINUTE
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from tests.ephemeris import crossings, near
from tests.house import trigger
from tests.spots import MUNICH, Spot

BEDTIME, SHIFT = "input_datetime.bedtime", "input_number.shift"
NIGHT = {"start": "civil_dusk", "end": "civil_dawn"}


def at(clock, day=15):
    return MUNICH.at(f"2027-02-{day} {clock}")


(SUNRISE,) = crossings(MUNICH, HORIZON, at("00:00", 16), at("12:00", 16))


def issues(house):
    found = ir.async_get(house.hass).issues.values()
    return [issue for issue in found if issue.domain == DOMAIN and issue.active]


def said(house):
    """Return each repair's key, what was meant and when it fires, to the minute."""
    return [
        (issue.translation_key, *(issue.translation_placeholders[k][:5] for k in ("meant", "time")))
        for issue in issues(house)
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ([-60, -15], -15 * MINUTE),
        ([-60], "17:00:30"),
        ([-60, -50], "17:00:33"),
        ([30, -60, 20], 20 * MINUTE),
    ],
)
async def test_a_dragged_slider(house, event, steps, expected):
    await house.add_helpers(shift=0)
    await house.automate(trigger("sunset", offset_entity=SHIFT))
    for minutes in steps:
        await house.set_helper(SHIFT, minutes)
        await house.run_for(3)
    await house.run_for(2 * HOUR)
    due = at(expected) if isinstance(expected, str) else event + expected
    assert [firing.at for firing in house.fired] == [due]


@pytest.mark.parametrize(("minutes", "after"), [(10, 600), (-60, 0)])
async def test_a_slider_moved_just_before_the_event(house, event, minutes, after):
    await house.add_helpers(shift=0)
    await house.automate(trigger("sunset", offset_entity=SHIFT))
    await house.run_until(event - 5)
    await house.set_helper(SHIFT, minutes)
    await house.run_for(HOUR)
    assert [firing.at for firing in house.fired] == [event + after]


async def test_an_automations_change_does_not_wait(house, event):
    await house.add_helpers(shift=0)
    await house.automate(trigger("sunset", offset_entity=SHIFT))
    await house.set_helper(SHIFT, -60, by_person=False)
    assert [firing.at for firing in house.fired] == [at("17:00")]


async def alarm(house, platform, state, **attributes):
    entry = er.async_get(house.hass).async_get_or_create(
        "sensor", platform, "alarm", suggested_object_id="alarm"
    )
    house.hass.states.async_set(entry.entity_id, state, attributes)
    await house.settle()


@pytest.mark.parametrize(("clock", "holds"), [("18:00", False), ("16:00", False), ("15:59", True)])  # fmt: skip
async def test_a_reminder_in_the_evening_holds_no_sunrise(house, event, clock, holds):
    await alarm(house, "mobile_app", f"2027-02-16T{clock}:00+01:00")
    await house.automate(trigger("sunrise", earliest="sensor.alarm"))
    await house.run_until(at("20:00", 16))
    assert [f.at for f in house.fired] == [at(clock, 16) if holds else near(SUNRISE)]


@pytest.mark.parametrize(
    ("platform", "attributes", "cancelled"),
    [
        ("mobile_app", {}, True),
        ("mobile_app", {"restored": True}, False),
        ("alexa_media", {}, False),
    ],
)
@pytest.mark.parametrize("power_cut", [False, True])
async def test_an_alarm_that_is_switched_off(
    house, event, platform, attributes, cancelled, power_cut
):
    await alarm(house, platform, "2027-02-16T05:30:00+01:00")
    await house.automate(trigger("sunrise", latest="sensor.alarm"))
    await house.run_until(at("22:00"))
    await alarm(house, platform, "unavailable", **attributes)
    if power_cut:
        await house.cut_power()
        await house.boot()
    await house.run_until(at("09:00", 16))
    due = near(SUNRISE) if cancelled else at("05:30", 16)
    assert [firing.at for firing in house.fired] == [due]


async def test_an_alarm_that_has_rung_still_counts(house, event):
    await alarm(house, "mobile_app", "2027-02-16T05:30:00+01:00")
    await house.automate(trigger("between", start="sensor.alarm", end="sunrise"))
    await house.run_until(at("05:30:02", 16))
    await alarm(house, "mobile_app", "unavailable")
    await house.run_until(at("09:00", 17))
    assert [firing.at for firing in house.fired] == [at("05:30", 16), near(SUNRISE)]


@pytest.mark.parametrize(
    ("key", "options", "expected"),
    [
        ("sunset", {"latest": "09:30"}, [("half_day", "21:30", "09:30")]),
        ("dusk", {"latest": "12:00"}, [("half_day", "00:00", "12:00")]),
        ("sunset", {"latest": "07:30"}, [("half_day", "19:30", "17:35")]),
        ("sunset", {"earliest": "06:00"}, [("half_day", "18:00", "17:35")]),
        ("sunset", {"earliest": "17:00", "latest": "10:00"}, [("half_day", "22:00", "10:00")]),
        ("sunrise", {"earliest": "19:30"}, [("half_day", "07:30", "07:19")]),
        ("sunrise", {"latest": "00:30"}, [("half_day", "12:30", "00:30")]),
        ("sunset", {"earliest": "22:00", "latest": "17:00"}, [("crossed_limits", "17:00", "17:00")]),
        ("sunset", {"catch_up": 3}, [("short_catch_up", "03:00", "17:35")]),
        ("sunset", {"catch_up": 30}, [("short_catch_up", "00:30", "17:35")]),
        ("sunset", {"random": 1, "latest": "17:10:30"}, [("short_random", "00:01", "17:10")]),
        ("between", NIGHT | {"pause_from": "10:30"}, [("half_day", "22:30", "18:07")]),
        ("between", NIGHT | {"pause_from": "12:30"}, [("half_day", "00:30", "18:07")]),
        ("between", NIGHT | {"pause_from": "23:00", "pause_until": "18:00"}, [("half_day", "06:00", "18:07")]),
        ("between", NIGHT | {"pause_from": "00:30", "pause_until": "18:00"}, [("half_day", "06:00", "18:07")]),
        ("between", NIGHT | {"start_latest": "09:30"}, [("half_day", "21:30", "09:30")]),
        ("between", NIGHT | {"end_earliest": "08:00", "end_latest": "06:00"}, [("crossed_limits", "06:00", "18:07")]),
        ("between", {"start": "sunset", "end": "11:00"}, [("half_day", "23:00", "17:35")]),
        ("between", {"start": "sunset", "end": "12:00"}, [("half_day", "00:00", "–")]),
        ("between", {"start": "10:30", "end": "sunrise"}, [("half_day", "22:30", "–")]),
        ("between", {"start": "sunset", "end": "09:30"}, [("half_day", "21:30", "17:35")]),
        ("between", {"start": "17:00", "end": "sunrise", "pause_from": "10:30"}, [("half_day", "22:30", "17:00")]),
        # These are meant.
        ("sunrise", {"earliest": "10:00"}, []),
        ("sunrise", {"earliest": "07:00", "latest": "20:00"}, []),
        ("sunset", {"earliest": "23:00"}, []),
        ("sunset", {"latest": "01:00"}, []),
        ("sunset", {"earliest": "00:00", "latest": "23:59"}, []),
        ("sunrise", {"earliest": "00:00", "latest": "23:59"}, []),
        ("sunset", {"earliest": "22:00", "latest": "02:00"}, []),
        ("sunset", {"earliest": "22:00", "latest": "09:00"}, []),
        ("sunset", {"offset": "12:00", "latest": "07:00"}, []),
        ("solar_noon", {"latest": "12:00"}, []),
        ("sunset", {"catch_up": 0, "random": 60, "offset": -30}, []),
        ("between", NIGHT | {"pause_from": "01:00", "pause_until": "06:00"}, []),
        ("between", NIGHT | {"pause_from": "19:00", "pause_until": "20:00"}, []),
        ("between", {"start": "sunset", "end": "07:00"}, []),
        ("between", {"start": "sunrise", "end": "11:00", "pause_from": "09:00"}, []),
    ],
)  # fmt: skip
async def test_typed_values(house, event, key, options, expected):
    await house.run_until(at("17:05"))
    await house.automate(trigger(key, **options))
    assert said(house) == expected
    await house.edit_automation("a0", triggers=trigger("sunset"))
    assert said(house) == []


async def test_a_repair_names_the_automation_and_both_clocks(house, event):
    await house.automate(porch=trigger("sunset", latest="09:30"))
    (issue,) = issues(house)
    assert issue.translation_placeholders == {
        "name": "aporch",
        "entity_id": "automation.aporch",
        "typed": "09:30 (9:30 AM)",
        "meant": "21:30 (9:30 PM)",
        "time": "09:30 (9:30 AM)",
    }
    await house.run_until(at("12:00", 16))
    assert [firing.at for firing in house.fired] == [at("09:30", 16)]


async def test_an_ignored_repair_stays_so_when_the_automation_is_saved(house, event):
    await house.automate(trigger("sunset", latest="09:30"))
    ir.async_ignore_issue(house.hass, DOMAIN, issues(house)[0].issue_id, True)
    await house.reload_automations()
    await house.run_until(at("12:00", 16))
    await house.hass.async_stop(force=True)
    assert [bool(issue.dismissed_version) for issue in issues(house)] == [True]


async def test_a_helper_raises_a_repair_once_it_has_stood(house, event):
    await house.add_helpers(bedtime="22:30")
    await house.add_subentry("period", "Evening", **NIGHT, more={"pause_from": BEDTIME})
    await house.set_helper(BEDTIME, "10:30")
    assert said(house) == []
    await house.run_for(30)
    assert said(house) == [("half_day", "22:30", "18:07")]
    assert issues(house)[0].translation_placeholders["name"] == "Evening"
    await house.set_helper(BEDTIME, "22:30")
    await house.run_for(30)
    assert said(house) == []


async def test_a_helper_may_cross_the_other_limit(house, event):
    await house.add_helpers(bedtime="23:00")
    await house.automate(trigger("sunset", earliest=BEDTIME, latest="22:00"))
    assert said(house) == []


async def test_a_place_on_another_regions_clock_has_no_usual_hours(house):
    await house.start(Spot(-33.87, 151.21, "UTC"), "2027-02-15 12:00")
    await house.automate(trigger("sunset", latest="09:30"))
    assert said(house) == []


@pytest.mark.parametrize(("back", "fires"), [("20:30", True), ("20:40", False)])
async def test_catch_up_true_is_three_hours(house, event, back, fires):
    await house.automate(trigger("sunset", catch_up=True))
    await house.restart(at=at(back))
    assert (len(house.fired), said(house)) == (fires, [])
