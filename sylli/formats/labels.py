"""CLIPS and TIMIT label files: `start end label` on each line, counted in samples."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator

from sylli.errors import InputError, notice, quote_excerpt
from sylli.formats.recording import Interval, Rate, Recording, Tier, tier_of, time_value

TIME = r"[-+]?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)?"
ROW = re.compile(rf"\s*({TIME})\s+({TIME})(?:\s+(.*))?")
_DAMAGED_ROW = re.compile(rf"^\d|\s{TIME}\s+\S+$")
# A spreadsheet's #DIV/0! in place of a time is no comment.
_COMMENT = re.compile(r";|//|#(?![A-Z/0]+[!?]?\t)")
_TITLE_LINES = 3
#: A header that gives the unit, as the CSLU toolkit and DIMEx write it.
_HEADER = re.compile(rf"(?is)\s*MillisecondsPerFrame:\s*({TIME})\s+END OF HEADER[^\n]*")


def recognises(head: str) -> bool:
    """Most lines are two times and a label."""
    if _HEADER.match(head):
        return True
    lines = [line for line in head.split("\n") if line.strip() and not _COMMENT.match(line)]
    rows = [ROW.fullmatch(line) for line in lines[:50]]
    labelled = sum(bool(row and row[3]) for row in rows)
    return labelled > 0 and sum(map(bool, rows)) * 2 > len(rows)


def rows(text: str, first_line: int = 1, source: str = "") -> Iterator[tuple[Interval, int]]:
    """Each label with its line, and with its times as the file counts them."""
    titles, lines = 0, text.split("\n")
    for line, content in enumerate(lines, first_line):
        row = ROW.fullmatch(content := content.strip())
        if row and (row[3] or line < first_line + len(lines) - 1):
            titles = _TITLE_LINES
            yield Interval(time_value(row[1], line), time_value(row[2], line), row[3] or ""), line
        elif not content or _COMMENT.match(content):
            continue
        elif titles < _TITLE_LINES and not _DAMAGED_ROW.search(content):
            titles += 1
            notice(f"{source}, line {line}: read as a heading.")
        else:
            raise InputError(
                f"expected `start end label`, not {quote_excerpt(content)}. "
                "Correct the line, or copy the file again if it is truncated.",
                line=line,
            )


def in_seconds(found: list[tuple[Interval, int]], per_second: float) -> list[tuple[Interval, int]]:
    return [(Interval(a / per_second, b / per_second, label), n) for (a, b, label), n in found]


def are_counts(found: list[tuple[Interval, int]]) -> bool:
    """Whole numbers are samples, unless they are so close that they must be seconds."""
    whole = all(start.is_integer() and end.is_integer() for (start, end, _), _ in found)
    return whole and any(abs(end - start) >= 10 for (start, end, _), _ in found)


def layer_of(source: str) -> str:
    """A file of one tier names it by its extension."""
    return os.path.splitext(source)[1][1:].lower() or "phones"


def read(text: str, source: str, rate: Rate) -> Recording:
    header = _HEADER.match(text)
    skipped = header[0] if header else ""
    found = list(rows(text[len(skipped) :], 1 + skipped.count("\n"), source))
    if header and (milliseconds := time_value(header[1], 1)) > 0:
        found = in_seconds(found, 1000 / milliseconds)
    elif are_counts(found):
        return Recording("syl", [tier_of(layer_of(source), in_seconds(found, rate()))])
    elif _are_milliseconds(found):
        notice(
            f"{source}: the labels are too long for seconds, so the times are read as milliseconds."
        )
        found = in_seconds(found, 1000)
    return Recording("labels in seconds", [tier_of(layer_of(source), found)] * bool(found))


def _are_milliseconds(found: list[tuple[Interval, int]]) -> bool:
    """No phone lasts 20 seconds."""
    durations = sorted(end - start for (start, end, label), _ in found if len(label) < 4)
    return len(durations) > 2 and durations[len(durations) // 2] >= 20


def write(syllables: Tier, rate: float) -> str:
    return "".join(
        f"{round(start * rate)} {round(end * rate)} {label}\n"
        for start, end, label in syllables.intervals
    )
