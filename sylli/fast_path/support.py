"""What the fast path is known to be right for.

Any method, option or vocabulary key that is not listed here takes the plain route. So a new
feature is slow until someone has shown it to be safe, and added it to a list.
"""

from __future__ import annotations

import os
from dataclasses import fields

from sylli.options import OPTIONS, Options

#: The methods whose answers are worth keeping for each interlude. `sonority` is quicker to run.
_SLOW_LOCAL_METHODS = {"paci", "classes", "onset", "cutugno", "legality", "constraints"}
_METHODS = _SLOW_LOCAL_METHODS | {
    "sonority", "hall", "cioni", "stressed", "analogy", "lookup", "crf", "patterns",
}  # fmt: skip
_OPTIONS = {"scale", *(name for name, option in OPTIONS.items() if option.cache_safe)} - {"spoken"}


def is_turned_on() -> bool:
    """Return whether the environment allows the fast path."""
    return os.environ.get("SYLLI_NO_FAST_PATH", "") in ("", "0")


def caches_interludes(options: Options) -> bool:
    """Return whether the method's answers are to be kept for each interlude."""
    return isinstance(options.method, str) and options.method in _SLOW_LOCAL_METHODS


def is_supported(options: Options) -> bool:
    """Return whether the method, and each option and vocabulary key in use, is on the lists."""
    return (
        isinstance(options.method, str)
        and options.method in _METHODS
        and {field.name for field in fields(options) if getattr(options, field.name)} <= _OPTIONS
        and options.vocabulary.is_cache_safe
    )
