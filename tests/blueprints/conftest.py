"""A configuration that has the blueprints."""

import shutil

import pytest

from tests.blueprints import BLUEPRINTS, Devices


@pytest.fixture(autouse=True)
def _imported(house, tmp_path):
    shutil.copytree(BLUEPRINTS, tmp_path / "blueprints")
    house.hass.config.config_dir = str(tmp_path)


@pytest.fixture
def devices(house):
    return Devices(house)
