"""Shortens the vowels that a transcriber has stretched, as in `holaaa`."""

from __future__ import annotations

import re

from sylli.input.contexts import character_set
from sylli.input.spelling.word_reader import WordReader
from sylli.input.spoken.numbers import parse_roman

#: A word as long as `Teeernte` may be a compound, with two of its vowels in one part.
_SHORTEST_COMPOUND = 7


class Shortener:
    """Takes three or more of the same vowel letter for one vowel."""

    def __init__(self, word_reader: WordReader) -> None:
        # The space keeps the pattern valid where a vocabulary has no vowel letter.
        vowels = character_set({" ", *word_reader.words.vowels})
        self._run = re.compile(rf"([{vowels}])\1{{2,}}", re.IGNORECASE)
        self._has_compounds = word_reader.hyphenator is not None

    def shorten(self, word: str) -> str:
        """Return a word with one letter for each stretched vowel. `viii` is a numeral."""
        if not self._run.search(word) or parse_roman(word.upper()):
            return word
        return self._run.sub(self._shorten_run, word)

    def _shorten_run(self, run: re.Match[str]) -> str:
        is_inside = run.start() > 0 and run.end() < len(run.string)
        may_be_seam = is_inside and len(run[0]) == 3 and len(run.string) >= _SHORTEST_COMPOUND
        return run[0] if self._has_compounds and may_be_seam else run[1]
