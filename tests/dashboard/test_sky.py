"""The data of the card's sky view."""

from datetime import date
from math import atan, degrees

import pytest

from custom_components.sun_almanac.astronomy import HORIZON
from homeassistant.helpers import device_registry as dr
from tests import ephemeris
from tests.dashboard import subscribe
from tests.ephemeris import crossings, near
from tests.place_data.geometry import sunny_edges
from tests.spots import MUNICH, PERTH, QUITO, TROMSO


@pytest.mark.parametrize("spot", [PERTH, QUITO, TROMSO])
async def test_solstices(house, spot):
    await house.start(spot, "2027-02-15 12:00")
    (view,), _ = await subscribe(house, view="sky")
    assert list(view["solstices"]) == ["2027-06-21", "2027-12-21"]
    for day, path in view["solstices"].items():
        instants, elevations, azimuths = zip(*path, strict=True)
        assert (
            instants[0]
            < spot.at(f"{day} 02:00")
            < spot.at(f"{day} 23:00")
            < instants[-1]
        )
        heights, directions = ephemeris.position(*spot[:2], instants)
        assert list(elevations) == near(list(heights), 0.006)
        assert max(abs((directions - azimuths + 180) % 360 - 180)) < 0.02


async def test_a_window_and_an_obstacle(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    events, _ = await subscribe(house, view="sky")
    assert events[0]["regions"] == events[0]["obstacles"] == events[0]["terrain"] == []

    await house.add_subentry("window", "Kitchen", direction="s", eaves_angle=60)
    await house.add_subentry(
        "obstacle", "Barn", direction="n", distance=10, width=20, height=10
    )

    view = events[-1]
    [window], [barn] = view["regions"], view["obstacles"]
    assert (window["name"], window["arc"]) == ("Kitchen", (90, 180))
    assert house.state(window["entity_id"]) == "on"
    assert window["times"] == [
        near(crossings(MUNICH, HORIZON, view["start"], view["end"]))
    ]
    # 60° to one side, the eaves are twice as far away.
    assert window["top"][::10][:4] == near(
        [0, degrees(atan(3**0.5 / 2)), 56.31, 60], 0.01
    )
    assert (barn[0][0], barn[-1][0]) == (315, 45)
    # The Sun's centre is 17′ lower when its limb shows.
    assert max(height for _, height in barn) == near(45 - 17 / 60, 0.01)


async def test_a_roof_window(house):
    await house.start(MUNICH, "2027-06-21 12:00")
    await house.add_subentry("window", "Attic", direction="e", pitch=45)
    (view,), _ = await subscribe(house, view="sky")
    [window] = view["regions"]
    assert (window["arc"], window["top"]) == ((0, 360), [90, 90])
    # Every 45° from north. Across the slope, the roof rises 1 in √2.
    slant = degrees(atan(0.5**0.5))
    expected = [0, -slant, -45, -slant, 0, slant, 45, slant, 0]
    assert window["bottom"][::15] == near(expected, 0.01)
    edges = sunny_edges(MUNICH, date(2027, 6, 21), window={"direction": 90, "pitch": 45})  # fmt: skip
    assert window["times"] == [near(edges)]


async def test_a_fine_skyline_is_thinned_but_keeps_a_mast(house):
    heights = [40 if n == 1803 else 5 + n % 3 for n in range(3600)]
    skyline = "\n".join(f"{n / 10} {height}" for n, height in enumerate(heights))
    await house.start(MUNICH, "2027-02-15 12:00", skyline=skyline)
    (view,), _ = await subscribe(house, view="sky")
    assert len(view["terrain"]) <= 4 * 720
    assert (180.3, near(40 - 17.2 / 60, 0.01)) in view["terrain"]


async def test_a_region_that_the_midnight_sun_crosses(house):
    await house.start(TROMSO, "2027-06-21 12:00")
    await house.add_region("North", azimuth_from=270, azimuth_to=90)
    await house.add_region("Up", elevation_above=0, elevation_below=80)
    (view,), _ = await subscribe(house, view="sky")
    north, up = view["regions"]
    (before, leaves), (enters, after) = north["times"]
    assert before is after is None
    azimuths = ephemeris.position(*TROMSO[:2], [leaves, enters])[1]
    assert list(azimuths) == near([90, 270], 0.01)
    assert (up["times"], up["bottom"], up["top"]) == ([[None, None]], [0, 0], [80, 80])


async def test_follows_a_region_that_is_renamed_or_removed(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.add_region("West", azimuth_from=200, azimuth_to=300)
    events, _ = await subscribe(house, view="sky")
    hass, entry = house.hass, house.entry
    [region] = entry.subentries.values()

    hass.config_entries.async_update_subentry(entry, region, title="Patio")
    await house.settle()
    assert events[-1]["regions"][0]["name"] == "Patio"

    devices = dr.async_get(hass)
    for device in dr.async_entries_for_config_entry(devices, entry.entry_id):
        if device.model_id == "region":
            devices.async_update_device(device.id, name_by_user="Deck")
    await house.settle()
    assert (events[-1]["name"], events[-1]["regions"][0]["name"]) == ("Home", "Deck")

    hass.config_entries.async_remove_subentry(entry, region.subentry_id)
    await house.settle()
    assert events[-1]["regions"] == []


async def test_a_window_names_its_shading_sensor_and_a_region_none(house):
    await house.start(MUNICH, "2027-02-15 12:00")
    await house.add_subentry("window", "Kitchen", direction="s")
    await house.add_region("High", elevation_above=20)
    (view,), _ = await subscribe(house, view="sky")
    window, region = view["regions"]
    assert house.state(window["shading_entity_id"]) == "off"
    assert region["shading_entity_id"] is None
