"""The picture in a confirmation: the skyline and the Sun's paths, all the way round."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, time
from html import escape
from typing import Any

from ..astronomy import DIRECT_SUN, MINUTE, Region, Skyline, SolarDay, Span, Timeline
from ..place_data.surroundings import Point, obstacle_outline
from .words import COMPASS, Words

_WIDTH = 720
_SKY = 300  # the height of the plot, above the compass points and the legend
_HEIGHT = 374
_PER_DEGREE = _WIDTH / 360
_STEP = 6 * MINUTE

# An image cannot see the dialog's theme, so it brings a background that suits both.
_STYLE = """
text{font:21px Roboto,system-ui,sans-serif;fill:#fff;text-anchor:middle}
path{fill:none;stroke-linejoin:round;stroke-linecap:round}
.key{text-anchor:start}.scale{text-anchor:start;font-size:18px;fill:#d5e4f5}
.hour{font-size:18px;fill:#ffe9a8;stroke:#2f639b;stroke-width:4;paint-order:stroke}
.grid{stroke:#fff;stroke-opacity:.16}
.land{fill:#26352f;fill-opacity:.88;stroke:#a9c2b0;stroke-width:1.5}
.obstacle{fill:#b5543a;stroke:#ffc2ad;stroke-width:2}
.region{fill:#fff;fill-opacity:.24;stroke:#fff;stroke-width:1.5}
.june,.december{stroke:#fff;stroke-width:2}
.june{stroke-dasharray:9 7}.december{stroke-dasharray:0 7;stroke-width:3.5}
.today,.lit{stroke:#ffd043;stroke-width:2}.today{opacity:.8}.lit{stroke-width:7}
"""


@dataclass(frozen=True, slots=True)
class _Plot:
    """The azimuth at the left edge, and the elevations at the bottom and the top."""

    left: float
    bottom: float
    top: float

    def x(self, azimuth: float) -> float:
        return (azimuth - self.left) % 360 * _PER_DEGREE

    def y(self, elevation: float) -> float:
        return (self.top - elevation) / (self.top - self.bottom) * _SKY

    def path(self, style: str, points: Iterable[Point], *, closed: bool = False) -> str:
        """Draw a line the short way between its points, even if past an edge."""
        pixels: list[Point] = []
        for azimuth, elevation in points:
            x = self.x(azimuth)
            if pixels:
                # Move by whole circles to the x that is nearest the last one.
                x += _WIDTH * round((pixels[-1][0] - x) / _WIDTH)
            pixel = round(x, 1), round(self.y(elevation), 1)
            if len(pixels) > 1 and pixels[-2][1] == pixels[-1][1] == pixel[1]:
                pixels.pop()  # A level line needs only its two ends.
            pixels.append(pixel)
        steps = " ".join(f"{x:g},{y:g}" for x, y in pixels)
        end = "Z" if closed else ""
        return f'<path class="{style}" d="M{steps}{end}"/>'


def picture(
    timeline: Timeline,
    today: date,
    words: Words,
    *,
    region: Region | None = None,
    obstacle: Mapping[str, Any] | None = None,
) -> str:
    """Return the address of the picture, with a region or an obstacle marked.

    Today's path is bold where the Sun is in the region or, without one, in sight.
    This blocks for some milliseconds.
    """
    solstices = {
        "june": timeline.day_on(date(today.year, 6, 21)),
        "december": timeline.day_on(date(today.year, 12, 21)),
    }
    day = timeline.day_on(today)
    # The side on which the Sun stands at noon, or mostly does, is in the middle.
    left = 0 if timeline.site.observer.latitude >= 0 else 180
    ridge = _ridge(timeline.site.skyline or Skyline([(0, 0)]), left)
    plot = _fit_plot(left, ridge, [day, *solstices.values()], region)

    # The land hides what is behind it. Today's path is drawn over everything.
    back = [
        plot.path(name, _course(solstice, (solstice.start, solstice.end)))
        for name, solstice in solstices.items()
    ]
    front = [_land(plot, ridge)]
    if obstacle:
        front.append(_obstacle(plot, obstacle))
    if region and region.in_sight:
        back.append(_region(plot, region))
    elif region:
        front.append(_region(plot, region))
    front.append(plot.path("today", _course(day, (day.start, day.end))))
    for span in day.spans(region or DIRECT_SUN):
        front.append(plot.path("lit", _course(day, span)))
    svg = "".join(
        (
            '<svg xmlns="http://www.w3.org/2000/svg" '
            f'width="{_WIDTH}" height="{_HEIGHT}" viewBox="0 0 {_WIDTH} {_HEIGHT}">'
            f"<style>{_STYLE}</style>"
            f'<rect width="{_WIDTH}" height="{_HEIGHT}" fill="#2f639b"/>',
            *_round_the_circle("back", back),
            *_round_the_circle("front", front),
            f'<rect y="{_SKY}" width="{_WIDTH}" height="{_HEIGHT}" fill="#1b2622"/>',
            *_axes(plot, words),
            *_hours(plot, timeline, today),
            *_legend(words),
            "</svg>",
        )
    )
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"


def _fit_plot(
    left: float, ridge: list[Point], days: list[SolarDay], region: Region | None
) -> _Plot:
    """Return a plot with room for the skyline, the Sun's paths and the region."""
    elevations = [height for _, height in ridge]
    elevations += [day.track.position(day.peak).elevation for day in days]
    if region:
        limits = (
            region.elevation_above,
            region.elevation_below,
            region.eaves,
            region.pitch,
        )
        elevations += [limit for limit in limits if limit is not None]
    return _Plot(left, bottom=min(0, *elevations) - 5, top=max(elevations) + 10)


def _land(plot: _Plot, ridge: list[Point]) -> str:
    # The way back along the bottom goes in quarters, as a line takes the short way.
    bottom = [(plot.left - turn, plot.bottom - 1) for turn in range(0, 361, 90)]
    return plot.path("land", ridge + bottom, closed=True)


def _obstacle(plot: _Plot, obstacle: Mapping[str, Any]) -> str:
    top = obstacle_outline(obstacle)
    left_foot, right_foot = (top[0][0], 0), (top[-1][0], 0)
    return plot.path("obstacle", [left_foot, *top, right_foot], closed=True)


def _region(plot: _Plot, region: Region) -> str:
    outline = list(region.outline(seam=plot.left))
    ceiling = [(azimuth, high) for azimuth, _, high in outline]
    floor = [(azimuth, low) for azimuth, low, _ in reversed(outline)]
    return plot.path("region", ceiling + floor, closed=True)


def _ridge(skyline: Skyline, left: float) -> list[Point]:
    """Return the highest point in each column of pixels."""
    azimuths = ((left + x / _PER_DEGREE) % 360 for x in range(_WIDTH + 1))
    return [(at, skyline.extremes(at, 0.5 / _PER_DEGREE)[1]) for at in azimuths]


def _course(day: SolarDay, span: Span) -> Iterator[Point]:
    """Yield the Sun's azimuth and elevation through a span of a day."""
    for instant in (*range(*span, _STEP), span[1]):
        sun = day.track.position(instant)
        yield sun.azimuth, sun.elevation


def _round_the_circle(name: str, shapes: list[str]) -> Iterator[str]:
    """Draw shapes so that what runs off one edge comes back in at the other."""
    yield f'<g id="{name}">{"".join(shapes)}</g>'
    for shift in (-_WIDTH, _WIDTH):
        yield f'<use href="#{name}" x="{shift}"/>'


def _text(style: str, x: float, y: float, text: str) -> str:
    return f'<text class="{style}" x="{x:.0f}" y="{y:.0f}">{escape(text)}</text>'


def _axes(plot: _Plot, words: Words) -> Iterator[str]:
    step = 30 if plot.top - plot.bottom > 100 else 15
    for elevation in range(-90, 91, step):
        if 20 < (y := plot.y(elevation)) < _SKY:
            yield f'<path class="grid" d="M0,{y:.0f}H{_WIDTH}"/>'
            yield _text("scale", 4, y - 4, f"{elevation}°".replace("-", "−"))
    for eighth in range(9):
        x = _WIDTH * eighth / 8
        name = words[f"picture.{COMPASS[(round(plot.left / 45) + eighth) % 8]}"]
        yield f'<path class="grid" d="M{x:g},0V{_SKY}"/>'
        yield _text("point", min(max(x, 12), _WIDTH - 12), _SKY + 25, name)


def _hours(plot: _Plot, timeline: Timeline, today: date) -> Iterator[str]:
    """Mark every third hour of the clock on today's path."""
    for hour in range(0, 24, 3):
        sun = timeline.position(timeline.clock_instant(today, time(hour)))
        x, y = plot.x(sun.azimuth), plot.y(sun.elevation)
        if sun.elevation > 0:
            yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="5.5" fill="#fff"/>'
            yield _text("hour", min(max(x, 60), _WIDTH - 26), y - 11, f"{hour}:00")


def _legend(words: Words) -> Iterator[str]:
    y = _HEIGHT - 21
    keys = ((40, "today", "lit"), (250, "june", "june"), (460, "december", "december"))
    for x, name, style in keys:
        yield f'<path class="{style}" d="M{x},{y}h42"/>'
        yield _text("key", x + 54, y + 7, words[f"picture.{name}"])
