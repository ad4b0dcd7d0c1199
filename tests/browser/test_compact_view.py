"""The compact view."""

from playwright.sync_api import expect
import pytest

from scripts.instance.scenes import MUNICH, local_time
from tests.browser import ephemeris
from tests.browser.stage import COMPACT, centre, clock, item


def test_times_and_the_suns_place_on_the_strip(stage):
    stage.at(MUNICH, "2027-04-20T18:00")
    [card] = stage.show(COMPACT)
    strip = card.locator(".ribbon").bounding_box()

    def hours_at(x):
        return pytest.approx(24 * (x - strip["x"]) / strip["width"], abs=0.1)

    day = card.locator(".ribbon .day").bounding_box()
    edges = {"sunrise": day["x"], "sunset": day["x"] + day["width"]}
    moments = ephemeris.crossings(MUNICH, "2027-04-20")
    for (key, x), moment in zip(edges.items(), moments, strict=True):
        expect(clock(card, key)).to_have_text(ephemeris.minute_of(moment))
        expect(card.get_by_role("button", name=key)).to_be_visible()
        assert moment.hour + moment.minute / 60 == hours_at(x)
    assert hours_at(centre(card.locator(".disc.shining"))[0]) == 18

    stage.jump(local_time(MUNICH, "2027-04-20T22:00"))
    expect(card.locator(".disc:not(.shining)")).to_be_visible()
    item(card, "sunset").press("Enter")
    stage.expect_details("sensor.munich_sunset")
