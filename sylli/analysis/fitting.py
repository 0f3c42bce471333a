"""Searching for the hierarchy under which Algorithm 1 best matches gold data."""

from __future__ import annotations

import random
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from sylli.analysis.gold import GoldSource, read_gold
from sylli.analysis.items import Item, line_up
from sylli.analysis.objective import Objective
from sylli.analysis.training import report_problems
from sylli.errors import InputError, OptionError, check_choice
from sylli.files import FilePath, check_output, write_file
from sylli.progress import Progress, quiet
from sylli.syllabifier import Syllabifier, stages_of
from sylli.tables import aligned
from sylli.vocabulary.hierarchy import Hierarchy

_RESTARTS = 6
#: A change must mend this share of the words, and at least one, or it is not worth making.
_PRICE = 0.0002

Values = dict[str, float]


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

    def __str__(self) -> str:
        rows = [
            (name, f"{words:,}", *map("{:.2%}".format, figures))
            for name, words, figures in (
                ("Training", self.training_words, self.training),
                ("Held out", self.held_out_words, self.held_out),
            )
        ]
        moves = [f"{name}: {old:g} -> {new:g}" for name, old, new in self.changes]
        table = aligned([("", "Words", "Before", "After"), *rows])
        return "\n".join([table, "", *(moves or ["No change improves on the starting hierarchy."])])

    def save(self, path: FilePath, force: bool = False) -> None:
        """Write the hierarchy as YAML, with this report as its comment."""
        check_output(path, force)
        comment = "".join(f"# {line}".rstrip() + "\n" for line in str(self).split("\n"))
        write_file(path, comment + self.hierarchy.to_yaml())


class _Search:
    """Coordinate descent: move the one value that gains most, until none gains."""

    def __init__(self, start: Hierarchy, objective: Objective, by: str, price: float) -> None:
        self.start, self.objective, self.price = start, objective, price
        self.origin = objective.values(start)
        self.classes = objective.classes
        # Nuclei stay where they are, at the top: the search is about consonants.
        phones = sorted(name for name, kind in self.classes.items() if kind != "vowel")
        kinds = sorted({self.classes[name] for name in phones} & start.classes.keys())
        self.names = kinds + [p for p in phones if by == "segment" and p not in kinds]
        self.ceiling = min(
            [v for name, v in self.origin.items() if self.classes[name] == "vowel"], default=1e6
        )

    def hierarchy(self, moves: Values) -> Hierarchy:
        """A class moves with its segments, which keep their distances from it."""
        classes, segments = dict(self.start.classes), dict(self.start.segments)
        for name, value in moves.items():
            if name in classes:
                own = [p for p in segments if self.classes.get(p) == name]
                shift, classes[name] = value - classes[name], value
                segments |= {phone: round(segments[phone] + shift, 6) for phone in own}
        segments |= {name: value for name, value in moves.items() if name not in classes}
        return replace(self.start, classes=classes, segments=segments)

    def old(self, name: str) -> float:
        return self.start.classes[name] if name in self.start.classes else self.origin[name]

    def merit(self, moves: Values) -> tuple[float, float]:
        """Words right, less a price for each change. Among equals, the smallest change."""
        right = self.objective(self.objective.values(self.hierarchy(moves)))
        distance = sum(abs(value - self.old(name)) for name, value in moves.items())
        return right - self.price * len(moves), -distance

    def places(self, moves: Values) -> list[float]:
        """Only order matters, so these are all the distinct places on the scale."""
        values = self.objective.values(self.hierarchy(moves)).values()
        levels = sorted({value for value in values if value < self.ceiling})
        between = [
            round((a + b) / 2, 6) for a, b in pairwise([*levels, min(self.ceiling, levels[-1] + 2)])
        ]
        return [levels[0] - 1, *levels, *between]

    def descend(self, moves: Values) -> Values:
        best = self.merit(moves)
        while True:
            options = [{k: v for k, v in moves.items() if k != name} for name in moves]
            options += [moves | {name: to} for to in self.places(moves) for name in self.names]
            merit, chosen = max(((self.merit(o), o) for o in options), key=lambda pair: pair[0])
            if merit <= best:
                return moves
            best, moves = merit, chosen

    def run(self, chance: random.Random, progress: Progress) -> Values:
        best = self.descend({}) if self.names else {}
        for restart in range(_RESTARTS if self.names else 0):
            progress(restart + 1, _RESTARTS + 1)
            names = chance.sample(self.names, min(2, len(self.names)))
            shaken = best | {name: chance.choice(self.places(best)) for name in names}
            best = max(best, self.descend(shaken), key=self.merit)
        progress(_RESTARTS + 1, _RESTARTS + 1)
        return best


def _accuracy(items: Iterable[Item], syllabifier: Syllabifier) -> float:
    """Measured by the pipeline itself, not by the search's own shortcut."""
    stages, right = stages_of(syllabifier), []
    for item in items:
        cuts = map(stages.divider.cuts, stages.reader(item.text).units)
        right.append(item.boundaries(cuts) in item.answers)
    return sum(right) / len(right)


def fit(
    gold: GoldSource,
    *,
    by: str = "class",
    test: GoldSource | None = None,
    held_out: float = 0.2,
    seed: int = 0,
    progress: Progress = quiet,
    **options: Any,
) -> Fit:
    """Fit by `class` or by `segment`. Accuracy is reported on `test`, or on a share held out."""
    check_choice("--by", by, ("class", "segment"))
    if not 0 < held_out < 1:
        raise OptionError("--held-out is a share between 0 and 1, as in 0.2.")
    if options.get("method") not in (None, "sonority") or options.get("model"):
        raise OptionError("fit searches for Algorithm 1's hierarchy. Leave out -m and --model.")
    start = Syllabifier(**options | {"method": "sonority"})
    stages, chance = stages_of(start), random.Random(seed)
    lists = []
    for rows in map(read_gold, [gold] if test is None else [gold, test]):
        report_problems(rows, found := line_up(rows, stages))
        lists.append(found.items)
    if test is None:
        chance.shuffle(lists[0])
        size = max(round(held_out * len(lists[0])), 1)
        lists = [lists[0][size:], lists[0][:size]]
    seen = {item.symbols for item in lists[0]}
    training, kept_apart = lists[0], [item for item in lists[1] if item.symbols not in seen]
    if not training or not kept_apart:
        raise InputError("too few different words are left to fit on, or to hold out. Give more.")
    price = max(_PRICE * len(training), 0.5)
    search = _Search(start.hierarchy, Objective(training, stages), by, price)
    moves = search.run(chance, progress)
    fitted = search.hierarchy(moves)
    description = f"Fitted by {by} from {start.hierarchy.name}, for {start.vocabulary.name}"
    fitted = replace(fitted, name="fitted", description=description)
    after = start.replace(hierarchy=fitted, sonority=None)
    return Fit(
        fitted,
        tuple((name, search.old(name), value) for name, value in moves.items()),
        len(training),
        len(kept_apart),
        (_accuracy(training, start), _accuracy(training, after)),
        (_accuracy(kept_apart, start), _accuracy(kept_apart, after)),
    )
