"""Timed labels in CSV and TSV."""

from __future__ import annotations

import re
from itertools import islice

from sylli.errors import InputError, notice
from sylli.formats import labels
from sylli.formats.recording import Interval, Rate, Recording, tier_of, time_value
from sylli.util.delimited import from_text, read_rows

_NAMES = {
    "start": ("start", "begin", "tmin", "xmin", "from", "onset", "inizio"),
    "end": ("end", "stop", "tmax", "xmax", "to", "offset", "fine"),
    "label": ("label", "phone", "phoneme", "segment", "text", "annotation", "value", "etichetta"),
    "tier": ("tier", "tiername", "type"),
    "speaker": ("speaker", "participant"),
    "file": ("file", "filename", "utterance"),
    "word": ("word",),
}
_UNIT = re.compile(r"[\W_]|(?<=...)(time|milliseconds|seconds|secs?|msec|ms|samples?|s)\b")
_NUMBER = re.compile(r"[-+]?\d+([.,]\d*)?([eE][-+]?\d+)?")
_TOTALS = ("total", "totals", "totale", "sum", "somma", "grand total", "summe", "gesamt")
Layout = tuple[str, int, dict[str, int], list[str]]


def _columns(cells: list[str]) -> dict[str, int]:
    names = [_UNIT.sub("", re.sub(r"[\W_]+", " ", cell[:40].lower())) for cell in cells]
    return {
        column: min(places)[1]
        for column, known in _NAMES.items()
        if (places := [(known.index(n), index) for index, n in enumerate(names) if n in known])
    }


def layout(head: str) -> Layout | None:
    """The delimiter, the header's line, each column's place, and the header's cells."""
    for delimiter in "\t;,":
        first = list(islice(read_rows(head, delimiter), 6))
        for line, cells in first:
            if {"start", "end", "label"} <= (columns := _columns(cells)).keys():
                return delimiter, line, columns, cells
        # With no header it is start, end and label. With tabs and no quotes, it is a label file.
        bare = [len(c) in (2, 3) and all(map(_NUMBER.fullmatch, c[:2])) for _, c in first]
        is_table = delimiter != "\t" or head.lstrip().startswith('"')
        if is_table and all(bare) and any(len(c) == 3 for _, c in first):
            return delimiter, 0, {"start": 0, "end": 1, "label": 2}, ["", "", ""]
    return None


def recognises(head: str) -> bool:
    return layout(head) is not None


def _without_total(rows: list[tuple[int, list[str]]], columns: dict[str, int], source: str) -> None:
    """A spreadsheet's last row may add up the others. A word follows the row before it."""
    if len(rows) < 2 or not any(cell.lower().rstrip(":") in _TOTALS for cell in rows[-1][1]):
        return
    (_, before), (line, cells) = rows[-2:]
    start, end = columns["start"], columns["end"]
    if cells[start : start + 1] == before[end : end + 1] and len(before[-1]) > 3:
        notice(f"{source}, line {line}: read as a label. If it is a total, take the row out.")
    else:
        notice(f"{source}, line {rows.pop()[0]}: passed over as a row of totals.")


def read(text: str, source: str, rate: Rate) -> Recording:
    delimiter, header_line, columns, header = layout(text[:20_000]) or ("\t", 0, {}, [])
    if not columns:
        raise InputError("the table has no columns start, end and label. Add a header.")
    body = [row for row in read_rows(text, delimiter) if row[0] > header_line and row[1] != header]
    _without_total(body, columns, source)
    # Praat writes ? for an empty interval.
    empty = "?" if header[columns["start"]] == "tmin" else ""
    groups: dict[tuple[str, str], list[tuple[Interval, int]]] = {}
    for line, cells in body:
        if len(cells) > len(header) or len(cells) <= max(columns["start"], columns["end"]):
            raise InputError(
                f"the row has {len(cells)} cells, not {len(header)}. Quote a cell that holds "
                f"{delimiter!r}, or copy the file again if it is truncated.",
                line=line,
            )
        row = {name: cells[at] if at < len(cells) else "" for name, at in columns.items()}
        times = time_value(row["start"], line), time_value(row["end"], line)
        owner = " ".join(filter(None, (row.get("file"), row.get("speaker"))))
        label = row["label"] if delimiter == "\t" else from_text(row["label"])
        label = "" if label == empty else label
        kind = row.get("tier") or "phones"
        groups.setdefault((owner, kind), []).append((Interval(*times, label), line))
        if "word" in row and "tier" not in row:
            words = groups.setdefault((owner, "words"), [])
            if words and words[-1][0][1:] == (times[0], row["word"]):
                times = words.pop()[0].start, times[1]
            words.append((Interval(*times, row["word"]), line))
    per_second, unit = 1.0, header[columns["start"]].lower()
    if re.search(r"(\b|_)(ms|msec|milliseconds)\b", unit):
        per_second = 1000
    elif "sample" in unit:
        per_second = rate()
    elif not re.search(r"(\b|_)(s|secs?|seconds)\b|tmin", unit) and labels.are_counts(
        [row for rows in groups.values() for row in rows]
    ):
        per_second = rate()
        notice(
            f"{source}: the times are whole numbers, so they are read as samples at "
            f"{per_second:g} Hz. For milliseconds, pass --sample-rate 1000."
        )
    tiers = [
        tier_of(" - ".join(filter(None, name)), labels.in_seconds(rows, per_second), False)
        for name, rows in groups.items()
    ]
    for tier in tiers:
        tier.is_points = all(start == end for start, end, _ in tier.intervals) and len(tiers) > 1
    return Recording("tsv" if delimiter == "\t" else "csv", tiers)
