"""Places that show the card's different faces, for its tests and its screenshot."""

from datetime import datetime
from zoneinfo import ZoneInfo

from .folder import Place

MUNICH = Place("Munich", 48.14, 11.58, "Europe/Berlin")
LONGYEARBYEN = Place("Longyearbyen", 78.22, 15.65, "Arctic/Longyearbyen")
PERTH = Place("Perth", -31.95, 115.86, "Australia/Perth")
QUITO = Place("Quito", -0.18, -78.47, "America/Guayaquil")
REYKJAVIK = Place("Reykjavik", 64.15, -21.94, "Atlantic/Reykjavik")
SYDNEY = Place("Sydney", -33.87, 151.21, "Australia/Sydney")
TROMSO = Place("Tromsø", 69.65, 18.96, "Europe/Oslo")
VALLEY = Place("Alpine valley", 46.6, 7.9, "Europe/Zurich")

# An invented ridge: a height for every 6° of azimuth, clockwise from north.
RIDGE = """
     9 11 10 14 17 13 12 15 11  9  8 10 13 11 12 16 21 17 19 25
    20 17 18 14 12 15 13 16 20 17 15 12 14 11 13 18 23 19 21 27
    22 17 19 14 11 13  9  8 10 13 11 15 18 14 12 13 10  8 10  8
"""
VALLEY_SKYLINE = "\n".join(
    f"{index * 6} {height}" for index, height in enumerate(RIDGE.split())
)


def local_time(place: Place, text: str) -> datetime:
    """Return the instant at which a place's clock reads this ISO date and time."""
    return datetime.fromisoformat(text).replace(tzinfo=ZoneInfo(place.time_zone))
