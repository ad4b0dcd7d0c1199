"""Read a text table: one column of heights, or azimuths and heights."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import takewhile

from .errors import ProfileError
from .header import Header, find_header
from .heights import mostly_heights, read_heights
from .lines import Line, split_lines, to_number
from .origin import find_origin
from .profile import Profile, Row, build_profile
from .prose import is_prose

# The horizon, then the Sun's paths at the two solstices.
PVGIS_WIDTH = 6
# How many comments above the rows may be a header.
HEADER_COMMENTS = 10


def read_table(text: str) -> Profile:
    """Return the profile in a table, whatever surrounds it."""
    lines, comments = split_lines(text)
    width = _usual(len(line.values) for line in lines if line.count)
    header = _find_header(lines, comments, width)
    body = _body(lines, header, single_column=not header and mostly_heights(lines))
    width = _usual(len(line.values) for line in body if line.count)

    if header is None and (heights := read_heights(body, width)):
        return build_profile(heights, "north")

    if header and (width != 2 or sum(map(bool, header.names)) > 2):
        rows = list(_named_rows(body, header))
    else:
        swap = header is not None and header.height < header.azimuth
        rows = list(_plain_rows(body, width, swap=swap))
    pvgis = header.is_pvgis if header else _is_pvgis_basic(body)
    if width != 2 and not (header or pvgis):
        raise body[0].error("skyline_unclear_columns")

    notes = [
        line.text
        for line in lines
        if not body[0].number <= line.number <= body[-1].number
    ]
    origin = find_origin(rows, "\n".join([*notes, *comments.values()]), pvgis=pvgis)
    return build_profile(rows, origin)


def _usual(counts: Iterable[int]) -> int:
    """Return the commonest count, so that the odd row gets the blame."""
    tally = Counter(counts)
    return max(tally, key=lambda count: (tally[count], count == 2), default=0)


def _precedes_points(line: Line) -> bool:
    return is_prose(line) or (line.count < 2 and not line.text.lstrip()[0].isdigit())


def _find_header(
    lines: list[Line], comments: dict[int, str], width: int
) -> Header | None:
    # What stands above a header is skipped, so no point may be among it.
    top = list(takewhile(_precedes_points, lines))
    end = lines[len(top)].number if len(top) < len(lines) else float("inf")
    above = [item for item in comments.items() if item[0] < end][-HEADER_COMMENTS:]
    return find_header(top, [Line.parse(*item) for item in above], width)


def _body(
    lines: list[Line], header: Header | None, *, single_column: bool
) -> list[Line]:
    """Return the lines from the first row to the last."""
    if header and header.line in lines:
        lines = lines[lines.index(header.line) + 1 :]
    rows = [
        index
        for index, line in enumerate(lines)
        if not is_prose(line, single_column=single_column)
    ]
    if not rows:
        raise ProfileError("skyline_no_points")
    # A lone word may head a list of heights, but at its end it replaces one.
    for line in lines[rows[-1] + 1 :][:1]:
        if single_column and len(line.text.split()) == 1:
            raise line.error("skyline_bad_row")
    body = lines[rows[0] : rows[-1] + 1]
    return [line for line in body if line.values or single_column]


def _plain_rows(body: list[Line], width: int, *, swap: bool) -> Iterator[Row]:
    for line in body:
        numbers = [value for value in line.values if value is not None]
        if not line.is_numeric or len(numbers) != max(width, 2):
            raise line.error("skyline_bad_row")
        yield Row(line.number, line.text, numbers[swap], numbers[not swap])


def _named_rows(body: list[Line], header: Header) -> Iterator[Row]:
    usual = _usual(line.count for line in body)
    for line in body:
        cells = dict(enumerate(line.cells))
        azimuth = to_number(cells.get(header.azimuth, ""))
        height = to_number(cells.get(header.height, ""))
        # A number too few or too many has shifted the others.
        shifted = len(cells) != len(header.names) and line.count != usual
        unnamed = any(
            to_number(cell) is not None for cell in line.cells[len(header.names) :]
        )
        if azimuth is None or height is None or shifted or unnamed:
            raise line.error("skyline_bad_row")
        yield Row(line.number, line.text, azimuth, height)


def _is_pvgis_basic(body: list[Line]) -> bool:
    """Recognise PVGIS without a header: the Sun is on each azimuth's own side."""
    rows = [[value or 0 for value in line.values] for line in body]
    return any(row[0] < 0 for row in rows) and all(
        len(row) >= PVGIS_WIDTH and row[0] * row[2] >= 0 and row[0] * row[4] >= 0
        for row in rows
    )
