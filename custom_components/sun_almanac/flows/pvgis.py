"""Fetch the terrain round a position from PVGIS: our only use of the network."""

import asyncio
from http import HTTPStatus

from aiohttp import ClientError

from homeassistant.core import HomeAssistant
from homeassistant.helpers.aiohttp_client import async_get_clientsession

from ..const import LOGGER
from ..horizon_file import Profile, ProfileError, read_json

URL = "https://re.jrc.ec.europa.eu/api/v5_3/printhorizon"
TIME_LIMIT = 30  # seconds
# A profile takes about 6 kB.
MAX_REPLY = 256 * 1024


async def async_fetch_terrain(
    hass: HomeAssistant, latitude: str, longitude: str
) -> Profile:
    """Make one request and return its profile, or raise ProfileError."""
    query = {"lat": latitude, "lon": longitude, "outputformat": "json"}
    body = b""
    try:
        async with (
            asyncio.timeout(TIME_LIMIT),
            # No redirects: the user agreed to send the coordinates to PVGIS alone.
            async_get_clientsession(hass).get(
                URL, params=query, allow_redirects=False
            ) as response,
        ):
            status = response.status
            if status == HTTPStatus.TOO_MANY_REQUESTS:
                raise ProfileError("terrain_rate_limited")
            if status >= HTTPStatus.INTERNAL_SERVER_ERROR:
                raise ProfileError("terrain_overloaded", status=status)
            async for chunk in response.content.iter_any():
                body += chunk
                if len(body) > MAX_REPLY:
                    raise ProfileError("terrain_too_large")
    except TimeoutError as error:
        raise ProfileError("terrain_timeout", seconds=TIME_LIMIT) from error
    except ClientError as error:
        # The error's own text may hold the address, and so the coordinates.
        LOGGER.debug("No reply from PVGIS: %s", type(error).__name__)
        raise ProfileError("terrain_offline") from error
    return await hass.async_add_executor_job(_read_reply, status, body)


def _read_reply(status: int, body: bytes) -> Profile:
    """Return the profile in a reply, or raise ProfileError."""
    try:
        profile = read_json(body.decode(errors="replace"))
        if profile.convention:
            profile.points(profile.convention)  # Raises if a point is bad.
            return profile
    except ProfileError as error:
        # The other causes advise on a file, which the user cannot change here.
        if error.key in ("skyline_over_sea", "skyline_pvgis_error"):
            raise
    if status != HTTPStatus.OK:
        raise ProfileError("terrain_refused", status=status)
    raise ProfileError("terrain_unreadable")
