"""Read a text table: find its header and rows, then its points or its heights."""

from collections.abc import Iterable
from itertools import takewhile
import re
from statistics import multimode

from .lines import BRACKETS, Line, parse, split_lines, to_number
from .notes import Note, find_convention, find_position, meanings, read_note
from .profile import Convention, Profile, ProfileError, Row, excerpt

_MISSING = re.compile(
    r"(?i)(?:\W*?(?:n/?a|nan|null|none|inf|infinity|#\S*+)(?!\w))++\W*"
)
# A position, or a label with anything but a point after it.
_LABELLED = re.compile(
    r"(?i)^(?:latitude|longitude|location|coordinates)\b"
    r"|\d ?°? ?[NS]\b.{1,20}\d ?°? ?[EW]\b"
    r"|^\W*+(?!north|east|south|west)[^\W\d_]{3}[^\d:=]*+[:=]"
    r"(?!(?:[\s,;|]*+[-+]?[\d.]++°?){2,}+\W*+$)"
)
_DATE = re.compile(
    r"\b(?:\d\d?[-./]){0,2}(?:19|20)\d\d(?:[-./]\d\d?){0,2}(?:[ T][\d:]{4,8}Z?)?\b"
)
# A line that starts with a number needs this many words to be a sentence.
_SENTENCE = 4
# The most columns that the user is asked to pick from.
_MAX_COLUMNS = 30
# With fewer rows, a repeated whole degree proves nothing.
_ROWS_TO_REPEAT = 8


class UnclearColumnsError(Exception):
    """The user must pick two columns. The arguments describe each one."""


def read_table(text: str, columns: tuple[int, int] | None) -> Profile:
    """Return the profile in a table, whatever surrounds it."""
    lines = split_lines(text)
    header = _find_header(lines)
    names = header.cells if header else []
    top = header.number if header and header.text else 0
    below = [line for line in lines if line.text and line.number > top]
    is_list = not header and _is_column(below)
    body = _body(below, is_list)
    remarks = {line.number: line.comment for line in body}
    others = (line for line in lines if line.number not in remarks)
    texts = {line.number: f"{line.text} {line.comment}" for line in others}

    usual = 0
    if header and (columns := columns or _named_columns(names)):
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
        body = [line._replace(cells=[*filter(None, line.cells)]) for line in body]
        columns, usual = (0, 1), 180
    # Among the rows, "South: 0" is more likely about the next of them.
    among = range(body[0].number + 1, body[-1].number)
    # PVGIS's heights begin in the north, whatever its legend says of azimuths.
    mute = texts if is_list and (len(body) == 49 or "H_hor" in text) else among
    notes = [read_note(i, texts[i], may_decide=i not in mute) for i in texts]
    rows = _read_columns(_spread(body, notes) if is_list else body, names, columns)
    convention, doubt = find_convention(rows, notes, usual)

    used = {n.number for n in notes if n.is_statement or (is_list and n.step)}
    left_out = {i: t for i, t in texts.items() if i not in used and re.search(r"\d", t)}
    for note in (read_note(i, f"# {remarks[i]}") for i in remarks if remarks[i]):
        if (convention or Convention()) not in note.fitting:
            left_out[note.number] = note.text
    position = find_position("\n".join(texts.values()))
    step = rows[1].azimuth if is_list else None
    return Profile(rows, convention, doubt, position, step, left_out)


def _find_header(lines: list[Line]) -> Line | None:
    """Return the clearest header nearest the rows, with the names as its cells."""
    rows = [line for line in lines if line.numbers and not _is_note(line)]
    width = _usual(len(line.values) for line in rows)
    count = _usual(line.numbers for line in rows)
    # What stands above a header is skipped, so no point may be among it.
    top = [*takewhile(lambda line: line.numbers < count > 2 or _is_note(line), lines)]
    comments = [parse(n.number, n.comment, n.text)._replace(text="") for n in top[-20:]]
    unclear = []
    for line in (line for line in reversed(comments + top) if not line.numbers):
        names = line.cells
        if line.separator == " ":
            # A unit belongs to the name before it.
            names = re.split(r" (?![(\[])", " ".join(names))
        fits = sum(map(bool, names)) == width
        # A sentence can mention both names, in any order.
        if (fits or (line.text and line.separator != " ")) and _named_columns(names):
            return line._replace(cells=names)
        # Words that merely number as many as the heights on one line name nothing.
        if fits and width > 2 and (len(rows) > 1 or "AZIMUTH" in meanings(line.text)):
            unclear.append(line._replace(cells=names))
    # A row of units repeats itself, and names do not.
    return max(unclear, key=lambda header: len({*header.cells}), default=None)


