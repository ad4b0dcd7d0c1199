"""The blueprints for lights and covers, run as automations."""

from pathlib import Path
import shutil

import pytest

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from homeassistant.core import callback
from homeassistant.helpers import area_registry as ar, entity_registry as er
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.util.yaml import load_yaml
from tests.ephemeris import crossings, near
from tests.spots import LONGYEARBYEN, MUNICH, TROMSO

BLUEPRINTS = Path(__file__).parents[1] / "blueprints"
SERVICES = {
    "homeassistant": {"turn_on": "on", "turn_off": "off"},
    "cover": {"open_cover": "open", "close_cover": "closed"},
}
LIGHT, COVER = "light.porch", "cover.bedroom"


class Devices:
    """Lights and covers that obey while they are in reach, and note each change."""

    def __init__(self, house):
        self.house = house
        self.states = {LIGHT: "off", COVER: "closed"}
        self.changes = []

    def connect(self, away=()):
        hass = self.house.hass

        @callback
        def obey(call):
            found = async_extract_referenced_entity_ids(
                hass, TargetSelection(call.data)
            )
            state = SERVICES[call.domain][call.service]
            for entity_id in found.referenced | found.indirectly_referenced:
                if self.house.state(entity_id) not in ("unavailable", state):
                    self.states[entity_id] = state
                    self.changes.append((state, self.house.now))
                    hass.states.async_set(entity_id, state)

        for domain, services in SERVICES.items():
            for service in services:
                hass.services.async_register(domain, service, obey)
        for entity_id, state in self.states.items():
            hass.states.async_set(
                entity_id, "unavailable" if entity_id in away else state
            )

    async def set(self, entity_id, state=None):
        """Bring a device back in reach, or move it by hand."""
        self.states[entity_id] = state or self.states[entity_id]
        self.house.hass.states.async_set(entity_id, self.states[entity_id])
        await self.house.settle()

    async def use(self, name, **inputs):
        self.connect()
        target = {"covers": COVER} if name == "covers" else {"lights": LIGHT}
        inputs = {key: {"entity_id": value} for key, value in target.items()} | inputs
        blueprint = {"path": f"sun_almanac/{name}.yaml", "input": inputs}
        await self.house.add_automation({"id": name, "use_blueprint": blueprint})

    async def outage(self, until, *, boots_reading=None, away=()):
        """Cut the power, which the lights do not outlast."""
        house = self.house
        await house.cut_power()
        self.states[LIGHT] = "off"
        house.stall(until)
        back = house.now
        house.jump(boots_reading or back)
        await house.boot(finish=False)
        self.connect(away)
        await house.finish_starting()
        await house.run_for(MINUTE)
        house.jump(back + MINUTE)
        await house.run_for(2 * MINUTE)


@pytest.fixture
def devices(house, tmp_path):
    shutil.copytree(BLUEPRINTS, tmp_path / "blueprints")
    house.hass.config.config_dir = str(tmp_path)
    return Devices(house)


def at(text):
    return MUNICH.at(f"2027-02-{text}")


@pytest.mark.parametrize(
    "path", sorted(BLUEPRINTS.rglob("*.yaml")), ids=lambda p: p.stem
)
def test_reading_a_blueprint_logs_nothing(path, caplog):
    assert load_yaml(path)["blueprint"]["domain"] == "automation"
    assert not caplog.records


