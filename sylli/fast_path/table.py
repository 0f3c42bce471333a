"""What the tables for phones and for spelling share."""

from __future__ import annotations

import re
from typing import Any

from sylli.errors import SylliError
from sylli.methods.base import BaseMethod, Segments
from sylli.phonology import Segment, Syllable
from sylli.pipeline import Pipeline
from sylli.util import limits
from sylli.util.memo import Memo
from sylli.util.unicode import nfc

#: A text's stretches, and what it prints as.
Found = tuple[list[Any], str]
_JOINS = 8


class Table:
    pattern: re.Pattern[str]

    def __init__(self, pipeline: Pipeline, anchor: str) -> None:
        self.pipeline, self.anchor = pipeline, anchor
        self._printed = Memo(self._guarded).__getitem__

    def block(self, lines: str) -> Found | None:
        """For whole lines, each with its end. None if the stages must do them."""
        raise NotImplementedError

    def render(self, stretch: Any) -> str | None:
        """What a stretch prints as after a nucleus, or None unless it surely ends at one."""
        raise NotImplementedError

    def syllables(self, stretches: list[Any], text: str) -> tuple[Syllable, ...]:
        return self.pipeline.divide(self.pipeline.read(text))

    def tsv(self, stretches: list[Any], first_line: int) -> str | None:
        """The numbered rows, if the table can give them."""
        return None

    def join(self, first: Any, second: Any) -> Any:
        return first + second

    def _guarded(self, stretch: Any) -> str | None:
        try:
            return self.render(stretch) if len(stretch) <= limits.CACHE_KEY_LENGTH else None
        except SylliError:
            return None

    def look_up(self, stretches: list[Any]) -> Found | None:
        found = list(map(self._printed, stretches))
        try:
            return stretches, "".join(found)  # type: ignore[arg-type]
        except TypeError:
            return self._mended(stretches, [*found, None])

    def _mended(self, stretches: list[Any], found: list[str | None]) -> Found | None:
        """Join each doubtful stretch to the following ones, until the whole is sure."""
        index = 0
        while (index := found.index(None, index)) < len(stretches):
            for _ in range(_JOINS):
                if index + 1 == len(stretches):
                    return None
                joined = self.join(stretches[index], stretches[index + 1])
                stretches[index] = found[index] = ""
                index += 1
                stretches[index], found[index] = joined, self._printed(joined)
                if found[index] is not None:
                    break
            else:
                return None
        return list(filter(None, stretches)), "".join(found[:-1])  # type: ignore[arg-type]


def ends_like(method: BaseMethod, segments: Segments, nucleus: Segment) -> bool:
    last = segments[-1]
    return (
        last.syllabic
        and last.natural_class == nucleus.natural_class
        and method.nucleus_key(last) == method.nucleus_key(nucleus)
        and (len(segments) < 2 or method.ends_interlude(segments[-2], last))
    )


def anchor_of(pipeline: Pipeline) -> tuple[str, Segment] | None:
    """A plain vowel, to stand for the nucleus before each stretch."""
    vocabulary = pipeline.vocabulary
    for symbol in sorted(vocabulary.symbols, key=len):
        reading, *others = vocabulary.symbols[symbol]
        is_plain = not (others or reading.after or reading.before or reading.stress)
        if is_plain and len(reading.phones) == 1:
            segment = pipeline.reader.translator.segment(reading.phones[0], nfc(symbol))
            if segment.syllabic and not any(segment.phone == a for a, _ in vocabulary.compounds):
                return nfc(symbol), segment
    return None
