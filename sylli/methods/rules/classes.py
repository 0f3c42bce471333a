"""Rules on phone classes, as in SPPAS (Bigi et al. 2010)."""

from __future__ import annotations

from collections.abc import Iterator

from sylli.methods.base import ClusterMethod, MethodResources, Segments, missing_data_error
from sylli.phonology import Segment
from sylli.vocabulary.rules import SHIFT_PLACES
from sylli.vocabulary.schema import Shift

#: What SPPAS does with no to six consonants when the file has no general rule.
_DEFAULTS = dict(enumerate((0, 0, 1, 1, 1, 3, 3)))


class Classes(ClusterMethod):
    def __init__(self, data: MethodResources) -> None:
        vocabulary = data.vocabulary
        if vocabulary.class_rules is None:
            raise missing_data_error(
                vocabulary, "classes", "`class_rules`, as in `{general: {VXXV: 1}}`"
            )
        self.vocabulary = vocabulary
        self.rules = vocabulary.class_rules
        self.general = {**_DEFAULTS, **self.rules.general}
        self.uses_sonority = self.rules.rising

    def nucleus_key(self, nucleus: Segment) -> object:
        return self.letter(nucleus)

    def letter(self, segment: Segment) -> str:
        letters = self.rules.letters
        letter = letters.get(segment.phone) or letters.get(segment.natural_class) or segment.label
        return "V" if segment.syllabic and letter != "W" else letter[:1] or "C"

    def _by_class(self, pattern: str) -> tuple[int, str]:
        if pattern in self.rules.exceptions:
            return self.rules.exceptions[pattern], f"the exception for {pattern}"
        size = len(pattern) - 2
        return self.general.get(size, 0), f"the general rule V{'X' * size}V, for {pattern}"

    def coda_length(self, stretch: Segments) -> tuple[int, str]:
        size = len(stretch) - 2
        coda, reason = self._by_class(pattern := "".join(map(self.letter, stretch)))
        if self.rules.rising and pattern not in self.rules.exceptions:
            for last in range(size - 1, coda, -1):
                if _cannot_begin(*stretch[last : last + 2]):
                    coda, reason = last, f"{reason}, moved so that the onset rises"
                    break
        if self.rules.shifts and size <= SHIFT_PLACES:
            items = [("V",), *((s.phone, s.natural_class) for s in stretch[1:-1])]
            for shift in self.rules.shifts:
                if _matches(shift, items):
                    if 0 <= coda + shift.by <= size:
                        return coda + shift.by, f"{reason}, moved by `{_written(shift)}`"
                    break
        return coda, reason

    def dead_rules(self) -> Iterator[tuple[Shift, str]]:
        """The shifts that never move a boundary, or not in the cluster that they spell out."""
        for index, shift in enumerate(self.rules.shifts):
            named = [place for place in shift.places if place != "ANY"]
            items = shift.places[shift.places.index(named[0]) :] if named else ()
            cluster = items[1:] if items[:1] == ("V",) else items
            if "V" in cluster:
                yield shift, f"`{_written(shift)}` never fires: only the first nucleus is V"
            elif any(
                all(a in ("ANY", b) for a, b in zip(earlier.places, shift.places, strict=True))
                for earlier in self.rules.shifts[:index]
            ):
                yield shift, f"`{_written(shift)}` never fires: an earlier rule matches first"
            elif not any(0 <= coda + shift.by <= len(cluster) for coda in self._codas(cluster)):
                where = "" if "V" in items else f" on a cluster of {len(cluster)}"
                cause = "it would move the boundary past a nucleus"
                yield shift, f"`{_written(shift)}` never fires{where}: {cause}"

    def _codas(self, cluster: tuple[str, ...]) -> set[int]:
        phones = self.vocabulary.phones
        if not all(name in phones for name in cluster):
            fitting = (n for p, n in self.rules.exceptions.items() if len(p) == len(cluster) + 2)
            return {self.general.get(len(cluster), 0), *fitting}
        segments = [
            Segment(name, 0, phones[name].natural_class, name, self.vocabulary.label(phones[name]))
            for name in cluster
        ]
        return {self._by_class(f"V{''.join(map(self.letter, segments))}V")[0]}


def _cannot_begin(left: Segment, right: Segment) -> bool:
    """Sonority falls, or stays level and high. A sibilant may begin any onset (ek.spli.ke)."""
    is_level = left.sonority == right.sonority and left.natural_class != "stop"
    return (left.sonority > right.sonority or is_level) and left.natural_class != "sibilant"


def _matches(shift: Shift, items: list[tuple[str, ...]]) -> bool:
    """The five places line up with the last five items before the second nucleus."""
    padded = ([()] * SHIFT_PLACES + items)[-SHIFT_PLACES:]
    return all(p == "ANY" or p in item for p, item in zip(shift.places, padded, strict=True))


def _written(shift: Shift) -> str:
    return f"{' '.join(shift.places)} {shift.by}"
