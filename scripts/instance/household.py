"""The house that the demo and the README's picture show."""

from typing import Any

from .api import Api
from .folder import DOMAIN, Device, Place
from .scenes import VALLEY_SKYLINE
from .server import ROOT

BLUEPRINTS = ROOT / "blueprints/automation" / DOMAIN
BEDTIME = "input_datetime.bedtime"
DOOR = "input_boolean.terrace_door"
EVENING = "binary_sensor.evening"
PORCH, LAMP = "light.porch", "light.reading_lamp"
KITCHEN, LIVING_ROOM = "cover.kitchen_blind", "cover.living_room_blind"
DEVICES = (
    Device(PORCH),
    Device(LAMP),
    Device(KITCHEN, device_class="blind"),
    Device(LIVING_ROOM, device_class="blind"),
)
BARN = {"name": "Barn", "direction": "w", "distance": 20, "width": 12, "height": 6}


def move_in(api: Api, place: Place, *, valley: bool) -> None:
    """Give the home place two windows and a period, and automate the ``DEVICES``.

    Only the invented valley gets a skyline, so that a real place's times stay true.
    """
    [entry] = api.command("config_entries/get", domain=DOMAIN)
    entry_id = entry["entry_id"]
    if valley:
        api.set_skyline(entry_id, VALLEY_SKYLINE)
        api.add_subentry(entry_id, "obstacle", **BARN)
    sunny = "s" if place.latitude >= 0 else "n"
    api.add_subentry(
        entry_id, "window", name="Kitchen", direction="e", side_angle=60, eaves_angle=55
    )
    api.add_subentry(
        entry_id, "window", name="Living room", direction=f"{sunny}w", side_angle=60
    )
    api.command("input_boolean/create", name="Terrace door", icon="mdi:door")
    api.command("input_datetime/create", name="Bedtime", has_time=True)
    api.action("input_datetime.set_datetime", entity_id=BEDTIME, time="22:30:00")

    _automate(api)
    # After its automation, which so sees the sensor's first state.
    api.add_subentry(
        entry_id,
        "period",
        name="Evening",
        start="sunset",
        end=BEDTIME,
        more={"start_offset": {"minutes": -30}},
    )
    _close_covers_by_night(api)


def _automate(api: Api) -> None:
    def made_from(name: str, **inputs: Any) -> dict[str, Any]:
        text = (BLUEPRINTS / f"{name}.yaml").read_text("utf-8")
        path = api.import_blueprint(name, text)
        return {"use_blueprint": {"path": path, "input": inputs}}

    follow = {
        "action": f"{DOMAIN}.switch",
        "target": {"entity_id": LAMP},
        "data": {"state": "{{ trigger.to_state.state }}"},
    }
    automations = {
        "Porch light": made_from(
            "dusk_to_dawn",
            lights={"entity_id": PORCH},
            bedtime={"active_choice": "Entity", "Entity": BEDTIME},
            morning="06:00:00",
        ),
        "Blinds": made_from(
            "covers", covers={"entity_id": [KITCHEN, LIVING_ROOM]}, lock_out=[DOOR]
        ),
        "Shade the kitchen": made_from(
            "shade_window",
            window="binary_sensor.kitchen_sun_in_region",
            covers=[KITCHEN],
            lock_out=[DOOR],
        ),
        "Shade the living room": made_from(
            "shade_window",
            window="binary_sensor.living_room_sun_in_region",
            covers=[LIVING_ROOM],
            lock_out=[DOOR],
        ),
        "Reading lamp": {
            "triggers": [
                {"trigger": "state", "entity_id": EVENING, "to": ["on", "off"]}
            ],
            "actions": [follow],
        },
    }
    for alias, automation in automations.items():
        api.post(
            f"/api/config/automation/config/{alias.lower().replace(' ', '_')}",
            {"alias": alias, **automation},
        )
    # Saving reloads in the background, and this waits.
    api.action("automation.reload")


def _close_covers_by_night(api: Api) -> None:
    """Make up for last evening, as a new automation has nothing to catch up on."""
    plan = api.action(f"{DOMAIN}.get_schedule", response=True, days=2)["firings"]
    coming = next(each for each in plan if each["entity_id"] == "automation.blinds")
    if coming["event"] == "sunrise":
        api.action(f"{DOMAIN}.switch", entity_id=[KITCHEN, LIVING_ROOM], state="closed")
