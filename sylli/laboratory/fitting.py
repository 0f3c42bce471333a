"""`fit`, which fits a hierarchy for Algorithm 1, or a ranking of constraints, to gold data."""

from __future__ import annotations

import random
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from sylli.errors import InputError, OptionError, as_seed, check_choice, notice, warn_of_doubt
from sylli.evaluation.alignment import align_gold_list
from sylli.evaluation.gold_data import load_gold_data
from sylli.evaluation.items import Item, Problem
from sylli.evaluation.report import format_problems, join_sections
from sylli.evaluation.training import report_problems
from sylli.laboratory.searches.constraint_learning import learn_ranking
from sylli.laboratory.searches.objective import Objective
from sylli.laboratory.searches.search import Search
from sylli.laboratory.sensitivity import Span, format_sensitivity, measure_sensitivity
from sylli.methods.ranking import Ranking
from sylli.pipeline import Pipeline
from sylli.reading_files import reads_files
from sylli.syllabifier import Syllabifier, TimedOptions
from sylli.tables.gold import GoldList, GoldSource
from sylli.tables.writing import resolve_format
from sylli.unused_options import suppress_option_notices, warn_of_unused
from sylli.util.files import FilePath, check_output, write_file
from sylli.util.notebook import ShownAsText
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns
from sylli.vocabulary import shipped
from sylli.vocabulary.hierarchy import Hierarchy, load_hierarchy
from sylli.vocabulary.languages import merge_lang
from sylli.wording import mention

if TYPE_CHECKING:
    from typing_extensions import Unpack

_DEFAULT_HELD_OUT = 0.2
#: A change must put this share of the words right, and at least one, to be worth making.
_PRICE_PER_WORD = 0.0001
#: More words would cost time and memory, and tell nothing more.
_MOST_WORDS = 100_000


class FitOptions(TimedOptions, total=False):
    """The options of `fit`, with those that say where timed files hold their gold data."""

    gold_tier: str | None
    tier: str | Iterable[str] | None
    word_tier: str | None
    sample_rate: float | None


@dataclass(frozen=True)
class Fit(ShownAsText):
    """A fitted hierarchy or ranking, and what it gains. It prints as a table.

    Attributes:
        hierarchy: The fitted hierarchy. If a ranking was fitted, it is the starting one.
        changes: Each class or segment that moved, with its old and its new sonority.
        training_words: The number of words that the search saw.
        held_out_words: The number of words that it did not see.
        training: The word accuracy on the training words before and after, as fractions.
        held_out: The same on the held-out words.
        sensitivity: If it was asked for, the figures of each class at other sonorities.
        ranking: The fitted ranking under the method `constraints`, or else None.
        unsatisfiable: The training words that no ranking gives.
        outvoted: The number of training words that another ranking would give, at the cost of more.
        own_method: The vocabulary's own method, if that is not the one that was fitted.
        own_accuracy: That method's accuracy on the training words and on the held-out words.
    """

    hierarchy: Hierarchy
    changes: tuple[tuple[str, float, float], ...]
    training_words: int
    held_out_words: int
    training: tuple[float, float]
    held_out: tuple[float, float]
    sensitivity: tuple[Span, ...] = ()
    ranking: Ranking | None = None
    unsatisfiable: tuple[Problem, ...] = ()
    outvoted: int = 0
    own_method: str = ""
    own_accuracy: tuple[float, ...] = ()

    def __str__(self) -> str:
        return self.table()

    def table(self, top: int = 15) -> str:
        """Return the report as text, with at most `top` of the words that no ranking gives."""
        rows = [["", "Words", "Before", "After"]]
        for name, words, (before, after) in (
            ("Training", self.training_words, self.training),
            ("Held out", self.held_out_words, self.held_out),
        ):
            rows.append([name, f"{words:,}", f"{before:.2%}", f"{after:.2%}"])
        if self.own_method:
            cells = [f"Own method ({self.own_method})", *map("{:.2%}".format, self.own_accuracy)]
            rows = [[*row, cell] for row, cell in zip(rows, cells, strict=True)]
        sections = [align_columns(rows)]
        if self.ranking:
            sections.append(str(self.ranking))
            title = "Words that no ranking can satisfy"
            sections.append(format_problems(title, self.unsatisfiable, top))
            if self.outvoted:
                title = "Words that need a ranking which more words go against"
                sections.append(f"{title}: {self.outvoted:,}")
        else:
            moves = [f"{name}: {old:g} -> {new:g}" for name, old, new in self.changes]
            sections.append("\n".join(moves) or "No change improves on the starting hierarchy.")
        if self.sensitivity:
            sections += format_sensitivity(self.sensitivity)
        return join_sections(sections)

    def save(self, path: FilePath, force: bool = False) -> None:
        """Write the hierarchy or the ranking as YAML, with this report as its comment.

        Args:
            path: The file to write.
            force: Replace the file if it exists.

        Raises:
            SylliError: The file exists, has another format's extension, or cannot be written.
        """
        resolve_format(path, None, ["yaml"])
        check_output(path, force)
        lines = ("".join(filter(str.isprintable, line)) for line in str(self).split("\n"))
        comment = "".join(f"# {line}".rstrip() + "\n" for line in lines)
        write_file(path, comment + (self.ranking or self.hierarchy).to_yaml())


