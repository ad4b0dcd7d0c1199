"""Read what a file says about itself: how it counts, and where it was made."""

from math import pi, tau
import re

from .errors import ProfileError, excerpt
from .profile import Convention, Profile, Row

_COMPASS = {
    name: 90 * quarter
    for quarter, names in enumerate(
        (
            "n north nord norden norte noord noorden",
            "e east ost osten est este oost oosten øst",
            "s south süd süden sud sur sul zuid zuiden sør",
            "w west westen ouest oeste ovest vest",
        )
    )
    for name in names.split()
}
_WORDS = "|".join(name for name in _COMPASS if len(name) > 1)
_NOT_NORTH = "|".join(name for name in _WORDS.split("|") if _COMPASS[name])
_NAME = (
    rf"(?:true |due |the ){{0,2}}(?P<name>{_WORDS}|[nesw])\b(?![ -]?(?:east|west)|-)"
)
_ANGLE = r"(?<![\d.])(?P<angle>[-+]?(?:0|90|180|270|360))(?:\.0+)?(?![.,]?\d)"
_WISE = r"clock ?wise|cw\b|uhrzeiger\w*|hora(?:ire|rio)|klok\w*"
_TURN = rf"\b(?P<against>(?:counter|anti|gegen|tegen|mot)[ -]?(?:den? )?|c)?(?:{_WISE})"
_FROM = (
    r"\b(?:from|ab|von|depuis|partir du|desde|vanaf|fra"
    r"|(?:start|begin)\w* (?:at|in|with|from))(?: le| el| het)? (?:l['’])?"
)
_SUBJECT = rf"(?:a[zcs]imut\w*|measured|counted|heights|degrees|{_WISE})\W{{1,3}}"
# "From south window" says nothing about azimuths.
_END = r"(?= *+(?:$|[^\w ]|(?:in|and|every|going|im|en)\b|\w*[ -]?clock|c?cw|gegen))"
# Each names a compass point, and the file's azimuth for it unless that is 0.
_ANCHORS = [
    re.compile(pattern)
    for pattern in (
        rf"{_ANGLE} ?(?:°|deg|degrees)? ?(?:=|:|is at|is|at) ?{_NAME}",
        rf"\b{_NAME} ?(?:=|:|is at|is|at) ?{_ANGLE}",
        rf"\b{_NAME} (?:is )?(?P<angle>positive|negative)",
        rf"(?P<angle>positive|negative|increasing) (?:to |towards? )?{_NAME}",
        rf"(?:{_SUBJECT}|(?=start|begin)){_FROM}{_NAME}{_END}",
        rf"{_FROM}{_NAME}(?=\W+(?:\w*[ -]?clock|c?cw))",
    )
]
_SIGNS = {"positive": 90, "increasing": 90, "negative": -90}
# What is left of a line, once all that we understand is taken out, may match none.
_DOUBTS = (
    r"\b(?:m?rad|radi[aá]n\w*|bogenma\w+|gons?|gradians?|mils|arc ?min\w*|zenith?)\b",
    r"\b(?:magneti|mathemati|trigonom|linksherum|(?:east|west)ward|r\.horizon)",
    r"(?:height|altitude|elevation|höhe|azimuth|unit)[sn]?(?::| are| is)? (?:in )?"
    r"(?:m\b|met[er]|fe*t\b|perc|%|tenths|hours)(?!.*\d)",
    r"^[^\d(\[]*+(?:[(\[]\w++[)\]][^\d(\[]*+)?[(\[](?:m|ft|%)[)\]]\D*+$",
    # GRASS writes this header, whichever way it was told to count.
    r"^azimuth, horizon height$",
    r"^\W*+(?!n\W+(?:n?ne|e)\b)(?:[nesw]{1,3}\W++){3}",
    r"(?<![\d.,:])0 ?°? ?(?:= ?(?!horizon|flat|level)[^\W\d]|[sew]\b)",
    r"a[zcs]imut.{0,40}\b(?:from [a-z]|relative|offset|rotated)",
    r"(?:a[zcs]imut|first|start|begin|origin|reference|convention|(?<![\d.,:])0(?![.,]?\d))"
    rf".{{0,30}}\b(?:{_NOT_NORTH}|(?<=[ =])[sew](?=\W*$))\b",
    rf"{_FROM}(?:the )?(?:(?:{_NOT_NORTH})\b(?:{_END}| to )|(?:nor|sou)th[ -]?[ew].st)",
    rf"{_SUBJECT}{_FROM}(?:the )?(?:{_NOT_NORTH})",
    r"\bstart(?:s|ing)? (?:at|from) (?:azimuth )?-?[1-9]",
)
_DOUBT = re.compile("|".join(_DOUBTS))
_DEGREES = r"([-+]?\d{1,3}(?:[.,]\d+)?)(?![.,]?\d|[° ]+\d+ ?['′])°?(?: ?([nsew])\b)?"
_POSITION = re.compile(
    rf"(?:\b(?:lat|latitude|location|coordinates)\b[^\d+-]{{1,20}}"
    rf"|(?<![\d.,])(?=[\d.,]{{1,12}}[° ]{{1,2}}[ns]\b)){_DEGREES}"
    rf"(?:[\s,;]+|[^\d+-]{{1,40}}?\b(?:lon|lng|long|longitude)\b[^\d+-]{{1,20}}){_DEGREES}",
    re.I,
)


