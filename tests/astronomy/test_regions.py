"""Skylines and regions, against a one-second scan with Skyfield."""

from datetime import date
from functools import cache
from itertools import product

from hypothesis import given, settings, strategies as st
import numpy as np
import pytest
from skyfield.earthlib import refraction

from custom_components.sun_almanac.astronomy import (
    DAY,
    DIRECT_SUN,
    EVENTS,
    HORIZON,
    Absent,
    Method,
    Region,
    Skyline,
)
from tests import ephemeris
from tests.ephemeris import near
from tests.spots import HONOLULU, LONGYEARBYEN, MCMURDO, MUNICH, PERTH, QUITO
from tests.strategies import dates, heights, spots

VALLEY = [
    (0, 3),
    (60, 9),
    (90, 14),
    (130, 6),
    (180, 11),
    (230, 19),
    (270, 8),
    (320, 13),
]
PEAK = [(0, 2), (170, 2), (185, 40), (200, 2)]
GAP = [(0, 50), (159.99, 50), (160, 1), (161, 1), (161.01, 50)]
RIDGE = [(0, 5), (100, 20), (180, 25), (260, 20)]
JAGGED = [(n, 12 + 9 * np.sin(n * 0.9) + 4 * np.sin(n * 0.13)) for n in range(360)]
FINE = np.c_[np.arange(0, 360, 0.5), np.random.default_rng(1).uniform(0, 40, 720)]
DAYS = {
    "temperate winter": (MUNICH, date(2027, 12, 21)),
    "temperate summer": (MUNICH, date(2027, 6, 21)),
    "southern": (PERTH, date(2027, 12, 21)),
    "azimuth turns back": (QUITO, date(2027, 6, 21)),
    "through the zenith": (HONOLULU, date(2027, 5, 27)),
    "midnight sun": (LONGYEARBYEN, date(2027, 6, 21)),
    "southern midnight sun": (MCMURDO, date(2027, 12, 21)),
}
REGIONS = [
    Region(elevation_above=10),
    Region(elevation_above=-6, elevation_below=15),
    Region(elevation_below=30, in_sight=True),
    Region(azimuth_from=200),
    Region(azimuth_from=300, azimuth_to=60),
    Region(azimuth_from=64, azimuth_to=66.3, in_sight=True),
    Region(azimuth_from=100, azimuth_to=250, elevation_above=5, in_sight=True),
    Region(azimuth_to=90, elevation_below=80),
]


@cache
def scan(name):
    """Return each second of a solar day, with the Sun's elevation and azimuth."""
    spot, day = DAYS[name]
    solar_day = spot.timeline().day_on(day)
    seconds = np.arange(solar_day.start - 1, solar_day.end)
    parts = [
        ephemeris.position(*spot[:2], part) for part in np.array_split(seconds, 12)
    ]
    return seconds, *map(np.concatenate, zip(*parts, strict=True))


def scanned_edges(name, region, points):
    seconds, elevation, azimuth = scan(name)
    inside = np.ones(len(seconds), dtype=bool)
    if region.in_sight and points:
        height = np.interp(azimuth, *zip(*points, strict=True), period=360)
        inside &= elevation + 16 / 60 + refraction(height, 15, 1013.25) > height
    elif region.in_sight:
        inside &= elevation > HORIZON
    if region.elevation_above is not None:
        inside &= elevation > region.elevation_above
    if region.elevation_below is not None:
        inside &= elevation < region.elevation_below
    first, last = region.azimuth_from or 0, region.azimuth_to or 360
    combine = np.logical_and if first < last else np.logical_or
    inside &= combine(azimuth >= first, azimuth < last)
    return list(
        seconds[0] + np.flatnonzero(np.diff(inside, prepend=False, append=False))
    )


def our_day(name, points):
    spot, day = DAYS[name]
    return spot.timeline(skyline=points).day_on(day)


def edges(spans):
    return [edge for span in spans for edge in span]


@pytest.mark.parametrize("name", DAYS)
def test_skylines_and_regions(name):
    for points in (VALLEY, PEAK, GAP, RIDGE, JAGGED, None):
        day = our_day(name, points)
        for region in (DIRECT_SUN, *REGIONS):
            expected = scanned_edges(name, region, points)
            assert edges(day.spans(region)) == near(expected, 5), (points, region)


