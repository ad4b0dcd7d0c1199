"""Read what a file says about itself: how it counts, and where it was made.

Only a line that is nothing but a statement decides how the file counts. Any other
note changes nothing: it agrees with the outcome, or the user is asked.
"""

from math import pi, tau
import re
from typing import NamedTuple

from .profile import Convention, ProfileError, Row, excerpt

_WISE = r"clock ?wise|cw|uhrzeiger\w*|hora(?:ire|rio)|klok\w*(?: in| mee)?"
# The first meaning that fits counts.
_VOCABULARY = {
    "OBLIQUE": r"(?:north|south|nord|süd|sud)[ -]?(?:east|west|ost\w*)|(?-i:[NS][EW])",
    "N": "(?-i:N)|north|nord|norden|norte|noord|noorden",
    "E": r"(?-i:E)|east|ost|osten|est|(?!^este \w\w)este|oost|oosten|øst",
    "S": "(?-i:S)|south|süd|süden|sud|sur(?! l[ea'’]| un)|sul|zuid|zuiden|sør",
    "W": "(?-i:W)|west|westen|ouest|oeste|ovest|vest",
    "AGAINST": rf"(?:counter|anti|gegen|tegen|mot|c)[ -]?(?:den? )?(?:{_WISE})",
    "CLOCKWISE": _WISE,
    "PLUS": "(?:positive|increasing)(?: to| towards?)?",
    "MINUS": "negative(?: to| towards?)?",
    "START": r"(?:start|begin)\w* (?:at|in|with|from)",
    "FROM": "from|ab|von|depuis|(?:à )?partir du|desde(?: el)?|vanaf|fra",
    "TO": "to|via|nach|über|vers|hacia|naar|til",
    "IS": "is|are|at",
    "ORIGIN": r"first|start\w*|begin\w*|origin|referenced?|based|convention",
    "COUNTED": "measured|counted|values",
    "STEP": "every|each|steps?|spacing|intervals?|apart|alle|cada|tous les|elke|hver",
    "CHANGED": "relative|offset|rotated|converted|mirrored|reversed",
    # GRASS writes its header, whichever way it was told to count.
    "FOREIGN": r"^azimuth, horizon height$|r\.horizon|m?rad|radi[aá]n\w*|bogenma\w+"
    r"|gons?|gradians?|mils|arc ?min\w*|zenith?|magneti\w+|mathemati\w+|trigonom\w+"
    r"|linksherum|(?:east|west)wards?",
    "several": "one|two|three|four|five|six|seven|eight|nine|ten|twelve|twenty|few",
    "MEASURE": "(?-i:m)|met(?:er|re)[sn]?|ft|feet|percent|tenths|hours",
    "DEGREES": "(?:in |en )?(?:deg|degrees?|degrés|grad|grados|graden|grader)",
    "AZIMUTH": r"^a$|azi?|a[zcs]imut\w*|bearings?|direction|richtung|азимут|\w*方位\w*",
    "ELEVATION": r"^horizon$|h hor|alt|el|elev|altitude|[eé]l[eé]va\w+|\w*仰角\w*"
    r"|h(?:öhen|oogte|øyde)(?:winkel|hoek|vinkel)",
    "HEIGHT": r"^h$|heights?|höhe\w*|hauteur|altura|altezza|hoogte|høyde|высота"
    r"|\w*高度\w*",
    "HORIZON": "horizon|flat|level",
    "ANGLE": r"angle|ángulo|\w*(?:winkel|hoek|vinkel)|slope|tilt|inclina\w+|neigung",
    "DISTANCE": r"dist\w*|range|entfernung|abstand|afstand|avstand",
    "FILLER": "the|true|due|and|going|of|size|a|im|en|le|l|het|sens|sentido|met de|med",
}
_TOKEN = re.compile(
    "".join(rf"(?P<{name}>{words})(?![^\W\d])|" for name, words in _VOCABULARY.items())
    + r"-?\d+(?:[.,]\d+)?|[^\W\d]+(?:['’]\w\b)?",
    re.I,
)
_SIGNS = {"=": " is ", ":": " is ", "°": " deg ", "%": " percent ", "…": " etc "}

