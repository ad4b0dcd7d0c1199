"""Every language says the same, and every error and repair has its text."""

from collections import Counter
import re

import pytest

from homeassistant.util import slugify
from scripts.build_translations import source
from tests.texts import (
    ENGLISH,
    FOLDERS,
    LANGUAGES,
    assert_worded,
    field_errors,
    flatten,
    raised,
    strings,
    translated,
)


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
        names = Counter(slugify(item.get("name")) for item in group.values())
        assert [name for name, count in names.items() if count > 1] == []


def test_no_text_stands_twice_in_the_source():
    languages = [source(language) for language in LANGUAGES]
    said = Counter(tuple(texts[path] for texts in languages) for path in languages[1])
    assert [texts[0] for texts, count in said.items() if count > 1] == []


def test_each_exception_has_a_message():
    uses = [*raised("InputError"), *field_errors()]
    uses += [*translated("ConfigEntryError"), *translated("HomeAssistantError")]
    assert_worded(uses, ENGLISH["exceptions"])


def test_each_issue_has_a_text():
    lacks = ("no_place", "ambiguous", "unknown_place", "place_off", "no_skyline")
    mistakes = ("half_day", "crossed_limits", "short_catch_up", "short_random")
    problems = [
        (key, {"name", "entity_id", *own})
        for keys, own in (
            ([f"trigger_{lack}" for lack in lacks], ()),
            (["trigger_missing_entity"], ("helper",)),
            (["trigger_no_window"], ("window",)),
            (mistakes, ("typed", "meant", "time")),
        )
        for key in keys
    ]
    lists = ("unclassified", "left_out", "switches", "passed_over")
    targets = ("unclassified", "left_out", "switches", "empty", "several")
    problems += [
        *((f"target_{kind}", {"name", "entity_id", *lists}) for kind in targets),
        ("not_obeying", {"name", "entity_id"}),
        ("no_position", {"name", "entity_id"}),
        ("lock_out_unavailable", {"entity_id"}),
        ("action_missing_entity", {"name", "entity_id", "missing"}),
        ("call_missing_entity", {"missing"}),
    ]
    assert_worded([*translated("async_create_issue"), *problems], ENGLISH["issues"])
