"""A file is read as it says, and asked about where we do not understand it."""

from math import radians, tan

import pytest

from custom_components.sun_almanac.horizon_file import Convention, read_profile

from . import (
    COLUMN,
    FROM_SOUTH,
    NORTH,
    SOUTH,
    VALLEY,
    pvgis_json,
    refusal,
    skyline,
    table,
)

FROM_EAST = Convention(90, clockwise=False)


def left_out(profile):
    return {line: " ".join(text.split()) for line, text in profile.left_out.items()}


def test_counterclockwise_from_east():
    source = "# azimuth counterclockwise from east\n0 20\n90 1\n180 2\n270 3"
    assert skyline(source) == [(0, 1), (90, 20), (180, 3), (270, 2)]


@pytest.mark.parametrize("heights", [COLUMN, COLUMN.replace("\n", ",")])
@pytest.mark.parametrize("mark", ["# ", ""])
def test_heights_from_south(heights, mark):
    source = f"{mark}heights every 30 degrees, clockwise from south\n{heights}"
    assert skyline(source) == sorted(((a + 180) % 360, h) for a, h in VALLEY)


@pytest.mark.parametrize(
    "rows",
    [COLUMN, COLUMN.replace("\n", ","), table()],
    ids=["column", "line", "points"],
)
@pytest.mark.parametrize("mark", ["# ", ""])
@pytest.mark.parametrize(
    "note",
    [
        "12 heights, starting in the south, clockwise",
        "Twelve heights, starting in the south, clockwise",
        "12 values, starting at south",
        "12 points clockwise from south",
        "12 equally spaced heights, starting in the south (180°), clockwise",
        "12 heights, 30 degrees apart, starting in the south, going clockwise",
        "12 x 30°, starting in the south, then clockwise",
        "heights (12), starting in the south, clockwise",
        "one height per line, starting in the south, clockwise",
        "The list starts in the south and goes clockwise",
        "Horizon profile: 12 heights starting in the south, clockwise",
        "My garden: 12 heights, starting in the south, clockwise",
        "Skyline of my garden, starting in the south, clockwise",
        "Starting in the south, clockwise. Measured 2026-05-01 with a clinometer",
        "Terrace - azimuth from south",
        "12 Höhen, ab Süden im Uhrzeigersinn",
        "12 valeurs depuis le sud, dans le sens horaire",
        "12 alturas, desde el sur, en sentido horario",
        "12 hoogtes, vanaf het zuiden, met de klok mee",
        "12 høyder fra sør, med klokka",
    ],
)
def test_a_statement_may_describe_the_rows_too(note, mark, rows):
    source = f"{mark}{note}\n{rows}"
    assert skyline(source) == sorted(((a + 180) % 360, h) for a, h in VALLEY)
    assert read_profile(source).left_out == {}


@pytest.mark.parametrize("rows", [COLUMN.rpartition("\n")[0], f"{COLUMN}\n7"])
def test_a_list_that_misses_its_stated_count_is_refused(rows):
    source = f"# 12 heights, starting in the south, clockwise\n{rows}"
    assert refusal(source) == ("wrong_count", 1)


@pytest.mark.parametrize("count", [12, 13])
def test_the_height_that_closes_the_circle_may_be_counted_or_not(count):
    source = f"# {count} heights, starting in the north, clockwise\n{COLUMN}\n2.5"
    assert skyline(source) == VALLEY


def test_where_points_start_does_not_say_how_their_azimuths_count():
    note = "12 points, starting in the south, clockwise"
    profile = read_profile(f"# {note}\n{table(points=VALLEY[6:] + VALLEY[:6])}")
    assert (profile.convention, profile.doubt) == (None, note)


