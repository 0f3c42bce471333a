"""Optimality Theory (Prince and Smolensky 1993; Hammond 1997).

The candidates are the positions of the boundary between two nuclei. The one with the fewest
violations of the highest constraint wins, and a tie goes to the longer onset.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from itertools import pairwise
from typing import NamedTuple

from sylli.errors import VocabularyError, quote_excerpt, suggest_choices
from sylli.methods.base import ClusterMethod, MethodResources, Segments, nucleus_pairs
from sylli.methods.ranking import DEFAULT_RANKING, Ban, Ranking, parse_ranking_line
from sylli.phonology import CLASSES, Segment, Tableau
from sylli.vocabulary.schema import Vocabulary

#: Counts the violations of a candidate, given its left and its right side.
Constraint = Callable[[Segments, Segments], int]
#: No onset is longer, so that a line of consonants alone takes linear time.
_LONGEST_ONSET = 12
#: A tableau with more strata than this leaves out those that no candidate violates.
_WIDEST_TABLEAU = 5


class Candidate(NamedTuple):
    """One way to divide an interlude."""

    #: The first nucleus with its coda.
    left: Segments
    #: The onset with the second nucleus.
    right: Segments

    def __str__(self) -> str:
        return ".".join("".join(segment.form for segment in side) for side in self)


def list_candidates(interlude: Segments) -> list[Candidate]:
    """Return the ways to divide an interlude, with the longest onset first."""
    first = max(len(interlude) - 1 - _LONGEST_ONSET, 1)
    return [
        Candidate(interlude[:index], interlude[index:]) for index in range(first, len(interlude))
    ]


def _rises(segments: Segments) -> bool:
    return all(first.sonority < second.sonority for first, second in pairwise(segments))


def _count_geminates(margin: Segments) -> int:
    return sum(first.phone == second.phone for first, second in pairwise(margin))


_BUILT_IN: dict[str, Constraint] = {
    "ONSET": lambda left, right: len(right) == 1,
    "NOCODA": lambda left, right: len(left) - 1,
    "*COMPLEX": lambda left, right: sum(len(side) > 2 for side in (left, right)),
    "SSP": lambda left, right: sum(not _rises(side) for side in (left[::-1], right)),
    "CONTACT": lambda left, right: left[-1].sonority < right[0].sonority,
    "*COMPLEX-ONSET": lambda left, right: len(right) > 2,
    "*COMPLEX-CODA": lambda left, right: len(left) > 2,
    "*GEMINATE": lambda left, right: _count_geminates(left[1:]) + _count_geminates(right[:-1]),
}
_USING_SONORITY = ("SSP", "CONTACT")


def build_constraint(name: str, ban: Ban | None, vocabulary: Vocabulary, source: str) -> Constraint:
    """Return the user's ban as a constraint, or else the built-in constraint of this name."""
    if ban is None:
        return _BUILT_IN[name]
    if ban.distance is not None:
        return _build_distance_constraint(ban.distance)
    tests = [_build_segment_test(word, vocabulary, source) for word in (*ban.coda, *ban.onset)]

    def count_violations(left: Segments, right: Segments) -> int:
        coda, onset = left[1:], right[:-1]
        if ban.coda and ban.onset:
            # A ban on a contact looks only at the segments that meet at the boundary.
            margin: Segments = [*coda[-len(ban.coda) :], *onset[: len(ban.onset)]]
        else:
            margin = coda if ban.coda else onset
        return sum(
            all(test(segment) for test, segment in zip(tests, margin[start:], strict=False))
            for start in range(len(margin) - len(tests) + 1)
        )

    return count_violations


def _build_distance_constraint(distance: float) -> Constraint:
    def count_shallow_steps(left: Segments, right: Segments) -> int:
        steps = pairwise(right[:-1])
        return sum(second.sonority - first.sonority < distance for first, second in steps)

    return count_shallow_steps


def _build_segment_test(
    word: str, vocabulary: Vocabulary, source: str
) -> Callable[[Segment], bool]:
    """Read one position of a ban, in which `p,t` means either and `voiced+stop` means both."""
    classes: set[str] = set()
    phones: set[str] = set()
    for name in word.split(","):
        if name == "any":
            classes.update(CLASSES)
        elif name in CLASSES:
            classes.add(name)
        else:
            phones |= _find_phones(name, vocabulary, source)
    return lambda segment: segment.phone in phones or segment.natural_class in classes


