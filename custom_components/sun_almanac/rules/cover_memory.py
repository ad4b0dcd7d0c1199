"""What shading remembers of a cover, from the Sun's coming until the cover is back."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class CoverMemory:
    """Where a cover was, where we have put it, and whether it is still ours."""

    # Where it goes back to.
    rest_position: int
    # Where it was last sent or, before any command, found.
    target: int
    # From then on it is too late in the day to move it back, and it is forgotten.
    expires: int
    # When it was last sent, until it is known to have arrived.
    sent_at: int | None = None
    # Someone else has moved it.
    manual: bool = False
    # It has been handed back by the resume button, and stays until shade is wanted.
    resumed: bool = False
    # The windows that want it shaded, and the lock-outs that are on.
    windows: tuple[str, ...] = ()
    locked_by: tuple[str, ...] = ()
    # The id of the automation that last shaded it.
    automation: str | None = None
