"""The year view draws the bands in local clock time."""

from datetime import date
import re

from playwright.sync_api import expect
import pytest

from scripts.instance.scenes import LONGYEARBYEN, MUNICH
from tests.browser import ephemeris
from tests.browser.stage import DAY, YEAR, centre, clock, item


def daylight_at(card, day, hours, band="day"):
    """Tell whether a band covers this date and clock time."""
    column = date.fromisoformat(day).timetuple().tm_yday - 0.5
    return card.locator(f".band.{band}").evaluate(
        "(band, [x, y]) => band.isPointInFill(new DOMPoint(x, y))",
        [column, hours * 3600],
    )


def test_daylight_saving_shows_and_today_is_marked(stage):
    stage.at(MUNICH, "2028-12-31T12:00")  # The 366th day.
    [card] = stage.show(YEAR)

    for day in "2028-03-25", "2028-03-26", "2028-10-28", "2028-10-29":
        sunrise, _ = ephemeris.crossings(MUNICH, day)
        hours = sunrise.hour + sunrise.minute / 60
        assert not daylight_at(card, day, hours - 0.05)
        assert daylight_at(card, day, hours + 0.05)

    plot = card.get_by_role("slider").bounding_box()
    x, y = centre(card.locator(".now"))
    assert (x - plot["x"]) / plot["width"] == pytest.approx(365.5 / 366, abs=0.002)
    assert (y - plot["y"]) / plot["height"] == pytest.approx(0.5, abs=0.01)
    expect(card.locator(".flag")).to_have_text("Today")


def test_polar_seasons_show(stage):
    stage.at(LONGYEARBYEN, "2027-03-01T12:00")
    [card] = stage.show(YEAR)

    assert all(daylight_at(card, "2027-06-21", hour + 0.5) for hour in range(24))
    assert not any(daylight_at(card, "2027-12-21", hour + 0.5) for hour in range(24))


def test_a_valleys_sunless_weeks_show(stage):
    entry = stage.at(MUNICH, "2027-12-21T12:00")
    stage.hass.api.set_skyline(entry, "\n".join(f"{az} 20" for az in range(0, 360, 30)))
    year, day = stage.show(YEAR, DAY)

    # The upper limb is 16′ above the centre, and refraction at 20° adds 2.7′.
    clear = 20 - 18.7 / 60
    for date_ in "2027-01-05", "2027-01-20", "2027-11-20", "2027-12-21":
        sunny = ephemeris.elevation(MUNICH, f"{date_}T12:15") > clear
        assert daylight_at(year, date_, 12.25) == sunny
        assert daylight_at(year, date_, 12.25, "shade")
    expect(item(year, "skyline_sunrise")).to_contain_text("Behind the skyline")
    back = next(
        n
        for n in range(1, 31)
        if ephemeris.elevation(MUNICH, f"2028-01-{n:02}T12:22") > clear
    )
    expect(item(day, "skyline_sunrise")).to_contain_text(f"until Jan {back}")

    year.get_by_role("slider").press("Home")
    year.get_by_role("slider").press("PageUp")
    first, last = ephemeris.crossings(MUNICH, "2027-01-31", clear)
    expect(clock(year, "skyline_sunrise")).to_have_text(ephemeris.minute_of(first))
    expect(clock(year, "skyline_sunset")).to_have_text(ephemeris.minute_of(last))


def test_keys_choose_a_date(stage):
    stage.at(MUNICH, "2027-04-20T12:00")
    [card] = stage.show(YEAR)
    slider = card.get_by_role("slider")

    slider.press("Home")
    slider.press("ArrowRight")

    sunrise, _ = ephemeris.crossings(MUNICH, "2027-01-02")
    expect(card.locator(".flag")).to_have_text("Jan 2")
    expect(clock(card, "sunrise")).to_have_text(ephemeris.minute_of(sunrise))
    expect(slider).to_have_attribute(
        "aria-valuetext",
        re.compile(f"January 2, Sunrise ({ephemeris.minute_of(sunrise).pattern}), "),
    )
    slider.press("Escape")
    expect(card.locator(".flag")).to_have_text("Today")
