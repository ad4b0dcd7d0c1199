"""The code, the YAML descriptions, the icons and every language agree."""

import ast
from collections import Counter
from functools import cache
import inspect
import json
from pathlib import Path
import re

import pytest
import voluptuous as vol

from custom_components.sun_almanac import binary_sensor, sensor
from custom_components.sun_almanac.astronomy import RISES_AND_SETS, Absent
from custom_components.sun_almanac.automations.condition_kinds import CONDITION_KINDS
from custom_components.sun_almanac.automations.trigger_kinds import (
    COMMON_FIELDS,
    DAILY_FIELDS,
    TRIGGER_KINDS,
)
from custom_components.sun_almanac.common.validation import (
    COORDINATE_FIELDS,
    PLACE_FIELDS,
    check_region,
)
from custom_components.sun_almanac.const import DOMAIN, REGION_LIMITS
from custom_components.sun_almanac.flows.options import COMPASS
from custom_components.sun_almanac.repairs import async_create_fix_flow
from custom_components.sun_almanac.services import (
    GET_EVENTS_FIELDS,
    GET_POSITION_FIELDS,
)
from homeassistant.helpers import condition, entity_registry as er, service, trigger
from homeassistant.helpers.entity import EntityDescription
from homeassistant.setup import async_setup_component
from homeassistant.util import slugify
from homeassistant.util.yaml import load_yaml_dict
from tests.spots import MUNICH

ROOT = Path(__file__).parents[1]
SOURCE = ROOT / "custom_components" / DOMAIN
FOLDERS = {
    "integration": SOURCE / "translations",
    "card": ROOT / "card" / "src" / "translations",
}
LANGUAGES = ("en", "de", "es", "fr", "nb", "nl")
NOON = "2027-06-21 12:00"


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


def strings(language, part="integration"):
    return read(FOLDERS[part] / f"{language}.json")


ENGLISH = strings("en")
ICONS = read(SOURCE / "icons.json")


def flatten(tree, prefix=""):
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def placeholders(text):
    return set(re.findall(r"\{(\w+)\}", text))


def placeholders_in(tree):
    return placeholders(" ".join(text for _, text in flatten(tree)))


# The languages


@pytest.mark.parametrize("part", FOLDERS)
def test_every_language_has_a_file(part):
    assert {path.stem for path in FOLDERS[part].iterdir()} == set(LANGUAGES)


@pytest.mark.parametrize("part", FOLDERS)
@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_a_language_has_the_keys_placeholders_and_markup_of_english(language, part):
    def fixed_parts(tree):
        pattern = r"\{\w*\}?|\}|\*\*|`[^`]*`|\n|\(Sun Almanac\)|\b[a-z]+_[a-z_]+\b"
        return {key: sorted(re.findall(pattern, text)) for key, text in flatten(tree)}

    assert fixed_parts(strings(language, part)) == fixed_parts(strings("en", part))


@pytest.mark.parametrize("part", FOLDERS)
@pytest.mark.parametrize("language", LANGUAGES)
def test_no_text_is_empty_padded_or_escaped(language, part):
    # In the frontend's message format, an apostrophe before a brace escapes it.
    fault = re.compile(r"\A\Z|\A\s|\s\Z|'[{}]")
    texts = flatten(strings(language, part))
    assert [key for key, text in texts if fault.search(text)] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_names_are_distinct(language):
    tree = strings(language)
    for group in (
        tree["entity"]["sensor"] | tree["entity"]["binary_sensor"],
        tree["triggers"],
        tree["conditions"],
        tree["services"],
    ):
        # Entity ids are made from the names.
        names = Counter(slugify(item["name"]) for item in group.values())
        assert [name for name, count in names.items() if count > 1] == []


async def test_a_bad_option_is_refused_in_home_assistants_language(house):
    house.hass.config.language = "de"
    await house.start(MUNICH, NOON)
    config = {"platform": f"{DOMAIN}.dusk", "options": {"type": "blau"}}
    with pytest.raises(vol.Invalid, match=r"type kann nicht blau sein\. .*: civil, "):
        await trigger.async_validate_trigger_config(house.hass, [config])


