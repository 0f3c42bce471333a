"""Options become the three stages, once."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from sylli.errors import SylliError, notice
from sylli.input.phones import PhoneReader
from sylli.methods import find_rule_method
from sylli.methods.base import BaseMethod, MethodResources, Segments
from sylli.methods.custom import CustomMethod
from sylli.methods.divider import Divider
from sylli.options import Options, resolve_options
from sylli.output.text import TextWriter
from sylli.phonology import Source, Syllable, Transcript, Unit, source_text
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from sylli.input.g2p.reader import SoundReader
    from sylli.input.spelling.reader import SpellingReader

_FAULTS_SHOWN = 10


class Pipeline(NamedTuple):
    options: Options
    #: The vocabulary's own input and output transducers. The options may hold a user's.
    reader: PhoneReader | SpellingReader | SoundReader
    divider: Divider
    writer: TextWriter
    #: The keywords as given, with each file's content in place of its path.
    keywords: Mapping[str, Any]

    @property
    def vocabulary(self) -> Vocabulary:
        return self.options.vocabulary

    @property
    def source_vocabulary(self) -> Vocabulary:
        """The vocabulary that the input is written in."""
        return self.options.source_vocabulary or self.options.vocabulary

    @property
    def reads_spelling(self) -> bool:
        return self.source_vocabulary.spelling

    def read(self, source: Source, with_stress: bool = True) -> Transcript:
        """Stress that a spelling does not write moves no boundary, so it can be left out."""
        if self.options.reader:
            return self.options.reader(source_text(source))
        if self.vocabulary.spelling and not with_stress:
            return self.reader(source, False)  # type: ignore[call-arg]
        return self.reader(source)

    def find_boundaries(self, unit: Unit) -> list[int]:
        """Return the indices of the unit's segments that begin a new syllable."""
        return self.divider.find_boundaries(unit)

    def adjust_boundaries(self, unit: Unit, boundaries: list[int]) -> list[int]:
        """Apply the options, and what the input settles, to boundaries found elsewhere."""
        return self.divider.adjust_boundaries(unit, boundaries)

    def sonority_sources(self, segments: Segments) -> list[str]:
        """Return the phone or class that gives each of a unit's segments its sonority."""
        return self.reader.ranks(segments)

    @property
    def sonorities(self) -> Mapping[str, float]:
        """The sonority of each name that `sonority_sources` can return."""
        return self.reader.translator.sonority

    def divide(self, transcript: Transcript) -> tuple[Syllable, ...]:
        syllables = []
        for unit in transcript.units:
            start, edge = 0, unit.edge
            for end in [*self.find_boundaries(unit), len(unit.segments)] if unit.segments else ():
                syllables.append(Syllable(unit.segments[start:end], edge))
                start, edge = end, "method"
        return tuple(syllables)

    @property
    def method(self) -> BaseMethod:
        return self.divider.method


def assemble(keywords: Mapping[str, Any]) -> Pipeline:
    options = resolve_options(keywords)
    engine = Divider(_method(options), options.extrasyllabic, options.min_distance)
    return Pipeline(
        options,
        _reader(options, engine.method.reads_letters),
        engine,
        TextWriter(options),
        keywords,
    )


def _method(options: Options) -> BaseMethod:
    if options.model:
        return options.model.divider
    if not isinstance(options.method, str):
        method = options.method
        return method if isinstance(method, BaseMethod) else CustomMethod(method)
    words = list({_edges(w): w for w in _onset_words(options)}.values()) if options.onsets else None
    data = MethodResources(options.vocabulary, options.scale, words, options.ranking)
    return find_rule_method(options.method)(data)


def _edges(word: Segments) -> tuple[str, str]:
    """Its first and last consonants, which are all that a method asks of a listed word."""
    clusters = " ".join(["\n" if one.syllabic else one.phone for one in word]).split("\n")
    return clusters[0], clusters[-1]


def _reader(options: Options, by_letter: bool) -> PhoneReader | SpellingReader | SoundReader:
    if options.source_vocabulary:
        from sylli.input.g2p.reader import SoundReader

        return SoundReader(options)
    if not options.vocabulary.spelling:
        return PhoneReader(options)
    from sylli.input.spelling.reader import SpellingReader

    return SpellingReader(options, by_letter)


def _onset_words(options: Options) -> Iterator[Segments]:
    """A file has a word on each line, or in its first column."""
    scope = "word" if (options.source_vocabulary or options.vocabulary).spelling else "phrase"
    read = _reader(replace(options, scope=scope, exceptions=None, stress_marks="free"), False)
    source, lines = options.onsets or (None, ())
    faults, words = list[SylliError](), 0
    for number, line in enumerate(lines, 1):
        try:
            units = read(line.split("\t")[0]).units
        except SylliError as error:
            error.source, error.line = source, number
            faults.append(error)
            continue
        words += len(units)
        starts = [index for index, unit in enumerate(units) if unit.edge != "forced"]
        for start, end in zip(starts, [*starts[1:], len(units)], strict=False):
            yield [segment for unit in units[start:end] for segment in unit.segments]
    if len(faults) > words:
        raise faults[0]
    for fault in faults[:_FAULTS_SHOWN]:
        notice(f"{fault} The word is left out.")
    if len(faults) > _FAULTS_SHOWN:
        notice(f"Words left out of --onsets: {len(faults):,}.")
