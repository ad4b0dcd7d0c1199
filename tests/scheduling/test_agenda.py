"""`get_schedule`, and the options that are best seen through it."""

from collections import Counter

import pytest
from pytest_homeassistant_custom_component.common import MockUser

from custom_components.sun_almanac.astronomy import DAY, HORIZON, HOUR, MINUTE
from custom_components.sun_almanac.const import DOMAIN
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError
from tests.ephemeris import crossings, near, sunset
from tests.house import instant, trigger
from tests.scheduling import east
from tests.spots import HAMBURG, MUNICH, PERTH, REYKJAVIK


async def schedule(house, **data):
    return (await house.call("get_schedule", **data))["firings"]


async def times(house, name="a0", **data):
    return [
        instant(f["time"]) for f in await schedule(house, **data) if f["name"] == name
    ]


def sunsets(first, days, spot=MUNICH):
    return crossings(spot, HORIZON, first, first + days * DAY, rising=False)


async def test_schedule_of_the_automations_that_are_on(house, event):
    perth = house.device_id(await house.add_spot("Perth", PERTH))
    await house.automate(
        trigger("sunrise", earliest="08:00"),
        trigger("sunset"),
        trigger("dusk"),
        trigger("sunset", device_id=perth),
    )
    await house.switch("turn_off", "automation.a2")
    evening, morning = await schedule(house)
    assert instant(evening["time"]) == instant(evening["event_time"]) == event
    (sunrise,) = crossings(MUNICH, HORIZON, house.now, house.now + DAY, rising=True)
    assert instant(morning.pop("event_time")) == near(sunrise)
    assert morning == {
        "time": "2027-02-16T08:00:00+01:00",
        "entity_id": "automation.a0",
        "name": "a0",
        "event": "sunrise",
        "limit": "earliest",
    }
    there = await times(house, "a3", device_id=perth, start="2027-06-21 00:00")
    assert there == near([sunset(PERTH, "2027-06-21")])


async def test_event_that_has_fired_is_not_listed_again(house, event):
    await house.automate(trigger("sunset"))
    await house.run_until(event + 5)
    await house.move(east(-10))
    assert await times(house, start="2027-02-15 00:00") == [event]
    assert await times(house, days=1) == []


async def test_a_day_is_a_day_on_the_clock(house, event):
    await house.automate(trigger("sunset", earliest="23:30"))
    found = await times(house, start="2027-10-31 00:00")
    assert found == [MUNICH.at("2027-10-31 23:30")]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"days": 367}, "days.* 1 to 366"),
        ({"days": 0}, "days.* 1 to 366"),
        ({"start": "soon"}, "start.* date and time"),
        ({"days": 366}, "more than 20000 .* at most 333 days"),
    ],
)
async def test_bad_request(house, event, data, cause):
    await house.automate(*[trigger("golden_hour_started")] * 30)
    with pytest.raises(ServiceValidationError, match=cause):
        await schedule(house, **data)


async def test_user_sees_only_the_automations_they_may_read(house, event):
    await house.automate(trigger("sunset"), trigger("dusk"))
    user = MockUser().add_to_hass(house.hass)
    user.mock_policy({"entities": {"entity_ids": {"automation.a1": True}}})
    response = await house.hass.services.async_call(
        DOMAIN, "get_schedule", {}, True, Context(user.id), return_response=True
    )
    assert [firing["name"] for firing in response["firings"]] == ["a1"]


async def test_random_is_even_and_differs_by_day_and_by_automation(house, event):
    await house.automate(*[trigger("sunset", offset="01:00", random="00:20")] * 2)
    start = {"start": "2027-03-01 00:00", "days": 366}
    events = sunsets(MUNICH.at(start["start"]), 366)
    first, second = [
        [time - e - HOUR for time, e in zip(await times(house, name, **start), events, strict=True)]
        for name in ("a0", "a1")
    ]  # fmt: skip
    assert max(map(abs, first + second)) <= 20 * MINUTE + 2
    quarters = Counter(min(1, max(-2, shift // 600)) for shift in first + second)
    # Of 732, each quarter expects 183, give or take 12.
    assert all(140 < quarters[quarter] < 226 for quarter in (-2, -1, 0, 1))
    assert sum(abs(a - b) < 30 for a, b in zip(first, second, strict=True)) < 25


async def test_random_stays_inside_the_limits_without_piling_up(house, event):
    await house.automate(
        trigger("sunset", earliest="21:30", latest="21:40", random="12:00")
    )
    found = await schedule(house, days=200)
    clocks = Counter(firing["time"][11:19] for firing in found)
    assert len(found) == 200
    assert (
        "21:30:00" <= min(clocks) < "21:31:00" < "21:39:00" < max(clocks) <= "21:40:00"
    )
    assert max(clocks.values()) < 6


async def test_random_is_the_same_through_restarts_and_reloads(house, event):
    await house.automate(trigger("sunset", offset="13:00", random="12:00"))
    planned = await times(house, days=6)
    end = house.now + 6 * DAY
    for disturb in (house.restart, house.reload_automations, house.reload_place) * 2:
        await disturb()
        await house.run_for(DAY)
    assert house.now == end
    assert [firing.at for firing in house.fired] == planned


@pytest.mark.parametrize(
    ("spot", "friday", "hours"),
    [(HAMBURG, "2027-06-18", 5), (REYKJAVIK, "2027-06-18", 0)],
)
async def test_weekday_is_the_day_of_the_event(house, spot, friday, hours):
    await house.start(spot, "2027-06-16 12:00")
    await house.automate(trigger("sunset", offset={"hours": hours}, weekday="fri"))
    await house.run_for(5 * DAY)
    (firing,) = house.fired
    assert firing.at == near(sunset(spot, friday) + hours * HOUR)
    assert firing.at > spot.at("2027-06-19 00:00")
    assert house.explanations() == ["other_weekday"] * 4


async def test_absent_event_says_so_in_the_traces(house):
    await house.start(HAMBURG, "2027-06-21 12:00")
    await house.automate(trigger("dusk", type="astronomical"))
    await house.run_for(DAY)
    assert (await schedule(house), house.explanations()) == ([], ["event_absent"])


async def test_schedule_in_the_second_of_a_firing_starts_with_the_next(house, event):
    await house.automate(trigger("sunset"))
    await house.run_until(event)
    assert house.fired
    assert (await times(house, days=2))[0] == near(sunset(MUNICH, "2027-02-16"))
