"""Sorts the time between a speaker's syllables into pauses, noise and other speakers' turns."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from sylli.corpus.annotation import Annotation
from sylli.corpus.runs import Layer
from sylli.corpus.tiers.names import classify_name, get_speaker
from sylli.corpus.timing import TimedSyllable, find_nonspeech
from sylli.formats.recording import TOLERANCE, Interval, Tier
from sylli.measures.rhythm import SpeechSums, sum_run
from sylli.vocabulary.nonspeech import classify_nonspeech

#: In seconds, about a short syllable. Less speech than this is an overlap's tail, and no turn.
_SHORTEST_TURN = 0.1
#: A tier labels the same speech again if more than this share of it is in labels that overlap it.
_SAME_SPEECH = 0.8
#: Times are compared in nanoseconds, since 0.35 - 0.1 is less than 0.25 in floating point.
TIME_DECIMALS = 9


class Stretch(NamedTuple):
    """Some speech, with its times in seconds."""

    start: float
    end: float
    sums: SpeechSums


class Speech(NamedTuple):
    """A tier's stretches of unbroken speech, and the sums of all the time between them."""

    stretches: list[Stretch]
    gaps: SpeechSums

    def join(self) -> Stretch:
        """Return one stretch from the first syllable to the last."""
        total = SpeechSums()
        for stretch in self.stretches:
            total.add(stretch.sums)
        total.add(self.gaps)
        if not self.stretches:
            return Stretch(0, 0, total)
        return Stretch(self.stretches[0].start, self.stretches[-1].end, total)


class _Timeline:
    """The time that some intervals cover. They may overlap, and come in any order."""

    def __init__(self, intervals: Iterable[Interval | TimedSyllable]) -> None:
        self._starts: list[float] = []
        self._ends: list[float] = []
        for interval in sorted(intervals, key=attrgetter("start")):
            if self._ends and interval.start <= self._ends[-1]:
                self._ends[-1] = max(self._ends[-1], interval.end)
            else:
                self._starts.append(interval.start)
                self._ends.append(interval.end)

    def lengths_between(self, start: float, end: float) -> Iterator[float]:
        """Yield the length of each covered span that lies between two times."""
        for index in range(bisect_right(self._ends, start), len(self._ends)):
            if self._starts[index] >= end:
                return
            overlap = min(end, self._ends[index]) - max(start, self._starts[index])
            if length := round(overlap, TIME_DECIMALS):
                yield length

    def time_between(self, start: float, end: float) -> float:
        return sum(self.lengths_between(start, end))


class _Gaps:
    """What lies between the syllables of one speaker on one tier."""

    def __init__(
        self, annotation: Annotation, layer: Layer, syllables: Sequence[TimedSyllable], speaker: str
    ) -> None:
        pipeline = annotation.syllabifier.pipeline
        on_same_tier = [timed for timed in syllables if timed.speaker != speaker]
        self._others = _Timeline(
            [*on_same_tier, *_find_other_speech(annotation, layer.tier, syllables)]
        )
        if pipeline.options.unknown == "pause":
            layer = _clear_labels(layer, annotation.findings.unknown)
        spans = find_nonspeech(layer, pipeline, syllables)
        self._silence = _Timeline(span for span in spans if span.label == "pause")
        self._noise = _Timeline(span for span in spans if span.label == "noise")

    def sum_gap(self, start: float, end: float, min_pause: float) -> SpeechSums:
        """Sum up the time between two syllables."""
        length = round(end - start, TIME_DECIMALS)
        has_turn = self._others.time_between(start, end) >= min(_SHORTEST_TURN, length / 2)
        if has_turn and length >= min_pause:
            # The silences on either side of a turn belong to neither speaker.
            return SpeechSums(turn_time=length)
        noise_time = self._noise.time_between(start, end)
        silences = list(self._silence.lengths_between(start, end)) if noise_time else [length]
        pauses = [silence for silence in silences if silence >= min_pause]
        return SpeechSums(
            speech_time=sum(silence for silence in silences if silence < min_pause),
            pauses=len(pauses),
            pause_time=sum(pauses),
            noise_time=noise_time,
        )


