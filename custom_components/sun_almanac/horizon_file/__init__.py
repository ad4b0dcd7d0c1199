"""Read a horizon profile from a file or from typed lines.

`decode.py` makes plain text of the input. JSON then goes to `pvgis_json.py`, and all
else to `table.py`, whose first lines say which module does each further step.
"""

from .columns import UnclearColumnsError
from .decode import MAX_BYTES, decode
from .profile import MAX_POINTS, UNITS, Convention, Profile, ProfileError, excerpt
from .pvgis_json import is_json, read_json
from .table import read_table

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

    A table may raise UnclearColumnsError instead. Call again then with `columns`: the
    index of the azimuths' column and of the heights'.

    The largest inputs take too long for an event loop.
    """
    text = decode(source)
    return read_json(text) if is_json(text) else read_table(text, columns)
