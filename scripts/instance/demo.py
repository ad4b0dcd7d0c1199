"""Starts a Home Assistant with Sun Almanac set up, until Ctrl-C."""

import argparse
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, time
import fcntl
import shutil
import signal
import sys
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from homeassistant.const import RESTART_EXIT_CODE

from .api import Api, ApiError
from .folder import DOMAIN, Place
from .household import BEDTIME, DEVICES, DOOR, EVENING, move_in
from .scenes import VALLEY
from .server import PASSWORD, ROOT, USERNAME, Instance, StartError

STATE = ROOT / ".demo"
DASHBOARD = "sun-almanac"
ROWS = {
    "Official": ("sunrise", "sunset"),
    "Civil": ("civil_dawn", "civil_dusk"),
    "Nautical": ("nautical_dawn", "nautical_dusk"),
    "Astronomical": ("astronomical_dawn", "astronomical_dusk"),
}
PROFILE = {
    "number_format": "language",
    "time_format": "language",
    "date_format": "language",
    "first_weekday": "language",
    "time_zone": "server",
}
ABSENT = {"always_above": "stays above", "always_below": "stays below"}


def _between(kind: type[float], low: int, high: int) -> Callable[[str], float]:
    def parse(text: str) -> float:
        with suppress(ValueError):
            if low <= (value := kind(text.replace("−", "-"))) <= high:
                return value
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a number from {low} to {high}"
        )

    return parse


def _time_zone(text: str) -> str:
    if text not in available_timezones():
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a time zone name such as Europe/Oslo"
        )
    return text


def _time_of_day(text: str) -> time:
    with suppress(ValueError):
        return time.strptime(text, "%H:%M")
    raise argparse.ArgumentTypeError(f"{text!r} is not a time of day such as 21:29")


def parse_arguments() -> tuple[Place, int, datetime | None, bool]:
    """Return the place, the port, the clock's start, and whether it is the valley."""
    parser = argparse.ArgumentParser(
        prog="scripts/demo",
        description=f"{__doc__} Without a place, it is in an invented valley.",
        epilog="example: scripts/demo 69.65 18.96 Europe/Oslo --name Tromsø",
    )
    add = parser.add_argument
    add("latitude", nargs="?", type=_between(float, -90, 90), help="degrees north")
    add("longitude", nargs="?", type=_between(float, -180, 180), help="degrees east")
    add("time_zone", nargs="?", type=_time_zone, help="an IANA name")
    add("--name", help="what to call the place")
    add("--at", type=_time_of_day, metavar="HH:MM", help="start its clock at this time")
    add("--port", type=_between(int, 1, 65535), default=8123, help="default: 8123")
    given = parser.parse_args()
    spot = given.latitude, given.longitude, given.time_zone
    name = (given.name or "").strip()
    if given.latitude is None:
        spot = VALLEY.latitude, VALLEY.longitude, VALLEY.time_zone
        name = name or VALLEY.name
    elif None in spot:
        parser.error("a place needs a latitude, a longitude and a time zone")
    place = Place(name or "Home", *spot)
    zone = ZoneInfo(place.time_zone)
    clock = given.at and datetime.combine(datetime.now(zone), given.at, zone)
    return place, given.port, clock, given.latitude is None


def _tile(entity_id: str) -> dict[str, Any]:
    tile: dict[str, Any] = {"type": "tile", "entity": entity_id}
    if entity_id.startswith("cover."):
        tile["features"] = [{"type": "cover-position"}]
    return tile


def _shading_card(window: str) -> dict[str, Any]:
    """Return a card with a window's status, and its buttons to pause and resume."""
    slug = window.lower().replace(" ", "_")
    rows = [
        {"entity": f"sensor.{slug}_shading", "name": "Status"},
        {"entity": f"button.{slug}_pause_shading", "name": "Pause for today"},
        {"entity": f"button.{slug}_resume_shading", "name": "Resume"},
    ]
    return {"type": "entities", "title": f"{window} window", "entities": rows}


