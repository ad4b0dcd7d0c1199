"""Properties that hold for any input."""

from hypothesis import given, settings, strategies as st

from custom_components.sun_almanac.horizon_file import (
    ProfileError,
    UnclearColumnsError,
    read_profile,
)

from . import SOUTH, skyline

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
