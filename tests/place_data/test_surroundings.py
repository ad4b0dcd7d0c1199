"""Windows and obstacles, against rays cast in metres."""

from datetime import date, timedelta
from unittest.mock import Mock

from hypothesis import given, settings, strategies as st
import numpy as np
import pytest

from custom_components.sun_almanac.astronomy import DIRECT_SUN, HORIZON
from custom_components.sun_almanac.place_data.surroundings import (
    combined_skyline,
    window_region,
)
from tests.ephemeris import near
from tests.place_data.geometry import skyline_height, sunny_edges, wall
from tests.spots import HONOLULU, LONGYEARBYEN, MUNICH, PERTH

METRES = st.sampled_from([0.1, 1, 7.5, 12, 40, 10_000]) | st.floats(0.1, 100)
WALLS = st.builds(
    wall, st.sampled_from([0, 45, 360]) | st.floats(0, 360), METRES, METRES, METRES
)
TERRAIN = st.dictionaries(st.integers(0, 359), st.integers(-10, 60), max_size=12)


@settings(max_examples=60)
@given(TERRAIN, st.lists(WALLS, min_size=1, max_size=5))
def test_skyline_is_the_highest_thing_in_each_direction(terrain, walls):
    points = sorted(terrain.items())
    skyline = combined_skyline(points, walls)
    azimuths = np.arange(0.0137, 360, 0.25)
    expected = skyline_height(points, walls, azimuths)
    assert abs([skyline.height(a) for a in azimuths] - expected).max() < 0.001
    corners = [azimuth for azimuth, _ in skyline.points]
    assert len(set(corners)) == len(corners)
    assert 0 <= corners[0] <= corners[-1] < 360


def test_without_obstacles_the_terrain_is_the_skyline():
    assert combined_skyline(None, []) is None
    assert combined_skyline([[0, 3], [90, -2]], []).points == [(0, 3), (90, -2)]


def test_one_house_leaves_the_rest_of_the_horizon_open():
    skyline = combined_skyline(None, [wall(180, 10, 20, 10)])
    heights = [skyline.height(a) for a in (0, 134.999, 135.001, 180, 225.001)]
    assert heights == pytest.approx([0, 0, 35.264, 45, 0], abs=0.002)


VALLEY = [(0, 3), (60, 9), (90, -0.5), (130, 6), (180, 11), (230, 19), (270, 8)]
STREETS = [
    [],
    [wall(180, 12, 14, 8)],
    # The Sun sinks behind the top of one, and out from behind the side of another.
    [wall(247.5, 6, 30, 5), wall(100, 20, 8, 12), wall(112.5, 9, 3, 4)],
    [wall(0, 10, 25, 3), wall(350, 30, 0.4, 40), wall(200, 2, 400, 0.6)],
]
WINDOWS = [
    {"direction": 225},
    {"direction": 180, "eaves_angle": 63},
    {"direction": 0, "side_angle": 70},
    {"direction": 78.5, "side_angle": 45, "eaves_angle": 40},
    {"direction": 292.5, "side_angle": 90, "eaves_angle": 90},
    {"direction": 135, "pitch": 90, "side_angle": 60, "eaves_angle": 50},
    {"direction": 0, "pitch": 30},
    {"direction": 180, "pitch": 45},
    {"direction": 101.5, "pitch": 22},
    {"direction": 247.5, "pitch": 89.5},
    {"direction": 45, "pitch": 0},
]


@pytest.mark.parametrize(
    ("spot", "day"),
    [
        (MUNICH, date(2027, 2, 15)),
        (MUNICH, date(2027, 6, 21)),
        (PERTH, date(2027, 8, 1)),
        (HONOLULU, date(2027, 5, 27)),
        (LONGYEARBYEN, date(2027, 6, 21)),
    ],
)
def test_times_agree_with_a_scan_of_every_second(spot, day):
    for terrain in (None, VALLEY):
        for walls in STREETS:
            skyline = combined_skyline(terrain, walls)
            ours = spot.timeline(skyline=skyline and skyline.points).day_on(day)
            for window in (None, *WINDOWS):
                spans = ours.spans(window_region(window) if window else DIRECT_SUN)
                expected = sunny_edges(spot, day, terrain, walls, window)
                edges = [edge for span in spans for edge in span]
                assert edges == near(expected), (terrain, walls, window)


@pytest.mark.parametrize(
    ("spot", "direction", "summer", "winter"),
    [
        (MUNICH, 0, date(2027, 6, 21), date(2027, 12, 21)),
        (PERTH, 180, date(2027, 12, 21), date(2027, 6, 21)),
    ],
)
def test_a_roof_that_faces_the_pole_has_the_noon_sun_in_summer(
    spot, direction, summer, winter
):
    window = {"direction": direction, "pitch": 40}
    region, timeline = window_region(window), spot.timeline()
    assert timeline.is_in(region, spot.at(f"{summer} 12:30"))
    assert timeline.day_on(winter).spans(region) == []

    entry = timeline.next_passage(region, True, spot.at(f"{winter} 12:00"))
    first = timeline.local(entry).date()
    assert sunny_edges(spot, first - timedelta(1), window=window) == []
    assert entry == near(sunny_edges(spot, first, window=window)[0])


def test_a_sun_that_skims_the_glass_all_day_is_not_followed_by_the_second():
    # This roof lies in the plane of the equator, which the Sun crosses that morning.
    window, equinox = {"direction": 0, "pitch": 90 - MUNICH.latitude}, date(2027, 9, 23)
    day = MUNICH.timeline().day_on(equinox)
    day.track = Mock(wraps=day.track, sin_lat=day.track.sin_lat, cos_lat=day.track.cos_lat)  # fmt: skip
    ((entry, exit_),) = day.spans(window_region(window))
    assert day.track.position.call_count < 200
    expected = sunny_edges(MUNICH, equinox, window=window)
    assert entry == near(expected[0])
    # The Sun's declination takes a minute to change by an arcsecond.
    assert exit_ == near(expected[1], 60)


@pytest.mark.parametrize("height", [0, 30, 10_000])
def test_beside_an_obstacle_the_sun_comes_at_sunrise(height):
    horizon = MUNICH.timeline(height=height).site.observer.horizon
    skyline = combined_skyline(None, [wall(0, 10, 10, 10)], horizon)
    timeline = MUNICH.timeline(height=height, skyline=skyline.points)
    day = timeline.day_on(date(2027, 2, 15))
    assert day.spans(DIRECT_SUN) == [near(day.span_above(HORIZON), 1)]
