"""A blueprint is a form and some wiring, which a household can take control of."""

import re

import pytest

from homeassistant.util.yaml import load_yaml_dict
from tests.blueprints import BLUEPRINTS

FILES = {file.stem: load_yaml_dict(file) for file in BLUEPRINTS.glob("*.yaml")}


def walk(node):
    yield node
    if isinstance(node, dict | list):
        for item in node.values() if isinstance(node, dict) else node:
            yield from walk(item)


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
