"""Optimality Theory (Prince and Smolensky 1993; Hammond 1997).

The candidates are the places of the boundary between two nuclei. A tie goes to the longer onset.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise

from sylli.errors import VocabularyError, quote_excerpt, suggest_choices
from sylli.methods.base import ClusterMethod, MethodResources, Segments
from sylli.methods.ranking import DEFAULT_RANKING, Ban, parse_ranking_line
from sylli.phonology import CLASSES, Segment, Tableau
from sylli.vocabulary.schema import Vocabulary

#: A candidate's marks. It takes a nucleus with its coda, then an onset with its nucleus.
Constraint = Callable[[Segments, Segments], int]
#: No onset is longer, so that a line of consonants alone takes linear time.
_LONGEST_ONSET = 12
#: A tableau of more constraints leaves out those that no candidate breaks.
_WIDEST = 5


def _rises(segments: Segments) -> bool:
    return all(a.sonority < b.sonority for a, b in pairwise(segments))


def _geminates(margin: Segments) -> int:
    return sum(a.phone == b.phone for a, b in pairwise(margin))


_BUILT_IN: dict[str, Constraint] = {
    "ONSET": lambda left, right: len(right) == 1,
    "NOCODA": lambda left, right: len(left) - 1,
    "*COMPLEX": lambda left, right: (len(left) > 2) + (len(right) > 2),
    "SSP": lambda left, right: (not _rises(left[::-1])) + (not _rises(right)),
    "CONTACT": lambda left, right: left[-1].sonority < right[0].sonority,
    "*COMPLEX-ONSET": lambda left, right: len(right) > 2,
    "*COMPLEX-CODA": lambda left, right: len(left) > 2,
    "*GEMINATE": lambda left, right: _geminates(left[1:]) + _geminates(right[:-1]),
}


def _place(word: str, vocabulary: Vocabulary, source: str) -> Callable[[Segment], bool]:
    """`a,b` is either, and `voiced+stop` is both."""
    kinds, phones = set[str](), set[str]()
    for name in word.split(","):
        if name in CLASSES or name == "any":
            kinds.update(CLASSES if name == "any" else [name])
        elif phone := name if name in vocabulary.phones else vocabulary.phone_of(name):
            phones.add(phone)
        elif name.strip("+") and (named := vocabulary.named(name.replace("+", " "))) is not None:
            phones |= named
        else:
            known = suggest_choices(name, ["any", *CLASSES, *vocabulary.features])
            message = (
                f"{quote_excerpt(name)} is no phone, class or feature of {vocabulary.name}. {known}"
            )
            raise VocabularyError(message, source)
    return lambda segment: segment.phone in phones or segment.natural_class in kinds


def build_constraint(name: str, ban: Ban | None, vocabulary: Vocabulary, source: str) -> Constraint:
    if ban is None:
        return _BUILT_IN[name]
    if (least := ban.distance) is not None:
        return lambda _, right: sum(
            b.sonority - a.sonority < least for a, b in pairwise(right[:-1])
        )
    places = [_place(word, vocabulary, source) for word in (*ban.coda, *ban.onset)]
    codas, onsets = len(ban.coda), len(ban.onset)

    def count(segments: Segments) -> int:
        starts = range(len(segments) - len(places) + 1)
        return sum(all(fits(segments[at + n]) for n, fits in enumerate(places)) for at in starts)

    if codas and onsets:
        return lambda left, right: count([*left[1:][-codas:], *right[:-1][:onsets]])
    return lambda left, right: count(left[1:] if codas else right[:-1])


def list_candidates(stretch: Segments) -> list[tuple[Segments, Segments]]:
    """Longest onset first."""
    cuts = range(max(len(stretch) - 1 - _LONGEST_ONSET, 1), len(stretch))
    return [(stretch[:cut], stretch[cut:]) for cut in cuts]


def _written(candidate: tuple[Segments, Segments]) -> str:
    return ".".join("".join(segment.form for segment in side) for side in candidate)


class Constraints(ClusterMethod):
    def __init__(self, data: MethodResources) -> None:
        ranking = data.ranking or parse_ranking_line(DEFAULT_RANKING)
        self.heads = tuple(map(", ".join, ranking.strata))
        self.strata = [
            [
                build_constraint(name, ranking.bans.get(name), data.vocabulary, ranking.name)
                for name in one
            ]
            for one in ranking.strata
        ]
        self.uses_sonority = any(
            name in ("SSP", "CONTACT") for stratum in ranking.strata for name in stratum
        ) or any(ban.distance is not None for ban in ranking.bans.values())

    def nucleus_key(self, nucleus: Segment) -> object:
        return self.uses_sonority and nucleus.sonority

    def _marks(self, stretch: Segments) -> list[tuple[list[int], tuple[Segments, Segments]]]:
        return [
            ([sum(marks(*one) for marks in stratum) for stratum in self.strata], one)
            for one in list_candidates(stretch)
        ]

    def coda_length(self, stretch: Segments) -> tuple[int, str]:
        (marks, winner), *losers = sorted(self._marks(stretch), key=lambda row: row[0])
        if not losers:
            return 0, "two nuclei meet"
        theirs, rival = losers[0]
        fatal = next((h for h, a, b in zip(self.heads, marks, theirs, strict=True) if a != b), None)
        why = f"loses on {fatal}" if fatal else "ties with it, and has the shorter onset"
        return len(winner[0]) - 1, f"{_written(winner)} is optimal: {_written(rival)} {why}"

    def tableau(self, stretch: Segments) -> Tableau | None:
        if len(stretch) < 3:
            return None
        found, rows = self._marks(stretch), []
        best, winner = min(found, key=lambda row: row[0])
        for marks, one in found:
            cells = ["*" * count for count in marks]
            if marks != best:
                at = next(n for n, count in enumerate(marks) if count != best[n])
                cells[at] = cells[at][: best[at] + 1] + "!" + cells[at][best[at] + 1 :]
            rows.append(("☞ " * (one is winner) + _written(one), *cells))
        columns = list(zip(("", *self.heads), *rows, strict=True))
        if len(self.heads) > _WIDEST:
            columns = [column for column in columns if any(column[1:])]
        return tuple(zip(*columns, strict=True))
