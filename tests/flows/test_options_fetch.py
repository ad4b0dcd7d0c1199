"""Fetching the terrain, from a stand-in for PVGIS."""

import asyncio
import json
import socket

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.flows import pvgis as client
from tests.flows import submit, suggested
from tests.flows.test_options import options
from tests.pvgis import Pvgis, profile, valley
from tests.spots import MUNICH, Spot

FETCH = {"fetch_terrain": True, "skyline": "90 12", "observer_height": 3}


@pytest.fixture(autouse=True)
def pvgis(socket_enabled, monkeypatch):
    with Pvgis() as server:
        address = client.URL.replace("https:/", server.url)
        monkeypatch.setattr(client, "URL", address)
        yield server


async def agree(house):
    step = await options(house, FETCH)
    return await submit(house, "options", step, {"next_step_id": "fetch"})


async def outcome(house, step, user_input=None):
    await house.hass.async_block_till_done(wait_background_tasks=True)
    await house.settle()
    return await submit(house, "options", step, user_input)


async def arrived(pvgis):
    assert await asyncio.to_thread(pvgis.asked.wait, 30)


async def test_terrain_is_fetched_once_after_consent(home, pvgis):
    step = await options(home, FETCH)
    shown = step["description_placeholders"]
    assert (float(shown["latitude"]), float(shown["longitude"])) == MUNICH[:2]
    assert not pvgis.requests

    step = await submit(home, "options", step, {"next_step_id": "fetch"})
    assert step["type"] == "progress"
    step = await outcome(home, step)
    shown_now = step["description_placeholders"]
    assert (shown_now["points"], shown_now["direction"]) == ("48", "southeast")
    assert not shown_now["hints"]
    assert not home.entry.options

    step = await submit(home, "options", step, {"go_back": True})
    assert suggested(step) == FETCH | {"method": "refined"}
    step = await submit(home, "options", step, FETCH | {"observer_height": 5})
    await submit(home, "options", step, {})
    assert home.entry.options == {
        "method": "refined",
        "observer_height": 5,
        "skyline": [[7.5 * i, valley(7.5 * i)] for i in range(48)],
    }
    assert pvgis.requests == [
        {"lat": shown["latitude"], "lon": shown["longitude"], "outputformat": "json"}
    ]


async def test_a_place_sends_its_own_coordinates(home, pvgis):
    home.entry = await home.add_spot("Hut", Spot(-33.123456, -70.5, "America/Santiago"))
    await outcome(home, await agree(home))
    assert [(r["lat"], r["lon"]) for r in pvgis.requests] == [("-33.1235", "-70.5000")]


async def test_declining_sends_nothing(home, pvgis):
    step = await options(home, FETCH)
    step = await submit(home, "options", step, {"next_step_id": "init"})
    assert suggested(step)["skyline"] == "90 12"
    assert not pvgis.requests


async def test_a_fetch_does_not_override_an_upload(home):
    both = FETCH | {"skyline_file": "0" * 32}
    step = await options(home, both)
    assert step["errors"] == {"fetch_terrain": "fetch_or_file"}
    assert both.items() <= suggested(step).items()


def error(message):
    return json.dumps({"message": message, "status": 400})


@pytest.mark.parametrize(
    ("status", "body", "cause"),
    [
        (400, error("Location over the sea. Please, select another"), "skyline_over_sea"),
        (400, error("Outside the coverage"), "skyline_pvgis_error"),
        (429, error("Slow down"), "terrain_rate_limited"),
        (500, "", "terrain_overloaded"),
        (529, "<h1>Busy</h1>", "terrain_overloaded"),
        (404, "<h1>Gone</h1>", "terrain_refused"),
        (302, "", "terrain_refused"),
        (200, "<h1>Sign in to the guest network</h1>", "terrain_unreadable"),
        (200, "", "terrain_unreadable"),
        (200, "90 12", "terrain_unreadable"),
        (200, profile(48, 11)[:300], "terrain_unreadable"),
        (200, '{"horizon_profile": [{"A": 0, "H_hor": 91}]}', "terrain_unreadable"),
        (200, '{"horizon_profile": [{"A": 270, "H_hor": 1}]}', "terrain_unreadable"),
        (200, " " * client.MAX_REPLY + profile(48, 11), "terrain_too_large"),
    ],
    ids=lambda value: str(value)[:20],
)  # fmt: skip
async def test_a_failure_has_its_cause_and_loses_nothing(
    home, pvgis, status, body, cause
):
    await home.set_options(skyline="180 7")
    pvgis.reply = status, body
    # Even a client that submits while it waits removes nothing.
    step = await outcome(home, await agree(home), {})
    assert step["errors"] == {"fetch_terrain": cause}
    assert suggested(step)["skyline"] == "90 12"
    assert home.entry.options["skyline"] == [[180, 7]]
    assert len(pvgis.requests) == 1


async def test_trying_again(home, pvgis):
    pvgis.reply = 503, ""
    step = await outcome(home, await agree(home))
    # The frontend may ask for the step twice.
    assert (await submit(home, "options", step, None))["errors"] == step["errors"] != {}
    pvgis.reply = None
    step = await submit(home, "options", step, FETCH)
    step = await submit(home, "options", step, {"next_step_id": "fetch"})
    assert (await outcome(home, step))["step_id"] == "confirm_skyline"


@pytest.mark.parametrize("closed", [False, True])
async def test_a_frontend_that_missed_the_outcome_is_told_again(home, closed):
    step = await agree(home)
    await home.hass.async_block_till_done(wait_background_tasks=True)
    await home.settle()
    told = async_capture_events(home.hass, "data_entry_flow_progressed")
    await home.run_for(1)
    assert {event.data["flow_id"] for event in told} == {step["flow_id"]}

    if closed:
        home.hass.config_entries.options.async_abort(step["flow_id"])
    else:
        await outcome(home, step)
    told.clear()
    await home.run_for(60)
    assert not told


async def test_offline(home, monkeypatch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setattr(client, "URL", f"http://127.0.0.1:{deaf.getsockname()[1]}")
        step = await outcome(home, await agree(home))
    assert step["errors"] == {"fetch_terrain": "terrain_offline"}


async def test_time_limit(home, pvgis):
    pvgis.answering.clear()
    step = await agree(home)
    await arrived(pvgis)
    await home.run_for(29)
    assert (await submit(home, "options", step, None))["type"] == "progress"
    await home.run_for(2)
    step = await outcome(home, step)
    assert step["errors"] == {"fetch_terrain": "terrain_timeout"}


async def test_closing_the_dialog_ends_the_wait(home, pvgis):
    pvgis.answering.clear()
    step = await agree(home)
    await arrived(pvgis)
    home.hass.config_entries.options.async_abort(step["flow_id"])
    await home.hass.async_block_till_done(wait_background_tasks=True)
    assert not home.entry.options
