"""Turn whatever was saved or pasted into plain text."""

from json import detect_encoding
import re

from .errors import ProfileError

MAX_BYTES = 1024 * 1024

# The degree sign in the Chinese, Korean and Japanese code pages.
_WIDE_DEGREE = re.compile("(?<=[0-9 ])(?:\udca1[\udce3\udcc6]|\udca2X|\udc81\udc8b)")
_BINARY = re.compile(r"%PDF|\{\\rtf|.{0,31}[\x00-\x08]", re.DOTALL)
_PLAIN = str.maketrans(
    # Only numbers matter, so any code page may be read as the Western one.
    {chr(0xDC00 + n): bytes([n]).decode("cp1252", "replace") for n in range(128, 256)}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # Full-width forms
    | dict.fromkeys("\r\x85\u2028\u2029", "\n")
    | dict.fromkeys("\xa0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\ufeff\u200b\u200e\u200f\x1a", "")
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2212", "-")
    | dict.fromkeys("\u201c\u201d\u201e", '"')
    | dict.fromkeys("\xba\u02da", "°")
)


def decode(source: bytes | str) -> str:
    """Return source with one kind of line end, space, minus, quote and degree."""
    data = source.encode(errors="replace") if isinstance(source, str) else source
    if len(data) > MAX_BYTES:
        raise ProfileError("skyline_too_large", limit=f"{MAX_BYTES // 1024**2} MB")
    if not isinstance(source, str):
        codec = detect_encoding(data)
        source = data.decode(codec, "surrogateescape" if "8" in codec else "replace")
    text = _WIDE_DEGREE.sub("°", source).replace("\r\n", "\n")
    # The second pass is for the signs that the first takes from a code page.
    if _BINARY.match(text := text.translate(_PLAIN).translate(_PLAIN)):
        raise ProfileError("skyline_not_text")
    return text
