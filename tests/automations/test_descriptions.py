"""The code, the YAML descriptions, the icons and the texts agree."""

from functools import cache

import pytest
import voluptuous as vol

from custom_components.sun_almanac.automations.condition_kinds import CONDITION_KINDS
from custom_components.sun_almanac.automations.trigger_kinds import (
    COMMON_FIELDS,
    DAILY_FIELDS,
    TRIGGER_KINDS,
)
from custom_components.sun_almanac.common.validation import (
    PLACE_FIELDS,
)
from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.services import (
    ACTIONS,
)
from homeassistant.helpers import condition, service, trigger
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict
from tests.spots import MUNICH
from tests.texts import ENGLISH, ICONS, NOON, SOURCE, flatten


async def test_a_bad_option_is_refused_in_home_assistants_language(house):
    house.hass.config.language = "de"
    await house.start(MUNICH, NOON)
    config = {"platform": f"{DOMAIN}.dusk", "options": {"type": "blau"}}
    with pytest.raises(vol.Invalid, match=r"type kann nicht blau sein\. .*: civil, "):
        await trigger.async_validate_trigger_config(house.hass, [config])


def editor_fields(kind):
    """Return the options that the editor offers for a trigger, in order."""
    daily = not kind.polar and "azimuth" not in kind.fields
    hidden = {"offset_type", *(() if daily else DAILY_FIELDS)}
    common = {name: f for name, f in COMMON_FIELDS.items() if name not in hidden}
    return {**kind.fields, **common, **PLACE_FIELDS}


FIELDS = {
    # The classic form is for YAML only.
    "triggers": {k: editor_fields(v) for k, v in TRIGGER_KINDS.items() if k != "_"},
    "conditions": {k: {**v.fields, **PLACE_FIELDS} for k, v in CONDITION_KINDS.items()},
    "services": {name: fields for name, (fields, _) in ACTIONS.items()},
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
        elif "select" in selector:
            options = selector["select"]["options"]
            assert field.check(options) == options, where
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
    choices = {}
    for section in FIELDS:
        for _, _, shown in field_pairs(section):
            if select := shown["selector"].get("select"):
                key = select["translation_key"]
                choices.setdefault(key, set()).update(select["options"])
    assert choices == {k: set(ENGLISH["selector"][k]["options"]) for k in choices}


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
