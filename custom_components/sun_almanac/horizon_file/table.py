"""Read a text table: a list of heights, or azimuths and heights."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import takewhile

from .errors import ProfileError, UnclearColumnsError, excerpt
from .header import OTHER_UNIT, Header, find_header
from .heights import mostly_heights, read_heights, without_count
from .lines import Line, split_lines, to_number
from .notes import interpret
from .profile import Profile, Row
from .prose import is_prose

# The horizon, then the Sun's paths at the two solstices.
PVGIS_WIDTH = 6
# How many comments above the rows may be a header.
HEADER_COMMENTS = 10
# How much of a note is searched for statements.
NOTE_LENGTH = 1000
# The most columns that the user is asked to pick from.
MAX_COLUMNS = 30


def read_table(text: str, columns: tuple[int, int] | None) -> Profile:
    """Return the profile in a table, whatever surrounds it."""
    lines, comments = split_lines(text)
    header = _find_header(lines, comments)
    body = _body(lines, header, single_column=not header and mostly_heights(lines))
    width = _usual(len(line.values) for line in body if line.count)
    notes = comments | {
        line.number: f"{line.text} {comments.get(line.number, '')}"
        for line in lines
        if not body[0].number <= line.number <= body[-1].number
    }
    notes = {number: notes[number][:NOTE_LENGTH] for number in sorted(notes)}
    body = without_count(body, width)
    if not header and (rows := read_heights(body, width, notes)):
        return interpret(rows, [*notes.values()])

    names = header.names if header else []
    columns = columns or (header.columns if header else None)
    pvgis = not columns and _is_pvgis_basic(body)
    if pvgis or (width == 2 and sum(map(bool, names)) <= 2):
        swap = columns is not None and columns[1] < columns[0]
        rows = list(_plain_rows(body, width, swap=swap))
    elif columns:
        rows = list(_picked_rows(body, columns, len(names)))
    else:
        raise _question(body, names)
    if not (header and columns):
        return interpret(rows, [*notes.values()], pvgis=pvgis)

    # What the header says of its other columns does not matter.
    picked = [name for i in columns for name in names[i : i + 1]]
    title = ", ".join([*picked, *filter(None, names[len(body[0].cells) :])])
    notes[header.line.number] = title[:NOTE_LENGTH]
    if header.line in lines:
        notes[header.line.number] += f" {comments.get(header.line.number, '')}"
    bare = [name.split("(")[0].strip().lower().replace("_", " ") for name in picked]
    profile = interpret(rows, [*notes.values()], pvgis=bare == ["a", "h hor"])
    if OTHER_UNIT.search(" ".join(picked).replace("_", " ")):
        return replace(profile, convention=None, doubt=excerpt(title, 120))
    return profile


def _usual(counts: Iterable[int]) -> int:
    """Return the commonest count, so that the odd row gets the blame."""
    tally = Counter(counts)
    return max(tally, key=lambda count: (tally[count], count == 2), default=0)


def _is_note(line: Line) -> bool:
    return is_prose(line) or (line.count < 2 and not line.text.lstrip()[0].isdigit())


def _find_header(lines: list[Line], comments: dict[int, str]) -> Header | None:
    rows = [line for line in lines if line.count and not _is_note(line)]
    width = _usual(len(line.values) for line in rows)
    count = _usual(line.count for line in rows)
    # What stands above a header is skipped, so no point may be among it.
    top = list(takewhile(lambda line: line.count < count > 2 or _is_note(line), lines))
    end = lines[len(top)].number if len(top) < len(lines) else float("inf")
    above = [item for item in comments.items() if item[0] < end][-HEADER_COMMENTS:]
    header = find_header(top, [Line.parse(*item) for item in above], width)
    # Words that merely number as many as the heights on one line name nothing.
    return header if header and (header.columns or len(rows) > 1) else None


def _body(
    lines: list[Line], header: Header | None, *, single_column: bool
) -> list[Line]:
    """Return the lines from the first row to the last."""
    if header and header.line in lines:
        lines = [line for line in lines if line.number > header.line.number]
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
        if not line.is_numeric or len(numbers) != width:
            raise line.error("skyline_bad_row")
        yield Row(line.number, line.text, numbers[swap], numbers[not swap])


def _picked_rows(
    body: list[Line], columns: tuple[int, int], named: int
) -> Iterator[Row]:
    usual = _usual(line.count for line in body)
    named = named or _usual(len(line.cells) for line in body)
    for line in body:
        cells = dict(enumerate(line.cells))
        azimuth, height = (to_number(cells.get(index, "")) for index in columns)
        # A number too few or too many has shifted the others.
        shifted = len(cells) != named and line.count != usual
        unnamed = any(to_number(cell) is not None for cell in line.cells[named:])
        if azimuth is None or height is None or shifted or unnamed:
            raise line.error("skyline_bad_row")
        yield Row(line.number, line.text, azimuth, height)


def _question(body: list[Line], names: list[str]) -> Exception:
    """Describe each column by its name and first cells, if there is a choice."""
    width = len(names) or _usual(len(line.cells) for line in body)
    if len(body) == 1 or width > MAX_COLUMNS or _usual(n.count for n in body) < 2:
        return body[0].error("skyline_unclear_columns")
    labels = []
    for i in range(width):
        cells = [excerpt("".join(line.cells[i : i + 1]), 10) for line in body[:3]]
        name = excerpt("".join(names[i : i + 1])) or i + 1
        labels.append(f"{name}: {'; '.join(cells)} …")
    return UnclearColumnsError(*labels)


def _is_pvgis_basic(body: list[Line]) -> bool:
    """Recognise PVGIS without a header: the Sun is on each azimuth's own side."""
    rows = [[value or 0 for value in line.values] for line in body]
    return any(row[0] < 0 for row in rows) and all(
        len(row) >= PVGIS_WIDTH and row[0] * row[2] >= 0 and row[0] * row[4] >= 0
        for row in rows
    )
