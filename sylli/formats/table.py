"""Timed labels in CSV and TSV, with the columns found by their usual headings."""

from __future__ import annotations

import re
from itertools import islice
from statistics import fmean
from typing import NamedTuple

from sylli.errors import InputError, notice
from sylli.formats import labels, praat_table
from sylli.formats.declaration import Format
from sylli.formats.recording import (
    TOLERANCE,
    Interval,
    NumberedInterval,
    Rate,
    Recording,
    build_tier,
    parse_time,
)
from sylli.util.delimited import read_rows, unescape_formula
from sylli.util.quoting import Cells
from sylli.util.unicode import nfc
from sylli.wording import advise

#: The headings that each column may have, with the most likely first.
_HEADINGS = {
    "start": ("start", "begin", "tmin", "xmin", "from", "onset", "inizio"),
    "end": ("end", "stop", "tmax", "xmax", "to", "offset", "fine"),
    "label": ("label", "phone", "phoneme", "segment", "text", "annotation", "value", "etichetta"),
    "tier": ("tier", "tiername", "type"),
    "speaker": ("speaker", "participant"),
    "file": ("file", "filename", "utterance"),
    "word": ("word",),
}
#: What is ignored in a heading, so that `Start time (ms)` is `start`.
_IGNORED = re.compile(r"[\W_]|(?<=...)(time|milliseconds|seconds|secs?|msec|ms|samples?|s)\b")
_WORD_BREAK = re.compile(r"[\W_]+|(?<=[a-z]{2})(?=[A-Z])")
_MILLISECONDS = re.compile(r"(ms|msec|milliseconds)\b")
_SECONDS = re.compile(r"\b(s|secs?|seconds)\b|tmin")
_NUMBER = re.compile(labels.TIME)
_TOTALS = ("total", "totals", "totale", "sum", "somma", "grand total", "summe", "gesamt")
#: The header is looked for in so many rows, within so many characters.
_HEADER_ROWS = 6
_HEAD_LENGTH = 20_000
_MAX_HEADING_LENGTH = 40
#: Labels that are longer than this on average are words.
_MEAN_PHONE_LENGTH = 2.5


class _Layout(NamedTuple):
    """How a table is laid out. With no header, its line is 0 and its cells are empty."""

    delimiter: str
    header_line: int
    header: list[str]
    #: The index of each column of `_HEADINGS` that the table has.
    columns: dict[str, int]

    @property
    def start_heading(self) -> str:
        return self.header[self.columns["start"]]


class _TierKey(NamedTuple):
    """What the rows of one tier share: their file and speaker, and what they label."""

    owner: str
    kind: str
    file: str


