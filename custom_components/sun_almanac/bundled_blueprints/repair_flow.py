"""Replaces an old imported blueprint with the bundled one, if the user agrees.

That needs no address and no network, unlike a re-import, and the file then gets every
later fix.
"""

from typing import Any

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN, LOGGER
from .automations import blueprint_folder
from .installer import async_get_installer
from .old_copies import LIGHTS, read_old_copy


class OldBlueprintRepairFlow(RepairsFlow):
    """Offers to replace one copy, or to keep it."""

    def __init__(self, path: str) -> None:
        """Remember where the copy is, as its automations name it."""
        self._path = path

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Name the automations, and offer the choice."""
        return self.async_show_menu(
            step_id="init",
            menu_options=["replace", "keep"],
            description_placeholders=self._placeholders(),
        )

    async def async_step_replace(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Replace the copy. For the lights, first say what to check afterwards."""
        file = blueprint_folder(self.hass) / self._path
        copy = await self.hass.async_add_executor_job(read_old_copy, file)
        if copy is None:
            # It was re-imported or deleted while this dialog was open.
            return self.async_create_entry(data={})
        if copy.successor == LIGHTS and user_input is None:
            return self.async_show_form(
                step_id="replace", description_placeholders=self._placeholders()
            )
        installer = await async_get_installer(self.hass)
        try:
            await installer.async_replace(self._path, copy.successor)
        except OSError as error:
            LOGGER.warning("Could not replace the blueprint %s: %s", self._path, error)
            return self.async_abort(reason="not_written")
        return self.async_create_entry(data={})

    async def async_step_keep(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Leave the copy as it is, and ignore its repair."""
        if self._issue():
            ir.async_ignore_issue(self.hass, DOMAIN, self.issue_id, ignore=True)
        return self.async_abort(reason="kept")

    def _issue(self) -> ir.IssueEntry | None:
        return ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)

    def _placeholders(self) -> dict[str, str] | None:
        issue = self._issue()
        return issue.translation_placeholders if issue else None