# Triggers, conditions and actions


def editor_fields(kind):
    """Return the options that the editor offers for a trigger, in order."""
    hidden = {"offset_type", *(DAILY_FIELDS if kind.polar else ())}
    common = {name: f for name, f in COMMON_FIELDS.items() if name not in hidden}
    return {**kind.fields, **common, **PLACE_FIELDS}


FIELDS = {
    # The classic form is for YAML only.
    "triggers": {k: editor_fields(v) for k, v in TRIGGER_KINDS.items() if k != "_"},
    "conditions": {k: {**v.fields, **PLACE_FIELDS} for k, v in CONDITION_KINDS.items()},
    "services": {"get_events": GET_EVENTS_FIELDS, "get_position": GET_POSITION_FIELDS},
}


@cache
def described(section):
    """Return the fields of each item in a YAML file, leaving out its anchors."""
    items = load_yaml_dict(SOURCE / f"{section}.yaml")
    return {key: item["fields"] for key, item in items.items() if key[0] != "."}


def field_pairs(section):
    for key, fields in FIELDS[section].items():
        for name, field in fields.items():
            yield f"{key}.{name}", field, described(section)[key][name]


def field_names(items):
    return {key: list(fields) for key, fields in items.items()}


@pytest.mark.parametrize("section", FIELDS)
def test_the_yaml_has_the_fields_of_the_code_in_order(section):
    assert field_names(described(section)) == field_names(FIELDS[section])


@pytest.mark.parametrize("section", FIELDS)
def test_each_item_and_field_has_a_name_and_a_description(section):
    assert dict(flatten(ENGLISH[section])).keys() == {
        f"{key}.{path}{text}"
        for key, fields in FIELDS[section].items()
        for path in ("", *(f"fields.{name}." for name in fields))
        for text in ("name", "description")
    }


@pytest.mark.parametrize("section", FIELDS)
def test_each_item_has_an_icon(section):
    assert dict(flatten(ICONS[section])).keys() == {
        f"{key}.{section.removesuffix('s')}" for key in FIELDS[section]
    }


@pytest.mark.parametrize("section", FIELDS)
def test_the_editor_offers_what_the_code_accepts(section):
    for where, field, shown in field_pairs(section):
        selector = shown["selector"]
        if isinstance(field.check, vol.In):
            assert selector["select"]["options"] == field.check.container, where
        else:
            assert "select" not in selector, where
        if "number" in selector:
            bounds = {end: selector["number"][end] for end in ("min", "max")}
            assert bounds == field.placeholders, where


@pytest.mark.parametrize("section", FIELDS)
def test_the_editor_starts_from_the_codes_defaults(section):
    for where, field, shown in field_pairs(section):
        if field.required:
            assert shown["required"], where
            assert field.check(shown["default"]) == shown["default"], where
        else:
            # An offset of zero is shown as none.
            assert shown.get("default") == (field.default or None), where


def test_each_choice_has_a_label():
    choices = {"compass": set(COMPASS), "no_passage": set(Absent)}
    for section in FIELDS:
        for _, _, shown in field_pairs(section):
            if select := shown["selector"].get("select"):
                key = select["translation_key"]
                choices.setdefault(key, set()).update(select["options"])
    assert choices == {k: set(v["options"]) for k, v in ENGLISH["selector"].items()}


@pytest.mark.parametrize(
    ("section", "helper"),
    [("triggers", trigger), ("conditions", condition), ("services", service)],
)
async def test_home_assistant_loads_every_description(house, section, helper):
    await house.start(MUNICH, NOON)
    assert await async_setup_component(house.hass, "automation", {})
    await house.settle()
    loaded = await helper.async_get_all_descriptions(house.hass)
    if section == "services":
        loaded = {f"{DOMAIN}.{key}": item for key, item in loaded[DOMAIN].items()}
    assert {
        key.removeprefix(f"{DOMAIN}."): list(item["fields"])
        for key, item in loaded.items()
        if key.startswith(f"{DOMAIN}.") and item
    } == field_names(FIELDS[section])


# Entities


