"""Aligns the rows of a gold list with the segments that a vocabulary reads in them."""

from __future__ import annotations

import sys
import unicodedata
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from sylli.detection.advice import advise_on_symbol
from sylli.errors import (
    InputError,
    OptionError,
    SylliError,
    UnknownSymbolError,
    describe_symbol,
    quote_excerpt,
)
from sylli.evaluation.items import Item, Problem, read_item
from sylli.evaluation.positions import Boundaries, Ruler
from sylli.input.phones import PhoneReader
from sylli.input.tokens import utterance_from_list
from sylli.methods.learned.model import LONGEST_WORD
from sylli.phonology import Source, Unit
from sylli.pipeline import Pipeline
from sylli.tables.gold import GoldList, GoldRow
from sylli.util import limits
from sylli.wording import mention

#: Finding another vocabulary that reads a word is slow, so only the first few words get that hint.
_HINTS = 3
#: No word has more characters than this, even with diacritics and spaces between its phones.
_LONGEST_TEXT = 10 * LONGEST_WORD


class AlignedList(NamedTuple):
    """A whole gold list, aligned.

    Attributes:
        items: The words that were read.
        unread: The words that the vocabulary cannot read.
        faulty: The rows that give no answer, such as those whose columns disagree.
    """

    items: list[Item]
    unread: list[Problem]
    faulty: list[Problem]


class Aligner:
    """Yields a gold list's items one at a time, in the order of their lines.

    `unread` and `faulty` fill up as it goes, and are complete after the last item.
    """

    def __init__(self, gold: GoldList, pipeline: Pipeline) -> None:
        if pipeline.options.source_vocabulary:
            raise OptionError(
                f"gold data is scored in its own alphabet. Leave out {mention('to')}."
            )
        self._gold = gold
        self._pipeline = pipeline
        self._ruler = Ruler(pipeline)
        self.unread: list[Problem] = []
        self.faulty: list[Problem] = []

    def __iter__(self) -> Iterator[Item]:
        has_items = False
        for text, rows in self._group_rows():
            try:
                item = _align_word(text, rows, self._pipeline, self._ruler)
            except SylliError as error:
                self.unread.append(Problem(rows[0].line, text, self._explain(error, text)))
            else:
                has_items = True
                yield item
        if not has_items:
            first = min(self.unread or self.faulty)
            advice = "" if self.unread else ". Give the input, then the same symbols divided."
            message = f"no row can be used. {quote_excerpt(first.text)}: {first.cause}{advice}"
            raise InputError(message, self._gold.source, first.line)

    def _explain(self, error: SylliError, text: str) -> str:
        if not isinstance(error, UnknownSymbolError):
            return error.message
        cause = f"{describe_symbol(error.symbol)} is not read in {self._pipeline.vocabulary.name}."
        if len(self.unread) < _HINTS:
            cause += advise_on_symbol(text, error.symbol, self._pipeline)
        # With the wrong vocabulary, every word of a long list has the same cause.
        return sys.intern(cause)

    def _group_rows(self) -> Iterator[tuple[str, list[GoldRow]]]:
        """Yield each word with its rows, all of which are right answers.

        A row that comes from a recording is a token, and stays apart from others of its word.
        """
        # Most words have one row, so two tables take less memory than a list for each word.
        first_rows: dict[str | int, GoldRow] = {}
        later_rows: dict[str | int, list[GoldRow]] = {}
        for row in self._gold.rows:
            checked = self._check(self._to_own_alphabet(row))
            key = row.line if row.utterance else unicodedata.normalize("NFC", checked.text)
            if checked.error:
                self.faulty.append(Problem(checked.line, checked.text, checked.error))
            elif key in first_rows:
                later_rows.setdefault(key, []).append(row)
            else:
                first_rows[key] = row
        for key, first in first_rows.items():
            text = key if isinstance(key, str) else first.text
            yield text, [self._to_own_alphabet(row) for row in (first, *later_rows.get(key, ()))]

    def _to_own_alphabet(self, row: GoldRow) -> GoldRow:
        return transfer_to_spelling(row) if row.headword and self._ruler.spelling else row

    def _check(self, row: GoldRow) -> GoldRow:
        """Mark a row as an error if its syllables do not spell its word."""
        joined = "".join(row.syllables)
        if row.error or joined == row.text:
            return row
        if self._ruler.normalise(row.text) == self._ruler.normalise(joined):
            return row
        return row._replace(error=f"the columns disagree: {quote_excerpt('.'.join(row.syllables))}")


