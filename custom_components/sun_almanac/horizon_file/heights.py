"""Read one column of equally spaced heights."""

from .lines import Line, to_number
from .profile import Row

# With fewer rows, a repeated whole degree proves nothing.
MIN_ROWS_TO_REPEAT = 8


def mostly_heights(lines: list[Line]) -> bool:
    """Return whether most lines with a number could be a single height."""
    heights = [_height(line) for line in lines if line.count]
    return 2 * sum(each is not None and abs(each) <= 90 for each in heights) > len(
        heights
    )


def read_heights(body: list[Line], width: int) -> list[Row] | None:
    """Return the rows clockwise from north, or None if they have azimuths."""
    heights = [_height(line) for line in body]
    commas = [
        line
        for line, height in zip(body, heights, strict=True)
        if height is not None and line.count > 1
    ]
    if not (_commas_are_decimal(commas, heights) if commas else width == 1):
        return None

    rows = []
    for index, (line, height) in enumerate(zip(body, heights, strict=True)):
        # One number alone is more likely half a row than a level skyline.
        if height is None or len(body) == 1:
            raise line.error("skyline_bad_row")
        rows.append(Row(line.number, line.text, 360 * index / len(body), height))
    return rows


def _height(line: Line) -> float | None:
    if len(line.values) == 1:
        return line.values[0]
    return to_number(line.text.replace("°", "").strip(" \t;"))


def _commas_are_decimal(commas: list[Line], heights: list[float | None]) -> bool:
    """Tell whether `12,5` is one height, or an azimuth and a height.

    Heights stay within 90 and keep returning to the same whole degrees.
    Azimuths do neither.
    """
    degrees = [int(each) for each in heights if each is not None and abs(each) <= 90]
    misfits = len(heights) - len(degrees)
    repeats = len(set(degrees)) <= len(degrees) * 2 / 3
    # One misfit is a typing error, to be refused with its line.
    if repeats and len(degrees) >= MIN_ROWS_TO_REPEAT and misfits <= 1:
        return True
    if misfits or len(heights) == 1:
        return False
    raise commas[0].error("skyline_unclear_comma")
