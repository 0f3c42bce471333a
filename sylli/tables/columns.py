"""Dividing one column of a table, and giving the table back whole."""

from __future__ import annotations

import os
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from typing import Any, TextIO

from sylli.errors import (
    InputError,
    OptionError,
    SylliError,
    check_choice,
    check_type,
    error_location,
    notice,
    quote_excerpt,
    suggest_choices,
)
from sylli.output.text import find_undivided_words
from sylli.phonology import Source
from sylli.syllabifier import Result, Syllabifier, get_syllabifier, syllabifier_for_text
from sylli.tables.sheet import Sheet, open_sheet
from sylli.tables.writing import resolve_format
from sylli.util.delimited import cell_text, from_text
from sylli.util.files import FilePath, check_output
from sylli.util.unicode import nfc

#: The columns that are added on request.
EXTRAS = ("stress", "structure")
_DECIDING_ROWS = 2000


@dataclass
class Outcome:
    """The cells that were divided, and an error for each that could not be."""

    done: int = 0
    failures: list[SylliError] = field(default_factory=list)
    unknown: Counter[str] = field(default_factory=Counter)


def _index(column: str | int, head: Sequence[object]) -> int | None:
    names = [" ".join(cell_text(cell).split()) for cell in head]
    for fold in (str, lambda name: nfc(name).casefold()):
        if found := [n for n, name in enumerate(names) if fold(name) == fold(str(column).strip())]:
            if len(found) > 1:
                raise InputError(f"{len(found)} columns are named {column!r}. Rename all but one.")
            return found[0]
    return None


def _find(sheet: Sheet, column: str | int) -> tuple[int, int]:
    """The row of headings and the column. By number, a table has no such row, and 0 is given."""
    top = list(islice((row for row in sheet.rows() if any(map(cell_text, row[1]))), 10))
    if not top:
        raise InputError("is empty. Give a table with a row of headings.")
    is_number = bool(re.fullmatch("[0-9]{1,5}", str(column)))
    for line, cells in top[: 0 if isinstance(column, int) else 1 if is_number else None]:
        if (index := _index(column, cells)) is not None:
            return line, index
    if is_number and 0 < int(column) <= sheet.width:
        return 0, int(column) - 1
    names = suggest_choices(
        str(column), filter(None, (cell_text(cell)[:40] for cell in top[0][1][:40]))
    )
    raise OptionError(f"no column is named {column!r}. {names} With no headings, give its number.")


def _headings(wanted: Iterable[str], head: Sequence[object], source: str) -> list[str]:
    taken, names = {cell_text(cell).strip().casefold() for cell in head}, []
    for name in wanted:
        free = (f"{name}_{n}" if n > 1 else name for n in range(1, len(taken) + 2))
        names.append(next(one for one in free if one not in taken))
        if names[-1] != name:
            notice(f"{source}: it has a column {name} already, so the new one is {names[-1]}.")
    return names


def _divider(split: Syllabifier, extras: list[str]) -> Callable[[str], tuple[list[Any], Result]]:
    pipeline = split.pipeline

    @lru_cache(maxsize=4096)
    def divide(text: str) -> tuple[list[Any], Result]:
        result = split(text) if "stress" in extras else quickly(split, text)
        if pipeline.vocabulary.spelling and (rest := find_undivided_words(result)):
            name = pipeline.vocabulary.name
            raise InputError(f"{name} has no syllables for {quote_excerpt(rest[0])}. Spell it out.")
        whole = [one for one in result if not one.extrasyllabic]
        stressed = [str(n) for n, one in enumerate(whole, 1) if one.stress == 1]
        more = {
            "stress": int(stressed[0]) if len(stressed) == 1 else " ".join(stressed) or None,
            "structure": " ".join(".".join(s.structure for s in unit) for unit in result.units),
        }
        return [pipeline.writer.line(result), len(whole), *map(more.get, extras)], result

    return divide


def quickly(split: Syllabifier, text: Source) -> Result:
    """Without the stress that a spelling does not write, which is slow to find."""
    pipeline = split.pipeline
    is_slow = pipeline.vocabulary.spelling and isinstance(text, str)
    return (
        split.divide(pipeline.read(text, with_stress=False), str(text)) if is_slow else split(text)
    )


def split_column(
    table: FilePath,
    column: str | int,
    out: FilePath | TextIO | None = None,
    *,
    add: str | Iterable[str] = (),
    force: bool = False,
    syllabifier: Syllabifier | None = None,
    **options: Any,
) -> Outcome:
    """Write the table with `syllables` and `count` added, and with `add`, stress or structure.

    With no `out` it goes to standard output. The cells beside one that fails are left empty.
    """
    extras = list(dict.fromkeys([add] if isinstance(add, str) else add))
    for name in extras:
        check_choice("--add", name, EXTRAS)
    if options.get("output") in ("tsv", "json", "count"):
        raise OptionError("--column gives a table with a count. Leave out --output.")
    check_type(table, str | os.PathLike, "the path of a table")
    source, path = os.fspath(table), out if isinstance(out, str | os.PathLike) else None
    format = resolve_format(path, None, ("csv", "tsv", "xlsx"))
    if path is not None:
        check_output(path, force, [source])
    with error_location("standard input" if source == "-" else source):
        sheet = open_sheet(source, lambda cells: _index(column, cells) is not None)
        head, index = _find(sheet, column)

    def cells() -> Iterator[tuple[int, list[Any], object]]:
        for line, row in sheet.rows():
            yield line, row, row[index] if line > head and index < len(row) else None

    if options.get("vocabulary") == "auto" and not syllabifier:
        sample = (cell_text(cell) for _, _, cell in islice(cells(), _DECIDING_ROWS))
        syllabifier, options = syllabifier_for_text(sample, options, sheet.source), {}
    divide, outcome = _divider(get_syllabifier(syllabifier, options), extras), Outcome()

    def added() -> Iterator[tuple[int, list[Any], list[Any]]]:
        for line, row, cell in cells():
            values: list[Any] = []
            if line == head:
                values = _headings(["syllables", "count", *extras], row, sheet.source)
            elif text := from_text(" ".join(cell_text(cell).split())):
                try:
                    if not isinstance(cell, str) or text in sheet.errors:
                        raise InputError(
                            f"{quote_excerpt(text)} is not stored as text. Type the word."
                        )
                    values, result = divide(text)
                    outcome.done += 1
                    outcome.unknown.update(result.unknown)
                except SylliError as error:
                    error.source, error.line, error.column = (
                        f"{sheet.source}, row {line}",
                        None,
                        None,
                    )
                    outcome.failures.append(error.with_traceback(None))
            yield line, row, values or [None] * (2 + len(extras))
        if outcome.failures and not outcome.done:
            raise outcome.failures[0]

    sheet.write(sys.stdout if out is None else out, format, added())
    return outcome