def _named_columns(names: list[str]) -> tuple[int, int] | None:
    """Return the azimuth's and the height's, unless another could be meant too."""
    bare = [{*meanings(BRACKETS.sub("", name))} for name in names]
    azimuths = [i for i, words in enumerate(bare) if "AZIMUTH" in words]
    rest = {i: {*meanings(n)} for i, n in enumerate(names) if "AZIMUTH" not in bare[i]}
    angles = [i for i in rest if len(rest) == 1 or not rest[i] & {"MEASURE", "FOREIGN"}]
    heights = [i for i in angles if bare[i] & {"HEIGHT", "ELEVATION", "ANGLE"}]
    if len(azimuths) != 1 or len(heights) != 1:
        return None
    # Beside a distance or an angle, a mere "height" is likely one in metres.
    own, angle = rest.pop(heights[0]), {"ANGLE", "DEGREES"}
    rivals = {*angle, "DISTANCE", "MEASURE"}
    is_clear = own & {*angle, "HORIZON"} or not any(w & rivals for w in rest.values())
    is_height = "ELEVATION" in own or ("HEIGHT" in own and is_clear)
    return (azimuths[0], heights[0]) if is_height else None


def _body(lines: list[Line], is_list: bool) -> list[Line]:
    """Return the lines from the first row to the last."""
    rows = [i for i, line in enumerate(lines) if not _is_prose(line, is_list=is_list)]
    if not rows:
        raise ProfileError("skyline_no_points")
    # What begins with a figure is no title if the list is short of a round step.
    figures = {i for i, line in enumerate(lines) if re.match(r"\s*-?\d", line.text)}
    if is_list and _is_round(len(figures.union(rows))):
        rows = sorted(figures.union(rows))
    # A lone word may head a list of heights, but at its end it replaces one.
    end = rows[-1] + 1
    if is_list and end < len(lines) and len(lines[end].text.split()) == 1:
        raise ProfileError.at("skyline_bad_row", lines[end])
    return [line for line in lines[rows[0] : end] if line.values or is_list]


def _is_note(line: Line) -> bool:
    return _is_prose(line) or (line.numbers < 2 and not line.text.lstrip()[0].isdigit())


def _is_prose(line: Line, *, is_list: bool = False) -> bool:
    """Return whether a line above or below the rows is safe to skip."""
    if 0 < line.numbers == len(line.values) or _MISSING.fullmatch(line.text):
        return False
    # Marks for an unknown height, and the letters that get typed for digits.
    if is_list and re.fullmatch(r"(?i)[-?.oli]*", "".join(line.cells)):
        return False
    # Neither a date nor the number in a name such as Column1 is a figure.
    text = re.sub(r"(?<=[^\W\d_]{3})\d++", "", _DATE.sub("", line.text))
    figures = [bool(re.search(r"\d", word)) for word in text.split()]
    if _LABELLED.search(line.text) or not any(figures):
        return True
    numbers = [to_number(c) is not None and not _DATE.match(c) for c in line.cells if c]
    if all(numbers[-2:]) or (any(numbers) and line.separator != " "):
        return False
    words = len(re.findall(r"[^\W\d_]{2,}", text))
    return not all(figures[:2]) and words >= (_SENTENCE if figures[0] else 2)


def _is_pvgis_basic(body: list[Line]) -> bool:
    """Recognise PVGIS's six columns: the Sun is on each azimuth's own side."""
    rows = [[value or 0 for value in line.values] for line in body]
    return any(row[0] < 0 for row in rows if row) and all(
        len(row) >= 6 and row[0] * row[2] >= 0 and row[0] * row[4] >= 0 for row in rows
    )


