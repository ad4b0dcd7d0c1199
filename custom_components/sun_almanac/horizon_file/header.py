"""Find the line that names the columns."""

from dataclasses import dataclass
import re

from .lines import Line

_AZIMUTH = re.compile(
    r"^a$|\b(?:az|azi|a[zcs]imut\w*|bearing|direction|richtung|азимут)\b|方位"
)
_HEIGHT = re.compile(
    r"^h$|^horizon$|\b(?:h hor|alt|el|elev|height|altitude|[eé]l[eé]va\w+"
    r"|höhe\w*|hauteur|altura|altezza|hoogte|høyde|высота)\b|高度|仰角"
)
_BRACKETS = re.compile(r"[(\[][^()\[\]]*+[)\]]")
_OTHER_UNIT = re.compile(r"\b(?:rad|radians?|gon|m|met(?:er|re)s|ft|feet)\b|%")


@dataclass(frozen=True, slots=True)
class Header:
    """The names of the columns, and which two matter."""

    line: Line
    names: list[str]
    azimuth: int
    height: int

    @property
    def is_pvgis(self) -> bool:
        """Return whether these are the names that PVGIS uses."""
        return (self.names[self.azimuth], self.names[self.height]) == ("a", "h hor")


def find_header(lines: list[Line], comments: list[Line], width: int) -> Header | None:
    """Return the header nearest the rows, which have `width` cells."""
    for candidates in (lines, comments):
        for line in reversed(candidates):
            if header := _read(line, width, is_comment=candidates is comments):
                return header
    return None


def _read(line: Line, width: int, *, is_comment: bool) -> Header | None:
    if line.count:
        return None
    cells = line.cells
    if line.separator == " ":
        # A unit belongs to the name before it.
        joined = _BRACKETS.sub(
            lambda match: match[0].replace(" ", "_"), " ".join(cells)
        )
        cells = re.split(r" (?![(\[])", joined)
    # A sentence can mention both names, in any order.
    if (is_comment or line.separator == " ") and sum(map(bool, cells)) != width:
        return None
    cells = [cell.lower().replace("_", " ") for cell in cells]
    names = [_BRACKETS.sub("", cell).strip() for cell in cells]
    azimuths = {index for index, name in enumerate(names) if _AZIMUTH.search(name)}
    heights = {index for index, name in enumerate(names) if _HEIGHT.search(name)}
    heights -= azimuths
    if len(azimuths) != 1 or len(heights) != 1:
        return None
    header = Header(line, names, azimuths.pop(), heights.pop())
    if _OTHER_UNIT.search(f"{cells[header.azimuth]} {cells[header.height]}"):
        raise line.error("skyline_unclear_columns")
    return header
