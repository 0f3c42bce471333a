"""Reads a list, a dictionary or a text with the divisions that it has, so they can be counted."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, chain, groupby, islice
from typing import NamedTuple

from sylli.corpus import tiers
from sylli.corpus.annotator import Annotator
from sylli.corpus.dictionary_lines import list_transcriptions
from sylli.corpus.lines import Line, read_text_lines
from sylli.corpus.opening import open_tiers
from sylli.corpus.reading import Corpus
from sylli.detection.text import DECIDING_LINES
from sylli.dictionaries import DictionaryFile, read_dictionary
from sylli.dictionaries.entries import Entry
from sylli.errors import (
    OptionError,
    SylliError,
    error_location,
    notice,
    suggest_choices,
    suppress_notices,
    warn_of_doubt,
)
from sylli.measures.weights import WeightReader
from sylli.measures.word_table import Columns, Listed, read_weighted_words
from sylli.phonology import Segment, Source, Syllable, source_text
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import find_divided_column, read_gold
from sylli.tables.layout import describe_gold_file, is_dictionary
from sylli.unused_options import suppress_option_notices
from sylli.util.unicode import nfc
from sylli.wording import advise

_DOT = re.compile(r"[^\s.] ?\. ?[^\s.]")
#: In spelling, a hyphen or a raised dot may mark the boundaries too.
_SPELLED_BOUNDARY = re.compile(r"(?<=\w)[-.·‧|=](?=\w)")
#: A source is divided if this share of its first lines have a boundary. Monosyllables have none.
_DIVIDED_SHARE = 0.05
_ENTRIES_LOOKED_AT = 500


class WordSource(NamedTuple):
    """The words of one file, and how to read them.

    Attributes:
        syllabifier: Reads them, word by word.
        items: The words, or the lines of a text.
        is_divided: Whether they have boundaries of their own.
    """

    syllabifier: Syllabifier
    items: Iterator[Listed]
    is_divided: bool

    def divide(self, line: Line) -> Sequence[Syllable]:
        """Return a line's syllables. Those that Sylli had to divide have the edge `method`."""
        pipeline = self.syllabifier.pipeline
        text = source_text(line.text)
        try:
            if self.is_divided and pipeline.vocabulary.spelling:
                return _cut_spelling(text, self.syllabifier)
            syllables = self.syllabifier(line.text).syllables
        except SylliError as error:
            line.locate(error)
            raise
        return _undo_method(syllables, text) if self.is_divided else syllables


def open_words(path: str, corpus: Corpus, columns: Columns) -> WordSource:
    """Open a table, a dictionary, a gold list or a text."""
    if columns.words is None and is_dictionary(path):
        return _open_dictionary(read_dictionary(path), corpus, columns)
    if columns.words is None and columns != Columns() and describe_gold_file(path):
        columns = columns._replace(words=find_divided_column(path))
    if columns.words is not None:
        # A word that never occurs adds no type either.
        listed = (item for item in read_weighted_words(path, columns) if item.weight)
        return open_lines(listed, corpus)
    if columns != Columns():
        raise OptionError(
            f"it is not clear which column has the words. {advise('Pass', 'column')}."
        )
    if description := describe_gold_file(path):
        notice(f"{path}: read as {description}.")
        return open_lines(_read_gold_rows(path), corpus, is_divided=True)
    return open_lines(map(Listed, read_text_lines(path)), corpus)


def open_lines(items: Iterator[Listed], corpus: Corpus, is_divided: bool = False) -> WordSource:
    """Pick the vocabulary of some lines by the first of them, and see whether they are divided."""
    head = list(islice(items, DECIDING_LINES))
    texts = [source_text(item.line.text) for item in head]
    source = head[0].line.source if head else None
    syllabifier = corpus.annotator.syllabifiers.for_text(texts, source)
    is_spelling = syllabifier.pipeline.reads_spelling
    if is_spelling:
        # Running text has a few hyphens of its own.
        marked = sum(bool(_SPELLED_BOUNDARY.search(text)) and " " not in text for text in texts)
        is_divided = is_divided or 3 * marked > len(texts)
    else:
        is_divided = is_divided or _have_dots(texts)
    items = chain(head, items)
    if is_divided and syllabifier.pipeline.options.source_vocabulary:
        notice(f"{source or 'The text'}: it divides letters, so Sylli divides their sounds itself.")
        items, is_divided = map(_remove_boundaries, items), False
    return WordSource(_read_by_word(syllabifier, is_divided), items, is_divided)


def _remove_boundaries(item: Listed) -> Listed:
    text = _SPELLED_BOUNDARY.sub("", nfc(source_text(item.line.text)))
    return item._replace(line=item.line._replace(text=text))


