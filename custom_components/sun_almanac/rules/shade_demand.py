"""Whether a window wants shade, by the Sun, the temperature and the weather."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

# The shade outlasts the Sun by these seconds, so that a cover that closes at sunset
# does not first start on its way up.
END_DELAY = 5
# The shade ends this much below the temperature at which it begins, so that the
# covers do not go up and down.
_HYSTERESIS = 1
_WET = {"hail", "lightning-rainy", "pouring", "rainy", "snowy", "snowy-rainy"}


class Reason(StrEnum):
    """Why a cover is where it is. These are the states of a window's status sensor.

    A new one also needs its place in `_MOST_TELLING`, in `shading.py`.
    """

    NO_SUN = "no_sun"
    OFF = "off"
    PAUSED = "paused"
    LOCKED_OUT = "locked_out"
    BAD_WEATHER = "bad_weather"
    TOO_COOL = "too_cool"
    NO_READING = "no_reading"
    NO_ANSWER = "no_answer"
    NO_POSITION = "no_position"
    MANUAL = "manual"
    ALREADY_SHADED = "already_shaded"
    SHADING = "shading"


class Readings(NamedTuple):
    """What a window's sensors say. None is no reading, which ends no shade."""

    sunny: bool | None
    temperature: float | None
    weather: str | None


class Demand(NamedTuple):
    """Whether a window wants shade: `Reason.SHADING` if so, and else why not."""

    reason: Reason = Reason.NO_SUN
    # While shade is still wanted: since when the Sun or the warmth has been gone,
    # and since when the weather has been dull.
    gone_since: int | None = None
    cloudy_since: int | None = None
    # The shade has ended for rain, snow or hail, which cannot wait.
    urgent: bool = False

    @property
    def wanted(self) -> bool:
        """Return whether the window wants shade."""
        return self.reason is Reason.SHADING


@dataclass(frozen=True, slots=True)
class ShadeConditions:
    """When a window is to be shaded. None means at any temperature or weather."""

    above: float | None
    weathers: Collection[str] | None
    clouds_for: int

    def update(self, demand: Demand, readings: Readings, now: int) -> Demand:
        """Return a window's demand, brought up to now."""
        if not (blocker := self._blocker(readings)):
            return Demand(Reason.SHADING)
        if readings.weather in _WET and not self._is_bright(readings):
            return Demand(blocker, urgent=True)
        if not demand.wanted:
            return Demand(blocker)

        # Shade that has begun goes on until its reason has been gone for a while.
        gone_since = cloudy_since = None
        if readings.sunny is False or self._has_cooled(readings):
            gone_since = min(demand.gone_since or now, now)
        if not self._is_bright(readings) and (readings.weather or demand.cloudy_since):
            cloudy_since = min(demand.cloudy_since or now, now)
        fading = Demand(Reason.SHADING, gone_since, cloudy_since)
        end = self.ends_at(fading)
        return Demand(blocker) if end is not None and end <= now else fading

    def ends_at(self, demand: Demand) -> int | None:
        """Return when the shade ends if no reading changes."""
        ends = []
        if demand.gone_since is not None:
            ends.append(demand.gone_since + END_DELAY)
        if demand.cloudy_since is not None:
            ends.append(demand.cloudy_since + max(self.clouds_for, END_DELAY))
        return min(ends, default=None)

    def _blocker(self, readings: Readings) -> Reason | None:
        """Return why shade would not begin now, if it would not."""
        if readings.sunny is False:
            return Reason.NO_SUN
        if readings.weather is not None and not self._is_bright(readings):
            return Reason.BAD_WEATHER
        if self.above is not None:
            if readings.temperature is None:
                return Reason.NO_READING
            if readings.temperature <= self.above:
                return Reason.TOO_COOL
        if readings.sunny is None or not self._is_bright(readings):
            return Reason.NO_READING
        return None

    def _is_bright(self, readings: Readings) -> bool:
        return self.weathers is None or readings.weather in self.weathers

    def _has_cooled(self, readings: Readings) -> bool:
        if self.above is None or readings.temperature is None:
            return False
        return readings.temperature <= self.above - _HYSTERESIS
