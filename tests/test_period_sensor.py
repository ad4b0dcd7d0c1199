"""A period's sensor, and the dialog that adds one."""

from probatio import to_field_list
import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR
from homeassistant.const import EVENT_STATE_CHANGED, EVENT_STATE_REPORTED
from homeassistant.core import callback
from homeassistant.helpers import config_validation as cv, entity_registry as er
from tests.ephemeris import crossings, near
from tests.flows import submit
from tests.flows.subentries import start
from tests.house import trigger
from tests.spots import LONGYEARBYEN, MUNICH, TROMSO

EVENING, BEDTIME = "binary_sensor.evening", "input_datetime.bedtime"
NIGHT = {"start": "civil_dusk", "end": "civil_dawn"}


def at(text):
    return MUNICH.at(f"2027-02-{text}")


DUSK, DAWN = crossings(MUNICH, -6, at("15 12:00"), at("16 12:00"))


def shown(state):
    change = state.attributes.get("next_change")
    return state.state, change and change.timestamp()


def record(house):
    """Return a list that gets each write of the sensor, changed or not."""
    writes = []
    for kind in (EVENT_STATE_CHANGED, EVENT_STATE_REPORTED):
        house.hass.bus.async_listen(
            kind,
            callback(lambda event: writes.append((*shown(event.data["new_state"]), house.now))),
            callback(lambda data: data["entity_id"] == EVENING),
        )  # fmt: skip
    return writes


async def reconfigure(house):
    (key,) = house.entry.subentries
    return await house.hass.config_entries.subentries.async_init(
        (house.entry.entry_id, "period"),
        context={"source": "reconfigure", "subentry_id": key},
    )


def suggested(fields):
    """Return what a form shows, as the frontend would send it back."""
    return {field["name"]: field["description"]["suggested_value"] for field in fields}


def serialized(step):
    return to_field_list(step["data_schema"], custom_serializer=cv.custom_serializer)


@pytest.mark.usefixtures("all_entities")
async def test_it_is_written_only_when_it_changes(house):
    await house.start(MUNICH, at("15 12:00"))
    writes = record(house)
    await house.add_subentry("period", "Evening", start="civil_dusk", end="23:00")
    await house.run_until(at("16 03:00"))
    (next_dusk,) = crossings(MUNICH, -6, at("16 12:00"), at("16 23:00"))
    assert writes == [
        ("off", near(DUSK), at("15 12:00")),
        ("on", at("15 23:00"), near(DUSK)),
        ("off", near(next_dusk), at("15 23:00")),
    ]
    assert house.hass.states.get(EVENING).name == "Evening"


async def test_it_is_right_from_its_first_state(house):
    await house.start(MUNICH, at("15 12:00"))
    await house.add_helpers(bedtime="22:30")
    await house.add_subentry("period", "Evening", **NIGHT, more={"pause_from": BEDTIME})
    await house.stop()
    house.stall(at("15 22:29"))
    writes = []

    listen = house._listen
    house._listen = lambda: (listen(), writes.append(record(house)))
    await house.boot(finish=False)
    await house.run_for(120)
    await house.finish_starting()
    assert [state for state, *_ in writes[0]] == ["on", "off"]
    assert writes[0][0][1] == writes[0][1][2] == at("15 22:30")


async def test_it_has_changed_by_the_time_that_a_trigger_fires(house):
    await house.start(MUNICH, at("15 12:00"))
    report = {
        "event": "fired",
        "event_data": {"state": f"{{{{ states('{EVENING}') }}}}"},
    }
    options = NIGHT | {"weekday": ["mon"]}
    await house.add_automation({"triggers": trigger("between", **options), "actions": report})  # fmt: skip
    await house.add_subentry("period", "Evening", **NIGHT, more={"weekday": ["mon"]})
    await house.run_for(DAY)
    assert [firing.state for firing in house.fired] == ["on", "off"]


async def test_it_waits_for_a_person_to_finish_with_a_helper(house):
    await house.start(MUNICH, at("15 21:00"))
    await house.add_helpers(bedtime="22:30")
    await house.add_subentry("period", "Evening", **NIGHT, more={"pause_from": BEDTIME})
    writes = record(house)
    for clock in ("20:30", "23:30", "20:00"):
        await house.set_helper(BEDTIME, clock)
        await house.run_for(5)
    await house.run_for(HOUR)
    assert [(state, time) for state, _, time in writes] == [
        ("on", at("15 21:00:05")),
        ("off", at("15 21:00:40")),
    ]


@pytest.mark.parametrize(("day", "state"), [("12-15", "on"), ("06-15", "off")])
async def test_next_change_is_at_the_end_of_a_polar_season(house, day, state):
    await house.start(LONGYEARBYEN, f"2027-{day} 06:00")
    writes = record(house)
    await house.add_subentry("period", "Evening", start="sunset", end="sunrise")
    first = crossings(LONGYEARBYEN, HORIZON, house.now, house.now + 80 * DAY)[0]
    await house.run_for(3 * DAY)
    assert [write[:2] for write in writes] == [(state, near(first, 10))]


async def test_a_period_that_is_never_on_has_no_next_change(house):
    await house.start(MUNICH, at("15 12:00"))
    await house.add_subentry("period", "Evening", start="sunset", end="14:00")
    assert shown(house.hass.states.get(EVENING)) == ("off", None)


