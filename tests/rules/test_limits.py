"""An event that is inside its limits, as a person reads them, is never moved."""

from datetime import datetime, time, timedelta

from hypothesis import assume, given, settings, strategies as st
import pytest

from custom_components.sun_almanac.astronomy import DAY, EVENTS, HORIZON, HOUR
from custom_components.sun_almanac.rules.event_schedule import EventRule, EventSchedule
from tests.ephemeris import Sky, crossings, near
from tests.house import trigger
from tests.spots import (
    HAMBURG,
    KASHGAR,
    KIRITIMATI,
    MUNICH,
    QUITO,
    REYKJAVIK,
    TROMSO,
    USHUAIA,
    Spot,
)

# 06:00 solar time is about 05:20 in Nemuro, and 08:40 in Vigo's summer.
NEMURO = Spot(43.33, 145.58, "Asia/Tokyo")
VIGO = Spot(42.24, -8.72, "Europe/Madrid")
# A place that keeps a clock from the other side of the world.
SYDNEY_ON_UTC = Spot(-33.87, 151.21, "UTC")
ANGLES = {"sunrise": (HORIZON, True), "sunset": (HORIZON, False), "dusk": (-6, False)}
UNMOVED = None

CASES = [
    ("sunrise", "07:00", "20:00", 0, UNMOVED),
    ("sunrise", "", "23:59", 0, UNMOVED),
    ("sunset", "06:00", "22:00", 0, UNMOVED),
    ("sunset", "00:00", "23:59", 0, UNMOVED),
    ("dusk", "", "01:00", 0, UNMOVED),
    ("dusk", "00:30", "", 0, "25 00:30"),
    ("sunset", "", "23:00", 8, "24 23:00"),
    ("sunset", "22:00", "18:00", 0, "24 18:00"),
    # Other ways of saying "no limit".
    ("sunrise", "00:00", "23:59", 0, UNMOVED),
    ("sunrise", "", "00:00", 0, UNMOVED),
    ("sunrise", "", "23:59", -2, UNMOVED),
    ("sunrise", "05:00", "00:00", 0, UNMOVED),
    ("sunset", "06:00", "", 0, UNMOVED),
    ("dusk", "", "07:00", 0, UNMOVED),
    ("sunset", "06:00", "", 3, UNMOVED),
    ("dusk", "", "07:00", -2, UNMOVED),
    ("sunset", "00:00", "23:59", 9, UNMOVED),
    # Over a night.
    ("sunset", "22:00", "02:00", 0, "24 22:00"),
    ("sunset", "22:00", "09:00", 0, "24 22:00"),
    ("sunset", "00:30", "02:00", 0, "25 00:30"),
    ("sunset", "02:00", "01:00", 0, "25 01:00"),
    ("sunrise", "11:00", "01:00", 0, "24 11:00"),
    # A wide limit does not weaken the other.
    ("sunrise", "11:00", "23:59", 0, "24 11:00"),
    ("sunrise", "13:00", "23:59", 0, "24 13:00"),
    ("sunset", "00:00", "15:00", 0, "24 15:00"),
    ("sunset", "03:30", "", -1, "25 03:30"),
    ("sunrise", "00:00", "00:00", 0, "24 00:00"),
    ("sunrise", "11:00", "05:00", 0, "24 05:00"),
    ("sunset", "", "23:00", 12, "24 23:00"),
    ("sunrise", "", "19:00", -10, "23 19:00"),
]


@pytest.mark.parametrize("spot", [HAMBURG, KASHGAR, NEMURO, VIGO], ids=lambda s: s[2])
async def test_limits_as_people_write_them(house, spot):
    await house.start(spot, "2025-11-23 12:00")
    await house.automate(
        *(
            trigger(key, earliest=earliest, latest=latest, offset={"hours": hours})
            for key, earliest, latest, hours, _ in CASES
        )
    )
    await house.run_for(3 * DAY)
    sky = Sky(*spot[:2], spot.at("2025-11-24"), spot.at("2025-11-25"))
    for index, case in enumerate(CASES):
        key, _, _, hours, moved = case
        if spot is NEMURO and case[1] == "07:00":
            moved = "24 07:00"  # The Sun is up at 06:25 there.
        angle, rising = ANGLES[key]
        (event,) = (t for t, up in sky.crossings(angle) if up == rising)
        (firing,) = (
            f for f in house.fired if f.id == index and abs(f.event_time - event) < HOUR
        )
        if not moved:
            assert (firing.at, firing.limit) == (near(event + hours * HOUR), None), case
        else:
            assert firing.at == spot.at(f"2025-11-{moved}"), case


