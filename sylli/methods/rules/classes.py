"""Rules on the classes of phones, as in SPPAS (Bigi et al. 2010)."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from sylli.methods.base import ClusterMethod, MethodResources, Segments, missing_data_error
from sylli.phonology import Segment
from sylli.vocabulary.rules import SHIFT_PLACES, Shift

#: The coda that SPPAS gives to a cluster of each length when the file has no general rule.
_DEFAULT_CODAS = {0: 0, 1: 0, 2: 1, 3: 1, 4: 1, 5: 3, 6: 3}
#: In a shift, this matches any phone.
_ANY = "ANY"


class Classes(ClusterMethod):
    """Looks up a cluster's pattern of class letters, such as VOSV, in the vocabulary's rules.

    An exception for the exact pattern wins over the general rule for its length. A shift, which
    names single phones, may then move the boundary.
    """

    drops_extrasyllabic = True

    def __init__(self, resources: MethodResources) -> None:
        vocabulary = resources.vocabulary
        if vocabulary.class_rules is None:
            data = "`class_rules`, as in `{general: {VXXV: 1}}`"
            raise missing_data_error(vocabulary, "classes", data)
        self._vocabulary = vocabulary
        self._rules = vocabulary.class_rules
        self._general = {**_DEFAULT_CODAS, **self._rules.general}
        self.uses_sonority = self._rules.rising

    def nucleus_key(self, nucleus: Segment) -> Hashable:
        return self._class_letter(nucleus)

    def coda_length(self, interlude: Segments) -> tuple[int, str]:
        cluster = interlude[1:-1]
        pattern = "".join(map(self._class_letter, interlude))
        coda, reason = self._look_up(pattern)
        if self._rules.rising and pattern not in self._rules.exceptions:
            rising_coda = _shorten_until_rising(cluster, coda)
            if rising_coda != coda:
                coda = rising_coda
                reason += ", moved so that the onset rises"
        shift = self._find_shift(cluster)
        if shift and 0 <= coda + shift.by <= len(cluster):
            return coda + shift.by, f"{reason}, moved by `{_format_shift(shift)}`"
        return coda, reason

    def _class_letter(self, segment: Segment) -> str:
        letters = self._rules.letters
        letter = letters.get(segment.phone) or letters.get(segment.natural_class) or segment.label
        # SPPAS has two kinds of nucleus: V, and W for a weak vowel.
        if segment.syllabic and letter != "W":
            return "V"
        return letter[:1] or "C"

    def _look_up(self, pattern: str) -> tuple[int, str]:
        if pattern in self._rules.exceptions:
            return self._rules.exceptions[pattern], f"the exception for {pattern}"
        length = len(pattern) - 2
        return self._general.get(length, 0), f"the general rule V{'X' * length}V, for {pattern}"

    def _find_shift(self, cluster: Segments) -> Shift | None:
        """Return the first shift that matches the last five items before the second nucleus."""
        if not self._rules.shifts or len(cluster) > SHIFT_PLACES:
            return None
        items: list[tuple[str, ...]] = [()] * SHIFT_PLACES
        items.append(("V",))
        items += [(segment.phone, segment.natural_class) for segment in cluster]
        for shift in self._rules.shifts:
            pairs = zip(shift.places, items[-SHIFT_PLACES:], strict=True)
            if all(wanted == _ANY or wanted in names for wanted, names in pairs):
                return shift
        return None

    def dead_rules(self) -> Iterator[tuple[Shift, str]]:
        """Yield each shift that never moves a boundary in the cluster it names, with the cause."""
        for index, shift in enumerate(self._rules.shifts):
            cause = self._explain_dead_shift(shift, self._rules.shifts[:index])
            if cause:
                yield shift, f"`{_format_shift(shift)}` never fires{cause}"

    def _explain_dead_shift(self, shift: Shift, earlier: tuple[Shift, ...]) -> str | None:
        items = shift.places
        while items and items[0] == _ANY:
            items = items[1:]
        starts_at_nucleus = items[:1] == ("V",)
        cluster = items[1:] if starts_at_nucleus else items
        if "V" in cluster:
            return ": only the first nucleus is V"
        if any(_covers(other, shift) for other in earlier):
            return ": an earlier rule matches first"
        if any(0 <= coda + shift.by <= len(cluster) for coda in self._possible_codas(cluster)):
            return None
        where = "" if starts_at_nucleus else f" on a cluster of {len(cluster)}"
        return f"{where}: it would move the boundary past a nucleus"

    def _possible_codas(self, cluster: tuple[str, ...]) -> set[int]:
        """Return the codas that the class rules can give to a cluster, before any shift."""
        phones = self._vocabulary.phones
        if not all(name in phones for name in cluster):
            exceptions = self._rules.exceptions.items()
            codas = {coda for pattern, coda in exceptions if len(pattern) == len(cluster) + 2}
            return {self._general.get(len(cluster), 0), *codas}
        letters = ""
        for name in cluster:
            label = self._vocabulary.label(phones[name])
            letters += self._class_letter(Segment(name, 0, phones[name].natural_class, name, label))
        coda, _ = self._look_up(f"V{letters}V")
        return {coda}


def _shorten_until_rising(cluster: Segments, coda: int) -> int:
    """Return the coda that is left once the onset holds no pair that cannot begin a syllable."""
    for index in range(len(cluster) - 1, coda, -1):
        if _cannot_begin(cluster[index - 1], cluster[index]):
            return index
    return coda


def _cannot_begin(left: Segment, right: Segment) -> bool:
    """Return whether sonority falls, or stays level above the stops.

    A sibilant may begin any onset, as in ek.spli.ke.
    """
    if left.natural_class == "sibilant":
        return False
    if left.sonority == right.sonority:
        return left.natural_class != "stop"
    return left.sonority > right.sonority


def _covers(general: Shift, specific: Shift) -> bool:
    """Return whether the first shift matches every cluster that the second does."""
    pairs = zip(general.places, specific.places, strict=True)
    return all(wanted in (_ANY, other) for wanted, other in pairs)


def _format_shift(shift: Shift) -> str:
    return f"{' '.join(shift.places)} {shift.by}"
