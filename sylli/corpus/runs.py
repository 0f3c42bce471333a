"""Step 4: cut a tier into the runs of labels between its pauses, and read each into segments."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from sylli.corpus.numbers import read_out_numbers
from sylli.detection.advice import advise_on_tier
from sylli.detection.sample import Sample
from sylli.errors import UnknownSymbolError
from sylli.formats.recording import TOLERANCE, Tier
from sylli.input.tokens import Label, build_utterance, place_on_tier
from sylli.phonology import Transcript, Utterance
from sylli.pipeline import Pipeline
from sylli.util.limits import WORD_LABEL
from sylli.util.spans import SpanFinder
from sylli.vocabulary.nonspeech import classify_nonspeech

#: The word number of a label that lies in no word.
NO_WORD = -1


class Layer(NamedTuple):
    """A tier to divide, with the tiers that go with it.

    Attributes:
        tier: Its phones, or else its words or syllables.
        words: Its word tier.
        sample: The counts of its labels.
        syllables: The tier whose boundaries are to be kept. That may be `tier` itself.
        speakers: The tier that says who speaks.
        carried: The tiers whose labels become columns.
    """

    tier: Tier
    words: Tier | None
    sample: Sample
    syllables: Tier | None = None
    speakers: Tier | None = None
    carried: tuple[Tier, ...] = ()


class Run(NamedTuple):
    """The labels between two pauses.

    Attributes:
        utterance: The labels as the pipeline reads them, each as one token.
        indices: For each token, the index of its interval in the tier.
        words: For each token, the number and the label of its word.
        speaker: Who says it, if there is a tier of speakers.
    """

    utterance: Utterance
    indices: list[int]
    words: list[tuple[int, str]]
    speaker: str = ""


@dataclass
class Findings:
    """What was skipped while a file was divided, which a careful user would check.

    Attributes:
        unknown: How often each unknown symbol was skipped or taken as a pause.
        noise: How often each label was taken as noise.
        across_words: How many syllables cross a word boundary under the scope `phrase`.
        unsaid: How often each number or sign on a word tier could not be read out.
    """

    unknown: Counter[str] = field(default_factory=Counter)
    noise: Counter[str] = field(default_factory=Counter)
    across_words: int = 0
    unsaid: Counter[str] = field(default_factory=Counter)


def holds_words(layer: Layer, pipeline: Pipeline) -> bool:
    """Return whether the labels are whole words, as in CLIPS's STD layer, and not phones."""
    return pipeline.reads_spelling or not layer.sample.holds_phones


def find_runs(layer: Layer, pipeline: Pipeline, findings: Findings | None = None) -> Iterator[Run]:
    """Yield the runs of a tier. A pause, a noise, a gap in time or a new speaker ends one."""
    layer.tier.check_order()
    holds_phones = not holds_words(layer, pipeline)
    labels_are_words = layer.sample.unit != "syllable" and (
        pipeline.reads_spelling or not (holds_phones or layer.words)
    )
    gap = " " if pipeline.options.reader else pipeline.writer.segment_separator
    speech = _find_speech_labels(layer.sample, pipeline, holds_phones, findings)
    tier_labels = frozenset(speech.values())
    word_intervals = layer.words.intervals if layer.words else []
    find_word = SpanFinder(word_intervals).find
    intervals = layer.tier.intervals
    previous_word = NO_WORD
    for speaker, indices in _group_by_speaker(_group_between_pauses(layer.tier, speech), layer):
        labels: list[Label] = []
        words = []
        for index in indices:
            start, end, label = intervals[index]
            found = find_word(start, end)
            word_number, word = (
                (NO_WORD, "") if found is None else (found, word_intervals[found].label)
            )
            starts_word = labels_are_words or word_number != previous_word
            previous_word = word_number
            if labels_are_words:
                word = label if word_number == NO_WORD or pipeline.reads_spelling else word
                word_number = index
            # Each syllable's row repeats the word, so a huge one would take quadratic room.
            if len(word) > WORD_LABEL:
                word = word[:WORD_LABEL] + "…"
            labels.append((speech[label.strip()], "word" if starts_word else "phone"))
            words.append((word_number, word))
        utterance = build_utterance(labels, holds_phones, gap)
        if labels_are_words or layer.words:
            utterance = utterance._replace(has_word_tier=True)
        yield Run(place_on_tier(utterance, tier_labels), indices, words, speaker)


def _find_speech_labels(
    sample: Sample, pipeline: Pipeline, holds_phones: bool, findings: Findings | None
) -> dict[str, str]:
    """Map each label that is speech to its text with single spaces, and count the noises."""
    speech = {}
    for label, count in sample.labels.items():
        event = classify_nonspeech(label, pipeline.source_vocabulary, holds_phones)
        if label and not event:
            speech[label] = " ".join(label.split())
        elif event == "noise" and findings is not None:
            findings.noise[label] += count
    if pipeline.reads_spelling:
        for label, said in read_out_numbers(speech, pipeline).items():
            speech[label] = said
            if not said:
                del speech[label]
                if findings is not None:
                    findings.unsaid[label] += sample.labels[label]
    return speech


def _group_by_speaker(runs: Iterator[list[int]], layer: Layer) -> Iterator[tuple[str, list[int]]]:
    """Cut each run where the speaker changes, but not inside a word or a given syllable."""
    if layer.speakers is None:
        yield from (("", indices) for indices in runs)
        return
    turns = layer.speakers.intervals
    above = layer.syllables or layer.words
    wholes = above.intervals if above else []
    find_turn, find_whole = SpanFinder(turns).find, SpanFinder(wholes).find

    def find_speaker(index: int) -> str:
        start, end, _ = layer.tier.intervals[index]
        if (whole := find_whole(start, end)) is not None and wholes[whole].label.strip():
            start, end, _ = wholes[whole]
        turn = find_turn(start, end)
        return "" if turn is None else turns[turn].label.strip()

    for indices in runs:
        for speaker, group in groupby(indices, find_speaker):
            yield speaker, list(group)


def _group_between_pauses(tier: Tier, speech: dict[str, str]) -> Iterator[list[int]]:
    """Yield the indices of the intervals of each run."""
    indices: list[int] = []
    speech_end = 0.0
    for index, (start, end, label) in enumerate(tier.intervals):
        is_speech = label.strip() in speech
        # A pause is measured and not just noted, since an empty label may have no length.
        silence = (start if is_speech else end) - speech_end
        if indices and silence > TOLERANCE:
            yield indices
            indices = []
        if is_speech:
            indices.append(index)
            speech_end = end
    if indices:
        yield indices


def read_run(run: Run, layer: Layer, pipeline: Pipeline, findings: Findings) -> Transcript:
    """Read a run into segments. An unknown symbol is reported with its tier, time and line."""
    try:
        transcript = pipeline.read(run.utterance)
    except UnknownSymbolError as error:
        token_starts = [token.start for token in run.utterance.tokens]
        index = run.indices[bisect_right(token_starts, error.offset) - 1]
        message = f"cannot be read: {error.message}{advise_on_tier(layer.sample, pipeline)}"
        raise layer.tier.make_error(index, message) from None
    findings.unknown.update(transcript.unknown)
    return transcript
