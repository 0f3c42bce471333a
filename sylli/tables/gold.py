"""Reading gold lists: two columns, one divided column, or a Festival lexicon."""

from __future__ import annotations

import os
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from sylli.errors import InputError, check_type, notice
from sylli.phonology import Utterance
from sylli.tables.layout import (
    SAMPLE,
    SEPARATORS,
    Layout,
    is_festival,
    layout_of,
    text_cells,
    workbook_cells,
)
from sylli.tables.workbooks import is_workbook
from sylli.util import limits
from sylli.util.delimited import Cells, from_text
from sylli.util.files import FilePath, read_text
from sylli.util.unicode import skeleton
from sylli.vocabulary.schema import Vocabulary

#: A file, divided words, or pairs of a word and its division.
GoldSource = FilePath | Iterable[str | tuple[str, str]]

_FESTIVAL = re.compile(r'\(\s*"((?:[^"\\]|\\.)*)"\s+(\([^()]*\)|[^\s()]+)\s+\((.*)\)\s*\)')
_FESTIVAL_SYLLABLE = re.compile(r"\(\s*\(([^()]+)\)\s*\d\s*\)")
_HEADINGS = {"word", "words", "syllables", "divided", "gold", "input", "syllabification"}


class GoldRow(NamedTuple):
    line: int
    text: str
    syllables: tuple[str, ...]
    #: A Festival entry's spelling and part of speech. Its `text` is then its phones.
    headword: str = ""
    tag: str = ""
    error: str = ""
    #: For a row from a timed file: its tokens, and the file.
    utterance: Utterance | None = None
    source: str = ""


class GoldList(NamedTuple):
    source: str | None
    rows: tuple[GoldRow, ...]
    #: For rows from timed files: the vocabulary that they were read in, and what a row is.
    vocabulary: Vocabulary | None = None
    note: str = ""
    #: It has divided words alone.
    is_single: bool = False

    @property
    def is_festival(self) -> bool:
        return any(row.headword for row in self.rows[:20])


def read_gold(gold: GoldSource | GoldList) -> GoldList:
    if isinstance(gold, GoldList):
        return gold
    if isinstance(gold, str | os.PathLike):
        if is_workbook(path := os.fspath(gold)):
            return _table(workbook_cells(path), path)
        return parse_gold(read_text(path, limits.LIST_BYTES), path)
    if isinstance(gold, bytes) or not isinstance(gold, Iterable):
        check_type(gold, str, "a path, or a list of divided words")
    items = gold.items() if isinstance(gold, dict) else gold
    return _table(map(_given, enumerate(items, 1)), None)


def _given(numbered: tuple[int, object]) -> Cells:
    number, item = numbered
    cells = list(item) if isinstance(item, Iterable) and not isinstance(item, str) else [item]
    for cell in cells or [None]:
        check_type(cell, str, f"a divided word, or a pair of strings, as item {number}")
    return number, list(map(str, cells))


def parse_gold(text: str, source: str) -> GoldList:
    if is_festival(text):
        return _checked(GoldList(source, tuple(islice(_festival(text), limits.LIST_ROWS + 1))))
    return _table(text_cells(text), source)


def _table(table: Iterator[Cells], source: str | None) -> GoldList:
    sample = list(islice(table, SAMPLE))
    layout = layout_of(sample)
    if source and max(layout.word or 0, layout.divided) > 1:
        notice(f"{source}: taken to have {layout}.")
    found = _rows(chain(sample, table), layout, _separator(sample, layout))
    head = list(islice(found, 5))
    # Rows above the first that holds a divided word are titles or headings.
    first = next((i for i, row in enumerate(head) if _is_divided(row)), 0) if source else 0
    for row in [row for row in head[:first] if _is_heading(row, layout)]:
        notice(f"{source}, line {row.line}: read as a heading.")
        head.remove(row)
    rows = tuple(islice(chain(head, found), limits.LIST_ROWS + 1))
    return _checked(GoldList(source, rows, is_single=layout.word is None))


def _is_divided(row: GoldRow) -> bool:
    return len(row.syllables) > 1 and skeleton(row.text) == skeleton("".join(row.syllables))


def _is_heading(row: GoldRow, layout: Layout) -> bool:
    if layout.word is None:
        return row.text.lower() in _HEADINGS
    return bool(row.error) or skeleton(row.text) != skeleton("".join(row.syllables))


def _checked(gold: GoldList) -> GoldList:
    if len(gold.rows) > limits.LIST_ROWS:
        raise InputError(f"has over {limits.LIST_ROWS:,} rows. Divide it.", gold.source)
    if not any(len(row.syllables) > 1 for row in gold.rows):
        raise InputError(
            "no word here is divided. Write each row as `pane<TAB>pa.ne`, or as `pa.ne` alone.",
            gold.source,
        )
    return gold


def _separator(sample: list[Cells], layout: Layout) -> str:
    counts: Counter[str] = Counter()
    for _, cells in sample:
        if len(cells) > max(layout.word or 0, layout.divided):
            plain, divided = (
                "" if layout.word is None else cells[layout.word],
                cells[layout.divided],
            )
            counts.update(sign for sign in SEPARATORS if divided.count(sign) > plain.count(sign))
    return max(SEPARATORS, key=counts.__getitem__)


def _rows(table: Iterable[Cells], layout: Layout, separator: str) -> Iterator[GoldRow]:
    word, divided, _ = layout
    for line, cells in table:
        if len(cells) <= (last := max(word or 0, divided)):
            column = "the second column" if last == 1 else f"column {last + 1}"
            text = cells[min(word or 0, len(cells) - 1)]
            yield GoldRow(line, text, (), error=f"{column} is missing")
            continue
        # A long list has few different syllables.
        syllables = tuple(map(sys.intern, from_text(cells[divided]).split(separator)))
        text = "".join(syllables) if word is None else from_text(cells[word])
        yield GoldRow(line, " ".join(text.split()), syllables)


def _festival(text: str) -> Iterator[GoldRow]:
    for line, content in enumerate(text.split("\n"), 1):
        content = content.strip()
        if content in ("", "MNCL") or content.startswith(";"):
            continue
        entry = _FESTIVAL.fullmatch(content) if len(content) < 2000 else None
        if entry and (syllables := tuple(map(sys.intern, _FESTIVAL_SYLLABLE.findall(entry[3])))):
            yield GoldRow(line, " ".join(syllables), syllables, entry[1], sys.intern(entry[2]))
        else:
            yield GoldRow(line, content, (), error="this is no Festival entry")
