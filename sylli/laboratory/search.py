"""The search behind `fit`: coordinate descent on the sonority scale, with seeded restarts."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations, pairwise

from sylli.laboratory.objective import Objective, Values
from sylli.util.progress import Progress
from sylli.vocabulary.hierarchy import Hierarchy

_RESTARTS = 6
#: The highest is best: words right less the price of the moves, then the least change.
Merit = tuple[float, int, float]


class Search:
    """Its state is a set of moves: a new value for each class or segment that has left its own."""

    def __init__(self, start: Hierarchy, objective: Objective, by: str, price: float) -> None:
        self.start, self.objective, self.price = start, objective, price
        self.origin = objective.values(start)
        self.classes = objective.classes
        # Nuclei stay where they are, at the top: the search is about consonants.
        self.phones = sorted(name for name, kind in self.classes.items() if kind != "vowel")
        kinds = sorted({self.classes[name] for name in self.phones} & start.classes.keys())
        self.names = kinds + [p for p in self.phones if by == "segment" and p not in kinds]
        self.ceiling = min(
            [v for name, v in self.origin.items() if self.classes[name] == "vowel"], default=1e6
        )
        # One step below the starting scale is room enough, and keeps the values from drifting.
        self.floor = min(self.origin.values(), default=0) - 1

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

    def run(self, chance: random.Random, progress: Progress) -> Values:
        best = self._descend({})
        for restart in range(_RESTARTS if self.names else 0):
            progress(restart + 1, _RESTARTS + 1)
            shaken = best
            for name in chance.sample(self.names, min(2, len(self.names))):
                shaken = chance.choice(list(self._options(shaken, name)))
            found = self._descend(shaken, tidy=True)
            best = max(best, found, key=lambda moves: self._gain(moves, self.objective))
        progress(_RESTARTS + 1, _RESTARTS + 1)
        return best

    def _values(self, moves: Values) -> Values:
        return self.objective.values(self.hierarchy(moves))

    def members(self, name: str) -> list[str]:
        return [phone for phone in self.phones if name in (phone, self.classes[phone])]

    def _options(self, moves: Values, name: str) -> Iterator[Values]:
        """Only order matters, so a name can go home, level with another, or between two."""
        yield {other: value for other, value in moves.items() if other != name}
        values, members = self._values(moves), self.members(name)
        others = {values[phone] for phone in self.phones if phone not in members}
        levels = sorted(others or {self.old(name)})
        top = min(self.ceiling, levels[-1] + 2)
        between = [_between(*pair) for pair in pairwise([*levels, top])]
        for place in [max(levels[0] - 1, self.floor), *levels, *between]:
            option = moves | {name: place}
            moved = self._values(option)
            if all(moved[phone] < self.ceiling for phone in members):
                yield option

    def _gain(self, moves: Values, count: Callable[[Values], int]) -> float:
        return count(self._values(moves)) - self.price * len(moves)

    def _merit(self, moves: Values) -> Merit:
        old, new = self.origin, self._values(moves)
        reordered = sum(
            abs(_sign(new[a] - new[b]) - _sign(old[a] - old[b]))
            for a, b in combinations(self.phones, 2)
        )
        distance = sum(abs(value - self.old(name)) for name, value in moves.items())
        return self._gain(moves, self.objective), -reordered, -round(distance, 1)

    def _descend(self, moves: Values, tidy: bool = False) -> Values:
        """Make the one move that gains most, until none gains, or with `tidy` changes less."""
        while True:
            values, scored = self._values(moves), [(self._gain(moves, self.objective), moves)]
            for name in self.names:
                count = self.objective.varying(values, self.members(name))
                scored += [(self._gain(o, count), o) for o in self._options(moves, name)]
            most = max(gain for gain, _ in scored)
            chosen = max([option for gain, option in scored if gain == most], key=self._merit)
            if chosen is moves or (most == scored[0][0] and not tidy):
                return moves
            moves = chosen


def _sign(number: float) -> int:
    return (number > 0) - (number < 0)


def _between(low: float, high: float) -> float:
    """The value near the middle that has the fewest digits."""
    rounded = (round((low + high) / 2, digits) for digits in range(12))
    return next((value for value in rounded if low < value < high), low)
