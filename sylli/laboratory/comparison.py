"""Where hierarchies, methods or vocabularies disagree on one corpus."""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from itertools import combinations, groupby
from typing import Any

from sylli.corpus.lines import Line, read_corpus_lines, require_one_vocabulary
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import Paths, as_paths
from sylli.errors import InputError, OptionError, SylliError, notice
from sylli.evaluation.alignment import Aligner
from sylli.evaluation.configurations import (
    build_syllabifiers,
    list_configurations,
    list_values,
    number_duplicates,
    select_reading_options,
)
from sylli.evaluation.gold_data import load_gold_data
from sylli.evaluation.items import Item, Problem, read_item
from sylli.evaluation.positions import Boundaries, Ruler, TextView
from sylli.evaluation.scores import EXAMPLES, Contrast, contrast, contrast_lines, problem_lines
from sylli.methods.learned.model import load_model
from sylli.phonology import source_text
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import GoldList, GoldSource
from sylli.tables.layout import describe_gold_file
from sylli.unused_options import suppress_option_notices
from sylli.util.terminal import align_columns

COLUMNS = ("difference", "count", "side", "division", "right", "example")
_CONTEXT = 8
_PROBLEMS_KEPT = 100


@dataclass
class Difference:
    """One cluster, divided in different ways. Each list has a value for each side."""

    divisions: list[str]
    count: int
    examples: list[list[str]]
    #: How often each side divides it as the gold data does. Empty with no gold data.
    right: list[int]


@dataclass(frozen=True)
class Comparison:
    sides: tuple[str, ...]
    #: Lines, stretches between pauses, or gold words.
    items: int
    #: The share of items that all sides divide alike.
    agreement: float
    #: The share of all boundaries proposed that all sides propose.
    boundary_agreement: float
    #: The agreement of each two sides.
    pairs: tuple[tuple[str, str, float], ...]
    #: Each side's word accuracy. Empty with no gold data.
    accuracy: tuple[float, ...]
    differences: tuple[Difference, ...]
    unread: int
    problems: tuple[Problem, ...]
    #: With gold data: whether each two sides' accuracies differ.
    contrasts: tuple[Contrast, ...] = ()

    def __str__(self) -> str:
        return self.table()

    def data(self) -> dict[str, Any]:
        return asdict(self) | {"problems": [problem._asdict() for problem in self.problems]}

    def rows(self) -> list[dict[str, Any]]:
        """A row for each side of each cluster that differs."""
        rows = (
            (
                number,
                one.count,
                side,
                one.divisions[n],
                [*one.right[n:], None][0],
                one.examples[0][n],
            )
            for number, one in enumerate(self.differences, 1)
            for n, side in enumerate(self.sides)
        )
        return [dict(zip(COLUMNS, row, strict=True)) for row in rows]

    def table(self, top: int = 15) -> str:
        parts = [
            f"Agreement: {self.agreement:.2%} of {self.items:,} items, "
            f"{self.boundary_agreement:.2%} of boundaries"
        ]
        if len(self.pairs) > 1:
            parts.append(
                align_columns([(a, b, f"{rate:.2%}") for a, b, rate in self.pairs], (0, 1))
            )
        if self.accuracy:
            rates = zip(self.sides, map("{:.2%}".format, self.accuracy), strict=True)
            parts += [
                align_columns([("", "Word accuracy"), *rates]),
                *contrast_lines(self.contrasts),
            ]
        if self.differences:
            rows = [["Count", *self.sides, *["Right"] * bool(self.accuracy), "Example"]]
            for one in self.differences[:top]:
                right = [f"{side} {n}" for side, n in zip(self.sides, one.right, strict=False) if n]
                verdict = [", ".join(right) or "none"] * bool(self.accuracy)
                example = " / ".join(dict.fromkeys(one.examples[0]))
                rows.append([f"{one.count:,}", *one.divisions, *verdict, example])
            parts.append(align_columns(rows, range(1, len(rows[0]))))
        if len(self.differences) > top:
            parts.append(f"{len(self.differences) - top:,} more clusters differ.")
        title = f"Items that a side cannot read: {self.unread:,}. Listed"
        return "\n\n".join(parts + problem_lines(title, self.problems, max(top, 1)))


def _sides(options: dict[str, Any]) -> dict[str, Syllabifier]:
    sides = list_configurations(options)
    if len(sides) == 1 and (moves := options.get("sonority")):
        moved = build_syllabifiers(sides)[0]
        move = " ".join(f"{name}={value:g}" for name, value in moves.items())
        return {"default": moved.replace(sonority=None), move: moved}
    names = number_duplicates([" ".join(side.labels.values()) for side in sides])
    return dict(zip(names, build_syllabifiers(sides), strict=True))


