"""Takes the README's picture of the card."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from playwright.sync_api import expect

from .browser import chromium, signed_in_page
from .household import DEVICES, move_in
from .scenes import VALLEY, local_time
from .server import ROOT, Instance

PICTURE = ROOT / "docs/images/card.png"
MOMENT = local_time(VALLEY, "2027-03-20T14:12")
MARGIN = 16


def view() -> dict[str, Any]:
    """Return three columns of one height, with every view of the card."""

    def card(rows: int, **options: Any) -> dict[str, Any]:
        size = {"rows": rows}
        return {"type": "custom:sun-almanac-card", "grid_options": size, **options}

    columns = [
        [card(10, automations=True, twilights=[])],
        [card(9, view="sky"), card(1, view="compact")],
        [card(10, view="year")],
    ]
    sections = [{"type": "grid", "cards": cards} for cards in columns]
    return {"type": "sections", "max_columns": 3, "sections": sections}


def main() -> None:
    """Run the command."""
    with (
        TemporaryDirectory() as folder,
        Instance(Path(folder), home=VALLEY, clock=MOMENT, devices=DEVICES) as hass,
        chromium() as browser,
        signed_in_page(
            browser,
            hass,
            viewport={"width": 1560, "height": 800},
            device_scale_factor=1.5,
        ) as page,
    ):
        move_in(hass.api, VALLEY, valley=True)
        hass.api.save_dashboard("every-view", "Sun", [view()])
        page.goto("/every-view")
        cards = page.locator("sun-almanac-card")
        expect(cards.locator(".sun, .now, .disc")).to_have_count(4, timeout=60_000)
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
