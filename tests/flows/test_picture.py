"""The picture, read as a person would: against its own axes."""

from base64 import b64decode
from datetime import date
from xml.etree import ElementTree

import numpy as np
import pytest

from custom_components.sun_almanac.astronomy import DAY, Region
from custom_components.sun_almanac.flows.picture import picture
from custom_components.sun_almanac.place_data.surroundings import window_region
from tests import ephemeris
from tests.place_data.geometry import wall
from tests.spots import MUNICH, PERTH, POLE_TO_POLE
from tests.texts import ENGLISH

TODAY = date(2027, 2, 15)
WORDS = {
    f"picture.{k}": v for k, v in ENGLISH["selector"]["picture"]["options"].items()
}


class Drawing:
    def __init__(self, timeline, words=WORDS, **marked):
        self.address = picture(timeline, TODAY, words, **marked)
        kind, content = self.address.split(",")
        assert kind == "data:image/svg+xml;base64"
        self.svg = ElementTree.fromstring(b64decode(content))

    def all(self, style):
        return self.svg.findall(f".//*[@class='{style}']")

    def line(self, style):
        """Return the azimuths and the elevations of a shape's corners."""
        steps = self.all(style)[0].get("d").strip("MZ").split()
        x, y = np.array([step.split(",") for step in steps], dtype=float).T
        left = {"N": 0, "S": 180}[self.all("point")[0].text]
        levels = [float(t.text[:-1].replace("−", "-")) for t in self.all("scale")]
        rules = [
            float(g.get("d")[3:].split("H")[0]) for g in self.all("grid")[: len(levels)]
        ]
        elevation = np.polyval(np.polyfit(rules, levels, 1), y)
        return (left + x / float(self.svg.get("width")) * 360) % 360, elevation


@pytest.mark.parametrize("name", POLE_TO_POLE)
def test_paths_are_where_the_sun_goes(name):
    spot = POLE_TO_POLE[name]
    drawing = Drawing(spot.timeline())
    for style, day in (
        ("today", TODAY),
        ("june", "2027-06-21"),
        ("december", "2027-12-21"),
    ):
        instants = spot.at(f"{day} 12:00") + np.arange(-DAY * 0.6, DAY * 0.6, 120)
        up, around = np.radians(ephemeris.position(*spot[:2], instants))
        azimuth, elevation = np.radians(drawing.line(style))[:, :, None]
        closeness = np.sin(up) * np.sin(elevation) + np.cos(up) * np.cos(
            elevation
        ) * np.cos(around - azimuth)
        assert closeness.max(axis=1).min() > np.cos(np.radians(1)), style


def test_a_fine_skyline_stays_small_and_keeps_its_mast():
    points = [
        (n / 100, 50 if n == 12_345 else 8 + 5 * np.sin(n / 37)) for n in range(36_000)
    ]
    drawing = Drawing(MUNICH.timeline(skyline=points))
    azimuth, height = drawing.line("land")
    assert (azimuth[height.argmax()], height.max()) == pytest.approx(
        (123.45, 50), abs=0.4
    )
    assert len(drawing.address) < 40_000


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ({"obstacle": wall(0, 10, 20, 10)}, (315, 45, 45)),
        ({"region": window_region({"direction": 225, "side_angle": 70, "eaves_angle": 55})}, (155, 295, 55)),
        ({"region": Region(azimuth_from=300, azimuth_to=60, elevation_below=-6)}, (300, 60, -6)),
    ],
)  # fmt: skip
def test_marked_shape(marked, expected):
    azimuth, height = Drawing(MUNICH.timeline(), **marked).line(*marked)
    right = azimuth[np.unwrap(azimuth, period=360).argmax()]
    assert (azimuth[0], right, height.max()) == pytest.approx(expected, abs=0.4)


@pytest.mark.parametrize(("spot", "edge"), [(MUNICH, 0), (PERTH, 180)])
def test_a_roof_window_sees_all_round_above_its_roof(spot, edge):
    region = window_region({"direction": 70, "pitch": 80})
    azimuth, height = Drawing(spot.timeline(), region=region).line("region")
    roof = height < 89
    rise = -np.tan(np.radians(80)) * np.cos(np.radians(azimuth[roof] - 70))
    # The axes are read to the pixel, which shows far below them.
    seen = rise > 0
    assert height[roof][seen] == pytest.approx(np.degrees(np.arctan(rise[seen])), abs=0.4)  # fmt: skip
    # Its sides are the picture's own, and cut no line through the sky.
    assert list(azimuth[~roof]) == [edge, edge]


def test_words_stay_text():
    drawing = Drawing(MUNICH.timeline(), WORDS | {"picture.today": "<b> & co"})
    assert drawing.all("key")[0].text == "<b> & co"
