"""Reduce a note or a column's name to what its words mean, in any language we know.

"Azimut ab Süden" and "azimuth from the south" both become AZIMUTH FROM S, so the rules
in `notes.py` and `header.py` are written once.
"""

import re

# A note is read no further than this many characters.
_MAX_LENGTH = 1000

_CLOCKWISE = r"clock ?wise|cw|uhrzeiger\w*|hora(?:ire|rio)|klok\w*(?: in| mee)?"
# Each meaning, with its words. The first that fits a word counts.
_VOCABULARY = {
    # A compass point between two of the four main ones.
    "OBLIQUE": r"(?:north|south|nord|süd|sud)[ -]?(?:east|west|ost\w*)|(?-i:[NS][EW])",
    "N": "(?-i:N)|north|nord|norden|norte|noord|noorden",
    "E": r"(?-i:E)|east|ost|osten|est|(?!^este \w\w)este|oost|oosten|øst",
    "S": "(?-i:S)|south|süd|süden|sud|sur(?! l[ea'’]| un)|sul|zuid|zuiden|sør",
    "W": "(?-i:W)|west|westen|ouest|oeste|ovest|vest",
    "COUNTERCLOCKWISE": r"(?:counter|anti|gegen|tegen|mot|c)[ -]?(?:den? )?"
    f"(?:{_CLOCKWISE})",
    "CLOCKWISE": _CLOCKWISE,
    "PLUS": "(?:positive|increasing)(?: to| towards?)?",
    "MINUS": "negative(?: to| towards?)?",
    "START": r"(?:start|begin)\w* (?:at|in|with|from)",
    "FROM": "from|ab|von|depuis|(?:à )?partir du|desde(?: el)?|vanaf|fra",
    "TO": "to|via|nach|über|vers|hacia|naar|til",
    "IS": "is|are|at",
    "ORIGIN": r"first|start\w*|begin\w*|origin|referenced?|based|convention",
    "COUNTED": "measured|counted|values",
    "STEP": "every|each|steps?|spacing|intervals?|apart|alle|cada|tous les|elke|hver",
    # The azimuths were changed from what they were, or count from something else.
    "CHANGED": "relative|offset|rotated|converted|mirrored|reversed",
    # A unit or a way of counting that is not ours. The first is GRASS's header, which
    # is the same whichever way GRASS was told to count.
    "FOREIGN": r"^azimuth, horizon height$|r\.horizon|m?rad|radi[aá]n\w*|bogenma\w+"
    r"|gons?|gradians?|mils|arc ?min\w*|zenith?|magneti\w+|mathemati\w+|trigonom\w+"
    r"|linksherum|(?:east|west)wards?",
    # In lower case, since it counts as an unknown word wherever it is not looked for.
    "several": "one|two|three|four|five|six|seven|eight|nine|ten|twelve|twenty|few",
    # A unit that is no angle.
    "MEASURE": "(?-i:m)|met(?:er|re)[sn]?|ft|feet|percent|tenths|hours",
    "DEGREES": "(?:in |en )?(?:deg|degrees?|degrés|grad|grados|graden|grader)",
    "AZIMUTH": r"^a$|azi?|a[zcs]imut\w*|bearings?|direction|richtung|азимут|\w*方位\w*",
    # A height that can only be an angle, unlike a mere HEIGHT.
    "ELEVATION": r"^horizon$|h hor|alt|el|elev|altitude|[eé]l[eé]va\w+|\w*仰角\w*"
    r"|h(?:öhen|oogte|øyde)(?:winkel|hoek|vinkel)",
    "HEIGHT": r"^h$|heights?|höhe\w*|hauteur|altura|altezza|hoogte|høyde|высота"
    r"|\w*高度\w*",
    "HORIZON": "horizon|flat|level",
    "ANGLE": r"angle|ángulo|\w*(?:winkel|hoek|vinkel)|slope|tilt|inclina\w+|neigung",
    "DISTANCE": r"dist\w*|range|entfernung|abstand|afstand|avstand",
    # Words that are left out.
    "FILLER": "the|true|due|and|going|of|size|a|im|en|le|l|het|sens|sentido|met de|med",
}
# A word of the vocabulary, a number, or any other word.
_WORD = re.compile(
    "".join(rf"(?P<{name}>{words})(?![^\W\d])|" for name, words in _VOCABULARY.items())
    + r"-?\d+(?:[.,]\d+)?|[^\W\d]+(?:['’]\w\b)?",
    re.IGNORECASE,
)
_SIGNS_AS_WORDS = str.maketrans(
    {"=": " is ", ":": " is ", "°": " deg ", "%": " percent ", "…": " etc "}
)
# The underscores in a column's name, and the needless decimals of 90.0.
_NOISE = re.compile(r"(?<=\d)\.0+\b|_")


def meanings(text: str) -> list[str]:
    """Return what a text's words mean. Numbers and unknown words stay, lower-cased."""
    text = text[:_MAX_LENGTH].translate(_SIGNS_AS_WORDS)
    text = re.sub(r"(?i)\bzero\b", "0", text)
    text = " ".join(_NOISE.sub(" ", text).split())
    return [
        word.lastgroup or word[0].lower().replace(",", ".")
        for word in _WORD.finditer(text)
        if word.lastgroup != "FILLER"
    ]
