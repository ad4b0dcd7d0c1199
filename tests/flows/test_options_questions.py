"""What the options ask about a profile that does not explain itself."""

from math import radians

import pytest

from tests.flows import submit, suggested
from tests.flows.test_options import options

HILL = [[0, 1], [90, 20], [180, 3], [270, 2]]
GRASS = "azimuth,horizon_height\n" + "\n".join(
    f"{(90 - azimuth) % 360:f},{radians(height):.9f}" for azimuth, height in HILL
)
FROM_EAST = {"zero": "e", "turn": "counterclockwise", "unit": "height_radians"}
WIDE = "Azimuth,Lower,Light Dome\n0,1,100\n90,20,0\n180,3,0\n270,2,0"


async def saved(house, step, answers):
    step = await submit(house, "options", step, answers)
    assert step["step_id"] == "confirm_skyline"
    await submit(house, "options", step, {})
    return house.entry.options["skyline"]


@pytest.mark.parametrize(("origin", "azimuth"), [("north", 270), ("south", 90)])
async def test_north_or_south(home, origin, azimuth):
    step = await options(home, {"skyline": "-90 20"})
    assert step["step_id"] == "origin"
    assert await saved(home, step, {"next_step_id": origin}) == [[azimuth, 20]]


async def test_neither_north_nor_south(home):
    step = await options(home, {"skyline": "-90 20"})
    step = await submit(home, "options", step, {"next_step_id": "convention"})
    answers = {"zero": "3,5°", "turn": "clockwise", "unit": "degrees"}
    assert await saved(home, step, answers) == [[273.5, 20]]


async def test_a_bad_row_is_named_before_the_question(home):
    step = await options(home, {"skyline": "-90 20\n0 95"})
    assert step["errors"] == {"skyline": "skyline_out_of_range"}


async def test_grass(home):
    step = await options(home, {"skyline": GRASS})
    assert not suggested(step)
    assert await saved(home, step, FROM_EAST) == HILL


async def test_a_note_is_asked_about_and_the_answer_is_confirmed(home):
    note = "converted from PVGIS (0 = S) to compass bearings"
    step = await options(home, {"skyline": f"# {note}\n90 0.25"})
    assert step["description_placeholders"]["quote"].replace("\\", "") == note
    step = await submit(home, "options", step, FROM_EAST | {"zero": "3,5"})
    assert step["description_placeholders"]["counted"] == (
        "**North (3.5°)**. Counterclockwise: north, west, south."
        " Degrees, but heights in radians"
    )


@pytest.mark.parametrize(
    ("answers", "errors"),
    [
        ({"zero": "e"}, {"turn": "unanswered", "unit": "unanswered"}),
        (FROM_EAST | {"zero": "up"}, {"zero": "invalid_direction"}),
        (FROM_EAST | {"unit": "radians"}, {"base": "skyline_out_of_range"}),
    ],
)
async def test_bad_convention(home, answers, errors):
    step = await options(home, {"skyline": GRASS})
    step = await submit(home, "options", step, answers)
    assert (step["errors"], suggested(step)) == (errors, answers)
    assert await saved(home, step, FROM_EAST) == HILL


async def test_the_quoted_line_stays_text(home):
    step = await options(home, {"skyline": "# radians ![a](b) <i>\n90 1"})
    quote = step["description_placeholders"]["quote"]
    assert quote == r"radians \!\[a\]\(b\) \<i\>"


async def test_columns(home):
    step = await options(home, {"skyline": WIDE})
    for answers, error in (
        ({}, "two_columns"),
        ({"azimuth_column": "1", "height_column": "1"}, "two_columns"),
        ({"azimuth_column": "0", "height_column": "2"}, "skyline_out_of_range"),
    ):
        step = await submit(home, "options", step, answers)
        assert (step["errors"], suggested(step)) == ({"base": error}, answers)
    answers = {"azimuth_column": "0", "height_column": "1"}
    assert await saved(home, step, answers) == HILL


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("# the oak\n90 12", {"go_back": True}),
        (GRASS, {"go_back": True}),
        (WIDE, {"go_back": True}),
        ("-90 12", {"next_step_id": "init"}),
    ],
    ids=["confirmation", "convention", "columns", "origin"],
)
async def test_going_back_keeps_what_was_typed(home, text, answer):
    typed = {"skyline": text, "observer_height": 12, "method": "original"}
    step = await submit(home, "options", await options(home, typed), answer)
    assert (step["step_id"], suggested(step)) == ("init", typed)
    assert not home.entry.options
