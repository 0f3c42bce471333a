"""The three stages, wired together."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from sylli.errors import (
    OptionError,
    SylliError,
    UnknownSymbolError,
    check_type,
    error_location,
    notice,
)
from sylli.fast_path import table_for
from sylli.fast_path.table import Found, Table
from sylli.input.tokens import utterance_from_list
from sylli.methods.base import Method
from sylli.options import load_files
from sylli.phonology import (
    Division,
    Reader,
    Row,
    Source,
    Syllable,
    Transcript,
    Utterance,
    Writer,
    source_text,
)
from sylli.pipeline import Pipeline, assemble
from sylli.unused_options import find_unused_options, suppress_option_notices, warn
from sylli.util import limits
from sylli.util.files import FilePath
from sylli.vocabulary import shipped
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from sylli.methods.learned.model import Model
    from sylli.methods.ranking import Ranking
    from sylli.output.explanation import Explanation


@dataclass(frozen=True, repr=False)
class Result(Division):
    """A text's syllables. It prints as the command does, and draws itself in a notebook."""

    _syllabifier: Syllabifier = field(kw_only=True, compare=False)
    _source: Source = field(kw_only=True, compare=False, default="")
    #: The stretches of the text and what they print as, if the table of stretches divided it.
    _found: Found | None = field(kw_only=True, compare=False, default=None)

    if not TYPE_CHECKING:

        @cached_property
        def syllables(self) -> tuple[Syllable, ...]:
            return self._syllabifier._table.syllables(self._found[0], self.text)

    def __str__(self) -> str:
        if self._found and self._syllabifier._prints_text:
            return self._found[1][:-1]
        return self._syllabifier.writer(self)

    def __repr__(self) -> str:
        return f"<Result {'.'.join(map(str, self.syllables))!r}>"

    def rows(self) -> list[Row]:
        """A dictionary for each syllable, as `pandas.DataFrame` takes them."""
        return self._syllabifier.pipeline.writer.rows(self)

    def _repr_svg_(self) -> str:
        return self._syllabifier.explain(self._source or self.text).svg()


