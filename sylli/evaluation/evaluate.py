"""Scoring methods against a gold list."""

from __future__ import annotations

import random
from collections.abc import Sequence
from concurrent.futures import Executor
from itertools import combinations, compress
from typing import Any

from sylli.corpus.jobs import ordered_map
from sylli.errors import OptionError, as_seed
from sylli.evaluation.alignment import AlignedList, Aligner, align_gold_list
from sylli.evaluation.alphabet import infer_vocabulary
from sylli.evaluation.configurations import (
    build_syllabifiers,
    list_configurations,
    list_values,
    number_duplicates,
)
from sylli.evaluation.gold_data import load_gold_data
from sylli.evaluation.items import Item, Problem
from sylli.evaluation.positions import Boundaries, Ruler
from sylli.evaluation.scores import Evaluation, Scorer, contrast
from sylli.evaluation.training import (
    collect_examples,
    make_untrained_method,
    warn_of_unused_weights,
)
from sylli.methods import LEARNED
from sylli.methods.base import Method
from sylli.methods.learned.model import Example, learn_model, load_model
from sylli.phonology import Segment
from sylli.pipeline import Pipeline
from sylli.tables.gold import GoldList, GoldSource
from sylli.unused_options import warn_of_unused
from sylli.util.progress import Progress, no_progress
from sylli.vocabulary.schema import Vocabulary

Symbols = tuple[str, ...]


