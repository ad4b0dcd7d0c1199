"""Decide where a file's azimuth 0 is."""

import re

from .profile import Origin, Row


def _statement(names: str) -> re.Pattern[str]:
    """Match `0 = S`, `south = 0` and `azimuth from south`, but no mere mention."""
    return re.compile(
        rf"(?<![\d.,])0 ?(?:°|deg|degrees)? ?(?:=|:|is|at) ?(?:{names})(?![\w-])"
        rf"|\b(?:{names}) ?(?:=|is) ?0(?![.,]?\d)"
        rf"|(?:azimuths?|clockwise|measured)[ _(]{{1,2}}from[ _](?:{names})\b",
        re.IGNORECASE,
    )


_STATEMENTS: dict[Origin, re.Pattern[str]] = {
    "north": _statement("n|north|nord|norden|norte|noord"),
    "south": _statement("s|south|süd|süden|sud|sur|sul|zuid"),
}


def find_origin(rows: list[Row], notes: str = "", *, pvgis: bool) -> Origin | None:
    """Return the origin that the notes state or the rows show, if any."""
    stated = [name for name, pattern in _STATEMENTS.items() if pattern.search(notes)]
    if pvgis:
        # PVGIS stops at 180, so anything more is the work of someone who may
        # have turned the azimuths and kept the labels.
        edited = "north" in stated or any(row.azimuth > 180 for row in rows)
        return None if edited else "south"
    if stated:
        return stated[0] if len(stated) == 1 else None
    return None if any(row.azimuth < 0 for row in rows) else "north"
