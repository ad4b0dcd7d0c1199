"""Turn whatever was saved or pasted into plain text."""

from json import detect_encoding
import re

from .errors import ProfileError

MAX_BYTES = 1024 * 1024

# The degree sign in the Chinese, Korean and Japanese code pages.
_WIDE_DEGREE = re.compile(rb"(?<=[\d ])(?:\xa1[\xe3\xc6]|\xa2\x58|\x81\x8b)")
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
    if len(source) > MAX_BYTES or (
        isinstance(source, str) and len(source.encode(errors="replace")) > MAX_BYTES
    ):
        raise ProfileError("skyline_too_large", limit=f"{MAX_BYTES // 1024**2} MB")
    text = source if isinstance(source, str) else _from_bytes(source)
    # The second pass is for the signs that the first takes from a code page.
    text = text.replace("\r\n", "\n").translate(_PLAIN).translate(_PLAIN)
    if _BINARY.match(text):
        raise ProfileError("skyline_not_text")
    return text


def _from_bytes(data: bytes) -> str:
    if (encoding := detect_encoding(data)).startswith(("utf-16", "utf-32")):
        return data.decode(encoding, "replace")
    try:
        return data.decode()
    except UnicodeDecodeError:
        return _WIDE_DEGREE.sub(b"\xb0", data).decode(errors="surrogateescape")
