"""Find the line that names a table's columns, and which two of them are meant."""

from itertools import takewhile
import re

from .lines import BRACKETS, Line, parse_line, usual_count
from .prose import is_note
from .vocabulary import meanings

# A header that is written as a comment is looked for in this many lines above the rows.
_COMMENTS_SEARCHED = 20
# A space between two names. One before a unit in brackets is within a name.
_BETWEEN_NAMES = re.compile(r" (?![(\[])")


def find_header(lines: list[Line]) -> Line | None:
    """Return the clearest header nearest the rows, with the names as its cells.

    A header that was written as a comment has no text.
    """
    rows = [line for line in lines if line.number_count and not is_note(line)]
    width = usual_count(len(row.values) for row in rows)
    unclear = []
    for line in _candidates(lines, rows):
        names = line.cells
        if line.separator == " ":
            names = _BETWEEN_NAMES.split(" ".join(names))
        header = line._replace(cells=names)
        fits_rows = len([name for name in names if name]) == width
        # A sentence may mention azimuth and height too, in any order. So the names
        # must be as many as the columns, or stand between real separators.
        has_separators = line.text and line.separator != " "
        if (fits_rows or has_separators) and named_columns(names):
            return header
        # Above a single line of heights, a title may have as many words by chance.
        could_name_rows = len(rows) > 1 or "AZIMUTH" in meanings(line.text)
        if fits_rows and width > 2 and could_name_rows:
            unclear.append(header)
    # Of names and a row of units below them, the names have more different cells.
    return max(unclear, key=lambda header: len(set(header.cells)), default=None)


def _candidates(lines: list[Line], rows: list[Line]) -> list[Line]:
    """Return what could be the header: lines and then comments, the lowest first."""
    numbers_in_row = usual_count(row.number_count for row in rows)

    def is_no_row(line: Line) -> bool:
        is_too_short = numbers_in_row > 2 and line.number_count < numbers_in_row
        return is_too_short or is_note(line)

    # All that stands above a header is skipped, so the search ends at the first row.
    above = list(takewhile(is_no_row, lines))
    comments = [
        parse_line(line.number, line.comment)._replace(text="", comment=line.text)
        for line in above[-_COMMENTS_SEARCHED:]
    ]
    return [line for line in reversed(comments + above) if not line.number_count]


def named_columns(names: list[str]) -> tuple[int, int] | None:
    """Return the azimuths' column and the heights', unless another could be meant."""
    with_units = [set(meanings(name)) for name in names]
    without_units = [set(meanings(BRACKETS.sub("", name))) for name in names]
    azimuths = [i for i, words in enumerate(without_units) if "AZIMUTH" in words]
    if len(azimuths) != 1:
        return None
    others = [i for i in range(len(names)) if i not in azimuths]
    heights = [i for i in others if without_units[i] & {"HEIGHT", "ELEVATION", "ANGLE"}]
    if len(others) > 1:
        # Where there is a choice, a column in metres or radians is not the one.
        heights = [i for i in heights if not with_units[i] & {"MEASURE", "FOREIGN"}]
    if len(heights) != 1:
        return None
    [azimuth], [height] = azimuths, heights
    beside = {word for i in others if i != height for word in with_units[i]}
    return (azimuth, height) if _is_skyline_height(with_units[height], beside) else None


def _is_skyline_height(name: set[str], other_names: set[str]) -> bool:
    """Return whether a column's name surely means the skyline's height as an angle."""
    if "ELEVATION" in name:
        return True
    if "HEIGHT" not in name:
        return False
    if name & {"ANGLE", "DEGREES", "HORIZON"}:
        return True
    # Beside a distance or an angle, a mere "height" is likely to be in metres.
    return not other_names & {"ANGLE", "DEGREES", "DISTANCE", "MEASURE"}
