"""Compare a year of rise and set times with JPL DE421.

Run as `.venv/bin/python -m benchmarks.accuracy`.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta
from functools import partial

import astral
import astral.sun
import numpy as np

from custom_components.sun_almanac.astronomy import DAY, HORIZON, Method
from tests.ephemeris import ZENITHS, Sky
from tests.spots import POLE_TO_POLE, Spot

YEAR = 2027
OTHER_YEARS = (1900, 1925, 1950, 1975, 2000, 2050)

# Gives the times at which the Sun rises or sets through an angle, within a range.
type Source = Callable[[Spot, float, bool, float, float], list[float]]


@dataclass
class Score:
    """How a source compares: seconds off for each event, and the unmatched ones."""

    errors: list[float] = field(default_factory=list)
    lost: int = 0
    invented: int = 0

    def __add__(self, other: Score) -> Score:
        """Pool two scores."""
        return Score(
            self.errors + other.errors,
            self.lost + other.lost,
            self.invented + other.invented,
        )

    def row(self, name: object) -> str:
        """Return the score as a row of a table."""
        median, p99, worst = np.percentile(self.errors, (50, 99, 100))
        return (
            f"| {name} | {len(self.errors):,} | {median:.2f} | {p99:.1f} "
            f"| {worst:.0f} | {self.lost} | {self.invented} |"
        )


def ours(
    method: Method, spot: Spot, angle: float, rising: bool, first: float, last: float
) -> list[float]:
    """Return our times."""
    days = spot.timeline(method).days_between(first, last)
    outcomes = (day.crossings(angle)[0 if rising else 1] for day in days)
    return [outcome for outcome in outcomes if isinstance(outcome, int)]


def astrals(
    spot: Spot, angle: float, rising: bool, first: float, last: float
) -> list[float]:
    """Return astral's times, from the functions that Home Assistant calls."""
    if angle == HORIZON:
        event = astral.sun.sunrise if rising else astral.sun.sunset
    else:
        event = partial(
            astral.sun.dawn if rising else astral.sun.dusk, depression=-angle
        )
    observer = astral.Observer(spot.latitude, spot.longitude)
    times = []
    for day in range(int(first // DAY) - 2, int(last // DAY) + 2):
        with suppress(ValueError):
            times.append(event(observer, date(1970, 1, 1) + timedelta(day)).timestamp())
    return times


SOURCES: dict[str, Source] = {
    "`refined`": partial(ours, Method.REFINED),
    "`original`": partial(ours, Method.ORIGINAL),
    f"astral {astral.__version__}": astrals,
}


def score(spot: Spot, year: int, sources: Iterable[Source]) -> list[Score]:
    """Pair each true event with the nearest time within 12 hours. Grazes are let be."""
    first, last = (datetime(y, 1, 1, tzinfo=UTC).timestamp() for y in (year, year + 1))
    sky = Sky(spot.latitude, spot.longitude, first - DAY, last + DAY)
    truth = {angle: sky.crossings(angle) for angle in ZENITHS}

    def compare(source: Source, angle: float, rising: bool) -> Score:
        def counts(instant: float) -> bool:
            return first <= instant < last and not sky.grazes(angle, instant)

        result = Score()
        unmatched = source(spot, angle, rising, first - DAY, last + DAY)
        for true in (t for t, direction in truth[angle] if direction == rising):
            near = [t for t in unmatched if abs(t - true) < DAY / 2]
            if near:
                unmatched.remove(match := min(near, key=lambda t: abs(t - true)))
                result.errors += [abs(match - true)] * (first <= true < last)
            else:
                result.lost += counts(true)
        result.invented = sum(map(counts, unmatched))
        return result

    return [
        sum((compare(s, a, r) for a in ZENITHS for r in (True, False)), Score())
        for s in sources
    ]


def table(title: str, scores: Iterable[tuple[object, Score]]) -> None:
    """Print scores as Markdown."""
    print(f"\n| {title} | Events | Median, s | 99%, s | Worst, s | Lost | Invented |")
    print("| --- " * 7 + "|")
    for name, result in scores:
        print(result.row(name), flush=True)


def main() -> None:
    """Print the tables of docs/accuracy.md."""
    by_place = {n: score(s, YEAR, SOURCES.values()) for n, s in POLE_TO_POLE.items()}
    pooled = (sum(column, Score()) for column in zip(*by_place.values(), strict=True))
    table(f"{YEAR}, all places", zip(SOURCES, pooled, strict=True))
    table(f"{YEAR}, `refined`", ((n, scores[0]) for n, scores in by_place.items()))
    refined = [SOURCES["`refined`"]]
    table(
        "All places, `refined`",
        (
            (y, sum((score(s, y, refined)[0] for s in POLE_TO_POLE.values()), Score()))
            for y in OTHER_YEARS
        ),
    )


if __name__ == "__main__":
    main()
