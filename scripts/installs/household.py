"""A home in Munich whose power can be cut, and the diary that it keeps in its log."""

from dataclasses import dataclass
from datetime import UTC, datetime
from hashlib import sha256
import json
import re
from signal import SIGKILL
import time
from typing import Any

from scripts.instance import Device, Instance
from scripts.instance.folder import DOMAIN
from scripts.instance.scenes import MUNICH, local_time
from tests.ephemeris import DAY, Sky

from .blueprints import BLUEPRINTS_1_2
from .commit import Commit
from .probe import eventually, expect

HELPERS = "input_boolean: {hen_house: {}, barn: {}, terrace_door: {}}\n"
TERRACE_DOOR = "input_boolean.terrace_door"
PORCH, SHED, DEAD = "light.porch", "light.shed", "light.dead"
BLIND, CURTAIN, GARAGE = "cover.blind", "cover.curtain", "cover.garage"
DEVICES = (
    Device(PORCH, area="Garden"),
    Device(SHED, area="Garden"),
    Device(DEAD, area="Garden", dead=True),
    Device(BLIND, area="House", device_class="blind"),
    Device(CURTAIN, area="House", device_class="curtain"),
    Device(GARAGE, area="House", device_class="garage"),
)
EIGHT_HOURS = {"catch_up": "08:00:00"}
# Seconds. A running Home Assistant may take a minute to notice a new time.
NOTICE = 65
# Seconds in which a firing that should not happen would have shown itself.
QUIET = 5


@dataclass
class Household:
    """The diary outlasts a power cut. Automations and the devices write in it."""

    hass: Instance
    commit: Commit

    def made_from(self, name: str, **inputs: Any) -> dict[str, Any]:
        """Return an automation of a blueprint that the integration has written."""
        return {"use_blueprint": {"path": f"{DOMAIN}/{name}.yaml", "input": inputs}}

    def go_back_to_old_blueprints(self) -> None:
        """Leave the files as if the integration had written those of 1.2.

        Its next start is then an update. Home Assistant must be stopped.
        """
        file = self.hass.config / ".storage" / f"{DOMAIN}.blueprints"
        store = json.loads(file.read_bytes())
        for path, written in store["data"]["files"].items():
            old = self.commit.files[f"{BLUEPRINTS_1_2}/{written['blueprint']}"]
            (self.hass.config / "blueprints/automation" / path).write_bytes(old)
            written["sha256"] = sha256(old).hexdigest()
        file.write_text(json.dumps(store))

    def automate(self, when: str, *automations: dict[str, Any]) -> None:
        """Write the automations, and restart cleanly so that all else is on disk."""
        named = [
            {"id": str(n), "alias": f"Sun Almanac {n}", **automation}
            for n, automation in enumerate(automations)
        ]
        (self.hass.config / "automations.yaml").write_text(json.dumps(named))
        self.hass.stop()
        self.boot(when)

    def boot(self, when: str | float) -> None:
        """Start with the clock reading this local time, or this Unix time."""
        self.set_clock(when)
        self.hass.start()

    def set_clock(self, when: str | float) -> None:
        """Make the clock jump to this local time, or this Unix time."""
        self.hass.set_clock(
            local_time(MUNICH, when)
            if isinstance(when, str)
            else datetime.fromtimestamp(when, UTC)
        )

    def cut_power(self) -> None:
        """End the process with no chance to write anything."""
        self.hass.stop(SIGKILL)

    def expect_states(self, wanted: dict[str, str | int]) -> None:
        """Wait until entities have these states, and covers rest at these positions."""

        def shown(entity_id: str) -> str | int:
            state = self.hass.api.get(f"/api/states/{entity_id}")
            rests = state["state"] in ("open", "closed")
            return state["attributes"]["current_position"] if rests else state["state"]

        eventually(lambda: expect({e: shown(e) for e in wanted}, wanted, "the states"))

    def diary(self, topic: str) -> list[str]:
        """Return the notes on a topic, or a device's commands, through all runs."""
        return re.findall(
            rf"\[custom_components\.(?:diary|pretend)\] {re.escape(topic)}: (.*)",
            self.hass.log(),
        )

    def expect_diary(self, topics: dict[str, list[str]]) -> None:
        """Wait for these entries, and see that no more follow."""

        def check() -> None:
            expect({topic: self.diary(topic) for topic in topics}, topics, "the diary")

        eventually(check, patience=2 * NOTICE)
        time.sleep(QUIET)
        check()

    def expect_for_good(self, topics: dict[str, list[str]]) -> None:
        """Wait for these entries, and see that another power cut adds nothing."""
        self.expect_diary(topics)
        self.cut_power()
        self.hass.start()
        self.expect_diary(topics)


def setting(date: str, angle: float) -> float:
    """Return when Skyfield's Sun sinks through an elevation on a date."""
    noon = local_time(MUNICH, f"{date} 12:00").timestamp()
    sky = Sky(MUNICH.latitude, MUNICH.longitude, noon, noon + DAY / 2)
    [(instant, _)] = sky.crossings(angle)
    return instant


def trigger(key: str, **options: Any) -> dict[str, Any]:
    """Return one of our triggers."""
    return {"trigger": f"{DOMAIN}.{key}", "options": options}


def note(topic: str, text: str) -> dict[str, Any]:
    """Return the action that writes in the diary."""
    data = {"logger": "custom_components.diary", "level": "info"}
    return {
        "action": "system_log.write",
        "data": data | {"message": f"{topic}: {text}"},
    }


def noting(
    topic: str, cause: dict[str, Any], *actions: dict[str, Any]
) -> dict[str, Any]:
    """Return an automation that notes each firing's date, and whether it was late."""
    text = "{{ trigger.scheduled_time.date() }} {{ 'late' if trigger.late else 'due' }}"
    return {
        "triggers": [cause],
        "actions": [note(topic, text), *actions],
        "mode": "parallel",
    }
