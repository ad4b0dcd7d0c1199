"""What triggers and conditions accept, and how they say what they do not."""

from datetime import time, timedelta
import re

import pytest
import voluptuous as vol

from custom_components.sun_almanac.const import DOMAIN
from homeassistant.helpers.condition import async_validate_condition_config
from homeassistant.helpers.trigger import async_validate_trigger_config
from scripts.build_translations import source
from tests.texts import LANGUAGES


def trigger(key, **options):
    return {"platform": f"{DOMAIN}.{key}", "options": options}


def condition(key, **options):
    return {"condition": f"{DOMAIN}.{key}", "options": options}


def chosen(active, **values):
    """Return a value as the editor's `choose` selector saves it."""
    return {"active_choice": active, **values}


async def validated(hass, config):
    if "condition" in config:
        return await async_validate_condition_config(hass, config)
    return (await async_validate_trigger_config(hass, [config]))[0]


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("latest", "22:00", time(22)),
        ("latest", "input_datetime.Bedtime", "input_datetime.bedtime"),
        ("earliest", "sensor.not_there_yet", "sensor.not_there_yet"),
        ("latest", chosen("time", time="22:00:00", entity="time.bed"), time(22)),
        ("latest", chosen("entity", time="22:00:00", entity="time.bed"), "time.bed"),
        ("latest", chosen("entity", time="22:00:00"), None),
        ("latest", chosen("entity", entity=""), None),
        ("latest", chosen("time", time=None), None),
        ("latest", "", None),
        ("offset_entity", "number.shift", "number.shift"),
        ("offset_entity", None, None),
        ("random", "12:00:00", timedelta(hours=12)),
        ("random", {"hours": 0, "minutes": 0, "seconds": 0}, timedelta(0)),
        ("weekday", "fri", ["fri"]),
        ("weekday", ["sun", "fri", "sun"], ["fri", "sun"]),
        ("weekday", [], None),
    ],
)
async def test_an_option_as_people_give_it(house, name, given, expected):
    once = await validated(house.hass, trigger("dusk", **{name: given}))
    assert once["options"].get(name) == expected
    assert await validated(house.hass, once) == once


@pytest.mark.parametrize(
    "config",
    [
        condition("between", start=chosen("event", event="sunset"), end="23:00"),
        condition("between", start="time.wake", end="Sunrise"),
        {"condition": DOMAIN, "after": "Sunset", "after_offset": "-01:00"},
        {"platform": DOMAIN, "event": "Sunset", "weekday": "fri"},
        trigger("azimuth_reached", azimuth=0, random=60, earliest="", catch_up=60),
    ],
)
async def test_validating_twice_changes_nothing(house, config):
    once = await validated(house.hass, config)
    assert await validated(house.hass, once) == once


NIGHT = {"start": "sunset", "end": "sunrise"}


