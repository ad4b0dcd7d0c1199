"""Tell a table's rows from the titles, legends and footers round them.

A line that might be a mistyped row counts as a row, so that it is refused with its
number instead of being skipped in silence.
"""

import re

from .heights import is_round_count
from .lines import Line, to_number
from .profile import ProfileError

# What programs write for a value that they lack.
_MISSING_VALUES = re.compile(
    r"(?i)(?:\W*?(?:n/?a|nan|null|none|inf|infinity|#\S*+)(?!\w))++\W*"
)
# What people write for an unknown height, and the letters that get typed for 0 and 1.
_MISSING_HEIGHT = re.compile(r"(?i)[-?.oli]*")
_POSITION_OR_LABEL = re.compile(
    # "Latitude 46.5"
    r"(?i)^(?:latitude|longitude|location|coordinates)\b"
    # "46.5° N, 11° E"
    r"|\d ?°? ?[NS]\b.{1,20}\d ?°? ?[EW]\b"
    # "Altitude: 250", but neither "South: 12" nor a label with a point after it.
    r"|^\W*+(?!north|east|south|west)[^\W\d_]{3}[^\d:=]*+[:=]"
    r"(?!(?:[\s,;|]*+[-+]?[\d.]++°?){2,}+\W*+$)"
)
_DATE = re.compile(
    r"\b(?:\d\d?[-./]){0,2}(?:19|20)\d\d(?:[-./]\d\d?){0,2}(?:[ T][\d:]{4,8}Z?)?\b"
)
# The digits at the end of a name such as Column1.
_DIGITS_OF_NAME = re.compile(r"(?<=[^\W\d_]{3})\d++")
_WORD = re.compile(r"[^\W\d_]{2,}")
# How many words make prose of a line with a number in it, or at its very start.
_WORDS_WITH_NUMBER = 2
_WORDS_AFTER_NUMBER = 4


def find_body(lines: list[Line], *, is_list: bool) -> list[Line]:
    """Return the lines from the first row to the last, or raise ProfileError.

    `is_list` says that each row is a height alone.
    """
    rows = {i for i, line in enumerate(lines) if not _is_prose(line, is_list=is_list)}
    if not rows:
        raise ProfileError("skyline_no_points")
    if not is_list:
        return [line for line in lines[min(rows) : max(rows) + 1] if line.values]

    # A line such as "12 the tall oak tree" looks like a title. It is a row after all if
    # that brings the list to a round number of heights.
    numbered = {i for i, line in enumerate(lines) if re.match(r"\s*-?\d", line.text)}
    if is_round_count(len(rows | numbered)):
        rows |= numbered
    # A lone word may head a list, but at its end it stands in place of a height.
    end = max(rows) + 1
    if end < len(lines) and len(lines[end].text.split()) == 1:
        raise ProfileError.at("skyline_bad_row", lines[end])
    return lines[min(rows) : end]


def is_note(line: Line) -> bool:
    """Return whether a line is prose, or too unlike a point to be taken for one."""
    if _is_prose(line, is_list=False):
        return True
    return line.number_count < 2 and not line.text.lstrip()[0].isdigit()


def _is_prose(line: Line, *, is_list: bool) -> bool:
    """Return whether a line above or below the rows is safe to skip."""
    if line.is_all_numbers or _MISSING_VALUES.fullmatch(line.text):
        return False
    if is_list and _MISSING_HEIGHT.fullmatch("".join(line.cells)):
        return False
    text = _DIGITS_OF_NAME.sub("", _DATE.sub("", line.text))
    has_digit = [bool(re.search(r"\d", word)) for word in text.split()]
    if _POSITION_OR_LABEL.search(line.text) or not any(has_digit):
        return True
    begins_like_point = all(has_digit[:2])
    if begins_like_point or _has_cells_of_row(line):
        return False
    needed = _WORDS_AFTER_NUMBER if has_digit[0] else _WORDS_WITH_NUMBER
    return len(_WORD.findall(text)) >= needed


def _has_cells_of_row(line: Line) -> bool:
    """Return whether a line ends in two numbers, or has one between separators."""
    is_number = [
        to_number(cell) is not None and not _DATE.match(cell)
        for cell in line.cells
        if cell
    ]
    return all(is_number[-2:]) or (any(is_number) and line.separator != " ")
