"""A `start end label` file as one utterance, with its times left out."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise

from sylli import formats
from sylli.errors import InputError, SylliError, error_location
from sylli.formats import labels
from sylli.formats.recording import TOLERANCE
from sylli.syllabifier import Syllabifier
from sylli.util import limits

_EXTENSIONS = (".phn", ".std", ".wrd", ".lab")


def is_label_file(head: str, source: str, syllabifier: Syllabifier) -> bool:
    """Prose may begin with two numbers, and digits are phones in some alphabets."""
    if not labels.recognises(head):
        return False
    if formats.extension(source) in _EXTENSIONS:
        return True
    if syllabifier.vocabulary.spelling or syllabifier.vocabulary.with_role("tones"):
        rows = [line.split() for line in head.split("\n")[:50] if len(line.split()) > 1]
        return sum(a[1] == b[0] for a, b in pairwise(rows)) * 2 >= len(rows) > 1
    try:
        return bool(syllabifier.reader(head[: formats.HEAD_LENGTH]).unknown)
    except SylliError:
        return True


class Utterance:
    def __init__(self, blocks: Iterable[tuple[int, str]], source: str, spelling: bool) -> None:
        parts: list[str] = []
        self._starts: list[int] = []
        self._places: list[tuple[int, int]] = []
        length, last_end = 0, None
        for first, block in blocks:
            lines = block.split("\n")
            with error_location(source):
                found = list(labels.read_rows(block, first, source))
            for (start, end, label), line in found:
                # A gap in time is a pause, and so is an empty label.
                is_pause = not label or (
                    last_end is not None and start > last_end + TOLERANCE + end.is_integer()
                )
                lead = "| " if is_pause and not spelling else ""
                self._starts.append(length + len(lead))
                self._places.append((line, lines[line - first].rfind(label) + 1))
                parts.append(lead + label)
                length, last_end = length + len(parts[-1]) + 1, end
            if length > limits.LINE_LENGTH:
                raise InputError("is too long for one utterance. Use `sylli annotate`.", source)
        self.text = " ".join(parts)

    def place(self, error: SylliError) -> None:
        """Move an error from its column in the utterance to its line and column in the file."""
        offset = (error.column or 1) - 1
        index = max(bisect_right(self._starts, offset) - 1, 0)
        error.line, column = self._places[index]
        error.column = column + offset - self._starts[index]
