"""Keeps the bundled blueprints in the configuration for as long as there is a place."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

import voluptuous as vol

from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import Event, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from .automations import (
    async_automations_by_blueprint,
    async_forget_cached_blueprints,
    async_have_folder_made,
    async_reload_automations,
    blueprint_folder,
)
from .files import BlueprintFolder, WrittenFile, read_bundle
from .old_copies import OldCopyRepairs

_STORAGE_KEY = f"{DOMAIN}.blueprints"
_KEY: HassKey[BlueprintInstaller] = HassKey(f"{DOMAIN}_blueprint_installer")
_SCHEMA = vol.Schema(
    {
        vol.Required("files"): {
            str: {vol.Required("blueprint"): str, vol.Required("sha256"): str}
        }
    },
    extra=vol.ALLOW_EXTRA,
)


class BlueprintInstaller:
    """Decides when the files are written, and stores what was written."""

    def __init__(
        self, hass: HomeAssistant, store: Store[dict[str, Any]], folder: BlueprintFolder
    ) -> None:
        """Follow Home Assistant's language from now on."""
        self._hass = hass
        self._store = store
        self._folder = folder
        self._repairs = OldCopyRepairs(hass)
        self._lock = asyncio.Lock()
        self._language = hass.config.language
        hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._async_follow_language)

    async def async_install(self) -> None:
        """Write the blueprints that are missing or out of date.

        At a start-up the automations are loaded by now, but their triggers are not yet
        attached. So a reload here is part of the start-up: what was missed is caught
        up once, and `at_start` fires once.
        """
        await async_have_folder_made(self._hass)
        async with self._open_folder() as folder:
            changes = await self._hass.async_add_executor_job(
                folder.update, self._hass.config.language
            )
        if changes.rewired or changes.translated:
            await async_forget_cached_blueprints(self._hass)
        # A new language needs no reload, which would fire `at_start` and so relight a
        # lamp that someone has put out.
        if changes.rewired & async_automations_by_blueprint(self._hass).keys():
            await async_reload_automations(self._hass)
        self._repairs.async_plan_check()

    async def async_replace(self, path: str, name: str) -> None:
        """Replace an imported copy, and keep it up to date. This may raise OSError."""
        async with self._open_folder() as folder:
            await self._hass.async_add_executor_job(
                folder.replace, path, name, self._hass.config.language
            )
        await async_reload_automations(self._hass)

    async def async_uninstall(self) -> None:
        """Remove the blueprints that are ours and that no automation uses."""
        async with self._open_folder() as folder:
            in_use = async_automations_by_blueprint(self._hass)
            await self._hass.async_add_executor_job(folder.remove, in_use)
        await async_forget_cached_blueprints(self._hass)
        self._repairs.async_plan_check()

    async def _async_follow_language(self, _: Event) -> None:
        if self._language != self._hass.config.language:
            self._language = self._hass.config.language
            if self._hass.config_entries.async_has_entries(DOMAIN):
                await self.async_install()

    @asynccontextmanager
    async def _open_folder(self) -> AsyncIterator[BlueprintFolder]:
        """Lend the folder to one caller at a time, and store what that one wrote."""
        async with self._lock:
            before = dict(self._folder.written)
            yield self._folder
            if self._folder.written == before:
                return
            if self._folder.written:
                await self._store.async_save({"files": dict(self._folder.written)})
            else:
                await self._store.async_remove()


async def _async_load(store: Store[dict[str, Any]]) -> dict[str, WrittenFile]:
    try:
        stored = await store.async_load()
        return dict(_SCHEMA(stored)["files"]) if stored else {}
    except (HomeAssistantError, vol.Invalid) as error:
        LOGGER.warning("Could not read which blueprints we wrote: %s", error)
        return {}


@singleton(_KEY, async_=True)
async def async_get_installer(hass: HomeAssistant) -> BlueprintInstaller:
    """Return the installer that all places share."""
    # The bundle is read once, since an update replaces it before the restart that
    # brings the code which it needs.
    bundle = await hass.async_add_executor_job(read_bundle)
    store = Store[dict[str, Any]](hass, 1, _STORAGE_KEY, atomic_writes=True)
    folder = BlueprintFolder(blueprint_folder(hass), bundle, await _async_load(store))
    return BlueprintInstaller(hass, store, folder)


async def async_update_blueprints(hass: HomeAssistant) -> None:
    """Install the blueprints or, if the last place is gone, remove them."""
    installer = await async_get_installer(hass)
    if hass.config_entries.async_has_entries(DOMAIN):
        await installer.async_install()
    else:
        await installer.async_uninstall()
