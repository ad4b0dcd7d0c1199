"""What users have stored opens in every release. The fixtures must never change."""

import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.diagnostics import async_get_config_entry_diagnostics
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import issue_registry as ir
from tests import ephemeris
from tests.ephemeris import crossings, near, sunset
from tests.house import instant, trigger
from tests.spots import HAMBURG, LONDON, MUNICH, Spot

FIXTURES = Path(__file__).parent / "fixtures" / "version_1"
ENTRIES = json.loads((FIXTURES / "config_entries.json").read_text())
STORAGE = json.loads((FIXTURES / "sun_almanac.json").read_text())
LEDGER = json.loads(
    (FIXTURES.with_name("version_1_2") / "sun_almanac.json").read_text()
)
CABIN = Spot(40.9, -74.3, "America/New_York")
DATE = "2027-02-15"


async def boot(house):
    """Start at 18:00 in Munich. The storage file says that it stopped at 17:00."""
    await house.move(MUNICH)
    house.jump(f"{DATE} 18:00")
    for stored in ENTRIES:
        fields = {key: value for key, value in stored.items() if key != "subentries"}
        house.entry = MockConfigEntry(
            domain=DOMAIN, subentries_data=stored["subentries"], **fields
        )
        house.entry.add_to_hass(house.hass)
    house.plan(trigger("sunset", catch_up="01:00"))
    await house.restart()
    entries = house.hass.config_entries.async_entries(DOMAIN)
    assert [entry.state for entry in entries] == [ConfigEntryState.LOADED] * 3
    return entries


async def test_version_1_loads(house, hass_storage):
    hass_storage[DOMAIN] = STORAGE
    entries = await boot(house)
    assert [(e.data, e.options) for e in entries] == [
        (stored["data"], stored["options"]) for stored in ENTRIES
    ]
    assert [firing.scheduled for firing in house.fired] == near([sunset(MUNICH, DATE)])
    assert instant(house.state("sensor.van_sunset")) == near(sunset(HAMBURG, DATE))
    expected = crossings(CABIN, 10 - 21.3 / 60, f"{DATE} 12:00", f"{DATE} 23:00")
    assert [instant(house.state("sensor.cabin_skyline_sunset"))] == near(expected)
    enters = instant(house.state("sensor.window_first_entry"))
    assert ephemeris.position(*CABIN[:2], enters)[1] == near(150, 0.005)


@pytest.mark.parametrize("boots_reading", ["17:17", "17:40"])
async def test_upgrade_between_two_firings(house, hass_storage, boots_reading):
    """Sunset has fired under format 1.1, and dusk falls during the upgrade."""
    event = round(sunset(MUNICH, DATE))
    written = {"last_seen": event + 120, "fired": {"0123456789abcdef": event}}
    await house.start(MUNICH, f"{DATE} 17:37")
    house.plan(*(trigger(key, catch_up="08:00") for key in ("sunset", "dusk")))
    house.plan(plain=trigger("sunset"))
    await house.stop()
    hass_storage[DOMAIN] = STORAGE | {"data": STORAGE["data"] | written}
    house.jump(f"{DATE} {boots_reading}")
    await house.boot()
    # Twenty minutes to the west, the same sunset is still to come.
    await house.move(MUNICH._replace(longitude=MUNICH.longitude - 5))
    await house.run_until(f"{DATE} 18:00")
    await house.restart(at=f"{DATE} 19:00")
    await house.restart()
    assert [(f.event, f.late) for f in house.fired] == [("civil_dusk", True)]


@pytest.mark.parametrize("minor_version", [2, 3, 4])
async def test_version_1_2_loads(house, hass_storage, minor_version):
    await house.start(MUNICH._replace(longitude=9), f"{DATE} 18:00")
    helpers = {"latest": "input_datetime.bedtime", "offset_entity": "number.shift"}
    house.plan(
        trigger("sunset", catch_up="08:00"),
        trigger("dusk", catch_up="08:00", earliest="16:00", weekday="mon", **helpers),
    )
    await house.stop()
    hass_storage[DOMAIN] = LEDGER | {"minor_version": minor_version}
    await house.boot()
    assert [(f.id, f.scheduled) for f in house.fired] == [
        (1, MUNICH.at(f"{DATE} 17:50"))
    ]
    # Were the keys to change, every trigger would lose its past.
    stored = hass_storage[DOMAIN]["data"]
    assert stored["triggers"].keys() == LEDGER["data"]["triggers"].keys()
    # A rollback finds what format 1.1 has.
    assert hass_storage[DOMAIN]["version"] == STORAGE["version"]
    assert {k: type(stored[k]) for k in STORAGE["data"]} == {
        key: type(value) for key, value in STORAGE["data"].items()
    }


