"""Buttons: pausing and resuming the shading of a window."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import override

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .control.shading import Shading
from .control.wiring import async_get_control
from .coordinator import SunAlmanacConfigEntry
from .entity import SunAlmanacEntity
from .place_data.surroundings import SUBENTRY_REGION, SUBENTRY_WINDOW
from .places.place import Moment
from .registries import async_provide_entities

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class ShadingButtonDescription(ButtonEntityDescription):
    """Describes a button. `press_fn` also gets its window's id."""

    press_fn: Callable[[Shading, str, Moment], None]


BUTTONS = (
    ShadingButtonDescription(
        key="pause_shading",
        press_fn=lambda shading, window, m: shading.async_pause(window, m.daily.end),
    ),
    ShadingButtonDescription(
        key="resume_shading",
        press_fn=lambda shading, window, _: shading.async_resume(window),
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: SunAlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the buttons of a place's windows and regions."""
    disabled = [replace(b, entity_registry_enabled_default=False) for b in BUTTONS]
    by_model = {SUBENTRY_WINDOW: list(BUTTONS), SUBENTRY_REGION: disabled}
    await async_provide_entities(entry, async_add_entities, ShadingButton, by_model)


class ShadingButton(SunAlmanacEntity, ButtonEntity):
    """Pauses or resumes the shading of a window or a region."""

    entity_description: ShadingButtonDescription

    @override
    def _read(self) -> object:
        """Return nothing: a button's state is only the time of its last press."""
        return None

    @override
    async def async_press(self) -> None:
        """Pause or resume."""
        shading = (await async_get_control(self.hass)).shading
        self.entity_description.press_fn(shading, self.owner_id, self.coordinator.data)
