"""The independent reference: JPL DE421 through Skyfield, with civil time as UT1."""

from functools import cache
from importlib.resources import files

import numpy as np
import pytest
from skyfield.api import load, load_file, wgs84
from skyfield.nutationlib import iau2000b_radians

DAY = 86_400
TIMESCALE = load.timescale(builtin=True)
ZENITHS = {
    -18.0: ("astronomical_dawn", "astronomical_dusk"),
    -12.0: ("nautical_dawn", "nautical_dusk"),
    -6.0: ("civil_dawn", "civil_dusk"),
    -50 / 60: ("sunrise", "sunset"),
}


@cache
def planets():
    return load_file(str(files("skyfield_data") / "data" / "de421.bsp"))


def times(instants):
    t = TIMESCALE.ut1_jd(2440587.5 + np.asarray(instants, dtype=float) / DAY)
    # Good to a thousandth of an arcsecond, and many times faster than the default.
    t._nutation_angles_radians = iau2000b_radians(t)
    return t


def _seen(latitude, longitude, instants):
    place = planets()["earth"] + wgs84.latlon(latitude, longitude)
    return place.at(times(instants)).observe(planets()["sun"]).apparent(deflectors=())


def position(latitude, longitude, instants):
    """Return the geometric elevations and the azimuths at some Unix times."""
    elevation, azimuth, _ = _seen(latitude, longitude, instants).altaz()
    return elevation.degrees, azimuth.degrees


def hour_angle(latitude, longitude, instants):
    return _seen(latitude, longitude, instants).hadec()[0].hours


class Sky:
    """The Sun's turning points and crossings at a place, over a range of time."""

    def __init__(self, latitude, longitude, first, last):
        self._place = latitude, longitude
        grid = np.arange(first - DAY, last + DAY, 1800.0)
        slope = np.diff(self.elevation(grid))
        turns = np.flatnonzero(slope[:-1] * slope[1:] < 0)
        self._range = first, last
        self.turns = self._solve(
            lambda t: self.elevation(t + 30) - self.elevation(t - 30),
            grid[turns],
            grid[turns + 2],
        )
        self.peaks = self.turns[slope[turns] > 0]
        self.lows = self.turns[slope[turns] < 0]
        self._knots = np.sort(np.concatenate([grid[::6], self.turns]))
        self._heights = self.elevation(self._knots)

    def elevation(self, instants):
        return position(*self._place, instants)[0]

    @staticmethod
    def _solve(function, early, late):
        if not len(early):
            return early
        sign = function(early) > 0
        for _ in range(8):
            middle = (early + late) / 2
            same = (function(middle) > 0) == sign
            early, late = np.where(same, middle, early), np.where(same, late, middle)
        # By now the curve is nearly straight: finish with chords.
        low, high = function(early), function(late)
        for _ in range(3):
            middle = early + (late - early) * low / np.where(low == high, 1, low - high)
            value = function(middle)
            same = (value > 0) == sign
            early, low = np.where(same, middle, early), np.where(same, value, low)
            late, high = np.where(same, late, middle), np.where(same, high, value)
        return middle

    def crossings(self, angle):
        """Return each (instant, rising) at which the Sun passes an elevation."""
        above = self._heights > angle
        at = np.flatnonzero(above[:-1] != above[1:])
        instants = self._solve(
            lambda t: self.elevation(t) - angle, self._knots[at], self._knots[at + 1]
        )
        first, last = self._range
        return [
            (float(instant), bool(rising))
            for instant, rising in zip(instants, above[at + 1], strict=True)
            if first <= instant < last
        ]

    def grazes(self, angle, instant):
        """Return whether the Sun turns within 0.002° of an angle near an instant."""
        near = self.turns[abs(self.turns - instant) < DAY / 2]
        return bool(len(near)) and min(abs(self.elevation(near) - angle)) < 0.002


def crossings(spot, angle, first, last, *, rising=None):
    """Return when the Sun passes an elevation at a place, between two clock times."""
    first, last = (spot.at(t) if isinstance(t, str) else t for t in (first, last))
    found = Sky(spot.latitude, spot.longitude, first, last).crossings(angle)
    return [instant for instant, direction in found if rising in (None, direction)]


def sunset(spot, date):
    """Return the first sunset after 12:00 on a date."""
    noon = spot.at(f"{date} 12:00")
    return crossings(spot, -50 / 60, noon, noon + DAY, rising=False)[0]


def near(expected, seconds=2):
    return pytest.approx(expected, abs=seconds)