async def test_sunrise_in_a_polar_night_stays_within_its_limits(house):
    await house.start(TROMSO, "2025-12-20 21:00")
    await house.automate(trigger("sunrise", earliest="08:00", latest="20:00"))
    (peak,) = Sky(*TROMSO[:2], house.now + DAY, house.now + DAY).peaks[:1]
    await house.run_for(DAY)
    assert [(f.at, f.limit) for f in house.fired] == [(near(peak), None)]


@pytest.mark.parametrize("latest", ["23:00", "23:59"])
async def test_covers_do_not_open_in_the_evening_under_the_midnight_sun(house, latest):
    await house.start(TROMSO, "2027-06-20 12:00")
    await house.automate(
        trigger("sunrise", offset="-01:00", earliest="07:00", latest=latest)
    )
    await house.run_for(DAY)
    assert [firing.at for firing in house.fired] == [TROMSO.at("2027-06-21 07:00")]


async def test_limits_where_the_clock_is_of_another_region(house):
    await house.start(SYDNEY_ON_UTC, "2027-02-15 12:00")
    await house.automate(
        trigger("sunrise", latest="23:00"), trigger("sunrise", earliest="21:00")
    )
    sunrise = crossings(SYDNEY_ON_UTC, HORIZON, house.now, house.now + DAY)[0]
    await house.run_for(DAY)
    assert [f.at for f in house.fired] == [
        near(sunrise),
        house.spot.at("2027-02-15 21:00"),
    ]


clock_times = st.builds(time, st.integers(0, 23), st.sampled_from([0, 1, 30, 59]))


@settings(max_examples=600)
@given(
    spot=st.sampled_from(
        [HAMBURG, KASHGAR, KIRITIMATI, MUNICH, QUITO, REYKJAVIK, NEMURO, TROMSO, USHUAIA, VIGO]
    ),
    day=st.dates(datetime(2027, 1, 1).date(), datetime(2027, 12, 31).date()),  # noqa: DTZ001
    key=st.sampled_from([key for key, e in EVENTS.items() if not e.needs_skyline]),
    offset=st.integers(-3 * HOUR, 3 * HOUR),
    earliest=st.one_of(st.none(), clock_times),
    latest=st.one_of(st.none(), clock_times),
)  # fmt: skip
def test_any_limits_anywhere(spot, day, key, offset, earliest, latest):
    assume(earliest or latest)
    timeline, noon = spot.timeline(), spot.at(f"{day} 12:00")
    common = {"events": (EVENTS[key],), "nearest": True, "offset": offset}
    free = EventSchedule(EventRule(**common), timeline).firings(
        noon - DAY // 2, noon + DAY
    )[0]
    limited = EventSchedule(
        EventRule(**common, earliest=earliest, latest=latest), timeline
    )
    firing = limited.firing_of(free.occurrence)
    before, after = timeline.local(free.scheduled), timeline.local(firing.scheduled)

    if earliest and latest and earliest <= latest:
        # One that has strayed past midnight is inside only limits that leave all open.
        own_day = before.date() == timeline.local(free.occurrence.time).date()
        all_day = earliest <= time(0, 1) and latest == time(23, 59)
        if earliest <= before.time() <= latest and (
            all_day or (own_day and key != "solar_midnight")
        ):
            assert firing == free
        # Daylight saving may skip the hour that a limit is in.
        assert earliest <= after.time() <= latest or after.hour == 3
    # By day, a limit between breakfast and bedtime can only be read one way.
    elif all(time(9) <= t <= time(15) for t in (before.time(), earliest, latest) if t):
        wanted = min(max(before.time(), earliest or time.min), latest or time.max)
        assert (after.date(), after.time()) == (before.date(), wanted)
    assert abs(after - before) < timedelta(hours=23)
    assert 6 <= len(limited.firings(noon, noon + 7 * DAY)) <= 8
