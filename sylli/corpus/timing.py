"""Step 5: divide the runs of a tier, and give each syllable its times."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sylli.corpus.runs import Findings, Layer, Run, find_runs, holds_words, read_run
from sylli.formats.recording import TOLERANCE, Interval, Tier
from sylli.phonology import Segment, Syllable
from sylli.pipeline import Pipeline
from sylli.vocabulary.nonspeech import classify_nonspeech


class SegmentTime(NamedTuple):
    """When a segment is spoken.

    Attributes:
        start: Its start, in seconds.
        end: Its end, in seconds.
        token: The index, within its run, of the token in which it begins.
        start_estimate: Why the start is estimated, as in `TimedSyllable.estimate`.
        end_estimate: Why the end is estimated.
    """

    start: float
    end: float
    token: int
    start_estimate: str
    end_estimate: str


class TimedSyllable(NamedTuple):
    """A syllable with its times, its word and its run.

    Attributes:
        start: Its start, in seconds.
        end: Its end, in seconds.
        syllable: Its segments.
        word: The label of the word in which its nucleus lies.
        estimate: Why an edge is estimated: it lies inside a `label` or a `geminate`, or the file
            leaves it `unaligned`. Empty if the file gives both edges.
        times: The start of each segment, and the end of the last.
        run: The number of its run between pauses, from 0.
        word_number: The index of its word's interval, or `NO_WORD`.
        has_estimated_vowel: Whether an edge of its first vowel is estimated.
    """

    start: float
    end: float
    syllable: Syllable
    word: str
    estimate: str
    times: Sequence[float]
    run: int
    word_number: int
    has_estimated_vowel: bool


def time_syllables(layer: Layer, pipeline: Pipeline, findings: Findings) -> list[TimedSyllable]:
    """Divide a tier into timed syllables, and record in `findings` what was skipped."""
    # SPPAS gives no syllable to a run with no vowel, and its method here does the same.
    drops_extrasyllabic = pipeline.method.drops_extrasyllabic
    may_cross_words = pipeline.options.scope == "phrase" and not pipeline.follows_word_tier
    timed_syllables = []
    run_number = -1
    for run in find_runs(layer, pipeline, findings):
        syllables = pipeline.divide(read_run(run, layer, pipeline, findings))
        if may_cross_words and run.utterance.has_word_tier:
            findings.across_words += _count_across_words(syllables, run)
        run_number += 1
        for timed in _add_times(syllables, run, run_number, layer.tier):
            run_number = timed.run
            if drops_extrasyllabic and timed.syllable.extrasyllabic:
                findings.left_out += 1
            else:
                timed_syllables.append(timed)
    return timed_syllables


def _count_across_words(syllables: Sequence[Syllable], run: Run) -> int:
    word_starts = [token.start for token in run.utterance.tokens if token.edge == "word"]
    return sum(
        bisect_right(word_starts, syllable.segments[0].start)
        != bisect_right(word_starts, syllable.segments[-1].start)
        for syllable in syllables
    )


def find_nonspeech(
    layer: Layer, pipeline: Pipeline, syllables: Sequence[TimedSyllable]
) -> list[Interval]:
    """Return the time that a tier's syllables leave, as intervals labelled `pause` or `noise`.

    A gap between labels is a pause. A label that is no pause and lies in no syllable is noise,
    so that includes one that was skipped. Neighbours of one kind are joined.
    """
    holds_phones = not holds_words(layer, pipeline)
    kinds = {
        label: classify_nonspeech(label, pipeline.source_vocabulary, holds_phones) or "noise"
        for label in layer.sample.labels
    }
    syllable_ends = [timed.end for timed in syllables]
    spans: list[Interval] = []
    for start, end, label in _fill_gaps(layer.tier.intervals):
        middle = (start + end) / 2
        index = bisect_right(syllable_ends, middle)
        is_in_syllable = index < len(syllables) and syllables[index].start <= middle
        if is_in_syllable or end - start <= TOLERANCE:
            continue
        kind = kinds.get(label.strip(), "pause")
        if spans and spans[-1].label == kind and start - spans[-1].end <= TOLERANCE:
            spans[-1] = spans[-1]._replace(end=end)
        else:
            spans.append(Interval(start, end, kind))
    return spans


def _fill_gaps(intervals: Sequence[Interval]) -> Iterator[Interval]:
    """Yield the intervals, with an empty one in each gap between two."""
    for index, interval in enumerate(intervals):
        if index and interval.start > intervals[index - 1].end:
            yield Interval(intervals[index - 1].end, interval.start, "")
        yield interval


def time_segments(segments: Sequence[Segment], run: Run, tier: Tier) -> list[SegmentTime]:
    """Return the time of each segment of a run. The segments of a label share its time evenly."""
    token_starts = [token.start for token in run.utterance.tokens]
    tokens = [bisect_right(token_starts, segment.start) - 1 for segment in segments]
    times: list[SegmentTime] = []
    first = 0
    while first < len(segments):
        token = tokens[first]
        stop = bisect_right(tokens, token, first)
        interval = tier.intervals[run.indices[token]]
        end = interval.end
        end_offset = segments[stop - 1].end
        if token + 1 < len(token_starts) and end_offset > token_starts[token + 1]:
            # A diphthong, or a closure and its release, may be one segment in two labels.
            last_token = bisect_right(token_starts, end_offset - 1) - 1
            end = tier.intervals[run.indices[last_token]].end
        start_estimate = "unaligned" if interval.start in tier.estimated else ""
        end_estimate = "unaligned" if end in tier.estimated else ""
        label_time = SegmentTime(interval.start, end, token, start_estimate, end_estimate)
        if stop == first + 1:
            times.append(label_time)
        else:
            times += _share_time(label_time, segments[first:stop])
        first = stop
    return times


def _share_time(label: SegmentTime, segments: Sequence[Segment]) -> list[SegmentTime]:
    """Divide the time of one label evenly among its segments."""
    count = len(segments)
    is_geminate = count == 2 and not any(segment.syllabic for segment in segments)
    cause = "geminate" if is_geminate else "label"
    duration = label.end - label.start
    edges = [*(label.start + duration * index / count for index in range(count)), label.end]
    causes = [label.start_estimate, *[cause] * (count - 1), label.end_estimate]
    return [
        SegmentTime(edges[index], edges[index + 1], label.token, causes[index], causes[index + 1])
        for index in range(count)
    ]


def _add_times(
    syllables: Sequence[Syllable], run: Run, run_number: int, tier: Tier
) -> Iterator[TimedSyllable]:
    segments = [segment for syllable in syllables for segment in syllable.segments]
    run_times = time_segments(segments, run, tier)
    position = 0
    for syllable in syllables:
        times = run_times[position : position + len(syllable.segments)]
        first = times[0]
        # The reader may find a pause that is no label of silence, as `--unknown pause` asks.
        is_after_pause = position and syllable.edge == "pause"
        if is_after_pause and first.start - run_times[position - 1].end > TOLERANCE:
            run_number += 1
        position += len(times)
        last = times[-1]
        nucleus = times[_find_nucleus(syllable)]
        word_number, word = run.words[nucleus.token]
        is_nucleus_estimated = bool(nucleus.start_estimate or nucleus.end_estimate)
        yield TimedSyllable(
            start=first.start,
            end=last.end,
            syllable=syllable,
            word=word,
            # The less certain cause wins. They sort as "", "geminate", "label", "unaligned".
            estimate=max(first.start_estimate, last.end_estimate),
            times=[*[time.start for time in times], last.end],
            run=run_number,
            word_number=word_number,
            has_estimated_vowel=is_nucleus_estimated and not syllable.extrasyllabic,
        )


def _find_nucleus(syllable: Syllable) -> int:
    """Return the index of the first syllabic segment, or 0 if there is none."""
    return next((index for index, segment in enumerate(syllable.segments) if segment.syllabic), 0)
