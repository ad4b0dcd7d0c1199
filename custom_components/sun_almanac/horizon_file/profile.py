"""What a file is read into: its rows and their skyline, or a refusal."""

from collections.abc import Callable, Iterator, Mapping
from itertools import chain, groupby, pairwise
from math import atan, degrees
from typing import Any, NamedTuple

MAX_POINTS = 36_000
NORTH, SOUTH = 0, 180

_DECIMALS = 6
# Where a file gives one direction two heights, the higher is taken without complaint
# if they are within this many degrees of each other,
_CLOSE_HEIGHTS = 0.5
# or if the file has other directions within this many degrees on both sides.
_CLOSE_AZIMUTHS = 2.0
# The degrees across a wall's upright edge. The Sun crosses it in a quarter of a second.
_EDGE_WIDTH = 0.001

# For each unit that a file may use, how to turn an azimuth and a height into degrees.
UNITS: dict[str, Callable[[float, float], tuple[float, float]]] = {
    "degrees": lambda azimuth, height: (azimuth, height),
    "height_radians": lambda azimuth, height: (azimuth, degrees(height)),
    "height_percent": lambda azimuth, height: (azimuth, degrees(atan(height / 100))),
    "zenith": lambda azimuth, height: (azimuth, 90 - height),
    "radians": lambda azimuth, height: (degrees(azimuth), degrees(height)),
    "gon": lambda azimuth, height: (0.9 * azimuth, 0.9 * height),
}


def excerpt(text: str, length: int = 40) -> str:
    """Return the start of a text, on one line."""
    text = " ".join(text.split())
    if len(text) > length:
        text = f"{text[: length - 1]}…"
    # Control characters and lone surrogates can be neither shown nor sent.
    return "".join(char if char.isprintable() else "\ufffd" for char in text)


class ProfileError(ValueError):
    """A refused profile: a translation key and its unescaped placeholders."""

    def __init__(self, key: str, **placeholders: object) -> None:
        """Name the cause."""
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}
        super().__init__(key, self.placeholders)

    @classmethod
    def at(cls, key: str, where: tuple[Any, ...], **details: object) -> ProfileError:
        """Return an error that quotes a line, given its number and then its text."""
        return cls(key, line=where[0], text=excerpt(where[1]), **details)


class Convention(NamedTuple):
    """How a file counts. `zero` is the compass direction of its azimuth 0."""

    zero: float = 0
    clockwise: bool = True
    unit: str = "degrees"


class Row(NamedTuple):
    """A point as the file gives it."""

    line: int
    text: str
    azimuth: float
    height: float


class Profile(NamedTuple):
    """A file's rows, and what it says about them."""

    rows: list[Row]
    # How the file counts, or None if the user must be asked.
    convention: Convention | None
    # The line that leaves the convention in doubt. Without a convention and without
    # such a line, the only question is whether 0 is north or south.
    doubt: str | None
    # The latitude and longitude for which the file says that it was made.
    position: tuple[float, float] | None
    # For a list of heights, the degrees from one to the next.
    step: float | None = None
    # By line number, what was not used although it might matter: lines with a number
    # in them, and comments after a point that speak of another way of counting.
    left_out: Mapping[int, str] = {}

    def points(self, convention: Convention) -> list[tuple[float, float]]:
        """Return distinct points clockwise from north, or raise ProfileError."""
        runs = _runs(self.rows, convention)
        listed_clockwise = _is_listed_clockwise(runs)
        runs_by_azimuth: dict[float, list[_Run]] = {}
        for run in runs:
            runs_by_azimuth.setdefault(run[0].azimuth, []).append(run)

        points = {}
        for before, azimuth, after in _with_neighbours(sorted(runs_by_azimuth)):
            runs_here = runs_by_azimuth[azimuth]
            by_height = sorted(chain(*runs_here), key=lambda row: row.height)
            lowest, highest = by_height[0], by_height[-1]
            widest_gap = round(max(azimuth - before, after - azimuth), 3)
            if round(highest.height - lowest.height, _DECIMALS) <= _CLOSE_HEIGHTS:
                points[azimuth] = highest.height
            elif len(runs_here) == 1 and len(runs) > 1:
                # Successive rows with one azimuth are the upright edge of a wall.
                [run] = runs_here
                left, right = run[0], run[-1]
                if not listed_clockwise:
                    left, right = right, left
                width = min(_EDGE_WIDTH, (after - azimuth) / 3)
                points[_wrap(azimuth + width)] = right.height
                points[azimuth] = left.height
            elif widest_gap <= _CLOSE_AZIMUTHS:
                points[azimuth] = highest.height
            else:
                first, second = sorted((lowest, highest))
                raise ProfileError.at("skyline_conflict", second, other_line=first.line)
        if len(points) > MAX_POINTS:
            raise ProfileError("skyline_too_many_points", limit=MAX_POINTS)
        return sorted(points.items())


# Rows that follow each other in the file, and have the same direction.
type _Run = list[Row]


def _runs(rows: list[Row], convention: Convention) -> list[_Run]:
    """Return the rows in degrees from north, with successive like ones together."""
    converted = [_from_north(row, convention) for row in rows]
    runs = [list(run) for _, run in groupby(converted, lambda row: row.azimuth)]
    # A file that goes from 0 to 360 is a circle, where the first row follows the last.
    closes_circle = (
        len(runs) > 2
        and converted[0].azimuth == converted[-1].azimuth
        and rows[0].azimuth != rows[-1].azimuth
    )
    if closes_circle:
        return [runs[-1] + runs[0], *runs[1:-1]]
    return runs


def _is_listed_clockwise(runs: list[_Run]) -> bool:
    """Return whether the azimuth grows in at least half of the steps round the file."""
    azimuths = [run[0].azimuth for run in runs]
    steps = pairwise(azimuths + azimuths[:1])
    growing = [after for before, after in steps if before < after]
    return len(growing) >= len(azimuths) / 2


def _with_neighbours(azimuths: list[float]) -> Iterator[tuple[float, float, float]]:
    """Return each azimuth between the one before it and the one after, all round."""
    before = [azimuths[-1] - 360, *azimuths[:-1]]
    after = [*azimuths[1:], azimuths[0] + 360]
    return zip(before, azimuths, after, strict=True)


def _from_north(row: Row, convention: Convention) -> Row:
    """Return a row in degrees, clockwise from north, or raise ProfileError."""
    azimuth, height = UNITS[convention.unit](row.azimuth, row.height)
    # The half degree of room is for a rounded 2π, which is a little more than 360°.
    if not (-180.5 < azimuth < 360.5 and -90 <= height <= 90):
        raise ProfileError.at("skyline_out_of_range", row)
    azimuth = convention.zero + (azimuth if convention.clockwise else -azimuth)
    # Adding zero turns -0.0 into 0.0.
    return Row(row.line, row.text, _wrap(azimuth), round(height, _DECIMALS) + 0.0)


def _wrap(azimuth: float) -> float:
    """Return an azimuth from 0 to below 360. Rounding alone could give 360 again."""
    return round(azimuth % 360, _DECIMALS) % 360
