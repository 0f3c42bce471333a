"""Cuts a word into its symbols where an alphabet is typed with no spaces, as pinyin's nǐhǎo is."""

from __future__ import annotations

import re

from sylli.input.contexts import any_of
from sylli.util.unicode import clusters, is_mark, nfc, nfd
from sylli.vocabulary.schema import Vocabulary


class WordCutter:
    """Finds the symbols that a vocabulary lists under `run_together`, each with its tone."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        tones = vocabulary.with_role("tones")
        self._accents = {tone for tone in tones if is_mark(tone[0])}
        symbols = sorted(map(nfc, vocabulary.run_together), key=len, reverse=True)
        vowel_letters = {
            symbol for symbol in symbols if len(symbol) == 1 and _is_vowel(symbol, vocabulary)
        }
        vowel = any_of(map(re.escape, vowel_letters))
        patterns = []
        for symbol in symbols:
            following = ""
            if not _is_vowel(symbol, vocabulary):
                following = f"(?={vowel})"
            elif symbol[-1] not in vowel_letters:
                # A consonant before a vowel begins the next syllable: kěnéng is kě néng.
                following = f"(?!{vowel})"
            patterns.append(re.escape(symbol) + following)
        self._pattern = re.compile(f"{any_of(patterns)}{any_of(map(re.escape, tones))}?")

    def cut(self, word: str) -> list[tuple[str, int, int]]:
        """Return each symbol as the vocabulary writes it, with its start and end in the word.

        The list is empty unless the whole word can be read.
        """
        letters = list(clusters(word))
        bare = "".join(map(self._remove_accent, letters))
        symbols = []
        index = start = 0
        while match := self._pattern.match(bare, index):
            # A second accent belongs to another syllable: xīān is xī ān.
            end = match.end()
            accented = [at for at in range(index, end) if self._find_accent(letters[at])]
            if len(accented) > 1:
                end = accented[1]
            accent = self._find_accent(letters[accented[0]]) if accented else ""
            length = len("".join(letters[index:end]))
            symbols.append((bare[index:end] + accent, start, start + length))
            index, start = end, start + length
        return symbols if index == len(bare) else []

    def _find_accent(self, letter: str) -> str:
        return "".join(mark for mark in nfd(letter) if mark in self._accents)

    def _remove_accent(self, letter: str) -> str:
        """Return a letter as one character in lower case, or else one that is no symbol."""
        bare = nfc("".join(mark for mark in nfd(letter.lower()) if mark not in self._accents))
        return bare if len(bare) == 1 else "\N{REPLACEMENT CHARACTER}"


def _is_vowel(symbol: str, vocabulary: Vocabulary) -> bool:
    phone = vocabulary.phone_of(nfd(symbol))
    return phone is not None and vocabulary.phones[phone].natural_class == "vowel"
