"""Finds what a Home Assistant log holds against Sun Almanac."""

import re

_RECORD_START = re.compile(r"^(?=\d{4}-\d\d-\d\d \d\d:)", re.MULTILINE)
_HARMLESS = re.compile(r"\S+ \S+ (DEBUG|INFO) ")
# The steps put the name in each place and automation, so their records count too.
_OURS = re.compile("sun[_ ]almanac", re.IGNORECASE)
# Every custom integration gets this one.
_UNTESTED = "which has not been tested by Home Assistant"
# At a change of language, Home Assistant logs this for each platform, its own too.
_PLATFORM = re.compile(r"for translation: Invalid domain \w+\.\w+$")


def complaints(log: str) -> list[str]:
    """Return each warning and error that names us, if only in its traceback."""
    return [
        record.rstrip()
        for record in _RECORD_START.split(log)
        if _OURS.search(record)
        and not _HARMLESS.match(record)
        and _UNTESTED not in record
        and not _PLATFORM.search(record)
    ]
