"""Every way to write a skyline gives the same points."""

import json
from pathlib import Path
import re

import pytest

from custom_components.sun_almanac.horizon_file import read_profile

from . import (
    COLUMN,
    FROM_SOUTH,
    HEIGHTS,
    NORTH,
    SOUTH,
    VALLEY,
    pvgis_json,
    skyline,
    table,
)

PVGIS_BASIC = table("{0}\t\t{1}\t\t{0}\t\t0.0\t\t{0}\t\t5.0", FROM_SOUTH)
PVGIS_CSV = f"""Latitude (deg.): 46.500
Longitude (deg.): 11.000

A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\t\tA_sun(s)\t\tH_sun(s)
{PVGIS_BASIC}

A: Direction (0 = S, 90 = W, -90 = E) (degree)
H_hor: Terrain (degree)

Made up for a test, 2001-2026
"""


@pytest.mark.parametrize(
    "source",
    [
        pvgis_json(),
        pvgis_json([(str(a), str(h)) for a, h in FROM_SOUTH], indent=2),
        f"```json\n// saved by hand\n{pvgis_json().replace('}]', '},]')}\n```",
        PVGIS_CSV,
        PVGIS_CSV.replace("\t\t", " "),
        PVGIS_CSV.replace("\t\t", ","),
        PVGIS_CSV.replace("\t\t", ";").replace(".", ","),
        PVGIS_BASIC,
        PVGIS_BASIC.replace("\t", ";"),
        PVGIS_BASIC.replace("-", "−"),
        "A,H_hor\n" + table("{},{}", FROM_SOUTH),
    ],
)
def test_pvgis(source):
    assert read_profile(source).convention == SOUTH
    assert skyline(source) == VALLEY


@pytest.mark.parametrize(
    "source",
    [
        COLUMN,
        f"Höhe\n{COLUMN}\nMeasured last spring",
        COLUMN.replace(".", ","),
        "\n".join(f'"{height}"' for height in HEIGHTS).replace(".", ","),
        table(),
        table("{},{}"),
        table("{}°, {} deg"),
        table("{}\t, {}  "),
        table("{} {} # checked"),
        table("{} {} old oak"),
        table("{},{},church"),
        table('"{} {}"'),
        table(",{},{},"),
        table("{}, {}").replace(".", ","),
        table('"{}","{}"').replace(".", ","),
        table().replace("14", "\uff11\uff14").replace(" ", "\xa0"),
        table().replace("\n", '\n""\n;;\n\n'),
        table(points=reversed([*VALLEY, (360, 2.5)])),
        "| Az | Alt |\n|---|---|\n" + table("| {} | {} |"),
        "Height (deg) Azimuth (deg)\n" + table("{1} {0}"),
        "# Alt Az\n" + table("{1} {0}"),
        "Garden # Alt Az\n" + table("{1} {0}"),
        table("{}:{}"),
        table("{}:{}").replace("\n", " "),
        table("{}:{}").replace("\n", ","),
        table("{}:{}").replace("\n", "; ").replace(".", ","),
        "12 points from the roof terrace\n" + table("{}:{}").replace("\n", " ", 7),
        "Rows,12\nazimuth,height\n-,-\n" + table("{},{}"),
        ",azimuth,elevation\n" + table("7,{},{}"),
        "name,az,alt,note\n" + table('"Oak, old",{},{}') + ",last",
    ],
)
def test_from_north(source):
    assert read_profile(source).convention == NORTH
    assert skyline(source) == VALLEY


@pytest.mark.parametrize(
    "title",
    [
        "Horizon height by azimuth",
        "View from south window",
        "Horizon 2026",
        "Horizon at 12 Mill Lane",
        "360 degree view from the roof",
        "Exported,2026-03-01 12:30",
        "Elevation: 250",
        "Location: 46.5, 11.0",
        "Horizon, 46.5°N 11°E",
        "[Horizon]",
        "sep=;",
        "Column1;Column2",
        "Suunta;Korkeus",
    ],
)
def test_titles_and_footers(title):
    assert skyline(f"{title}\n{table()}\n{title}") == VALLEY


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("utf-8-sig", "Höhe"),
        ("utf-16", "Höhe"),
        ("utf-16-le", "Höhe"),
        ("utf-16-be", "Höhe"),
        ("utf-32", "Höhe"),
        ("cp1252", "Höhe"),
        ("cp1251", "Горизонт"),
        ("gbk", "地平线"),
        ("cp932", "地平線"),
        ("cp949", "지평선"),
    ],
)
def test_encodings(encoding, title):
    assert skyline(f"{title}\r\n{table('{}° {}°')}".encode(encoding)) == VALLEY


@pytest.mark.parametrize(
    ("source", "points"),
    [
        ("90 12", [(90, 12)]),
        ("45,12", [(45, 12)]),
        ("90,12\n180,5", [(90, 12), (180, 5)]),
        ("az,alt\n10,5\n20,8", [(10, 5), (20, 8)]),
        ("359.99999999 1e-05", [(0, 0.00001)]),
        ("0 5\n360 5.5\n180 0", [(0, 5.5), (180, 0)]),
        ("93 12\n92 8\n93 9\n94 23", [(92, 8), (93, 12), (94, 23)]),
    ],
)
def test_typed_lines(source, points):
    assert skyline(source) == points


