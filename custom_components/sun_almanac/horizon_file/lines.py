"""Turn whatever was saved or pasted into lines, and lines into cells."""

from json import detect_encoding
import re
from typing import NamedTuple

from .profile import MAX_POINTS, ProfileError

MAX_BYTES = 1024 * 1024
# Room for repeated directions and titles. Beyond it, reading on is a waste.
MAX_LINES = 2 * MAX_POINTS

# The degree sign in the Chinese, Korean and Japanese code pages.
_WIDE_DEGREE = re.compile("(?<=[0-9 ])(?:\udca1[\udce3\udcc6]|\udca2X|\udc81\udc8b)")
_BINARY = re.compile(r"%PDF|\{\\rtf|.{0,31}[\x00-\x08]", re.DOTALL)
_PLAIN = str.maketrans(
    # Only numbers matter, so any code page may be read as the Western one.
    {chr(0xDC00 + n): bytes([n]).decode("cp1252", "replace") for n in range(128, 256)}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # Full-width forms
    | dict.fromkeys("\r\x85\u2028\u2029", "\n")
    | dict.fromkeys("\xa0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\ufeff\u200b\u200e\u200f\x1a", "")
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2212", "-")
    | dict.fromkeys("\u201c\u201d\u201e", '"')
    | dict.fromkeys("\xba\u02da", "°")
)
_NUMBER = re.compile(r"[-+]?(?:\d++(?:[.,]\d*+)?|\.\d++)(?:[eE][-+]?\d++)?")
# A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment.
_COMMENT = re.compile(r"(?:#(?!N/?[ADV]\b|[A-Z/0¡¿]{3,12}[!?])|//).*")
# A lone "" is how a CSV file of one column writes a missing value.
_EMPTY = re.compile(r"""(?!""$)[\s,;|"']*|[\s|:+]*+[-=_*~]{3}[-=_*~\s|:+]*|```\w*""")
# A digit after the degree sign would be minutes of arc.
_UNIT = re.compile(r"(?<=\d) ?(?:°|deg(?:rees?)?\b|grad\b)(?!\d)", re.IGNORECASE)
_QUOTED = re.compile(r""""([^"]*+)"|'([-+\d., ]++)'""")
# A remark may follow a point. A figure or a unit there could change its meaning.
_REMARK = re.compile(
    r"(?!(?:rad(?:ian)?|gon|feet|met[er]{2}|percent)s?\b)[^\W\d_]{3}\D*+", re.I
)
# A height such as 05 would be minutes.
_PAIR = re.compile(
    r'(?<![^\s,;"])(-?\d+(?:[.,]\d+)?):(?!0\d)([-+]?\d+(?:[.,]\d+)?)(?![\d.:])'
)
_ROW = re.compile(r"(?m)^[ \t\"]*+[-+]?\d")
BRACKETS = re.compile(r"[(\[][^()\[\]]*+[)\]]")
# A list as it stands in an address or a configuration: horizon=0,5 or [0, 5].
_WRAPPED = re.compile(
    r"""(?im)^(?: *+[?&]?\w{0,9}horizon *+[=:][ "'\[]*+| *+\[)"""
    r"""((?:[-+\d.\s]++,){3}[-+\d.,\s]++)[]"']*+ *+$"""
)


def decode(source: bytes | str) -> str:
    """Return source with one kind of line end, space, minus, quote and degree."""
    data = source.encode(errors="replace") if isinstance(source, str) else source
    if len(data) > MAX_BYTES:
        raise ProfileError("skyline_too_large", limit=f"{MAX_BYTES // 1024**2} MB")
    if not isinstance(source, str):
        codec = detect_encoding(data)
        source = data.decode(codec, "surrogateescape" if "8" in codec else "replace")
    text = _WIDE_DEGREE.sub("°", source).replace("\r\n", "\n")
    # The second pass is for the signs that the first takes from a code page.
    if _BINARY.match(text := text.translate(_PLAIN).translate(_PLAIN)):
        raise ProfileError("skyline_not_text")
    return text


def to_number(cell: str) -> float | None:
    """Return the number in a cell, with a decimal point or comma."""
    return float(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None


class Line(NamedTuple):
    """A line that is not blank. Its text ends where its comment begins."""

    number: int
    text: str
    comment: str
    cells: list[str]
    separator: str
    # The cells that are neither empty nor a remark; None stands for text.
    values: list[float | None]
    numbers: int  # among those values


def parse(number: int, text: str, comment: str = "") -> Line:
    """Split one line. Files mix separators, so each line finds its own."""
    plain = _QUOTED.sub(_unquote, _UNIT.sub(" ", text)).rstrip(" \t;|")
    # What stands in brackets belongs to one cell.
    plain = BRACKETS.sub(lambda match: re.sub(r"[\s,;|]", "\xa0", match[0]), plain)
    words = plain.replace(", ", " ").replace(" ,", " ").split()
    spaced = len(words) > 1 and all(map(_NUMBER.fullmatch, words))
    marks = ";|\t" if spaced else ";|\t,"
    separator = next((mark for mark in marks if mark in plain.lstrip()), " ")
    cells = [cell.strip(" \t,") for cell in plain.split(separator)]
    filled = [cell for cell in cells if cell]
    values = [to_number(cell) for cell in filled]
    if None not in values[:2] and _REMARK.fullmatch(" ".join(filled[2:])):
        del values[2:]
    # Runs of spaces or tabs only line the columns up.
    cells = filled if separator.isspace() else cells
    count = len(values) - values.count(None)
    return Line(number, text, comment, cells, separator, values, count)


def split_lines(text: str) -> list[Line]:
    """Return the lines that hold something, and one for each `azimuth:height`."""
    lines: list[tuple[int, str, str]] = []
    # In other files, such a pair is more likely a time of day.
    has_pairs = 2 * len(_PAIR.findall(_COMMENT.sub("", text))) > len(_ROW.findall(text))
    for number, line in enumerate(_WRAPPED.sub(r"\1", text).split("\n"), 1):
        content = _COMMENT.sub("", line)
        comment = line[len(content) :].lstrip("#/")
        content = "" if _EMPTY.fullmatch(content) else content
        if has_pairs and content and _EMPTY.fullmatch(_PAIR.sub("", content)):
            lines += [(number, " ".join(p), comment) for p in _PAIR.findall(content)]
        elif content or comment:
            lines.append((number, content, comment))
        if max(len(lines), len(content) // 4) > MAX_LINES:
            raise ProfileError("skyline_too_many_points", limit=MAX_POINTS)
    return [parse(*line) for line in lines]


def _unquote(match: re.Match[str]) -> str:
    cell = (match[1] or match[2] or "").strip()
    if _NUMBER.fullmatch(cell):
        return f" {cell.replace(',', '.')} "
    # A spreadsheet quotes a whole row that it took for one cell.
    return cell if len(match[0]) == len(match.string) else re.sub("[,;|\t]", " ", cell)
