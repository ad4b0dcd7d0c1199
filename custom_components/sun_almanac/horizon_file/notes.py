"""Read what a line that is no row says about how its file counts.

A note is first reduced to its meanings (see `vocabulary.py`), such as "AZIMUTH FROM S
CLOCKWISE". The patterns here match those, and never the words themselves. A word in
lower case is one that the vocabulary does not know.

Only a *statement*, which is a note that says how the file counts and nothing else,
decides the convention. `description.py` says what else it may hold, such as a title or
the number of heights. Any other note can only raise a doubt, and the user is asked.
"""

import re
from typing import NamedTuple

from .description import read_description
from .profile import Convention
from .vocabulary import meanings

# What a note can state: 0 at one of the four compass points, and either way round.
ALL_CONVENTIONS = frozenset(
    Convention(zero, clockwise)
    for zero in (0, 90, 180, 270)
    for clockwise in (True, False)
)

_BEARINGS = {"N": 0, "E": 90, "S": 180, "W": 270}
# The azimuth that a word gives to the compass point beside it. "East positive" says as
# much as "east = 90".
_IMPLIED_AZIMUTHS = {"FROM": 0, "START": 0, "PLUS": 90, "MINUS": -90}
_WRITTEN_AZIMUTHS = {str(azimuth): azimuth for azimuth in range(-270, 361, 90)}
_AZIMUTHS = _IMPLIED_AZIMUTHS | _WRITTEN_AZIMUTHS

# The meanings which show that a note is about the counting.
_ABOUT_COUNTING = {"AZIMUTH", "ORIGIN", "CLOCKWISE", "COUNTERCLOCKWISE"}
# What a statement may say of the azimuths, and of the heights, besides its anchors.
_AZIMUTH_WORDS = _ABOUT_COUNTING | {"DEGREES", "IS", "PLUS"}
_HEIGHT_WORDS = {"HEIGHT", "ELEVATION", "HORIZON", "ANGLE", "COUNTED"}

_AZIMUTH = r"(?<!\S)(?:0|-?(?:90|180|270)|360|PLUS|MINUS)(?!\S)(?: DEGREES)?"
_ANCHOR = re.compile(
    # "From south", but not "from south window".
    r"(?:FROM|START) [NESWnesw]\b(?! [a-z])"
    # "South = 0"
    rf"|\b[NESWnesw](?: IS)* {_AZIMUTH}"
    # "0 = south", unless that point has its own azimuth after it.
    rf"|{_AZIMUTH}(?: IS)* [NESWnesw]\b(?! IS -?\d)"
)
# "Horizon from the south", and no more, may as well say where the observer stood.
_VIEWPOINT = re.compile("((HORIZON|ELEVATION) (HEIGHT |COUNTED )?)?FROM .")
# "Every 30 degrees", or "in 30° steps".
_STEP = re.compile(r"STEP(?: IS)? ([\d.]+)(?: DEGREES|$)|(?:in )?([\d.]+) DEGREES STEP")
# A way of counting that is none of ALL_CONVENTIONS.
_OTHER_COUNTING = re.compile(
    # Radians, magnetic north and the like.
    r"FOREIGN"
    # "Heights in metres", but neither "8 m up" nor "observer height in m: 2".
    r"|(?<!\d )(?<!several )MEASURE(?! IS -?\d)"
    # "0 = front door"
    r"|(?<!\S)0(?: DEGREES)? IS [a-z]"
    # "Azimuth measured from the front door"
    r"|AZIMUTH(?: (?!HEIGHT|ELEVATION)\S+){0,5} FROM [a-z]"
    # "Azimuth and height from PVGIS" may or may not still count from south.
    r"|AZIMUTH.{0,60} FROM pvgis"
    # "Starting at 45°"
    r"|START -?[1-9]"
    # The compass points in another order than N, E, S, W.
    r"|^(?!N [EO])(?:[NESW]\b ?){3}"
)


class Note(NamedTuple):
    """A line that is no row, and what it says."""

    number: int
    text: str
    # The conventions that nothing in the note may speak against.
    possible: set[Convention]
    # The compass bearings to which it gives azimuth 0.
    zeros: set[int]
    # The degrees that it gives from one height of a list to the next, or 0.
    step: float
    is_statement: bool
    # How many heights a statement says that there are.
    height_count: int | None = None


