"""Diagnostics that can be posted in public.

Times, angles, the phase, the time zone, names and the skyline all tell where a place
is, so this lists what is safe and leaves out the rest, in place of redacting.
"""

from collections import Counter
from typing import Any

from homeassistant.const import CONF_ENTITY_ID
from homeassistant.core import HomeAssistant

from .const import CONF_KIND
from .coordinator import SunAlmanacConfigEntry
from .place_data.surroundings import CONF_USE_SKYLINE, REGION_LIMITS, SUBENTRY_REGION
from .places.location import entity_position
from .scheduling.scheduler import async_get_scheduler
from .scheduling.watch import RuleWatch


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: SunAlmanacConfigEntry
) -> dict[str, Any]:
    """Describe how a place is set up and whether it is keeping time."""
    coordinator = entry.runtime_data
    timeline = coordinator.data.timeline
    followed = entry.data.get(CONF_ENTITY_ID)
    has_position = entity_position(hass, followed) is not None if followed else None
    scheduler = await async_get_scheduler(hass)
    triggers = [watch for watch in scheduler.watches if watch.is_trigger]
    return {
        "kind": entry.data[CONF_KIND],
        "method": timeline.site.method,
        "has_observer_height": timeline.site.observer.height > 0,
        "has_skyline": timeline.site.skyline is not None,
        "followed_entity_has_position": has_position,
        "regions": [
            {
                "limits": [limit for limit in REGION_LIMITS if limit in region.data],
                CONF_USE_SKYLINE: region.data[CONF_USE_SKYLINE],
            }
            for region in coordinator.subentries
            if region.subentry_type == SUBENTRY_REGION
        ],
        "subentries": Counter(s.subentry_type for s in coordinator.subentries),
        "last_update_success": coordinator.last_update_success,
        "date_is_current": coordinator.data.daily.holds(coordinator.clock.now()),
        "clock_set_backs": coordinator.clock.set_backs,
        "triggers_on_this_place": sum(w.timeline is timeline for w in triggers),
        "firings_held_back": scheduler.firings_owed,
        "triggers_waiting_for_a_place": sum(
            isinstance(w, RuleWatch) and w.timeline is None for w in triggers
        ),
    }
