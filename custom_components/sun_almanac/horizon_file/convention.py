"""Decide how a file counts, from its format, its notes and its numbers."""

from math import pi, tau

from .notes import ALL_CONVENTIONS, Note
from .profile import NORTH, SOUTH, Convention, ProfileError, Row, excerpt

_QUOTED_LENGTH = 120


def find_convention(
    rows: list[Row], notes: list[Note], usual_zero: int
) -> tuple[Convention | None, str | None]:
    """Return a profile's `convention` and `doubt`.

    `usual_zero` is where azimuth 0 is in the file's format: SOUTH for PVGIS's.
    """
    if not rows:
        raise ProfileError("skyline_no_points")
    statements = [note for note in notes if note.is_statement]
    zeros = {zero for statement in statements for zero in statement.zeros}
    if _may_be_north_or_south(rows, zeros, usual_zero):
        candidates = {Convention(NORTH), Convention(SOUTH)}
    else:
        candidates = {_likeliest_convention(statements, zeros, usual_zero)}

    for note in notes:
        if not candidates & note.possible:
            return None, excerpt(note.text, _QUOTED_LENGTH)
    if usual_zero == NORTH and _look_like_radians(rows):
        return None, excerpt(rows[1].text, _QUOTED_LENGTH)
    # Negative azimuths are common in files that count from south and do not say so.
    is_assumed = not zeros and usual_zero == NORTH
    if len(candidates) > 1 or (is_assumed and any(row.azimuth < 0 for row in rows)):
        return None, None
    return candidates.pop(), None


def _may_be_north_or_south(rows: list[Row], zeros: set[int], usual_zero: int) -> bool:
    """Return whether the file gives signs of both north and south as its azimuth 0."""
    if NORTH in zeros and SOUTH in zeros:
        return True
    # PVGIS's azimuths stop at 180. Larger ones are the work of someone who may have
    # turned them to count from north, and kept PVGIS's labels.
    return usual_zero == SOUTH and (
        NORTH in zeros or any(row.azimuth > 180 for row in rows)
    )


def _likeliest_convention(
    statements: list[Note], zeros: set[int], usual_zero: int
) -> Convention:
    """Return the one convention that the statements leave, or else a usual one."""
    stated = ALL_CONVENTIONS.intersection(*(note.possible for note in statements))
    if zeros and len(stated) == 1:
        [convention] = stated
        return convention
    # From north or south, clockwise goes without saying. From east or west it does
    # not: such a statement will disagree with what is returned, and the user is asked.
    return Convention(SOUTH if SOUTH in zeros else usual_zero)


def _look_like_radians(rows: list[Row]) -> bool:
    """Tell by azimuths that end at π or 2π, or by tiny heights with many decimals."""
    if len(rows) <= 2:
        return False
    if 3 < max(abs(row.azimuth) for row in rows) < tau + 0.1:
        return True
    with_many_decimals = [row for row in rows if row.height != round(row.height, 3)]
    all_tiny = all(abs(row.height) < pi / 2 for row in rows)
    return all_tiny and len(with_many_decimals) > len(rows) / 2
