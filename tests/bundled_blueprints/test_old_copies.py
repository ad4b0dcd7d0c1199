"""A repair names the automations that run on an old imported copy, and replaces it."""

import shutil
from unittest.mock import patch

import pytest

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.setup import async_setup_component
from tests.blueprints import (
    BLUEPRINTS,
    BLUEPRINTS_1_2,
    ROOT,
    at,
    import_blueprints,
    on_disk,
    target,
)
from tests.bundled_blueprints import NOON, bundled, contents, folder, remove, speak
from tests.spots import MUNICH
from tests.texts import ENGLISH, placeholders_in

BEFORE_1_2 = ROOT / "tests/fixtures/blueprints_before_1_2"
# Where an import from GitHub saves them.
IMPORTED = "sun-almanac"
INPUTS = {
    "covers": {"covers": {"area_id": "hall"}},
    "dusk_to_dawn": {"lights": {"area_id": "hall"}},
    "shade_window": {"window": "binary_sensor.west_sun_in_region", "covers": ["cover.a"]},
}  # fmt: skip


async def move_in(house, source=BLUEPRINTS_1_2, author=IMPORTED):
    import_blueprints(house.hass.config.config_dir, source, author)
    await house.start(MUNICH, NOON)
    await house.add_subentry("window", "West", direction="w", side_angle=30)


async def automate(house, alias, name="covers", path=None, **inputs):
    path = path or f"{IMPORTED}/{name}.yaml"
    blueprint = {"path": path, "input": inputs or INPUTS[name]}
    await house.add_automation(
        {"id": alias, "alias": alias, "use_blueprint": blueprint}
    )


def repairs(house):
    return [
        issue
        for (_, issue_id), issue in ir.async_get(house.hass).issues.items()
        if issue_id.startswith("old_blueprint") and issue.active
    ]


def named(house):
    return [issue.translation_placeholders["automations"] for issue in repairs(house)]


async def open_repair(house):
    """Return a function that answers the only repair's dialog, and checks its texts."""
    assert await async_setup_component(house.hass, "repairs", {})
    [issue] = repairs(house)
    texts = ENGLISH["issues"][issue.translation_key]["fix_flow"]
    flows = repairs_flow_manager(house.hass)

    def worded(step):
        if step["type"] != "create_entry":
            part, key = ("abort", "reason") if "reason" in step else ("step", "step_id")
            needed = placeholders_in({"text": texts[part][step[key]]})
            assert needed <= set(step["description_placeholders"] or ())
        return step

    menu = worded(
        await flows.async_init("sun_almanac", context={"issue_id": issue.issue_id})
    )
    assert set(menu["menu_options"]) == set(texts["step"]["init"]["menu_options"])

    async def answer(choice=None):
        user_input = {"next_step_id": choice} if choice else {}
        with on_disk(house):
            step = await flows.async_configure(menu["flow_id"], user_input)
        await house.settle()
        return worded(step)

    return answer


@pytest.mark.parametrize("author", [IMPORTED, "sun_almanac"])
@pytest.mark.parametrize("source", [BLUEPRINTS_1_2, BEFORE_1_2], ids=["1.2", "1.1"])
@pytest.mark.parametrize("name", INPUTS)
async def test_each_old_copy_is_named_and_can_be_replaced(house, name, source, author):
    # Once imported, the first shading blueprint is invalid on Home Assistant 2026.10.
    house.expects_errors = (name, source) == ("shade_window", BEFORE_1_2)
    await move_in(house, source, author)
    assert not repairs(house)
    file = folder(house, author) / f"{name}.yaml"
    imported = file.read_bytes()
    await automate(house, "mine", name, f"{author}/{name}.yaml")

    [issue] = repairs(house)
    is_unsafe = (name, source) == ("covers", BEFORE_1_2)
    expected = (
        ("garage_blueprint", "error") if is_unsafe else ("old_blueprint", "warning")
    )
    assert (issue.translation_key, issue.severity) == expected
    assert named(house) == ["- `automation.mine`"]
    assert file.read_bytes() == imported

    answer = await open_repair(house)
    step = await answer("replace")
    if name == "dusk_to_dawn":
        assert file.read_bytes() == imported
        step = await answer()
    assert step["type"] == "create_entry"
    assert not repairs(house)
    assert house.state("automation.mine") == "on"
    assert file.read_bytes() == bundled()[file.name]
    assert file.with_suffix(".yaml.old").read_bytes() == imported

    await house.restart()
    await speak(house, "de")
    assert file.read_bytes() == bundled("de")[file.name]


