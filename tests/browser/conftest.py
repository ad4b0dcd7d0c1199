"""One Home Assistant and one Chromium serve all the browser tests."""

import os
from pathlib import Path

from playwright.sync_api import expect
import pytest

from scripts.instance import Instance
from scripts.instance.browser import chromium
from scripts.instance.scenes import MUNICH
from tests.browser.stage import Stage

# Only a failing test waits this long.
expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def hass(tmp_path_factory):
    """Run the pinned release, or the one that $HASS_PYTHON has."""
    python = Path(os.environ.get("HASS_PYTHON", Instance.python))
    config = tmp_path_factory.mktemp("config")
    with Instance(config, home=MUNICH, python=python) as instance:
        yield instance


@pytest.fixture(scope="session")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def stage(hass, browser):
    """Start with no place and an English, 24-hour profile."""
    with Stage(hass, browser) as stage:
        stage.remove_places()
        stage.set_profile()
        yield stage
    assert not stage.errors
