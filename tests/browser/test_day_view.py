"""The day view shows the right times, and the Sun in the right place."""

import re

from playwright.sync_api import expect
import pytest

from scripts.instance import Place
from scripts.instance.scenes import (
    LONGYEARBYEN,
    MUNICH,
    PERTH,
    REYKJAVIK,
    VALLEY,
    local_time,
)
from tests.browser import ephemeris
from tests.browser.stage import COMPACT, DAY, SKY, YEAR, centre, clock, item

KATHMANDU = Place("Lukla", 27.69, 86.73, "Asia/Kathmandu")
ZENITHS = {
    ("sunrise", "sunset"): ephemeris.SUNRISE,
    ("civil_dawn", "civil_dusk"): -6,
    ("nautical_dawn", "nautical_dusk"): -12,
    ("astronomical_dawn", "astronomical_dusk"): -18,
}


def seconds_in(locator):
    units = {"h": 3600, "min": 60, "s": 1}
    amounts = re.findall(r"(\d+) (h|min|s)\b", locator.inner_text())
    return sum(int(count) * units[unit] for count, unit in amounts)


def on_one_line(pieces):
    first, second = (centre(piece)[1] for piece in pieces.all())
    return abs(first - second) < 4


def test_all_times_on_the_day_the_clocks_go_forward(stage):
    stage.at(MUNICH, "2027-03-28T15:00")
    [card] = stage.show(DAY)

    for keys, angle in ZENITHS.items():
        moments = ephemeris.crossings(MUNICH, "2027-03-28", angle)
        for key, moment in zip(keys, moments, strict=True):
            expect(clock(card, key)).to_have_text(ephemeris.minute_of(moment))

    sunrise, sunset = ephemeris.crossings(MUNICH, "2027-03-28")
    rose, set_ = ephemeris.crossings(MUNICH, "2027-03-27")
    length = (sunset - sunrise).total_seconds()
    change = length - (set_ - rose).total_seconds()
    assert -2 < length - seconds_in(item(card, "day_length")) < 62
    assert seconds_in(item(card, "day_length_change")) == pytest.approx(change, abs=2)
    expect(item(card, "day_length_change")).to_contain_text("+")

    expect(item(card, "next_event")).to_contain_text("Sunset in")
    left = (sunset - stage.hass.now()).total_seconds()
    assert seconds_in(item(card, "next_event")) == pytest.approx(left, abs=120)
    expect(card.locator(".zone")).to_have_count(0)

    # The axis follows the clock, which skipped an hour.
    [mark, _] = centre(card.locator('[data-mark="sunrise"]'))
    [six, _], [noon, _] = (
        centre(card.locator(".hours").get_by_text(hour)) for hour in ("06:00", "12:00")
    )
    assert 6 + 6 * (mark - six) / (noon - six) == pytest.approx(
        sunrise.hour + sunrise.minute / 60, abs=0.1
    )


def test_place_in_another_time_zone(stage):
    stage.at(KATHMANDU, "2025-02-02T02:00")  # Still 1 February in Berlin.
    day, year = stage.show(DAY, YEAR, timezone_id="Europe/Berlin")

    expect(day.locator(".date")).to_have_text("Sun, Feb 2")
    for card in day, year:
        expect(clock(card, "sunrise")).to_have_text("06:44")
        expect(clock(card, "sunset")).to_have_text(re.compile("17:39|17:40"))
        expect(card.locator(".zone")).to_have_text("Asia/Kathmandu")

    sensor = stage.hass.api.get("/api/states/sensor.lukla_sunset")["state"]
    as_home_assistant_shows_it = stage.page.evaluate(
        """(state) => {
          const { hass } = document.querySelector("home-assistant");
          const entity = { ...hass.states["sensor.lukla_sunset"], state };
          return hass.formatEntityState(entity);
        }""",
        sensor,
    )
    in_berlin = {"17:39": "12:54", "17:40": "12:55"}[clock(day, "sunset").inner_text()]
    assert in_berlin in as_home_assistant_shows_it


def test_noon_hour_in_each_time_format(stage):
    # The equation of time is nil on this date, so noon is 47.5 minutes late.
    stage.at(Place("West", 50, -11.875, "UTC"), "2027-04-15T09:00")
    [card] = stage.show(DAY)

    for language, time_format, text in [
        ("en", "12", r"12:47\sPM"),
        ("en", "24", "12:47"),
        ("en", "language", r"12:47\sPM"),
        ("en", "system", "12:47"),
        ("en-GB", "12", r"12:47\spm"),
        ("de", "language", "12:47"),
        ("de", "12", r"12:47\sPM"),
    ]:
        stage.set_profile(language=language, time_format=time_format)
        expect(clock(card, "solar_noon")).to_have_text(re.compile(f"^{text}$"))


