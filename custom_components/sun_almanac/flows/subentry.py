"""Adding and changing the windows, obstacles and sky regions of a place."""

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

from ..outlook.surroundings import MAX_SUBENTRIES
from ..places.location import async_locate
from .forms import as_answers, form_schema, read_answers
from .preview import preview
from .words import async_get_words

CONF_GO_BACK = "go_back"
CONFIRM_SCHEMA = vol.Schema({vol.Optional(CONF_GO_BACK): selector.BooleanSelector()})


class SubentryFlow(ConfigSubentryFlow):
    """A form, and then a confirmation before which nothing is saved."""

    _answers: dict[str, Any] | None = None
    _draft: ConfigSubentry

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the name and the measurements."""
        words = await async_get_words(self.hass)
        if refusal := self._refusal():
            return refusal
        kind = self._subentry_type
        errors: dict[str, str] = {}
        if user_input is not None:
            self._answers = user_input
            data, errors = read_answers(kind, user_input)
            if not errors:
                self._draft = ConfigSubentry(
                    title=data.pop(CONF_NAME),
                    data=MappingProxyType(data),
                    subentry_type=kind,
                    unique_id=None,
                )
                return await self.async_step_confirm()
        elif self._answers is None and self.source == SOURCE_RECONFIGURE:
            saved = self._get_reconfigure_subentry()
            self._answers = as_answers(saved.title, saved.data, words)
        return self.async_show_form(
            step_id="user",
            data_schema=form_schema(kind, self._answers or {}, words),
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
            return await self._async_preview()
        if user_input.get(CONF_GO_BACK):
            return await self.async_step_user()
        title, data = self._draft.title, dict(self._draft.data)
        if self.source != SOURCE_RECONFIGURE:
            return self.async_create_entry(title=title, data=data)
        return self.async_update_and_abort(
            self._get_entry(), self._get_reconfigure_subentry(), title=title, data=data
        )

    async def _async_preview(self) -> SubentryFlowResult:
        hass, entry = self.hass, self._get_entry()
        try:
            location = await async_locate(hass, entry)
        except ConfigEntryError:
            return self.async_abort(reason="unknown_time_zone")
        replaced = self.context.get("subentry_id")
        others = [s for s in entry.subentries.values() if s.subentry_id != replaced]
        words = await async_get_words(hass)
        return self.async_show_form(
            step_id="confirm",
            data_schema=CONFIRM_SCHEMA,
            description_placeholders=await hass.async_add_executor_job(
                preview, location, entry.options, others, self._draft, words
            ),
            last_step=True,
        )

    def _refusal(self) -> SubentryFlowResult | None:
        """Say why nothing can be saved. That may change while the dialog is open."""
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
