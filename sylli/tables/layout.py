"""The one rule that tells a gold list from text, and finds its columns."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, permutations
from typing import NamedTuple

from sylli.errors import notice
from sylli.tables.workbooks import Workbook, is_workbook
from sylli.util.delimited import Cells, cell_text, delimiter_of, read_rows, trimmed
from sylli.util.files import read_head
from sylli.util.unicode import skeleton

SEPARATORS = ".-·|‧="
#: So many rows decide, by so many of their columns.
SAMPLE, _COLUMNS = 2000, 12
_DIVIDED = re.compile(r"[^\s.·-]+([.·-][^\s.·-]+)+|(\S{1,4} )+\.( \S{1,4})+")


class Layout(NamedTuple):
    """Columns count from 0. A list of divided words alone has no `word`."""

    word: int | None
    divided: int
    #: The rows bear it out. If not, it is only the layout to try where gold data is demanded.
    is_gold: bool

    def __str__(self) -> str:
        if self.word is None:
            return f"divided words in column {self.divided + 1}"
        return f"words in column {self.word + 1} and their divisions in column {self.divided + 1}"


def _signs(cell: str) -> int:
    return sum(map(cell.count, SEPARATORS))


def layout_of(rows: Sequence[Cells]) -> Layout:
    """In a gold list one column is another with boundaries added, or most words are divided."""
    alike, divided, alone = Counter[tuple[int, int]](), Counter[tuple[int, int]](), Counter[int]()
    for _, cells in rows:
        keys = [skeleton(cell) for cell in cells[:_COLUMNS]]
        for a, b in permutations(range(len(keys)), 2):
            if keys[a] == keys[b] and keys[a] and not keys[a].isdigit():
                alike[a, b] += 1
                divided[a, b] += _signs(cells[b]) > _signs(cells[a])
        alone.update(
            n for n, key in enumerate(keys) if not key.isdigit() and _DIVIDED.fullmatch(cells[n])
        )
    is_table = sum(len(cells) > 1 for _, cells in rows) * 2 > len(rows)
    if is_table and +divided:
        pair, count = divided.most_common(1)[0]
        return Layout(*pair, count * 3 > len(rows) or alike[pair] * 2 > len(rows))
    if is_table:
        signs = [sum(_signs(cells[n]) for _, cells in rows if len(cells) > 1) for n in (0, 1)]
        return Layout(1, 0, False) if signs[0] > 2 * signs[1] else Layout(0, 1, False)
    return Layout(None, 0, alone[0] * 2 > len(rows) > 1)


def is_festival(text: str) -> bool:
    return bool(re.search(r'^[^\S\n]*\(\s*"[^"\n]*"\s.*\(\s*\(', text[:5000], re.MULTILINE))


def text_cells(text: str) -> Iterator[Cells]:
    return (row for row in read_rows(text, delimiter_of(text)) if not row[1][0].startswith("# "))


def workbook_cells(path: str) -> Iterator[Cells]:
    """Of the first sheet that is a gold list, else of the first sheet."""
    book = Workbook(path)

    def cells(sheet: str) -> Iterator[Cells]:
        return trimmed((n, list(map(cell_text, row))) for n, row in book.rows(sheet))

    lists = (one for one in book.sheets if layout_of([*islice(cells(one), SAMPLE)]).is_gold)
    sheet = next(lists, book.sheets[0])
    if len(book.sheets) > 1:
        notice(f"{path}: of its {len(book.sheets)} sheets, {sheet!r} is read.")
    return cells(sheet)


def describe_gold_text(head: str) -> str | None:
    """What kind of gold list a text is, by its beginning. None if it is none."""
    if is_festival(head):
        return "a Festival lexicon"
    found = layout_of([*islice(text_cells(head[:20_000]), SAMPLE)])
    return f"a gold list, with {found}" if found.is_gold else None


def describe_gold_file(path: str) -> str | None:
    if not os.path.isfile(path):
        return None
    # A workbook is no text, so it is read as a gold list or refused as one.
    return "a gold list" if is_workbook(path) else describe_gold_text(read_head(path, 20_000))


def has_columns(path: str) -> bool:
    """It is a table, by its name or by a tab in each line."""
    lines = read_head(path, 20_000).split("\n")[:-1] if os.path.isfile(path) else []
    signs = "\t;," if path.lower().endswith((".csv", ".tsv")) else "\t"
    return len(lines) > 1 and any(all(sign in line for line in lines if line) for sign in signs)