def descriptions(value):
    """Yield the entity descriptions in a module's constants."""
    if isinstance(value, EntityDescription):
        yield value
    elif isinstance(value, dict | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from descriptions(item)


@pytest.mark.parametrize(
    ("platform", "module"), [("sensor", sensor), ("binary_sensor", binary_sensor)]
)
def test_each_entity_has_a_name_an_icon_and_words_for_its_states(platform, module):
    constants = {name: value for name, value in vars(module).items() if name.isupper()}
    entities = {item.key: item for item in descriptions(constants)}
    texts, icons = ENGLISH["entity"][platform], ICONS["entity"][platform]
    assert entities.keys() == texts.keys() == icons.keys()
    for key, item in entities.items():
        states = {"on", "off"} if module is binary_sensor else set(item.options or ())
        assert "name" in texts[key], key
        assert "default" in icons[key], key
        assert set(texts[key].get("state", ())) == states, key
        assert set(icons[key].get("state", ())) <= states, key


@pytest.mark.usefixtures("all_entities")
async def test_each_attribute_has_a_name_and_words_for_its_values(house):
    await house.start(MUNICH, NOON, skyline="0 5\n180 10")
    await house.add_region("Window", azimuth_from=90, azimuth_to=180)
    values = {"absent": set(Absent), "event": {event.key for event in RISES_AND_SETS}}
    found = {}
    for entry in er.async_get(house.hass).entities.values():
        entity = house.hass.data[entry.domain].get_entity(entry.entity_id)
        found[entry.domain, entry.translation_key] = {
            name: values.get(name, set())
            for name in entity.extra_state_attributes or ()
        }
    assert found == {
        (platform, key): {
            name: set(attribute.get("state", ()))
            for name, attribute in texts.get("state_attributes", {}).items()
            if "name" in attribute
        }
        for platform, entities in ENGLISH["entity"].items()
        for key, texts in entities.items()
    }


# Errors and issues, as the source names them


@cache
def nodes(pattern="**/*.py"):
    return [
        node
        for path in SOURCE.glob(pattern)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    ]


def calls(name, within=None):
    """Yield the calls of a function or method, each with its keyword arguments."""
    for node in within or nodes():
        if isinstance(node, ast.Call) and f".{ast.unparse(node.func)}".endswith(
            f".{name}"
        ):
            yield node, {keyword.arg: keyword.value for keyword in node.keywords}


def literals(node):
    """Return the strings that an expression can be, as far as they are written out."""
    if isinstance(node, ast.IfExp):
        return literals(node.body) | literals(node.orelse)
    return {node.value} if isinstance(node, ast.Constant) else set()


def dict_keys(node):
    """Return the keys of a dict that is written out or assigned to a name."""
    if isinstance(node, ast.Name):
        (node,) = (
            other.value
            for other in nodes()
            if isinstance(other, ast.Assign)
            and ast.unparse(other.targets[0]) == node.id
        )
    return {key.value for key in node.keys} if node else set()


def raised(name, *implied, within=None):
    """Yield the key and placeholders of each call like `name("key", value=...)`."""
    for call, keywords in calls(name, within):
        for key in literals(call.args[0]):
            yield key, {*keywords, *implied}


def translated(name):
    """Yield the same for calls that take Home Assistant's translation arguments."""
    for _, keywords in calls(name):
        for key in literals(keywords.get("translation_key")):
            yield key, dict_keys(keywords.get("translation_placeholders"))


def field_errors():
    for call, _ in calls("Field"):
        own = dict_keys(call.args[2] if len(call.args) > 2 else None)
        yield call.args[1].value, {"field", "value", *own}


def profile_errors():
    yield from raised("ProfileError")
    yield from raised("ProfileError.at", "line", "text")
    yield from raised("error", "line", "text", within=nodes("horizon_file/*.py"))


def assert_worded(uses, texts):
    """Each key has a text and each text a use, which fills all its placeholders."""
    assert {key for key, _ in uses} == texts.keys()
    for key, supplied in uses:
        assert placeholders_in({key: texts[key]}) <= supplied, key


def test_each_exception_has_a_message():
    uses = [*raised("InputError"), *field_errors(), *translated("ConfigEntryError")]
    assert_worded(uses, ENGLISH["exceptions"])


def test_each_issue_has_a_text():
    assert_worded([*translated("async_create_issue")], ENGLISH["issues"])


# Flows

FLOWS = {
    "config_flow": ENGLISH["config"],
    "flows/options": ENGLISH["options"],
    "flows/region": ENGLISH["config_subentries"]["region"],
    "repairs": ENGLISH["issues"]["entity_removed"]["fix_flow"],
}


def written_errors(module):
    """Yield the keys put in `errors[...]`, or returned by a `*_errors` function."""
    for node in nodes(f"{module}.py"):
        match node:
            case ast.Assign(targets=[ast.Subscript(value=ast.Name(id="errors"))]):
                yield from literals(node.value)
            case ast.FunctionDef(name=name) if name.endswith("_errors"):
                for inner in ast.walk(node):
                    for value in inner.values if isinstance(inner, ast.Dict) else ():
                        yield from literals(value)


def computed_errors(module):
    """Yield the errors that a flow builds from a field's name, or passes on."""
    if module == "config_flow":
        yield from ((f"invalid_{name}", set()) for name in COORDINATE_FIELDS)
    elif module == "flows/options":
        yield from profile_errors()
    elif module == "flows/region":
        yield from ((f"invalid_{name.split('_')[0]}", set()) for name in REGION_LIMITS)
        check = ast.parse(inspect.getsource(check_region))
        yield from raised("InputError", within=ast.walk(check))


@pytest.mark.parametrize("module", FLOWS)
def test_each_error_of_a_flow_has_a_text(module):
    supplied = {"max_height"} if module == "flows/options" else set()
    uses = [(key, supplied) for key in written_errors(module)]
    assert_worded([*uses, *computed_errors(module)], FLOWS[module]["error"])


@pytest.mark.parametrize("module", FLOWS)
def test_each_abort_of_a_flow_has_a_text(module):
    source = nodes(f"{module}.py")
    reasons = [keywords["reason"].value for _, keywords in calls("async_abort", source)]
    reasons += [
        "reconfigure_successful" for _ in calls("async_update_and_abort", source)
    ]
    assert_worded([(key, set()) for key in reasons], FLOWS[module].get("abort", {}))


async def config_steps(house):
    flow = house.hass.config_entries.flow
    yield (menu := await flow.async_init(DOMAIN, context={"source": "user"}))
    for kind in menu["menu_options"]:
        step = await flow.async_init(DOMAIN, context={"source": "user"})
        yield await flow.async_configure(step["flow_id"], {"next_step_id": kind})


async def options_steps(house):
    entry = await house.start(MUNICH, NOON)
    flow = house.hass.config_entries.options
    yield (step := await flow.async_init(entry.entry_id))
    assert "max_height" in step["description_placeholders"]
    for answer in ({"skyline": "-90 5\n0 10\n90 5"}, {"next_step_id": "south"}):
        yield await flow.async_configure(step["flow_id"], answer)


async def region_steps(house):
    entry = await house.start(MUNICH, NOON)
    yield await house.hass.config_entries.subentries.async_init(
        (entry.entry_id, "region"), context={"source": "user"}
    )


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
        ("flows/options", options_steps),
        ("flows/region", region_steps),
        ("repairs", repair_steps),
    ],
)
async def test_each_step_of_a_flow_has_its_texts(house, module, steps):
    shown = {step["step_id"]: step async for step in steps(house)}
    supplied = [
        (key, set(step["description_placeholders"] or ()))
        for key, step in shown.items()
    ]
    assert_worded(supplied, FLOWS[module]["step"])
    for key, step in shown.items():
        texts = FLOWS[module]["step"][key]
        if "menu_options" in step:
            assert texts["menu_options"].keys() == set(step["menu_options"]), key
        else:
            fields = set(step["data_schema"].schema) if step["data_schema"] else set()
            assert set(texts.get("data", ())) == fields, key
            assert set(texts.get("data_description", ())) == fields, key