@pytest.mark.parametrize("separator", [",", ", ", " ", ";", "; ", "\t", "|", " | "])
@pytest.mark.parametrize(
    "form", ["{}", "{}\n", '"{}"', "My horizon\n{}\nfrom the roof", "{} # heights"]
)
def test_heights_on_one_line(separator, form):
    line = COLUMN.replace("\n", separator)
    assert skyline(form.format(line)) == VALLEY
    if separator != "," and '"' not in form:
        assert skyline(form.format(line.replace(".", ","))) == VALLEY


@pytest.mark.parametrize(
    "form", ["[{}]", "horizon={}", "&userhorizon={}", 'horizon: "{}"', "{},"]
)
def test_heights_as_a_configuration_has_them(form):
    assert skyline(form.format(COLUMN.replace("\n", ","))) == VALLEY


def test_heights_as_a_json_list():
    assert skyline(json.dumps(HEIGHTS, indent=2)) == VALLEY


@pytest.mark.parametrize("note", ["every 30 degrees", "in 30° steps", "Step: 30"])
def test_a_stated_step_shows_that_the_last_height_closes_the_circle(note):
    assert skyline(f"# {note}\n{COLUMN}\n2.5") == VALLEY


@pytest.mark.parametrize("title", ["", "H_hor\n"])
@pytest.mark.parametrize("mark", [".", ","])
def test_the_heights_of_pvgis_alone_read_as_its_whole_file(title, mark):
    points = [(7.5 * i - 180, i % 48 % 7 + 0.5) for i in range(49)]
    column = title + table("{1}", points).replace(".", mark)
    assert skyline(column) == skyline(pvgis_json(points))
    assert skyline(column)[:2] == [(0, 0.5), (7.5, 1.5)]
    assert read_profile(column).step == 7.5


@pytest.mark.parametrize(("title", "count"), [("", 49), ("H_hor", 49), ("H_hor", 48)])
def test_the_legend_of_pvgis_does_not_turn_its_heights(title, count):
    # It is of azimuths, whose first was -180.
    legend = "A: Azimuth (0 = S, 90 = W, -90 = E) (degree)"
    profile = read_profile("\n".join([title, *"5" * count, legend]))
    assert (profile.convention, profile.doubt) == (None, legend)


@pytest.mark.parametrize(
    "title",
    ["12 heights from the roof terrace", "30° steps, measured on the roof", "# 2 oaks"],
)
def test_a_title_of_a_whole_list_may_begin_with_a_figure(title):
    assert skyline(f"{title}\n{COLUMN}") == VALLEY


@pytest.mark.parametrize(
    ("count", "last", "parts"),
    [(37, 0, 36), (361, 0, 360), (49, 1, 49), (48, 0, 48), (7, 0, 7), (16, 0, 16)],
)
def test_only_a_height_too_many_closes_the_circle(count, last, parts):
    assert len(skyline("0\n" + "5\n" * (count - 2) + str(last))) == parts


@pytest.mark.parametrize("count", [36, 72, 100, 360])
@pytest.mark.parametrize("mark", [".", ","])
def test_a_count_before_the_heights(count, mark):
    heights = [index % 7 + 0.5 for index in range(count)]
    rows = "".join(f"\r\n{height:8.2f}" for height in heights).replace(".", mark)
    azimuths, read = zip(*skyline(f"{count}{rows}"), strict=True)
    assert list(read) == heights
    assert azimuths == pytest.approx([360 * i / count for i in range(count)])


def test_a_count_before_the_points():
    assert skyline(f"12\n{table()}") == VALLEY


def test_a_first_height_is_not_taken_for_a_count():
    assert skyline("3\n5\n8\n2") == [(0, 3), (90, 5), (180, 8), (270, 2)]


WALL = [(0, 2), (320, 5), (320.001, 10), (340, 10), (340.001, 3)]


@pytest.mark.parametrize(
    ("source", "points"),
    [
        ("0 +02.0\n320 +05.0\n320 +10.0\n340 +10.0\n340 +03.0", WALL),
        ("340 3\n340 10\n320 10\n320 5\n0 2", WALL),
        ("320 5\n320 10\n340 10\n340 3\n0 2", WALL),
        ("0 2\n320 5\n320 7\n320 10\n340 10\n340 3\n360 2", WALL),
        ("# 0 = N, 90 = W\n0 2\n20 3\n20 10\n40 10\n40 5", WALL),
        ("350 0\n350 9\n10 9\n10 0", [(10, 9), (10.001, 0), (350, 0), (350.001, 9)]),
        ("0 5\n180 0\n360 20", [(0, 20), (0.001, 5), (180, 0)]),
        ("9 1\n9 8\n9.0003 7", [(9, 1), (9.0001, 8), (9.0003, 7)]),
    ],
)
def test_a_wall_is_a_step_in_the_order_of_the_file(source, points):
    assert skyline(source) == points


def test_the_manuals_examples():
    page = (Path(__file__).parents[2] / "docs" / "skyline-formats.md").read_text()
    examples = re.findall(r"```text\n(.*?)```", page, re.S)
    assert [skyline(example) for example in examples] == [
        [(0, 3), (135, 25.5), (270, 4)],
        [(170, 0), (170.001, 25), (190, 25), (190.001, 0)],
        [(90, 12), (270, 4)],
        [(0, 0), (90, 8), (180, 20), (270, 5)],
    ]
