"""Collects what the answers of a run leave out, and words the notices about it."""

from __future__ import annotations

import re
from collections import Counter

from sylli.errors import describe_unknown_symbols, notice
from sylli.options import Options
from sylli.phonology import Division
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.signs import SIGN, compile_unsaid_marks
from sylli.wording import advise

_WORDS_SHOWN = 8
_LONGEST_WORD_SHOWN = 20
_MOST_WORDS_KEPT = 10_000


class Omissions:
    """The symbols that were passed over, and the spelled words that are in no count.

    Args:
        counts: Whether the answers are counts, or lists that may be counted. Divided text keeps
            every word, so no word is then missed.
    """

    def __init__(self, counts: bool = True) -> None:
        self.counts = counts
        self.unknown: Counter[str] = Counter()
        self.uncounted: Counter[str] = Counter()
        #: How to have the uncounted words counted.
        self.remedy = ""

    def add(self, division: Division, options: Options) -> None:
        """Record what one text leaves out."""
        self.unknown.update(division.unknown)
        vocabulary = options.vocabulary
        if self.counts and vocabulary.spelling and len(self.uncounted) < _MOST_WORDS_KEPT:
            rest = _join_text_between_syllables(division)
            self.uncounted.update(_find_uncounted_words(division, rest, vocabulary))
            if options.spoken:
                self.uncounted.update(_find_unsaid_signs(division, rest, vocabulary))
            if self.uncounted and not self.remedy:
                self.remedy = _suggest_remedy(options)

    def merge(self, other: Omissions, times: int) -> None:
        """Add what another text leaves out, which occurs so many times."""
        for own, others in ((self.unknown, other.unknown), (self.uncounted, other.uncounted)):
            for item, count in others.items():
                own[item] += count * times
        self.remedy = self.remedy or other.remedy

    def report_uncounted(self) -> None:
        """Give a notice that lists the commonest words that are in no count, if there are any."""
        if self.uncounted:
            listed = ", ".join(
                f"{word[:_LONGEST_WORD_SHOWN]} × {count:,}"
                for word, count in self.uncounted.most_common(_WORDS_SHOWN)
            )
            notice(
                "Numbers, signs, words with no vowel letter and words in other scripts are not "
                f"counted: {listed}. {self.remedy}"
            )

    def report_unknown(self) -> None:
        """Give a notice that lists the symbols that were passed over, if there are any."""
        if self.unknown:
            notice(describe_unknown_symbols(self.unknown))


def _join_text_between_syllables(division: Division) -> str:
    between_syllables = []
    previous_end = 0
    for syllable in division:
        start, end = syllable.span
        between_syllables.append(division.text[previous_end:start])
        previous_end = end
    between_syllables.append(division.text[previous_end:])
    return " ".join(between_syllables)


def _find_unsaid_signs(division: Division, rest: str, vocabulary: Vocabulary) -> list[str]:
    """Return the signs that a reader would say, and for which the vocabulary has no word."""
    signs = SIGN.findall(rest)
    marks = compile_unsaid_marks(vocabulary)
    return signs + (marks.findall(division.text) if marks else [])


def _find_uncounted_words(division: Division, rest: str, vocabulary: Vocabulary) -> list[str]:
    """Return the numbers, and the words in other scripts or with no vowel letter."""
    uncounted = re.findall(r"[^\W_]+", rest)
    # Some real words are no syllable, such as the Czech preposition v.
    real_words = vocabulary.spoken.words if vocabulary.spoken else frozenset()
    for unit in division.units:
        if all(syllable.extrasyllabic for syllable in unit):
            word = "".join(map(str, unit))
            if word.isalpha() and word.lower() not in real_words:
                uncounted.append(word)
    return uncounted


def _suggest_remedy(options: Options) -> str:
    if options.vocabulary.spoken and not options.spoken:
        return f"{advise('Pass', 'spoken', True)} to read out numbers and initials."
    return "Write such words out as they are said."
