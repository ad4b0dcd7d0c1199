"""The repair for automations that run on a blueprint which was imported before 1.3.

An import can be saved at any path and under any name, and Home Assistant rewrites it as
it saves it. So a copy is known by the words in it.
"""

import asyncio
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
import re
from typing import Any

from homeassistant.components.automation import EVENT_AUTOMATION_RELOADED
from homeassistant.components.automation.const import DOMAIN as AUTOMATION_DOMAIN
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import (
    async_track_state_added_domain,
    async_track_state_removed_domain,
)
from homeassistant.util.yaml import parse_yaml

from ..const import DOMAIN, LOGGER
from .automations import async_automations_by_blueprint, blueprint_folder

LIGHTS, COVERS, SHADING = "dusk_to_dawn.yaml", "covers.yaml", "shade_window.yaml"


@dataclass(frozen=True)
class _Words:
    # Inputs that the blueprint has had in every release.
    always: set[str]
    # What it has had only since 1.3.
    new: str


_WORDS = {
    LIGHTS: _Words(
        always={"lights", "on_event", "on_offset", "off_event", "off_offset"},
        new=f"{DOMAIN}.follow",
    ),
    COVERS: _Words(
        always={"covers", "open_event", "open_latest", "close_event", "close_latest"},
        new="hold",
    ),
    SHADING: _Words(
        always={"window", "covers", "position", "thermometer", "weathers"},
        new=f"{DOMAIN}.window",
    ),
}


@dataclass(frozen=True)
class OldCopy:
    """An imported blueprint of ours from before 1.3."""

    # What the list of blueprints calls it.
    name: str
    # The file name of the bundled blueprint that succeeds it.
    successor: str
    # Before 1.2 the covers' blueprint moved every cover of an area.
    opens_garages: bool


def read_old_copy(file: Path) -> OldCopy | None:
    """Return what a blueprint is an old copy of, if anything. This blocks."""
    try:
        return _recognise(file.read_text("utf-8"))
    except (OSError, ValueError, HomeAssistantError, KeyError, TypeError) as error:
        # Home Assistant itself reports a blueprint that is missing or broken.
        LOGGER.debug("Could not read the blueprint %s: %r", file, error)
        return None


def _recognise(text: str) -> OldCopy | None:
    words = set(re.findall(r"[\w.]+", text))
    if DOMAIN not in words:
        return None
    for successor, expected in _WORDS.items():
        if expected.always <= words and expected.new not in words:
            contents: Any = parse_yaml(text)
            return OldCopy(
                name=str(contents["blueprint"]["name"]),
                successor=successor,
                opens_garages=successor == COVERS and f"{DOMAIN}.switch" not in words,
            )
    return None


def _read_old_copies(root: Path, paths: Iterable[str]) -> dict[str, OldCopy]:
    return {path: copy for path in paths if (copy := read_old_copy(root / path))}


class OldCopyRepairs:
    """One repair for each old copy, for as long as an automation runs on it."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Look again whenever the automations change. A re-import reloads them."""
        self._hass = hass
        self._raised: set[str] = set()
        self._lock = asyncio.Lock()
        self._check_is_planned = False
        hass.bus.async_listen(EVENT_AUTOMATION_RELOADED, self.async_plan_check)
        async_track_state_added_domain(hass, AUTOMATION_DOMAIN, self.async_plan_check)
        async_track_state_removed_domain(hass, AUTOMATION_DOMAIN, self.async_plan_check)

    @callback
    def async_plan_check(self, *_: object) -> None:
        """Raise and clear the repairs soon, once for many changes."""
        if not self._check_is_planned:
            self._check_is_planned = True
            self._hass.async_create_task(
                self._async_check(), f"{DOMAIN} old blueprints", eager_start=False
            )

    async def _async_check(self) -> None:
        hass = self._hass
        async with self._lock:
            self._check_is_planned = False
            automations = async_automations_by_blueprint(hass)
            copies: dict[str, OldCopy] = {}
            if automations and hass.config_entries.async_has_entries(DOMAIN):
                copies = await hass.async_add_executor_job(
                    _read_old_copies, blueprint_folder(hass), automations
                )
            raised = {
                self._async_raise(path, copy, automations[path])
                for path, copy in copies.items()
            }
            for issue_id in self._raised - raised:
                ir.async_delete_issue(hass, DOMAIN, issue_id)
            self._raised = raised

    @callback
    def _async_raise(self, path: str, copy: OldCopy, entity_ids: list[str]) -> str:
        """Raise a copy's repair, and return its id."""
        issue_id = f"old_blueprint {path}"
        garage = copy.opens_garages
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            issue_id,
            data={"blueprint_path": path},
            is_fixable=True,
            severity=ir.IssueSeverity.ERROR if garage else ir.IssueSeverity.WARNING,
            translation_key="garage_blueprint" if garage else "old_blueprint",
            translation_placeholders={
                # A title is plain text, so the name is shown only there.
                "name": copy.name,
                # It is shown as code, which a backtick would end.
                "path": path.replace("`", "'"),
                "automations": "\n".join(f"- `{each}`" for each in entity_ids),
            },
        )
        return issue_id
