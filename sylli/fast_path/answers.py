"""Gets many texts' syllables or counts from a chunk cache, which prints them in a form to split."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from sylli.fast_path.chunks import find_dummy_vowel
from sylli.fast_path.phones import PhoneCache
from sylli.input.base import BaseReader
from sylli.input.phones import PhoneReader
from sylli.methods.divider import Divider
from sylli.output.text import TextWriter
from sylli.phonology import Division, Segment, Syllable
from sylli.util import limits
from sylli.vocabulary.signs import SIGNS, compile_unsaid_marks

if TYPE_CHECKING:
    from sylli.input.spelling.reader import SpellingReader

#: Stands between two syllables.
_GAP = "\x1f"
#: Stands for what a count leaves out, which only the plain route can name.
_UNCOUNTED = "\0"
_TEXTS_AT_ONCE = 500

#: Takes whole lines and returns a line for each, or None if any needs the plain route.
_Print = Callable[[str], str | None]


class AnswerCache:
    """Answers for each text that it can, and gives None for any other."""

    def list_syllables(self, texts: list[str]) -> list[list[str] | None]:
        """Return the syllables of each text, as the writer prints them."""
        raise NotImplementedError

    def count(self, texts: list[str]) -> list[int | None]:
        """Return the count of each text in which no word is left out."""
        raise NotImplementedError


def build_answer_cache(
    reader: BaseReader, divider: Divider, writer: TextWriter
) -> AnswerCache | None:
    """Return the cache for these stages, or None if they must take the plain route."""
    dummy_vowel = find_dummy_vowel(reader, writer)
    if dummy_vowel is None:
        return None
    if isinstance(reader, PhoneReader):
        can_serve = PhoneCache.can_serve(reader, divider)
        return _PhoneAnswers(reader, divider, writer, dummy_vowel) if can_serve else None

    from sylli.fast_path.spelling import SpellingCache
    from sylli.input.spelling.reader import SpellingReader
    from sylli.input.spoken.reader import SpokenReader

    write_out = reader.write_out if isinstance(reader, SpokenReader) else None
    spelling = reader.reader if isinstance(reader, SpokenReader) else reader
    if isinstance(spelling, SpellingReader) and SpellingCache.can_serve(spelling, divider):
        return _SpellingAnswers(spelling, divider, dummy_vowel, write_out)
    return None


def _print_each(texts: list[str], print_lines: _Print) -> list[str | None]:
    """Return the line that each text prints as. Where a batch fails, each text is tried alone."""
    printed: list[str | None] = []
    for start in range(0, len(texts), _TEXTS_AT_ONCE):
        batch = texts[start : start + _TEXTS_AT_ONCE]
        lines = "\n".join(batch) + "\n"
        fits = lines.count("\n") == len(batch) and len(lines) <= limits.RECORD_LENGTH
        output = print_lines(lines) if fits else None
        if output is not None:
            printed += output[:-1].split("\n")
        elif len(batch) == 1:
            printed.append(None)
        else:
            printed += [_print_each([text], print_lines)[0] for text in batch]
    return printed


class _ListWriter(TextWriter):
    """Prints a line's syllables with a gap between each two, whatever separates them."""

    def format_line(self, division: Division) -> str:
        return _GAP.join(map(self.format_syllable, division))


class _TallyWriter(TextWriter):
    """Prints one character for each syllable that has a nucleus."""

    def format_line(self, division: Division) -> str:
        return "".join(map(self.format_syllable, division))

    def format_syllable(self, syllable: Syllable) -> str:
        return "" if syllable.extrasyllabic else "V"


class _PhoneAnswers(AnswerCache):
    """The answers for a phonetic alphabet."""

    def __init__(
        self, reader: PhoneReader, divider: Divider, writer: TextWriter, dummy_vowel: Segment
    ) -> None:
        list_writer = _ListWriter(reader.options, writer.converter)
        self._lists = PhoneCache(reader, divider, list_writer, dummy_vowel)
        self._tallies = PhoneCache(reader, divider, _TallyWriter(reader.options), dummy_vowel)

    def list_syllables(self, texts: list[str]) -> list[list[str] | None]:
        lines = _print_each(texts, self._lists.print_lines)
        return [line.split(_GAP) if line else None for line in lines]

    def count(self, texts: list[str]) -> list[int | None]:
        lines = _print_each(texts, self._tallies.print_lines)
        return [None if line is None else len(line) for line in lines]


class _SpellingAnswers(AnswerCache):
    """The answers for a spelling, which `write_out` may first turn into what is said."""

    def __init__(
        self,
        reader: SpellingReader,
        divider: Divider,
        dummy_vowel: Segment,
        write_out: Callable[[str], str] | None,
    ) -> None:
        from sylli.fast_path.spelling import SpellingCache

        self._words = reader.words
        self._write_out = write_out
        self._unsaid_marks = compile_unsaid_marks(reader.vocabulary) if write_out else None
        self._cache = SpellingCache(reader, divider, " ", dummy_vowel, _UNCOUNTED)
        # A silent vowel is left out of its syllable, which is then no slice of the text.
        keeps_text = TextWriter(reader.options).keeps_text
        self._lists_slices = keeps_text and not reader.word_reader.silent_endings

    def list_syllables(self, texts: list[str]) -> list[list[str] | None]:
        return self._slice(texts) if self._lists_slices else [None] * len(texts)

    def count(self, texts: list[str]) -> list[int | None]:
        return [None if slices is None else len(slices) for slices in self._slice(texts)]

    def _slice(self, texts: list[str]) -> list[list[str] | None]:
        if unsaid := self._unsaid_marks:
            # A sign is left uncounted, which sends the text to the plain route for its notice.
            texts = ["¤" if unsaid.search(text) else text for text in texts]
        if self._write_out:
            texts = list(map(self._write_out, texts))
        lines = _print_each(texts, self._print_lines)
        return [None if line is None or _UNCOUNTED in line else line.split() for line in lines]

    def _print_lines(self, lines: str) -> str | None:
        """Print the syllables with spaces between them, and blank out all that is in no word."""
        normalised = self._words.normalise_simply(lines)
        template = None if normalised is None else self._cache.build_template(normalised)
        if normalised is None or template is None:
            return None
        # The template has a `%s` for each character, and a space at each boundary. Normalising put
        # a space for all that is in no word: a letter, digit or sign among that is left uncounted.
        characters = list(lines)
        index = normalised.find(" ")
        while index >= 0:
            is_said = lines[index].isalnum() or lines[index] in SIGNS
            characters[index] = _UNCOUNTED if is_said else " "
            index = normalised.find(" ", index + 1)
        return template % tuple(characters)
