"""The same automations under `sun.` and `sun_almanac.`, as docs/switching.md says."""

import pytest

from custom_components.sun_almanac.astronomy import DAY, MINUTE
from custom_components.sun_almanac.condition import CONDITIONS
from custom_components.sun_almanac.trigger import TRIGGERS
from homeassistant.components.sun.condition import CONDITIONS as CORE_CONDITIONS
from homeassistant.components.sun.trigger import TRIGGERS as CORE_TRIGGERS
from homeassistant.helpers import condition
from tests.ephemeris import near
from tests.spots import MUNICH, PERTH, TROMSO

POLAR = {
    "midnight_sun_started": "2027-05-15",
    "midnight_sun_ended": "2027-07-24",
    "polar_night_started": "2027-11-25",
    "polar_night_ended": "2028-01-13",
}
DAILY = sorted((CORE_TRIGGERS.keys() & TRIGGERS.keys()) - POLAR.keys() - {"_"})
SHARED_CONDITIONS = sorted(CORE_CONDITIONS.keys() & CONDITIONS.keys())


async def under_both_prefixes(house, configs, seconds):
    """Return core's firings and ours, for each trigger."""
    await house.automate(
        *(
            config | {"trigger": domain + config["trigger"]}
            for config in configs
            for domain in ("sun", "sun_almanac")
        )
    )
    await house.run_for(seconds)
    await house.switch("turn_off")
    times = [[f.at for f in house.fired if f.id == n] for n in range(2 * len(configs))]
    return list(zip(times[::2], times[1::2], strict=True))


def test_only_what_the_page_lists_is_missing():
    assert CORE_TRIGGERS.keys() - TRIGGERS.keys() == {
        "elevation_changed",
        "elevation_crossed_threshold",
    }
    assert CORE_CONDITIONS.keys() - CONDITIONS.keys() == {"_", "elevation"}


@pytest.mark.parametrize("spot", [MUNICH, PERTH])
async def test_daily_triggers(house, spot):
    await house.start(spot, "2027-03-26 03:00")
    before = {"offset": "00:20:00", "offset_type": "before"}
    configs = [
        *({"trigger": f".{key}"} for key in DAILY),
        *({"trigger": f".{key}", "options": before} for key in DAILY),
        {"trigger": ".dusk", "options": {"type": "nautical"}},
        {"trigger": ".dawn", "options": {"type": "astronomical"}},
        {"trigger": ".blue_hour_ended", "options": {"period": "evening"}},
        {"trigger": "", "event": "sunset", "offset": "-00:20:00"},
    ]
    results = await under_both_prefixes(house, configs, 3 * DAY)
    for config, (cores, ours) in zip(configs, results, strict=True):
        assert len(ours) >= 3
        assert ours == near(cores, 2 * MINUTE), config


async def test_plain_offset_is_always_signed(house):
    await house.start(MUNICH, "2027-03-26 12:00")
    config = {"trigger": ".sunset", "options": {"offset": "00:20:00"}}
    ((cores, ours),) = await under_both_prefixes(house, [config], DAY)
    assert ours == near([cores[0] + 40 * MINUTE], MINUTE)


@pytest.mark.parametrize("key", POLAR)
async def test_polar_triggers(house, key):
    await house.start(TROMSO, f"{POLAR[key]} 06:00")
    ((cores, ours),) = await under_both_prefixes(
        house, [{"trigger": f".{key}"}], 6 * DAY
    )
    assert len(cores) == 1
    # Core waits for a solar noon or midnight, and adds refraction to the 50′.
    assert ours == near(cores, 3 * DAY)


@pytest.mark.parametrize(
    ("spot", "day"),
    [(MUNICH, "2027-02-15"), (TROMSO, "2027-06-21"), (TROMSO, "2027-12-21")],
)
@pytest.mark.parametrize("key", SHARED_CONDITIONS)
async def test_conditions(house, spot, day, key):
    await house.start(spot, f"{day} 00:00")
    config = await condition.async_validate_condition_config(
        house.hass, {"condition": f"sun.{key}"}
    )
    cores = (await condition.async_from_config(house.hass, config)).async_check
    ours = await house.condition(key)
    answers = []
    for now in range(house.now, house.now + DAY, 5 * MINUTE):
        house.jump(now)
        answers.append((cores(), ours()))
    # Refraction moves core's edges by some minutes, most where the Sun runs low.
    reach = 1 if spot is MUNICH else 3
    for index, (core_answer, _) in enumerate(answers):
        around = answers[max(0, index - reach) : index + reach + 1]
        assert core_answer in {our_answer for _, our_answer in around}
