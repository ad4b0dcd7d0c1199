"""All three blueprints in one home, judged only by what the household would see.

Each life is seeded, and one that fails tells its story. For the figures in the manual:

    LIVES=100 scripts/test tests/blueprints/test_household.py --capture=no
"""

import logging
import os

import pytest

from tests.blueprints.household.life import Life
from tests.blueprints.household.world import SEEN

LIVES = int(os.environ.get("LIVES", "24"))


@pytest.mark.parametrize("seed", range(LIVES))
async def test_household(house, devices, caplog, seed):
    caplog.set_level(logging.WARNING)
    house.expects_errors = True
    life = Life(house, devices, seed)
    await life.move_in()
    verdicts = SEEN["verdicts"]
    try:
        await life.live()
    finally:
        await house.stop()
    assert SEEN["verdicts"] > verdicts
    errors = [r.getMessage() for r in caplog.records if r.levelno >= logging.ERROR]
    assert not [error for error in errors if "could not be moved" not in error]
    if seed == LIVES - 1:
        print(f"\n{dict(sorted(SEEN.items()))}")
