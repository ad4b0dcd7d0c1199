"""The texts, and the keys by which the source asks for them."""

import ast
from functools import cache
import json
from pathlib import Path
import re

from custom_components.sun_almanac.const import DOMAIN
from scripts.build_translations import flatten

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


def placeholders(text):
    return set(re.findall(r"\{(\w+)\}", text))


def placeholders_in(tree):
    return placeholders(" ".join(text for _, text in flatten(tree)))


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


def assert_worded(uses, texts):
    """Each key has a text and each text a use, which fills all its placeholders."""
    assert {key for key, _ in uses} == texts.keys()
    for key, supplied in uses:
        assert placeholders_in({key: texts[key]}) <= supplied, key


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


async def assert_steps_worded(steps, worded):
    shown = {step["step_id"]: step async for step in steps}
    supplied = [
        (key, set(step["description_placeholders"] or ()))
        for key, step in shown.items()
    ]
    assert_worded(supplied, worded)
    for key, step in shown.items():
        texts = worded[key]
        if "menu_options" in step:
            assert texts["menu_options"].keys() == set(step["menu_options"]), key
        else:
            fields = set(step["data_schema"].schema) if step["data_schema"] else set()
            assert set(texts.get("data", ())) == fields, key
            assert set(texts.get("data_description", ())) == fields, key
