"""What the learned methods share: symbols coded as single characters."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from sylli.methods.base import BaseMethod, Segments

EDGE, UNSEEN = "#", "?"
_PRIVATE = 0xF0000


class Word(NamedTuple):
    """A coded word. Each symbol's label is 1 if a boundary follows it, else 0."""

    symbols: str
    labels: str


class Alphabet:
    """Gives each phone or letter one character, so that substrings are plain strings."""

    def __init__(self, symbols: Iterable[str]) -> None:
        self.symbols = tuple(symbols)
        self._codes = {
            symbol: symbol if len(symbol) == 1 and symbol.isalpha() else chr(_PRIVATE + index)
            for index, symbol in enumerate(self.symbols)
        }
        self._names = {code: symbol for symbol, code in self._codes.items()}

    def encode(self, symbols: Iterable[str]) -> str:
        """A symbol unseen in training is its base letter if that was seen, else matches nothing."""
        get = self._codes.get
        return "".join(
            [get(s) or get(unicodedata.normalize("NFD", s)[:1], UNSEEN) for s in symbols]
        )

    def decode(self, codes: str) -> str:
        return "".join(self._names.get(code, code) for code in codes)


class Learned(BaseMethod):
    by_letter = True

    def __init__(self, alphabet: Alphabet) -> None:
        self.alphabet = alphabet

    def labels(self, symbols: str, leave_out: bool = False) -> str:
        """A label for each symbol. With `leave_out`, as if the word had not been learned."""
        raise NotImplementedError

    def evidence(self, symbols: str) -> list[str]:
        """What speaks for each symbol's label."""
        raise NotImplementedError

    def __call__(self, segments: Segments, leave_out: bool = False) -> list[int]:
        labels = self.labels(self.alphabet.encode([s.phone for s in segments]), leave_out)
        return [index for index, label in enumerate(labels[:-1], 1) if label == "1"]

    def reasons(self, segments: Segments) -> dict[int, str]:
        symbols = self.alphabet.encode([segment.phone for segment in segments])
        evidence, found = self.evidence(symbols), {}
        for cut in self(segments):
            unseen = [segments[i].form for i in (cut - 1, cut) if symbols[i] == UNSEEN]
            found[cut] = evidence[cut - 1] + "".join(f"; {s} was not in training" for s in unseen)
        return found
