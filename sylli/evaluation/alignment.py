"""Texts and gold rows, lined up with the segments that a vocabulary reads in them."""

from __future__ import annotations

import sys
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise
from typing import Any, NamedTuple, TypeVar

from sylli.detection.advice import other_readers
from sylli.errors import (
    InputError,
    OptionError,
    SylliError,
    UnknownSymbolError,
    describe_symbol,
    quote_excerpt,
)
from sylli.evaluation.positions import Boundaries, Ruler
from sylli.input.phones import PhoneReader
from sylli.input.tokens import utterance_from_list
from sylli.methods.learned.model import LONGEST_WORD, Example
from sylli.phonology import Source, Unit, source_text
from sylli.pipeline import Pipeline
from sylli.tables.gold import GoldList, GoldRow
from sylli.util import limits

_Part = TypeVar("_Part")


class Problem(NamedTuple):
    line: int
    text: str
    cause: str
    source: str = ""

    def __str__(self) -> str:
        text = " ".join(self.text[:100].split())
        return str(InputError(f"{quote_excerpt(text)}: {self.cause}", self.source, self.line))


class Item(NamedTuple):
    """An input with all its right answers."""

    line: int
    text: str
    units: tuple[Unit, ...]
    #: For each unit, the place of each of its segments.
    places: tuple[tuple[int, ...], ...]
    answers: tuple[Boundaries, ...]
    #: Boundaries that the input itself gives, at pauses.
    given: Boundaries
    junctures: int
    #: What was read: the text, or its tokens.
    source: Source = ""

    def divided(self, pipeline: Pipeline) -> Boundaries:
        return self.boundaries(map(pipeline.find_boundaries, self.units))

    @property
    def symbols(self) -> tuple[tuple[str, ...], ...]:
        """Each unit's phones or letters. Duplicates share these, whatever their case or stress."""
        return tuple([tuple([segment.phone for segment in unit.segments]) for unit in self.units])

    def boundaries(self, cuts: Iterable[Iterable[int]]) -> Boundaries:
        """Each unit's boundaries, from segment indices to places."""
        pairs = zip(self.places, cuts, strict=True)
        return self.given.union([places[cut] for places, found in pairs for cut in found])

    def examples(self) -> Iterator[Example]:
        for symbols, places in zip(self.symbols, self.places, strict=True):
            for answer in self.answers:
                yield symbols, tuple([i for i, place in enumerate(places) if i and place in answer])


class Items(NamedTuple):
    items: list[Item]
    #: Words that the vocabulary cannot read.
    unread: list[Problem]
    #: Rows that give no answer, such as those whose columns disagree.
    faulty: list[Problem]


class Lining:
    """A list's items, one at a time and in the order of their lines. Problems gather as it goes."""

    def __init__(self, gold: GoldList, pipeline: Pipeline) -> None:
        if pipeline.options.source_vocabulary:
            raise OptionError("gold data is scored in its own alphabet. Leave out --to.")
        self.gold, self.pipeline, self.ruler = gold, pipeline, Ruler(pipeline)
        self.unread: list[Problem] = []
        self.faulty: list[Problem] = []

    def _words(self) -> Iterator[tuple[str, list[GoldRow]]]:
        """A list's rows for one word are its right answers. In a recording each token counts."""
        firsts, others = dict[str | int, GoldRow](), dict[str | int, list[GoldRow]]()
        for row in self.gold.rows:
            own = self._checked(row)
            key = row.line if row.utterance else unicodedata.normalize("NFC", own.text)
            if own.error:
                self.faulty.append(Problem(own.line, own.text, own.error))
            elif firsts.setdefault(key, row) is not row:
                others.setdefault(key, []).append(row)
        for key, first in firsts.items():
            rows = list(map(self._own, [first, *others.get(key, ())]))
            yield key if isinstance(key, str) else first.text, rows

    def _own(self, row: GoldRow) -> GoldRow:
        return transfer_to_spelling(row) if row.headword and self.ruler.spelling else row

    def _checked(self, row: GoldRow) -> GoldRow:
        row = self._own(row)
        joined = "".join(row.syllables)
        if row.error or joined == row.text or self.ruler.bare(row.text) == self.ruler.bare(joined):
            return row
        return row._replace(error=f"the columns disagree: {quote_excerpt('.'.join(row.syllables))}")

    def __iter__(self) -> Iterator[Item]:
        pipeline, item = self.pipeline, None
        for text, rows in self._words():
            try:
                item = _item(text, rows, pipeline, self.ruler)
            except UnknownSymbolError as error:
                hint = other_readers(text, error.symbol, pipeline) if len(self.unread) < 3 else ""
                cause = f"{describe_symbol(error.symbol)} is not read in {pipeline.vocabulary.name}.{hint}"
                self.unread.append(Problem(rows[0].line, text, sys.intern(cause)))
            except SylliError as error:
                self.unread.append(Problem(rows[0].line, text, error.message))
            else:
                yield item
        if item is None:
            first = min(self.unread or self.faulty)
            advice = "" if self.unread else ". Give the input, then the same symbols divided."
            message = f"no row can be used. {quote_excerpt(first.text)}: {first.cause}{advice}"
            raise InputError(message, self.gold.source, first.line)