@pytest.mark.parametrize("rows", [table(), COLUMN], ids=["points", "heights"])
@pytest.mark.parametrize(
    ("note", "convention"),
    [
        ("0 = S", SOUTH),
        ("South: 0°", SOUTH),
        ("zero is due south", SOUTH),
        ("starting at south", SOUTH),
        ("from the south, clockwise", SOUTH),
        ("Azimut ab Süden im Uhrzeigersinn", SOUTH),
        ("0 = S, 90 = W, -90 = E", SOUTH),
        ("0 = S, 90 = E", Convention(180, clockwise=False)),
        ("south = 0, east positive", Convention(180, clockwise=False)),
        ("Anti-clockwise from north", Convention(0, clockwise=False)),
        ("azimuth from west, clockwise", Convention(270)),
        ("East=0, CCW", FROM_EAST),
        ("0° = east\n# 90° = north", FROM_EAST),
        ("Azimut von Osten, gegen den Uhrzeigersinn", FROM_EAST),
        ("azimut depuis l’est, sens antihoraire", FROM_EAST),
        ("acimut desde el este, en sentido antihorario", FROM_EAST),
        ("azimut vanaf het oosten, tegen de klok in", FROM_EAST),
        ("asimut fra øst, mot klokka", FROM_EAST),
        ("azimuth from south, height in degrees", SOUTH),
        ("azimuth increasing clockwise from south", SOUTH),
        ("Horizon clockwise from south", SOUTH),
        ("Convention: 0.0 = s", SOUTH),
        ("12 heights from south", SOUTH),
        ("12 heights, 0 = S", SOUTH),
        ("12 heights, starting in the east, counterclockwise", FROM_EAST),
        ("12 heights, clockwise", NORTH),
        ("180 = S", NORTH),
        ("Azimuth clockwise from north, measured with my phone", NORTH),
        ("Azimuth 0-360, N 0, E 90", NORTH),
        ("Measured on the south terrace", NORTH),
        ("trees in the south-west", NORTH),
        ("Bob's garden, azimuth and height", NORTH),
        ("Vue sur le jardin, azimut et hauteur", NORTH),
        ("N, E, S, W", NORTH),
        ("Observer height in m: 2", NORTH),
        ("Horizon of South Street, 46.0 N 11.0 E", NORTH),
        ("Elevation (m): 250", NORTH),
        ("N=0, E=90, S=180, W=270", NORTH),
        ("azimuth in degrees clockwise from true north", NORTH),
        ("azimuth from 0 to 360, height 0 = horizon", NORTH),
        ("measured from the roof, 8 m up", NORTH),
        ("the oak in the south", NORTH),
        ("The hedge is two meters high", NORTH),
        ("Azimut und Höhe von der Terrasse", NORTH),
        ("Este archivo contiene azimut y altura", NORTH),
    ],
)
def test_statement(note, convention, rows):
    assert read_profile(f"# {note}\n{rows}").convention == convention


@pytest.mark.parametrize("rows", [table(), COLUMN], ids=["points", "heights"])
@pytest.mark.parametrize(
    "note",
    [
        "The horizon in the south is 0 degrees",
        "converted from PVGIS (0 = S) to compass bearings",
        "converted from compass bearings (0 = N) for PVGIS",
        "south: 0, open sea",
        "In the south: 0 degrees",
        "Height south: 0",
        "South 0",
        "north 180",
        "from the south",
        "Elevation from south",
        "Horizon height from south",
        "Horizon measured from the south",
        "Azimuth and height from PVGIS",
        "azimuth measured from the front door",
        "south-based azimuths",
        "list goes from south via west",
        "heights in metres, every 30 degrees",
        "counterclockwise",
        "azimuth from east",
        "90 = W",
        "n = 180",
        "0 = S, 90 = E, clockwise",
        "0 = NE",
        "0 = front door",
        "clockwise from south-west",
        "clockwise from north east",
        "azimuth relative to the ridge of the roof",
        "azimuth origin: south",
        "azimuths from magnetic north",
        "measured from south window",
        "from east to west",
        "starting at 45°",
        "heights in radians",
        "Winkel in gon",
        "zenith distances",
        "heights in metres",
        "elevation in %",
        "S, W, N, E",
        "azimuth: 0° S, 90° W",
        "first value is south",
        "origin = S",
        "beginnend im Süden",
        "Höhen in m",
        "unit: percent",
        "Richtung; Mauer (m)",
        "Skyline from the south",
        "12 heights, south: 0",
        "12 heights, starting in the east",
        "12 heights in metres, starting in the south, clockwise",
        "12 heights, starting in the south, clockwise, turned by 15°",
        "12 heights, starting in the south-west, clockwise",
        "12 heights, not starting in the south",
        "12 heights, starting in the south?",
        "old file: 12 heights, starting in the south, clockwise",
        "12 heights, clockwise from south, converted for my app",
        "the hedge, clockwise from the south",
    ],
)
def test_a_statement_that_we_do_not_understand_is_quoted(note, rows):
    profile = read_profile(f"# My garden\n# {note}\n{rows}")
    assert (profile.convention, profile.doubt) == (None, note)


@pytest.mark.parametrize(
    "header",
    [
        "azimuth,horizon_height",
        "Azimuth,Horizon Height",
        "azimuth (rad),height (rad)",
        "azimuth,height [m]",
        "az_deg,alt_rad",
        "azimuth,height (%)",
    ],
)
def test_a_header_with_other_units_is_quoted(header):
    profile = read_profile(f"{header}\n200.000000,0.041200")
    assert (profile.convention, profile.doubt) == (None, header.replace(",", ", "))


@pytest.mark.parametrize(
    ("unit", "write", "suspect"),
    [
        ("height_radians", lambda a, h: (a, radians(h)), True),
        ("radians", lambda a, h: (radians(a), radians(h)), True),
        ("height_percent", lambda a, h: (a, 100 * tan(radians(h))), False),
        ("zenith", lambda a, h: (a, 90 - h), False),
        ("gon", lambda a, h: (a / 0.9, h / 0.9), False),
    ],
)
def test_units(unit, write, suspect):
    profile = read_profile("\n".join("{} {}".format(*write(*p)) for p in VALLEY))
    assert (profile.convention is None) == suspect
    assert profile.points(Convention(unit=unit)) == VALLEY


