"""Any place, zone and date, with the awkward ones made likely."""

from datetime import date
from zoneinfo import available_timezones

from hypothesis import strategies as st

from tests.spots import Spot

latitudes = st.one_of(
    st.floats(-90, 90),
    st.floats(60, 90),
    st.floats(-90, -60),
    st.floats(89.8, 90),
    st.sampled_from([-90, 0, 90]),
)
spots = st.builds(
    Spot,
    latitudes,
    st.floats(-180, 180),
    st.sampled_from(sorted(available_timezones() - {"localtime"})),
)
dates = st.dates(date(1900, 1, 1), date(2100, 12, 31))
heights = st.one_of(st.just(0.0), st.floats(0, 10_000))
