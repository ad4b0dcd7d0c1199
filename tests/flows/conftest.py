"""A house with its home place."""

import pytest

from tests.flows import NOON
from tests.spots import MUNICH


@pytest.fixture
async def home(house):
    await house.start(MUNICH, NOON)
    return house
