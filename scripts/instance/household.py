"""The house that the demo and the README's picture show."""

from typing import Any

from .api import Api
from .folder import DOMAIN, Device, Place
from .scenes import VALLEY_SKYLINE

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
    api.add_subentry(
        entry_id,
        "period",
        name="Evening",
        start="sunset",
        end=BEDTIME,
        more={"start_offset": {"minutes": -30}},
    )
    _automate(api)
    _close_covers_by_night(api)


def _made_from(name: str, **inputs: Any) -> dict[str, Any]:
    """Return an automation of one of the blueprints that come with the integration."""
    return {"use_blueprint": {"path": f"{DOMAIN}/{name}.yaml", "input": inputs}}


def _automate(api: Api) -> None:
    evening = {"start": "sunset", "start_offset": "-00:30:00", "end": BEDTIME}
    automations = {
        "Porch light": _made_from(
            "dusk_to_dawn",
            lights={"entity_id": PORCH},
            bedtime={"active_choice": "Entity", "Entity": BEDTIME},
            morning="06:00:00",
        ),
        "Blinds": _made_from(
            "covers", covers={"entity_id": [KITCHEN, LIVING_ROOM]}, lock_out=[DOOR]
        ),
        "Shade the kitchen": _made_from(
            "shade_window",
            window="binary_sensor.kitchen_sun_in_region",
            covers=[KITCHEN],
            lock_out=[DOOR],
        ),
        "Shade the living room": _made_from(
            "shade_window",
            window="binary_sensor.living_room_sun_in_region",
            covers=[LIVING_ROOM],
            lock_out=[DOOR],
        ),
        "Reading lamp": {
            "triggers": [
                {
                    "trigger": f"{DOMAIN}.between",
                    "options": evening | {"at_start": True},
                }
            ],
            "actions": [{"action": f"{DOMAIN}.follow", "target": {"entity_id": LAMP}}],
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
