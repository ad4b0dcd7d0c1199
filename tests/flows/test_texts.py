"""The flows for places and subentries have a text for all that they show."""

import ast
import inspect

import pytest

from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.flows.forms import FORMS
from custom_components.sun_almanac.inputs.validation import (
    COORDINATE_FIELDS,
    check_region,
)
from custom_components.sun_almanac.repairs import async_create_fix_flow
from tests.flows import submit
from tests.flows.subentries import EXAMPLES, start
from tests.spots import MUNICH
from tests.texts import (
    ENGLISH,
    LANGUAGES,
    NOON,
    assert_steps_worded,
    assert_worded,
    calls,
    nodes,
    placeholders_in,
    raised,
    strings,
    written_errors,
)

TODAY = {"sunrise", "sunset", "warning"}
FLOWS = {
    "config_flow": ENGLISH["config"],
    "repairs": ENGLISH["issues"]["entity_removed"]["fix_flow"],
}


def computed_errors(module):
    """Yield the errors that a flow builds from a field's name, or passes on."""
    if module == "config_flow":
        yield from ((f"invalid_{name}", set()) for name in COORDINATE_FIELDS)


@pytest.mark.parametrize("module", FLOWS)
def test_each_error_of_a_flow_has_a_text(module):
    uses = [(key, set()) for key in written_errors(module)]
    assert_worded([*uses, *computed_errors(module)], FLOWS[module]["error"])


@pytest.mark.parametrize("module", FLOWS)
def test_each_abort_of_a_flow_has_a_text(module):
    aborts = calls("async_abort", nodes(f"{module}.py"))
    uses = [
        (given["reason"].value, TODAY if "description_placeholders" in given else set())
        for _, given in aborts
    ]
    assert_worded(uses, FLOWS[module]["abort"])


def test_the_closing_text_shows_today():
    assert placeholders_in(ENGLISH["config"]["create_entry"]) == TODAY


async def config_steps(house):
    flow = house.hass.config_entries.flow
    yield (menu := await flow.async_init(DOMAIN, context={"source": "user"}))
    for kind in menu["menu_options"]:
        step = await flow.async_init(DOMAIN, context={"source": "user"})
        yield await flow.async_configure(step["flow_id"], {"next_step_id": kind})


async def subentry_steps(house, kind):
    await house.start(MUNICH, NOON)
    yield (step := await start(house, kind))
    yield await submit(house, "subentries", step, EXAMPLES[kind])


async def repair_steps(house):
    house.hass.states.async_set("zone.van", "0", {"latitude": 48, "longitude": 11})
    entry = await house.add_place("follow", {"name": "Van", "entity_id": "zone.van"})
    flow = await async_create_fix_flow(house.hass, "", {"entry_id": entry.entry_id})
    flow.hass = house.hass
    yield await flow.async_step_init()


@pytest.mark.parametrize(
    ("module", "steps"),
    [
        ("config_flow", config_steps),
        ("repairs", repair_steps),
    ],
)
async def test_each_step_of_a_flow_has_its_texts(house, module, steps):
    await assert_steps_worded(steps(house), FLOWS[module]["step"])


@pytest.mark.parametrize("kind", FORMS)
async def test_each_subentry_has_its_texts(house, kind):
    texts = ENGLISH["config_subentries"][kind]
    await assert_steps_worded(subentry_steps(house, kind), texts["step"])

    errors = [(q.error, set()) for q in FORMS[kind].values() if q.error]
    if kind == "region":
        check = ast.parse(inspect.getsource(check_region))
        errors += raised("InputError", within=ast.walk(check))
    if kind == "window":
        errors += [(key, set()) for key in written_errors("flows/forms")]
    assert_worded(errors, texts["error"])

    aborts = calls("async_abort", nodes("flows/subentry.py"))
    reasons = {keywords["reason"].value for _, keywords in aborts}
    assert texts["abort"].keys() == {*reasons, "reconfigure_successful"}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_last_screens_link_to_the_blueprints(language):
    texts = strings(language)
    for flow in (texts["config"], texts["config_subentries"]["window"]):
        assert "](/config/blueprint/dashboard)" in flow["create_entry"]["default"]
