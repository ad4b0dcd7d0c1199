"""Fixtures that all tests share."""

import logging
from tempfile import TemporaryDirectory
from unittest.mock import PropertyMock, patch

from hypothesis import HealthCheck, settings
import pytest
from pytest_homeassistant_custom_component.syrupy import HomeAssistantSnapshotExtension

from tests.devices import Devices
from tests.house import House

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def snapshot(snapshot):
    return snapshot.use_extension(HomeAssistantSnapshotExtension)


@pytest.fixture
def hass_config_dir():
    """A configuration folder of the test's own, as each place writes the blueprints."""
    with TemporaryDirectory() as folder:
        yield folder


@pytest.fixture
async def house(hass, freezer, hass_storage, enable_custom_integrations, caplog):
    """Home Assistant with a frozen clock, and no place yet."""
    async with House(hass, freezer, hass_storage) as house:
        yield house
    if not house.expects_errors:
        assert not [
            record.getMessage()
            for record in caplog.get_records("call")
            if record.levelno >= logging.ERROR
        ]


@pytest.fixture
def devices(house):
    return Devices(house)


@pytest.fixture
def all_entities():
    with patch(
        "homeassistant.helpers.entity.Entity.entity_registry_enabled_default",
        new_callable=PropertyMock,
        return_value=True,
    ):
        yield
