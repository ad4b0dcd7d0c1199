"""A window's direction, from the time at which the Sun stood straight in front."""

import pytest

from tests.ephemeris import position
from tests.flows import suggested
from tests.flows.subentries import answer, confirmation, start
from tests.spots import HONOLULU, KIRITIMATI, MUNICH, PERTH, QUITO, TROMSO


def azimuth(spot, clock):
    """Return the Sun's true azimuth, with room for rounding to a tenth of a degree."""
    _, [degrees] = position(spot.latitude, spot.longitude, [spot.at(clock)])
    return pytest.approx(degrees, abs=0.06)


@pytest.mark.parametrize(
    ("spot", "date", "clock"),
    [
        (MUNICH, "2027-02-15", "09:40:00"),
        (MUNICH, "2027-02-15", "15:30"),
        (MUNICH, "2027-06-21", "13:15:00"),  # The year's highest Sun there
        (MUNICH, "2027-03-28", "10:00:00"),  # The day on which the clocks go forward
        (PERTH, "2027-06-21", "12:00:00"),  # In the north
        (QUITO, "2027-06-21", "12:15:00"),  # North of the zenith
        (QUITO, "2027-12-21", "12:15:00"),  # South of it
        (QUITO, "2027-03-21", "16:00:00"),
        (TROMSO, "2027-06-21", "00:00:00"),  # The midnight sun
    ],
)
async def test_the_suns_azimuth_is_saved_as_the_direction(house, spot, date, clock):
    await house.start(spot, f"{date} 12:00")
    step = await house.add_subentry("window", "Kitchen", sun_ahead_at=clock)
    assert step["data"] == {"direction": azimuth(spot, f"{date} {clock}")}


async def test_the_date_and_the_clock_are_the_places_own(house):
    await house.start(MUNICH, "2027-03-20 12:00")
    house.entry = await house.add_spot("Island", KIRITIMATI)
    step = await house.add_subentry("window", "Porch", sun_ahead_at="10:30:00")
    assert step["data"] == {"direction": azimuth(KIRITIMATI, "2027-03-21 10:30")}


async def test_a_roof_window_keeps_its_pitch(home):
    step = await home.add_subentry("window", "Attic", sun_ahead_at="15:30", pitch=35)
    direction = azimuth(MUNICH, "2027-02-15 15:30")
    assert step["data"] == {"direction": direction, "pitch": 35}


@pytest.mark.parametrize("direction", ["Southwest (225°)", "", "sideways"])
async def test_the_time_overrides_a_direction(home, direction):
    typed = {"direction": direction, "sun_ahead_at": "15:00:00"}
    step = await home.add_subentry("window", "Kitchen", **typed)
    assert step["data"] == {"direction": azimuth(MUNICH, "2027-02-15 15:00")}


async def test_a_saved_window_is_corrected(home):
    await home.add_subentry("window", "Kitchen", direction="sw", side_angle=70)
    (saved,) = home.entry.subentries.values()
    step = await start(home, "window", saved)
    typed = suggested(step) | {"sun_ahead_at": "15:00:00"}

    step = await answer(home, step, typed, {"go_back": True})
    assert suggested(step) == typed
    await answer(home, step, typed, {})
    direction = azimuth(MUNICH, "2027-02-15 15:00")
    assert saved.data == {"direction": direction, "side_angle": 70}

    # On another day that time would give another direction, so it is not offered again.
    assert suggested(await start(home, "window", saved)) == {
        "name": "Kitchen",
        "direction": f"Southwest ({saved.data['direction']:g}°)",
        "side_angle": 70,
    }


async def test_the_confirmation_shows_the_direction_and_its_source(home):
    shown = await confirmation(home, "window", direction="sw", sun_ahead_at="15:00:00")
    name, degrees = shown["direction"].removesuffix("°)").split(" (")
    assert (name, float(degrees)) == ("Southwest", azimuth(MUNICH, "2027-02-15 15:00"))
    assert shown["direction_source"] == ", where the Sun stood at 15:00"
    assert shown["hints"] == ""
    assert not (await confirmation(home, "window", direction="sw"))["direction_source"]


async def test_am_for_pm_in_summer_is_questioned(house):
    await house.start(MUNICH, "2027-06-21 20:00")
    shown = await confirmation(house, "window", direction="w", sun_ahead_at="06:00:00")
    assert "AM or PM" in shown["hints"]
    shown = await confirmation(house, "window", direction="w", sun_ahead_at="18:00:00")
    assert shown["hints"] == ""


async def test_a_correction_across_north_is_a_small_one(house):
    await house.start(PERTH, "2027-06-21 14:00")
    shown = await confirmation(house, "window", direction="n", sun_ahead_at="13:00:00")
    assert shown["hints"] == ""


@pytest.mark.parametrize(
    ("spot", "date", "clock", "error"),
    [
        (MUNICH, "2027-02-15", "03:30:00", "sun_down"),  # AM for PM
        (MUNICH, "2027-02-15", "00:00:00", "sun_down"),
        (MUNICH, "2027-02-15", "17:40:00", "sun_down"),  # Five minutes after sunset
        (MUNICH, "2027-03-28", "02:30:00", "sun_down"),  # The clocks skip this time
        (TROMSO, "2027-12-21", "12:00:00", "sun_down"),  # The polar night
        (QUITO, "2027-03-21", "12:00:00", "sun_too_high"),
        (HONOLULU, "2027-06-21", "13:20:00", "sun_too_high"),
    ],
)
async def test_a_time_that_tells_no_direction(house, spot, date, clock, error):
    await house.start(spot, f"{date} 12:00")
    typed = {"name": "Kitchen", "direction": "South (180°)", "sun_ahead_at": clock}
    step = await house.add_subentry("window", **typed)
    assert step["errors"] == {"sun_ahead_at": error}
    assert suggested(step) == typed
    assert not house.entry.subentries


async def test_neither_a_direction_nor_a_time(home):
    step = await home.add_subentry("window", "Kitchen")
    assert step["errors"] == {"direction": "no_direction"}

    await answer(home, step, {"name": "Kitchen", "direction": "s"}, {})
    (saved,) = home.entry.subentries.values()
    step = await answer(home, await start(home, "window", saved), {"name": "Kitchen"})
    assert step["errors"] == {"direction": "no_direction"}
    assert saved.data == {"direction": 180}
