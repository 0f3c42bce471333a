"""Writing tables: which format an output's name asks for, and rows in that format."""

from __future__ import annotations

import io
import json
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TextIO

from sylli.errors import OptionError
from sylli.util.delimited import csv_text, tsv_line
from sylli.util.files import FilePath, write_atomically
from sylli.wording import advise

TABLES = ("csv", "tsv", "jsonl", "xlsx")
Rows = Iterable[Iterable[Any]]
#: Extensions that stand for a format. With any other, such as .txt, a command writes as it prints.
_FORMAT_EXTENSIONS = {
    *TABLES, "json", "html", "svg", "yaml", "textgrid", "eaf", "syl", "xls", "xlsm", "ods", "doc",
    "docx", "odt", "pdf", "png", "jpg", "jpeg", "xml", "xra", "wav", "parquet", "zip", "tex",
}  # fmt: skip
_ALIASES = {"htm": "html", "yml": "yaml", "ndjson": "jsonl", "tab": "tsv", "markdown": "md"}


def resolve_format(out: FilePath | None, format: str | None, known: Collection[str]) -> str | None:
    """Return the format that the extension of `out` stands for, or else `format`.

    Args:
        out: The output's path, or None for a stream.
        format: The format that the user named, if any.
        known: The formats that the caller can write.

    Raises:
        OptionError: The extension contradicts `format`, or the format cannot be written.
    """
    extension = os.path.splitext(out or "")[1].removeprefix(".").lower()
    extension = _ALIASES.get(extension, extension)
    if extension in _FORMAT_EXTENSIONS or (extension in known and extension != "txt"):
        if extension not in known:
            names = ", ".join(f".{name}" for name in known if name in _FORMAT_EXTENSIONS) or ".txt"
            message = f"this cannot be written as .{extension}. Name it with: {names}."
            raise OptionError(message, str(out))
        if format not in (None, extension):
            message = f"its name says {extension}, and the format is {format}. Change one."
            raise OptionError(message, str(out))
        format = extension
    if format == "xlsx" and out is None:
        raise OptionError(
            f"a workbook cannot be printed. {advise('Pass', 'destination', 'FILE.xlsx')}."
        )
    return format


def format_rows(format: str, columns: Sequence[str], rows: Rows) -> str:
    """Return rows as CSV, TSV or JSON Lines, without a header."""
    if format == "csv":
        return csv_text(rows)
    if format == "tsv":
        return "".join([tsv_line(row) + "\n" for row in rows])
    records = (dict(zip(columns, row, strict=True)) for row in rows)
    return "".join(
        [json.dumps(record, ensure_ascii=False, default=str) + "\n" for record in records]
    )


def format_header(format: str, columns: Sequence[str]) -> str:
    """Return the line of headings. JSON Lines has none."""
    return "" if format == "jsonl" else format_rows(format, columns, [columns])


@contextmanager
def open_text_output(destination: FilePath | TextIO) -> Iterator[Callable[[str], object]]:
    """Give a function that writes text. A file appears only if the block ends without error."""
    if not isinstance(destination, str | os.PathLike):
        yield destination.write
        return
    with write_atomically(destination) as stream:
        yield lambda text: stream.write(text.encode("utf-8", "replace"))


@contextmanager
def open_table_output(
    destination: FilePath | TextIO, format: str, columns: Sequence[str]
) -> Iterator[Callable[[Rows], object]]:
    """Write the header, and give a function that adds rows, so that no table is held whole."""
    if format == "xlsx":
        from sylli.tables.xlsx.creating import create_workbook

        assert isinstance(destination, str | os.PathLike)
        buffer = io.BytesIO()
        with write_atomically(destination) as stream:
            with create_workbook(buffer, columns) as add_rows:
                yield add_rows
            stream.write(buffer.getvalue())
    else:
        with open_text_output(destination) as write:
            write(format_header(format, columns))
            yield lambda rows: write(format_rows(format, columns, rows))
