"""The error types, and notices about input that was read all the same."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import UnionType

_HUSHED = ContextVar("hushed", default=False)


class SylliError(Exception):
    """A fault in what the user gave. It prints as where, what, and what to do."""

    def __init__(
        self,
        message: str,
        source: str | None = None,
        line: int | None = None,
        column: int | None = None,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.source = source
        self.line = line
        self.column = column

    def __str__(self) -> str:
        place = [
            self.source,
            self.line and f"line {self.line}",
            self.column and f"column {self.column}",
        ]
        where = ", ".join(part for part in place if part)
        return f"{where}: {self.message}" if where else self.message


class OptionError(SylliError):
    """A wrong call: an unknown name, or options that do not go together."""


class WrongTypeError(OptionError, TypeError):
    """An argument of a kind that the call cannot take."""


class VocabularyError(SylliError):
    """A faulty vocabulary or hierarchy, or one that lacks what a method needs."""


class ModelError(SylliError):
    """A damaged model, or one from a later version."""


class InputError(SylliError):
    """Text or a file that cannot be read."""


class UnknownSymbolError(InputError):
    """A symbol that the vocabulary does not have. `offset` is its index in the text."""

    symbol: str = ""
    offset: int = 0

    def at(self, text: str, offset: int, symbol: str) -> UnknownSymbolError:
        self.symbol, self.offset = symbol, offset
        self.line = text.count("\n", 0, offset) + 1
        self.column = offset - text.rfind("\n", 0, offset)
        return self


def notice(message: str) -> None:
    """Say something on the `sylli` logger, which writes to standard error by default."""
    import logging

    if not _HUSHED.get():
        logging.getLogger("sylli").warning(message)


@contextmanager
def suppress_notices() -> Iterator[None]:
    """For a first look at an input, whose notices come when it is read in earnest."""
    token = _HUSHED.set(True)
    try:
        yield
    finally:
        _HUSHED.reset(token)


def describe_symbol(symbol: str) -> str:
    """Show a symbol with its code points, as in `'§' (U+00A7)`."""
    points = " ".join(f"U+{ord(char):04X}" for char in symbol[:6])
    return f"{quote_excerpt(symbol)} ({points}{' …' if len(symbol) > 6 else ''})"


def describe_unknown_symbols(unknown: Counter[str]) -> str:
    counts = [f"{describe_symbol(symbol)} × {count:,}" for symbol, count in unknown.most_common()]
    return "Unknown symbols passed over: " + ", ".join(counts)


def missing_extra_error(feature: str, extra: str) -> SylliError:
    return SylliError(
        f"{feature} needs the extra `{extra}` (sylli[{extra}]). "
        f"In Sylli's checkout, run: pip install '.[{extra}]'"
    )


def quote_excerpt(text: str) -> str:
    return repr(text if len(text) <= 40 else text[:40] + "…")


def suggest_choices(name: str, known: Iterable[str]) -> str:
    """List what exists, with the closest match to a mistyped name first."""
    import difflib

    names = list(known)
    close = difflib.get_close_matches(name[:100], names, n=1)
    return (f"Did you mean {close[0]}? " if close else "") + f"Choose from: {', '.join(names)}."


def check_choice(option: str, value: str, known: Iterable[str]) -> None:
    if value not in known:
        raise OptionError(f"{option} cannot be {value!r}. {suggest_choices(str(value), known)}")


def check_type(value: object, kind: type | UnionType, expected: str) -> None:
    if not isinstance(value, kind):
        raise WrongTypeError(f"expected {expected}, not {type(value).__name__} {value!r:.40}.")


def as_number(name: str, value: object) -> float:
    """Any real number, NumPy's too, as Python's own."""
    from numbers import Real

    if not isinstance(value, Real) or not abs(float(value)) < 1e9:
        raise OptionError(f"{name} must be a number below 1e9, not {value!r}.")
    return int(float(value)) if float(value).is_integer() else float(value)


def as_seed(seed: int) -> int:
    """`random` takes none of NumPy's numbers."""
    return seed.item() if hasattr(seed, "item") else seed


@contextmanager
def error_location(source: str | None, line: int | None = None) -> Iterator[None]:
    """Give the file, and the line if it is known, to an error that names no file."""
    try:
        yield
    except SylliError as error:
        if error.source is None:
            error.source, error.line = source, line or error.line
        raise
