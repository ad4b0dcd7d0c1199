"""What the tests of the flows share."""

from homeassistant.helpers import entity_registry as er

NOON = "2027-02-15 12:00"


async def submit(house, manager, step, user_input):
    flows = getattr(house.hass.config_entries, manager)
    step = await flows.async_configure(step["flow_id"], user_input)
    await house.settle()
    return step


def suggested(step):
    return {
        str(key): key.description["suggested_value"]
        for key in step["data_schema"].schema
        if key.description
    }


def entity_ids(hass):
    return {e.unique_id: e.entity_id for e in er.async_get(hass).entities.values()}
