"""Giulio Paci's backward walk from each vowel."""

from __future__ import annotations

from sylli.methods.base import ClusterMethod, MethodResources, Segments, describe_sonority
from sylli.vocabulary.hierarchy import load_hierarchy


class Paci(ClusterMethod):
    uses_sonority = True
    hierarchy = "paci"

    def __init__(self, data: MethodResources) -> None:
        pairs = data.scale if data.scale.split or data.scale.join else load_hierarchy("paci")
        self.split, self.join = pairs.split, pairs.join

    def coda_length(self, stretch: Segments) -> tuple[int, str]:
        for coda in range(len(stretch) - 2, 0, -1):
            left, right = stretch[coda], stretch[coda + 1]
            pair = left.natural_class, right.natural_class
            if right.syllabic and left.sonority < right.sonority:
                continue
            if left.phone == right.phone:
                return coda, f"the geminate {left.form}{right.form} splits"
            if pair in self.split:
                return coda, f"{pair[0]} + {pair[1]} always splits"
            if pair not in self.join and left.sonority >= right.sonority:
                return (
                    coda,
                    f"walking left, {describe_sonority(left)} is not below {describe_sonority(right)}",
                )
        return 0, f"the walk left from {stretch[-1].form} reaches the nucleus {stretch[0].form}"
