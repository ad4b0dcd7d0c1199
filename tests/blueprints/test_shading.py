"""The blueprint that shades a window, as a household sees it."""

from datetime import date

import pytest

from homeassistant.core import callback
from tests.ephemeris import near
from tests.outlook.geometry import sunny_edges
from tests.spots import MUNICH

DATE = "2027-06-21"
WARM = {"thermometer": "sensor.outside", "above": 22}
BRIGHT = {"weather": "weather.home"}


class Kitchen:
    """A window to the southwest, with the Sun on it from about 11:30 to 21:10."""

    def __init__(self, house):
        self.house = house
        self.moves = []
        self._states = {}

    def _connect(self):
        @callback
        def move(call):
            (cover,) = call.data["entity_id"]
            self.moves.append((cover[6:], call.data["position"], self.house.now))
            self.put(cover[6:], call.data["position"])

        self.house.hass.services.async_register("cover", "set_cover_position", move)
        for entity_id, state in self._states.items():
            self.house.hass.states.async_set(entity_id, *state)

    def set(self, entity_id, state, **attributes):
        self._states[entity_id] = state, attributes
        self.house.hass.states.async_set(entity_id, state, attributes)

    def put(self, cover, position, state=None):
        state = state or ("open" if position else "closed")
        kind = "awning" if cover == "awning" else "shutter"
        self.set(f"cover.{cover}", state, current_position=position, device_class=kind)

    async def begin(self, covers=None, **inputs):
        covers = covers or {"blind": 80}
        await self.house.start(MUNICH, f"{DATE} 09:00")
        await self.house.add_subentry("window", "Kitchen", direction="sw")
        (window,) = (
            e
            for e in self.house.hass.states.async_entity_ids("binary_sensor")
            if "kitchen" in e
        )
        for cover, position in covers.items():
            self.put(cover, position)
        self._connect()
        inputs |= {"window": window, "covers": [f"cover.{name}" for name in covers]}
        blueprint = {"path": "sun_almanac/shade_window.yaml", "input": inputs}
        await self.house.add_automation({"id": "shade", "use_blueprint": blueprint})

    async def until(self, clock):
        await self.house.run_until(f"{DATE} {clock}")

    async def report(self, entity_id, states):
        for clock, state in states.items():
            await self.until(clock)
            self.set(entity_id, state)
            await self.house.settle()

    async def restart(self, stop, start):
        await self.until(stop)
        await self.house.stop()
        self.house.stall(f"{DATE} {start}")
        await self.house.boot(finish=False)
        self._connect()
        await self.house.finish_starting()

    async def assert_moves(self, *expected):
        """Finish the day. Covers go back five seconds after the shade has ended."""
        await self.until("23:50")
        comes, goes = sunny_edges(
            MUNICH, date.fromisoformat(DATE), window={"direction": 225}
        )
        times = {"comes": comes, "goes": goes + 5}
        assert self.moves == [
            (cover, position, near(times.get(when) or MUNICH.at(f"{DATE} {when}")))
            for cover, position, when in expected
        ]


@pytest.fixture
def kitchen(house):
    return Kitchen(house)


async def test_covers_shade_and_go_back_to_where_they_were(kitchen):
    await kitchen.begin({"blind": 80, "awning": 0, "closed": 0, "low": 20, "same": 30})
    await kitchen.assert_moves(
        ("blind", 30, "comes"),
        ("awning", 30, "comes"),
        ("blind", 80, "goes"),
        ("awning", 0, "goes"),
    )


async def test_fully_closing_leaves_a_closed_cover_closed(kitchen):
    await kitchen.begin({"blind": 100, "closed": 0}, position=0)
    await kitchen.assert_moves(("blind", 0, "comes"), ("blind", 100, "goes"))


@pytest.mark.parametrize("position", [0, 100])
async def test_a_cover_that_someone_moves_is_left_alone(kitchen, position):
    kitchen.set("sensor.outside", "25")
    await kitchen.begin(**WARM)
    await kitchen.until("14:00")
    kitchen.put("blind", position)
    await kitchen.report(
        "sensor.outside", {"15:00": "26", "16:00": "unavailable", "16:01": "27"}
    )
    await kitchen.house.reload_place()
    await kitchen.assert_moves(("blind", 30, "comes"))


