"""ESPS and xlabel files: a header that ends in `#`, then `end colour label` on each line."""

from __future__ import annotations

import re

from sylli.formats.declaration import Companion, Format
from sylli.formats.labels import TIME, name_tier
from sylli.formats.recording import (
    Interval,
    Rate,
    Recording,
    bad_line_error,
    build_tier,
    parse_time,
)

_HEADER_END = re.compile(r"^[^\S\n]*#[^\S\n]*$", re.MULTILINE)
_ROW = re.compile(rf"(?P<end>{TIME})\s+(?P<colour>-?\d+)(?:\s+(?P<fields>.*))?")
_TWO_TIMES = re.compile(rf"^\s*{TIME}\s+{TIME}\s", re.MULTILINE)
_MAX_HEADER_LENGTH = 3000
_DECIDING_LINES = 20


def recognises(head: str) -> bool:
    """Return whether a header is followed by rows whose second column is a colour."""
    header_end = _HEADER_END.search(head[:_MAX_HEADER_LENGTH])
    if not header_end or _TWO_TIMES.search(head[: header_end.start()]):
        return False
    lines = [line.strip() for line in head[header_end.end() :].split("\n") if line.strip()]
    rows = [_ROW.fullmatch(line) for line in lines[:_DECIDING_LINES]]
    if not rows or not rows[0]:
        return False
    # Colours repeat, whereas the second column of a `start end label` file keeps growing.
    colours = [row["colour"] for row in rows if row]
    return len(set(colours)) <= (len(colours) + 1) / 2


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read the one tier, in which each label starts where the one before it ends."""
    header, body = _HEADER_END.split(text, 1)
    declared = re.search(r"(?m)^\s*separator\s+(\S)", header)
    separator = declared[1] if declared else " ; "
    rows = []
    start = 0.0
    for line, content in enumerate(map(str.strip, body.split("\n")), header.count("\n") + 1):
        if not content:
            continue
        row = _ROW.fullmatch(content)
        if not row:
            raise bad_line_error("end colour label", content, line)
        label = (row["fields"] or "").split(separator)[0].strip()
        end = parse_time(row["end"], line)
        rows.append((Interval(start, end, label), line))
        start = end
    return Recording("esps", [build_tier(name_tier(source), rows)])


FORMAT = Format(
    "ESPS and Buckeye labels",
    (".lab", ".phones", ".words"),
    recognises,
    read,
    companions=(Companion(".words", (".phones",), "phones"),),
)