def test_southern_sun_moves_from_sunrise_to_sunset(stage):
    stage.at(PERTH, "2027-01-15T06:00")
    [card] = stage.show(DAY)
    labels = ["sunrise", "solar_noon", "sunset"]

    for hour, nearest in zip(["06", "12", "19"], labels, strict=True):
        stage.jump(local_time(PERTH, f"2027-01-15T{hour}:00"))
        expect(card.get_by_role("slider")).to_have_attribute(
            "aria-valuetext", re.compile(f"^{hour}:0")
        )
        [sun, _] = centre(card.locator(".sun.shining"))
        away = {key: abs(centre(item(card, key))[0] - sun) for key in labels}
        assert min(away, key=away.get) == nearest


@pytest.mark.parametrize(
    ("date", "words", "civil", "headline", "season"),
    [
        ("2027-06-21", "Sun stays up", "Stays above −6°", r"Sunset in 6\d days", "Midnight sun until Aug 2"),
        ("2027-12-21", "Sun stays down", "Stays below −6°", r"Sunrise in 5\d days", "Polar night until Feb 1"),
    ],
)  # fmt: skip
def test_polar_seasons_are_put_in_words(stage, date, words, civil, headline, season):
    stage.at(LONGYEARBYEN, f"{date}T09:00")
    day, year, compact = stage.show(DAY, YEAR, COMPACT)

    expect(item(day, "sunrise")).to_contain_text(words)
    expect(item(year, "sunrise")).to_contain_text(words)
    expect(item(day, "civil_dawn")).to_contain_text(civil)
    expect(item(day, "next_event")).to_have_text(re.compile(headline))
    expect(item(day, "phase")).to_contain_text(season)
    expect(item(compact, "season")).to_contain_text(season)


def test_the_night_is_headed_by_sunrise(stage):
    stage.at(MUNICH, "2027-12-20T23:00")
    [card] = stage.show(DAY, viewport={"width": 280, "height": 900})
    headline = item(card, "next_event")

    sunrise, _ = ephemeris.crossings(MUNICH, "2027-12-21")
    expect(headline).to_contain_text("Sunrise in")
    left = (sunrise - stage.hass.now()).total_seconds()
    assert seconds_in(headline) == pytest.approx(left, abs=120)

    stage.set_profile(language="de")
    expect(headline).to_contain_text("Sonnenaufgang in")
    assert on_one_line(headline.locator("b, span"))
    headline.click()
    stage.expect_details("sensor.munich_sunrise")


def test_a_twilight_after_midnight_takes_one_line(stage):
    stage.at(VALLEY, "2027-06-21T12:00")  # A Monday.
    stage.set_profile(language="de")
    [card] = stage.show(DAY, viewport={"width": 280, "height": 900})

    dusk = item(card, "astronomical_dusk")
    _, expected = ephemeris.crossings(VALLEY, "2027-06-22", -18)
    expect(dusk).to_contain_text(
        re.compile(f"Di.? ({ephemeris.minute_of(expected).pattern})")
    )
    assert on_one_line(dusk.locator(".weekday, time"))


def test_sunset_after_midnight_is_marked(stage):
    stage.at(REYKJAVIK, "2027-06-21T12:00")
    [_, sunset] = ephemeris.crossings(REYKJAVIK, "2027-06-22")
    day, year = stage.show(DAY, YEAR)

    assert f"{sunset:%H:%M}" in {"00:03", "00:04"}
    for card in day, year:
        expect(clock(card, "sunset")).to_have_text(ephemeris.minute_of(sunset))
        expect(item(card, "sunset")).to_contain_text("next day")
        expect(item(card, "sunrise")).not_to_contain_text("day")
    assert centre(day.locator('[data-mark="sunset"]'))[0] < day.bounding_box()["width"]


def test_skyline_hides_a_risen_sun(stage):
    entry = stage.at(VALLEY, "2027-03-20T07:30")
    [card] = stage.show(DAY)
    expect(card.locator(".sun.shining")).to_be_visible()
    expect(card.locator(".ridge")).to_have_count(0)

    stage.hass.api.set_skyline(entry, "\n".join(f"{az} 20" for az in range(0, 360, 30)))

    expect(card.locator(".ridge")).to_be_visible()
    expect(card.locator(".sun:not(.shining)")).to_be_visible()
    # The upper limb is 16′ above the centre, and refraction at 20° adds 2.7′.
    first, last = ephemeris.crossings(VALLEY, "2027-03-20", 20 - 18.7 / 60)
    expect(clock(card, "skyline_sunrise")).to_have_text(ephemeris.minute_of(first))
    expect(clock(card, "skyline_sunset")).to_have_text(ephemeris.minute_of(last))


def test_names_stay_text(stage):
    markup = "<img src=x onerror=alert(1)>"
    stage.at(Place(markup, 48, 11, "Europe/Berlin"), "2027-04-20T12:00")

    for card in stage.show(DAY, SKY, YEAR, COMPACT, {**DAY, "title": markup}):
        expect(card.get_by_role("heading")).to_have_text(markup)
        expect(card.locator("img")).to_have_count(0)
