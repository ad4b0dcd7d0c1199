"""What a reload, an edit or a restart does to a trigger.

Home Assistant never changes a trigger. It detaches all of an automation's triggers
and attaches new ones, which we recognise by a key: the automation's id, the trigger's
options (`automations/signature.py`), and a count among its like triggers. So:

- **A reload, or an edit of anything but the trigger's options**, gives the same key.
  The new trigger goes on where the old one was, and nothing is lost or repeated.
- **An edit of an event trigger's options** gives a new key. The trigger begins now,
  with no history: it catches up on nothing, and fires at its next time, even if the
  old one has fired for today's event. Its random times are new.
- **An edit of the options of `between` or `window`** gives a new key too. With
  `at_start` it takes over the state of the trigger that it replaces, so that an edit
  which ends the period fires "off". Without, it is silent until its next change.
- **Switching an automation off and on** keeps the key, but hands nothing over. What
  has fired does not fire again, and what was due in between is not made up for.
- **A restart** keeps the key. An event trigger goes on from its stored history, and
  may catch up. For the others, `restart.py` works out whether they missed a change.

Whatever the cause, a trigger with `at_start` that is attached while it is on fires
"on"; `Scheduler._take_state` does that. A new value of a helper, or a move of the
place, is no edit: the trigger stays attached, and `rules/ledger.py` says what follows.
"""

from dataclasses import replace
from hashlib import blake2b
from itertools import count
from typing import NamedTuple

from ..astronomy import DAY, MINUTE
from ..inputs.validation import MAX_DAYS_OFFSET
from ..rules.ledger import PendingFiring, Progress, TriggerHistory
from ..storage import Storage
from .clock import Clock
from .watch import EventWatch, OnOffWatch, Watch, WindowWatch

# The longest that a reload may take, should its end not be announced.
_LONGEST_RELOAD = MINUTE
# A trigger that has been gone for longer has nothing left to catch up on or repeat.
_FORGOTTEN_AFTER = (MAX_DAYS_OFFSET + 1) * DAY


class _Detached(NamedTuple):
    """A trigger that was detached, and may be about to come back."""

    uptime: float
    watch: Watch


def _digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=8).hexdigest()


