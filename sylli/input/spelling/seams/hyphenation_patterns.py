"""Applies the patterns in one of Pyphen's dictionaries, by Liang's method.

A pattern such as `ar1b` gives a digit to a place between letters. The highest digit at each place
wins, and an odd one is a break. Pyphen parses every pattern before the first word, which takes most
of a second for German, and does not tell which breaks are the seams of compounds.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from pathlib import Path

from sylli.util.memo import Memo

#: So many letters select the few patterns that can match at one place of a word.
_WINDOW = 4
#: The patterns are unreliable within so many letters of a word's edge.
_MARGIN = 2
_LAST_CHARACTER = "\U0010ffff"
#: A line with a digit is a pattern, unless it is a comment or a setting, which is in capitals.
_PATTERN = re.compile(r"^[ \t]*(?![%#]|[A-Z]{4})([^\s0-9]*[0-9]\S*)", re.MULTILINE)
_LETTERS_TO_DIGIT = re.compile(r"([^0-9]*)([0-9])")
_ALL_BUT_LETTERS = re.compile(r"/\S*=\S*|[0-9]")

#: Each place that a pattern has a digit for, counted from its first letter, with that digit.
_Digits = list[tuple[int, int]]


class Patterns:
    """One set of patterns. Each is parsed when a word first needs it."""

    def __init__(self, text: str) -> None:
        patterns = _PATTERN.findall(text)
        letters = _ALL_BUT_LETTERS.sub("", "\n".join(patterns)).split("\n")
        self._pattern_of = dict(zip(letters, patterns, strict=False))
        self._sorted_letters = sorted(self._pattern_of)
        self._digits_of = Memo(self._parse)
        self._candidates_of = Memo(self._find_candidates)

    def find_breaks(self, word: str) -> list[int]:
        """Return the indices of the breaks in a word, which is in lower case."""
        dotted = f".{word}."
        size = len(dotted)
        highest = [0] * (size + 1)
        for start in range(size - 1):
            digits, lengths = self._candidates_of[dotted[start : start + _WINDOW]]
            for length in lengths:
                if start + length > size:
                    break
                letters = dotted[start : start + length]
                if letters in self._pattern_of:
                    digits = digits + self._digits_of[letters]
            for place, digit in digits:
                if digit > highest[start + place]:
                    highest[start + place] = digit
        inside_margins = range(_MARGIN, len(word) - _MARGIN + 1)
        return [index for index in inside_margins if highest[index + 1] % 2]

    def _find_candidates(self, window: str) -> tuple[_Digits, list[int]]:
        """Return the digits of the patterns that begin a window, and the lengths of longer ones."""
        digits = []
        for length in range(1, len(window) + 1):
            if window[:length] in self._pattern_of:
                digits += self._digits_of[window[:length]]
        first = bisect_left(self._sorted_letters, window)
        last = bisect_left(self._sorted_letters, window + _LAST_CHARACTER, first)
        return digits, sorted(set(map(len, self._sorted_letters[first:last])) - {len(window)})

    def _parse(self, letters: str) -> _Digits:
        pattern = self._pattern_of[letters]
        changes_spelling = "/" in pattern and "=" in pattern
        if changes_spelling:
            pattern = pattern.partition("/")[0]
        digits = []
        place = 0
        for before, written in _LETTERS_TO_DIGIT.findall(pattern):
            place += len(before)
            digit = int(written)
            # A break that changes the spelling, as in Swedish till-låta for tillåta, is made even.
            digits.append((place, digit + digit % 2 if changes_spelling else digit))
        return digits


def read_patterns(path: Path) -> list[Patterns]:
    """Return a dictionary's sets of patterns. If it has two, the first is for compounds."""
    encoding, _, content = path.read_bytes().partition(b"\n")
    text = content.decode(encoding.decode().strip().removeprefix("microsoft-"))
    return [Patterns(level) for level in text.split("\nNEXTLEVEL")]
