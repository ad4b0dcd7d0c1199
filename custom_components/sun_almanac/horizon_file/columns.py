"""Take the azimuth and the height from each row of a table."""

from .lines import Line, to_number, usual_count
from .profile import ProfileError, Row, excerpt

# The most columns that the user is asked to pick from.
_MAX_COLUMNS = 30


class UnclearColumnsError(Exception):
    """The user must pick two columns. The arguments describe each one."""


def read_rows(
    body: list[Line], names: list[str], columns: tuple[int, int] | None
) -> list[Row]:
    """Return the points in the azimuths' and the heights' column.

    Raise UnclearColumnsError if there are more than two, and `columns` picks none.
    """
    if len(body) > 1 and body[0].values == [len(body) - 1]:
        body = body[1:]  # The first line only says how many rows follow.
    filled_cells = usual_count(len(line.values) for line in body if line.number_count)
    if filled_cells <= 2 and len([name for name in names if name]) <= 2:
        height_first = columns is not None and columns[1] < columns[0]
        return [_read_pair(line, height_first=height_first) for line in body]

    width = len(names) or usual_count(len(line.cells) for line in body)
    number_count = usual_count(line.number_count for line in body)
    if columns:
        return [_read_wide_row(line, columns, width, number_count) for line in body]
    is_table = (names or len(body) > 1) and number_count >= 2
    if not is_table or width > _MAX_COLUMNS:
        raise ProfileError.at("skyline_unclear_columns", body[0])
    raise UnclearColumnsError(*(_describe(i, names, body) for i in range(width)))


def _read_pair(line: Line, *, height_first: bool) -> Row:
    """Return the point in a row of two values, whatever empty cells lie round them."""
    match line.values:
        case [first, second] if first is not None and second is not None:
            azimuth, height = (second, first) if height_first else (first, second)
            return Row(line.number, line.text, azimuth, height)
    raise ProfileError.at("skyline_bad_row", line)


def _read_wide_row(
    line: Line, columns: tuple[int, int], width: int, number_count: int
) -> Row:
    """Return the point in a row of `width` cells, of which so many are numbers."""
    azimuth, height = (to_number(_cell(line.cells, index)) for index in columns)
    # A number too few or too many may have moved the others into the wrong columns.
    is_shifted = len(line.cells) != width and line.number_count != number_count
    overflows = any(to_number(cell) is not None for cell in line.cells[width:])
    if azimuth is None or height is None or is_shifted or overflows:
        raise ProfileError.at("skyline_bad_row", line)
    return Row(line.number, line.text, azimuth, height)


def _describe(index: int, names: list[str], body: list[Line]) -> str:
    """Return a column's name or number, with its first cells: "az: 0; 30; 60 …"."""
    name = excerpt(_cell(names, index)) or str(index + 1)
    cells = [excerpt(_cell(line.cells, index), 10) for line in body[:3]]
    return f"{name}: {'; '.join(cells)} …"


def _cell(cells: list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""
