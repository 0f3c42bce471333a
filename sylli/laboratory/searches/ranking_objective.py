"""Counts the gold words that a ranking of constraints gets right, without dividing them again.

Each different cluster has a few candidates, one for each spot where its boundary could stand. The
marks of every constraint on every candidate are counted once, and so are the answers that each
candidate would rule out if it won.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.laboratory.searches.interludes import Goal, Interlude, list_goals, split_unit
from sylli.laboratory.searches.word_sets import count_words, pack_bits
from sylli.methods.base import Segments
from sylli.methods.ranking import BUILT_IN_CONSTRAINTS, Ban
from sylli.methods.rules.constraints import Candidate, build_constraint, list_candidates
from sylli.pipeline import Pipeline
from sylli.wording import mention


class Demand(NamedTuple):
    """What an answer asks of one cluster: that one of these candidates win."""

    cluster: int
    winners: tuple[int, ...]


class _Contest(NamedTuple):
    """Two candidates of a cluster, of which the first must beat the second."""

    cluster: int
    winner: int
    loser: int


class RankingObjective:
    """Counts the items that the pipeline would get right under a ranking.

    Attributes:
        demands: For each item, the demands of each answer that some candidates can give.
        marks: For each constraint, the candidates' marks in each cluster where they differ.
    """

    def __init__(self, items: Sequence[Item], pipeline: Pipeline, bans: dict[str, Ban]) -> None:
        self._pipeline = pipeline
        self._size = len(items)
        self._cluster_numbers: dict[object, int] = {}
        self._candidates: list[list[Candidate]] = []
        self._known_demands: dict[object, Demand] = {}
        self.demands = [self._list_demands(item) for item in items]
        self.marks = {
            name: self._count_marks(name, bans.get(name)) for name in (*BUILT_IN_CONSTRAINTS, *bans)
        }
        possible = []
        lost: list[list[list[int]]] = [[[] for _ in candidates] for candidates in self._candidates]
        for number, answers in enumerate(self.demands):
            for answer_number, demands in enumerate(answers):
                bit = answer_number * self._size + number
                possible.append(bit)
                for demand in demands:
                    for candidate, bits in enumerate(lost[demand.cluster]):
                        if candidate not in demand.winners:
                            bits.append(bit)
        self._possible = pack_bits(possible)
        #: For each candidate of each cluster, the answers that are ruled out if it wins.
        self._lost = [[pack_bits(bits) for bits in cluster] for cluster in lost]

    def _list_demands(self, item: Item) -> list[list[Demand]]:
        interludes = _split_at_nuclei(item)
        answers = []
        for answer in item.answers:
            goals = list_goals(item, interludes, answer)
            if goals is None:
                continue
            demands = self._translate_goals(interludes, goals)
            if demands is not None:
                answers.append(demands)
        return answers

    def _translate_goals(
        self, interludes: list[Interlude], goals: list[Goal]
    ) -> list[Demand] | None:
        """Return the candidates that meet each goal, or None if some goal cannot be met."""
        demands = []
        for interlude, goal in zip(interludes, goals, strict=True):
            if _is_between_nuclei(interlude):
                demand = self._make_demand(interlude, goal)
                if not demand.winners:
                    return None
                demands.append(demand)
            elif not goal.is_met_by(self._pipeline.adjust_boundaries(interlude.unit, [])):
                # The method proposes nothing at a unit's edge, but an exception list may.
                return None
        return demands

    def _make_demand(self, interlude: Interlude, goal: Goal) -> Demand:
        """Find the candidates that meet a goal once the options and the input have moved them."""
        unit = interlude.unit
        cluster = self._number_cluster(unit.segments)
        key = cluster, unit.settled, goal
        if key not in self._known_demands:
            winners = tuple(
                number
                for number, (left, _) in enumerate(self._candidates[cluster])
                if goal.is_met_by(self._pipeline.adjust_boundaries(unit, [len(left)]))
            )
            self._known_demands[key] = Demand(cluster, winners)
        return self._known_demands[key]

    def _number_cluster(self, segments: Segments) -> int:
        """Give one number to all the interludes that no constraint can tell apart."""
        consonants = [(each.sonority, each.natural_class, each.phone) for each in segments[1:-1]]
        key = segments[0].sonority, tuple(consonants), segments[-1].sonority
        if key not in self._cluster_numbers:
            self._cluster_numbers[key] = len(self._candidates)
            self._candidates.append(list_candidates(segments))
        return self._cluster_numbers[key]

    def _count_marks(self, name: str, ban: Ban | None) -> dict[int, list[int]]:
        constraint = build_constraint(name, ban, self._pipeline.vocabulary, mention("ranking"))
        marks_by_cluster = {}
        for cluster, candidates in enumerate(self._candidates):
            marks = [constraint(left, right) for left, right in candidates]
            if min(marks) != max(marks):
                marks_by_cluster[cluster] = marks
        return marks_by_cluster

    def find_winner(self, cluster: int, order: Iterable[str]) -> int:
        """Return the optimal candidate. A tie goes to the first, which has the longest onset."""
        remaining: Sequence[int] = range(len(self._candidates[cluster]))
        for name in order:
            marks = self.marks[name].get(cluster)
            if marks:
                fewest = min([marks[candidate] for candidate in remaining])
                remaining = [candidate for candidate in remaining if marks[candidate] == fewest]
                if len(remaining) == 1:
                    break
        return remaining[0]

    def list_winners(self, order: Sequence[str]) -> list[int]:
        """Return the optimal candidate of every cluster."""
        return [self.find_winner(cluster, order) for cluster in range(len(self._candidates))]

    def count_right(self, order: Sequence[str]) -> int:
        """Return how many items are right with the constraints in this order, highest first."""
        return self._count_remaining(self._find_lost(range(len(self._candidates)), order))

    def find_best_insertion(self, order: list[str], names: Iterable[str]) -> tuple[int, list[str]]:
        """Insert one of `names` where most items come right, and return their count and the order.

        A tie goes to the earlier name, which is the more general, and then to the lower rank.
        """
        lost_now = [
            self._lost[cluster][winner] for cluster, winner in enumerate(self.list_winners(order))
        ]
        most_right = -1
        best_order = order
        for name in names:
            affected = self.marks[name]
            lost_anyway = 0
            for cluster, lost in enumerate(lost_now):
                if lost and cluster not in affected:
                    lost_anyway |= lost
            if self._count_remaining(lost_anyway) <= most_right:
                # It could not be the best even if it put right every cluster that it affects.
                continue
            for rank in range(len(order), -1, -1):
                trial = [*order[:rank], name, *order[rank:]]
                right = self._count_remaining(lost_anyway | self._find_lost(affected, trial))
                if right > most_right:
                    most_right = right
                    best_order = trial
        return most_right, best_order

    def _find_lost(self, clusters: Iterable[int], order: Sequence[str]) -> int:
        lost = 0
        for cluster in clusters:
            lost |= self._lost[cluster][self.find_winner(cluster, order)]
        return lost

    def _count_remaining(self, lost: int) -> int:
        return count_words(self._possible & ~lost, self._size)

    def is_satisfiable(self, demands: Sequence[Demand], names: Sequence[str]) -> bool:
        """Return whether some ranking of these constraints meets all the demands of one answer."""
        # Each entry is one choice of winners for the demands so far, as the contests that it needs.
        choices: list[list[_Contest]] = [[]]
        for demand in sorted(set(demands), key=lambda demand: len(demand.winners)):
            candidates = range(len(self._candidates[demand.cluster]))
            if len(demand.winners) == len(candidates):
                continue
            extended = [
                contests
                + [
                    _Contest(demand.cluster, winner, loser)
                    for loser in candidates
                    if loser != winner
                ]
                for contests in choices
                for winner in demand.winners
            ]
            choices = [contests for contests in extended if self._can_win(contests, names)]
        return bool(choices)

    def _can_win(self, contests: list[_Contest], names: Sequence[str]) -> bool:
        """Decide by recursive constraint demotion (Tesar and Smolensky 2000).

        A constraint that favours some winner and no loser can be ranked next, which decides those
        contests. Contests that no constraint decides are ties.
        """
        while True:
            for name in names:
                leads = [self._measure_lead(contest, name) for contest in contests]
                if any(leads) and min(leads) >= 0:
                    contests = [
                        contest for contest, lead in zip(contests, leads, strict=True) if lead == 0
                    ]
                    break
            else:
                return all(contest.winner < contest.loser for contest in contests)

    def _measure_lead(self, contest: _Contest, name: str) -> int:
        marks = self.marks[name].get(contest.cluster)
        return marks[contest.loser] - marks[contest.winner] if marks else 0


def has_one_syllable_per_nucleus(item: Item) -> bool:
    """Return whether some answer has one boundary between each two nuclei, and no other."""
    interludes = _split_at_nuclei(item)
    expected = [1 if _is_between_nuclei(interlude) else 0 for interlude in interludes]
    for answer in item.answers:
        goals = list_goals(item, interludes, answer)
        if goals is not None and [len(goal.required) for goal in goals] == expected:
            return True
    return False


def _split_at_nuclei(item: Item) -> list[Interlude]:
    interludes = []
    for unit, positions in zip(item.units, item.positions, strict=True):
        nuclei = [index for index, segment in enumerate(unit.segments) if segment.syllabic]
        interludes += split_unit(unit, positions, nuclei)
    return interludes


def _is_between_nuclei(interlude: Interlude) -> bool:
    segments = interlude.unit.segments
    return segments[0].syllabic and segments[-1].syllabic
