"""WebMAUS's CSV: BEGIN and DURATION in samples, the duration one short, and TOKEN for the word."""

from __future__ import annotations

import re

from sylli.errors import InputError, quote_excerpt
from sylli.formats.recording import Interval, Rate, Recording, spans_of, tier_of, time_value
from sylli.util.delimited import read_rows

_NEEDED = {"BEGIN", "DURATION", "MAU"}


def _header(head: str) -> tuple[str, int, list[str]] | None:
    for delimiter in ";,\t":
        for line, cells in read_rows("\n".join(head.split("\n", 6)[:6]), delimiter):
            if _NEEDED.issubset(names := [cell.upper() for cell in cells]):
                return delimiter, line, names
    return None


def recognises(head: str) -> bool:
    return _header(head) is not None


def _samples(cell: str, line: int) -> float:
    """A spreadsheet may have written 16000 as 16,000 or 16.000."""
    if not (value := time_value(cell, line)).is_integer() or re.search(r"[.,]\d{3}$", cell):
        message = f"{quote_excerpt(cell)} is no count of samples. Write it with no point or comma."
        raise InputError(message, line=line)
    return value


def read(text: str, source: str, rate: Rate) -> Recording:
    delimiter, first, names = _header(text) or ("", 0, [])
    phones, links = [], []
    for line, cells in read_rows(text, delimiter):
        row = dict(zip(names, cells, strict=False))
        if line <= first or row.get("BEGIN", "").upper() == "BEGIN":
            continue
        if not row.keys() >= _NEEDED:
            raise InputError("the row has no phone. Copy the file again.", line=line)
        per_second = time_value(row["RATE"], line) if row.get("RATE") else 0
        per_second = per_second if per_second > 0 else rate()
        start = _samples(row["BEGIN"], line)
        end = start + _samples(row["DURATION"], line) + 1
        phones.append((one := Interval(start / per_second, end / per_second, row["MAU"]), line))
        token = row.get("TOKEN", "-1")
        links.append((one, None if token == "-1" else token, row.get("ORT", "")))
    return Recording("maus", [spans_of("ORT", links), tier_of("MAU", phones, in_order=False)])
