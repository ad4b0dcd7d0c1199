"""The part of the storage file that `control/` keeps: orders, covers and lock-outs."""

from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

import voluptuous as vol

from ..rules.cover_memory import CoverMemory
from ..rules.orders import Order, Sent
from ..rules.reports import Goal

_TIME_OR_NONE = vol.Any(None, int)
_TEXT_OR_NONE = vol.Any(None, str)
_NAMES = vol.All(vol.Coerce(list), [str], vol.Coerce(tuple))
_GOAL = vol.Any(int, vol.In(["on", "off", "open", "closed"]))
_VALUE = vol.Any(None, int, str)


def _record(fields: dict[str, Any]) -> vol.Schema:
    """Return a check that needs these keys, and drops any that a later release adds."""
    return vol.Schema(fields, required=True, extra=vol.REMOVE_EXTRA)


_SENT = _record(
    {
        "goal": _GOAL,
        "first_at": int,
        "last_at": int,
        "value_before": _VALUE,
        "earlier_goal": vol.Any(None, _GOAL),
        "errors": int,
        "refused": bool,
        "repeated_after_silence": bool,
        "changed_meanwhile": bool,
    }
)
_ORDER = _record(
    {
        "goal": _GOAL,
        "action": vol.In(["switch", "follow", "shade"]),
        "expires": int,
        "automation": _TEXT_OR_NONE,
        "held_by": _NAMES,
        "keep_trying": bool,
        "urgent": bool,
        "period_on": vol.Any(None, bool),
        "selected_by": vol.In(["entity_id", "label_or_device", "area"]),
        "exclude": vol.Any(None, dict),
        "context": vol.All(
            vol.Coerce(list), vol.ExactSequence([_TEXT_OR_NONE] * 3), vol.Coerce(tuple)
        ),
        "unavailable_since": _TIME_OR_NONE,
        "sent": vol.Any(None, _SENT),
    }
)
# Format 1.3 refuses a cover with other keys than these, so the rest of a cover's
# memory is under `cover_details`.
_COVER = _record(
    {
        "origin": int,
        "aim": int,
        "sent": _TIME_OR_NONE,
        "theirs": bool,
        "windows": _NAMES,
        "locked_by": _NAMES,
        "expires": int,
        "left": _TIME_OR_NONE,
    }
)
_COVER_DETAILS = _record({"resumed": bool, "automation": _TEXT_OR_NONE})
_LOCK_OUT = _record({"on": bool, "went_off_at": _TIME_OR_NONE, "used_at": int})
_DISOBEDIENCE = _record({"name": str, "value": _VALUE, "until": int})
_SCHEMA = vol.Schema(
    {
        vol.Optional("orders", default=dict): {str: _ORDER},
        vol.Optional("covers", default=dict): {str: _COVER},
        vol.Optional("cover_details", default=dict): {str: _COVER_DETAILS},
        vol.Optional("lock_outs", default=dict): {str: _LOCK_OUT},
        vol.Optional("pauses", default=dict): {str: int},
        vol.Optional("not_obeying", default=dict): {str: _DISOBEDIENCE},
    },
    extra=vol.REMOVE_EXTRA,
)


class LockOutState(NamedTuple):
    """The last known state of a lock-out or a hold."""

    on: bool
    went_off_at: int | None
    # When an automation or a call last named it.
    used_at: int


class Disobedience(NamedTuple):
    """An entity that has not obeyed, what it reported, and when its repair ends."""

    name: str
    value: Goal | None
    until: int


@dataclass(slots=True)
class ControlData:
    """All of it is by entity id, but for `pauses`."""

    orders: dict[str, Order] = field(default_factory=dict)
    covers: dict[str, CoverMemory] = field(default_factory=dict)
    lock_outs: dict[str, LockOutState] = field(default_factory=dict)
    not_obeying: dict[str, Disobedience] = field(default_factory=dict)
    # When the pause of a window's shading ends, by the id of its subentry.
    pauses: dict[str, int] = field(default_factory=dict)

    @classmethod
    def read(cls, stored: dict[str, Any]) -> ControlData:
        """Read it from the file's contents. Damage raises `vol.Invalid`."""
        data = _SCHEMA(stored)
        return cls(
            orders={key: _read_order(item) for key, item in data["orders"].items()},
            covers={
                key: _read_cover(item, data["cover_details"].get(key, {}))
                for key, item in data["covers"].items()
                # Format 1.3 kept covers that their automations had let go of.
                if item["left"] is None
            },
            lock_outs={k: LockOutState(**v) for k, v in data["lock_outs"].items()},
            not_obeying={k: Disobedience(**v) for k, v in data["not_obeying"].items()},
            pauses=data["pauses"],
        )

    def write(self) -> dict[str, Any]:
        """Return its keys of the file."""
        return {
            "orders": {key: asdict(order) for key, order in self.orders.items()},
            "covers": {key: _write_cover(item) for key, item in self.covers.items()},
            "cover_details": {
                key: {"resumed": memory.resumed, "automation": memory.automation}
                for key, memory in self.covers.items()
            },
            "lock_outs": {key: item._asdict() for key, item in self.lock_outs.items()},
            "not_obeying": {k: item._asdict() for k, item in self.not_obeying.items()},
            "pauses": self.pauses,
        }


def _read_order(stored: dict[str, Any]) -> Order:
    sent = stored.pop("sent")
    return Order(**stored, sent=Sent(**sent) if sent else None)


def _read_cover(stored: dict[str, Any], details: dict[str, Any]) -> CoverMemory:
    return CoverMemory(
        rest_position=stored["origin"],
        target=stored["aim"],
        sent_at=stored["sent"],
        manual=stored["theirs"],
        windows=stored["windows"],
        locked_by=stored["locked_by"],
        expires=stored["expires"],
        **details,
    )


def _write_cover(memory: CoverMemory) -> dict[str, Any]:
    return {
        "origin": memory.rest_position,
        "aim": memory.target,
        "sent": memory.sent_at,
        "theirs": memory.manual,
        "windows": memory.windows,
        "locked_by": memory.locked_by,
        "expires": memory.expires,
        "left": None,
    }
