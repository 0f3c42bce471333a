"""Hall's six ordered rules (1974), as Adsett and Marchand (2007) give them."""

from __future__ import annotations

from itertools import pairwise

from sylli.methods.rules.letter_runs import LetterRules


class Hall(LetterRules):
    """Hall's rules. Rule 6 never divides a run of vowels, so only clusters have rules here."""

    name = "hall"
    required_sets = ("geminates", "sonorants")

    def divide_cluster(self, letters: list[str]) -> tuple[int, str]:
        pairs = list(enumerate(pairwise(letters), 1))
        for coda, (left, right) in pairs:
            if left == right:
                return coda, "rule 1: a double consonant splits"
        for coda, (left, right) in pairs:
            if self.is_double(left, right):
                return coda, f"rule 2: {left}{right} splits"
        for coda, (left, _) in pairs:
            if left in self.sets["sonorants"]:
                return coda, f"rule 3: {left} closes a syllable before a consonant"
        if pairs:
            return 0, "rule 4: V|CC"
        return 0, "rule 5: V|CV"