class _Words(NamedTuple):
    """The words to search on, and the different words to test on."""

    training: list[Item]
    held_out: list[Item]

    @property
    def price(self) -> float:
        """The number of words that a change must put right."""
        return _PRICE_PER_WORD * len(self.training)


@reads_files
def fit(
    gold: GoldSource | GoldList,
    *,
    by: Literal["class", "segment"] = "class",
    test: GoldSource | None = None,
    held_out: float = _DEFAULT_HELD_OUT,
    seed: int = 0,
    sensitivity: bool = False,
    progress: Progress = no_progress,
    encoding: str | None = None,
    sheet: str | int | None = None,
    **options: Unpack[FitOptions],
) -> Fit:
    """Find the sonority hierarchy, or the ranking of constraints, that best fits divided words.

    Args:
        gold: The gold data, as for `evaluate`.
        by: Whether whole classes move on the scale, or single segments too.
        test: Gold data to report the accuracy on. Words that are also in `gold` are left out.
        held_out: Without `test`, the share of `gold` to keep out of the search and report on.
        seed: The seed by which words are held out and the search restarts.
        sensitivity: Also report how far each class may move before a word changes.
        progress: Is called with the steps done and the steps in all.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.
        **options: The options of `Syllabifier`, which give the starting point. With
            `method="constraints"` or a `ranking`, a ranking is fitted. `gold_tier`, `tier`,
            `word_tier` and `sample_rate` are as in `evaluate`.

    Returns:
        The hierarchy or ranking, with the accuracy before and after.

    Raises:
        OptionError: The method is neither `sonority` nor `constraints`, or a value is out of range.
        InputError: The gold data cannot be read, or has too few different words.

    Example:
        >>> fitted = sylli.fit("docs/examples/words.tsv")
        >>> fitted.held_out
        (0.5, 1.0)
        >>> print(sylli.syllabify("pasta", hierarchy=fitted.hierarchy))
        pa.sta
    """
    check_choice(mention("by"), by, ("class", "segment"))
    if not 0 < held_out < 1:
        raise OptionError(f"{mention('held_out')} is a share between 0 and 1, as in 0.2.")
    given = merge_lang(options)
    method = given["method"] = _choose_method(given)
    if method == "constraints":
        unused = {"by": by != "class", "sensitivity": sensitivity}
        warn_of_unused(
            unused,
            "a ranking is being fitted, not a scale",
            f"Leave out {mention('method', 'constraints')}",
        )
    has_both = test and held_out != _DEFAULT_HELD_OUT
    warn_of_unused({"held_out": has_both}, f"{mention('test')} names the words", "Leave one out")

    keywords = dict(given)
    gold_list = load_gold_data(gold, keywords)
    test_list = None
    if test is not None:
        test_list = load_gold_data(test, given | {"vocabulary": keywords.get("vocabulary")})
    start = Syllabifier(**keywords)
    chance = random.Random(as_seed(seed))
    words = _split_words(gold_list, test_list, start.pipeline, held_out, chance)
    with suppress_option_notices():
        if method == "constraints":
            fitted = _fit_ranking(words, start, progress)
        else:
            fitted = _fit_hierarchy(words, start, by, sensitivity, chance, progress)
        return _add_own_method(fitted, words, start)


def _add_own_method(fitted: Fit, words: _Words, start: Syllabifier) -> Fit:
    """Score the vocabulary's own method too, since a gain over `sonority` may be a loss on that."""
    own = start.replace(method=None, ranking=None, hierarchy=None, sonority=None, min_distance=None)
    if own.method_name == start.method_name:
        return fitted
    accuracy = _measure(words.training, own.pipeline), _measure(words.held_out, own.pipeline)
    if accuracy[1] > fitted.held_out[1]:
        warn_of_doubt(
            f"the method {own.method_name}, which {own.vocabulary.name} uses by default, has "
            f"{accuracy[1]:.2%} of the held-out words right, and the fitted result only "
            f"{fitted.held_out[1]:.2%}."
        )
    return replace(fitted, own_method=own.method_name, own_accuracy=accuracy)


