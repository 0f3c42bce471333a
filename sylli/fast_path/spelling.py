"""The chunk cache for spelling, which gives divided text only.

It works on the normalised text, and holds templates with `%s` for each character. Filling them
with the original characters brings back case and punctuation.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from itertools import accumulate, filterfalse
from typing import Any, NamedTuple

from sylli.fast_path.chunks import CachedText, ChunkCache
from sylli.fast_path.spelling_cutter import WHOLE_WORDS, compile_chunk_pattern, needs_words
from sylli.fast_path.spelling_marks import Marker
from sylli.fast_path.spelling_seams import SeamedWords
from sylli.input.contexts import character_set
from sylli.input.spelling.reader import SpellingReader
from sylli.input.spelling.word_reader import Decisions
from sylli.methods.divider import Divider
from sylli.phonology import Segment
from sylli.util import limits
from sylli.util.memo import Memo

#: In a shorter text, looking whole words up costs more than it saves.
_LONG_TEXT = 200
_CACHED_WORDS = 150_000


class DecidedChunk(NamedTuple):
    """A chunk with what its whole word has decided, by offsets from the chunk's start."""

    text: str
    nuclei: tuple[tuple[int, str], ...] = ()
    seams: tuple[int, ...] = ()


class SpellingCache(ChunkCache):
    """Remembers a template for each chunk of a word, and the output for each whole word."""

    @staticmethod
    def can_serve(reader: SpellingReader, divider: Divider) -> bool:
        """Return whether words are divided one by one, with boundaries that ignore stress."""
        needs_stress = reader.predicts_stress and divider.method.uses_stress
        return reader.options.scope == "word" and not needs_stress

    def __init__(
        self,
        reader: SpellingReader,
        divider: Divider,
        separator: str,
        dummy_vowel: Segment,
        bare_mark: str = "",
    ) -> None:
        """`bare_mark` is printed before each syllable that has no nucleus."""
        super().__init__(divider, dummy_vowel)
        self._separator = separator
        self._marker = Marker(divider, separator, bare_mark)
        self._words = reader.words
        self._word_reader = reader.word_reader
        is_local = divider.method.is_local
        self._seamed_words = None
        if is_local and reader.word_reader.hyphenator and not reader.word_reader.hiatus:
            self._seamed_words = SeamedWords(reader.word_reader, self._marker)
        keeps_words_whole = self._seamed_words or needs_words(reader.vocabulary)
        if is_local and reader.words.vowels and not keeps_words_whole:
            self._lead = dummy_vowel.form
            self._find_chunks = compile_chunk_pattern(reader, dummy_vowel.form).findall
        else:
            self._lead = ""
            self._find_chunks = WHOLE_WORDS.findall

        self._plain_words = None
        if divider.method.needs_single_words:
            # It imports the model's module, which a rule method does not need.
            from sylli.fast_path.spelling_words import build_plain_words

            self._plain_words = build_plain_words(reader, divider)

        self._template_of_word = Memo(self._render_word)
        self._output_of_word: dict[str, str] = {}
        self._can_cache_words = not re.search(r"\s", separator)
        # A tag, or an apostrophe that may open a quotation, lets one word depend on another.
        apostrophes = {*reader.words.apostrophes, *reader.vocabulary.lookalikes}
        self._signs_of_links = {"<", "&", *apostrophes}
        opening_quote = rf"|[{character_set(apostrophes)}](?<![^\W\d_].)" if apostrophes else ""
        self._find_link = re.compile("<|&" + opening_quote).search

    def look_up(self, lines: str) -> CachedText | None:
        if len(lines) < _LONG_TEXT or not self._can_cache_words:
            output = self._divide_by_chunks(lines)
        elif any(sign in lines for sign in self._signs_of_links) and self._find_link(lines):
            output = self._divide_mixed_lines(lines[:-1].split("\n"))
        else:
            output = self._divide_by_words(lines)
        return None if output is None else CachedText([], output)

    def _divide_mixed_lines(self, lines: list[str]) -> str | None:
        """Divide by words, except in the lines whose words may depend on one another."""
        linked = {number: line for number, line in enumerate(lines) if self._find_link(line)}
        others = ["" if number in linked else line for number, line in enumerate(lines)]
        linked_output = self._divide_by_chunks("\n".join(linked.values()) + "\n")
        other_output = self._divide_by_words("\n".join(others) + "\n")
        if linked_output is None or other_output is None:
            return None
        output = other_output.split("\n")
        for number, line in zip(linked, linked_output.split("\n"), strict=False):
            output[number] = line
        return "\n".join(output)

    def _divide_by_words(self, lines: str) -> str | None:
        """Divide each distinct word once, since running text repeats its words."""
        words = lines.replace("\n", " \n ").split(" ")
        if len(self._output_of_word) > _CACHED_WORDS:
            # Another thread may be reading it, so it is replaced and not cleared.
            self._output_of_word = {}
        known = self._output_of_word
        new_words = list(set(filterfalse(known.__contains__, words)))
        if self._plain_words:
            known.update(self._plain_words.format_words(new_words, self._separator))
            new_words = list(filterfalse(known.__contains__, new_words))
        if new_words:
            # A chunk ends between two spaces, so none spans two words, and there are far fewer.
            output = self._divide_by_chunks("  ".join(new_words) + "\n")
            if output is None:
                return None
            known.update(zip(new_words, output[:-1].split(" ")[::2], strict=True))
            if max(map(len, new_words)) > limits.CACHE_KEY_LENGTH:
                self._output_of_word = {}
        return " ".join(map(known.__getitem__, words)).replace(" \n ", "\n")

    def _divide_by_chunks(self, lines: str) -> str | None:
        normalised = self._words.normalise_simply(lines)
        template = None if normalised is None else self.build_template(normalised)
        return None if template is None else template % tuple(lines)

    def build_template(self, normalised: str) -> str | None:
        """Return the template of whole normalised lines, or None if they need the plain route."""
        if self._word_reader.exceptions.boundaries and self._has_exception(normalised):
            return None
        whole_words = self._word_reader.locate_whole_words(normalised)
        if not whole_words:
            template = self._join_templates(normalised[:-1])
            return None if template is None else template + "%s"
        templates = []
        previous_end = 0
        for start, end in whole_words:
            templates.append(self._join_templates(normalised[previous_end:start]))
            templates.append(self._template_of_word[normalised[start:end]])
            previous_end = end
        templates.append(self._join_templates(normalised[previous_end:-1]))
        return None if None in templates else "".join(filter(None, templates)) + "%s"

    def _render_word(self, word: str) -> str | None:
        units = self._word_reader.read_alone(word)
        template = ["%s"] * len(word)
        return "".join(template) if units and self._marker.mark(template, units) else None

    def _join_templates(self, text: str) -> str | None:
        """Return the template of a normalised text that begins and ends at the edge of a word."""
        normalised = text + "\n"
        chunks: list[Any] = self._find_chunks(f"\n{normalised}")
        # A seamed word is a whole chunk, so its seams can wait until it is rendered.
        decisions = None if self._seamed_words else self._word_reader.decide(normalised)
        if decisions and (decisions.nuclei or decisions.seams):
            if max(map(len, chunks)) > limits.CACHE_KEY_LENGTH:
                return None
            _attach_decisions(chunks, decisions)
        template = self._join_outputs(chunks)
        # The first and last placeholders are for the line ends that were put around the text.
        return None if template is None else template.removeprefix("%s").removesuffix("%s")

    def _has_exception(self, normalised: str) -> bool:
        exceptions = self._word_reader.exceptions
        return any(any(exceptions.find_spans(word)) for word in set(normalised.split()))

    def _merge(self, first: str | DecidedChunk, second: str | DecidedChunk) -> str | DecidedChunk:
        if isinstance(first, str) and isinstance(second, str):
            return first + second
        left, right = _as_decided(first), _as_decided(second)
        shift = len(left.text)
        return DecidedChunk(
            left.text + right.text,
            (*left.nuclei, *((shift + offset, letter) for offset, letter in right.nuclei)),
            (*left.seams, *(shift + offset for offset in right.seams)),
        )

    def _render(self, chunk: str | DecidedChunk) -> str | None:
        if self._plain_words and isinstance(chunk, str):
            unspaced = chunk.lstrip()
            if syllables := self._plain_words.divide(unspaced):
                spaces = "%s" * (len(chunk) - len(unspaced))
                return spaces + self._marker.boundary.join(["%s" * len(part) for part in syllables])
        if self._seamed_words and isinstance(chunk, str):
            unspaced = chunk.lstrip()
            if template := self._seamed_words.build_template(unspaced):
                return "%s" * (len(chunk) - len(unspaced)) + template
            return self._render_by_reader(chunk, self._word_reader.decide(chunk))
        letters, nuclei, seams = _as_decided(chunk)
        return self._render_by_reader(letters, Decisions(dict(nuclei), seams))

    def _render_by_reader(self, letters: str, decisions: Decisions) -> str | None:
        if len(letters) > limits.CACHE_KEY_LENGTH:
            return None
        text = self._lead + letters
        template = ["%s"] * len(letters)
        for word in self._words.word.finditer(text):
            offset = word.start() - len(self._lead)
            units = self._word_reader.read(word[0], offset, decisions, is_whole_word=False)
            goes_on = self._lead and word.end() == len(text)
            if not units or (goes_on and not self._ends_like_dummy_vowel(units[-1].segments)):
                return None
            if not self._marker.mark(template, units):
                return None
        return "".join(template)


def _as_decided(chunk: str | DecidedChunk) -> DecidedChunk:
    return DecidedChunk(chunk) if isinstance(chunk, str) else chunk


def _attach_decisions(chunks: list[Any], decisions: Decisions) -> None:
    """Put each decision on the chunk that it falls in, in place."""
    # The first chunk begins with the line end that was put before the text.
    starts = list(accumulate(map(len, chunks), initial=-1))
    for offset, letter in decisions.nuclei.items():
        index = bisect_right(starts, offset) - 1
        text, nuclei, seams = _as_decided(chunks[index])
        chunks[index] = DecidedChunk(text, (*nuclei, (offset - starts[index], letter)), seams)
    for offset in sorted(decisions.seams):
        index = bisect_right(starts, offset) - 1
        text, nuclei, seams = _as_decided(chunks[index])
        chunks[index] = DecidedChunk(text, nuclei, (*seams, offset - starts[index]))
