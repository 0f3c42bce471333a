"""The vocabulary's rules that change a segment because of the segments next to it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sylli.input.translate import Translator
from sylli.phonology import Segment
from sylli.vocabulary.rules import Allophone, Nucleus


class NeighbourRules:
    """Applies `nuclei`, which make consonants syllabic, and `allophones`, which rank them anew."""

    def __init__(self, translator: Translator) -> None:
        self._translator = translator
        self._nuclei = translator.vocabulary.nuclei
        self._allophones = translator.vocabulary.allophones

    def apply(self, segments: Sequence[Segment]) -> tuple[Segment, ...]:
        """Return a unit's segments as the rules leave them."""
        changed = list(segments)
        for rule in self._nuclei:
            for index, segment in enumerate(changed):
                if _is_among(segment, rule.phones) and _has_neighbours(changed, index, rule):
                    changed[index] = self._translator.make_syllabic(segment)
        for index, source in self._find_allophones(changed):
            changed[index] = changed[index]._replace(sonority=self._translator.sonority[source])
        return tuple(changed)

    def find_sonority_sources(self, segments: Sequence[Segment]) -> list[str]:
        """Return the phone or class that gives each of a unit's segments its sonority."""
        sources = list(map(self._translator.find_sonority_source, segments))
        for index, source in self._find_allophones(segments):
            sources[index] = source
        return sources

    def _find_allophones(self, segments: Sequence[Segment]) -> Iterator[tuple[int, str]]:
        """Yield the index of each segment that ranks as another phone here, with that phone."""
        for rule in self._allophones:
            for index, segment in enumerate(segments):
                if segment.phone == rule.phone and _has_neighbours(segments, index, rule):
                    yield index, rule.ranks_as


def is_nucleus_by_rule(segments: Sequence[Segment], index: int, rules: Sequence[Nucleus]) -> bool:
    """Return whether a rule makes a nucleus of a consonant that has no nucleus beside it."""
    for rule in rules:
        if _is_among(segments[index], rule.phones) and _has_neighbours(segments, index, rule):
            return not any(segment.syllabic for segment in segments[max(index - 1, 0) : index + 2])
    return False


def _is_among(segment: Segment, names: frozenset[str]) -> bool:
    return segment.phone in names or segment.natural_class in names


def _has_neighbours(segments: Sequence[Segment], index: int, rule: Nucleus | Allophone) -> bool:
    return _is_allowed(segments, index - 1, rule.after) and _is_allowed(
        segments, index + 1, rule.before
    )


def _is_allowed(segments: Sequence[Segment], index: int, names: frozenset[str]) -> bool:
    """Return whether the segment at an index is named. No names allow any, and `#` is an edge."""
    if not names:
        return True
    if 0 <= index < len(segments):
        return _is_among(segments[index], names)
    return "#" in names
