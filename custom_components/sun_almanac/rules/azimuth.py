"""When the Sun passes a direction."""

from collections.abc import Iterator

from ..astronomy import Region, SolarDay, Timeline


def passings(
    timeline: Timeline, day: SolarDay, azimuth: float
) -> Iterator[tuple[int, bool]]:
    """Yield each time that the Sun passes an azimuth, and whether it goes clockwise.

    In the tropics it turns back, and so passes a direction twice a day or never.
    """
    # It passes the azimuth as it enters or leaves this half of the sky.
    half = Region(azimuth_from=azimuth % 360, azimuth_to=(azimuth + 180) % 360)
    edges = {day.start, *(edge for span in day.spans(half) for edge in span)}

    def distance(instant: float) -> float:
        return abs((timeline.position(instant).azimuth - azimuth + 180) % 360 - 180)

    for edge in sorted(edge for edge in edges if day.start <= edge < day.end):
        entering = timeline.is_in(half, edge)
        # The Sun also enters and leaves the half at the opposite azimuth. It has
        # passed ours if that lies on the shorter way between where it was just before
        # and just after, since even at the zenith it turns under 180° in a second.
        if (
            entering != timeline.is_in(half, edge - 1)
            and distance(edge - 0.5) + distance(edge + 0.5) < 180
        ):
            yield edge, entering
