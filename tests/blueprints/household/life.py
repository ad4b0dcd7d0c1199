"""Two days in the home, with all that can go wrong in them."""

from contextlib import nullcontext
from datetime import date, timedelta
import random

from custom_components.sun_almanac.astronomy import DAY, HOUR, MINUTE
from homeassistant.core import callback
from homeassistant.setup import async_setup_component
from tests.blueprints import (
    BLUEPRINTS_1_2,
    automations_first,
    earlier_release,
    import_blueprints,
    target,
    use,
)
from tests.blueprints.household.covers import Awning, Cover, Garage, Move
from tests.blueprints.household.hardware import PATIENCE
from tests.blueprints.household.lights import Light
from tests.blueprints.household.status import look_at_status
from tests.blueprints.household.world import (
    ASLEEP,
    COOL,
    DOOR,
    FACING,
    SEEN,
    SKY,
    THERMOMETER,
    WARM,
    WIND,
    Shade,
    World,
)
from tests.devices import Hub
from tests.spots import MUNICH

DATES = [date(2027, 6, 21), date(2027, 2, 15), date(2027, 10, 30)]
# Today's blueprints; those of 1.2 until the first outage updates them; or imported
# copies of those, which stay as they are.
BLUEPRINTS = ["bundled", "updated", "bundled", "imported"]
# What each sensor may report, as often as it is listed. It starts with the first.
READINGS = {
    SKY: ["sunny"] * 8 + ["cloudy", "cloudy", "rainy", "rainy", "unavailable"],
    THERMOMETER: [WARM] * 4 + [COOL, "unavailable"],
    DOOR: ["off", "off", "on", "on", "unavailable"],
    WIND: ["off", "off", "on", "on", "unavailable"],
    ASLEEP: ["off"] * 3 + ["on", "on", "unavailable"],
}


