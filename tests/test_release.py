"""What a release is made of, and the log reader of the install check."""

import json
from pathlib import Path
import re
import shutil
import subprocess
import tomllib
from zipfile import ZipFile

from PIL import Image
import pytest

from homeassistant.const import __version__ as tested_home_assistant
from homeassistant.util.yaml import load_yaml
from scripts.installs.log import complaints

ROOT = Path(__file__).parents[1]
INTEGRATION = Path("custom_components/sun_almanac")
MANIFEST = json.loads((ROOT / INTEGRATION / "manifest.json").read_bytes())
HACS = json.loads((ROOT / "hacs.json").read_bytes())
PYPROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))


def in_manual(pattern):
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    text = " ".join(word for page in pages for word in page.read_text("utf-8").split())
    return set(re.findall(pattern, text))


def test_version_is_the_same_everywhere():
    version = MANIFEST["version"]
    card = json.loads((ROOT / "card/package.json").read_bytes())

    assert re.fullmatch(r"\d+\.\d+\.\d+", version)
    assert PYPROJECT["project"]["version"] == version
    assert card.get("version", version) == version
    assert in_manual(r"sun_almanac-([\d.]+)-py3") <= {version}


def test_oldest_home_assistant_is_the_one_tested_and_promised():
    oldest = HACS["homeassistant"].removesuffix(".0")
    pins = PYPROJECT["dependency-groups"]["dev"]

    assert f"homeassistant=={tested_home_assistant}" in pins
    assert tested_home_assistant.startswith(f"{oldest}.")
    assert in_manual(r"(20\d\d\.\d+)(?:\.\d+)? or (?:later|newer)") == {oldest}


def test_repository_can_be_installed_without_a_release():
    """`zip_release` and `hide_default_branch` would each ask for one."""
    assert HACS.keys() == {"name", "homeassistant"}
    assert HACS["name"] == MANIFEST["name"]


def test_zip_is_the_committed_integration_with_its_manifest_on_top(tmp_path):
    folder = tmp_path / INTEGRATION
    ignore = shutil.ignore_patterns("__pycache__", ".*")
    shutil.copytree(ROOT / INTEGRATION, folder, ignore=ignore)
    (tmp_path / "scripts").mkdir()
    for name in ("LICENSE", "scripts/build"):
        shutil.copy(ROOT / name, tmp_path / name)
    committed = {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file()
    }
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "All"]):
        subprocess.run([*git, *command], cwd=tmp_path, check=True)
    (folder / "__pycache__").mkdir()
    for stray in ("__pycache__/const.pyc", "notes.txt", "const.py"):
        (folder / stray).write_text("not committed")

    build = subprocess.run(
        [tmp_path / "scripts/build", "zip"], capture_output=True, check=True, text=True
    )

    with ZipFile(tmp_path / "dist/sun_almanac.zip") as archive:
        names = [name for name in archive.namelist() if not name.endswith("/")]
        packed = {name: archive.read(name) for name in names}
    assert packed == committed | {"LICENSE": (ROOT / "LICENSE").read_bytes()}
    assert {"manifest.json", "frontend/sun-almanac-card.js"} <= packed.keys()
    assert "bundled_blueprints/languages/de/covers.yaml" in packed
    assert "not committed" in build.stderr


@pytest.mark.parametrize(("name", "side"), [("icon.png", 256), ("icon@2x.png", 512)])
def test_brand_icon_is_square_trimmed_and_transparent(name, side):
    with Image.open(ROOT / INTEGRATION / "brand" / name) as icon:
        assert (icon.format, icon.size) == ("PNG", (side, side))
        assert icon.getbbox() == (0, 0, side, side)
        assert icon.getchannel("A").getpixel((0, 0)) == 0


def test_install_check_finds_our_warnings_and_no_others():
    harmless = [
        "WARNING [loader] sun_almanac which has not been tested by Home Assistant.",
        "WARNING [translation] Failed to load integration for translation: Invalid domain sun_almanac.sensor",
        "INFO [custom_components.sun_almanac] Ready",
        "ERROR [homeassistant.components.analytics] No network",
    ]
    ours = [
        "WARNING [frame] Detected that custom integration 'sun_almanac' calls",
        'ERROR [setup] Failed\nTraceback:\n  File "sun_almanac/entity.py"\nTypeError',
        "ERROR [automation] Automation with alias 'Sun Almanac held' is disabled",
    ]
    stamp = "2027-06-21 12:00:00.000 "
    log = "".join(f"{stamp}{record}\n" for record in (*harmless, *ours, *harmless))

    assert complaints(log) == [stamp + record for record in ours]


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("blueprints/*/*/*")), ids=lambda p: p.stem
)
def test_reading_a_blueprint_logs_nothing(path, caplog):
    assert load_yaml(path)["blueprint"]["domain"] == "automation"
    assert not caplog.records
