"""The repairs that can be fixed in a dialog."""

from typing import Any

import voluptuous as vol

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.const import CONF_ENTITY_ID
from homeassistant.core import HomeAssistant

from .bundled_blueprints.repair_flow import OldBlueprintRepairFlow
from .config_flow import ENTITY_FIELD, follow_data
from .places.location import async_forget_position


class FollowRepairFlow(RepairsFlow):
    """Lets the user pick another entity."""

    def __init__(self, entry_id: str) -> None:
        """Remember the place."""
        self._entry_id = entry_id

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Go to the form. The input here is the issue's, not the user's."""
        return await self.async_step_follow()

    async def async_step_follow(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Ask for a zone, person or device tracker."""
        if not (entry := self.hass.config_entries.async_get_entry(self._entry_id)):
            return self.async_abort(reason="place_removed")
        errors = {}
        if user_input is not None:
            if data := follow_data(self.hass, user_input[CONF_ENTITY_ID]):
                await async_forget_position(self.hass, entry)
                self.hass.config_entries.async_update_entry(entry, data=data)
                return self.async_create_entry(data={})
            errors[CONF_ENTITY_ID] = "no_position"
        return self.async_show_form(
            step_id="follow",
            data_schema=vol.Schema(ENTITY_FIELD),
            errors=errors,
            description_placeholders={CONF_ENTITY_ID: entry.data[CONF_ENTITY_ID]},
        )


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any]
) -> RepairsFlow:
    """Return the flow for an old blueprint, or for a place that lost its entity."""
    if "blueprint_path" in data:
        return OldBlueprintRepairFlow(data["blueprint_path"])
    return FollowRepairFlow(data["entry_id"])
