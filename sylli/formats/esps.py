"""ESPS and xlabel files: a header that ends in `#`, then `end colour label` on each line."""

from __future__ import annotations

import re

from sylli.errors import InputError, quote_excerpt
from sylli.formats.labels import TIME, layer_of
from sylli.formats.recording import Interval, Rate, Recording, tier_of, time_value

_HEADER_END = re.compile(r"^[^\S\n]*#[^\S\n]*$", re.MULTILINE)
_ROW = re.compile(rf"({TIME})\s+(-?\d+)(?:\s+(.*))?")


def recognises(head: str) -> bool:
    if not (end := _HEADER_END.search(head[:3000])):
        return False
    rows = [_ROW.fullmatch(line.strip()) for line in head[end.end() :].split("\n") if line.strip()]
    # In a `start end label` file the second column grows, and here it is a colour.
    colours = [row[2] for row in rows[:20] if row]
    is_header = not re.search(rf"(?m)^\s*{TIME}\s+{TIME}\s", head[: end.start()])
    return is_header and len(set(colours)) * 2 <= len(colours) + 1 > 1 and bool(rows[0])


def read(text: str, source: str, rate: Rate) -> Recording:
    header, body = _HEADER_END.split(text, 1)
    separator = re.search(r"(?m)^\s*separator\s+(\S)", header)
    found, start = [], 0.0
    for line, content in enumerate(body.split("\n"), header.count("\n") + 1):
        if not (content := content.strip()):
            continue
        if not (row := _ROW.fullmatch(content)):
            raise InputError(
                f"expected `end colour label`, not {quote_excerpt(content)}. "
                "Correct the line, or copy the file again if it is truncated.",
                line=line,
            )
        # Further fields follow the separator.
        label = (row[3] or "").split(separator[1] if separator else " ; ")[0].strip()
        found.append((Interval(start, start := time_value(row[1], line), label), line))
    return Recording("esps", [tier_of(layer_of(source), found)])
