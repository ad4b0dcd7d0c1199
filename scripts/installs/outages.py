"""Power cuts, as a household sees them. Each docstring is a line of output."""

# ruff: noqa: D401

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
import json
import re
from signal import SIGKILL
import time
from typing import Any

from scripts.instance import Instance
from scripts.instance.folder import DOMAIN
from scripts.instance.scenes import MUNICH, local_time
from tests.ephemeris import DAY, Sky

from .commit import Commit
from .probe import eventually, expect

HELPERS = "input_boolean: {porch: {}, hen_house: {}, barn: {}}\n"
BLUEPRINT = f"{DOMAIN}/dusk_to_dawn.yaml"
EIGHT_HOURS = {"catch_up": "08:00:00"}
# Seconds. A running Home Assistant may take a minute to notice a new time.
NOTICE = 65
# Seconds in which a firing that should not happen would have shown itself.
QUIET = 10


@dataclass
class Household:
    """A home whose automations keep a diary in the log, which outlasts a power cut."""

    hass: Instance
    commit: Commit

    def automate(self, when: str, *automations: dict[str, Any]) -> None:
        """Write the automations, and restart cleanly so that all else is on disk."""
        named = [
            {"id": str(n), "alias": f"Sun Almanac {n}", **automation}
            for n, automation in enumerate(automations)
        ]
        (self.hass.config / "automations.yaml").write_text(json.dumps(named))
        self.hass.stop()
        self.boot(when)

    def boot(self, when: str) -> None:
        """Start with the clock reading this time."""
        self.hass.set_clock(local_time(MUNICH, when))
        self.hass.start()

    def cut_power(self) -> None:
        """End the process with no chance to write anything."""
        self.hass.stop(SIGKILL)

    def state(self, helper: str) -> str:
        """Return the state of a light or a door."""
        return str(self.hass.api.get(f"/api/states/input_boolean.{helper}")["state"])

    def diary(self, topic: str) -> list[str]:
        """Return what the automations have noted on a topic, through all runs."""
        return re.findall(
            rf"\[custom_components\.diary\] {topic}: (.*)", self.hass.log()
        )

    def expect_diary(self, **topics: list[str]) -> None:
        """Wait for these entries, and see that no more follow."""

        def check() -> None:
            expect({topic: self.diary(topic) for topic in topics}, topics, "the diary")

        eventually(check, patience=2 * NOTICE)
        time.sleep(QUIET)
        check()

    def expect_for_good(self, **topics: list[str]) -> None:
        """See that another power cut adds nothing to these entries."""
        self.cut_power()
        self.hass.start()
        self.expect_diary(**topics)


def _trigger(key: str, **options: Any) -> dict[str, Any]:
    return {"trigger": f"{DOMAIN}.{key}", "options": options}


def _note(topic: str, text: str) -> dict[str, Any]:
    data = {"logger": "custom_components.diary", "level": "info"}
    return {
        "action": "system_log.write",
        "data": data | {"message": f"{topic}: {text}"},
    }


def _noting(topic: str, trigger: dict[str, Any]) -> dict[str, Any]:
    text = "{{ trigger.scheduled_time.date() }} {{ 'late' if trigger.late else 'due' }}"
    return {"triggers": [trigger], "actions": [_note(topic, text)], "mode": "parallel"}


def missed_dusk(home: Household) -> None:
    """A dusk that a stale boot clock skips fires once, late, and the lights come on."""
    path = home.hass.config / "blueprints/automation" / BLUEPRINT
    path.parent.mkdir(parents=True)
    path.write_bytes(home.commit.files[f"blueprints/automation/{BLUEPRINT}"])
    lights = {"lights": {"entity_id": "input_boolean.porch"}}
    home.automate(
        "2027-02-15 16:59",
        _noting("dusk", _trigger("dusk", **EIGHT_HOURS)),
        {"use_blueprint": {"path": BLUEPRINT, "input": lights}},
    )
    home.cut_power()

    home.boot("2027-02-15 17:00")
    time.sleep(60)
    expect((home.diary("dusk"), home.state("porch")), ([], "off"), "before the dusk")
    home.hass.set_clock(local_time(MUNICH, "2027-02-15 20:00"))

    home.expect_diary(dusk=["2027-02-15 late"])
    expect(home.state("porch"), "on", "the light")
    home.expect_for_good(dusk=["2027-02-15 late"])
    expect(home.state("porch"), "on", "the light after another power cut")


def repeated_sunset(home: Household) -> None:
    """A sunset that fired before a power cut is not repeated by a stale boot clock."""
    noon = local_time(MUNICH, "2027-02-15 12:00").timestamp()
    sky = Sky(MUNICH.latitude, MUNICH.longitude, noon, noon + DAY / 2)
    [(sunset, _)] = sky.crossings(-50 / 60)
    home.automate(
        "2027-02-15 17:20",
        _noting("sunset", _trigger("sunset")),
        # Due just after 17:50, which shows when the corrected clock has been noticed.
        _noting("witness", _trigger("sunset", offset="00:15:30")),
    )
    home.hass.set_clock(datetime.fromtimestamp(sunset, UTC) - timedelta(seconds=NOTICE))
    home.expect_diary(sunset=["2027-02-15 due"])
    home.cut_power()  # Seconds after the firing, which is harder than at 17:45.

    home.boot("2027-02-15 17:17")
    home.hass.set_clock(local_time(MUNICH, "2027-02-15 17:50"))

    eventually(lambda: expect(len(home.diary("witness")), 1, "witness"), 2 * NOTICE)
    home.expect_diary(sunset=["2027-02-15 due"])


def _move(door: str, service: str, seconds: int) -> list[dict[str, Any]]:
    """Return the actions of a door whose motor takes a while."""
    way = "open" if service == "turn_on" else "shut"
    target = {"entity_id": f"input_boolean.{door}"}
    return [
        _note(door, f"begins to {way}"),
        {"delay": seconds},
        {"action": f"input_boolean.{service}", "target": target},
        _note(door, f"is {way}"),
    ]


def short_night(home: Household) -> None:
    """After a whole night without power, doors shut for dusk and then open for dawn."""
    dawn, dusk = _trigger("dawn", **EIGHT_HOURS), _trigger("dusk", **EIGHT_HOURS)
    either = {
        "if": "{{ trigger.event == 'civil_dawn' }}",
        "then": _move("barn", "turn_on", 1),
        "else": _move("barn", "turn_off", 3),
    }
    home.automate(
        "2027-06-20 20:59",
        {"triggers": [dawn], "actions": _move("hen_house", "turn_on", 1)},
        {"triggers": [dusk], "actions": _move("hen_house", "turn_off", 3)},
        {"triggers": [dawn, dusk], "actions": [either], "mode": "single"},
    )
    home.cut_power()

    home.boot("2027-06-21 05:30")

    night = ["begins to shut", "is shut", "begins to open", "is open"]
    home.expect_diary(hen_house=night, barn=night)
    expect((home.state("hen_house"), home.state("barn")), ("on", "on"), "the doors")
    home.expect_for_good(hen_house=night, barn=night)


# Each has a Home Assistant of its own, which is set up at this time.
OUTAGES = {
    missed_dusk: "2027-02-15 12:00",
    repeated_sunset: "2027-02-15 12:00",
    short_night: "2027-06-20 12:00",
}