def evaluate(
    gold: GoldSource | GoldList,
    method: str | Method | Sequence[str | Method] | None = None,
    *,
    leave_one_out: bool = False,
    folds: int | None = None,
    seed: int = 0,
    weights: int = 10,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    **options: Any,
) -> Evaluation:
    """Score one side or several. Other keywords are those of `Syllabifier`.

    Give a list as `method`, `hierarchy`, `vocabulary`, `model` or `ranking`. A learned method is
    trained on the list itself, so it needs `leave_one_out` or `folds`.
    """
    options["method"] = method
    methods, models = list_values(options, "method"), list_values(options, "model")
    protocol = _protocol(methods, bool(models), leave_one_out, folds, seed)
    if not protocol:
        given = {"folds": folds, "leave_one_out": leave_one_out}
        warn_of_unused(
            given, "rules learn nothing from the list", "Add -m analogy, or leave it out"
        )
    warn_of_unused({"seed": seed and not folds}, "only folds are dealt at random", "Pass --folds")
    warn_of_unused_weights(weights, [] if models else methods)
    rows = load_gold_data(gold, options)
    if rows.is_festival and not (models or options.get("vocabulary")):
        options["vocabulary"] = infer_vocabulary(rows)
    runs = _runs(rows, options)
    scores, right, unread = [], [], dict[str, Problem]()
    for number, (name, learned, pipeline) in enumerate(runs):
        scorer = Scorer(Ruler(pipeline), max(row.line for row in rows.rows))

        def advance(done: int, total: int, number: int = number) -> None:
            progress(100 * number + 100 * done // total, 100 * len(runs))

        if learned:
            read: AlignedList | Aligner = (found := align_gold_list(rows, pipeline))
            held_out = _HeldOut(learned, pipeline, found.items, weights, advance)
            answers = held_out.by_folds(folds, seed, executor) if folds else held_out.one_by_one()
            for item, answer in zip(found.items, answers, strict=True):
                scorer.add(item, answer)
        else:
            for item in (read := Aligner(rows, pipeline)):
                scorer.add(item, item.divide(pipeline))
        scores.append(scorer.score(name, len(read.unread)))
        right.append(int.from_bytes(scorer.right, "big"))
        unread |= {problem.text: problem for problem in read.unread}
        advance(1, 1)
    counts = [(one.method, one.correct, one.words) for one in scores]
    contrasts = tuple(
        contrast(counts[a], counts[b], (right[a] & right[b]).bit_count())
        for a, b in combinations(range(len(runs)), 2)
    )
    protocol = " ".join(filter(None, (rows.note, protocol)))
    problems = tuple(unread.values()), tuple(read.faulty)
    return Evaluation(tuple(scores), contrasts, *problems, protocol, bool(rows.note))


def _runs(rows: GoldList, options: dict[str, Any]) -> list[tuple[str, str | None, Pipeline]]:
    """Each side's name, the method that it is to learn, and its pipeline."""
    methods = list_values(options, "method")
    if models := list(map(load_model, list_values(options, "model"))):
        options["vocabulary"] = options.get("vocabulary") or models[0].vocabulary
        options["method"] = [one for one in methods if one not in [m.method for m in models]]
    elif any(one in LEARNED for one in methods) and not options.get("vocabulary"):
        options["vocabulary"] = infer_vocabulary(rows)
    sides = list_configurations(options)
    learned = [
        side.options["method"] if side.options["method"] in LEARNED else None for side in sides
    ]
    for side in compress(sides, learned):
        side.options["method"] = make_untrained_method()
    pipeline, names = [side.pipeline for side in build_syllabifiers(sides)], []
    for side, own, method in zip(sides, pipeline, learned, strict=True):
        named = method or own.options.method_name
        for key in ("model", "ranking"):
            if side.options[key] and len(list_values(options, key)) > 1:
                named = side.labels["method"]
        parts = side.labels.get("vocabulary"), named, side.labels.get("hierarchy")
        names.append(" ".join(filter(None, parts)))
    return list(zip(number_duplicates(names), learned, pipeline, strict=True))


def _protocol(methods: list[Any], model: bool, one_out: bool, folds: int | None, seed: int) -> str:
    learned = [method for method in methods if method in LEARNED]
    if one_out and folds is not None:
        raise OptionError("--leave-one-out and --folds do not go together. Pass one.")
    if folds is not None and folds < 2:
        raise OptionError("--folds must be 2 or more.")
    if model and (one_out or folds):
        raise OptionError("--leave-one-out and --folds train on the list. Pass -m, not --model.")
    if one_out and "crf" in learned:
        raise OptionError("a CRF would be trained again for each word. Pass --folds 10.")
    if model and len(learned) < 2:
        return "The model is scored as it is: any word that it was trained on flatters it."
    if learned and not (one_out or folds):
        raise OptionError(
            f"{learned[0]} must not be scored on its training words. "
            "Pass --folds 10 or --leave-one-out, or a trained --model."
        )
    if not learned:
        return ""
    if one_out:
        return "Learned methods: each word is divided with all its duplicates left out."
    return f"Learned methods: {folds} folds, seed {seed}, with no word in both training and test."


def _train_and_divide(
    task: tuple[str, Vocabulary, list[Example], int, list[Symbols]],
) -> dict[Symbols, list[int]]:
    *training, words = task
    method = learn_model(*training).divider  # type: ignore[arg-type]
    return {word: method([Segment(symbol, 0, "", symbol) for symbol in word]) for word in words}


class _HeldOut:
    """A learned method's answers for words that it has not seen."""

    def __init__(
        self, method: str, pipeline: Pipeline, items: list[Item], weights: int, progress: Progress
    ) -> None:
        self.method, self.pipeline, self.items = method, pipeline, items
        self.weights, self.progress = weights, progress
        self.examples = collect_examples(items)

    def _answers(self, cuts: dict[Symbols, list[int]]) -> list[Boundaries]:
        adjust = self.pipeline.adjust_boundaries
        return [
            item.locate(map(adjust, item.units, map(cuts.__getitem__, item.symbols)))
            for item in self.items
        ]

    def one_by_one(self) -> list[Boundaries]:
        method = learn_model(
            self.method, self.pipeline.vocabulary, self.examples, self.weights
        ).divider
        cuts = {}
        for done, item in enumerate(self.items):
            for word, unit in zip(item.symbols, item.units, strict=True):
                cuts[word] = method(unit.segments, leave_out=True)
            if not done % 500:
                self.progress(done, len(self.items))
        return self._answers(cuts)

    def by_folds(self, folds: int, seed: int, executor: Executor | None) -> list[Boundaries]:
        # Folds are dealt by symbols, so a duplicate in another case or stress cannot leak.
        words = sorted({word for item in self.items for word in item.symbols})
        if folds > len(words):
            raise OptionError(f"--folds {folds} is more than the {len(words)} words. Pass fewer.")
        random.Random(as_seed(seed)).shuffle(words)
        fold_of = {word: index % folds for index, word in enumerate(words)}
        tasks = (
            (
                self.method,
                self.pipeline.vocabulary,
                [example for example in self.examples if fold_of[example[0]] != fold],
                self.weights,
                words[fold::folds],
            )
            for fold in range(folds)
        )
        cuts: dict[Symbols, list[int]] = {}
        for done, found in enumerate(ordered_map(_train_and_divide, tasks, executor), 1):
            cuts |= found
            self.progress(done, folds)
        return self._answers(cuts)
