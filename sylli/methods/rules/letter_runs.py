"""The base of the rule methods that work on the letters of a spelling."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from sylli.methods.base import MethodResources, RuleMethod, Segments, missing_data_error


class LetterRules(RuleMethod):
    """A method with rules for consonant clusters between two vowels, and for runs of vowels."""

    reads_letters = True
    name = ""
    #: The names under the vocabulary's `letter_sets` that the rules refer to.
    required_sets: tuple[str, ...] = ()

    def __init__(self, resources: MethodResources) -> None:
        vocabulary = resources.vocabulary
        missing = [name for name in self.required_sets if name not in vocabulary.letter_sets]
        if missing:
            data = f"{', '.join(missing)} under `letter_sets`"
            raise missing_data_error(vocabulary, self.name, data)
        self.sets = vocabulary.letter_sets

    def divide_cluster(self, letters: list[str]) -> tuple[int, str]:
        """Return how many of these consonants close the syllable on their left, and why."""
        raise NotImplementedError

    def divide_vowels(self, run: Segments) -> Iterator[tuple[int, str]]:
        """Yield each boundary inside a run of vowels, with the reason for it."""
        yield from ()

    def explain(self, segments: Segments) -> dict[int, str]:
        reasons = {}
        end = 0
        for is_vowel, group in groupby(segments, lambda segment: segment.syllabic):
            run = list(group)
            start = end
            end = start + len(run)
            if is_vowel:
                for index, reason in self.divide_vowels(run):
                    reasons[start + index] = reason
            elif start > 0 and end < len(segments):
                coda, reason = self._divide_consonants(run)
                reasons[start + coda] = reason
        return reasons

    def _divide_consonants(self, run: Segments) -> tuple[int, str]:
        coda, reason = self.divide_cluster([segment.phone for segment in run])
        if coda and run[coda - 1].marks:
            return coda - 1, "no boundary follows an apostrophe"
        return coda, reason

    def is_double(self, left: str, right: str) -> bool:
        """Return whether two letters spell a long consonant, as `tt` and `cq` do."""
        return left == right or left + right in self.sets["geminates"]
