"""A trigger's options as text, from which its stored key and its random times come.

If a release changed this text, each trigger would forget what it has fired, catch up
on nothing at that restart, and get other random times. A test pins it.
"""

from collections.abc import Mapping
from datetime import timedelta
import json
from typing import Any

from ..inputs.validation import Field, seconds

# Released keys were made with the defaults of these options. Never add to this.
_KEPT_EVEN_IF_DEFAULT = frozenset({"at_start", "direction", "period", "type"})


def signature(
    kind: str, fields: Mapping[str, Field], options: Mapping[str, Any]
) -> str:
    """Return checked options as text, without those that are as if not given."""
    plain = {}
    for name, value in options.items():
        is_default = name in fields and value == fields[name].default
        # A duration of nothing is as if not given, unless the default is another.
        has_default = name in fields and bool(fields[name].default)
        is_nothing = value == timedelta(0) and not has_default
        if is_nothing or (is_default and name not in _KEPT_EVEN_IF_DEFAULT):
            continue
        plain[name] = seconds(value) if isinstance(value, timedelta) else value
    return json.dumps([kind, plain], sort_keys=True, default=lambda t: t.isoformat())
