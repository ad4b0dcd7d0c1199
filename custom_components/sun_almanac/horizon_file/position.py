"""Find where a profile was made, so that the user can be warned of another place's."""

import re

# Decimal degrees, perhaps with a compass letter. Degrees with minutes do not match.
_DEGREES = r"([-+]?\d{1,3}(?:\.\d+)?)(?!\.?\d|[° ]+\d+ ?['′])°?(?: ?([nsew])\b)?"
# The latitude is known by its label, or else by the N or S after it.
_BEFORE_LATITUDE = (
    r"\b(?:lat|latitude|location|coordinates)\b[^\d+-]{1,20}"
    r"|(?<![\d.])(?=[\d.]{1,12}[° ]{1,2}[ns]\b)"
)
# The longitude follows at once, or else after a label of its own.
_BEFORE_LONGITUDE = r"[\s.;]+|[^\d+-]{1,40}?\b(?:lon|lng|long|longitude)\b[^\d+-]{1,20}"
_POSITION = re.compile(
    f"(?:{_BEFORE_LATITUDE}){_DEGREES}(?:{_BEFORE_LONGITUDE}){_DEGREES}"
)


def find_position(text: str) -> tuple[float, float] | None:
    """Return the latitude and longitude that a text gives in decimal degrees."""
    for found in _POSITION.findall(text.lower().replace(",", ".")):
        latitude_text, north_or_south, longitude_text, east_or_west = found
        latitude, longitude = float(latitude_text), float(longitude_text)
        if north_or_south == "s":
            latitude = -abs(latitude)
        if east_or_west == "w":
            longitude = -abs(longitude)
        if abs(latitude) <= 90:
            return latitude, longitude
    return None
