"""The action `shade`, and the shell round the rules of shading."""

from collections import Counter, defaultdict, deque
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import filterfalse
from typing import Any

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    STATE_OPEN,
)
from homeassistant.core import Context, Event, HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import ServiceNotSupported, Unauthorized
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..inputs.permissions import async_get_permit
from ..inputs.targets import TARGET, async_covers, async_resolve
from ..inputs.validation import validate
from ..rules.shading import GRACE, TRAVEL, Hold, Wish, is_near, may_stop_at, observe
from ..scheduling.clock import async_get_clock
from ..scheduling.scheduler import Scheduler, async_get_scheduler
from ..storage import Storage, async_get_storage
from .claim import AFTERGLOW, SHADE_FIELDS, Claim
from .errand import CONF_LOCK_OUT, Errand

_KEY: HassKey[Shading] = HassKey(f"{DOMAIN}_shading")
_MOVES = {
    *(("cover", name) for name in ("open_cover", "close_cover", "stop_cover")),
    *(("cover", name) for name in ("set_cover_position", "toggle")),
    # It sends nothing to a cover that is already there.
    ("scene", "turn_on"),
}
# Seconds between looks at a cover that has a move to come.
_RECHECK = 30


class Shading:
    """The covers that shading has in hand. Only a running call has a claim on one."""

    def __init__(
        self, hass: HomeAssistant, storage: Storage, scheduler: Scheduler
    ) -> None:
        """Go on from what was stored."""
        self._hass, self._storage, self._scheduler = hass, storage, scheduler
        self._clock = async_get_clock(hass)
        self._holds = storage.covers
        self._claims: list[Claim] = []
        self._closing = Counter[str]()
        # When a call last began or ended.
        self._turnover = 0
        # The contexts of our last commands to a cover, whose events may be queued.
        self._own = defaultdict[str, deque[Context]](lambda: deque(maxlen=4))

    def _claims_on(self, cover: str, now: int) -> list[Claim]:
        claims = [claim for claim in self._claims if cover in claim.covers]
        for claim in claims:
            claim.weigh(now)
        return claims

    def _keep(self, cover: str, hold: Hold) -> None:
        if hold != self._holds.get(cover):
            self._holds[cover] = hold
            self._storage.async_save()

    @contextmanager
    def claiming(self, claim: Claim) -> Iterator[None]:
        """Take up what a restart or an edit has left, and let go at the end."""
        self._turnover = now = self._clock.now()
        for cover, hold in list(self._holds.items()):
            if not self._claims_on(cover, now) and hold.is_stale(now):
                del self._holds[cover]
            elif cover in claim.covers and claim.window in hold.windows:
                claim.wish = Wish(wanted=True)
        self._claims.append(claim)

        @callback
        def commanded(event: Event) -> None:
            for cover in self._commanded(event.data, claim.covers):
                if event.context not in self._own[cover]:
                    hold = self._holds.get(cover) or Hold(0, 0)
                    expires = claim.deadline(cover, self._clock.now())
                    self._keep(cover, replace(hold, theirs=True, expires=expires))

        stop_listening = self._hass.bus.async_listen(EVENT_CALL_SERVICE, commanded)
        try:
            yield
        finally:
            stop_listening()
            self._claims.remove(claim)
            if not self._hass.is_stopping:
                self._let_go(claim)

    def _let_go(self, claim: Claim) -> None:
        self._turnover = now = self._clock.now()
        for cover in claim.covers:
            if (hold := self._holds.get(cover)) and not self._claims_on(cover, now):
                self._keep(cover, replace(hold, left=now))

    def _commanded(self, call: Any, covers: list[str]) -> Collection[str]:
        """Return the covers that a call moves. If they are there, no state shows it."""
        if (call["domain"], call["service"]) in _MOVES:
            with suppress(vol.Invalid):
                target = TARGET(dict(call["service_data"]))
                if target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
                    return covers
                found = set().union(*async_resolve(self._hass, target))
                if call["domain"] == "scene":
                    scenes = filter(None, map(self._hass.states.get, found))
                    lists = (s.attributes.get(ATTR_ENTITY_ID, ()) for s in scenes)
                    found = set().union(*lists)
                return {*async_covers(self._hass, found)}.intersection(covers)
        return ()

    def review(self, claim: Claim) -> int | None:
        """Make a claim's moves. Return when to look again, or None once it is done."""
        now = self._clock.now()
        claim.weigh(now)
        pending = [self._review_cover(claim, cover, now) for cover in claim.covers]
        busy = any(pending) or claim.wish.wanted or claim.errand.sending
        if claim.sunny is False and not busy:
            return None
        again = now + (_RECHECK if any(pending) else AFTERGLOW // 2)
        return min(again, claim.terms.end_of(claim.wish) or again)

    def _review_cover(self, claim: Claim, entity_id: str, now: int) -> bool:
        """Send a cover where it belongs, and return whether that is yet to be done."""
        cover, hold = claim.look(entity_id, now), self._holds.get(entity_id)
        if hold and hold.is_stale(now):
            hold = None  # The clock has jumped, or the cover stayed out of reach.
        if claim.wish.wanted and claim.cannot_shade(entity_id):
            error = ServiceNotSupported("cover", "set_cover_position", entity_id)
            claim.errand.fail(entity_id, str(error))
        if not (hold or claim.sunny) or not (hold := observe(hold, cover, now)):
            return bool(claim.sunny) and cover.moving
        claims = self._claims_on(entity_id, now)
        wanting = [other for other in claims if other.wish.wanted]
        # After a restart or an edit, the windows come back one by one.
        awaited = {*hold.windows} - {other.window for other in claims}
        if not 0 <= now - self._turnover < GRACE:
            awaited.clear()
        closing = self._closing[entity_id] > 0
        hold = replace(
            hold,
            theirs=hold.theirs or (closing and not is_near(hold.aim, hold.origin)),
            windows=tuple(sorted(awaited.union(other.window for other in wanting))),
            expires=claim.deadline(entity_id, now) if claim.sunny else hold.expires,
            left=None,
        )
        shades = [other.position for other in wanting]
        pending = not (closing or hold.is_settled(cover, shades))
        # After an outage, the evening's closing may be about to catch up.
        early = not (shades or claim.wish.urgent) and self._scheduler.firings_owed
        if (
            pending
            and not (early or awaited)
            and hold.can_be_sent(cover, now, urgent=claim.wish.urgent)
        ):
            hold, pending = replace(hold, aim=hold.goal(cover, shades), sent=now), False
            self._keep(entity_id, hold)
            self._own[entity_id].append(claim.errand.context)
            claim.errand.send(entity_id, "set_cover_position", position=hold.aim)
        else:
            self._keep(entity_id, hold)
        return pending

    @callback
    def async_steer(self, entity_id: str, state: str, context: Context) -> int | None:
        """Note that `switch` opens or closes a cover. Return where to stop instead."""
        now, end = self._clock.now(), 100 if state == STATE_OPEN else 0
        self._own[entity_id].append(context)
        if not (claims := self._claims_on(entity_id, now)):
            # The Sun may reach the window while the cover is on its way.
            self._holds[entity_id] = Hold(end, end, now, expires=now + TRAVEL, left=now)
            return None
        cover, shade = claims[0].look(entity_id, now), min(c.position for c in claims)
        wanting = [claim for claim in claims if claim.wish.wanted]
        ours = state == STATE_OPEN and not context.user_id
        hold = Hold(
            end,
            end,
            now,
            theirs=not (ours and may_stop_at(self._holds.get(entity_id), cover, shade)),
            windows=tuple(sorted(claim.window for claim in wanting)),
            expires=claims[0].deadline(entity_id, now),
        )
        if not hold.theirs:
            hold = replace(hold, aim=hold.goal(cover, [c.position for c in wanting]))
        self._keep(entity_id, hold)
        return None if hold.aim == end else hold.aim

    @contextmanager
    def closing(self, covers: Collection[str]) -> Iterator[None]:
        """Keep shading off the covers that `switch` is waiting to close."""
        self._closing.update(covers)
        try:
            yield
        finally:
            self._closing.subtract(covers)


@singleton(_KEY, async_=True)
async def async_get_shading(hass: HomeAssistant) -> Shading:
    """Return the shared memory of shading."""
    return Shading(hass, await async_get_storage(hass), await async_get_scheduler(hass))


async def async_shade(call: ServiceCall) -> None:
    """Shade a window for as long as the Sun is on it, and give the covers back."""
    hass, data = call.hass, validate(SHADE_FIELDS, call.data)
    shading = await async_get_shading(hass)
    may_control = await async_get_permit(call, POLICY_CONTROL)
    async with Errand(call, data.get(CONF_LOCK_OUT, ())).running() as errand:
        claim = Claim(hass, data, errand)
        for cover in filterfalse(may_control, claim.covers):
            raise Unauthorized(call.context, entity_id=cover, permission=POLICY_CONTROL)
        with shading.claiming(claim):
            while again := shading.review(claim):
                await errand.wait(again)
