"""Find the statement in a note that also describes the rows.

"My garden: 12 heights, starting in the south, clockwise" says how its file counts as
surely as "starting in the south, clockwise" does. This strips the rest away, where it
cannot change that meaning. Like `notes.py`, it works on the words' meanings.
"""

import re
from typing import NamedTuple

from .vocabulary import meanings

# What the rows are called. The vocabulary has the names of heights and of values.
_ROWS = (
    r"HEIGHT|ELEVATION|ANGLE|COUNTED|value|points?|numbers|entries|rows|lines?|samples"
    r"|readings|measurements|directions|elevations|altitudes|angles"
    r"|werte|punkte|hauteurs|valeurs|alturas|valores|puntos|hoogte[sn]|waarden|punten"
    r"|høyder|verdier|punkter"
)
# What the whole file is called.
_FILE = r"skyline|terrain|profile?|list[ae]?|lijst|table|data|file|horizont\w*"
# Words that may stand between those of a statement without changing it.
_CONNECTING = (
    r"several|STEP|HORIZON|my|our|these|this|all|in|per|above|a?round|circle"
    r"|equal(?:ly)?|even(?:ly)?|regular(?:ly)?|spaced|equidistant"
    r"|then|go(?:es)?|(?:run|runn|mov|turn|continu|proceed)(?:e?s?|ing)|dans|und|dann"
)
_DESCRIBING = re.compile(f"{_ROWS}|{_FILE}|{_CONNECTING}")
_NAMES_ROWS = re.compile(rf"\b(?:AZIMUTH|{_ROWS})\b")
_OPENS_ON_TOPIC = re.compile(rf"(?:{_FILE}|HORIZON|START|(?:COUNTER)?CLOCKWISE)\b")
# "12 heights", "12 equally spaced heights" or "heights (12)".
_COUNT = re.compile(
    rf"(?<!\S)([1-9]\d{{0,5}})(?: (?:{_CONNECTING})){{0,3}} (?:{_ROWS})\b"
    rf"|\b(?:{_ROWS}) ([1-9]\d{{0,5}})(?!\S)(?! DEGREES| IS)"
)
# "Every 30 degrees", "one per 30°", "30° apart" or "12 x 30°".
_SPACING = re.compile(
    r"(?:STEP|per|\d+ x)(?: IS)? [\d.]+(?: DEGREES|$)|[\d.]+ DEGREES STEP"
)
# The words of a statement itself.
_STATING = re.compile(
    r"AZIMUTH|(?:COUNTER)?CLOCKWISE|START|FROM|[NESWnesw]|IS|DEGREES|0"
)

# A comma or full stop that is not decimal, a bracket, or a dash between spaces. A colon
# ends a title too, but not in "south: 0" or "0: south".
_CLAUSE_END = re.compile(r"[,.](?!\d)|[;()]| - |(?<![\d°]):(?! ?-?\d+°? *(?:$|[,;]))")
# Beside a statement, these words may mean that it does not hold for this file.
_HEDGING = re.compile(
    r"not|no|was|were|old|once|before|but|if|or|wrong|instead|unlike|maybe|pvgis"
    r"|(?:former|original|previous)(?:ly)?|now|nicht|war|alte?|früher|pas|niet|ikke"
)
# A title or a remark with one of these meanings is about the counting too.
_NO_ASIDE = re.compile(
    r"[NESW]|OBLIQUE|AZIMUTH|(?:COUNTER)?CLOCKWISE|START|ORIGIN|CHANGED|FOREIGN|0"
    r"|DEGREES"
)
# "Starting in the south (180°)" or "(0°)" only repeats where the list starts.
_REPEATED_SOUTH = re.compile(r"(?i)(?<=south) \((?:0|180) ?°?\)")
_MAX_CLAUSES = 20


class Description(NamedTuple):
    """A note, reduced to what it says about the counting."""

    # The meanings that are left, such as "START S CLOCKWISE".
    statement: str
    # How many rows it says that there are.
    row_count: int | None


def read_description(text: str) -> Description | None:
    """Return what is left of a note without its title and its words on the rows.

    Return None if the note holds anything else that might bear on the counting.
    """
    parts = _CLAUSE_END.split(_REPEATED_SOUTH.sub("", text), _MAX_CLAUSES)
    clauses = [" ".join(words) for part in parts if (words := meanings(part))]
    own = [clause for clause in clauses if _is_on_topic(clause)]
    asides = " ".join(clause for clause in clauses if clause not in own).split()
    said = " ".join(" ".join(own).split())
    if "?" in text or any(_bears_on_counting(word) for word in asides):
        return None
    # In "the hedge, clockwise from the south" it is the hedge that runs clockwise.
    if asides and not (_NAMES_ROWS.search(said) or _OPENS_ON_TOPIC.match(clauses[0])):
        return None

    count = _COUNT.search(said)
    statement = " ".join(_without_description(said))
    if not count:
        return Description(statement, None)
    # "From the south" alone may say where the observer stood, but not after a count.
    return Description(statement.replace("FROM", "START"), int(count[1] or count[2]))


def _is_on_topic(clause: str) -> bool:
    """Return whether a clause only describes the rows or says how they count."""
    return all(_STATING.fullmatch(word) for word in _without_description(clause))


def _without_description(said: str) -> list[str]:
    words = _COUNT.sub("", _SPACING.sub("", said)).split()
    return [word for word in words if not _DESCRIBING.fullmatch(word)]


def _bears_on_counting(word: str) -> bool:
    return bool(_HEDGING.fullmatch(word) or _NO_ASIDE.fullmatch(word))
