"""Label files as in CLIPS and TIMIT: `start end label` on each line, usually in samples.

Some aligners write the label first, as `label start end`.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from itertools import pairwise
from statistics import median_low

from sylli.errors import notice
from sylli.formats.declaration import Companion, Format, Writer
from sylli.formats.recording import (
    TOLERANCE,
    Interval,
    NumberedInterval,
    Rate,
    Recording,
    Tier,
    bad_line_error,
    build_tier,
    parse_time,
)

TIME = r"[-+]?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)?"
ROW = re.compile(rf"\s*(?P<start>{TIME})\s+(?P<end>{TIME})(?:\s+(?P<label>.*))?")
_LABEL_FIRST_ROW = re.compile(rf"\s*(?P<label>\S+)\s+(?P<start>{TIME})\s+(?P<end>{TIME})\s*")
_DAMAGED_ROW = re.compile(rf"^\d|\s{TIME}\s+\S+$")
# A spreadsheet's #DIV/0! in place of a time is no comment.
_COMMENT = re.compile(r";|//|#(?![A-Z/0]+[!?]?\t)")
#: A header that gives the unit, as the CSLU toolkit and DIMEx write it.
_HEADER = re.compile(rf"(?is)\s*MillisecondsPerFrame:\s*(?P<unit>{TIME})\s+END OF HEADER[^\n]*")
_MAX_HEADINGS = 3
_DECIDING_LINES = 50
_DECIDING_CHARACTERS = 20_000
_LEAST_SHARE_IN_ORDER = 0.6
#: Whole times are samples if some label lasts this long. Otherwise they are seconds.
_FEWEST_SAMPLES = 10
#: No phone or word lasts so many seconds.
_IMPOSSIBLE_SECONDS = 20


def recognises(head: str) -> bool:
    """Return whether most lines have two times, and some of those have a label."""
    if _HEADER.match(head):
        return True
    lines = _list_first_lines(head)
    rows = [row for row in map(find_row_pattern(head).fullmatch, lines) if row]
    return any(row["label"] for row in rows) and len(rows) > len(lines) / 2


def find_row_pattern(text: str) -> re.Pattern[str]:
    """Return the pattern of this file's rows, with the groups `start`, `end` and `label`."""
    lines = _list_first_lines(text)
    rows = [row for row in map(_LABEL_FIRST_ROW.fullmatch, lines) if row]
    is_label_first = len(rows) > sum(bool(ROW.fullmatch(line)) for line in lines)
    if is_label_first and follow_in_time([(row["start"], row["end"]) for row in rows]):
        return _LABEL_FIRST_ROW
    return ROW


def _list_first_lines(text: str) -> list[str]:
    lines = text[:_DECIDING_CHARACTERS].split("\n")
    return [line for line in lines if line.strip() and not _COMMENT.match(line)][:_DECIDING_LINES]


def follow_in_time(numbers: list[tuple[str, str]]) -> bool:
    """Return whether most of these pairs of numbers are times, each after the one before.

    That tells timed labels from a list of words with two counts or scores.
    """
    spans = [[float(number.replace(",", ".")) for number in pair] for pair in numbers]
    in_order = sum(
        start < end <= next_start + TOLERANCE and next_start < next_end
        for (start, end), (next_start, next_end) in pairwise(spans)
    )
    return in_order > _LEAST_SHARE_IN_ORDER * (len(spans) - 1) and in_order > 0


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read the one tier. Its unit is the header's, or else is judged from the times."""
    header = _HEADER.match(text)
    header_text = header[0] if header else ""
    rows = list(read_rows(text[len(header_text) :], 1 + header_text.count("\n"), source))
    milliseconds_per_frame = parse_time(header["unit"], 1) if header else 0
    if milliseconds_per_frame > 0:
        rows = convert_to_seconds(rows, 1000 / milliseconds_per_frame)
    elif are_samples(rows):
        return Recording("syl", [build_tier(name_tier(source), convert_to_seconds(rows, rate()))])
    else:
        rows = convert_to_seconds(rows, guess_decimal_unit(rows, source))
    tiers = [build_tier(name_tier(source), rows)] if rows else []
    return Recording("labels in seconds", tiers)


def read_rows(text: str, first_line: int = 1, source: str = "") -> Iterator[NumberedInterval]:
    """Yield each label with its line, and with its times in the file's own unit."""
    lines = text.split("\n")
    last_line = first_line + len(lines) - 1
    headings_allowed = _MAX_HEADINGS
    pattern = find_row_pattern(text)
    for line, content in enumerate(map(str.strip, lines), first_line):
        row = pattern.fullmatch(content)
        # A last line with no label and no line break is the sign of a truncated file.
        if row and (row["label"] or line < last_line):
            headings_allowed = 0
            start = parse_time(row["start"], line)
            end = parse_time(row["end"], line)
            yield Interval(start, end, row["label"] or ""), line
        elif not content or _COMMENT.match(content):
            continue
        elif headings_allowed and not _DAMAGED_ROW.search(content):
            headings_allowed -= 1
            notice(f"{source}, line {line}: read as a heading.")
        else:
            expected = "start end label" if pattern is ROW else "label start end"
            raise bad_line_error(expected, content, line)


def convert_to_seconds(rows: list[NumberedInterval], per_second: float) -> list[NumberedInterval]:
    """Convert times from a unit of which a second has `per_second`."""
    return [
        (Interval(start / per_second, end / per_second, label), line)
        for (start, end, label), line in rows
    ]


def are_samples(rows: list[NumberedInterval]) -> bool:
    """Return whether the times are whole numbers, and too far apart to be seconds."""
    intervals = [interval for interval, _ in rows]
    are_whole = all(start.is_integer() and end.is_integer() for start, end, _ in intervals)
    return are_whole and any(abs(end - start) >= _FEWEST_SAMPLES for start, end, _ in intervals)


def guess_decimal_unit(rows: list[NumberedInterval], source: str) -> int:
    """Return how many units make a second: 1, or with a notice 1000 if labels are too long."""
    durations = [end - start for (start, end, label), _ in rows if len(label.split()) == 1]
    if len(durations) < 2 or median_low(durations) < _IMPOSSIBLE_SECONDS:
        return 1
    notice(f"{source}: the labels are too long for seconds, so the times are read as milliseconds.")
    return 1000


def name_tier(source: str) -> str:
    """Return the name for the only tier of a file, which is its extension, such as `phn`."""
    return os.path.splitext(source)[1].removeprefix(".").lower() or "phones"


def write(recording: Recording, added: list[Tier], find_rate: Rate) -> str:
    """Return the first added tier as the text of a .syl file, with its times in samples."""
    rate = find_rate()
    return "".join(
        f"{round(start * rate)} {round(end * rate)} {label}\n"
        for start, end, label in added[0].intervals
    )


FORMAT = Format(
    "CLIPS, TIMIT and other labels",
    (".phn", ".std", ".wrd", ".lab"),
    recognises,
    read,
    notes=(
        "`start end label` or `label start end`. A `.wrd` or `.std` file beside a `.phn` gives "
        "its words"
    ),
    writer=Writer("syl", ".syl", write, has_one_tier=True),
    own_extensions=(".phn", ".std"),
    checked_extensions=(".phn", ".std"),
    companions=(
        Companion(".phn", (".wrd",), "spelling"),
        Companion(".std", (".wrd",), "spelling"),
        Companion(".wrd", dividing="phones"),
        Companion(".txt", (".phn", ".std")),
        Companion(".syl"),
        Companion(".acs"),
    ),
    word_files={".phn": (".wrd", ".std")},
)
