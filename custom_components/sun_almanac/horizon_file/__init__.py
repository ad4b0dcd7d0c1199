"""Read a horizon profile from a file or from typed lines."""

from .lines import MAX_BYTES, decode
from .profile import MAX_POINTS, UNITS, Convention, Profile, ProfileError, excerpt
from .pvgis_json import JSON, read_json
from .table import UnclearColumnsError, read_table

__all__ = [
    "MAX_BYTES",
    "MAX_POINTS",
    "UNITS",
    "Convention",
    "Profile",
    "ProfileError",
    "UnclearColumnsError",
    "excerpt",
    "read_json",
    "read_profile",
]


def read_profile(
    source: bytes | str, columns: tuple[int, int] | None = None
) -> Profile:
    """Return the profile in source, or raise ProfileError.

    `columns` answers UnclearColumnsError, with the index of the azimuth and the height.
    The largest inputs take too long for an event loop.
    """
    text = decode(source)
    return read_json(text) if JSON.search(text) else read_table(text, columns)
