"""Reads the bundled blueprints, and writes them into a folder. All of this blocks.

The rules for each file:

1. One that we never wrote is written if it is missing, and left alone if it is there.
2. One that we wrote is rewritten or removed only while it is as we wrote it.
3. One that we wrote and that is gone was deleted by the user, and stays deleted.

A path is relative to `blueprints/automation`, as it is in an automation.
"""

from collections.abc import Collection
from dataclasses import dataclass
from hashlib import sha256
import os
from pathlib import Path
import shutil
from typing import TypedDict
from uuid import uuid4

from ..const import DOMAIN, LOGGER

_LANGUAGES = Path(__file__).with_name("languages")

# The contents of each blueprint, by its file name and then by language.
type Bundle = dict[str, dict[str, bytes]]


class WrittenFile(TypedDict):
    """What we last wrote at a path."""

    # The file name of the bundled blueprint.
    blueprint: str
    sha256: str


def read_bundle() -> Bundle:
    """Return the blueprints that come with the integration."""
    bundle: Bundle = {}
    for file in sorted(_LANGUAGES.glob("*/*.yaml")):
        bundle.setdefault(file.name, {})[file.parent.name] = file.read_bytes()
    return bundle


def _read(file: Path) -> bytes | None:
    try:
        return file.read_bytes()
    except FileNotFoundError:
        return None


def _write(file: Path, contents: bytes) -> None:
    """Write all or nothing: half a file would pass for the user's own change."""
    file.parent.mkdir(exist_ok=True)
    draft = file.with_name(f".{uuid4().hex}.tmp")
    try:
        with draft.open("wb") as stream:
            stream.write(contents)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)


@dataclass
class Changes:
    """The paths that an update has written."""

    # They are new, or come from another release, so automations must be reloaded.
    rewired: set[str]
    # Only their language has changed.
    translated: set[str]


@dataclass
class BlueprintFolder:
    """A configuration's `blueprints/automation`, which this class never makes."""

    root: Path
    bundle: Bundle
    # By path. The methods keep it up to date, and the caller stores it.
    written: dict[str, WrittenFile]

    def update(self, language: str) -> Changes:
        """Write the blueprints that are missing, and rewrite those that are ours."""
        blueprints = {f"{DOMAIN}/{name}": name for name in self.bundle}
        for path, written in self.written.items():
            if written["blueprint"] in self.bundle:
                blueprints[path] = written["blueprint"]
        changes = Changes(rewired=set(), translated=set())
        for path, name in blueprints.items():
            try:
                self._update_file(path, name, language, changes)
            except OSError as error:
                LOGGER.warning("Could not write the blueprint %s: %s", path, error)
        return changes

    def _update_file(
        self, path: str, name: str, language: str, changes: Changes
    ) -> None:
        found, wanted = _read(self.root / path), self._contents(name, language)
        if found is None and path in self.written:
            LOGGER.debug("The blueprint %s was deleted, and stays so", path)
            return
        if found is not None and not self._is_ours(path, name, found):
            LOGGER.debug("The blueprint %s is the user's, and is left alone", path)
            return
        if found != wanted:
            LOGGER.debug("Writing the blueprint %s", path)
            _write(self.root / path, wanted)
            if found in self.bundle[name].values():
                changes.translated.add(path)
            else:
                changes.rewired.add(path)
        self._remember(path, name, wanted)

    def replace(self, path: str, name: str, language: str) -> None:
        """Put a bundled blueprint in the place of a copy, as the user has asked.

        The copy is kept beside it, under a name that Home Assistant does not read.
        """
        file, contents = self.root / path, self._contents(name, language)
        shutil.copyfile(file, file.with_name(f"{file.name}.old"))
        _write(file, contents)
        self._remember(path, name, contents)

    def remove(self, in_use: Collection[str]) -> None:
        """Remove the files that are ours, but for those in use."""
        for path in self.written.keys() - in_use:
            try:
                self._remove_file(path)
            except OSError as error:
                LOGGER.warning("Could not remove the blueprint %s: %s", path, error)

    def _remove_file(self, path: str) -> None:
        file = self.root / path
        found = _read(file)
        if found is None:
            return
        if self._is_ours(path, self.written[path]["blueprint"], found):
            file.unlink()
            del self.written[path]
            if file.parent == self.root / DOMAIN and not any(file.parent.iterdir()):
                file.parent.rmdir()

    def _contents(self, name: str, language: str) -> bytes:
        """Return a blueprint in a language such as `de` or `es-419`, or in English."""
        by_language = self.bundle[name]
        return by_language.get(language.partition("-")[0], by_language["en"])

    def _is_ours(self, path: str, name: str, found: bytes) -> bool:
        # A power cut may have come between writing a file and storing that we did.
        if found in self.bundle.get(name, {}).values():
            return True
        written = self.written.get(path)
        return written is not None and written["sha256"] == sha256(found).hexdigest()

    def _remember(self, path: str, name: str, contents: bytes) -> None:
        digest = sha256(contents).hexdigest()
        self.written[path] = WrittenFile(blueprint=name, sha256=digest)
