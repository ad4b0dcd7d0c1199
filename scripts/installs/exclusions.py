"""Targets on a release that has `exclude`. Each docstring is a line of output."""

# ruff: noqa: D401

from datetime import timedelta
import time
from typing import Any

from scripts.instance.folder import DOMAIN
from scripts.instance.scenes import MUNICH, local_time

from .household import (
    BLIND,
    CURTAIN,
    DEAD,
    EIGHT_HOURS,
    GARAGE,
    PORCH,
    QUIET,
    SHED,
    Household,
    noting,
    setting,
    trigger,
)
from .probe import expect


def _but(area_id: str, *entity_ids: str) -> dict[str, Any]:
    return {"area_id": area_id, "exclude": {"entity_id": entity_ids}}


def switch(home: Household) -> None:
    """The action `switch` leaves out what is excluded, and does not wait for it."""
    for state, target in {
        "on": _but("garden", SHED, DEAD),
        "closed": _but("house", CURTAIN),
    }.items():
        home.hass.api.action(f"{DOMAIN}.switch", **target, state=state, wait=True)
    home.expect_diary({PORCH: ["on"], SHED: [], BLIND: ["0"], CURTAIN: [], GARAGE: []})


def excluded_dead_light(home: Household) -> None:
    """A catch-up does not wait for a dead light that is excluded."""
    dusk, garden = trigger("dusk", **EIGHT_HOURS), _but("garden", PORCH, DEAD)
    ours = {"action": f"{DOMAIN}.switch", "data": {"state": "on"}}
    home.automate(
        "2027-02-15 17:00",
        noting("core's", dusk, {"action": "light.turn_on", "target": garden}),
        noting("ours", dusk, ours | {"target": garden}),
    )
    home.cut_power()

    home.boot("2027-02-15 19:00")

    late = ["2027-02-15 late"]
    home.expect_diary({"core's": late, "ours": late, SHED: ["on", "on"]})


def same_place(home: Household) -> None:
    """A catch-up that waits does not hold up an automation that names its place too."""
    [entry] = home.hass.api.command("config_entries/get", domain=DOMAIN)
    place = {"device_id": home.hass.api.device_id(entry["entry_id"])}
    due = local_time(MUNICH, "2027-02-16 19:01").timestamp()
    offset = timedelta(seconds=round(due - setting("2027-02-16", -6)))

    def turn_on(entity_id: str) -> dict[str, Any]:
        return {"action": "light.turn_on", "target": {"entity_id": entity_id}}

    home.automate(
        "2027-02-16 17:00",
        noting("waiting", trigger("dusk", **EIGHT_HOURS, **place), turn_on(DEAD)),
        noting("other", trigger("dusk", offset=str(offset), **place), turn_on(PORCH)),
    )
    home.cut_power()

    home.boot(due - 45)

    home.expect_diary({"waiting": [], "other": ["2027-02-16 due"]})
    waiting = {"domain": "automation", "item_id": "0"}
    run_id = home.hass.api.command("trace/list", **waiting)[-1]["run_id"]
    trace = home.hass.api.command("trace/get", **waiting, run_id=run_id)["trace"]
    reason = trace["trigger/0"][0]["result"]["reason"]
    expect(reason, "waiting_for_entities", "why the catch-up has not fired")


def all_but_the_shaded(home: Household) -> None:
    """A command to all covers but a shaded one is no move of that one."""
    api, status = home.hass.api, "sensor.study_shading"
    [entry] = api.command("config_entries/get", domain=DOMAIN)
    api.add_subentry(entry["entry_id"], "window", name="Study", direction="s")
    window = "binary_sensor.study_sun_in_region"
    home.automate(
        "2027-02-17 12:00",
        home.made_from("shade_window", window=window, covers=CURTAIN),
    )
    api = home.hass.api
    home.expect_states({status: "shading", CURTAIN: 30})

    api.action("cover.open_cover", entity_id="all", exclude={"entity_id": CURTAIN})
    time.sleep(QUIET)
    home.expect_states({status: "shading", CURTAIN: 30, BLIND: 100})

    api.action("cover.open_cover", entity_id="all")
    home.expect_states({status: "manual"})


# They share a Home Assistant, which is set up at this time.
EXCLUSIONS = (switch, excluded_dead_light, same_place, all_but_the_shaded)
SET_UP_AT = "2027-02-15 12:00"
