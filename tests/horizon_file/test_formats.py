"""Every way to write a skyline gives the same points."""

import pytest

from custom_components.sun_almanac.horizon_file import read_profile

from . import FROM_SOUTH, HEIGHTS, VALLEY, pvgis_json, skyline, table

PVGIS_BASIC = table("{0}\t\t{1}\t\t{0}\t\t0.0\t\t{0}\t\t5.0", FROM_SOUTH)
PVGIS_CSV = f"""Latitude (deg.): 46.500
Longitude (deg.): 11.000

A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\t\tA_sun(s)\t\tH_sun(s)
{PVGIS_BASIC}

A: Direction (0 = S, 90 = W, -90 = E) (degree)
H_hor: Terrain (degree)

Made up for a test, 2001-2026
"""
COLUMN = "\n".join(f"{height:g}" for height in HEIGHTS)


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
        PVGIS_BASIC.replace("-", "−"),
        "A,H_hor\n" + table("{},{}", FROM_SOUTH),
    ],
)
def test_pvgis(source):
    assert read_profile(source).origin == "south"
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
        "Rows,12\nazimuth,height\n-,-\n" + table("{},{}"),
        ",azimuth,elevation\n" + table("7,{},{}"),
        "name,az,alt,note\n" + table('"Oak, old",{},{}') + ",last",
    ],
)
def test_from_north(source):
    assert read_profile(source).origin == "north"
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
        ("92 8\n93 12\n93 9\n94 23", [(92, 8), (93, 12), (94, 23)]),
    ],
)
def test_typed_lines(source, points):
    assert skyline(source) == points


@pytest.mark.parametrize(
    ("source", "origin"),
    [
        ("-90 12\n90 5", None),
        ("azimuth,height\n-90,12", None),
        ("# 0 = S\n-90 12", "south"),
        ("az alt # south = 0\n270 12", "south"),
        ("azimuth(0=north),height\n-90,12", "north"),
        ("-90 12\nAzimuth from south", "south"),
        ("# 0 = S\n# 0 = N\n90 12", None),
        ("# 180 = S\n90 12", "north"),
        ("A H_hor\n0 5\n270 12", None),
        (pvgis_json(VALLEY), None),
    ],
)
def test_origin(source, origin):
    assert read_profile(source).origin == origin


def test_the_caller_chooses_the_origin():
    profile = read_profile("-172.3 -0\n90 5")
    assert repr(profile.points("south")) == "[(7.7, 0.0), (270.0, 5.0)]"
    assert repr(profile.points("north")) == "[(90.0, 5.0), (187.7, 0.0)]"
