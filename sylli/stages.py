"""Builds each of the three stages from its own few settings, out of a call's options."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from sylli.errors import SylliError, notice
from sylli.input.base import BaseReader, InputSettings
from sylli.input.phones import PhoneReader
from sylli.methods import find_rule_method
from sylli.methods.base import BaseMethod, MethodResources, Segments
from sylli.methods.custom import CustomMethod
from sylli.options import Options
from sylli.output.text import OutputSettings, TextWriter
from sylli.phonology import Segment, Transcript
from sylli.util.files import WordList
from sylli.wording import mention

_ERRORS_SHOWN = 10


def build_reader(options: Options, by_letter: bool = False) -> BaseReader:
    """Build the input transducer. With `by_letter`, spelling is read as single letters."""
    settings = InputSettings(
        vocabulary=options.vocabulary,
        scale=options.scale,
        scope=options.scope,
        unknown=options.unknown,
        stress_marks=options.stress_marks,
        word_separator=options.word_separator,
        phone_separator=options.phone_separator,
        exceptions=options.exceptions,
        use_models=not options.no_hiatus_model,
        spoken=options.spoken,
        doubling=options.doubling,
    )
    reader = _build_plain_reader(options, settings, by_letter)
    spelling = options.source_vocabulary or options.vocabulary
    if not (options.spoken and spelling.spoken):
        return reader
    from sylli.input.spoken.reader import SpokenReader

    return SpokenReader(reader, spelling)


def _build_plain_reader(options: Options, settings: InputSettings, by_letter: bool) -> BaseReader:
    # The readers for spelling are imported only when needed, to keep start-up short.
    if options.source_vocabulary:
        from sylli.input.g2p.reader import SoundReader

        return SoundReader(settings, options.source_vocabulary, options.no_stress)
    if options.vocabulary.spelling:
        from sylli.input.spelling.reader import SpellingReader

        reader = SpellingReader(settings, by_letter)
        listed = reader.word_reader.exceptions
        if listed.pronunciations and not listed.boundaries:
            notice(
                f"{mention('exceptions')} has only pronunciations, which have no effect without "
                f"{mention('to')}."
            )
        return reader
    return PhoneReader(settings)


def build_method(options: Options) -> BaseMethod:
    """Build the method that places the boundaries."""
    if options.model:
        return options.model.divider
    if isinstance(options.method, BaseMethod):
        return options.method
    if not isinstance(options.method, str):
        return CustomMethod(options.method)
    words = _read_onset_words(options, options.onsets) if options.onsets else None
    resources = MethodResources(options.vocabulary, options.scale, words, options.ranking)
    return find_rule_method(options.method)(resources)


def build_writer(options: Options) -> TextWriter:
    """Build the output transducer."""
    settings = OutputSettings(
        vocabulary=options.vocabulary,
        output=options.output,
        to=options.to,
        separator=options.separator,
        spaced=options.spaced,
        no_stress=options.no_stress,
        word_separator=options.word_separator,
    )
    return TextWriter(settings)


def _read_onset_words(options: Options, word_list: WordList) -> list[Segments]:
    """Read `--onsets`, which has a word on each line or in its first column."""
    scope = "word" if (options.source_vocabulary or options.vocabulary).spelling else "phrase"
    reader = build_reader(
        replace(options, scope=scope, exceptions=None, stress_marks="free", spoken=False)
    )
    # A method asks only how a word begins and ends, so one word of each such kind is enough.
    word_by_margins: dict[tuple[str, str], Segments] = {}
    word_count = 0
    errors = []
    for number, line in enumerate(word_list.lines, 1):
        try:
            transcript = reader.read(line.split("\t")[0], with_stress=False)
        except SylliError as error:
            error.source, error.line = word_list.source, number
            errors.append(error)
            continue
        word_count += len(transcript.units)
        for word in _list_words(transcript):
            word_by_margins[_describe_margins(word)] = word
    if len(errors) > word_count:
        raise errors[0]
    for unread in errors[:_ERRORS_SHOWN]:
        notice(f"{unread} The word is left out.")
    if len(errors) > _ERRORS_SHOWN:
        notice(f"Words left out of {mention('onsets')}: {len(errors):,}.")
    return list(word_by_margins.values())


def _list_words(transcript: Transcript) -> Iterator[list[Segment]]:
    """Yield the segments of each word, across any boundaries that are marked inside it."""
    word: list[Segment] = []
    for unit in transcript.units:
        if word and unit.edge != "forced":
            yield word
            word = []
        word += unit.segments
    if word:
        yield word


def _describe_margins(word: Segments) -> tuple[str, str]:
    """Return the phones before a word's first nucleus, and those after its last."""
    phones = " ".join(["\n" if segment.syllabic else segment.phone for segment in word])
    clusters = phones.split("\n")
    return clusters[0], clusters[-1]
