"""The public face of the pipeline: the `Syllabifier` class, and the types of its keywords."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from sylli.detection import hints
from sylli.errors import (
    OptionError,
    SylliError,
    UnknownSymbolError,
    check_type,
    error_location,
    notice,
)
from sylli.input.phones import PhoneReader
from sylli.input.tokens import utterance_from_list
from sylli.methods.base import Method
from sylli.output.omissions import Omissions
from sylli.phonology import Reader, Source, Transcript, Utterance, Writer
from sylli.pipeline import Pipeline, restore_pipeline
from sylli.resolving import load_files
from sylli.result import Result as Result
from sylli.unused_options import find_unused_options, suppress_option_notices, warn
from sylli.util.batches import make_batches
from sylli.util.files import FilePath
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.languages import merge_lang
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.methods.learned.model import Model
    from sylli.methods.ranking import Ranking
    from sylli.output.explanation import Explanation


Extrasyllabic = Literal["keep", "attach", "coda"]
Scope = Literal["phrase", "word"]
Unknown = Literal["error", "skip", "pause"]
StressMarks = Literal["free", "boundary"]
Output = Literal["form", "class", "cv", "tsv", "json", "count"]


class CommonOptions(TypedDict, total=False):
    """The options that take one value in every function.

    A function that passes its options on to `Syllabifier` takes `**options: Unpack[...]` of one of
    these classes, so that an editor completes them and mypy checks them.
    """

    lang: str | None
    sonority: Mapping[str, float] | None
    min_distance: float | None
    extrasyllabic: Extrasyllabic | None
    scope: Scope | None
    unknown: Unknown | None
    stress_marks: StressMarks | None
    word_separator: str | None
    phone_separator: str | None
    onsets: FilePath | Iterable[str] | None
    exceptions: FilePath | Iterable[str] | None
    lexicon: FilePath | Iterable[str] | None
    lexicon_vocabulary: FilePath | Vocabulary | None
    no_hiatus_model: bool
    spoken: bool
    doubling: bool
    output: Output | None
    separator: str | None
    spaced: bool | None
    no_stress: bool
    to: FilePath | Vocabulary | None
    reader: Reader | None
    writer: Writer | None


class TextOptions(CommonOptions, total=False):
    """Every option but the vocabulary, for functions that take that as an argument."""

    method: str | Method | None
    model: FilePath | Model | None
    hierarchy: FilePath | Hierarchy | None
    ranking: FilePath | Ranking | None


class SyllabifierOptions(TextOptions, total=False):
    """Every option of a `Syllabifier`."""

    vocabulary: FilePath | Vocabulary | None


class OtherTierOptions(TypedDict, total=False):
    """The options that say what to take from a timed file's other tiers."""

    syllable_tier: str | None
    speaker_tier: str | None
    carry: str | Iterable[str] | None
    lexical_stress: bool


class TimedOptions(SyllabifierOptions, OtherTierOptions, total=False):
    """The options of a function that reads timed files, besides those that it lists itself."""


class EvaluationOptions(CommonOptions, OtherTierOptions, total=False):
    """The options of `evaluate`. Each item of a list is scored on its own."""

    vocabulary: FilePath | Vocabulary | Sequence[FilePath | Vocabulary] | None
    model: FilePath | Model | Sequence[FilePath | Model] | None
    hierarchy: FilePath | Hierarchy | Sequence[FilePath | Hierarchy] | None
    ranking: FilePath | Ranking | Sequence[FilePath | Ranking] | None


class PhonotacticsOptions(EvaluationOptions, total=False):
    """The options of `phonotactics`, of which only `hierarchy` may be a list."""

    method: str | Method | None
    tier: str | Iterable[str] | None
    word_tier: str | None
    sample_rate: float | None


class ComparisonOptions(EvaluationOptions, total=False):
    """The options of `compare`. The items of a list are compared with each other."""

    method: str | Method | Sequence[str | Method] | None


