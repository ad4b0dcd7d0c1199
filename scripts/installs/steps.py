"""What a user does with a new install, in order. Each docstring is a line of output."""

# ruff: noqa: D401

from dataclasses import replace
import json
import re

import yaml

from scripts.instance import Device, Place
from scripts.instance.api import ENTRIES
from scripts.instance.folder import DOMAIN

from . import automations, blueprints, period, surroundings
from .probe import BOAT, CABIN, HOME, Probe, eventually, expect

TRACKER = "device_tracker.boat"
NEIGHBOUR = Device("light.neighbour")


def files(probe: Probe) -> None:
    """The installed files are those of the commit."""
    installed = {
        path.relative_to(probe.installed).as_posix(): path.read_bytes()
        for path in probe.installed.rglob("*")
        if path.is_file() and path.suffix != ".pyc" and path.name != "LICENSE"
    }
    committed = probe.commit.folder(f"custom_components/{DOMAIN}")
    differing = {name for name, _ in installed.items() ^ committed.items()}
    expect(sorted(differing), [], "files that differ")


def neighbour(probe: Probe) -> None:
    """Another custom integration still loads."""
    states = {state["entity_id"] for state in probe.api.command("get_states")}
    expect(NEIGHBOUR.entity_id in states, True, "its light")


def home_place(probe: Probe) -> None:
    """The home place shows Skyfield's times."""
    probe.places[probe.api.add_place()] = HOME
    probe.expect_times(probe.home_id)


def _loaders(probe: Probe) -> int:
    resources = probe.api.command("lovelace/resources")
    return sum("sun-almanac-card" in resource["url"] for resource in resources)


def card(probe: Probe) -> None:
    """The card, its data and the icon are served."""
    urls = re.findall(
        rf"/{DOMAIN}/[\w.-]+\.js\?v=\w+", probe.api.download("/").decode()
    )
    expect(len(set(urls)), 1, "addresses of the card in the frontend's page")
    for url, file in {
        urls[0]: "frontend/sun-almanac-card.js",
        f"/api/brands/integration/{DOMAIN}/icon.png": "brand/icon.png",
    }.items():
        same = probe.api.download(url) == (probe.installed / file).read_bytes()
        expect(same, True, f"{url} is {file}")
    expect(_loaders(probe), 1, "loaders among the dashboard resources")
    for view in ("day", "year"):
        data = probe.api.first_event(f"{DOMAIN}/subscribe", view=view)
        expect((data["status"], data.get("name")), ("ok", HOME.name), f"{view} view")


def descriptions(probe: Probe) -> None:
    """The editor is offered every trigger, condition and action, with its fields."""
    actions = probe.api.command("get_services")[DOMAIN]
    for kind, offered in {
        "triggers": probe.api.first_event("trigger_platforms/subscribe"),
        "conditions": probe.api.first_event("condition_platforms/subscribe"),
        "services": {f"{DOMAIN}.{key}": action for key, action in actions.items()},
    }.items():
        written = yaml.safe_load((probe.installed / f"{kind}.yaml").read_bytes())
        texts = probe.api.command(
            "frontend/get_translations",
            language="en",
            category=kind,
            integration=[DOMAIN],
        )["resources"]
        for key in (key for key in written if not key.startswith(".")):
            name = DOMAIN if key == "_" else f"{DOMAIN}.{key}"  # The classic form.
            fields = offered.get(name, {}).get("fields", {})
            expect(list(fields), list(written[key]["fields"]), f"fields of {key}")
            expect(f"component.{DOMAIN}.{kind}.{key}.name" in texts, True, key)


def other_place(probe: Probe) -> None:
    """A second place is added, and then reconfigured."""
    entry_id = probe.api.add_place(replace(CABIN, latitude=0))
    location = {"latitude": CABIN.latitude, "longitude": CABIN.longitude}
    form = {"name": CABIN.name, "location": location, "time_zone": CABIN.time_zone}
    probe.api.flow("flow", DOMAIN, form, entry_id=entry_id)
    probe.places[entry_id] = CABIN
    probe.expect_times(entry_id)


def moving_place(probe: Probe) -> None:
    """A place follows a tracker."""

    def move_to(place: Place) -> None:
        attributes = {"latitude": place.latitude, "longitude": place.longitude}
        state = {"state": "not_home", "attributes": attributes}
        probe.api.post(f"/api/states/{TRACKER}", state)

    move_to(HOME)
    entry_id = probe.api.flow(
        "flow",
        DOMAIN,
        {"next_step_id": "follow"},
        {"name": BOAT.name, "entity_id": TRACKER},
    )["result"]["entry_id"]
    move_to(BOAT)
    probe.places[entry_id] = BOAT
    probe.expect_times(entry_id)


def diagnostics(probe: Probe) -> None:
    """The diagnostics download, and give no coordinates."""
    report = probe.api.get(f"/api/diagnostics/config_entry/{probe.home_id}")["data"]
    expect(report["has_skyline"], True, "has_skyline")
    for coordinate in (HOME.latitude, HOME.longitude):
        expect(str(coordinate) in json.dumps(report), False, f"{coordinate} is given")


def _expect_everything(probe: Probe) -> None:
    for entry_id in probe.places:
        probe.expect_times(entry_id)
    surroundings.expect_all(probe)
    period.expect_sensor(probe)
    states = probe.api.get("/api/states")
    running = {s["state"] for s in states if s["entity_id"].startswith("automation.")}
    expect(running, {"on"}, "states of the automations")
    expect(_loaders(probe), 1, "loaders among the dashboard resources")


def reload(probe: Probe) -> None:
    """Everything is back after a reload."""
    for entry_id in probe.places:
        result = probe.api.post(f"{ENTRIES}/entry/{entry_id}/reload")
        expect(result["require_restart"], False, "the reload needs a restart")
    _expect_everything(probe)


def restart(probe: Probe) -> None:
    """Everything is back after a restart, the moving place where it last was."""
    probe.hass.restart()
    _expect_everything(probe)


def repair(probe: Probe) -> None:
    """The tracker, lost in the restart, is replaced in a repair."""
    entry_id = probe.entry_id(BOAT)
    issue_id = f"entity_removed_{entry_id}"
    eventually(lambda: expect(probe.repairs(), [issue_id], "repairs"))
    probe.api.flow("repair", DOMAIN, {"entity_id": "zone.home"}, issue_id=issue_id)
    probe.places[entry_id] = HOME
    probe.expect_times(entry_id)
    expect(probe.repairs(), [], "repairs")


def removal(probe: Probe) -> None:
    """Removing the places leaves no entity and no dashboard resource behind."""
    for entry_id in probe.places:
        probe.api.remove_place(entry_id)
    entities = probe.api.command("config/entity_registry/list")
    left = [entity["entity_id"] for entity in entities if entity["platform"] == DOMAIN]
    expect(left, [], "entities")
    expect(_loaders(probe), 0, "loaders among the dashboard resources")


STEPS = (
    files,
    neighbour,
    home_place,
    blueprints.offered,
    card,
    descriptions,
    automations.actions,
    automations.triggers,
    surroundings.skyline,
    surroundings.region,
    period.sensor,
    other_place,
    surroundings.obstacle_and_window,
    blueprints.usable,
    blueprints.language,
    blueprints.old_copy,
    moving_place,
    diagnostics,
    reload,
    restart,
    repair,
    blueprints.delete_automations,
    removal,
    blueprints.unused_are_gone,
)
