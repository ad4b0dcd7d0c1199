"""Every entity has its name, its icon and words for its values."""

from types import SimpleNamespace
from unittest.mock import patch

import pytest

from custom_components.sun_almanac import binary_sensor, button, sensor
from custom_components.sun_almanac.astronomy import RISES_AND_SETS, Absent
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from tests.spots import MUNICH
from tests.texts import ENGLISH, ICONS, NOON

OF_REGION = ("in_region", "first_entry", "last_exit")


def descriptions(value):
    """Yield the entity descriptions in a module's constants."""
    if hasattr(value, "translation_key"):
        yield value
    elif isinstance(value, dict | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from descriptions(item)


@pytest.mark.parametrize(
    ("platform", "module"),
    [("sensor", sensor), ("binary_sensor", binary_sensor), ("button", button)],
)
def test_each_entity_has_a_name_an_icon_and_words_for_its_states(platform, module):
    constants = {name: value for name, value in vars(module).items() if name.isupper()}
    entities = {item.key: item for item in descriptions(constants)}
    for key in entities.keys() & set(OF_REGION):
        entities[f"window_{key}"] = entities[key]
    texts, icons = ENGLISH["entity"][platform], ICONS["entity"][platform]
    assert entities.keys() == texts.keys() == icons.keys()
    # A period's has its device's name, and Home Assistant's words for its states.
    entities.pop("period", None)
    for key, item in entities.items():
        options = getattr(item, "options", None) or ()
        states = {"on", "off"} if module is binary_sensor else set(options)
        assert "name" in texts[key], key
        assert "default" in icons[key], key
        assert set(texts[key].get("state", ())) == states, key
        assert set(icons[key].get("state", ())) <= states, key


@pytest.mark.usefixtures("all_entities")
async def test_each_attribute_has_a_name_and_words_for_its_values(house):
    await house.start(MUNICH, NOON, skyline="0 5\n180 10")
    await house.add_region("Window", azimuth_from=90, azimuth_to=180)
    await house.add_subentry("window", "Kitchen", direction="180")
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


async def add_window(house):
    """Return the registry's entries of a new window, by the keys in their unique ids."""
    await house.add_subentry("window", "K", direction="180")
    (owner,) = house.entry.subentries
    entries = {e.unique_id: e for e in er.async_get(house.hass).entities.values()}
    return [entries[f"{owner}-{key}"] for key in OF_REGION]


@pytest.mark.parametrize(
    ("language", "name", "ids"),
    [
        ("en", "Sun on window", "sun_in_region first_entry last_exit"),
        ("de", "Sonne am Fenster", "sonne_im_bereich erster_eintritt letzter_austritt"),
        ("es", "Sol en la ventana", "sol_en_la_region primera_entrada ultima_salida"),
        ("fr", "Soleil sur la fenêtre", "soleil_dans_le_secteur premiere_entree derniere_sortie"),
        ("nb", "Sol på vinduet", "sol_i_omradet forste_gang_inn siste_gang_ut"),
        ("nl", "Zon op raam", "zon_in_gebied eerste_intrede laatste_uittrede"),
        # Without a translation, with and without ids of its own.
        ("sv", "Sun on window", "sun_in_region first_entry last_exit"),
        ("ja", "Sun on window", "sun_in_region first_entry last_exit"),
    ],
)  # fmt: skip
async def test_a_window_has_its_own_names_and_a_regions_ids(house, language, name, ids):
    house.hass.config.language = language
    await house.start(MUNICH, NOON)
    entries = await add_window(house)
    assert house.hass.states.get(entries[0].entity_id).name == f"K {name}"
    assert [e.entity_id.partition(".k_")[2] for e in entries] == ids.split()
    # As by "Recreate entity IDs".
    regenerate = er.async_get(house.hass).async_regenerate_entity_id
    assert [*map(regenerate, entries)] == [entry.entity_id for entry in entries]


async def test_without_the_texts_for_ids_an_entity_still_suggests_one(house):
    await house.start(MUNICH, NOON)
    entry, *_ = await add_window(house)
    entity = house.hass.data[entry.domain].get_entity(entry.entity_id)
    with (
        patch.object(entity, "platform_data", SimpleNamespace(domain=entry.domain)),
        patch.object(Entity, "suggested_object_id", "Home Assistant's own"),
    ):
        assert entity.suggested_object_id == "Home Assistant's own"
