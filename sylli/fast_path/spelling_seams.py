"""Divides a word of a spelling that has a hyphenation dictionary, one part at a time.

The letters between two seams are read and divided without regard to the rest of the word. Most such
parts are one syllable, so a language has far fewer of them than it has words.
"""

from __future__ import annotations

from sylli.fast_path.spelling_marks import Marker
from sylli.input.spelling.word_reader import WordReader
from sylli.util.memo import Memo


class SeamedWords:
    """Builds a word's template, which has `%s` for each letter, from those of its parts."""

    def __init__(self, word_reader: WordReader, marker: Marker) -> None:
        self._word_reader = word_reader
        self._marker = marker
        self._plain_letters = frozenset(word_reader.words.letters - word_reader.diaeresis)
        self._template_of_part = Memo(self._build_part_template).__getitem__

    def build_template(self, word: str) -> str | None:
        """Return the template of a normalised word, or None if it needs the whole reader."""
        if not self._plain_letters.issuperset(word):
            return None
        letters = self._word_reader.letter_rules.apply(word)
        if not self._plain_letters.issuperset(letters):
            return None
        templates = []
        start = 0
        for end in (*self._word_reader.find_seams(word, letters), len(word)):
            template = self._template_of_part(letters[start:end])
            if template is None:
                return None
            templates.append(template)
            start = end
        return self._marker.boundary.join(templates)

    def _build_part_template(self, letters: str) -> str | None:
        unit = self._word_reader.read_part(letters)
        if unit is None or not unit.segments:
            return None
        template = ["%s"] * len(letters)
        return "".join(template) if self._marker.mark(template, [unit]) else None
