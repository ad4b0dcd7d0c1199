"""The little that must outlast a restart."""

from typing import Any

import voluptuous as vol

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, UnsupportedStorageVersionError
from homeassistant.helpers import config_validation as cv, issue_registry as ir
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER

VERSION = 1
_KEY: HassKey[Storage] = HassKey(f"{DOMAIN}_storage")
_SCHEMA = vol.Schema(
    {
        vol.Required("last_seen"): vol.Any(None, int),
        vol.Required("fired"): {str: int},
        vol.Required("positions"): {
            str: vol.ExactSequence([cv.latitude, cv.longitude])
        },
    },
    extra=vol.ALLOW_EXTRA,
)


class Storage:
    """The contents of `.storage/sun_almanac`."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start empty."""
        self._hass = hass
        self._store = Store[dict[str, Any]](hass, VERSION, DOMAIN, atomic_writes=True)
        # Triggers were running up to this instant; `catch_up` looks back to it.
        self.last_seen: int | None = None
        # When triggers fired in the last 12 hours, by a digest of their options.
        self.fired: dict[str, int] = {}
        # The latitude and longitude of each followed place, by config entry.
        self.positions: dict[str, list[float]] = {}

    async def async_load(self) -> None:
        """Read the file. A damaged one is reported, and stops nothing."""
        try:
            # The store itself reports a file that is not JSON, and sets it aside.
            if (stored := await self._store.async_load()) is None:
                return
            data = _SCHEMA(stored)
        except (
            HomeAssistantError,
            vol.Invalid,
            # What the store raises when its own envelope is damaged.
            LookupError,
            NotImplementedError,
            TypeError,
        ) as error:
            if isinstance(error, UnsupportedStorageVersionError):
                # A later release wrote it, and will want it back.
                self._store.make_read_only()
            LOGGER.warning("Starting without %s: %r", self._store.path, error)
            ir.async_create_issue(
                self._hass,
                DOMAIN,
                "damaged_storage",
                is_fixable=False,
                severity=ir.IssueSeverity.WARNING,
                translation_key="damaged_storage",
            )
            return
        self.last_seen = data["last_seen"]
        self.fired = data["fired"]
        self.positions = data["positions"]

    @callback
    def async_save(self) -> None:
        """Write the file soon, once for all changes made together."""
        self._store.async_delay_save(
            lambda: {
                "last_seen": self.last_seen,
                "fired": self.fired,
                "positions": self.positions,
            }
        )


@singleton(_KEY, async_=True)
async def async_get_storage(hass: HomeAssistant) -> Storage:
    """Return the shared storage, loaded."""
    storage = Storage(hass)
    await storage.async_load()
    return storage