class TriggerMemory:
    """An automation's trigger has a history of its own. Others share one by options."""

    def __init__(self, clock: Clock, storage: Storage) -> None:
        """Go on from the stored histories."""
        self._clock = clock
        self._storage = storage
        self._histories = storage.histories
        self._last_run = storage.last_seen
        # The keys that were attached when Home Assistant last ran, and are not back.
        self._expected = {
            key for key, history in self._histories.items() if history.stopped is None
        }
        self._attached: set[str] = set()
        self._detached: dict[str, _Detached] = {}
        # By automation, the on/off triggers with a new key. Each may be an edited one.
        self._newcomers: dict[str, list[OnOffWatch]] = {}
        self._started = False

    def attach(self, watch: Watch) -> None:
        """Give a trigger that is being attached its key, and what it knew before."""
        watch.key = self._new_key(watch)
        detached = self._detached.pop(watch.key, None)
        previous = None
        if detached and self._is_reload(detached, watch):
            previous = detached.watch

        if isinstance(watch, EventWatch):
            watch.progress = self._progress_of(watch, previous)
        elif isinstance(watch, OnOffWatch):
            if isinstance(previous, OnOffWatch):
                self._hand_over(previous, watch)
            elif watch.owner and not detached:
                self._newcomers.setdefault(watch.automation_id, []).append(watch)

    def detach(self, watch: Watch) -> None:
        """Stop a trigger's history, and keep the trigger in case this is a reload."""
        if not watch.owner:
            return
        self._attached.remove(watch.key)
        self._detached[watch.key] = _Detached(self._clock.uptime, watch)
        if isinstance(watch, EventWatch):
            watch.progress.history.stopped = self._clock.now()
            self.save()

    def _new_key(self, watch: Watch) -> str:
        if not watch.owner:
            return _digest(watch.signature)
        base = _digest(f"{watch.owner.id} {watch.signature}")
        keys = (f"{base}-{number}" for number in count())
        key = next(key for key in keys if key not in self._attached)
        self._attached.add(key)
        return key

    def _is_reload(self, detached: _Detached, watch: Watch) -> bool:
        """Return whether a trigger is attached by the reload that detached another."""
        old, new = detached.watch.owner, watch.owner
        is_recent = self._clock.uptime - detached.uptime <= _LONGEST_RELOAD
        return bool(old and new and is_recent and new.is_reload_of(old))

    # On/off triggers

    def _hand_over(self, previous: OnOffWatch, watch: OnOffWatch) -> None:
        watch.state = previous.state
        if previous.during_start_up and not previous.has_been_read:
            # The reload came before the start-up's firing, which is still to be made.
            watch.during_start_up = True
        if isinstance(previous, WindowWatch) and isinstance(watch, WindowWatch):
            watch.renamed_to = previous.entity_id

    def match_edits(self) -> None:
        """Give each edited on/off trigger the state of the one that it replaces.

        This cannot be done as it is attached. Only when all of its automation's
        triggers are back is it known which of the old ones are not.
        """
        newcomers, self._newcomers = self._newcomers, {}
        if not newcomers:
            return
        gone: dict[str, list[_Detached]] = {}
        for detached in self._detached.values():
            gone.setdefault(detached.watch.automation_id, []).append(detached)
        for automation_id, watches in newcomers.items():
            states = [
                detached.watch.state
                for detached in gone.get(automation_id, ())
                if isinstance(detached.watch, OnOffWatch)
                and self._is_reload(detached, watches[0])
            ]
            if len(states) != len(watches):
                # Their order no longer tells which is which. Those that were on
                # matter most, since they may have left a light on.
                states = [state for state in states if state and state.on]
            for watch, state in zip(watches, states, strict=False):
                if watch.at_start:
                    watch.state = state

    def end_reload(self) -> None:
        """Forget the detached triggers that have not come back."""
        self.match_edits()
        self._detached.clear()

    # Event triggers

    def _progress_of(self, watch: EventWatch, previous: Watch | None) -> Progress:
        """Return where an event trigger goes on from, and store that it is attached."""
        now, history = self._clock.now(), self._histories.get(watch.key)
        if not watch.owner:
            return self._shared_progress(watch, history, now)
        if isinstance(previous, EventWatch):
            progress = previous.progress
        elif history:
            if not (watch.during_start_up and watch.key in self._expected):
                # It was switched off, so there is nothing to catch up on.
                history.settled = max(history.settled, history.stopped or now, now)
            progress = Progress(history, watch.catch_up, now)
        else:
            progress = self._first_progress(watch, now)
        self._expected.discard(watch.key)
        self._histories[watch.key] = progress.history
        progress.history.stopped = None
        self.save()
        return progress

    def _shared_progress(
        self, watch: EventWatch, history: TriggerHistory | None, now: int
    ) -> Progress:
        """Return the progress of a trigger that is not an automation's.

        One that is attached at start-up, as a template entity's is, goes on from
        what triggers with its options last did. A wait begins afresh.
        """
        if history and watch.during_start_up:
            return Progress(replace(history), watch.catch_up, now)
        progress = self._first_progress(watch, now)
        if watch.catch_up and not history:
            self._histories[watch.key] = replace(progress.history, stopped=now)
            self.save()
        return progress

    def _first_progress(self, watch: EventWatch, now: int) -> Progress:
        """Begin now or, at start-up, when Home Assistant last ran."""
        if watch.during_start_up and self._last_run is not None:
            history = TriggerHistory(self._last_run)
            return Progress(history, watch.catch_up, now, inherited=True)
        return Progress(TriggerHistory(now), watch.catch_up, now)

    def end_start_up(self) -> None:
        """Stop the histories of the triggers that did not come back."""
        self._started = True
        now = self._clock.now()
        for key in self._expected:
            self._histories[key].stopped = now
        for key, history in list(self._histories.items()):
            if history.stopped is not None and history.stopped < now - _FORGOTTEN_AFTER:
                del self._histories[key]
        self.save()

    def record(self, watch: EventWatch, pending: PendingFiring) -> None:
        """Note a firing. The caller saves, once for all that fire together."""
        watch.progress.mark_fired(pending)
        if not watch.owner:
            shared = self._histories.setdefault(
                watch.key, TriggerHistory(pending.firing.scheduled)
            )
            shared.record(pending.firing)
            shared.stopped = self._clock.now()

    def rewind(self, to: int, *, for_good: bool) -> None:
        """Take all that is remembered back to the time to which the clock was set."""
        for history in self._histories.values():
            history.rewind(to, for_good=for_good)
        for _, watch in self._detached.values():
            if isinstance(watch, EventWatch):
                watch.progress.rewind(to, for_good=for_good)
        if self._storage.last_seen is not None:
            self._storage.last_seen = min(self._storage.last_seen, to)

    def save(self) -> None:
        """Store the histories, and that Home Assistant is running now."""
        # Nothing fires during start-up. Should this one be cut short, the next must
        # still catch up from the run before it.
        if self._started:
            now = self._clock.now()
            self._storage.last_seen = max(self._storage.last_seen or now, now)
        self._storage.async_save()