class _Tally:
    def __init__(self, sides: Mapping[str, Syllabifier]) -> None:
        self.pipeline = [side.pipeline for side in sides.values()]
        self.rulers = [Ruler(pipeline) for pipeline in self.pipeline]
        self.items = self.alike = self.shared = self.proposed = self.unread = 0
        self.pairs: Counter[tuple[int, int]] = Counter()
        self.right = [0] * len(sides)
        self.both_right: Counter[tuple[int, int]] = Counter()
        self.differences: dict[tuple[str, ...], Difference] = {}
        self.problems: list[Problem] = []

    def skip(self, problem: Problem) -> None:
        self.unread += 1
        if len(self.problems) < _PROBLEMS_KEPT:
            self.problems.append(problem)

    def add(self, readings: Sequence[Item]) -> None:
        """Each side's reading of one text."""
        found = list(map(Item.divide, readings, self.pipeline))
        item = readings[0]
        every, some = frozenset.intersection(*found), frozenset.union(*found)
        self.items += 1
        self.alike += every == some
        self.shared += len(every - item.given)
        self.proposed += len(some - item.given)
        self.pairs.update(
            p for p in combinations(range(len(found)), 2) if found[p[0]] == found[p[1]]
        )
        right = [side for side, one in enumerate(found) if one in readings[side].answers]
        for side in right:
            self.right[side] += 1
        self.both_right.update(combinations(right, 2))
        if every != some:
            self._add_differences(item, found, some - every)

    def _add_differences(self, item: Item, found: list[Boundaries], places: Boundaries) -> None:
        view = TextView(self.rulers[0], item.text, item.units)
        for start, end in view.find_clusters(places):
            key = tuple(view.show_cluster(boundaries, start, end) for boundaries in found)
            right = [0] * len(found) * bool(item.answers)
            one = self.differences.setdefault(key, Difference(list(key), 0, [], right))
            one.count += 1
            if len(one.examples) < EXAMPLES:
                span = (
                    (0, None)
                    if view.length < 3 * _CONTEXT
                    else (max(start - _CONTEXT, 0), end + _CONTEXT)
                )
                one.examples.append([view.show(boundaries, *span) for boundaries in found])
            window = frozenset(range(start, end + 1))
            for side in range(len(one.right)):
                one.right[side] += any(window & a == window & found[side] for a in item.answers)


def _gold_readings(rows: GoldList, tally: _Tally) -> Iterator[list[Item]]:
    lists = [Aligner(rows, pipeline) for pipeline in tally.pipeline]
    for _, same in groupby(heapq.merge(*lists, key=lambda item: item.line), lambda item: item.line):
        if len(readings := list(same)) == len(lists):
            yield readings
    problems = {problem.line: problem for found in lists for problem in found.unread + found.faulty}
    for problem in sorted(problems.values()):
        tally.skip(problem)


def compare(
    paths: Paths | None = None,
    *,
    text: str | Iterable[str] | None = None,
    gold: GoldSource | None = None,
    sides: Mapping[str, Syllabifier] | None = None,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    **options: Any,
) -> Comparison:
    """Compare on a corpus or on gold data.

    Give a list as `hierarchy`, `method`, `vocabulary`, `model` or `ranking`, or name each
    Syllabifier in `sides`. `sonority` alone is set against the scale without it.
    """
    if options.get("gold_tier") is not None and gold is None:
        gold, paths = paths, None  # type: ignore[assignment]
    paths = as_paths(paths or ())
    if gold is None and text is None and len(paths) == 1 and (kind := describe_gold_file(paths[0])):
        notice(f"{paths[0]}: read as {kind}.")
        gold, paths = paths[0], None
    if gold is not None and (paths or text is not None):
        raise OptionError("gold data is the corpus too. Give it alone.")
    timed: dict[str, Any] = {"tier": tier, "word_tier": word_tier, "sample_rate": sample_rate}
    rows, lines = None, iter(list[Line]())
    first = next(iter(sides.values())) if sides else None
    if gold is not None:
        options |= timed | ({"vocabulary": first.vocabulary} if first else {})
        rows = load_gold_data(gold, options)
    else:
        options.pop("gold_tier", None)
        with suppress_option_notices():
            corpus = open_corpus(
                paths, first, {} if first else select_reading_options(options), **timed
            )
        split, lines = require_one_vocabulary(read_corpus_lines(corpus, text))
        if list_values(options, "vocabulary") in ([], ["auto"]):
            options["vocabulary"] = split.vocabulary
    if list_values(options, "model") and not list_values(options, "vocabulary"):
        options["vocabulary"] = load_model(list_values(options, "model")[0]).vocabulary
    sides = sides or _sides(options)
    if len(sides) < 2:
        raise OptionError(
            "a comparison needs two sides. Repeat --hierarchy, -m, -v, --model or --ranking, or "
            "pass one move, as in --sonority s=0."
        )
    if len({side.vocabulary.spelling for side in sides.values()}) > 1:
        raise OptionError("spelling and phones cannot be compared on one corpus. Change a -v.")
    tally, names = _Tally(sides), list(sides)
    if rows is not None:
        for readings in _gold_readings(rows, tally):
            tally.add(readings)
    else:
        for source, number, content in lines:
            try:
                readings = [
                    read_item(content, *pair)
                    for pair in zip(tally.pipeline, tally.rulers, strict=True)
                ]
            except SylliError as error:
                tally.skip(Problem(number or 0, source_text(content), error.message, source or ""))
                continue
            if readings[0].units:
                tally.add(readings)
    if not tally.items:
        cause = str(tally.problems[0]) if tally.problems else "It is empty."
        raise InputError(f"nothing in the corpus can be compared. {cause}")
    pairs = list(combinations(range(len(names)), 2))
    counts = [(name, right, tally.items) for name, right in zip(names, tally.right, strict=True)]
    return Comparison(
        tuple(names),
        tally.items,
        tally.alike / tally.items,
        tally.shared / tally.proposed if tally.proposed else 1.0,
        tuple((names[a], names[b], tally.pairs[a, b] / tally.items) for a, b in pairs),
        tuple(right / tally.items for right in tally.right) if gold is not None else (),
        tuple(sorted(tally.differences.values(), key=lambda one: -one.count)),
        tally.unread,
        tuple(tally.problems),
        tuple(contrast(counts[a], counts[b], tally.both_right[a, b]) for a, b in pairs if rows),
    )
