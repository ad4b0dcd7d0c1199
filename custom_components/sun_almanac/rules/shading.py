"""When a window wants shade, and where that puts a cover.

What is known and what is seen come in, and moves go out. When in doubt, there is none.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..astronomy import MINUTE

# Shade outlasts the Sun by this, to give way to covers that close at sunset.
GRACE = 5
# A cover may report anything for this long after it is sent, even its goal.
TRAVEL = 2 * MINUTE
# And behind a slow hub or a rare poll, it may take this long to be seen there.
PATIENCE = 10 * MINUTE
# Motors stop a little short or long.
_TOLERANCE = 5
_WET = {"hail", "lightning-rainy", "pouring", "rainy", "snowy", "snowy-rainy"}


class Outside(NamedTuple):
    """What a window's sensors say. None is no reading, which ends nothing."""

    sunny: bool | None
    temperature: float | None
    weather: str | None
    locked_out: bool


class Wish(NamedTuple):
    """Whether a window wants shade, and since when it has had no reason to."""

    wanted: bool = False
    gone_since: int | None = None
    cloudy_since: int | None = None
    # The shade has ended for a reason that cannot wait.
    urgent: bool = False


@dataclass(frozen=True, slots=True)
class Terms:
    """When a window is to be shaded. None is no such condition."""

    above: float | None
    weathers: Collection[str] | None
    clouds_for: int

    def weigh(self, wish: Wish, outside: Outside, now: int) -> Wish:
        """Return a window's wish, brought up to now."""
        sunny, temperature, weather, locked_out = outside
        bright = self.weathers is None or weather in self.weathers
        if locked_out or (weather in _WET and not bright):
            return Wish(urgent=True)
        warm = cool = False
        if self.above is not None and temperature is not None:
            # A degree apart, so that the covers do not go up and down.
            warm, cool = temperature > self.above, temperature <= self.above - 1
        if sunny and bright and (warm or self.above is None):
            return Wish(wanted=True)
        if not wish.wanted:
            return Wish()
        gone = min(wish.gone_since or now, now) if sunny is False or cool else None
        cloudy = wish.cloudy_since or (now if weather else None)
        wish = Wish(True, gone, None if bright or not cloudy else min(cloudy, now))
        return Wish() if (end := self.end_of(wish)) and end <= now else wish

    def end_of(self, wish: Wish) -> int | None:
        """Return when the shade ends if nothing changes."""
        waits = (wish.gone_since, GRACE), (wish.cloudy_since, self.clouds_for)
        return min((t + max(wait, GRACE) for t, wait in waits if t), default=None)


class Cover(NamedTuple):
    """A cover as it reports itself."""

    # None while it is out of reach, or if it does not tell.
    position: int | None
    moving: bool
    # It has said so for a moment. One that reconnects may begin with a default.
    steady: bool
    # It gives more shade at a higher number, as an awning does.
    extends: bool


def is_near(position: int, other: int) -> bool:
    """Return whether two positions are the same, as far as a motor goes."""
    return abs(position - other) <= _TOLERANCE


@dataclass(frozen=True, slots=True)
class Hold:
    """What is remembered of a cover while the Sun is on one of its windows."""

    # Where it goes back to, and where it was last sent or found.
    origin: int
    aim: int
    # When it was sent, until it is known to have arrived.
    sent: int | None = None
    # Someone else has moved it.
    theirs: bool = False
    # Those that want shade, and the lock-outs that have not reported off.
    windows: tuple[str, ...] = ()
    locked_by: tuple[str, ...] = ()
    # From then on it is too late in the day to give it back.
    expires: int = 0
    # When the last automation let go of it, which a restart does not.
    left: int | None = None

    def is_stale(self, now: int) -> bool:
        """Return whether it is too old to go by."""
        abandoned = self.left is not None and not 0 <= now - self.left <= TRAVEL
        return abandoned or now >= self.expires

    def goal(self, cover: Cover, shades: Collection[int]) -> int:
        """Return the most shade that is wanted, but never less than the cover gave."""
        most = (max if cover.extends else min)((self.origin, *shades))
        return self.origin if is_near(most, self.origin) else most

    def is_settled(self, cover: Cover, shades: Collection[int]) -> bool:
        """Return whether there is no move to make, now or when the cover can."""
        return self.theirs or is_near(self.goal(cover, shades), self.aim)

    def gives_back(self, cover: Cover, shades: Collection[int]) -> bool:
        """Return whether the move to make is to less shade."""
        return (self.goal(cover, shades) < self.aim) == cover.extends

    def is_unsure(self, cover: Cover) -> bool:
        """Return whether time alone will tell if the cover is still ours."""
        if self.theirs or cover.position is None:
            return False
        return self.sent is not None or not is_near(cover.position, self.aim)

    def can_be_sent(self, cover: Cover, now: int, *, urgent: bool) -> bool:
        """Return whether a cover is where we left it, so that no move is undone."""
        if cover.position is None:
            return False
        if is_near(cover.position, self.aim) and not cover.moving:
            return True
        on_its_way = TRAVEL if urgent else GRACE
        return self.sent is not None and 0 <= now - self.sent <= on_its_way


def first_hold(cover: Cover, last_origin: int | None) -> Hold | None:
    """Return what is known of a cover that the Sun has come to, once it rests."""
    if (position := cover.position) is None or cover.moving:
        return None
    # Or one that stops short would go back a little less far each day.
    usual = (p for p in (0, 100, last_origin) if p is not None and is_near(p, position))
    return Hold(next(usual, position), position)


def observe(hold: Hold, cover: Cover, now: int) -> Hold:
    """Return what is known of a cover, having seen it. Only one at rest tells."""
    if cover.position is None or cover.moving:
        return hold
    there = is_near(cover.position, hold.aim)
    if hold.sent is not None and 0 <= now - hold.sent < (TRAVEL if there else PATIENCE):
        return hold
    return replace(hold, sent=None, theirs=hold.theirs or (cover.steady and not there))


def may_stop_at(hold: Hold | None, cover: Cover, shade: int) -> bool:
    """Return whether a cover that is opened for the day may stop at a position."""
    if cover.position is None or cover.extends:
        return False
    return not (hold and hold.theirs) or cover.position <= shade + _TOLERANCE
