"""The lights and the covers are right after an outage."""

import pytest

from custom_components.sun_almanac.astronomy import MINUTE
from homeassistant.helpers import area_registry as ar, entity_registry as er
from tests.blueprints import COVER, LIGHT, at
from tests.spots import MUNICH


@pytest.mark.parametrize(
    ("cut", "back", "boots_reading", "light", "cover"),
    [
        ("15 17:00", "15 20:00", None, "on", "closed"),
        ("15 17:00", "15 20:00", "15 17:00", "on", "closed"),
        ("15 18:20", "15 18:25", "15 17:50", "on", "closed"),
        ("15 17:00", "16 09:00", "15 16:30", "off", "open"),
        ("16 07:40", "16 07:45", "16 06:45", "off", "open"),
        ("15 17:00", "16 05:00", None, "on", "closed"),
        ("16 05:00", "19 23:00", "16 05:00", "on", "closed"),
        ("15 17:00", "15 17:30", "15 19:00", "off", None),
    ],
)
async def test_right_state_after_an_outage(
    house, devices, cut, back, boots_reading, light, cover
):
    await house.start(MUNICH, "2027-02-15 06:00")
    await devices.use("dusk_to_dawn")
    await devices.use("covers")
    await house.run_until(at(cut))
    await devices.outage(at(back), boots_reading=boots_reading and at(boots_reading))
    assert devices.states[LIGHT] == light
    # A clock that was ahead has closed the covers early.
    assert devices.states[COVER] == (cover or "closed")


@pytest.mark.parametrize("minutes", [1, 40, 14 * 60])
async def test_devices_that_come_back_late(house, devices, minutes):
    await house.start(MUNICH, "2027-02-15 06:00")
    await devices.use("dusk_to_dawn")
    await devices.use("covers")
    await house.run_until(at("15 17:00"))
    await devices.outage(at("15 20:00"), away=(LIGHT, COVER))
    await house.run_for(minutes * MINUTE)
    await devices.set(LIGHT, "off" if minutes < 60 else "on")
    await devices.set(COVER, "open" if minutes < 60 else "closed")
    await house.run_for(MINUTE)
    night, day = {LIGHT: "on", COVER: "closed"}, {LIGHT: "off", COVER: "open"}
    assert devices.states == (night if minutes < 60 else day)


@pytest.mark.parametrize(("name", "key"), [("covers",) * 2, ("dusk_to_dawn", "lights")])
async def test_only_the_late_device_of_an_area_is_moved_again(
    house, devices, name, key
):
    await house.start(MUNICH, "2027-02-15 12:00")
    area, registry = (
        ar.async_get(house.hass).async_create("Hall"),
        er.async_get(house.hass),
    )
    domain, day, night = (
        ("cover", "open", "closed") if key == name else ("light", "off", "on")
    )
    early, late = (registry.async_get_or_create(domain, "a", n).entity_id for n in "12")
    for entity_id in (early, late):
        registry.async_update_entity(entity_id, area_id=area.id)
        devices.states[entity_id] = day
    await devices.use(name, **{key: {"area_id": area.id}})
    devices.connect(away=[late])
    await house.run_until(at("15 20:00"))
    assert devices.states[early] == night
    await devices.set(early, day)
    await devices.set(late)
    assert (devices.states[early], devices.states[late]) == (day, night)
