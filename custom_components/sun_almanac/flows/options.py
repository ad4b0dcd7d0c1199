"""A place's options: the skyline, the observer's height and the method."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

import voluptuous as vol

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE, CONF_METHOD
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers.event import async_call_later

from ..astronomy import Method
from ..const import CONF_OBSERVER_HEIGHT, CONF_SKYLINE
from ..horizon_file import (
    MAX_BYTES,
    Convention,
    Profile,
    ProfileError,
    UnclearColumnsError,
    excerpt,
    read_profile,
)
from ..places.location import Location, async_locate
from .options_form import (
    CONF_FETCH_TERRAIN,
    CONF_SKYLINE_FILE,
    OPTIONS_SCHEMA,
    AnswerError,
    columns_schema,
    convention_schema,
    read_columns,
    read_convention,
)
from .pvgis import async_fetch_terrain
from .subentry import CONF_GO_BACK, CONFIRM_SCHEMA
from .terrain_preview import terrain_preview
from .words import async_get_words, plain

MAX_HEIGHT = 10_000
PVGIS_PAGE = "https://re.jrc.ec.europa.eu/pvg_tools/en/tools.html"
_PLACEHOLDERS = {"pvgis": PVGIS_PAGE, "max_height": str(MAX_HEIGHT)}
_DEFAULTS = {CONF_METHOD: Method.REFINED.value, CONF_OBSERVER_HEIGHT: 0}
# Seconds after a fetch has ended at which the frontend is told so again.
_REMINDERS = (0.5, 1, 2, 4, 8, 16)

type Answers = dict[str, Any] | None


def _as_text(points: list[list[float]]) -> str:
    return "\n".join(f"{azimuth:.10g} {height:.10g}" for azimuth, height in points)


def _stored_points(profile: Profile, convention: Convention) -> list[list[float]]:
    """Return the points as lists, which is how they come back from storage."""
    return [list(point) for point in profile.points(convention)]


def _read_upload(hass: HomeAssistant, file_id: str) -> bytes:
    try:
        with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except ValueError as error:
        raise ProfileError("skyline_upload_gone") from error


class SunAlmanacOptionsFlow(OptionsFlow):
    """One form, and for a new skyline any questions about it and a confirmation.

    Nothing is saved until the new skyline has been read and confirmed.
    """

    # What will be saved.
    _options: dict[str, Any]
    # The file or text of a new skyline, and its columns if the user must pick two.
    _source: bytes | str
    _labels: tuple[str, ...]
    # What was read from it or fetched, and how that is taken to count.
    _profile: Profile
    _convention: Convention
    # The coordinates for PVGIS, exactly as the user was shown them.
    _position: dict[str, str]

    def __init__(self) -> None:
        """Start with nothing entered."""
        # The first form as it was left, and what is wrong with it.
        self._entered: dict[str, Any] = {}
        self._errors: dict[str, str] = {}
        self._details: dict[str, str] = {}
        # These are kept for when the user goes back: Home Assistant hands over an
        # upload only once, and PVGIS need not be asked twice.
        self._uploads: dict[str, bytes] = {}
        self._fetch: asyncio.Task[Profile | ProfileError] | None = None
        self._reminders: list[CALLBACK_TYPE] = []

    async def async_step_init(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask for the options."""
        saved = self.config_entry.options
        points = saved.get(CONF_SKYLINE, [])
        saved_text = await self.hass.async_add_executor_job(_as_text, points)
        if user_input is None:
            return self._show_options({**saved, CONF_SKYLINE: saved_text})

        self._options = {key: user_input.get(key, _DEFAULTS[key]) for key in _DEFAULTS}
        # The frontend leaves an emptied field out, and it must stay empty.
        self._entered = {CONF_SKYLINE: ""} | user_input
        self._errors = {}
        text, file_id = self._entered[CONF_SKYLINE], user_input.get(CONF_SKYLINE_FILE)
        if not 0 <= self._options[CONF_OBSERVER_HEIGHT] <= MAX_HEIGHT:
            return self._refuse(CONF_OBSERVER_HEIGHT, "invalid_height")
        if user_input.get(CONF_FETCH_TERRAIN):
            if file_id:
                return self._refuse(CONF_FETCH_TERRAIN, "fetch_or_file")
            if self._fetch:
                return await self.async_step_fetched()
            return await self.async_step_terrain()
        if not file_id and not text.strip():
            return self.async_create_entry(data=self._options)
        if not file_id and text.strip() == saved_text:
            return self.async_create_entry(data=self._options | {CONF_SKYLINE: points})
        return await self._async_take_skyline(text, file_id)

    async def _async_take_skyline(
        self, text: str, file_id: str | None
    ) -> ConfigFlowResult:
        """Read a new skyline: the uploaded file if there is one, and else the text."""
        try:
            self._source = await self._async_get_upload(file_id) if file_id else text
            return await self._async_read(columns=None)
        except ProfileError as error:
            self._entered.pop(CONF_SKYLINE_FILE, None)
            field = CONF_SKYLINE_FILE if file_id else CONF_SKYLINE
            return self._refuse(field, error.key, **error.placeholders)

    async def _async_get_upload(self, file_id: str) -> bytes:
        if file_id not in self._uploads:
            data = await self.hass.async_add_executor_job(
                _read_upload, self.hass, file_id
            )
            self._uploads = {file_id: data}
        return self._uploads[file_id]

    def _show_options(self, saved: dict[str, Any]) -> ConfigFlowResult:
        return self.async_show_form(
            step_id="init",
            data_schema=self.add_suggested_values_to_schema(
                OPTIONS_SCHEMA, _DEFAULTS | (self._entered or saved)
            ),
            errors=self._errors,
            description_placeholders=_PLACEHOLDERS | self._details,
        )

    def _refuse(self, field: str, cause: str, **details: str) -> ConfigFlowResult:
        """Go back to the first form, with an error at one of its fields."""
        self._errors, self._details = {field: cause}, details
        return self._show_options({})

    # Fetching

    async def async_step_terrain(self, user_input: Answers = None) -> ConfigFlowResult:
        """Say what would be sent, and to whom."""
        latitude, longitude, _ = await self._async_locate()
        # Four decimals are 11 m, and the terrain's grid is coarser.
        self._position = {
            CONF_LATITUDE: f"{latitude:.4f}",
            CONF_LONGITUDE: f"{longitude:.4f}",
        }
        return self.async_show_menu(
            step_id="terrain",
            menu_options=["fetch", "init"],
            description_placeholders=self._position | {"pvgis": PVGIS_PAGE},
        )

    async def async_step_fetch(self, user_input: Answers = None) -> ConfigFlowResult:
        """Wait for PVGIS."""
        if self._fetch is None:
            self._fetch = self.hass.async_create_background_task(
                self._async_fetch(), "Sun Almanac terrain"
            )
        elif self._fetch.done():
            # Up to 2026.10, the frontend starts to listen only when it has drawn
            # the wait. It misses a quick outcome, and would then wait for ever.
            for delay in _REMINDERS:
                self._reminders.append(async_call_later(self.hass, delay, self._remind))
            return self.async_show_progress_done(next_step_id="fetched")
        return self.async_show_progress(
            step_id="fetch", progress_action="fetch", progress_task=self._fetch
        )

    @callback
    def _remind(self, _: object) -> None:
        self.async_notify_flow_changed()

    @callback
    def async_remove(self) -> None:
        """Leave no timer behind when the dialog is closed."""
        self._cancel_reminders()

    def _cancel_reminders(self) -> None:
        for cancel in self._reminders:
            cancel()
        self._reminders.clear()

    async def _async_fetch(self) -> Profile | ProfileError:
        try:
            return await async_fetch_terrain(self.hass, **self._position)
        except ProfileError as error:
            return error

    async def async_step_fetched(self, user_input: Answers = None) -> ConfigFlowResult:
        """Show the fetched profile, or why there is none.

        Home Assistant may pass on the input of the step before, which is ignored.
        """
        assert self._fetch
        self._cancel_reminders()
        outcome = self._fetch.result()
        if isinstance(outcome, ProfileError):
            self._fetch = None
            return self._refuse(CONF_FETCH_TERRAIN, outcome.key, **outcome.placeholders)
        self._profile = outcome
        return await self._async_understand(outcome.convention)

    # Questions about a profile

    async def _async_read(self, columns: tuple[int, int] | None) -> ConfigFlowResult:
        try:
            self._profile = await self.hass.async_add_executor_job(
                read_profile, self._source, columns
            )
        except UnclearColumnsError as question:
            self._labels = question.args
            return await self.async_step_columns()
        return await self._async_understand(self._profile.convention)

    async def _async_understand(
        self, convention: Convention | None
    ) -> ConfigFlowResult:
        """Go on to the confirmation, or ask how the profile counts."""
        if not convention and self._profile.doubt:
            return await self.async_step_convention()
        # Before asking "north or south?", try north. A bad row is bad either way, and
        # the user should hear of it before answering.
        self._convention = convention or Convention()
        self._options[CONF_SKYLINE] = await self.hass.async_add_executor_job(
            _stored_points, self._profile, self._convention
        )
        if not convention:
            return await self.async_step_origin()
        return await self.async_step_confirm_skyline()

    async def async_step_columns(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask which columns hold the azimuth and the height."""

        async def use(answers: dict[str, Any]) -> ConfigFlowResult:
            return await self._async_read(read_columns(answers))

        schema = columns_schema(self._labels)
        return await self._async_ask("columns", schema, user_input, use)

    async def async_step_convention(
        self, user_input: Answers = None
    ) -> ConfigFlowResult:
        """Ask how the profile counts, when a line leaves it in doubt."""

        async def use(answers: dict[str, Any]) -> ConfigFlowResult:
            return await self._async_understand(read_convention(answers))

        schema = convention_schema(await async_get_words(self.hass))
        quote = plain(self._profile.doubt or excerpt(self._profile.rows[0].text))
        return await self._async_ask("convention", schema, user_input, use, quote=quote)

    async def _async_ask(
        self,
        step: str,
        schema: vol.Schema,
        answers: Answers,
        use: Callable[[dict[str, Any]], Awaitable[ConfigFlowResult]],
        **shown: str,
    ) -> ConfigFlowResult:
        """Show a question until `use` accepts the answers, or the user goes back."""
        errors = {}
        if answers is not None:
            if answers.get(CONF_GO_BACK):
                return await self.async_step_init()
            try:
                return await use(answers)
            except AnswerError as error:
                errors = error.errors
            except ProfileError as error:
                errors = {"base": error.key}
                shown |= error.placeholders
        return self.async_show_form(
            step_id=step,
            data_schema=self.add_suggested_values_to_schema(schema, answers),
            errors=errors,
            description_placeholders=shown,
            last_step=False,
        )

    async def async_step_origin(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask where azimuth 0 is, when the profile does not say."""
        return self.async_show_menu(
            step_id="origin", menu_options=["north", "south", "convention", "init"]
        )

    async def async_step_north(self, user_input: Answers = None) -> ConfigFlowResult:
        """Take azimuth 0 as north."""
        return await self._async_understand(Convention(0))

    async def async_step_south(self, user_input: Answers = None) -> ConfigFlowResult:
        """Take azimuth 0 as south."""
        return await self._async_understand(Convention(180))

    # The confirmation

    async def async_step_confirm_skyline(
        self, user_input: Answers = None
    ) -> ConfigFlowResult:
        """Show what was understood, and save when the user agrees."""
        if user_input is not None:
            if user_input.get(CONF_GO_BACK):
                return await self.async_step_init()
            return self.async_create_entry(data=self._options)
        return self.async_show_form(
            step_id="confirm_skyline",
            data_schema=CONFIRM_SCHEMA,
            description_placeholders=await self.hass.async_add_executor_job(
                terrain_preview,
                await self._async_locate(),
                self._options,
                list(self.config_entry.subentries.values()),
                self._profile,
                self._convention,
                await async_get_words(self.hass),
            ),
            last_step=True,
        )

    async def _async_locate(self) -> Location:
        entry = self.config_entry
        try:
            return await async_locate(self.hass, entry.data, entry.entry_id)
        except ConfigEntryError as error:
            raise AbortFlow("unknown_time_zone") from error