class Life:
    def __init__(self, house, devices, seed):
        self.house, self.devices, self.rng = house, devices, random.Random(seed)
        # Home Assistant is never done while a device is busy, as the clock stands still.
        house.settle = house._idle
        self.world = World(house, devices, DATES[seed % len(DATES)])
        self.blueprints = BLUEPRINTS[seed % len(BLUEPRINTS)]
        # Whether the latest opening or closing came from a blueprint that has `hold`.
        self.has_hold = self.blueprints == "bundled"
        # When the covers are to move and the lights to change, and to what.
        self.moves, self.changes = [], []

    # Moving in

    async def move_in(self):
        house, world = self.house, self.world
        if self.blueprints == "imported":
            import_blueprints(house.hass.config.config_dir, BLUEPRINTS_1_2)
        with earlier_release() if self.blueprints == "updated" else nullcontext():
            await house.start(MUNICH, f"{world.first_day} 03:00")
        for sensor, states in READINGS.items():
            await world.report(sensor, states[0])
        house.on_boot.append(self._listen)
        await self._listen()
        await self._fit_devices()
        await self._automate_shading()
        await self._automate_evenings()
        world.calm_since = house.now

    async def _listen(self):
        @callback
        def note(event):
            self.world.runs[event.context.id] = event.data["entity_id"]

        self.house.hass.bus.async_listen("automation_triggered", note)
        assert await async_setup_component(self.house.hass, "homeassistant", {})

    async def _fit_devices(self):
        world, pick = self.world, self.rng.choice
        east = Shade("east", pick([0, 30, 50]), thermometer=THERMOMETER)
        west = Shade("west", pick([0, 30, 50]), lock_out=DOOR)
        south, terrace = Shade("south", 30), Shade("south", 70, lock_out=WIND)
        self.shades = [east, south, west, terrace]
        hub = pick([None, None, Hub(2, refuses=True), Hub(1, refuses=False)])

        async def fit(kind, name, device_class, *shades):
            travel = pick([0, 25, 70])
            device = await self.devices.cover(
                name,
                0,
                device_class=device_class,
                area="Home" if shades else None,
                travel=travel,
                short=pick([0, 2]),
                tells_travel=pick([True, False]),
                busy_for=pick([0, 0, 0, travel]),
                hub=hub if shades else None,
            )
            world.tell(f"{device.entity_id} has {travel=}, {device.tells_travel=}, {device.busy_for=}, {device.hub}")  # fmt: skip
            return kind(world, device, shades, self._catch_up)

        self.scheduled = [
            await fit(Cover, "bedroom", pick([None, "shutter"]), east),
            await fit(Cover, "corner", pick([None, "shutter"]), south, west),
            await fit(Cover, "study", pick([None, "shutter"]), west),
            await fit(Garage, "garage", "garage"),
        ]
        self.awning = await fit(Awning, "awning", "awning", terrace)
        self.covers = [*self.scheduled, self.awning]
        # It is in the area of the covers blueprint, and nobody has named it.
        self.gate = await self.devices.cover("gate", 0, device_class="gate", area="Home")  # fmt: skip
        self.lights = [
            Light(world, await self.devices.light(name), self._catch_up)
            for name in ("porch", "lamp")
        ]
        for light in self.lights:
            light.follows = self.blueprints == "bundled"
        self.things = [*self.covers, *self.lights]

    async def _automate_shading(self):
        for window, facing in FACING.items():
            await self.house.add_subentry("window", window, direction=str(facing))
        for number, shade in enumerate(self.shades):
            self.world.tell(shade)
            await use(
                self.house,
                "shade_window",
                f"shade_{number}",
                window=f"binary_sensor.{shade.window}_sun_in_region",
                covers=[cover.name for cover in self.covers if shade in cover.shades],
                position=shade.position,
                weather=SKY,
                thermometer=shade.thermometer or [],
                lock_out=shade.lock_out or [],
            )

    async def _automate_evenings(self):
        event = self.rng.choice(["sunset", "civil_dusk"])
        latest = self.rng.choice(["20:00", "22:00"])
        await use(
            self.house,
            "covers",
            covers={"area_id": "home", "entity_id": "cover.garage"},
            close_event=event,
            close_latest=latest,
            lock_out=[DOOR],
            hold=[ASLEEP],
        )
        lights = target(*(light.device for light in self.lights))
        await use(self.house, "dusk_to_dawn", lights=lights, bedtime="23:00")

        for day, sunrise, sunset, dawn, dusk in self.world.days():
            at = lambda clock, day=day: MUNICH.at(f"{day} {clock}")  # noqa: E731
            closes = sunset if event == "sunset" else dusk
            self.moves += [
                (min(max(sunrise, at("07:00")), at("09:00")), 100),
                (min(max(closes, at("17:00")), at(latest)), 0),
            ]
            # Dawn also puts out what someone has switched on since bedtime.
            self.changes += [(dawn, False), (dusk, True), (at("23:00"), False)]

    # The clock, and looking round

    def _catch_up(self):
        """Expect what has become due. Our times are within two seconds of Skyfield's."""
        world = self.world
        while self.moves[0][0] - 2 <= world.now:
            due, goal = self.moves.pop(0)
            world.calm_since = max(world.calm_since, due)
            self.has_hold = self.blueprints == "bundled"
            for cover in self.scheduled:
                cover.owed = Move(goal, due)
        while self.changes[0][0] - 2 <= world.now:
            due, is_on = self.changes.pop(0)
            world.calm_since = max(world.calm_since, due)
            for light in self.lights:
                light.period = is_on
                light.is_to_be_set()
                light.set_at = due

    async def _time_passes(self):
        rng, now = self.rng, self.house.now
        seconds = rng.choice([rng.randint(1, 120), rng.randint(1, 40 * MINUTE), rng.randint(1, 2 * HOUR)])  # fmt: skip
        # Often to within minutes of an opening, a closing, dusk or bedtime.
        coming = min(self.moves[0][0], self.changes[0][0])
        soon = round(coming) + rng.choice([-1, 1]) * rng.randint(5, 200) - now
        if rng.random() < 0.3 and 0 < soon < 3 * HOUR:
            seconds = soon
        await self.house.run_for(seconds)
        self._catch_up()

    def look_round(self):
        world = self.world
        world.expect(not self.gate.attempts, "the gate is moved with its area")
        if min(abs(world.now - world.calm_since), self.moves[0][0] - world.now) < 3:
            return
        for thing in self.things:
            thing.look()
        # For some seconds after a start, the shade goes on as it was before.
        for window in FACING if world.now > world.started_at + 5 else ():
            look_at_status(world, window, [c for c in self.covers if window in c.windows])  # fmt: skip
        assert not world.faults, "\n".join([world.faults[0], *world.story])

    # What happens

    async def sensor_changes(self):
        sensor = self.rng.choice([SKY, DOOR, WIND, *READINGS])
        if sensor != ASLEEP or self.has_hold:
            await self._report(sensor, self.rng.choice(READINGS[sensor]))

    async def _report(self, sensor, state):
        world = self.world
        is_gust = sensor == WIND and state == "on" and not world.was(WIND, "on")
        if is_gust and world.maybe_lit("south"):
            self.awning.wind_comes(surely_seen=world.surely_lit("south"))
        await world.report(sensor, state)

    async def reach_changes(self):
        away = [thing for thing in self.things if not thing.device.reachable]
        await self._change_reach(self.rng.choice(away * 12 + self.things))

    async def _change_reach(self, thing):
        device = thing.device
        self.world.tell(f"{thing.name} {'drops out' if device.reachable else 'is back'}")  # fmt: skip
        thing.reach_changes()
        await device.reach(not device.reachable)

    async def hardware_fails_or_is_mended(self):
        broken = [thing.device for thing in self.things if thing.device.broken]
        device = self.rng.choice(broken * 8 + [thing.device for thing in self.things])
        if device.broken or self.rng.random() < 0.5:
            device.broken = not device.broken
        else:
            device.loses = self.rng.choice([1, 1, 2])
        self.world.tell(f"{device.entity_id}: {device.broken=}, {device.loses=}")

    async def person_moves_a_cover(self):
        rng, world = self.rng, self.world
        lit = [cover for cover in self.covers if world.surely_lit(*cover.windows)]
        cover = rng.choice(self.covers + lit)
        device, position = cover.device, rng.choice([0, 15, 60, 100])
        is_pointless = device.goal is not None or abs(device.value - position) < 12
        if is_pointless or world.sun_is_changing(*cover.windows) or not device.reachable:  # fmt: skip
            return
        at_the_wall = rng.random() < 0.5
        SEEN["moves by hand"] += 1
        world.tell(f"a person moves {cover.name} to {position}, {at_the_wall=}")
        await cover.is_moved(position, at_the_wall=at_the_wall)

    async def person_switches_a_light(self):
        light = self.rng.choice(self.lights)
        if light.device.reachable:
            self.world.tell(f"a person switches {light.name}")
            await light.is_switched(at_the_wall=self.rng.random() < 0.5)

    async def button_is_pressed(self):
        rng, world = self.rng, self.world
        moved = [w for c in self.covers if c.is_theirs for w in c.windows]
        paused = [window for window in FACING if world.is_paused(window)]
        window = rng.choice([*FACING, *moved * 3, *paused * 3])
        covers = [cover for cover in self.covers if window in cover.windows]
        if world.sun_is_changing(*FACING) or any(c.device.goal is not None for c in covers):  # fmt: skip
            return
        button = "pause" if rng.random() < 0.25 else "resume"
        if button == "pause":
            tomorrow = MUNICH.timeline().local(world.now).date() + timedelta(1)
            world.paused_until[window] = MUNICH.at(str(tomorrow))
        else:
            self._expect_resumed(window, covers if world.surely_lit(window) else [])
        SEEN[f"presses of {button}"] += 1
        world.tell(f"a person presses {button} for {window}")
        data = {"entity_id": f"button.{window}_{button}_shading"}
        await self.house.hass.services.async_call("button", "press", data, True)
        await self.house.settle()

    def _expect_resumed(self, window, covers):
        """That also ends the pause of a window in the Sun that shares a cover."""
        world = self.world
        sharing = [w for cover in covers for w in cover.windows if world.surely_lit(w)]
        for ended in (window, *sharing):
            world.paused_until[ended] = world.now
        for cover in covers:
            cover.is_resumed()

    async def automations_are_edited(self):
        self.world.tell("the automations are edited")
        for thing in self.things:
            thing.automation_is_edited()
        await self.house.reload_automations()

    async def outage(self):
        house, rng, world = self.house, self.rng, self.world
        is_clean, stopped_at = rng.random() < 0.5, house.now
        seconds = rng.choice([rng.randint(30, 600), rng.randint(30, 5 * HOUR)])
        world.tell("Home Assistant is stopped" if is_clean else "the power is cut")
        await (house.stop() if is_clean else house.cut_power())
        house.stall(stopped_at + seconds)
        self._meanwhile(stopped_at, has_power=is_clean)

        is_update = self.blueprints == "updated"
        if is_update:
            self.blueprints = "bundled"
            SEEN["updates of the blueprints"] += 1
        self._catch_up()
        for light in self.lights:
            light.follows = self.blueprints == "bundled"
            light.starts_again(briefly=is_clean and seconds < 15 * MINUTE)
        for cover in self.covers:
            cover.may_be_too_late()
        world.started_at = world.calm_since = house.now
        world.tell(f"Home Assistant starts, {is_update=}")
        with automations_first(house) if is_update else nullcontext():
            await house.boot()

    def _meanwhile(self, stopped_at, *, has_power):
        """Let the house go on without Home Assistant."""
        rng, world = self.rng, self.world
        for device in (cover.device for cover in self.covers):
            if device.goal is not None and device.arrives <= world.now:
                device.value, device.goal = device.goal, None
        for light in () if has_power else self.lights:
            light.device.value = rng.choice([True, False])
        if rng.random() < 0.3:
            world.note(DOOR, rng.choice(["on", "off", "unavailable", "unavailable"]))
        if rng.random() < 0.15 and not world.was(WIND, "on"):
            # Wind that was there before shading saw the Sun come brings nothing in.
            saw_the_sun = world.sun_on(["south"], stopped_at - 5 * MINUTE)
            is_sure = saw_the_sun and world.surely_lit("south") and self.awning.device.reachable  # fmt: skip
            self.awning.wind_comes(surely_seen=is_sure)
            world.note(WIND, "on")

    async def live(self):
        troubles = [
            *[self.sensor_changes] * 7,
            *[self.hardware_fails_or_is_mended, self.person_moves_a_cover] * 3,
            *[self.reach_changes, self.button_is_pressed, self.outage] * 2,
            self.person_switches_a_light,
            self.automations_are_edited,
        ]
        end = self.house.now + 2 * DAY
        while self.house.now < end:
            await self._time_passes()
            self.look_round()
            while self.rng.random() < 0.55:
                trouble = self.rng.choice(troubles)
                SEEN[trouble.__name__] += 1
                self.world.calm_since = self.house.now
                await trouble()
                self.world.calm_since = self.house.now
                await self.house.run_for(self.rng.randint(1, 30))
                self._catch_up()
                self.look_round()
        await self._trouble_ends()

    async def _trouble_ends(self):
        self.world.calm_since = self.house.now
        for thing in self.things:
            thing.device.broken, thing.device.loses = False, 0
            if not thing.device.reachable:
                await self._change_reach(thing)
        for sensor, states in READINGS.items():
            await self._report(sensor, states[0])
        await self.house.run_for(2 * PATIENCE)
        self._catch_up()
        self.look_round()
