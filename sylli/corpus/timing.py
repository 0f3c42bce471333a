"""Timed syllables from a tier of timed labels."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sylli.detection.advice import tier_advice
from sylli.detection.sample import Sample
from sylli.errors import UnknownSymbolError
from sylli.formats.recording import TOLERANCE, Interval, Tier
from sylli.input.tokens import Label, build_utterance
from sylli.phonology import Segment, Syllable, Transcript, Utterance
from sylli.pipeline import Pipeline
from sylli.util.limits import WORD_LABEL
from sylli.util.memo import Memo
from sylli.vocabulary.nonspeech import event_of


class TimedSyllable(NamedTuple):
    start: float
    end: float
    syllable: Syllable
    word: str
    #: Why an edge is estimated: it lies inside a `label` or a `geminate`, or is `unaligned`.
    estimate: str
    #: The edges of its segments, one more than there are segments.
    times: Sequence[float]
    #: The number of its run between pauses, and of its word's interval.
    run: int
    word_number: int
    #: An edge of one of its vowels is estimated.
    has_estimated_vowel: bool


@dataclass
class Findings:
    """What a careful user would check."""

    #: Symbols skipped or taken as pauses.
    unknown: Counter[str] = field(default_factory=Counter)
    noise: Counter[str] = field(default_factory=Counter)
    #: Runs with no vowel, to which the method `classes` gives no syllable.
    left_out: int = 0


class Layer(NamedTuple):
    """A tier to divide, with its words."""

    tier: Tier
    words: Tier | None
    sample: Sample


class Run(NamedTuple):
    """The labels between two pauses."""

    utterance: Utterance
    #: For each token: its index in the tier, and its word's number and label.
    indices: list[int]
    words: list[tuple[int, str]]


def holds_words(layer: Layer, pipeline: Pipeline) -> bool:
    """As in CLIPS's STD layer, where each label is a word."""
    return pipeline.reads_spelling or not layer.sample.holds_phones


def find_runs(layer: Layer, pipeline: Pipeline, findings: Findings | None = None) -> Iterator[Run]:
    tier, words, sample = layer
    tier.check_order()
    holds_phones = not holds_words(layer, pipeline)
    are_words = pipeline.reads_spelling or not (holds_phones or words)
    gap = " " if pipeline.options.reader else pipeline.writer.gap
    events = {
        label: event_of(label, pipeline.source_vocabulary, holds_phones) for label in sample.labels
    }
    if findings:
        findings.noise.update({x: n for x, n in sample.labels.items() if events[x] == "noise"})
    cleaned = Memo[str, str](
        lambda label: "" if events.get(label.strip(), "pause") else " ".join(label.split())
    )
    spans = words.intervals if words else []
    starts = [span.start for span in spans]
    labels: list[Label] = []
    indices: list[int] = []
    names: list[tuple[int, str]] = []
    last_end, last_word = 0.0, -1
    for index, (start, end, label) in enumerate([*tier.intervals, Interval(0, 0, "")]):
        text = cleaned[label]
        if labels and (not text or start - last_end > TOLERANCE):
            # An empty label of no length is no silence.
            if not text and end - last_end <= TOLERANCE and index < len(tier.intervals):
                continue
            yield Run(build_utterance(labels, holds_phones, gap), indices, names)
            labels, indices, names = [], [], []
        if text:
            word = bisect_right(starts, middle := (start + end) / 2) - 1
            word = word if word >= 0 and middle <= spans[word].end else -1
            labels.append((text, "word" if are_words or word != last_word else "phone"))
            indices.append(index)
            name = spans[word].label if word >= 0 else label if are_words else ""
            # Each syllable's row repeats it, which for a huge label would take quadratic room.
            name = name if len(name) <= WORD_LABEL else name[:WORD_LABEL] + "…"
            names.append((index if are_words else word, name))
            last_end, last_word = end, word


def time_syllables(layer: Layer, pipeline: Pipeline, findings: Findings) -> list[TimedSyllable]:
    # SPPAS gives no syllable to a stretch with no vowel, and its method here does the same.
    drops = pipeline.options.method_name == "classes"
    found: list[TimedSyllable] = []
    for number, run in enumerate(find_runs(layer, pipeline, findings)):
        syllables = pipeline.divide(read_run(run, layer, pipeline, findings))
        timed = list(_timed(syllables, run, number, layer.tier))
        kept = [one for one in timed if not (drops and one.syllable.extrasyllabic)]
        findings.left_out += len(timed) - len(kept)
        found += kept
    return found


def read_run(run: Run, layer: Layer, pipeline: Pipeline, findings: Findings) -> Transcript:
    try:
        transcript = pipeline.read(run.utterance)
    except UnknownSymbolError as error:
        offsets = [token.start for token in run.utterance.tokens]
        index = run.indices[bisect_right(offsets, error.offset) - 1]
        message = f"cannot be read: {error.message}{tier_advice(layer.sample, pipeline)}"
        raise layer.tier.make_error(index, message) from None
    findings.unknown.update(transcript.unknown)
    return transcript


class SegmentTime(NamedTuple):
    """A segment's time, and the token that it begins in."""

    start: float
    end: float
    token: int
    #: Why its start, and its end, are estimated.
    before: str
    after: str


def time_segments(segments: Sequence[Segment], run: Run, tier: Tier) -> list[SegmentTime]:
    """A label's time is shared evenly among its segments."""
    offsets, unaligned = [token.start for token in run.utterance.tokens], tier.estimated
    owners = [bisect_right(offsets, segment.start) - 1 for segment in segments]
    found, at, new = list[SegmentTime](), 0, tuple.__new__
    while at < len(segments):
        owner = owners[at]
        stop = bisect_right(owners, owner, at)
        start, end, _ = tier.intervals[run.indices[owner]]
        if owner + 1 < len(offsets) and segments[stop - 1].end > offsets[owner + 1]:
            # A closure and its release are one segment in two labels.
            end = tier.intervals[
                run.indices[bisect_right(offsets, segments[stop - 1].end - 1) - 1]
            ].end
        before, after = "unaligned" * (start in unaligned), "unaligned" * (end in unaligned)
        if stop == at + 1:
            found.append(new(SegmentTime, (start, end, owner, before, after)))
        else:
            size = stop - at
            is_geminate = size == 2 and not any(one.syllabic for one in segments[at:stop])
            times = [*(start + (end - start) * part / size for part in range(size)), end]
            why = [before, *["geminate" if is_geminate else "label"] * (size - 1), after]
            found += [SegmentTime(*times[n : n + 2], owner, *why[n : n + 2]) for n in range(size)]  # type: ignore[call-arg,arg-type]
        at = stop
    return found


def _timed(
    syllables: tuple[Syllable, ...], run: Run, number: int, tier: Tier
) -> Iterator[TimedSyllable]:
    found, at = time_segments([s for one in syllables for s in one.segments], run, tier), 0
    for syllable in syllables:
        own = found[at : (at := at + len(syllable.segments))]
        first, last = own[0], own[-1]
        peak = next((p for p, s in zip(own, syllable.segments, strict=True) if s.syllabic), first)
        word_number, word = run.words[peak.token]
        estimate = max(first.before, last.after)
        times = [*[place.start for place in own], last.end]
        is_rough = bool(peak.before or peak.after) and not syllable.extrasyllabic
        yield TimedSyllable(
            first.start, last.end, syllable, word, estimate, times, number, word_number, is_rough
        )
