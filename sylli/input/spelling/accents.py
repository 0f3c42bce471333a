"""Written accents that mark stress."""

from __future__ import annotations

from sylli.util.unicode import nfc, nfd
from sylli.vocabulary.schema import Vocabulary


class Accents:
    """The letters of a vocabulary whose accent marks stress."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        symbols = vocabulary.symbols.items()
        self.letters = {nfc(symbol) for symbol, entries in symbols if entries[-1].stress}
        bases = {letter: nfd(letter)[0] for letter in self.letters if len(letter) == 1}
        self._to_base = str.maketrans(bases)

    def strip_inner(self, word: str) -> str:
        """Keep an accent only on the last letter, which is where ordinary spelling writes it."""
        return word[:-1].translate(self._to_base) + word[-1:]
