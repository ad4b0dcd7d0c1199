"""Reading the state of a light, a switch or a cover."""

from homeassistant.components.cover import (
    ATTR_CURRENT_POSITION,
    CoverEntityFeature,
    CoverState,
)
from homeassistant.const import (
    ATTR_ASSUMED_STATE,
    ATTR_SUPPORTED_FEATURES,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
)
from homeassistant.core import EventStateChangedData, State

from ..rules.reports import TRAVEL_TIME, Report

# The state of any other, such as a script, does not show whether it was switched.
_TELLING_DOMAINS = ("cover", "fan", "input_boolean", "light", "switch")


def read_report(state: State | None, now: int) -> Report:
    """Return what an entity's state says."""
    if state is None or state.state == STATE_UNAVAILABLE:
        return Report(available=False)
    attributes, updated_at = state.attributes, int(state.last_updated_timestamp)
    position = attributes.get(ATTR_CURRENT_POSITION)
    says_moving = state.state in (CoverState.OPENING, CoverState.CLOSING)
    return Report(
        available=True,
        state=None if state.state == STATE_UNKNOWN else state.state,
        position=round(position) if isinstance(position, int | float) else None,
        # Some covers never say that they have stopped.
        moving=says_moving and now - updated_at < TRAVEL_TIME,
        assumed=bool(attributes.get(ATTR_ASSUMED_STATE))
        or state.domain not in _TELLING_DOMAINS,
        updated_at=updated_at,
    )


def has_feature(state: State | None, feature: CoverEntityFeature) -> bool:
    """Return whether a cover has a feature, or has yet to say."""
    features = state.attributes.get(ATTR_SUPPORTED_FEATURES) if state else None
    return features is None or bool(features & feature)


def has_position(state: State | None) -> bool:
    """Return whether a cover takes a position and tells its own, as far as we know."""
    if not has_feature(state, CoverEntityFeature.SET_POSITION):
        return False
    if state is None or state.state == STATE_UNAVAILABLE:
        return True
    return state.attributes.get(ATTR_CURRENT_POSITION) is not None


def has_come_back(change: EventStateChangedData) -> bool:
    """Return whether a change of state is an entity's coming into reach."""
    old, new = change["old_state"], change["new_state"]
    was_away = old is None or old.state == STATE_UNAVAILABLE
    return was_away and new is not None and new.state != STATE_UNAVAILABLE
