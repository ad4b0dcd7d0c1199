"""The steps with actions, conditions and triggers."""

# ruff: noqa: D401

from datetime import datetime, timedelta
import json
import time
from typing import Any

from scripts.instance.folder import DOMAIN
from tests.ephemeris import position

from .probe import HOME, TOLERANCE, Probe, eventually, expect

# Seconds from writing the automations until their triggers are due.
NOTICE = 15
REPORT = (
    "{{ trigger.event }} {{ trigger.scheduled_time.timestamp() | int }}"
    " {{ 'early' if now() < trigger.scheduled_time else 'due' }}"
)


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


def _automation(
    name: str, trigger: object, condition: object, report: str = REPORT
) -> dict[str, Any]:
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


def triggers(probe: Probe) -> None:
    """Triggers fire on the real clock as scheduled, and a condition holds one back."""
    day = probe.api.action(f"{DOMAIN}.get_events", response=True)["days"][0]
    elevation = _elevation(time.time())
    due = int(time.time()) + NOTICE

    def offset(event: str, instant: int = due) -> str:
        seconds = instant - datetime.fromisoformat(day[event]).timestamp()
        return f"{'-' if seconds < 0 else ''}{timedelta(seconds=abs(seconds))}"

    dusk = {"trigger": f"{DOMAIN}.dusk", "options": {"offset": offset("civil_dusk")}}
    classic = {"trigger": DOMAIN, "event": "sunrise", "offset": offset("sunrise")}
    azimuth = float(position(HOME.latitude, HOME.longitude, due)[1])
    direction = {
        "trigger": f"{DOMAIN}.azimuth_reached",
        "options": {"azimuth": azimuth},
    }
    since = {"after": "sunrise", "after_offset": offset("sunrise", due - NOTICE)}
    period = {
        "start": "sunrise",
        "start_offset": offset("sunrise"),
        "end": "sunset",
        "end_offset": offset("sunset", due + 3600),
    }
    written = [
        _automation("azimuth", direction, _sun_above(elevation - 1)),
        _automation("classic", classic, {"condition": DOMAIN, **since}),
        _automation("held", dusk, _sun_above(elevation + 1)),
        _automation("options", dusk, _sun_above(elevation - 1)),
        _automation(
            "period",
            {"trigger": f"{DOMAIN}.between", "options": period},
            {"condition": f"{DOMAIN}.between", "options": period},
            "{{ trigger.state }}",
        ),
    ]
    (probe.hass.config / "automations.yaml").write_text(json.dumps(written))
    probe.api.action("automation.reload")

    start = datetime.fromtimestamp(due - NOTICE).astimezone()
    plan = probe.api.action(f"{DOMAIN}.get_schedule", response=True, start=str(start))
    planned = {
        firing["name"].split()[-1]: int(
            datetime.fromisoformat(firing["time"]).timestamp()
        )
        for firing in reversed(plan["firings"])  # So that the first of each is kept.
    }
    passing = planned.pop("azimuth")
    expect(abs(passing - due) <= TOLERANCE, True, f"{passing} is Skyfield's {due}")
    others = "classic", "held", "options", "period"
    expect(planned, dict.fromkeys(others, due), "the schedule")

    def check() -> None:
        notes = probe.api.command("persistent_notification/get")
        expect(
            sorted((note["title"], note["message"]) for note in notes),
            [
                ("azimuth", f"azimuth_reached {passing} due"),
                ("classic", f"sunrise {due} due"),
                ("options", f"civil_dusk {due} due"),
                ("period", "on"),
            ],
            "notifications",
        )
        held = probe.api.command("trace/list", domain="automation", item_id="held")
        expect([run["script_execution"] for run in held], ["failed_conditions"], "held")

    eventually(check)