@pytest.mark.parametrize(
    ("config", "path", "cause"),
    [
        (trigger("golden_hour_started", latest="22:00"), "options.latest", "Not after (latest) needs one event a day, but Time of day (period) allows two"),
        (trigger("blue_hour_ended", if_absent="skip"), "options.if_absent", "On days without this event (if_absent) needs"),
        (trigger("elevation_reached", elevation=5, earliest="time.a"), "options.earliest", "but Direction (direction) allows two"),
        (trigger("polar_night_started", earliest="09:00"), "options.earliest", "the polar night"),
        (trigger("azimuth_reached", azimuth=90, latest="09:00"), "options.latest", "twice in a day, or not at all"),
        (trigger("azimuth_reached", azimuth=90, if_absent="skip"), "options.if_absent", "twice in a day, or not at all"),
        (trigger("azimuth_reached"), "options.azimuth", "Azimuth (azimuth) is required"),
        (trigger("azimuth_reached", azimuth=-1), "options.azimuth", "from 0 to 360, not -1"),
        (trigger("elevation_reached", elevation=91), "options.elevation", "Elevation (elevation) must be a number from -90 to 90"),
        (trigger("elevation_reached", elevation="nan"), "options.elevation", "not nan"),
        (trigger("sunset", offset={"days": 30, "seconds": 1}), "options.offset", "Offset (offset) must be a duration of at most 30 days"),
        (trigger("sunset", offset=1e30), "options.offset", "at most 30 days"),
        (trigger("sunset", offset=float("nan")), "options.offset", "at most 30 days"),
        (trigger("sunset", catch_up="-01:00"), "options.catch_up", "Catch up after downtime (catch_up) must be"),
        (trigger("sunset", latest=1320), "options.latest", "Not after (latest) must be a clock time in quotes"),
        (trigger("sunset", latest="light.porch"), "options.latest", "(input_datetime, time, sensor), not light.porch"),
        (trigger("sunset", latest=chosen("time", time="25:00")), "options.latest", "not 25:00"),
        (trigger("sunset", offset_entity=15), "options.offset_entity", "Offset from an entity (offset_entity) must be an entity"),
        (trigger("sunset", offset_entity="time.bed"), "options.offset_entity", "(input_number, number, sensor), not time.bed"),
        (trigger("sunset", random="12:00:01"), "options.random", "Random spread (random) must be a duration from 0 to 12 hours"),
        (trigger("sunset", random="-00:10"), "options.random", "from 0 to 12 hours"),
        (trigger("sunset", weekday="friday"), "options.weekday", "Days of the week (weekday) cannot be friday. Use one of: mon, "),
        (trigger("sunset", type="civil"), "options.type", "type is not an option"),
        (trigger("dusk", type=["civil"]), "options.type", "Twilight (type) cannot be"),
        (trigger("sunset", device_id="abc"), "options.device_id", "Place (device_id) abc is not"),
        (trigger("sunset") | {"target": {"device_id": "abc"}}, "target", "takes no target"),
        ({"platform": DOMAIN, "event": "moonrise"}, "event", "Event (event) cannot be moonrise"),
        ({"platform": DOMAIN, "options": {"event": "moonrise"}}, "options.event", "cannot be moonrise"),
        ({"platform": DOMAIN}, "event", "Event (event) is required"),
        (condition("between", start="sunset"), "options.end", "Until (end) is required"),
        (condition("between", start="sunset", end=chosen("time", event="sunrise")), "options.end", "Until (end) is required"),
        (condition("between", start="sunset", end="teatime"), "options.end", "Until (end) cannot be teatime"),
        (condition("between", start=1320, end="sunrise"), "options.start", "a clock time in quotes"),
        (condition("between", start="06:00", end="22:00"), "options.end", "own Time condition"),
        (condition("between", start="06:00", end="time.bed"), "options.end", "From (start) or Until (end) must be a sun event"),
        (condition("between", **NIGHT, end_offset={"days": -31}), "options.end_offset", "End offset (end_offset) must be"),
        (condition("position"), "options", "at least one of: From azimuth (azimuth_from), To azimuth (azimuth_to), "),
        (condition("position", elevation_above=91), "options.elevation_above", "Above elevation (elevation_above) must be a number"),
        (condition("position", elevation_above=5, elevation_below=5), "options.elevation_above", "less than Below elevation (elevation_below)"),
        (condition("position", azimuth_from=5, azimuth_to=5), "options.azimuth_to", "No direction lies between From azimuth (azimuth_from)"),
        (condition("is_up", device_id="abc"), "options.device_id", "Place (device_id) abc"),
        (condition("is_blue_hour", period="noon"), "options.period", "Time of day (period) cannot be noon"),
        ({"condition": DOMAIN, "after_offset": 60}, "", "at least one of: after, before"),
        ({"condition": DOMAIN, "before": "22:00"}, "before", "before cannot be 22:00"),
    ],
)  # fmt: skip
async def test_a_bad_option_is_named_as_the_form_names_it(house, config, path, cause):
    with pytest.raises(vol.Invalid, match=re.escape(cause)) as caught:
        await validated(house.hass, config)
    # Newer releases put the trigger's place in its list first.
    assert ".".join(key for key in caught.value.path if key != 0) == path


async def test_errors_are_in_home_assistants_language(house):
    house.hass.config.language = "de"
    cause = "Nicht nach (latest) braucht ein Ereignis pro Tag, aber Tageszeit (period)"
    with pytest.raises(vol.Invalid, match=re.escape(cause)):
        await validated(house.hass, trigger("golden_hour_started", latest="22:00"))


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_field_written_into_a_message_has_its_label(language):
    texts = source(language)
    named = [
        (f"{label} ({key})", text)
        for path, text in texts.items()
        if path.startswith("exceptions.")
        for key in re.findall(r"\((\w+)\)", text)
        if (label := texts.get(f"fields.{key}.name"))
    ]
    assert named
    assert [text for name, text in named if name not in text] == []
