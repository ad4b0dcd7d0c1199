"""A house in Munich on the longest day, with a window to shade."""

from datetime import date
from functools import cache

from tests.blueprints import target, use
from tests.ephemeris import crossings, near
from tests.place_data.geometry import sunny_edges
from tests.spots import MUNICH

DATE = "2027-06-21"
OUTSIDE, SKY, DOOR = "sensor.outside", "weather.home", "binary_sensor.door"
WARM = {"thermometer": OUTSIDE, "above": 22}
BRIGHT = {"weather": SKY}
FACING = {"east": 90, "south": 180, "southwest": 225, "west": 270}


def at(clock):
    return MUNICH.at(f"{DATE} {clock}")


@cache
def sun_on(window):
    """Return when the Sun comes, and when the covers go back: five seconds after it."""
    comes, goes = sunny_edges(
        MUNICH, date.fromisoformat(DATE), window={"direction": FACING[window]}
    )
    return near(comes), near(goes + 5)


COMES, GOES = sun_on("southwest")  # About 11:30 and 21:10.
(DUSK,) = map(near, crossings(MUNICH, -6, at("12:00"), at("23:59")))


class Home:
    def __init__(self, house, devices):
        self.house, self.devices = house, devices

    async def begin(self, position=80, clock="04:00", **traits):
        await self.house.start(MUNICH, at(clock))
        self.blind = await self.devices.cover("blind", position, **traits)
        return self.blind

    async def shade(self, window="southwest", covers=None, **inputs):
        await self.house.add_subentry("window", window, direction=str(FACING[window]))
        inputs["window"] = f"binary_sensor.{window}_sun_in_region"
        inputs["covers"] = target(*covers or [self.blind])["entity_id"]
        await use(self.house, "shade_window", window, **inputs)
        return inputs

    async def open_and_close(self, **inputs):
        await use(self.house, "covers", covers=target(self.blind), **inputs)

    async def until(self, clock):
        await self.house.run_until(at(clock))

    async def report(self, entity_id, states):
        for clock, state in states.items():
            await self.until(clock)
            await self.devices.report(entity_id, state)

    async def restart(self, stop, start):
        await self.until(stop)
        await self.house.restart(at=at(start))

    async def command(self, service, context=None, **data):
        data = data or {"entity_id": self.blind.entity_id}
        await self.house.hass.services.async_call(
            *service.split("."), data, blocking=True, context=context
        )
        await self.house.settle()

    def status(self, window="southwest"):
        return self.house.state(f"sensor.{window}_shading")

    def reasons(self, window="southwest"):
        return self.house.hass.states.get(f"sensor.{window}_shading").attributes[
            "covers"
        ]

    async def press(self, button, window="southwest"):
        await self.command(
            "button.press", entity_id=f"button.{window}_{button}_shading"
        )

    async def day(self, cover=None):
        """Finish the day, and return a cover's commands."""
        await self.until("23:50")
        return (cover or self.blind).commands
