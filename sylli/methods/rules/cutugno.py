"""Cutugno, Passaro and Petrillo (2001): the boundary is at the least sonorous consonant."""

from __future__ import annotations

from sylli.methods.base import ClusterMethod, Segments, describe_sonority

_SONORANTS = {"vowel", "glide", "rhotic", "lateral", "nasal"}


class Cutugno(ClusterMethod):
    uses_sonority = True

    def coda_length(self, stretch: Segments) -> tuple[int, str]:
        if not (cluster := stretch[1:-1]):
            return 0, "two nuclei meet"
        least = min(segment.sonority for segment in cluster)
        lowest = [index for index, segment in enumerate(cluster) if segment.sonority == least]
        first, last = cluster[lowest[0]], cluster[lowest[-1]]
        if last.natural_class not in _SONORANTS:
            # Of equal obstruents the last counts, so that a geminate splits.
            return lowest[
                -1
            ], f"{describe_sonority(last)} is least sonorous, and an obstruent begins a syllable"
        if lowest[0] == len(cluster) - 1:
            return lowest[
                0
            ], f"{describe_sonority(first)} is least sonorous, but a syllable needs an onset"
        return lowest[
            0
        ] + 1, f"{describe_sonority(first)} is least sonorous, and a sonorant ends a syllable"
