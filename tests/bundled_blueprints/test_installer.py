"""The blueprints are there once a place is, and only our own files are ever changed."""

import json
import shutil
from unittest.mock import patch

import pytest

from homeassistant.components.automation.helpers import async_get_blueprints
from homeassistant.components.blueprint import DomainBlueprints
from homeassistant.config_entries import ConfigEntryState
from homeassistant.setup import async_setup_component
from tests.blueprints import (
    BLUEPRINTS_1_2,
    ROOT,
    at,
    automations_first,
    earlier_release,
    import_blueprints,
    made_from,
    on_disk,
    target,
    use,
)
from tests.bundled_blueprints import (
    NAMES,
    NOON,
    bundled,
    contents,
    folder,
    offered,
    remove,
    speak,
)
from tests.spots import MUNICH
from tests.texts import LANGUAGES

STORE = "sun_almanac.blueprints"
EXAMPLE = "homeassistant/motion_light.yaml"
COVERS = "sun_almanac/covers.yaml"


async def update(house, when=None):
    """Restart with today's blueprints."""
    with automations_first(house):
        await house.restart(when)


@pytest.mark.parametrize("automations_are_set_up", [True, False])
async def test_a_new_home_gets_them_beside_the_examples(house, automations_are_set_up):
    if automations_are_set_up:
        assert await async_setup_component(house.hass, "automation", {})
        await house.settle()
    assert not folder(house).exists()
    await house.start(MUNICH, NOON)
    assert contents(folder(house)) == bundled()
    paths = {EXAMPLE, *(f"sun_almanac/{name}" for name in NAMES)}
    assert paths <= (await offered(house)).keys()


async def test_a_household_that_deleted_the_examples_does_not_get_them_back(house):
    folder(house).parent.mkdir(parents=True)
    await house.start(MUNICH, NOON)
    assert list(folder(house).parent.iterdir()) == [folder(house)]


async def test_an_automation_that_lacked_its_blueprint_comes_to_life(house):
    house.expects_errors = True
    await house.add_automation(made_from("covers", covers={"entity_id": "cover.a"}))
    assert house.state("automation.covers") == "unavailable"
    with on_disk(house):
        await house.start(MUNICH, NOON)
    assert house.state("automation.covers") == "on"
    assert EXAMPLE in await offered(house)


@pytest.mark.parametrize(
    ("language", "written"),
    [*zip(LANGUAGES, LANGUAGES, strict=True), ("es-419", "es"), ("en-GB", "en"), ("ja", "en")],
)  # fmt: skip
async def test_they_are_in_home_assistants_language(house, language, written):
    await speak(house, language)
    await house.start(MUNICH, NOON)
    assert contents(folder(house)) == bundled(written)


async def test_a_new_language_shows_at_once_and_relights_no_lamp(house, devices):
    await house.start(MUNICH, "2027-02-15 20:00")
    lamp = await devices.light()
    await use(house, "dusk_to_dawn", lights=target(lamp))
    assert lamp.value
    await lamp.by_hand(False)
    assert (await offered(house))[COVERS].startswith("Covers")

    with on_disk(house):
        await speak(house, "de")

    assert (await offered(house))[COVERS].startswith("Rollläden")
    assert not lamp.value
    await house.run_until(at("16 18:30"))
    assert lamp.value


@pytest.mark.parametrize("language", LANGUAGES[1:])
async def test_saved_limits_and_a_missed_firing_outlast_a_new_language(
    house, devices, language
):
    await house.start(MUNICH, NOON)
    await house.add_helpers(wake="08:10:00")
    cover = await devices.cover()
    await use(
        house,
        "covers",
        covers=target(cover),
        open_earliest={"active_choice": "Entity", "Entity": "input_datetime.wake"},
        close_earliest={"active_choice": "Time", "Time": "19:00:00"},
    )
    triggers = house.disk["sun_almanac"]["data"]["triggers"].keys()
    await speak(house, language)
    await house.restart(at("15 19:30"))
    await house.run_until(at("16 12:00"))
    assert cover.commands == [(0, at("15 19:30")), (100, at("16 08:10"))]
    assert house.disk["sun_almanac"]["data"]["triggers"].keys() == triggers
    assert len(triggers) == 2


