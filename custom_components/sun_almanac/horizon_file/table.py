"""Read a text table of points, or a list of heights, whatever surrounds it.

1. `lines.py` splits the text into lines and cells.
2. `header.py` finds the names of the columns, and `prose.py` the rows below them.
3. `heights.py` gives a list of heights its azimuths.
4. `columns.py` takes a point from each row.
5. `notes.py` reads the other lines, and `convention.py` decides how the file counts.
"""

from dataclasses import dataclass
import re

from .columns import read_rows
from .convention import find_convention
from .header import find_header, named_columns
from .heights import is_column_of_heights, is_line_of_heights, with_azimuths
from .lines import Line, split_lines
from .notes import Note, read_note
from .position import find_position
from .profile import NORTH, SOUTH, Convention, Profile
from .prose import find_body
from .vocabulary import meanings

# The names of PVGIS's first two columns: A and H_hor.
_PVGIS_NAMES = re.compile(r"(?i)a( *\(.*\))?, h[ _]hor\b")
_PVGIS_HEIGHT_COUNT = 49


@dataclass(slots=True)
class _Layout:
    """Which of a file's lines are what."""

    # The lines from the first row to the last.
    body: list[Line]
    # Whether the rows are heights without azimuths.
    is_list: bool
    # The names in the header, and the index of the azimuths' and the heights' column.
    names: list[str]
    columns: tuple[int, int] | None
    # By line number, the comment after each row and the text of every other line.
    remarks: dict[int, str]
    notes: dict[int, str]
    # Where azimuth 0 is in this format, unless a note says otherwise.
    usual_zero: int = NORTH


def read_table(text: str, columns: tuple[int, int] | None) -> Profile:
    """Return the profile in a table or a list."""
    layout = _find_layout(split_lines(text), columns)
    if layout.is_list:
        notes = _read_notes(layout, text, rows_begin_at_0=True)
        body = with_azimuths(layout.body, notes)
        rows = read_rows(body, layout.names, layout.columns)
    else:
        rows = read_rows(layout.body, layout.names, layout.columns)
        begins_at_0 = rows[0].azimuth == 0
        notes = _read_notes(layout, text, rows_begin_at_0=begins_at_0)
    convention, doubt = find_convention(rows, notes, layout.usual_zero)
    return Profile(
        rows,
        convention,
        doubt,
        position=find_position("\n".join(layout.notes.values())),
        step=rows[1].azimuth if layout.is_list else None,
        left_out=_left_out(layout, notes, convention or Convention()),
    )


def _find_layout(lines: list[Line], columns: tuple[int, int] | None) -> _Layout:
    header = find_header(lines)
    # A header that is a comment may stand on the same line as the first row.
    header_number = header.number if header and header.text else 0
    below = [line for line in lines if line.text and line.number > header_number]
    is_list = not header and is_column_of_heights(below)
    body = find_body(below, is_list=is_list)
    names = header.cells if header else []
    remarks = {line.number: line.comment for line in body}
    notes = {
        line.number: f"{line.text} {line.comment}"
        for line in lines
        if line.number not in remarks
    }
    columns = columns or named_columns(names)
    layout = _Layout(body, is_list, names, columns, remarks, notes)

    if header and columns:
        _take_header(layout, header, below[0], columns)
    elif not header and is_line_of_heights(body):
        _take_as_line_of_heights(layout)
    elif not columns and _is_pvgis_basic(body):
        _take_as_pvgis_basic(layout)
    return layout


def _take_header(
    layout: _Layout, header: Line, next_line: Line, columns: tuple[int, int]
) -> None:
    """Make notes of what the header and a row of units say about the two columns.

    What they say of other columns, such as "distance (m)", raises no doubt.
    """
    names = header.cells
    chosen = [names[index] for index in columns if index < len(names)]
    # A cell beyond the last column names none, so it is a note on the whole table.
    spare = [name for name in names[len(layout.body[0].cells) :] if name]
    title = ", ".join(chosen + spare)
    layout.notes[header.number] = f"{title} {header.comment}"
    if _PVGIS_NAMES.match(title):
        layout.usual_zero = SOUTH

    cells = next_line.cells
    is_row_of_units = (
        len(names) > 2
        and len(cells) == len(names)
        and not re.search(r"[\d ]", "".join(cells))
    )
    if is_row_of_units:
        units = [unit for index, unit in enumerate(cells) if index in columns]
        layout.notes[next_line.number] = " ".join([*units, next_line.comment])


def _take_as_line_of_heights(layout: _Layout) -> None:
    """Read the only row as a list, and the comment after it as a note on all of it."""
    layout.is_list = True
    number, remark = layout.remarks.popitem()
    # "South: 0" may be about one of the heights. With the rest of its line shown as an
    # ellipsis it is no statement, so the user is asked.
    layout.notes[number] = f"… # {remark}" if "0" in meanings(remark) else remark


def _is_pvgis_basic(body: list[Line]) -> bool:
    """Recognise PVGIS's "basic" text, which has six columns and no header.

    They are the azimuth from south and the height of the skyline, of the Sun in winter
    and of the Sun in summer. In each row, the three azimuths have the same sign.
    """
    has_negative_azimuth = False
    for line in body:
        if len(line.values) < 6:
            return False
        skyline, winter, summer = (line.values[index] or 0 for index in (0, 2, 4))
        if not (skyline * winter >= 0 and skyline * summer >= 0):
            return False
        if skyline < 0:
            has_negative_azimuth = True
    return has_negative_azimuth


def _take_as_pvgis_basic(layout: _Layout) -> None:
    """Read the first two columns that are not empty, counting from south."""
    layout.body = [
        line._replace(cells=[cell for cell in line.cells if cell])
        for line in layout.body
    ]
    layout.columns = (0, 1)
    layout.usual_zero = SOUTH


def _read_notes(layout: _Layout, text: str, *, rows_begin_at_0: bool) -> list[Note]:
    """Read each note, and let only those that speak for the whole file decide."""
    # PVGIS's list of heights begins in the north, although its legend says "0 = S".
    is_pvgis_list = layout.is_list and (
        len(layout.body) == _PVGIS_HEIGHT_COUNT or "H_hor" in text
    )
    first_row, last_row = layout.body[0].number, layout.body[-1].number
    notes = []
    for number, note in layout.notes.items():
        # Among the rows, "South: 0" is more likely about the row that follows it.
        is_among_rows = first_row < number < last_row
        may_decide = not is_pvgis_list and not is_among_rows
        notes.append(
            read_note(
                number, note, may_decide=may_decide, rows_begin_at_0=rows_begin_at_0
            )
        )
    return notes


def _left_out(
    layout: _Layout, notes: list[Note], convention: Convention
) -> dict[int, str]:
    """Return the unused lines that the user may have meant to count."""
    left_out = {}
    for note in notes:
        was_used = note.is_statement or (layout.is_list and note.step)
        if not was_used and re.search(r"\d", note.text):
            left_out[note.number] = note.text
    for number, remark in layout.remarks.items():
        if remark:
            note = read_note(number, f"# {remark}")
            if convention not in note.possible:
                left_out[number] = note.text
    return left_out
