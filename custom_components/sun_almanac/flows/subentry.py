"""Adding and changing the subentries of a place."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import selector

from ..place_data.surroundings import MAX_SUBENTRIES
from ..places.location import Location, async_locate, build_timeline
from .forms import as_answers, form_schema, read_answers
from .preview import preview
from .words import Words, async_get_words

CONF_GO_BACK = "go_back"
CONFIRM_SCHEMA = vol.Schema({vol.Optional(CONF_GO_BACK): selector.BooleanSelector()})


class SubentryFlow(ConfigSubentryFlow):
    """A form, and then a confirmation before which nothing is saved.

    This class serves windows, obstacles and sky regions. `PeriodFlow` overrides its
    first three methods.
    """

    # The form as it was last sent, so that going back loses nothing.
    _answers: dict[str, Any] | None = None
    # What will be saved if the user confirms.
    _draft: ConfigSubentry
    # Where the place was when the form was sent.
    _location: Location
    # The placeholders in the text of the form's error.
    _placeholders: Mapping[str, str] | None = None

    def _schema(self, answers: Mapping[str, Any], words: Words) -> vol.Schema:
        """Return the form, filled in."""
        return form_schema(self._subentry_type, answers, words)

    async def _async_read(
        self, answers: Mapping[str, Any], location: Location
    ) -> tuple[dict[str, Any], dict[str, str]]:
        """Return the name and the values to store, and the errors by field."""
        timeline = await self.hass.async_add_executor_job(
            build_timeline, location, self._get_entry().options
        )
        return read_answers(self._subentry_type, answers, timeline)

    async def _async_preview(self, location: Location, words: Words) -> dict[str, str]:
        """Return what the confirmation shows of the draft."""
        entry, replaced = self._get_entry(), self.context.get("subentry_id")
        others = [s for s in entry.subentries.values() if s.subentry_id != replaced]
        answers = self._answers or {}
        return await self.hass.async_add_executor_job(
            preview, location, entry.options, others, self._draft, answers, words
        )

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the name and the measurements."""
        words = await async_get_words(self.hass)
        if refusal := self._refusal():
            return refusal
        errors: dict[str, str] = {}
        if user_input is not None:
            if not (location := await self._async_locate()):
                return self.async_abort(reason="unknown_time_zone")
            self._answers = user_input
            self._location = location
            data, errors = await self._async_read(user_input, location)
            if not errors:
                self._draft = ConfigSubentry(
                    title=data.pop(CONF_NAME),
                    data=MappingProxyType(data),
                    subentry_type=self._subentry_type,
                    unique_id=None,
                )
                return await self.async_step_confirm()
        elif self._answers is None and self.source == SOURCE_RECONFIGURE:
            saved = self._get_reconfigure_subentry()
            self._answers = as_answers(saved.title, saved.data, words)
        return self.async_show_form(
            step_id="user",
            data_schema=self._schema(self._answers or {}, words),
            description_placeholders=self._placeholders,
            errors=errors,
            last_step=False,
        )

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the same form, filled in."""
        return await self.async_step_user(user_input)

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the picture and today's times, and save when the user agrees."""
        if refusal := self._refusal():
            return refusal
        if user_input is None:
            return await self._async_show_confirmation()
        if user_input.get(CONF_GO_BACK):
            return await self.async_step_user()
        title, data = self._draft.title, dict(self._draft.data)
        if self.source != SOURCE_RECONFIGURE:
            return self.async_create_entry(title=title, data=data)
        return self.async_update_and_abort(
            self._get_entry(), self._get_reconfigure_subentry(), title=title, data=data
        )

    async def _async_show_confirmation(self) -> SubentryFlowResult:
        words = await async_get_words(self.hass)
        return self.async_show_form(
            step_id="confirm",
            data_schema=CONFIRM_SCHEMA,
            description_placeholders=await self._async_preview(self._location, words),
            last_step=True,
        )

    async def _async_locate(self) -> Location | None:
        """Return where the place is, or None if its time zone no longer exists."""
        entry = self._get_entry()
        try:
            return await async_locate(self.hass, entry.data, entry.entry_id)
        except ConfigEntryError:
            return None

    def _refusal(self) -> SubentryFlowResult | None:
        """Return an abort if nothing can be saved. Each step must ask this anew."""
        if not (entry := self.hass.config_entries.async_get_entry(self._entry_id)):
            return self.async_abort(reason="removed")
        if self.source == SOURCE_RECONFIGURE:
            if self._reconfigure_subentry_id not in entry.subentries:
                return self.async_abort(reason="removed")
        elif len(entry.get_subentries_of_type(self._subentry_type)) >= MAX_SUBENTRIES:
            return self.async_abort(
                reason="too_many",
                description_placeholders={"limit": str(MAX_SUBENTRIES)},
            )
        return None