def _choose_method(options: dict[str, Any]) -> str:
    method: str = options.get("method") or ("constraints" if options.get("ranking") else "sonority")
    if method not in ("sonority", "constraints") or options.get("model"):
        raise OptionError(
            f"fit searches for a sonority scale, or with {mention('method', 'constraints')} for a "
            f"ranking. Leave out {mention('method')} and {mention('model')}."
        )
    return method


def _read_items(gold: GoldList, pipeline: Pipeline) -> list[Item]:
    aligned = align_gold_list(gold, pipeline)
    report_problems(gold, aligned)
    return aligned.items


def _split_words(
    gold: GoldList, test: GoldList | None, pipeline: Pipeline, share: float, chance: random.Random
) -> _Words:
    """Take the held-out words from `test`, or else as a random share of `gold`."""
    training = _read_items(gold, pipeline)
    if test is not None:
        held_out = _read_items(test, pipeline)
    else:
        chance.shuffle(training)
        size = max(round(share * len(training)), 1)
        held_out, training = training[:size], training[size:]
    if len(training) > _MOST_WORDS:
        notice(
            f"The search takes {_MOST_WORDS:,} of the {len(training):,} words, by "
            f"{mention('seed')}."
        )
        training = chance.sample(training, _MOST_WORDS)
    seen = {item.symbols for item in training}
    held_out = [item for item in held_out if item.symbols not in seen]
    if not training or not held_out:
        raise InputError("too few different words are left to fit on, or to hold out. Give more.")
    return _Words(training, held_out)


def _fit_hierarchy(
    words: _Words,
    start: Syllabifier,
    by: str,
    with_sensitivity: bool,
    chance: random.Random,
    progress: Progress,
) -> Fit:
    # A move must gain more than its price, so at half a word it must gain a whole one.
    price = max(words.price, 0.5)
    search = Search(start.hierarchy, Objective(words.training, start.pipeline), by, price)
    moves = search.run(chance, progress)
    description = f"Fitted by {by} from {start.hierarchy.name}, for {start.vocabulary.name}"
    hierarchy = replace(search.apply(moves), name="fitted", description=description)
    fitted = start.replace(hierarchy=hierarchy, sonority=None).pipeline
    spans: tuple[Span, ...] = ()
    if with_sensitivity:
        items = [_read_again(item, fitted) for item in words.training]
        spans = tuple(measure_sensitivity(items, fitted, by))
    changes = tuple((name, search.get_starting_value(name), value) for name, value in moves.items())
    report = _report_accuracy(words, start.pipeline, fitted, hierarchy)
    return replace(report, changes=changes, sensitivity=spans)


def _fit_ranking(words: _Words, start: Syllabifier, progress: Progress) -> Fit:
    learned = learn_ranking(words.training, start.pipeline, max(words.price, 1), progress)
    scale = start.hierarchy
    if scale.name in shipped.names("hierarchy") and not start.pipeline.keywords["sonority"]:
        # The saved ranking can then name its hierarchy, and need not spell it out.
        scale = load_hierarchy(scale.name)
    description = f"Fitted for {start.vocabulary.name}"
    ranking = replace(learned.ranking, hierarchy=scale, description=description)
    fitted = start.replace(ranking=ranking).pipeline
    return replace(
        _report_accuracy(words, start.pipeline, fitted, start.hierarchy),
        ranking=ranking,
        unsatisfiable=tuple(sorted(learned.unsatisfiable)),
        outvoted=learned.outvoted,
    )


def _report_accuracy(words: _Words, start: Pipeline, fitted: Pipeline, hierarchy: Hierarchy) -> Fit:
    """Begin a report, with figures that the pipelines give and not the search's own shortcut."""
    return Fit(
        hierarchy=hierarchy,
        changes=(),
        training_words=len(words.training),
        held_out_words=len(words.held_out),
        training=(_measure(words.training, start), _measure(words.training, fitted)),
        held_out=(_measure(words.held_out, start), _measure(words.held_out, fitted)),
    )


def _measure(items: list[Item], pipeline: Pipeline) -> float:
    right = sum(_read_again(item, pipeline).divide(pipeline) in item.answers for item in items)
    return right / len(items)


def _read_again(item: Item, pipeline: Pipeline) -> Item:
    """Give an item's segments the sonorities of another pipeline."""
    return item._replace(units=pipeline.read(item.source, with_stress=False).units)
