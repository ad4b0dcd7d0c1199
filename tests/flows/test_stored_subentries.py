"""Stored windows and obstacles open in every release. The fixture must never change."""

from datetime import date
import json

from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.const import DOMAIN
from tests.ephemeris import near
from tests.flows import NOON, suggested
from tests.flows.subentries import EXAMPLES, start
from tests.house import instant
from tests.place_data.geometry import sunny_edges
from tests.spots import MUNICH
from tests.texts import ROOT

FIXTURE = ROOT / "tests/fixtures/version_1_2/config_entries.json"


async def test_window_and_obstacle_open_unchanged(house):
    (stored,) = json.loads(FIXTURE.read_text())
    window, obstacle = subentries = stored.pop("subentries")
    await house.move(MUNICH)
    house.jump(NOON)
    house.entry = MockConfigEntry(domain=DOMAIN, subentries_data=subentries, **stored)
    house.entry.add_to_hass(house.hass)
    await house.restart()

    assert [s.as_dict() for s in house.entry.subentries.values()] == subentries
    terrain = stored["options"]["skyline"]
    edges = sunny_edges(
        MUNICH, date(2027, 2, 15), terrain, [obstacle["data"]], window["data"]
    )
    sensors = ("sensor.kitchen_first_entry", "sensor.kitchen_last_exit")
    assert [instant(house.state(sensor)) for sensor in sensors] == near(edges)
    for saved in house.entry.subentries.values():
        step = await start(house, saved.subentry_type, saved)
        assert suggested(step) == EXAMPLES[saved.subentry_type]
