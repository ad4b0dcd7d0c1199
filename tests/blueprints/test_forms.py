"""A blueprint is a form and some wiring, which a household can take control of."""

import re

import pytest

from homeassistant.components.automation.config import AUTOMATION_BLUEPRINT_SCHEMA
from homeassistant.components.blueprint.models import Blueprint
from homeassistant.util.yaml import load_yaml_dict, parse_yaml
from scripts.build_translations import source
from tests.blueprints import BLUEPRINTS, BLUEPRINTS_1_2, BUNDLED
from tests.texts import LANGUAGES

FILES = {file.stem: load_yaml_dict(file) for file in BLUEPRINTS.glob("*.yaml")}
TEXT_KEYS = {"name", "description", "label", "alias"}


def walk(node):
    yield node
    if isinstance(node, dict | list):
        for item in node.values() if isinstance(node, dict) else node:
            yield from walk(item)


def texts(blueprint):
    groups = [node for node in walk(blueprint) if isinstance(node, dict)]
    return [group[key] for group in groups for key in group if key in TEXT_KEYS]


def without_texts(node):
    if isinstance(node, dict):
        return {k: without_texts(v) for k, v in node.items() if k not in TEXT_KEYS}
    return [without_texts(item) for item in node] if isinstance(node, list) else node


def read(folder, name):
    return load_yaml_dict(folder / f"{name}.yaml")


def validated(data):
    return Blueprint(data, schema=AUTOMATION_BLUEPRINT_SCHEMA)


def test_there_is_little_jinja():
    texts = [t for t in walk(FILES) if isinstance(t, str) and re.search(r"\{[{%]", t)]
    assert 0 < sum(map(len, texts)) < 1500


@pytest.mark.parametrize("name", FILES)
def test_each_row_says_what_it_is_for(name):
    parts = [
        FILES[name].get(part, []) for part in ("triggers", "conditions", "actions")
    ]
    assert len(parts[2]) == 1
    rows = [
        node
        for node in walk(parts)
        if isinstance(node, dict)
        and node.keys()
        & {"trigger", "condition", "action", "choose", "sequence", "not"}
    ]
    assert all(row.get("alias") for row in rows)
    assert len({row["alias"] for row in parts[0]}) == len(parts[0])


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", FILES)
def test_a_language_changes_only_the_texts(name, language, caplog):
    blueprint = read(BUNDLED / language, name)
    assert not caplog.records
    assert without_texts(blueprint) == without_texts(FILES[name])
    assert set(texts(blueprint)) <= set(source(language).values())


@pytest.mark.parametrize("name", FILES)
def test_released_inputs_take_what_they_took_and_new_ones_are_optional(name):
    released = without_texts(validated(read(BLUEPRINTS_1_2, name)).inputs)
    today = without_texts(validated(read(BLUEPRINTS, name)).inputs)
    assert {key: today[key] for key in released} == released
    assert all("default" in today[key] for key in today.keys() - released.keys())


@pytest.mark.parametrize("name", FILES)
def test_an_imported_copy_can_be_read_again(name):
    imported = validated(read(BLUEPRINTS, name))
    assert validated(parse_yaml(imported.yaml())).data == imported.data


@pytest.mark.parametrize("name", FILES)
def test_only_the_file_for_import_says_which_release_it_needs(name):
    bundled = read(BUNDLED / "en", name)["blueprint"]["description"]
    needs = FILES[name]["blueprint"]["description"].removeprefix(bundled)
    assert needs == " Needs Sun Almanac 1.3 or later."


@pytest.mark.parametrize("language", LANGUAGES[1:])
@pytest.mark.parametrize("name", FILES)
def test_a_language_has_the_markup_of_english(name, language):
    def bold(language):
        return [text.count("**") for text in texts(read(BUNDLED / language, name))]

    assert bold(language) == bold("en")
