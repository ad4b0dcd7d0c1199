"""The little that must outlast a restart."""

from math import inf
from typing import Any, NamedTuple, override

import voluptuous as vol

from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, UnsupportedStorageVersionError
from homeassistant.helpers import config_validation as cv, issue_registry as ir
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..astronomy import MINUTE
from ..const import DOMAIN, LOGGER
from ..rules.event_schedule import Occurrence
from ..rules.ledger import PastFiring, TriggerHistory
from ..rules.period import PeriodState
from .control import ControlData

VERSION, MINOR_VERSION = 1, 4
# What may change all the time is written no more often than this.
_SPARING = 15 * MINUTE
_KEY: HassKey[Storage] = HassKey(f"{DOMAIN}_storage")
# The minor version that added a key. An older release keeps the keys that it does not
# know when it migrates the file, but does not keep them up to date.
_ADDED_IN = {
    2: ("triggers",),
    3: ("covers",),
    4: (
        *("periods", "clean_stop"),
        *("orders", "cover_details", "lock_outs", "not_obeying", "pauses"),
    ),
}
_SCHEMA = vol.Schema(
    {
        vol.Required("last_seen"): vol.Any(None, int),
        vol.Required("positions"): {
            str: vol.ExactSequence([cv.latitude, cv.longitude])
        },
        vol.Optional("helpers", default=dict): {str: vol.Any(str, int)},
        # A schema would take too long over a thousand histories.
        vol.Optional("triggers", default=dict): dict,
        vol.Optional("periods", default=dict): dict,
        vol.Optional("clean_stop", default=None): vol.Any(None, int),
    },
    extra=vol.ALLOW_EXTRA,
)


class StoredState(NamedTuple):
    """The last state of a `between` or `window` trigger, and when it was found."""

    state: PeriodState
    since: int
    # The id of a window's sensor, which may have been renamed.
    sensor: str | None


def _read_state(stored: dict[str, Any]) -> StoredState:
    day = None if stored["day"] is None else int(stored["day"])
    sensor = None if stored["sensor"] is None else str(stored["sensor"])
    return StoredState(
        PeriodState(bool(stored["on"]), day), int(stored["since"]), sensor
    )


def _write_state(stored: StoredState) -> dict[str, Any]:
    return {
        "on": stored.state.on,
        "day": stored.state.day,
        "since": stored.since,
        "sensor": stored.sensor,
    }


def _read_history(stored: dict[str, Any]) -> TriggerHistory:
    fired = (
        PastFiring(Occurrence(int(time), bool(side)), int(scheduled))
        for time, side, scheduled in stored["fired"]
    )
    stopped = None if stored["stopped"] is None else int(stored["stopped"])
    return TriggerHistory(int(stored["settled"]), tuple(fired), stopped)


def _write_history(history: TriggerHistory) -> dict[str, Any]:
    return {
        "settled": history.settled,
        "stopped": history.stopped,
        "fired": [[*past.occurrence, past.scheduled] for past in history.fired],
    }


class _Store(Store[dict[str, Any]]):
    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: dict[str, Any]
    ) -> dict[str, Any]:
        """Drop what a release that cannot keep it up has left in the file."""
        if old_major_version != VERSION or old_minor_version > MINOR_VERSION:
            raise NotImplementedError  # The store then takes a later minor as it is.
        data = dict(old_data)
        stale = [
            key
            for minor_version, keys in _ADDED_IN.items()
            if minor_version > old_minor_version
            for key in keys
        ]
        return {key: value for key, value in data.items() if key not in stale}


class Storage:
    """The contents of `.storage/sun_almanac`."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start empty."""
        self._hass = hass
        self._store = _Store(
            hass, VERSION, DOMAIN, atomic_writes=True, minor_version=MINOR_VERSION
        )
        self._planned = False
        # By the event loop's time.
        self._written = -inf
        # The last instant at which Home Assistant is known to have run.
        self.last_seen: int | None = None
        # The ledger, by trigger.
        self.histories: dict[str, TriggerHistory] = {}
        # The last state of each automation's `between` and `window` triggers.
        self.periods: dict[str, StoredState] = {}
        # When Home Assistant was stopped. None while it runs, and after a power cut.
        self.clean_stop: int | None = None
        # The last good value of each entity that gives a limit or an offset.
        self.helpers: dict[str, str | int] = {}
        self.control = ControlData()
        # The latitude and longitude of each followed place, by config entry.
        self.positions: dict[str, list[float]] = {}

    async def async_load(self) -> None:
        """Read the file. A damaged one is reported, and stops nothing."""
        try:
            # The store itself reports a file that is not JSON, and sets it aside.
            if (stored := await self._store.async_load()) is None:
                return
            data = _SCHEMA(stored)
            control = ControlData.read(stored)
            histories = {
                key: _read_history(history) for key, history in data["triggers"].items()
            }
            periods = {key: _read_state(item) for key, item in data["periods"].items()}
        except (
            HomeAssistantError,
            vol.Invalid,
            # What a damaged history raises, or the store for its own envelope.
            LookupError,
            NotImplementedError,
            TypeError,
            ValueError,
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
        self.histories, self.control = histories, control
        self.periods, self.clean_stop = periods, data["clean_stop"]
        self.helpers = data["helpers"]
        self.positions = data["positions"]

    @callback
    def async_save(self) -> None:
        """Write the file soon, once for all changes made together."""
        self._plan_write(0)

    @callback
    def async_save_sparingly(self) -> None:
        """Write the file, but not within a quarter of an hour of the last write."""
        if not self._planned:
            self._plan_write(max(0, self._written + _SPARING - self._hass.loop.time()))

    @callback
    def async_flush(self) -> None:
        """Write now what was to be written later."""
        if self._planned:
            self._plan_write(0)

    def _plan_write(self, delay: float) -> None:
        if self._hass.state is CoreState.stopped:
            # The final write is done, and no timer would run any more.
            return
        self._planned = True
        self._store.async_delay_save(self._contents, delay)

    def _contents(self) -> dict[str, Any]:
        self._planned, self._written = False, self._hass.loop.time()
        return {
            "last_seen": self.last_seen,
            # Format 1.1 cannot be read without this.
            "fired": {},
            "positions": self.positions,
            "helpers": self.helpers,
            **self.control.write(),
            "periods": {key: _write_state(item) for key, item in self.periods.items()},
            "clean_stop": self.clean_stop,
            "triggers": {
                key: _write_history(history) for key, history in self.histories.items()
            },
        }


@singleton(_KEY, async_=True)
async def async_get_storage(hass: HomeAssistant) -> Storage:
    """Return the shared storage, loaded."""
    storage = Storage(hass)
    await storage.async_load()
    return storage
