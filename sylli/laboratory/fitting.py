"""Fitting a hierarchy for Algorithm 1, or a ranking of constraints, to gold data."""

from __future__ import annotations

import random
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from sylli.errors import InputError, OptionError, as_seed, check_choice, notice
from sylli.evaluation.alignment import align_gold_list
from sylli.evaluation.gold_data import load_gold_data
from sylli.evaluation.items import Item, Problem
from sylli.evaluation.report import format_problems
from sylli.evaluation.training import report_problems
from sylli.laboratory.constraint_learning import learn_ranking
from sylli.laboratory.objective import Objective, Values
from sylli.laboratory.search import Search
from sylli.laboratory.sensitivity import Span, sensitivity_lines
from sylli.laboratory.sensitivity import sensitivity as spans_of
from sylli.methods.ranking import Ranking
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import GoldList, GoldSource
from sylli.tables.writing import resolve_format
from sylli.unused_options import suppress_option_notices, warn_of_unused
from sylli.util.files import FilePath, check_output, write_file
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns
from sylli.vocabulary import shipped
from sylli.vocabulary.hierarchy import Hierarchy, load_hierarchy

#: A change must mend this share of the words, and at least one, or it is not worth making.
_PRICE = 0.0001
#: More words would cost time and memory, and tell nothing more.
_MOST_WORDS = 100_000
#: The fitted Syllabifier, and the fields of a Fit that say what was found.
_Found = tuple[Syllabifier, dict[str, Any]]


@dataclass(frozen=True)
class Fit:
    hierarchy: Hierarchy
    #: Each class or segment that moved, with its old and new sonority.
    changes: tuple[tuple[str, float, float], ...]
    training_words: int
    held_out_words: int
    #: Word accuracy before and after, as fractions.
    training: tuple[float, float]
    held_out: tuple[float, float]
    #: If it was asked for: the stretches of the scale, for each class.
    sensitivity: tuple[Span, ...] = ()
    #: For the method constraints: the ranking, the training words that no ranking gives, and
    #: the number of those that another ranking would give, at the cost of more.
    ranking: Ranking | None = None
    unsatisfiable: tuple[Problem, ...] = ()
    outvoted: int = 0

    def __str__(self) -> str:
        return self.table()

    def table(self, top: int = 15) -> str:
        rows = [
            (name, f"{words:,}", *map("{:.2%}".format, figures))
            for name, words, figures in (
                ("Training", self.training_words, self.training),
                ("Held out", self.held_out_words, self.held_out),
            )
        ]
        parts = [align_columns([("", "Words", "Before", "After"), *rows])]
        if self.ranking:
            parts.append(str(self.ranking))
            parts += filter(
                None,
                [format_problems("Words that no ranking can satisfy", self.unsatisfiable, top)],
            )
            more = f"Words that need a ranking which more words go against: {self.outvoted:,}"
            parts += [more] * bool(self.outvoted)
        else:
            moves = [f"{name}: {old:g} -> {new:g}" for name, old, new in self.changes]
            parts.append("\n".join(moves) or "No change improves on the starting hierarchy.")
        return "\n\n".join(
            parts + (sensitivity_lines(self.sensitivity) if self.sensitivity else [])
        )

    def save(self, path: FilePath, force: bool = False) -> None:
        """Write the hierarchy or the ranking as YAML, with this report as its comment."""
        resolve_format(path, None, ["yaml"])
        check_output(path, force)
        lines = ("".join(filter(str.isprintable, line)) for line in str(self).split("\n"))
        comment = "".join(f"# {line}".rstrip() + "\n" for line in lines)
        write_file(path, comment + (self.ranking or self.hierarchy).to_yaml())


def _accuracy(items: Iterable[Item], syllabifier: Syllabifier) -> float:
    """Measured by the pipeline itself, not by the search's own shortcut."""
    pipeline, right = syllabifier.pipeline, []
    for item in items:
        cuts = map(pipeline.find_boundaries, pipeline.read(item.source, with_stress=False).units)
        right.append(item.locate(cuts) in item.answers)
    return sum(right) / len(right)


