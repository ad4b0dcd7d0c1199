"""Whatever a user gives, the answer is a value or a translated error."""

from contextlib import suppress

from hypothesis import given, settings, strategies as st
import pytest
import voluptuous as vol

from custom_components.sun_almanac.automations.condition_kinds import CONDITION_KINDS
from custom_components.sun_almanac.automations.trigger_kinds import (
    COMMON_FIELDS,
    TRIGGER_KINDS,
)
from custom_components.sun_almanac.inputs.validation import InputError, validate
from custom_components.sun_almanac.services import (
    GET_EVENTS_FIELDS,
    GET_POSITION_FIELDS,
)
from custom_components.sun_almanac.trigger import TRIGGERS

FIELDS = GET_EVENTS_FIELDS | GET_POSITION_FIELDS | COMMON_FIELDS
for kind in (*TRIGGER_KINDS.values(), *CONDITION_KINDS.values()):
    FIELDS |= kind.fields

scalars = st.one_of(
    st.booleans(),
    st.integers(),
    st.floats(),
    st.text("0123456789:-+. TZe", max_size=22),
    st.sampled_from([10**400, "nan", "25:61", "9" * 5000, b"x"]),
    st.dates(),
    st.datetimes(),
    st.times(),
    st.timedeltas(),
)
anything = (
    scalars
    | st.lists(scalars, max_size=2)
    | st.dictionaries(st.sampled_from(["days", "hours", "x"]), scalars, max_size=2)
)


@settings(max_examples=500)
@given(anything)
def test_any_value_is_taken_or_refused_by_name(value):
    for name, field in FIELDS.items():
        with suppress(InputError):
            assert validate({name: field}, {name: value}).keys() <= {name}


@pytest.mark.parametrize("options", ["civil", ["civil"], 5])
async def test_options_that_are_no_mapping(house, options):
    with pytest.raises(vol.Invalid, match="names with values"):
        await TRIGGERS["dusk"].async_validate_complete_config(
            house.hass, {"platform": "sun_almanac.dusk", "options": options}
        )
