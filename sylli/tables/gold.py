"""Reading gold lists, whose words are correctly divided: two columns, one, or Festival entries."""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from sylli.dictionaries import festival
from sylli.errors import InputError, check_type, error_location, notice
from sylli.phonology import Utterance
from sylli.tables.layout import (
    DECIDING_ROWS,
    SEPARATORS,
    Layout,
    detect_layout,
    is_festival,
    read_text_cells,
    read_workbook_cells,
)
from sylli.tables.workbooks import is_workbook
from sylli.util import limits
from sylli.util.delimited import unescape_formula
from sylli.util.files import FilePath, read_text
from sylli.util.quoting import Cells
from sylli.util.unicode import skeleton
from sylli.vocabulary.schema import Vocabulary

#: A file, divided words, or pairs of a word and its division.
GoldSource = FilePath | Iterable[str | tuple[str, str]]

_HEADINGS = {"word", "words", "syllables", "divided", "gold", "input", "syllabification"}
#: Titles and headings are looked for in so many rows.
_HEADING_ROWS = 5
#: A Festival lexicon has a valid entry within so many rows.
_FESTIVAL_ROWS = 20


class GoldRow(NamedTuple):
    """A word and its correct division.

    Attributes:
        line: The row's line in its file, or its position in a list.
        text: The undivided word. For a Festival entry, its phones.
        syllables: The word's syllables.
        headword: A Festival entry's spelling.
        tag: A Festival entry's part of speech.
        error: Why the row cannot be used. Empty if it can.
        utterance: For a row from a timed file, its tokens.
        source: For a row from a timed file, that file.
    """

    line: int
    text: str
    syllables: tuple[str, ...]
    headword: str = ""
    tag: str = ""
    error: str = ""
    utterance: Utterance | None = None
    source: str = ""


class GoldList(NamedTuple):
    """The rows of a gold list.

    Attributes:
        source: The file's path. None for words that were passed in directly.
        rows: The words.
        vocabulary: For rows from timed files, the vocabulary in which they were read.
        note: For rows from timed files, what a row stands for.
        is_single: Whether the list has a single column, of divided words.
    """

    source: str | None
    rows: tuple[GoldRow, ...]
    vocabulary: Vocabulary | None = None
    note: str = ""
    is_single: bool = False

    @property
    def is_festival(self) -> bool:
        """Whether the list is a Festival lexicon, which has both spellings and phones."""
        return any(row.headword for row in self.rows[:_FESTIVAL_ROWS])


def read_gold(gold: GoldSource | GoldList) -> GoldList:
    """Read a gold list from a file, or from a list or a dictionary of words."""
    if isinstance(gold, GoldList):
        return gold
    if isinstance(gold, str | os.PathLike):
        path = os.fspath(gold)
        if is_workbook(path):
            return _parse_table(read_workbook_cells(path), path)
        return parse_gold(read_text(path, limits.LIST_BYTES), path)
    if isinstance(gold, bytes) or not isinstance(gold, Iterable):
        check_type(gold, str, "a path, or a list of divided words")
    return _parse_table(_convert_items(gold.items() if isinstance(gold, dict) else gold), None)


def find_divided_column(path: str) -> int:
    """Return the number, from 1, of the column in which a gold list has its divisions."""
    is_text = not is_workbook(path)
    rows = (
        read_text_cells(read_text(path, limits.LIST_BYTES))
        if is_text
        else read_workbook_cells(path)
    )
    return detect_layout(list(islice(rows, DECIDING_ROWS))).divided + 1


def parse_gold(text: str, source: str) -> GoldList:
    """Parse the text of a gold list. `source` is its name."""
    if is_festival(text):
        return _build_list(_parse_festival(text), source)
    with error_location(source):
        return _parse_table(read_text_cells(text), source)


def _convert_items(items: Iterable[object]) -> Iterator[Cells]:
    """Yield words, or pairs of a word and its division, as the rows of a table."""
    for number, item in enumerate(items, 1):
        cells = list(item) if isinstance(item, Iterable) and not isinstance(item, str) else [item]
        for cell in cells or [None]:
            check_type(cell, str, f"a divided word, or a pair of strings, as item {number}")
        yield number, list(map(str, cells))


