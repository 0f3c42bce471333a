"""The base of the caches that remember the output for each chunk of text.

A regular expression cuts the text after each vowel: `kapra` becomes the chunks `ka` and `pra`.
The stages read and divide each chunk once, after a dummy vowel that stands for the nucleus before
it: `a` + `pra` gives `a.pra`, so `pra` prints as `.pra`. A chunk whose output could depend on what
follows it is merged with the next. A text that is still in doubt takes the plain route.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from sylli.errors import SylliError
from sylli.fast_path.phone_contexts import find_context_characters
from sylli.input.base import BaseReader
from sylli.methods.divider import Divider
from sylli.output.text import TextWriter
from sylli.phonology import Segment, Syllable
from sylli.util import limits
from sylli.util.memo import Memo
from sylli.util.unicode import nfc

_MAX_MERGES = 8


class CachedText(NamedTuple):
    """Whole lines that the cache could serve."""

    chunks: list[Any]
    #: What they print as, with an end for each line.
    output: str
    #: Their spaces were found to separate phones.
    is_spaced: bool = False


class ChunkCache:
    """Looks up the output of a text chunk by chunk. Subclasses cut and render the chunks."""

    def __init__(self, divider: Divider, dummy_vowel: Segment) -> None:
        self._divider = divider
        self._dummy_vowel = dummy_vowel
        self._output_of = Memo(self._render_if_safe).__getitem__

    def look_up(self, lines: str) -> CachedText | None:
        """Serve whole lines, each with its end. Return None if they must take the plain route."""
        raise NotImplementedError

    def print_lines(self, lines: str) -> str | None:
        """Return the output alone, of what `look_up` serves."""
        cached = self.look_up(lines)
        return cached.output if cached else None

    def build_syllables(self, cached: CachedText) -> tuple[Syllable, ...] | None:
        """Return the records of one line, if this cache can give them."""
        return None

    def format_rows(self, cached: CachedText, first_line: int) -> str | None:
        """Return the numbered TSV rows of some lines, if this cache can give them."""
        return None

    def _render(self, chunk: Any) -> str | None:
        """Return what a chunk prints as after a nucleus, or None if that is not certain."""
        raise NotImplementedError

    def _merge(self, first: Any, second: Any) -> Any:
        return first + second

    def _render_if_safe(self, chunk: Any) -> str | None:
        if len(chunk) > limits.CACHE_KEY_LENGTH:
            return None
        try:
            return self._render(chunk)
        except SylliError:
            # The plain route will report it, with its position.
            return None

    def _ends_like_dummy_vowel(self, segments: Sequence[Segment]) -> bool:
        """Return whether the next chunk is divided after these segments as after the dummy."""
        method, last = self._divider.method, segments[-1]
        return (
            last.syllabic
            and last.natural_class == self._dummy_vowel.natural_class
            and method.nucleus_key(last) == method.nucleus_key(self._dummy_vowel)
            and (len(segments) < 2 or method.ends_interlude(segments[-2], last))
        )

    def _join_outputs(self, chunks: list[Any]) -> str | None:
        """Return the output of all the chunks, after merging any unsafe ones in place."""
        outputs: list[Any] = list(map(self._output_of, chunks))
        try:
            # This fails on a None, and is quicker than looking for one first.
            return "".join(outputs)
        except TypeError:
            return self._merge_unsafe_chunks(chunks, outputs)

    def _merge_unsafe_chunks(self, chunks: list[Any], outputs: list[Any]) -> str | None:
        """Merge each unsafe chunk with those that follow, until the whole is safe."""
        # A last None ends the search for the next unsafe chunk.
        outputs.append(None)
        index = outputs.index(None)
        while index < len(chunks):
            last_try = min(index + _MAX_MERGES, len(chunks) - 1)
            while outputs[index] is None:
                if index == last_try:
                    return None
                merged = self._merge(chunks[index], chunks[index + 1])
                chunks[index] = outputs[index] = ""
                index += 1
                chunks[index] = merged
                outputs[index] = self._output_of(merged)
            index = outputs.index(None, index)
        chunks[:] = filter(None, chunks)
        return "".join(outputs[:-1])


def find_dummy_vowel(reader: BaseReader, writer: TextWriter) -> Segment | None:
    """Return a vowel that has only one reading, no stress, and no effect on its neighbours.

    A chunk such as `pra` is divided by itself, and this vowel stands in for the one before it.
    """
    vocabulary = reader.vocabulary
    first_halves = {first for first, _ in vocabulary.compounds}
    in_contexts = set() if vocabulary.spelling else find_context_characters(vocabulary)
    for symbol in sorted(vocabulary.symbols, key=len):
        if in_contexts.intersection(symbol + nfc(symbol)):
            continue
        entry, *other_entries = vocabulary.symbols[symbol]
        if other_entries or entry.after or entry.before or entry.stress or len(entry.phones) != 1:
            continue
        segment = reader.translator.build_segment(entry.phones[0], nfc(symbol))
        if not segment.syllabic or segment.phone in first_halves:
            continue
        if writer.converter is None or writer.converter.is_exact(segment):
            return segment
    return None
