"""When the Sun passes a direction."""

from collections.abc import Iterator

from ..astronomy import Region, SolarDay, Timeline


def passings(
    timeline: Timeline, day: SolarDay, azimuth: float
) -> Iterator[tuple[int, bool]]:
    """Yield each time that the Sun passes an azimuth, and whether it goes clockwise.

    In the tropics it turns back, and so passes a direction twice a day or never.
    """
    half = Region(azimuth_from=azimuth % 360, azimuth_to=(azimuth + 180) % 360)
    edges = {day.start, *(edge for span in day.spans(half) for edge in span)}

    def distance(instant: float) -> float:
        return abs((timeline.position(instant).azimuth - azimuth + 180) % 360 - 180)

    for edge in sorted(edge for edge in edges if day.start <= edge < day.end):
        entering = timeline.is_in(half, edge)
        # The half has a far edge too. Even at the zenith, the Sun turns through
        # less than 180° in a second, so it took the shorter way round.
        if (
            entering != timeline.is_in(half, edge - 1)
            and distance(edge - 0.5) + distance(edge + 0.5) < 180
        ):
            yield edge, entering
