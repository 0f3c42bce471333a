"""WebMAUS's CSV. BEGIN and DURATION are in samples, MAU is the phone, and TOKEN numbers words."""

from __future__ import annotations

import re
from typing import NamedTuple

from sylli.errors import InputError, quote_excerpt
from sylli.formats.declaration import Format
from sylli.formats.recording import (
    Interval,
    LinkedPhone,
    Rate,
    Recording,
    build_tier,
    build_word_tier,
    parse_time,
)
from sylli.util.delimited import read_rows

_REQUIRED_COLUMNS = {"BEGIN", "DURATION", "MAU"}
#: The header is looked for in so many lines.
_HEADER_LINES = 6
_NO_WORD = "-1"


class _Header(NamedTuple):
    """What the first row says about the columns."""

    delimiter: str
    line: int
    columns: list[str]


def recognises(head: str) -> bool:
    """Return whether one of the first lines names WebMAUS's columns."""
    return _find_header(head) is not None


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read the words and the phones of a file that `recognises` accepted."""
    header = _find_header(text)
    assert header is not None
    phones = []
    links = []
    for line, cells in read_rows(text, header.delimiter):
        row = dict(zip(header.columns, cells, strict=False))
        # Files that were joined repeat the header.
        if line <= header.line or row.get("BEGIN", "").upper() == "BEGIN":
            continue
        interval = _parse_phone(row, line, rate)
        token = row.get("TOKEN", _NO_WORD)
        phones.append((interval, line))
        links.append(
            LinkedPhone(interval, None if token == _NO_WORD else token, row.get("ORT", ""))
        )
    return Recording("maus", [build_word_tier("ORT", links), build_tier("MAU", phones, sort=True)])


def _find_header(text: str) -> _Header | None:
    top = "\n".join(text.split("\n", _HEADER_LINES)[:_HEADER_LINES])
    for delimiter in ";,\t":
        for line, cells in read_rows(top, delimiter, strict=False):
            columns = [cell.upper() for cell in cells]
            if _REQUIRED_COLUMNS.issubset(columns):
                return _Header(delimiter, line, columns)
    return None


def _parse_phone(row: dict[str, str], line: int, rate: Rate) -> Interval:
    if not _REQUIRED_COLUMNS.issubset(row):
        raise InputError("the row has no phone. Copy the file again.", line=line)
    declared_rate = parse_time(row["RATE"], line) if row.get("RATE") else 0
    per_second = declared_rate if declared_rate > 0 else rate()
    start = _parse_samples(row["BEGIN"], line)
    # MAUS gives each duration as one sample less than it is.
    end = start + _parse_samples(row["DURATION"], line) + 1
    return Interval(start / per_second, end / per_second, row["MAU"])


def _parse_samples(cell: str, line: int) -> float:
    """Parse a whole number. Refuse 16,000 and 16.000, as a spreadsheet may have written 16000."""
    value = parse_time(cell, line)
    if not value.is_integer() or re.search(r"[.,]\d{3}$", cell):
        message = (
            f"{quote_excerpt(cell)} is not a number of samples. Write it with no point or comma."
        )
        raise InputError(message, line=line)
    return value


FORMAT = Format("WebMAUS's CSV", (".csv",), recognises, read)