class Syllabifier:
    """Divides many texts with the same options. Call it on a text to get a `Result`.

    It reads its files once, and is immutable, picklable and thread-safe. An option that is left
    out, or is None, takes the vocabulary's default.

    Args:
        vocabulary: The language and notation of the input: a shipped name such as `en-orth` or
            `it-ipa`, or the path of your own file. A language alone, such as `en`, `en_US` or
            `english`, stands for its spelling. The default is `it-sampa`.
        lang: Another name for `vocabulary`.
        method: The name of the method, such as `sonority` or `onset`, or your own function that
            takes a unit's segments and returns the indices of those that begin a syllable.
        model: A model from `sylli.train`, or its file. It brings its own method.
        hierarchy: The sonority scale: a shipped name such as `clements`, a file, or a scale such
            as `"stop < fricative < nasal < liquid < glide < vowel"`.
        sonority: Changes to the scale, as a value for a phone or a class: `{"s": 0}`.
        min_distance: Split an onset whose sonority rises by less than this.
        extrasyllabic: What to do with consonants that are cut off without a nucleus: `keep`
            them apart (`s.tra.no`), `attach` them to the next syllable, or add them to the `coda`.
        scope: `phrase` lets syllables cross words up to a pause, and `word` does not.
        unknown: What a symbol that the vocabulary lacks is: an `error`, something to `skip`, or a
            `pause`.
        stress_marks: `boundary` makes a stress mark begin its syllable. With `free` it only marks
            the next vowel.
        word_separator: What separates words, where spaces separate phones.
        phone_separator: What separates the phones of a word.
        onsets: A list of words, its file or a dictionary, whose first consonants are the legal
            onsets.
        ranking: A ranking of constraints, such as `"SSP >> ONSET >> NOCODA"`, or its file.
        exceptions: Spelled words that are divided as given, such as `["ba-u-le"]`. It may also be
            a dictionary from words to divisions, or a file.
        lexicon: A pronouncing dictionary, in which `to` looks each word up first. It is a file,
            or a mapping from words to their phones.
        lexicon_vocabulary: The alphabet of `lexicon`. By default it is detected.
        no_hiatus_model: In spelling, use the vocabulary's rules alone, and not its models.
        spoken: Divide spelling as it is said: with numbers and abbreviations read out, and
            without a French mute e.
        doubling: With `to`, apply Italian syntactic doubling: `a casa` is `ak.ˈka.za`.
        output: What a result prints as: `form` (the symbols), `class` (class letters), `cv`,
            `tsv`, `json` or `count`.
        separator: What marks a boundary. The default is `.` for phones and `-` for spelling.
        spaced: Print a space between segments.
        no_stress: Leave stress marks and digits out of the output.
        to: The phonetic alphabet to print in. With a spelling, it turns letters into sounds.
        reader: Your own input stage, which takes a text and returns a `Transcript`.
        writer: Your own output stage, which takes a `Result` and returns text.

    Raises:
        OptionError: A name is unknown, or the options do not go together.
        SylliError: A file cannot be read, or is faulty.

    Example:
        >>> split = sylli.Syllabifier("it-ipa", hierarchy="tautosyllabic")
        >>> print(split("ˈpasta"))
        ˈpa.sta
    """

    # A pickle names a class by its module, and only this one is sure to stay.
    __module__ = "sylli"

    #: What the rest of Sylli calls. It is no part of the public interface.
    pipeline: Pipeline

    def __init__(
        self,
        vocabulary: FilePath | Vocabulary | None = None,
        *,
        lang: str | None = None,
        method: str | Method | None = None,
        model: FilePath | Model | None = None,
        hierarchy: FilePath | Hierarchy | None = None,
        sonority: Mapping[str, float] | None = None,
        min_distance: float | None = None,
        extrasyllabic: Extrasyllabic | None = None,
        scope: Scope | None = None,
        unknown: Unknown | None = None,
        stress_marks: StressMarks | None = None,
        word_separator: str | None = None,
        phone_separator: str | None = None,
        onsets: FilePath | Iterable[str] | None = None,
        ranking: FilePath | Ranking | None = None,
        exceptions: FilePath | Iterable[str] | None = None,
        lexicon: FilePath | Iterable[str] | None = None,
        lexicon_vocabulary: FilePath | Vocabulary | None = None,
        no_hiatus_model: bool = False,
        spoken: bool = False,
        doubling: bool = False,
        output: Output | None = None,
        separator: str | None = None,
        spaced: bool | None = None,
        no_stress: bool = False,
        to: FilePath | Vocabulary | None = None,
        reader: Reader | None = None,
        writer: Writer | None = None,
    ) -> None:
        keywords = {name: value for name, value in locals().items() if name != "self"}
        vars(self)["pipeline"] = Pipeline(_detect_lexicon(load_files(merge_lang(keywords))))
        warn(find_unused_options(self.pipeline).values())

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Syllabifier is immutable. Use its `replace` to make another.")

    def __delattr__(self, name: str) -> None:
        self.__setattr__(name, None)

    def __getstate__(self) -> dict[str, Any]:
        return self.pipeline.state

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Sylli 1.1 pickled the pipeline itself.
        vars(self)["pipeline"] = state.get("pipeline") or restore_pipeline(state)

    def __repr__(self) -> str:
        return f"<Syllabifier {self.vocabulary.name}, {self.method_name}, {self.hierarchy.name}>"

    def __call__(self, text: Source | Iterable[str]) -> Result:
        """Divide one text.

        Args:
            text: A string, or a list of phones in which an empty item separates words.

        Raises:
            UnknownSymbolError: The text has a symbol that the vocabulary lacks.
        """
        source = text if isinstance(text, str) else self._make_source(text)
        return divide_with_advice(source, self.pipeline)

    def split_lines(self, lines: Iterable[str]) -> Iterator[str]:
        """Divide many lines, lazily. For bulk text this is much faster than a call for each.

        Args:
            lines: A list of strings, or an open file.

        Returns:
            An iterator with the output for each line, without a line end.

        Raises:
            UnknownSymbolError: A line has a symbol that the vocabulary lacks. The error has the
                line's number.

        Example:
            >>> list(sylli.Syllabifier().split_lines(["kanto", "fEsta"]))
            ['kan.to', 'fEs.ta']
        """
        if isinstance(lines, str | bytes) or not isinstance(lines, Iterable):
            check_type(lines, list, "a list of lines or an open file, such as text.splitlines()")
        return self._split_batches(lines)

    def explain(self, text: Source | Iterable[str]) -> Explanation:
        """Show why a text is divided as it is.

        Args:
            text: A string, or a list of phones.

        Returns:
            The sonority contour with the reason for each boundary. Print it, or call its `svg()`.

        Raises:
            UnknownSymbolError: The text has a symbol that the vocabulary lacks.

        Example:
            >>> sylli.Syllabifier().explain("kappa").captions()
            ['1. p|p: p (1) is as sonorous as p (1)']
        """
        source = self._make_source(text)
        try:
            explanation = self.pipeline.explain(source)
        except UnknownSymbolError as error:
            add_advice(error, self.pipeline)
            raise
        hint_at_spelling(source, self.pipeline)
        return explanation

    def divide(self, transcript: Transcript, text: str = "") -> Result:
        """Run the middle stage alone, on units from any reader.

        Args:
            transcript: What a reader returned.
            text: The text that was read. The built-in readers put it in the transcript.

        Example:
            >>> split = sylli.Syllabifier("it-orth")
            >>> split.writer(split.divide(split.reader("la capra, ok")))
            'la ca-pra, ok'
        """
        syllables = self.pipeline.divide(transcript)
        text = text or transcript.text
        return Result(text, syllables, transcript.unknown, _pipeline=self.pipeline)

    def replace(self, **options: Unpack[SyllabifierOptions]) -> Syllabifier:
        """Return another Syllabifier, with these options changed and the others as they are.

        Example:
            >>> print(sylli.Syllabifier().replace(separator="-")("pane"))
            pa-ne
        """
        keywords = dict(self.pipeline.keywords)
        if "lexicon" in options:
            keywords["lexicon_vocabulary"] = None
        with suppress_option_notices():
            other = Syllabifier(**{**keywords, **merge_lang(options)})
        already_reported = find_unused_options(self.pipeline).keys() - options.keys()
        notices = find_unused_options(other.pipeline)
        warn(text for name, text in notices.items() if name not in already_reported)
        return other

    @property
    def vocabulary(self) -> Vocabulary:
        """The vocabulary that the input is written in."""
        return self.pipeline.source_vocabulary

    @property
    def hierarchy(self) -> Hierarchy:
        """The sonority scale in force, with any changes from `sonority`."""
        return self.pipeline.options.scale

    @property
    def method_name(self) -> str:
        """The name of the method in force."""
        return self.pipeline.options.method_name

    @property
    def reader(self) -> Reader:
        """The first stage, which takes a text and returns a `Transcript`."""
        return self.pipeline.options.reader or self.pipeline.reader

    @property
    def method(self) -> Method:
        """The method, which takes a unit's segments and returns the indices of its boundaries."""
        given = self.pipeline.options.method
        return self.pipeline.method if isinstance(given, str) else given

    @property
    def writer(self) -> Writer:
        """The last stage, which takes a `Result` and returns text."""
        return self.pipeline.options.writer or self.pipeline.writer

    def _make_source(self, text: Source | Iterable[str]) -> Source:
        if isinstance(text, str | Utterance):
            return text
        if isinstance(text, bytes | Mapping | Set) or not isinstance(text, Iterable):
            check_type(text, str, "a string or a list of phones")
        return utterance_from_list(text, self.vocabulary.spelling)

    def _split_batches(self, lines: Iterable[str]) -> Iterator[str]:
        syllabifier = self
        for first_line, batch in make_batches(lines):
            if first_line == 1:
                hint_at_spelling("\n".join(batch), self.pipeline)
                syllabifier = fit_to_spacing(self, batch)
            yield from syllabifier._split_batch(batch, first_line)

    def _split_batch(self, lines: list[str], first_line: int) -> Iterator[str]:
        block = "\n".join(lines) + "\n"
        # A line end inside an item, or as the separator, would put the outputs out of step.
        if block.count("\n") != len(lines) or "\n" in self.pipeline.writer.separator:
            yield from self._split_one_by_one(lines, first_line)
            return
        number = first_line
        for output in self.pipeline.run_lines(block):
            if output.error:
                add_advice(output.error, self.pipeline)
                output.error.line = number
                raise output.error
            yield from output.text[:-1].split("\n", output.line_count - 1)
            number += output.line_count

    def _split_one_by_one(self, lines: list[str], first_line: int) -> Iterator[str]:
        for number, line in enumerate(lines, first_line):
            try:
                yield str(self(line))
            except SylliError as error:
                error.line = number
                raise


