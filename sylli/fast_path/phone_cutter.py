"""Cuts a transcription into chunks, each of which ends with a vowel and that vowel's marks."""

from __future__ import annotations

import re

from sylli.fast_path.phone_contexts import build_context_pattern, build_inside_pattern
from sylli.input.contexts import any_of, character_set
from sylli.input.patterns import find_enclosures, list_marks, unicode_forms
from sylli.input.phones import PhoneReader
from sylli.input.tokens import Separators
from sylli.phonology import TIE
from sylli.util.unicode import nfd
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.symbols import SUFFIXES

#: From this length on, it pays to check whether a text can be cut with string methods.
_LONG_TEXT = 500


class PhoneCutter:
    """Knows where a vocabulary's text may be cut without cutting a segment."""

    def __init__(self, reader: PhoneReader, separators: Separators | None) -> None:
        vocabulary = reader.vocabulary
        forms = unicode_forms(vocabulary.symbols)
        vowel_phones = _find_vowel_phones(vocabulary)
        self._vowels = _find_first_characters(vocabulary, forms, vowel_phones)
        self._continuations = _find_continuations(vocabulary, forms, self._vowels)
        # A mark such as _h is matched whole, since its letter alone begins the next segment.
        long_marks = [mark for mark in list_marks(vocabulary, *SUFFIXES) if len(mark) > 1]
        self._long_marks = long_marks
        if vocabulary.ignore_case:
            self._vowels |= {character.swapcase()[0] for character in self._vowels}
            self._continuations |= {character.swapcase()[0] for character in self._continuations}
        self._is_separated = bool(reader.scanner.separated or separators)
        self._enclosures = list(find_enclosures(vocabulary))

        if separators:
            rest = f"(?:{separators.token_character})"
        elif self._is_separated:
            rest = r"\S"
        else:
            rest = f"[{character_set(self._continuations)}]" if self._continuations else "(?!)"
            if long_marks:
                starts = character_set({mark[0] for mark in long_marks})
                rest = f"(?:(?=[{starts}]){any_of(map(re.escape, long_marks))}|{rest})"
        vowels = character_set(self._vowels)
        chunk = f"[^{vowels}]*[{vowels}]{rest}*"
        self._find_chunks = re.compile(f"{chunk}|[^{vowels}]+").findall
        word_chunk = f"(?:\n(?!\n))?[^{vowels}\n]*(?:[{vowels}]{rest}*|\n)"
        self._find_word_chunks = re.compile(word_chunk).findall
        self._find_context = None
        if contexts := build_context_pattern(vocabulary):
            self._find_context = re.compile(contexts).search
            chunk_ends = self._vowels | self._continuations | set("".join(long_marks))
            inside = build_inside_pattern(vocabulary, chunk_ends)
            longer = f"{chunk}(?:{inside}(?:{chunk}|[^{vowels}]+))*"
            self._find_longer_chunks = re.compile(f"{longer}|[^{vowels}]+").findall

        unfinished = vocabulary.with_role("prefixes", "prenasals", "ties")
        if not self._is_separated:
            unfinished += [
                form[:length].lower()
                for form in forms
                for length in range(1, len(form))
                if form[length] not in self._continuations and form not in long_marks
            ]
        #: The beginnings of symbols that a cut could separate from their ends.
        self._unfinished_symbols = tuple(map(str.lower, unfinished))

    def cut(self, text: str) -> list[str]:
        """Return the chunks of a text."""
        if self._find_context and self._find_context(text):
            return self._find_longer_chunks(text)
        if len(text) < _LONG_TEXT or self._is_separated:
            return self._find_chunks(text)
        if "\0" in text or any(character in text for character in self._continuations):
            return self._find_chunks(text)
        if any(mark[0] in text and mark in text for mark in self._long_marks):
            return self._find_chunks(text)
        # Where nothing continues a vowel, string methods cut twice as fast as the pattern.
        for vowel in self._vowels:
            text = text.replace(vowel, vowel + "\0")
        return text.split("\0")

    def cut_words(self, lines: str) -> list[str] | None:
        """Return the chunks of short lines, with each line end twice, in a chunk on either side.

        Otherwise each pair of a word's ending and the next one's beginning would be a new chunk.
        Return None if some symbol of the lines depends on its neighbours.
        """
        if self._find_context and self._find_context(lines):
            return None
        return self._find_word_chunks(f"\n{lines}".replace("\n", "\n\n")[1:-1])

    def ends_inside_symbol(self, text: str) -> bool:
        """Return whether a text may end inside a symbol, or inside brackets such as `<...>`."""
        if text.lower().endswith(self._unfinished_symbols):
            return True
        return any(
            opener in text and (opener == closer or text.rfind(opener) > text.rfind(closer))
            for opener, closer in self._enclosures
        )


def _find_vowel_phones(vocabulary: Vocabulary) -> set[str]:
    return {name for name, phone in vocabulary.phones.items() if phone.natural_class == "vowel"}


def _find_first_characters(vocabulary: Vocabulary, forms: list[str], phones: set[str]) -> set[str]:
    """Return the first character of each symbol that stands for one of these phones."""
    return {
        form[0]
        for form in forms
        for entry in vocabulary.symbols[nfd(form)]
        if phones.intersection(entry.phones)
    }


def _find_continuations(vocabulary: Vocabulary, forms: list[str], vowels: set[str]) -> set[str]:
    """Return the characters that may follow a vowel within its segment."""
    characters = set("".join(form[1:] for form in forms if form[0] in vowels))
    characters.update(mark for mark in vocabulary.with_role(*SUFFIXES) if len(mark) == 1)
    characters.update(*vocabulary.with_role("ties"))
    vowel_phones = _find_vowel_phones(vocabulary)
    offglides = {
        second for first, second in vocabulary.compounds if first.split(TIE)[0] in vowel_phones
    }
    if offglides:
        characters |= _find_first_characters(vocabulary, forms, offglides)
        # The second half of a diphthong may have a prefix, as in o(ʊ̯).
        characters.update(*vocabulary.with_role("prefixes"))
    lookalikes = vocabulary.lookalikes.items()
    return characters | {lookalike for lookalike, symbol in lookalikes if symbol in characters}