@pytest.mark.parametrize(("minor_version", "back"), [(3, [60]), (2, [])])
async def test_version_1_3_loads(house, hass_storage, devices, minor_version, back):
    """As 1.2, the file has been through a release that could not keep `covers` up."""
    folder = FIXTURES.with_name("version_1_3")
    (stored,) = json.loads((folder / "config_entries.json").read_text())
    storage = json.loads((folder / "sun_almanac.json").read_text())
    await house.move(MUNICH)
    house.jump("2027-06-21 12:00")
    subentries = stored.pop("subentries")
    house.entry = MockConfigEntry(domain=DOMAIN, subentries_data=subentries, **stored)
    house.entry.add_to_hass(house.hass)
    blind, curtain = [await devices.cover(name, 30) for name in ("blind", "curtain")]
    data = {
        "window": "binary_sensor.skylight_sun_in_region",
        "covers": [blind.entity_id, curtain.entity_id],
    }
    house._automations.append(
        {
            "triggers": {"trigger": "homeassistant", "event": "start"},
            "actions": {"action": "sun_almanac.shade", "data": data},
        }
    )
    await house.stop()
    hass_storage[DOMAIN] = storage | {"minor_version": minor_version}
    await house.boot()
    assert house.state("binary_sensor.skylight_sun_in_region") == "on"

    changes = []
    for _ in range(4):
        state = house.hass.states.get("binary_sensor.evening")
        changes.append(state.attributes["next_change"].timestamp())
        await house.run_until(changes[-1])
    clocks = ("21 23:00", "22 06:00", "22 07:00")
    first = near(sunset(MUNICH, "2027-06-21") - 1800)
    assert changes == [first, *(MUNICH.at(f"2027-06-{clock}") for clock in clocks)]
    assert ([to for to, _ in blind.commands], curtain.commands) == (back, [])


@pytest.mark.parametrize(
    "damage",
    [
        {"data": []},
        {"data": STORAGE["data"] | {"last_seen": "yesterday"}},
        {"data": STORAGE["data"] | {"positions": {"01JVAN00000000000000000000": [91]}}},
        {"minor_version": 2, "data": LEDGER["data"] | {"triggers": {"a": {}}}},
        {"minor_version": 3, "data": LEDGER["data"] | {"covers": {"a": {"aim": 1}}}},
        {"version": 0},
        {"version": "one"},
        {"version": 2},
    ],
)
async def test_damaged_storage_is_reported_and_stops_nothing(
    house, hass_storage, damage
):
    hass_storage[DOMAIN] = STORAGE | damage
    await boot(house)
    assert ir.async_get(house.hass).async_get_issue(DOMAIN, "damaged_storage")
    assert instant(house.state("sensor.van_sunset")) == near(sunset(LONDON, DATE))
    await house.stop()
    # Only the file of a later release is worth keeping.
    assert (hass_storage[DOMAIN] == STORAGE | damage) == (damage == {"version": 2})


async def test_diagnostics_give_no_place_away(house, hass_storage):
    hass_storage[DOMAIN] = STORAGE
    home, cabin, van = [
        await async_get_config_entry_diagnostics(house.hass, entry)
        for entry in await boot(house)
    ]
    assert cabin == {
        "kind": "coordinates",
        "method": "original",
        "has_observer_height": True,
        "has_skyline": True,
        "followed_entity_has_position": None,
        "regions": [
            {
                "limits": [
                    "azimuth_from",
                    "azimuth_to",
                    "elevation_above",
                    "elevation_below",
                ],
                "use_skyline": True,
            }
        ],
        "subentries": {"region": 1},
        "firings_held_back": 0,
        "last_update_success": True,
        "date_is_current": True,
        "clock_set_backs": 0,
        "triggers_on_this_place": 0,
        "triggers_waiting_for_a_place": 0,
    }
    assert home.keys() == van.keys() == cabin.keys()
    assert home["triggers_on_this_place"] == 1
    assert van["followed_entity_has_position"] is False
