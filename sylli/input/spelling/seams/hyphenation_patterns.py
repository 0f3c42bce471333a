"""Applies the patterns in one of Pyphen's dictionaries, by Liang's method.

A pattern such as `ar1b` gives a digit to a place between letters. The highest digit at each place
wins, and an odd one is a break. Pyphen parses every pattern before the first word, which takes most
of a second for German, and does not tell which breaks are the seams of compounds.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from pathlib import Path

from sylli.util.memo import Memo

#: The patterns are unreliable within so many letters of a word's edge.
_MARGIN = 2
#: A line with a digit is a pattern, unless it is a comment or a setting, which is in capitals.
_PATTERN = re.compile(r"^[ \t]*(?![%#]|[A-Z]{4})([^\s0-9]*[0-9]\S*)", re.MULTILINE)
_LETTERS_TO_DIGIT = re.compile(r"([^0-9]*)([0-9])")
_ALL_BUT_LETTERS = re.compile(r"/\S*=\S*|[0-9]")
#: The digits of a pattern or a word are one integer, with so many bits for each place. A digit n
#: sets n of them, so that one `|` keeps the higher digit at every place.
_BITS = 10
_ONE_PLACE = 2**_BITS - 1


class Patterns:
    """One set of patterns. Each is parsed when a word first needs it."""

    def __init__(self, text: str) -> None:
        patterns = _PATTERN.findall(text)
        letters = _ALL_BUT_LETTERS.sub("", "\n".join(patterns)).split("\n")
        # The empty pattern begins every word, so that a search always finds one.
        self._pattern_of = dict(zip(letters, patterns, strict=False)) | {"": ""}
        self._sorted_letters = sorted(self._pattern_of)
        self._shorter_than = Memo(self._find_shorter)
        self._digits_of = Memo(self._combine_digits)

    def find_breaks(self, word: str) -> list[int]:
        """Return the indices of the breaks in a word, which is in lower case."""
        sorted_letters, digits_of = self._sorted_letters, self._digits_of
        rest = "."
        digits = 0
        # Going backwards, `digits` always counts its places from the first letter of `rest`.
        for letter in reversed("." + word):
            rest = letter + rest
            # Each pattern that begins `rest` also begins the last one that sorts before it.
            longest = sorted_letters[bisect_right(sorted_letters, rest) - 1]
            while not rest.startswith(longest):
                longest = self._shorter_than[longest]
            digits = digits << _BITS | digits_of[longest]
        digits >>= _BITS
        return [
            index
            for index in range(_MARGIN, len(word) - _MARGIN + 1)
            if (digits >> index * _BITS & _ONE_PLACE).bit_length() % 2
        ]

    def _find_shorter(self, letters: str) -> str:
        """Return the letters of the longest other pattern that these letters begin with."""
        shorter = letters[:-1]
        while shorter not in self._pattern_of:
            shorter = shorter[:-1]
        return shorter

    def _combine_digits(self, letters: str) -> int:
        """Return the digits of a pattern, with those of all the patterns that it begins with."""
        if not letters:
            return 0
        return self._parse(letters) | self._digits_of[self._shorter_than[letters]]

    def _parse(self, letters: str) -> int:
        """Return the digits of the pattern that has these letters, as bits."""
        pattern = self._pattern_of[letters]
        changes_spelling = "/" in pattern and "=" in pattern
        if changes_spelling:
            pattern = pattern.partition("/")[0]
        digits = 0
        place = 0
        for before, written in _LETTERS_TO_DIGIT.findall(pattern):
            place += len(before)
            digit = int(written)
            if changes_spelling:
                # Such a break, as in Swedish till-låta for tillåta, is made even, and so is none.
                digit += digit % 2
            digits |= (2**digit - 1) << place * _BITS
        return digits


def read_patterns(path: Path) -> list[Patterns]:
    """Return a dictionary's sets of patterns. If it has two, the first is for compounds."""
    encoding, _, content = path.read_bytes().partition(b"\n")
    text = content.decode(encoding.decode().strip().removeprefix("microsoft-"))
    return [Patterns(level) for level in text.split("\nNEXTLEVEL")]
