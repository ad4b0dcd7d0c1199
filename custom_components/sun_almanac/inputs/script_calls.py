"""The actions that an automation calls, as far as they can be read before it runs."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from homeassistant.const import CONF_STATE, STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.helpers.template import Template

from ..const import DOMAIN
from .targets import OPPOSITES

_TARGET_PARTS = ("entity_id", "device_id", "area_id", "floor_id", "label_id")


class ScriptCall(NamedTuple):
    """An action, and its data with its target's parts. Any value may be a template."""

    action: str
    data: Mapping[str, Any]

    def ids(self, field: str) -> list[str]:
        """Return those of a field's ids that are no templates."""
        return _plain_ids(self.data.get(field))

    @property
    def state(self) -> str | None:
        """Return the state of `switch`, or that of `follow` during its period.

        The template `{{ trigger.state }}` counts as "on". Any other is None.
        """
        if self.action == f"{DOMAIN}.follow":
            state = self.data.get("during")
        else:
            state = self.data.get(CONF_STATE)
        if isinstance(state, Template):
            is_trigger_state = state.template.replace(" ", "") == "{{trigger.state}}"
            return STATE_ON if is_trigger_state else None
        if isinstance(state, bool):
            return STATE_ON if state else STATE_OFF
        if state in (None, "") and self.action == f"{DOMAIN}.follow":
            return STATE_ON
        return state if isinstance(state, str) and state in OPPOSITES else None

    @property
    def target(self) -> dict[str, Any]:
        """Return the parts of its target that are no templates."""
        exclude = _plain_target(self.data.get("exclude"))
        return _plain_target(self.data) | {"exclude": exclude}

    @property
    def target_is_plain(self) -> bool:
        """Return whether it has a target, of which no part is a template."""
        given = [
            item
            for part in _TARGET_PARTS
            for item in cv.ensure_list(self.data.get(part))
        ]
        return bool(given) and all(isinstance(item, str) for item in given)


def automation_calls(automation: object) -> list[ScriptCall]:
    """Return the calls of an automation's entity.

    Home Assistant does not promise these attributes. Without them no call is known
    in advance, and each is looked at when it is made.
    """
    script = getattr(automation, "action_script", None)
    return list(_calls(getattr(script, "sequence", None)))


@callback
def async_automation_calls(hass: HomeAssistant, entity_id: str) -> list[ScriptCall]:
    """Return the calls of an automation, or none if its entity cannot be found."""
    component = hass.data.get(DATA_INSTANCES, {}).get("automation")
    return automation_calls(component.get_entity(entity_id) if component else None)


def _calls(config: Any) -> Iterator[ScriptCall]:
    """Yield each call in a part of a script, however deep it is."""
    if isinstance(config, list):
        for item in config:
            yield from _calls(item)
    elif not isinstance(config, Mapping) or config.get("enabled") is False:
        return
    elif "device_id" in config and "domain" in config:
        # A device's action or condition means the entity that it names, if any.
        if "entity_id" not in config:
            yield ScriptCall(f"{config['domain']}.", {"device_id": config["device_id"]})
    elif "action" in config:
        action = config["action"]
        data = {"entity_id": config["entity_id"]} if "entity_id" in config else {}
        for part in (config.get("data"), config.get("target")):
            if isinstance(part, Mapping):
                data.update(part)
        yield ScriptCall(str(getattr(action, "template", action)), data)
    else:
        yield from _calls(list(config.values()))


def _plain_ids(ids: Any) -> list[str]:
    texts = [item for item in cv.ensure_list(ids) if isinstance(item, str)]
    return [part.strip() for text in texts for part in text.split(",") if part.strip()]


def _plain_target(data: Any) -> dict[str, Any]:
    parts = data if isinstance(data, Mapping) else {}
    return {part: _plain_ids(parts.get(part)) for part in _TARGET_PARTS}