def _detect_lexicon(keywords: dict[str, Any]) -> dict[str, Any]:
    """Return the keywords with the alphabet of `lexicon`, if that is needed and was not named."""
    if not (keywords["lexicon"] and keywords["to"]) or keywords["lexicon_vocabulary"]:
        return keywords
    from sylli.detection.dictionary import choose_for_lexicon

    spelling = keywords["vocabulary"]
    language = spelling.language if spelling else ""
    alphabet = choose_for_lexicon(keywords["lexicon"], keywords["to"], language)
    return {**keywords, "lexicon_vocabulary": alphabet}


def divide_with_advice(
    source: Source, pipeline: Pipeline, with_stress: bool = True, omissions: Omissions | None = None
) -> Result:
    """Call `Pipeline.run`, and tell the user if another vocabulary may be the right one."""
    try:
        result = pipeline.run(source, with_stress, omissions)
    except UnknownSymbolError as error:
        add_advice(error, pipeline)
        raise
    hint_at_spelling(source, pipeline)
    return result


def hint_at_spelling(source: Source, pipeline: Pipeline) -> None:
    """Say, once in a run, that what could be spelling was read in the default vocabulary."""
    if pipeline.is_default and isinstance(source, str) and hints.take_hint(source):
        notice(hints.describe_default_reading())


