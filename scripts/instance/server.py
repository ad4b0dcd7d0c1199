"""Starts, onboards and stops a Home Assistant process."""

from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from datetime import UTC, datetime
import os
from pathlib import Path
import signal
import socket
import subprocess
import time
from typing import Self

import httpx

from . import folder
from .api import Api, ApiError
from .folder import Device, Place

ROOT = Path(__file__).resolve().parents[2]
USERNAME = "demo"
PASSWORD = "demo"
GREENWICH = Place("Greenwich", 51.4779, -0.0015, "Europe/London")
PATIENCE = 180


class StartError(Exception):
    """Home Assistant did not come up."""


def claim_port(port: int = 0) -> int:
    """Return this port, or any free one for 0. Raise StartError if it is taken."""
    try:
        with socket.create_server(("127.0.0.1", port)) as server:
            return int(server.getsockname()[1])
    except OSError as error:
        raise StartError(f"Cannot listen on port {port}: {error.strerror}") from error


@dataclass
class Instance:
    """A Home Assistant on loopback, running for the length of a ``with`` block.

    A new folder is onboarded. One that was used before starts as it was left.
    """

    config: Path
    _: KW_ONLY
    home: Place = GREENWICH
    add_home_place: bool = True
    python: Path = ROOT / ".venv-demo/bin/python"
    integration: Path | None = ROOT / "custom_components" / folder.DOMAIN
    """Copied in at each start. None if it is in the environment or folder already."""
    clock: datetime | None = None
    """Where Home Assistant's clock starts; by default, at the real time."""
    port: int = 0
    extra_yaml: str = ""
    devices: Collection[Device] = ()
    web: str = ""
    """A server that stands in for every HTTPS host, as ``launch.py`` describes."""
    api: Api = field(init=False)
    """A client signed in as the owner."""
    process: subprocess.Popen[bytes] | None = field(init=False, default=None)
    _offset: float = field(init=False, default=0)

    def __enter__(self) -> Self:
        """Write the configuration, start, and onboard if the folder is new."""
        self.config = self.config.absolute()
        self.port = claim_port(self.port)
        folder.write_configuration(self.config, self.extra_yaml)
        if self.devices:
            folder.add_devices(self.config, self.devices)
        folder.bind_to_loopback(self.config, self.port)
        self.set_clock(self.clock)
        try:
            self.start()
        except BaseException:
            self.stop()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        """Stop."""
        self.stop()

    @property
    def url(self) -> str:
        """The address of the frontend."""
        return f"http://127.0.0.1:{self.port}"

    def start(self) -> None:
        """Start the process and wait until Home Assistant is running."""
        new = not (self.config / ".storage/onboarding").exists()
        if new:
            folder.skip_onboarding_wizard(self.config)
        self.launch()
        if new:
            self._create_owner()
        self.api = Api(self.url).sign_in(USERNAME, PASSWORD)
        self._wait(lambda: self.api.get("/api/config")["state"] == "RUNNING")
        if new:
            self.move_home(self.home)
            for device in self.devices:
                if device.area:
                    self.api.put_in_area(device.entity_id, device.area)
            if self.add_home_place:
                self.api.add_place()

    def launch(self) -> None:
        """Start the process, and wait only until it serves the frontend."""
        if self.integration:
            folder.copy_integration(self.config, self.integration)
        launcher = Path(__file__).with_name("launch.py")
        arguments = ["--config", str(self.config), "--skip-pip", "--log-no-color"]
        with (self.config / "output.log").open("ab") as output:
            self.process = subprocess.Popen(
                # -I keeps the repository's own custom_components off the path.
                [self.python.absolute(), "-I", launcher, *arguments],
                cwd=self.config,
                env=os.environ | {"WEB_STAND_IN": self.web},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        self._wait(lambda: Api(self.url).get("/manifest.json"))

    def stop(self, how: signal.Signals = signal.SIGTERM) -> None:
        """Stop the process: cleanly, or with SIGKILL as a power cut would."""
        if process := self.process:
            process.send_signal(how)
            try:
                process.wait(PATIENCE)
            finally:
                process.kill()
                process.wait()
                self.process = None

    def restart(self) -> None:
        """Stop and start again, on the same port."""
        self.stop()
        self.start()

    def move_home(self, home: Place) -> None:
        """Set Home Assistant's own name, location and time zone."""
        self.home = home
        self.api.command(
            "config/core/update",
            location_name=home.name,
            latitude=home.latitude,
            longitude=home.longitude,
            time_zone=home.time_zone,
            country="GB",  # Without one, Home Assistant asks for a repair.
        )

    def now(self) -> datetime:
        """Return the time on Home Assistant's clock."""
        return datetime.fromtimestamp(time.time() + self._offset, UTC)

    def set_clock(self, moment: datetime | None) -> None:
        """Make Home Assistant's wall clock jump, running or not. None is real time.

        A clock set back makes tokens invalid, so open pages must be opened again.
        """
        self._offset = moment.timestamp() - time.time() if moment else 0
        (self.config / "clock-offset").write_text(str(self._offset))
        if self.process:
            self.process.send_signal(signal.SIGUSR1)
            self._wait(self._sign_in_at_new_time)

    def log(self) -> str:
        """Return all that Home Assistant has printed in this folder."""
        return (self.config / "output.log").read_text("utf-8", "replace")

    def _sign_in_at_new_time(self) -> bool:
        self.api = Api(self.url).sign_in(USERNAME, PASSWORD)
        seen = self.api.post("/api/template", {"template": "{{ now().timestamp() }}"})
        return bool(abs(seen - self.now().timestamp()) < 5)

    def _create_owner(self) -> None:
        owner = {"name": "Demo", "username": USERNAME, "password": PASSWORD}
        Api(self.url).post(
            "/api/onboarding/users",
            {**owner, "client_id": f"{self.url}/", "language": "en"},
        )

    def _wait(self, ready: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE
        while self.process and self.process.poll() is None:
            with suppress(httpx.TransportError, ApiError):
                if ready():
                    return
            if time.monotonic() > deadline:
                break
            time.sleep(0.2)
        raise StartError(f"Home Assistant is not answering:\n{self.log()[-3000:]}")
