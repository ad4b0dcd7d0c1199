"""A place's options: the method, the observer's height and the skyline."""

from typing import Any

import voluptuous as vol

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.const import CONF_METHOD, UnitOfLength
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util import dt as dt_util

from ..astronomy import DIRECT_SUN, Absent, Method
from ..const import CONF_OBSERVER_HEIGHT, CONF_SKYLINE, DOMAIN
from ..horizon_file import MAX_BYTES, Origin, Profile, ProfileError, read_profile
from ..places.location import Location, async_locate, build_timeline

CONF_SKYLINE_FILE = "skyline_file"
MAX_HEIGHT = 10_000
COMPASS = ("n", "ne", "e", "se", "s", "sw", "w", "nw")

# The selector has no bounds, because its own error would not be translated.
OPTIONS_SCHEMA = vol.Schema(
    {
        vol.Optional(CONF_METHOD): selector.SelectSelector(
            selector.SelectSelectorConfig(
                options=[method.value for method in Method], translation_key=CONF_METHOD
            )
        ),
        vol.Optional(CONF_OBSERVER_HEIGHT): selector.NumberSelector(
            selector.NumberSelectorConfig(
                mode=selector.NumberSelectorMode.BOX,
                step="any",
                unit_of_measurement=UnitOfLength.METERS,
            )
        ),
        vol.Optional(CONF_SKYLINE): selector.TextSelector(
            selector.TextSelectorConfig(multiline=True)
        ),
        vol.Optional(CONF_SKYLINE_FILE): selector.FileSelector(
            selector.FileSelectorConfig(accept=".csv,.hor,.hrz,.json,.tsv,.txt,text/*")
        ),
    }
)
_DEFAULTS = {CONF_METHOD: Method.REFINED.value, CONF_OBSERVER_HEIGHT: 0}


def _as_text(points: list[list[float]]) -> str:
    return "\n".join(f"{azimuth:.10g} {height:.10g}" for azimuth, height in points)


def _read_upload(hass: HomeAssistant, file_id: str) -> Profile:
    try:
        with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except ValueError as error:
        raise ProfileError("skyline_upload_gone") from error
    return read_profile(content)


def _describe(
    location: Location, options: dict[str, Any], words: dict[str, str]
) -> dict[str, str]:
    """Return what the confirmation says about a skyline."""
    points = options[CONF_SKYLINE]
    azimuth, height = max(points, key=lambda point: point[1])
    timeline = build_timeline(location, options)
    today = timeline.day_on(dt_util.now(timeline.zone).date())

    def word(group: str, key: str) -> str:
        return words[f"component.{DOMAIN}.selector.{group}.options.{key}"]

    def sun(*, first: bool) -> str:
        outcome = today.passage(DIRECT_SUN, first)
        if isinstance(outcome, Absent):
            return word("no_passage", outcome)
        return f"{timeline.local(outcome):%H:%M}"

    return {
        "points": str(len(points)),
        "height": f"{height:g}",
        "azimuth": f"{azimuth:g}",
        "direction": word("compass", COMPASS[round(azimuth / 45) % 8]),
        "first_sun": sun(first=True),
        "last_sun": sun(first=False),
    }


class SunAlmanacOptionsFlow(OptionsFlow):
    """Nothing is saved until a new skyline has been read and confirmed."""

    _options: dict[str, Any]
    _profile: Profile

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the options."""
        run = self.hass.async_add_executor_job
        saved = self.config_entry.options
        saved_text = await run(_as_text, saved.get(CONF_SKYLINE, []))
        values = {**_DEFAULTS, **saved, CONF_SKYLINE: saved_text}
        errors, placeholders = {}, {"max_height": str(MAX_HEIGHT)}

        if user_input is not None:
            text = user_input.get(CONF_SKYLINE, "")
            file_id = user_input.get(CONF_SKYLINE_FILE)
            self._options = {
                key: user_input.get(key, _DEFAULTS[key]) for key in _DEFAULTS
            }
            values = {**self._options, CONF_SKYLINE: text}
            if not 0 <= self._options[CONF_OBSERVER_HEIGHT] <= MAX_HEIGHT:
                errors[CONF_OBSERVER_HEIGHT] = "invalid_height"
                # The upload has not been used, so it need not be made again.
                values[CONF_SKYLINE_FILE] = file_id
            elif not file_id and text.strip() in ("", saved_text):
                if text.strip():
                    self._options[CONF_SKYLINE] = saved[CONF_SKYLINE]
                return self.async_create_entry(data=self._options)
            else:
                try:
                    self._profile = await (
                        run(_read_upload, self.hass, file_id)
                        if file_id
                        else run(read_profile, text)
                    )
                except ProfileError as error:
                    errors[CONF_SKYLINE_FILE if file_id else CONF_SKYLINE] = error.key
                    placeholders |= error.placeholders
                else:
                    if self._profile.origin:
                        return await self._async_preview(self._profile.origin)
                    return await self.async_step_origin()

        return self.async_show_form(
            step_id="init",
            data_schema=self.add_suggested_values_to_schema(OPTIONS_SCHEMA, values),
            errors=errors,
            description_placeholders=placeholders,
        )

    async def async_step_origin(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask where azimuth 0 is, when the profile does not say."""
        return self.async_show_menu(step_id="origin", menu_options=["north", "south"])

    async def async_step_north(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Take azimuth 0 as north."""
        return await self._async_preview("north")

    async def async_step_south(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Take azimuth 0 as south."""
        return await self._async_preview("south")

    async def _async_preview(self, origin: Origin) -> ConfigFlowResult:
        self._options[CONF_SKYLINE] = await self.hass.async_add_executor_job(
            lambda: [list(point) for point in self._profile.points(origin)]
        )
        return await self.async_step_confirm_skyline()

    async def async_step_confirm_skyline(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say what was understood, and save when the user agrees."""
        if user_input is not None:
            return self.async_create_entry(data=self._options)
        hass = self.hass
        words = await async_get_translations(
            hass, hass.config.language, "selector", {DOMAIN}
        )
        location = await async_locate(hass, self.config_entry)
        return self.async_show_form(
            step_id="confirm_skyline",
            description_placeholders=await hass.async_add_executor_job(
                _describe, location, self._options, words
            ),
            last_step=True,
        )
