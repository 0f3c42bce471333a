"""Counts the syllables of one text, table of words or timed file, for `stats`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from operator import attrgetter

from sylli import formats
from sylli.corpus.lines import Line, choose_for_lines, classify_source, open_untimed_file
from sylli.corpus.reading import Corpus
from sylli.corpus.runs import NO_WORD
from sylli.corpus.sources import Source
from sylli.corpus.summary import Summary, summarise_annotation
from sylli.corpus.timing import TimedSyllable
from sylli.corpus.walk import FileResult
from sylli.detection.text import DECIDING_LINES
from sylli.errors import InputError, SylliError, list_counts, notice
from sylli.measures.checks import check_long_syllables
from sylli.measures.given_words import WordSource, keep_syllable_tier, open_lines, open_words
from sylli.measures.syllable_counts import SyllableCounts, Token
from sylli.measures.word_positions import group_by_word, name_positions
from sylli.measures.word_table import Columns, Listed, read_weighted_words
from sylli.phonology import Syllable, source_text
from sylli.syllabifier import Syllabifier
from sylli.wording import advise, mention

#: With a column, these files of a folder are read.
_TABLE_EXTENSIONS = (".csv", ".tsv", ".xlsx")
_WORDS_SHOWN = 8


def count_file(
    corpus: Corpus, columns: Columns, as_given: bool, source: Source
) -> FileResult[SyllableCounts] | None:
    """Count one file. With a column of words it is a table."""
    kind = classify_words(source, corpus, columns)
    if kind is None:
        return None
    if kind == "timed":
        return _count_timed_file(source.path, corpus, as_given)
    try:
        if as_given:
            return FileResult(*_count_given(open_words(source.path, corpus, columns), columns))
        if columns.words is not None:
            return FileResult(*_count_table(source.path, columns, corpus))
        syllabifier, lines = open_untimed_file(source.path, corpus)
        return FileResult(*_count_listed(map(Listed, lines), syllabifier, columns))
    except SylliError as error:
        if formats.extension(source.path) == ".xlsx" and columns.words is None:
            error.message += (
                f" If it is not a gold list, name the column of words with {mention('column')}."
            )
        raise


def classify_words(source: Source, corpus: Corpus, columns: Columns) -> str | None:
    """Return how a file is read, as `classify_source` does. With a column, only tables are read."""
    if columns.words is None:
        return classify_source(source, corpus)
    is_table = source.is_named or formats.extension(source.path) in _TABLE_EXTENSIONS
    return "text" if is_table else None


def _count_timed_file(path: str, corpus: Corpus, as_given: bool) -> FileResult[SyllableCounts]:
    annotator = keep_syllable_tier(corpus.annotator, path) if as_given else corpus.annotator
    if annotator is None:
        raise InputError(f"has no tier of syllables. {advise('Pass', 'syllable_tier')}.")
    annotation = annotator.annotate(path)
    check_long_syllables(annotation, annotator.strict)
    counts = SyllableCounts()
    tokens = (token for _, syllables in annotation.timed for token in _list_tokens(syllables))
    counts.count(annotation.syllabifier, tokens)
    if all(layer.syllables for layer in annotation.layers):
        counts.mark_as_given()
    return FileResult(summarise_annotation(annotation), counts)


def _list_tokens(syllables: Sequence[TimedSyllable]) -> Iterator[Token]:
    for number, group in groupby(syllables, attrgetter("word_number")):
        word = list(group)
        has_word = number != NO_WORD and word[0].word.strip()
        positions = name_positions([timed.syllable for timed in word])
        for timed, position in zip(word, positions, strict=True):
            yield Token(
                timed.syllable,
                timed.times,
                duration=timed.end - timed.start,
                is_unmarked=not timed.stress_source,
                position=position if has_word else "",
            )


def _count_table(path: str, columns: Columns, corpus: Corpus) -> tuple[Summary, SyllableCounts]:
    # A word that never occurs adds no type either.
    words = [listed for listed in read_weighted_words(path, columns) if listed.weight]
    if not words:
        raise InputError(f"the column {columns.words!r} has no word to count. Name another.")
    texts = [source_text(listed.line.text) for listed in words[:DECIDING_LINES]]
    syllabifier = corpus.annotator.syllabifiers.for_text(texts, path)
    without_syllables: Counter[str] = Counter()
    counted = _count_listed(words, syllabifier, columns, without_syllables=without_syllables)
    if without_syllables.total() == len(words):
        raise InputError(f"no row has a syllable in the column {columns.words!r}. Name another.")
    if without_syllables:
        listed = list_counts(without_syllables, _WORDS_SHOWN)
        notice(f"{path}: these rows have no syllable, and are not counted: {listed}.")
    return counted


def count_lines(
    lines: Iterator[Line], corpus: Corpus, as_given: bool
) -> tuple[Summary, SyllableCounts]:
    """Count the lines of one text, each of them once."""
    if as_given:
        return _count_given(open_lines(map(Listed, lines), corpus), Columns())
    syllabifier, lines = choose_for_lines(lines, corpus)
    return _count_listed(map(Listed, lines), syllabifier, Columns())


def _count_given(words: WordSource, columns: Columns) -> tuple[Summary, SyllableCounts]:
    if not words.is_divided:
        raise InputError(
            f"no divisions are given, such as the dot of pa.ne. Name a {mention('column')} that "
            f"has them, or leave out {mention('as_given')}."
        )
    undivided: Counter[str] = Counter()

    def divide(line: Line) -> Sequence[Syllable]:
        syllables = words.divide(line)
        if any(syllable.edge == "method" for syllable in syllables):
            undivided[source_text(line.text)] += 1
        return syllables

    summary, counts = _count_listed(words.items, words.syllabifier, columns, divide)
    counts.mark_as_given()
    if undivided:
        listed = list_counts(undivided, _WORDS_SHOWN)
        notice(f"These words lack a boundary between two vowels, so Sylli added it: {listed}.")
    return summary, counts


def _count_listed(
    items: Iterable[Listed],
    syllabifier: Syllabifier,
    columns: Columns,
    divide: Callable[[Line], Sequence[Syllable]] | None = None,
    without_syllables: Counter[str] | None = None,
) -> tuple[Summary, SyllableCounts]:
    """Count some lines, and add those that have no syllable to `without_syllables`."""
    unknown: Counter[str] = Counter()
    pipeline = syllabifier.pipeline
    sounds = pipeline.source_vocabulary.sounds
    # Said alone, even a clitic is stressed. In a table it stands for its tokens in running text.
    clitics = sounds.unstressed if sounds and columns.words is not None else ()
    seen: set[str] = set()

    def divide_afresh(line: Line) -> Sequence[Syllable]:
        try:
            result = syllabifier(line.text)
        except SylliError as error:
            line.locate(error)
            raise
        unknown.update(result.unknown)
        return result.syllables

    def list_tokens() -> Iterator[Token]:
        for line, weight, _, _ in items:
            text = source_text(line.text)
            syllables = (divide or divide_afresh)(line)
            if without_syllables is not None and all(each.extrasyllabic for each in syllables):
                without_syllables[text] += 1
            if clitics and text.lower() in clitics:
                syllables = list(map(_remove_stress, syllables))
            is_new = columns.weight is not None and text not in seen
            if is_new:
                seen.add(text)
            for word in group_by_word(syllables, text, pipeline):
                for syllable, position in zip(word, name_positions(word), strict=True):
                    yield Token(syllable, (), weight, 0, False, position, is_new)

    counts = SyllableCounts()
    summary = counts.count(syllabifier, list_tokens())
    summary.unknown = unknown
    return summary, counts


def _remove_stress(syllable: Syllable) -> Syllable:
    segments = (segment._replace(stress=0, stress_mark="") for segment in syllable.segments)
    return syllable._replace(segments=tuple(segments))
