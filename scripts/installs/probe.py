"""Ways to look into a running Home Assistant, and to compare it with Skyfield."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
import json
from pathlib import Path
import time
from zoneinfo import ZoneInfo

from scripts.instance import Api, Instance, Place
from scripts.instance.folder import DOMAIN
from tests.ephemeris import DAY, ZENITHS, Sky

from .commit import Commit

# Near enough to the equator that every event happens every day, far from midnight.
HOME = Place("Sun Almanac home", 30.04, 31.24, "Africa/Cairo")
CABIN = Place("Sun Almanac cabin", -31.95, 115.86, "Australia/Perth")
# So far from home that the move is never put off, as it is across a near event.
BOAT = Place("Sun Almanac boat", 25.69, 53.64, HOME.time_zone)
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
        return self.entry_id(HOME)

    def entry_id(self, place: Place) -> str:
        """Return the first config entry that should be at a place."""
        return next(key for key, where in self.places.items() if where is place)

    def subentry_id(self, place: Place, kind: str) -> str:
        """Return a place's only region, or its only window."""
        found = self.api.command(
            "config_entries/subentries/list", entry_id=self.entry_id(place)
        )
        [subentry] = [each for each in found if each["subentry_type"] == kind]
        return str(subentry["subentry_id"])

    def repairs(self) -> list[str]:
        """Return the id of each repair that names Sun Almanac."""
        issues = self.api.command("repairs/list_issues")["issues"]
        return [issue["issue_id"] for issue in issues if DOMAIN in json.dumps(issue)]

    def instant(self, owner_id: str, key: str) -> float:
        """Return the time that a sensor of a place, a region or a window shows."""
        states = {s["entity_id"]: s["state"] for s in self.api.get("/api/states")}
        for entity in self.api.command("config/entity_registry/list"):
            if entity["unique_id"] == f"{owner_id}-{key}":
                shown = states.get(entity["entity_id"], "unavailable")
                if shown in ("unavailable", "unknown"):
                    raise CheckError(f"{entity['entity_id']} is {shown}")
                return datetime.fromisoformat(shown).timestamp()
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
            error = self.instant(owner_id, key) - instant
            if abs(error) > tolerance:
                raise CheckError(f"{place.name}: {key} is {error:+.1f} s from Skyfield")

    def expect_times(self, entry_id: str) -> None:
        """Wait until a place shows today's eight rise and set times."""

        def check() -> None:
            for angle, keys in ZENITHS.items():
                self.expect_crossings(self.places[entry_id], entry_id, angle, keys)

        eventually(check)
