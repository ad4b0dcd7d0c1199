"""The one error that reading a profile raises."""

from typing import Self

EXCERPT_LENGTH = 40


class ProfileError(ValueError):
    """A refused profile: a translation key and its unescaped placeholders."""

    def __init__(self, key: str, **placeholders: object) -> None:
        """Name the cause."""
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}
        super().__init__(key, self.placeholders)

    @classmethod
    def at(cls, key: str, line: int, text: str, **placeholders: object) -> Self:
        """Return an error that quotes the start of the line at fault."""
        text = " ".join(text.split())
        if len(text) > EXCERPT_LENGTH:
            text = f"{text[: EXCERPT_LENGTH - 1]}…"
        # Control characters and lone surrogates can be neither shown nor sent.
        text = "".join(char if char.isprintable() else "\ufffd" for char in text)
        return cls(key, line=line, text=text, **placeholders)
