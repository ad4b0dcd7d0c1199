"""Where the names do not settle it, the user picks the columns."""

import pytest

from custom_components.sun_almanac.horizon_file import (
    ProfileError,
    UnclearColumnsError,
    read_profile,
)

from . import VALLEY, skyline, table

SURVEY = """Survey of the garden
Date,2026-03-01
12 Mill Lane
Tripod,1.5,m
Readings,12,3

Point,Heading,Summer,Winter,Distance (m)
-,deg,deg,deg,m
""" + table("7,{},40,{},250")


def labels(source):
    with pytest.raises(UnclearColumnsError) as caught:
        read_profile(source)
    return list(caught.value.args)


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("mark", ["", "# "])
def test_named_columns(separator, mark):
    source = f"{mark}Azimuth,Lower,Light Dome\n{table('{},{},0')}"
    source = source.replace(",", separator)
    assert labels(source) == [
        "Azimuth: 0; 30; 60 …",
        "Lower: 2.5; 2; 2.5 …",
        "Light Dome: 0; 0; 0 …",
    ]
    assert skyline(source, (0, 1)) == VALLEY


def test_five_columns_below_notes():
    names = [label.split(":")[0] for label in labels(SURVEY)]
    assert names == ["Point", "Heading", "Summer", "Winter", "Distance (m)"]
    assert skyline(SURVEY, (1, 3)) == VALLEY


def test_columns_without_names():
    source = table("7 {1} {0}")
    assert labels(source)[2] == "3: 0; 30; 60 …"
    assert skyline(source, (2, 1)) == VALLEY


def test_a_height_in_metres_is_no_rival_to_an_angle():
    assert skyline("azimuth,elevation (m),altitude\n" + table("{},900,{}")) == VALLEY


@pytest.mark.parametrize(
    "header",
    [
        "Direction,Distance (m),Height,Angle",
        "Direction,Distance,Elevation,Slope",
        "Direction,Distance,Height,Sight line",
        "Direction,Tree,Height,Top (°)",
        "Direction,Distance,H,Top",
        "Direction,Away (m),Height,Top",
        "Richtung,Baum,Höhe,Neigungswinkel",
    ],
)
def test_a_height_that_may_be_in_metres_is_not_taken(header):
    source = f"{header}\n90,12,8,33.7\n180,20,5,14"
    assert len(labels(source)) == 4
    assert skyline(source, (0, 3)) == [(90, 33.7), (180, 14)]


def test_one_row_is_enough_to_pick_from():
    source = "Direction,Distance (m),Height,Angle\n90,12,8,33.7"
    assert labels(source)[3] == "Angle: 33.7 …"
    assert skyline(source, (0, 3)) == [(90, 33.7)]


@pytest.mark.parametrize(
    "header",
    [
        "Azimuth,Distance,Elevation",
        "Azimuth,Distance,Height (°)",
        "Bearing,Distance,Horizon height",
        "Azimut,Entfernung,Höhenwinkel",
        "az,id,height",
    ],
)
def test_a_height_without_a_rival_is_taken(header):
    assert skyline(f"{header}\n{table('{},7,{}')}") == VALLEY


def test_a_row_of_units_counts_for_the_two_columns():
    profile = read_profile(f"id,azimuth,height\n-,deg,m\n{table('7,{},{}')}")
    assert (profile.convention, profile.doubt) == (None, "deg m")


def test_each_azimuth_column_has_its_own_convention():
    rows = "\n".join(f"{a},{a - 180},{h}" for a, h in VALLEY)
    source = f"Azimuth (0=N; 90=E),Azimuth (0=S; -90=E),Elevation\n{rows}"
    assert len(labels(source)) == 3
    assert skyline(source, (0, 2)) == skyline(source, (1, 2)) == VALLEY


def test_a_short_row_is_not_shifted():
    with pytest.raises(ProfileError) as caught:
        read_profile("1 0 5\n2 90 12\n180 3\n4 270 1", (0, 1))
    assert caught.value.placeholders["line"] == "3"
