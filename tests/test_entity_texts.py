"""Every entity has its name, its icon and words for its values."""

import pytest

from custom_components.sun_almanac import binary_sensor, sensor
from custom_components.sun_almanac.astronomy import RISES_AND_SETS, Absent
from homeassistant.helpers import entity_registry as er
from tests.spots import MUNICH
from tests.texts import ENGLISH, ICONS, NOON


def descriptions(value):
    """Yield the entity descriptions in a module's constants."""
    if hasattr(value, "translation_key"):
        yield value
    elif isinstance(value, dict | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from descriptions(item)


@pytest.mark.parametrize(
    ("platform", "module"), [("sensor", sensor), ("binary_sensor", binary_sensor)]
)
def test_each_entity_has_a_name_an_icon_and_words_for_its_states(platform, module):
    constants = {name: value for name, value in vars(module).items() if name.isupper()}
    entities = {item.key: item for item in descriptions(constants)}
    texts, icons = ENGLISH["entity"][platform], ICONS["entity"][platform]
    assert entities.keys() == texts.keys() == icons.keys()
    # A period's has its device's name, and Home Assistant's words for its states.
    entities.pop("period", None)
    for key, item in entities.items():
        states = {"on", "off"} if module is binary_sensor else set(item.options or ())
        assert "name" in texts[key], key
        assert "default" in icons[key], key
        assert set(texts[key].get("state", ())) == states, key
        assert set(icons[key].get("state", ())) <= states, key


@pytest.mark.usefixtures("all_entities")
async def test_each_attribute_has_a_name_and_words_for_its_values(house):
    await house.start(MUNICH, NOON, skyline="0 5\n180 10")
    await house.add_region("Window", azimuth_from=90, azimuth_to=180)
    await house.add_subentry("period", "Night", start="sunset", end="sunrise")
    values = {"absent": set(Absent), "event": {event.key for event in RISES_AND_SETS}}
    found = {}
    for entry in er.async_get(house.hass).entities.values():
        entity = house.hass.data[entry.domain].get_entity(entry.entity_id)
        found[entry.domain, entry.translation_key] = {
            name: values.get(name, set())
            for name in entity.extra_state_attributes or ()
        }
    assert found == {
        (platform, key): {
            name: set(attribute.get("state", ()))
            for name, attribute in texts.get("state_attributes", {}).items()
            if "name" in attribute
        }
        for platform, entities in ENGLISH["entity"].items()
        for key, texts in entities.items()
    }
