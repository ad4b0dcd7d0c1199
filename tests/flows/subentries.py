"""What the tests of the subentries' dialogs share."""

from tests.flows import submit

EXAMPLES = {
    "window": {"name": "Kitchen", "direction": "Southwest (225°)", "side_angle": 70, "eaves_angle": 60},
    "obstacle": {"name": "Next door", "direction": "South (171.5°)", "distance": 12, "width": 14, "height": 8},
    "region": {"name": "Sky", "azimuth_from": 100, "elevation_above": 5, "use_skyline": False},
}  # fmt: skip


async def start(house, kind, saved=None):
    """Open the dialog that adds a subentry, or changes a saved one."""
    context = {"source": "user"}
    if saved:
        context = {"source": "reconfigure", "subentry_id": saved.subentry_id}
    return await house.hass.config_entries.subentries.async_init(
        (house.entry.entry_id, kind), context=context
    )


async def answer(house, step, *forms):
    for form in forms:
        step = await submit(house, "subentries", step, form)
    return step


async def confirmation(house, kind, **fields):
    """Return what the confirmation shows."""
    step = await answer(house, await start(house, kind), {"name": "It"} | fields)
    return step["description_placeholders"]
