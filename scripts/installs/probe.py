"""Ways to look into a running Home Assistant, and to compare it with Skyfield."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
import time
from zoneinfo import ZoneInfo

from scripts.instance import Api, Instance, Place
from tests.ephemeris import DAY, ZENITHS, Sky

from .commit import Commit

PATIENCE = 60
TOLERANCE = 2  # seconds


class CheckError(Exception):
    """The install did not do as expected."""


def expect(found: object, wanted: object, what: str) -> None:
    """Raise unless the two are equal."""
    if found != wanted:
        raise CheckError(f"{what}: found {found!r}, wanted {wanted!r}")


def eventually(check: Callable[[], None], patience: float = PATIENCE) -> None:
    """Repeat a check until it passes, since reloads run in the background."""
    deadline = time.monotonic() + patience
    while time.monotonic() < deadline:
        try:
            return check()
        except CheckError:
            time.sleep(0.5)
    return check()


@dataclass
class Probe:
    """An instance, and what the steps have added to it."""

    hass: Instance
    installed: Path
    """The integration's folder."""
    commit: Commit
    """What should have been installed."""
    places: dict[str, Place] = field(default_factory=dict)
    """Where each config entry should be."""

    @property
    def api(self) -> Api:
        """The owner's client."""
        return self.hass.api

    @property
    def home_id(self) -> str:
        """The config entry of the home place."""
        return next(iter(self.places))

    def state(self, owner_id: str, key: str) -> str:
        """Return the state of an entity of a place or a region."""
        states = {s["entity_id"]: s["state"] for s in self.api.get("/api/states")}
        for entity in self.api.command("config/entity_registry/list"):
            if entity["unique_id"] == f"{owner_id}-{key}":
                return str(states.get(entity["entity_id"], "unavailable"))
        raise CheckError(f"There is no entity {key}")

    def expect_crossings(
        self,
        place: Place,
        owner_id: str,
        angle: float,
        keys: tuple[str, str],
        tolerance: float = TOLERANCE,
    ) -> None:
        """Compare a rising and a setting sensor with Skyfield's times for today."""
        midnight = datetime.now(ZoneInfo(place.time_zone)).replace(
            hour=0, minute=0, second=0, microsecond=0
        )
        start = midnight.timestamp()
        sky = Sky(place.latitude, place.longitude, start, start + DAY)
        for key, (instant, _) in zip(keys, sky.crossings(angle), strict=True):
            if (shown := self.state(owner_id, key)) in ("unavailable", "unknown"):
                raise CheckError(f"{place.name}: {key} is {shown}")
            error = datetime.fromisoformat(shown).timestamp() - instant
            if abs(error) > tolerance:
                raise CheckError(f"{place.name}: {key} is {error:+.1f} s from Skyfield")

    def expect_times(self, entry_id: str) -> None:
        """Wait until a place shows today's eight rise and set times."""

        def check() -> None:
            for angle, keys in ZENITHS.items():
                self.expect_crossings(self.places[entry_id], entry_id, angle, keys)

        eventually(check)
