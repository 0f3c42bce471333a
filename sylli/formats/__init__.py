"""Readers and writers of timed labels, with one module for each format.

A reader has two functions. `recognises(head)` tells whether a file that begins with this text is
in its format, and `read(text, source, rate)` returns a `Recording`. To add a format, write such a
module and list it in `READERS`.
"""

from __future__ import annotations

import os
from types import ModuleType

from sylli.errors import InputError
from sylli.formats import (
    aligner_json,
    ctm,
    eaf,
    esps,
    htk,
    labels,
    maus_csv,
    partitur,
    table,
    textgrid,
    xra,
)
from sylli.formats.recording import Rate, Recording
from sylli.util import limits

#: In the order in which they are tried.
READERS = (textgrid, eaf, xra, aligner_json, partitur, maus_csv, esps, htk, table, ctm, labels)
#: The extension that each format is written with.
EXTENSIONS = {
    "textgrid": ".TextGrid", "eaf": ".eaf", "syl": ".syl", "csv": ".csv", "tsv": ".tsv",
    "jsonl": ".jsonl", "xlsx": ".xlsx",
}  # fmt: skip
#: A format is recognised from so many characters at the beginning of a file.
HEAD_LENGTH = 20_000
_SHORTEST_HEAD = 200
#: A file that has such an extension and does not look right gets that reader's error.
_BY_EXTENSION = {".phn": labels, ".std": labels, ".ctm": ctm, ".par": partitur}
_TEXTGRID_LINES_PER_LABEL = 4


def extension(path: str) -> str:
    """Return a path's extension in lower case, with its dot."""
    return os.path.splitext(path)[1].lower()


def recognise(text: str) -> ModuleType | None:
    """Return the reader of a file that begins with this text, or None if it has no timed labels."""
    head = text[:HEAD_LENGTH]
    if len(text) > HEAD_LENGTH:
        # Half a line would look damaged, so it is dropped, unless little else would remain.
        whole_lines = head[: head.rfind("\n") + 1]
        if len(whole_lines) > _SHORTEST_HEAD:
            head = whole_lines
    return next((reader for reader in READERS if reader.recognises(head)), None)


def parse(text: str, source: str, rate: Rate) -> Recording:
    """Read the text of a file in any format. `source` is its name, and `rate` its sample rate."""
    if not text or text.isspace():
        raise InputError("is empty. Save or copy it again.", source)
    reader = recognise(text) or _BY_EXTENSION.get(extension(source))
    if reader is None:
        raise InputError(
            "holds no timed labels. Give a TextGrid, an aligner's output (docs/corpora.md lists "
            "the formats), a `start end label` file, or a table with the columns start, end and "
            "label.",
            source,
        )
    # The size is estimated first, since the labels might not fit in memory.
    _check_size(_estimate_labels(text, reader), source)
    recording: Recording = reader.read(text, source, rate)
    _check_size(sum(len(tier.intervals) for tier in recording.tiers), source)
    return recording


def _estimate_labels(text: str, reader: ModuleType) -> int:
    if reader in (eaf, xra, aligner_json):
        # Lines say nothing about XML and JSON, whose readers have limits of their own.
        return 0
    lines = text.count("\n")
    return lines // _TEXTGRID_LINES_PER_LABEL if reader is textgrid else lines


def _check_size(label_count: int, source: str) -> None:
    if label_count > limits.LABELS:
        raise InputError(f"has over {limits.LABELS:,} labels. Split the file.", source)