def align_gold_list(gold: GoldList, pipeline: Pipeline) -> Items:
    """All items at once. They share what they have in common, which is nearly all of them."""
    if len(gold.rows) > limits.TRAINING_ROWS:
        message = f"has over {limits.TRAINING_ROWS:,} rows, the most to learn from. Take a sample."
        raise InputError(message, gold.source)
    lining, known = Lining(gold, pipeline), dict[Any, Any]()

    def shared(one: _Part) -> _Part:
        return known.setdefault(one, one)  # type: ignore[no-any-return]

    items = [
        item._replace(
            units=tuple([Unit(tuple(map(shared, s)), edge, at) for s, edge, at in item.units]),
            places=shared(item.places),
            answers=shared(item.answers),
            given=shared(item.given),
            source=item.source
            if isinstance(item.source, str)
            else item.source._replace(tokens=tuple(map(shared, item.source.tokens))),
        )
        for item in lining
    ]
    return Items(items, lining.unread, lining.faulty)


def transfer_to_spelling(row: GoldRow) -> GoldRow:
    """Boundaries carried from phones to letters, where there are as many of each."""
    ends = list(accumulate(len(syllable.split()) for syllable in row.syllables))
    word = unicodedata.normalize("NFC", row.headword)
    if ends[-1] != len(word):
        return row._replace(text=word, error="letters and phones differ in number")
    return row._replace(text=word, syllables=tuple(word[a:b] for a, b in pairwise([0, *ends])))


def source_of(word: str, pipeline: Pipeline) -> Source:
    """Blanks in a gold word part its phones, unless they part longer pieces."""
    reader, parts = pipeline.reader, word.split(" ")
    if len(parts) < 2 or not isinstance(reader, PhoneReader) or reader.separators:
        return word
    return utterance_from_list(parts, False) if all(map(reader.scanner.is_phone, parts)) else word


def read_item(source: Source, pipeline: Pipeline, ruler: Ruler) -> Item:
    """A text with no answers."""
    text, units = source_text(source), pipeline.read(source, with_stress=False).units
    if pipeline.options.source_vocabulary:
        text, units = _transcribed(text, units)
    at = ruler.places(text)
    places = tuple([tuple([at[segment.start] for segment in unit.segments]) for unit in units])
    return Item(0, text, units, places, (), frozenset([unit[0] for unit in places[1:]]), 0)


def _transcribed(spelled: str, units: tuple[Unit, ...]) -> tuple[str, tuple[Unit, ...]]:
    """Phones in a text of their own, since two of them may share a letter."""
    text, moved, done = "", [], 0
    for unit in units:
        segments = []
        for one in unit.segments:
            text += " " * any(map(str.isspace, spelled[done : one.start])) * bool(text)
            done, start = one.end, len(text)
            text += one.form
            segments.append(one._replace(start=start, end=len(text)))
        moved.append(unit._replace(segments=tuple(segments)))
    return text, tuple(moved)


def _item(text: str, rows: list[GoldRow], pipeline: Pipeline, ruler: Ruler) -> Item:
    if len(text) > 10 * LONGEST_WORD and not rows[0].utterance:
        raise InputError("it is too long for a word.")
    source = rows[0].utterance or source_of(text, pipeline)
    _, _, units, places, _, given, *_ = read_item(source, pipeline, ruler)
    at = ruler.places(text)
    covered = sum(at[unit.segments[-1].end] - at[unit.segments[0].start] for unit in units)
    if not units or (ruler.spelling and covered < at[-1]):
        raise InputError(f"{pipeline.vocabulary.name} does not read all of it.")
    answers: dict[Boundaries, None] = {}
    for row in rows:
        ends = set(accumulate([ruler.size(syllable) for syllable in row.syllables]))
        if not (ruler.spelling or row.utterance) and ruler.stress.search(text):
            ends |= _at_stress_marks(row, ends, units, at, ruler)
        answers[frozenset(ends - {0, at[-1]}) | (given if ruler.spelling else set())] = None
    starts = {place for unit in places for place in unit}.union(*answers)
    junctures = len(ruler.bare(text)) - 1 if ruler.spelling else len(starts) - 1
    return Item(rows[0].line, text, units, places, tuple(answers), given, junctures, source)


def _at_stress_marks(
    row: GoldRow, ends: set[int], units: tuple[Unit, ...], at: list[int], ruler: Ruler
) -> set[int]:
    """Dictionaries leave out the dot before a stress mark, as in /paˈu.ra/."""
    nuclei = [at[s.start] for unit in units for s in unit.segments if s.syllabic]
    joined, found = "".join(row.syllables), set[int]()
    for mark in ruler.stress.finditer(joined):
        place = ruler.size(joined[: mark.start()])
        opened = max(end for end in (0, *ends, *found) if end <= place)
        if any(opened <= nucleus < place for nucleus in nuclei):
            found.add(place)
    return found
