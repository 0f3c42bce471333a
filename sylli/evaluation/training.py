"""Training a model on a gold list."""

from __future__ import annotations

from itertools import count
from typing import Any

from sylli.errors import check_choice, notice
from sylli.evaluation.alignment import Item, Items, align_gold_list
from sylli.evaluation.alphabet import vocabulary_for
from sylli.methods import LEARNED
from sylli.methods.learned import crf
from sylli.methods.learned.coding import Alphabet, Learned
from sylli.methods.learned.model import LONGEST_WORD, Example, Model, learn_model
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import GoldList, GoldSource, read_gold
from sylli.unused_options import warn_of_unused
from sylli.util.files import FilePath
from sylli.util.progress import Progress, no_progress
from sylli.vocabulary.schema import Vocabulary

_SHOWN = 100


def untrained() -> Learned:
    """With it a list is read as it will be for the trained method: in spelling, by letter."""
    return Learned(Alphabet(()))


def check_weights(weights: int, methods: list[Any]) -> None:
    is_idle = weights != 10 and "lookup" not in methods
    warn_of_unused({"weights": is_idle}, "only lookup is trained with them", "Pass -m lookup")


def examples_of(items: list[Item]) -> list[Example]:
    return [one for item in items for one in item.examples() if len(one[0]) <= LONGEST_WORD]


def report_problems(gold: GoldList, found: Items) -> None:
    problems = sorted(found.faulty + found.unread)
    for problem in problems[:_SHOWN]:
        notice(f"{gold.source or 'the gold list'}, {problem}")
    if problems:
        notice(f"Rows left out: {len(problems):,}. Correct them, or pass another -v.")


def train(
    gold: GoldSource,
    method: str = "analogy",
    *,
    vocabulary: FilePath | Vocabulary | None = None,
    weights: int = 10,
    progress: Progress = no_progress,
) -> Model:
    """Learn from divided words. Rows that cannot be used are reported by line and left out."""
    check_choice("the method to train", method, LEARNED)
    rows = read_gold(gold)
    steps, total = count(1), 2 + (crf.ITERATIONS if method == "crf" else 0)
    progress(0, total)
    check_weights(weights, [method])
    named = vocabulary_for(rows) if vocabulary in (None, "auto") else vocabulary
    pipeline = Syllabifier(named, method=untrained()).pipeline
    found = align_gold_list(rows, pipeline)
    report_problems(rows, found)

    def step() -> None:
        progress(next(steps), total)

    step()
    model = learn_model(method, pipeline.vocabulary, examples_of(found.items), weights, step)
    progress(total, total)
    return model
