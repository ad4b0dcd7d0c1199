"""Tell a title or a footer from a mistyped row.

Refusing a title costs the user a `#`, while skipping a row gives a wrong
skyline. So a line counts as a row when in doubt.
"""

import re

from .lines import Line, to_number

_WORD = re.compile(r"[^\W\d_]{2,}")
_DIGIT = re.compile(r"\d")
_DATE = re.compile(
    r"\b(?:\d\d?[-./]){0,2}(?:19|20)\d\d(?:[-./]\d\d?){0,2}"
    r"(?:[ T]\d\d?(?::\d\d){1,2}Z?)?\b"
)
_PLACE = re.compile(
    r"^(?:latitude|longitude|location|coordinates)\b"
    r"|\d ?°? ?[NS]\b.{1,20}\d ?°? ?[EW]\b",
    re.I,
)
_NUMBERED_NAME = re.compile(r"(?<=[^\W\d_]{3})\d++")
_LABEL = re.compile(r"\W*+(?!(?:north|east|south|west))[^\W\d_]{3}[^\d:=]*+[:=]", re.I)
_MISSING = re.compile(r"[-+]?(?:n/?a|nan|null|none|inf|infinity|#.*)", re.I)
# Marks for an unknown height, and the letters that get typed for digits.
_NO_HEIGHT = re.compile(r"[-?.oli]*+", re.I)
# A line that starts with a number needs this many words to be a sentence.
_SENTENCE = 4


def is_prose(line: Line, *, single_column: bool = False) -> bool:
    """Return whether a line above or below the rows is safe to skip."""
    cells = [cell for cell in line.cells if cell]
    if line.is_numeric or (cells and all(map(_MISSING.fullmatch, cells))):
        return False
    if single_column and _NO_HEIGHT.fullmatch("".join(cells)):
        return False
    if _PLACE.search(line.text):
        return True
    if label := _LABEL.match(line.text):
        value = Line.parse(line.number, line.text[label.end() :])
        return not (value.is_numeric and len(value.values) > 1)

    text = _DATE.sub("", line.text)
    if not single_column:
        text = _NUMBERED_NAME.sub("", text)
    if not _DIGIT.search(text):
        return True
    numbers = [to_number(cell) is not None and not _DATE.match(cell) for cell in cells]
    if all(numbers[-2:]) or (any(numbers) and line.separator != " "):
        return False
    has_digits = [bool(_DIGIT.search(word)) for word in text.split()[:2]]
    words = len(_WORD.findall(text))
    return not all(has_digits) and words >= (_SENTENCE if has_digits[0] else 2)
