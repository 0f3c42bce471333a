"""Counts a corpus's syllables by their position in the word, and draws pseudowords from them."""

from __future__ import annotations

import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain
from typing import NamedTuple

from sylli.corpus.lines import Line
from sylli.errors import InputError, SylliError, error_location
from sylli.input.tokens import utterance_from_list
from sylli.phonology import TIE, Syllable
from sylli.syllabifier import Syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util.unicode import nfc

#: A word that is yet to be checked: each syllable's segments, by their symbols.
Draft = list[tuple[str, ...]]
_ANY_SHAPE = ""
_APOSTROPHE = re.compile("['’]")
#: To tell whether spaces separate phones, this many of a line's parts are looked at.
_PARTS_CHECKED = 50
#: No phone is written with more characters than this.
_LONGEST_PHONE = 5


class _Context(NamedTuple):
    """Where in a word a syllable stands, and the shape that it has."""

    is_initial: bool
    is_final: bool
    shape: str


class SyllableInventory:
    """The syllables and word lengths of a corpus, with their frequencies."""

    def __init__(self, lines: Iterable[Line], syllabifier: Syllabifier) -> None:
        #: The corpus's words, as `_spell_plainly` writes them.
        self._words: set[str] = set()
        self._stress_digits = "".join(syllabifier.pipeline.vocabulary.with_role("stress_digits"))
        self._lengths: Counter[int] = Counter()
        self._counts: dict[_Context, Counter[tuple[str, ...]]] = {}
        self._is_spelling = syllabifier.pipeline.vocabulary.spelling
        with suppress_option_notices():
            by_word = syllabifier.replace(scope="word", extrasyllabic="attach")
        reads_phones = not syllabifier.vocabulary.spelling
        for line in lines:
            text = line.text
            if reads_phones and isinstance(text, str) and _has_spaced_phones(text, by_word):
                text = utterance_from_list(text.split(), False)
            with error_location(line.source, line.number):
                words = by_word(text).units
            for word in words:
                self._add_word(word)

    def has_word(self, draft: Draft) -> bool:
        """Return whether the corpus has this word, with whatever stress or boundaries."""
        return self._spell_plainly(draft) in self._words

    def _spell_plainly(self, draft: Draft) -> str:
        symbols = (symbol.rstrip(self._stress_digits) for symbol in chain.from_iterable(draft))
        return nfc("".join(symbols).replace(TIE, ""))

    def _add_word(self, word: Sequence[Syllable]) -> None:
        forms = [tuple(segment.form for segment in syllable.segments) for syllable in word]
        if self._is_spelling:
            forms = [tuple(map(str.lower, form)) for form in forms]
        plain = self._spell_plainly(forms)
        self._words.add(plain)
        if self._is_spelling:
            # `l'amo` and `baby's` show that `amo` and `baby` are words.
            self._words.update(_APOSTROPHE.split(plain))
        if any(syllable.extrasyllabic for syllable in word):
            return
        self._lengths[len(word)] += 1
        for index, syllable in enumerate(word):
            for shape in (_ANY_SHAPE, syllable.structure):
                context = _Context(index == 0, index == len(word) - 1, shape)
                self._counts.setdefault(context, Counter())[forms[index]] += 1

    def draw(self, shapes: list[str], length: int | None, chance: random.Random) -> Iterator[Draft]:
        """Return endless drafts of these shapes, or of `length` syllables, or of any length."""
        if shapes:
            weights = {tuple(shape.split(".")): 1 for shape in shapes}
        elif length:
            weights = {(_ANY_SHAPE,) * length: 1}
        else:
            weights = {(_ANY_SHAPE,) * size: count for size, count in self._lengths.items()}
        plans = [
            [
                _Context(index == 0, index == len(word) - 1, shape)
                for index, shape in enumerate(word)
            ]
            for word in weights
        ]
        if not plans or not all(context in self._counts for plan in plans for context in plan):
            raise InputError("the corpus has no syllables for such words. Give a larger one.")
        return self._draw_endlessly(plans, list(accumulate(weights.values())), chance)

    def _draw_endlessly(
        self, plans: list[list[_Context]], plan_weights: list[int], chance: random.Random
    ) -> Iterator[Draft]:
        syllables = {context: list(counts) for context, counts in self._counts.items()}
        weights = {
            context: list(accumulate(counts.values())) for context, counts in self._counts.items()
        }
        while True:
            [plan] = chance.choices(plans, cum_weights=plan_weights)
            draft: Draft = []
            for context in plan:
                draft += chance.choices(syllables[context], cum_weights=weights[context])
            yield draft


def _has_spaced_phones(text: str, by_word: Syllabifier) -> bool:
    """Return whether the spaces separate phones and not words, as in `k a n e`."""
    parts = text.split(" ", _PARTS_CHECKED)[:_PARTS_CHECKED]
    if len(parts) < 2 or max(map(len, parts)) > _LONGEST_PHONE:
        return False
    try:
        return all(len(unit.segments) == 1 for unit in by_word.reader(text).units)
    except SylliError:
        return False
