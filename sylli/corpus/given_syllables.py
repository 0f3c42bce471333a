"""Cuts a run's segments at the boundaries of a syllable tier, such as one that was corrected."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise, takewhile

from sylli.corpus.runs import Findings, Layer, Run, read_run
from sylli.corpus.segment_times import SegmentTime, share_time, time_segments
from sylli.errors import SylliError, suppress_notices
from sylli.formats.recording import TOLERANCE, Interval, Tier, fill_gaps
from sylli.phonology import Segment, Syllable
from sylli.pipeline import Pipeline
from sylli.util.memo import Memo
from sylli.vocabulary.nonspeech import classify_nonspeech
from sylli.vocabulary.sounds import is_long_consonant, shorten

#: In seconds. A boundary that was dragged this near to a phone's edge is meant to be on it.
_NEAR_EDGE = 0.01


class GivenSyllables:
    """A tier of syllables. A segment belongs to the interval in which its middle lies.

    Where an interval has no label, Sylli's own boundaries stand inside it.
    """

    def __init__(self, tier: Tier, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        outside = [Interval(-math.inf, -math.inf, ""), Interval(math.inf, math.inf, "")]
        self._intervals = list(fill_gaps([outside[0], *tier.intervals, outside[1]]))
        self._starts = [interval.start for interval in self._intervals]
        self._is_syllable = Memo(self._names_syllable)
        self._stress_of = Memo(self._read_stress)

    def _names_syllable(self, label: str) -> bool:
        return not classify_nonspeech(label.strip(), self._pipeline.source_vocabulary, False)

    def _find_interval(self, start: float, end: float) -> int:
        return bisect_right(self._starts, (start + end) / 2) - 1

    def has_label(self, start: float, end: float) -> bool:
        """Return whether the tier has a syllable at the middle of this span."""
        return self._is_syllable[self._intervals[self._find_interval(start, end)].label]

    def divide(
        self, run: Run, layer: Layer, findings: Findings
    ) -> tuple[list[Syllable], list[SegmentTime]]:
        """Return the syllables of a run, and the time of each of their segments."""
        own = self._pipeline.divide(read_run(run, layer, self._pipeline, findings))
        if parted := self._part_joined_labels(own, run, layer.tier):
            run = parted
            own = self._pipeline.divide(read_run(run, layer, self._pipeline, Findings()))
        own_starts = {syllable.segments[0].start: syllable.edge for syllable in own}
        segments = [segment for syllable in own for segment in syllable.segments]
        timed = list(self._time_at_boundaries(segments, run, layer.tier))
        syllables: list[Syllable] = []
        for index, group in groupby(timed, lambda pair: self._find_interval(*pair[1][:2])):
            inside = [segment for segment, _ in group]
            label = self._intervals[index].label
            starts = [0]
            if self._is_syllable[label]:
                inside = self._take_stress(inside, label, layer)
            else:
                starts += [i for i in range(1, len(inside)) if inside[i].start in own_starts]
            for first, stop in pairwise([*starts, len(inside)]):
                edge = own_starts.get(inside[first].start, "forced")
                syllables.append(Syllable(tuple(inside[first:stop]), edge))
        return syllables, [time for _, time in timed]

    def find_edges(self, spans: Sequence[tuple[float, float]]) -> Iterator[tuple[float, float]]:
        """Move the edges of syllables, which are those of their phones, to the tier's own."""
        for index, group in groupby(spans, lambda span: self._find_interval(*span)):
            inside = list(group)
            start, end, label = self._intervals[index]
            if not self._is_syllable[label]:
                start, end = max(start, inside[0][0]), min(end, inside[-1][1])
            inside[0] = (start, inside[0][1])
            inside[-1] = (inside[-1][0], end)
            yield from inside

    def _part_joined_labels(self, own: Sequence[Syllable], run: Run, tier: Tier) -> Run | None:
        """Return the run anew if two labels were read as a diphthong, and the tier parts them."""
        tokens = list(run.utterance.tokens)
        starts = [token.start for token in tokens]
        owners = [self._find_interval(*tier.intervals[index][:2]) for index in run.indices]
        for segment in (segment for syllable in own for segment in syllable.segments):
            for index in range(
                bisect_right(starts, segment.start), bisect_left(starts, segment.end)
            ):
                if owners[index] != owners[index - 1]:
                    tokens[index] = tokens[index]._replace(edge="word")
        if tuple(tokens) == run.utterance.tokens:
            return None
        return run._replace(utterance=run.utterance._replace(tokens=tuple(tokens)))

    def _time_at_boundaries(
        self, segments: list[Segment], run: Run, tier: Tier
    ) -> Iterator[tuple[Segment, SegmentTime]]:
        """Yield each segment with its time. A boundary inside a label says how it is shared."""
        pairs = zip(segments, time_segments(segments, run, tier), strict=True)
        for _, group in groupby(pairs, lambda pair: pair[1].token):
            in_label, times = map(list, zip(*group, strict=True))
            first = bisect_right(self._starts, times[0].start + _NEAR_EDGE)
            boundaries = range(first, bisect_left(self._starts, times[-1].end - _NEAR_EDGE))
            if boundaries and len(in_label) == 1 and is_long_consonant(in_label[0]):
                in_label = [shorten(in_label[0], self._pipeline.vocabulary)] * 2
                times = share_time(times[0], in_label)
            position = 0
            for boundary in boundaries:
                if position + 1 < len(in_label):
                    stop = self._find_juncture(in_label, times, position, boundary)
                    times[position:] = _move_juncture(
                        in_label[position:],
                        times[position:],
                        stop - position,
                        self._starts[boundary],
                    )
                    position = stop
            yield from zip(in_label, times, strict=True)

    def _find_juncture(
        self, segments: list[Segment], times: list[SegmentTime], first: int, boundary: int
    ) -> int:
        """Return the segment that a boundary precedes, by the syllables' labels or else by time."""
        before, after = self._intervals[boundary - 1 : boundary + 1]

        def rank(index: int) -> tuple[int, float]:
            left = _keep_letters("".join(segment.form for segment in segments[first:index]))
            right = _keep_letters("".join(segment.form for segment in segments[index:]))
            agreeing = _count_same(left[::-1], _keep_letters(before.label)[::-1])
            agreeing += _count_same(right, _keep_letters(after.label))
            return agreeing, -abs(times[index].start - after.start)

        return max(range(first + 1, len(segments)), key=rank)

    def _take_stress(self, segments: list[Segment], label: str, layer: Layer) -> list[Segment]:
        """Give a syllable the stress mark of its label, unless its phones have one."""
        if self._pipeline.reads_spelling and layer.sample.unit == "syllable":
            # Each label was read as a word, and so was given a stress.
            return [segment._replace(stress=0) for segment in segments]
        marked = self._stress_of[label]
        nuclei = [index for index, segment in enumerate(segments) if segment.syllabic]
        if marked and nuclei and not any(segment.stress for segment in segments):
            segments[nuclei[0]] = segments[nuclei[0]]._replace(
                stress=marked.stress, stress_mark=marked.stress_mark
            )
        return segments

    def _read_stress(self, label: str) -> Segment | None:
        if self._pipeline.reads_spelling:
            return None
        try:
            with suppress_notices():
                units = self._pipeline.read(label.strip()).units
        except SylliError:
            # The labels may be anything, such as S and W, since only the times are needed.
            return None
        return next((part for unit in units for part in unit.segments if part.stress), None)


def _keep_letters(text: str) -> str:
    return "".join(character for character in text.lower() if character not in " ˈˌ\"'%-.")


def _count_same(first: str, second: str) -> int:
    """Count the characters with which two texts begin alike."""
    return len(list(takewhile(bool, map(str.__eq__, first, second))))


def _move_juncture(
    segments: list[Segment], times: list[SegmentTime], index: int, time: float
) -> list[SegmentTime]:
    """Make a segment of a label begin at this time, and share each side's time evenly."""
    # A boundary that still lies where Sylli estimated it has not been measured.
    is_unmoved = abs(times[index].start - time) <= TOLERANCE
    estimate = times[index].start_estimate if is_unmoved else ""
    left = times[0]._replace(end=time, end_estimate=estimate)
    right = times[-1]._replace(start=time, start_estimate=estimate)
    return share_time(left, segments[:index]) + share_time(right, segments[index:])