@pytest.mark.parametrize("automations_load_first", [True, False])
async def test_an_update_catches_up_once_on_the_new_blueprints(
    house, devices, automations_load_first
):
    with earlier_release():
        await house.start(MUNICH, NOON)
    lamp, cover = await devices.light(), await devices.cover()
    await use(house, "dusk_to_dawn", lights=target(lamp))
    await use(house, "covers", covers=target(cover), close_earliest="18:30:00")
    await use(house, "covers", "spare", covers=target(await devices.cover("spare")))
    await house.switch("turn_off", "automation.spare")
    assert contents(folder(house)) == contents(BLUEPRINTS_1_2)
    await house.run_until(at("15 18:00"))

    if automations_load_first:
        await update(house, at("15 18:40"))
    else:
        await house.restart(at("15 18:40"))
    await house.run_for(600)

    assert contents(folder(house)) == bundled()
    running = house.hass.data["automation"].get_entity("automation.dusk_to_dawn")
    assert running.raw_config["actions"][0]["action"] == "sun_almanac.follow"
    assert cover.commands == [(0, at("15 18:40"))]
    assert lamp.commands == [(True, at("15 18:40"))]
    assert house.state("automation.spare") == "off"


async def test_an_update_relights_no_lamp_that_someone_put_out(house, devices):
    with earlier_release():
        await house.start(MUNICH, "2027-02-15 20:00")
    lamp = await devices.light()
    await use(house, "dusk_to_dawn", lights=target(lamp))
    await house.run_until(at("15 22:00"))
    assert lamp.value
    await lamp.by_hand(False)
    await update(house, at("15 22:02"))
    await house.run_until(at("15 23:00"))
    assert not lamp.value


async def test_an_ordinary_restart_writes_and_reloads_nothing(house):
    await house.start(MUNICH, NOON)
    await use(house, "covers", covers={"area_id": "hall"})
    before = {file: file.stat().st_ino for file in folder(house).iterdir()}
    with (
        automations_first(house),
        patch("homeassistant.config.load_yaml_config_file") as read_configuration,
    ):
        await house.restart()
    assert {file: file.stat().st_ino for file in folder(house).iterdir()} == before
    read_configuration.assert_not_called()


async def test_changed_and_deleted_files_stay_so(house):
    with earlier_release():
        await house.start(MUNICH, NOON)
    changed = (folder(house) / "covers.yaml").read_bytes() + b"# Mine\n"
    (folder(house) / "covers.yaml").write_bytes(changed)
    blueprints = async_get_blueprints(house.hass)
    await blueprints.async_remove_blueprint("sun_almanac/shade_window.yaml")

    await update(house)
    await speak(house, "nl")
    expected = {
        "covers.yaml": changed,
        "dusk_to_dawn.yaml": bundled("nl")["dusk_to_dawn.yaml"],
    }
    assert contents(folder(house)) == expected

    await remove(house, house.entry)
    assert contents(folder(house)) == {"covers.yaml": changed}
    await house.add_place("home", {})
    assert contents(folder(house)) == expected


@pytest.mark.parametrize("source", ["tests/fixtures/blueprints_1_2", "blueprints/automation/sun_almanac"])  # fmt: skip
@pytest.mark.parametrize("how", ["imported", "copied"])
async def test_files_that_were_there_first_are_left_alone(house, source, how):
    if how == "imported":
        import_blueprints(house.hass.config.config_dir, ROOT / source)
    else:
        shutil.copytree(ROOT / source, folder(house))
    theirs = contents(folder(house))
    await house.start(MUNICH, NOON)
    await speak(house, "de")
    await remove(house, house.entry)
    assert contents(folder(house)) == theirs


async def test_removing_the_last_place_removes_the_unused(house):
    await house.start(MUNICH, NOON)
    cabin = await house.add_spot("Cabin", MUNICH._replace(latitude=47))
    await use(house, "covers", covers={"area_id": "hall"})
    await house.switch("turn_off")
    await remove(house, cabin)
    assert contents(folder(house)) == bundled()
    await remove(house, house.entry)
    await speak(house, "de")
    assert contents(folder(house)) == {"covers.yaml": bundled()["covers.yaml"]}

    await house.add_place("home", {})
    assert contents(folder(house)) == bundled("de")


