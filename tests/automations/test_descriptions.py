"""The code, the YAML descriptions, the icons and the texts agree."""

from datetime import timedelta
from functools import cache

import pytest

from custom_components.sun_almanac.automations.condition_kinds import CONDITION_KINDS
from custom_components.sun_almanac.automations.trigger_kinds import (
    BETWEEN_FIELDS,
    COMMON_FIELDS,
    DAILY_FIELDS,
    TRIGGER_KINDS,
    WINDOW_FIELDS,
)
from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.inputs.validation import (
    PLACE_FIELDS,
)
from custom_components.sun_almanac.services import (
    ACTIONS,
)
from homeassistant.helpers import condition, config_validation as cv, service, trigger
from homeassistant.helpers.automation import get_relative_description_key
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict
from tests.spots import MUNICH
from tests.texts import ENGLISH, ICONS, NOON, SOURCE, flatten


def editor_fields(kind):
    """Return the options that the editor offers for a trigger, in order."""
    daily = not kind.polar and "azimuth" not in kind.fields
    common = {n: f for n, f in COMMON_FIELDS.items() if daily or n not in DAILY_FIELDS}
    return {**kind.fields, **common, **PLACE_FIELDS}


FIELDS = {
    "triggers": {k: editor_fields(v) for k, v in TRIGGER_KINDS.items()},
    "conditions": {k: {**v.fields, **PLACE_FIELDS} for k, v in CONDITION_KINDS.items()},
    "services": {name: fields for name, (fields, _) in ACTIONS.items()},
}
FIELDS["triggers"]["between"] = BETWEEN_FIELDS | PLACE_FIELDS
FIELDS["triggers"]["window"] = WINDOW_FIELDS
# The editor cannot save a classic condition from a form, so that has only its name.
FIELDS["conditions"]["_"] = {}
# A choice that is rendered before the code sees it, and is its own label.
TEMPLATE = "{{ trigger.state }}"


@cache
def described(section):
    """Return the fields of each item in a YAML file, leaving out its anchors."""
    items = load_yaml_dict(SOURCE / f"{section}.yaml")
    return {key: item["fields"] for key, item in items.items() if key[0] != "."}


def field_pairs(section):
    for key, fields in FIELDS[section].items():
        for name, field in fields.items():
            yield f"{key}.{name}", field, described(section)[key][name]


def selectors(shown):
    """Return a field's selector, or each one that it lets the user choose."""
    choose = shown["selector"].get("choose", {"choices": {"": shown}})
    return [choice["selector"] for choice in choose["choices"].values()]


def field_names(items):
    return {key: list(fields) for key, fields in items.items() if fields}


@pytest.mark.parametrize("section", FIELDS)
def test_the_yaml_has_the_fields_of_the_code_in_order(section):
    assert field_names(described(section)) == field_names(FIELDS[section])


@pytest.mark.parametrize("section", FIELDS)
def test_each_item_is_described_and_each_field_named(section):
    items = FIELDS[section].items()
    fields = {f"{key}.fields.{name}" for key, names in items for name in names}
    needed = {f"{path}.name" for path in (*FIELDS[section], *fields)}
    needed |= {f"{key}.description" for key in FIELDS[section]}
    texts = dict(flatten(ENGLISH[section])).keys()
    assert needed <= texts <= needed | {f"{path}.description" for path in fields}


@pytest.mark.parametrize("section", FIELDS)
def test_each_item_has_an_icon(section):
    assert dict(flatten(ICONS[section])).keys() == {
        f"{key}.{section.removesuffix('s')}" for key in FIELDS[section]
    }


@pytest.mark.parametrize("section", FIELDS)
def test_the_editor_offers_what_the_code_accepts(section):
    for where, field, shown in field_pairs(section):
        for selector in selectors(shown):
            if select := selector.get("select"):
                options = [option for option in select["options"] if option != TEMPLATE]
                accepted = field.placeholders["options"].split(", ")
                if where == "shade.weathers":  # Nobody shades in the rain.
                    assert set(options) < set(accepted)
                else:
                    assert options == accepted, where
            elif "number" in selector:
                bounds = {end: selector["number"][end] for end in ("min", "max")}
                assert bounds == field.placeholders, where
            elif "entity" in selector:
                filters = selector["entity"]["filter"]
                domains = [d for f in filters for d in cv.ensure_list(f["domain"])]
                assert {*domains} == {*field.placeholders["domains"].split(", ")}, where
        if field.error == "invalid_choice":
            assert "select" in shown["selector"], where


@pytest.mark.parametrize("section", FIELDS)
def test_the_editor_starts_from_the_codes_defaults(section):
    for where, field, shown in field_pairs(section):
        if field.required:
            assert shown["required"], where
            default = shown.get("default")
            assert default is None or field.check(default) == default, where
        elif where.endswith(".catch_up"):
            # Only a trigger that is made in the editor catches up unasked.
            assert field.check(shown["default"]) == timedelta(hours=1), where
            assert (field.default, shown.get("required")) == (None, None), where
        elif where.endswith(".at_start"):
            # Likewise, it is on only for a trigger that is made in the editor.
            assert (field.check(shown["default"]), field.default) == (True, False), (
                where
            )
        elif "default" in shown:
            assert field.check(shown["default"]) == field.default, where
        else:
            # An offset of zero is shown as none.
            assert not field.default, where


def test_each_choice_has_a_label():
    choices = {}
    for section in FIELDS:
        for _, _, shown in field_pairs(section):
            if select := selectors(shown)[0].get("select"):
                key = select["translation_key"]
                choices.setdefault(key, set()).update({*select["options"]} - {TEMPLATE})
            if choose := shown["selector"].get("choose"):
                labels = ENGLISH["selector"][choose["translation_key"]]["choices"]
                assert choose["choices"].keys() <= labels.keys()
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
        get_relative_description_key(DOMAIN, key): list(item["fields"])
        for key, item in loaded.items()
        if key.startswith(DOMAIN) and item
    } == field_names(FIELDS[section])
