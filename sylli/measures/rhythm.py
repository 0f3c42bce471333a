"""Computes rate and rhythm from sums that can be added up over runs, files and speakers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, TypedDict

from sylli.corpus.timing import TimedSyllable
from sylli.phonology import Segment

#: The words of the column `estimate`, which say what rests on estimated edges or on sound alone.
RHYTHM = "rhythm"
SYLLABLES = "npvi_syllables"
SIGNAL = "signal"
_MS_PER_SECOND = 1000
_DECIMALS = 6

#: A number, or None if it cannot be computed. `Any` stands for None, so that a type checker lets
#: users do arithmetic on a column without first testing each value.
Figure = float | Any


class RhythmFigures(TypedDict):
    """The measures of one row, which docs/measures.md defines.

    Times are in seconds and rates in syllables a second. The deltas, rPVI and CCI are in
    milliseconds. A name that ends in `_v` is of vocalic intervals, and in `_c` of consonantal ones.
    """

    syllables: int
    duration: Figure
    speech_time: Figure
    pauses: int
    pause_time: Figure
    speech_rate: Figure
    articulation_rate: Figure
    mean_syllable_duration: Figure
    percent_v: Figure
    delta_v: Figure
    delta_c: Figure
    varco_v: Figure
    varco_c: Figure
    npvi_v: Figure
    npvi_c: Figure
    rpvi_v: Figure
    rpvi_c: Figure
    npvi_syllables: Figure
    cci_v: Figure
    cci_c: Figure
    estimated: bool
    estimate: str
    mean_run_length: Figure
    mean_pause: Figure
    phonation_ratio: Figure
    noise_time: Figure
    turn_time: Figure


@dataclass(slots=True)
class _Interval:
    """A syllable, or some adjacent vowels or consonants."""

    milliseconds: float
    segments: int = 1


@dataclass
class IntervalSums:
    """Sums over the intervals of one kind, and over each two that follow each other in a run."""

    count: int = 0
    total: float = 0
    squares: float = 0
    pairs: int = 0
    raw_differences: float = 0
    normalised_differences: float = 0
    differences_per_segment: float = 0

    def add_run(self, intervals: Sequence[_Interval]) -> None:
        lengths = [interval.milliseconds for interval in intervals]
        self.count += len(lengths)
        self.total += sum(lengths)
        self.squares += sum([length * length for length in lengths])
        for first, second in pairwise(intervals):
            difference = abs(first.milliseconds - second.milliseconds)
            mean = (first.milliseconds + second.milliseconds) / 2
            self.pairs += 1
            self.raw_differences += difference
            if mean:
                self.normalised_differences += 100 * difference / mean
            self.differences_per_segment += abs(
                first.milliseconds / first.segments - second.milliseconds / second.segments
            )

    def add(self, other: IntervalSums) -> None:
        self.count += other.count
        self.total += other.total
        self.squares += other.squares
        self.pairs += other.pairs
        self.raw_differences += other.raw_differences
        self.normalised_differences += other.normalised_differences
        self.differences_per_segment += other.differences_per_segment

    @property
    def delta(self) -> float | None:
        """The standard deviation of the intervals (Ramus, Nespor and Mehler 1999)."""
        if self.count < 2:
            return None
        return math.sqrt(max(self.squares - self.total**2 / self.count, 0) / (self.count - 1))

    @property
    def varco(self) -> float | None:
        """The standard deviation as a percentage of the mean (Dellwo 2006)."""
        delta = self.delta
        return None if delta is None else _divide(100 * delta * self.count, self.total)

    @property
    def npvi(self) -> float | None:
        """The normalised pairwise variability index (Grabe and Low 2002)."""
        return _divide(self.normalised_differences, self.pairs)

    @property
    def rpvi(self) -> float | None:
        """The raw pairwise variability index (Grabe and Low 2002)."""
        return _divide(self.raw_differences, self.pairs)

    @property
    def cci(self) -> float | None:
        """The control and compensation index (Bertinetto and Bertini 2008)."""
        return _divide(self.differences_per_segment, self.pairs)


@dataclass
class SpeechSums:
    """All that the measures need to know of some speech. Times are in seconds."""

    syllables: int = 0
    #: The syllables whose edges are known, and the sum of their durations.
    timed_syllables: int = 0
    syllable_time: float = 0
    #: The number of runs between pauses that hold a syllable.
    runs: int = 0
    speech_time: float = 0
    pauses: int = 0
    pause_time: float = 0
    noise_time: float = 0
    turn_time: float = 0
    vocalic: IntervalSums = field(default_factory=IntervalSums)
    consonantal: IntervalSums = field(default_factory=IntervalSums)
    syllabic: IntervalSums = field(default_factory=IntervalSums)
    #: Any of `RHYTHM`, `SYLLABLES` and `SIGNAL`.
    estimates: set[str] = field(default_factory=set)

    def add(self, other: SpeechSums) -> None:
        self.syllables += other.syllables
        self.timed_syllables += other.timed_syllables
        self.syllable_time += other.syllable_time
        self.runs += other.runs
        self.speech_time += other.speech_time
        self.pauses += other.pauses
        self.pause_time += other.pause_time
        self.noise_time += other.noise_time
        self.turn_time += other.turn_time
        self.vocalic.add(other.vocalic)
        self.consonantal.add(other.consonantal)
        self.syllabic.add(other.syllabic)
        self.estimates |= other.estimates

    def compute_figures(self) -> RhythmFigures:
        vowels = self.vocalic
        consonants = self.consonantal
        duration = self.speech_time + self.pause_time
        # The signal alone tells neither noise nor turns apart, so their time is unknown.
        has_labels = duration and SIGNAL not in self.estimates
        return RhythmFigures(
            syllables=self.syllables,
            duration=_round(duration or None),
            speech_time=_round(self.speech_time or None),
            pauses=self.pauses,
            pause_time=_round(self.pause_time if duration else None),
            speech_rate=_round(_divide(self.syllables, duration) or None),
            articulation_rate=_round(_divide(self.syllables, self.speech_time) or None),
            mean_syllable_duration=_round(_divide(self.syllable_time, self.timed_syllables)),
            percent_v=_round(_divide(100 * vowels.total, vowels.total + consonants.total)),
            delta_v=_round(vowels.delta),
            delta_c=_round(consonants.delta),
            varco_v=_round(vowels.varco),
            varco_c=_round(consonants.varco),
            npvi_v=_round(vowels.npvi),
            npvi_c=_round(consonants.npvi),
            rpvi_v=_round(vowels.rpvi),
            rpvi_c=_round(consonants.rpvi),
            npvi_syllables=_round(self.syllabic.npvi),
            cci_v=_round(vowels.cci),
            cci_c=_round(consonants.cci),
            estimated=bool(self.estimates),
            estimate=" ".join(sorted(self.estimates)),
            mean_run_length=_round(_divide(self.syllables, self.runs)),
            mean_pause=_round(_divide(self.pause_time, self.pauses)),
            phonation_ratio=_round(_divide(self.speech_time, duration)),
            noise_time=_round(self.noise_time if has_labels else None),
            turn_time=_round(self.turn_time if has_labels else None),
        )


def _divide(numerator: float, denominator: float) -> float | None:
    return numerator / denominator if denominator else None


def _round(value: float | None) -> Figure:
    return round(float(value), _DECIMALS) if value else value


def sum_run(run: Sequence[TimedSyllable], drop_final: bool) -> SpeechSums:
    """Sum up some unbroken speech. A piece with no nucleus adds only its segments.

    With `drop_final`, the last syllable counts in the rates but not in the rhythm measures.
    """
    syllables = [timed for timed in run if not timed.syllable.extrasyllabic]
    sums = SpeechSums(
        syllables=len(syllables),
        timed_syllables=len(syllables),
        syllable_time=sum(timed.end - timed.start for timed in syllables),
        runs=1 if syllables else 0,
        speech_time=run[-1].end - run[0].start,
    )
    if drop_final and syllables:
        final = syllables.pop()
        run = [timed for timed in run if timed.start < final.start]
    if any(timed.estimate for timed in syllables):
        sums.estimates.add(SYLLABLES)
    if any(timed.has_estimated_vowel for timed in syllables):
        sums.estimates.add(RHYTHM)
    sums.syllabic.add_run(
        [_Interval(_MS_PER_SECOND * (timed.end - timed.start)) for timed in syllables]
    )
    vocalic, consonantal = _find_intervals(run)
    sums.vocalic.add_run(vocalic)
    sums.consonantal.add_run(consonantal)
    return sums


def _find_intervals(run: Sequence[TimedSyllable]) -> tuple[list[_Interval], list[_Interval]]:
    """Return a run's vocalic and consonantal intervals, which ignore syllable boundaries."""
    vocalic: list[_Interval] = []
    consonantal: list[_Interval] = []
    previous = None
    for timed in run:
        times = timed.times
        for index, segment in enumerate(timed.syllable.segments):
            milliseconds = _MS_PER_SECOND * (times[index + 1] - times[index])
            intervals = vocalic if _is_vocalic(segment) else consonantal
            if intervals is previous:
                intervals[-1].milliseconds += milliseconds
                intervals[-1].segments += 1
            else:
                intervals.append(_Interval(milliseconds))
            previous = intervals
    return vocalic, consonantal


def _is_vocalic(segment: Segment) -> bool:
    """Glides count as consonants, but the off-glide of a diphthong is part of its vowel."""
    return segment.natural_class == "vowel" or "nonsyllabic" in segment.marks
