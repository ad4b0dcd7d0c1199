"""What a user does with a new install, in order. Each docstring is a line of output."""

# ruff: noqa: D401

from dataclasses import replace
from datetime import datetime, timedelta
import json
import re
import time
from typing import Any

import yaml

from scripts.instance import Place
from scripts.instance.api import ENTRIES
from scripts.instance.folder import DOMAIN
from tests.ephemeris import position

from .probe import Probe, eventually, expect

# Near enough to the equator that every event happens every day, far from midnight.
HOME = Place("Sun Almanac home", 30.04, 31.24, "Africa/Cairo")
CABIN = Place("Sun Almanac cabin", -31.95, 115.86, "Australia/Perth")
BOAT = Place("Sun Almanac boat", 25.69, 32.64, HOME.time_zone)
TRACKER = "device_tracker.boat"
# The Sun's centre when its upper limb shows over a ridge of 10°: less 16′ for its
# radius and 5.4′ of refraction.
RIDGE, OVER_RIDGE = 10, 10 - 21.4 / 60
REGION_FLOOR = 20
# Seconds from writing the automations until their triggers are due.
NOTICE = 15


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


def _elevation(instant: float) -> float:
    return float(position(HOME.latitude, HOME.longitude, instant)[0])


def actions(probe: Probe) -> None:
    """The actions and the conditions agree with Skyfield."""
    now = datetime.now().astimezone()
    sun = probe.api.action(f"{DOMAIN}.get_position", response=True, time=str(now))
    expect(abs(sun["elevation"] - _elevation(now.timestamp())) < 0.01, True, str(sun))
    day = probe.api.action(f"{DOMAIN}.get_events", response=True)["days"][0]
    dusk = _elevation(datetime.fromisoformat(day["civil_dusk"]).timestamp())
    expect(round(dusk, 1), -6, "elevation at civil dusk")
    for above, answer in ((sun["elevation"] - 1, True), (sun["elevation"] + 1, False)):
        result = probe.api.command("test_condition", condition=_sun_above(above))
        expect(result["result"], answer, f"the Sun is above {above}")


def _sun_above(elevation: float) -> dict[str, Any]:
    return {
        "condition": f"{DOMAIN}.position",
        "options": {"elevation_above": round(elevation, 2)},
    }


def _automation(name: str, trigger: object, condition: object) -> dict[str, Any]:
    report = (
        "{{ trigger.event }} {{ trigger.scheduled_time.timestamp() | int }}"
        " {{ 'early' if now() < trigger.scheduled_time else 'due' }}"
    )
    notify = {
        "action": "persistent_notification.create",
        "data": {"title": name, "message": report},
    }
    return {
        "id": name,
        "alias": f"Sun Almanac {name}",
        "triggers": [trigger],
        "conditions": [condition],
        "actions": [notify],
    }


def automations(probe: Probe) -> None:
    """Both forms of trigger fire on the real clock, and a condition holds one back."""
    day = probe.api.action(f"{DOMAIN}.get_events", response=True)["days"][0]
    elevation = _elevation(time.time())
    due = int(time.time()) + NOTICE

    def offset(event: str) -> str:
        seconds = due - datetime.fromisoformat(day[event]).timestamp()
        return f"{'-' if seconds < 0 else ''}{timedelta(seconds=abs(seconds))}"

    dusk = {"trigger": f"{DOMAIN}.dusk", "options": {"offset": offset("civil_dusk")}}
    classic = {"trigger": DOMAIN, "event": "sunrise", "offset": offset("sunrise")}
    written = [
        _automation("held", dusk, _sun_above(elevation + 1)),
        _automation("options", dusk, _sun_above(elevation - 1)),
        _automation("classic", classic, _sun_above(elevation - 1)),
    ]
    (probe.hass.config / "automations.yaml").write_text(json.dumps(written))
    probe.api.action("automation.reload")

    def check() -> None:
        notes = probe.api.command("persistent_notification/get")
        expect(
            sorted((note["title"], note["message"]) for note in notes),
            [("classic", f"sunrise {due} due"), ("options", f"civil_dusk {due} due")],
            "notifications",
        )
        held = probe.api.command("trace/list", domain="automation", item_id="held")
        expect([run["script_execution"] for run in held], ["failed_conditions"], "held")

    eventually(check)


def _expect_skyline(probe: Probe) -> None:
    keys = ("skyline_sunrise", "skyline_sunset")
    # Formulas for refraction differ by a few seconds here.
    eventually(lambda: probe.expect_crossings(HOME, probe.home_id, OVER_RIDGE, keys, 5))


def skyline(probe: Probe) -> None:
    """A skyline uploaded in the options gives its sensors."""
    profile = "".join(f"{azimuth} {RIDGE}\n" for azimuth in range(0, 360, 90))
    files = {"file": ("ridge.txt", profile.encode())}
    upload = probe.api.request("POST", "/api/file_upload", files=files)
    probe.api.flow("options/flow", probe.home_id, {"skyline_file": upload["file_id"]})
    _expect_skyline(probe)


def _expect_region(probe: Probe) -> None:
    (added,) = probe.api.command(
        "config_entries/subentries/list", entry_id=probe.home_id
    )
    region_id, keys = added["subentry_id"], ("first_entry", "last_exit")
    eventually(lambda: probe.expect_crossings(HOME, region_id, REGION_FLOOR, keys))
    devices = probe.api.command("config/device_registry/list")
    expect(
        [d["via_device_id"] for d in devices if d["model_id"] == "region"],
        [probe.api.device_id(probe.home_id)],
        "the device above the region's",
    )


def region(probe: Probe) -> None:
    """A sky region gets its device and its sensors."""
    probe.api.add_subentry(
        probe.home_id, "region", name="Sun Almanac roof", elevation_above=REGION_FLOOR
    )
    _expect_region(probe)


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
    _expect_skyline(probe)
    _expect_region(probe)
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


def _issues(probe: Probe) -> list[str]:
    issues = probe.api.command("repairs/list_issues")["issues"]
    return [issue["issue_id"] for issue in issues if DOMAIN in json.dumps(issue)]


def repair(probe: Probe) -> None:
    """The tracker, lost in the restart, is replaced in a repair."""
    entry_id = next(key for key, place in probe.places.items() if place is BOAT)
    issue_id = f"entity_removed_{entry_id}"
    eventually(lambda: expect(_issues(probe), [issue_id], "repairs"))
    probe.api.flow("repair", DOMAIN, {"entity_id": "zone.home"}, issue_id=issue_id)
    probe.places[entry_id] = HOME
    probe.expect_times(entry_id)
    expect(_issues(probe), [], "repairs")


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
    home_place,
    card,
    descriptions,
    actions,
    automations,
    skyline,
    region,
    other_place,
    moving_place,
    diagnostics,
    reload,
    restart,
    repair,
    removal,
)
