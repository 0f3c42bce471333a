"""Turns a tier of syllables in timed files into gold rows, by the phones that lie under it."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any

from sylli.corpus import tiers
from sylli.corpus.annotation import OpenedFile
from sylli.corpus.reading import open_corpus
from sylli.corpus.runs import Findings, Layer, Run, find_runs, read_run
from sylli.corpus.segment_times import time_segments
from sylli.corpus.sources import nothing_found_error
from sylli.errors import InputError, error_location
from sylli.evaluation.positions import Ruler
from sylli.formats.recording import Interval, Tier
from sylli.phonology import Token, Utterance
from sylli.pipeline import Pipeline
from sylli.tables.gold import GoldList, GoldRow
from sylli.util.spans import SpanFinder
from sylli.vocabulary.nonspeech import classify_nonspeech
from sylli.wording import advise, mention


def read_gold_tiers(
    paths: Any, name: str, tier_options: dict[str, Any], options: dict[str, Any]
) -> GoldList:
    """Return a row for each inter-pausal unit, or each word, that the tier `name` divides."""
    corpus = open_corpus(paths, None, options | tier_options)
    rows: list[GoldRow] = []
    pipeline = None
    for source in corpus.sources():
        if corpus.passes_over(source):
            continue
        with error_location(source.path):
            opened = corpus.annotator.open(source.path)
            if pipeline and pipeline.vocabulary.name != opened.syllabifier.vocabulary.name:
                raise InputError(
                    f"is not in {pipeline.vocabulary.name}, as the rest are. Pass one "
                    f"{mention('vocabulary')}."
                )
            pipeline = opened.syllabifier.pipeline
            for gold in tiers.find_by_name(opened.recording.tiers, name, "gold_tier"):
                for row in _read_rows(_find_layer_under(gold, opened), gold, pipeline):
                    rows.append(row._replace(line=len(rows) + 1, source=source.path))
    if pipeline is None:
        raise nothing_found_error(list(corpus.paths), "timed labels")
    if not any(len(row.syllables) > 1 for row in rows):
        raise InputError(
            f"the tier {name!r} marks no syllable boundary. Name a tier of syllables.",
            corpus.paths[0],
        )
    item = "word" if pipeline.options.scope == "word" else "run of speech between pauses"
    note = f"Gold is the tier {name}. An item is a {item}, and each token counts."
    return GoldList(corpus.paths[0], tuple(rows), pipeline.vocabulary, note)


def _find_layer_under(gold: Tier, opened: OpenedFile) -> Layer:
    """Of several speakers' phones, return those that share most edges with the gold syllables."""
    layers = [layer for layer in opened.layers if layer.tier is not gold]
    if not layers:
        raise InputError(f"has no tier of phones besides the gold tier. {advise('Pass', 'tier')}.")
    return tiers.find_layer_under(gold, layers)


def _read_rows(layer: Layer, gold: Tier, pipeline: Pipeline) -> Iterator[GoldRow]:
    """Yield the rows of one tier. A run that no gold syllable covers gives none."""
    syllables = [
        interval
        for interval in gold.intervals
        if not classify_nonspeech(interval.label.strip(), pipeline.source_vocabulary, False)
    ]
    find_syllable = SpanFinder(syllables).find
    ruler = Ruler(pipeline)

    for run in find_runs(layer, pipeline):
        units = read_run(run, layer, pipeline, Findings()).units
        segments = [segment for unit in units for segment in unit.segments]
        # A segment belongs to the gold syllable in which its midpoint lies.
        owners = [
            find_syllable(span.start, span.end) for span in time_segments(segments, run, layer.tier)
        ]
        covered = [owner for owner in dict.fromkeys(owners) if owner is not None]
        if not covered:
            continue
        run_syllables = syllables[covered[0] : covered[-1] + 1]
        boundaries = _find_boundaries_by_labels(run.utterance.text, run_syllables, ruler) or [
            segments[index].start
            for index in range(1, len(owners))
            if owners[index] != owners[index - 1]
        ]
        yield from _split_run(run, boundaries, pipeline.options.scope == "word", ruler)


def _find_boundaries_by_labels(text: str, syllables: list[Interval], ruler: Ruler) -> list[int]:
    """Return the offsets of the boundaries if the syllables' labels spell out the text.

    Labels are trusted over times, because the times inside a word's label are only estimates.
    """
    if ruler.normalise(text) != ruler.normalise("".join(syllable.label for syllable in syllables)):
        return []
    positions = ruler.list_positions(text)
    ends = accumulate(ruler.measure(syllable.label) for syllable in syllables[:-1])
    return [bisect_right(positions, end) - 1 for end in ends]


def _split_run(run: Run, boundaries: list[int], by_word: bool, ruler: Ruler) -> Iterator[GoldRow]:
    """Yield the run as one row, or by word. Words that share a gold syllable stay in one row."""
    utterance = run.utterance
    tokens = utterance.tokens

    def begins_syllable(token: Token) -> bool:
        """Return whether a boundary stands at the token's start, or after its stress mark."""
        index = bisect_left(boundaries, token.start)
        if index == len(boundaries):
            return False
        return ruler.measure(utterance.text[token.start : boundaries[index]]) == 0

    row_starts = [0]
    if by_word:
        row_starts += [
            index
            for index in range(1, len(tokens))
            if tokens[index].edge == "word" and begins_syllable(tokens[index])
        ]
    for first, stop in pairwise([*row_starts, len(tokens)]):
        yield _make_row(utterance, tokens[first:stop], boundaries)


def _make_row(utterance: Utterance, tokens: tuple[Token, ...], boundaries: list[int]) -> GoldRow:
    """Make a row of some of an utterance's tokens, with offsets that count from the first."""
    start = tokens[0].start
    end = tokens[-1].start + len(tokens[-1].text)
    inside = boundaries[bisect_right(boundaries, start) : bisect_left(boundaries, end)]
    syllables = tuple(utterance.text[left:right] for left, right in pairwise([start, *inside, end]))
    text = utterance.text[start:end]
    shifted = tuple(token._replace(start=token.start - start) for token in tokens)
    return GoldRow(0, text, syllables, utterance=utterance._replace(text=text, tokens=shifted))
