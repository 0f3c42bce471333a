"""Learning a ranking of constraints from divided words.

Real lists contradict themselves, so constraint demotion would not halt on them. Instead each step
puts in the one constraint, at the one rank, that mends most words. Demotion (Tesar and Smolensky
2000) then tells which of the words that are still wrong no ranking could have had.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from sylli.evaluation.items import Item, Problem
from sylli.evaluation.positions import Ruler, TextView
from sylli.laboratory.word_sets import as_bits, words_in
from sylli.methods.base import Segments, nucleus_pairs
from sylli.methods.ranking import BUILT_IN_CONSTRAINTS, Ban, Ranking
from sylli.methods.rules.constraints import build_constraint, list_candidates
from sylli.phonology import CLASSES
from sylli.pipeline import Pipeline
from sylli.util.progress import Progress

#: The search starts from these, and may move them but not drop them.
_KEPT = ("SSP", "ONSET", "NOCODA")
_STEPS = 30
#: For each candidate of a cluster, its marks.
Marks = tuple[int, ...]
#: For each cluster of a word: the cluster's number, and that of the candidate that must win.
Demands = tuple[tuple[int, int], ...]


class Learned(NamedTuple):
    ranking: Ranking
    #: The words that no ranking of its constraints, and of the built-in ones, gives.
    unsatisfiable: list[Problem]
    #: The words that it gets wrong although another ranking would give them.
    outvoted: int


def markedness(pipeline: Pipeline) -> dict[str, Ban]:
    """What the literature bans: a class in the coda, two classes in an onset, a shallow onset."""
    vocabulary = pipeline.vocabulary
    found = {phone.natural_class for phone in vocabulary.phones.values()} - {"vowel"}
    kinds = [kind for kind in CLASSES if kind in found]
    groups = [name for name in ("obstruent", "sonorant", "liquid") if name in vocabulary.features]
    bans = {f"*CODA/{kind}": Ban(coda=(kind,)) for kind in groups + kinds}
    bans |= {f"*ONSET/{kind}": Ban(onset=(kind,)) for kind in kinds}
    for pair in product(groups + kinds, ["any", *groups, *kinds]):
        bans[f"*ONSET/{'-'.join(pair).replace('any', 'C')}"] = Ban(onset=pair)
    if "coronal" in vocabulary.features:
        bans["*TL"] = Ban(onset=("coronal+stop", "lateral"))
    return bans | {f"DISTANCE-{least}": Ban(distance=least) for least in (1, 2, 3, 4)}


class _Learner:
    def __init__(self, items: Sequence[Item], pipeline: Pipeline, bans: dict[str, Ban]) -> None:
        self._numbers: dict[object, int] = {}
        self.clusters: list[Segments] = []
        #: For each word, what each of its right answers demands. One that cannot be is left out.
        self.words = [
            [one for answer in item.answers if (one := self._demands(item, answer)) is not None]
            for item in items
        ]
        options = [list_candidates(cluster) for cluster in self.clusters]
        self.sizes = list(map(len, options))
        #: For each constraint, the clusters whose candidates it tells apart.
        self.marks: dict[str, dict[int, Marks]] = {}
        for name in (*BUILT_IN_CONSTRAINTS, *bans):
            count = build_constraint(name, bans.get(name), pipeline.vocabulary, "--ranking")
            rows = (tuple([count(*one) for one in own]) for own in options)
            self.marks[name] = {n: row for n, row in enumerate(rows) if min(row) != max(row)}
        self._size, possible = len(items), []
        wanted = [[list[int]() for _ in own] for own in options]
        for number, answers in enumerate(self.words):
            for layer, demands in enumerate(answers):
                possible.append(bit := layer * self._size + number)
                for cluster, winner in demands:
                    wanted[cluster][winner].append(bit)
        self._possible = as_bits(possible)
        #: For each candidate of each cluster: the words that are lost if it wins.
        self._lost = [
            [as_bits(bit for bits in own if bits is not mine for bit in bits) for mine in own]
            for own in wanted
        ]

    def _demands(self, item: Item, answer: frozenset[int]) -> Demands | None:
        found, used = [], set(item.given)
        for unit, places in zip(item.units, item.positions, strict=True):
            for left, right in nucleus_pairs(unit.segments):
                cuts = [n for n in range(left + 1, right + 1) if places[n] in answer]
                stretch = unit.segments[left : right + 1]
                inner = tuple([one[1:4] for one in stretch[1:-1]])
                key = stretch[0].sonority, inner, stretch[-1].sonority
                if (number := self._numbers.setdefault(key, len(self.clusters))) == len(
                    self.clusters
                ):
                    self.clusters.append(stretch)
                if (
                    len(cuts) != 1
                    or (winner := len(list_candidates(stretch)) - 1 - right + cuts[0]) < 0
                ):
                    return None
                found.append((number, winner))
                used.add(places[cuts[0]])
        return tuple(found) if used == answer else None

    def winner(self, cluster: int, order: Iterable[str]) -> int:
        left: Sequence[int] = range(self.sizes[cluster])
        for name in order:
            if marks := self.marks[name].get(cluster):
                least = min([marks[n] for n in left])
                if len(left := [n for n in left if marks[n] == least]) == 1:
                    break
        return left[0]

    def _wrong(self, clusters: Iterable[int], order: list[str]) -> int:
        wrong = 0
        for cluster in clusters:
            wrong |= self._lost[cluster][self.winner(cluster, order)]
        return wrong

    def right(self, order: list[str]) -> int:
        return self._count(self._wrong(range(len(self.clusters)), order))

    def _count(self, wrong: int) -> int:
        return words_in(self._possible & ~wrong, self._size)

    def best_with(self, order: list[str], names: Iterable[str]) -> tuple[int, list[str]]:
        """Of equals: the earlier name, which is the more general, and the lower rank."""
        lost = [own[self.winner(n, order)] for n, own in enumerate(self._lost)]
        best = -1, order
        for name in names:
            touched, fixed = self.marks[name], 0
            for cluster, bits in enumerate(lost):
                if bits and cluster not in touched:
                    fixed |= bits
            # Even if it mended all that it touches, it might not be the best.
            for at in range(len(order), -1, -1) if self._count(fixed) > best[0] else ():
                tried = [*order[:at], name, *order[at:]]
                if (right := self._count(fixed | self._wrong(touched, tried))) > best[0]:
                    best = right, tried
        return best

    def tidied(self, order: list[str], kept: Sequence[str], price: float) -> list[str]:
        """Each constraint moves to its best rank, or goes if it no longer pays its way."""
        for name in list(order):
            rest = [other for other in order if other != name]
            right, moved = self.best_with(rest, [name])
            if name not in kept and right - self.right(rest) < price:
                order = rest
            elif right > self.right(order):
                order = moved
        return order

    def can_have(self, demands: Demands, names: Sequence[str]) -> bool:
        """Recursive constraint demotion, on one word's winners and losers."""
        pairs = [(c, won, n) for c, won in demands for n in range(self.sizes[c]) if n != won]
        while True:
            for name in names:
                rows = [self.marks[name].get(cluster) for cluster, _, _ in pairs]
                lead = [r[b] - r[a] if r else 0 for r, (_, a, b) in zip(rows, pairs, strict=True)]
                if any(lead) and min(lead) >= 0:
                    pairs = [pair for pair, by in zip(pairs, lead, strict=True) if not by]
                    break
            else:
                return all(won < lost for _, won, lost in pairs)


