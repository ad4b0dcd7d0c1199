"""Why a profile cannot be read."""


def excerpt(text: str, length: int = 40) -> str:
    """Return the start of a text, on one line."""
    text = " ".join(text.split())
    if len(text) > length:
        text = f"{text[: length - 1]}…"
    # Control characters and lone surrogates can be neither shown nor sent.
    return "".join(char if char.isprintable() else "\ufffd" for char in text)


class ProfileError(ValueError):
    """A refused profile: a translation key and its unescaped placeholders."""

    def __init__(self, key: str, **placeholders: object) -> None:
        """Name the cause."""
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}
        super().__init__(key, self.placeholders)

    @classmethod
    def at(cls, key: str, line: int, text: str, **placeholders: object) -> ProfileError:
        """Return an error that quotes the start of the line at fault."""
        return cls(key, line=line, text=excerpt(text), **placeholders)


class UnclearColumnsError(Exception):
    """The user must pick two columns. The arguments describe each one."""
