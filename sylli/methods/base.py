"""The classes that methods extend, through which each method declares what it needs."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from sylli.errors import VocabularyError
from sylli.phonology import Segment, Tableau
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from sylli.methods.ranking import Ranking
    from sylli.methods.rules.word_edges import WordEdges

Segments = Sequence[Segment]
#: A method takes a unit's segments, and gives the indices of those that begin a new syllable.
Method = Callable[[Segments], Iterable[int]]


class MethodResources(NamedTuple):
    """The data from which a rule method is built."""

    vocabulary: Vocabulary
    scale: Hierarchy
    #: What the words of `--onsets` show.
    words: WordEdges | None = None
    ranking: Ranking | None = None


class BaseMethod:
    """A method that can give its reasons, and that declares its needs in class attributes.

    The pipeline reads these attributes, and does not test a method's name or type.
    """

    #: The sonority scale can affect the result.
    uses_sonority = False
    #: Stress can affect the result, so the reader must work it out even where it is not printed.
    uses_stress = False
    #: In spelling, it takes single letters rather than graphemes such as `ch`.
    reads_letters = False
    #: It must see one word at a time, whatever `--scope` says.
    needs_single_words = False
    #: It takes the word list of `--onsets`.
    takes_onsets = False
    #: It takes the constraints of `--ranking`.
    takes_ranking = False
    #: It can cut off consonants that have no nucleus, as in `s.tra.no`.
    leaves_extrasyllabic = True
    #: Consonants that it cuts off are left out of timed output.
    drops_extrasyllabic = False
    #: The hierarchy that it takes unless the user names another.
    default_hierarchy: str | None = None
    #: The value of `--extrasyllabic` that it takes unless the user gives another.
    default_extrasyllabic: str | None = None
    #: A boundary depends only on its interlude: the segments from one nucleus to the next.
    is_local = False
    #: Some of its syllables have a consonant as their nucleus: see `find_consonant_nucleus`.
    has_consonant_nuclei = False

    def __call__(self, segments: Segments) -> list[int]:
        """Return the indices of the segments that begin a new syllable, in order."""
        return sorted(self.explain(segments))

    def explain(self, segments: Segments) -> dict[int, str]:
        """Return each boundary with the reason for it."""
        raise NotImplementedError

    def find_consonant_nucleus(self, segments: Segments, start: int, end: int) -> int | None:
        """Return the index of the nucleus of `segments[start:end]`, which has no vowel, if any."""
        return None

    def build_tableaux(self, segments: Segments) -> list[Tableau]:
        """Return the candidates that the method weighed, if it weighs any."""
        return []

    def ends_interlude(self, previous: Segment, nucleus: Segment) -> bool:
        """For a local method, return whether nothing after this nucleus matters before it."""
        return True

    def nucleus_key(self, nucleus: Segment) -> Hashable:
        """For a local method, return all that it looks at in the first nucleus of an interlude.

        The same consonants are divided in the same way after two nuclei with equal keys.
        """
        return nucleus


class RuleMethod(BaseMethod):
    """A method that needs no training, and is built from a vocabulary and a sonority scale."""

    def __init__(self, resources: MethodResources) -> None:
        pass


class ClusterMethod(RuleMethod):
    """A method that puts exactly one boundary between each two nuclei.

    Consonants at the edge of a unit join the nearest syllable. A subclass only has to say how
    many consonants of a cluster go in the coda.
    """

    is_local = True
    leaves_extrasyllabic = False

    def coda_length(self, interlude: Segments) -> tuple[int, str]:
        """Return how many of the interlude's consonants close the first syllable, and why.

        The interlude holds a nucleus, any consonants, and the next nucleus.
        """
        raise NotImplementedError

    def nucleus_key(self, nucleus: Segment) -> Hashable:
        return None

    def explain(self, segments: Segments) -> dict[int, str]:
        reasons = {}
        for left, right in nucleus_pairs(segments):
            coda, reason = self.coda_length(segments[left : right + 1])
            reasons[left + 1 + coda] = reason
        return reasons


def nucleus_pairs(segments: Segments) -> Iterable[tuple[int, int]]:
    """Return the indices of each nucleus and the next one."""
    return pairwise([index for index, segment in enumerate(segments) if segment.syllabic])


def describe_sonority(segment: Segment) -> str:
    """Show a segment with its sonority, as in `p (1)`."""
    return f"{segment.form} ({segment.sonority:g})"


def missing_data_error(vocabulary: Vocabulary, method: str, data: str) -> VocabularyError:
    """Make the error for a vocabulary that lacks the data that a method needs."""
    return VocabularyError(
        f"the method {method} needs data that {vocabulary.name} lacks. Add {data}. "
        "docs/vocabularies.md shows how."
    )
