"""Power cuts, as a household sees them. Each docstring is a line of output."""

# ruff: noqa: D401

import time
from typing import Any

import numpy as np

from scripts.instance.folder import DOMAIN
from scripts.instance.scenes import MUNICH, local_time
from tests.ephemeris import position

from .household import (
    BLIND,
    CURTAIN,
    EIGHT_HOURS,
    GARAGE,
    NOTICE,
    PORCH,
    TERRACE_DOOR,
    Household,
    note,
    noting,
    setting,
    trigger,
)
from .probe import eventually, expect


def missed_dusk(home: Household) -> None:
    """A dusk that a stale boot clock skips fires once, and light and covers follow."""
    home.automate(
        "2027-02-15 16:59",
        noting("dusk", trigger("dusk", **EIGHT_HOURS)),
        home.made_from("dusk_to_dawn", lights={"entity_id": PORCH}),
        home.made_from("covers", covers={"area_id": "house"}),
    )
    home.expect_diary({PORCH: ["off"]})
    home.cut_power()

    home.boot("2027-02-15 17:00")
    time.sleep(60)
    home.expect_diary({"dusk": [], PORCH: ["off", "off"], BLIND: []})
    home.set_clock("2027-02-15 20:00")

    home.expect_for_good(
        {"dusk": ["2027-02-15 late"], BLIND: ["0"], CURTAIN: ["0"], GARAGE: []}
    )
    # The light is set at each start, as the power cut has put it out.
    expect(home.diary(PORCH), ["off", "off", "on", "on"], "the light's commands")
    home.expect_states({PORCH: "on", BLIND: 0, CURTAIN: 0, GARAGE: 100})


def update_at_dusk(home: Household) -> None:
    """A dusk that falls in an update of the blueprints is caught up, once."""
    home.automate(
        "2027-02-15 18:00",
        home.made_from("dusk_to_dawn", lights={"entity_id": PORCH}),
        home.made_from("covers", covers={"entity_id": BLIND}),
    )
    home.hass.stop()
    before = home.diary(PORCH)
    home.go_back_to_old_blueprints()

    home.boot("2027-02-15 18:10")

    home.expect_diary({PORCH: [*before, "on"], BLIND: ["0"]})
    lights = home.hass.api.command(
        "automation/config", entity_id=f"automation.{DOMAIN}_0"
    )
    [action] = lights["config"]["actions"]
    expect(action.get("action"), f"{DOMAIN}.follow", "the action of the lights")


def closing_behind_a_door(home: Household) -> None:
    """A closing that waits for a door outlasts a power cut, and is then made."""
    home.hass.api.action("input_boolean.turn_on", entity_id=TERRACE_DOOR)
    home.automate(
        "2027-02-15 18:06:30",
        home.made_from("covers", covers={"entity_id": BLIND}, lock_out=[TERRACE_DOOR]),
        noting("dusk", trigger("dusk", **EIGHT_HOURS)),
    )
    eventually(lambda: expect(len(home.diary("dusk")), 1, "dusks"), 2 * NOTICE)
    home.expect_diary({BLIND: []})
    home.cut_power()

    home.boot("2027-02-15 19:00")
    home.expect_states({TERRACE_DOOR: "on", BLIND: 100})
    home.expect_diary({BLIND: []})
    home.hass.api.action("input_boolean.turn_off", entity_id=TERRACE_DOOR)

    home.expect_for_good({BLIND: ["0"]})
    home.expect_states({BLIND: 0})


def lamp_put_out(home: Household) -> None:
    """A lamp that someone put out stays out after a restart, but not after a cut."""
    night = trigger("between", start="civil_dusk", end="civil_dawn", at_start=True)
    follow = {"action": f"{DOMAIN}.follow", "target": {"entity_id": PORCH}}
    home.automate("2027-02-15 22:00", {"triggers": [night], "actions": [follow]})
    home.expect_diary({PORCH: ["on"]})
    home.hass.api.action("light.turn_off", entity_id=PORCH)

    home.hass.restart()
    home.expect_diary({PORCH: ["on", "off"]})

    home.cut_power()
    home.hass.start()
    home.expect_diary({PORCH: ["on", "off", "on"]})


