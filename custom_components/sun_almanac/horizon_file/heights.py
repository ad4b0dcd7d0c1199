"""Read equally spaced heights, in one column or on one line."""

from .errors import ProfileError
from .lines import Line, to_number
from .notes import Note
from .profile import Row

# With fewer rows, a repeated whole degree proves nothing.
_ROWS_TO_REPEAT = 8


def is_column(lines: list[Line]) -> bool:
    """Tell whether each line holds one height, which `12,5` may or may not be."""
    rows = [line for line in lines if 0 < line.count == len(line.values)]
    commas = [line for line in rows if line.count > 1 and _height(line) is not None]
    if not commas:
        return 2 * sum(line.count == 1 for line in rows) > len(rows)
    # Heights stay within 90 and keep returning to the same whole degrees.
    degrees = [int(h) for h in map(_height, rows) if h is not None and abs(h) <= 90]
    repeats = len(degrees) >= max(_ROWS_TO_REPEAT, 1.5 * len({*degrees}))
    if len(degrees) == len(rows) > 1 and not repeats:
        raise commas[0].error("skyline_unclear_comma")
    # One misfit is a count, or a typing error to be refused with its line.
    return repeats and len(rows) - len(degrees) <= 1


def read_heights(body: list[Line], notes: dict[int, Note]) -> list[Row]:
    """Return the rows from the first direction on."""
    heights = [_height(line) for line in body]
    first, count = heights[0] or 0, len(body) - 1
    if not count:
        heights = _across(body[0])
        body = body * len(heights)
    elif first == count and (count > 90 or (is_round(count) and heights[-1] != count)):
        body, heights = body[1:], heights[1:]
    elif first > 90 and first % 1 == 0:
        raise body[0].error("skyline_wrong_count", count=count)

    # The last height may be the first direction again, as it is in PVGIS's 49.
    count = len(heights)
    parts = count - (heights[0] == heights[-1] and is_round(count - 1))
    for number, note in notes.items():
        if note.step:
            parts = round(360 / max(note.step, 0.001))
            if count - parts not in (0, 1) or not parts:
                raise ProfileError.at(
                    "skyline_wrong_count", number, note.text, count=count
                )
    rows = []
    for index, (line, height) in enumerate(zip(body, heights, strict=True)):
        # One number alone is more likely half a row than a level skyline.
        if height is None or count == 1:
            raise line.error("skyline_bad_row")
        rows.append(Row(line.number, line.text, 360 * index / parts, height))
    return rows


def is_round(parts: int) -> bool:
    """Return whether so many parts divide the circle better than one more would."""
    return parts >= 12 and 720 % parts == 0 and 720 % (parts + 1) != 0


def _across(line: Line) -> list[float | None]:
    """Return the heights on a line, unless they look like points run together."""
    evens = [value or 0 for value in line.values[::2]]
    if len(line.values) % 2 == 0 and evens == sorted(set(evens)) and evens[-1] >= 90:
        raise line.error("skyline_unclear_columns")
    return [to_number(cell) for cell in "|".join(line.cells).strip("|").split("|")]


def _height(line: Line) -> float | None:
    text = line.text.replace("°", "").strip(" \t;")
    return line.values[0] if len(line.values) == 1 else to_number(text)
