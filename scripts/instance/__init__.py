"""A real Home Assistant on loopback, for the demo, the browser tests and screenshots.

Install what it needs first, while there is a network::

    scripts/setup-instance                  # .venv-demo, with the pinned release
    scripts/setup-instance other/bin/python # an environment with another release
    scripts/setup-browser                   # Chromium

Then run something like this from the repository, with
``scripts/isolated .venv/bin/python`` to keep it off the network::

    from scripts.instance import Instance, Place
    from scripts.instance.browser import chromium, signed_in_page

    oslo = Place("Oslo", 59.91, 10.75, "Europe/Oslo")
    with Instance(Path("/tmp/config"), home=oslo) as hass, chromium() as browser:
        hass.api.get("/api/states/sensor.oslo_sunrise")
        hass.api.command("config/device_registry/list")
        hass.set_clock(datetime(2027, 6, 21, 12, tzinfo=UTC))
        hass.restart()
        with signed_in_page(browser, hass) as page:
            page.goto("/config/integrations")
        print(hass.log())
"""

from .api import Api, ApiError
from .folder import Device, Place
from .server import PASSWORD, USERNAME, Instance, StartError

__all__ = [
    "PASSWORD",
    "USERNAME",
    "Api",
    "ApiError",
    "Device",
    "Instance",
    "Place",
    "StartError",
]
