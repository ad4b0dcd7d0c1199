"""The words that a file may use about itself, in the integration's languages."""

import re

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
    "SEVERAL": "one|two|three|four|five|six|seven|eight|nine|ten|twelve|twenty|few",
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


def meanings(text: str) -> list[str]:
    """Return what a text's first words mean. Unknown ones stay, in lower case."""
    text = re.sub(r"(?i)\bzero\b", "0", text[:1000].translate(str.maketrans(_SIGNS)))
    tokens = _TOKEN.finditer(" ".join(re.sub(r"(?<=\d)\.0+\b|_", " ", text).split()))
    words = (token.lastgroup or token[0].lower().replace(",", ".") for token in tokens)
    return [word for word in words if word != "FILLER"]
