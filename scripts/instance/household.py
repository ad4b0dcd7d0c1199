"""The house that the demo and the README's picture show."""

from typing import Any

from .api import Api
from .folder import DOMAIN, Place
from .scenes import VALLEY_SKYLINE

BEDTIME = "input_datetime.bedtime"
# By their ids: the name, the trigger and its options.
AUTOMATIONS: dict[str, tuple[str, str, dict[str, Any]]] = {
    "open_the_covers": ("Open the covers", "sunrise", {"earliest": "07:00:00"}),
    "water_the_garden": ("Water the garden", "sunset", {"offset": "-01:30:00"}),
    "porch_light_on": ("Porch light on", "dusk", {"random": "00:10:00"}),
    "close_the_covers": (
        "Close the covers",
        "sunset",
        {"offset": "03:00:00", "latest": BEDTIME},
    ),
}
BARN = {"name": "Barn", "direction": "w", "distance": 20, "width": 12, "height": 6}


def move_in(api: Api, place: Place, *, valley: bool) -> None:
    """Give the home place two windows, a bedtime and some automations.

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

    api.command("input_datetime/create", name="Bedtime", has_time=True)
    api.action("input_datetime.set_datetime", entity_id=BEDTIME, time="21:30:00")
    for automation_id, (name, trigger, options) in AUTOMATIONS.items():
        notify = {
            "action": "persistent_notification.create",
            "data": {"title": "Sun Almanac", "message": name},
        }
        api.post(
            f"/api/config/automation/config/{automation_id}",
            {
                "alias": name,
                "triggers": [{"trigger": f"{DOMAIN}.{trigger}", "options": options}],
                "actions": [notify],
            },
        )
