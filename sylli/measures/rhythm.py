"""Rate and rhythm, from sums that can be added up over stretches, files and speakers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from sylli.corpus.timing import TimedSyllable
from sylli.phonology import Row

COLUMNS = (
    "syllables", "duration", "speech_time", "pauses", "pause_time", "speech_rate",
    "articulation_rate", "mean_syllable_duration", "percent_v", "delta_v", "delta_c", "varco_v",
    "varco_c", "npvi_v", "npvi_c", "rpvi_v", "rpvi_c", "npvi_syllables", "cci_v", "cci_c",
    "estimated", "estimate",
)  # fmt: skip
RHYTHM, SYLLABLES, SIGNAL = "rhythm", "npvi_syllables", "signal"


@dataclass
class Series:
    """Sums over intervals of one kind, in milliseconds, and over each two that follow."""

    count: int = 0
    total: float = 0
    squares: float = 0
    pairs: int = 0
    raw: float = 0
    normalised: float = 0
    compensated: float = 0

    def extend(self, lengths: Sequence[float], sizes: Sequence[int]) -> None:
        """One stretch's intervals, and how many segments each has."""
        self.count += len(lengths)
        self.total += sum(lengths)
        self.squares += sum([length * length for length in lengths])
        for (a, b), (m, n) in zip(pairwise(lengths), pairwise(sizes), strict=True):
            self.pairs += 1
            self.raw += abs(a - b)
            self.normalised += 200 * abs(a - b) / (a + b or 1)
            self.compensated += abs(a / m - b / n)

    def add(self, other: Series) -> None:
        for name, value in vars(other).items():
            vars(self)[name] += value

    @property
    def deviation(self) -> float | None:
        if self.count < 2:
            return None
        return math.sqrt(max(self.squares - self.total**2 / self.count, 0) / (self.count - 1))

    def columns(self, kind: str) -> dict[str, float | None]:
        delta = self.deviation
        return {
            f"delta_{kind}": delta,
            f"varco_{kind}": None
            if delta is None
            else _ratio(100 * delta * self.count, self.total),
            f"npvi_{kind}": _ratio(self.normalised, self.pairs),
            f"rpvi_{kind}": _ratio(self.raw, self.pairs),
            f"cci_{kind}": _ratio(self.compensated, self.pairs),
        }


def _ratio(top: float, bottom: float) -> float | None:
    return top / bottom if bottom else None


@dataclass
class Sums:
    syllables: int = 0
    speech_time: float = 0
    pauses: int = 0
    pause_time: float = 0
    vocalic: Series = field(default_factory=Series)
    consonantal: Series = field(default_factory=Series)
    whole: Series = field(default_factory=Series)
    #: What rests on estimated edges, or on the signal alone.
    estimate: set[str] = field(default_factory=set)

    def add(self, other: Sums) -> None:
        for name, value in vars(other).items():
            if isinstance(value, Series):
                getattr(self, name).add(value)
            elif name != "estimate":
                vars(self)[name] += value
        self.estimate |= other.estimate

    def row(self) -> Row:
        vowels, consonants, duration = (
            self.vocalic,
            self.consonantal,
            self.speech_time + self.pause_time,
        )
        values = {
            "duration": duration or None,
            "speech_time": self.speech_time or None,
            "pause_time": self.pause_time if duration else None,
            "speech_rate": _ratio(self.syllables, duration) or None,
            "articulation_rate": _ratio(self.syllables, self.speech_time) or None,
            "mean_syllable_duration": _ratio(self.whole.total / 1000, self.whole.count),
            "percent_v": _ratio(100 * vowels.total, vowels.total + consonants.total),
            "npvi_syllables": _ratio(self.whole.normalised, self.whole.pairs),
            **vowels.columns("v"),
            **consonants.columns("c"),
        }
        row: Row = {name: value and round(float(value), 6) for name, value in values.items()}
        row.update(syllables=self.syllables, pauses=self.pauses, estimated=bool(self.estimate))
        row["estimate"] = " ".join(sorted(self.estimate))
        return {name: row[name] for name in COLUMNS}


def of_stretch(pieces: Sequence[TimedSyllable]) -> Sums:
    """The syllables between two pauses, with any pieces that have no nucleus."""
    sums = Sums(speech_time=pieces[-1].end - pieces[0].start)
    lengths, sizes, durations = ([], []), ([], []), []  # type: ignore[var-annotated]
    last = None
    for piece in pieces:
        times = piece.times
        for index, segment in enumerate(piece.syllable.segments):
            is_vowel = segment.natural_class == "vowel" or "nonsyllabic" in segment.marks
            length = 1000 * (times[index + 1] - times[index])
            if is_vowel == last:
                lengths[is_vowel][-1] += length
                sizes[is_vowel][-1] += 1
            else:
                lengths[is_vowel].append(length)
                sizes[is_vowel].append(1)
            last = is_vowel
        if not piece.syllable.extrasyllabic:
            durations.append(1000 * (piece.end - piece.start))
            sums.estimate.update(
                [SYLLABLES] * bool(piece.estimate), [RHYTHM] * piece.has_estimated_vowel
            )
    sums.syllables = len(durations)
    sums.consonantal.extend(lengths[False], sizes[False])
    sums.vocalic.extend(lengths[True], sizes[True])
    sums.whole.extend(durations, [1] * len(durations))
    return sums
