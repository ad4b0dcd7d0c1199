"""Prints what the Home Assistant in this Python needs to start with its frontend.

Run as a file, by the Python of the environment in question. The output is a
requirements file.
"""

import json
from pathlib import Path

import homeassistant
from homeassistant import bootstrap
from homeassistant.const import Platform

PACKAGE = Path(homeassistant.__file__).parent
# The frontend imports every base platform to describe actions and triggers.
DOMAINS = {
    *bootstrap.CORE_INTEGRATIONS,
    *bootstrap.DEFAULT_INTEGRATIONS,
    *Platform,
    "isal",
    "zeroconf",
}


def requirements() -> set[str]:
    """Return the requirements of DOMAINS and of everything they may import."""
    found: set[str] = set()
    seen: set[str] = set()
    waiting = set(DOMAINS)
    while waiting:
        seen.add(domain := waiting.pop())
        path = PACKAGE / "components" / domain / "manifest.json"
        manifest = json.loads(path.read_text(encoding="utf-8"))
        found.update(manifest.get("requirements", ()))
        waiting.update(manifest.get("dependencies", ()))
        waiting.update(manifest.get("after_dependencies", ()))
        waiting -= seen
    return found


if __name__ == "__main__":
    print(f"--constraint {(PACKAGE / 'package_constraints.txt').as_uri()}")
    print(*sorted(requirements()), sep="\n")
