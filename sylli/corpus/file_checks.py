"""The checks of a divided file. Each returns a doubt or a remark, with what to do about it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from sylli.corpus import tiers
from sylli.corpus.annotation import Annotation
from sylli.corpus.given_syllables import GivenSyllables
from sylli.corpus.runs import Layer, holds_words
from sylli.corpus.timing import TimedSyllable
from sylli.detection import advice, result_checks
from sylli.detection.reading import GENERAL
from sylli.errors import list_counts, list_first, quote_excerpt
from sylli.formats.recording import Tier
from sylli.pipeline import Pipeline
from sylli.util.spans import SpanFinder
from sylli.vocabulary.nonspeech import classify_nonspeech
from sylli.wording import advise, mention

_SYLLABLES_SHOWN = 5
#: In seconds. Edges that differ by less were only rounded differently.
_SAME_EDGE = 0.003
#: A syllable that reaches so many seconds beyond its phones has taken in something else.
_FAR_FROM_PHONES = 0.06


def find_doubts(annotation: Annotation) -> Iterator[str]:
    """Yield the reasons to think that a file's result is wrong."""
    pipeline = annotation.syllabifier.pipeline
    divided = list(zip(annotation.layers, annotation.speech, strict=True))
    if all(timed.syllable.extrasyllabic for _, syllables in divided for timed in syllables):
        names = list_first([quote_excerpt(layer.tier.name) for layer, _ in divided], 3)
        yield (
            f"no syllable was found, since no label of {names} holds a vowel. If that is the wrong "
            f"tier, {advise('pass', 'tier')}."
        )
    if unsaid := annotation.findings.unsaid:
        yield (
            f"{pipeline.source_vocabulary.name} cannot read these out, so they are left out with "
            f"their time: {list_counts(unsaid)}. Write them in words."
        )
    misreadings = (_doubt_reading(annotation, layer, syllables) for layer, syllables in divided)
    if doubt := next(filter(None, misreadings), None):
        yield doubt
    for layer, syllables in divided:
        if layer.syllables:
            yield from _doubt_given_syllables(layer.syllables, syllables, pipeline)
        if layer.speakers and (unnamed := [each for each in syllables if not each.speaker]):
            yield (
                f"the tier {quote_excerpt(layer.speakers.name)} names no speaker for "
                f"{_list_syllables(unnamed)}. Label that speech."
            )


def find_remarks(annotation: Annotation, syllable_tier: str | None) -> Iterator[str]:
    """Yield what a user should know of a file's tiers of syllables."""
    for layer in annotation.layers:
        name = quote_excerpt(layer.tier.name)
        if layer.syllables is layer.tier:
            yield (
                f"each label of {name} is kept as a syllable, and the times inside it are "
                f"estimated. Over a phone tier, {mention('syllable_tier')} gives real ones."
            )
        elif syllable_tier is not None and layer.syllables is None:
            yield f"{quote_excerpt(syllable_tier)} does not lie over {name}, so Sylli divided that."
    if not any(layer.syllables for layer in annotation.layers):
        yield from islice(_list_differing_tiers(annotation), len(annotation.layers))


def _list_differing_tiers(annotation: Annotation) -> Iterator[str]:
    pipeline = annotation.syllabifier.pipeline
    speech = dict(zip(map(id, annotation.layers), annotation.speech, strict=True))
    for tier in tiers.list_syllable_tiers(annotation.recording.tiers):
        syllables = speech[id(tiers.find_layer_under(tier, annotation.layers))]
        if count := _count_differences(tier, syllables, pipeline):
            yield (
                f"the tier {quote_excerpt(tier.name)} differs from Sylli's division in {count:,} "
                f"of its syllables. To keep its boundaries, "
                f"{advise('pass', 'syllable_tier', tier.name)}."
            )


def _count_differences(tier: Tier, syllables: list[TimedSyllable], pipeline: Pipeline) -> int:
    """Count the tier's syllables that lie over one of Sylli's, and have other edges."""
    find = SpanFinder([(timed.start, timed.end, "") for timed in syllables]).find
    labels = {interval.label for interval in tier.intervals}
    spoken = {x for x in labels if not classify_nonspeech(x.strip(), pipeline.vocabulary, False)}
    count = 0
    for start, end, label in tier.intervals:
        if label in spoken and (index := find(start, end)) is not None:
            own = syllables[index]
            count += max(abs(own.start - start), abs(own.end - end)) > _SAME_EDGE
    return count


def _doubt_given_syllables(
    tier: Tier, syllables: list[TimedSyllable], pipeline: Pipeline
) -> Iterator[str]:
    given = GivenSyllables(tier, pipeline)
    without_nucleus, with_several, unlabelled = [], [], []
    for timed in syllables:
        nuclei = sum(segment.syllabic for segment in timed.syllable.segments)
        if not given.has_label(timed.start, timed.end):
            unlabelled += [timed] if nuclei else []
        elif nuclei == 0:
            without_nucleus.append(timed)
        elif nuclei > 1:
            with_several.append(timed)
    name = quote_excerpt(tier.name)
    if without_nucleus:
        yield (
            f"in the tier {name}, there is no nucleus in {_list_syllables(without_nucleus)}. Such "
            "a row is `extrasyllabic`, and is not counted. Check its boundaries."
        )
    if with_several:
        yield (
            f"in the tier {name}, there are two nuclei or more in {_list_syllables(with_several)}. "
            "Each counts as one syllable. Unless that is a diphthong, add a boundary."
        )
    if adrift := [timed for timed in syllables if _is_adrift(timed)]:
        yield (
            f"in the tier {name}, an edge is far from that of the phones in "
            f"{_list_syllables(adrift)}. Move it, since a pause inside a syllable counts as speech."
        )
    if unlabelled:
        yield (
            f"the tier {name} has no label for {_list_syllables(unlabelled)}, so Sylli divided "
            "that speech. Check it, and label it."
        )


def _is_adrift(timed: TimedSyllable) -> bool:
    return max(timed.times[0] - timed.start, timed.end - timed.times[-1]) > _FAR_FROM_PHONES


def _list_syllables(syllables: Sequence[TimedSyllable]) -> str:
    listed = [f"{quote_excerpt(timed.syllable.text)} at {timed.start:.2f} s" for timed in syllables]
    return list_first(listed, _SYLLABLES_SHOWN)


def _doubt_reading(opened: Annotation, layer: Layer, syllables: list[TimedSyllable]) -> str | None:
    """Return the warning, with its remedy, if a tier's syllables cannot be right."""
    pipeline = opened.syllabifier.pipeline
    if reason := result_checks.check_times(syllables):
        return (
            f"{reason}, so the times seem to be in another unit. If they count samples, "
            f"{advise('pass', 'sample_rate')}, which is 1000 for milliseconds. If not, "
            "convert them to seconds."
        )
    if opened.has_doubtful_labels or holds_words(layer, pipeline):
        return None
    knows_language = pipeline.vocabulary.name not in GENERAL.values()
    reasons = result_checks.find_doubts(syllables, knows_language)
    return (
        advice.describe_doubts(reasons, layer.sample, pipeline, opened.source) if reasons else None
    )