async def test_once_replaced_the_covers_keep_their_limit_and_spare_the_garage(
    house, devices
):
    await move_in(house, BEFORE_1_2)
    blind = await devices.cover(area="Hall", device_class="blind")
    garage = await devices.cover("garage", 0, area="Hall", device_class="garage")
    limit = {"active_choice": "Time", "Time": "19:00:00"}
    await automate(house, "mine", covers={"area_id": "hall"}, close_earliest=limit)
    await (await open_repair(house))("replace")
    await house.run_until(at("16 12:00"))
    assert [value for value, _ in blind.commands] == [0, 100]
    assert blind.commands[0] == (0, at("15 19:00"))
    assert garage.commands == []


@pytest.mark.parametrize("name", INPUTS)
async def test_todays_blueprints_need_no_repair(house, name):
    await move_in(house, BLUEPRINTS)
    await automate(house, "imported", name)
    await automate(house, "bundled", name, f"sun_almanac/{name}.yaml")
    assert house.state("automation.imported") == "on"
    assert not repairs(house)


async def test_other_peoples_blueprints_and_missing_ones_need_none(house):
    house.expects_errors = True
    await move_in(house)
    text = (BEFORE_1_2 / "shade_window.yaml").read_text()
    (folder(house, IMPORTED) / "a.yaml").write_text(text.replace("sun_almanac", "sun"))
    (folder(house, IMPORTED) / "b.yaml").write_text(f"{text}\n]")
    (folder(house, IMPORTED) / "c.yaml").write_bytes(b"\xff")
    for name in "abcd":
        await automate(house, name, "shade_window", f"{IMPORTED}/{name}.yaml")
    assert not repairs(house)


async def test_a_copy_is_known_under_any_name_and_path(house):
    await move_in(house)
    text = (BLUEPRINTS_1_2 / "covers.yaml").read_text()
    text = text.replace("Covers with the Sun, within limits", "<b>Mine</b>")
    (folder(house).parent / "my `blinds`.yaml").write_text(text)
    await automate(house, "mine", path="my `blinds`.yaml")
    [issue] = repairs(house)
    assert issue.translation_placeholders["name"] == "<b>Mine</b>"
    assert issue.translation_placeholders["path"] == "my 'blinds'.yaml"


async def test_it_follows_the_automations_and_clears_with_the_last(house):
    await move_in(house)
    await automate(house, "upstairs")
    await automate(house, "downstairs")
    assert named(house) == ["- `automation.downstairs`\n- `automation.upstairs`"]

    registry = er.async_get(house.hass)
    registry.async_update_entity(
        "automation.upstairs", new_entity_id="automation.attic"
    )
    await house.settle()
    assert named(house) == ["- `automation.attic`\n- `automation.downstairs`"]

    await house.delete_automation("upstairs")
    assert named(house) == ["- `automation.downstairs`"]
    # The editor deletes an automation in this way, without a reload.
    registry.async_remove("automation.downstairs")
    await house.settle()
    assert not repairs(house)


async def test_it_is_back_after_a_restart_and_clears_at_a_re_import(house):
    await move_in(house)
    await automate(house, "mine")
    await house.restart()
    assert named(house) == ["- `automation.mine`"]
    import_blueprints(house.hass.config.config_dir, BLUEPRINTS, IMPORTED)
    await house.reload_automations()
    assert not repairs(house)


async def test_it_clears_with_the_last_place(house):
    await move_in(house)
    await automate(house, "mine")
    await remove(house, house.entry)
    assert not repairs(house)


async def test_a_copy_that_is_kept_stays_and_its_repair_stays_ignored(house, devices):
    await move_in(house)
    await automate(house, "mine", covers=target(await devices.cover()))
    before = contents(folder(house, IMPORTED))
    assert (await (await open_repair(house))("keep"))["reason"] == "kept"
    await automate(house, "another")
    [issue] = repairs(house)
    assert issue.dismissed_version
    assert contents(folder(house, IMPORTED)) == before


async def test_a_copy_that_cannot_be_replaced_stays(house):
    await move_in(house)
    await automate(house, "mine")
    file = folder(house, IMPORTED) / "covers.yaml"
    before = file.read_bytes()
    answer = await open_repair(house)
    with patch("os.fsync", side_effect=OSError(28, "No space left on device")):
        step = await answer("replace")
    assert step["reason"] == "not_written"
    assert file.read_bytes() == before
    assert repairs(house)


async def test_a_copy_that_was_re_imported_meanwhile_is_not_replaced(house):
    await move_in(house)
    await automate(house, "mine")
    answer = await open_repair(house)
    shutil.copy(BLUEPRINTS / "covers.yaml", folder(house, IMPORTED))
    before = contents(folder(house, IMPORTED))
    assert (await answer("replace"))["type"] == "create_entry"
    assert contents(folder(house, IMPORTED)) == before
