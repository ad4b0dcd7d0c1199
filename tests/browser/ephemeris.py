"""Expected values, from Skyfield and JPL's DE421."""

from datetime import timedelta
from functools import cache
from pathlib import Path
import re
from zoneinfo import ZoneInfo

from skyfield import almanac
from skyfield.api import load, load_file, wgs84
import skyfield_data

from scripts.instance.scenes import local_time

SUNRISE = -50 / 60
TIMESCALE = load.timescale()


@cache
def _planets():
    return load_file(Path(skyfield_data.__file__).parent / "data" / "de421.bsp")


def _observer(place):
    return _planets()["earth"] + wgs84.latlon(place.latitude, place.longitude)


def position(place, moment):
    """Return the Sun's geometric elevation and its azimuth."""
    observer = _observer(place).at(TIMESCALE.from_datetime(moment))
    height, azimuth, _ = observer.observe(_planets()["sun"]).apparent().altaz()
    return height.degrees, azimuth.degrees


def elevation(place, when):
    """Return the Sun's geometric elevation at a local time."""
    return position(place, local_time(place, when))[0]


def passing(place, azimuth, first, last):
    """Return when the Sun passes a direction, which it does once between two local times."""
    early, late = local_time(place, first), local_time(place, last)
    before = position(place, early)[1] < azimuth
    while late - early > timedelta(seconds=0.5):
        middle = early + (late - early) / 2
        if (position(place, middle)[1] < azimuth) == before:
            early = middle
        else:
            late = middle
    return late


def crossings(place, date, angle=SUNRISE):
    """Return the local times at which the Sun rises and sets through an angle."""
    midnight = local_time(place, date)
    day = [TIMESCALE.from_datetime(midnight + timedelta(days)) for days in (0, 1)]
    return [
        find(_observer(place), _planets()["sun"], *day, angle)[0][0].astimezone(
            ZoneInfo(place.time_zone)
        )
        for find in (almanac.find_risings, almanac.find_settings)
    ]


def minute_of(moment):
    """Return a pattern for a time without its seconds, allowing 2 s either way."""
    near = {f"{moment + timedelta(seconds=error):%H:%M}" for error in (-2, 2)}
    return re.compile("|".join(near))
