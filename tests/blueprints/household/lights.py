"""What the household expects of a light."""

from math import inf

from custom_components.sun_almanac.astronomy import HOUR, MINUTE
from tests.blueprints.household.hardware import CALM, Watched


class Light(Watched):
    def __init__(self, world, device, catch_up):
        super().__init__(world, device)
        self._catch_up = catch_up
        # Whether the period is on, and what the light should be; None if nobody can say.
        self.period, self.expected = False, False
        # Someone has switched it, which stands until the automation is to set it again.
        self.theirs = False
        self.set_at = self.away_since = -inf
        # The blueprint of 1.2 uses `switch`, and sets the lights after any restart.
        self.follows = True

    def is_to_be_set(self):
        self.expected, self.theirs, self.set_at = self.period, False, self.world.now

    @property
    def _waited_for(self):
        return self.world.now - max(self.set_at, self.away_since)

    @property
    def _has_raised_for_an_hour(self):
        has_lasted = self.world.now > self.failing_since + HOUR - MINUTE
        return "raised" in self.failures and has_lasted

    def commanded(self, goal, _automation):
        self._catch_up()
        self.world.expect(goal == self.period, f"{self.name} is set against its period")
        self.world.expect(not self.theirs, f"a person's switching of {self.name} is undone")  # fmt: skip

    def obeyed(self):
        self.expected = self.period

    def look(self):
        if self.world.now < self.world.calm_since + CALM:
            return
        self.expect_no_false_repair()
        if not self.follows and self.world.now > self.set_at + 12 * HOUR:
            self._may_be_given_up()
        if self.follows and not self.period and self._has_raised_for_an_hour:
            # A lamp that is off at the wall raises errors until its hub misses it.
            self._may_be_given_up()
        if self.device.reachable and self.expected is not None:
            is_right = self.device.value == self.expected
            self.expect_right(is_right, f"{self.name} is {self.device.value}")

    def _may_be_given_up(self):
        if self.device.value != self.expected:
            self.expected = None

    async def is_switched(self, *, at_the_wall):
        self.theirs, self.expected, self.failures = True, not self.device.value, []
        if at_the_wall or not self.takes_a_command_at_once:
            await self.device.by_hand(self.expected)
        else:
            await self.use("toggle")

    def reach_changes(self):
        if self.device.reachable:
            self.away_since = self.world.now
        elif self.follows and not self.period and self._waited_for > HOUR - MINUTE:
            # It was off at the wall, so whoever brings it back wants it as it is.
            self._may_be_given_up()
            is_sure = self.world.started_at < self.away_since
            self.theirs |= is_sure and self._waited_for > HOUR + MINUTE

    def automation_is_edited(self):
        # An edit within the period sets the light. Any other withdraws what waits.
        if self.period:
            self.is_to_be_set()
        else:
            self._may_be_given_up()

    def starts_again(self, *, briefly):
        if not (briefly and self.follows):
            self.is_to_be_set()