def repeated_sunset(home: Household) -> None:
    """A sunset that fired before a power cut is not repeated by a stale boot clock."""
    home.automate(
        "2027-02-15 17:20",
        noting("sunset", trigger("sunset")),
        # Due just after 17:50, which shows when the corrected clock has been noticed.
        noting("witness", trigger("sunset", offset="00:15:30")),
    )
    home.set_clock(setting("2027-02-15", -50 / 60) - NOTICE)
    home.expect_diary({"sunset": ["2027-02-15 due"]})
    home.cut_power()  # Seconds after the firing, which is harder than at 17:45.

    home.boot("2027-02-15 17:17")
    home.set_clock("2027-02-15 17:50")

    eventually(lambda: expect(len(home.diary("witness")), 1, "witness"), 2 * NOTICE)
    home.expect_diary({"sunset": ["2027-02-15 due"]})


def _move(door: str, service: str, seconds: int) -> list[dict[str, Any]]:
    """Return the actions of a door whose motor takes a while."""
    way = "open" if service == "turn_on" else "shut"
    target = {"entity_id": f"input_boolean.{door}"}
    return [
        note(door, f"begins to {way}"),
        {"delay": seconds},
        {"action": f"input_boolean.{service}", "target": target},
        note(door, f"is {way}"),
    ]


def short_night(home: Household) -> None:
    """After a night without power, doors shut and then open, and covers only open."""
    dawn, dusk = trigger("dawn", **EIGHT_HOURS), trigger("dusk", **EIGHT_HOURS)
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
        home.made_from("covers", covers={"entity_id": BLIND}, open_earliest=""),
    )
    home.cut_power()

    home.boot("2027-06-21 05:30")

    night = ["begins to shut", "is shut", "begins to open", "is open"]
    home.expect_for_good({"hen_house": night, "barn": night, BLIND: ["100"]})


def _passing(azimuth: float) -> float:
    """Return when Skyfield's Sun has an azimuth on the afternoon of 21 June."""
    noon = local_time(MUNICH, "2027-06-21 12:00").timestamp()
    instants = noon + 60 * np.arange(6 * 60)
    azimuths = position(MUNICH.latitude, MUNICH.longitude, instants)[1]
    return float(np.interp(azimuth, azimuths, instants))


def interrupted_shade(home: Household) -> None:
    """A cover that was shaded before a power cut goes back to where it had been."""
    api = home.hass.api
    [place] = api.command("config_entries/get", domain=DOMAIN)
    window = {"name": "Study", "direction": "s", "side_angle": 30}
    api.add_subentry(place["entry_id"], "window", **window)
    api.action("cover.set_cover_position", entity_id=BLIND, position=60)
    home.automate(
        "2027-06-21 13:00",
        home.made_from(
            "shade_window", window="binary_sensor.study_sun_in_region", covers=[BLIND]
        ),
    )
    home.expect_states({BLIND: 30, "sensor.study_shading": "shading"})
    home.cut_power()

    sun_leaves = _passing(210)
    home.boot(sun_leaves - 45)
    time.sleep(max(0, sun_leaves - home.hass.now().timestamp()))
    expect(home.diary(BLIND), ["60", "30"], "the commands while the Sun is there")
    home.expect_for_good({BLIND: ["60", "30", "60"]})
    home.expect_states({BLIND: 60, "sensor.study_shading": "no_sun"})


# Each has a Home Assistant of its own, which is set up at this time.
OUTAGES = {
    missed_dusk: "2027-02-15 12:00",
    update_at_dusk: "2027-02-15 12:00",
    closing_behind_a_door: "2027-02-15 12:00",
    lamp_put_out: "2027-02-15 12:00",
    repeated_sunset: "2027-02-15 12:00",
    short_night: "2027-06-20 12:00",
    interrupted_shade: "2027-06-21 09:00",
}
