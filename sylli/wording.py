"""Lets a message name an option as its reader would write it.

A message never spells out a flag. It gives the option's keyword and a value, and the front end
that is in use words them: `method="onset"` in Python, `-m onset` in the command, and the menu
Method in the workbench. So a message that names an option is built when it is needed, and is never
a constant.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

_SHORT_FLAGS = {"vocabulary": "-v", "method": "-m", "destination": "-o"}


class Wording:
    """Words options as Python's keywords. Each other front end has a subclass."""

    def mention(self, option: str, value: object) -> str:
        """Name an option, with its value unless that is None."""
        if value is None:
            return f"`{option}`"
        if isinstance(value, str) and not is_placeholder(value):
            return f'{option}="{value}"'
        return f"{option}={value}"

    def advise(self, verb: str, option: str, value: object) -> str:
        """Tell the user to set an option."""
        return f"{verb} {self.mention(option, value)}"


class CommandWording(Wording):
    """Words options as the command's flags."""

    def mention(self, option: str, value: object) -> str:
        flag = _SHORT_FLAGS.get(option) or "--" + option.replace("_", "-")
        if value is None or value is True:
            return flag
        if isinstance(value, Mapping):
            return " ".join(f"{flag} {name}={number}" for name, number in value.items())
        return (
            f'{flag} "{value}"' if " " in str(value) or str(value).isspace() else f"{flag} {value}"
        )


_CURRENT = ContextVar("the front end's wording", default=Wording())  # noqa: B039 - it has no state


def is_placeholder(value: object) -> bool:
    """Return whether a value only stands for what the user is to give, as `FILE` does."""
    return isinstance(value, str) and value.partition(".")[0].isupper()


def mention(option: str, value: object = None) -> str:
    """Name an option in a message, with a value if one is given.

    >>> mention("method", "onset")
    'method="onset"'
    """
    return _CURRENT.get().mention(option, value)


def advise(verb: str, option: str, value: object = None) -> str:
    """Tell the user to set an option. A front end may put its own verb in place of `verb`.

    >>> advise("Pass", "spoken", True)
    'Pass spoken=True'
    """
    return _CURRENT.get().advise(verb, option, value)


def get_wording() -> Wording:
    """Return the wording that is in use, so that a worker can use it too."""
    return _CURRENT.get()


@contextmanager
def use_wording(wording: Wording) -> Iterator[None]:
    """Word the messages that are built inside the block in a front end's own way."""
    token = _CURRENT.set(wording)
    try:
        yield
    finally:
        _CURRENT.reset(token)
