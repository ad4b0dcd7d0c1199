"""The steps that describe what is around a place."""

# ruff: noqa: D401

from tests.ephemeris import position

from .probe import CABIN, HOME, TOLERANCE, Probe, eventually, expect

# The Sun's centre when its upper limb shows over a ridge of 10°: less 16′ for its
# radius and 5.4′ of refraction.
RIDGE, OVER_RIDGE = 10, 10 - 21.4 / 60
REGION, REGION_FLOOR = "Sun Almanac roof", 20
# It hides all of the sky from 45° to 135°, where the cabin's Sun rises all year.
WALL = {"direction": "90", "distance": 10, "width": 20, "height": 1000}
WINDOW = {"direction": "0", "side_angle": 30}


def _expect_skyline(probe: Probe) -> None:
    keys = ("skyline_sunrise", "skyline_sunset")
    # Formulas for refraction differ by a few seconds here.
    eventually(lambda: probe.expect_crossings(HOME, probe.home_id, OVER_RIDGE, keys, 5))


def skyline(probe: Probe) -> None:
    """A skyline uploaded in the options gives its sensors."""
    profile = "".join(f"{azimuth} {RIDGE}\n" for azimuth in range(0, 360, 90))
    files = {"file": ("ridge.txt", profile.encode())}
    upload = probe.api.request("POST", "/api/file_upload", files=files)
    probe.api.flow("options/flow", probe.home_id, {"skyline_file": upload["file_id"]})
    _expect_skyline(probe)


def _expect_region(probe: Probe) -> None:
    region_id, keys = probe.subentry_id(HOME, "region"), ("first_entry", "last_exit")
    eventually(lambda: probe.expect_crossings(HOME, region_id, REGION_FLOOR, keys))
    devices = probe.api.command("config/device_registry/list")
    expect(
        [d["via_device_id"] for d in devices if d["name"] == REGION],
        [probe.api.device_id(probe.home_id)],
        "the device above the region's",
    )


def region(probe: Probe) -> None:
    """A sky region gets its device and its sensors."""
    probe.api.add_subentry(
        probe.home_id, "region", name=REGION, elevation_above=REGION_FLOOR
    )
    _expect_region(probe)


def _expect_obstacle_and_window(probe: Probe) -> None:
    window_id = probe.subentry_id(CABIN, "window")

    def check() -> None:
        for owner_id, key, edge in (
            (probe.entry_id(CABIN), "skyline_sunrise", 45),
            (window_id, "first_entry", 30),
            (window_id, "last_exit", 330),
        ):
            shown = probe.instant(owner_id, key)
            around = [shown - TOLERANCE, shown + TOLERANCE]
            before, after = position(CABIN.latitude, CABIN.longitude, around)[1]
            # This far south, the Sun moves anticlockwise.
            expect(before > edge > after, True, f"{key} is at azimuth {edge}")

    eventually(check)


def obstacle_and_window(probe: Probe) -> None:
    """A wall delays the first sun, and a window gets its times."""
    cabin_id = probe.entry_id(CABIN)
    probe.api.add_subentry(cabin_id, "obstacle", name="Sun Almanac wall", **WALL)
    probe.api.add_subentry(cabin_id, "window", name="Sun Almanac window", **WINDOW)
    _expect_obstacle_and_window(probe)


def expect_all(probe: Probe) -> None:
    """Wait until all that the steps above have added shows the right times."""
    _expect_skyline(probe)
    _expect_region(probe)
    _expect_obstacle_and_window(probe)