@pytest.mark.parametrize(
    ("source", "convention"),
    [
        ("-90 12\n90 5", None),
        ("azimuth,height\n-90,12", None),
        ("# 0 = S\n-90 12", SOUTH),
        ("az alt # south = 0\n270 12", SOUTH),
        ("azimuth(0=north),height\n-90,12", NORTH),
        ("azimuth (0=E, 90=N),height\n-90,12", FROM_EAST),
        ("azimuth,height,counterclockwise from east\n90,12", FROM_EAST),
        ("azimuth_from_south,height\n90,12", SOUTH),
        ("az,alt,distance (m),slope (rad)\n90,12,500,0.2", NORTH),
        ("-90 12\nAzimuth from south", SOUTH),
        ("# 0 = S\n# 0 = N\n90 12", None),
        ("A H_hor\n0 5\n270 12", None),
        (pvgis_json(VALLEY), None),
    ],
)
def test_north_or_south(source, convention):
    profile = read_profile(source)
    assert (profile.convention, profile.doubt) == (convention, None)


def test_a_note_that_is_no_statement_settles_nothing():
    profile = read_profile("# 0 = N on my old compass\n-90 12")
    assert (profile.convention, profile.doubt) == (None, None)


def test_other_units_are_asked_about_before_north_or_south():
    assert read_profile("# in gon\nA H_hor\n0 5\n300 12").doubt == "in gon"


@pytest.mark.parametrize("remark", ["south: 0, open sea", "0 = S", "radians"])
def test_a_remark_is_no_statement_and_is_shown(remark):
    profile = read_profile(f"0 3 # oak, 8 m\n90 12 # east\n180 0  # {remark}")
    assert profile.convention == NORTH
    assert profile.points(NORTH) == [(0, 3), (90, 12), (180, 0)]
    assert left_out(profile) == {3: f"# {remark}"}


@pytest.mark.parametrize(
    ("comment", "convention", "doubt"),
    [
        ("starting at south", SOUTH, None),
        ("azimuth clockwise from south", SOUTH, None),
        ("from the south terrace", NORTH, None),
        ("from the south", None, "from the south"),
        ("south: 0", None, "… # south: 0"),
    ],
)
def test_a_comment_after_a_whole_list_is_a_note(comment, convention, doubt):
    profile = read_profile(f"3,12,0,4 # {comment}")
    assert (profile.convention, profile.doubt) == (convention, doubt)


@pytest.mark.parametrize("note", ["South: 0°", "The south is 0 degrees"])
def test_a_note_among_the_rows_is_no_statement(note):
    profile = read_profile(f"0 3\n90 12\n# {note}\n180 0\n270 4")
    assert (profile.convention, profile.doubt) == (None, note)


@pytest.mark.parametrize("rows", [table(), COLUMN], ids=["points", "heights"])
@pytest.mark.parametrize(
    "line", ["Tree: 270° 24° (oak)", "azimuth 270 height 24", "# 270 24", "oak at 24°."]
)
def test_a_line_with_numbers_that_is_left_out_is_shown(line, rows):
    profile = read_profile(f"{line}\nMy garden\n# 0 = N\n{rows}\n{line}")
    assert profile.points(NORTH) == VALLEY
    assert left_out(profile) == dict.fromkeys((1, 16), line.removeprefix("# "))


def test_what_stands_above_a_header_is_shown():
    profile = read_profile("Oak,24\nid,az,alt\n1,0,3\n2,90,12")
    assert left_out(profile) == {1: "Oak,24"}


def test_the_caller_chooses_the_origin():
    profile = read_profile("-172.3 -0\n90 5")
    assert repr(profile.points(SOUTH)) == "[(7.7, 0.0), (270.0, 5.0)]"
    assert repr(profile.points(NORTH)) == "[(90.0, 5.0), (187.7, 0.0)]"


@pytest.mark.parametrize(
    ("note", "position"),
    [
        ("Latitude (deg.): 46.500\nLongitude (deg.): -11.250", (46.5, -11.25)),
        ("Latitude: 46,5\nLongitude: 11,25", (46.5, 11.25)),
        ("# lat=-33.9 lon=18.4", (-33.9, 18.4)),
        ("Location: 46.5, 11.0", (46.5, 11)),
        ("Horizon, 33.5°S 70.6°W", (-33.5, -70.6)),
        ("# Latitude 46°30'N, longitude 11°15'E", None),
        ("# Latitude: 146.5, longitude: 11", None),
        ("# Location: 12 Mill Lane", None),
        ("# Latitude: 46.5\n# Elevation: 250", None),
    ],
)
def test_position(note, position):
    assert read_profile(f"{note}\n{table()}").position == position


@pytest.mark.parametrize("indent", [None, 4])
def test_position_in_json(indent):
    source = pvgis_json(FROM_SOUTH, (-46.5, 11), indent=indent)
    assert read_profile(source).position == (-46.5, 11)