class Syllabifier:
    """Divides text into syllables. It is immutable, picklable and thread-safe.

    The keywords are the command's options, and docs/python.md lists them. None stands for the
    vocabulary's default.
    """

    pipeline: Pipeline
    _prints_text: bool
    _token: bytes

    def __init__(
        self,
        vocabulary: FilePath | Vocabulary | None = None,
        *,
        method: str | Method | None = None,
        model: FilePath | Model | None = None,
        hierarchy: FilePath | Hierarchy | None = None,
        sonority: Mapping[str, float] | None = None,
        min_distance: float | None = None,
        extrasyllabic: str | None = None,
        scope: str | None = None,
        unknown: str | None = None,
        stress_marks: str | None = None,
        word_separator: str | None = None,
        phone_separator: str | None = None,
        onsets: FilePath | Iterable[str] | None = None,
        ranking: FilePath | Ranking | None = None,
        exceptions: FilePath | Iterable[str] | None = None,
        no_hiatus_model: bool = False,
        output: str | None = None,
        separator: str | None = None,
        spaced: bool | None = None,
        no_stress: bool = False,
        to: FilePath | Vocabulary | None = None,
        reader: Reader | None = None,
        writer: Writer | None = None,
    ) -> None:
        keywords = load_files({name: value for name, value in locals().items() if name != "self"})
        pipeline = assemble(keywords)
        vars(self).update(
            pipeline=pipeline,
            _prints_text=writer is None and pipeline.options.output in ("form", "class", "cv"),
            _token=os.urandom(16),
        )
        warn(find_unused_options(self.pipeline).values())

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Syllabifier is immutable. Use its `replace` to make another.")

    def __delattr__(self, name: str) -> None:
        self.__setattr__(name, None)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self._token, self.pipeline.keywords)

    def __repr__(self) -> str:
        return f"<Syllabifier {self.vocabulary.name}, {self.method_name}, {self.hierarchy.name}>"

    def replace(self, **options: Any) -> Syllabifier:
        """Another Syllabifier, with these options changed."""
        with suppress_option_notices():
            other = Syllabifier(**dict(self.pipeline.keywords) | options)
        said = find_unused_options(self.pipeline).keys() - options.keys()
        warn(
            message
            for name, message in find_unused_options(other.pipeline).items()
            if name not in said
        )
        return other

    @property
    def vocabulary(self) -> Vocabulary:
        return self.pipeline.source_vocabulary

    @property
    def hierarchy(self) -> Hierarchy:
        """The hierarchy in force, with any overrides."""
        return self.pipeline.options.scale

    @property
    def method_name(self) -> str:
        return self.pipeline.options.method_name

    @property
    def reader(self) -> Reader:
        """The input transducer: text to units of segments."""
        return self.pipeline.options.reader or self.pipeline.reader

    @property
    def method(self) -> Method:
        """A unit's segments to boundary positions."""
        given = self.pipeline.options.method
        return self.pipeline.method if isinstance(given, str) else given

    @property
    def writer(self) -> Writer:
        """The output transducer: a result to text."""
        return self.pipeline.options.writer or self.pipeline.writer

    def __call__(self, text: Source | Iterable[str]) -> Result:
        """Divide a string, or a list of phones."""
        if isinstance(text, str) and (table := self._table) and "\n" not in text:
            longest = limits.LINE_LENGTH if self._prints_text else limits.RECORD_LENGTH
            found = table.block(text + "\n") if len(text) <= longest else None
            if found:
                # Its records are built when they are first asked for.
                result = object.__new__(Result)
                vars(result).update(text=text, _syllabifier=self, _found=found)
                return result
        source = self._source(text)
        line = source_text(source)
        try:
            transcript = self.pipeline.read(source)
        except UnknownSymbolError as error:
            from sylli.detection.advice import other_readers

            bad = line.split("\n")[(error.line or 1) - 1]
            error.message += other_readers(bad, error.symbol, self.pipeline)
            raise
        syllables = self.pipeline.divide(transcript)
        return Result(line, syllables, transcript.unknown, _syllabifier=self, _source=source)

    def _source(self, text: str | Iterable[str] | Utterance) -> Source:
        if isinstance(text, str | Utterance):
            return text
        if isinstance(text, bytes | Mapping | Set) or not isinstance(text, Iterable):
            check_type(text, str, "a string or a list of phones")
        return utterance_from_list(text, self.vocabulary.spelling)

    def divide(self, transcript: Transcript, text: str = "") -> Result:
        """The middle stage alone, on units from any input transducer."""
        syllables = self.pipeline.divide(transcript)
        return Result(text, syllables, transcript.unknown, _syllabifier=self)

    def explain(self, text: str | Iterable[str] | Utterance) -> Explanation:
        """The sonority contour, and the reason for each boundary."""
        from sylli.output.explanation import explain

        source = self._source(text)
        return explain(self.pipeline, source, self(source))

    def split_lines(self, lines: Iterable[str]) -> Iterator[str]:
        """One output line for each line, lazily."""
        if isinstance(lines, str | bytes) or not isinstance(lines, Iterable):
            check_type(lines, list, "a list of lines or an open file, such as text.splitlines()")
        return self._split_lines(lines)

    def _split_lines(self, lines: Iterable[str]) -> Iterator[str]:
        batch: list[str] = []
        size = done = 0
        for line in lines:
            if not isinstance(line, str):
                check_type(line, str, f"a string as line {done + len(batch) + 1}")
            batch.append(line.removesuffix("\n"))
            size += len(line) + 1
            if size > limits.BLOCK_LENGTH:
                yield from self._split_batch(batch, done)
                batch, size, done = [], 0, done + len(batch)
        yield from self._split_batch(batch, done)

    def _split_batch(self, lines: list[str], done: int) -> Iterator[str]:
        block = "\n".join(lines) + "\n"
        is_short = len(block) <= limits.LINE_LENGTH
        found = self._table.block(block) if self._table and self._prints_text and is_short else None
        output = found and found[1]
        if output is not None and output.count("\n") == block.count("\n") == len(lines):
            yield from output[:-1].split("\n")
            return
        for number, line in enumerate(lines, done + 1):
            try:
                yield str(self(line))
            except SylliError as error:
                error.line = number
                raise

    @cached_property
    def _table(self) -> Table | None:
        return table_for(self.pipeline)


