"""The steps with the blueprints that come with the integration."""

# ruff: noqa: D401

import time
from typing import Any

import yaml

from scripts.instance import Api, Device
from scripts.instance.folder import DOMAIN
from tests.ephemeris import position

from .probe import CABIN, HOME, Probe, eventually, expect

LAMP, BLIND = "light.lamp", "cover.blind"
DEVICES = Device(LAMP), Device(BLIND, device_class="blind")
BUNDLED = f"custom_components/{DOMAIN}/bundled_blueprints/languages"
BLUEPRINTS_1_2 = "tests/fixtures/blueprints_1_2"
CONFIGS = "/api/config/automation/config"


def _offered(api: Api) -> dict[str, str | None]:
    """Return the name of each blueprint by its path, or None for an invalid one."""
    listed = api.command("blueprint/list", domain="automation")
    return {path: each.get("metadata", {}).get("name") for path, each in listed.items()}


def _ours(api: Api) -> dict[str, str | None]:
    return {path: name for path, name in _offered(api).items() if DOMAIN in path}


def _expect_language(probe: Probe, language: str) -> None:
    names = {
        f"{DOMAIN}/{file}": yaml.load(text, yaml.BaseLoader)["blueprint"]["name"]
        for file, text in probe.commit.folder(f"{BUNDLED}/{language}").items()
    }
    expect(len(names), 3, "blueprints in the commit")
    eventually(lambda: expect(_ours(probe.api), names, "the blueprints"))


def _save(api: Api, name: str, path: str, **inputs: Any) -> None:
    """Save an automation as the editor does, and wait until it is on."""
    blueprint = {"path": path, "input": inputs}
    api.post(
        f"{CONFIGS}/{name}",
        {"alias": f"Sun Almanac {name}", "use_blueprint": blueprint},
    )
    eventually(lambda: expect(_state(api, f"automation.{DOMAIN}_{name}"), "on", name))


def _state(api: Api, entity_id: str) -> str | None:
    states = {state["entity_id"]: state["state"] for state in api.get("/api/states")}
    return states.get(entity_id)


def offered(probe: Probe) -> None:
    """The three blueprints are offered at once, beside Home Assistant's own."""
    _expect_language(probe, "en")
    example = "homeassistant/motion_light.yaml"
    expect(example in _offered(probe.api), True, f"{example} is offered")


def usable(probe: Probe) -> None:
    """Each makes an automation that is in the schedule, and Run sets the light."""
    api = probe.api
    unique_id = f"{probe.subentry_id(CABIN, 'window')}-in_region"
    entities = api.command("config/entity_registry/list")
    [window] = (e["entity_id"] for e in entities if e["unique_id"] == unique_id)
    _save(api, "lights", f"{DOMAIN}/dusk_to_dawn.yaml", lights={"entity_id": LAMP})
    _save(api, "covers", f"{DOMAIN}/covers.yaml", covers={"entity_id": BLIND})
    _save(api, "shade", f"{DOMAIN}/shade_window.yaml", window=window, covers=[BLIND])

    for name, place in {"lights": HOME, "covers": HOME, "shade": CABIN}.items():
        device_id = api.device_id(probe.entry_id(place))
        plan = api.action(
            f"{DOMAIN}.get_schedule", response=True, days=2, device_id=device_id
        )
        planned = {firing["entity_id"] for firing in plan["firings"]}
        expect(f"automation.{DOMAIN}_{name}" in planned, True, f"{name} is planned")

    def lamp_should_be() -> str:
        elevation = position(HOME.latitude, HOME.longitude, time.time())[0]
        return "on" if elevation < -6 else "off"

    wrong = "off" if lamp_should_be() == "on" else "on"
    api.action(f"light.turn_{wrong}", entity_id=LAMP)
    api.action("automation.trigger", entity_id=f"automation.{DOMAIN}_lights")
    eventually(lambda: expect(_state(api, LAMP), lamp_should_be(), "the light"))


def language(probe: Probe) -> None:
    """They follow Home Assistant's language."""
    for code in ("de", "en"):
        probe.api.command("config/core/update", language=code)
        _expect_language(probe, code)


def old_copy(probe: Probe) -> None:
    """A copy that was imported from 1.2 gets a repair, which replaces it."""
    api, path = probe.api, "imported/covers.yaml"
    text = probe.commit.files[f"{BLUEPRINTS_1_2}/covers.yaml"].decode()
    api.command("blueprint/save", domain="automation", path=path, yaml=text)
    _save(api, "imported", path, covers={"entity_id": BLIND})

    issue_id = f"old_blueprint {path}"
    eventually(lambda: expect(probe.repairs(), [issue_id], "repairs"))
    api.flow("repair", DOMAIN, {"next_step_id": "replace"}, issue_id=issue_id)

    found = (probe.hass.config / "blueprints/automation" / path).read_bytes()
    replaced = found == probe.commit.files[f"{BUNDLED}/en/covers.yaml"]
    expect(replaced, True, "the copy is replaced")
    expect(_state(api, f"automation.{DOMAIN}_imported"), "on", "its automation")
    expect(probe.repairs(), [], "repairs")


def delete_automations(probe: Probe) -> None:
    """The automations for covers and shading are deleted."""
    for name in ("covers", "shade", "imported"):
        probe.api.request("DELETE", f"{CONFIGS}/{name}")
    left = f"automation.{DOMAIN}_imported"
    eventually(lambda: expect(_state(probe.api, left), None, left))


def unused_are_gone(probe: Probe) -> None:
    """Of the blueprints, only the one that is still used is left."""
    left = [path for path in _offered(probe.api) if "homeassistant/" not in path]
    expect(left, [f"{DOMAIN}/dusk_to_dawn.yaml"], "the blueprints")
