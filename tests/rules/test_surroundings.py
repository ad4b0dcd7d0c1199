"""Windows and obstacles, against rays cast in metres."""

from hypothesis import given, settings, strategies as st
import numpy as np
import pytest

from custom_components.sun_almanac.rules.surroundings import combined_skyline


def wall(direction, distance, width, height):
    return {
        "direction": direction,
        "distance": distance,
        "width": width,
        "height": height,
    }


def wall_height(data, azimuth):
    """Return the angle up to a wall's top where each ray meets it, or else −90."""
    turn = np.radians(azimuth - data["direction"])
    reach = data["distance"] / np.cos(turn)
    meets = (reach > 0) & (abs(reach * np.sin(turn)) <= data["width"] / 2)
    return np.where(meets, np.degrees(np.arctan2(data["height"], reach)), -90)


METRES = st.sampled_from([0.1, 1, 7.5, 12, 40, 10_000]) | st.floats(0.1, 100)
WALLS = st.builds(
    wall, st.sampled_from([0, 45, 360]) | st.floats(0, 360), METRES, METRES, METRES
)
TERRAIN = st.dictionaries(st.integers(0, 359), st.integers(-10, 60), max_size=12)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(TERRAIN, st.lists(WALLS, min_size=1, max_size=5))
def test_skyline_is_the_highest_thing_in_each_direction(terrain, walls):
    points = sorted(terrain.items())
    skyline = combined_skyline(points, walls)
    azimuths = np.arange(0.0137, 360, 0.25)
    ground = np.interp(azimuths, *zip(*points or [(0, 0)], strict=True), period=360)
    expected = np.max(
        [ground, *(wall_height(data, azimuths) for data in walls)], axis=0
    )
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
