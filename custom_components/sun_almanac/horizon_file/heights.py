"""Read a list of heights without azimuths, spaced evenly round the circle."""

from .lines import Line, to_number
from .notes import Note
from .profile import ProfileError

_MAX_HEIGHT = 90
# Fewer numbers on a file's only line are more likely a mistyped point than a list.
_MIN_HEIGHTS_ON_A_LINE = 4
# In fewer rows than this, whole degrees that repeat do not show that they are heights.
_MIN_ROWS_TO_REPEAT = 8
# Keeps a stated step of next to nothing from overflowing the division.
_MIN_STEP = 0.001


def is_column_of_heights(lines: list[Line]) -> bool:
    """Return whether each line holds one height, or raise ProfileError if unclear."""
    rows = [line for line in lines if line.is_all_numbers]
    # "12,5" is either one height with a decimal comma, or an azimuth and a height.
    with_comma = [
        row for row in rows if row.number_count > 1 and _as_height(row) is not None
    ]
    if not with_comma:
        single = [row for row in rows if row.number_count == 1]
        # One number alone is more likely half a point than a level skyline.
        return len(single) > max(1, len(rows) / 2)

    # Heights stay within 90 and keep returning to the same whole degrees. Azimuths
    # do neither.
    whole_degrees = [
        int(height)
        for height in map(_as_height, rows)
        if height is not None and abs(height) <= _MAX_HEIGHT
    ]
    misfits = len(rows) - len(whole_degrees)
    needed = max(_MIN_ROWS_TO_REPEAT, 1.5 * len(set(whole_degrees)))
    if len(whole_degrees) >= needed:
        # One misfit is the list's count, or a typing error that is refused later.
        return misfits <= 1
    if not misfits and len(rows) > 1:
        raise ProfileError.at("skyline_unclear_comma", with_comma[0])
    return False


def is_line_of_heights(body: list[Line]) -> bool:
    """Return whether a file's only row is a whole list of heights."""
    return len(body) == 1 and len(body[0].values) >= _MIN_HEIGHTS_ON_A_LINE


def is_round_count(count: int) -> bool:
    """Return whether so many heights are a round step apart, unlike one more."""
    return count >= 12 and 720 % count == 0 and 720 % (count + 1) != 0


def with_azimuths(body: list[Line], notes: list[Note]) -> list[Line]:
    """Return a line for each height of a list, whose values are azimuth and height."""
    if len(body) == 1:
        heights = _heights_on_line(body[0])
        lines = body * len(heights)
    else:
        lines = _without_count(body)
        heights = [_as_height(line) for line in lines]
    directions = _count_directions(heights, notes)
    return [
        line._replace(values=[360 * index / directions, height])
        for index, (line, height) in enumerate(zip(lines, heights, strict=True))
    ]


def _without_count(body: list[Line]) -> list[Line]:
    """Return a column without its first line, if that says how many heights follow."""
    first, count = _as_height(body[0]) or 0, len(body) - 1
    if first > _MAX_HEIGHT and first % 1 == 0:
        if first != count:
            raise ProfileError.at("skyline_wrong_count", body[0], count=count)
        return body[1:]
    # A smaller number could be a height, above all if the list ends with it again.
    if first == count and is_round_count(count) and _as_height(body[-1]) != first:
        return body[1:]
    return body


def _count_directions(heights: list[float | None], notes: list[Note]) -> int:
    """Return into how many equal parts the heights divide the circle.

    That is one less than their number if the last is for the first direction again,
    as it is among PVGIS's 49.
    """
    count = len(heights)
    closes_circle = heights[0] == heights[-1] and is_round_count(count - 1)
    directions = count - 1 if closes_circle else count
    for note in notes:
        if note.step:
            directions = round(360 / max(note.step, _MIN_STEP))
            if not directions or count not in (directions, directions + 1):
                raise ProfileError.at("skyline_wrong_count", note, count=count)
    for note in notes:
        if note.height_count not in (None, count, directions):
            raise ProfileError.at("skyline_wrong_count", note, count=count)
    return directions


def _heights_on_line(line: Line) -> list[float | None]:
    """Return the heights on a line, unless they look like points run together."""
    every_other = [value or 0 for value in line.values[::2]]
    keeps_growing = every_other == sorted(set(every_other))
    if len(line.values) % 2 == 0 and keeps_growing and every_other[-1] >= _MAX_HEIGHT:
        raise ProfileError.at("skyline_unclear_columns", line)
    # An empty cell at either end is a spare separator. One between is a missing height.
    cells = "|".join(line.cells).strip("|").split("|")
    return [to_number(cell) for cell in cells]


def _as_height(line: Line) -> float | None:
    """Return a line's one number, where a comma in it is taken for a decimal comma."""
    if len(line.values) == 1:
        return line.values[0]
    return to_number(line.text.replace("°", "").strip(" \t;"))
