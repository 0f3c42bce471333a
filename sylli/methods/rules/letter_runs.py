"""What the rule methods for spelling share: runs of letters, and sets of them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from sylli.methods.base import BaseMethod, MethodResources, Segments, missing_data_error


class LetterRules(BaseMethod):
    """Divides each consonant cluster between two vowels, and each run of vowels."""

    by_letter = True
    name = ""
    needs: tuple[str, ...] = ()

    def __init__(self, data: MethodResources) -> None:
        vocabulary = data.vocabulary
        if missing := [name for name in self.needs if name not in vocabulary.letter_sets]:
            raise missing_data_error(
                vocabulary, self.name, f"{', '.join(missing)} under `letter_sets`"
            )
        self.sets = vocabulary.letter_sets

    def cluster(self, letters: list[str]) -> tuple[int, str]:
        """How many consonants close the syllable on the left, and why."""
        raise NotImplementedError

    def vowels(self, run: Segments) -> Iterator[tuple[int, str]]:
        """The boundaries inside a run of vowels."""
        yield from ()

    def reasons(self, segments: Segments) -> dict[int, str]:
        found, end = {}, 0
        for is_vowel, group in groupby(segments, lambda segment: segment.syllabic):
            run = list(group)
            start, end = end, end + len(run)
            if is_vowel:
                found.update({start + cut: reason for cut, reason in self.vowels(run)})
            elif start and end < len(segments):
                coda, reason = self.cluster([segment.phone for segment in run])
                if coda and run[coda - 1].marks:
                    coda, reason = coda - 1, "no boundary follows an apostrophe"
                found[start + coda] = reason
        return found

    def is_double(self, left: str, right: str) -> bool:
        return left == right or left + right in self.sets["geminates"]
