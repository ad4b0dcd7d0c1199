"""What would have to be guessed is refused, with its cause and line."""

import pytest

from custom_components.sun_almanac.horizon_file import (
    MAX_BYTES,
    MAX_POINTS,
    ProfileError,
    read_profile,
)

from . import HEIGHTS, pvgis_json, refusal, skyline


@pytest.mark.parametrize("index", [0, 1, 3], ids=["first", "middle", "last"])
@pytest.mark.parametrize(
    "row",
    [
        "9O 12",
        "90 l2",
        "9O l2",
        "O 12",
        "90",
        "90,",
        "90 twelve",
        "90 12 5",
        "90 12 m",
        "90 0.2 rad",
        "90 12°30",
        "9O 12 big old oak",
        "East 12",
        "East: 12",
        "Tree: 90 12",
        "about 90 12",
        "not measured;12",
        "NaN NaN",
        "#N/A,12",
        "#DIV/0!,12",
    ],
)
def test_bad_row(row, index):
    rows = ["0 5", "180 8", "270 3"]
    rows.insert(index, row)
    assert refusal("\n".join(["My garden", "", *rows])) == ("bad_row", index + 3)


@pytest.mark.parametrize("index", [0, 5, len(HEIGHTS)])
@pytest.mark.parametrize("mark", [".", ","])
@pytest.mark.parametrize("row", ["l2", "O", "n/a", "?", '""', "1 5", "1.2.3"])
def test_bad_height(row, mark, index):
    rows = [str(height).replace(".", mark) for height in HEIGHTS]
    rows.insert(index, row)
    assert refusal("\n".join(rows)) == ("bad_row", index + 1)


@pytest.mark.parametrize("indexes", [[0], [5], [11], [0, 11]])
@pytest.mark.parametrize("remark", ["oak", "the big old oak", "north, over the roof"])
def test_a_height_with_an_unmarked_remark_is_not_dropped(remark, indexes):
    rows = [f"{h} {remark}" if i in indexes else str(h) for i, h in enumerate(HEIGHTS)]
    assert refusal("\n".join(rows)) == ("bad_row", indexes[0] + 1)


@pytest.mark.parametrize(
    ("source", "cause", "line"),
    [
        ("", "no_points", None),
        ("# Az Alt\n", "no_points", None),
        ("azimuth,height\n", "no_points", None),
        (pvgis_json([]), "no_points", None),
        (b"PK\x03\x04\x14\x00", "not_text", None),
        ("90", "bad_row", 1),
        ("1\n2\nthree", "bad_row", 3),
        ("0 5\nthe oak\n90 12", "bad_row", 2),
        ("9O 12\naz alt\n180 5", "bad_row", 1),
        ("az,alt\n7,5,13", "bad_row", 2),
        ("az alt km\n0 5 1\n90 2\n180 5 1", "bad_row", 3),
        ("id,az,alt\na,0,5\nid,az,alt\nb,90,5", "bad_row", 3),
        (pvgis_json([(0, 5), (90, None)], indent=1), "bad_row", 14),
        (pvgis_json([(0, True)]), "bad_row", 1),
        (pvgis_json()[:130], "bad_row", 1),
        ("0 5\n361 5", "out_of_range", 2),
        ("-181 5", "out_of_range", 1),
        ("12 180", "out_of_range", 1),
        ("0 1e999", "out_of_range", 1),
        ("90 5\n180 0\n270 0\n90 20", "conflict", 4),
        ("90 0\n90 40", "conflict", 2),
        ("90 12 5", "unclear_columns", 1),
        ("0 5 90 12", "unclear_columns", 1),
        ("0,5,90,12,180,3", "unclear_columns", 1),
        ("0:3 20:3\n40:7 6O:2\n80:1", "bad_row", 2),
        ("0:3 20:3\n40:7 60:", "bad_row", 2),
        ("0:3 20:3\n40:7 60:91", "out_of_range", 2),
        ("12:30\n0 5\n90 12", "bad_row", 1),
        ("10:30 5:15\n90:00 12:45\n180:30 8:20", "bad_row", 2),
        ('{"horizon_profile":[{"A":0,"H_hor":1 {"A":9,"H_hor":2}]}', "bad_row", 1),
        ('{"horizon_profile":[{"A":0,"H_hor":1 2}]}', "bad_row", 1),
        ('1,5\n2\n""', "unclear_comma", 1),
        ("0,5,,12,8,3", "bad_row", 1),
        ("0,5,l2,8,3", "bad_row", 1),
        ("0,5,120,8,3", "out_of_range", 1),
        ("360" + "\n5" * 359, "wrong_count", 1),
        ("Garden\n# every 30°" + "\n5" * 11, "wrong_count", 2),
        ('{"message": "Location over the sea.", "status": 400}', "over_sea", None),
        ('{"message": "Out of range", "status": 400}', "pvgis_error", None),
        ('{"message": "Cut of', "unknown_json", None),
        ("10,5\n20,8", "unclear_comma", 1),
        ('{"points": []}', "unknown_json", None),
        (pvgis_json() * 2, "unknown_json", None),
    ],
)
def test_cause(source, cause, line):
    assert refusal(source) == (cause, line)


def test_conflict_names_both_lines():
    with pytest.raises(ProfileError) as caught:
        skyline("180 9\n0 0\n180 2\n90 0")
    assert caught.value.placeholders == {
        "line": "3",
        "other_line": "1",
        "text": "180 2",
    }


def test_excerpt_is_short_and_printable():
    with pytest.raises(ProfileError) as caught:
        read_profile("0 5\n90\t\x1b\ud800" + "x" * 100)
    assert caught.value.placeholders["text"] == f"90 \ufffd\ufffd{'x' * 34}…"


def test_size_limit():
    full = "90 12 #".ljust(MAX_BYTES)
    assert skyline(full) == [(90, 12)]
    assert refusal(full.encode() + b" ") == ("too_large", None)
    assert refusal(full[:-1] + "é") == ("too_large", None)


def test_point_limit():
    full = "".join(f"{index / 100} 5\n" for index in range(MAX_POINTS + 1))
    assert len(skyline(full)) == MAX_POINTS
    assert refusal(full + "0.005 5") == ("too_many_points", None)
    assert refusal("1\n" * 500_000) == ("too_many_points", None)
    assert refusal("1:1 2:2\n" * 100_000) == ("too_many_points", None)
    assert refusal("1," * 500_000) == ("too_many_points", None)


def test_deep_json():
    assert refusal("[" * 500_000) == ("unknown_json", None)
    assert refusal('{"horizon_profile":' + "[" * 500_000) == ("bad_row", 1)