def keep_syllable_tier(annotator: Annotator, path: str) -> Annotator | None:
    """Return an annotator that keeps a timed file's own syllables, or None if it has none."""
    if annotator.options.syllable_tier is not None:
        return annotator
    with suppress_notices():
        recording = open_tiers(path, annotator.options, annotator.syllabifiers.wanted).recording
    found = tiers.list_syllable_tiers(recording.tiers)
    if not found:
        return None
    name = found[0].name.rpartition(" - ")[2]
    notice(f"{path}: the divisions are those of the tier {name!r}.")
    return replace(annotator, options=replace(annotator.options, syllable_tier=name))


def _have_dots(texts: Sequence[str]) -> bool:
    return sum(bool(_DOT.search(text)) for text in texts) > _DIVIDED_SHARE * len(texts)


def _read_by_word(syllabifier: Syllabifier, is_divided: bool) -> Syllabifier:
    given = syllabifier.pipeline.keywords
    # Wiktionary and others write no dot before a stress mark.
    marks_divide = is_divided and syllabifier.vocabulary.alphabet == "IPA"
    with suppress_option_notices():
        return syllabifier.replace(
            scope="word",
            extrasyllabic=given["extrasyllabic"] or "attach",
            stress_marks=given["stress_marks"] or ("boundary" if marks_divide else None),
        )


def _open_dictionary(dictionary: DictionaryFile, corpus: Corpus, columns: Columns) -> WordSource:
    path = dictionary.source
    syllabifier = corpus.annotator.syllabifiers.for_dictionary(dictionary)
    notice(f"{path}: read as {dictionary.layout.name}.")
    sample = [entry.phones for entry in dictionary.sample(_ENTRIES_LOOKED_AT)]
    is_divided = not syllabifier.pipeline.reads_spelling and _have_dots(sample)
    syllabifier = _read_by_word(syllabifier, is_divided)
    weight = _find_detail(dictionary, columns.weight)
    group = _find_detail(dictionary, columns.group)

    def list_items() -> Iterator[Listed]:
        pairs: Iterator[tuple[Entry, Source]]
        if syllabifier.pipeline.reads_spelling:
            pairs = ((entry, entry.word) for entry in dictionary.entries() if entry.word)
        else:
            pairs = list_transcriptions(dictionary, syllabifier.pipeline, keeps_divisions=True)
        weight_cells = () if weight is None else dictionary.entries()
        weights = WeightReader(
            (entry.details[weight or 0] for entry in weight_cells if entry.details), ""
        )
        for entry, text in pairs:
            times = 1.0
            if weight is not None:
                with error_location(f"{path}, line {entry.line}"):
                    times = weights.read(entry.details[weight])
            name = "" if group is None else entry.details[group]
            if times:
                yield Listed(Line(path, entry.line, text), times, name, entry.word or "")

    return WordSource(syllabifier, list_items(), is_divided)


def _find_detail(dictionary: DictionaryFile, heading: str | int | None) -> int | None:
    """Return the index among an entry's details of the column with this heading."""
    if heading is None:
        return None
    headings = [name.casefold() for name in dictionary.layout.columns]
    if str(heading).casefold() not in headings:
        hint = suggest_choices(str(heading), dictionary.layout.columns) if headings else ""
        raise OptionError(f"besides words and phones, no column is named {heading!r}. {hint}")
    return headings.index(str(heading).casefold())


def _read_gold_rows(path: str) -> Iterator[Listed]:
    for row in read_gold(path).rows:
        if row.error:
            warn_of_doubt(f"{path}, line {row.line}: {row.error}. The row is left out.")
        else:
            yield Listed(Line(path, row.line, ".".join(row.syllables)))


def _undo_method(syllables: Sequence[Syllable], text: str) -> list[Syllable]:
    """Join what the method cut inside a given syllable, as in `s.tra` or `pa.u`.

    A piece with a consonant between two vowels is no single syllable, and so stays divided.
    """
    joined: list[Syllable] = []
    for syllable in syllables:
        if syllable.edge == "method" and joined:
            left, right = joined[-1].segments, syllable.segments
            has_mark = text[left[-1].end : right[0].start].strip() and right[0].stress_mark
            is_hiatus = left[-1].syllabic and right[0].syllabic
            if syllable.extrasyllabic or joined[-1].extrasyllabic or (is_hiatus and not has_mark):
                joined[-1] = Syllable(left + right, joined[-1].edge)
                continue
            syllable = syllable._replace(edge="forced") if is_hiatus else syllable
        joined.append(syllable)
    return joined


def _cut_spelling(divided: str, syllabifier: Syllabifier) -> list[Syllable]:
    """Read a spelled word whole, so that it gets its stress, and then cut it as it was given."""
    pieces = _SPELLED_BOUNDARY.split(nfc(divided))
    ends = list(accumulate(map(len, pieces)))
    syllables = []
    for word in syllabifier("".join(pieces)).units:
        segments: list[Segment] = [segment for syllable in word for segment in syllable.segments]
        groups = groupby(segments, lambda segment: bisect_right(ends, segment.start))
        for number, (_, group) in enumerate(groups):
            syllables.append(Syllable(tuple(group), "forced" if number else word[0].edge))
    return syllables
