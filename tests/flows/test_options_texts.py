"""The options have a text for all that they show."""

from unittest.mock import patch

from custom_components.sun_almanac.horizon_file import ProfileError
from tests.spots import MUNICH
from tests.texts import (
    ENGLISH,
    NOON,
    assert_steps_worded,
    assert_worded,
    calls,
    nodes,
    profile_errors,
)


async def options_steps(house):
    entry = await house.start(MUNICH, NOON)
    flow = house.hass.config_entries.options
    yield (step := await flow.async_init(entry.entry_id))
    for answer in (
        {"skyline": "1 -90 5\n2 90 5"},
        {"azimuth_column": "1", "height_column": "2"},
        {"next_step_id": "convention"},
        {"zero": "s", "turn": "clockwise", "unit": "degrees"},
        {"go_back": True},
        {"fetch_terrain": True},
        {"next_step_id": "fetch"},
    ):
        step = await flow.async_configure(step["flow_id"], answer)
        yield {"data_schema": None} | step
    assert step["progress_action"] in ENGLISH["options"]["progress"]


async def test_each_step_has_its_texts(house):
    with patch(
        "custom_components.sun_almanac.flows.options.async_fetch_terrain",
        side_effect=ProfileError("terrain_offline"),
    ):
        await assert_steps_worded(options_steps(house), ENGLISH["options"]["step"])


def test_each_error_has_a_text():
    keys = ("two_columns", "unanswered", "invalid_direction", "fetch_or_file")
    uses = [*((key, set()) for key in keys), ("invalid_height", {"max_height"})]
    assert_worded([*uses, *profile_errors()], ENGLISH["options"]["error"])


def test_each_abort_has_a_text():
    aborts = calls("AbortFlow", nodes("flows/options.py"))
    uses = [(call.args[0].value, set()) for call, _ in aborts]
    assert_worded(uses, ENGLISH["options"]["abort"])
