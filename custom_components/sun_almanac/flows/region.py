"""Adding and changing the sky regions of a place."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME, DEGREE
from homeassistant.helpers import selector

from ..common.validation import REGION_FIELDS, InputError, check_region, validate
from ..const import CONF_USE_SKYLINE, REGION_LIMITS

# The selector has no bounds, because its own error would not be translated.
_DEGREES = selector.NumberSelector(
    selector.NumberSelectorConfig(
        mode=selector.NumberSelectorMode.BOX, step="any", unit_of_measurement=DEGREE
    )
)
REGION_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_NAME): selector.TextSelector(),
        **{vol.Optional(limit): _DEGREES for limit in REGION_LIMITS},
        vol.Required(CONF_USE_SKYLINE, default=True): selector.BooleanSelector(),
    }
)


def _errors(name: str, limits: Mapping[str, Any]) -> dict[str, str]:
    if not name:
        return {CONF_NAME: "empty_name"}
    try:
        check_region(validate(REGION_FIELDS, limits))
    except InputError as error:
        if limit := error.placeholders.get("field"):
            return {limit: f"invalid_{limit.partition('_')[0]}"}
        return {"base": error.key}
    return {}


class RegionFlow(ConfigSubentryFlow):
    """One subentry for each region."""

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the region's name and limits."""
        errors = {}
        if user_input is not None:
            name = user_input[CONF_NAME].strip()
            limits = {
                key: user_input[key] for key in REGION_LIMITS if key in user_input
            }
            if not (errors := _errors(name, limits)):
                data = limits | {CONF_USE_SKYLINE: user_input[CONF_USE_SKYLINE]}
                if self.source != SOURCE_RECONFIGURE:
                    return self.async_create_entry(title=name, data=data)
                region = self._get_reconfigure_subentry()
                return self.async_update_and_abort(
                    self._get_entry(), region, title=name, data=data
                )
        elif self.source == SOURCE_RECONFIGURE:
            region = self._get_reconfigure_subentry()
            user_input = {CONF_NAME: region.title, **region.data}
        return self.async_show_form(
            step_id="user",
            data_schema=self.add_suggested_values_to_schema(REGION_SCHEMA, user_input),
            errors=errors,
        )

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the same form, filled in."""
        return await self.async_step_user(user_input)
