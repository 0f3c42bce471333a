"""Learns a ranking of constraints from divided words.

Real lists contradict themselves, so constraint demotion would not halt on them. Instead each step
adds the one constraint, at the one rank, that puts most words right. Demotion then tells which of
the words that are still wrong no ranking could have given.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from sylli.evaluation.items import Item, Problem
from sylli.evaluation.positions import Ruler, TextView
from sylli.laboratory.searches.ranking_objective import (
    RankingObjective,
    has_one_syllable_per_nucleus,
)
from sylli.methods.ranking import BUILT_IN_CONSTRAINTS, Ban, Ranking
from sylli.phonology import CLASSES
from sylli.pipeline import Pipeline
from sylli.util.progress import Progress
from sylli.vocabulary.schema import Vocabulary

#: The search starts from these, and may move them but not drop them.
_STARTING_ORDER = ("SSP", "ONSET", "NOCODA")
#: A step adds at most one constraint, and a longer ranking would be too long to read.
_MOST_STEPS = 30
#: The minimum sonority distances in an onset that the search may try.
_DISTANCES = (1, 2, 3, 4)


class LearnedRanking(NamedTuple):
    """A ranking, and why it still has some words wrong.

    Attributes:
        ranking: The constraints, one to a stratum.
        unsatisfiable: The words that no ranking of its constraints and the built-in ones gives.
        outvoted: The number of wrong words that another ranking would give.
    """

    ranking: Ranking
    unsatisfiable: list[Problem]
    outvoted: int


def propose_bans(vocabulary: Vocabulary) -> dict[str, Ban]:
    """Return the markedness constraints of the literature, the more general ones first.

    They ban a class in the coda, one or two classes in the onset, or too small a rise in the onset.
    """
    present = {phone.natural_class for phone in vocabulary.phones.values()} - {"vowel"}
    classes = [name for name in CLASSES if name in present]
    groups = [name for name in ("obstruent", "sonorant", "liquid") if name in vocabulary.features]
    bans = {f"*CODA/{name}": Ban(coda=(name,)) for name in groups + classes}
    bans |= {f"*ONSET/{name}": Ban(onset=(name,)) for name in classes}
    for first, second in product(groups + classes, ["any", *groups, *classes]):
        bans[f"*ONSET/{first}-{'C' if second == 'any' else second}"] = Ban(onset=(first, second))
    if "coronal" in vocabulary.features:
        bans["*TL"] = Ban(onset=("coronal+stop", "lateral"))
    return bans | {f"DISTANCE-{distance}": Ban(distance=distance) for distance in _DISTANCES}


def learn_ranking(
    items: Sequence[Item], pipeline: Pipeline, price: float, progress: Progress
) -> LearnedRanking:
    """Search for the ranking that gets most items right.

    A constraint is added only if it puts `price` more items right. If the pipeline already has a
    ranking, its constraints are ranked again and none is added.
    """
    given = pipeline.options.ranking
    if given:
        bans = dict(given.bans)
        start = [name for stratum in given.strata for name in stratum]
        addable = []
    else:
        bans = propose_bans(pipeline.vocabulary)
        start = list(_STARTING_ORDER)
        addable = [*BUILT_IN_CONSTRAINTS, *bans]
    objective = RankingObjective(items, pipeline, bans)
    order = _search(objective, start, addable, price, progress)
    ranking = Ranking(
        "fitted",
        tuple((name,) for name in order),
        {name: bans[name] for name in order if name in bans},
    )

    available = order if given else list(dict.fromkeys([*order, *BUILT_IN_CONSTRAINTS]))
    winners = objective.list_winners(order)
    ruler = Ruler(pipeline)
    unsatisfiable = []
    outvoted = 0
    for item, answers in zip(items, objective.demands, strict=True):
        is_right = any(
            all(winners[demand.cluster] in demand.winners for demand in demands)
            for demands in answers
        )
        if is_right:
            continue
        if any(objective.is_satisfiable(demands, available) for demands in answers):
            outvoted += 1
        else:
            unsatisfiable.append(_explain_unsatisfiable(item, bool(answers), ruler))
    return LearnedRanking(ranking, unsatisfiable, outvoted)


def _search(
    objective: RankingObjective,
    start: list[str],
    addable: list[str],
    price: float,
    progress: Progress,
) -> list[str]:
    """Add the best constraint and rank all of them again, until nothing changes."""
    order = start
    for step in range(_MOST_STEPS):
        progress(step, _MOST_STEPS)
        previous = order
        unused = [name for name in addable if name not in order]
        right, longer = objective.find_best_insertion(order, unused)
        if right - objective.count_right(order) >= price:
            order = longer
        order = _rerank(objective, order, start, price)
        if order == previous:
            break
    progress(_MOST_STEPS, _MOST_STEPS)
    return order


def _rerank(
    objective: RankingObjective, order: list[str], kept: list[str], price: float
) -> list[str]:
    """Move each constraint to its best rank, or drop it if it is no longer worth its price."""
    for name in list(order):
        without = [other for other in order if other != name]
        right, moved = objective.find_best_insertion(without, [name])
        if name not in kept and right - objective.count_right(without) < price:
            order = without
        elif right > objective.count_right(order):
            order = moved
    return order


def _explain_unsatisfiable(item: Item, has_candidates: bool, ruler: Ruler) -> Problem:
    if has_candidates:
        cause = "another candidate wins under each ranking of these constraints"
    elif has_one_syllable_per_nucleus(item):
        cause = "the vocabulary or an option rules out one of its boundaries"
    else:
        cause = "its syllables do not each have exactly one nucleus"
    return Problem(item.line, TextView(ruler, item.text, item.units).show(item.answers[0]), cause)
