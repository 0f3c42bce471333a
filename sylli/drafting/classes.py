"""Guesses which phones are vowels, and then the class of each consonant.

A set of vowels gets a score from four kinds of evidence, each in natural logarithms of odds:
vowels and consonants alternate, nearly every word has a vowel, vowels are long, and a label is
usually written like its sound. Labels change sides for as long as that raises the score.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Collection
from statistics import median

from sylli.drafting import letters
from sylli.drafting.evidence import Evidence
from sylli.drafting.pauses import Guess

#: The score of two neighbours, by how many of them are vowels. These are the logarithms of how much
#: more often than by chance they meet, if a vowel follows 70% of consonants and 10% of vowels.
_PAIR_SCORES = (-0.65, 0.5, -1.45)
_WORD_WITHOUT_VOWEL = -3.0
#: Speech after a pause more often begins with a consonant.
_VOWEL_AFTER_PAUSE = -0.5
#: A vowel's score for each doubling of the usual duration, in each of its first occurrences.
_LENGTH_SCORE = 0.4
_LENGTHS_COUNTED = 10
#: The weight of a label's letters. It grows with the count, since its neighbours' weight does too.
_LETTER_SCORE = 6.0
#: A vowel's letter often writes a glide, but a consonant's hardly ever writes a vowel.
_VOWEL_LETTER_SCORE_EACH = 0.6
_CONSONANT_LETTER_SCORE_EACH = 3.0
#: A sign such as `@`, `&` or `2` among letters is more often a vowel.
_SIGN_SCORE = 2.0
#: Most sets have fewer vowels than consonants, and `y` is more often a glide.
_UNKNOWN_SCORE = -1.0
#: Letters count if the classes that they suggest alternate so much more often than by chance.
_LEAST_ALTERNATION = 1.15
#: Without letters, the search starts from the neighbours of each of so many common labels.
_STARTS = 8
#: A guess that leads the other by less than this is doubtful.
_CLEAR_LEAD = 4.0
#: A smaller gain is an error of rounding.
_NO_GAIN = 1e-6


def do_letters_count(evidence: Evidence, phones: Collection[str]) -> bool:
    """Return whether the labels are written like their sounds, and are no arbitrary codes."""
    suggestions = {label: letters.suggests_vowel(label) for label in phones}
    telling = {label: is_vowel for label, is_vowel in suggestions.items() if is_vowel is not None}
    alternating = 0
    total = 0
    vowel_ends = 0
    for (first, second), count in evidence.pairs.items():
        if first in telling and second in telling:
            total += count
            alternating += count * (telling[first] != telling[second])
            vowel_ends += count * (telling[first] + telling[second])
    if not alternating:
        return False
    vowel_share = vowel_ends / (2 * total)
    return alternating / total > _LEAST_ALTERNATION * 2 * vowel_share * (1 - vowel_share)


class _Scorer:
    """Scores the choice of some phones as the vowels."""

    def __init__(self, evidence: Evidence, phones: list[str], letters_count: bool) -> None:
        self.phones = phones
        self.neighbours: dict[str, Counter[str]] = {label: Counter() for label in phones}
        self._own_scores = _score_lengths(evidence, phones)
        for (first, second), count in evidence.pairs.items():
            if second not in self.neighbours or first == second:
                # A doubled label is a long vowel or a geminate, and so tells nothing.
                continue
            if first in self.neighbours:
                self.neighbours[first][second] += count
                self.neighbours[second][first] += count
            else:
                self._own_scores[second] += _VOWEL_AFTER_PAUSE * count
        for label in phones:
            count = evidence.labels[label].count
            self._own_scores[label] += (
                _score_letters(label, count) if letters_count else _UNKNOWN_SCORE
            )
        #: For each phone, the other phones of the words that have it.
        self._companions: dict[str, Counter[frozenset[str]]] = defaultdict(Counter)
        for word, count in evidence.words.items():
            for label in set(word):
                self._companions[label][frozenset(word) - {label}] += count

    def count_words_needing(self, label: str, vowels: set[str]) -> int:
        """Return how many words have this label and no other vowel."""
        companions = self._companions[label]
        return sum(count for others, count in companions.items() if vowels.isdisjoint(others))

    def score_as_vowel(self, label: str, vowels: set[str]) -> float:
        """Return how much better the score is with this label as a vowel than as a consonant."""
        score = self._own_scores[label]
        for neighbour, count in self.neighbours[label].items():
            other_vowels = int(neighbour in vowels)
            score += count * (_PAIR_SCORES[other_vowels + 1] - _PAIR_SCORES[other_vowels])
        return score - _WORD_WITHOUT_VOWEL * self.count_words_needing(label, vowels)

    def score(self, vowels: set[str]) -> float:
        """Return how much better these vowels score than none."""
        ordered = [label for label in self.phones if label in vowels]
        return sum(
            self.score_as_vowel(label, set(ordered[:index])) for index, label in enumerate(ordered)
        )

    def improve(self, start: set[str]) -> set[str]:
        """Move the label that gains most to the other side, until none gains."""
        vowels = set(start)

        def measure_gain(label: str) -> float:
            score = self.score_as_vowel(label, vowels)
            return -score if label in vowels else score

        while measure_gain(best := max(self.phones, key=measure_gain)) > _NO_GAIN:
            vowels ^= {best}
        return vowels


def _score_lengths(evidence: Evidence, phones: list[str]) -> dict[str, float]:
    usual = median(evidence.labels[label].duration for label in phones)
    scores = dict.fromkeys(phones, 0.0)
    for label in phones:
        usage = evidence.labels[label]
        if usual > 0 and usage.duration > 0:
            doublings = math.log2(usage.duration / usual)
            scores[label] = _LENGTH_SCORE * doublings * min(usage.count, _LENGTHS_COUNTED)
    return scores


def _score_letters(label: str, count: int) -> float:
    is_vowel = letters.suggests_vowel(label)
    if is_vowel is None:
        return _UNKNOWN_SCORE if label[0].isalpha() else _SIGN_SCORE
    if is_vowel:
        return _LETTER_SCORE + _VOWEL_LETTER_SCORE_EACH * count
    return -_LETTER_SCORE - _CONSONANT_LETTER_SCORE_EACH * count


def guess_classes(evidence: Evidence, phones: list[str], letters_count: bool) -> dict[str, Guess]:
    """Return the class of each phone. `phones` has the commonest first."""
    scorer = _Scorer(evidence, phones, letters_count)
    if letters_count:
        starts = [set(filter(letters.suggests_vowel, phones))]
    else:
        # Neighbours show two groups more clearly than which is which, so both ways are tried.
        groups = [scorer.improve(set(scorer.neighbours[label])) for label in phones[:_STARTS]]
        starts = groups + [set(phones) - group for group in groups]
    vowels = max(map(scorer.improve, starts), key=scorer.score)
    return {label: _explain(label, vowels, scorer, letters_count) for label in phones}


def _explain(label: str, vowels: set[str], scorer: _Scorer, letters_count: bool) -> Guess:
    is_vowel = label in vowels
    reasons = []
    suggestion = letters.suggests_vowel(label) if letters_count else None
    if suggestion is not None:
        reasons.append("written like a vowel" if suggestion else "written like a consonant")
    neighbours = scorer.neighbours[label]
    if neighbours:
        beside_vowels = sum(count for other, count in neighbours.items() if other in vowels)
        reasons.append(f"{beside_vowels / neighbours.total():.0%} of its neighbours are vowels")
    if words := scorer.count_words_needing(label, vowels):
        reasons.append(f"words with no other vowel: {words:,}")
    is_close = abs(scorer.score_as_vowel(label, vowels)) < _CLEAR_LEAD
    is_doubtful = is_close or suggestion not in (None, is_vowel)
    if is_vowel:
        kind = "vowel"
    elif letters_count:
        consonants = (phone for phone in scorer.phones if phone not in vowels)
        kind = letters.name_consonant(label, letters.writes_glide_as_y(consonants))
    else:
        kind = "consonant"
    return Guess(kind, "; ".join(reasons), is_doubtful)