async def test_covers_that_close_at_sunset_stay_closed(kitchen):
    await kitchen.begin()
    _, goes = sunny_edges(MUNICH, date.fromisoformat(DATE), window={"direction": 225})
    await kitchen.house.run_until(goes + 2)
    kitchen.put("blind", 30, "closing")
    await kitchen.house.run_for(20)
    kitchen.put("blind", 0)
    await kitchen.assert_moves(("blind", 30, "comes"))


async def test_a_cover_that_stops_short_or_drops_out_still_goes_back(kitchen):
    await kitchen.begin({"blind": 80, "lost": 80})
    kitchen.set("cover.lost", "unavailable")
    await kitchen.report("cover.blind", {"21:00": "unavailable"})
    _, goes = sunny_edges(MUNICH, date.fromisoformat(DATE), window={"direction": 225})
    await kitchen.house.run_until(goes + 60)
    kitchen.put("blind", 32)
    await kitchen.house.settle()
    assert kitchen.moves[1:] == [("blind", 80, goes + 60)]


async def test_temperature(kitchen):
    await kitchen.begin(**WARM)
    readings = {"10:00": "23", "11:00": "22", "13:00": "22.1", "13:10": "21.5", "13:20": "23", "14:00": "unknown", "15:00": "21", "16:00": "21.9", "17:00": "24", "22:00": "25"}  # fmt: skip
    await kitchen.report("sensor.outside", readings)
    await kitchen.assert_moves(
        ("blind", 30, "13:00"),
        ("blind", 80, "15:00:05"),
        ("blind", 30, "17:00"),
        ("blind", 80, "goes"),
    )


async def test_weather(kitchen):
    kitchen.set("sensor.outside", "25")
    await kitchen.begin(**WARM, **BRIGHT)
    reports = {"10:00": "sunny", "12:00": "partlycloudy", "13:00": "unavailable", "14:00": "rainy", "15:00": "sunny", "16:00": "cloudy", "16:00:02": "sunny"}  # fmt: skip
    await kitchen.report("weather.home", reports)
    await kitchen.assert_moves(
        ("blind", 30, "comes"),
        ("blind", 80, "14:00:05"),
        ("blind", 30, "15:00"),
        ("blind", 80, "16:00:05"),
        ("blind", 30, "16:00:05"),
        ("blind", 80, "goes"),
    )


@pytest.mark.parametrize("inputs", [WARM, BRIGHT])
async def test_no_shade_without_a_reading(kitchen, inputs):
    await kitchen.begin(**inputs)
    await kitchen.assert_moves()


async def test_changes_to_the_place_move_nothing(kitchen):
    await kitchen.begin()
    await kitchen.until("14:00")
    await kitchen.house.reload_place()
    await kitchen.house.add_subentry("window", "Study", direction="e")
    kitchen.house.hass.bus.async_fire("automation_reloaded")
    await kitchen.assert_moves(("blind", 30, "comes"), ("blind", 80, "goes"))


async def test_an_edit_in_the_sun_still_ends_the_shade(kitchen):
    await kitchen.begin()
    await kitchen.until("14:00")
    await kitchen.house.reload_automations()
    await kitchen.assert_moves(("blind", 30, "comes"), ("blind", 100, "goes"))


@pytest.mark.parametrize(
    ("stop", "start", "down", "up"),
    [
        ("10:00", "10:05", "comes", (80, "goes")),
        ("11:00", "12:00", "12:00", (80, "goes")),
        ("14:00", "14:05", "comes", (100, "goes")),
        ("21:00", "21:30", "comes", (100, "21:30:05")),
        ("21:30", "21:35", "comes", (80, "goes")),
    ],
)
async def test_restart(kitchen, stop, start, down, up):
    await kitchen.begin({"blind": 80, "closed": 0})
    await kitchen.restart(stop, start)
    await kitchen.assert_moves(("blind", 30, down), ("blind", *up))


async def test_restart_respects_what_people_did(kitchen):
    kitchen.set("sensor.outside", "25")
    await kitchen.begin(**WARM)
    await kitchen.until("13:00")
    kitchen.put("blind", 100)
    kitchen.set("sensor.outside", "unavailable")
    await kitchen.restart("14:00", "14:05")
    await kitchen.report("sensor.outside", {"14:06": "26"})
    await kitchen.until("22:00")
    kitchen.put("blind", 30)
    await kitchen.restart("23:00", "23:05")
    await kitchen.assert_moves(("blind", 30, "comes"))


async def test_restart_opens_no_closed_cover(kitchen):
    await kitchen.begin({"closed": 0}, position=0)
    await kitchen.restart("14:00", "14:05")
    await kitchen.assert_moves()
