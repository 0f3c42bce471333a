"""One module for each timed format. Each has `recognises(head)` and `read(text, source, rate)`."""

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
HEAD_LENGTH = 20_000
#: A file that has such an extension and does not look right gets that reader's error.
_BY_EXTENSION = {".phn": labels, ".std": labels, ".ctm": ctm, ".par": partitur}


def extension(path: str) -> str:
    return os.path.splitext(path)[1].lower()


def recognise(text: str) -> ModuleType | None:
    """The reader of a file that begins with this text, if it holds timed labels."""
    head = text if len(text) <= HEAD_LENGTH else text[: text.rfind("\n", 0, HEAD_LENGTH) + 1]
    head = head if len(head) > 200 else text[:HEAD_LENGTH]
    return next((reader for reader in READERS if reader.recognises(head)), None)


def parse(text: str, source: str, rate: Rate) -> Recording:
    if not text or text.isspace():
        raise InputError("is empty. Save or copy it again.", source)
    if reader := recognise(text) or _BY_EXTENSION.get(extension(source)):
        # Lines are counted first, since the labels might not fit in memory.
        lines = 0 if reader in (eaf, xra, aligner_json) else text.count("\n")
        if lines // (4 if reader is textgrid else 1) <= limits.LABELS:
            recording: Recording = reader.read(text, source, rate)
            if sum(len(tier.intervals) for tier in recording.tiers) <= limits.LABELS:
                return recording
        raise InputError(f"has over {limits.LABELS:,} labels. Divide it.", source)
    raise InputError(
        "holds no timed labels. Give a TextGrid, an aligner's output (docs/corpora.md lists the "
        "formats), a `start end label` file, or a table with the columns start, end and label.",
        source,
    )
