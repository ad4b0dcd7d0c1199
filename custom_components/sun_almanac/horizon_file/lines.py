"""Split a text into lines, and each line into cells and a comment."""

from collections.abc import Iterable
import re
from statistics import multimode
from typing import NamedTuple

from .profile import MAX_POINTS, ProfileError

# A file may have repeated directions and titles besides its points. One that is longer
# than this is refused before its lines are parsed.
MAX_LINES = 2 * MAX_POINTS
# A list of heights on one line is held to this many characters for each line allowed.
_MAX_LINE_LENGTH = 4 * (MAX_LINES + 1) - 1

BRACKETS = re.compile(r"[(\[][^()\[\]]*+[)\]]")
_NUMBER = re.compile(r"[-+]?(?:\d++(?:[.,]\d*+)?|\.\d++)(?:[eE][-+]?\d++)?")
# A comment begins with # or //. A spreadsheet's #N/A or #DIV/0! is a bad cell instead.
_COMMENT = re.compile(r"(?:#(?!N/?[ADV]\b|[A-Z/0¡¿]{3,12}[!?])|//).*")
# Only separators, a ruled line or a Markdown fence. A lone "" is not blank: that is how
# a CSV file of one column writes a missing value.
_BLANK = re.compile(r"""(?!""$)[\s,;|"']*|[\s|:+]*+[-=_*~]{3}[-=_*~\s|:+]*|```\w*""")
# "Degrees" after a number. It stays if a digit follows, since 12°30 is minutes of arc.
_DEGREE_UNIT = re.compile(r"(?<=\d) ?(?:°|deg(?:rees?)?\b|grad\b)(?!\d)", re.IGNORECASE)
_QUOTED = re.compile(r""""([^"]*+)"|'([-+\d., ]++)'""")
# Words after a point, as in "90 12 oak tree". They may hold no digit, and may not begin
# with a unit, since either could change what the point means.
_REMARK = re.compile(
    r"(?!(?:rad(?:ian)?|gon|feet|met[er]{2}|percent)s?\b)[^\W\d_]{3}\D*+", re.IGNORECASE
)
# Solargis's "azimuth:height". With a leading zero, as in 12:05, it is a time of day.
_PAIR = re.compile(
    r'(?<![^\s,;"])(-?\d+(?:[.,]\d+)?):(?!0\d)([-+]?\d+(?:[.,]\d+)?)(?![\d.:])'
)
_STARTS_WITH_NUMBER = re.compile(r"(?m)^[ \t\"]*+[-+]?\d")
# A list as it stands in an address or a configuration: horizon=0,5,… or [0, 5, …].
_WRAPPED_LIST = re.compile(
    r"""(?im)^(?: *+[?&]?\w{0,9}horizon *+[=:][ "'\[]*+| *+\[)"""
    r"""((?:[-+\d.\s]++,){3}[-+\d.,\s]++)[]"']*+ *+$"""
)


class Line(NamedTuple):
    """A line that is not blank. Its text ends where its comment begins."""

    number: int
    text: str
    comment: str
    cells: list[str]
    separator: str
    # The number in each cell that is neither empty nor a remark, or None for text.
    values: list[float | None]
    # How many of the values are numbers.
    number_count: int

    @property
    def is_all_numbers(self) -> bool:
        """Return whether the line has numbers, and at most a remark besides."""
        return 0 < self.number_count == len(self.values)


def to_number(cell: str) -> float | None:
    """Return the number in a cell, with a decimal point or comma."""
    return float(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None


def usual_count(counts: Iterable[int]) -> int:
    """Return the commonest of the lines' counts, so that the odd line is the bad one.

    On a tie, 2 wins, since that is what a point has.
    """
    commonest = multimode(counts)
    if 2 in commonest:
        return 2
    return commonest[0] if commonest else 0


def split_lines(text: str) -> list[Line]:
    """Return the lines that hold something, and one for each `azimuth:height`."""
    lines: list[tuple[int, str, str]] = []
    has_pairs = _is_made_of_pairs(text)
    for number, line in enumerate(_WRAPPED_LIST.sub(r"\1", text).split("\n"), 1):
        content = _COMMENT.sub("", line)
        comment = line[len(content) :].lstrip("#/")
        if _BLANK.fullmatch(content):
            content = ""
        if has_pairs and content and _BLANK.fullmatch(_PAIR.sub("", content)):
            for azimuth, height in _PAIR.findall(content):
                lines.append((number, f"{azimuth} {height}", comment))
        elif content or comment:
            lines.append((number, content, comment))
        if len(lines) > MAX_LINES or len(content) > _MAX_LINE_LENGTH:
            raise ProfileError("skyline_too_many_points", limit=MAX_POINTS)
    return [parse_line(*line) for line in lines]


def _is_made_of_pairs(text: str) -> bool:
    """Return whether `12:30` is a point here. Among other rows it is a time of day."""
    pairs = _PAIR.findall(_COMMENT.sub("", text))
    return len(pairs) > len(_STARTS_WITH_NUMBER.findall(text)) / 2


def parse_line(number: int, text: str, comment: str = "") -> Line:
    """Split one line. Files mix separators, so each line finds its own."""
    plain = _QUOTED.sub(_unquote, _DEGREE_UNIT.sub(" ", text)).rstrip(" \t;|")
    plain = BRACKETS.sub(_keep_together, plain)
    separator = _find_separator(plain)
    cells = [cell.strip(" \t,") for cell in plain.split(separator)]
    filled = [cell for cell in cells if cell]
    if separator.isspace():
        # Runs of spaces or tabs only line the columns up, and mark no empty cells.
        cells = filled
    values = [to_number(cell) for cell in filled]
    if None not in values[:2] and _REMARK.fullmatch(" ".join(filled[2:])):
        values = values[:2]
    number_count = len(values) - values.count(None)
    return Line(number, text, comment, cells, separator, values, number_count)


def _find_separator(text: str) -> str:
    """Return what separates a line's cells. In `10,5 20,8` that is not the comma."""
    words = text.replace(", ", " ").replace(" ,", " ").split()
    is_spaced_numbers = len(words) > 1 and all(map(_NUMBER.fullmatch, words))
    candidates = ";|\t" if is_spaced_numbers else ";|\t,"
    for candidate in candidates:
        if candidate in text.lstrip():
            return candidate
    return " "


def _keep_together(bracketed: re.Match[str]) -> str:
    """Return what stands in brackets without separators, so that it is one cell."""
    return re.sub(r"[\s,;|]", "\xa0", bracketed[0])


def _unquote(quoted: re.Match[str]) -> str:
    """Return what stands in quotes, in a form that stays one cell."""
    cell = (quoted[1] or quoted[2] or "").strip()
    if _NUMBER.fullmatch(cell):
        return f" {cell.replace(',', '.')} "
    if quoted[0] == quoted.string:
        # A spreadsheet quotes a whole row that it took for one cell.
        return cell
    return re.sub("[,;|\t]", " ", cell)
