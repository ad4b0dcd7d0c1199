"""What the blueprints need from Home Assistant's automation integration.

Part of this is no promised API. Each such use has a function of its own, which does
without it if it fails.
"""

from pathlib import Path

from homeassistant.components import automation
from homeassistant.components.automation.const import DOMAIN as AUTOMATION_DOMAIN
from homeassistant.const import SERVICE_RELOAD
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..const import LOGGER


def blueprint_folder(hass: HomeAssistant) -> Path:
    """Return the folder in which Home Assistant looks for automations' blueprints."""
    return Path(hass.config.path("blueprints", AUTOMATION_DOMAIN))


@callback
def async_automations_by_blueprint(hass: HomeAssistant) -> dict[str, list[str]]:
    """Return the entity ids of the automations that are made from each path."""
    found: dict[str, list[str]] = {}
    for entity_id in sorted(hass.states.async_entity_ids(AUTOMATION_DOMAIN)):
        path = automation.blueprint_in_automation(hass, entity_id)
        if path := path or _unloaded_blueprint(hass, entity_id):
            found.setdefault(path, []).append(entity_id)
    return found


def _unloaded_blueprint(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return the path that an automation names, if that file is missing or invalid."""
    try:
        config = hass.data[AUTOMATION_DOMAIN].get_entity(entity_id).raw_config
        return str(config["use_blueprint"]["path"])
    except AttributeError, KeyError, TypeError:
        return None


async def async_forget_cached_blueprints(hass: HomeAssistant) -> None:
    """Have the editor read the files again. Else it does so at the next reload."""
    try:
        await automation.helpers.async_get_blueprints(hass).async_reset_cache()
    except Exception as error:
        LOGGER.warning("Reload the automations to see the new blueprints: %r", error)


async def async_have_folder_made(hass: HomeAssistant) -> None:
    """Have Home Assistant make the folder, if it is missing.

    It adds its own examples only when it makes the folder, so we never do. If this
    fails, it makes the folder at its next start, and we write the blueprints then.
    """
    if await hass.async_add_executor_job(blueprint_folder(hass).exists):
        return
    # It takes the folder for made once an automation has asked for any blueprint.
    await async_forget_cached_blueprints(hass)
    try:
        await automation.helpers.async_get_blueprints(hass).async_populate()
    except Exception as error:
        LOGGER.warning("Could not have the folder for blueprints made: %r", error)


async def async_reload_automations(hass: HomeAssistant) -> None:
    """Reload the automations. Home Assistant leaves the unchanged ones running."""
    try:
        await hass.services.async_call(AUTOMATION_DOMAIN, SERVICE_RELOAD, blocking=True)
    except (HomeAssistantError, OSError) as error:
        LOGGER.warning("Reload the automations to use the new blueprints: %s", error)
