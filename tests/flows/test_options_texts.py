"""The options have a text for all that they show."""

from tests.spots import MUNICH
from tests.texts import (
    ENGLISH,
    NOON,
    assert_steps_worded,
    assert_worded,
    profile_errors,
    written_errors,
)


async def options_steps(house):
    entry = await house.start(MUNICH, NOON)
    flow = house.hass.config_entries.options
    yield (step := await flow.async_init(entry.entry_id))
    assert "max_height" in step["description_placeholders"]
    for answer in ({"skyline": "-90 5\n0 10\n90 5"}, {"next_step_id": "south"}):
        yield await flow.async_configure(step["flow_id"], answer)


async def test_each_step_has_its_texts(house):
    await assert_steps_worded(options_steps(house), ENGLISH["options"]["step"])


def test_each_error_has_a_text():
    uses = [(key, {"max_height"}) for key in written_errors("flows/options")]
    assert_worded([*uses, *profile_errors()], ENGLISH["options"]["error"])
