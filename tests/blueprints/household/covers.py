"""What the household expects of its blinds, its awning and its garage."""

from dataclasses import dataclass
from math import inf

from custom_components.sun_almanac.astronomy import HOUR, MINUTE
from tests.blueprints.household.hardware import CALM, PATIENCE, Watched
from tests.blueprints.household.world import ASLEEP, DOOR, FACING, MARGIN, SEEN, WIND

SCHEDULE = "automation.covers"
# How far off a cover may be.
NEAR = 5
# An awning is in by then, even if its first command is lost.
GUST_TIME = 6 * MINUTE


def is_near(position, *others):
    return any(abs(position - other) <= NEAR for other in others)


@dataclass
class Move:
    """An opening or a closing of the covers blueprint, until the cover has obeyed."""

    goal: int
    due: float
    tried: bool = False
    # An edit withdraws it, and a stored or repeated move lapses after twelve hours.
    may_be_dropped: bool = False


class Cover(Watched):
    """A cover that the covers blueprint or shading may move, or both."""

    less_shade, more_shade = staticmethod(max), staticmethod(min)

    def __init__(self, world, device, shades, catch_up):
        super().__init__(world, device)
        self.shades, self._catch_up = shades, catch_up
        self.windows = [shade.window for shade in shades]
        self.owed = None
        # Where it belongs without shade, and where it did before someone moved it in
        # the Sun. None if nobody can say.
        self.rest = self.first_rest = device.value
        # Someone's move stands until then.
        self.theirs_until = -inf
        # Where the resume button found it. It stays there until shade is wanted.
        self.resumed_at = None

    @property
    def is_theirs(self):
        return self.world.now < self.theirs_until

    @property
    def is_held(self):
        """Return whether the schedule's move has to wait for the door or the sleeper."""
        owed = self.owed
        return bool(owed) and self.world.was(ASLEEP if owed.goal else DOOR, "on")

    def is_kept_from_shade(self):
        world = self.world
        return any(
            world.is_paused(shade.window) or world.is_locked(shade)
            for shade in self.shades
            if world.surely_lit(shade.window)
        )

    def shade_positions(self):
        """Return where shading may have it now, if it is ours."""
        if self.is_kept_from_shade():
            return []
        return [s.position for s in self.shades if self.world.maybe_wants(s)]

    def _rests_at(self, position):
        """Note a move that stands for as long as the Sun is on its windows."""
        if not self.is_theirs:
            never_opened = self.owed and self.owed.goal and self.owed.tried
            self.first_rest = None if never_opened else self.rest
        self.rest, self.resumed_at = position, None
        self.theirs_until = self.world.sun_leaves(self.windows) - MINUTE

    def _nobody_can_say(self):
        self.rest = self.first_rest = self.resumed_at = None
        self.theirs_until = -inf
        SEEN["places that nobody can say"] += 1

    # Each command

    def commanded(self, goal, automation):
        self._catch_up()
        if automation == SCHEDULE:
            self._schedule_commands(goal)
        else:
            self._shading_commands(goal)
        if self.owed and self.owed.tried and is_near(self.device.value, goal):
            self.obeyed()

    def _schedule_commands(self, goal):
        world, owed = self.world, self.owed
        world.expect(owed, f"{self.name} is moved again, with no move due")
        if not owed:
            return
        world.expect(not self.is_held, f"{self.name} moves despite the door or the hold")  # fmt: skip
        stops = self.shade_positions() if owed.goal else []
        world.expect(goal in (owed.goal, *stops), f"{self.name} goes the wrong way")
        if owed.goal and self.is_theirs:
            is_lowered = goal < self.device.value - NEAR
            world.expect(not is_lowered, f"opening time lowers {self.name}")
        owed.tried = True
        if not owed.goal:
            self._rests_at(0)
            return
        # One that a person had raised above the shade stays theirs.
        lowest = min((s.position for s in self.shades if world.maybe_lit(s.window)), default=0)  # fmt: skip
        if self.device.value <= lowest + NEAR:
            self.theirs_until = -inf
        self.rest, self.resumed_at = 100, None

    def _shading_commands(self, goal):
        world, name = self.world, self.name
        allowed = [] if self.is_theirs else self.shade_positions()
        if self.rest is not None and not is_near(goal, self.rest, *allowed):
            why = "a move is undone" if self.is_theirs else "no shade is wanted there"
            world.expect(False, f"{name} is sent off, though {why}")
        self._expect_safe(goal)
        self.resumed_at = None

    def _expect_safe(self, goal):
        world, name, owed = self.world, self.name, self.owed
        if goal > self.device.value + NEAR:
            is_closing_time = owed and not (
                owed.goal or owed.may_be_dropped or self.is_held
            )
            world.expect(not (world.is_dark or is_closing_time), f"{name} opens at night")  # fmt: skip
        elif goal < self.device.value - NEAR and goal != self.rest:
            world.expect(not self.is_kept_from_shade(), f"{name} is shaded in a pause or on an open door")  # fmt: skip

    def obeyed(self):
        if self.owed and self.owed.tried:
            self.owed = None

    # Each look

    def look(self):
        world, device = self.world, self.device
        if self.owed and world.now > self.owed.due + 12 * HOUR:
            self.owed.may_be_dropped |= self.owed.tried or world.started_at > self.owed.due  # fmt: skip
        if self.failures:
            self.may_be_too_late()
        is_on_its_way = device.goal is not None
        if world.now < world.calm_since + CALM or is_on_its_way or not device.reachable:
            return
        self.expect_no_false_repair()
        if self.owed and self.owed.may_be_dropped:
            return
        if self.is_held:
            self._expect_lost_sensor_named()
        elif self.owed and not self.owed.tried:
            world.expect(False, f"{self.name} has missed its move")
        elif self.rest is not None and not world.sun_is_changing(*self.windows):
            self._expect_in_place()

    def _expect_lost_sensor_named(self):
        world, sensor = self.world, ASLEEP if self.owed.goal else DOOR
        if world.reads(sensor) == "unavailable" and world.now > world.calm_since + HOUR + MINUTE:  # fmt: skip
            is_named = world.is_in_repair(sensor, "lock_out_unavailable")
            world.expect(is_named, f"no repair says that a move waits for {sensor}")

    def _expect_in_place(self):
        world, value = self.world, self.device.value
        sure, maybe = [], []
        if not self.is_theirs and (maybe := self.shade_positions()):
            sure = [s.position for s in self.shades if world.surely_wants(s)]
        places = {self.more_shade([self.rest, *sure, p]) for p in (self.rest, *maybe)}
        if self.resumed_at is not None and not sure:
            places = (places if maybe else set()) | {self.resumed_at}
        SEEN["verdicts in the shade"] += bool(sure) and self.rest not in places
        # The Sun's coming or leaving makes a new order, with a new half hour.
        is_new = any(
            world.sun_on([w], world.now - PATIENCE - MARGIN) != world.maybe_lit(w)
            for w in self.windows
        )
        fault = f"{self.name} is at {value}, not at {places}"
        self.expect_right(is_near(value, *places), fault, since=world.now if is_new else -inf)  # fmt: skip
        if self.resumed_at is not None and not world.maybe_lit(*self.windows):
            self.rest, self.resumed_at = self.resumed_at, None

    # What happens to it

    def reach_changes(self):
        self.may_be_too_late()

    def automation_is_edited(self):
        if self.owed:
            self.owed.may_be_dropped = True
            if self.owed.tried:
                self._nobody_can_say()

    def may_be_too_late(self):
        """After sunset, a blind that could not be given back in time stays as it is."""
        is_down = self.rest and self.device.value < self.rest - NEAR
        if is_down and not self.world.sun_on(FACING, self.world.now):
            self._nobody_can_say()

    async def is_moved(self, position, *, at_the_wall):
        world, device = self.world, self.device
        at_the_wall |= not self.takes_a_command_at_once
        is_like_ours = at_the_wall and self._looks_like_a_late_answer(position)
        # Until it has arrived, a silent motor gives nothing away.
        is_unseen = at_the_wall and device.travel and not device.tells_travel
        began = world.now
        if is_like_ours or is_unseen:
            rest = self.first_rest if self.is_theirs else self.rest
            self._nobody_can_say()
        else:
            self._is_taken_over(position)
        if at_the_wall:
            await device.by_hand(position)
        else:
            await self.use("set_cover_position", position=position)
        await world.house.run_for(device.travel + 1)
        if self.commanded_at > began:
            self._was_commanded_on_its_way()
        elif is_like_ours:
            self.failures = []
            self.obeyed()
        elif is_unseen:
            self.rest = rest
            self._is_taken_over(position)

    def _was_commanded_on_its_way(self):
        """If that failed, the rest of the person's move looks like an answer to it."""
        if self.failures:
            self._nobody_can_say()
            if self.owed:
                self.owed.may_be_dropped = True

    def _looks_like_a_late_answer(self, position):
        """Return whether a move goes where a failed command was sending the cover.

        For an opening or a closing that way is enough, as some covers stop short.
        """
        if not self.failures:
            return False
        if self.owed and self.owed.tried:
            return (position > self.device.value) == bool(self.owed.goal)
        return is_near(position, self._last_goal)

    def _is_taken_over(self, position):
        """Repeats yield to a person. A move that still waits for its turn does not."""
        self._rests_at(position)
        self.failures = []
        self.obeyed()

    def is_resumed(self):
        if not self.is_theirs:
            return
        if self.first_rest is None or self.rest is None or not self.device.reachable:
            self._nobody_can_say()
            return
        self.theirs_until, self.resumed_at = -inf, self.device.value
        self.rest = self.less_shade(self.first_rest, self.device.value)
        SEEN["covers taken back"] += 1


