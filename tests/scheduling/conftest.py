"""An evening in Munich."""

import pytest

from tests.ephemeris import near, sunset
from tests.spots import MUNICH


@pytest.fixture
async def event(house):
    """Today's sunset, half an hour or so ahead."""
    await house.start(MUNICH, "2027-02-15 17:00")
    assert house.time("sunset") == near(sunset(MUNICH, "2027-02-15"))
    return int(house.time("sunset"))
