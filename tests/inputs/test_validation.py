"""Whatever a user gives, the answer is a value or a translated error."""

from contextlib import suppress
from datetime import timedelta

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


@pytest.mark.parametrize(
    ("name", "value", "quoted"),
    [
        ("random", {"hours": 13, "minutes": 0, "seconds": 0}, "13:00:00"),
        ("random", {"hours": 12, "minutes": 5}, "12:05:00"),
        ("random", {"hours": 0, "minutes": -5, "seconds": 0}, "-00:05:00"),
        ("offset", {"hours": -800, "minutes": -30, "seconds": 0}, "-800:30:00"),
        ("offset", {"days": 0, "hours": 800.0, "milliseconds": 0}, "800:00:00"),
        ("offset", {"hours": 2, "days": 31}, "31 d 2 h"),
        ("random", {"minutes": 800}, "800 min"),
        ("random", {"hours": 12.5}, "12.5 h"),
        ("random", {"hours": -1, "minutes": 5}, "-1 h 5 min"),
        ("offset", {"minuts": 5}, "minuts: 5"),
        ("offset", {"hours": 1, "minutes": "ten"}, "hours: 1, minutes: ten"),
        ("offset", {"hours": None}, "hours: null"),
        ("offset", "half an hour", "half an hour"),
        ("offset", [{"hours": 1}], "01:00:00"),
        ("offset", {"active_choice": "fixed", "fixed": {"hours": 900}}, "900:00:00"),
        ("catch_up", timedelta(minutes=-5), "-00:05:00"),
        ("weekday", ["mon", "funday"], "mon, funday"),
        (
            "latest",
            {"active_choice": "time", "time": "25:00", "entity": "a.b"},
            "25:00",
        ),
        ("latest", True, "true"),
        ("latest", "x" * 100, "x" * 59 + "…"),
    ],
)
def test_a_bad_value_is_quoted_as_it_was_typed(name, value, quoted):
    with pytest.raises(InputError) as caught:
        validate({name: FIELDS[name]}, {name: value})
    assert caught.value.placeholders["value"] == quoted