_ALL = {Convention(90 * n, turn) for n in range(4) for turn in (True, False)}
_BEARINGS = {"N": 0, "E": 90, "S": 180, "W": 270}
_AZIMUTHS = {"FROM": 0, "START": 0, "PLUS": 90, "MINUS": -90}
_AZIMUTHS |= {str(azimuth): azimuth for azimuth in range(-270, 361, 90)}
_OTHER_WAY = {True: "AGAINST", False: "CLOCKWISE"}
_COUNTING = {"AZIMUTH", "ORIGIN", "CLOCKWISE", "AGAINST"}
_PLAIN = _COUNTING | {"DEGREES", "IS", "PLUS"}
_HEIGHTS = {"HEIGHT", "ELEVATION", "HORIZON", "ANGLE", "COUNTED"}
_FIGURE = r"(?<!\S)(?:0|-?(?:90|180|270)|360|PLUS|MINUS)(?!\S)(?: DEGREES)?"
# A compass point with its azimuth. "From south window" is none.
_CLAIM = re.compile(
    rf"(?:FROM|START) [NESWnesw]\b(?! [a-z])|\b[NESWnesw](?: IS)* {_FIGURE}"
    rf"|{_FIGURE}(?: IS)* [NESWnesw]\b(?! IS -?\d)"
)
# Alone, these words may as well describe a view.
_VIEW = re.compile("((HORIZON|ELEVATION) (HEIGHT |COUNTED )?)?FROM .")
_STEP = re.compile(r"STEP(?: IS)? ([\d.]+)(?: DEGREES|$)|(?:in )?([\d.]+) DEGREES STEP")
# Other units, an origin that is no compass point, or the points in another order.
_UNKNOWN = re.compile(
    r"FOREIGN|(?<!\d )(?<!several )MEASURE(?! IS -?\d)|(?<!\S)0(?: DEGREES)? IS [a-z]"
    r"|AZIMUTH(?: (?!HEIGHT|ELEVATION)\S+){0,5} FROM [a-z]|AZIMUTH.{0,60} FROM pvgis"
    r"|START -?[1-9]|^(?!N [EO])(?:[NESW]\b ?){3}"
)
_DEGREES = r"([-+]?\d{1,3}(?:\.\d+)?)(?!\.?\d|[° ]+\d+ ?['′])°?(?: ?([nsew])\b)?"
_POSITION = re.compile(
    rf"(?:\b(?:lat|latitude|location|coordinates)\b[^\d+-]{{1,20}}"
    rf"|(?<![\d.])(?=[\d.]{{1,12}}[° ]{{1,2}}[ns]\b)){_DEGREES}"
    rf"(?:[\s.;]+|[^\d+-]{{1,40}}?\b(?:lon|lng|long|longitude)\b[^\d+-]{{1,20}}){_DEGREES}"
)


class Note(NamedTuple):
    """A line that is no row."""

    number: int
    text: str
    fitting: set[Convention]  # Those that nothing in it may speak against
    zeros: set[int]  # The bearings that it gives azimuth 0
    step: float  # The degrees between heights, or 0
    is_statement: bool


def meanings(text: str) -> list[str]:
    """Return what a text's first words mean. Unknown ones stay, in lower case."""
    text = re.sub(r"(?i)\bzero\b", "0", text[:1000].translate(str.maketrans(_SIGNS)))
    tokens = _TOKEN.finditer(" ".join(re.sub(r"(?<=\d)\.0+\b|_", " ", text).split()))
    words = (token.lastgroup or token[0].lower().replace(",", ".") for token in tokens)
    return [word for word in words if word != "FILLER"]


