"""Tests for reading horizon profiles."""

import json

import pytest

from custom_components.sun_almanac.horizon_file import (
    Convention,
    ProfileError,
    read_profile,
)

NORTH, SOUTH = Convention(0), Convention(180)
HEIGHTS = [2.5, 2.0, 2.5, 8.5, 14.0, 14.5, 14.5, 8.0, 2.5, 0.0, -0.5, 0.5]
VALLEY = [(30.0 * index, height) for index, height in enumerate(HEIGHTS)]
# As PVGIS lists it: from north to north again, with 0 in the south.
FROM_SOUTH = [(azimuth - 180, height) for azimuth, height in [*VALLEY, (360, 2.5)]]
COLUMN = "\n".join(f"{height:g}" for height in HEIGHTS)


def table(row="{} {}", points=VALLEY):
    return "\n".join(row.format(f"{a:g}", f"{h:g}") for a, h in points)


def pvgis_json(points=FROM_SOUTH, position=(46.5, 11), **options):
    profile = [{"A": azimuth, "H_hor": height} for azimuth, height in points]
    document = {
        "inputs": {"location": {"latitude": position[0], "longitude": position[1]}},
        "outputs": {"horizon_profile": profile},
        "meta": {"outputs": {"horizon_profile": {"type": "series"}}},
    }
    return json.dumps(document, **options)


def skyline(source, columns=None):
    profile = read_profile(source, columns)
    assert profile.convention is not None
    return profile.points(profile.convention)


def refusal(source):
    """Return the cause, without its prefix, and the line."""
    with pytest.raises(ProfileError) as caught:
        read_profile(source).points(NORTH)
    line = caught.value.placeholders.get("line")
    return caught.value.key.removeprefix("skyline_"), line and int(line)
