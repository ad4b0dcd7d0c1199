"""Find the line that names the columns."""

import re
from typing import NamedTuple

from .lines import BRACKETS, Line

_AZIMUTH = re.compile(
    r"^a$|\b(?:az|azi|a[zcs]imut\w*|bearing|direction|richtung|азимут)\b|方位"
)
_HEIGHT = re.compile(
    r"^h$|^horizon$|\b(?:h hor|alt|el|elev|height|altitude|[eé]l[eé]va\w+"
    r"|höhe\w*|hauteur|altura|altezza|hoogte|høyde|высота)\b|高度|仰角"
)
OTHER_UNIT = re.compile(r"\b(?:rad|radians?|gon|m|met(?:er|re)s|ft|feet)\b|%", re.I)


class Header(NamedTuple):
    """The columns' names and, if they show it, which are azimuth and height."""

    line: Line
    names: list[str]
    columns: tuple[int, int] | None


def find_header(lines: list[Line], comments: list[Line], width: int) -> Header | None:
    """Return the clearest header nearest the rows, which have `width` cells."""
    unclear = []
    for group in (lines, comments):
        for line in reversed(group):
            names = line.cells
            if line.separator == " ":
                # A unit belongs to the name before it.
                names = re.split(r" (?![(\[])", " ".join(names))
            fits = sum(map(bool, names)) == width
            # A sentence can mention both names, in any order.
            if line.count or not (fits or (group is lines and line.separator != " ")):
                continue
            bare = [
                BRACKETS.sub("", n).lower().replace("_", " ").strip() for n in names
            ]
            azimuths = {i for i, name in enumerate(bare) if _AZIMUTH.search(name)}
            heights = {i for i, name in enumerate(bare) if _HEIGHT.search(name)}
            heights -= azimuths
            if width > 2:
                heights = {i for i in heights if not OTHER_UNIT.search(names[i])}
            if len(azimuths) == len(heights) == 1:
                return Header(line, names, (azimuths.pop(), heights.pop()))
            if fits and width > 2:
                unclear.append(Header(line, names, None))
    # A row of units repeats itself, and names do not.
    return max(unclear, key=lambda header: len({*header.names}), default=None)
