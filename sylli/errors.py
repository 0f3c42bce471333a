"""The error types, the notices about input that was read all the same, and their wording."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from types import UnionType

#: So many failures of one input are listed, and the rest are counted.
ERRORS_SHOWN = 20
_SUPPRESSED = ContextVar("notices suppressed", default=False)
_WARNINGS: ContextVar[list[str] | None] = ContextVar("warnings of this run", default=None)
_EXCERPT_LENGTH = 40
_CODE_POINTS_SHOWN = 6
_LONGEST_SYMBOL = 3
_UNKNOWN_SYMBOLS_SHOWN = 40


class SylliError(Exception):
    """The base of Sylli's errors. It prints as where, what, and what to do.

    Args:
        message: What is wrong, and what to do about it.
        source: The file that is at fault, if there is one.
        line: The number of the line, counted from 1, if it is known.
        column: The number of the column, counted from 1, if it is known.

    Example:
        >>> print(sylli.SylliError("the label is empty. Fill it in.", "turn.phn", 3))
        turn.phn, line 3: the label is empty. Fill it in.
    """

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
        location = []
        if self.source:
            location.append(self.source)
        if self.line:
            location.append(f"line {self.line}")
        if self.column:
            location.append(f"column {self.column}")
        return f"{', '.join(location)}: {self.message}" if location else self.message


class OptionError(SylliError):
    """A wrong call: an unknown name, or options that do not go together.

    It takes the arguments of `SylliError`.

    Example:
        >>> sylli.Syllabifier(method="sonorty")
        Traceback (most recent call last):
        sylli.errors.OptionError: the method cannot be 'sonorty'. Did you mean sonority? ...
    """


class WrongTypeError(OptionError, TypeError):
    """An argument of a type that the call cannot take."""


class VocabularyError(SylliError):
    """A faulty vocabulary or hierarchy, or one that lacks what a method needs."""


class ModelError(SylliError):
    """A damaged model, or one from a later version."""


class InputError(SylliError):
    """Text or a file that cannot be read. It takes the arguments of `SylliError`.

    Example:
        >>> sylli.Syllabifier("it-orth", exceptions="absent.txt")
        Traceback (most recent call last):
        sylli.errors.InputError: absent.txt: cannot be read ...
    """


class UnknownSymbolError(InputError):
    """A symbol that the vocabulary does not have. It takes the arguments of `SylliError`.

    Attributes:
        symbol: The symbol, as the text has it.
        offset: Its index in the text.
        line_text: The line in which it stands.

    Example:
        >>> try:
        ...     sylli.syllabify("pa§ne")
        ... except sylli.UnknownSymbolError as error:
        ...     print(error.symbol, error.offset)
        § 2
    """

    symbol: str = ""
    offset: int = 0
    line_text: str = ""

    def at(self, text: str, offset: int, symbol: str) -> UnknownSymbolError:
        """Record the symbol and its position in the text, and return this error."""
        self.symbol = symbol
        self.offset = offset
        self.line = text.count("\n", 0, offset) + 1
        self.column = offset - text.rfind("\n", 0, offset)
        self.line_text = text[offset - self.column + 1 :].partition("\n")[0]
        return self


@contextmanager
def error_location(source: str | None, line: int | None = None) -> Iterator[None]:
    """Give the file, and the line if it is known, to an error that names no file."""
    try:
        yield
    except SylliError as error:
        if error.source is None:
            error.source = source
            error.line = line or error.line
        raise


def notice(message: str) -> None:
    """Say something on the `sylli` logger, which writes to standard error by default."""
    import logging

    if not _SUPPRESSED.get():
        logging.getLogger("sylli").warning(message)


def warn_of_doubt(message: str) -> None:
    """Say that a result is in doubt, in a notice that begins `Warning:`."""
    if not _SUPPRESSED.get():
        notice(f"Warning: {message}")
        record_warnings([message])


def record_warnings(messages: Iterable[str]) -> None:
    """Add to the warnings that are being collected, if any are."""
    warnings = _WARNINGS.get()
    if warnings is not None:
        warnings.extend(messages)


@contextmanager
def collect_warnings() -> Iterator[list[str]]:
    """Yield a list that gets each warning, so that `--strict` can tell whether there was one."""
    warnings: list[str] = []
    token = _WARNINGS.set(warnings)
    try:
        yield warnings
    finally:
        _WARNINGS.reset(token)


@contextmanager
def suppress_notices() -> Iterator[None]:
    """Give no notices during a first look at an input. They come when it is read in earnest."""
    token = _SUPPRESSED.set(True)
    try:
        yield
    finally:
        _SUPPRESSED.reset(token)


def quote_excerpt(text: str) -> str:
    """Quote a user's text for a message, cut short if it is long."""
    return repr(text if len(text) <= _EXCERPT_LENGTH else text[:_EXCERPT_LENGTH] + "…")