def _read_columns(
    body: list[Line], names: list[str], columns: tuple[int, int] | None
) -> list[Row]:
    """Return the rows of two columns, or raise the question which they are."""
    if body[0].values == [len(body) - 1] != [0]:
        body = body[1:]  # It says how many rows follow.
    count = _usual(line.numbers for line in body)
    width = len(names) or _usual(len(line.cells) for line in body)
    filled = _usual(len(line.values) for line in body if line.numbers)
    if is_pair := max(filled, sum(map(bool, names))) <= 2:
        width, columns = 2, (1, 0) if columns and columns[1] < columns[0] else (0, 1)
    elif not columns and (not (names or body[1:]) or width > _MAX_COLUMNS or count < 2):
        raise ProfileError.at("skyline_unclear_columns", body[0])
    elif not columns:
        raise UnclearColumnsError(*(_label(i, names, body) for i in range(width)))
    rows = []
    for line in body:
        values = line.values if is_pair else [*map(to_number, line.cells)]
        azimuth, height = (values[i] if i < len(values) else None for i in columns)
        # A number too few or too many has shifted the others.
        shifted = len(values) != width and (is_pair or line.numbers != count)
        if azimuth is None or height is None or shifted or {*values[width:]} - {None}:
            raise ProfileError.at("skyline_bad_row", line)
        rows.append(Row(line.number, line.text, azimuth, height))
    return rows


def _usual(counts: Iterable[int]) -> int:
    """Return the commonest count, so that the odd row gets the blame."""
    return max(multimode(counts), key=lambda count: count == 2, default=0)


def _label(i: int, names: list[str], body: list[Line]) -> str:
    cells = [excerpt("".join(line.cells[i : i + 1]), 10) for line in body[:3]]
    return f"{excerpt(''.join(names[i : i + 1])) or i + 1}: {'; '.join(cells)} …"


def _is_column(lines: list[Line]) -> bool:
    """Tell whether each line holds one height, which `12,5` may or may not be."""
    rows = [line for line in lines if 0 < line.numbers == len(line.values)]
    commas = [line for line in rows if line.numbers > 1 and _height(line) is not None]
    if not commas:
        # One number alone is more likely half a row than a level skyline.
        return sum(line.numbers == 1 for line in rows) > max(1, len(rows) / 2)
    # Heights stay within 90 and keep returning to the same whole degrees.
    degrees = [int(h) for h in map(_height, rows) if h is not None and abs(h) <= 90]
    repeats = len(degrees) >= max(_ROWS_TO_REPEAT, 1.5 * len({*degrees}))
    if len(degrees) == len(rows) > 1 and not repeats:
        raise ProfileError.at("skyline_unclear_comma", commas[0])
    # One misfit is a count, or a typing error to be refused with its line.
    return repeats and len(rows) - len(degrees) <= 1


def _spread(body: list[Line], notes: list[Note]) -> list[Line]:
    """Return a line with an azimuth and a height for each height of a list."""
    heights = [_height(line) for line in body]
    first, count = heights[0] or 0, len(body) - 1
    if not count:
        heights = _across(body[0])
        body = body * len(heights)
    elif first == count and (count > 90 or (_is_round(count) and heights[-1] != count)):
        body, heights = body[1:], heights[1:]
    elif first > 90 and first % 1 == 0:
        raise ProfileError.at("skyline_wrong_count", body[0], count=count)

    # The last height may be the first direction again, as it is in PVGIS's 49.
    count = len(heights)
    parts = count - (heights[0] == heights[-1] and _is_round(count - 1))
    for note in (note for note in notes if note.step):
        parts = round(360 / max(note.step, 0.001))
        if count - parts not in (0, 1) or not parts:
            raise ProfileError.at("skyline_wrong_count", note, count=count)
    points = [[360 * index / parts, height] for index, height in enumerate(heights)]
    return [line._replace(values=points[index]) for index, line in enumerate(body)]


def _is_round(parts: int) -> bool:
    """Return whether so many parts divide the circle better than one more would."""
    return parts >= 12 and 720 % parts == 0 and 720 % (parts + 1) != 0


def _across(line: Line) -> list[float | None]:
    """Return the heights on a line, unless they look like points run together."""
    evens = [value or 0 for value in line.values[::2]]
    if len(line.values) % 2 == 0 and evens == sorted(set(evens)) and evens[-1] >= 90:
        raise ProfileError.at("skyline_unclear_columns", line)
    return [to_number(cell) for cell in "|".join(line.cells).strip("|").split("|")]


def _height(line: Line) -> float | None:
    text = line.text.replace("°", "").strip(" \t;")
    return line.values[0] if len(line.values) == 1 else to_number(text)
