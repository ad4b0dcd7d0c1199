"""What the tests of the scheduler share."""

from tests.spots import MUNICH


def lates(house):
    return [firing.late for firing in house.fired]


def east(minutes):
    """Return a spot whose sunset is this much earlier than Munich's."""
    return MUNICH._replace(longitude=MUNICH.longitude + minutes / 4)
