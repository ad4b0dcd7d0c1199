"""What the confirmation of a subentry shows."""

from datetime import date, datetime
import re
from zoneinfo import ZoneInfo

import pytest

from custom_components.sun_almanac.astronomy import DAY
from tests import ephemeris
from tests.flows import NOON
from tests.flows.subentries import EXAMPLES, answer, confirmation, start
from tests.house import instant
from tests.place_data.geometry import sunny_edges, wall
from tests.spots import LONGYEARBYEN, MUNICH, PERTH

TODAY = date(2027, 2, 15)
NEXT_DOOR = wall(171.5, 12, 14, 8)


def assert_times(shown, edges):
    """Compare with instants. A clock shows a minute until it is over."""
    shown = [MUNICH.at(f"{TODAY} {clock}:30") for clock in re.split("–|, ", shown)]
    assert shown == pytest.approx(edges, abs=32)


async def test_obstacle_shows_the_sun_with_and_without_it(home):
    shown = await confirmation(home, "obstacle", **EXAMPLES["obstacle"])
    assert shown["direction"] == "South (171.5°)"
    assert_times(shown["times"], sunny_edges(MUNICH, TODAY, walls=[NEXT_DOOR]))
    assert_times(shown["times_without"], sunny_edges(MUNICH, TODAY))


async def test_changed_obstacle_replaces_the_saved_one(home):
    await home.add_subentry("obstacle", **EXAMPLES["obstacle"])
    (saved,) = home.entry.subentries.values()
    step = await start(home, "obstacle", saved)
    step = await answer(home, step, EXAMPLES["obstacle"] | {"height": 1})
    assert_times(step["description_placeholders"]["times"], sunny_edges(MUNICH, TODAY))


async def test_window_has_the_times_that_were_shown(home):
    await home.set_options(skyline="0 6\n180 6")
    await home.add_subentry("obstacle", **EXAMPLES["obstacle"])
    window = {"direction": 225, "side_angle": 70, "eaves_angle": 60}
    edges = sunny_edges(MUNICH, TODAY, [(0, 6)], [NEXT_DOOR], window)
    shown = await confirmation(home, "window", **EXAMPLES["window"])
    assert (shown["direction"], shown["hints"]) == ("Southwest (225°)", "")
    assert_times(shown["times"], edges)

    await home.add_subentry("window", **EXAMPLES["window"])
    sensors = ("sensor.kitchen_first_entry", "sensor.kitchen_last_exit")
    assert [instant(home.state(sensor)) for sensor in sensors] == ephemeris.near(edges)


async def test_roof_window_has_the_times_that_were_shown(home):
    edges = sunny_edges(MUNICH, TODAY, window={"direction": 90, "pitch": 35})
    shown = await confirmation(home, "window", direction="e", pitch=35)
    assert_times(shown["times"], edges)

    await home.add_subentry("window", "Attic", direction="e", pitch=35)
    sensors = ("sensor.attic_first_entry", "sensor.attic_last_exit")
    assert [instant(home.state(sensor)) for sensor in sensors] == ephemeris.near(edges)


async def test_an_obstacle_in_feet_is_the_same_obstacle(home):
    feet = {key: NEXT_DOOR[key] / 0.3048 for key in ("distance", "width", "height")}
    shown = await confirmation(home, "obstacle", **EXAMPLES["obstacle"] | feet)
    assert_times(shown["times"], sunny_edges(MUNICH, TODAY, walls=[NEXT_DOOR]))


async def test_many_spells_are_cut_short(home):
    fence = (f"{azimuth} {60 * (azimuth % 10 < 5)}" for azimuth in range(360))
    await home.set_options(skyline="\n".join(fence))
    spells = (await confirmation(home, "window", direction="s"))["times"].split(", ")
    assert [spell == "…" for spell in spells] == [False] * 4 + [True, False]


async def test_midnight_sun(house):
    await house.start(LONGYEARBYEN, "2027-06-21 12:00")
    assert (await confirmation(house, "region"))["times"] == "day and night"


@pytest.mark.parametrize(
    ("spot", "first", "last", "swapped"),
    [
        (MUNICH, 295, 155, True),
        (MUNICH, 270, 90, True),
        (MUNICH, 155, 295, False),
        (MUNICH, 60, 300, False),
        (MUNICH, 340, 120, False),
        (MUNICH, 0, 360, False),
        (PERTH, 60, 300, True),
        (PERTH, 270, 90, False),
    ],
)
async def test_swapped_azimuths(house, spot, first, last, swapped):
    await house.start(spot, NOON)
    shown = await confirmation(house, "region", azimuth_from=first, azimuth_to=last)
    assert ("swapped?" in shown["hints"]) == swapped


async def test_no_sun_today_or_ever(home):
    never = await confirmation(home, "window", direction="n", side_angle=30)
    assert never["times"] == "not at all"
    assert "on any day of the year" in never["hints"]

    sky = ephemeris.Sky(*MUNICH[:2], home.now, home.now + 60 * DAY)
    first = datetime.fromtimestamp(sky.crossings(45)[0][0], ZoneInfo(MUNICH.time_zone))
    later = await confirmation(home, "region", elevation_above=45)
    assert f"{first.date()}</ha-alert>" in later["hints"]


async def test_a_name_stays_text(home):
    shown = await confirmation(home, "region", name="**A**\n\n# <b>[x](y)\\")
    assert shown["name"] == r"\*\*A\*\* \# \<b\>\[x\]\(y\)" + "\\\\"


async def test_words_are_in_home_assistants_language(home):
    home.hass.config.language = "de"
    shown = await confirmation(home, "window", direction="ese")
    assert shown["direction"] == "Ostsüdost (112.5°)"
