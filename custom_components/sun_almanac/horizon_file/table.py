"""Read a text table: a list of heights, or azimuths and heights."""

from dataclasses import replace
import re

from .columns import find_header, named_columns, read_columns
from .errors import ProfileError
from .heights import is_column, is_round, read_heights
from .lines import Line, split_lines
from .notes import find_convention, find_position, read_note
from .profile import Convention, Profile
from .prose import is_prose
from .words import meanings


def read_table(text: str, columns: tuple[int, int] | None) -> Profile:
    """Return the profile in a table, whatever surrounds it."""
    lines = split_lines(text)
    header = find_header(lines)
    names = header.cells if header else []
    top = header.number if header and header.text else 0
    below = [line for line in lines if line.text and line.number > top]
    is_list = not header and is_column(below)
    body = _body(below, is_list)
    remarks = {line.number: line.comment for line in body}
    others = (line for line in lines if line.number not in remarks)
    texts = {line.number: f"{line.text} {line.comment}" for line in others}

    usual = 0
    if header and (columns := columns or named_columns(names)):
        # What the header and a row of units say of other columns does not matter.
        picked = [name for i in columns for name in names[i : i + 1]]
        title = ", ".join([*picked, *filter(None, names[len(body[0].cells) :])])
        texts[header.number] = f"{title} {header.comment}"
        units = below[0].cells
        if len(units) == len(names) > 2 and not re.search(r"[\d ]", "".join(units)):
            picked = [unit for i, unit in enumerate(units) if i in columns]
            texts[below[0].number] = " ".join([*picked, below[0].comment])
        usual = 180 if re.match(r"(?i)a( *\(.*\))?, h[ _]hor\b", title) else 0
    elif not header and len(body) == 1 and len(body[0].values) >= 4:
        # Fewer numbers are more likely a mistyped point.
        is_list, (number, remark) = True, remarks.popitem()
        # The comment is on them all, but "south: 0" may be on one of them.
        texts[number] = f"… # {remark}" if "0" in meanings(remark) else remark
    elif not columns and _is_pvgis_basic(body):
        body = [replace(line, cells=[*filter(None, line.cells)]) for line in body]
        columns, usual = (0, 1), 180
    # Among the rows, "South: 0" is more likely about the next of them.
    among = range(body[0].number + 1, body[-1].number)
    # PVGIS's heights begin in the north, whatever its legend says of azimuths.
    mute = texts if is_list and (len(body) == 49 or "H_hor" in text) else among
    notes = {i: read_note(note, may_decide=i not in mute) for i, note in texts.items()}
    rows = read_heights(body, notes) if is_list else read_columns(body, names, columns)
    convention, doubt = find_convention(rows, [*notes.values()], usual)

    used = {i for i, n in notes.items() if n.is_statement or (is_list and n.step)}
    left_out = {i: t for i, t in texts.items() if i not in used and re.search(r"\d", t)}
    for number, remark in remarks.items():
        if remark and (convention or Convention()) not in read_note(remark).fitting:
            left_out[number] = f"# {remark}"
    position = find_position("\n".join(texts.values()))
    step = rows[1].azimuth if is_list else None
    return Profile(rows, convention, doubt, position, step, left_out)


def _body(lines: list[Line], is_list: bool) -> list[Line]:
    """Return the lines from the first row to the last."""
    rows = [i for i, line in enumerate(lines) if not is_prose(line, is_list=is_list)]
    if not rows:
        raise ProfileError("skyline_no_points")
    # What begins with a figure is no title if the list is short of a round step.
    figures = {i for i, line in enumerate(lines) if re.match(r"\s*-?\d", line.text)}
    if is_list and is_round(len(figures.union(rows))):
        rows = sorted(figures.union(rows))
    # A lone word may head a list of heights, but at its end it replaces one.
    end = rows[-1] + 1
    if is_list and end < len(lines) and len(lines[end].text.split()) == 1:
        raise lines[end].error("skyline_bad_row")
    return [line for line in lines[rows[0] : end] if line.values or is_list]


def _is_pvgis_basic(body: list[Line]) -> bool:
    """Recognise PVGIS's six columns: the Sun is on each azimuth's own side."""
    rows = [[value or 0 for value in line.values] for line in body]
    return any(row[0] < 0 for row in rows if row) and all(
        len(row) >= 6 and row[0] * row[2] >= 0 and row[0] * row[4] >= 0 for row in rows
    )
