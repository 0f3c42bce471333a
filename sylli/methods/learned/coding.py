"""The base of the learned methods, which see a word as a string of one character per symbol."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from sylli.methods.base import BaseMethod, Segments

#: The codes for the edge of a word, and for a symbol that training never saw.
EDGE, UNSEEN = "#", "?"
#: Symbols that are not one letter get their codes from Unicode's private use area.
_FIRST_PRIVATE_CODE = 0xF0000


class Word(NamedTuple):
    """A coded word. Each symbol's label is 1 if a boundary follows it, and 0 if none does."""

    symbols: str
    labels: str


class Alphabet:
    """Gives each phone or letter one character, so that substrings are plain strings."""

    def __init__(self, symbols: Iterable[str]) -> None:
        self.symbols = tuple(symbols)
        self._codes = {}
        for index, symbol in enumerate(self.symbols):
            is_one_letter = len(symbol) == 1 and symbol.isalpha()
            self._codes[symbol] = symbol if is_one_letter else chr(_FIRST_PRIVATE_CODE + index)
        self._symbols_by_code = {code: symbol for symbol, code in self._codes.items()}

    def encode(self, symbols: Iterable[str]) -> str:
        """Return the codes of some symbols. One that is unknown is coded as its base letter."""
        return "".join([self._codes.get(symbol) or self._code_base(symbol) for symbol in symbols])

    def _code_base(self, symbol: str) -> str:
        return self._codes.get(unicodedata.normalize("NFD", symbol)[:1], UNSEEN)

    def decode(self, codes: str) -> str:
        """Return the symbols that some codes stand for, run together."""
        return "".join(self._symbols_by_code.get(code, code) for code in codes)


class Learned(BaseMethod):
    """A method that was trained on a lexicon, and labels each symbol of a coded word."""

    reads_letters = True
    # It follows its lexicon, even where that has syllables with no nucleus.
    default_extrasyllabic = "keep"

    def __init__(self, alphabet: Alphabet) -> None:
        self.alphabet = alphabet

    def predict_labels(self, symbols: str, leave_out: bool = False) -> str:
        """Label each symbol. With `leave_out`, act as if this word had not been learned."""
        raise NotImplementedError

    def list_evidence(self, symbols: str) -> list[str]:
        """Say what speaks for each symbol's label."""
        raise NotImplementedError

    def __call__(self, segments: Segments, leave_out: bool = False) -> list[int]:
        labels = self.predict_labels(self._encode(segments), leave_out)
        return [index for index, label in enumerate(labels[:-1], 1) if label == "1"]

    def explain(self, segments: Segments) -> dict[int, str]:
        symbols = self._encode(segments)
        evidence = self.list_evidence(symbols)
        reasons = {}
        for boundary in self(segments):
            reasons[boundary] = evidence[boundary - 1]
            for index in (boundary - 1, boundary):
                if symbols[index] == UNSEEN:
                    reasons[boundary] += f"; {segments[index].form} was not in training"
        return reasons

    def _encode(self, segments: Segments) -> str:
        return self.alphabet.encode([segment.phone for segment in segments])
