"""The action `shade`, and the shell round the rules of shading."""

from collections import defaultdict, deque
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
    STATE_CLOSED,
    STATE_OFF,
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
from ..rules.shading import (
    GRACE,
    TRAVEL,
    Cover,
    Hold,
    Wish,
    first_hold,
    is_near,
    may_stop_at,
    observe,
)
from ..scheduling.clock import async_get_clock
from ..scheduling.scheduler import Scheduler, async_get_scheduler
from ..storage import Storage, async_get_storage
from .claim import AFTERGLOW, SHADE_FIELDS, Claim
from .errand import CONF_LOCK_OUT, Errand, async_get_orders

_KEY: HassKey[Shading] = HassKey(f"{DOMAIN}_shading")
_MOVES = {
    *(("cover", name) for name in ("open_cover", "close_cover", "stop_cover")),
    *(("cover", name) for name in ("set_cover_position", "toggle")),
    # These send nothing to a cover that is already there.
    *(("scene", name) for name in ("turn_on", "apply")),
}
# Seconds between looks at a cover that has a move to come, or is on its way.
_RECHECK = 30


def _shades(claims: list[Claim]) -> list[int]:
    """Return the positions wanted for a cover. Any window's lock-out overrules them."""
    if any(claim.errand.locked_by for claim in claims):
        return []
    return [claim.position for claim in claims if claim.wish.wanted]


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
        self._last_origins: dict[str, int] = {}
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
            self._holds[cover], self._last_origins[cover] = hold, hold.origin
            self._storage.async_save()

    @contextmanager
    def claiming(self, claim: Claim) -> Iterator[None]:
        """Take up what a restart or an edit has left, and let go at the end."""
        self._turnover = now = self._clock.now()
        for cover, hold in list(self._holds.items()):
            if not self._claims_on(cover, now) and hold.is_stale(now):
                del self._holds[cover]
            elif cover in claim.covers:
                claim.wish = Wish(claim.wish.wanted or claim.window in hold.windows)
                claim.errand.locked_by.update(
                    entity_id
                    for entity_id in {*hold.locked_by}.intersection(
                        claim.errand.lock_out
                    )
                    if not self._hass.states.is_state(entity_id, STATE_OFF)
                )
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
            with suppress(vol.Invalid, TypeError):
                target = TARGET(dict(call["service_data"]))
                if target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
                    return covers
                found = set().union(*async_resolve(self._hass, target))
                if call["domain"] == "scene":
                    scenes = filter(None, map(self._hass.states.get, found))
                    lists = (s.attributes.get(ATTR_ENTITY_ID, ()) for s in scenes)
                    found = set().union(
                        *lists, call["service_data"].get("entities", ())
                    )
                return {*async_covers(self._hass, found)}.intersection(covers)
        return ()

    def review(self, claim: Claim) -> int | None:
        """Make a claim's moves. Return when to look again, or None once it is done."""
        now = self._clock.now()
        claim.weigh(now)
        claim.errand.watch(claim.covers)
        pending = [self._review_cover(claim, cover, now) for cover in claim.covers]
        busy = any(pending) or claim.wish.wanted or claim.errand.sending
        if claim.sunny is False and not busy:
            return None
        holds = ((c, self._holds.get(c)) for c in claim.covers)
        unsure = any(hold and hold.is_unsure(claim.look(c, now)) for c, hold in holds)
        again = now + (_RECHECK if any(pending) or unsure else AFTERGLOW // 2)
        return min(again, claim.terms.end_of(claim.wish) or again)

    def _recall(
        self, claim: Claim, entity_id: str, cover: Cover, now: int
    ) -> Hold | None:
        """Return what is known of a cover, in the light of what it reports."""
        hold = self._holds.get(entity_id)
        # It is stale if the clock has jumped, or the cover stayed out of reach.
        if not hold or hold.is_stale(now):
            origin = self._last_origins.get(entity_id)
            return first_hold(cover, origin) if claim.sunny else None
        if claim.has_failed(entity_id, cover) and now - (hold.sent or 0) >= _RECHECK:
            assert cover.position is not None
            return replace(hold, aim=cover.position, sent=None)
        return observe(hold, cover, now)

    def _review_cover(self, claim: Claim, entity_id: str, now: int) -> bool:
        """Send a cover where it belongs, and return whether that is yet to be done."""
        cover = claim.look(entity_id, now)
        if claim.wish.wanted and claim.cannot_shade(entity_id):
            error = ServiceNotSupported("cover", "set_cover_position", entity_id)
            claim.errand.fail(entity_id, str(error))
        if not (hold := self._recall(claim, entity_id, cover, now)):
            return bool(claim.sunny) and cover.moving
        claims = self._claims_on(entity_id, now)
        # After a restart or an edit, the windows come back one by one.
        awaited = {*hold.windows} - {other.window for other in claims}
        if not 0 <= now - self._turnover < GRACE:
            awaited.clear()
        hold = replace(
            hold,
            windows=tuple(
                sorted(awaited | {c.window for c in claims if c.wish.wanted})
            ),
            locked_by=tuple(sorted({e for c in claims for e in c.errand.locked_by})),
            expires=claim.deadline(entity_id, now) if claim.sunny else hold.expires,
            left=None,
        )
        shades, urgent = _shades(claims), claim.wish.urgent
        _, order = async_get_orders(self._hass).get(entity_id, (None, None))
        pending = order != STATE_CLOSED and not hold.is_settled(cover, shades)
        # After an outage, the evening's closing may be about to catch up.
        can_wait = pending and not urgent and hold.gives_back(cover, shades)
        early = awaited or (can_wait and self._scheduler.firings_owed)
        if pending and not early and hold.can_be_sent(cover, now, urgent=urgent):
            hold, pending = replace(hold, aim=hold.goal(cover, shades), sent=now), False
            self._keep(entity_id, hold)
            self._own[entity_id].append(claim.errand.context)
            claim.sent_from[entity_id] = cover.position
            claim.errand.send(entity_id, "set_cover_position", position=hold.aim)
        else:
            self._keep(entity_id, hold)
        retry = hold.sent and not hold.theirs and claim.has_failed(entity_id, cover)
        return pending or bool(retry)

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
        ours = state == STATE_OPEN and not context.user_id
        hold = Hold(
            end,
            end,
            now,
            theirs=not (ours and may_stop_at(self._holds.get(entity_id), cover, shade)),
            windows=tuple(sorted(c.window for c in claims if c.wish.wanted)),
            expires=claims[0].deadline(entity_id, now),
        )
        if not hold.theirs:
            hold = replace(hold, aim=hold.goal(cover, _shades(claims)))
        self._keep(entity_id, hold)
        return None if hold.aim == end else hold.aim

    @callback
    def async_hand_over(self, entity_id: str) -> None:
        """Note that `switch` is waiting to close a cover, which must not go back."""
        if (hold := self._holds.get(entity_id)) and not is_near(hold.aim, hold.origin):
            self._keep(entity_id, replace(hold, theirs=True))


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
