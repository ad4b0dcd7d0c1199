"""Places that tests and benchmarks share."""

from datetime import datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

from custom_components.sun_almanac.astronomy import (
    Method,
    Observer,
    Site,
    Skyline,
    Timeline,
)


class Spot(NamedTuple):
    latitude: float
    longitude: float
    time_zone: str

    def timeline(self, method=Method.REFINED, height=0.0, skyline=None):
        observer = Observer(self.latitude, self.longitude, height)
        site = Site(observer, method, skyline and Skyline(skyline))
        return Timeline(site, ZoneInfo(self.time_zone))

    def at(self, clock):
        """Return the Unix time of a local clock time, given as ISO text."""
        moment = datetime.fromisoformat(clock)
        zone = moment.tzinfo or ZoneInfo(self.time_zone)
        return int(moment.replace(tzinfo=zone).timestamp())


NORTH_POLE = Spot(90, 0, "UTC")
CAPE_MORRIS_JESUP = Spot(83.66, -33.37, "UTC")
LONGYEARBYEN = Spot(78.22, 15.65, "Arctic/Longyearbyen")
TROMSO = Spot(69.65, 18.96, "Europe/Oslo")
REYKJAVIK = Spot(64.15, -21.94, "Atlantic/Reykjavik")
HELSINKI = Spot(60.17, 24.94, "Europe/Helsinki")
HAMBURG = Spot(53.55, 9.99, "Europe/Berlin")
LONDON = Spot(51.51, -0.13, "Europe/London")
MUNICH = Spot(48.14, 11.58, "Europe/Berlin")
MONGOLIA = Spot(46.8, 102.0, "Asia/Ulaanbaatar")
NEW_YORK = Spot(40.71, -74.01, "America/New_York")
KASHGAR = Spot(39.47, 75.99, "Asia/Shanghai")
HONOLULU = Spot(21.31, -157.86, "Pacific/Honolulu")
KIRITIMATI = Spot(1.87, -157.43, "Pacific/Kiritimati")
QUITO = Spot(-0.18, -78.47, "America/Guayaquil")
APIA = Spot(-13.83, -171.77, "Pacific/Apia")
PERTH = Spot(-31.95, 115.86, "Australia/Perth")
LEVIN = Spot(-40.67, 175.25, "Pacific/Auckland")
USHUAIA = Spot(-54.8, -68.3, "America/Argentina/Ushuaia")
MCMURDO = Spot(-77.85, 166.67, "Antarctica/McMurdo")
SOUTH_POLE = Spot(-90, 0, "Antarctica/McMurdo")

POLE_TO_POLE = {
    "North Pole": NORTH_POLE,
    "Longyearbyen": LONGYEARBYEN,
    "Tromsø": TROMSO,
    "Reykjavik": REYKJAVIK,
    "Munich": MUNICH,
    "Kashgar": KASHGAR,
    "Kiritimati": KIRITIMATI,
    "Apia": APIA,
    "Perth": PERTH,
    "Ushuaia": USHUAIA,
    "McMurdo": MCMURDO,
    "South Pole": SOUTH_POLE,
}