def _parse_table(table: Iterator[Cells], source: str | None) -> GoldList:
    sample = list(islice(table, DECIDING_ROWS))
    layout = detect_layout(sample)
    if source and layout.last_column > 1:
        notice(f"{source}: taken to have {layout}.")
    rows = _parse_rows(chain(sample, table), layout, _detect_separator(sample, layout))
    if source:
        rows = _skip_headings(rows, layout, source)
    return _build_list(rows, source, is_single=layout.word is None)


def _build_list(rows: Iterator[GoldRow], source: str | None, is_single: bool = False) -> GoldList:
    """Collect the rows, and refuse a list that is too long or has no divided word."""
    collected = tuple(islice(rows, limits.LIST_ROWS + 1))
    if len(collected) > limits.LIST_ROWS:
        raise InputError(f"has over {limits.LIST_ROWS:,} rows. Split the file.", source)
    if not any(len(row.syllables) > 1 for row in collected):
        raise InputError(
            "no word here is divided. Write each row as `pane<TAB>pa.ne`, or as `pa.ne` alone.",
            source,
        )
    return GoldList(source, collected, is_single=is_single)


def _skip_headings(rows: Iterator[GoldRow], layout: Layout, source: str) -> Iterator[GoldRow]:
    """Leave out the titles and headings above the first row that has a divided word."""
    top = list(islice(rows, _HEADING_ROWS))
    first_divided = next((index for index, row in enumerate(top) if _is_divided(row)), 0)
    kept = []
    for index, row in enumerate(top):
        if index < first_divided and _is_heading(row, layout):
            notice(f"{source}, line {row.line}: read as a heading.")
        else:
            kept.append(row)
    return chain(kept, rows)


def _columns_agree(row: GoldRow) -> bool:
    return skeleton(row.text) == skeleton("".join(row.syllables))


def _is_divided(row: GoldRow) -> bool:
    return len(row.syllables) > 1 and _columns_agree(row)


def _is_heading(row: GoldRow, layout: Layout) -> bool:
    if layout.word is None:
        return row.text.lower() in _HEADINGS
    return bool(row.error) or not _columns_agree(row)


def _detect_separator(sample: list[Cells], layout: Layout) -> str:
    """Return the sign that the divided column most often adds to the word."""
    counts: Counter[str] = Counter()
    for _, cells in sample:
        if len(cells) > layout.last_column:
            word = "" if layout.word is None else cells[layout.word]
            divided = cells[layout.divided]
            counts.update(sign for sign in SEPARATORS if divided.count(sign) > word.count(sign))
    return max(SEPARATORS, key=lambda sign: counts[sign])


def _parse_rows(table: Iterable[Cells], layout: Layout, separator: str) -> Iterator[GoldRow]:
    last_column = layout.last_column
    for line, cells in table:
        if len(cells) <= last_column:
            column = "the second column" if last_column == 1 else f"column {last_column + 1}"
            text = cells[min(layout.word or 0, len(cells) - 1)]
            yield GoldRow(line, text, (), error=f"{column} is missing")
            continue
        # A long list has few different syllables, so interning them saves memory.
        syllables = tuple(map(sys.intern, unescape_formula(cells[layout.divided]).split(separator)))
        text = "".join(syllables) if layout.word is None else unescape_formula(cells[layout.word])
        yield GoldRow(line, " ".join(text.split()), syllables)


def _parse_festival(text: str) -> Iterator[GoldRow]:
    for line, content in enumerate(map(str.strip, text.split("\n")), 1):
        # A compiled lexicon begins with MNCL.
        if content in ("", "MNCL") or content.startswith(";"):
            continue
        entry = festival.ENTRY.fullmatch(content) if len(content) < festival.LONGEST_LINE else None
        found = festival.SYLLABLE.findall(entry["syllables"]) if entry else []
        phones = [atoms for atoms, _ in found]
        if entry and phones:
            syllables = tuple(map(sys.intern, phones))
            tag = sys.intern(entry["tag"])
            yield GoldRow(line, " ".join(syllables), syllables, entry["headword"], tag)
        else:
            yield GoldRow(line, content, (), error="this is not a Festival entry")
