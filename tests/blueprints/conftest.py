"""The blueprints that these tests run on: the bundled ones, as a household gets them."""

import os
from pathlib import Path

import pytest

from tests.blueprints import import_blueprints


@pytest.fixture(autouse=True)
def _other_blueprints(house):
    """Import those of `BLUEPRINT_FOLDER`, if it is set, such as an earlier release's."""
    if folder := os.environ.get("BLUEPRINT_FOLDER"):
        import_blueprints(house.hass.config.config_dir, Path(folder))
