"""A trigger's stored key is the same in every release.

It comes from the trigger's options. Were it to change, the trigger would lose its
history at the update, and get other random times. The values here are those of 1.2.0.
"""

from unittest.mock import patch

import pytest

from custom_components.sun_almanac.automations.trigger_kinds import (
    BETWEEN_FIELDS,
    COMMON_FIELDS,
)
from custom_components.sun_almanac.inputs.validation import BOOLEAN, choice
from custom_components.sun_almanac.scheduling.scheduler import async_get_scheduler
from custom_components.sun_almanac.trigger import TRIGGERS
from tests.house import trigger
from tests.spots import MUNICH

EVERY_OPTION = {
    "offset": "00:30:00",
    "offset_type": "before",
    "earliest": "17:00",
    "latest": "input_datetime.bedtime",
    "catch_up": True,
    "weekday": ["sun", "mon"],
    "random": {"minutes": 20},
    "offset_entity": "input_number.shift",
    "if_absent": "nearest",
}
NIGHT = {"start": "civil_dusk", "end": "civil_dawn"}
EVERY_PERIOD_OPTION = NIGHT | {
    "start_offset": "-00:10",
    "end_offset": "00:10",
    "pause_from": "input_datetime.bedtime",
    "pause_until": "06:00",
    "start_earliest": "17:00",
    "start_latest": "22:00",
    "end_earliest": "05:00",
    "end_latest": "08:00",
    "weekday": "fri",
    "random": "00:20",
    "at_start": True,
}
KEYS = [
    ("47c11770df24c6ed-0", {"trigger": "sun_almanac", "event": "sunset"}),
    ("ed477f2c70537cd4-0", {"trigger": "sun_almanac", "event": "Sunrise", **EVERY_OPTION}),
    ("41c0906733e6a5ab-0", trigger("sunrise")),
    ("349b308ad8e29a95-0", trigger("sunset")),
    ("6f4381d1028e166d-0", trigger("dawn")),
    ("b4541e7cfdffa976-0", trigger("dusk")),
    ("a528754dce9953f4-0", trigger("solar_noon")),
    ("b667df81e93ca277-0", trigger("solar_midnight")),
    ("a26363286f6359ed-0", trigger("skyline_sunrise")),
    ("582722794c9a49fa-0", trigger("skyline_sunset")),
    ("c3802e4b82980ce1-0", trigger("golden_hour_started")),
    ("3fe14dbe42c63f42-0", trigger("golden_hour_ended")),
    ("a5816affd668a0a3-0", trigger("blue_hour_started")),
    ("18f5def941cd352a-0", trigger("blue_hour_ended")),
    ("5edcc5649ff4066c-0", trigger("midnight_sun_started")),
    ("2a9e2daff77cafde-0", trigger("midnight_sun_ended")),
    ("676347efdea84caa-0", trigger("polar_night_started")),
    ("b95d41d716784f64-0", trigger("polar_night_ended")),
    ("349b308ad8e29a95-1", trigger("sunset", offset=0, catch_up=0)),
    ("e7b416d8492891b3-0", trigger("dusk", type="nautical", **EVERY_OPTION)),
    ("7a5472bff6c4a924-0", trigger("blue_hour_ended", period="evening")),
    ("14bd1bf457495286-0", trigger("elevation_reached", elevation=10)),
    ("2261c47837422666-0", trigger("elevation_reached", elevation=-4.5, direction="setting")),
    ("76d69eb2f9071d72-0", trigger("azimuth_reached", azimuth=180)),
    ("36ec1fa55e740aff-0", trigger("between", **NIGHT)),
    ("d34017ffc03513da-0", trigger("between", start="22:00", end="sunrise")),
    ("c200a8b5b8763f7d-0", trigger("between", **EVERY_PERIOD_OPTION)),
    # Since 1.3.0.
    ("d4b4eabcff327c39-0", trigger("window", window="binary_sensor.study", at_start=True)),
]  # fmt: skip


@pytest.mark.parametrize(
    "new_options",
    [{}, {"new_flag": BOOLEAN, "new_choice": choice(("this", "that"), "this")}],
    ids=["as they are", "with new defaults"],
)
async def test_keys(house, new_options):
    await house.start(MUNICH, "2027-02-15 12:00")
    scheduler = await async_get_scheduler(house.hass)
    with (
        patch.dict(COMMON_FIELDS, new_options),
        patch.dict(BETWEEN_FIELDS, new_options),
    ):
        triggers = [config for _, config in KEYS]
        await house.add_automation({"id": "a", "triggers": triggers, "actions": []})
    assert [watch.key for watch in scheduler.watches] == [key for key, _ in KEYS]


def test_each_kind_of_trigger_is_pinned():
    kinds = {config["trigger"].partition(".")[2] or "_" for _, config in KEYS}
    assert kinds == TRIGGERS.keys()


async def test_random_times(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.automate(
        trigger("sunset", random="01:00"), trigger("between", **EVERY_PERIOD_OPTION | {"pause_from": "23:00", "weekday": "mon"})
    )  # fmt: skip
    rows = (await house.call("get_schedule"))["firings"]
    assert [row["time"][11:19] for row in rows] == ["16:54:21", "17:57:40", "23:19:20", "05:41:40", "07:09:49"]  # fmt: skip
