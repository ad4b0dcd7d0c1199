"""Read equally spaced heights, in one column or on one line."""

import re

from .errors import ProfileError
from .lines import Line, to_number
from .profile import Row

# With fewer rows, a repeated whole degree proves nothing.
MIN_ROWS_TO_REPEAT = 8
# Fewer numbers on one line are more likely a mistyped point.
MIN_ON_A_LINE = 4

_STEP = re.compile(
    r"\b(?:every|each|steps?|spacing|intervals?|alle|cada|tous les|elke|hver)"
    r"(?: of| size)?[ :=]*+(\d++(?:[.,]\d++)?) ?(?:°|deg|grad|$)"
    r"|(?<![\d.,])(\d++(?:[.,]\d++)?)[ -]?(?:°|deg\w*+)[ -](?:steps|intervals|apart)",
    re.I | re.M,
)


def mostly_heights(lines: list[Line]) -> bool:
    """Return whether most lines with a number could be a single height."""
    heights = [_height(line) for line in lines if line.count]
    return 2 * len(_whole_degrees(heights)) > len(heights)


def without_count(body: list[Line], width: int) -> list[Line]:
    """Drop a first line that says how many rows follow."""
    first, rest = body[0].text.strip(' \t,;"'), body[1:]
    if not (rest and re.fullmatch(r"\d{1,5}", first)):
        return body
    count = int(first)
    if width == 1 and 90 < count != len(rest):
        raise body[0].error("skyline_wrong_count", count=len(rest))
    # It could be a height, so it must make the better division of the circle.
    divides = count >= 12 and 720 % count == 0 and 720 % (count + 1) != 0
    sure = count > 90 or (divides and _height(rest[-1]) != count)
    return rest if count == len(rest) and (sure or not mostly_heights(rest)) else body


def read_heights(body: list[Line], width: int, notes: dict[int, str]) -> list[Row]:
    """Return the rows from the first direction on, or none if they have azimuths."""
    if len(body) == 1 and width >= MIN_ON_A_LINE:
        heights = _across(body[0])
        body = body * len(heights)
    else:
        heights = [_height(line) for line in body]
        commas = [
            line
            for line, height in zip(body, heights, strict=True)
            if height is not None and line.count > 1
        ]
        if not (_commas_are_decimal(commas, heights) if commas else width == 1):
            return []

    parts = len(heights)
    for number, note in notes.items():
        if (match := _STEP.search(note)) and (step := to_number(match[1] or match[2])):
            # The last height may be the first direction again.
            parts = round(360 / max(step, 0.001))
            if len(heights) - parts not in (0, 1) or not parts:
                raise ProfileError.at(
                    "skyline_wrong_count", number, note, count=len(heights)
                )
    rows = []
    for index, (line, height) in enumerate(zip(body, heights, strict=True)):
        # One number alone is more likely half a row than a level skyline.
        if height is None or len(body) == 1:
            raise line.error("skyline_bad_row")
        rows.append(Row(line.number, line.text, 360 * index / parts, height))
    return rows


def _across(line: Line) -> list[float | None]:
    """Return the heights on a line, unless they look like points run together."""
    evens = [value or 0 for value in line.values[::2]]
    if len(line.values) % 2 == 0 and evens == sorted(set(evens)) and evens[-1] >= 90:
        raise line.error("skyline_unclear_columns")
    return [to_number(cell) for cell in "|".join(line.cells).strip("|").split("|")]


def _height(line: Line) -> float | None:
    if len(line.values) == 1:
        return line.values[0]
    return to_number(line.text.replace("°", "").strip(" \t;"))


def _whole_degrees(heights: list[float | None]) -> list[int]:
    return [int(each) for each in heights if each is not None and abs(each) <= 90]


def _commas_are_decimal(commas: list[Line], heights: list[float | None]) -> bool:
    """Tell whether `12,5` is one height, or an azimuth and a height.

    Heights stay within 90 and keep returning to the same whole degrees.
    Azimuths do neither.
    """
    degrees = _whole_degrees(heights)
    misfits = len(heights) - len(degrees)
    repeats = len(set(degrees)) <= len(degrees) * 2 / 3
    # One misfit is a typing error, to be refused with its line.
    if repeats and len(degrees) >= MIN_ROWS_TO_REPEAT and misfits <= 1:
        return True
    if misfits or len(heights) == 1:
        return False
    raise commas[0].error("skyline_unclear_comma")
