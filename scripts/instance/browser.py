"""Chromium, signed in to an instance."""

from collections.abc import Iterator
from contextlib import contextmanager
import json
import os
import shutil
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

from .api import Api
from .server import Instance

NAMES = ("chromium", "chromium-browser", "google-chrome")


@contextmanager
def chromium() -> Iterator[Browser]:
    """Run $CHROMIUM, else the Chromium on the PATH, else Playwright's own."""
    found = next(filter(None, map(shutil.which, NAMES)), None)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=os.environ.get("CHROMIUM", found),
            args=["--disable-gpu", "--disable-quic"],
        )
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def signed_in_page(
    browser: Browser, hass: Instance, user: Api | None = None, **options: Any
) -> Iterator[Page]:
    """Open a page with an empty cache, signed in as this user or as the owner.

    The options are those of Playwright's ``new_context``, such as ``viewport``,
    ``color_scheme``, ``locale`` and ``timezone_id``.
    """
    tokens = {
        "hassUrl": hass.url,
        "clientId": f"{hass.url}/",
        "access_token": (user or hass.api).token,
        "refresh_token": "",
        "expires": 10**14,
    }
    storage = [{"name": "hassTokens", "value": json.dumps(tokens)}]
    defaults: dict[str, Any] = {
        "base_url": hass.url,
        "locale": "en-GB",
        "timezone_id": hass.home.time_zone,
        # The frontend reloads the page when its service worker takes over.
        "service_workers": "block",
        "storage_state": {
            "cookies": [],
            "origins": [{"origin": hass.url, "localStorage": storage}],
        },
    }
    context = browser.new_context(**defaults | options)
    try:
        yield context.new_page()
    finally:
        context.close()