def add_advice(error: SylliError, pipeline: Pipeline) -> None:
    """Add to the error for an unknown symbol the names of vocabularies that can read its line."""
    if isinstance(error, UnknownSymbolError):
        from sylli.detection.advice import advise_on_symbol

        error.message += advise_on_symbol(error.line_text, error.symbol, pipeline)


def get_syllabifier(syllabifier: Syllabifier | None, options: Mapping[str, Any]) -> Syllabifier:
    """Return the Syllabifier for a function that takes a ready one, its keywords, or both."""
    if syllabifier is None:
        return Syllabifier(**options)
    if not isinstance(syllabifier, Syllabifier):
        raise OptionError(f"expected a Syllabifier. To name one, write vocabulary={syllabifier!r}.")
    return syllabifier.replace(**options) if options else syllabifier


def syllabifier_for_text(
    lines: Iterable[str], options: Mapping[str, Any], source: str | None = None
) -> Syllabifier:
    """Build a Syllabifier. If no vocabulary is named, detect it from these lines, and say which."""
    options = merge_lang(options)
    if options.get("vocabulary") not in ("auto", None):
        return Syllabifier(**options)
    from sylli.detection.text import choose_for_text

    separators = options.get("word_separator"), options.get("phone_separator")
    with error_location(source):
        choice, is_spaced = choose_for_text(lines, separators)
    notice(f"{source or 'The text'}: {choice}")
    scope = options.get("scope")
    if not scope and is_spaced and not any(separators):
        # Between phones, a space ends no word.
        scope = "phrase"
    return Syllabifier(**{**options, "vocabulary": choice.name, "scope": scope})


def fit_to_spacing(syllabifier: Syllabifier, lines: Iterable[str]) -> Syllabifier:
    """Return the Syllabifier for a file, a list or a column that begins with these lines.

    If they are plainly separated phones, so is a line such as `aɪ`, which alone would be a word.
    """
    pipeline = syllabifier.pipeline
    if pipeline.options.reader or not isinstance(pipeline.reader, PhoneReader):
        return syllabifier
    spacing = pipeline.reader.spacing
    if spacing and spacing.are_mostly_phones(lines):
        return syllabifier.replace(phone_separator=" ")
    return syllabifier


def _restore(identity: bytes, keywords: Mapping[str, Any]) -> Syllabifier:
    """Rebuild a Syllabifier that Sylli 1.0 pickled."""
    with suppress_option_notices():
        return Syllabifier(**keywords)
