"""Decides which consonants and clusters begin a syllable.

Each decision starts from a guess, by sonority and by how words begin. The boundaries that are known
then correct it: those in its family of clusters, those in clusters of its classes, and its own.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from sylli.drafting.from_words.observations import LONG, Cluster, Observations, Phones
from sylli.drafting.from_words.rules import Doubt, blend, pool_votes, weigh_doubt
from sylli.methods.rules.word_edges import ends_syllables
from sylli.phonology import TIE
from sylli.util.memo import Memo

LONGEST_ONSET = 4
_LIQUIDS = ("rhotic", "lateral")
#: A stressed syllable draws consonants to itself, so its mark says less of the other syllables.
_WEIGHT_OF_MARK = 0.5
#: The marks of one cluster, however many, count for no more than so many divided words.
_MOST_FROM_MARKS = 3
#: How many observations each estimate counts for, when nearer evidence is set against it.
_STRENGTH_OF_GUESS = 1.0
_STRENGTH_OF_CLASSES = 1.3
_STRENGTH_AGAINST_FAMILY = 2.0
#: Rising clusters are at home in a language if they begin this share of the words, and one family
#: of them is if it has this share of those.
_NATIVE_SHARE = 0.045
_FAMILY_SHARE = 0.1
#: If this share of the words begin against sonority, a word's edge allows more than an onset does.
_LOOSE_EDGE_SHARE = 0.04
#: A cluster that begins no word is a gap if so many were to be expected, as English tl is.
_EXPECTED_FOR_A_GAP = 2.5
#: A guess with less chance than this of being wrong is not put to the user.
_SURE_AGAINST = 0.15
_WORDS_OFFERED = 12


@dataclass
class Votes:
    """How often some consonants before a vowel are all in its onset, and how often not."""

    divided: Counter[bool] = field(default_factory=Counter)
    marked: Counter[bool] = field(default_factory=Counter)
    unknown: int = 0
    #: The clusters that they end, by whether they are then an onset. None stands for unknown.
    clusters: dict[bool | None, list[Cluster]] = field(default_factory=lambda: defaultdict(list))

    def weigh(self) -> tuple[float, float]:
        """Return the weight of the evidence for an onset, and against."""
        marks = self.marked.total()
        each = min(_WEIGHT_OF_MARK, _MOST_FROM_MARKS / (marks or 1))
        yes, no = (self.divided[side] + each * self.marked[side] for side in (True, False))
        return yes, no


class OnsetJudge:
    """Judges the onsets of one language.

    Args:
        seen: What its words show.
        checked: The vowels that keep a consonant, and so say nothing of the onset after them.
    """

    def __init__(self, seen: Observations, checked: frozenset[str] = frozenset()) -> None:
        self.seen = seen
        self.checked = checked
        self.votes: dict[Phones, Votes] = defaultdict(Votes)
        for cluster, count in seen.clusters.items():
            self._add_votes(cluster, count, cluster.vowel_before in checked)
        #: How many words begin with each cluster, or with a longer one that ends in it.
        self.initial: Counter[Phones] = Counter()
        for phones, count in seen.initial.items():
            for length in range(1, min(len(phones), LONGEST_ONSET) + 1):
                self.initial[phones[-length:]] += count
        self._initial_by_classes: Counter[Phones] = Counter()
        for phones, count in self.initial.items():
            self._initial_by_classes[self.classify(phones)] += count
        self._initial_by_family: Counter[Phones] = Counter()
        for classes, count in self._initial_by_classes.items():
            self._initial_by_family[_name_family(classes)] += count
        self._relatives: dict[Phones, list[Phones]] = defaultdict(list)
        for phones in self.votes:
            if len(phones) > 1 and not (self._is_geminate(phones) or self._is_gap(phones)):
                self._relatives[_name_family(self.classify(phones))].append(phones)
        self.estimate = Memo(self._estimate).__getitem__
        against_sonority = sum(
            count
            for classes, count in self._initial_by_classes.items()
            if len(classes) == 2 and classes[0] != "sibilant" and not _rises_well(classes)
        )
        self._has_loose_edge = against_sonority > _LOOSE_EDGE_SHARE * seen.words

    def _add_votes(self, cluster: Cluster, count: int, is_checked: bool) -> None:
        size = len(cluster.phones)
        longest = size - 1 if is_checked and size > 1 and cluster.witness != "marked" else size
        for length in range(1, min(longest, LONGEST_ONSET) + 1):
            is_onset = None if cluster.coda is None else size - cluster.coda >= length
            votes = self.votes[cluster.phones[-length:]]
            votes.clusters[is_onset].append(cluster)
            if is_onset is None:
                votes.unknown += count
            else:
                (votes.marked if cluster.witness == "marked" else votes.divided)[is_onset] += count
            if is_onset is False:
                # Of a longer onset this says nothing new.
                break

    def classify(self, phones: Phones) -> Phones:
        """Return the natural class of each phone."""
        return tuple([self.seen.classes[phone] for phone in phones])

    def is_irregular(self, phones: Phones) -> bool:
        """Return whether a cluster neither rises well nor begins with a sibilant."""
        return _name_family(self.classify(phones))[0] == "other"

    def list_candidates(self) -> list[Phones]:
        """Return every sequence that stands before a vowel in some word."""
        return sorted({*self.votes, *self.initial})

    def is_onset(self, phones: Phones) -> bool:
        """Return whether these consonants begin a syllable inside a word."""
        return self.estimate(phones) > 0.5 and (len(phones) < 3 or self.is_onset(phones[1:]))

    def _estimate(self, phones: Phones) -> float:
        """Return the probability that these are an onset, given that all but the first are."""
        yes, no = self.votes[phones].weigh() if phones in self.votes else (0, 0)
        if len(phones) == 1:
            return blend(0.3 if self._ends_syllables(phones[0]) else 0.95, 2, yes, no)
        guess = self._guess(phones)
        # A cluster against sonority needs some evidence of its own.
        is_unfounded = self.is_irregular(phones) and not (yes or self.initial[phones])
        if is_unfounded or self._is_geminate(phones) or self._is_gap(phones):
            return blend(min(guess, 0.3), _STRENGTH_OF_GUESS, yes, no)
        return blend(self._estimate_by_classes(phones, guess), _STRENGTH_OF_CLASSES, yes, no)

    def _estimate_by_classes(self, phones: Phones, guess: float) -> float:
        """Let the other clusters of its family correct a guess, and then those of its classes."""
        classes = self.classify(phones)
        others = [other for other in self._relatives[_name_family(classes)] if other != phones]
        cousins = [self.votes[other].weigh() for other in others if self.classify(other) != classes]
        siblings = [
            self.votes[other].weigh() for other in others if self.classify(other) == classes
        ]
        by_family = blend(guess, _STRENGTH_AGAINST_FAMILY, *pool_votes(cousins))
        return blend(by_family, _STRENGTH_OF_GUESS, *pool_votes(siblings))

    def _guess(self, phones: Phones) -> float:
        """Return the probability of an onset before any boundary is looked at."""
        classes = self.classify(phones)
        begins_words = self.initial[phones] > 0
        if self._is_geminate(phones):
            return 0.05
        if len(phones) > 2:
            if _rises_well(classes[:2]) or classes[0] == "sibilant":
                return min(self.estimate(phones[:2]), 0.7 if begins_words else 0.55)
            return 0.1
        if _rises_well(classes) and LONG in self.checked:
            # Then the question only arises after a third consonant, as in an.tra.
            return 0.7
        if _rises_well(classes) and not self._has_loose_edge:
            return 0.7 if self._is_native(classes) else 0.35
        return 0.3 if begins_words else 0.1

    def _is_native(self, classes: Phones) -> bool:
        """Return whether rising clusters begin many words, and this family has a part in that."""
        rising = sum(self._initial_by_family["rising", second] for second in ("liquid", "glide"))
        own = self._initial_by_family[_name_family(classes)]
        return rising >= _NATIVE_SHARE * self.seen.words and own >= _FAMILY_SHARE * rising

    def _is_geminate(self, phones: Phones) -> bool:
        return phones[0] in (phones[1], phones[1].split(TIE)[0])

    def _is_gap(self, phones: Phones) -> bool:
        """Return whether a pair begins no word, although many of the same classes do."""
        if len(phones) != 2 or self.initial[phones]:
            return False
        first, second = phones
        alone = sum(
            self.initial[(phone,)]
            for phone, name in self.seen.classes.items()
            if name == self.seen.classes[first]
        )
        with_second = sum(
            self.initial[phone, second]
            for phone, name in self.seen.classes.items()
            if name == self.seen.classes[first]
        )
        return with_second * self.initial[(first,)] > _EXPECTED_FOR_A_GAP * alone

    def _ends_syllables(self, phone: str) -> bool:
        before_vowel = elsewhere = 0
        for cluster, count in self.seen.clusters.items():
            before_vowel += count * (cluster.phones[-1] == phone)
            elsewhere += count * cluster.phones[:-1].count(phone)
        return ends_syllables(
            self.initial[(phone,)], before_vowel, self.seen.final[phone] + elsewhere
        )

    def list_doubts(self) -> Iterator[Doubt]:
        """Yield a doubt for each cluster that some undivided words have."""
        for phones, votes in list(self.votes.items()):
            if votes.unknown and (len(phones) < 3 or self.is_onset(phones[1:])):
                probability, known = self.estimate(phones), votes.divided.total()
                if len(phones) == 1 and probability > 1 - _SURE_AGAINST:
                    continue
                words = [text for each in votes.clusters[None] for text in self.seen.examples[each]]
                yield Doubt(
                    subject=" ".join(phones),
                    question="begins a syllable",
                    kind=self.classify(phones),
                    weight=weigh_doubt(votes.unknown, probability, known),
                    words=words[:_WORDS_OFFERED],
                    is_open=not known and _SURE_AGAINST < probability < 1 - _SURE_AGAINST,
                )


def _rises_well(classes: Phones) -> bool:
    """Return whether two classes are one of the clusters that most languages allow first."""
    first, second = classes
    if second == "glide":
        return first != "glide"
    return second in _LIQUIDS and first in ("stop", "fricative")


def _name_family(classes: Phones) -> Phones:
    """Group the pairs of classes that languages tend to treat alike, such as `pr` and `fl`."""
    if len(classes) < 2:
        return classes
    if _rises_well(classes[:2]):
        return ("rising", "glide" if classes[1] == "glide" else "liquid", *classes[2:])
    return ("sibilant" if classes[0] == "sibilant" else "other", "any", *classes[2:])
