"""Properties that hold for any input."""

from hypothesis import given, settings, strategies as st

from custom_components.sun_almanac.horizon_file import (
    ProfileError,
    UnclearColumnsError,
    read_profile,
)

from . import COLUMN, FROM_SOUTH, SOUTH, VALLEY, skyline, table

QUICK = settings(derandomize=True, database=None, deadline=None, max_examples=200)
PIECES = [
    *'0159-.,;|"#°:[]{} \t\n\n',
    *("90 12\n", "1,5\n", "1e999", "az", "alt", "A H_hor\n", "0 = S", "oak", '""'),
    *("1 2 3\n", "90 5\n", "every ", "°", "lat ", " lon ", '"message":', "a,b,c\n"),
    *('"horizon_profile":[', '{"A":1,"H_hor":2}'),
]


@QUICK
@given(st.binary() | st.text() | st.lists(st.sampled_from(PIECES)).map("".join))
def test_any_input_is_read_or_refused(source):
    try:
        try:
            profile = read_profile(source)
        except UnclearColumnsError as question:
            profile = read_profile(source, (len(question.args) - 1, 0))
        points = profile.points(SOUTH)
    except ProfileError as error:
        cause = error.key
    else:
        azimuths = [azimuth for azimuth, _ in points]
        assert azimuths == sorted(set(azimuths)) != []
        assert all(0 <= a < 360 and -90 <= h <= 90 for a, h in points)
        return
    assert cause.startswith("skyline_")


@QUICK
@given(
    tenths=st.dictionaries(st.integers(0, 3599), st.integers(-900, 900), min_size=1),
    title=st.sampled_from(["", "# Az Alt", "Azimut;Höhe", "Mon jardin"]),
    cell=st.sampled_from(["{}", '"{}"', "{}°", " {} "]),
    marks=st.sampled_from(["., ", ".,", ". ", ".\t", ",;", ",\t", ", "]),
    newline=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_formatting_does_not_matter(tenths, title, cell, marks, newline, encoding):
    points = [(azimuth / 10, height / 10) for azimuth, height in tenths.items()]
    decimal, separator = marks[0], marks[1:]
    rows = [
        separator.join(cell.format(value).replace(".", decimal) for value in point)
        for point in points
    ]
    assert skyline(newline.join([title, *rows]).encode(encoding)) == sorted(points)


FILES = [
    ("", table()),
    ("", table("{}:{}")),
    ("", COLUMN),
    ("Height;Azimuth", table("{1};{0}")),
    ("# 0 = S", table(points=FROM_SOUTH)),
    ("A,H_hor", table("{},{}", FROM_SOUTH)),
]
PHRASES = [
    *("south", "S", "north", "east", "0", "90", "180", "=", ":", ",", "is", "from"),
    *("0 = S", "south: 0", "starting at south", "counterclockwise", "radians", "(m)"),
    *("azimuth", "alt az", "every 45 degrees", "lat 1 lon 2", "5:7", "open sea", "#"),
]
REMARKS = st.lists(st.sampled_from(PHRASES), max_size=4).map(" ".join) | st.text(
    st.characters(categories=("L", "N", "P", "S", "Zs")), max_size=20
)


@QUICK
@given(
    file=st.sampled_from(FILES),
    mark=st.sampled_from([" # ", "# ", "\t// "]),
    remarks=st.dictionaries(st.integers(0, 11), REMARKS, min_size=1, max_size=4),
)
def test_no_remark_after_a_point_changes_what_is_read(file, mark, remarks):
    title, rows = file[0], file[1].split("\n")
    for index, remark in remarks.items():
        rows[index] += mark + remark
    source = "\n".join([title, *rows])
    assert skyline(source) == VALLEY
    assert read_profile(source).position is None


@QUICK
@given(
    index=st.integers(0, 11),
    words=st.lists(
        st.sampled_from(["south", "from", "zero", "azimuth", "east", "ccw"])
    ),
)
def test_nor_does_a_remark_without_a_mark(index, words):
    rows = table().split("\n")
    rows[index] = " ".join([rows[index], *words])
    assert skyline("\n".join(rows)) == VALLEY