_restored: dict[bytes, Syllabifier] = {}


def _restore(token: bytes, options: dict[str, Any]) -> Syllabifier:
    """A worker that is sent the same Syllabifier for each file builds it once."""
    with suppress_option_notices():
        found = _restored.get(token) or Syllabifier(**options)
    if len(_restored) > 3:
        _restored.clear()
    _restored[token] = found
    return found


def table_of(syllabifier: Syllabifier) -> Table | None:
    return syllabifier._table


def get_syllabifier(syllabifier: Syllabifier | None, options: Mapping[str, Any]) -> Syllabifier:
    """What a function means by a Syllabifier, its keywords, or both."""
    if syllabifier is None:
        return Syllabifier(**options)
    if not isinstance(syllabifier, Syllabifier):
        raise OptionError(f"expected a Syllabifier. To name one, write vocabulary={syllabifier!r}.")
    return syllabifier.replace(**options) if options else syllabifier


def syllabifier_for_text(
    lines: Iterable[str], options: Mapping[str, Any], source: str | None = None
) -> Syllabifier:
    """The Syllabifier of these options, with `auto` decided by some lines, and the choice said."""
    if options.get("vocabulary") not in ("auto", None):
        return Syllabifier(**options)
    from sylli.detection.detect import choose
    from sylli.detection.sample import text_sample

    separators = options.get("word_separator"), options.get("phone_separator")
    sample = text_sample(lines, separators)
    is_spaced = sample.holds_phones and sample.labels.total() > 2 and len(sample.pairs) > 0
    with error_location(source):
        choice = choose(sample, False, is_spaced)
    notice(f"{source or 'The text'}: {choice}")
    # Between phones a blank ends no word.
    scope = options.get("scope") or ("phrase" if is_spaced and not any(separators) else None)
    return Syllabifier(**{**options, "vocabulary": choice.name, "scope": scope})


def syllabify(
    text: str | Iterable[str], vocabulary: FilePath | Vocabulary | None = None, **options: Any
) -> Result:
    """Divide one text, or a list of phones. It takes the keywords of `Syllabifier`.

    >>> str(syllabify('la k"apra'))
    'la."ka.pra'
    """
    if vocabulary == "auto":
        text = text if isinstance(text, str) else list(text)
        lines = text.split("\n") if isinstance(text, str) else [" ".join(text)]
        return syllabifier_for_text(lines, options)(text)
    names = (vocabulary, options.get("hierarchy"), options.get("to"))
    if _FILE_OPTIONS.isdisjoint(options) and all(map(_is_shipped_or_default, names)):
        key: tuple[tuple[str, Any], ...] = (("vocabulary", vocabulary), *options.items())
        if all(isinstance(value, str | int | float | None) for _, value in key):
            return _shipped_syllabifier(key)(text)
    return Syllabifier(vocabulary, **options)(text)


# A file may change between calls, so only what is built from shipped data is kept.
_FILE_OPTIONS = {"model", "onsets", "ranking", "exceptions"}


def _is_shipped_or_default(name: object) -> bool:
    return name is None or name in shipped.names("vocabulary") + shipped.names("hierarchy")


@lru_cache(maxsize=8)
def _shipped_syllabifier(options: tuple[tuple[str, Any], ...]) -> Syllabifier:
    return Syllabifier(**dict(options))
