"""Readers and writers of timed labels, with one module for each format.

Each module declares its format as `FORMAT`: see `declaration.py`. To add a format, write such a
module and name it in `_MODULES`.
"""

from __future__ import annotations

import os
from importlib import import_module

from sylli.errors import InputError
from sylli.formats.declaration import Format
from sylli.formats.recording import Rate, Recording
from sylli.tables.writing import TABLES
from sylli.util import limits
from sylli.util.xml_tree import find_root_name

#: In the order in which they are tried. Those with the loosest look come last.
_MODULES = (
    "textgrid", "eaf", "xra", "aligner_json", "whisper", "partitur", "maus_csv", "esps", "htk",
    "table", "ctm", "labels",
)  # fmt: skip
FORMATS: tuple[Format, ...] = tuple(import_module(f"{__name__}.{name}").FORMAT for name in _MODULES)
WRITERS = {format.writer.name: format.writer for format in FORMATS if format.writer}
#: The extension of each format that timed syllables can be written in.
EXTENSIONS = {
    **{name: writer.extension for name, writer in WRITERS.items()},
    **{name: f".{name}" for name in TABLES},
}
#: A format is recognised from so many characters at the beginning of a file.
HEAD_LENGTH = 20_000
_SHORTEST_HEAD = 200
#: Other programs' annotations, by the root of their XML.
_UNREAD_XML = {
    "basic-transcription": "EXMARaLDA",
    "segmented-transcription": "EXMARaLDA",
    "folker-transcription": "FOLKER",
    "Trans": "Transcriber",
    "TEI": "the Text Encoding Initiative",
}


def extension(path: str) -> str:
    """Return a path's extension in lower case, with its dot."""
    return os.path.splitext(path)[1].lower()


def recognise(text: str) -> Format | None:
    """Return the format of a file that begins with this text, or None if it has no timed labels."""
    head = text[:HEAD_LENGTH]
    if len(text) > HEAD_LENGTH:
        # Half a line would look damaged, so it is dropped, unless little else would remain.
        whole_lines = head[: head.rfind("\n") + 1]
        if len(whole_lines) > _SHORTEST_HEAD:
            head = whole_lines
    return next((format for format in FORMATS if format.recognises(head)), None)


def parse(text: str, source: str, rate: Rate) -> Recording:
    """Read the text of a file in any format. `source` is its name, and `rate` its sample rate."""
    if not text or text.isspace():
        raise InputError("is empty. Save or copy it again.", source)
    checking = (format for format in FORMATS if extension(source) in format.checked_extensions)
    format = recognise(text) or next(checking, None)
    if format is None and (program := _UNREAD_XML.get(find_root_name(text[:HEAD_LENGTH]) or "")):
        raise InputError(
            f"is in the format of {program}, which Sylli does not read. Export it as a Praat "
            "TextGrid or an ELAN file.",
            source,
        )
    if format is None:
        raise InputError(
            "holds no timed labels. Give a TextGrid, an aligner's output (docs/corpora.md lists "
            "the formats), a `start end label` file, or a table with the columns start, end and "
            "label.",
            source,
        )
    # The size is estimated first, since the labels might not fit in memory.
    if format.lines_per_label:
        _check_size(text.count("\n") // format.lines_per_label, source)
    recording = format.read(text, source, rate)
    _check_size(sum(len(tier.intervals) for tier in recording.tiers), source)
    return recording


def _check_size(label_count: int, source: str) -> None:
    if label_count > limits.LABELS:
        raise InputError(f"has over {limits.LABELS:,} labels. Split the file.", source)
