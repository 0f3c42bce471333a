"""The search behind `fit`: coordinate descent on the sonority scale, with seeded restarts."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations, pairwise
from typing import NamedTuple

from sylli.laboratory.searches.objective import Objective, Sonorities
from sylli.util.progress import Progress
from sylli.vocabulary.hierarchy import Hierarchy

#: The new sonority of each class or segment that has left its starting value.
Moves = dict[str, float]
#: Sonorities are rounded to this many decimals, to keep floating-point noise out of a saved scale.
DECIMALS = 6
_RESTARTS = 6
#: A restart moves this many classes or segments at random.
_SHAKEN = 2
#: The ceiling for words that have no vowel.
_NO_CEILING = 1e6
_MOST_DIGITS = 12


class _Merit(NamedTuple):
    """How good a set of moves is. The greater is the better, field by field."""

    gain: float
    #: Minus the number of changes in the order of two consonants.
    order_kept: int
    #: Minus the distance moved in all.
    closeness: float


class Search:
    """Moves consonants on a scale so that more gold words come right. Vowels stay on top.

    Attributes:
        origin: The starting sonority of each phone or class that the words have.
        consonants: Those of them that are no vowel.
        movable: The classes that may move and, in a search by segment, the phones.
        ceiling: The lowest vowel's sonority, below which every move stays.
    """

    def __init__(self, start: Hierarchy, objective: Objective, by: str, price: float) -> None:
        """Prepare a search in which each move must put more than `price` words right."""
        self._start = start
        self._objective = objective
        self._price = price
        self._classes = objective.classes
        self.origin = objective.look_up_sonorities(start)
        self.consonants = sorted(name for name in self.origin if self._classes[name] != "vowel")
        classes = sorted({self._classes[name] for name in self.consonants} & start.classes.keys())
        self.movable = list(classes)
        if by == "segment":
            self.movable += [name for name in self.consonants if name not in classes]
        vowels = [value for name, value in self.origin.items() if self._classes[name] == "vowel"]
        self.ceiling = min(vowels, default=_NO_CEILING)
        # One step below the starting scale is room enough, and keeps the values from drifting.
        self._floor = min(self.origin.values(), default=0) - 1

    def run(self, chance: random.Random, progress: Progress) -> Moves:
        """Descend from the starting scale, then again from random changes to the best so far."""
        best = self._descend({})
        for restart in range(_RESTARTS if self.movable else 0):
            progress(restart + 1, _RESTARTS + 1)
            shaken = best
            for name in chance.sample(self.movable, min(_SHAKEN, len(self.movable))):
                shaken = chance.choice(list(self._list_neighbours(shaken, name)))
            best = max(best, self._descend(shaken, simplify=True), key=self._measure_gain)
        progress(_RESTARTS + 1, _RESTARTS + 1)
        return best

    def apply(self, moves: Moves) -> Hierarchy:
        """Return the scale after some moves. A class takes its segments along with it."""
        classes = dict(self._start.classes)
        segments = dict(self._start.segments)
        for name, value in moves.items():
            if name in classes:
                shift = value - classes[name]
                classes[name] = value
                for phone in segments:
                    if self._classes.get(phone) == name:
                        segments[phone] = round(segments[phone] + shift, DECIMALS)
        segments |= {name: value for name, value in moves.items() if name not in classes}
        return replace(self._start, classes=classes, segments=segments)

    def compute_sonorities(self, moves: Moves) -> Sonorities:
        return self._objective.look_up_sonorities(self.apply(moves))

    def get_starting_value(self, name: str) -> float:
        return self._start.classes[name] if name in self._start.classes else self.origin[name]

    def list_members(self, name: str) -> list[str]:
        """Return the consonants that move when this class or phone does."""
        return [phone for phone in self.consonants if name in (phone, self._classes[phone])]

    def _list_neighbours(self, moves: Moves, name: str) -> Iterator[Moves]:
        """Yield each way to move one name. Only order matters, so there are few.

        It can go back to its start, below all others, level with another, or between two.
        """
        yield {other: value for other, value in moves.items() if other != name}
        sonorities = self.compute_sonorities(moves)
        members = self.list_members(name)
        others = {sonorities[phone] for phone in self.consonants if phone not in members}
        levels = sorted(others or {self.get_starting_value(name)})
        bottom = max(levels[0] - 1, self._floor)
        # Midway to this top is one step above the highest consonant.
        top = min(self.ceiling, levels[-1] + 2)
        between = [_pick_between(low, high) for low, high in pairwise([*levels, top])]
        for value in [bottom, *levels, *between]:
            neighbour = moves | {name: value}
            moved = self.compute_sonorities(neighbour)
            if all(moved[phone] < self.ceiling for phone in members):
                yield neighbour

    def _measure_gain(
        self, moves: Moves, count: Callable[[Sonorities], int] | None = None
    ) -> float:
        """Return the number of words right, less the price of the moves."""
        count = count or self._objective.count_right
        return count(self.compute_sonorities(moves)) - self._price * len(moves)

    def _measure_merit(self, moves: Moves) -> _Merit:
        old = self.origin
        new = self.compute_sonorities(moves)
        reordered = sum(
            abs(_sign(new[first] - new[second]) - _sign(old[first] - old[second]))
            for first, second in combinations(self.consonants, 2)
        )
        distance = sum(abs(value - self.get_starting_value(name)) for name, value in moves.items())
        return _Merit(self._measure_gain(moves), -reordered, -round(distance, 1))

    def _descend(self, moves: Moves, simplify: bool = False) -> Moves:
        """Make the move that gains most, until none gains.

        With `simplify`, go on with moves that gain nothing but come closer to the starting scale.
        """
        while True:
            sonorities = self.compute_sonorities(moves)
            current_gain = self._measure_gain(moves)
            scored = [(current_gain, moves)]
            for name in self.movable:
                count = self._objective.make_counter(sonorities, self.list_members(name))
                for neighbour in self._list_neighbours(moves, name):
                    scored.append((self._measure_gain(neighbour, count), neighbour))
            best_gain = max(gain for gain, _ in scored)
            tied = [neighbour for gain, neighbour in scored if gain == best_gain]
            chosen = max(tied, key=self._measure_merit)
            if chosen is moves or (best_gain == current_gain and not simplify):
                return moves
            moves = chosen


def _sign(number: float) -> int:
    if number == 0:
        return 0
    return 1 if number > 0 else -1


def _pick_between(low: float, high: float) -> float:
    """Return the value near the middle that has the fewest digits."""
    rounded = (round((low + high) / 2, digits) for digits in range(_MOST_DIGITS))
    return next((value for value in rounded if low < value < high), low)
