"""The sky view puts the Sun, the windows and the obstacles where they are."""

from datetime import UTC, datetime
import re

from playwright.sync_api import expect
import pytest

from scripts.instance.scenes import MUNICH, QUITO, SYDNEY, TROMSO, local_time
from tests.browser import ephemeris
from tests.browser.stage import SKY, centre, item


def azimuth_at(card, x):
    """Read a direction off the compass under the picture."""
    east, _ = centre(card.locator(".compass").get_by_text("E", exact=True))
    return (
        90 + 360 * (x - east) / card.get_by_role("slider").bounding_box()["width"]
    ) % 360


def elevation_at(card, y):
    """Read a height off the ground and the line at 30°."""
    ground = card.locator(".ground").bounding_box()["y"]
    _, level = centre(card.locator(".level").first)
    share = (ground - y) / (ground - level)
    return ephemeris.SUNRISE + share * (30 - ephemeris.SUNRISE)


def apart(first, second):
    return abs((first - second + 180) % 360 - 180)


def degrees_in(text):
    return [float(n.replace("−", "-")) for n in re.findall(r"(−?[\d.]+)°", text)]


@pytest.mark.parametrize(
    ("place", "when", "direction", "middle"),
    [
        (MUNICH, "2027-04-20T16:00", "South-west", "S"),
        (SYDNEY, "2027-06-21T09:00", "North-east", "N"),
        (QUITO, "2027-06-21T15:00", "North-west", "N"),
        (QUITO, "2027-12-21T09:00", "South-east", "S"),
        (TROMSO, "2027-06-21T23:30", "North", "S"),
    ],
    ids=lambda value: getattr(value, "name", value),
)
def test_the_sun_is_where_skyfield_has_it(stage, place, when, direction, middle):
    stage.at(place, when)
    [card] = stage.show(SKY)

    elevation, azimuth = ephemeris.position(place, stage.hass.now())
    x, y = centre(card.locator(".sun.shining"))
    assert apart(azimuth_at(card, x), azimuth) < 1
    assert elevation_at(card, y) == pytest.approx(elevation, abs=0.5)
    # The card's clock ticks every ten seconds, in which the Sun moves 0.05°.
    assert degrees_in(card.locator("header").inner_text()) == pytest.approx(
        [azimuth, elevation], abs=0.2
    )
    expect(item(card, "azimuth").locator("b")).to_have_text(direction)
    facing, _ = centre(card.locator(".compass").get_by_text(middle, exact=True))
    assert facing == pytest.approx(centre(card)[0], abs=1)

    elevation, azimuth = ephemeris.position(
        place, local_time(place, f"{when[:10]}T15:00")
    )
    stage.page.mouse.move(*centre(card.locator('[data-hour="15"]')))
    expect(card.locator(".flag")).to_contain_text(re.compile("14:5[89]|15:0[012]"))
    assert degrees_in(card.locator(".flag").inner_text()) == pytest.approx(
        [elevation, azimuth], abs=0.7
    )


@pytest.mark.parametrize(
    ("place", "when"),
    [(TROMSO, "2027-06-21T00:40"), (QUITO, "2027-03-23T12:14")],
    ids=["through north", "overhead"],
)
def test_the_azimuth_is_right_where_it_leaps(stage, place, when):
    stage.at(place, when)
    [card] = stage.show(SKY)
    slider = card.get_by_role("slider")
    spots = {}

    # Every minute for a quarter of an hour, and so between the samples too.
    for minute in range(15):
        card.evaluate(
            "(card, time) => { card.plot.cursor = time; card.requestUpdate(); }",
            time := local_time(place, when).timestamp() + 60 * minute,
        )
        expect(slider).to_have_attribute("aria-valuenow", f"{time:.0f}")
        spots[time] = degrees_in(slider.get_attribute("aria-valuetext"))

    for time, (elevation, azimuth) in spots.items():
        expected = ephemeris.position(place, datetime.fromtimestamp(time, UTC))
        assert elevation == pytest.approx(expected[0], abs=0.06)
        assert apart(azimuth, expected[1]) < 0.3


def test_windows_and_obstacles(stage):
    entry = stage.at(MUNICH, "2027-04-20T13:00")
    api, markup = stage.hass.api, "<img src=x onerror=alert(1)>"
    [card] = stage.show(SKY)

    api.add_subentry(entry, "window", name="Study", direction="s", side_angle=45)
    api.add_subentry(entry, "window", name=markup, direction="n", side_angle=30)
    api.add_subentry(
        entry,
        "obstacle",
        name="Barn",
        direction="w",
        distance=20,
        width=7.05,
        height=10,
    )

    expect(card.locator(".obstacle").first).to_be_visible()
    barn = card.locator(".obstacle").first.bounding_box()
    assert azimuth_at(card, barn["x"]) == pytest.approx(260, abs=1)
    assert azimuth_at(card, barn["x"] + barn["width"]) == pytest.approx(280, abs=1)
    assert elevation_at(card, barn["y"]) == pytest.approx(26.6, abs=1)
    frame = card.locator(".frame").first.bounding_box()
    assert azimuth_at(card, frame["x"]) == pytest.approx(135, abs=1)
    assert azimuth_at(card, frame["x"] + frame["width"]) == pytest.approx(225, abs=1)

    study, north = item(card, "region").all()
    times = [
        ephemeris.minute_of(
            ephemeris.passing(MUNICH, azimuth, "2027-04-20T08:00", "2027-04-20T18:00")
        )
        for azimuth in (135, 225)
    ]
    expect(study.locator("time")).to_have_text(times)
    expect(study).to_contain_text("in the sun now")
    expect(north.locator(".name")).to_have_text(markup)
    expect(north.locator(".when")).to_have_text("No sun today")
    expect(card.locator("img")).to_have_count(0)

    slider = card.get_by_role("slider")
    slider.press("PageUp")
    expect(slider).to_have_attribute(
        "aria-valuetext", re.compile(r"^14:0\d, Sun at .*, South, azimuth .*, Study")
    )
    slider.press("Tab")
    stage.page.keyboard.press("Enter")
    stage.expect_details("sensor.study_shading")


@pytest.mark.parametrize(
    ("place", "when", "facing"),
    [(MUNICH, "2027-06-21T13:00", 0), (SYDNEY, "2027-12-21T13:00", 180)],
    ids=lambda value: getattr(value, "name", value),
)
def test_a_roof_window_sees_the_sky_above_its_roof(stage, place, when, facing):
    entry = stage.at(place, when)
    stage.hass.api.add_subentry(
        entry, "window", name="Attic", direction=str(facing), pitch=30
    )
    [card] = stage.show(SKY)

    expect(item(card, "region")).to_contain_text("in the sun now")
    frame, plot = card.locator(".frame"), card.get_by_role("slider").bounding_box()

    def framed(turn, elevation, part="Fill"):
        """Look in a direction from the picture's middle, where the roof's ridge is."""
        ground = card.locator(".ground").bounding_box()["y"]
        y = ground - (elevation - ephemeris.SUNRISE) / (
            elevation_at(card, ground - 1) - ephemeris.SUNRISE
        )
        point = {"x": plot["width"] * (0.5 + turn / 360), "y": y - plot["y"]}
        return frame.evaluate(f"(path, at) => path.isPointIn{part}(at)", point)

    # 60° to the side, the roof rises half as steeply.
    for turn, roof in ((0, 30), (-60, 16.1), (60, 16.1)):
        assert (framed(turn, roof - 1), framed(turn, roof + 1)) == (False, True)
    assert framed(-170, 1)
    assert framed(170, 1)
    assert not framed(0, 45, "Stroke")
