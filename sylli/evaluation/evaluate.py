"""`evaluate`, which scores methods against gold data."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from itertools import combinations
from typing import TYPE_CHECKING, Any, NamedTuple

from sylli.errors import OptionError
from sylli.evaluation.alignment import Aligner, align_gold_list
from sylli.evaluation.alphabet import infer_vocabulary
from sylli.evaluation.configurations import (
    Configuration,
    build_syllabifiers,
    list_configurations,
    list_values,
    number_duplicates,
)
from sylli.evaluation.gold_data import load_gold_data
from sylli.evaluation.held_out import CrossValidation
from sylli.evaluation.items import Problem
from sylli.evaluation.positions import Ruler
from sylli.evaluation.report import Evaluation
from sylli.evaluation.scores import (
    Accuracy,
    Contrast,
    Score,
    Scorer,
    compute_contrast,
    correct_contrasts,
)
from sylli.evaluation.training import DEFAULT_WEIGHTS, make_untrained_method, warn_of_unused_weights
from sylli.methods import LEARNED
from sylli.methods.base import Method
from sylli.methods.learned.model import load_model
from sylli.pipeline import Pipeline
from sylli.reading_files import reads_files
from sylli.syllabifier import EvaluationOptions
from sylli.tables.gold import GoldList, GoldSource
from sylli.unused_options import warn_of_unused
from sylli.util.progress import Progress, no_progress
from sylli.vocabulary.languages import merge_lang
from sylli.wording import advise, mention

if TYPE_CHECKING:
    from typing_extensions import Unpack


class GoldOptions(EvaluationOptions, total=False):
    """The options of `evaluate`, with those that say where timed files hold their gold data."""

    gold_tier: str | None
    tier: str | Iterable[str] | None
    word_tier: str | None
    sample_rate: float | None


class _Candidate(NamedTuple):
    """A configuration that is ready to be scored."""

    name: str
    pipeline: Pipeline
    #: The method to train on the list, or None if the pipeline divides the words itself.
    method_to_learn: str | None


class _Training(NamedTuple):
    """How learned methods are trained. Without `folds`, one word is left out at a time."""

    folds: int | None
    seed: int
    weights: int
    executor: Executor | None


class _Outcome(NamedTuple):
    """What scoring one candidate gives."""

    score: Score
    #: A set of the gold lines that it has right, as the bits of an integer.
    right_lines: int
    unread: list[Problem]
    faulty: list[Problem]


@reads_files
def evaluate(
    gold: GoldSource | GoldList,
    method: str | Method | Sequence[str | Method] | None = None,
    *,
    leave_one_out: bool = False,
    folds: int | None = None,
    seed: int = 0,
    weights: int = DEFAULT_WEIGHTS,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    encoding: str | None = None,
    sheet: str | int | None = None,
    **options: Unpack[GoldOptions],
) -> Evaluation:
    """Score one or more configurations against words whose division is known.

    Args:
        gold: The path of a gold list, or divided words such as `"pa.sta"`, or pairs of a word and
            its division. With `gold_tier`, it is a timed file or a folder of them.
        method: A method's name or a function, or a list of them. A learned method is trained on
            the list itself, so it needs `leave_one_out` or `folds`.
        leave_one_out: Divide each word after training on all the others.
        folds: Cross-validate with this many folds.
        seed: The seed by which words are dealt into folds.
        weights: Which of the 15 published weight vectors the method `lookup` uses.
        executor: Trains the folds in parallel.
        progress: Is called with the work done and the work in all.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.
        **options: The options of `Syllabifier`. A list as `vocabulary`, `hierarchy`, `model` or
            `ranking` scores each of its items. For timed files, `gold_tier` names the tier of
            syllables, and `tier`, `word_tier` and `sample_rate` are as in `annotate`.

    Returns:
        Each configuration's figures and errors, and significance tests between them.

    Raises:
        OptionError: The options conflict, or a method would be scored on its training words.
        InputError: The gold data cannot be read, or none of its rows can be used.

    Example:
        >>> evaluation = sylli.evaluate("docs/examples/words.tsv", ["sonority", "onset"])
        >>> [(score.method, score.word_accuracy) for score in evaluation.scores]
        [('sonority', 0.62), ('onset', 1.0)]
    """
    keywords = merge_lang({**options, "method": method})
    methods = list_values(keywords, "method")
    has_model = bool(list_values(keywords, "model"))
    learned = [method for method in methods if method in LEARNED]
    _check_protocol(learned, has_model, leave_one_out, folds)
    protocol = _describe_protocol(learned, has_model, folds, seed)
    if not protocol:
        unused = {"folds": folds, "leave_one_out": leave_one_out}
        warn_of_unused(
            unused,
            "rules learn nothing from the list",
            f"Add {mention('method', 'analogy')}, or leave it out",
        )
    warn_of_unused(
        {"seed": seed and not folds},
        f"only {mention('folds')} uses random numbers",
        advise("Pass", "folds"),
    )
    warn_of_unused_weights(weights, [] if has_model else methods)

    gold_list = load_gold_data(gold, keywords)
    candidates = _build_candidates(gold_list, keywords)
    training = _Training(folds, seed, weights, executor)
    outcomes = [
        _score(candidate, gold_list, training, _share_progress(progress, number, len(candidates)))
        for number, candidate in enumerate(candidates)
    ]
    unread = {problem.text: problem for outcome in outcomes for problem in outcome.unread}
    return Evaluation(
        scores=tuple(outcome.score for outcome in outcomes),
        contrasts=correct_contrasts(_contrast(*pair) for pair in combinations(outcomes, 2)),
        unread=tuple(unread.values()),
        faulty=tuple(outcomes[-1].faulty),
        protocol=" ".join(filter(None, (gold_list.note, protocol))),
        on_tiers=bool(gold_list.note),
    )


def _check_protocol(
    learned: list[str], has_model: bool, leave_one_out: bool, folds: int | None
) -> None:
    """Refuse options that conflict, or that would score a method on its training words."""
    if leave_one_out and folds is not None:
        raise OptionError(
            f"{mention('leave_one_out')} and {mention('folds')} do not go together. Pass one."
        )
    if folds is not None and folds < 2:
        raise OptionError(f"{mention('folds')} must be 2 or more.")
    holds_out = leave_one_out or folds is not None
    if has_model and holds_out:
        raise OptionError(
            f"{mention('leave_one_out')} and {mention('folds')} train on the list. "
            f"{advise('Pass', 'method')}, not {mention('model')}."
        )
    if leave_one_out and "crf" in learned:
        raise OptionError(
            f"a CRF would be trained again for each word. {advise('Pass', 'folds', 10)}."
        )
    # Beside a model, one learned method may only be naming that model's own method.
    needs_training = len(learned) > 1 if has_model else bool(learned)
    if needs_training and not holds_out:
        raise OptionError(
            f"{learned[0]} must not be scored on its training words. "
            f"{advise('Pass', 'folds', 10)} or {mention('leave_one_out')}, or a trained "
            f"{mention('model')}."
        )


def _describe_protocol(learned: list[str], has_model: bool, folds: int | None, seed: int) -> str:
    """Say how training and test words are kept apart. Rules need no such note."""
    if has_model:
        return "The model is scored as it is: any word that it was trained on inflates the score."
    if not learned:
        return ""
    if folds is None:
        return "Learned methods: each word is divided with all its duplicates left out."
    return f"Learned methods: {folds} folds, seed {seed}, with no word in both training and test."


def _build_candidates(gold: GoldList, options: dict[str, Any]) -> list[_Candidate]:
    """Settle the vocabulary, then build and name each configuration."""
    methods = list_values(options, "method")
    models = [load_model(model) for model in list_values(options, "model")]
    if models:
        options["vocabulary"] = options.get("vocabulary") or models[0].vocabulary
        model_methods = [model.method for model in models]
        options["method"] = [method for method in methods if method not in model_methods]
    elif gold.is_festival or any(method in LEARNED for method in methods):
        options["vocabulary"] = options.get("vocabulary") or infer_vocabulary(gold)

    configurations = list_configurations(options)
    methods_to_learn: list[str | None] = []
    for configuration in configurations:
        if configuration.options["method"] in LEARNED:
            methods_to_learn.append(configuration.options["method"])
            configuration.options["method"] = make_untrained_method()
        else:
            methods_to_learn.append(None)
    pipelines = [syllabifier.pipeline for syllabifier in build_syllabifiers(configurations)]
    names = [
        _name_candidate(configuration, method or pipeline.options.method_name, options)
        for configuration, pipeline, method in zip(
            configurations, pipelines, methods_to_learn, strict=True
        )
    ]
    return list(map(_Candidate, number_duplicates(names), pipelines, methods_to_learn))


def _name_candidate(configuration: Configuration, method: str, options: dict[str, Any]) -> str:
    """Name a configuration by its method, and by whatever else tells it from the others."""
    labels = configuration.labels
    for option in ("model", "ranking"):
        if configuration.options[option] and len(list_values(options, option)) > 1:
            method = labels["method"]
    return " ".join(filter(None, [labels.get("vocabulary"), method, labels.get("hierarchy")]))


def _share_progress(progress: Progress, number: int, candidates: int) -> Progress:
    """Report one candidate's progress as its share of the whole evaluation."""
    return lambda done, total: progress(100 * number + 100 * done // total, 100 * candidates)


def _score(
    candidate: _Candidate, gold: GoldList, training: _Training, progress: Progress
) -> _Outcome:
    """Divide every gold word in one configuration, and count what it has right."""
    pipeline = candidate.pipeline
    scorer = Scorer(Ruler(pipeline), last_line=max(row.line for row in gold.rows))
    if candidate.method_to_learn:
        aligned = align_gold_list(gold, pipeline)
        validation = CrossValidation(
            candidate.method_to_learn, pipeline, aligned.items, training.weights, progress
        )
        if training.folds:
            divisions = validation.divide_by_folds(training.folds, training.seed, training.executor)
        else:
            divisions = validation.divide_leaving_one_out()
        for item, division in zip(aligned.items, divisions, strict=True):
            scorer.add(item, division)
        unread, faulty = aligned.unread, aligned.faulty
    else:
        # Rules need one word at a time, so a list of any length fits in memory.
        aligner = Aligner(gold, pipeline)
        for item in aligner:
            scorer.add(item, item.divide(pipeline))
        unread, faulty = aligner.unread, aligner.faulty
    progress(1, 1)
    right_lines = int.from_bytes(scorer.is_line_right, "big")
    return _Outcome(scorer.summarise(candidate.name, len(unread)), right_lines, unread, faulty)


def _contrast(first: _Outcome, second: _Outcome) -> Contrast:
    return compute_contrast(
        Accuracy(first.score.method, first.score.correct, first.score.words),
        Accuracy(second.score.method, second.score.correct, second.score.words),
        both_right=(first.right_lines & second.right_lines).bit_count(),
    )
