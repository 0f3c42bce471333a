"""The middle stage: the one place where boundaries are decided.

A local method's boundary depends only on the stretch between two nuclei, and a language has few
such stretches. So the method is asked once for each, and its answers are kept in a table.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from operator import index as as_index
from operator import itemgetter

from sylli.errors import OptionError
from sylli.methods import distance
from sylli.methods.base import BaseMethod, ClusterMethod, Method, Segments
from sylli.phonology import Segment, Syllable, Tableau, Unit
from sylli.util.memo import Memo

#: A segment without its form and place: sonority, class, phone, label, syllabic, marks, stress.
_kind = itemgetter(slice(1, 8))
_STRETCHES = 20_000


class Divider:
    def __init__(self, method: Method, extrasyllabic: str, min_distance: float | None) -> None:
        self.method = method
        self.extrasyllabic = extrasyllabic
        self.min_distance = min_distance
        self.local = method if isinstance(method, BaseMethod) and method.local else None
        self.by_letter = isinstance(method, BaseMethod) and method.by_letter
        #: A user's function may have a state, so its answers are never kept.
        self.is_pure = isinstance(method, BaseMethod)
        self._table = Memo(self._fill, _STRETCHES)

    def __call__(self, unit: Unit) -> Iterator[Syllable]:
        segments, edge, start = unit.segments, unit.edge, 0
        for end in self.cuts(unit):
            yield Syllable(segments[start:end], edge)
            start, edge = end, "method"
        if segments:
            yield Syllable(segments[start:], edge)

    def cuts(self, unit: Unit) -> list[int]:
        segments = unit.segments
        if self.local is None:
            return self.adjust(unit, self._proposed(segments))
        kinds, table = tuple(map(_kind, segments)), self._table
        cuts = [a + cut for a, b in self.stretches(segments) for cut in table[kinds[a:b]]]
        return _settled(unit, cuts) if unit.settled else cuts

    def stretches(self, segments: Segments) -> list[tuple[int, int]]:
        """Slices that a local method divides each on its own. Neighbours share a nucleus."""
        last, method = len(segments) - 1, self.local
        ends = [
            index
            for index in range(1, last)
            if segments[index].syllabic
            and method
            and method.stops_at(segments[index - 1], segments[index])
        ]
        return [(a, b + 1) for a, b in pairwise([0, *ends, last]) if b > a]

    def ends_like(self, segments: Segments, nucleus: Segment) -> bool:
        """What follows these segments is divided as it would be after this nucleus alone."""
        last, method = segments[-1], self.local
        return bool(
            method
            and last.syllabic
            and last.natural_class == nucleus.natural_class
            and method.nucleus_key(last) == method.nucleus_key(nucleus)
            and (len(segments) < 2 or method.stops_at(segments[-2], last))
        )

    def _fill(self, kinds: tuple[tuple[object, ...], ...]) -> tuple[int, ...]:
        segments = tuple([Segment._make(("", *kind, "", 0, 0)) for kind in kinds])
        return tuple(self.adjust(Unit(segments), self._proposed(segments)))

    def adjust(self, unit: Unit, cuts: list[int]) -> list[int]:
        """A method's boundaries, after the options and the input have had their say."""
        if self.min_distance is not None:
            cuts = list(self._spread(unit.segments, cuts))
        if self.extrasyllabic != "keep":
            cuts = _attached(unit.segments, cuts, self.extrasyllabic == "coda")
        return _settled(unit, cuts) if unit.settled else cuts

    def _proposed(self, segments: Segments) -> list[int]:
        if isinstance(self.method, BaseMethod):
            return self.method(segments)
        cuts = sorted({as_index(cut) for cut in self.method(segments)} - {0, len(segments)})
        if cuts and not 0 < cuts[0] <= cuts[-1] < len(segments):
            raise OptionError(
                f"the method gave boundaries {cuts[:9]} for {len(segments)} segments. "
                "Return the indices of the segments that begin a syllable."
            )
        return cuts

    def _spread(self, segments: Segments, cuts: list[int]) -> dict[int, bool]:
        # Only a method that leaves pieces with no nucleus can split a first onset.
        initial = bool(self.local) and not isinstance(self.method, ClusterMethod)
        return distance.spread(segments, cuts, self.min_distance or 0, initial)

    def tableaux(self, unit: Unit) -> list[Tableau]:
        return self.method.tableaux(unit.segments) if isinstance(self.method, ClusterMethod) else []

    def reasons(self, unit: Unit) -> dict[int, str]:
        """Why each boundary is there, and why a proposed one is not."""
        segments = unit.segments
        if isinstance(self.method, BaseMethod):
            found = self.method.reasons(segments)
        else:
            found = dict.fromkeys(self._proposed(segments), "your method put it here")
        if self.min_distance is not None:
            found = {
                cut: distance.reason(segments[cut - 1], segments[cut], self.min_distance)
                if moved
                else found[cut]
                for cut, moved in self._spread(segments, sorted(found)).items()
            }
        for cut in found.keys() - set(self.cuts(Unit(segments))):
            found[cut] += ", but a piece with no nucleus is attached to its neighbour"
        for cut, is_boundary in unit.settled:
            found.pop(cut, None)
            if is_boundary:
                found[cut] = "your exception list has this word"
        moved = "an off-glide, or a part of one label, stays with its nucleus"
        return dict.fromkeys(self.cuts(unit), moved) | found


def _attached(segments: Segments, cuts: list[int], backward: bool) -> list[int]:
    """Join each piece with no nucleus to the next syllable, or the previous, where there is one."""
    peaks = [segment.syllabic for segment in segments]
    whole = [piece for piece in pairwise([0, *cuts, len(peaks)]) if True in peaks[slice(*piece)]]
    return [start for start, _ in whole[1:]] if backward else [end for _, end in whole[:-1]]


def _settled(unit: Unit, cuts: list[int]) -> list[int]:
    """A boundary inside segments that are bound together moves to their side with no nucleus."""
    segments, settled = unit.segments, dict(unit.settled)
    found = {cut for cut, is_boundary in unit.settled if is_boundary}
    for cut in cuts:
        start = end = cut
        while settled.get(start) is False:
            start -= 1
        while settled.get(end) is False:
            end += 1
        is_left = any(segment.syllabic for segment in segments[start:cut])
        is_right = any(segment.syllabic for segment in segments[cut:end])
        if start == end or is_left != is_right:
            found.add(end if is_left else start)
    return sorted(found - {0, len(segments)})