def add_dashboard(api: Api) -> None:
    """Add a dashboard with every view of the card and the devices, and open on it."""
    entities = [
        entry["entity_id"]
        for entry in api.command("config/entity_registry/list")
        if entry["platform"] == DOMAIN and not entry["disabled_by"]
    ]
    rows = [{"entity": entity} for entity in entities]
    for row in rows:
        state = api.get(f"/api/states/{row['entity']}")
        if state["attributes"].get("device_class") == "timestamp":
            row["format"] = "time"
    card: dict[str, Any] = {"type": "custom:sun-almanac-card"}
    tiles = [_tile(device.entity_id) for device in DEVICES]
    controls = {"type": "entities", "entities": [EVENING, BEDTIME, DOOR]}
    pages: dict[str, list[list[dict[str, Any]]]] = {
        "Sun": [
            [card | {"automations": True}, card | {"view": "compact"}],
            [*tiles, _shading_card("Living room"), _shading_card("Kitchen"), controls],
            [card | {"view": "sky"}, card | {"view": "year"}],
        ],
        "Sensors": [[{"type": "entities", "entities": rows}]],
    }
    views = [
        {
            "title": title,
            "type": "sections",
            "max_columns": 3,
            "sections": [{"type": "grid", "cards": cards} for cards in columns],
        }
        for title, columns in pages.items()
    ]
    api.save_dashboard(DASHBOARD, "Sun Almanac", views)
    api.command(
        "frontend/set_system_data", key="core", value={"default_panel": DASHBOARD}
    )
    # The card goes by the place's clock, and a sensor's row by the user's profile.
    api.command("frontend/set_user_data", key="language", value=PROFILE)


def todays_times(api: Api, place: Place) -> str:
    """Return a table of today's rise and set times, as the integration gives them."""
    [day] = api.action(f"{DOMAIN}.get_events", response=True)["days"]

    def cell(key: str) -> str:
        if day[key] is None:
            return ABSENT[day["absent"][key]]
        moment = datetime.fromisoformat(day[key])
        other_day = "" if day[key].startswith(day["date"]) else f" on {moment:%d %b}"
        return f"{moment:%H:%M:%S}{other_day}"

    table = [("", "Rise", "Set")]
    table += [(name, cell(rise), cell(set_)) for name, (rise, set_) in ROWS.items()]
    return "\n".join(
        [
            f"{place.name} ({place.latitude:g}, {place.longitude:g}), "
            f"{day['date']}, {place.time_zone}\n",
            *(f"  {name:14}{rise:20}{set_}" for name, rise, set_ in table),
        ]
    )


def run(place: Place, port: int, clock: datetime | None, valley: bool) -> None:
    """Run a new demo until it is interrupted or shut down from its frontend."""
    config = STATE / "config"
    shutil.rmtree(config, ignore_errors=True)
    print("Starting Home Assistant", file=sys.stderr)
    with Instance(config, home=place, port=port, clock=clock, devices=DEVICES) as hass:
        move_in(hass.api, place, valley=valley)
        add_dashboard(hass.api)
        print(
            f"\n{todays_times(hass.api, place)}\n\n"
            f"Open {hass.url}/{DASHBOARD}\n"
            f"Sign in as {USERNAME} with the password {PASSWORD}.\n"
            "Open the terrace door while a blind is shading, and it goes up.\n"
            "Move that blind yourself, see its window's status say so, and resume.\n"
            "Bring the bedtime forward after dark, and the lights go out in 30 s.\n"
            "To see another time of day, start the demo with --at.\n"
            f"The log is {config.relative_to(ROOT)}/output.log. Ctrl-C stops the demo.",
            flush=True,
        )
        while hass.process and (code := hass.process.wait()):
            if code != RESTART_EXIT_CODE:
                raise StartError(f"Home Assistant stopped:\n{hass.log()[-3000:]}")
            hass.start()


def main() -> None:
    """Run the command."""
    arguments = parse_arguments()
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.default_int_handler)
    STATE.mkdir(exist_ok=True)
    with (STATE / "lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            run(*arguments)
        except BlockingIOError:
            sys.exit("The demo is already running from this folder.")
        except (ApiError, StartError) as error:
            sys.exit(str(error))
        except KeyboardInterrupt:
            print("\nStopped.", file=sys.stderr)


if __name__ == "__main__":
    main()
