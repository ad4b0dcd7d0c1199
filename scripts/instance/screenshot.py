"""Takes the README's picture of the card."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from playwright.sync_api import expect

from .api import Api
from .browser import chromium, signed_in_page
from .scenes import PERTH, REYKJAVIK, VALLEY, VALLEY_SKYLINE, local_time
from .server import ROOT, Instance

PICTURE = ROOT / "docs/images/card.png"
# Late morning in the Alps is just before sunset in Perth.
MOMENT = local_time(VALLEY, "2027-03-20T11:18")
MARGIN = 16


def three_places(api: Api) -> dict[str, Any]:
    """Add the places, and return a view with a card for each."""
    valley = api.add_place(VALLEY)
    api.set_skyline(valley, VALLEY_SKYLINE)
    views = {
        valley: "day",
        api.add_place(PERTH): "day",
        api.add_place(REYKJAVIK): "year",
    }
    cards = [
        {
            "type": "custom:sun-almanac-card",
            "device_id": api.device_id(entry),
            "view": view,
            "grid_options": {"rows": 10},
        }
        for entry, view in views.items()
    ]
    sections = [{"type": "grid", "cards": [card]} for card in cards]
    return {"type": "sections", "max_columns": 3, "sections": sections}


def main() -> None:
    """Run the command."""
    with (
        TemporaryDirectory() as folder,
        Instance(Path(folder), home=VALLEY, add_home_place=False, clock=MOMENT) as hass,
        chromium() as browser,
        signed_in_page(
            browser,
            hass,
            viewport={"width": 1560, "height": 800},
            device_scale_factor=1.5,
        ) as page,
    ):
        hass.api.save_dashboard("three-places", "Sun", [three_places(hass.api)])
        page.goto("/three-places")
        cards = page.locator("sun-almanac-card")
        expect(cards.locator(".sun, .now")).to_have_count(3, timeout=60_000)
        expect(page.locator("#ha-launch-screen")).to_have_count(0)
        first, *_, last = cards.evaluate_all(
            "(cards) => cards.map((card) => card.getBoundingClientRect().toJSON())"
        )
        page.screenshot(
            path=PICTURE,
            clip={
                "x": first["left"] - MARGIN,
                "y": first["top"] - MARGIN,
                "width": last["right"] - first["left"] + 2 * MARGIN,
                "height": first["height"] + 2 * MARGIN,
            },
        )
    print(f"Wrote {PICTURE.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
