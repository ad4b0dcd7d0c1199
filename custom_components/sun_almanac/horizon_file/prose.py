"""Tell a title or a footer from a mistyped row. In doubt, a line is a row."""

import re

from .lines import Line, to_number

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


def is_prose(line: Line, *, is_list: bool = False) -> bool:
    """Return whether a line above or below the rows is safe to skip."""
    if 0 < line.count == len(line.values) or _MISSING.fullmatch(line.text):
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
