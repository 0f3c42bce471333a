"""What every method has in common."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from sylli.errors import VocabularyError
from sylli.phonology import Segment, Tableau
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from sylli.methods.ranking import Ranking

Segments = Sequence[Segment]
#: A method takes a unit's segments, and gives the indices of those that begin a new syllable.
Method = Callable[[Segments], Iterable[int]]


class MethodResources(NamedTuple):
    """What a rule method is built from."""

    vocabulary: Vocabulary
    scale: Hierarchy
    #: The words of `--onsets`, each as its segments.
    words: Sequence[Segments] | None = None
    ranking: Ranking | None = None


class BaseMethod:
    """A method that can give its reasons."""

    #: A boundary depends only on the stretch from one nucleus to the next.
    local = False
    #: In spelling it takes single letters, not graphemes.
    by_letter = False
    uses_sonority = False
    #: The hierarchy that it takes unless another is named.
    hierarchy: str | None = None

    def __init__(self, data: MethodResources) -> None:
        pass

    def stops_at(self, before: Segment, nucleus: Segment) -> bool:
        """For a local method: what follows this nucleus cannot move a boundary before it."""
        return True

    def nucleus_key(self, nucleus: Segment) -> object:
        """For a local method: all that it looks at in the nucleus that begins a stretch."""
        return nucleus

    def __call__(self, segments: Segments) -> list[int]:
        return sorted(self.reasons(segments))

    def reasons(self, segments: Segments) -> dict[int, str]:
        """Each boundary, with why it is there."""
        raise NotImplementedError


class ClusterMethod(BaseMethod):
    """Puts one boundary between each two nuclei. Edge consonants join the nearest syllable."""

    local = True

    def nucleus_key(self, nucleus: Segment) -> object:
        return None

    def coda_length(self, stretch: Segments) -> tuple[int, str]:
        """How many consonants of a stretch close its first nucleus's syllable, and why."""
        raise NotImplementedError

    def tableau(self, stretch: Segments) -> Tableau | None:
        """The candidates that it weighed, if it weighs any."""
        return None

    def tableaux(self, segments: Segments) -> list[Tableau]:
        found = (self.tableau(segments[a : b + 1]) for a, b in nucleus_pairs(segments))
        return list(filter(None, found))

    def reasons(self, segments: Segments) -> dict[int, str]:
        found = {}
        for left, right in nucleus_pairs(segments):
            coda, reason = self.coda_length(segments[left : right + 1])
            found[left + 1 + coda] = reason
        return found


def nucleus_pairs(segments: Segments) -> Iterable[tuple[int, int]]:
    return pairwise([index for index, segment in enumerate(segments) if segment.syllabic])


def describe_sonority(segment: Segment) -> str:
    return f"{segment.form} ({segment.sonority:g})"


def missing_data_error(vocabulary: Vocabulary, method: str, what: str) -> VocabularyError:
    return VocabularyError(
        f"the method {method} needs data that {vocabulary.name} lacks. Add {what}. "
        "docs/vocabularies.md shows how."
    )
