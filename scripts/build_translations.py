"""Builds the integration's translations/ from texts/, where each text stands once.

    .venv/bin/python -m scripts.build_translations [--check]

A language is a folder of YAML files in the shape of Home Assistant's translations.
Two things spare the repeats:

- In English, a value such as "@config.error.empty_name" stands for the text or the
  group at that path. The other languages leave such keys out.
- A field of a trigger, condition or action that has no text of its own takes the one
  under `fields`. The YAML descriptions say which fields there are. A field whose
  name says it all has no description.

`fields` and `common` are only there to be referred to, and are not built. The texts
under `blueprints` are for scripts/build_blueprints.py.
"""

from collections.abc import Iterator
import json
from pathlib import Path
import sys
from typing import Any

import yaml

type Tree = dict[str, Any]

ROOT = Path(__file__).resolve().parents[1]
TEXTS = ROOT / "texts"
INTEGRATION = ROOT / "custom_components/sun_almanac"
LANGUAGES = sorted(folder.name for folder in TEXTS.iterdir() if folder.is_dir())
# A trigger's form is long and cannot be folded, so it does without these descriptions.
UNDESCRIBED = {("triggers", "device_id")}


def _read(path: Path) -> Tree:
    # This loader leaves "on", "off" and "No" as words.
    return yaml.load(path.read_text("utf-8"), yaml.BaseLoader) or {}


def flatten(tree: Tree, prefix: str = "") -> Iterator[tuple[str, str]]:
    """Yield each text with its dotted path."""
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def source(language: str) -> dict[str, str]:
    """Return what a language's files say, by path."""
    texts: dict[str, str] = {}
    for file in sorted((TEXTS / language).glob("*.yaml")):
        for path, text in flatten(_read(file)):
            if path in texts:
                sys.exit(f"{file}: {path} is in another file too")
            texts[path] = text
    return texts


def _translations(language: str) -> dict[str, str]:
    """Return a language's texts, without those that only the blueprints show."""
    texts = source(language)
    return {path: texts[path] for path in texts if not path.startswith("blueprints.")}


def _layout() -> dict[str, str]:
    """Return, for each path that is built, the path at which its text stands."""
    english = _translations("en")
    for section in ("triggers", "conditions", "services"):
        for key, item in _read(INTEGRATION / f"{section}.yaml").items():
            for name in () if key.startswith(".") else item.get("fields", ()):
                described = f"fields.{name}.description" in english
                described &= (section, name) not in UNDESCRIBED
                for part in ("name", "description")[: 1 + described]:
                    english.setdefault(
                        f"{section}.{key}.fields.{name}.{part}",
                        f"@fields.{name}.{part}",
                    )

    def follow(path: str, origin: str) -> Iterator[tuple[str, str]]:
        if origin not in english:
            group = [other for other in english if other.startswith(f"{origin}.")]
            if not group:
                sys.exit(f"{path} needs {origin}, which texts/en lacks")
            for other in group:
                yield from follow(path + other.removeprefix(origin), other)
        elif english[origin].startswith("@"):
            yield from follow(path, english[origin][1:])
        else:
            yield path, origin

    built = [path for path in english if not path.startswith(("common.", "fields."))]
    return dict(sorted(pair for path in built for pair in follow(path, path)))


def build() -> dict[str, str]:
    """Return the contents of each language's file."""
    layout, files = _layout(), {}
    for language in LANGUAGES:
        texts = _translations(language)
        written = {path for path, text in texts.items() if not text.startswith("@")}
        if odd := written ^ set(layout.values()):
            sys.exit(f"texts/{language} lacks, or has no use for: {sorted(odd)}")
        tree: Tree = {}
        for path, origin in layout.items():
            *parents, key = path.split(".")
            branch = tree
            for parent in parents:
                branch = branch.setdefault(parent, {})
            branch[key] = texts[origin]
        files[language] = json.dumps(tree, ensure_ascii=False, indent=2) + "\n"
    return files


def main() -> None:
    """Write the files or, with --check, fail if one is stale."""
    for language, contents in build().items():
        file = INTEGRATION / "translations" / f"{language}.json"
        if "--check" not in sys.argv:
            file.write_text(contents, "utf-8")
        elif not file.exists() or file.read_text("utf-8") != contents:
            sys.exit(f"{file.name} is stale: run python -m scripts.build_translations")


if __name__ == "__main__":
    main()
