"""A `start end label` file as one utterance without its times, which `sylli split` prints."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from sylli import formats
from sylli.errors import InputError, SylliError, error_location
from sylli.formats import labels
from sylli.formats.recording import TOLERANCE, Interval
from sylli.syllabifier import Syllabifier
from sylli.util import limits

_DECIDING_LINES = 50


def is_label_file(head: str, source: str, syllabifier: Syllabifier) -> bool:
    """Return whether a file that begins with `head` holds timed labels, and not text.

    Its look is not enough: prose may begin with two numbers, and some alphabets use digits.
    """
    if not labels.recognises(head):
        return False
    if formats.extension(source) in labels.FORMAT.extensions:
        return True
    if syllabifier.vocabulary.spelling or syllabifier.vocabulary.with_role("tones"):
        return _has_adjoining_times(head)
    try:
        return bool(syllabifier.reader(head[: formats.HEAD_LENGTH]).unknown)
    except SylliError:
        return True


def _has_adjoining_times(head: str) -> bool:
    """Return whether at least half of the lines start at the time at which the one above ends."""
    rows = [line.split() for line in head.split("\n")[:_DECIDING_LINES]]
    spans = [fields[:2] for fields in rows if len(fields) > 1]
    adjoining = sum(end == start for (_, end), (start, _) in pairwise(spans))
    return len(spans) > 1 and adjoining >= len(spans) / 2


class _LabelLocation(NamedTuple):
    """Where a label stands in the utterance, and where in the file."""

    offset: int
    line: int
    column: int


class Utterance:
    """The labels of a file joined into one line, `text`, with `|` at each pause between phones.

    Args:
        blocks: The file's text in blocks of whole lines, each with the number of its first line.
        source: The file's name, for errors.
        spelling: Whether the labels are written words.
    """

    def __init__(self, blocks: Iterable[tuple[int, str]], source: str, spelling: bool) -> None:
        self._locations: list[_LabelLocation] = []
        texts = []
        length = 0
        previous_end = None
        for first_line, block in blocks:
            lines = block.split("\n")
            with error_location(source):
                rows = list(labels.read_rows(block, first_line, source))
            for interval, line in rows:
                pause = "| " if not spelling and _marks_pause(interval, previous_end) else ""
                column = lines[line - first_line].rfind(interval.label) + 1
                self._locations.append(_LabelLocation(length + len(pause), line, column))
                texts.append(pause + interval.label)
                length += len(texts[-1]) + 1
                previous_end = interval.end
            if length > limits.LINE_LENGTH:
                raise InputError("is too long for one utterance. Use `sylli annotate`.", source)
        self.text = " ".join(texts)

    def place(self, error: SylliError) -> None:
        """Move an error from its column in the utterance to its line and column in the file."""
        offset = (error.column or 1) - 1
        index = bisect_right(self._locations, offset, key=lambda location: location.offset) - 1
        location = self._locations[max(index, 0)]
        error.line = location.line
        error.column = location.column + offset - location.offset


def _marks_pause(interval: Interval, previous_end: float | None) -> bool:
    """Return whether a label is empty, or follows a gap in time."""
    if not interval.label:
        return True
    if previous_end is None:
        return False
    # Where times are counted in samples, a label may start on the sample after the last one.
    next_sample = 1 if interval.end.is_integer() else 0
    return interval.start > previous_end + TOLERANCE + next_sample
