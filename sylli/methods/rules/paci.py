"""Giulio Paci's algorithm, which walks backward from each vowel to find its onset."""

from __future__ import annotations

from sylli.methods.base import ClusterMethod, MethodResources, Segments, describe_sonority
from sylli.vocabulary.hierarchy import load_hierarchy


class Paci(ClusterMethod):
    """Walks left from a nucleus, and stops at the first pair whose sonority does not rise.

    The hierarchy lists pairs of classes that are split, or kept together, whatever their sonority.
    """

    uses_sonority = True
    default_hierarchy = "paci"

    def __init__(self, resources: MethodResources) -> None:
        scale = resources.scale
        if not (scale.split or scale.join):
            scale = load_hierarchy("paci")
        self._always_split = scale.split
        self._never_split = scale.join

    def coda_length(self, interlude: Segments) -> tuple[int, str]:
        for coda in range(len(interlude) - 2, 0, -1):
            left, right = interlude[coda], interlude[coda + 1]
            classes = left.natural_class, right.natural_class
            if right.syllabic and left.sonority < right.sonority:
                continue
            if left.phone == right.phone:
                return coda, f"the geminate {left.form}{right.form} splits"
            if classes in self._always_split:
                return coda, f"{left.natural_class} + {right.natural_class} always splits"
            if classes not in self._never_split and left.sonority >= right.sonority:
                comparison = f"{describe_sonority(left)} is not below {describe_sonority(right)}"
                return coda, f"walking left, {comparison}"
        return 0, f"the walk left from {interlude[-1].form} reaches the nucleus {interlude[0].form}"
