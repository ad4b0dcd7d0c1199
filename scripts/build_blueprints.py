"""Builds the blueprints from their wiring and from texts/.

    .venv/bin/python -m scripts.build_blueprints [--check]

Each file in blueprints/wiring/ is a whole blueprint, in which a value such as
"@blueprints.covers.name" stands for the text at that path in texts/. The values are
replaced in the file's text, so its comments and anchors stay as they were written.

It is built once for each language, into the integration, which writes it into a
household's configuration. It is built once more in English, into
blueprints/automation/, where people import it from.
"""

import json
from pathlib import Path
import re
import sys
import textwrap

import yaml

from scripts.build_translations import INTEGRATION, LANGUAGES, ROOT, source

WIRING = ROOT / "blueprints/wiring"
FOR_IMPORT = ROOT / "blueprints/automation/sun_almanac"
BUNDLED = INTEGRATION / "bundled_blueprints/languages"
WIDTH = 88

BUNDLED_HEADER = """\
# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
"""
IMPORT_HEADER = """\
# Sun Almanac brings this blueprint with it, so there is no need to import it.
# This file is built from blueprints/wiring/ and texts/ by scripts/build_blueprints.py.
"""
# Only an imported copy can meet an integration that is too old for it.
NEEDS = "Needs Sun Almanac 1.3 or later."

_REFERENCE = r'"@(?P<path>[\w.-]+)"'
# As in `  - alias: "@path"`, where a long text can go on over the next lines.
_ON_ITS_OWN_LINE = re.compile(
    rf"^(?P<indent>[ -]*)(?P<key>\w+): {_REFERENCE}$", re.MULTILINE
)
# As in `{ value: sunset, label: "@path" }`.
_WITHIN_BRACES = re.compile(_REFERENCE)
_DESCRIPTION = re.compile(rf"^  description: {_REFERENCE}$", re.MULTILINE)


def _reads_as(snippet: str, value: object) -> bool:
    """Return whether YAML reads this value from a snippet."""
    try:
        return bool(yaml.safe_load(snippet) == value)
    except yaml.YAMLError:
        return False


def _fill(wiring: str, texts: dict[str, str]) -> str:
    """Return the wiring with each reference replaced by its text."""

    def on_its_own_line(match: re.Match[str]) -> str:
        indent, key, text = match["indent"], match["key"], texts[match["path"]]
        line = f"{indent}{key}: {text}"
        if len(line) <= WIDTH and _reads_as(f"key: {text}", {"key": text}):
            return line
        deeper = " " * (len(indent) + 2)
        folded = textwrap.fill(
            text,
            WIDTH,
            initial_indent=deeper,
            subsequent_indent=deeper,
            break_long_words=False,
            break_on_hyphens=False,
        )
        return f"{indent}{key}: >-\n{folded}"

    def within_braces(match: re.Match[str]) -> str:
        text = texts[match["path"]]
        if _reads_as(f"[{text}]", [text]):
            return text
        return json.dumps(text, ensure_ascii=False)

    filled = _ON_ITS_OWN_LINE.sub(on_its_own_line, wiring)
    return _WITHIN_BRACES.sub(within_braces, filled)


def _texts(language: str, paths: set[str]) -> dict[str, str]:
    """Return a language's texts at these paths. It must have all, and none to spare."""
    texts = source(language)
    own = {path for path in texts if path.startswith("blueprints.")}
    if odd := (paths - texts.keys()) | (own - paths):
        sys.exit(f"texts/{language} lacks, or has no use for: {sorted(odd)}")
    return {path: texts[path] for path in paths}


def build() -> dict[Path, str]:
    """Return the contents of each file that is built."""
    wirings = {file.name: file.read_text("utf-8") for file in WIRING.glob("*.yaml")}
    paths = set(re.findall(_REFERENCE, "".join(wirings.values())))
    texts = {language: _texts(language, paths) for language in LANGUAGES}
    files = {}
    for name, wiring in wirings.items():
        for language in LANGUAGES:
            filled = _fill(wiring, texts[language])
            files[BUNDLED / language / name] = BUNDLED_HEADER + filled
        [description] = _DESCRIPTION.findall(wiring)
        english = texts["en"] | {description: f"{texts['en'][description]} {NEEDS}"}
        files[FOR_IMPORT / name] = IMPORT_HEADER + _fill(wiring, english)
    return files


def main() -> None:
    """Write the files or, with --check, fail if one is stale."""
    for file, contents in build().items():
        if "--check" not in sys.argv:
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(contents, "utf-8")
        elif not file.exists() or file.read_text("utf-8") != contents:
            name = file.relative_to(ROOT)
            sys.exit(f"{name} is stale: run python -m scripts.build_blueprints")


if __name__ == "__main__":
    main()
