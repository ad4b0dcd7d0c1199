"""Whether what a window's `shading` sensor says is true of the house."""

from custom_components.sun_almanac.astronomy import MINUTE
from tests.blueprints.household.covers import is_near
from tests.blueprints.household.world import COOL, SEEN, SKY

# For this long after a command, a slow hub cannot be told from a lost command or from
# a move by hand. After that the repeat is on its way.
_SLOW_HUB = 10 * MINUTE + 10
# A repeat waits for the missed firings, and those for devices that are away.
_CATCHING_UP = 5 * MINUTE + 15
# A cover takes up to this long to travel, and to be believed after it has come back.
_TRAVEL = 2 * MINUTE + 10


def _lit(cover):
    return [s for s in cover.shades if cover.world.maybe_lit(s.window)]


def _may_be_on_its_way(cover):
    world = cover.world
    is_just_told = world.now < cover.commanded_at + _SLOW_HUB
    is_catching_up = cover.failures and world.now < world.started_at + _CATCHING_UP
    return is_just_told or is_catching_up or world.now < world.calm_since + 10


def _is_shading(cover):
    if not (positions := cover.shade_positions()):
        return False
    is_there = is_near(cover.device.value, *positions) and not cover.is_theirs
    return is_there or _may_be_on_its_way(cover)


def _is_already_shaded(cover):
    value = cover.device.value
    gives_enough = any(
        is_near(value, cover.more_shade(value, p)) for p in cover.shade_positions()
    )
    return gives_enough or _may_be_on_its_way(cover)


def _does_not_answer(cover):
    # The repeat that arrived is not known to have, until the cover shows it.
    is_catching_up = cover.world.now < cover.recovered_at + _TRAVEL
    is_just_back = cover.world.now < cover.world.calm_since + 10
    return not cover.device.reachable or cover.failures or is_catching_up or is_just_back  # fmt: skip


def _is_manual(cover):
    """That includes a closing by the covers blueprint, from when it is due."""
    was_moved = cover.world.now < cover.theirs_until + 3 * MINUTE
    return was_moved or cover.owed or cover.rest is None


def _is_locked_out(cover):
    return cover.is_held or any(cover.world.is_locked(s, slack=5) for s in _lit(cover))


def _readings(cover):
    sensors = [SKY, *(s.thermometer for s in _lit(cover) if s.thermometer)]
    return [cover.world.reads(sensor) for sensor in sensors]


# What must be so for each reason. No other can be true of this house.
_TRUE_IF = {
    "no_sun": lambda cover: not cover.world.surely_lit(*cover.windows),
    "paused": lambda cover: any(cover.world.is_paused(s.window) for s in _lit(cover)),
    "locked_out": _is_locked_out,
    "bad_weather": lambda cover: cover.world.reads(SKY) in ("cloudy", "rainy"),
    "too_cool": lambda cover: COOL in _readings(cover),
    "no_reading": lambda cover: "unavailable" in _readings(cover),
    "no_answer": _does_not_answer,
    "manual": _is_manual,
    "already_shaded": _is_already_shaded,
    "shading": _is_shading,
}


def look_at_status(world, window, covers):
    """Judge the sensor of a window that has these covers."""
    sensor = world.house.hass.states.get(f"sensor.{window}_shading")
    reasons = sensor.attributes["covers"]
    says = f"{sensor.entity_id} says {sensor.state} {reasons}"
    SEEN[f"status {sensor.state}"] += 1
    by_name = {cover.name: cover for cover in covers}
    for name, reason in reasons.items():
        is_true = name in by_name and reason in _TRUE_IF and _TRUE_IF[reason](by_name[name])  # fmt: skip
        world.expect(is_true, f"{says}, which is untrue of {name}")
    if world.surely_lit(window):
        world.expect(reasons.keys() == by_name.keys(), f"{says}, and leaves a cover out")  # fmt: skip
        for cover in covers:
            is_told = cover.device.reachable or reasons.get(cover.name) == "no_answer"
            world.expect(is_told, f"{says}, but {cover.name} is unavailable")
    world.expect(sensor.state in _true_states(world, window, reasons.values()), says)


def _true_states(world, window, reasons):
    """Where the covers differ, trouble comes first, and then `shading`."""
    if "no_answer" in reasons:
        return {"no_answer"}
    if world.is_paused(window):
        return {"paused"}
    states = set() if world.surely_lit(window) else {"no_sun"}
    if world.maybe_lit(window):
        states |= next(({r} for r in ("no_reading", "shading") if r in reasons), {*reasons})  # fmt: skip
    return states
