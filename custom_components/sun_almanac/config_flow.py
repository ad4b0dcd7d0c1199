"""Adding a place, and changing where it is."""

from collections.abc import Mapping
from typing import Any, override
from zoneinfo import available_timezones

import voluptuous as vol

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryFlow,
)
from homeassistant.const import (
    CONF_ENTITY_ID,
    CONF_LATITUDE,
    CONF_LOCATION,
    CONF_LONGITUDE,
    CONF_NAME,
    CONF_TIME_ZONE,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import selector

from .const import CONF_KIND, DOMAIN, Kind
from .flows.forms import FORMS
from .flows.options import SunAlmanacOptionsFlow
from .flows.period import PeriodFlow
from .flows.subentry import SubentryFlow
from .flows.today import async_describe_today
from .inputs.period import SUBENTRY_PERIOD
from .inputs.validation import COORDINATE_FIELDS, InputError, validate
from .places.location import async_forget_position, async_get_zone, entity_position

NAME_SCHEMA = vol.Schema({vol.Required(CONF_NAME): selector.TextSelector()})
ENTITY_FIELD = {
    vol.Required(CONF_ENTITY_ID): selector.EntitySelector(
        selector.EntitySelectorConfig(domain=["device_tracker", "person", "zone"])
    )
}


def follow_data(hass: HomeAssistant, entity_id: str) -> Mapping[str, Any] | None:
    """Return the data of a place that follows an entity, if that has a position."""
    if not (position := entity_position(hass, entity_id)):
        return None
    return {
        CONF_KIND: Kind.FOLLOW,
        CONF_ENTITY_ID: entity_id,
        CONF_LATITUDE: position[0],
        CONF_LONGITUDE: position[1],
    }


class SunAlmanacConfigFlow(ConfigFlow, domain=DOMAIN):
    """One entry for each place."""

    VERSION = 1
    # The place that is being changed, or None while one is being added.
    _entry: ConfigEntry | None = None

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> SunAlmanacOptionsFlow:
        """Return the options flow."""
        return SunAlmanacOptionsFlow()

    @classmethod
    @callback
    @override
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        """Return the flows for periods, windows, obstacles and sky regions."""
        return {SUBENTRY_PERIOD: PeriodFlow, **dict.fromkeys(FORMS, SubentryFlow)}

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask which kind of place to add."""
        return self.async_show_menu(step_id="user", menu_options=list(Kind))

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the place's own form again."""
        self._entry = self._get_reconfigure_entry()
        match self._entry.data[CONF_KIND]:
            case Kind.COORDINATES:
                return await self.async_step_coordinates()
            case Kind.FOLLOW:
                return await self.async_step_follow()
        return self.async_abort(reason="home_follows_settings")

    async def async_step_home(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Confirm Home Assistant's own location."""
        await self.async_set_unique_id(Kind.HOME.value, raise_on_progress=False)
        self._abort_if_unique_id_configured()
        config, data = self.hass.config, {CONF_KIND: Kind.HOME}
        if user_input is not None:
            return await self._async_finish(config.location_name, data, same=data)
        return self.async_show_form(
            step_id=Kind.HOME,
            description_placeholders={
                CONF_LATITUDE: f"{config.latitude:.4f}",
                CONF_LONGITUDE: f"{config.longitude:.4f}",
                CONF_TIME_ZONE: config.time_zone,
                **await async_describe_today(self.hass, data),
            },
        )

    async def async_step_coordinates(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a fixed point."""
        errors = {}
        if user_input is not None:
            point = {
                name: user_input[CONF_LOCATION][name] for name in COORDINATE_FIELDS
            }
            zone = user_input[CONF_TIME_ZONE]
            errors = _name_errors(user_input)
            try:
                validate(COORDINATE_FIELDS, point)
            except InputError as error:
                errors[CONF_LOCATION] = f"invalid_{error.placeholders['field']}"
            if not await async_get_zone(zone):
                errors[CONF_TIME_ZONE] = "unknown_time_zone"
            if not errors:
                data = {CONF_KIND: Kind.COORDINATES, **point, CONF_TIME_ZONE: zone}
                return await self._async_finish(user_input[CONF_NAME], data, same=data)

        zones = await self.hass.async_add_executor_job(available_timezones)
        schema = NAME_SCHEMA.extend(
            {
                vol.Required(CONF_TIME_ZONE): selector.SelectSelector(
                    selector.SelectSelectorConfig(
                        options=sorted(zones - {"Factory", "localtime"}),
                        custom_value=True,
                        mode=selector.SelectSelectorMode.DROPDOWN,
                    )
                ),
                # Last, since the map would push anything after it out of view.
                vol.Required(CONF_LOCATION): selector.LocationSelector(),
            }
        )
        return self._async_form(Kind.COORDINATES, schema, user_input, errors)

    async def async_step_follow(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a zone, person or device tracker."""
        errors = {}
        if user_input is not None:
            entity_id = user_input[CONF_ENTITY_ID]
            errors = _name_errors(user_input)
            data = follow_data(self.hass, entity_id)
            if (
                not data
                and self._entry
                and self._entry.data[CONF_ENTITY_ID] == entity_id
            ):
                # A place can be renamed while its entity has no position.
                data = self._entry.data
            if not data:
                errors[CONF_ENTITY_ID] = "no_position"
            elif not errors:
                same = {CONF_ENTITY_ID: entity_id}
                return await self._async_finish(user_input[CONF_NAME], data, same=same)
        schema = NAME_SCHEMA.extend(ENTITY_FIELD)
        return self._async_form(Kind.FOLLOW, schema, user_input, errors)

    def _async_form(
        self,
        kind: Kind,
        schema: vol.Schema,
        user_input: Mapping[str, Any] | None,
        errors: dict[str, str],
    ) -> ConfigFlowResult:
        """Show a form with what was typed, or else the place's or the home's values."""
        config = self.hass.config
        known: dict[str, Any] = {
            CONF_LATITUDE: config.latitude,
            CONF_LONGITUDE: config.longitude,
            CONF_TIME_ZONE: config.time_zone,
        }
        if entry := self._entry:
            known |= {**entry.data, CONF_NAME: entry.title}
        known[CONF_LOCATION] = {name: known[name] for name in COORDINATE_FIELDS}
        return self.async_show_form(
            step_id=kind,
            data_schema=self.add_suggested_values_to_schema(
                schema, user_input or known
            ),
            errors=errors,
        )

    async def _async_finish(
        self, name: str, data: Mapping[str, Any], *, same: Mapping[str, Any]
    ) -> ConfigFlowResult:
        """Save the place.

        A new one is refused only if another has its name and all the data in `same`.
        One spot may thus be added under two names, to give it two skylines.
        """
        hass, title = self.hass, name.strip()
        if entry := self._entry:
            if data is not entry.data:
                await async_forget_position(hass, entry)
            hass.config_entries.async_update_entry(entry, title=title, data=data)
            if not entry.update_listeners:
                # The place failed to load, so it has no listener to apply the change.
                hass.config_entries.async_schedule_reload(entry.entry_id)
            return self.async_abort(
                reason="reconfigure_successful",
                description_placeholders=await async_describe_today(hass, data, entry),
            )
        today = await async_describe_today(hass, data)
        for entry in self._async_current_entries():
            if entry.title == title and same.items() <= entry.data.items():
                return self.async_abort(reason="already_configured")
        return self.async_create_entry(
            title=title, data=data, description_placeholders=today
        )


def _name_errors(user_input: Mapping[str, Any]) -> dict[str, str]:
    return {} if user_input[CONF_NAME].strip() else {CONF_NAME: "empty_name"}