async def test_lights_follow_dusk_and_dawn(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn", on_offset={"minutes": -10})
    dusk, dawn = crossings(MUNICH, -6, house.now, house.now + DAY)
    await house.run_for(DAY)
    assert devices.changes == [("on", near(dusk - 600)), ("off", near(dawn))]
    assert len((await house.call("get_schedule"))["firings"]) == 2


@pytest.mark.parametrize(
    ("cut", "back", "boots_reading", "light", "cover"),
    [
        ("15 17:00", "15 20:00", None, "on", "closed"),
        ("15 17:00", "15 20:00", "15 17:00", "on", "closed"),
        ("15 18:20", "15 18:25", "15 17:50", "on", "closed"),
        ("15 17:00", "16 09:00", "15 16:30", "off", "open"),
        ("16 07:40", "16 07:45", "16 06:45", "off", "open"),
        ("15 17:00", "16 05:00", None, "on", "closed"),
        ("16 05:00", "19 23:00", "16 05:00", "on", "closed"),
        ("15 17:00", "15 17:30", "15 19:00", "off", None),
    ],
)
async def test_right_state_after_an_outage(
    house, devices, cut, back, boots_reading, light, cover
):
    await house.start(MUNICH, "2027-02-15 06:00")
    await devices.use("dusk_to_dawn")
    await devices.use("covers")
    await house.run_until(at(cut))
    await devices.outage(at(back), boots_reading=boots_reading and at(boots_reading))
    assert devices.states[LIGHT] == light
    # A clock that was ahead has closed the covers early.
    assert devices.states[COVER] == (cover or "closed")


async def test_covers_do_not_open_in_the_night_to_catch_up(house, devices):
    await house.start(MUNICH, "2027-02-15 06:00")
    await devices.use("covers")
    await devices.outage(at("15 23:00"))
    assert (devices.changes, devices.states[COVER]) == ([], "closed")


async def test_restart_leaves_covers_that_were_moved_by_hand(house, devices):
    await house.start(MUNICH, "2027-02-15 06:00")
    await devices.use("covers")
    await house.run_until(at("15 12:00"))
    await devices.set(COVER, "closed")
    await devices.outage(at("15 13:00"))
    assert devices.states[COVER] == "closed"


@pytest.mark.parametrize("minutes", [1, 40, 14 * 60])
async def test_devices_that_come_back_late(house, devices, minutes):
    await house.start(MUNICH, "2027-02-15 06:00")
    await devices.use("dusk_to_dawn")
    await devices.use("covers")
    await house.run_until(at("15 17:00"))
    await devices.outage(at("15 20:00"), away=(LIGHT, COVER))
    await house.run_for(minutes * MINUTE)
    await devices.set(LIGHT, "off" if minutes < 60 else "on")
    await devices.set(COVER, "open" if minutes < 60 else "closed")
    await house.run_for(MINUTE)
    night, day = {LIGHT: "on", COVER: "closed"}, {LIGHT: "off", COVER: "open"}
    assert devices.states == (night if minutes < 60 else day)


@pytest.mark.parametrize(("name", "key"), [("covers",) * 2, ("dusk_to_dawn", "lights")])
async def test_only_the_late_device_of_an_area_is_moved_again(
    house, devices, name, key
):
    await house.start(MUNICH, "2027-02-15 12:00")
    area, registry = (
        ar.async_get(house.hass).async_create("Hall"),
        er.async_get(house.hass),
    )
    domain, day, night = (
        ("cover", "open", "closed") if key == name else ("light", "off", "on")
    )
    early, late = (registry.async_get_or_create(domain, "a", n).entity_id for n in "12")
    for entity_id in (early, late):
        registry.async_update_entity(entity_id, area_id=area.id)
        devices.states[entity_id] = day
    await devices.use(name, **{key: {"area_id": area.id}})
    devices.connect(away=[late])
    await house.run_until(at("15 20:00"))
    assert devices.states[early] == night
    await devices.set(early, day)
    await devices.set(late)
    assert (devices.states[early], devices.states[late]) == (day, night)


async def test_lights_switched_by_hand_after_a_restart_stay_so(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn")
    await devices.outage(at("15 21:00"))
    await devices.set(LIGHT, "off")
    await house.run_for(2 * HOUR)
    assert devices.states[LIGHT] == "off"


async def test_lights_stay_as_they_are_without_the_place(house, devices):
    await house.start(MUNICH, "2027-02-15 23:00")
    await devices.use("dusk_to_dawn", place=house.device_id(house.entry))
    await house.switch("trigger")
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    await house.switch("trigger")
    assert devices.changes == [("on", house.now)]


@pytest.mark.parametrize("minutes", [0, -30, 30])
@pytest.mark.parametrize(("month", "changes"), [("12", ["on"]), ("06", [])])
async def test_lights_in_polar_seasons(house, devices, month, changes, minutes):
    await house.start(LONGYEARBYEN, f"2027-{month}-15 06:00")
    offsets = {"on_offset": {"minutes": minutes}, "off_offset": {"minutes": -minutes}}
    await devices.use("dusk_to_dawn", **offsets)
    await house.run_for(2 * DAY)
    assert [state for state, _ in devices.changes] == changes


async def test_lights_come_on_when_only_the_sunset_is_absent(house, devices):
    await house.start(TROMSO, "2027-12-15 10:30")
    await devices.use("dusk_to_dawn", on_event="sunset", on_offset={"minutes": -30})
    await house.run_until("2027-12-15 12:00")
    assert devices.states[LIGHT] == "on"


@pytest.mark.parametrize(
    ("day", "bedtime", "off"),
    [
        ("02-15", "23:00:00", "02-15 23:00"),
        ("02-15", "01:00:00", "02-16 01:00"),
        ("02-15", {"active_choice": "Entity", "Entity": "time.bed"}, "02-15 22:15"),
        ("06-21", "21:00:00", None),
    ],
)
async def test_lights_and_bedtime(house, devices, day, bedtime, off):
    await house.start(MUNICH, f"2027-{day} 12:00")
    house.hass.states.async_set("time.bed", "22:15:00")
    await devices.use("dusk_to_dawn", use_bedtime=True, bedtime=bedtime)
    dusk, _ = crossings(MUNICH, -6, house.now, house.now + DAY)
    await house.run_for(14 * HOUR)
    await devices.outage(house.now + 600)
    await house.run_for(9 * HOUR)
    assert devices.changes == (
        [("on", near(dusk)), ("off", MUNICH.at(f"2027-{off}"))] if off else []
    )


async def test_lights_with_a_random_spread(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn", random={"minutes": 30})
    edges = crossings(MUNICH, -6, house.now, house.now + 6 * DAY)
    await house.run_for(6 * DAY)
    states, times = zip(*devices.changes, strict=True)
    assert states == ("on", "off") * 6
    shifts = [time - edge for time, edge in zip(times, edges, strict=True)]
    assert (
        -30 * MINUTE - 2
        <= min(shifts)
        < -MINUTE
        < MINUTE
        < max(shifts)
        <= 30 * MINUTE + 2
    )


async def test_restart_just_after_an_early_firing_leaves_no_dark_porch(house, devices):
    await house.start(MUNICH, "2027-02-15 12:00")
    await devices.use("dusk_to_dawn", random={"minutes": 30})
    firings = (await house.call("get_schedule", days=9))["firings"]
    early = next(
        MUNICH.at(f["time"])
        for f in firings
        if f["event"] == "civil_dusk" and MUNICH.at(f["time"]) < MUNICH.at(f["event_time"]) - 300
    )  # fmt: skip
    await house.run_until(early)
    assert devices.states[LIGHT] == "on"
    await devices.outage(early + 10)
    await house.run_for(30 * MINUTE)
    assert devices.states[LIGHT] == "on"


EMPTY = {f"{a}_{b}": "" for a in ("open", "close") for b in ("earliest", "latest")}
CLEARED = dict.fromkeys(EMPTY, {"active_choice": "Time"})  # noqa: RUF024
WEEKEND = {"weekend_open_earliest": "10:00:00", "weekend_close_latest": "17:30:00"}


@pytest.mark.parametrize(
    ("spot", "day", "inputs", "opens", "closes"),
    [
        (MUNICH, "2027-02-15", {}, None, None),
        (MUNICH, "2027-06-21", {}, "07:00", None),
        (TROMSO, "2027-12-21", {}, "09:00", "17:00"),
        (TROMSO, "2027-06-21", {}, "07:00", "22:00"),
        (MUNICH, "2027-02-15", {"open_latest": "23:59:00"}, None, None),
        (MUNICH, "2027-06-21", EMPTY, None, None),
        (MUNICH, "2027-06-21", CLEARED, None, None),
        (MUNICH, "2027-02-19", WEEKEND, None, None),
        (MUNICH, "2027-02-20", WEEKEND, "10:00", "17:30"),
        (MUNICH, "2027-06-20", {"weekend_close_latest": "20:00"}, "07:00", "20:00"),
        (MUNICH, "2027-06-20", {"weekend_open_latest": {"active_choice": "Time"}}, "07:00", None),
    ],
)  # fmt: skip
async def test_covers(house, devices, spot, day, inputs, opens, closes):
    await house.start(spot, f"{day} 03:00")
    await devices.use("covers", **inputs)
    today = house.now, house.now + DAY
    opens = spot.at(f"{day} {opens}") if opens else crossings(spot, HORIZON, *today)[0]
    closes = spot.at(f"{day} {closes}") if closes else crossings(spot, -6, *today)[-1]
    await house.run_for(DAY)
    assert devices.changes == [("open", near(opens)), ("closed", near(closes))]


async def test_covers_without_limits_still_close_under_the_midnight_sun(house, devices):
    await house.start(TROMSO, "2027-06-21 03:00")
    await devices.use("covers", **EMPTY | {"open_earliest": "07:00"})
    await house.run_for(DAY)
    assert [state for state, _ in devices.changes] == ["open", "closed"]