async def test_it_is_unavailable_without_its_skyline(house):
    await house.start(MUNICH, at("15 12:00"))
    await house.add_subentry("obstacle", "Wall", direction="e", distance=9, width=9, height=9)  # fmt: skip
    (wall,) = house.entry.subentries
    await house.add_subentry("period", "Evening", start="skyline_sunrise", end="23:00")
    assert house.state(EVENING) == "on"
    house.hass.config_entries.async_remove_subentry(house.entry, wall)
    await house.settle()
    assert house.state(EVENING) == "unavailable"


async def test_renamed_reloaded_and_removed(house):
    await house.start(MUNICH, at("15 12:00"))
    await house.add_subentry("period", "Evening", **NIGHT)
    await house.reload_place()
    er.async_get(house.hass).async_update_entity(EVENING, new_entity_id="binary_sensor.dark")  # fmt: skip
    await house.run_until(at("15 20:00"))
    assert house.state("binary_sensor.dark") == "on"
    assert (await house.call("get_schedule"))["firings"] == []
    house.hass.config_entries.async_remove_subentry(
        house.entry, *house.entry.subentries
    )
    await house.run_for(DAY)
    assert not house.hass.states.get("binary_sensor.dark")


async def test_name_start_and_end_come_first_and_the_rest_is_folded(house):
    await house.start(MUNICH, at("15 12:00"))
    *first, more = serialized(await start(house, "period"))
    assert [field["name"] for field in first] == ["name", "start", "end"]
    assert (more["expanded"], more.get("required", False)) == (False, False)


@pytest.mark.parametrize(
    ("spot", "more", "times"),
    [
        (MUNICH, {}, ("18:07–06:47", "21:59–04:32", "16:58–07:25")),
        (MUNICH, {"pause_from": BEDTIME, "pause_until": "06:00", "random": {"hours": 1}}, ("18:07–21:30, 06:00–06:47", "not at all", "16:58–21:30, 06:00–07:25")),
        (MUNICH, {"weekday": ["wed"]}, ("not at all", "21:59–04:32", "16:58–07:25")),
        (LONGYEARBYEN, {}, ("15:58–08:19", "not at all", "day and night")),
    ],
)  # fmt: skip
async def test_confirmation(house, spot, more, times):
    """The times are Skyfield's, to the nearest second."""
    await house.start(spot, "2027-02-15 12:00")
    await house.add_helpers(bedtime="21:30")
    answers = {"name": "*Eve*", **NIGHT, "more": more}
    step = await submit(house, "subentries", await start(house, "period"), answers)
    said = step["description_placeholders"]
    assert (said["today"], said["june"], said["december"]) == times
    assert said["name"] == r"\*Eve\*"
    assert not house.entry.subentries


async def test_confirmation_dates_a_night_by_its_start(house):
    await house.start(TROMSO, at("15 12:00"))
    answers = {
        "name": "A",
        "start": "22:00",
        "end": "sunrise",
        "more": {"weekday": ["mon"]},
    }
    step = await submit(house, "subentries", await start(house, "period"), answers)
    assert step["description_placeholders"]["today"].startswith("22:00–08:")


async def test_it_reopens_as_saved_and_changes_in_place(house):
    await house.start(MUNICH, at("15 20:00"))
    more = {
        "start_offset": {"hours": 0, "minutes": -30, "seconds": -5},
        "pause_from": BEDTIME,
        "pause_until": "06:00:00",
        "weekday": ["mon", "fri"],
    }
    end = {"active_choice": "time", "time": "23:00:00", "event": "sunrise"}
    emptied = {"start_latest": {"active_choice": "entity"}}
    await house.add_subentry("period", "Evening", start="sunset", end=end, more=more | emptied)  # fmt: skip
    writes, step = record(house), await reconfigure(house)
    form = serialized(step)
    answers = {"name": "Evening", "start": "sunset", "end": "23:00:00", "more": more}
    assert suggested(form) == answers
    assert next(iter(form[2]["selector"]["choose"]["choices"])) == "time"
    assert form[3]["expanded"]
    step = await submit(house, "subentries", step, answers | {"end": "19:00"})
    await submit(house, "subentries", step, {})
    assert [state for state, *_ in writes] == ["off"]


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        ({"name": " "}, {"name": "empty_name"}),
        ({"start": "18:00", "end": BEDTIME}, {"base": "two_clock_times"}),
        ({"end": {"active_choice": "time"}}, "Until (end) is required"),
        ({"end": "23:00", "more": {"end_latest": "22:00"}}, "End not after (end_latest) limits a sun event"),
        ({"more": {"random": {"hours": 13}}}, "(random) must be a duration from 0 to 12 hours"),
        ({"start": "skyline_sunset"}, "the place has no skyline"),
    ],
)  # fmt: skip
async def test_bad_answers_are_named_and_kept(house, answers, cause):
    await house.start(MUNICH, at("15 12:00"))
    answers = {"name": "Evening", **NIGHT} | answers
    step = await submit(house, "subentries", await start(house, "period"), answers)
    if isinstance(cause, str):
        assert step["errors"] == {"base": "invalid_period"}
        assert cause in step["description_placeholders"]["cause"]
    else:
        assert step["errors"] == cause
    assert suggested(serialized(step))["start"].startswith(answers["start"])
