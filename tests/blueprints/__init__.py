"""The blueprints, run as automations."""

from pathlib import Path

from custom_components.sun_almanac.astronomy import MINUTE
from homeassistant.core import callback
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from tests.spots import MUNICH

BLUEPRINTS = Path(__file__).parents[2] / "blueprints"
SERVICES = {
    "cover": {"open_cover": "open", "close_cover": "closed"},
} | {
    d: {"turn_on": "on", "turn_off": "off"}
    for d in ("homeassistant", "light", "switch")
}
LIGHT, COVER = "light.porch", "cover.bedroom"


def at(text):
    return MUNICH.at(f"2027-02-{text}")


class Devices:
    """Lights and covers that obey while they are in reach, and note each change."""

    def __init__(self, house):
        self.house = house
        self.states = {LIGHT: "off", COVER: "closed"}
        self.changes = []

    def connect(self, away=()):
        hass = self.house.hass

        @callback
        def obey(call):
            found = async_extract_referenced_entity_ids(
                hass, TargetSelection(call.data)
            )
            state = SERVICES[call.domain][call.service]
            for entity_id in found.referenced | found.indirectly_referenced:
                reached = call.domain in ("homeassistant", entity_id.partition(".")[0])
                if reached and self.house.state(entity_id) not in (
                    "unavailable",
                    state,
                ):
                    self.states[entity_id] = state
                    self.changes.append((state, self.house.now))
                    hass.states.async_set(entity_id, state)

        for domain, services in SERVICES.items():
            for service in services:
                hass.services.async_register(domain, service, obey)
        for entity_id, state in self.states.items():
            hass.states.async_set(
                entity_id, "unavailable" if entity_id in away else state
            )

    async def set(self, entity_id, state=None):
        """Bring a device back in reach, or move it by hand."""
        self.states[entity_id] = state or self.states[entity_id]
        self.house.hass.states.async_set(entity_id, self.states[entity_id])
        await self.house.settle()

    async def use(self, name, **inputs):
        self.connect()
        target = {"covers": COVER} if name == "covers" else {"lights": LIGHT}
        inputs = {key: {"entity_id": value} for key, value in target.items()} | inputs
        blueprint = {"path": f"sun_almanac/{name}.yaml", "input": inputs}
        await self.house.add_automation({"id": name, "use_blueprint": blueprint})

    async def outage(self, until, *, boots_reading=None, away=()):
        """Cut the power, which the lights do not outlast."""
        house = self.house
        await house.cut_power()
        self.states[LIGHT] = "off"
        house.stall(until)
        back = house.now
        house.jump(boots_reading or back)
        await house.boot(finish=False)
        self.connect(away)
        await house.finish_starting()
        await house.run_for(MINUTE)
        house.jump(back + MINUTE)
        await house.run_for(2 * MINUTE)
