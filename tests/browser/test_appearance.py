"""The card fits its space, and follows the theme and the language."""

from playwright.sync_api import expect
import pytest

from scripts.instance.scenes import (
    LONGYEARBYEN,
    MUNICH,
    REYKJAVIK,
    VALLEY,
    VALLEY_SKYLINE,
)
from tests.browser.stage import COMPACT, DAY, SKY, YEAR, item

DAY_LENGTH = {
    "en": "Day length",
    "de": "Tageslänge",
    "fr": "Durée du jour",
    "es": "Duración del día",
    "nl": "Daglengte",
    "nb": "Daglengde",
    "pl": "Day length",
}

# Lists the pieces of visible text that leave the card or run into another.
COLLISIONS = """(card) => {
  const frame = card.getBoundingClientRect();
  const walker = document.createTreeWalker(card.shadowRoot, NodeFilter.SHOW_TEXT);
  const pieces = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (!node.data.trim() || node.parentElement.closest(".unseen")) continue;
    const range = document.createRange();
    range.selectNode(node);
    // Users' names end in an ellipsis where there is no room.
    const shortened = getComputedStyle(node.parentElement).textOverflow === "ellipsis";
    for (const box of (shortened ? node.parentElement : range).getClientRects()) {
      pieces.push([node.data, box]);
    }
  }
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
  return pieces.flatMap(([text, box], index) => [
    ...(box.left < frame.left + 4 || box.right > frame.right - 4 ||
      box.bottom > frame.bottom ? [text] : []),
    ...pieces.slice(0, index).filter(([, other]) => overlap(box, other))
      .map(([other]) => `${other} / ${text}`),
  ]);
}"""


def settle(page):
    """Wait for the fonts, and for the cards to be measured and drawn again."""
    page.evaluate(
        """async () => {
          await document.fonts.ready;
          for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
        }"""
    )


def test_no_text_overlaps_or_is_cut_off_in_any_language(stage):
    valley = stage.at(VALLEY, "2027-06-21T12:00")
    api = stage.hass.api
    api.set_skyline(valley, VALLEY_SKYLINE)
    for direction in "e", "sw", "n":
        api.add_subentry(
            valley, "window", name=f"Window {direction}", direction=direction
        )
    options = {"latest": "20:00:00", "device_id": api.device_id(valley)}
    trigger = {"trigger": "sun_almanac.sunset", "options": options}
    stage.automate({"alias": "Close " * 20, "triggers": [trigger], "actions": []})
    entries = [valley, api.add_place(REYKJAVIK), api.add_place(LONGYEARBYEN)]
    devices = [api.device_id(entry) for entry in entries]
    cards = stage.show(
        *(
            {**view, "device_id": id_, "automations": True}
            for id_ in devices
            for view in (COMPACT, SKY, DAY, YEAR)
        )
    )

    for language, words in DAY_LENGTH.items():
        stage.set_profile(language=language, time_format="12")
        expect(item(cards[-1], "day_length")).to_contain_text(words)
        for width in 280, 450, 700:
            stage.page.set_viewport_size({"width": width, "height": 1200})
            settle(stage.page)
            found = [text for card in cards for text in card.evaluate(COLLISIONS)]
            assert not found, (language, width)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_text_takes_the_themes_colour(stage, scheme):
    stage.at(MUNICH, "2027-04-20T12:00")
    [card] = stage.show(DAY, color_scheme=scheme)

    red = item(card, "sunrise").evaluate(
        r"(item) => Number(getComputedStyle(item).color.match(/\d+/))"
    )

    assert (red > 128) == (scheme == "dark")


def test_sizes_in_a_sections_view(stage):
    stage.at(MUNICH, "2027-04-20T12:00")
    views = DAY, YEAR, SKY, COMPACT
    tall = [{**view, "grid_options": {"rows": 12}} for view in views]
    # The view raises this to the fewest rows that the card says it can do with.
    short = [{**view, "grid_options": {"rows": 1}} for view in views]
    section = {"type": "grid", "cards": [*views, *tall, *short]}
    page = stage.open([{"type": "sections", "sections": [section]}])
    frames = page.locator("sun-almanac-card ha-card")
    expect(frames.locator(".sun, .now, .disc")).to_have_count(12)
    settle(page)

    hidden = frames.evaluate_all(
        "(all) => all.map((e) => e.scrollHeight - e.clientHeight)"
    )
    plots = [plot.bounding_box()["height"] for plot in frames.locator(".plot").all()]
    strips = [frame.bounding_box()["height"] for frame in frames.all()[3::4]]

    assert hidden == [0] * 12
    assert all(plots[n + 3] > plots[n] for n in range(3))
    assert strips == [56, 120, 56]
    for card in page.locator("sun-almanac-card").all():
        assert not card.evaluate(COLLISIONS)