def learn_ranking(
    items: Sequence[Item], pipeline: Pipeline, price: float, progress: Progress
) -> Learned:
    """With a ranking in the options its constraints are ranked again, and none is added."""
    given = pipeline.options.ranking
    bans = dict(given.bans) if given else markedness(pipeline)
    learner = _Learner(items, pipeline, bans)
    order = kept = [name for one in given.strata for name in one] if given else list(_KEPT)
    for step in range(_STEPS):
        progress(step, _STEPS)
        before = order
        right, longer = learner.best_with(
            order, (n for n in learner.marks if n not in order and not given)
        )
        order = learner.tidied(
            longer if right - learner.right(order) >= price else order, kept, price
        )
        if order == before:
            break
    progress(_STEPS, _STEPS)
    names = order if given else list(dict.fromkeys([*order, *BUILT_IN_CONSTRAINTS]))
    causes = list(_causes(learner, items, order, names, Ruler(pipeline)))
    ranking = Ranking(
        "fitted", tuple((n,) for n in order), {n: bans[n] for n in order if n in bans}
    )
    return Learned(ranking, [one for one in causes if one], causes.count(None))


def _causes(
    learner: _Learner, items: Sequence[Item], order: list[str], names: list[str], ruler: Ruler
) -> Iterator[Problem | None]:
    """For each wrong word: why no ranking gives it, or None if one does."""
    winners = [learner.winner(cluster, order) for cluster in range(len(learner.clusters))]
    for item, answers in zip(items, learner.words, strict=True):
        if any(all(winners[cluster] == won for cluster, won in demands) for demands in answers):
            continue
        if any(learner.can_have(demands, names) for demands in answers):
            yield None
            continue
        cause = "another candidate wins under each ranking of these constraints"
        divided = TextView(ruler, item.text, item.units).show(item.answers[0])
        yield Problem(
            item.line, divided, cause if answers else "its syllables are not one to a nucleus"
        )
