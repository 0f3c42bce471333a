"""Counts what words show of a language's syllables.

A divided word shows all its boundaries. An undivided one shows how a word may begin, and perhaps
a boundary where it has a stress mark or a tone.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple, TypeVar

from sylli.phonology import OFFGLIDE, Segment, Unit

#: The names of some phones in a row.
Phones = tuple[str, ...]
#: Who says where a boundary is: the user, a mark in the word, or nobody.
Witness = Literal["divided", "marked", "unknown"]
#: Stands for any long vowel.
LONG = "long"
Key = TypeVar("Key")
_EXAMPLES_KEPT = 4
#: No language has a longer cluster, so it is a fault of the list.
_LONGEST_CLUSTER = 8
_SONORANTS = ("rhotic", "lateral", "nasal")
_OBSTRUENTS = ("stop", "affricate", "fricative", "sibilant")


class Word(NamedTuple):
    """A word as it was read.

    Attributes:
        text: How it is written.
        units: Its segments, cut where it has a mark that shows a boundary.
        boundaries: The index of each segment that begins a syllable, if the user has divided it.
    """

    text: str
    units: Sequence[Unit]
    boundaries: Collection[int] | None = None


class Cluster(NamedTuple):
    """The consonants between two nuclei."""

    phones: Phones
    witness: Witness
    #: How many of them are in the coda. None if that is not known.
    coda: int | None
    #: The vowel before them, or `LONG`. It is empty if the next one has a better claim to them.
    vowel_before: str = ""


class VowelPair(NamedTuple):
    """Two vowels in a row, of which the second is short."""

    phones: Phones
    witness: Witness
    is_one: bool | None
    has_long_first: bool = False


class Trapped(NamedTuple):
    """A liquid or a nasal that follows a less sonorous consonant, and has no vowel after it."""

    phone: str
    is_final: bool
    #: Whether it is a nucleus. That shows if its syllable, or its whole word, has no vowel.
    is_nucleus: bool | None


class Observations:
    """All that some words show."""

    def __init__(self) -> None:
        self.words = 0
        self.with_offglide = 0
        self.with_stress = 0
        self.with_opening_mark = 0
        self.classes: dict[str, str] = {}
        self.initial: Counter[Phones] = Counter()
        self.final: Counter[str] = Counter()
        self.clusters: Counter[Cluster] = Counter()
        self.vowel_pairs: Counter[VowelPair] = Counter()
        self.vowels: Counter[str] = Counter()
        self.trapped: Counter[Trapped] = Counter()
        #: A few words for each thing that is counted.
        self.examples: dict[object, list[str]] = defaultdict(list)

    def copy(self) -> Observations:
        """Return counts that can be added to without changing these."""
        copied = Observations()
        for name, value in vars(self).items():
            setattr(copied, name, value if isinstance(value, int) else value.copy())
        copied.examples = defaultdict(list, {key: [*texts] for key, texts in self.examples.items()})
        return copied

    def add(self, word: Word) -> None:
        """Count one word."""
        segments = [segment for unit in word.units for segment in unit.segments]
        marked: set[int] = set()
        for unit in word.units[:-1]:
            marked.add(max(marked, default=0) + len(unit.segments))
        nuclei = [index for index, segment in enumerate(segments) if segment.syllabic]
        self.words += 1
        self.with_stress += any(segments[index].stress for index in nuclei)
        self.with_opening_mark += any(_is_opened_by_mark(word, segments, index) for index in nuclei)
        self.with_offglide += any(OFFGLIDE in segment.form for segment in segments)
        self.vowels.update([segments[index].phone for index in nuclei])
        for segment in segments:
            if not segment.syllabic:
                self.classes[segment.phone] = segment.natural_class
        self._add_trapped(word, segments, marked)
        if not nuclei:
            return
        if 0 < nuclei[0] <= _LONGEST_CLUSTER:
            self._count(self.initial, _name(segments[: nuclei[0]]), word)
        self.final.update(_name(segments[nuclei[-1] + 1 :]))
        for left, right in pairwise(nuclei):
            self._add_interlude(word, segments, left, right, marked)

    def _count(self, counter: Counter[Key], key: Key, word: Word) -> None:
        counter[key] += 1
        if counter[key] <= _EXAMPLES_KEPT:
            self.examples[key].append(word.text)

    def _add_interlude(
        self, word: Word, segments: list[Segment], left: int, right: int, marked: set[int]
    ) -> None:
        start = left + 1
        # An off-glide stays with its vowel, whatever the rules say.
        while start < right and "nonsyllabic" in segments[start].marks and start not in marked:
            start += 1
        boundaries = [index for index in range(start, right + 1) if index in marked]
        witness: Witness = "marked" if boundaries else "unknown"
        if word.boundaries is not None and not boundaries:
            boundaries = [index for index in range(start, right + 1) if index in word.boundaries]
            witness = "divided"
        vowel, next_vowel = segments[left], segments[right]
        if right == left + 1 and "length" not in next_vowel.marks:
            # A stress mark between two vowels parts them, though the reader cuts no unit there.
            if next_vowel.stress and next_vowel.start > vowel.end:
                witness, boundaries = "marked", [right]
            is_one = None if witness == "unknown" else not boundaries
            pair = VowelPair(_name([vowel, next_vowel]), witness, is_one, "length" in vowel.marks)
            self._count(self.vowel_pairs, pair, word)
        elif start < right <= start + _LONGEST_CLUSTER and (
            len(boundaries) == 1 or witness == "unknown"
        ):
            coda = boundaries[0] - start if boundaries else None
            vowel_before = LONG if "length" in vowel.marks else vowel.phone
            if start > left + 1 or (next_vowel.stress and not vowel.stress):
                vowel_before = ""
            phones = _name(segments[start:right])
            self._count(self.clusters, Cluster(phones, witness, coda, vowel_before), word)

    def _add_trapped(self, word: Word, segments: list[Segment], marked: set[int]) -> None:
        for index in range(1, len(segments)):
            segment = segments[index]
            if segment.natural_class not in _SONORANTS or segment.syllabic:
                continue
            following = segments[index + 1 : index + 2]
            is_released = following and (
                following[0].syllabic or following[0].natural_class == "glide"
            )
            before = segments[index - 1].natural_class
            is_peak = before in _OBSTRUENTS or (
                before == "nasal" and segment.natural_class != before
            )
            if is_released or not is_peak:
                continue
            edges = {0, len(segments), *marked, *(word.boundaries or ())}
            start = max(edge for edge in edges if edge <= index)
            end = min(edge for edge in edges if edge > index)
            has_vowel = any(each.syllabic for each in segments[start:end])
            is_nucleus = None if has_vowel and word.boundaries is None else not has_vowel
            self._count(self.trapped, Trapped(segment.phone, not following, is_nucleus), word)


def _name(segments: Sequence[Segment]) -> Phones:
    return tuple([segment.phone for segment in segments])


def _is_opened_by_mark(word: Word, segments: list[Segment], nucleus: int) -> bool:
    """Return whether a stress mark stands before a syllable's onset, and not at its vowel."""
    if not (nucleus and segments[nucleus].stress) or segments[nucleus - 1].syllabic:
        return False
    # A divided word's text has dots, which the offsets do not count.
    text = word.text if word.boundaries is None else word.text.replace(".", "")
    return not text[segments[nucleus - 1].end : segments[nucleus].start].strip()
