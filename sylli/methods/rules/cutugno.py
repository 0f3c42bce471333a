"""Cutugno, Passaro and Petrillo (2001): the boundary is at the least sonorous consonant."""

from __future__ import annotations

from sylli.methods.base import ClusterMethod, Segments, describe_sonority

_SONORANTS = {"vowel", "glide", "rhotic", "lateral", "nasal"}


class Cutugno(ClusterMethod):
    """Puts the boundary before the least sonorous consonant, or after it if it is a sonorant."""

    uses_sonority = True

    def coda_length(self, interlude: Segments) -> tuple[int, str]:
        cluster = interlude[1:-1]
        if not cluster:
            return 0, "two nuclei meet"
        least = min(segment.sonority for segment in cluster)
        lowest = [index for index, segment in enumerate(cluster) if segment.sonority == least]
        first, last = lowest[0], lowest[-1]
        if cluster[last].natural_class not in _SONORANTS:
            # Of equal obstruents the last counts, so that a geminate splits.
            obstruent = describe_sonority(cluster[last])
            return last, f"{obstruent} is least sonorous, and an obstruent begins a syllable"
        sonorant = describe_sonority(cluster[first])
        if first == len(cluster) - 1:
            return first, f"{sonorant} is least sonorous, but a syllable needs an onset"
        return first + 1, f"{sonorant} is least sonorous, and a sonorant ends a syllable"
