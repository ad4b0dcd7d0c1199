"""What a profile holds stays text in the dialogs of the options."""

import json

from playwright.sync_api import expect
import pytest

from scripts.instance.browser import signed_in_page

MARKUP = "<b>x</b> **y** ![a](b) [c](d) &amp; a_b_c"


@pytest.fixture
def dialog(stage):
    stage.hass.api.add_place()
    with signed_in_page(stage.browser, stage.hass) as page:
        page.set_default_timeout(60_000)
        page.goto("/config/integrations/integration/sun_almanac")
        page.get_by_role("button", name="Configure").click()
        yield page.locator("dialog-data-entry-flow")


def test_a_file_stays_text(dialog):
    # An error is shown as it is, and a description as Markdown.
    for skyline, where in (
        (json.dumps({"message": MARKUP}), "ha-alert"),
        (f"# radians {MARKUP}\n90 0.2", "blockquote"),
    ):
        dialog.locator("textarea").fill(skyline)
        dialog.get_by_role("button", name="Submit").click()
        expect(dialog.locator(where)).to_contain_text(MARKUP)


def test_the_confirmation_shows_the_counting_and_what_was_left_out(dialog):
    dialog.locator("textarea").fill(f"# 0 = S\n0 3\n90 12\nTree: 24° {MARKUP}")
    dialog.get_by_role("button", name="Submit").click()
    expect(dialog.locator("li").first).to_contain_text("from: South (180°)")
    expect(dialog.locator("blockquote")).to_have_text(f"4: Tree: 24° {MARKUP}")
