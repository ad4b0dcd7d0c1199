"""A view of a place, with the names and entity ids that the card shows and opens."""

from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..place_data.surroundings import SUBENTRY_OBSTACLE
from ..places.place import Place
from ..scheduling.clock import async_get_clock
from .views import day_view, sky_view, year_view

# The sensors that the card opens, besides those of the events and the regions.
_LINKED_SENSORS = ("azimuth", "day_length", "day_length_change", "next_event", "phase")


class Labels(NamedTuple):
    """A place's names and entity ids. They can change while its times do not."""

    # By the id of the place's entry, or of a subentry.
    names: dict[str, str]
    # Of the enabled entities, by unique id.
    entity_ids: dict[str, str]

    def entity_id(self, owner_id: str, key: str) -> str | None:
        """Return an entity of the entry or of a subentry, unless it is disabled."""
        return self.entity_ids.get(f"{owner_id}-{key}")


@callback
def async_get_labels(hass: HomeAssistant, entry: ConfigEntry) -> Labels:
    """Return the labels of a place. The name that a user gave a device comes first."""
    names = {key: subentry.title for key, subentry in entry.subentries.items()}
    names[entry.entry_id] = entry.title
    for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id):
        if device.name_by_user:
            for _, owner_id in device.identifiers:
                names[owner_id] = device.name_by_user
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    entity_ids = {
        entity.unique_id: entity.entity_id for entity in entities if not entity.disabled
    }
    return Labels(names, entity_ids)


async def async_get_view_data(
    hass: HomeAssistant, place: Place, view: str
) -> dict[str, Any]:
    """Return what the card needs to draw the `day`, `sky` or `year` view."""
    daily, now = place.data.daily, place.data.now
    entry_id = place.config_entry.entry_id
    labels = async_get_labels(hass, place.config_entry)
    if view == "year":
        data = await hass.async_add_executor_job(year_view, daily)
    elif view == "day":
        data = await hass.async_add_executor_job(day_view, daily, now)
        _link_sensors(data, labels, entry_id)
    else:
        obstacles = [
            subentry.data
            for subentry in place.subentries
            if subentry.subentry_type == SUBENTRY_OBSTACLE
        ]
        data = await hass.async_add_executor_job(sky_view, daily, now, obstacles)
        _link_sensors(data, labels, entry_id)
        data["regions"] = _labelled_regions(data["regions"], labels)
    return data | {
        "status": "ok",
        "name": labels.names[entry_id],
        "time_zone": str(daily.timeline.zone),
        "now": async_get_clock(hass).now(),
        "date": daily.date.isoformat(),
    }


def _link_sensors(data: dict[str, Any], labels: Labels, entry_id: str) -> None:
    for key, event in data["events"].items():
        event["entity_id"] = labels.entity_id(entry_id, key)
    data["entities"] = {key: labels.entity_id(entry_id, key) for key in _LINKED_SENSORS}


def _labelled_regions(
    regions: dict[str, dict[str, Any]], labels: Labels
) -> list[dict[str, Any]]:
    """Return the windows and regions, without any that was deleted a moment ago.

    Only the id of a shading sensor is sent. The card takes its state from the frontend,
    which has just the states that its user may read.
    """
    return [
        {
            **region,
            "name": labels.names[subentry_id],
            "entity_id": labels.entity_id(subentry_id, "in_region"),
            "shading_entity_id": labels.entity_id(subentry_id, "shading"),
        }
        for subentry_id, region in regions.items()
        if subentry_id in labels.names
    ]
