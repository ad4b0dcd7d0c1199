"""Runs Home Assistant with a wall clock that can be set from outside.

Run as a file, with the arguments of ``hass``, in the configuration folder. The
file ``clock-offset`` there holds the seconds to add to the real time. SIGUSR1
makes this process read it again. The monotonic clock is left alone, as it is
when a real clock is corrected.

If $WEB_STAND_IN is an address, a request for ``https://host/path`` goes to
``$WEB_STAND_IN/host/path`` instead.
"""

import os
from pathlib import Path
import signal
import sys
import time
from typing import Any

OFFSET = Path("clock-offset")
# Taken before Home Assistant wraps it to warn of reads in its event loop.
_open = open


class Clock:
    """The wall clock of this process."""

    def __init__(self) -> None:
        """Start at the real time."""
        self._travel: Any = None

    def follow_offset(self, *_: object) -> None:
        """Move to the real time plus the offset on file."""
        with _open(OFFSET) as file:
            offset = float(file.read())
        if self._travel:
            self._travel.stop()
            self._travel = None
        if offset:
            import time_machine  # type: ignore[import-not-found]

            self._travel = time_machine.travel(time.time() + offset, tick=True)
            self._travel.start()
            time.time()  # It starts to tick when it is first read.


def divert_requests(stand_in: str) -> None:
    """Send all HTTPS requests that are made with aiohttp to one plain server."""
    from aiohttp import ClientSession

    request = ClientSession._request

    def diverted(session: ClientSession, method: str, url: Any, **options: Any) -> Any:
        if (address := str(url)).startswith("https://"):
            url = f"{stand_in}/{address.removeprefix('https://')}"
        return request(session, method, url, **options)

    ClientSession._request = diverted


if __name__ == "__main__":
    if stand_in := os.environ.get("WEB_STAND_IN"):
        divert_requests(stand_in)
    clock = Clock()
    clock.follow_offset()
    signal.signal(signal.SIGUSR1, clock.follow_offset)

    from homeassistant.__main__ import main

    sys.exit(main())
