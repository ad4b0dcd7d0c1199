"""Gives each trigger its page of the ledger, and keeps the ledger stored."""

from dataclasses import replace
from hashlib import blake2b
from itertools import count
from typing import NamedTuple

from ..astronomy import DAY, MINUTE
from ..inputs.validation import MAX_DAYS_OFFSET
from ..rules.ledger import Due, Page, Progress
from ..storage import Storage
from .clock import Clock
from .owner import Owner
from .watch import Request, Watch

# The longest that a reload may take, should its end not be announced.
_RELOAD = MINUTE
# A trigger that has been gone for longer has nothing left to catch up on or repeat.
_FORGOTTEN = (MAX_DAYS_OFFSET + 1) * DAY


class _Handover(NamedTuple):
    uptime: float
    owner: Owner
    progress: Progress


def _digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=8).hexdigest()


class Register:
    """An automation's trigger has a page of its own. Others share one by options."""

    def __init__(self, clock: Clock, storage: Storage) -> None:
        """Go on from the stored ledger."""
        self._clock = clock
        self._storage = storage
        self._pages = storage.pages
        self._last_run = storage.last_seen
        # Those that were watching when Home Assistant last ran, and are not back yet.
        self._expected = {k for k, page in self._pages.items() if page.stopped is None}
        self._open: set[str] = set()
        self._handovers: dict[str, _Handover] = {}
        self._started = False

    def open(self, request: Request) -> Watch:
        """Return the watch for a trigger that is being attached."""
        now = self._clock.now()
        if not (owner := request.owner):
            return self._open_shared(request, now)

        base = _digest(f"{owner.id} {request.signature}")
        key = next(key for n in count() if (key := f"{base}-{n}") not in self._open)
        self._open.add(key)
        left, page = self._handovers.pop(key, None), self._pages.get(key)
        if (
            left
            and self._clock.uptime - left.uptime <= _RELOAD
            and owner.reloads(left.owner)
        ):
            progress = left.progress
        elif page:
            if not (request.during_start_up and key in self._expected):
                page.settled = max(page.settled, page.stopped or now, now)
            progress = Progress(page, request.catch_up, now)
        else:
            progress = self._first_seen(request, now)
        self._expected.discard(key)
        self._pages[key] = progress.page
        progress.page.stopped = None
        self.save()
        return Watch(request, key, progress)

    def _open_shared(self, request: Request, now: int) -> Watch:
        """Start a wait afresh, and a template entity from what its options last did."""
        key = _digest(request.signature)
        shared = self._pages.get(key)
        if shared and request.during_start_up:
            return Watch(request, key, Progress(replace(shared), request.catch_up, now))
        progress = self._first_seen(request, now)
        if request.catch_up and not shared:
            self._pages[key] = replace(progress.page, stopped=now)
            self.save()
        return Watch(request, key, progress)

    def _first_seen(self, request: Request, now: int) -> Progress:
        if request.during_start_up and self._last_run is not None:
            return Progress(Page(self._last_run), request.catch_up, now, inherited=True)
        return Progress(Page(now), request.catch_up, now)

    def close(self, watch: Watch) -> None:
        """Stop a trigger's page, and keep its progress in case this is a reload."""
        if owner := watch.request.owner:
            self._open.remove(watch.key)
            watch.progress.page.stopped = self._clock.now()
            handover = _Handover(self._clock.uptime, owner, watch.progress)
            self._handovers[watch.key] = handover
            self.save()

    def end_reload(self) -> None:
        """Drop the progress that no trigger has taken over."""
        self._handovers.clear()

    def end_start_up(self) -> None:
        """Stop the pages of the triggers that did not come back."""
        self._started = True
        now = self._clock.now()
        for key in self._expected:
            self._pages[key].stopped = now
        for key, page in list(self._pages.items()):
            if page.stopped is not None and page.stopped < now - _FORGOTTEN:
                del self._pages[key]
        self.save()

    def record(self, watch: Watch, due: Due) -> None:
        """Note a firing. The caller saves, once for all that fire together."""
        watch.progress.pay(due)
        if not watch.request.owner:
            shared = self._pages.setdefault(watch.key, Page(due.firing.scheduled))
            shared.record(due.firing)
            shared.stopped = self._clock.now()

    def rewind(self, to: int, *, for_good: bool) -> None:
        """Follow the clock back."""
        for page in self._pages.values():
            page.rewind(to, for_good=for_good)
        for left in self._handovers.values():
            left.progress.rewind(to, for_good=for_good)
        if self._storage.last_seen is not None:
            self._storage.last_seen = min(self._storage.last_seen, to)

    def save(self) -> None:
        """Store the ledger."""
        # A start-up that is cut short has lived through nothing.
        if self._started:
            now = self._clock.now()
            self._storage.last_seen = max(self._storage.last_seen or now, now)
        self._storage.async_save()