def interpret(rows: list[Row], notes: list[str], *, pvgis: bool = False) -> Profile:
    """Return the rows with what the text round them says."""
    if not rows:
        raise ProfileError("skyline_no_points")
    convention, doubt = _convention(rows, notes, 180 if pvgis else 0)
    if not pvgis and not doubt and _look_like_radians(rows):
        convention, doubt = None, rows[1].text
    quote = doubt and excerpt(doubt, 120)
    return Profile(rows, convention, quote, find_position("\n".join(notes)))


def find_position(text: str) -> tuple[float, float] | None:
    """Return the latitude and longitude that a text gives in decimal degrees."""
    if not (match := _POSITION.search(text)):
        return None
    latitude, longitude = (
        -abs(value) if (side or "").lower() in ("s", "w") else value
        for number, side in (match.group(1, 2), match.group(3, 4))
        for value in [float(number.replace(",", "."))]
    )
    return (latitude, longitude) if abs(latitude) <= 90 else None


def _convention(
    rows: list[Row], notes: list[str], usual: int
) -> tuple[Convention | None, str | None]:
    """Return the convention that fits every statement, or the line in doubt."""
    fitting = {Convention(90 * n, turn) for n in range(4) for turn in (True, False)}
    zeros, statement = set(), None
    for note in dict.fromkeys(notes):
        text = re.sub(r"\bzero\b", "0", re.sub(r"[\s_]+", " ", note.lower()).strip())
        before = fitting
        for match in re.finditer(_TURN, text):
            fitting = {c for c in fitting if c.clockwise != bool(match["against"])}
        for anchor in _ANCHORS:
            for match in anchor.finditer(text):
                bearing = _COMPASS[match["name"]]
                stated = match.groupdict().get("angle", "0")
                if not (angle := _SIGNS.get(stated) or int(stated)):
                    zeros.add(bearing)
                fitting = {
                    c
                    for c in fitting
                    if (c.zero + (angle if c.clockwise else -angle)) % 360 == bearing
                }
            text = anchor.sub(";", text)
        if _DOUBT.search(text):
            return None, note
        if fitting != before:
            statement = note

    azimuths = [row.azimuth for row in rows]
    # PVGIS stops at 180, so anything more is the work of someone who may have
    # turned the azimuths and kept the labels.
    if zeros == {0, 180} or (usual and (0 in zeros or max(azimuths) > 180)):
        return None, None
    if zeros and len(fitting) == 1:
        return fitting.pop(), None
    # From north or south, clockwise goes without saying. From east it does not.
    plain = Convention(180 if 180 in zeros else usual)
    if plain not in fitting:
        return None, statement
    return (plain if zeros or usual or min(azimuths) >= 0 else None), None


def _look_like_radians(rows: list[Row]) -> bool:
    """Tell by azimuths that end at 2π, or by tiny heights with many decimals."""
    fine = sum(row.height != round(row.height, 3) for row in rows)
    return len(rows) > 2 and (
        3 < max(abs(row.azimuth) for row in rows) < tau + 0.1
        or (2 * fine > len(rows) and all(abs(row.height) < pi / 2 for row in rows))
    )
