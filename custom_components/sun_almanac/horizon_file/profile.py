"""What a file is read into: its rows and their skyline, or a refusal."""

from collections.abc import Callable, Mapping
from itertools import chain, groupby, pairwise
from math import atan, degrees
from typing import Any, NamedTuple

MAX_POINTS = 36_000
DECIMALS = 6
# Two heights for one direction make little difference if they are this close,
# or if the directions on both sides are.
CLOSE_HEIGHTS = 0.5
CLOSE_AZIMUTHS = 2.0
# The width of a wall's edge. The Sun crosses it in a quarter of a second.
HAIR = 0.001

# What makes degrees of an azimuth and a height.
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
        """Return an error that quotes a line, given its number and text."""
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
    # Without a convention, the user is asked: about the line that leaves a
    # doubt, or else only whether 0 is north or south.
    convention: Convention | None
    doubt: str | None
    position: tuple[float, float] | None
    # The degrees from one height of a list to the next.
    step: float | None = None
    # By number, the other lines with figures, and remarks that speak of the counting.
    left_out: Mapping[int, str] = {}

    def points(self, convention: Convention) -> list[tuple[float, float]]:
        """Return distinct points clockwise from north, or raise ProfileError."""
        rows = [_turn(row, convention) for row in self.rows]
        runs = [list(run) for _, run in groupby(rows, lambda row: row.azimuth)]
        if (
            len(runs) > 2
            and rows[0].azimuth == rows[-1].azimuth
            and self.rows[0].azimuth != self.rows[-1].azimuth
        ):
            runs[0][:0] = runs.pop()  # 360 and 0 follow each other too.
        order = [run[0].azimuth for run in runs]
        rising = 2 * sum(a < b for a, b in pairwise(order + order[:1])) >= len(order)

        directions: dict[float, list[list[Row]]] = {}
        for run in runs:
            directions.setdefault(run[0].azimuth, []).append(run)
        ring = sorted(directions)
        ring = [ring[-1] - 360, *ring, ring[0] + 360]
        points = {}
        for before, azimuth, after in zip(ring, ring[1:], ring[2:], strict=False):
            run, *others = directions[azimuth]
            same = sorted(chain(run, *others), key=lambda row: row.height)
            points[azimuth] = same[-1].height
            if round(same[-1].height - same[0].height, DECIMALS) <= CLOSE_HEIGHTS:
                continue
            if len(runs) > 1 and not others:
                left, right = (run[0], run[-1]) if rising else (run[-1], run[0])
                points[_wrap(azimuth + min(HAIR, (after - azimuth) / 3))] = right.height
                points[azimuth] = left.height
            elif round(max(azimuth - before, after - azimuth), 3) > CLOSE_AZIMUTHS:
                first, second = sorted((same[0], same[-1]))
                raise ProfileError.at("skyline_conflict", second, other_line=first.line)
        if len(points) > MAX_POINTS:
            raise ProfileError("skyline_too_many_points", limit=MAX_POINTS)
        return sorted(points.items())


def _turn(row: Row, convention: Convention) -> Row:
    azimuth, height = UNITS[convention.unit](row.azimuth, row.height)
    # A rounded 2π is a little more than 360°.
    if not (-180.5 < azimuth < 360.5 and -90 <= height <= 90):
        raise ProfileError.at("skyline_out_of_range", row)
    azimuth = convention.zero + (azimuth if convention.clockwise else -azimuth)
    # Adding zero turns -0.0 into 0.0.
    return Row(row.line, row.text, _wrap(azimuth), round(height, DECIMALS) + 0.0)


def _wrap(azimuth: float) -> float:
    # Rounding can reach 360 again.
    return round(azimuth % 360, DECIMALS) % 360