def recognises(head: str) -> bool:
    """Return whether this is a table with columns for the start, the end and the label."""
    return _find_layout(head) is not None


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read a tier for each file, speaker and tier that the rows name."""
    layout = _find_layout(text[:_HEAD_LENGTH])
    if layout is None:
        raise InputError("the table has no columns start, end and label. Add a header.")
    body = [
        (line, cells)
        for line, cells in read_rows(text, layout.delimiter)
        if line > layout.header_line and cells != layout.header
    ]
    _drop_totals(body, layout, source)
    groups = _group_rows(body, layout)
    all_rows = [row for rows in groups.values() for row in rows]
    per_second = _find_unit(_split_heading(layout.start_heading), all_rows, source, rate)
    tiers = []
    for key, rows in groups.items():
        name = f"{key.owner} - {key.kind}" if key.owner else key.kind
        tier = build_tier(name, labels.convert_to_seconds(rows, per_second), sort=True)
        tier.recording = key.file
        tier.is_points = len(groups) > 1 and all(start == end for start, end, _ in tier.intervals)
        tiers.append(tier)
    if layout.start_heading == "tmin":
        praat_table.restore_empty_intervals(tiers, source)
    return Recording("tsv" if layout.delimiter == "\t" else "csv", tiers)


def _find_layout(head: str) -> _Layout | None:
    for delimiter in "\t;,":
        top = list(islice(read_rows(head, delimiter, strict=False), _HEADER_ROWS))
        for line, cells in top:
            columns = _find_columns(cells)
            if {"start", "end", "label"} <= columns.keys():
                return _Layout(delimiter, line, cells, columns)
        # With tabs, but no header and no quotes, it is a label file.
        is_label_file = delimiter == "\t" and not head.lstrip().startswith('"')
        if not is_label_file and _are_bare_rows([cells for _, cells in top]):
            return _Layout(delimiter, 0, ["", "", ""], {"start": 0, "end": 1, "label": 2})
        if not is_label_file and _are_label_first_rows([cells for _, cells in top]):
            return _Layout(delimiter, 0, ["", "", ""], {"label": 0, "start": 1, "end": 2})
    return None


def _split_heading(cell: str) -> str:
    """Return a heading as words in lower case, so that `StartMs` and `start_ms` are `start ms`."""
    return _WORD_BREAK.sub(" ", cell[:_MAX_HEADING_LENGTH]).lower()


def _find_columns(cells: list[str]) -> dict[str, int]:
    headings = [_IGNORED.sub("", _split_heading(cell)) for cell in cells]
    columns = {}
    for column, known_headings in _HEADINGS.items():
        present = [heading for heading in known_headings if heading in headings]
        if present:
            columns[column] = headings.index(present[0])
    return columns


def _are_bare_rows(rows: list[list[str]]) -> bool:
    """Return whether each row is two numbers and perhaps a label, and some do have the label."""
    have_times = all(len(row) in (2, 3) and all(map(_NUMBER.fullmatch, row[:2])) for row in rows)
    return have_times and any(len(row) == 3 for row in rows)


def _are_label_first_rows(rows: list[list[str]]) -> bool:
    have_times = all(len(row) == 3 and all(map(_NUMBER.fullmatch, row[1:])) for row in rows)
    return have_times and labels.follow_in_time([(start, end) for _, start, end in rows])


def _drop_totals(rows: list[Cells], layout: _Layout, source: str) -> None:
    """Remove a last row in which a spreadsheet adds up the others."""
    if len(rows) < 2:
        return
    line, last = rows[-1]
    if not any(map(_names_a_total, last)):
        return
    earlier = [cells for _, cells in rows[:-1]]
    if not _is_spoken(last, earlier, layout):
        rows.pop()
        notice(f"{source}, line {line}: skipped as a row of totals.")
    elif _names_a_total(_get_cell(last, layout.columns["label"])):
        notice(f"{source}, line {line}: read as a label. If it is a total, take the row out.")


def _names_a_total(cell: str) -> bool:
    return cell.lower().rstrip(":") in _TOTALS


def _is_spoken(last: list[str], earlier: list[list[str]], layout: _Layout) -> bool:
    """Return whether a last row that has a word such as `sum` is a label like the others."""

    def get(cells: list[str], column: str) -> str:
        return _get_cell(cells, layout.columns[column]) if column in layout.columns else ""

    if not all(_NUMBER.fullmatch(get(last, column)) for column in ("start", "end")):
        return False
    if not get(last, "label") or _names_a_total(get(last, "tier")):
        return False
    if not _names_a_total(get(last, "label")):
        return True
    same_tier = [cells for cells in earlier if get(cells, "tier") == get(last, "tier")]
    if not same_tier:
        return bool(get(last, "tier"))
    are_words = fmean(len(get(cells, "label")) for cells in same_tier) > _MEAN_PHONE_LENGTH
    previous_end = parse_time(get(same_tier[-1], "end"), None)
    return are_words and parse_time(get(last, "start"), None) >= previous_end - TOLERANCE


def _get_cell(cells: list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def _group_rows(body: list[Cells], layout: _Layout) -> dict[_TierKey, list[NumberedInterval]]:
    """Sort the rows into tiers. A column of words gives a tier of its own."""
    groups: dict[_TierKey, list[NumberedInterval]] = {}
    for line, cells in body:
        row = _name_cells(cells, layout, line)
        start = parse_time(row["start"], line)
        end = parse_time(row["end"], line)
        label = row["label"] if layout.delimiter == "\t" else unescape_formula(row["label"])
        owner = " ".join(filter(None, (row.get("file"), row.get("speaker"))))
        # An accent may be composed in one row and decomposed in the next.
        key = _TierKey(nfc(owner), nfc(row.get("tier") or "phones"), nfc(row.get("file", "")))
        groups.setdefault(key, []).append((Interval(start, end, label), line))
        if "word" in row and "tier" not in row:
            words = groups.setdefault(key._replace(kind="words"), [])
            _extend_words(words, Interval(start, end, row["word"]), line)
    return groups


def _name_cells(cells: list[str], layout: _Layout, line: int) -> dict[str, str]:
    last_time_column = max(layout.columns["start"], layout.columns["end"])
    if not last_time_column < len(cells) <= len(layout.header):
        raise InputError(
            f"the row has {len(cells)} cells, not {len(layout.header)}. Quote a cell that holds "
            f"{layout.delimiter!r}, or copy the file again if it is truncated.",
            line=line,
        )
    return {name: _get_cell(cells, index) for name, index in layout.columns.items()}


def _extend_words(words: list[NumberedInterval], word: Interval, line: int) -> None:
    """Add the word of a phone's row, or lengthen the last word if this row continues it."""
    if words:
        previous, _ = words[-1]
        if previous.end == word.start and nfc(previous.label) == nfc(word.label):
            words.pop()
            word = Interval(previous.start, word.end, word.label)
    words.append((word, line))


def _find_unit(heading: str, rows: list[NumberedInterval], source: str, rate: Rate) -> float:
    """Return how many of the table's units make a second, by its heading or else by its times."""
    if _MILLISECONDS.search(heading):
        return 1000
    if "sample" in heading:
        return rate()
    if _SECONDS.search(heading):
        return 1
    if not labels.are_samples(rows):
        return labels.guess_decimal_unit(rows, source)
    notice(
        f"{source}: the times are whole numbers, so they are read as samples at {rate():g} Hz. "
        f"For milliseconds, {advise('pass', 'sample_rate', 1000)}."
    )
    return rate()


FORMAT = Format(
    "CSV and TSV",
    (".csv", ".tsv"),
    recognises,
    read,
    notes=(
        "The columns are `start`, `end` and `label`, and perhaps `tier`, `speaker`, `file` and "
        "`word`. In Praat's Down to Table, `?` is an empty interval, but in SAMPA a short one "
        "inside a word or before a vowel is a glottal stop"
    ),
)