def list_first(items: Sequence[str], top: int) -> str:
    """List the first few items for a message, as in `a, b and 3 more`."""
    text = ", ".join(items[:top])
    return f"{text} and {len(items) - top:,} more" if len(items) > top else text


def list_counts(counts: Mapping[str, int], top: int = 12) -> str:
    """List the commonest of a user's labels for a message, as in `'y' × 12, 'Q' × 3`."""
    commonest = sorted(counts, key=lambda label: -counts[label])
    text = ", ".join(f"{quote_excerpt(label)} × {counts[label]:,}" for label in commonest[:top])
    return f"{text}, and {len(counts) - top:,} more" if len(counts) > top else text


def describe_symbol(symbol: str) -> str:
    """Show a symbol with its code points, as in `'§' (U+00A7)`. A whole word needs none."""
    if len(symbol) > _LONGEST_SYMBOL and symbol.isalpha():
        return quote_excerpt(symbol)
    code_points = [f"U+{ord(character):04X}" for character in symbol[:_CODE_POINTS_SHOWN]]
    if len(symbol) > _CODE_POINTS_SHOWN:
        code_points.append("…")
    return f"{quote_excerpt(symbol)} ({' '.join(code_points)})"


def describe_unknown_symbols(unknown: Counter[str]) -> str:
    """Word the notice about the symbols that a run passed over."""
    commonest = unknown.most_common(_UNKNOWN_SYMBOLS_SHOWN)
    counts = [f"{describe_symbol(symbol)} × {count:,}" for symbol, count in commonest]
    if len(unknown) > len(commonest):
        counts.append(f"and {len(unknown) - len(commonest):,} more")
    return "Unknown symbols skipped: " + ", ".join(counts)


def missing_extra_error(feature: str, extra: str) -> SylliError:
    """Make the error for a feature whose optional libraries are not installed."""
    return SylliError(
        f"{feature} needs the extra `{extra}` (sylli[{extra}]). "
        f"In Sylli's checkout, run: pip install '.[{extra}]'"
    )


def suggest_choices(name: str, known: Iterable[str]) -> str:
    """List the names that exist, after the closest match to a mistyped one."""
    import difflib

    names = list(known)
    choices = f"Choose from: {', '.join(names)}."
    closest = difflib.get_close_matches(name[:100], names, n=1)
    return f"Did you mean {closest[0]}? {choices}" if closest else choices


def check_choice(option: str, value: str, known: Iterable[str]) -> None:
    """Refuse a value that is not one of the known ones."""
    if value not in known:
        raise OptionError(f"{option} cannot be {value!r}. {suggest_choices(str(value), known)}")


def check_type(value: object, kind: type | UnionType, expected: str) -> None:
    """Refuse a value of another type. `expected` says in words what would do."""
    if not isinstance(value, kind):
        raise WrongTypeError(f"expected {expected}, not {type(value).__name__} {value!r:.40}.")


def as_number(name: str, value: object) -> float:
    """Convert any real number, NumPy's too, to Python's own, and refuse all else."""
    from numbers import Real

    if not isinstance(value, Real) or not abs(float(value)) < 1e9:
        raise OptionError(f"{name} must be a number below 1e9, not {value!r}.")
    number = float(value)
    return int(number) if number.is_integer() else number


def as_seed(seed: int) -> int:
    """Convert one of NumPy's integers, which `random` does not take, to Python's own."""
    return seed.item() if hasattr(seed, "item") else seed
