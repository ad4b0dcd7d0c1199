"""The day view by pointer, touch, keyboard and screen reader."""

import re

from playwright.sync_api import expect
import pytest

from scripts.instance.scenes import MUNICH
from tests.browser import ephemeris
from tests.browser.stage import DAY, centre, item

DATE = "2027-04-20"


@pytest.fixture(autouse=True)
def munich(stage):
    stage.at(MUNICH, f"{DATE}T15:00")


def assert_reading(card, hour):
    """Check that the cursor is near this hour, and gives the Sun's elevation there."""
    time, degrees = card.locator(".flag").inner_text().split(" · ")
    assert int(time[:2]) + int(time[3:]) / 60 == pytest.approx(hour, abs=0.1)
    assert float(degrees.rstrip("°").replace("−", "-")) == pytest.approx(
        ephemeris.elevation(MUNICH, f"{DATE}T{time}"), abs=0.07
    )


def test_pointing_and_touching_give_time_and_elevation(stage):
    [card] = stage.show(DAY, has_touch=True)
    [_, y] = centre(card.get_by_role("slider"))
    hours = card.locator(".hours")

    stage.page.mouse.move(centre(hours.get_by_text("12:00"))[0], y)
    assert_reading(card, 12)
    stage.page.mouse.move(0, 0)
    expect(card.locator(".flag")).to_have_count(0)

    stage.page.touchscreen.tap(centre(hours.get_by_text("06:00"))[0], y)
    assert_reading(card, 6)
    card.get_by_role("heading").tap()
    expect(card.locator(".flag")).to_have_count(0)


def test_keyboard_reaches_the_path_and_the_sensors(stage):
    [card] = stage.show(DAY)
    keyboard = stage.page.keyboard

    item(card, "phase").press("Tab")
    expect(card.get_by_role("slider")).to_be_focused()
    for key in "ArrowRight", "ArrowRight", "PageUp":
        keyboard.press(key)
    assert_reading(card, 16.5)

    keyboard.press("Tab")
    keyboard.press("Enter")
    stage.expect_details("sensor.munich_sunrise")


def test_a_time_opens_its_sensor(stage):
    [card] = stage.show(DAY)

    item(card, "nautical_dusk").click()

    stage.expect_details("sensor.munich_nautical_dusk")


def test_screen_reader_gets_each_time_with_its_name(stage):
    [card] = stage.show(DAY)

    for names, angle in [
        (("Sunrise", "Sunset"), ephemeris.SUNRISE),
        (("Astronomical dawn", "Astronomical dusk"), -18),
    ]:
        moments = ephemeris.crossings(MUNICH, DATE, angle)
        for name, moment in zip(names, moments, strict=True):
            label = re.compile(f"^{name} ({ephemeris.minute_of(moment).pattern})$")
            expect(card.get_by_role("button", name=label)).to_be_visible()
    expect(card.get_by_role("slider")).to_have_attribute(
        "aria-valuetext", re.compile(r"15:0\d, Sun at 4\d\.\d°, Day")
    )
