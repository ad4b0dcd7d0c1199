"""Fit the periodic terms of the Sun's longitude to JPL DE421, and print them.

Run as `.venv/bin/python -m scripts.fit_series`. Every term's period is a real one,
a combination of the mean motions, so the series holds past the end of DE421.
"""

from unittest.mock import patch

import numpy as np
from skyfield.framelib import ecliptic_frame

from custom_components.sun_almanac.astronomy import DAY, refined, steps
from tests.ephemeris import planets, times

TERM_COUNT = 26
# Mean motions, in radians per century.
EARTH = 628.307585
PLANETS = {
    "Venus": 1021.328555,
    "Mars": 334.061243,
    "Jupiter": 52.969097,
    "Saturn": 21.329910,
}
MOON = {
    "Moon: elongation": 7771.377146,
    "Moon: elongation + anomaly": 7771.377146 + 8328.691425,
    "Moon: elongation − anomaly": 8328.691425 - 7771.377146,
    "Moon: elongation − Sun's anomaly": 7771.377146 - 628.301955,
    "Moon: fortnightly nutation": 16799.418,
}

# Always taken: over the span of DE421 the drift mimics it, but not beyond.
LONG_TERM = "8 Venus − 13 Earth"


def candidates() -> dict[str, float]:
    """Return the rates to choose from. Slower ones pass for drift."""
    rates = MOON | {"Earth": EARTH}
    for name, motion in PLANETS.items():
        for j in range(1, 9):
            for k in range(14):
                if abs(j - k) <= 3 or (name, j, k) == ("Venus", 8, 13):
                    label = f"{j} {name} − {k} Earth" if k else f"{j} {name}"
                    rates[label] = abs(j * motion - k * EARTH)
    return {name: rate for name, rate in rates.items() if rate > 2}


def residuals(days: np.ndarray) -> np.ndarray:
    """Return the arcseconds that the mean elements leave unexplained."""
    earth = planets()["earth"].at(times(refined.J2000 + days * DAY))
    true = earth.observe(planets()["sun"]).apparent().frame_latlon(ecliptic_frame)[1]
    with patch.multiple(refined, TERMS=(), BIAS=0, DRIFT=0):
        mean = [
            steps.true_longitude(e := refined.elements_at(t), steps.mean_anomaly(e, t))
            for t in days
        ]
    return ((true.degrees - mean + 180) % 360 - 180) * 3600


def main() -> None:
    """Add the term that explains most of what is left, until there are enough."""
    days = np.arange(-36_525, 19_500, 2.3)
    c = days / refined.CENTURY
    target = left = residuals(days)
    rates = candidates()
    columns, chosen = [np.ones_like(c), c], []
    for _ in range(TERM_COUNT):
        best = max(rates, key=lambda name: abs(left @ np.exp(1j * rates[name] * c)))
        if not chosen:
            best = LONG_TERM
        rate = rates.pop(best)
        chosen.append((best, rate))
        columns += [np.sin(rate * c), np.cos(rate * c)]
        fit = np.linalg.lstsq(matrix := np.array(columns).T, target)[0]
        left = target - matrix @ fit
    terms = fit[2::2] + 1j * fit[3::2]
    print(f"BIAS, DRIFT = {fit[0]:.2f}, {fit[1]:.2f}\nTERMS = (")
    for term, (name, rate) in sorted(
        zip(terms, chosen, strict=True), key=lambda row: -abs(row[0])
    ):
        phase = np.angle(term) % (2 * np.pi)
        print(f"    ({abs(term):.2f}, {phase:.3f}, {rate:.4f}),  # {name}")
    print(f")\n# {left.std():.2f}″ rms, {abs(left).max():.2f}″ at worst")


if __name__ == "__main__":
    main()
