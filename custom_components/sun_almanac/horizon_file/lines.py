"""Split text into lines, and lines into cells."""

from dataclasses import dataclass
import re
from typing import Self

from .errors import ProfileError
from .profile import MAX_POINTS

# Room for repeated directions and titles. Beyond it, reading on is a waste.
MAX_LINES = 2 * MAX_POINTS

_NUMBER = re.compile(r"[-+]?(?:\d++(?:[.,]\d*+)?|\.\d++)(?:[eE][-+]?\d++)?")
# A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment.
_COMMENT = re.compile(r"#(?!N/?[ADV]\b|[A-Z/0¡¿]{3,12}[!?])|//")
_EMPTY = re.compile(r"""[\s,;|"']*+|[\s|:+]*+[-=_*~]{3}[-=_*~\s|:+]*+|```\w*+""")
# A digit after the degree sign would be minutes of arc.
_UNIT = re.compile(r"(?<=\d) ?(?:°|deg(?:rees?)?\b|grad\b)(?!\d)", re.IGNORECASE)
_QUOTED = re.compile(r""""([^"]*+)"|'([-+\d., ]++)'""")
# A remark may follow a point. A figure or a unit there could change its meaning.
_REMARK = re.compile(
    r"(?!(?:rad(?:ian)?|gon|feet|met[er]{2}|percent)s?\b)[^\W\d_]{3}\D*+", re.I
)
_SEPARATOR = re.compile(r"[,;|\t]")
BRACKETS = re.compile(r"[(\[][^()\[\]]*+[)\]]")
# A list as it stands in an address or a configuration: horizon=0,5 or [0, 5].
_WRAPPED = re.compile(
    r"""(?im)^(?: *+[?&]?\w{0,9}horizon *+[=:][ "'\[]*+| *+\[)"""
    r"""((?:[-+\d.\s]++,){3}[-+\d.,\s]++)[]"']*+ *+$"""
)


def to_number(cell: str) -> float | None:
    """Return the number in a cell, with a decimal point or comma."""
    return float(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None


@dataclass(frozen=True, slots=True)
class Line:
    """A line that is not blank, without its comment."""

    number: int
    text: str
    cells: list[str]
    separator: str
    # The cells that are neither empty nor a remark; None stands for text.
    values: list[float | None]

    @classmethod
    def parse(cls, number: int, text: str) -> Self:
        """Split one line. Files mix separators, so each line finds its own."""
        plain = _QUOTED.sub(_unquote, _UNIT.sub(" ", text)).rstrip(" \t;|")
        # What stands in brackets belongs to one cell.
        plain = BRACKETS.sub(lambda match: re.sub(r"[\s,;|]", "\xa0", match[0]), plain)
        separator = next((mark for mark in ";|\t" if mark in plain.lstrip()), None)
        if separator is None:
            words = plain.replace(", ", " ").replace(" ,", " ").split()
            spaced = len(words) > 1 and all(map(_NUMBER.fullmatch, words))
            separator = "," if "," in plain and not spaced else " "
        cells = [cell.strip(" \t,") for cell in plain.split(separator)]
        if separator.isspace():
            # Runs of these only line the columns up.
            cells = [cell for cell in cells if cell]
        filled = [cell for cell in cells if cell]
        values = [to_number(cell) for cell in filled]
        if None not in values[:2] and _REMARK.fullmatch(" ".join(filled[2:])):
            del values[2:]
        return cls(number, text, cells, separator, values)

    @property
    def count(self) -> int:
        """Return how many numbers the line holds."""
        return len(self.values) - self.values.count(None)

    @property
    def is_numeric(self) -> bool:
        """Return whether the line holds numbers and nothing else."""
        return bool(self.values) and None not in self.values

    def error(self, key: str, **placeholders: object) -> ProfileError:
        """Return an error about this line."""
        return ProfileError.at(key, self.number, self.text, **placeholders)


def split_lines(text: str) -> tuple[list[Line], dict[int, str]]:
    """Return the lines with content, and the comments by line number."""
    content: dict[int, str] = {}
    comments: dict[int, str] = {}
    for number, line in enumerate(_WRAPPED.sub(r"\1", text).split("\n"), 1):
        comment = _COMMENT.search(line)
        before = line[: comment.start()] if comment else line
        # A lone "" is how a CSV file of one column writes a missing value.
        if before == '""' or not _EMPTY.fullmatch(before):
            content[number] = before
        if comment:
            comments[number] = line[comment.end() :]
        if max(len(content), len(comments), len(before) // 4) > MAX_LINES:
            raise ProfileError("skyline_too_many_points", limit=MAX_POINTS)
    return [Line.parse(*item) for item in content.items()], comments


def _unquote(match: re.Match[str]) -> str:
    cell = (match[1] or match[2] or "").strip()
    if _NUMBER.fullmatch(cell):
        return f" {cell.replace(',', '.')} "
    # A spreadsheet quotes a whole row that it took for one cell.
    return cell if len(match[0]) == len(match.string) else _SEPARATOR.sub(" ", cell)