async def test_nothing_is_left_of_blueprints_that_were_never_used(house):
    await house.start(MUNICH, NOON)
    await remove(house, house.entry)
    assert not folder(house).exists()
    assert STORE not in house.disk
    assert EXAMPLE in await offered(house)
    await house.add_place("home", {})
    assert contents(folder(house)) == bundled()


@pytest.mark.parametrize("blocked", ["blueprints", "blueprints/automation/sun_almanac"])
async def test_a_folder_that_cannot_be_made_stops_nothing(house, blocked, caplog):
    in_the_way = folder(house).parents[2] / blocked
    in_the_way.parent.mkdir(parents=True, exist_ok=True)
    in_the_way.touch()
    await house.start(MUNICH, NOON)
    assert house.sensor("sunset").state.startswith("2027-02-15")
    assert f"Could not write the blueprint {COVERS}" in caplog.text

    in_the_way.unlink()
    await house.restart()
    assert contents(folder(house)) == bundled()


async def test_a_full_disk_leaves_the_old_files_whole_until_the_next_start(house):
    with earlier_release():
        await house.start(MUNICH, NOON)
    with patch("os.fsync", side_effect=OSError("No space left on device")):
        await update(house)
    assert house.entry.state is ConfigEntryState.LOADED
    assert contents(folder(house)) == contents(BLUEPRINTS_1_2)
    await update(house)
    assert contents(folder(house)) == bundled()


async def test_a_place_is_removed_although_its_blueprints_cannot_be(house, caplog):
    await house.start(MUNICH, NOON)
    with patch("pathlib.Path.unlink", side_effect=PermissionError):
        await remove(house, house.entry)
    assert not house.hass.config_entries.async_entries("sun_almanac")
    assert f"Could not remove the blueprint {COVERS}" in caplog.text


async def test_a_configuration_that_cannot_be_reloaded_stops_nothing(house, caplog):
    house.expects_errors = True
    with earlier_release():
        await house.start(MUNICH, NOON)
    await use(house, "covers", covers={"area_id": "hall"})
    with (
        automations_first(house),
        patch("homeassistant.config.load_yaml_config_file", side_effect=FileNotFoundError),
    ):  # fmt: skip
        await house.restart()
    assert house.entry.state is ConfigEntryState.LOADED
    assert house.state("automation.covers") == "on"
    assert "Reload the automations" in caplog.text


async def test_without_the_unpromised_api_they_come_at_the_next_start(house):
    with (
        patch.object(DomainBlueprints, "async_populate", side_effect=AttributeError),
        patch.object(DomainBlueprints, "async_reset_cache", side_effect=AttributeError),
    ):
        await house.start(MUNICH, NOON)
    assert not folder(house).parent.exists()
    await update(house)
    assert {EXAMPLE, COVERS} <= (await offered(house)).keys()


@pytest.mark.parametrize(
    "damage",
    [{"data": {}}, {"data": {"files": {COVERS: 1}}}, {"data": [1]}, {"version": 2}],
)
async def test_our_files_are_known_even_if_the_store_is_damaged(house, damage):
    await house.start(MUNICH, NOON)
    await house.stop()
    house.disk[STORE] |= damage
    await house.boot()
    await speak(house, "fr")
    assert contents(folder(house)) == bundled("fr")


async def test_the_stored_example_opens(house):
    """It says that we wrote the files of 1.2, and one more in an imported copy's place."""
    example = ROOT / "tests/fixtures/blueprints_1_1/sun_almanac.blueprints.json"
    house.disk[STORE] = json.loads(example.read_bytes())
    shutil.copytree(BLUEPRINTS_1_2, folder(house))
    (folder(house) / "shade_window.yaml").unlink()
    folder(house, "imported").mkdir()
    shutil.copy(BLUEPRINTS_1_2 / "covers.yaml", folder(house, "imported/blinds.yaml"))

    await house.start(MUNICH, NOON)

    today = bundled()
    del today["shade_window.yaml"]
    assert contents(folder(house)) == today
    assert contents(folder(house, "imported")) == {"blinds.yaml": today["covers.yaml"]}
