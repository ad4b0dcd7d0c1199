"""Turn whatever was saved or pasted into plain text."""

from json import detect_encoding
import re

from .profile import ProfileError

MAX_BYTES = 1024 * 1024

# Decoding keeps each byte that is not UTF-8, as this code point plus the byte.
_UNDECODED = 0xDC00
# The two bytes of the degree sign in the Chinese, Korean and Japanese code pages.
_WIDE_DEGREE = re.compile("(?<=[0-9 ])(?:\udca1[\udce3\udcc6]|\udca2X|\udc81\udc8b)")
# Only the numbers matter, so any other code page may be read as the Western one.
_WESTERN_CODE_PAGE = {
    _UNDECODED + byte: bytes([byte]).decode("cp1252", "replace")
    for byte in range(128, 256)
}
_FULL_WIDTH_FORMS = {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}
_PLAIN_CHARACTERS = str.maketrans(
    _FULL_WIDTH_FORMS
    | dict.fromkeys("\r\x85\u2028\u2029", "\n")
    | dict.fromkeys("\xa0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\ufeff\u200b\u200e\u200f\x1a", "")
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2212", "-")
    | dict.fromkeys("\u201c\u201d\u201e", '"')
    | dict.fromkeys("\xba\u02da", "°")
)
# A PDF, rich text, or any file with a control character near its start.
_NOT_PLAIN_TEXT = re.compile(r"%PDF|\{\\rtf|.{0,31}[\x00-\x08]", re.DOTALL)


def decode(source: bytes | str) -> str:
    """Return source with one kind of line end, space, minus, quote and degree."""
    data = source.encode(errors="replace") if isinstance(source, str) else source
    if len(data) > MAX_BYTES:
        raise ProfileError("skyline_too_large", limit=f"{MAX_BYTES // 1024**2} MB")
    if isinstance(source, str):
        text = source
    else:
        codec = detect_encoding(data)
        is_utf8 = codec.startswith("utf-8")
        text = data.decode(codec, "surrogateescape" if is_utf8 else "replace")
    text = _WIDE_DEGREE.sub("°", text).replace("\r\n", "\n")
    text = text.translate(_WESTERN_CODE_PAGE).translate(_PLAIN_CHARACTERS)
    if _NOT_PLAIN_TEXT.match(text):
        raise ProfileError("skyline_not_text")
    return text
