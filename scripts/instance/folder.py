"""Writes a Home Assistant configuration folder."""

from collections.abc import Collection
from dataclasses import KW_ONLY, asdict, dataclass
import json
from pathlib import Path
import shutil
import socket
from typing import Any

DOMAIN = "sun_almanac"
PRETEND = Path(__file__).with_name("pretend")

CONFIGURATION = """\
frontend:
automation: !include automations.yaml
script: !include scripts.yaml
scene: !include scenes.yaml
logger:
  default: warning
  logs:
    custom_components: info
    # These miss ffmpeg and libturbojpeg, which only cameras need.
    haffmpeg: critical
    homeassistant.components.camera.img_util: critical
"""


@dataclass(frozen=True)
class Place:
    """A named spot on Earth."""

    name: str
    latitude: float
    longitude: float
    time_zone: str


@dataclass(frozen=True)
class Device:
    """A light or a cover of the integration in ``pretend``."""

    entity_id: str
    _: KW_ONLY
    area: str | None = None
    device_class: str | None = None
    dead: bool = False
    """It is unavailable for good."""


def write_configuration(folder: Path, extra_yaml: str) -> None:
    """Write the YAML files, keeping automations, scripts and scenes already there."""
    (folder / ".storage").mkdir(parents=True, exist_ok=True)
    (folder / "configuration.yaml").write_text(CONFIGURATION + extra_yaml, "utf-8")
    for name, empty in {"automations": "[]", "scripts": "{}", "scenes": "[]"}.items():
        if not (path := folder / f"{name}.yaml").exists():
            path.write_text(f"{empty}\n")


def add_devices(folder: Path, devices: Collection[Device]) -> None:
    """Install the pretend integration, and add these devices to the configuration."""
    copy_integration(folder, PRETEND)
    with (folder / "configuration.yaml").open("a", encoding="utf-8") as file:
        for device in devices:
            platform = json.dumps({"platform": PRETEND.name, **asdict(device)})
            print(f"{device.entity_id.replace('.', ' ')}: {platform}", file=file)


def bind_to_loopback(folder: Path, port: int) -> None:
    """Keep the web server and mDNS on the loopback interface.

    This goes into storage because ``http:`` in YAML is a five-minute trial,
    after which Home Assistant restarts on every interface.
    """
    stable = {
        "server_host": ["127.0.0.1"],
        "server_port": port,
        "cors_allowed_origins": [],
        "login_attempts_threshold": -1,
        "ip_ban_enabled": False,
        "ssl_profile": "modern",
        "use_x_frame_options": True,
        "created_at": "2026-01-01T00:00:00+00:00",
        "error": None,
        "error_message": None,
    }
    http = {"stable": stable, "pending": None, "yaml_migration_done": True}
    _store(folder, "http", http, version=(2, 2))
    loopback = [name for _, name in socket.if_nameindex() if name in {"lo", "lo0"}]
    _store(folder, "core.network", {"configured_adapters": loopback})


def skip_onboarding_wizard(folder: Path) -> None:
    """Leave only the first user to create.

    The wizard's other steps would add integrations that call out to the internet.
    """
    done = ["core_config", "analytics", "integration"]
    _store(folder, "onboarding", {"done": done}, version=(4, 1))


def copy_integration(folder: Path, source: Path) -> None:
    """Replace the folder's copy of an integration."""
    target = folder / "custom_components" / source.name
    shutil.rmtree(target, ignore_errors=True)
    shutil.copytree(source, target, ignore=shutil.ignore_patterns("__pycache__"))


def _store(
    folder: Path, key: str, data: dict[str, Any], version: tuple[int, int] = (1, 1)
) -> None:
    content = {
        "version": version[0],
        "minor_version": version[1],
        "key": key,
        "data": data,
    }
    (folder / ".storage" / key).write_text(json.dumps(content, indent=2))
