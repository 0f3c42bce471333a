"""Runs a method on a unit, and applies the options that work the same after every method."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import pairwise

from sylli.errors import notice
from sylli.methods.base import BaseMethod, Segments
from sylli.methods.distance import explain_split, split_shallow_onsets
from sylli.options import Options
from sylli.phonology import Edge, Segment, Syllable, Unit
from sylli.vocabulary.scale import phone_sonorities
from sylli.wording import advise


class Divider:
    """Decides the boundaries of a unit.

    The method proposes them. Then `min_distance` splits shallow onsets, `extrasyllabic` attaches
    consonants that have no nucleus, and the junctures that the input settles have the last word.
    """

    def __init__(
        self,
        method: BaseMethod,
        options: Options,
        propose: Callable[[Segments], list[int]] | None = None,
    ) -> None:
        """`propose` gives the same boundaries as the method, and may be quicker."""
        self.method = method
        self._propose = propose or method
        self._extrasyllabic = options.extrasyllabic
        self.min_distance = options.min_distance
        #: Cleared once it has been given.
        self._vowel_notice = _advise_on_vowels(options) if method.uses_sonority else ""

    def divide(self, units: Iterable[Unit]) -> tuple[Syllable, ...]:
        """Cut each unit into syllables at its boundaries."""
        syllables = []
        for unit in units:
            start = 0
            edge: Edge = unit.edge
            boundaries = self.find_boundaries(unit)
            segments = self._mark_consonant_nuclei(unit.segments, boundaries)
            for end in boundaries:
                syllables.append(Syllable(segments[start:end], edge))
                start = end
                edge = "method"
            if segments:
                syllables.append(Syllable(segments[start:], edge))
        return tuple(syllables)

    def _mark_consonant_nuclei(
        self, segments: tuple[Segment, ...], boundaries: list[int]
    ) -> tuple[Segment, ...]:
        """Make syllabic each consonant that the method takes as a nucleus, as in `rhyth-m`."""
        if not self.method.has_consonant_nuclei:
            return segments
        marked = list(segments)
        is_nucleus = [segment.syllabic for segment in segments]
        for start, end in pairwise([0, *boundaries, len(segments)]):
            if True not in is_nucleus[start:end]:
                index = self.method.find_consonant_nucleus(segments, start, end)
                if index is not None:
                    marked[index] = segments[index]._replace(syllabic=True)
        return tuple(marked)

    def find_boundaries(self, unit: Unit) -> list[int]:
        """Return the indices of the unit's segments that begin a new syllable."""
        boundaries = self._propose(unit.segments)
        if self._vowel_notice and _joins_nuclei(unit.segments, boundaries):
            notice(self._vowel_notice)
            self._vowel_notice = ""
        return self.adjust_boundaries(unit, boundaries)

    def adjust_boundaries(self, unit: Unit, boundaries: list[int]) -> list[int]:
        """Apply the options and the unit's settled junctures to a method's boundaries."""
        if self.min_distance is not None:
            boundaries = split_shallow_onsets(unit.segments, boundaries, self.min_distance)
        boundaries = self._attach_consonants(unit.segments, boundaries)
        if unit.settled:
            boundaries = _apply_settled_junctures(unit, boundaries)
        return boundaries

    def _attach_consonants(self, segments: tuple[Segment, ...], boundaries: list[int]) -> list[int]:
        """Apply the option `extrasyllabic`."""
        if self._extrasyllabic == "keep":
            return boundaries
        marked = self._mark_consonant_nuclei(segments, boundaries)
        return _attach_extrasyllabic(marked, boundaries, to_coda=self._extrasyllabic == "coda")

    def explain(self, unit: Unit) -> dict[int, str]:
        """Return the reason for each boundary, and for each proposed one that was dropped."""
        reasons = self._explain_proposals(unit.segments)
        kept = self.find_boundaries(Unit(unit.segments))
        # Each reason is given only where its cause is present, so that none is ever invented.
        attached = self._attach_consonants(unit.segments, sorted(reasons))
        for boundary in reasons.keys() - set(kept):
            if boundary in attached:
                reasons[boundary] += ", but an option overrules it"
            else:
                reasons[boundary] += ", but consonants with no nucleus join a neighbouring syllable"
        for index, is_boundary in unit.settled:
            reasons.pop(index, None)
            if is_boundary:
                reasons[index] = "your exception list has this word"
        moved = "an option puts it here"
        if not all(is_boundary for _, is_boundary in unit.settled):
            moved = "an off-glide, or a phone in the same label, stays with its nucleus"
        return dict.fromkeys(self.find_boundaries(unit), moved) | reasons

    def _explain_proposals(self, segments: Segments) -> dict[int, str]:
        reasons = self.method.explain(segments)
        if self.min_distance is None:
            return reasons
        return {
            boundary: reasons.get(boundary) or explain_split(segments, boundary, self.min_distance)
            for boundary in split_shallow_onsets(segments, sorted(reasons), self.min_distance)
        }


def _advise_on_vowels(options: Options) -> str:
    """Return the notice for a scale that ranks vowels differently, or "" for any other."""
    phones = options.vocabulary.phones
    sonorities = phone_sonorities(options.vocabulary, options.scale).items()
    values = {value for name, value in sonorities if phones[name].natural_class == "vowel"}
    if len(values) < 2 or options.hierarchy is None:
        return ""
    highest = max(values)
    alike = {"vowel": int(highest) if highest == int(highest) else highest}
    return (
        f"The scale {options.scale.name} ranks vowels differently, so it puts two nuclei in one "
        "syllable, as in pau.ra. To rank all vowels alike, "
        f"{advise('pass', 'sonority', alike)}."
    )


def _joins_nuclei(segments: Segments, boundaries: list[int]) -> bool:
    return any(
        first.syllabic and second.syllabic and index not in boundaries
        for index, (first, second) in enumerate(pairwise(segments), 1)
    )


def _attach_extrasyllabic(segments: Segments, boundaries: list[int], to_coda: bool) -> list[int]:
    """Join consonants with no nucleus to the next syllable, or with `to_coda` to the previous."""
    is_nucleus = [segment.syllabic for segment in segments]
    syllables = [
        (start, end)
        for start, end in pairwise([0, *boundaries, len(segments)])
        if True in is_nucleus[start:end]
    ]
    if to_coda:
        return [start for start, _ in syllables[1:]]
    return [end for _, end in syllables[:-1]]


def _apply_settled_junctures(unit: Unit, boundaries: list[int]) -> list[int]:
    """Add the boundaries that the input demands, and move those that it forbids."""
    adjusted = {index for index, is_boundary in unit.settled if is_boundary}
    forbidden = {index for index, is_boundary in unit.settled if not is_boundary}
    for boundary in boundaries:
        if boundary not in forbidden:
            adjusted.add(boundary)
        elif (moved := _move_out_of_group(unit.segments, boundary, forbidden)) is not None:
            adjusted.add(moved)
    return sorted(adjusted - {0, len(unit.segments)})


def _move_out_of_group(segments: Segments, boundary: int, forbidden: set[int]) -> int | None:
    """Move a boundary inside a group of bound segments to the group's end away from its nucleus.

    Return None where both sides have a nucleus, or neither has: the boundary is then dropped.
    """
    start = end = boundary
    while start in forbidden:
        start -= 1
    while end in forbidden:
        end += 1
    nucleus_on_left = any(segment.syllabic for segment in segments[start:boundary])
    nucleus_on_right = any(segment.syllabic for segment in segments[boundary:end])
    if nucleus_on_left == nucleus_on_right:
        return None
    return end if nucleus_on_left else start
