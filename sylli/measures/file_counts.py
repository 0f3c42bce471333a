"""Counts the syllables of one text, table of words or timed file, for `stats`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

from sylli import formats
from sylli.corpus.lines import Line, choose_for_lines, classify_source, open_untimed_file
from sylli.corpus.reading import Corpus
from sylli.corpus.sources import Source
from sylli.corpus.summary import Summary, summarise_annotation
from sylli.corpus.walk import FileResult
from sylli.detection.text import DECIDING_LINES
from sylli.errors import InputError, SylliError, list_counts, notice
from sylli.measures.checks import check_long_syllables
from sylli.measures.syllable_counts import SyllableCounts, Token
from sylli.measures.word_table import read_weighted_words
from sylli.phonology import source_text
from sylli.syllabifier import Syllabifier
from sylli.wording import mention

#: With a column, these files of a folder are read.
_TABLE_EXTENSIONS = (".csv", ".tsv", ".xlsx")
_WORDS_SHOWN = 8


def count_file(
    corpus: Corpus, column: str | int | None, weight: str | int | None, source: Source
) -> FileResult[SyllableCounts] | None:
    """Count one file. With a `column` it is a table of words."""
    extension = formats.extension(source.path)
    if column is not None:
        if not source.is_named and extension not in _TABLE_EXTENSIONS:
            return None
        return FileResult(*_count_table(source.path, column, weight, corpus))
    kind = classify_source(source, corpus)
    if kind == "timed":
        return _count_timed_file(source.path, corpus)
    try:
        if kind is None:
            return None
        syllabifier, lines = open_untimed_file(source.path, corpus)
        return FileResult(*_count_weighted_lines(((line, 1) for line in lines), syllabifier))
    except SylliError as error:
        if extension == ".xlsx":
            error.message += (
                f" If it is not a gold list, name the column of words with {mention('column')}."
            )
        raise


def _count_timed_file(path: str, corpus: Corpus) -> FileResult[SyllableCounts]:
    annotation = corpus.annotator.annotate(path)
    check_long_syllables(annotation, corpus.annotator.strict)
    counts = SyllableCounts()
    syllables = chain.from_iterable(divided.syllables for divided in annotation.timed)
    tokens = (
        Token(timed.syllable, timed.times, 1, timed.end - timed.start, not timed.stress_source)
        for timed in syllables
    )
    counts.count(annotation.syllabifier, tokens)
    return FileResult(summarise_annotation(annotation), counts)


def _count_table(
    path: str, column: str | int, weight: str | int | None, corpus: Corpus
) -> tuple[Summary, SyllableCounts]:
    # A word that never occurs adds no type either.
    words = [(line, times) for line, times in read_weighted_words(path, column, weight) if times]
    if not words:
        raise InputError(f"the column {column!r} has no word to count. Name another.")
    texts = [source_text(line.text) for line, _ in words[:DECIDING_LINES]]
    syllabifier = corpus.annotator.syllabifiers.for_text(texts, path)
    without_syllables: Counter[str] = Counter()
    counted = _count_weighted_lines(words, syllabifier, without_syllables)
    if without_syllables.total() == len(words):
        raise InputError(f"no row has a syllable in the column {column!r}. Name another.")
    if without_syllables:
        listed = list_counts(without_syllables, _WORDS_SHOWN)
        notice(f"{path}: these rows have no syllable, and are not counted: {listed}.")
    return counted


def count_lines(lines: Iterator[Line], corpus: Corpus) -> tuple[Summary, SyllableCounts]:
    """Count the lines of one text, each of them once."""
    syllabifier, lines = choose_for_lines(lines, corpus)
    return _count_weighted_lines(((line, 1) for line in lines), syllabifier)


def _count_weighted_lines(
    lines: Iterable[tuple[Line, float]],
    syllabifier: Syllabifier,
    without_syllables: Counter[str] | None = None,
) -> tuple[Summary, SyllableCounts]:
    """Count some lines, and add those that have no syllable to `without_syllables`."""
    unknown: Counter[str] = Counter()

    def divide_lines() -> Iterator[Token]:
        for line, weight in lines:
            try:
                result = syllabifier(line.text)
            except SylliError as error:
                if error.source is None:
                    error.source, error.line = line.source, line.number
                raise
            unknown.update(result.unknown)
            if without_syllables is not None and not result.count:
                without_syllables[result.text] += 1
            for syllable in result:
                yield Token(syllable, weight=weight)

    counts = SyllableCounts()
    summary = counts.count(syllabifier, divide_lines())
    summary.unknown = unknown
    return summary, counts
