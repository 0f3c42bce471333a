"""Chooses and builds the reader, the method and the writer that a call's options ask for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from sylli.errors import SylliError, notice
from sylli.input.base import BaseReader
from sylli.input.phones import PhoneReader
from sylli.methods import find_rule_method
from sylli.methods.base import BaseMethod, MethodResources
from sylli.methods.custom import CustomMethod
from sylli.methods.rules.word_edges import WordEdges
from sylli.options import Options
from sylli.output.text import TextWriter
from sylli.phonology import Segment, Transcript
from sylli.util.files import WordList
from sylli.wording import mention

_ERRORS_SHOWN = 10


def build_reader(options: Options, by_letter: bool = False) -> BaseReader:
    """Build the input transducer. With `by_letter`, spelling is read as single letters."""
    reader = _build_plain_reader(options, by_letter)
    spelling = options.source_vocabulary or options.vocabulary
    if not (options.spoken and spelling.spoken):
        return reader
    from sylli.input.spoken.reader import SpokenReader

    return SpokenReader(reader, spelling)


def _build_plain_reader(options: Options, by_letter: bool) -> BaseReader:
    # The readers for spelling are imported only when needed, to keep start-up short.
    if options.source_vocabulary:
        from sylli.input.g2p.reader import SoundReader

        return SoundReader(options)
    if options.vocabulary.spelling:
        from sylli.input.spelling.reader import SpellingReader

        reader = SpellingReader(options, by_letter)
        listed = reader.word_reader.exceptions
        if listed.pronunciations and not listed.boundaries:
            notice(
                f"{mention('exceptions')} has only pronunciations, which have no effect without "
                f"{mention('to')}."
            )
        return reader
    return PhoneReader(options)


def build_writer(options: Options) -> TextWriter:
    """Build the output transducer."""
    if options.to is None:
        return TextWriter(options)
    from sylli.input.converter import Converter

    return TextWriter(options, Converter(options.vocabulary, options.to, options.no_stress))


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


def _read_onset_words(options: Options, word_list: WordList) -> WordEdges:
    """Read `--onsets`: a dictionary, or a word on each line or in its first column."""
    from sylli.dictionaries.word_lists import list_words

    is_spelling = (options.source_vocabulary or options.vocabulary).spelling
    words, is_spaced = list_words(word_list, is_spelling)
    options = replace(options, exceptions=None, stress_marks="free", spoken=False)
    options = replace(options, scope="word" if is_spelling else "phrase")
    if is_spaced and not options.vocabulary.separated:
        options = replace(options, word_separator=None, phone_separator=" ")
    reader = build_reader(options)
    edges = WordEdges()
    # A word that is listed twice is still one word, which may be a loan.
    lines = {word_text: number for number, word_text in reversed(words)}
    word_count = 0
    errors = []
    for word_text, number in reversed(lines.items()):
        try:
            transcript = reader.read(word_text, with_stress=False)
        except SylliError as error:
            error.source, error.line = word_list.source, number
            errors.append(error)
            continue
        word_count += len(transcript.units)
        for word in _list_words(transcript):
            edges.add(word)
    if len(errors) > word_count:
        raise errors[0]
    for unread in errors[:_ERRORS_SHOWN]:
        notice(f"{unread} The word is left out.")
    if len(errors) > _ERRORS_SHOWN:
        notice(f"Words left out of {mention('onsets')}: {len(errors):,}.")
    return edges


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
