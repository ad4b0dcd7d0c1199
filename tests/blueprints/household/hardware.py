"""A device as its household knows it: what it was told, and whether it obeyed."""

from math import inf

from custom_components.sun_almanac.astronomy import MINUTE
from tests.blueprints.household.world import SEEN

# By then every catch-up is made, every cloud has lasted and every cover has arrived.
CALM = 17 * MINUTE
# By then a command that failed has been sent again, and a repair has been raised.
PATIENCE = 33 * MINUTE


class Watched:
    """Subclasses judge each command in `commanded`, and the outcome in `look`."""

    def __init__(self, world, device):
        self.world, self.device, self.name = world, device, device.entity_id
        # How each command has failed since the last that arrived: raised or lost.
        self.failures = []
        self.failing_since = self.commanded_at = self.recovered_at = -inf
        # The command that comes now is a person's.
        self.in_use = False
        # Where it was last sent, and how it stood when a command last failed.
        self._last_goal = self._stuck_at = None
        self._receive, device.receive = device.receive, self._receive_watched
        self._obey, device.obey = device.obey, self._obey_watched

    async def _receive_watched(self, goal):
        world, device = self.world, self.device
        if self.in_use:
            await self._receive(goal)
            return
        SEEN["commands"] += 1
        automation = world.runs.get(device.entity._context.id)
        world.tell(f"{automation} sends {self.name} from {device.value} to {goal}")
        self.commanded(goal, automation)
        if not self.failures or goal != self._last_goal:
            self.failing_since = world.now
        self._last_goal, self.commanded_at = goal, world.now
        count, failure = len(device.commands), "lost"
        try:
            await self._receive(goal)
        except Exception:
            failure = "raised"
            raise
        finally:
            if len(device.commands) == count:
                self.failures.append(failure)
                self._stuck_at = device.value
                SEEN[f"commands {failure}"] += 1
                world.tell(f"  that command is {failure}")

    def _obey_watched(self, goal):
        if self.failures:
            self.failures, self.recovered_at = [], self.world.now
        if not self.in_use:
            self.obeyed()
        self._obey(goal)

    async def use(self, service, **data):
        """Command it from the app, as a person."""
        self.in_use = True
        await self.world.house.hass.services.async_call(
            self.name.partition(".")[0], service, {"entity_id": self.name, **data}, True
        )
        self.in_use = False
        await self.world.house.settle()

    @property
    def takes_a_command_at_once(self):
        device = self.device
        return not (device.broken or device.loses or device.hub or device.busy_for)

    @property
    def is_beyond_help(self):
        """Return whether it still raises errors, or has lost the one repeat too."""
        if self.failures[-1] == "raised":
            return self.device.broken or self.device.hub
        return len(self.failures) > 1

    def expect_right(self, is_right, fault, *, since=-inf):
        """Only hardware that has failed may be wrong, and then a repair must name it."""
        world = self.world
        if is_right or not self.failures:
            SEEN["verdicts"] += 1
            world.expect(is_right, fault)
        elif world.now >= max(world.calm_since, self.failing_since, since) + PATIENCE:
            SEEN["verdicts"] += 1
            SEEN["wrong, but named in a repair"] += 1
            world.expect(self.is_beyond_help, f"{fault}, and was not tried again")
            world.expect(world.is_in_repair(self.name), f"{fault}, with no repair")

    def expect_no_false_repair(self):
        """One that has changed since its last failure is named in none."""
        world = self.world
        has_changed = not self.failures and self.device.value != self._stuck_at
        if has_changed and self.device.reachable:
            fault = f"{self.name} is named in a repair for nothing"
            world.expect(not world.is_in_repair(self.name), fault)
