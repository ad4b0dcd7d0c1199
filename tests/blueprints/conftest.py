"""A configuration that has the blueprints."""

import pytest

from tests.blueprints import import_blueprints


@pytest.fixture(autouse=True)
def _imported(house, tmp_path):
    import_blueprints(tmp_path)
    house.hass.config.config_dir = str(tmp_path)
