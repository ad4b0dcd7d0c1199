"""What holds for any place, zone and date."""

from datetime import date, datetime, timedelta
from itertools import pairwise

from hypothesis import example, given, settings, strategies as st
import numpy as np

from custom_components.sun_almanac.astronomy import DAY, EVENTS, HORIZON, Method
from tests import ephemeris
from tests.spots import APIA, CAPE_MORRIS_JESUP, Spot
from tests.strategies import dates, heights, spots

methods = st.sampled_from(Method)
ANGLED = [event for event in EVENTS.values() if event.angle is not None]
covered = st.dates(date(1900, 1, 2), date(2052, 12, 31))


def run_of_days(timeline, first, count=30):
    index = timeline.day_on(first).index
    return [timeline.day(index + n) for n in range(count)]


@settings(max_examples=200)
@given(spots, dates, methods, heights)
@example(CAPE_MORRIS_JESUP, date(2022, 9, 1), Method.ORIGINAL, 0)
def test_rises_and_sets_alternate(spot, first, method, height):
    days = run_of_days(spot.timeline(method, height), first)
    for angle in {event.angle for event in ANGLED}:
        stream = sorted(
            (instant, rising)
            for day in days
            for rising, instant in zip((True, False), day.crossings(angle), strict=True)
            if isinstance(instant, int)
        )
        assert all(a[1] != b[1] for a, b in pairwise(stream))


@settings(max_examples=200)
@given(spots, dates, methods)
def test_events_are_in_order(spot, first, method):
    stream = []
    for day in run_of_days(spot.timeline(method), first):
        rises = [day.outcome(event) for event in ANGLED if event.rising]
        sets = [day.outcome(event) for event in ANGLED if not event.rising]
        stream += [day.start, *rises, day.peak, *sets, day.end]
    instants = [instant for instant in stream if isinstance(instant, int)]
    assert instants == sorted(instants)


@given(spots, dates)
def test_the_method_does_not_decide_which_events_exist(spot, first):
    def absences(method):
        days = run_of_days(spot.timeline(method), first)
        outcomes = [day.outcome(event) for day in days for event in ANGLED]
        return [None if isinstance(o, int) else o for o in outcomes]

    assert absences(Method.ORIGINAL) == absences(Method.REFINED)


@settings(max_examples=300)
@given(spots, dates)
@example(APIA, date(2011, 12, 20))
@example(Spot(0, -180, "Europe/London"), date(2027, 3, 20))
def test_each_date_has_one_solar_day(spot, first):
    timeline = spot.timeline()

    def standard_noon(day):
        noon = datetime(day.year, day.month, day.day, 12, tzinfo=timeline.zone)
        return noon.timestamp() + noon.dst().total_seconds()

    for today, tomorrow in pairwise(first + timedelta(n) for n in range(20)):
        this, following = timeline.day_on(today), timeline.day_on(tomorrow)
        assert abs(this.track.noon - standard_noon(today)) <= DAY / 2 + 1e-3
        # A zone that changes its standard time may skip or repeat a date.
        if standard_noon(tomorrow) - standard_noon(today) == DAY:
            assert following.index == this.index + 1
            assert following.start == this.end
        assert timeline.day_at(this.start) is timeline.day_at(this.end - 1) is this


@settings(max_examples=150)
@given(spots, covered, heights)
def test_each_events_elevation_is_its_angle(spot, day, height):
    timeline = spot.timeline(height=height)
    horizon = timeline.site.observer.horizon
    pairs = [
        (instant, horizon if event.angle == HORIZON else event.angle)
        for solar_day in run_of_days(timeline, day, 5)
        for event in ANGLED
        if isinstance(instant := solar_day.outcome(event), int)
    ]
    if pairs:
        instants, angles = zip(*pairs, strict=True)
        # Half a second of rounding is worth up to 0.0021°.
        assert max(abs(ephemeris.position(*spot[:2], instants)[0] - angles)) < 0.003


@given(spots, covered, st.integers(0, DAY))
def test_position(spot, day, second):
    timeline = spot.timeline()
    instant = timeline.clock_instant(day) + second
    ours = timeline.position(instant)
    elevation, azimuth = ephemeris.position(*spot[:2], instant)
    aside = (ours.azimuth - azimuth + 180) % 360 - 180
    assert abs(ours.elevation - elevation) < 0.001
    assert abs(aside * np.cos(np.radians(elevation))) < 0.001