def test_sun_passes_behind_a_peak_and_returns():
    first, _, _, last = scanned_edges("temperate winter", DIRECT_SUN, PEAK)
    day = our_day("temperate winter", PEAK)
    assert day.outcome(EVENTS["skyline_sunrise"]) == near(first, 5)
    assert day.outcome(EVENTS["skyline_sunset"]) == near(last, 5)


def test_gap_one_degree_wide():
    first, last = scanned_edges("temperate winter", DIRECT_SUN, GAP)
    day = our_day("temperate winter", GAP)
    assert 200 < last - first < 300
    assert day.outcome(EVENTS["skyline_sunrise"]) == near(first, 5)
    assert day.outcome(EVENTS["skyline_sunset"]) == near(last, 5)


@pytest.mark.parametrize("key", ["skyline_sunrise", "skyline_sunset"])
def test_absent_passages(key):
    assert (
        our_day("temperate winter", RIDGE).outcome(EVENTS[key]) is Absent.ALWAYS_BELOW
    )
    assert our_day("midnight sun", RIDGE).outcome(EVENTS[key]) is Absent.ALWAYS_ABOVE


def test_the_days_ends_are_no_entry_or_exit():
    north = Region(azimuth_from=300, azimuth_to=60)
    _, leaves, returns, _ = scanned_edges("midnight sun", north, None)
    day = our_day("midnight sun", None)
    assert [day.passage(north, True), day.passage(north, False)] == near(
        [returns, leaves]
    )


@pytest.mark.parametrize("name", DAYS)
def test_passages_and_single_seconds_agree_with_the_spans(name):
    for points, region in product((PEAK, JAGGED, None), (DIRECT_SUN, *REGIONS)):
        day = our_day(name, points)
        spans = day.spans(region)
        entries = [start for start, _ in spans if start >= day.start]
        exits = [end for _, end in spans if end < day.end]
        absent = Absent.ALWAYS_ABOVE if spans else Absent.ALWAYS_BELOW
        assert day.passage(region, True) == min(entries, default=absent)
        assert day.passage(region, False) == max(exits, default=absent)
        for edge in (*entries, *exits):
            assert day.is_in(region, edge) is (edge in entries)
            assert day.is_in(region, edge - 1) is (edge in exits)


@settings(max_examples=60)
@given(
    spots,
    dates,
    heights,
    st.sampled_from(Method),
    st.sampled_from([None, VALLEY, GAP, RIDGE]),
    st.builds(
        Region,
        azimuth_from=st.none() | st.floats(0, 360),
        azimuth_to=st.none() | st.floats(0, 360),
        elevation_above=st.sampled_from([None, -6.0, HORIZON, 6.0, 40.0]),
        elevation_below=st.sampled_from([None, None, -18.0, 6.0, 30.0]),
        eaves=st.none() | st.floats(1, 90),
        pitch=st.none() | st.floats(0, 90),
        facing=st.floats(0, 360),
        in_sight=st.booleans(),
    ),
    st.booleans(),
)
def test_search_ahead_leaps_over_no_passage(
    spot, day, height, method, points, region, entering
):
    timeline = spot.timeline(method, height, points)
    after = timeline.clock_instant(day)
    days = timeline.days_between(after, after + 366 * DAY)
    outcomes = (each.passage(region, entering) for each in days)
    expected = next((t for t in outcomes if isinstance(t, int) and t > after), None)
    assert timeline.next_passage(region, entering, after) == expected


@given(st.floats(0, 360), st.floats(0.1, 200))
def test_extremes_of_a_fine_skyline(azimuth, spread):
    inside = FINE[abs((FINE[:, 0] - azimuth + 180) % 360 - 180) <= spread, 1]
    ends = np.interp([azimuth - spread, azimuth + spread], *FINE.T, period=360)
    expected = min(*inside, *ends), max(*inside, *ends)
    assert Skyline(FINE.tolist()).extremes(azimuth, spread) == near(expected, 1e-6)


def test_level_skyline_is_the_horizon():
    day = our_day("temperate winter", [(0, 0)])
    assert edges(day.spans(DIRECT_SUN)) == near(list(day.span_above(HORIZON)), 1)


def test_skyline_joins_past_north():
    skyline = Skyline([(10, 4), (350, 8)])
    assert [skyline.height(a) for a in (0, 355, 360, 180)] == [6, 7, 6, 6]
    assert skyline.extremes(0, 5) == (5, 7)
    assert skyline.extremes(0, 20) == (4, 8)
