"""Find the columns of the azimuth and the height, and read them."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import takewhile
import re
from statistics import multimode

from .errors import UnclearColumnsError, excerpt
from .lines import BRACKETS, Line, parse, to_number
from .profile import Row
from .prose import is_prose
from .words import meanings

# The most columns that the user is asked to pick from.
_MAX_COLUMNS = 30


def find_header(lines: list[Line]) -> Line | None:
    """Return the clearest header nearest the rows, with the names as its cells."""
    rows = [line for line in lines if line.count and not _is_note(line)]
    width, count = _usual(len(r.values) for r in rows), _usual(r.count for r in rows)
    # What stands above a header is skipped, so no point may be among it.
    top = [*takewhile(lambda line: line.count < count > 2 or _is_note(line), lines)]
    comments = [replace(parse(n.number, n.comment, n.text), text="") for n in top[-20:]]
    unclear = []
    for line in (line for line in reversed(comments + top) if not line.count):
        names = line.cells
        if line.separator == " ":
            # A unit belongs to the name before it.
            names = re.split(r" (?![(\[])", " ".join(names))
        fits = sum(map(bool, names)) == width
        # A sentence can mention both names, in any order.
        if (fits or (line.text and line.separator != " ")) and named_columns(names):
            return replace(line, cells=names)
        # Words that merely number as many as the heights on one line name nothing.
        if fits and width > 2 and (len(rows) > 1 or "AZIMUTH" in meanings(line.text)):
            unclear.append(replace(line, cells=names))
    # A row of units repeats itself, and names do not.
    return max(unclear, key=lambda header: len({*header.cells}), default=None)


def named_columns(names: list[str]) -> tuple[int, int] | None:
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


def read_columns(
    body: list[Line], names: list[str], columns: tuple[int, int] | None
) -> list[Row]:
    """Return the rows of two columns, or raise the question which they are."""
    if body[0].values == [len(body) - 1] != [0]:
        body = body[1:]  # It says how many rows follow.
    count = _usual(line.count for line in body)
    width = len(names) or _usual(len(line.cells) for line in body)
    filled = _usual(len(line.values) for line in body if line.count)
    if is_pair := filled == 2 >= sum(map(bool, names)):
        width, columns = 2, (1, 0) if columns and columns[1] < columns[0] else (0, 1)
    elif not columns and (not (names or body[1:]) or width > _MAX_COLUMNS or count < 2):
        raise body[0].error("skyline_unclear_columns")
    elif not columns:
        raise UnclearColumnsError(*(_label(i, names, body) for i in range(width)))
    rows = []
    for line in body:
        values = line.values if is_pair else [*map(to_number, line.cells)]
        azimuth, height = (values[i] if i < len(values) else None for i in columns)
        # A number too few or too many has shifted the others.
        shifted = len(values) != width and (is_pair or line.count != count)
        if azimuth is None or height is None or shifted or {*values[width:]} - {None}:
            raise line.error("skyline_bad_row")
        rows.append(Row(line.number, line.text, azimuth, height))
    return rows


def _usual(counts: Iterable[int]) -> int:
    """Return the commonest count, so that the odd row gets the blame."""
    return max(multimode(counts), key=lambda count: count == 2, default=0)


def _is_note(line: Line) -> bool:
    return is_prose(line) or (line.count < 2 and not line.text.lstrip()[0].isdigit())


def _label(i: int, names: list[str], body: list[Line]) -> str:
    cells = [excerpt("".join(line.cells[i : i + 1]), 10) for line in body[:3]]
    return f"{excerpt(''.join(names[i : i + 1])) or i + 1}: {'; '.join(cells)} …"
