"""Step 5: divide the runs of a tier, and give each syllable its times."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sylli.corpus.given_syllables import GivenSyllables
from sylli.corpus.runs import Findings, Layer, Run, find_runs, holds_words, read_run
from sylli.corpus.segment_times import SegmentTime, time_segments
from sylli.formats.recording import TOLERANCE, Interval, fill_gaps
from sylli.phonology import Syllable
from sylli.pipeline import Pipeline
from sylli.vocabulary.nonspeech import classify_nonspeech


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
        has_estimated_vowel: Whether an edge of its nucleus is estimated.
        speaker: Who says it, if there is a tier of speakers.
        stress_source: `marked` or `lexical`, or empty if its stress is unknown.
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
    speaker: str = ""
    stress_source: str = ""


def time_syllables(layer: Layer, pipeline: Pipeline, findings: Findings) -> list[TimedSyllable]:
    """Divide a tier into timed syllables, and record in `findings` what was skipped."""
    given = GivenSyllables(layer.syllables, pipeline) if layer.syllables else None
    may_cross_words = pipeline.options.scope == "phrase" and not pipeline.follows_word_tier
    timed_syllables: list[TimedSyllable] = []
    for run in find_runs(layer, pipeline, findings):
        syllables: Sequence[Syllable]
        if given:
            syllables, times = given.divide(run, layer, findings)
        else:
            syllables = pipeline.divide(read_run(run, layer, pipeline, findings))
            segments = [segment for syllable in syllables for segment in syllable.segments]
            times = time_segments(segments, run, layer.tier)
        if may_cross_words and run.utterance.has_word_tier and not given:
            findings.across_words += _count_across_words(syllables, run)
        run_number = timed_syllables[-1].run + 1 if timed_syllables else 0
        timed_syllables += _add_times(syllables, times, run, run_number)
    if given is None:
        return timed_syllables
    spans = given.find_edges([(timed.start, timed.end) for timed in timed_syllables])
    return [
        timed._replace(start=start, end=end)
        for timed, (start, end) in zip(timed_syllables, spans, strict=True)
    ]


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
    for start, end, label in fill_gaps(layer.tier.intervals):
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


def _add_times(
    syllables: Sequence[Syllable], run_times: list[SegmentTime], run: Run, run_number: int
) -> Iterator[TimedSyllable]:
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
        pairs = zip(times, syllable.segments, strict=True)
        nucleus = [time for time, segment in pairs if segment.syllabic]
        word_number, word = run.words[(nucleus or times)[0].token]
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
            has_estimated_vowel=bool(
                nucleus and (nucleus[0].start_estimate or nucleus[-1].end_estimate)
            ),
            speaker=run.speaker,
        )