def read_note(number: int, text: str, *, may_decide: bool = True) -> Note:
    """Return what a line may say about the counting."""
    said = " ".join(meanings(text))
    step = float(match[1] or match[2]) if (match := _STEP.search(said)) else 0
    rest = _CLAIM.sub("", _STEP.sub("", said))
    words = {*rest.split()}
    fitting = {c for c in _ALL if _OTHER_WAY[c.clockwise] not in words}
    zeros, may_decide = set(), may_decide and not _VIEW.fullmatch(said)
    for parts in (claim.upper().split() for claim in _CLAIM.findall(said)):
        bearing = next(_BEARINGS[part] for part in parts if part in _BEARINGS)
        azimuth = next(_AZIMUTHS[part] for part in parts if part in _AZIMUTHS)
        zeros |= set() if azimuth else {bearing}
        turned = {True: (bearing - azimuth) % 360, False: (bearing + azimuth) % 360}
        fitting = {each for each in fitting if each.zero == turned[each.clockwise]}
        # "South 0" and "height south: 0" may be points.
        if str(azimuth) in parts:
            may_decide &= "IS" in parts and (said.startswith("AZ") or words <= _PLAIN)
    is_statement = may_decide and fitting != _ALL and words <= _PLAIN | _HEIGHTS
    # In talk of the counting, any other compass point may be meant as the origin.
    if fitting != _ALL or words & {*_COUNTING, "START", "0"} or "COUNTED FROM" in rest:
        origins = {_BEARINGS.get(w) for w in words & {*_BEARINGS, "OBLIQUE", "CHANGED"}}
        fitting = {each for each in fitting if origins <= {each.zero}}
    fitting = set() if _UNKNOWN.search(rest) else fitting
    return Note(number, text, fitting, zeros, step, is_statement)


def find_convention(
    rows: list[Row], notes: list[Note], usual: int
) -> tuple[Convention | None, str | None]:
    """Return the convention, or else any line that leaves it in doubt.

    `usual` is the bearing of azimuth 0 in the file's format.
    """
    if not rows:
        raise ProfileError("skyline_no_points")
    zeros = {zero for note in notes if note.is_statement for zero in note.zeros}
    fitting = _ALL.intersection(*(note.fitting for note in notes if note.is_statement))
    azimuths = [row.azimuth for row in rows]
    # From north or south, clockwise goes without saying. From east it does not.
    if not (zeros and len(fitting) == 1):
        fitting = {Convention(180 if 180 in zeros else usual)}
    # PVGIS stops at 180. More is the work of someone who may have turned the azimuths.
    if zeros >= {0, 180} or (usual and (0 in zeros or max(azimuths) > 180)):
        fitting = {Convention(0), Convention(180)}
    doubts = [note.text for note in notes if not fitting & note.fitting]
    if doubts or (not usual and _look_like_radians(rows)):
        return None, excerpt(doubts[0] if doubts else rows[1].text, 120)
    is_clear = len(fitting) == 1 and (zeros or usual or min(azimuths) >= 0)
    return (fitting.pop() if is_clear else None), None


def _look_like_radians(rows: list[Row]) -> bool:
    """Tell by azimuths that end at 2π, or by tiny heights with many decimals."""
    fine = sum(row.height != round(row.height, 3) for row in rows)
    return len(rows) > 2 and (
        3 < max(abs(row.azimuth) for row in rows) < tau + 0.1
        or (2 * fine > len(rows) and all(abs(row.height) < pi / 2 for row in rows))
    )


def find_position(text: str) -> tuple[float, float] | None:
    """Return the latitude and longitude that a text gives in decimal degrees."""
    for north, pole, east, side in _POSITION.findall(text.lower().replace(",", ".")):
        latitude = -abs(float(north)) if pole == "s" else float(north)
        if abs(latitude) <= 90:
            return latitude, -abs(float(east)) if side == "w" else float(east)
    return None
