"""Tables on their way out: the format that a file's name asks for, and rows written in it."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TextIO

from sylli.errors import OptionError, SylliError
from sylli.tables.workbooks import excel
from sylli.util.delimited import csv_text, tsv_line
from sylli.util.files import FilePath, write_atomically

TABLES = ("csv", "tsv", "jsonl", "xlsx")
Rows = Iterable[Iterable[Any]]
#: Extensions that promise a format. With any other, such as .txt, a command writes as it prints.
_PROMISES = {
    *TABLES, "json", "html", "svg", "yaml", "textgrid", "eaf", "syl", "xls", "xlsm", "ods", "doc",
    "docx", "odt", "pdf", "png", "jpg", "jpeg", "xml", "xra", "wav", "parquet", "zip",
}  # fmt: skip
_ALIASES = {"htm": "html", "yml": "yaml", "ndjson": "jsonl", "tab": "tsv"}
_SHEET_ROWS = 1_048_576
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def resolve_format(out: FilePath | None, format: str | None, known: Collection[str]) -> str | None:
    """The format that was asked for by name or by extension. One that cannot be is refused."""
    own = os.path.splitext(out or "")[1][1:].lower()
    own = _ALIASES.get(own, own)
    if own in _PROMISES and own not in known:
        names = ", ".join(f".{name}" for name in known if name in _PROMISES) or ".txt"
        raise OptionError(f"this cannot be written as .{own}. Name it with: {names}.", str(out))
    if own in _PROMISES and format not in (None, own):
        raise OptionError(f"its name says {own}, and the format is {format}. Change one.", str(out))
    format = own if own in _PROMISES else format
    if format == "xlsx":
        if out is None:
            raise OptionError("a workbook cannot be printed. Pass -o FILE.xlsx.")
        excel()
    return format


def rows_text(format: str, columns: Sequence[str], rows: Rows) -> str:
    if format == "csv":
        return csv_text(rows)
    if format == "tsv":
        return "".join([tsv_line(row) + "\n" for row in rows])
    named = (dict(zip(columns, row, strict=True)) for row in rows)
    return "".join([json.dumps(row, ensure_ascii=False, default=str) + "\n" for row in named])


def header_text(format: str, columns: Sequence[str]) -> str:
    return "" if format == "jsonl" else rows_text(format, columns, [columns])


def set_cell(cell: Any, value: object) -> Any:
    """Text stays text, even if it begins with `=`."""
    cell.value = _CONTROLS.sub(" ", value) or None if isinstance(value, str) else value
    if isinstance(cell.value, str):
        cell.data_type = "s"
    return cell


@contextmanager
def open_text_output(destination: FilePath | TextIO) -> Iterator[Callable[[str], object]]:
    if not isinstance(destination, str | os.PathLike):
        yield destination.write
        return
    with write_atomically(destination) as stream:
        yield lambda text: stream.write(text.encode("utf-8", "replace"))


@contextmanager
def open_table_output(
    destination: FilePath | TextIO, format: str, columns: Sequence[str]
) -> Iterator[Callable[[Rows], object]]:
    """It gives a function that adds rows, so that no table need be held whole."""
    if format != "xlsx":
        with open_text_output(destination) as write:
            write(header_text(format, columns))
            yield lambda rows: write(rows_text(format, columns, rows))
        return
    book, count = excel().Workbook(write_only=True), 0
    sheet, cell = book.create_sheet("Sylli"), excel().cell.WriteOnlyCell

    def add(rows: Rows) -> None:
        nonlocal count
        for row in rows:
            if (count := count + 1) > _SHEET_ROWS:
                raise SylliError(f"a sheet holds {_SHEET_ROWS:,} rows. Write .tsv or .csv.")
            sheet.append([set_cell(cell(sheet), v) if isinstance(v, str) else v for v in row])

    try:
        add([columns])
        yield add
    except BaseException:
        sheet.close()
        raise
    assert isinstance(destination, str | os.PathLike)
    with write_atomically(destination) as stream:
        book.save(stream)