class _Anchor(NamedTuple):
    """A compass point, and the azimuth that a note gives it."""

    bearing: int
    azimuth: int
    # Whether the azimuth stands there as a number, and whether with "=", ":" or "is".
    has_number: bool
    has_equals: bool

    def fits(self, convention: Convention) -> bool:
        """Return whether the convention gives this compass point this azimuth."""
        turn = self.azimuth if convention.clockwise else -self.azimuth
        return (convention.zero + turn) % 360 == self.bearing


def read_note(
    number: int, text: str, *, may_decide: bool = True, rows_begin_at_0: bool = False
) -> Note:
    """Return what a line says about the counting.

    Without `may_decide` it is no statement, whatever it says.
    """
    words = meanings(text)
    note = _read_meanings(number, text, " ".join(words))
    if not may_decide:
        return note._replace(is_statement=False)
    names_compass_point = any(word.upper() in _BEARINGS for word in words)
    if note.is_statement or not names_compass_point:
        return note
    if not (description := read_description(text)):
        return note

    said = description.statement
    # In "12 heights, south: 0", that may be the height in the south.
    if "IS 0" in said and "AZIMUTH" not in said:
        return note
    # "12 points, starting in the south" may only tell the order of the rows. That makes
    # south azimuth 0 just if the first row has that azimuth.
    if not (rows_begin_at_0 or "AZIMUTH" in said or "0 IS" in said):
        return note
    stripped = _read_meanings(number, text, said)
    if stripped.is_statement and stripped.zeros and stripped.possible & note.possible:
        return stripped._replace(step=note.step, height_count=description.row_count)
    return note


def _read_meanings(number: int, text: str, said: str) -> Note:
    """Return the note that a line makes, if it means what is `said`."""
    anchors = [_read_anchor(anchor) for anchor in _ANCHOR.findall(said)]
    rest = _ANCHOR.sub("", _STEP.sub("", said))
    stated = _stated_conventions(anchors, rest)
    is_statement = stated != ALL_CONVENTIONS and _says_nothing_else(said, anchors, rest)
    return Note(
        number,
        text,
        possible=_without_doubtful(stated, rest),
        zeros={anchor.bearing for anchor in anchors if anchor.azimuth == 0},
        step=_read_step(said),
        is_statement=is_statement,
    )


def _read_anchor(said: str) -> _Anchor:
    words = said.upper().split()
    point = next(word for word in words if word in _BEARINGS)
    azimuth = next(word for word in words if word in _AZIMUTHS)
    return _Anchor(
        _BEARINGS[point],
        _AZIMUTHS[azimuth],
        has_number=azimuth in _WRITTEN_AZIMUTHS,
        has_equals="IS" in words,
    )


def _read_step(said: str) -> float:
    match = _STEP.search(said)
    return float(match[1] or match[2]) if match else 0


def _stated_conventions(anchors: list[_Anchor], rest: str) -> set[Convention]:
    """Return the conventions that fit a note's anchors, and the way round it names."""
    conventions = set(ALL_CONVENTIONS)
    words = rest.split()
    if "CLOCKWISE" in words:
        conventions = {each for each in conventions if each.clockwise}
    if "COUNTERCLOCKWISE" in words:
        conventions = {each for each in conventions if not each.clockwise}
    for anchor in anchors:
        conventions = {each for each in conventions if anchor.fits(each)}
    return conventions


def _says_nothing_else(said: str, anchors: list[_Anchor], rest: str) -> bool:
    """Return whether a note that speaks of the counting can mean nothing but that."""
    if _VIEWPOINT.fullmatch(said):
        return False
    words = set(rest.split())
    numbered = [anchor for anchor in anchors if anchor.has_number]
    # "South 0" and "height south: 0" may give the height in the south.
    if not all(anchor.has_equals for anchor in numbered):
        return False
    if numbered and not said.startswith("AZIMUTH"):
        return words <= _AZIMUTH_WORDS
    return words <= _AZIMUTH_WORDS | _HEIGHT_WORDS


def _without_doubtful(stated: set[Convention], rest: str) -> set[Convention]:
    """Return the stated conventions that the note's other words do not put in doubt."""
    if _OTHER_COUNTING.search(rest):
        return set()
    words = set(rest.split())
    is_about_counting = (
        stated != ALL_CONVENTIONS
        or words & {*_ABOUT_COUNTING, "START", "0"}
        or "COUNTED FROM" in rest
    )
    if not is_about_counting:
        return stated
    if words & {"OBLIQUE", "CHANGED"}:
        return set()
    # In such a note, any compass point that is mentioned may be meant as azimuth 0.
    mentioned = {_BEARINGS[word] for word in words if word in _BEARINGS}
    return {each for each in stated if mentioned <= {each.zero}}