def _find_phones(name: str, vocabulary: Vocabulary, source: str) -> set[str]:
    phone = name if name in vocabulary.phones else vocabulary.phone_of(name)
    if phone:
        return {phone}
    phones = vocabulary.named(name.replace("+", " ")) if name.strip("+") else None
    if phones is None:
        suggestion = suggest_choices(name, ["any", *CLASSES, *vocabulary.features])
        problem = f"{quote_excerpt(name)} is not a phone, class or feature of {vocabulary.name}."
        raise VocabularyError(f"{problem} {suggestion}", source)
    return phones


class _Scored(NamedTuple):
    """A candidate, with its violations in each stratum."""

    violations: list[int]
    candidate: Candidate


class Constraints(ClusterMethod):
    """Picks the division of each cluster that best satisfies a ranking of constraints."""

    takes_ranking = True

    def __init__(self, resources: MethodResources) -> None:
        ranking = resources.ranking or parse_ranking_line(DEFAULT_RANKING)
        self._headings = tuple(", ".join(stratum) for stratum in ranking.strata)
        self._strata = [
            [
                build_constraint(name, ranking.bans.get(name), resources.vocabulary, ranking.name)
                for name in stratum
            ]
            for stratum in ranking.strata
        ]
        self.uses_sonority = _uses_sonority(ranking)

    def nucleus_key(self, nucleus: Segment) -> Hashable:
        return nucleus.sonority if self.uses_sonority else None

    def _score(self, interlude: Segments) -> list[_Scored]:
        scored = []
        for candidate in list_candidates(interlude):
            violations = [sum(count(*candidate) for count in stratum) for stratum in self._strata]
            scored.append(_Scored(violations, candidate))
        return scored

    def coda_length(self, interlude: Segments) -> tuple[int, str]:
        winner, *losers = sorted(self._score(interlude), key=lambda scored: scored.violations)
        if not losers:
            return 0, "two nuclei meet"
        runner_up = losers[0]
        fatal = _find_fatal_stratum(runner_up, winner)
        if fatal is None:
            outcome = "ties with it, and has the shorter onset"
        else:
            outcome = f"loses on {self._headings[fatal]}"
        reason = f"{winner.candidate} is optimal: {runner_up.candidate} {outcome}"
        return len(winner.candidate.left) - 1, reason

    def build_tableaux(self, segments: Segments) -> list[Tableau]:
        return [
            self._build_tableau(segments[left : right + 1])
            for left, right in nucleus_pairs(segments)
            if right - left > 1
        ]

    def _build_tableau(self, interlude: Segments) -> Tableau:
        candidates = self._score(interlude)
        winner = min(candidates, key=lambda scored: scored.violations)
        rows = [_build_tableau_row(scored, winner) for scored in candidates]
        columns = list(zip(("", *self._headings), *rows, strict=True))
        if len(self._headings) > _WIDEST_TABLEAU:
            columns = [column for column in columns if any(column[1:])]
        return tuple(zip(*columns, strict=True))


def _uses_sonority(ranking: Ranking) -> bool:
    if any(ban.distance is not None for ban in ranking.bans.values()):
        return True
    return any(name in _USING_SONORITY for stratum in ranking.strata for name in stratum)


def _find_fatal_stratum(loser: _Scored, winner: _Scored) -> int | None:
    """Return the highest stratum in which two candidates differ, or None if they tie."""
    for stratum, count in enumerate(loser.violations):
        if count != winner.violations[stratum]:
            return stratum
    return None


def _build_tableau_row(scored: _Scored, winner: _Scored) -> tuple[str, ...]:
    """Write a star for each violation, `!` after the fatal one, and a hand before the winner."""
    cells = ["*" * count for count in scored.violations]
    fatal = _find_fatal_stratum(scored, winner)
    if fatal is not None:
        fatal_star = winner.violations[fatal] + 1
        cells[fatal] = cells[fatal][:fatal_star] + "!" + cells[fatal][fatal_star:]
    hand = "☞ " if scored is winner else ""
    return f"{hand}{scored.candidate}", *cells
