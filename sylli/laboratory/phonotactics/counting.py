"""Counts the onsets, codas and syllable contacts of words. No scale is needed for that."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from sylli.phonology import OFFGLIDE, Segment, Syllable
from sylli.pipeline import Pipeline
from sylli.vocabulary.sounds import is_long_consonant, shorten


class Place(NamedTuple):
    """Where in a word a cluster stands."""

    kind: str
    position: str


INITIAL_ONSET = Place("onset", "initial")
MEDIAL_ONSET = Place("onset", "medial")
MEDIAL_CODA = Place("coda", "medial")
FINAL_CODA = Place("coda", "final")
CONTACT = Place("contact", "medial")
#: In the order of the report. Those at the word's edges come first, since they need no division.
PLACES = (INITIAL_ONSET, FINAL_CODA, MEDIAL_ONSET, MEDIAL_CODA, CONTACT)


class Example(NamedTuple):
    """A word that has a cluster.

    Attributes:
        syllables: The word's syllables.
        span: The indices among its segments at which the cluster starts and ends.
        weight: The word's weight. The heaviest word is the example.
        pipeline: What read the word.
    """

    syllables: Sequence[Syllable]
    span: tuple[int, int]
    weight: float
    pipeline: Pipeline

    @property
    def segments(self) -> list[Segment]:
        """All the segments of the word."""
        return [segment for syllable in self.syllables for segment in syllable.segments]


@dataclass(slots=True)
class Occurrences:
    """How often a cluster occurs in one place: in different words, and in all."""

    example: Example
    types: int = 0
    tokens: float = 0


class ClusterCounts:
    """The clusters of each group of words, and the sizes of its onsets and codas."""

    def __init__(self, earlier: Container[int] = ()) -> None:
        self.clusters: dict[tuple[str, Place, tuple[str, ...]], Occurrences] = {}
        #: For each group, the weight of the syllables with each length of onset and of coda.
        self.shapes: dict[str, dict[tuple[int, int], float]] = defaultdict(
            lambda: defaultdict(float)
        )
        self.words: Counter[str] = Counter()
        self.syllables = 0
        self.without_nucleus = 0
        #: Hashes stand for the words, which would take several times the memory.
        self._seen: set[int] = set()
        self._earlier = earlier

    def begin_file(self) -> ClusterCounts:
        """Return empty counts, in which a word that these have met is no new type."""
        return ClusterCounts(self._seen)

    def add(self, other: ClusterCounts) -> None:
        """Add the counts of a file."""
        for key, found in other.clusters.items():
            own = self.clusters.setdefault(key, Occurrences(found.example))
            own.example = max(own.example, found.example, key=attrgetter("weight"))
            own.types += found.types
            own.tokens += found.tokens
        for group, shapes in other.shapes.items():
            for shape, weight in shapes.items():
                self.shapes[group][shape] += weight
        self.words.update(other.words)
        self.syllables += other.syllables
        self.without_nucleus += other.without_nucleus
        # The larger set is kept, since copying it would double the memory.
        smaller, self._seen = sorted([self._seen, other._seen], key=len)
        self._seen |= smaller

    def add_word(
        self, word: Sequence[Syllable], pipeline: Pipeline, weight: float, group: str, name: str
    ) -> None:
        """Count a word's clusters. `name` tells it from another word that sounds the same."""
        word = _part_long_consonants(word, pipeline)
        segments = [segment for syllable in word for segment in syllable.segments]
        parts = list(_find_parts(word))
        if not parts:
            self.without_nucleus += 1
            return
        forms = tuple([segment.form for segment in segments])
        identity = hash((group, name, forms, *parts, *[segment.stress for segment in segments]))
        is_new = identity not in self._seen and identity not in self._earlier
        self._seen.add(identity)
        self.words[group] += 1
        self.syllables += len(parts)
        shapes = self.shapes[group]
        for start, nucleus_start, nucleus_end, end in parts:
            shapes[nucleus_start - start, end - nucleus_end] += weight
        for place, start, end in _list_clusters(parts):
            key = group, place, forms[start:end]
            found = self.clusters.get(key)
            if found is None:
                found = self.clusters[key] = Occurrences(Example(word, (start, end), 0, pipeline))
            if weight > found.example.weight:
                found.example = Example(word, (start, end), weight, pipeline)
            found.types += is_new
            found.tokens += weight


#: Where a syllable starts, where its nucleus starts and ends, and where it ends.
_Parts = tuple[int, int, int, int]


def _part_long_consonants(word: Sequence[Syllable], pipeline: Pipeline) -> Sequence[Syllable]:
    """Give each syllable half of a long consonant between vowels, as if it were written twice."""
    parted = list(word)
    for index in range(1, len(word)):
        left, right = parted[index - 1], parted[index]
        if is_long_consonant(right.segments[0]) and left.segments[-1].syllabic:
            half = shorten(right.segments[0], pipeline.vocabulary)
            parted[index - 1] = left._replace(segments=(*left.segments, half))
            parted[index] = right._replace(segments=(half, *right.segments[1:]))
    return parted


def _is_offglide(segment: Segment) -> bool:
    return "nonsyllabic" in segment.marks or OFFGLIDE in segment.form


def _find_parts(word: Sequence[Syllable]) -> Iterator[_Parts]:
    """Yield the parts of each syllable. Stray consonants join the next, or else the last one."""
    pending = None
    start = offset = 0
    for syllable in word:
        segments = syllable.segments
        nuclei = [index for index, segment in enumerate(segments) if segment.syllabic]
        if nuclei:
            if pending:
                yield pending
            end = nuclei[-1] + 1
            # The off-glide of a diphthong belongs to the nucleus.
            while end < len(segments) and _is_offglide(segments[end]):
                end += 1
            pending = start, offset + nuclei[0], offset + end, offset + len(segments)
            start = offset + len(segments)
        offset += len(segments)
    if pending:
        yield (*pending[:3], offset)


def _list_clusters(parts: list[_Parts]) -> Iterator[tuple[Place, int, int]]:
    """Yield the place and the span of each sequence of two consonants or more."""
    has_coda = False
    for number, (start, nucleus_start, nucleus_end, end) in enumerate(parts, 1):
        if has_coda and nucleus_start > start:
            yield CONTACT, start - 1, start + 1
        if nucleus_start - start > 1:
            yield INITIAL_ONSET if number == 1 else MEDIAL_ONSET, start, nucleus_start
        if end - nucleus_end > 1:
            yield FINAL_CODA if number == len(parts) else MEDIAL_CODA, nucleus_end, end
        has_coda = end > nucleus_end