class Awning(Cover):
    """It is in at 0, and the covers blueprint leaves it alone."""

    less_shade, more_shade = staticmethod(min), staticmethod(max)
    # When the wind came on in the Sun, until the calm or until someone moves it.
    gust_at = inf

    def _expect_safe(self, goal):
        if goal > self.device.value + NEAR and self.world.maybe_lit(*self.windows):
            is_windy = self.world.is_locked(self.shades[0], slack=-5)
            self.world.expect(not is_windy, "the awning goes out in the wind")

    def may_be_too_late(self):
        """An awning comes in by night too."""

    def wind_comes(self, *, surely_seen):
        if surely_seen:
            self.rest, self.first_rest, self.resumed_at = 0, 0, None
            self.gust_at = self.world.now
        elif self.rest != 0 or self.resumed_at is not None:
            self._nobody_can_say()

    async def is_moved(self, position, *, at_the_wall):
        self.gust_at = inf
        await super().is_moved(position, at_the_wall=at_the_wall)

    def look(self):
        world, device = self.world, self.device
        if not world.was(WIND, "on"):
            self.gust_at = inf
        if device.reachable and world.now >= max(self.gust_at, world.calm_since) + GUST_TIME:  # fmt: skip
            SEEN["verdicts in the wind"] += 1
            is_in = is_near(device.value, 0) or device.goal == 0
            has_excuse = "raised" in self.failures or len(self.failures) > 1
            world.expect(is_in or has_excuse, "the awning is out in the wind")
        super().look()


class Garage(Cover):
    """It is named by itself in the covers blueprint, and its command may be a pulse."""

    def _schedule_commands(self, goal):
        is_second = self.owed and self.owed.tried
        self.world.expect(not is_second, "the garage gets a second command")
        super()._schedule_commands(goal)

    def may_be_too_late(self):
        """It is never shaded."""

    @property
    def is_beyond_help(self):
        return True
