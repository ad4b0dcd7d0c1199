"""The Sun passes a direction: once a day, twice in the tropics, or never."""

import numpy as np
import pytest

from custom_components.sun_almanac.astronomy import DAY
from tests import ephemeris
from tests.ephemeris import near
from tests.house import trigger
from tests.spots import HONOLULU, MUNICH, NORTH_POLE, PERTH, QUITO, TROMSO, Spot

AZIMUTHS = (0, 45, 66, 75, 90, 135, 180, 270, 290.5, 360)


def passings(spot, first, last):
    """Return when the Sun passes each azimuth, by a scan and then bisection."""
    grid = np.arange(first, last + 1, 120.0)
    seen = ephemeris.position(*spot[:2], grid)[1]
    found = {}
    for azimuth in AZIMUTHS:
        side = np.sin(np.radians(seen - azimuth)) > 0
        (at,) = np.nonzero(side[:-1] != side[1:])
        early, late = grid[at], grid[at + 1]
        for _ in range(16 if len(at) else 0):
            middle = (early + late) / 2
            angle = np.radians(ephemeris.position(*spot[:2], middle)[1] - azimuth)
            same = (np.sin(angle) > 0) == side[at]
            early, late = np.where(same, middle, early), np.where(same, late, middle)
        found[azimuth] = list(early[np.cos(angle) > 0]) if len(at) else []
    return found


@pytest.mark.parametrize(
    ("spot", "start", "twice"),
    [
        (MUNICH, "2027-12-21 03:00", None),
        (PERTH, "2027-02-15 03:00", None),
        (TROMSO, "2027-06-20 03:00", None),
        (NORTH_POLE, "2027-06-20 03:00", None),
        (QUITO, "2027-06-20 03:00", 66),
        # The noon Sun goes from the south of the zenith to its north.
        (HONOLULU, "2027-05-25 03:00", None),
        # It misses the zenith by a hundredth of a degree.
        (Spot(23.427, 0, "UTC"), "2027-06-20 03:00", None),
    ],
)
async def test_fires_each_time_the_sun_passes(house, spot, start, twice):
    await house.start(spot, start)
    await house.automate(*(trigger("azimuth_reached", azimuth=a) for a in AZIMUTHS))
    expected = passings(spot, house.now, house.now + 3 * DAY)
    await house.run_for(3 * DAY)
    for index, azimuth in enumerate(AZIMUTHS):
        fired = [firing.at for firing in house.fired if firing.id == index]
        assert fired == near(expected[azimuth]), azimuth
    assert not twice or (len(expected[twice]), expected[90]) == (6, [])


async def test_both_passings_of_a_day_outlast_a_move_and_a_restart(house):
    await house.start(QUITO, "2027-06-20 03:00")
    await house.automate(trigger("azimuth_reached", azimuth=66, catch_up="12:00"))
    first, second = passings(QUITO, house.now, house.now + DAY)[66]
    await house.run_until(int(first) + 10)
    await house.move(QUITO._replace(longitude=QUITO.longitude - 1))
    await house.move(QUITO)
    await house.restart(at=int(second) + 600)
    assert [firing.scheduled for firing in house.fired] == near([first, second])
