"""Rules that know which vowel is stressed, as SYL-LABE's did. A written accent marks it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from sylli.methods.base import Segments
from sylli.methods.rules.cioni import Cioni


class Stressed(Cioni):
    """Divides clusters as Cioni does, and vowels by where the stress falls."""

    name = "stressed"
    uses_stress = True

    def divide_vowels(self, run: Segments) -> Iterator[tuple[int, str]]:
        for left, right in pairwise(self._find_nuclei(run)):
            if right - left > 1:
                yield left + 1, f"{run[left + 1].form} is a glide between two nuclei"
            elif run[left].stress or run[right].stress:
                yield right, "the stressed vowel and its neighbour are both nuclei"
            else:
                yield right, "unstressed vowels are in hiatus, unless the first is i or u"

    def _find_nuclei(self, run: Segments) -> list[int]:
        weak = self.sets["front"] | self.sets["back"]
        nuclei = [
            index for index, vowel in enumerate(run) if vowel.stress or vowel.phone not in weak
        ]
        # A weak vowel at the end of the run is a glide only after the stressed vowel.
        last = len(run) - 1
        follows_stress = last > 0 and run[last - 1].stress
        if last not in nuclei and not follows_stress:
            nuclei.append(last)
        return nuclei
