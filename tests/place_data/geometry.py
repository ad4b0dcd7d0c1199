"""The reference for windows and obstacles: rays cast in metres, at Skyfield's Sun."""

from functools import cache

import numpy as np
from skyfield.earthlib import refraction

from tests import ephemeris


def wall(direction, distance, width, height):
    return {"direction": direction, "distance": distance, "width": width, "height": height}  # fmt: skip


def wall_height(data, azimuth):
    """Return the angle up to a wall's top where each ray meets it, or else −90."""
    turn = np.radians(azimuth - data["direction"])
    reach = data["distance"] / np.cos(turn)
    meets = (reach > 0) & (abs(reach * np.sin(turn)) <= data["width"] / 2)
    return np.where(meets, np.degrees(np.arctan2(data["height"], reach)), -90)


def skyline_height(terrain, walls, azimuth):
    ground = np.interp(azimuth, *zip(*terrain or [(0, 0)], strict=True), period=360)
    return np.max([ground, *(wall_height(data, azimuth) for data in walls)], axis=0)


@cache
def scan(spot, day):
    """Return each second of a solar day, with the Sun's elevation and azimuth."""
    solar_day = spot.timeline().day_on(day)
    seconds = np.arange(solar_day.start - 1, solar_day.end)
    parts = [ephemeris.position(*spot[:2], s) for s in np.array_split(seconds, 12)]
    return seconds, *map(np.concatenate, zip(*parts, strict=True))


def sunny_edges(spot, day, terrain=None, walls=(), window=None):
    """Return the seconds at which sunshine begins and ends, outside or at a window."""
    seconds, elevation, azimuth = scan(spot, day)
    height = skyline_height(terrain, walls, azimuth)
    sunny = elevation + 16 / 60 + refraction(height, 15, 1013.25) > height
    if window:
        # The ray, in metres out from the glass and up, for each metre over the ground.
        out = np.cos(np.radians(azimuth - window["direction"]))
        up = np.tan(np.radians(elevation))
        if window.get("pitch", 90) < 90:
            # It must pass over the roof, which falls away outwards and rises behind.
            sunny &= up > -out * np.tan(np.radians(window["pitch"]))
        else:
            sunny &= out > np.cos(np.radians(window.get("side_angle", 90)))
        if "eaves_angle" in window:
            # It must pass under a roof that juts out by one metre.
            sunny &= up / out < np.tan(np.radians(window["eaves_angle"]))
    changes = np.flatnonzero(np.diff(sunny, prepend=False, append=False))
    return [int(second) for second in seconds[0] + changes]
