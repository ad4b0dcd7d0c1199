"""Draws the brand icon: a calendar leaf with a sunset above the three twilights.

Run with ``.venv/bin/python -m scripts.make_icon``. Pillow comes with Home Assistant.
"""

from math import cos, radians, sin
from pathlib import Path

from PIL import Image, ImageDraw

BRAND = Path(__file__).resolve().parents[1] / "custom_components/sun_almanac/brand"
SIZES = {"icon.png": 256, "icon@2x.png": 512}
# Pillow draws hard edges, so this draws large and shrinks.
SIDE = 2048
TOP, HORIZON = 144, 1376
SKY = ("#f2643c", "#ffa23e")
SUN = "#fff4cf"
TWILIGHTS = ("#5b8def", "#4266cf", "#34449e")
RINGS = "#4266cf"


def _rod(
    draw: ImageDraw.ImageDraw,
    ends: list[tuple[float, float]],
    width: int,
    colour: str,
) -> None:
    draw.line(ends, colour, width)
    for end in ends:
        draw.circle(end, width / 2, colour)


def draw_icon() -> Image.Image:
    """Return the icon at full size."""
    size, middle = (SIDE, SIDE), SIDE / 2
    icon = Image.new("RGBA", size, SKY[0])
    icon.paste(SKY[1], (0, 0), Image.linear_gradient("L").resize((SIDE, HORIZON)))
    draw = ImageDraw.Draw(icon)

    draw.circle((middle, HORIZON), 440, SUN)
    for angle in map(radians, range(18, 180, 36)):
        ray = [(middle + r * cos(angle), HORIZON - r * sin(angle)) for r in (610, 780)]
        _rod(draw, ray, 112, SUN)
    band = (SIDE - HORIZON) / len(TWILIGHTS)
    for index, colour in enumerate(TWILIGHTS):
        draw.rectangle((0, HORIZON + index * band, SIDE, SIDE), colour)

    leaf = Image.new("L", size)
    ImageDraw.Draw(leaf).rounded_rectangle((0, TOP, SIDE, SIDE), 320, fill=255)
    icon.putalpha(leaf)
    for x in (middle - 500, middle + 500):
        _rod(draw, [(x, 88), (x, 300)], 176, RINGS)
    return icon


if __name__ == "__main__":
    BRAND.mkdir(exist_ok=True)
    picture = draw_icon()
    for name, side in SIZES.items():
        picture.reduce(SIDE // side).save(BRAND / name, optimize=True)