def list_speech(
    annotation: Annotation, min_pause: float, drop_final: bool
) -> Iterator[tuple[Tier, str, Speech]]:
    """Yield the speech of each speaker on each tier, with the tier and the speaker's name."""
    for layer, syllables in zip(annotation.layers, annotation.speech, strict=True):
        for speaker in list(dict.fromkeys(timed.speaker for timed in syllables)) or [""]:
            speech = _find_speech(annotation, layer, syllables, speaker, min_pause, drop_final)
            yield layer.tier, speaker or get_speaker(layer.tier), speech


def _find_speech(
    annotation: Annotation,
    layer: Layer,
    syllables: Sequence[TimedSyllable],
    speaker: str,
    min_pause: float,
    drop_final: bool,
) -> Speech:
    """Split a tier's syllables at each pause, noise and turn, and sum up both sides.

    Args:
        annotation: The file, in which other speakers are looked for.
        layer: The tier.
        syllables: Its timed syllables.
        speaker: Whose syllables to measure, by the tier of speakers. Empty if there is none.
        min_pause: The seconds below which a silence counts as speaking time.
        drop_final: Whether the rhythm measures leave out the last syllable of each run.
    """
    gaps = _Gaps(annotation, layer, syllables, speaker)
    own = [timed for timed in syllables if timed.speaker == speaker]
    gap_sums = SpeechSums()
    runs: list[list[TimedSyllable]] = []
    for _, group in groupby(own, attrgetter("run")):
        adjacent = list(group)
        if runs:
            gap = gaps.sum_gap(runs[-1][-1].end, adjacent[0].start, min_pause)
            if not (gap.pauses or gap.turn_time or gap.noise_time):
                runs[-1] += adjacent
                continue
            gap_sums.add(gap)
        runs.append(adjacent)
    stretches = [Stretch(run[0].start, run[-1].end, sum_run(run, drop_final)) for run in runs]
    return Speech(stretches, gap_sums)


def _clear_labels(layer: Layer, symbols: Iterable[str]) -> Layer:
    """Return a layer in which each label that holds one of the symbols is a silence."""
    cleared = {label for label in layer.sample.labels for symbol in symbols if symbol in label}
    intervals = [
        interval._replace(label="") if interval.label.strip() in cleared else interval
        for interval in layer.tier.intervals
    ]
    return layer._replace(tier=replace(layer.tier, intervals=intervals))


def _find_other_speech(
    annotation: Annotation, tier: Tier, syllables: Sequence[TimedSyllable]
) -> Iterator[Interval]:
    """Yield the labels that other speakers say, whether or not their tiers are measured."""
    own_speech = _Timeline(syllables)
    for other in _find_other_tiers(annotation, tier):
        holds_phones = classify_name(other) != "words"
        vocabulary = annotation.syllabifier.pipeline.source_vocabulary
        labels = {interval.label for interval in other.intervals}
        spoken = {
            label
            for label in labels
            if label.strip() and not classify_nonspeech(label.strip(), vocabulary, holds_phones)
        }
        intervals = [interval for interval in other.intervals if interval.label in spoken]
        total = sum(end - start for start, end, _ in intervals)
        shared = sum(
            end - start
            for start, end, _ in intervals
            if own_speech.time_between(start, end) > TOLERANCE
        )
        # Names such as `mfa_phones` and `maus_phones` look like two speakers, but are one.
        if shared <= _SAME_SPEECH * total:
            yield from intervals


def _find_other_tiers(annotation: Annotation, tier: Tier) -> list[Tier]:
    """Return a tier for each other speaker: a measured one, else of phones, else of words."""
    in_recording = [
        other for other in annotation.recording.tiers if other.recording == tier.recording
    ]
    measured = [layer.tier for layer in annotation.layers if layer.tier.recording == tier.recording]
    named = [
        other
        for kind in ("phones", "words")
        for other in in_recording
        if classify_name(other) == kind and get_speaker(other)
    ]
    by_speaker: dict[str, Tier] = {}
    for other in [tier, *measured, *named]:
        by_speaker.setdefault(get_speaker(other) or other.name, other)
    return [other for other in by_speaker.values() if other is not tier]