def fit(
    gold: GoldSource | GoldList,
    *,
    by: str = "class",
    test: GoldSource | None = None,
    held_out: float = 0.2,
    seed: int = 0,
    sensitivity: bool = False,
    progress: Progress = no_progress,
    **options: Any,
) -> Fit:
    """Fit by `class` or by `segment`. Accuracy is reported on `test`, or on a share held out."""
    check_choice("--by", by, ("class", "segment"))
    if not 0 < held_out < 1:
        raise OptionError("--held-out is a share between 0 and 1, as in 0.2.")
    method = options.get("method") or ("constraints" if options.get("ranking") else "sonority")
    if method not in ("sonority", "constraints") or options.get("model"):
        raise OptionError(
            "fit searches for Algorithm 1's hierarchy, or with -m constraints for a ranking. "
            "Leave out -m and --model."
        )
    if method == "constraints":
        of_scale = {"by": by != "class", "sensitivity": sensitivity}
        warn_of_unused(of_scale, "a ranking is fitted, and no scale", "Leave out -m constraints")
    warn_of_unused(
        {"held_out": test and held_out != 0.2}, "--test names the words", "Leave one out"
    )
    options["method"] = method
    given = dict(options)
    data = [load_gold_data(gold, options)]
    if test is not None:
        data.append(load_gold_data(test, given | {"vocabulary": options.get("vocabulary")}))
    start = Syllabifier(**options)
    pipeline, chance = start.pipeline, random.Random(as_seed(seed))
    lists = []
    for rows in data:
        report_problems(rows, lined := align_gold_list(rows, pipeline))
        lists.append(lined.items)
    if test is None:
        chance.shuffle(lists[0])
        size = max(round(held_out * len(lists[0])), 1)
        lists = [lists[0][size:], lists[0][:size]]
    if len(lists[0]) > _MOST_WORDS:
        notice(f"The search takes {_MOST_WORDS:,} of the {len(lists[0]):,} words, by --seed.")
        lists[0] = chance.sample(lists[0], _MOST_WORDS)
    seen = {item.symbols for item in lists[0]}
    training, kept_apart = lists[0], [item for item in lists[1] if item.symbols not in seen]
    if not training or not kept_apart:
        raise InputError("too few different words are left to fit on, or to hold out. Give more.")
    price = max(_PRICE * len(training), 0.5)
    with suppress_option_notices():
        if method == "constraints":
            after, found = _ranked(training, start, max(price, 1), progress)
        else:
            search = Search(start.hierarchy, Objective(training, pipeline), by, price)
            after, found = _scaled(search, search.run(chance, progress), start, by)
    if sensitivity and method == "sonority":
        read = after.pipeline.read
        again = [item._replace(units=read(item.source, False).units) for item in training]
        found["sensitivity"] = tuple(spans_of(again, after.pipeline, by))
    return Fit(
        training_words=len(training),
        held_out_words=len(kept_apart),
        training=(_accuracy(training, start), _accuracy(training, after)),
        held_out=(_accuracy(kept_apart, start), _accuracy(kept_apart, after)),
        **found,
    )


def _scaled(search: Search, moves: Values, start: Syllabifier, by: str) -> _Found:
    description = f"Fitted by {by} from {start.hierarchy.name}, for {start.vocabulary.name}"
    fitted = replace(search.hierarchy(moves), name="fitted", description=description)
    changes = tuple((name, search.old(name), value) for name, value in moves.items())
    return start.replace(hierarchy=fitted, sonority=None), {"hierarchy": fitted, "changes": changes}


def _ranked(items: list[Item], start: Syllabifier, price: float, progress: Progress) -> _Found:
    ranking, unsatisfiable, outvoted = learn_ranking(items, start.pipeline, price, progress)
    scale = start.hierarchy
    if scale.name in shipped.names("hierarchy") and not start.pipeline.keywords["sonority"]:
        scale = load_hierarchy(scale.name)
    ranking = replace(ranking, hierarchy=scale, description=f"Fitted for {start.vocabulary.name}")
    return start.replace(ranking=ranking), {
        "hierarchy": start.hierarchy,
        "changes": (),
        "ranking": ranking,
        "unsatisfiable": tuple(sorted(unsatisfiable)),
        "outvoted": outvoted,
    }