def align_gold_list(gold: GoldList, pipeline: Pipeline) -> AlignedList:
    """Align a whole list, for work that needs all its items at once."""
    if len(gold.rows) > limits.TRAINING_ROWS:
        message = f"has over {limits.TRAINING_ROWS:,} rows, the most to learn from. Take a sample."
        raise InputError(message, gold.source)
    aligner = Aligner(gold, pipeline)
    pool: dict[Any, Any] = {}
    items = [_share_parts(item, pool) for item in aligner]
    return AlignedList(items, aligner.unread, aligner.faulty)


def _share_parts(item: Item, pool: dict[Any, Any]) -> Item:
    """Replace an item's parts by equal ones from earlier items, which saves most of the memory."""

    def share(part: Any) -> Any:
        return pool.setdefault(part, part)

    source = item.source
    if not isinstance(source, str):
        source = source._replace(tokens=tuple(map(share, source.tokens)))
    units = [Unit(tuple(map(share, unit.segments)), unit.edge, unit.settled) for unit in item.units]
    return item._replace(
        units=tuple(units),
        positions=share(item.positions),
        answers=share(item.answers),
        given=share(item.given),
        source=source,
    )


def transfer_to_spelling(row: GoldRow) -> GoldRow:
    """Carry a Festival entry's boundaries from phones to letters, if there are as many of each."""
    ends = list(accumulate(len(syllable.split()) for syllable in row.syllables))
    word = unicodedata.normalize("NFC", row.headword)
    if ends[-1] != len(word):
        return row._replace(text=word, error="letters and phones differ in number")
    syllables = tuple(word[start:end] for start, end in pairwise([0, *ends]))
    return row._replace(text=word, syllables=syllables)


def _tokenise(word: str, pipeline: Pipeline) -> Source:
    """Take the spaces in a gold word to separate phones, if each part is one phone."""
    reader = pipeline.reader
    parts = word.split(" ")
    if len(parts) < 2 or not isinstance(reader, PhoneReader) or reader.separators:
        return word
    return utterance_from_list(parts, False) if all(map(reader.scanner.is_phone, parts)) else word


def _align_word(text: str, rows: list[GoldRow], pipeline: Pipeline, ruler: Ruler) -> Item:
    """Read one word, and turn each of its rows into an answer."""
    if len(text) > _LONGEST_TEXT and not rows[0].utterance:
        raise InputError("it is too long for a word.")
    source = rows[0].utterance or _tokenise(text, pipeline)
    item = read_item(source, pipeline, ruler)
    position_at = ruler.list_positions(text)
    length = position_at[-1]
    length_read = sum(
        position_at[unit.segments[-1].end] - position_at[unit.segments[0].start]
        for unit in item.units
    )
    if not item.units or (ruler.spelling and length_read < length):
        raise InputError(f"{pipeline.vocabulary.name} does not read all of it.")

    answers: list[Boundaries] = []
    for row in rows:
        ends = set(accumulate([ruler.measure(syllable) for syllable in row.syllables]))
        if not (ruler.spelling or row.utterance) and ruler.stress_mark.search(text):
            ends |= _find_stress_boundaries(row, ends, item.units, position_at, ruler)
        answer = frozenset(ends - {0, length})
        if ruler.spelling:
            # A list need not mark a boundary at a hyphen or a space.
            answer |= item.given
        if answer not in answers:
            answers.append(answer)

    if ruler.spelling:
        junctures = len(ruler.normalise(text)) - 1
    else:
        segment_starts = {start for starts in item.positions for start in starts}
        junctures = len(segment_starts.union(*answers)) - 1
    return Item(
        line=rows[0].line,
        text=text,
        units=item.units,
        positions=item.positions,
        answers=tuple(answers),
        given=item.given,
        junctures=junctures,
        source=source,
    )


def _find_stress_boundaries(
    row: GoldRow, ends: set[int], units: tuple[Unit, ...], position_at: list[int], ruler: Ruler
) -> set[int]:
    """Return the boundaries that only a stress mark shows, as the first in /paˈu.ra/.

    A mark is a boundary if the syllable in which it stands already has a nucleus before it.
    """
    nuclei = [
        position_at[segment.start]
        for unit in units
        for segment in unit.segments
        if segment.syllabic
    ]
    joined = "".join(row.syllables)
    boundaries: set[int] = set()
    for mark in ruler.stress_mark.finditer(joined):
        position = ruler.measure(joined[: mark.start()])
        syllable_start = max(end for end in (0, *ends, *boundaries) if end <= position)
        if any(syllable_start <= nucleus < position for nucleus in nuclei):
            boundaries.add(position)
    return boundaries
